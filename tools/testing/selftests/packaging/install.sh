# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# soak: yes
# packages: mmdebstrap lintian git
#
# Installs into a clean root of the host's Debian release, and boots what was installed.

# shellcheck source=tools/testing/selftests/packaging/root.bash
. "$TOP/tools/testing/selftests/packaging/root.bash"

SUITE=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)

test_from_a_clone_without_the_kernels_source()
{
	new_root "$SUITE"
	add_headers "$STOCK"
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
	new_root "$SUITE"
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

	add_headers "$STOCK"
	mkdir "$root/usr/lib/modules/$(uname -r)"
	expect_error 'the running kernel, .*, would get no modules.*nothing was installed' \
		in_root make -C /srv/clone install
	expect_no_trace
}

test_from_the_package_and_through_a_kernel_upgrade()
{
	local name

	new_root "$SUITE"
	add_headers "$STOCK"
	cp "$(source_archive debug)" "$root/usr/src"
	clone_project

	install_package /srv/clone 2>&1 | tee output
	expect_match "$(<output)" ' dtoverlay=s4562a'$'\n'
	lintian --allow-root --fail-on error,warning,override "$root"/srv/clone/build/deb/*.deb
	expect_modules "$ALL_MODULES"
	for name in $(shipped_overlays); do
		expect_working "$name"
	done

	# Without the source, the next kernel gets less, and the first still loses all.
	rm "$root"/usr/src/linux-source-*
	name=$release
	add_newer_headers
	run_kernel_hooks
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
	new_root "$SUITE"
	add_headers "$CACHE/headers/6.1"
	clone_project

	install_package /srv/clone 2>&1 | tee output
	expect_match "$(<output)" 'needs Linux 6.12 or later.*run: sudo dpkg-reconfigure lcdglass-dkms'
	run_kernel_hooks 2>&1 | tee output
	expect_match "$(<output)" 'needs Linux 6.12 or later'
	expect_modules ''
	expect_error 'sudo apt remove lcdglass-dkms' in_root make -C /srv/clone install
}
