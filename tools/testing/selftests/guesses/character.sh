# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# put: Documentation/s4562a.rst Documentation/msm9000b.rst
#
# The character chips' guesses. Each case gives the lab a chip on which one is wrong.

# shellcheck source=tools/testing/selftests/guesses/advice.bash
. ./advice.bash

ROWS=(1ABCDEFGHIJ1 2ABCDEFGHIJ2 3ABCDEFGHIJ3 4ABCDEFGHIJ4)
EMPTY='            '
TWO_ROWS='display-height-chars = <2>;'

# try OVERLAY PATTERN PROPERTIES...
try()
{
	board "$1" "&${1%-parallel} { ${*:3} };"
	pattern "$2"
}

# A chip that misreads its commands also breaks rules.
unplug()
{
	board
	sim forgive
}

expect_nothing_or_rubbish()
{
	sim_ask glass
	[[ $REPLY != *ABC* ]] || fail "the text is there"
	unplug
}

# set_file NAME VALUE
set_file()
{
	put "$(device_dir)/$1" "$2"
}

test_s4562a_row_addresses()
{
	local swapped='sii,row-addresses = <0 0x20 0x10 0x30>;'
	local apart='sii,row-addresses = <0 0x20>;'

	try s4562a rows "lab,$swapped"
	expect_glass "${ROWS[0]}" "${ROWS[2]}" "${ROWS[1]}" "${ROWS[3]}"
	try s4562a rows "lab,$swapped" "$swapped"
	expect_glass "${ROWS[@]}"

	try s4562a rows "$TWO_ROWS" "lab,$apart"
	expect_glass "${ROWS[0]}" "$EMPTY"
	expect_advice 'rows are swapped, or one stays empty' row1-address=0x20
	try s4562a rows "$TWO_ROWS" "lab,$apart" "$apart"
	expect_glass "${ROWS[@]::2}"
}

test_s4562a_single_row()
{
	local glass='display-height-chars = <1>; display-width-chars = <24>;'
	local second='sii,row-addresses = <0x20>;'

	try s4562a rows "$glass" "lab,$second"
	expect_glass "$EMPTY$EMPTY"
	expect_advice 'stays empty' row0-address=0x20
	try s4562a rows "$glass" "lab,$second" "$second"
	expect_glass 1ABCDEFGHIJKLMNOPQRSTUV1

	pattern scroll
	expect_moved 1 20
}

test_s4562a_icon_order()
{
	try s4562a icons 'lab,sii,icon-lsb-first;'
	expect_state lit_icons 3-4
	expect_advice 'icons are mirrored in groups of five' icon-lsb-first
	try s4562a icons 'lab,sii,icon-lsb-first; sii,icon-lsb-first;'
	expect_state lit_icons 0-1
}

# expect_moved LEAST MOST: dots to the left, round the ring, after half a second.
expect_moved()
{
	sleep 0.5
	sim_value state scroll0
	[[ $REPLY -ge $1 && $REPLY -le $2 ]] || fail "the row has moved $REPLY dots to the left"
	set_file scroll_step_ms 0
}

test_s4562a_scroll_direction()
{
	try s4562a scroll 'lab,sii,scroll-reversed;'
	expect_moved 60 79
	expect_advice 'the row moves to the right' scroll-reversed
	try s4562a scroll 'lab,sii,scroll-reversed; sii,scroll-reversed;'
	expect_moved 1 20
}

test_s4562a_clock_polarity()
{
	try s4562a rows 'lab,clock-idles-high;'
	expect_nothing_or_rubbish
	expect_advice 'nothing appears, or rubbish' mode3
	try s4562a rows 'lab,clock-idles-high; spi-cpol; spi-cpha;'
	expect_glass "${ROWS[@]}"
}

test_s4562a_chip_select()
{
	try s4562a rows 'lab,one-byte-per-select; spi-cpol; spi-cpha;'
	expect_glass "$EMPTY" "$EMPTY" "$EMPTY" "$EMPTY"
	unplug
	expect_advice 'nothing appears on spi in either mode' dtoverlay=s4562a-parallel
	try s4562a-parallel rows 'lab,one-byte-per-select;'
	expect_glass "${ROWS[@]}"
}

