# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# put: Documentation/s4544a.rst
#
# The S-4544A's guesses. Each case gives the lab a chip on which one is wrong.

# shellcheck source=tools/testing/selftests/guesses/advice.bash
. ./advice.bash

WIDE='sii,width = <256>; sii,height = <17>;'

# Leaves the rows of the glass in $seen, and those of the framebuffer in $drawn.
read_rows()
{
	local size

	sim settle
	sim_ask glass
	mapfile -t -s 2 seen <<<"${REPLY%$'\n'}"
	seen=("${seen[@]// /}")
	IFS=, read -ra size </sys/class/graphics/fb0/virtual_size
	mapfile -t drawn < <(od -An -v -tx4 -w$((size[0] * 4)) /dev/fb0 |
		sed 's/ ..000000/0/g; s/ ..ffffff/1/g')
	[[ ${drawn[*]} == *1* ]] || fail "nothing is drawn"
}

# try PATTERN PROPERTIES...
try()
{
	board s4544a "&s4544a { ${*:2} };"
	pattern "$1"
	read_rows
}

expect_right()
{
	expect_eq "${seen[*]}" "${drawn[*]}" "the glass"
}

# fixed PATTERN PROPERTIES...
fixed()
{
	try "$@"
	expect_right
}

# reversed TEXT: leaves it in $REPLY.
reversed()
{
	local i

	REPLY=
	for ((i = ${#1} - 1; i >= 0; i--)); do
		REPLY+=${1:i:1}
	done
}

test_s4544a_bit_order()
{
	local y

	try slope 'lab,sii,d7-on-top;'
	for y in {0..31}; do
		expect_eq "${seen[y]}" "${drawn[y ^ 7]}" "row $y"
	done
	expect_advice 'each band of eight rows is upside down' d7-on-top
	fixed slope 'lab,sii,d7-on-top; sii,d7-on-top;'
}

test_s4544a_scrolling()
{
	try scroll 'lab,wrap-lines = <32>;'
	[ "${seen[*]::32}" != "${drawn[*]::32}" ] || fail "the lines are right"
	try scroll 'lab,icon-row-scrolls;'
	[ "${seen[32]}" != "${drawn[32]}" ] || fail "the icons are right"
	expect_advice 'old lines or rubbish come into view, or the icons move' no-hardware-scroll
	fixed scroll 'lab,wrap-lines = <32>; lab,icon-row-scrolls; sii,no-hardware-scroll;'
}

# Row 7 runs through both F1 and F2.
test_s4544a_left_half()
{
	try frame "$WIDE" 'lab,sii,swap-halves;'
	expect_eq "${seen[7]}" "${drawn[7]:128}${drawn[7]::128}" "row 7"
	expect_advice 'the halves are exchanged' swap-halves
	fixed frame "$WIDE" 'lab,sii,swap-halves; sii,swap-halves;'
}

test_s4544a_direction_of_the_halves()
{
	local second='lab,sii,mirror-second-half;'

	try frame "$WIDE" "$second"
	reversed "${drawn[7]:128}"
	expect_eq "${seen[7]}" "${drawn[7]::128}$REPLY" "row 7"
	expect_advice 'one half is mirrored' mirror-second-half mirror-columns
	fixed frame "$WIDE" "$second" 'sii,mirror-second-half;'

	try frame "$WIDE" "$second" 'lab,sii,mirror-columns;'
	reversed "${drawn[7]::128}"
	expect_eq "${seen[7]}" "$REPLY${drawn[7]:128}" "row 7"
	fixed frame "$WIDE" "$second" 'lab,sii,mirror-columns;' \
		'sii,mirror-second-half; sii,mirror-columns;'
}

test_s4544a_clock_polarity()
{
	try frame 'lab,clock-idles-high;'
	[ "${seen[0]}" != "${drawn[0]}" ] || fail "the frame is there"
	expect_advice 'nothing appears, or rubbish' mode3
	board
	sim forgive
	fixed frame 'lab,clock-idles-high; spi-cpol; spi-cpha;'
}

test_s4544a_status_order()
{
	expect_refusal 'no S-4544A answers' s4544a \
		'&s4544a { lab,status-msb-first; sii,sdo-connected; };'
	fixed wake 'lab,status-msb-first;'
	expect_advice 'the probe says that no s-4544a answers.*leave' sdo
}

test_s4544a_booster()
{
	try wake 'lab,booster-ms = <5000>;'
	[[ ${seen[*]} != *1* ]] || fail "the picture is there at once"
	expect_advice 'the picture fades in.*nothing'
	sleep 5
	read_rows
	expect_right
}
