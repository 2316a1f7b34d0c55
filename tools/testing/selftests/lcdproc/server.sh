# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# guest: lcdproc
#
# Debian's LCDd with our driver and the sample configuration, on loopback.

# shellcheck source=tools/testing/selftests/lcdproc/lcdd.bash
. ./lcdd.bash

expect_rest()
{
	expect_bytes 0 sleep 2
}

# expect_cell ROW COLUMN DOTS: a cell of the S-4562A shows a glyph with these rows.
expect_cell()
{
	local before

	read_cells
	before=${GLYPH_CODES%%"${REPLY:$1 * 13 + $2:1}"*}
	expect_state "glyph${#before}" "$3"
}

test_s4562a()
{
	board s4562a
	serve Contrast=1000
	expect_match "$greeting" 'wid 12 hgt 4 cellwid 5 cellhgt 8'
	show $'string 1 1 "caf\xe9 21\xb0C"' 'string 11 2 cut' $'string 1 3 "a\e[2Jb"' \
		'string 9 4 last'
	watch_for $'^caf. 21.C   \n          cu\na \\[2Jb      \n        last\n$'
	expect_rest
	expect_eq "$(<"$(device_dir)/contrast")" "$(<"$(device_dir)/max_contrast")" "the contrast"

	show 'string 12 1 x' 'hbar 1 1 7' 'vbar 3 4 11' 'icon 5 2 CHECKBOX_OFF'
	watch_for $'^[^ ]{2} {9}x\n'
	expect_cell 0 1 '1818181818181818'
	expect_cell 2 2 '00000000001f1f1f'
	expect_cell 1 4 '001f1111111f0000'

	show 'num 1 4' 'num 4 10' 'num 5 2'
	watch_for $'^[^ ] [^ ] [^ ]{3} {5}\n[^ ]{3}:[^ ]{3} {5}\n  [^ ] [^ ] {7}\n  [^ ] [^ ]{3} {5}\n$'
	expect_cell 0 4 '1f1f000000000000'
	expect_cell 3 6 '0000000000001f1f'
}

test_msm9000b()
{
	board msm9000b
	serve
	show 'hbar 1 1 15' 'icon 6 1 ARROW_UP' 'icon 7 1 CHECKBOX_ON' 'num 9 7' 'string 1 2 Tea'
	expect_glass '███  ↑Y  7  ' 'Tea         '
	expect_rest

	ask 'screen_set s -heartbeat on'
	watch_for $'\\*\n'
	watch_for $'\\+\n'
}

# LCDd counts bytes, and cuts between any two.
test_utf8()
{
	local row

	board msm9000b
	serve
	show 'title Björk' $'string 1 2 "Gru\xdf\xab \xe9 \xbb\xf6"'
	expect_glass '██ Björk ███' 'Grus< é >ö  '
	show 'scroller 1 1 12 1 m 1 "ÄÖÜäöüÄÖÜäöü"' $'string 1 2 "a\xe2\x81\xa8\xe2\x80\x99\xcc\x81Ωガ 5℃\xc3"'
	expect_glass 'ÄÖÜäöüÄÖÜäöü' "a'Ωｶﾞ 5°C   "

	show 'frame 1 1 12 2 12 2 v 8'
	ask 'widget_add s inner scroller -in w1' 'widget_set s inner 1 1 4 1 h 3 äöΩ→äöΩ→'
	for row in öΩ→ä Ω→äö →äöΩ äöΩ→; do
		watch_for "^$row {8}"
	done
}

test_s4544a()
{
	local glass text=$'Tea at 80°C\nDvořák\'s\nЧайковский\n123456789012345678901'

	board s4544a
	glassctl text "$text"
	sim settle
	glass=$(sim glass)
	glassctl clear

	serve
	expect_match "$greeting" 'wid 21 hgt 4 cellwid 6 cellhgt 8'
	show $'string 1 1 "Tea at 80\xb0C"' $'string 1 2 Dvořák\xe2\x80\x99s' \
		'scroller 1 3 10 3 m 1 Чайковский' 'string 1 4 123456789012345678901'
	expect_glass "$glass"
	expect_rest

	show 'hbar 2 1 37' 'hbar 1 2 1' 'vbar 21 4 13'
	expect_dot_row 3 '0{6}1{37}0+'
	expect_dot_row 11 '10+'
	expect_dot_row 18 '0+'
	expect_dot_row 19 '0{120}1{5}000'
}

segments_of()
{
	put /sys/class/segment-display/main/message "$1"
	put /sys/class/segment-display/text/message "$2"
	sim settle
	sim glass
}

test_segments_and_outputs()
{
	local glass

	board bu97520
	glass=$(segments_of 12:34:56 '87.9 FM')
	segments_of '' '' >/dev/null

	serve Icon=play Icon=mute
	expect_match "$greeting" 'wid 8 hgt 2 '
	show 'string 1 1 12:34:56' 'string 1 2 87.9' 'string 5 2 FM'
	expect_glass "$glass"
	expect_rest

	ask 'output 2'
	expect_eq "$(cat /sys/class/leds/*:{play,mute}/brightness | xargs)" '0 1'
	ask 'output 1'
	expect_eq "$(cat /sys/class/leds/*:{play,mute}/brightness | xargs)" '1 0'
}

expect_field()
{
	expect_match "$(</sys/class/segment-display/text/message)" "$1" "the second row"
}

