# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
#
# How long the SPI bus stays locked on a Pi 5, as the pins show it.

# measure LEVEL CLOCKS: prints the most clocks under one chip select, which is active at
# LEVEL, the most between two, and the shortest time in microseconds from a transfer of
# CLOCKS to the next clock.
measure()
{
	awk -v select="gpio8=$1" -v full="$2" '
	$1 == "$var" { name[$4] = $5 }
	/^#/ { now = substr($0, 2) + 0 }
	/^[01]/ && now {
		edge = name[substr($0, 2)] "=" substr($0, 1, 1)
		if (edge == "gpio11=1") {
			clocks++
			if (ended && (!gap || now - ended < gap))
				gap = now - ended
			ended = 0
		} else if (edge == select) {
			if (selects++ && clocks > between)
				between = clocks
			clocks = 0
		} else if (edge ~ /^gpio8=/) {
			if (selects && clocks > under)
				under = clocks
			if (clocks == full)
				ended = now
			clocks = 0
		}
	}
	END { print under + 0, between + 0, int(gap / 1000) }' out/pins.vcd
}

# expect_locks OVERLAY LEVEL CLOCKS
expect_locks()
{
	local under between gap

	echo 'for n in 1 2; do echo 1 >/sys/bus/spi/devices/spi0.0/refresh; done' >script
	"$TOP/tools/lab/lab" run --board pi5 --out out "$1" -- script
	read -r under between gap < <(measure "$2" "$3")
	note "$under clocks in a transfer, $between before it, and a gap of $gap us"
	expect_eq "$under $between" "$3 8" "clocks, selected and not"
	expect_at_most 100 "$gap" "the gap that is promised, against the shortest"
}

test_a_frame_in_mode_3_is_cut_into_short_locks() { expect_locks s4544a,mode3 0 496; }
test_ccb_frames_leave_gaps() { expect_locks lc75824 1 64; }
