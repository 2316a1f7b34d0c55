# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# soak: yes
# packages: mmdebstrap lintian git
#
# Installs into a clean Debian root, against Debian's real arm64 headers, and
# boots what was installed. The root is of the host's architecture, and the
# headers themselves ask for the cross compiler.

# shellcheck source=tools/testing/selftests/packaging/common.bash
. "$TOP/tools/testing/selftests/packaging/common.bash"

# What a Pi would have or fetch, and then what building for another architecture takes.
ROOT_PACKAGES=(dkms git make gcc libc6-dev device-tree-compiler xz-utils libelf1 pahole
	binutils-multiarch "${CROSS_PACKAGES[0]}" "${GLASSCTL_PACKAGES[@]}")
CLEAN_ROOT=$CACHE/clean-root
OVERLAYS=/boot/firmware/overlays

bootstrap()
{
	open_apt release
	# shellcheck disable=SC2016
	private_apt release apt-get indextargets --format 'deb $(REPO_URI) $(RELEASE) main' \
		'Label: Debian' | sort -u >"$CLEAN_ROOT/sources.list"
	mmdebstrap --variant=apt --include="${ROOT_PACKAGES[*]}" \
		"$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)" "$CLEAN_ROOT/root" \
		"$CLEAN_ROOT/sources.list"
}

# in_root COMMAND...: all that it writes lands in $root, over the unchanged clean root.
in_root()
{
	# shellcheck disable=SC2016
	unshare --mount sh -ec '
		mount -t overlay -o "lowerdir=$1,upperdir=$2,workdir=$2.work" overlay "$2.mount"
		root=$2.mount
		shift 2
		mount --rbind /dev "$root/dev"
		mount -t proc proc "$root/proc"
		mount -t tmpfs tmpfs "$root/tmp"
		exec env -i PATH=/usr/local/bin:/usr/sbin:/usr/bin HOME=/root chroot "$root" "$@"' \
		- "$CLEAN_ROOT/root" "$root" "$@"
}

new_root()
{
	{ [ "$(id -u)" = 0 ] && unshare --mount true; } || skip "a clean root takes root, and mounts"
	cached "$CLEAN_ROOT" "${ROOT_PACKAGES[*]}" "making a clean Debian root" bootstrap

	root=$(mktemp -d -p "$PWD")/root
	mkdir -p "$root"{,.work,.mount} "$root$OVERLAYS" "$root"/usr/{src,lib/modules} "$root/srv"
	in_root true || skip "this file system cannot hold an overlay mount"
	echo dtparam=audio=on >"$root/boot/firmware/config.txt"
}

# add_headers DIR: puts the lab's unpacked headers packages where dpkg would; sets $release.
add_headers()
{
	local headers

	headers=$(basename "$(readlink "$1/build")")
	release=${headers#linux-headers-}
	cp -a "$1"/root/usr/* "$root/usr"
	sed -i "s|$1/root||" "$root/usr/src/$headers/Makefile"
	mkdir -p "$root/usr/lib/modules/$release"
	ln -sfn "/usr/src/$headers" "$root/usr/lib/modules/$release/build"
}

add_stock_headers()
{
	need_kernel stock
	add_headers "$STOCK"
}

# The same headers under another name, as they are after a kernel upgrade.
add_newer_headers()
{
	local old=$release dir

	release=${old/-arm64/+1-arm64}
	dir=$root/usr/src/linux-headers-$release
	cp -a "$root/usr/src/linux-headers-$old" "$dir"
	sed -i "s/$(tr + . <<<"$old")/$release/" "$dir"/{.kernelvariables,include/generated/utsrelease.h}
	mkdir "$root/usr/lib/modules/$release"
	ln -s "${dir#"$root"}" "$root/usr/lib/modules/$release/build"
}

# The checkout as it stands, committed, and then cloned inside the root.
clone_project()
{
	copy_project "$root/srv/origin"
	in_root sh -ec 'cd /srv/origin; git init -q; git add .
		git -c user.name=test -c user.email=test@lcdglass.invalid commit -qm test
		git clone -q file:///srv/origin /srv/clone'
}

expect_modules()
{
	expect_eq "$(find "$root/usr/lib/modules/$release" -name '*.ko*' -printf '%f\n' |
		sed 's/\.ko.*//' | sort | xargs)" "$1" "the modules for $release"
}

expect_no_trace()
{
	expect_modules ''
	expect_eq "$(find "$root" \( -path "$root/srv" -o -path "$root/var/lib/dpkg" \) -prune -o \
		\( -name '*lcdglass*' -o -name '*glassctl*' -o -name '*.dtbo' \) -printf '/%P\n')" \
		"${1:-}" "what is left"
	expect_eq "$(<"$root/boot/firmware/config.txt")" dtparam=audio=on config.txt
}

# Boots an installed overlay with the installed modules, and shows something.
expect_working()
{
	local script expected

	case $1 in
	s4544a*)
		script='printf "\377\377\377\0" >/dev/fb0; sim settle; sim glass | tail -n +3 | tr -d " \n"'
		expected='^10+$'
		;;
	bu9*)
		script='echo 1 >/sys/class/segment-display/main/message; sim settle; sim glass'
		expected='^S[0-9]+\.COM[0-9].S[0-9]+\.COM[0-9]$'
		;;
	lc75* | toyota*)
		script='echo S1.COM1 >/sys/bus/spi/devices/spi0.0/segments; sim settle; sim glass'
		expected='^S1\.COM1$'
		;;
	*)
		script='printf "\fInstalled" >/dev/lcd; sim settle; sim glass'
		expected='^Installed   '
		;;
	esac

	echo "$script" >script
	LCDGLASS_MODULES=$root/usr/lib/modules/$release \
		"$LAB/lab" run "$root$OVERLAYS/$1.dtbo" -- script >glass
	expect_match "$(<glass)" "$expected" "the glass of $1"
}