test_s4562a_bus_timing()
{
	local seen wanted="${ROWS[*]}" i right=0

	try s4562a rows 'lab,max-clock-hz = <250000>;'
	sim_ask glass
	seen=${REPLY//$'\n'/ }
	for ((i = 0; i < ${#wanted}; i++)); do
		[ "${seen:i:1}" != "${wanted:i:1}" ] || right=$((right + 1))
	done
	[[ $right -gt 24 && $right -lt ${#wanted} ]] || fail "the glass reads $seen"
	unplug
	expect_advice 'some characters are wrong.*a lower' speed
	try s4562a rows 'lab,max-clock-hz = <250000>; spi-max-frequency = <250000>;'
	expect_glass "${ROWS[@]}"
}

# This ROM has a yen sign for the backslash, and the backslash at 0xa4.
test_s4562a_character_codes()
{
	try s4562a ascii 'lab,rom = <0x5c 0xa5 0xa4 0x5c>;'
	sim_ask glass
	expect_match "$REPLY" 'Z\[¥' "the glass"
	expect_advice 'the same characters are always others' raw charset
	set_file charset raw
	put /dev/lcd $'\fZ[\xa4]'
	expect_glass 'Z[\]        ' "$EMPTY" "$EMPTY" "$EMPTY"
}

# switched_supply DELAY-US: an S-4562A that takes 300 ms to start.
switched_supply()
{
	board s4562a-parallel "&{/} {
		vdd: vdd {
			compatible = \"regulator-fixed\";
			regulator-name = \"vdd\";
			gpio = <&gpio 17 0>;
			enable-active-high;
			startup-delay-us = <$1>;
		};
	};
	&s4562a { vdd-supply = <&vdd>; lab,startup-ms = <300>; };"
	sleep 1
	pattern rows
}

test_s4562a_start_up_time()
{
	# The chip misses its set-up, and keeps the random registers that it came up with.
	switched_supply 1000
	sim_ask glass
	[ "$REPLY" != "$(printf '%s\n' "${ROWS[@]}")"$'\n' ] || fail "the text is there"
	set_file refresh 1
	expect_glass "${ROWS[@]}"
	pattern wake
	unplug
	expect_advice 'empty or shows rubbish after boot or resume.*a longer' startup-delay-us

	switched_supply 500000
	suspend_for 2
	expect_glass "${ROWS[@]}"
}

test_s4562a_contrast_direction()
{
	local dark

	try s4562a contrast 'lab,contrast-reversed;'
	expect_advice 'the glass goes from dark to pale.*a lower' contrast
	sim_value state darkness
	dark=$REPLY
	set_file contrast 15
	sim_value state darkness
	[ "$REPLY" -lt "$dark" ] || fail "a higher contrast is no paler"
	set_file contrast 3
	sim_value state darkness
	[ "$REPLY" -gt "$dark" ] || fail "a lower contrast is no darker"
}

test_s4562a_wide_rows()
{
	try s4562a rows "$TWO_ROWS" 'display-width-chars = <24>; lab,split-rows;'
	expect_match "$(sim glass)" '^1ABCDEFGHIJKPQRSTUV1' "the glass"
	unplug
	expect_advice 'the right half of each row is wrong.*report'
}

# Slot 5 gets the degree sign, 0c12120c00000000.
test_s4562a_glyphs()
{
	try s4562a glyphs 'lab,glyphs-mirrored; lab,glyphs-upside-down;'
	expect_state glyph5 0000000006090906
	expect_advice 'mirrored, upside down or missing.*report'
}

test_s4562a_icon_groups()
{
	try s4562a icons 'display-width-chars = <10>; sii,six-dot-font; lab,six-icons;'
	set_file icons all
	expect_state lit_icons 1-5,7-11,13-17,19-23,25-29,31-35,37-41,43-47,49-53,55-59
	expect_advice 'every sixth icon stays unlit.*report'
}

# scroll PROPERTIES OFFSET...: moves the first row to each in turn.
scroll()
{
	local offset

	board s4562a "&s4562a { $1 };"
	set_file scroll_rows 0
	for offset in "${@:2}"; do
		set_file scroll_offset "$offset"
		sim settle
	done
}

test_s4562a_scroll_amounts()
{
	scroll 'lab,scroll-relative;' 5 10
	expect_state scroll0 15

	# On a ring, the text would now begin in the third column.
	try s4562a scroll 'lab,scroll-no-wrap;'
	set_file scroll_step_ms 0
	set_file scroll_offset 70
	expect_glass "$EMPTY" "$EMPTY" "$EMPTY" "$EMPTY"
	expect_advice 'it jumps, speeds up or never comes back.*report'
}

test_s4562a_scroll_lines()
{
	try s4562a scroll 'lab,scroll-lines = <2 1 3 4>;'
	set_file scroll_step_ms 0
	set_file scroll_offset 7
	expect_states scroll0=0 scroll1=7
	unplug
	expect_advice 'another row moves.*report'
}

test_s4562a_cursor_home()
{
	try s4562a rows 'lab,home-shift = <2>;'
	expect_match "$(sim glass)" "^${ROWS[0]:2}" "the glass"
	unplug
	expect_advice 'all text is off to one side.*report'
}

# The chip does the blinking, so the LED reports a rate that is not the true one.
test_s4562a_blink_rate()
{
	local led=/sys/class/leds/s4562a::battery

	try s4562a icons 'lab,blink-ms = <600>;'
	put $led/trigger timer
	expect_states blinking_icons=59 blink_ms=600
	expect_eq $(($(<$led/delay_on) + $(<$led/delay_off))) 1000 "the LED's period"
	expect_advice 'icons blink at another rate.*report'
}

test_s4562a_scroll_latches()
{
	scroll 'lab,scroll-latched;' 7
	expect_states scroll0=7 scroll1=0 scroll2=0 scroll3=0
	set_file scroll_rows 1
	expect_states scroll0=0 scroll1=7
}

test_s4562a_power_save()
{
	try s4562a rows 'lab,power-save-forgets;'
	put /dev/lcd $'\e[Ld'
	expect_state power_save 1
	put /dev/lcd $'\e[LD'
	expect_glass "${ROWS[@]}"
	expect_state contrast 8
}

test_msm9000b_bit_order()
{
	try msm9000b rows 'lab,oki,lsb-first;'
	expect_nothing_or_rubbish
	expect_advice 'nothing appears, or rubbish' lsb-first
	try msm9000b rows 'lab,oki,lsb-first; oki,lsb-first;'
	expect_glass "${ROWS[@]::2}"
}

test_msm9000b_icon_order()
{
	try msm9000b icons 'lab,oki,arbitrator-lsb-first;'
	expect_state lit_icons 3-4
	expect_advice 'icons are mirrored in groups of five' arbitrator-lsb-first
	try msm9000b icons 'lab,oki,arbitrator-lsb-first; oki,arbitrator-lsb-first;'
	expect_state lit_icons 0-1
}

test_msm9000b_start_up_time()
{
	local contrast

	board msm9000b '&msm9000b { lab,startup-ms = <2500>; };'
	sleep 3
	expect_glass "$EMPTY" "$EMPTY"

	# The chip has missed the steps up, and must not wrap on the way down.
	for contrast in 4 0; do
		set_file contrast $contrast
		expect_state stage $contrast
	done
	set_file refresh 1

	pattern wake
	sleep 3
	expect_glass "$EMPTY" "$EMPTY"
	set_file refresh 1
	expect_glass 'Awake       ' "$EMPTY"
	unplug
	expect_advice 'the glass stays empty or shows rubbish' oscillator-startup-ms

	try msm9000b wake 'lab,startup-ms = <2500>; oki,oscillator-startup-ms = <3000>;'
	expect_glass 'Awake       ' "$EMPTY"
}

# This ROM has a voicing mark at 0xdf, and the degree sign at 0x9c.
test_msm9000b_character_codes()
{
	try msm9000b rom 'lab,rom = <0xdf 0xff9f 0x9c 0xb0>;'
	sim_ask glass
	expect_match "$REPLY" '^ÜﾟΘ' "the glass"
	expect_advice 'the same characters are always others' raw charset
	set_file charset raw
	put /dev/lcd $'\f21\x9cC'
	expect_glass '21°C        ' "$EMPTY"
}

test_msm9000b_blink_pattern()
{
	try msm9000b blink 'lab,blink-swapped;'
	expect_match "$said" 'with black'
	expect_state blink_shows white
	expect_advice 'black and empty are swapped.*the other' blink_style
	set_file blink_style white
	expect_state blink_shows black
}

# An SO that rests low only makes the driver wait the full busy time.
test_msm9000b_busy_flag()
{
	local wired='busy-gpios = <&gpio 22 16>;'

	expect_refusal 'the busy flag stays set' msm9000b \
		"&msm9000b { $wired lab,reselected-so = <1>; };"
	try msm9000b rows "lab,$wired" 'lab,reselected-so = <1>;'
	expect_glass "${ROWS[@]::2}"
	expect_advice 'the kernel says that the busy flag stays set.*leave' busy-gpio

	try msm9000b rows "$wired" 'lab,reselected-so = <0>;'
	expect_glass "${ROWS[@]::2}"
}
