# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
# put: tools/testing/selftests/segment/segment.bash Documentation/bu97520.rst
# put: Documentation/bu91530.rst
#
# Each row of "Not confirmed on hardware" in bu97520.rst and bu91530.rst, on a chip
# for which the guess is wrong. Layouts use the numbers of the binding's header.

# shellcheck source=tools/testing/selftests/guesses/ccb.bash
. ./ccb.bash

BUILT_IN='1 72 0 5 3 3 4 3 5 1 6 1 7 1 8 3 9 1 10 1 11 3 2 2 1 84 12 6 13 4 2 2
	1 60 0 10 15 8 16 8 17 8 2 2 1 60 0 10 18 8 19 8 20 8 2 2'
KEYS="rohm,key-rows = <6>; $INTERRUPT"

# true_layout LAYOUT PROPERTIES, and mended_layout likewise
true_layout()
{
	wired rohm,bu97520 "lab,rohm,frame-layout = <$1>; $2"
}

mended_layout()
{
	true_layout "$1" "$2 rohm,frame-layout = <$1>;"
}

test_bu97520_control_fields()
{
	local layout=${BUILT_IN/8 3 9 1 10 1 11 3/11 3 10 1 9 1 8 3}

	true_layout "$layout" ''
	pattern all
	expect_glass
	expect_remedy 'nothing lights.*figure 7' rohm,frame-layout
	mended_layout "$layout" ''
	expect_all_lit
}

# quarter_duty: runs the pattern, and leaves P1's duty in 256ths during it in $REPLY.
quarter_duty()
{
	{
		sleep 1.5
		sim_value state out1_duty
		echo "$REPLY" >/tmp/duty
	} &
	pattern outputs
	wait
	REPLY=$(</tmp/duty)
}

test_bu97520_output_fields()
{
	local layout=${BUILT_IN/15 8 16 8 17 8/17 8 16 8 15 8}

	true_layout "$layout" 'rohm,outputs = <1>;'
	quarter_duty
	expect_eq "$REPLY" 1 "the duty"
	expect_remedy 'an output has the wrong level, period or duty' rohm,frame-layout
	mended_layout "$layout" 'rohm,outputs = <1>;'
	quarter_duty
	expect_eq "$REPLY" 64 "the duty"
}

test_bu97520_bit_order()
{
	local layout=${BUILT_IN/3 3 4 3/3 3 0x104 3}

	true_layout "$layout" 'rohm,outputs = <1>;'
	pattern all
	expect_states out4_mode=pwm
	expect_match "$(sim glass)" '^S5.COM1' "the first lit segment"
	expect_remedy 'some segments stay unlit' BU9XXX_REVERSED
	mended_layout "$layout" 'rohm,outputs = <1>;'
	expect_all_lit
}

test_bu97520_three_commons()
{
	local layout='1 72 0 5 3 3 4 3 5 1 6 1 7 1 8 3 9 1 10 1 11 3 2 2 1 82 0 2 12 6 13 4 2 2
		1 30 0 40 15 8 16 8 17 8 2 2 1 23 0 47 18 8 19 8 20 8 2 2'

	true_layout "$layout" 'rohm,duty = <3>;'
	pattern commons
	expect_match "$(sim glass)" $'^S1.COM3\n.*\nS53.COM1\n' "the step for COM3"
	expect_remedy 'at 1/3 duty, segments from s25 up.*figure 9' rohm,frame-layout
	mended_layout "$layout" 'rohm,duty = <3>;'
	pattern commons
	expect_eq "$(sim glass)" "$(grep COM3 $CHIP/available_segments)" "the step for COM3"
}

# read_address PART PROPERTIES ADDRESS SETTING
read_address()
{
	wired "$1" "$KEYS $2 lab,rohm,read-address = <$3>;"
	expect_all_lit
	try_key 2 3
	expect_eq "$events" ''
	expect_remedy 'the display works, but no key does' "$4"
	wired "$1" "$KEYS $2 lab,rohm,read-address = <$3>;" "rohm,read-address = <$3>;"
	expect_key 2 3
}

test_bu97520_address_order()
{
	read_address rohm,bu97520 '' 0xc2 read-address=0xc2
}

# key_alignment PART PROPERTIES
key_alignment()
{
	wired "$1" "$KEYS $2 lab,key-lead-bits = <0 0>;"
	try_key 2 3
	expect_match "$events" 'press KS2 KI2'
	expect_remedy "each key has its neighbour's pins" mode3
	wired "$1" "$KEYS $2 lab,key-lead-bits = <0 0>;" 'spi-cpol; spi-cpha;'
	expect_key 2 3
}

test_bu97520_key_alignment()
{
	key_alignment rohm,bu97520 ''
}

# The placeholder's properties, without the compatible
PLACEHOLDER=$(bu91530 "${LAYOUT_152[@]}")
PLACEHOLDER=${PLACEHOLDER#*;}

test_bu91530_layout()
{
	local layout='rohm,frame-layout = <1 170 3 3 4 4 5 1 6 1 7 2 8 4 9 1 10 1 11 3 2 2
		1 173 12 9 13 4 14 4 2 2
		1 102 0 16 15 8 16 8 17 8 18 8 19 8 20 8 21 8 22 8 23 8 2 2>;'

	wired rohm,bu91530 "$PLACEHOLDER lab,$layout"
	pattern all
	expect_glass
	expect_remedy 'nothing lights, or the glass shows nonsense' rohm,frame-layout
	wired rohm,bu91530 "rohm,duty = <5>; lab,$layout" "$layout"
	expect_all_lit
}

test_bu91530_address_order()
{
	local truth="$PLACEHOLDER $KEYS lab,rohm,write-address = <0xa2>;
		lab,rohm,read-address = <0xc2>;"

	wired rohm,bu91530 "$truth"
	pattern all
	expect_glass
	expect_remedy 'nothing lights, although the layout is right' \
		write-address=0xa2 read-address=0xc2
	wired rohm,bu91530 "$truth" 'rohm,write-address = <0xa2>; rohm,read-address = <0xc2>;'
	expect_all_lit
	expect_key 2 3
}

test_bu91530_read_address()
{
	read_address rohm,bu91530 "$PLACEHOLDER" 0x46 read-address
	expect_match "$said" 'Serial Data Output'
}

test_bu91530_key_alignment()
{
	key_alignment rohm,bu91530 "$PLACEHOLDER"
}

test_bu91530_scan_time()
{
	scan_time rohm,bu91530 \
		"$PLACEHOLDER rohm,key-rows = <6>; lab,rohm,key-scan-clocks = <50000>;" \
		'rohm,key-scan-clocks = <50000>;'
}
