# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# guest: lcdproc
#
# Debian's LCDd with our driver and the sample configuration, on loopback.

SAMPLE=/usr/local/share/lcdglass/LCDd.conf

# What the udev rules do. LCDd runs as "nobody".
give_to_video()
{
	local files=() file

	for file in /dev/{ttyLCD*,fb*,input/event*} /sys/bus/*/devices/*/{contrast,leds/*/brightness} \
		/sys/class/{segment-display/*/message,backlight/*/brightness}; do
		[ ! -e "$file" ] || files+=("$file")
	done
	chgrp video "${files[@]}"
	chmod g+rw "${files[@]}"
}

# configure LINE...: the sample, with more lines for the driver's section.
configure()
{
	printf '%s\n' "$(<$SAMPLE)" "$@" >/tmp/LCDd.conf
}

serve()
{
	ip link set lo up
	give_to_video
	configure "$@"
	LCDd -f -s 0 -c /tmp/LCDd.conf 2>/tmp/LCDd.log &
	server=$!
	until { exec 3<>/dev/tcp/127.0.0.1/13666; } 2>/dev/null; do
		kill -0 $server || fail "$(</tmp/LCDd.log)"
		sleep 0.2
	done
	echo hello >&3
	read -r -u 3 greeting
}

# ask COMMAND...: each has to succeed.
ask()
{
	local command reply

	for command; do
		printf '%s\n' "$command" >&3
		while read -r -t 10 -u 3 reply && [[ $reply =~ ^(listen|ignore|key) ]]; do
			:
		done
		expect_eq "$reply" success "$command"
	done
	sleep 0.4
}

# show 'TYPE ARGUMENT...'...: a new screen of these widgets.
show()
{
	local widget commands=() count=0

	[ -z "${shown:-}" ] || commands=('screen_del s')
	commands+=('screen_add s' 'screen_set s -heartbeat off -priority foreground')
	for widget; do
		count=$((count + 1))
		commands+=("widget_add s w$count ${widget%% *}" "widget_set s w$count ${widget#* }")
	done
	ask "${commands[@]}"
	shown=1
}

expect_silence()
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
	expect_silence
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
	expect_silence

	ask 'screen_set s -heartbeat on'
	watch_for $'\\*\n'
	watch_for $'\\+\n'
}

test_s4544a()
{
	local glass

	board s4544a
	glassctl text $'Tea at 80°C\ntwo\nthree\n123456789012345678901'
	sim settle
	glass=$(sim glass)
	glassctl clear

	serve
	expect_match "$greeting" 'wid 21 hgt 4 cellwid 6 cellhgt 8'
	show $'string 1 1 "Tea at 80\xb0C"' 'string 1 2 two' 'string 1 3 three' \
		'string 1 4 123456789012345678901'
	expect_eq "$(sim glass | tr -cd 1)" "${glass//[^1]/}" "the lit dots, beside glassctl's"
	expect_silence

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
	expect_silence

	ask 'output 2'
	expect_eq "$(cat /sys/class/leds/*:{play,mute}/brightness | xargs)" '0 1'
	ask 'output 1'
	expect_eq "$(cat /sys/class/leds/*:{play,mute}/brightness | xargs)" '1 0'
}

tap()
{
	sim key "$1" "$2" 1
	sim key "$1" "$2" 0 100
	sleep 0.6
}

expect_field()
{
	expect_match "$(</sys/class/segment-display/text/message)" "$1" "the second row"
}

test_menu_and_keys()
{
	local reply

	board bu97520
	serve
	show 'string 1 2 idle'
	ask 'client_add_key VOLUMEUP'
	tap 6 2
	while read -r -t 5 -u 3 reply && [[ $reply != key* ]]; do
		:
	done
	expect_eq "$reply" 'key VOLUMEUP'

	tap 6 4
	expect_field '^>Option'
	tap 3 5
	expect_field '^>Heart'
	tap 3 2
	expect_field '^>Back'
	tap 6 4
	tap 6 4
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
	for line in '#:there are 2 displays; set Device' 'Device=s4562a:no such display' \
		$'Device=bu97520\nContrast=5:has none' $'Device=s4544a\nContrast=1001:outside 0 to 1000' \
		$'Device=bu97520\nIcon=plya:no icon "plya"'; do
		configure "${line%%:*}"
		expect_error "${line#*:}" LCDd -f -s 0 -c /tmp/LCDd.conf
	done
	serve Device=s4544a
	expect_match "$greeting" 'wid 21 '
}
