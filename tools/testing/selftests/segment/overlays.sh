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
	&spi1 { spidev@0 { compatible = "spidev"; reg = <0>; status = "okay"; }; };
	END
	for name in bu97520 bu91530 lc75853; do
		merge_overlays '' tree.dtb ./before.dts $name
		expect_match "$(fdtget tree.dtb /spi-0 cs-gpios)" '^[0-9]+ 5 1 [0-9]+ 6 1$' $name
		merge_overlays '' tree.dtb ./before.dts $name,spi1-0
		expect_eq "$(fdtget tree.dtb /spi-1/spidev@0 status)" disabled "$name: spidev"
		expect_eq "$(fdtget tree.dtb /spi-1 cs-gpios | wc -w)" 9 "$name: SPI1's selects"
	done
}
