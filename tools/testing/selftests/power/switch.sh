# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Off, on and contrast through /sys/class/lcd, for every chip.

# shellcheck source=tools/testing/selftests/power/power.bash
. ./power.bash

LCD=/sys/class/lcd/spi0.0

expect_backlight()
{
	expect_eq "$(</sys/class/backlight/light/bl_power)" "$1" "the backlight's power"
}

# check_switch CHIP STATE [COMMAND]: the model's STATE is 1 at its lowest power.
# COMMAND runs while the display is off.
check_switch()
{
	local led second

	board "$1" "$SWITCHES" "&$1 { backlight = <&light>; };"
	for led in "$LCD"/device/leds/*; do
		[ ! -e "$led" ] || put "$led/brightness" 1
	done
	draw 2
	look
	second=$REPLY
	draw 1
	look
	[ "$REPLY" != "$second" ] || fail "the two pictures look the same"
	expect_eq "$(<$LCD/lcd_power)" 0
	expect_backlight 0

	put $LCD/lcd_power 4
	expect_eq "$(<$LCD/lcd_power)" 4
	expect_state "$2" 1
	expect_state showing 0
	expect_backlight 4

	draw 2
	put $LCD/device/refresh 1
	expect_state "$2" 1
	expect_backlight 4
	"${@:3}"

	put $LCD/lcd_power 0
	expect_look "$second" "what was drawn while the display was off"
	expect_backlight 0
}

test_s4544a() { check_switch s4544a lowest_power expect_bytes 0 draw 2; }
test_s4562a() { check_switch s4562a lowest_power expect_bytes 0 draw 2; }
test_msm9000b() { check_switch msm9000b lowest_power expect_bytes 0 draw 2; }

# The key at KS6 and KI1 is reported, and the chip is asleep again afterwards.
press_a_key()
{
	local event=("$LCD"/device/input/input*/event*)

	evtest "/dev/input/${event[0]##*/}" >/tmp/events &
	sleep 1
	sim key 6 1 1
	sim key 6 1 0 200
	sleep 1
	expect_match "$(</tmp/events)" 'EV_KEY[^-]*value 1.*EV_KEY[^-]*value 0' "the key's events"
	expect_state power_saving 1
}

test_bu97520() { check_switch bu97520 power_saving press_a_key; }
test_bu91530() { check_switch bu91530 power_saving press_a_key; }
test_lc75823() { check_switch lc75823 power_saving expect_bytes 0 draw 2; }
test_lc75853() { check_switch lc75853 power_saving press_a_key; }

test_contrast()
{
	board s4544a '&s4544a { sii,max-contrast = <12>; };'
	expect_eq "$(<$LCD/max_contrast)" 12
	put $LCD/contrast 12
	expect_state contrast 12
	expect_eq "$(<$LCD/device/contrast)" 12

	put $LCD/contrast 13 || true
	expect_log 'contrast is 13, but must be from 0 to 12'
	put $LCD/contrast 4294967295 || true
	expect_state contrast 12
	expect_eq "$(<$LCD/contrast)" 12
}

test_blanking_a_framebuffer_switches_no_other_display()
{
	board s4562a s4544a-parallel
	put /sys/class/graphics/fb0/blank 4
	expect_eq "$(<$LCD/lcd_power)" 0
	expect_state lowest_power 0 s4562a
}
