# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Text fields, icons and raw segments, mostly on the shipped overlays' glass.

# shellcheck source=tools/testing/selftests/segment/segment.bash
. ./segment.bash

MAIN=$FIELDS/main
N0=abcdef N1=bc N2=abdeg N3=abcdg N4=bcfg N5=acdfg N6=acdefg N7=abc

# shows TEXT DIGIT...: on the BU97520's first field.
shows()
{
	put $MAIN/message "$1"
	expect_digits bu97520 main "${@:2}"
}

test_number_appears()
{
	example bu97520
	expect_glass
	expect_file $MAIN/num_chars 6
	echo 123456 >$MAIN/message
	expect_digits bu97520 main $N1 $N2 $N3 $N4 $N5 $N6
	expect_file $MAIN/message 123456
	echo >$MAIN/message
	expect_glass
}

# faults/input has the write of no bytes at all, which must change nothing.
test_a_message_of_nothing_clears()
{
	local nothing

	example bu97520
	for nothing in '\n' '\r' '\r\n' '\xef\xbb\xbf'; do
		shows 1 $N1
		printf %b "$nothing" >$MAIN/message
		expect_glass
		expect_file $MAIN/state fits
	done
}

test_points_and_colons()
{
	example bu97520
	shows 12.34 $N1 $N2. $N3 $N4
	shows 1.2.3.4. $N1. $N2. $N3. $N4.
	shows .5 . $N5
	shows 1..2 $N1. . $N2
	shows 12:34 $N1 $N2: $N3 $N4
	shows 12:34:56. $N1 $N2: $N3 $N4: $N5 $N6.
	shows 7:30 - $N7: $N3 $N0
}

test_short_text_is_padded()
{
	example bu97520
	shows 12 $N1 $N2
	echo right >$MAIN/align
	expect_file $MAIN/align right
	expect_digits bu97520 main - - - - $N1 $N2
	shows -1.5 - - - g $N1. $N5
	expect_error 'Invalid argument' put $MAIN/align centre
}

test_encodings()
{
	local text

	example bu97520
	for text in $'30\xc2\xb0C' $'30\xb0C' $'\xef\xbb\xbf30\xc2\xb0C' $'30\xc2\xb0C\r\n'; do
		shows 1 $N1
		shows "$text" $N3 $N0 abfg adef
	done
	shows $'1\xe2\x82\xac2\x013' $N1 - $N2 - $N3
}

test_fourteen_segments()
{
	local part

	for part in bu97520 bu91530; do
		example $part
		expect_file $FIELDS/text/num_chars 8
		put $FIELDS/text/message $'XT.-\xc2\xb0 H+.K'
		expect_digits $part text hjkm ail. gG abfgG - bcefgG gGil. efgjm
	done
}

test_bu91530_example()
{
	example bu91530
	put $MAIN/message 12:34.56
	expect_digits bu91530 main $N1 $N2: $N3 $N4. $N5 $N6
}

test_long_text_scrolls()
{
	example bu97520
	expect_file $MAIN/scroll_step_ms 500
	put $MAIN/scroll_step_ms 20000
	shows 1.234567 $N1. $N2 $N3 $N4 $N5 $N6
	sleep 25
	expect_digits bu97520 main $N2 $N3 $N4 $N5 $N6 $N7

	# The same text again neither restarts nor delays it.
	shows 1.234567 $N2 $N3 $N4 $N5 $N6 $N7
	sleep 18
	expect_digits bu97520 main $N3 $N4 $N5 $N6 $N7

	# Nor does another text of that length.
	shows 7.654321 $N5 $N4 $N3 $N2 $N1
	sleep 20
	expect_digits bu97520 main $N4 $N3 $N2 $N1 - $N7.
	expect_file $MAIN/state scrolling

	# A part of a number must not stay on the glass.
	put $MAIN/scroll_step_ms 0
	expect_digits bu97520 main g g g g g g
	expect_file $MAIN/state overflow
	expect_bytes 0 sleep 60
	put $MAIN/scroll_step_ms 1000
	shows 12 $N1 $N2
	expect_bytes 0 sleep 5
	expect_error 'Invalid argument' put $MAIN/scroll_step_ms 3600001
	expect_error 'Invalid argument' put $MAIN/scroll_step_ms -1
}

test_blinking_colon()
{
	example bu97520
	shows '12 34' $N1 $N2 - $N3 $N4
	shows 12:34 $N1 $N2: $N3 $N4
	shows '12 34' $N1 $N2 $N3 $N4
	shows '12 34' $N1 $N2 $N3 $N4
	expect_file $MAIN/message '12 34'
	shows 12:35 $N1 $N2: $N3 $N5
}

test_message_limit()
{
	local longest

	example bu97520
	put $MAIN/scroll_step_ms 0
	printf -v longest '%01024d' 0
	shows "$longest" $N0 $N0 $N0 $N0 $N0 $N0
	expect_error 'too long' put $MAIN/message "1$longest"
	expect_file $MAIN/message "$longest"
}

