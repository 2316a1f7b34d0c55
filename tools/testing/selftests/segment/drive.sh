# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Frames, duties, clocks, contrast and power.

# shellcheck source=tools/testing/selftests/segment/segment.bash
. ./segment.bash

INHIBIT='inhibit-gpios = <&gpio 27 1>;'

# What other firmware sends to a dark BU97520 without keys, at FC = 001.
test_known_frames()
{
	local zeros='42 00 00 00 00 00 00 00 00 00'

	chip 'rohm,frame-rate-hz = <56>;'
	sim log start
	put $CHIP/refresh 1
	expect_eq "$(sim log | grep -oE 'frame 42( [0-9a-fA-F]{2})+' | sort)" \
		"$(printf "frame $zeros %s\n" '00 00 01' '00 00 02' '00 00 03' '07 00 80')"
}

# all_segments COUNT COMMONS PROPERTIES
all_segments()
{
	chip "$3"
	expect_eq "$(patterns $CHIP)" "$1" "segments"
	expect_state commons "$2"
}

test_bu97520_duties()
{
	all_segments 276 4 ''
	all_segments 207 3 'rohm,duty = <3>;'
}

test_bu91530_example_layouts()
{
	all_segments 445 5 "$(bu91530 "${LAYOUT_152[@]}")"
	expect_bytes 76 put $CHIP/refresh 1
	expect_bytes 19 put $CHIP/segments S90.COM5
	all_segments 445 5 "$(bu91530 "${LAYOUT_160[@]}")"
	expect_bytes 80 put $CHIP/refresh 1
}

test_bu91530_duties()
{
	all_segments 360 4 "$(bu91530 4 152 96 104 80 80 5)"
	all_segments 270 3 "$(bu91530 3 128 72 78 60 60 5)"
	all_segments 90 1 "$(bu91530 1 80 24 26 20 20 5)"
}

test_layout_and_addresses_replaced()
{
	all_segments 204 3 'rohm,duty = <3>; rohm,outputs = <1>; rohm,write-address = <0x17>;
		rohm,frame-layout = <12 6 13 4 1 44 2 2
			0x101 71 3 3 0x104 3 5 1 6 1 7 1 0x108 3 9 1 10 1 11 3 0 6 2 2
			1 46 15 8 16 8 17 8 2 2
			1 46 18 8 19 8 20 8 2 2>;'
	expect_states p=1 fc=3
}

# The BU91530's fields, with all of its display bits at static drive.
test_fewer_frames()
{
	local chip='compatible = "rohm,bu91530"; rohm,duty = <1>;'
	local control='3 3 4 4 5 1 6 1 7 2 8 4 9 1 10 1 11 3 12 9 13 4 14 4'
	local widths='15 8 16 8 17 8 18 8 19 8 20 8 21 8 22 8 23 8'

	all_segments 90 1 "$chip rohm,frame-layout = <1 90 0 1 $control $widths>;"
	expect_bytes 26 put $CHIP/refresh 1
	all_segments 90 1 "$chip rohm,frame-layout = <1 41 $control 2 2 1 49 0 5 $widths 2 2>;"
}

test_lsb_first_controller()
{
	chip "spi-lsb-first; $KEYMAP $(bu91530 "${LAYOUT_152[@]}")" '&spi0 { lab,lsb-first; };'
	put $CHIP/segments 'S1.COM2 S90.COM1'
	expect_glass S1.COM2 S90.COM1
	expect_keys "+$B -$B" +1,2 100 -1,2 100
}

test_warnings()
{
	example bu97520
	expect_log 'example board holds 17 pins'
	chip 'rohm,example-board; clock-frequency = <32768>; lab,min-frame-hz = <0>;'
	expect_log 'a clock of 32768 Hz gives only 11 frames a second'
	expect_log 'free-running clock needs a series resistor'
	expect_not_logged 'example board'
}

