# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
#
# The steps of an installation that need no root. install.sh installs for real.

# shellcheck source=tools/testing/selftests/packaging/common.bash
. "$TOP/tools/testing/selftests/packaging/common.bash"

# Leaves in $destdir an installation that every case may read.
need_destdir()
{
	destdir=$PWD/destdir
	[ ! -d destdir ] || return 0
	mkdir -p destdir/usr/bin
	need_kernel stock
	KDIR=$(echo "$STOCK"/root/usr/src/*-common) submake -C "$TOP" install DESTDIR="$destdir" PREFIX=/usr
}

# dkms_modules KDIR: the modules that DKMS would expect of a build against KDIR.
dkms_modules()
{
	kernel_source_dir=$1 dkms_tree=$PWD/dkms kernelver=test bash -s \
		"$destdir"/usr/src/lcdglass-*/dkms.conf <<-'END' | sort | xargs
	. "$1"
	for i in "${!BUILT_MODULE_NAME[@]}"; do
		[ -f "${1%/*}/${BUILT_MODULE_LOCATION[i]}/Makefile" ] && echo "${BUILT_MODULE_NAME[i]}"
	done
	END
}

test_dkms_lists_the_modules()
{
	local built

	need_destdir
	expect_eq "$(dkms_modules /nowhere)" "$ALL_MODULES" "the modules, with no kernel to go by"
	compgen -G '/usr/src/linux-source-*' >/dev/null ||
		expect_eq "$(dkms_modules "$STOCK/build")" "$MODULES_WITHOUT_CHARLCD" "Debian's modules"

	built=dkms/lcdglass/$(<"$TOP/VERSION")/test/aarch64/module
	mkdir -p "$built"
	touch "$built"/{charlcd,s4562a}.ko.xz
	expect_eq "$(dkms_modules "$STOCK/build")" 'charlcd s4562a' "the modules to remove"
}

test_segment_lines_harm_no_glass()
{
	need_destdir
	expect_eq "$("$destdir/usr/lib/lcdglass/setup" next-steps | grep -o 'dtoverlay=bu.*')" \
		$'dtoverlay=bu91530,all-segments\ndtoverlay=bu97520,all-segments'
}

# The rules have to name what they match, and a new chip must not be forgotten there.
test_udev_rules_know_every_chip()
{
	local rules=$TOP/tools/packaging/60-lcdglass.rules names name

	need_destdir
	names=$(grep -haoE '\w+-backlight' "$destdir"/usr/lib/lcdglass/overlays/*.dtbo | grep -v ^gpio-)
	names+=" $(sed -n 's/^lcd-drivers := //p' "$TOP/drivers/compat/config.mk" | grep .)"
	sed -En '/-backlight"|GOTO="lcdglass_display/s/.*(KERNEL|DRIVERS)=="([^"]*)".*/\2/p' "$rules" |
		sed 's/\*/.*/g' >patterns
	for name in $names; do
		grep -qExf patterns <<<"$name" || fail "the udev rules lack $name"
	done
}

# soak: yes
test_a_new_installation_replaces_the_old_and_can_be_removed()
{
	need_destdir
	cp -a destdir again
	submake -C "$TOP" install DESTDIR="$PWD/again" PREFIX=/opt
	ls again/opt/{bin/glassctl,lib/lcdglass/overlays/s4544a.dtbo} again/usr/src/lcdglass-*/dkms.conf \
		again/etc/udev/rules.d/{60-lcdglass,72-lcdglass-seat}.rules
	expect_silence ls again/usr/bin

	submake -C "$TOP" uninstall DESTDIR="$PWD/again"
	expect_silence find again/ ! -type d
	[ -d again/usr/bin ] || fail "a directory that was there before has gone"
}

# machine RELEASE BITS CHROOT_STATUS: an arm64 system with headers for kernel "new" only.
machine()
{
	need_kernel stock
	rm -rf bin lib
	mkdir -p bin lib/modules/{new,old}
	ln -s "$(realpath "$STOCK/build")" lib/modules/new/build
	printf '#!/bin/sh\n%s\n' "[ \$1 = -m ] && echo aarch64 || echo $1" >bin/uname
	printf '#!/bin/sh\necho %s\n' "$2" >bin/getconf
	printf '#!/bin/sh\nexit %s\n' "$3" >bin/ischroot
	chmod +x bin/*
}

find_kernels()
{
	PATH=$PWD/bin:$PATH "$TOP/tools/packaging/find-kernels" "$PWD/lib/modules"
}

test_the_running_kernel_must_get_modules()
{
	machine new 64 1
	expect_eq "$(find_kernels)" "$PWD/lib/modules/new/build"
	machine old 64 1
	expect_error 'apt install linux-headers-old.*running kernel, old, would get no .*KDIR=.*/new/' \
		find_kernels
	machine removed 64 1
	expect_error 'running kernel, removed, would get no modules' find_kernels

	machine host 64 0
	expect_eq "$(find_kernels)" "$PWD/lib/modules/new/build" "the kernels of a chroot"
	rm lib/modules/new/build
	expect_error 'linux-headers-new.*linux-headers-old' find_kernels
}

# arm_64bit=0 would stop a Raspberry Pi 4 from booting.
test_32_bit_system_on_a_64_bit_kernel()
{
	machine old 32 1
	expect_error 'use the 64-bit image' find_kernels
	expect_eq "$(cd "$TOP" && grep -rl arm_64bit README.md Documentation drivers dts tools)" \
		tools/testing/selftests/packaging/install-steps.sh "the files that name arm_64bit"
}
