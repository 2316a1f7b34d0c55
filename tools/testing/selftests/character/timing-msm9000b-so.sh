# SPDX-License-Identifier: GPL-2.0
# kernel: stock
# overlays: msm9000b-so
# shellcheck shell=bash
#
# The MSM9000B's busy flag on SO. On the other kernels, reading it takes as long
# as the chip is busy.

# shellcheck source=tools/testing/selftests/character/text.bash
. ./text.bash

test_timing()
{
	find_display
	exercise
}

test_flag_stuck_low()
{
	find_display
	sim stick 22 0
	exercise
	sim stick 22 -
}
