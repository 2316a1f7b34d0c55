# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# guest: glassctl
#
# The everyday commands, on each chip's glass.

# shellcheck source=tools/testing/selftests/glassctl/status.bash
. ./status.bash

# expect_dots ROW PREFIX: that row of graphic glass, from 0, starts so and is otherwise unlit.
expect_dots()
{
	local rows

	look
	mapfile -t -s 2 rows <<<"${REPLY// /}"
	expect_match "${rows[$1]}" "^${2}0*\$" "row $1"
}

# The same text, saved in five ways and with commands strewn in, makes the same glass.
check_saved_text()
{
	local blank clean saved

	glassctl clear
	look
	blank=$REPLY
	printf '1° é\n"2"\n' | glassctl text
	look
	clean=$REPLY
	[ "$clean" != "$blank" ] || fail "the text left the glass empty"

	for saved in '\xef\xbb\xbf1°\te\xcc\x81\r\n"2"' \
		     '\xff\xfe1\0\xb0\0 \0\xe9\0\r\0\n\0"\x002\0"\0' \
		     '1\xb0 \xe9\r\n\x932\x94\r\n' \
		     '\e[Ld1\b°\e[2J \1\e[Lx5y1;é\e[LR\n\e[31m"2"\e[LB\e['; do
		glassctl text other
		printf %b "$saved" | glassctl text
		look
		expect_eq "$REPLY" "$clean" "the glass for $saved"
	done

	glassctl clear
	look
	expect_eq "$REPLY" "$blank" "the cleared glass"
}

# check_contrast HIGHEST
check_contrast()
{
	local dir

	dir=$(device_dir)
	glassctl contrast 2
	expect_eq "$(<"$dir/contrast")" 2
	glassctl contrast -1
	expect_status 1 "goes from 0 to $1" contrast $(($1 + 1))
	expect_status 2 'not "dark"' contrast dark
	expect_status 0 '^1$' contrast
	glassctl contrast +99
	expect_eq "$(<"$dir/contrast")" "$1"
}

# check_character_icons BATTERY
check_character_icons()
{
	glassctl icon battery on
	glassctl icon 2,4-6 on
	glassctl icon 5 off
	glassctl icon 4 blink
	expect_state lit_icons "2,4,6,$1"
	expect_state blinking_icons 4
	expect_status 0 "battery on mail off .* off 2,6,$1 on 4 blink\$" icon
	expect_status 0 '^on$' icon battery
	expect_status 1 "no icon \"$(($1 + 1))\", only: alarm, antenna, battery, mail, 0-$1" \
		icon $(($1 + 1)) on
	expect_status 2 'on, off or blink' icon mail lit

	glassctl icon mail blink
	expect_status 0 '^blink$' icon mail
	glassctl icon all on
	expect_state lit_icons "0-$1"
	glassctl icon mail blink
	glassctl clear
	sleep 2
	sim_ask state
	expect_match "$REPLY" $'\nlit_icons *(none|-)?\n'
}

test_s4562a()
{
	board s4562a
	expect_status 0 '^spi0.0: S-4562A, character display size 4 rows of 12 characters node /dev/lcd terminal /dev/ttyLCD0 contrast 8 of 15 icons alarm antenna battery mail 0-59 keys none$' list

	# Another program has shifted the display, hidden rows, and died in the middle of an escape.
	put /dev/lcd $'\e[LR\e[Ln\e[Ld\e[Lx'
	glassctl text Hello from the lab
	expect_glass 'Hello from  ' 'the lab     ' '            ' '            '
	expect_state cursor_on 0
	expect_bytes 0 glassctl text Hello from the lab

	check_saved_text
	check_contrast 15
	check_character_icons 59
	expect_status 1 'S-4562A at spi0.0 has no graphic glass' image x.png
	expect_status 1 'has no keys' keys
	expect_status 1 'has no segment glass' map
}

test_msm9000b()
{
	board msm9000b-parallel
	expect_status 0 '"chip": "msm9000b", "kind": "character", "sysfs": "/sys/bus/platform/.* "width": 12, "height": 2, .* "num_icons": 120' list --json
	glassctl text $'Café 21°C\n£5 → ガ'
	expect_glass 'Café 21°C   ' '£5 → ｶﾞ     '
	check_saved_text
	check_contrast 6
	check_character_icons 119

	board msm9000b '&msm9000b { display-height-chars = <1>; };'
	put "$(device_dir)/bank" 1
	glassctl text Back
	expect_glass 'Back        '
}

test_s4544a()
{
	local picture

	board s4544a
	expect_status 0 '128x33 dots, the last row for icons node /dev/fb0' list
	glassctl icon 1,3-4 on
	glassctl text $'TL\n\n\n_'
	expect_dots 0 1111101
	expect_dots 6 00100011111
	expect_dots 31 11111
	expect_dots 32 01011
	expect_status 0 '^0,2,5-127 off 1,3-4 on$' icon
	expect_status 1 'cannot blink' icon 1 blink

	# What the model prints is a PBM, and comes back dot for dot.
	look
	picture=$REPLY
	check_saved_text
	echo 1 >/sys/class/graphics/fb0/blank
	glassctl image - <<<"$picture"
	look
	expect_eq "$REPLY" "$picture" "the picture"
	check_off
	check_contrast 15
}

# The modules and their libraries, as built for the Pi
test_libraries()
{
	board s4544a
	glassctl text 一
	expect_dots 7 '1{15}'
	base64 -d >a.gif <<<R0lGODlhAQABAIAAAAAAAP///ywAAAAAAQABAAACAkQBADs=
	glassctl image a.gif
	expect_dots 0 '0{48}1{32}'
}

