# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# packages: strace
#
# Rows, alignment, streams, marquees, bars and switches, on mock displays.

# shellcheck source=tools/testing/selftests/glassctl/mock.bash
. "$TOP/tools/testing/selftests/glassctl/mock.bash"

# writes ARGUMENT...: prints each write to a character display, as ROW=TEXT| for each row in it.
writes()
{
	strace -qq -s 999 -e trace=write -P dev/ttyLCD0 -o trace glassctl "$@" 2>stderr ||
		fail "$(<stderr)"
	sed -E 's/^write\([0-9]+, "//; s/", [0-9]+\).*//; s/\\33\[\?25l//; s/\\33\[!p\\f/clear/
		s/\\33\[([0-9]);1H/|\1=/g; s/$/|/' trace
}

# mock_rows ROWS COLUMNS [COMPATIBLE]
mock_rows()
{
	mock_machine
	mock_characters "$@"
	mock_terminal
}

test_row_and_align_on_characters()
{
	mock_rows 4 6
	expect_eq "$(writes text $'a\nbc')" 'clear|1=a|2=bc|'
	expect_eq "$(writes text --row 3 ab)" '|3=ab    |'
	expect_eq "$(writes text --row 4 --align right ab)" '|4=    ab|'
	expect_eq "$(writes text --align center ab cdefg h)" 'clear|1=  ab|2=cdefg|3=  h|'
	expect_eq "$(writes text --row 1 '')" '|1=      |'
	expect_eq "$(writes text --row 1 too long)" '|1=too lo|'
	expect_match "$(<stderr)" 'fits in 1 row of 6 characters; --scroll'
	expect_silence cat dev/lcd
}

test_older_modules_get_dev_lcd()
{
	mock_machine
	mock_characters 2 6
	glassctl text --row 2 ab
	expect_eq "$(<dev/lcd)" $'\e[Lc\e[Lb\e[Lx0y1;ab    '
	glassctl bar --row 1 50
	expect_eq "$(<dev/lcd)" $'\e[Lc\e[Lb\e[Lx0y0;■■■   '
	expect_status 1 'too old to switch it' off
	expect_error 'dev/lcd: Device or resource busy .another program' \
		strace -qq -o trace -P ./dev/lcd -e inject=openat:error=EBUSY glassctl text x
}

test_second_display_has_only_its_terminal()
{
	mock_rows 1 4
	expect_status 0 'node ./dev/lcd terminal ./dev/ttyLCD0' -d ttyLCD0 list
	rm "$device/charlcd"
	expect_status 0 'node ./dev/ttyLCD0' list
	expect_status 1 'no display called "lcd"' -d lcd text x
}

test_row_and_align_on_dots()
{
	mock_machine
	mock_dots 20 17
	touch "$node/sii,icon-row-top"
	glassctl icon 0 on
	glassctl text $'T\nLLL'
	glassctl text --row 2 --align right T
	expect_eq "$(dots | sed -n '1,2p;10p;16p' | xargs)" \
		'#................... #####............... ...............##### .................#..'
	glassctl text --align center T
	expect_eq "$(dots | sed -n '2p;10p' | xargs)" '.......#####........ ....................'
	expect_status 2 'from 1 to 1, not "2"' text --size 16 --row 2 T

	# Another program may be writing the other rows.
	strace -qq -e trace=read,write,lseek -P dev/fb0 -o trace glassctl text --row 2 T 2>/dev/null
	expect_match "$(xargs <trace)" '^lseek\(3, 720, SEEK_SET\) = 720 write\([^=]*= 640$'
}

test_row_and_align_on_segments()
{
	local main

	mock_machine
	mock_segments 4
	mock_field main 7 8. 8. 8. 8. 8. 8.
	main=$field
	mock_field text 14 8 8 8 8
	glassctl text $'1\n2'
	glassctl text --row 2 --align right ab
	expect_eq "$(cat {"$main","$field"}/{message,align} | xargs)" '1 ab right'
	glassctl text --row 1 --align center 1.5
	expect_eq "$(<"$main/message")/$(<"$main/align")" '  1.5/left'
}

test_follow_shows_each_line_as_it_comes()
{
	local pid

	mock_rows 2 6
	mkfifo pipe
	glassctl text --follow <pipe 2>stderr &
	pid=$!
	exec 3>pipe
	echo one >&3
	wait_for_text dev/ttyLCD0 '1Hone'
	printf '10%%\r' >&3
	wait_for_text dev/ttyLCD0 '1Hone  .*2;1H10%   '
	# A character and an escape sequence are split between writes.
	printf '5\xc2' >&3
	wait_for_text dev/ttyLCD0 '2;1H5     '
	printf '\xb0\e[3' >&3
	wait_for_text dev/ttyLCD0 '2;1H5°    '
	printf '2mC\r\nlast' >&3
	wait_for_text dev/ttyLCD0 '1;1H5°C   .*2;1Hlast  '
	exec 3>&-
	wait $pid
	expect_silence cat stderr
}

test_follow()
{
	local encoding

	mock_rows 3 6
	printf '10%%\r50%%\r100%%\n' >input
	expect_eq "$(writes text --follow <input | tail -n 1)" '|1=100%  |2=      |3=      |'
	printf 'longer\rab\r\n' >input
	expect_eq "$(writes text --follow --row 2 <input | tail -n 1)" '|2=ab    |'
	expect_silence writes text --follow </dev/null

	for encoding in UTF-8 UTF-16LE UTF-32BE; do
		printf '\xef\xbb\xbf1\r\n2\r\n\r\nКино rocks\r\n' | iconv -f UTF-8 -t $encoding >input
		expect_eq "$(writes text --follow <input | head -n 1)" 'clear|1=|2=Kino|3=rocks|'
	done

	mock_machine
	mock_segments 4
	mock_field text 7 8 8
	mock_field main 7 8 8
	seq 12 | glassctl text --follow
	expect_eq "$(<"$field/message")/$(<"${field/main/text}/message")" 12/
}

# leaked LINE CHUNKS OPTION...: the bytes still allocated after so many reads of 64 KiB
leaked()
{
	yes "$1" | head -c $(($2 * 65536)) >input || true
	ASAN_OPTIONS=atexit=1:print_stats=1:detect_leaks=0 glassctl text --follow "${@:3}" <input 2>&1 |
		sed -En 's/^Stats: .* (malloced|freed) .*by ([0-9]+) calls/\2/p' | sed '2s/^/-/; 3,$d' |
		xargs | awk '{ print $1 + $2 }'
}

# expect_constant_memory LINE OPTION...
expect_constant_memory()
{
	local few

	few=$(leaked "$1" 3 "${@:2}")
	expect_at_most 1 "$few" "the allocations that ASan counts"
	expect_at_most "$(leaked "$1" 30 "${@:2}")" "$few" "the allocations after a longer stream"
}

test_endless_stream_takes_constant_memory()
{
	# With its newline, 64 bytes
	local line='Кино ありがとう 12:34 and some more words to wrap.....'

	mock_rows 4 12
	expect_constant_memory "$line"
	head -c 9999999 /dev/zero | tr '\0' x | expect_status 0 'limit of 4096 bytes' text --follow

	mock_machine
	mock_dots 128 33
	expect_constant_memory "$line"

	mock_machine
	mock_segments 4
	mock_field main 7 8 8: 8 8
	expect_constant_memory "$line" --align center
}

test_scroll_on_characters()
{
	mock_rows 2 4
	expect_eq "$(writes text --scroll --speed 100 --count 1 $'me\n10.0.1' | uniq)" "\
clear|1=me|2=10.0|
|2=0.0.|
|2=.0.1|
|2=0.1 |
|2=.1  |
|2=1   |
|2=   1|
|2=  10|
|2= 10.|
|2=10.0|"
	expect_eq "$(writes text --scroll --count 1 fits)" 'clear|1=fits|'
	expect_match "$(writes text --scroll --speed 100 --count 1 --row 1 $'abc\nde')" '1=c de'
	expect_match "$(echo 123456 | writes text --follow --scroll --speed 100 --count 1)" '1=3456'
}

test_scroll_goes_dot_by_dot()
{
	mock_machine
	mock_dots 8 8
	strace -qq -e trace=write -e write=3 -o trace glassctl text --scroll --speed 100 --count 1 TT
	# The top row of the first four dots
	expect_eq "$(sed -En 's/^ \| 00000 +(([0-9a-f]{2} +){16}).*/\1/p' trace | tr -d ' ' |
		sed 's/00000000/./g; s/ffffffff/#/g' | head -n 12 | xargs)" \
		'#### #### ###. ##.# #.## .### #### #### ###. ##.. #... ....'
}

