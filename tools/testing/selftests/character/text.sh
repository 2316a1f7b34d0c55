# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
#
# What the S-4562A and the MSM9000B do alike. Boards are dear, so each case
# takes one chip through a list of checks.

# shellcheck source=tools/testing/selftests/character/text.bash
. ./text.bash

two_rows()
{
	display "$1" "$(glass "$1" 2 12)" "${@:2}"
}

# The S-4562A draws the degree sign in its last glyph.
check_degree_sign()
{
	local text

	for text in '30°C' '30\xb0C' '\xef\xbb\xbf30°C' '30℃' '30ºC' '30˚C'; do
		lcd "\f$text"
		expect_rows "30$1C"
	done

	lcd '\f30\xc2'
	sim settle
	lcd '\xb0C'
	expect_rows "30$1C"
}

check_latin1_before_control_codes()
{
	lcd '\fSt\xc0\nabcd\r\xc0\e[Lk'
	expect_rows StA A
	lcd '\f\xc8\xc8\bx\xc8\e[Ly1;y'
	expect_rows ExE '   y'
	lcd '\f01234567890\xc8\b!\n01234567890Ł!'
	expect_rows '01234567890!' 01234567890L
	lcd '\f01234567890\xc8\e[LkX\n0123456789\xe3\xa1\e[LkX'
	expect_rows 01234567890E '0123456789a!'
	lcd '\f01234567890\xc8\e[Ly1;X\e[Lr\bY'
	expect_rows 01234567890E '           Y'
	lcd '\f01234567890\xc8X\e[Ly1;\bY'
	expect_rows 01234567890E '           Y'
}

check_long_row()
{
	local long

	printf -v long '%070d' 0
	lcd "\f\nSecond\e[H$long"
	expect_rows 000000000000 Second
	expect_states lit_icons= blinking_icons=
}

check_far_cursor()
{
	local place

	lcd '\fOne\nTwo'
	for place in x9999 x0y9999 x0y2 x2147483648y0 x4294967296y0 x0y4294967296; do
		expect_bytes 0 lcd "\e[L$place;lost\b\e[Lk\e[Ll\e[Lr"
	done
	expect_rows One Two
}

check_right_edge()
{
	lcd '\f0123456789AB\b'
	expect_rows 0123456789A
	lcd 'B\e[Ll\e[Llab'
	expect_rows 0123456789ab
}

check_hidden_columns()
{
	local ring=$1 turn

	printf -v turn '%*s' $((ring - 2)) ''
	expect_rejected line_length 11 $((ring + 1)) x
	lcd '\f0123456789ABCDEF\e[LL\e[LL'
	expect_rows 23456789AB
	lcd "${turn// /\\e[LL}"
	expect_rows 0123456789AB

	set_file line_length "$ring"
	expect_file line_length "$ring"
	lcd '\f0123456789ABCDEF\e[LL\e[LL'
	expect_rows 23456789ABCD
	set_file line_length 12
}

check_raw()
{
	expect_file charset utf-8
	expect_rejected charset latin1 ''
	set_file charset raw
	expect_file charset raw
	lcd '\f°\xff\x10'
	expect_states codes0=c2b0ff102020202020202020
	set_file charset utf-8
	lcd '\fł中\x10'
	expect_rows 'l??'
}

check_reinitialise()
{
	lcd '\fOld\nText\e[Ld\e[Ln\e[LR\e[LI\e[Lc\e[LbNew\nRow'
	expect_rows New Row
}

# check_text CHIP DEGREE-SIGN RING
check_text()
{
	two_rows "$1"
	expect_eq "${rows}x$columns" 2x12
	check_degree_sign "$2"
	check_latin1_before_control_codes
	check_long_row
	check_far_cursor
	check_right_edge
	check_hidden_columns "$3"
	check_raw
	check_reinitialise
}

test_s4562a_text() { check_text s4562a ₇ 16; }
test_msm9000b_text() { check_text msm9000b ° 40; }

