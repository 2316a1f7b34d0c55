# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# kernel: stock
# overlays: s4562a,spi0-1 bu97520
# guest: triggerhappy
# put: Documentation/recipes.rst
#
# The manual's recipes that need no large guest.

# shellcheck source=tools/testing/selftests/recipes/recipes.bash
. ./recipes.bash

# The recipes never end, and are for a board with one display.
start()
{
	stand_in glassctl 'exec /usr/bin/glassctl -d s4562a "$@"'
	timeout 30 sh -c "$(recipe "$1")" &
}

test_clock()
{
	date -s 12:34:50 >/dev/null
	start clock
	watch_for '^12:34:55 ' s4562a
	watch_for '^12:35:00 ' s4562a
}

test_playing()
{
	# shellcheck disable=SC2016
	stand_in mpc '[ $1 != current ] && sleep 20 || echo "Miles Davis - So What"'
	start playing
	watch_for $'\nMiles Davis \n' s4562a
	watch_for $'\n.*So What' s4562a
}

test_key()
{
	stand_in mpc 'echo "$@" >>/tmp/told'
	recipe key >lcd.conf
	thd --user nobody --triggers lcd.conf /dev/input/event* &
	sleep 1
	sim key 5 1 1
	sim key 5 1 0 100
	sleep 1
	expect_eq "$(</tmp/told)" toggle
}
