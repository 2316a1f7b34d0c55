# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What the tests of power have in common.

# A supply that GPIO 17 switches, and a backlight on GPIO 18.
# shellcheck disable=SC2034
SWITCHES='&{/} {
	vdd: vdd { compatible = "regulator-fixed"; regulator-name = "vdd";
		gpio = <&gpio 17 0>; enable-active-high; startup-delay-us = <1000>; };
	light: light { compatible = "gpio-backlight"; gpios = <&gpio 18 0>; };
};'

# draw 1|2: puts one of two pictures on whatever display there is.
draw()
{
	local file segments

	[ ! -e /dev/fb0 ] || printf '\377\377\377\0%.0s' {1..9} >/dev/fb0
	[[ ! -e /dev/fb0 || $1 = 2 ]] || printf '\0\0\0\0' >/dev/fb0
	[ ! -e /dev/lcd ] || put /dev/lcd $'\f\e[Lc\e[Lb\e[L+'"Picture $1"
	for file in /sys/bus/spi/devices/*/segments; do
		[ -e "$file" ] || continue
		read -r -d '' -a segments <"${file%/*}/available_segments" || true
		put "$file" "${segments[$1]}"
	done
}

# expect_look GLASS WHAT
expect_look()
{
	look
	expect_eq "$REPLY" "$1" "$2"
}
