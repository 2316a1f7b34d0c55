# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# packages: gcc-aarch64-linux-gnu gcc-arm-linux-gnueabihf libelf1 xz-utils
#
# Building out of tree, and what the Makefile says when it cannot.

# shellcheck source=tools/testing/selftests/packaging/common.bash
. "$TOP/tools/testing/selftests/packaging/common.bash"

# The objects stay from run to run, so that only what has changed is compiled.
build()
{
	need_kernel stock
	need_stock_source
	tree=$BUILD/packaging/arm64
	mkdir -p "$tree"
	link_sources "$tree" Kbuild Makefile drivers dts/include
	submake -C "$tree" KDIR="$STOCK/build" KSRC="$CACHE/sources/stock" KCFLAGS=-g0 "$@"
}

expect_modules()
{
	expect_eq "$(xargs basename -s .o <"$tree/modules.order" | sort | xargs)" "$1" modules
}

test_every_driver_by_default()
{
	build
	expect_modules "$ALL_MODULES"
}

# soak: yes
test_each_chip_alone()
{
	build CHIPS=s4544a
	expect_modules 'lcd lcdbus lcdcore s4544a'
	build CHIPS=s4562a
	expect_modules 'charlcd lcd lcdbus lcdcore lcdtext s4562a'
	build CHIPS=msm9000b
	expect_modules 'charlcd lcd lcdbus lcdcore lcdtext msm9000b'
	build CHIPS=bu91530
	expect_modules 'bu9xxx lcd lcdbus lcdcore lcdseg'
}

# Debian's modpost for a 64-bit host misjudges this architecture's device tables,
# so the symbols are looked up here. A 64-bit division shows as one that is missing.
test_32_bit_arm()
{
	local kdir=$CACHE/headers/armhf/build

	need_headers armhf "$BASE_SERIES" armhf armmp
	need_stock_source
	tree=$BUILD/packaging/armhf
	mkdir -p "$tree"
	link_sources "$tree" Kbuild drivers dts/include
	submake -C "$kdir" M="$tree" KSRC="$CACHE/sources/stock" KCFLAGS='-Werror -g0' W=1 \
		"$tree/modules.order"
	expect_modules "$ALL_MODULES"
	expect_match "$(readelf -h "$tree/drivers/lcdcore/lcdcore.o")" 'ELF32.*Machine: +ARM'

	xargs arm-linux-gnueabihf-nm -j --undefined-only <"$tree/modules.order" | sort -u >needed
	{
		xargs arm-linux-gnueabihf-nm -j --defined-only --extern-only <"$tree/modules.order"
		cut -f 2 "$kdir/Module.symvers"
		echo __this_module
	} | sort -u >offered
	grep -qx spi_sync needed
	expect_silence comm -23 needed offered
}

test_unknown_chip()
{
	expect_error 'no chip is named hd44780; CHIPS takes s4562a' build CHIPS=hd44780
}

test_missing_headers()
{
	expect_error 'no kernel headers in.*sudo apt install linux-headers-6.18.0-none' \
		build KDIR=/lib/modules/6.18.0-none/build
	expect_error 'no kernel headers in /nowhere.KDIR takes' build KDIR=/nowhere
}

test_old_kernel()
{
	need_old_headers
	expect_error 'needs Linux 6.12 or later, and these headers are for 6.1. Install' \
		build KDIR="$CACHE/headers/6.1/build"
}

test_source_without_charlcd()
{
	mkdir empty
	expect_error 'empty has no charlcd; KSRC takes' build KSRC="$PWD/empty" CHIPS=s4562a
}

# The lab's own build has the source, and so /dev/lcd.
test_terminal_alone_without_charlcd()
{
	! compgen -G "/usr/src/linux-source-$BASE_SERIES*" >/dev/null || skip "the source is installed"
	build KSRC= CHIPS='s4562a msm9000b' >output
	expect_match "$(<output)" 'no /dev/lcd: this kernel lacks CONFIG_CHARLCD. Install the package'
	expect_modules 'lcd lcdbus lcdcore lcdtext msm9000b s4562a'

	run_built s4562a >glass <<-'END'
		set -e
		[ ! -e /dev/lcd ]
		[ ! -e /sys/bus/spi/devices/spi0.0/charlcd ]
		echo 16 >/sys/bus/spi/devices/spi0.0/line_length
		glassctl text Alone
		printf '\e[2HEcho' >/dev/ttyLCD0
		sim settle
		sim glass
		rmmod s4562a lcdtext
	END
	expect_match "$(<glass)" '^Alone +.Echo '
}

