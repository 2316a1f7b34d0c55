# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# cpus: 2
#
# /dev/ttyLCDn as a device. KUnit covers what each sequence does.

# shellcheck source=tools/testing/selftests/character/text.bash
. ./text.bash

# two_rows CHIP [PART]...: a new board, whose /dev/lcd has not been opened.
two_rows()
{
	board "$1" "$(glass "$1" 2 12)" "${@:2}"
	rows=2 columns=12
}

# one_write TEXT: as "term", in a single write(). bash makes one for each line.
one_write()
{
	printf '%b' "$1" >/tmp/text
	cat /tmp/text >$TTY
}

check_text()
{
	expect_eq "$(stty -F $TTY size)" '2 12'
	expect_eq "$({ stty rows 25 && stty size; } <$TTY)" '2 12'
	term 'one\r\ntwo\r\n'
	expect_rows one two
	term '\e[32mOK\e[0m eth0\n'
	expect_rows two 'OK eth0'
	term '\fa\tb\bc wraps'
	expect_rows 'a       c wr' aps
}

# If a piece of the write reached the chip, the clear would cost bytes.
check_atomic()
{
	local screen='\e[H\e[JTime\t12:0\r\nTemp\t21.5'

	term "$screen"
	expect_bytes 0 one_write "$screen"
	stty -F $TTY -opost
	expect_bytes 0 one_write "$screen"
	expect_bytes 2 one_write "${screen/:0/:1}"
	stty -F $TTY opost
}

rewrite_row()
{
	local i

	for ((i = 0; i < 200; i++)); do
		term "\e[$1;1H\e[K$2\t$2\r"
	done
}

two_writers()
{
	rewrite_row 1 AAAA &
	rewrite_row 2 bbbb
	wait $!
}

check_two_writers()
{
	term '\fAAAA\tAAAA\nbbbb\tbbbb'
	expect_bytes 0 two_writers
	expect_rows 'AAAA    AAAA' 'bbbb    bbbb'
}

check_junk()
{
	local bytes=${SOAK:+2000000}

	lcd-flood terminal 1 "${bytes:-20000}"
	term '\ecStill here'
	expect_rows 'Still here'
}

test_s4562a()
{
	two_rows s4562a
	check_text
	expect_states cursor_on=0
	term '\e[?25h\e[2;0;10;31;31;14;4;0;0z\xef\x80\x82'
	expect_rows 'a       c wr' aps₂
	expect_states cursor_on=1 cursor_row=1 cursor_column=4 glyph2=000a1f1f0e040000
	term '\e[?25l'

	check_atomic
	check_two_writers
	check_junk
}

test_msm9000b()
{
	two_rows msm9000b
	check_text
	check_atomic

	# The bus needs 8 ms for this, so tcdrain() must have waited.
	lcd-flood drain $'\fABCDEFGHIJKLMNOPQRSTUVWX' >/tmp/drained
	expect_eq "$(</tmp/drained)" $'ABCDEFGHIJKL\nMNOPQRSTUVWX' 'the glass after tcdrain()'
}

# stty drains too, and the tty core locks its tty's writers out meanwhile.
test_write_does_not_wait_for_a_drain()
{
	two_rows msm9000b '&msm9000b { oki,oscillator-startup-ms = <5000>; };'
	lcd '\e[Ld'
	expect_states standby=1
	lcd-flood drain $'\e[!p\fA' >/tmp/drained &
	sleep 1
	stty -F $TTY 9600 &
	sleep 1

	term B
	sim_value state showing
	expect_eq "$REPLY" 0 'whether the glass woke before write() returned'
	wait
	expect_rows AB
}

test_shared_with_dev_lcd()
{
	two_rows s4562a "$(switches s4562a)"
	term 'Hi'
	sleep 5
	expect_backlight hi
	lcd '\e[Lx0y1;there\e[LC'
	expect_rows Hi there
	expect_states cursor_on=1

	term '!\e[?8400l'
	expect_rows 'Hi!' there
	expect_states cursor_on=0
	expect_backlight lo

	term '\n\n'
	lcd '\f\e[Lx5;caf\xe9'
	term 'Top\e[K'
	expect_rows Top

	lcd '\e[Ld\e[Ln'
	term '\e[!p\nBack'
	expect_rows Top Back
	expect_eq "$(</sys/bus/spi/devices/spi0.0/charlcd)" lcd
}

test_both_chips()
{
	local chip dir node

	board s4562a msm9000b-parallel '&msm9000b { dc-gpios = <&gpio 4 0>; };'
	expect_silence kernel_log
	lcd '\f'
	for chip in s4562a msm9000b; do
		dir=$(device_dir $chip)
		node=("$dir"/tty/*)
		printf '\f%s' $chip >"/dev/${node[0]##*/}"
	done
	sim settle
	expect_match "$(sim glass s4562a)" '^s4562a '
	expect_match "$(sim glass msm9000b)" '^msm9000b '

	lcd 'LCD'
	sim settle
	expect_match "$(sim glass s4562a)/$(sim glass msm9000b)" '^(LCD62a .*/msm|s45.*/LCD9000b)'
	board
	expect_no_node
}

test_beside_hd44780()
{
	local driver=/sys/bus/spi/drivers/s4562a

	# hd44780 has to bind first. Coming second, it would corrupt the list of misc devices.
	board
	[ ! -d /sys/module/s4562a ] || rmmod s4562a
	modprobe hd44780
	board s4562a hd44780 "$(glass hd44780 2 12)" '&s4562a { dc-gpios = <&gpio 4 0>; };'
	[ ! -e $driver/spi0.0/charlcd ] || fail "the S-4562A claims /dev/lcd"
	lcd '\fTheirs'
	term 'Ours'
	sim settle
	expect_match "$(sim glass hd44780)" '^Theirs '
	expect_match "$(sim glass s4562a)" '^Ours '
	expect_eq "$(grep -c ' lcd$' /proc/misc)" 1 'entries in /proc/misc'
}

test_removal_while_files_come_and_go()
{
	local driver=/sys/bus/spi/drivers/s4562a writers=()

	two_rows s4562a
	# Unlike a redirection to $TTY, one to this node cannot create a plain file.
	cp -a $TTY /dev/copy
	for _ in 1 2; do
		while true; do printf 'Busy\e[' >/dev/copy || true; sleep 0.002; done 2>/dev/null &
		writers+=($!)
	done
	for _ in {1..5}; do
		put $driver/unbind spi0.0
		put $driver/bind spi0.0
		sleep 0.02
	done
	kill "${writers[@]}"
	wait
	rm /dev/copy
	term '\fStill here'
	expect_rows 'Still here'
}

test_removal_hangs_up()
{
	local driver=/sys/bus/spi/drivers/s4562a writer reader

	two_rows s4562a
	exec 3>$TTY
	while printf 'Busy\n' >&3; do sleep 0.01; done 2>/tmp/writer &
	writer=$!
	cat $TTY 2>/dev/null &
	reader=$!
	sleep 0.5
	put $driver/unbind spi0.0
	wait $writer
	sleep 0.5
	[ ! -d /proc/$reader ] || fail "a reader was not woken"
	expect_match "$(</tmp/writer)" 'Input/output error'
	expect_no_node

	put $driver/bind spi0.0
	term 'Back'
	expect_error 'Input/output error' eval 'printf Old >&3'
	expect_rows Back

	rmmod s4562a
	[ ! -d /sys/module/msm9000b ] || rmmod msm9000b
	expect_error lcdtext rmmod lcdtext
	exec 3>&-
	sleep 1
	rmmod lcdtext
}
