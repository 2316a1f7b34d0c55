# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# packages: device-tree-compiler cpp
#
# What the segment overlays do to the rest of the board.

# shellcheck source=tools/lab/lib/common.sh
. "$TOP/tools/lab/lib/common.sh"

test_selects_are_left_alone()
{
	local name

	cat >before.dts <<-'END'
	/dts-v1/; /plugin/;
	&spi0 { cs-gpios = <&gpio 5 1>, <&gpio 6 1>; };
	END
	for name in bu97520 bu91530 lc75853; do
		merge_overlays '' tree.dtb ./before.dts $name
		expect_match "$(fdtget tree.dtb /spi-0 cs-gpios)" '^[0-9]+ 5 1 [0-9]+ 6 1$' $name
		merge_overlays '' tree.dtb ./before.dts $name,spi1-0
		expect_eq "$(fdtget tree.dtb /spi-1 cs-gpios | wc -w)" 9 "$name: SPI1's selects"
	done
}

# claim_of NODE: the GPIO that the chip's default pin state claims, or "none".
claim_of()
{
	local node

	if [ "$(fdtget -d '' tree.dtb "$1" pinctrl-names)" = default ]; then
		for node in $(fdtget -l tree.dtb /gpio); do
			[ "$(fdtget -d 0 tree.dtb "/gpio/$node" phandle)" != \
				"$(fdtget -d '' tree.dtb "$1" pinctrl-0)" ] ||
				{ fdtget tree.dtb "/gpio/$node" brcm,pins && return; }
		done
	fi
	echo none
}

# Two chips without keys have the same default GPIO, which only one could claim.
test_only_keys_claim_the_interrupts_pin()
{
	local name off

	for name in bu97520 bu91530 lc75853; do
		merge_overlays '' tree.dtb $name $name,spi0-1,interrupt-gpio=5 \
			$name,spi1-0,interrupt-gpio=6,key-rows=4
		expect_eq "$(claim_of /spi-0/$name@0) $(claim_of /spi-0/$name@1)" '22 5' $name
		expect_eq "$(claim_of /spi-1/$name@0)" 6 $name
		for off in polled key-rows=0 polled,key-rows=4; do
			merge_overlays '' tree.dtb $name,$off
			expect_eq "$(claim_of /spi-0/$name@0)" none $name,$off
		done
	done
	merge_overlays '' tree.dtb bu97520,all-segments bu91530,spi0-1,all-segments,key-rows=6
	expect_eq "$(claim_of /spi-0/bu97520@0) $(claim_of /spi-0/bu91530@1)" 'none 22'
}

# Each sum is of the first release's overlay, with that release's constants. If a change to
# a file that they include breaks this, give the released overlay a copy of the old file.
test_released_overlays_are_as_released()
{
	local name sum

	while read -r name sum; do
		preprocess_overlay "$TOP/tools/testing/selftests/segment/released-$name.dtso" |
			sed '/^# [0-9]/d' | tr -d '[:space:]' >"$name"
		sha256sum -c <<<"$sum  $name"
	done <<-END
	bu97520 a34821f6a2da03e10f1ccd7672914bb12246f4bc024be5555f7b65649be1541d
	bu91530 cf7e196305c4f6a8d54bcaf8215376c0ae98d0690c0ae11230dd1335ba357809
	END
}