test_menu_and_keys()
{
	board bu97520
	serve
	show 'string 1 2 idle'
	ask 'client_add_key VOLUMEUP'
	hold 6 2 1.5
	expect_eq "${keys[*]}" VOLUMEUP "without autorepeat"

	hold 6 4 0.1
	expect_field '^>Option'
	hold 3 5 0.1
	expect_field '^>Heart'
	hold 3 2 0.1
	expect_field '^>Back'
	hold 6 4 0.1
	hold 6 4 0.1
	expect_field '^idle'
}

test_backlight()
{
	board s4562a '&{/} { light: light { compatible = "gpio-backlight"; gpios = <&gpio 18 0>; }; };
		&s4562a { backlight = <&light>; };'
	serve
	show 'string 1 1 x'
	ask 'screen_set s -backlight off'
	sleep 5
	expect_eq "$(</sys/class/backlight/light/bl_power)" 4 "bl_power"
	ask 'screen_set s -backlight on'
	expect_eq "$(</sys/class/backlight/light/bl_power)" 0 "bl_power"
}

test_display_goes_and_comes_back()
{
	local driver=/sys/bus/spi/drivers/s4562a

	board s4562a
	serve
	show 'string 1 1 Still' 'icon 7 1 CHECKBOX_ON'
	ask 'output 1'
	put $driver/unbind spi0.0
	sleep 1
	put $driver/bind spi0.0
	sleep 1
	give_to_video
	sleep 1

	watch_for '^Still [^ ] {5}'
	expect_cell 0 6 '001f1115111f0000'
	expect_eq "$(cat /sys/class/leds/*:alarm/brightness)" 1 "the first output's icon"
	expect_eq "$(grep -c lcdglass: /tmp/LCDd.log)" 2 "lines in LCDd's log"
	expect_match "$(</tmp/LCDd.log)" 'spi0.0 has gone.*works again'
}

test_waits_for_the_display()
{
	board
	start_server
	sleep 2
	kill $server
	wait $server

	start_server
	sleep 2
	board msm9000b
	give_to_video
	connect
	expect_match "$greeting" 'wid 12 hgt 2 '
	show 'string 1 1 Late'
	expect_glass 'Late        ' '            '
	expect_eq "$(grep -c 'lcdglass: waiting' /tmp/LCDd.log)" 1 "lines in LCDd's log"
}

test_second_display_keeps_nobody_waiting()
{
	local driver=/sys/bus/spi/drivers/bu9xxx

	board s4562a-parallel bu97520
	put $driver/unbind spi0.0
	serve Device=s4562a '[server]' Driver=radio '[radio]' File=lcdglass.so Device=bu97520
	show 'string 1 1 Öl' 'hbar 1 3 9' 'vbar 9 4 9' 'icon 5 3 PLAY' 'num 10 1'
	watch_for '^.l ' s4562a
	put $driver/bind spi0.0
	give_to_video
	sleep 1
	expect_match "$(</sys/class/segment-display/main/message)" '^Öl'
}

# The kernel numbers the fields and LEDs of the display that it binds second.
test_twins_keep_their_names()
{
	local driver=/sys/bus/spi/drivers/bu9xxx leds=/sys/class/leds/bu97520:
	local glass='#address-cells = <1>; #size-cells = <0>; digit@0 { reg = <0>; segments'
	local chip="compatible = \"rohm,bu97520\"; spi-max-frequency = <1000000>; spi-cs-high;
		field-band { $glass = <1 1 1 2 1 3 1 4 2 1 2 2 2 3>; }; };
		field-main { $glass = <3 1 3 2 3 3 3 4 4 1 4 2 4 3>; }; };
		leds { led-play { segments = <5 1>; }; led-disc_1 { segments = <5 2>; }; };"

	board "&spidev0 { status = \"disabled\"; }; &spidev1 { status = \"disabled\"; };
		&spi0 { #address-cells = <1>; #size-cells = <0>; status = \"okay\";
			display@0 { reg = <0>; $chip }; display@1 { reg = <1>; $chip }; };"
	put $driver/unbind spi0.0
	put $driver/unbind spi0.1
	put $driver/bind spi0.1
	put $driver/bind spi0.0

	glassctl -d spi0.0 text --field main 1
	glassctl -d spi0.0 text --field band_1 2
	expect_eq "$(cat /sys/class/segment-display/{main,band}_1/message | xargs)" '1 2'
	glassctl -d spi0.0 icon play on
	expect_eq "$(cat $leds:play{,_1}/brightness | xargs)" '0 1'
	expect_eq "$(glassctl -d spi0.0 icon play_1)" on
	for chip in spi0.0 spi0.1; do
		expect_match "$(glassctl -d $chip list)" 'field +main:.*field +band:.*icons +disc_1 play.  keys'
	done

	serve Device=spi0.0 Icon=disc_1 Icon=play_1
	show 'string 1 1 3'
	ask 'output 3' 'output 1'
	expect_eq "$(cat /sys/class/segment-display/main_1/message $leds:{disc_1,play}_1/brightness |
		xargs)" '3 1 0'
}

test_debians_client()
{
	local chip

	for chip in msm9000b s4562a; do
		board $chip
		serve
		lcdproc -f -s 127.0.0.1 -c /dev/null C &
		watch_for '[0-9]%'
		kill $! $server
		wait
	done
}

test_choosing_and_mistakes()
{
	board s4544a-parallel bu97520
	for line in '#:there are 2 displays; set Device' \
		$'Device=bu97520\nContrast=5:has none' $'Device=s4544a\nContrast=1001:outside 0 to 1000' \
		$'Device=bu97520\nIcon=plya:no icon "plya"'; do
		configure "${line%%:*}"
		expect_error "${line#*:}" LCDd -f -s 0 -c /tmp/LCDd.conf
	done
	serve Device=s4544a
	expect_match "$greeting" 'wid 21 '
}