# headers_without REGEX: makes "kdir", the headers of a kernel that lacks those options.
headers_without()
{
	need_kernel stock
	rm -rf kdir
	cp -a "$(realpath "$STOCK/build")" kdir
	ln -sfn "$(realpath "$STOCK/build/scripts")" kdir/scripts
	ln -sfn "$(realpath "$STOCK/build/tools")" kdir/tools
	sed -Ei "/CONFIG_($1)(_MODULE)?[= ]/d" kdir/include/{config/auto.conf,generated/autoconf.h}
}

# run_built OVERLAY...: runs the script on standard input, with the modules of the last build.
run_built()
{
	rm -rf modules
	mkdir modules
	sed 's/\.o$/.ko/' "$tree/modules.order" | xargs cp -t modules
	cat >script
	LCDGLASS_MODULES=$PWD/modules "$LAB/lab" run "$@" -- script
}

# soak: yes
test_segments_without_input_or_pwm()
{
	local output

	headers_without 'INPUT|INPUT_MATRIXKMAP|PWM'
	build KDIR="$PWD/kdir" CHIPS=lc75823
	aarch64-linux-gnu-nm -ju "$tree/drivers/auxdisplay/bu9xxx/bu9xxx.ko" >needed
	grep -q lcdseg needed
	expect_no_match -E 'input|matrix|pwm' needed

	output=$(run_built lc75823 lc75853,spi0-1 <<-'END'
		echo S1.COM1 >/sys/bus/spi/devices/spi0.0/segments
		sim settle
		sim glass spi0.0
		dmesg | grep spi0.1
	END
	)
	expect_match "$output" '^S1.COM1.*keys need a kernel with CONFIG_INPUT_MATRIXKMAP'
}

test_driver_that_the_kernel_cannot_support()
{
	local kdir=$PWD/kdir

	headers_without DRM_GEM_SHMEM_HELPER
	expect_error 's4544a cannot be built: this kernel lacks CONFIG_DRM_GEM_SHMEM_HELPER' \
		build KDIR="$kdir" CHIPS=s4544a
	"$TOP/tools/packaging/check-kernel" "$kdir" >options 2>advice
	expect_match "$(<advice)" 's4544a cannot be built'
	expect_match "$(<options)" BU9XXX
	expect_eq "$(grep -c S4544A options)" 0 "mentions of the S-4544A's option"
}

# shellcheck disable=SC2016
test_text_reaches_the_demo_as_typed()
{
	local text='it'\''s "$5" $(shell false) `x` \n #1; 30°C  %'

	mkdir -p stub/tools/lab
	cp "$TOP/Makefile" stub
	printf '#!/bin/sh\nprintf "%%s|%%s" "$TEXT" "${IMAGE-unset}"\n' >stub/tools/lab/demo
	chmod +x stub/tools/lab/demo

	expect_eq "$(submake -sC stub demo TEXT="$text" IMAGE='my $photo.png')" "$text|my \$photo.png"
	expect_eq "$(TEXT=$text submake -sC stub demo)" "$text|unset"
}

test_help_has_every_target()
{
	local target help

	help=$(submake -C "$TOP" help)
	for target in $(sed -n 's/^.PHONY://p' "$TOP/Makefile" | xargs); do
		expect_match "$help" $'\n'"  $target +[a-z]" "make help"
	done
}

# soak: yes
test_clean_leaves_the_sources()
{
	copy_project project
	find project -type f | sort >before
	need_kernel stock
	need_stock_source
	submake -C project KDIR="$STOCK/build" KSRC="$CACHE/sources/stock" CHIPS=msm9000b
	submake -C project clean
	find project -type f | sort | diff before -
}
