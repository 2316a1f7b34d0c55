# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2034  # the paths are for the tests
#
# What the graphic tests share in the guest.

DRIVER=/sys/bus/spi/drivers/s4544a
FB=/sys/class/graphics/fb0
DEVICE=$FB/device

# show SEED: writes a random frame, and keeps it as ./picture.
show()
{
	frame random "$1" >picture
	dd if=picture of=/dev/fb0 bs=64k status=none
}

expect_picture()
{
	frame check picture
}

# Leaves the glass in $REPLY, as one string of 0 and 1.
glass_dots()
{
	sim settle
	sim_ask glass
	REPLY=${REPLY#P1$'\n'*$'\n'}
	REPLY=$(tr -cd 01 <<<"$REPLY")
}

# Leaves the number of lit dots in $REPLY.
count_lit()
{
	glass_dots
	REPLY=$(tr -d 0 <<<"$REPLY")
	REPLY=${#REPLY}
}

expect_lit()
{
	count_lit
	expect_eq "$REPLY" "$1" "lit dots"
}

# expect_traffic FRAME_BYTES FRAME_TRANSFERS: the manual's table. An address and its run are two transfers.
# shellcheck disable=SC2154  # the program prints the assignments
expect_traffic()
{
	local figures

	figures=$(frame traffic)
	note "${figures//$'\n'/ }"
	eval "$figures"
	expect_eq "$same_bytes" 0 "the same frame"
	expect_at_most "$pixel_bytes" 4 "one pixel"
	expect_at_most "$hidden_pixel_bytes" 4 "one pixel in a whole frame"
	expect_at_most "$frame_bytes" "$1" "a random frame"
	expect_at_most "$frame_transfers" "$2" "transfers for a random frame"
	expect_at_most "$scroll_bytes" 132 "a scroll"
	expect_at_most "$scroll_transfers" 3 "transfers for a scroll"
}

# bind_console 1|0. fbcon leaks memory if it is bound twice.
bind_console()
{
	local console

	for console in /sys/class/vtconsole/vtcon*; do
		if [[ $(<"$console/name") == *frame* && $(<"$console/bind") != "$1" ]]; then
			put "$console/bind" "$1"
		fi
	done
}

# Whatever the font is, the glass has to show the same as the framebuffer, and
# text that has scrolled has to look as it would have if written there.
expect_readable_console()
{
	local rows direct text='' line

	bind_console 1
	read -r rows _ < <(stty -F /dev/tty1 size)
	[ "$rows" -ge 2 ] || fail "the console has $rows rows"

	for ((line = 10 - rows; line < 10; line++)); do
		text+=$'\r\n'$line
	done
	put /dev/tty1 $'\e[H\e[2J'"${text:2}"
	glass_dots
	direct=$REPLY
	[[ $direct == *1* ]] || fail "the console shows nothing"
	cat /dev/fb0 >picture
	expect_picture

	put /dev/tty1 $'\e[H\e[2J'
	expect_lit 0
	for line in {0..9}; do
		put /dev/tty1 $'\r\n'"$line"
		sim settle
	done
	glass_dots
	expect_eq "$REPLY" "$direct" "the scrolled console"
	bind_console 0
}