# Like a writer that is preempted between clearing the screen and filling it
slow_rewrite()
{
	{
		printf '\fTime 12:00:0'
		read -r -t 0.01 <>/tmp/never || true
		printf '\nTemp   21.5C'
	} >/dev/lcd
}

# check_traffic CHIP ALL-NEW ONE-ICON
check_traffic()
{
	local blankings screen='Time 12:00:0\nTemp   21.5C'

	[ -p /tmp/never ] || mkfifo /tmp/never
	two_rows "$1"
	lcd "$screen"
	sim_value state blankings
	blankings=$REPLY
	expect_bytes 0 lcd "\f$screen"
	expect_bytes 0 lcd "\e[H$screen"
	expect_bytes 0 slow_rewrite
	expect_bytes 2 lcd "\f${screen/:00/:01}"
	expect_bytes "$2" lcd '\fABCDEFGHIJKL\nMNOPQRSTUVWX'
	expect_bytes "$3" set_file icons 33

	lcd '\f\e[LCTime 12:00:0\nTemp'
	expect_bytes 0 lcd '\fTime 12:00:0\nTemp'
	expect_bytes_at_most 3 lcd '\fTime 12:01:0\nTemp'
	expect_still 60
	expect_states "blankings=$blankings"
}

test_s4562a_traffic() { check_traffic s4562a 26 4; }
test_msm9000b_traffic() { check_traffic msm9000b 25 2; }

test_input_that_never_pauses()
{
	two_rows s4562a
	lcd 'Steady\nscreen'
	expect_bytes 0 lcd-flood repeat 300 $'\fSteady\nscreen'

	sim stats reset
	lcd-flood repeat 300 $'\e[HMoving' >/tmp/during
	expect_match "$(</tmp/during)" ^Moving 'the glass before the writer stopped'
}

# check_leds CHIP ALARM BATTERY
check_leds()
{
	local alarm=leds/$1::alarm battery=leds/$1::battery

	set_file "$battery/brightness" 1
	expect_states "lit_icons=$3"
	expect_file icons "$3"
	set_file icons "$2"
	expect_file "$battery/brightness" 0
	expect_file "$alarm/brightness" 1

	set_file "$alarm/trigger" timer
	expect_states "lit_icons=$2" "blinking_icons=$2"
	expect_file "$alarm/delay_on" 500
	expect_still 5

	set_file "$alarm/delay_on" 2000
	expect_states blinking_icons=
	count_bytes sleep 5
	[ "$REPLY" -gt 0 ] || fail "the kernel does not blink the icon"

	set_file "$alarm/delay_on" 530
	expect_states "blinking_icons=$2"
	set_file "$alarm/trigger" none
	expect_states lit_icons= blinking_icons=
}

# check_icons CHIP ALARM COUNT
check_icons()
{
	local last=$(($3 - 1))

	two_rows "$1" "&$1 { leds { led@9 { reg = <9>; label = \"on\"; default-state = \"on\"; }; }; };"
	expect_states lit_icons=9
	expect_file "leds/$1:on/brightness" 1

	expect_file num_icons "$3"
	set_file icons all
	set_file icons_blink 1,58
	expect_states "lit_icons=0-$last" blinking_icons=1,58
	expect_file icons_blink 1,58
	expect_rejected icons "$3" 5-2 x -1
	expect_rejected icons_blink "$3"
	set_file icons ''
	set_file icons_blink ''
	check_leds "$1" "$2" "$last"
}

test_s4562a_icons() { check_icons s4562a 31 60; }
test_msm9000b_icons() { check_icons msm9000b 61 120; }

check_display_off()
{
	lcd '\fKept\e[Ld'
	expect_states "$1=1" showing=0
	expect_bytes 0 lcd ' too'

	set_file icons 3
	expect_states "$1=0" icons_only=1 lit_icons=3
	expect_rows
	# The MSM9000B waits 10 s for the icon to blink again, and 1 s for its crystal.
	set_file icons ''
	sleep 11
	expect_states "$1=1"

	lcd '\e[LD'
	sleep 1
	expect_rows 'Kept too'
	set_file icons_only 1
	expect_states "$1=0" icons_only=1
	set_file icons_only 0
	expect_rows 'Kept too'
}

