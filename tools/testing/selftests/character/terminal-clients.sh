# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
# kernel: stock
# overlays: s4562a
# guest: ncurses-bin ncurses-base procps
#
# Debian's own programs on the terminal

# shellcheck source=tools/testing/selftests/character/text.bash
. ./text.bash

TTY=/dev/ttyLCD0
rows=4 columns=12

check_clear_and_tput()
{
	echo 'Old text' >$TTY
	{
		/usr/bin/clear
		tput cup 2 3
		tput bold
		printf Hello
		tput sgr0
		tput cnorm
	} >$TTY
	expect_rows '' '' '   Hello'
	expect_states cursor_on=1 cursor_row=2 cursor_column=8

	{ tput civis && tput cub 2 && tput el && tput home && tput dl1; } >$TTY
	expect_rows '' '   Hel'
	expect_states cursor_on=0
	expect_eq "$(tput cols <$TTY)" 12
}

# watched ROW...: once watch has run again, the glass shows these.
watched()
{
	printf '%s\n' "$@" >/tmp/watched
	sleep 2
	expect_rows "$@"
}

# The changes make curses scroll, insert and delete, and fill the last cell.
check_watch()
{
	local watch

	: >/tmp/watched
	# watch takes the size from its standard error.
	/usr/bin/watch -t -n 1 cat /tmp/watched &>$TTY &
	watch=$!
	watched 'first line' 'second row' 'and a third' 'then 4th'
	watched 'second row' 'and a third' 'then 4th' 'number five'
	watched 'new on top' 'second row' 'and a third' 'then 4th'
	watched 'new on top' 'a second row' 'a third' 'to last cell'
	kill $watch
	wait $watch || true
}

check_term()
{
	export TERM=$1
	check_clear_and_tput
	check_watch
}

test_linux() { check_term linux; }
test_vt220() { check_term vt220; }
test_xterm() { check_term xterm-256color; }