# stop PID: it ends by SIGTERM, and had not ended before.
stop()
{
	local status=0

	kill "$1"
	wait "$1" || status=$?
	expect_eq $status 143 "the status"
}

test_scroll_runs_until_stopped()
{
	local pid

	mock_rows 1 4
	glassctl text --scroll --speed 10 abcdefgh &
	pid=$!
	wait_for_text dev/ttyLCD0 Hcdef
	stop $pid
	expect_match "$(<dev/ttyLCD0)" Habcd

	# Input that never pauses must not keep the signal out.
	: >stderr
	glassctl text --follow --scroll </dev/zero 2>stderr &
	pid=$!
	wait_for_text stderr limit
	stop $pid

	mock_machine
	mock_segments 4
	mock_field main 7 8 8. 8 8
	glassctl text --scroll --speed 5 12.3456 &
	pid=$!
	wait_for_text "$field/message" '^12.3456 $'
	expect_eq "$(<"$field/scroll_step_ms")" 200
	stop $pid
	expect_eq "$(<"$field/message")/$(<"$field/scroll_step_ms")" 12.34/500
}

# bar_cells ARGUMENT...: what the bar writes to the terminal's first row.
bar_cells()
{
	: >dev/ttyLCD0
	glassctl bar --row 1 "$@"
	sed 's/.*1H//' dev/ttyLCD0
}