# check_off: the display goes dark, takes changes, and shows them when it is on again.
check_off()
{
	local before

	glassctl text 1
	look
	before=$REPLY
	glassctl text 2
	glassctl off
	glassctl text 1
	expect_state showing 0
	glassctl on
	look
	expect_eq "$REPLY" "$before" "the glass"
}

# expect_light hi|lo
expect_light()
{
	expect_match "$(</sys/kernel/debug/gpio)" "\|light +\) out $1" 'the GPIOs'
}

check_backlight()
{
	glassctl backlight off
	glassctl text x
	expect_light lo
	expect_status 0 '^0$' backlight
	glassctl backlight on
	expect_light hi
}

test_sharing_a_character_display()
{
	local pid

	board s4562a '&{/} { light: light { compatible = "gpio-backlight"; gpios = <&gpio 18 0>; }; };
		&s4562a { backlight = <&light>; };'
	mkfifo pipe
	glassctl text --row 2 --follow <pipe &
	pid=$!
	{
		printf '10%%\r50%%\r100%%\n' >&4
		glassctl text --row 1 --align right Кино
		glassctl text --row 4 --scroll --speed 50 --count 1 192.168.100.200
	} 3>/dev/lcd 4>pipe
	wait $pid
	expect_glass '        Kino' '100%        ' '            ' '192.168.100.'

	# 12 of 60 columns: two cells, and two columns of the third
	glassctl bar --row 3 20
	look
	expect_match "$REPLY" $'\n(₀|₁|₂|₃|₄|₅|₆|₇){3} {9}\n'
	sim_ask state
	expect_match "$REPLY" 'glyph. 1f ?1f ?1f'
	expect_match "$REPLY" 'glyph. 18 ?18 ?18'
	check_backlight
	check_off
}

test_png_on_other_glass()
{
	board s4544a '&s4544a { sii,width = <32>; sii,height = <17>; rotation = <180>; sii,invert; };'
	expect_status 0 '32x17 dots, the first row for icons' list
	glassctl clear
	glassctl icon 31 on

	# 2x1 pixels: black, then white
	base64 -d >a.png <<<'iVBORw0KGgoAAAANSUhEUgAAAAIAAAABAQAAAADcWUInAAAACklEQVQImWNwAAAAQgBBlek0OAAAAABJRU5ErkJggg=='
	glassctl image a.png
	expect_dots 0 '0{31}1'
	expect_dots 1 '1{16}'
	expect_dots 16 '1{16}'
}

# check_segments ONE ALARM: the segments of a 1 in the first digit, and of the icon.
check_segments()
{
	local keys

	expect_status 0 'field main: 6 digits of 7 segments /sys/class/segment-display/main/message field text: 8 digits of 14 .* icons alarm battery mute play keys /dev/input/event[0-9]+ KEY_1 .* KEY_STOPCD$' list
	glassctl text 1
	# shellcheck disable=SC2086
	expect_glass $1

	glassctl text $'12:34\nété à\nParis'
	glassctl text --field main 5
	expect_eq "$(</sys/class/segment-display/text/message)" 'ete a Paris '
	expect_eq "$(</sys/class/segment-display/main/message)" 5
	expect_status 1 'no field "x", only: main, text' text --field x 1
	expect_status 0 'only part of the text fits in field text' text --field text "$(seq 999)"

	glassctl icon play blink
	glassctl clear
	glassctl icon alarm on
	sleep 2
	expect_glass "$2"
	check_saved_text

	# The points stand in for the colons. With one digit more, it scrolls.
	glassctl text --field text 1:22:33:44
	expect_eq "$(</sys/class/segment-display/text/state)" fits
	glassctl text --field text 11:22:33:44:5
	expect_eq "$(</sys/class/segment-display/text/message)" '11:22:33:44:5 '

	# Every upright line of the first digit, and the left ones of the second
	glassctl bar --field text 17
	look
	expect_eq "$(wc -w <<<"$REPLY")" 8 "the segments of the bar"
	glassctl clear

	glassctl keys --count 2 >keys.txt &
	keys=$!
	sleep 1
	sim key 3 5 1
	sleep 1
	sim key 3 5 0
	wait $keys
	expect_eq "$(<keys.txt)" $'press KEY_ENTER KS3 KI5\nrelease KEY_ENTER KS3 KI5'
}

test_bu97520()
{
	board bu97520
	check_segments 'S7.COM2 S7.COM3' S19.COM3
	expect_status 1 'has no contrast control' contrast 1
}

test_bu91530()
{
	board bu91530
	check_segments 'S10.COM2 S10.COM3' S20.COM1
	check_contrast 11
}

test_choosing_a_display()
{
	board s4562a '&spidev1 { status = "disabled"; };
		&spi0 { #address-cells = <1>; #size-cells = <0>;
			display@1 { compatible = "sii,s4544a"; reg = <1>; dc-gpios = <&gpio 24 0>; }; };'
	expect_status 2 'choose a display with -d: spi0.0 .s4562a., spi0.1 .s4544a.' text x
	expect_status 0 '^\[ \{ "name": "spi0.0", .* \}, \{ "name": "spi0.1", .* \} \]$' list --json

	ln -s /dev/fb0 /tmp/stable-name
	expect_status 0 '^spi0.1: [^:]*$' list -d /tmp/stable-name
	expect_status 0 '^spi0.0: [^:]*$' list -d S-4562A
	glassctl -d spi0.0 text one
	glassctl image - <<<'P1 1 1 1'
	look s4562a
	expect_match "$REPLY" '^one  '
	look s4544a
	expect_match "${REPLY// /}" $'\n0{48}1{32}0{48}\n'
}
