# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# soak: yes
# packages: gcc-arm-linux-gnueabi bc bison flex perl
#
# The drivers on a 32-bit armv6 kernel, with the real spi-bcm2835, on QEMU's Pi Zero.
# Nothing can be wired to its pins, so this sees only that transfers succeed.

# shellcheck source=tools/testing/selftests/packaging/common.bash
. "$TOP/tools/testing/selftests/packaging/common.bash"

ZERO=$CACHE/kernels/zero
ARMEL=(ARCH=arm CROSS_COMPILE=arm-linux-gnueabi-)

# Debian's build tools are for the Pi itself, so these come from the source.
replace_build_tools()
{
	local source=$CACHE/kernels/debug/source tool

	printf 'CONFIG_%s=y\n' MODULES MODVERSIONS >"$ZERO/options"
	submake -C "$source" O="$ZERO/tools" "${ARMEL[@]}" KCONFIG_ALLCONFIG="$ZERO/options" \
		allnoconfig prepare0
	for tool in basic/fixdep genksyms/genksyms mod/modpost; do
		cp "$ZERO/tools/scripts/$tool" "$ZERO/build/scripts/$tool"
	done
	cc -O -o "$ZERO/build/scripts/recordmcount" "$source/scripts/recordmcount.c"
	# The headers were configured for a newer compiler.
	sed -i '/^CONFIG_CC_HAS_\(SANE_\|MIN_\)\?\(FUNCTION_ALIGNMENT\|COUNTED_BY\)/d' \
		"$ZERO/build/include/config/auto.conf"
	sed -i /CONFIG_CC_HAS_COUNTED_BY/d "$ZERO/build/include/generated/autoconf.h"
	sed -i /CROSS_COMPILE/d "$ZERO/build/.kernelvariables"
}

unpack_zero()
{
	local release

	unpack_headers "$ZERO" "$BASE_SERIES" armel rpi oldest
	replace_build_tools
	release=$(readlink "$ZERO/build")
	mkdir -p "$ZERO/image/usr/lib"
	ln -s usr/lib "$ZERO/image/lib"
	unpack_packages armel "$ZERO/image" "linux-image-${release##*/linux-headers-}" busybox-static
}

# QEMU 10 has the BCM2835's SPI controller.
need_qemu()
{
	QEMU='qemu-system-arm'
	[[ $($QEMU --version) =~ version\ [0-9]\. ]] || return 0
	cached "$CACHE/qemu" 1 "unpacking a newer QEMU" unpack_packages tools "$CACHE/qemu" $QEMU
	QEMU=$CACHE/qemu/usr/bin/$QEMU
}

make_root()
{
	local modules=$BUILD/zero release module

	mkdir -p "$modules" all/lib root/{bin,dev,proc,sys}
	link_sources "$modules" Kbuild drivers dts/include
	submake -C "$ZERO/build" "${ARMEL[@]}" M="$modules" KSRC="$CACHE/sources/stock" modules

	cp -a "$ZERO/image/lib/modules" all/lib
	release=$(ls all/lib/modules)
	find "$modules" -name '*.ko' -exec cp -t "all/lib/modules/$release" {} +
	depmod -b all "$release"
	modprobe -C /dev/null -d all -S "$release" -a --show-depends spi-bcm2835 s4544a \
		s4562a msm9000b bu9xxx | awk '$1 == "insmod" && !seen[$2]++ { print $2 }' |
		while read -r module; do
			xz -dcf "$module" >"root/$(basename "$module" .xz)"
			basename "$module" .xz
		done >root/modules

	cp "$ZERO/image/usr/bin/busybox" root/bin
	cp "$TOP/tools/testing/selftests/kernels/use.bash" root
	install /dev/stdin root/init <<-'END'
	#!/bin/busybox sh
	/bin/busybox --install -s /bin
	mount -t sysfs sysfs /sys
	mount -t devtmpfs devtmpfs /dev
	for module in $(cat /modules); do insmod $module; done
	cd -P /sys/bus/spi/devices/spi0.0
	# This kernel has no regulators, and a chip that names one waits 10 s for it.
	sleep 25
	echo 1 >refresh
	before=$(cat statistics/bytes_tx)
	sh /use.bash
	echo "result: $? $(uname -m) $(basename $(readlink ../../../driver))" \
		"$(($(cat statistics/bytes_tx) > before)) $(cat statistics/errors)"
	sleep 1000
	END
	pack root >initramfs
}

# Debian's tree, with the labels and chip selects that Raspberry Pi's has
make_tree()
{
	dtc -q -I dtb -O dts "$ZERO"/image/usr/lib/linux-image-*/bcm2835-rpi-zero.dtb
	echo 'gpio: &{/soc/gpio@7e200000} { };
		spi1: &{/soc/spi@7e215080} { };
		spi0: &{/soc/spi@7e204000} {
			/delete-property/ dmas;
			cs-gpios = <&gpio 8 1>, <&gpio 7 1>;
			spidev0: spidev@0 { reg = <0>; };
			spidev1: spidev@1 { reg = <1>; status = "disabled"; };
		};'
}

test_every_driver_binds_and_sends()
{
	local chip qemu

	kernel_source debug
	need_stock_source
	need_qemu
	cached "$ZERO" 1 "unpacking Debian's kernel for the Pi Zero" unpack_zero
	make_root
	make_tree >base.dts

	for chip in s4544a s4562a msm9000b bu97520 bu91530; do
		merge_overlays base.dts board.dtb $chip
		exec 3< <(exec timeout 300 "$QEMU" -M raspi0 -display none -serial stdio \
			-icount shift=0,sleep=off -kernel "$ZERO"/image/boot/vmlinuz-* -dtb board.dtb \
			-initrd initramfs \
			-append 'console=ttyAMA0 fbcon=map:1 initcall_blacklist=bcm2835_pm_driver_init')
		qemu=$!
		sed -E '/^result: |Kernel panic/q' <&3 | tr -d '\r' >"$chip.log"
		kill $qemu
		expect_eq "$(tail -n 1 "$chip.log")" 'result: 0 armv6l spi-bcm2835 1 0' "$chip"
		sed -n '/Run \/init/,$p' "$chip.log" >running
		expect_no_match -E "$KERNEL_WARNINGS" running
	done
}
