# SPDX-License-Identifier: GPL-2.0
# kernel: stock
# shellcheck shell=bash
#
# Each chip and bus, on a kernel that is fast enough to break their timing.

# shellcheck source=tools/testing/selftests/character/text.bash
. ./text.bash

# boot: s4562a
test_s4562a_spi()
{
	find_display
	exercise
}

# boot: s4562a-parallel
test_s4562a_6800()
{
	find_display
	exercise
}

# boot: msm9000b
test_msm9000b_spi()
{
	find_display
	exercise
	expect_mostly_asleep
}

# boot: msm9000b-polled
test_msm9000b_8080()
{
	find_display
	exercise
	expect_mostly_asleep
}

# On the other kernels, reading the busy flag on SO takes as long as the chip is busy.
# boot: msm9000b-so
test_msm9000b_so()
{
	find_display
	exercise

	sim stick 22 0
	exercise
	sim stick 22 -
}
