# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
#
# How long the SPI bus stays locked on a Pi 5, as the pins show it.

# Prints the most clocks under one chip select, the most between two, and the shortest
# time in microseconds from a full transfer to the next clock.
measure()
{
	awk -v full="$1" '
	$1 == "$var" { name[$4] = $5 }
	/^#/ { now = substr($0, 2) + 0 }
	/^[01]/ && now {
		edge = name[substr($0, 2)] "=" substr($0, 1, 1)
		if (edge == "gpio11=1") {
			clocks++
			if (ended && (!gap || now - ended < gap))
				gap = now - ended
			ended = 0
		} else if (edge == "gpio8=0") {
			if (selects++ && clocks > between)
				between = clocks
			clocks = 0
		} else if (edge == "gpio8=1") {
			if (selects && clocks > under)
				under = clocks
			if (clocks == full)
				ended = now
			clocks = 0
		}
	}
	END { print under + 0, between + 0, int(gap / 1000) }' out/pins.vcd
}

test_a_frame_in_mode_3_is_cut_into_short_locks()
{
	local under between gap

	echo true >script
	"$TOP/tools/lab/lab" run --board pi5 --out out s4544a,mode3 -- script
	read -r under between gap < <(measure 496)
	note "$under clocks in a transfer, $between before it, and a gap of $gap us"
	expect_eq "$under $between" '496 8' "clocks at 1 MHz, selected and not"
	expect_at_most 100 "$gap" "the gap that is promised, against the shortest"
}