test_bar_on_characters()
{
	local wrong

	mock_rows 2 4
	expect_eq "$(bar_cells 55)" '■■  '
	echo ▏▎▍▌▋▊▉█■ >"$device/characters"
	expect_eq "$(bar_cells 0)/$(bar_cells 0.1)/$(bar_cells 10)/$(bar_cells ' 40%')" \
		'    /▎   /▍   /█▋  '
	expect_eq "$(bar_cells 45,5)/$(bar_cells 99.9)/$(bar_cells 100)" '█▊  /███▊/████'
	expect_eq "$(bar_cells $'\xef\xbb\xbf50\r')" '██  '
	echo raw >"$device/charset"
	expect_eq "$(writes bar 50)" 'clear|1=##  |2=##  |'
	for wrong in 101 -1 half '' nan 0x10 '5 5'; do
		expect_status 2 'percentage from 0 to 100' bar -- "$wrong"
	done
}

test_bar_on_dots()
{
	mock_machine
	mock_dots 10 17
	glassctl icon 9 on
	glassctl bar 30
	expect_eq "$(dots | uniq -c | xargs)" '16 ###....... 1 .........#'
	glassctl bar --row 2 74
	expect_eq "$(dots | uniq -c | xargs)" '8 ###....... 7 #######... 1 .......... 1 .........#'
}

test_bar_on_segments()
{
	mock_machine
	mock_segments 4
	# The half digit has one upright line, so there are five.
	mock_field main 7 1 8 8
	glassctl bar 80
	expect_eq "$(cat -v "$field/message")" '^T^U^Q'
	expect_eq "$(od -An -tx1 -j 16 -N 9 "$field/map_seg7")" ' 01 30 00 30 06 36 06 36 01'
}

test_power_and_backlight()
{
	local light=sys/class/backlight/light power

	mock_machine
	mock_dots 16 16
	power=$device/lcd/spi0.0/lcd_power
	mkdir -p "${power%/*}" sys/class/backlight/{hdmi,light}/device/of_node
	touch "$power"
	glassctl off
	expect_eq "$(<"$power")" 4
	glassctl on
	expect_eq "$(<"$power")" 0

	expect_status 1 'has no backlight in its overlay' backlight on
	mock_cell "$node/backlight" 7
	mock_cell $light/device/of_node/phandle 7
	echo 255 >$light/max_brightness
	echo 0 >$light/brightness
	glassctl backlight on
	expect_eq "$(<$light/brightness)" 255
	glassctl backlight 40%
	glassctl backlight on
	expect_eq "$(<$light/brightness)" 102
	expect_status 0 '^40$' backlight
	glassctl backlight off
	expect_status 0 '^0$' backlight
	expect_status 2 'on, off or from 0 to 100, not "101"' backlight 101
}
