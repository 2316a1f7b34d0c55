# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# overlays: bu97520,all-segments bu91530,all-segments,spi0-1,clock-frequency=500000,clock-gpio=5
#
# The parameter that makes the ROHM overlays safe for unknown glass.

# shellcheck source=tools/testing/selftests/segment/segment.bash
. ./segment.bash

test_every_pin_is_a_segment()
{
	expect_eq "$(wc -l <$CHIP/available_segments)" 276
	expect_eq "$(wc -l <${CHIP%0}1/available_segments)" 440 "segments beside the clock input"
	expect_state p 0 bu97520
	expect_state km 7 bu97520
	expect_state p 0 bu91530
	expect_state km 7 bu91530
	expect_state oc 1 bu91530
	expect_silence ls "$FIELDS"
	expect_not_logged 'example board|free-running'
}
