# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# soak: yes
# packages: mmdebstrap git
#
# Upgrades from each release, and of the kernel, in Debian 13.

# shellcheck source=tools/testing/selftests/packaging/root.bash
. "$TOP/tools/testing/selftests/packaging/root.bash"

VERSION=$(<"$TOP/VERSION")

install_sources()
{
	in_root make -C "$1" install
}

# upgrade COMMIT INSTALL_FUNCTION
upgrade()
{
	local ours

	git -C "$TOP" cat-file -e "$1^{commit}" || skip "the history lacks commit $1"
	new_root trixie
	add_headers "$STOCK"
	git -C "$TOP" archive --prefix=release/ "$1" | tar -x -C "$root/srv"
	"$2" /srv/release
	expect_match "$(in_root dkms status)" "^lcdglass/1\.0, .*installed"

	# One of the user's overlays has a name of its own, and one is ours with a change.
	cp "$root$OVERLAYS"/{bu97520,my-glass}.dtbo
	fdtput -ts "$root$OVERLAYS/s4544a.dtbo" / model mine
	sha256sum "$root$OVERLAYS"/{my-glass,s4544a}.dtbo >sums

	clone_project
	"$2" /srv/clone
	expect_eq "$(in_root dkms status)" "lcdglass/$VERSION, $release, $(uname -m): installed"
	expect_silence find "$root"/{usr/src,var/lib/dkms} -path '*lcdglass[-/]1.0*'
	expect_modules "$MODULES_WITHOUT_CHARLCD"
	expect_eq "$(modinfo -F version "$root/usr/lib/modules/$release"/updates/dkms/* | uniq -c | xargs)" \
		"$(wc -w <<<"$MODULES_WITHOUT_CHARLCD") $VERSION" "the modules' versions"
	expect_eq "$(in_root glassctl --version)" "glassctl $VERSION"

	sha256sum -c sums
	for ours in "$(find "$root/usr" -path '*/lib/lcdglass/overlays')"/*.dtbo; do
		[[ $ours == */s4544a.dtbo ]] || cmp "$ours" "$root$OVERLAYS/${ours##*/}"
	done
	expect_working my-glass
}

upgrade_package()
{
	upgrade "$1" install_package
	expect_eq "$(in_root dpkg-query -W lcdglass-dkms)" $'lcdglass-dkms\t'"$VERSION"
}

test_first_release_by_package()
{
	upgrade_package e2c4bad
}

test_first_release_by_make_install()
{
	upgrade e2c4bad install_sources
}

test_second_release_by_package()
{
	upgrade_package 0d0fdb5
}

test_second_release_by_make_install()
{
	upgrade 0d0fdb5 install_sources
}

test_kernel_update_says_what_is_not_built()
{
	new_root trixie
	add_headers "$STOCK"
	clone_project
	install_package /srv/clone

	add_newer_headers
	sed -Ei '/^CONFIG_(TTY|DRM)=/d' "$root/usr/src/linux-headers-$release/include/config/auto.conf"
	run_kernel_hooks 2>&1 | tee output
	expect_match "$(<output)" 's4544a cannot be built: this kernel lacks CONFIG_DRM.*dpkg-reconfigure'
	expect_match "$(modinfo -F vermagic "$root/usr/lib/modules/$release"/updates/dkms/bu9xxx.ko*)" \
		'\+1-arm64 '

	add_newer_headers
	echo '#error a new interface' >>"$root/usr/src/linux-headers-$release/include/generated/autoconf.h"
	expect_error 'lcdglass: the build for Linux [^ ]*\+1\+1-arm64 failed.*error a new interface' \
		run_kernel_hooks

	# A package that is removed leaves its hooks.
	in_root apt-get remove -y lcdglass-dkms
	run_kernel_hooks
}