test_from_a_clone_without_the_kernels_source()
{
	new_root
	add_stock_headers
	clone_project
	echo mine >"$root$OVERLAYS/bu91530.dtbo"

	in_root make -C /srv/clone install 2>&1 | tee output
	expect_match "$(<output)" 'Install the package linux-source-6\.12.*run: sudo make install'
	expect_match "$(<output)" '/boot/firmware/config.txt.* dtoverlay=s4544a'$'\n'
	expect_match "$(<output)" 'keeping your own .*bu91530.dtbo'
	expect_modules "$MODULES_WITHOUT_CHARLCD"
	expect_match "$(in_root glassctl --help)" doctor
	in_root ls /etc/udev/rules.d/{60-lcdglass,72-lcdglass-seat}.rules
	expect_silence in_root git -C /srv/clone status --short --ignored
	expect_working s4544a

	in_root make -C /srv/clone uninstall
	expect_no_trace "$OVERLAYS/bu91530.dtbo"
	expect_eq "$(<"$root$OVERLAYS/bu91530.dtbo")" mine
	expect_match "$(in_root make -C /srv/clone uninstall 2>&1)" 'nothing is installed'
}

test_refusals_install_nothing()
{
	new_root
	clone_project
	release=6.18.0-rpi
	mkdir "$root/usr/lib/modules/$release"
	expect_error 'sudo apt install linux-headers-6.18.0-rpi.*nothing was installed' \
		in_root make -C /srv/clone install
	expect_error 'this takes root: sudo make install' \
		in_root setpriv --reuid=65534 make -C /srv/clone install
	expect_no_trace

	need_old_headers
	add_headers "$CACHE/headers/6.1"
	expect_error 'needs Linux 6.12 or later.*nothing was installed' in_root make -C /srv/clone install
	expect_no_trace

	add_stock_headers
	mkdir "$root/usr/lib/modules/$(uname -r)"
	expect_error 'the running kernel, .*, would get no modules.*nothing was installed' \
		in_root make -C /srv/clone install
	expect_no_trace
}

need_deb()
{
	deb=$PWD/deb/lcdglass-dkms.deb
	[ -f "$deb" ] || mv "$(LCDGLASS_BUILD=$PWD submake -sC "$TOP" deb | sed "s|^[^/]|$TOP/&|")" "$deb"
}

test_package_is_lintian_clean()
{
	need_deb
	lintian --allow-root --fail-on error,warning,override "$deb"
}

test_from_the_package_and_through_a_kernel_upgrade()
{
	local name

	need_deb
	new_root
	add_stock_headers
	cp "$(source_archive debug)" "$root/usr/src"
	cp "$deb" "$root/srv"

	in_root dpkg -i /srv/lcdglass-dkms.deb 2>&1 | tee output
	expect_match "$(<output)" ' dtoverlay=s4562a'$'\n'
	expect_modules "$ALL_MODULES"
	for name in $(shipped_overlays); do
		expect_working "$name"
	done

	# Without the source, the next kernel gets less, and the first still loses all.
	rm "$root"/usr/src/linux-source-*
	name=$release
	add_newer_headers
	in_root /etc/kernel/header_postinst.d/dkms "$release"
	expect_modules "$MODULES_WITHOUT_CHARLCD"
	expect_match "$(modinfo -F vermagic "$root/usr/lib/modules/$release"/updates/dkms/s4544a.ko*)" \
		'\+1-arm64 '

	in_root dpkg --purge lcdglass-dkms
	expect_no_trace
	release=$name expect_modules ''
}

test_package_waits_for_a_kernel_that_will_do()
{
	need_old_headers
	need_deb
	new_root
	add_headers "$CACHE/headers/6.1"
	cp "$deb" "$root/srv"

	in_root dpkg -i /srv/lcdglass-dkms.deb 2>&1 | tee output
	expect_match "$(<output)" 'needs Linux 6.12 or later.*run: sudo dpkg-reconfigure lcdglass-dkms'
	in_root /etc/kernel/header_postinst.d/dkms "$release"
	expect_modules ''

	clone_project
	expect_error 'sudo apt remove lcdglass-dkms' in_root make -C /srv/clone install
}
