# SPDX-License-Identifier: GPL-2.0
# kernel: stock
# overlays: s4562a-parallel
# shellcheck shell=bash
#
# The S-4562A on its parallel bus, on a kernel fast enough to break its timing.

# shellcheck source=tools/testing/selftests/character/text.bash
. ./text.bash

test_timing()
{
	find_display
	exercise
}
