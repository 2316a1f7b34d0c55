# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
# overlays: s4562a
#
# What one writer leaves behind does not spoil the next one's text.

# shellcheck source=tools/testing/selftests/character/text.bash
. ./text.bash

rows=4 columns=12

# other COMMAND...: runs it in another process.
other()
{
	("$@")
}

# check_leftover term|lcd BYTES
check_leftover()
{
	$1 "\fx$2"
	sleep 3
	$1 Hello
	expect_rows xHello

	other "$1" "\fy$2"
	$1 Hello
	expect_rows yHello
}

# check_split term|lcd START REST ROW: one program may open the device for each part.
check_split()
{
	$1 "\f$2"
	$1 "$3"
	expect_rows "$4"
}

test_terminal()
{
	local bytes

	for bytes in '\xe2' '\xf0\x9f' '\e' '\e[1;' '\e(' '\e]0;title' '\eP'; do
		check_leftover term "$bytes"
	done
	check_split term 'ab\e[' 1Gc cb
	check_split term '\e(0' lqk +-+
}

test_dev_lcd()
{
	local bytes

	for bytes in '\xe2' '\xf0\x9f' '\e' '\e[L' '\e[Lx1' '\e[0m'; do
		check_leftover lcd "$bytes"
	done
	check_split lcd 'ab\e[L' 'x0;c' cb

	lcd '\fSt\xc0'
	sleep 3
	lcd '\nNext'
	expect_rows StA Next
}

test_late_rest_of_a_character()
{
	local write

	for write in term lcd; do
		other $write '\f\xc5'
		sleep 3
		$write '\x81'
		expect_rows L
	done
}

test_character_set_is_reset()
{
	local bytes

	for bytes in '\016' '\e(0' '\e[8m'; do
		term "\f$bytes"
		sleep 3
		term Hello
		expect_rows Hello
	done
}

test_writes_that_never_pause()
{
	local tick

	term '\e]0;title'
	term '\ftick'
	expect_rows tick

	term '\e]0;title'
	for tick in {1..4}; do
		sleep 0.5
		term "\rtick $tick"
	done
	expect_rows 'tick 4'
}

test_open_files_are_apart()
{
	exec 3>"$TTY" 4>"$TTY"
	printf '\f\e(0\e[1' >&3
	printf one >&4
	sleep 3
	printf ';5Hq' >&3
	expect_rows 'one -'
}

test_shared_file()
{
	local device

	for device in "$TTY" /dev/lcd; do
		{
			printf '\fx'
			other printf '\e['
			sleep 3
			printf Hello
		} >"$device"
		expect_rows xHello
	done
}

test_session_leader_exits()
{
	exec 4>"$TTY"
	busybox setsid bash -c "exec 3<>$TTY; printf '\fOne ' >/dev/tty" &
	wait $!
	sleep 1
	printf two >&4
	expect_rows 'One two'
}

test_settings()
{
	exec 3>"$TTY"
	stty -F "$TTY" 9600 cs7 parenb -onlcr
	printf '\fa\nb' >&3
	expect_rows a ' b'
	exec 3>&-
	expect_eq "$(stty -F "$TTY" speed)" 9600

	term '\f1\r\n2\r\n3\r\n4\r\n'
	expect_rows 1 2 3 4
	stty -F "$TTY" onlcr
}

# The settings that curses makes stay on its file, and other files' settings stay off it.
test_settings_beside_curses()
{
	exec 3<>"$TTY"
	stty -icanon -echo -onlcr <&3
	stty -F "$TTY" 19200
	printf '\fa\nb' >&3
	term '\nc'
	expect_rows a ' b' c
}