test_bias_inversion_and_rate()
{
	chip ''
	expect_states dr=0 fl=0 fc=3 oc=0 sc=0 bu=0
	chip 'rohm,bias = <2>; rohm,frame-inversion; rohm,frame-rate-hz = <200>;'
	expect_states dr=1 fl=1 fc=7
	chip "$(bu91530 "${LAYOUT_160[@]}") rohm,frame-rate-hz = <350>; rohm,bias = <2>;"
	expect_states dr=1 fl=0 fc=14
}

# The model counts a clock that starts before OC is set, or stops within a frame.
test_external_clock()
{
	all_segments 272 4 'clock-frequency = <250000>;'
	expect_states oc=1 fc=7

	chip 'clocks = <&gate>;' '&{/} {
		source: source { compatible = "fixed-clock"; #clock-cells = <0>;
			clock-frequency = <1000000>; };
		gate: gate { compatible = "gpio-gate-clock"; #clock-cells = <0>;
			clocks = <&source>; clock-frequency = <1000000>;
			enable-gpios = <&gpio 6 0>; };
	};'
	put $CHIP/segments S68.COM1
	expect_states oc=1 fc=0
	suspend_for 2
	expect_glass S68.COM1
	put $POWER 4
	expect_match "$(</sys/kernel/debug/gpio)" 'enable *\) out lo'
	put $POWER 0
	expect_glass S68.COM1
	unbind
	expect_state power_saving 1
}

# contrast_steps MICROVOLTS CT...: from the palest.
contrast_steps()
{
	local level=0 ct

	chip "$(bu91530 "${LAYOUT_152[@]}") vdd-supply = <&vdd>;" "$(supply "$1")"
	expect_file $CHIP/max_contrast $(($# - 2))
	expect_file $CHIP/contrast $(($# - 2))
	for ct in "${@:2}"; do
		put $CHIP/contrast $level
		expect_state ct "$ct"
		level=$((level + 1))
	done
	expect_error 'Invalid argument' put $CHIP/contrast $level
}

test_contrast()
{
	contrast_steps 3300000 9 8 0
	contrast_steps 5000000 {15..5} 0
	expect_bytes 19 put $CHIP/contrast 3

	chip "$(bu91530 "${LAYOUT_160[@]}") vdd-supply = <&vdd>; rohm,contrast = <2>;" \
		"$(supply 5000000)"
	expect_state ct 13

	chip "$(bu91530 "${LAYOUT_152[@]}")"
	[ ! -e $CHIP/contrast ] || fail "there is a contrast without a known supply"
}

# The model counts an input that is high while VDD is off, and a clock that fights OSC.
test_inhibit_and_supply()
{
	local mode

	for mode in '' 'spi-cpol; spi-cpha;'; do
		chip "$mode $INHIBIT vdd-supply = <&vdd>;" "$(supply 3300000)"
		[ ! -e $CHIP/contrast ] || fail "the BU97520 has a contrast"
		put $CHIP/segments S69.COM4
		expect_states powered=1 inhibited=0
		suspend_for 2
		expect_glass S69.COM4

		unbind
		expect_state powered 0
		rebind
		expect_states powered=1 showing=1
		expect_glass
	done

	chip 'clock-frequency = <600000>; vdd-supply = <&vdd>;' "$(supply 3300000)"
	sim log start
	suspend_for 2
	sim_ask log
	expect_no_match -iE 'power (off|on)' <<<"$REPLY"
}

test_removal_leaves_power_saving()
{
	chip "$INHIBIT rohm,key-rows = <6>;"
	unbind
	expect_states sc=1 bu=7 km=7 inhibited=1
}

test_refresh_does_not_flicker()
{
	local blankings

	chip "$INHIBIT"
	put $CHIP/segments 'S1.COM1 S69.COM4'
	sim_value state blankings
	blankings=$REPLY
	put $CHIP/refresh 1
	expect_state blankings "$blankings"

	sim power 0
	sleep 0.1
	sim power 1
	expect_glass
	put $CHIP/refresh 1
	expect_glass S1.COM1 S69.COM4
}
