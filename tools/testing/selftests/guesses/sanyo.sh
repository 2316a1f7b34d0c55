# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# put: tools/testing/selftests/segment/segment.bash
#
# Each row of "Not confirmed on hardware" in sanyo.rst, on a chip for which the
# guess is wrong.

# shellcheck source=tools/testing/selftests/guesses/ccb.bash
. ./ccb.bash

digit()
{
	echo "field-x { digit@0 { reg = <0>; segments = <1 $1 1 2 1 $2 2 $1 2 2 2 $2 3 $1>; }; };"
}

# The pattern shows a 1, whose strokes b and c are on COM2 and COM3 of S1.
test_sanyo_common_order()
{
	wired sanyo,lc75883 'lab,reversed-commons;' "$(digit 1 3)"
	run_pattern digits
	expect_glass S1.COM1 S1.COM2
	expect_advice 'The digits are garbled' 'glassctl map'
	wired sanyo,lc75883 'lab,reversed-commons;' "$(digit 3 1)"
	run_pattern digits
	expect_glass S1.COM2 S1.COM3
}

test_sanyo_bias_bit()
{
	local truth='lab,inverted-dr; lab,sanyo,bias = <3>;'

	wired sanyo,lc75853 "$truth"
	run_pattern all
	expect_state bias 2
	expect_advice 'All segments show faintly' '"bias"'
	wired sanyo,lc75853 "$truth" 'sanyo,bias = <2>;'
	expect_all_lit
	expect_state bias 3
}

test_sanyo_bus_timing()
{
	wired sanyo,lc75883 'lab,max-clock-hz = <100000>;'
	run_pattern all
	expect_glass
	expect_advice 'Nothing lights.' '"speed"'
	wired sanyo,lc75883 'lab,max-clock-hz = <100000>;' 'spi-max-frequency = <50000>;'
	expect_all_lit
}

test_sanyo_scan_time()
{
	scan_time sanyo,lc75883 'lab,sanyo,key-scan-clocks = <4000>;' \
		'sanyo,key-scan-clocks = <4000>;'
}

# S40 is in a later frame on each. The LC75824 gets frame 00 last, the others first.
test_sanyo_single_frames()
{
	local part

	for part in lc75824 lc75853; do
		wired sanyo,$part 'lab,waits-for-frame-00;'
		put $CHIP/segments S40.COM1
		expect_glass
		put $CHIP/refresh 1
		expect_glass S40.COM1

		put $CHIP/refresh_interval_ms 100
		put $CHIP/segments S40.COM2
		watch_for $'^S40.COM2\n$'
		put $CHIP/refresh_interval_ms 0
	done
}
