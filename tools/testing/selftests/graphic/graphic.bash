# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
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

# expect_setting FILE VALUE
expect_setting()
{
	expect_eq "$(<"$DEVICE/$1")" "$2" "$1"
}

unbind()
{
	put $DRIVER/unbind spi0.0
}

# expect_traffic FRAME_BYTES FRAME_TRANSFERS: an address and its run are two transfers.
expect_traffic()
{
	local figures limit

	figures=$(frame traffic)
	note "${figures//$'\n'/ }"
	for limit in same_bytes=0 pixel_bytes=4 hidden_pixel_bytes=4 "frame_bytes=$1" \
		"frame_transfers=$2" scroll_bytes=132 scroll_transfers=3; do
		expect_match "$figures" "(^|[[:space:]])${limit%=*}=([0-9]+)"
		expect_at_most "${BASH_REMATCH[2]}" "${limit#*=}" "${limit%=*}"
	done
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
