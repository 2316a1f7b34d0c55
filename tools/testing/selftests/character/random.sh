# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
#
# Seeded random input: the same screens as the kernel's hd44780, and no harm from rubbish.

# shellcheck source=tools/testing/selftests/character/text.bash
. ./text.bash

# compare CHIP ROWS COLUMNS SEED [PROPERTIES]
compare()
{
	local chip rounds=${SOAK:+1000}

	: "${rounds:=40}"
	for chip in hd44780 "$1"; do
		board "$chip" "$(glass "$chip" "$2" "$3" "${5:-}")"
		lcd-script "${@:1:4}" "$rounds" >"/tmp/$chip.screens"
	done

	expect_eq "$(grep -c '^round' "/tmp/$1.screens")" "$rounds" rounds
	[ "$(sort -u "/tmp/$1.screens" | grep -vc '^round')" -gt $((rounds / 2)) ] ||
		fail "the screens hardly differ from one another"
	diff -U 12 /tmp/hd44780.screens "/tmp/$1.screens" | head -n 60
	cmp /tmp/hd44780.screens "/tmp/$1.screens"
}

test_s4562a_2x12_like_hd44780() { compare s4562a 2 12 1; }
test_s4562a_2x24_like_hd44780() { compare s4562a 2 24 2; }
test_s4562a_4x12_like_hd44780() { compare s4562a 4 12 3; }
test_msm9000b_like_hd44780() { compare msm9000b 2 12 4 'oki,external-clock;'; }

# flood SEED PART...
flood()
{
	local bytes=${SOAK:+1000000}

	display "${@:2}"
	set_file line_length 16
	lcd-flood random "$1" "${bytes:-20000}"
	lcd '\n\e[LI\e[Lc\e[LbStill here'
	sleep 2 # for an MSM9000B's crystal
	expect_rows 'Still here'
	expect_states lit_icons=
	expect_silence kernel_log
}

test_s4562a_survives_rubbish() { flood 5 s4562a; }
test_msm9000b_survives_rubbish() { flood 6 msm9000b; }
test_one_row_survives_rubbish() { flood 7 msm9000b-parallel "$(glass msm9000b 1 12)"; }
