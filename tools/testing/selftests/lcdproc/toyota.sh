# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2119,SC2154
# kernel: stock
# board: pi5
# overlays: toyota-86120-08010,autorepeat
# guest: lcdproc
#
# A car radio's faceplate as the front of a player, on a Pi 5.

# shellcheck source=tools/testing/selftests/lcdproc/lcdd.bash
. ./lcdd.bash

test_title()
{
	local glass

	put /sys/class/segment-display/main/message Bjork
	look
	glass=${REPLY%$'\n'}
	expect_match "$glass" COM
	put /sys/class/segment-display/main/message ' '

	serve
	show 'scroller 1 1 7 1 m 1 Björk'
	expect_glass "$glass"
}

test_held_key_repeats()
{
	serve
	show 'string 1 1 87.9'
	ask 'client_add_key CHANNELUP'
	hold 6 3 1.5
	expect_match "${keys[*]}" '^CHANNELUP( CHANNELUP){20,}$' "the keys of a long press"
	hold 6 3 0.1
	expect_eq "${keys[*]}" CHANNELUP "the keys of a short press"
}
