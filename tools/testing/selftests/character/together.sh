# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# overlays: msm9000b,vdd-gpio=5,backlight-gpio=12 s4562a,spi1-0
# overlays: msm9000b,spi0-1,wr-gpio=26,reset-gpio=27,vdd-gpio=6,backlight-gpio=13,backlight-name=second
#
# Both character chips, and two of one kind, from the shipped overlays and on one D/C wire.

# say DEVICE TEXT
say()
{
	local tty=("/sys/bus/spi/devices/$1"/tty/*)

	put "/dev/${tty[0]##*/}" $'\f'"$2"
	sim settle
}

# "sim glass" can name only one chip of a kind, so the other is seen in the log.
test_each_shows_its_own_text()
{
	local text

	say spi1.0 Seiko
	say spi0.0 1111
	sim log start
	say spi0.1 2222
	expect_eq "$(sim log | grep -c ': 32 ')" 4 "data bytes that the second MSM9000B took"

	sim_ask glass s4562a
	expect_match "$REPLY" '^Seiko {7}'
	text=$(sim glass msm9000b)
	expect_match "$text" '^(1111|2222) {8}'$'\n'' {12}$'
}

test_each_has_its_own_backlight_and_supply()
{
	local backlights=(/sys/class/backlight/*)

	expect_eq "${backlights[*]##*/}" 'msm9000b-backlight second'
	expect_eq "$(cat /sys/class/regulator/*/name | grep -c msm9000b-vdd)" 2 regulators
}