test_character_maps()
{
	example bu97520
	expect_eq "$(echo "$FIELDS"/*/map_*)" "$MAIN/map_seg7 $FIELDS/text/map_seg14"
	expect_eq "$(wc -c <$FIELDS/text/map_seg14)" 256

	# A 7 with the stroke f. Its code is 55.
	shows 7 $N7
	cat $MAIN/map_seg7 >/tmp/map
	printf '\x27' | dd of=/tmp/map bs=1 seek=55 conv=notrunc status=none
	cat /tmp/map >$MAIN/map_seg7
	expect_digits bu97520 main abcf
	expect_error 'Invalid argument' put $MAIN/map_seg7 short
}

# digit PLACE PIN: a node whose strokes are on two pins.
digit()
{
	local a=$2 b=$(($2 + 1))

	echo "digit@$1 { reg = <$1>; segments = <$a 1 $a 2 $a 3 $a 4 $b 1 $b 2 $b 3>; };"
}

test_digits_in_any_order()
{
	chip "field-odd { $(digit 2 10; digit 1 12; digit 0 14; digit 5 16; digit 4 18; digit 3 20) };"
	put $FIELDS/odd/message '1-_-_1'
	expect_glass S10.COM4 S13.COM3 S14.COM{2,3} S16.COM{2,3} S18.COM4 S21.COM3
}

test_partial_digit()
{
	chip 'field-hour {
		align = "right";
		digit@0 { reg = <0>; segments = <0 0 1 1 1 1 0 0 0 0 0 0 0 0>; };
		digit@1 { reg = <1>; segments = <2 1 2 2 2 3 2 4 3 1 3 2 3 3>; colon = <4 1 69 4>; };
	};'
	put $FIELDS/hour/message 11:
	expect_glass S1.COM1 S2.COM{2,3} S4.COM1 S69.COM4
	put $FIELDS/hour/message 01
	expect_glass S2.COM{2,3}
	put $FIELDS/hour/message 1
	expect_glass S2.COM{2,3}
	expect_file $FIELDS/hour/digits '0006 807f'
	expect_file $FIELDS/hour/state fits

	put $FIELDS/hour/message 21
	expect_glass S3.COM3
	expect_file $FIELDS/hour/state overflow
}

# The tens of a clock's minutes often have a and d on one segment.
test_joined_strokes()
{
	chip 'field-tens { digit@0 { reg = <0>; segments = <1 1 1 2 1 3 1 1 2 1 2 2 2 3>; }; };'
	put $FIELDS/tens/message 3
	expect_glass S1.COM{1,2,3} S2.COM3
	put $FIELDS/tens/message 7
	expect_glass S2.COM3
}

test_two_chips_with_one_glass()
{
	chip "field-x { $(digit 0 1) };" "&spidev1 { status = \"disabled\"; };
		&spi0 {
			display@1 { compatible = \"rohm,bu97520\"; reg = <1>; spi-cs-high;
				field-x { $(digit 0 1) }; }; };"
	put $FIELDS/x/message -
	put $FIELDS/x_1/message _
	expect_file $FIELDS/x/device/segments S2.COM3
	expect_file $FIELDS/x_1/device/segments S1.COM4
}

test_icons()
{
	local leds=/sys/class/leds

	chip 'leds {
		led-bell { segments = <1 1>; };
		led-b { segments = <2 2 69 4>; label = "frame"; default-state = "on"; };
		led-c { segments = <3 3>; function = "power"; linux,default-trigger = "timer";
			led-pattern = <10000 10000>; };
	};'
	expect_glass S2.COM2 S3.COM3 S69.COM4
	expect_file $leds/bu97520:frame/brightness 1
	sleep 10
	expect_glass S2.COM2 S69.COM4
	sleep 10
	expect_glass S2.COM2 S3.COM3 S69.COM4

	put $leds/bu97520::power/brightness 0
	put $leds/bu97520:frame/brightness 0
	put $leds/bu97520::bell/brightness 255
	expect_glass S1.COM1
	expect_file $leds/bu97520::bell/max_brightness 1
}

test_raw_segments()
{
	local junk long

	example bu97520
	put $MAIN/message 1
	put /sys/class/leds/bu97520::alarm/brightness 1
	expect_file $CHIP/segments $'S7.COM2\nS7.COM3\nS19.COM3'

	echo 'S69.COM4  S7.COM1' >$CHIP/segments
	expect_glass S7.COM1 S69.COM4
	expect_file /sys/class/leds/bu97520::alarm/brightness 0

	for junk in S70.COM1 S0.COM1 S7.COM5 S7.COM0 S6.COM1 S56.COM1 S66.COM4 S7 S7.COM1x 7.1; do
		expect_error 'Invalid argument' put $CHIP/segments "S8.COM1 $junk"
	done
	printf -v long '%4096s' ''
	echo "$long" >/tmp/long
	expect_error 'too long' dd if=/tmp/long of=$CHIP/segments bs=8192
	expect_glass S7.COM1 S69.COM4

	put $MAIN/message 1
	expect_glass S7.COM{2,3} S69.COM4
}

test_traffic()
{
	example bu97520
	expect_bytes 13 put $MAIN/message 123456
	expect_bytes 0 put $MAIN/message 123456
	expect_bytes 13 put $MAIN/message 123457
	expect_bytes 13 put /sys/class/leds/bu97520::mute/brightness 1
	expect_bytes 26 put $FIELDS/text/message ABCDEFGH
	expect_bytes 52 put $CHIP/refresh 1

	sim stats reset
	sleep 30
	sim_value stats transfers
	expect_eq "$REPLY" 0 "transfers while idle"
}
