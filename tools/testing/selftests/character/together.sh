# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# overlays: msm9000b,vdd-gpio=5,backlight-gpio=12 s4562a,spi1-0
# overlays: msm9000b,spi0-1,wr-gpio=26,reset-gpio=27,vdd-gpio=6,backlight-gpio=13,backlight-name=second
#
# Both character chips, and two of one kind, from the shipped overlays and on one D/C wire.

declare -A TEXTS=([spi0.0]='First       ' [spi0.1]='Second      ' [spi1.0]='Seiko       ')
EMPTY=$'\n            '

test_each_shows_its_own_text()
{
	local device tty

	for device in "${!TEXTS[@]}"; do
		tty=("/sys/bus/spi/devices/$device"/tty/*)
		put "/dev/${tty[0]##*/}" $'\f'"${TEXTS[$device]% }"
	done
	sim settle

	expect_eq "$(sim glass spi0.0)" "${TEXTS[spi0.0]}$EMPTY"
	expect_eq "$(sim glass spi0.1)" "${TEXTS[spi0.1]}$EMPTY"
	expect_eq "$(sim glass s4562a)" "${TEXTS[spi1.0]}$EMPTY$EMPTY$EMPTY"
	expect_error 'name a chip' sim glass spi1.1
}

test_each_has_its_own_backlight_and_supply()
{
	local backlights=(/sys/class/backlight/*)

	expect_eq "${backlights[*]##*/}" 'msm9000b-backlight second'
	expect_eq "$(cat /sys/class/regulator/*/name | grep -c msm9000b-vdd)" 2 regulators
}
