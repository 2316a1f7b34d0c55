# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# put: tools/testing/selftests/segment/segment.bash Documentation/sanyo.rst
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
	pattern digits
	expect_glass S1.COM1 S1.COM2
	expect_remedy 'the digits are garbled' 'glassctl map'
	wired sanyo,lc75883 'lab,reversed-commons;' "$(digit 3 1)"
	pattern digits
	expect_glass S1.COM2 S1.COM3
}

test_sanyo_bias_bit()
{
	local truth='lab,inverted-dr; lab,sanyo,bias = <3>;'

	wired sanyo,lc75853 "$truth"
	pattern all
	expect_state bias 2
	expect_remedy 'all segments show faintly' bias
	wired sanyo,lc75853 "$truth" 'sanyo,bias = <2>;'
	expect_all_lit
	expect_state bias 3
}

test_sanyo_bus_timing()
{
	wired sanyo,lc75883 'lab,max-clock-hz = <100000>;'
	pattern all
	expect_glass
	expect_remedy 'nothing lights\.' speed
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
	pattern all
	expect_advice 'some segments change late' refresh refresh_interval_ms
}

test_sanyo_codes()
{
	wired sanyo,lc75853 'sanyo,outputs = <2>; lab,outputs-by-p = <0 1 2 4>;'
	pattern outputs
	expect_states out1_mode=gpo out2_mode=segment
	expect_remedy 'an output stays low'
	board
	sim forgive

	wired sanyo,lc75853 'lab,rows-by-k = <4 5 6 6>;'
	pattern all
	expect_eq "$(sim glass)" "$(grep -v '^S4[12]\.' $CHIP/available_segments)" "the glass"
	expect_advice 'pins are not taken.*report'
}

test_sanyo_key_pins()
{
	wired sanyo,lc75883 'sanyo,key-rows = <6>; lab,ks1-pin = <54>; lab,glass-pins = <1 55>;'
	pattern all
	expect_eq "$(sim glass)" "$(grep -v '^S5[45]\.' $CHIP/available_segments)" "the glass"
	expect_match "$(dmesg)" 'dc-on-glass.*S54'
	expect_remedy 'pins are not taken.*report'
}