check_backlight()
{
	sleep 5
	expect_backlight lo
	lcd '\e[L*'
	expect_backlight hi
	sleep 5
	expect_backlight lo
	lcd '\e[L+'
	expect_backlight hi
}

check_suspend()
{
	local before blankings

	lcd '\e[LG1010203;\fCafé\nbar\e[LR\e[LB'
	set_file icons 1-3
	set_file icons_blink 2
	set_file contrast 3
	set_file blink_style white
	sim settle
	before=$(seen)
	sim_value state blankings
	blankings=$REPLY

	suspend_for 2
	sim settle
	sim_value state blankings
	[ "$REPLY" -gt "$blankings" ] || fail "the glass stayed on during suspend"
	expect_eq "$(seen)" "$before" 'the chip after resume'
	expect_backlight hi

	lcd '\e[Ld'
	set_file icons ''
	suspend_for 2
	expect_states showing=0
	set_file icons 1-3
	lcd '\e[LD'
	sim settle
	expect_eq "$(seen)" "$before" 'the chip after sleeping through a resume'
}

seen()
{
	sim state | grep -E '^(codes|blink|cursor|glyph[17]|contrast|lit_icons|showing)'
}

# check_power CHIP SLEEP-STATE
check_power()
{
	two_rows "$1" "$(switches "$1")"
	check_backlight
	check_display_off "$2"
	check_suspend
}

test_s4562a_power() { check_power s4562a power_save; }
test_msm9000b_power() { check_power msm9000b standby; }

test_bad_icons_are_refused()
{
	expect_refusal_without_node 'led@3c: reg must be an icon from 0 to 59' s4562a \
		'&s4562a { leds { led@3c { reg = <60>; }; }; };'
	expect_refusal_without_node 'led@[17]: reg repeats icon 7' msm9000b \
		'&msm9000b { leds { led@1 { reg = <7>; }; }; };'
}

# The S-4562A's drawn characters appear as glyphs, from 7 down.
test_s4562a_characters()
{
	two_rows s4562a '&s4562a { linux,charset = "hd44780"; };'
	expect_file charset hd44780
	lcd '21\xdfC \xff'
	expect_rows '21₇C ₆'
	expect_states glyph7=0c12120c00000000 glyph6=1f1f1f1f1f1f1f1f

	set_file charset utf-8
	lcd '\f▶♪▌▄\n12345678901\xe9\e[LkX'
	expect_rows ₇₆₅₄ 12345678901₃
	expect_states glyph7=10181c1e1c181000 glyph6=040605040c1c1800 glyph5=1c1c1c1c1c1c1c1c \
		glyph4=000000001f1f1f1f
	expect_match "$(<"$dir/characters")" '^°äö.*▶.*▟$'

	check_lent_slots
}

check_lent_slots()
{
	local glyph

	for glyph in {0..7}; do
		lcd "\e[LG${glyph}0${glyph}00000000000011;"
	done
	lcd '\f'
	expect_states glyph7=0700000000000011
	lcd '21°C'
	expect_rows 21₇C
	expect_states glyph7=0c12120c00000000
	lcd '\x07'
	expect_rows 21₆C₇
	expect_states glyph6=0c12120c00000000 glyph7=0700000000000011
}

test_msm9000b_characters()
{
	two_rows msm9000b '&msm9000b { linux,charset = "hd44780"; };'
	lcd '21\xdfC \xff\x7e\xf4\xe1'
	expect_states codes0=3231df4320ffe6f788202020

	set_file charset utf-8
	lcd '\fθω█▌▏\n12345678901\xe9\e[LkX'
	expect_states codes0=f2f7ffff7c20202020202020 codes1=31323334353637383930318e
	expect_match "$(<"$dir/characters")" '^£ÄÅ.*¥°▲.*■｡.*ﾟ$'

	expect_refusal_without_node 'linux,charset must be' msm9000b '&msm9000b { linux,charset = "latin1"; };'
}
