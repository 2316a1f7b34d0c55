# SPDX-License-Identifier: GPL-2.0
# kernel: stock
# overlays: msm9000b
# shellcheck shell=bash
#
# The MSM9000B on SPI, on a kernel fast enough to break its timing.

# shellcheck source=tools/testing/selftests/character/text.bash
. ./text.bash

test_timing()
{
	find_display
	exercise
}

test_busy_time_is_slept()
{
	find_display
	expect_mostly_asleep
}
