# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
#
# Removal while /dev/lcd is open, and opening it early: charlcd by itself would oops.

# shellcheck source=tools/testing/selftests/character/text.bash
. ./text.bash

# check_removal COMMAND...: removes the S-4562A.
check_removal()
{
	display s4562a "$(switches s4562a)"
	exec 3>/dev/lcd
	printf 'Before\e[L*\xc3' >&3
	"$@"
	printf '\xa9\fAfter é\b\n\e[LI\e[L+\e[LL\e[LG0ff;' >&3
	sleep 5
	printf 'Later' >&3

	exec 3>&-
	sleep 2
	expect_no_node
}

test_unbind()
{
	check_removal put /sys/bus/spi/drivers/s4562a/unbind spi0.0
}

# The remover cannot see /dev/lcd, as in a container or a chroot.
test_unbind_from_a_namespace_without_the_node()
{
	check_removal busybox unshare -m /bin/sh -ec \
		'mount -t tmpfs none /dev; echo spi0.0 >/sys/bus/spi/drivers/s4562a/unbind'
}

test_overlay_removal()
{
	check_removal board
}

unload()
{
	rmmod s4562a
	expect_error 'lcdtext' rmmod lcdtext
}

test_unload()
{
	check_removal unload
	rmmod lcdtext
}

test_closed_node_goes_at_once()
{
	display s4562a
	rmmod s4562a lcdtext
	expect_no_node
	expect_states power_save=1
}

test_next_display_adopts_the_open_file()
{
	display s4562a
	exec 3>/dev/lcd
	printf '\n\n\nLast row\e[LC' >&3
	board msm9000b
	rows=2
	printf 'Adopted é' >&3
	expect_rows 'Adopted é_'

	exec 3>&-
	sleep 2
	lcd '\e[Lc!'
	expect_rows 'Adopted é!'
	board
	expect_no_node
}

test_open_while_the_node_is_being_added()
{
	local driver=/sys/bus/spi/drivers/s4562a

	display s4562a
	put $driver/unbind spi0.0
	lcd-pounce "echo spi0.0 >$driver/bind"
	expect_rows First
}

test_deleted_node()
{
	display s4562a
	rm /dev/lcd
	echo 'Not a device' >/dev/lcd
	board
	expect_eq "$(</dev/lcd)" 'Not a device'
	rm /dev/lcd
	[ ! -e /sys/class/misc/lcd ] || fail "the device is still registered"
}
