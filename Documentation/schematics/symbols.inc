# SPDX-License-Identifier: GPL-2.0
#
# Electrical symbols. Lengths are in inches.

textht = 0.0825
textoffset = 0.04

define dot { circle rad 0.022 fill 0 at $1 }

# leads(A, B, LENGTH): the wires of a part of that length, half way between two
# points. Leaves its centre in M, a unit vector along it in U and one across in N.
define leads {
	A: $1; B: $2; M: 0.5 between A and B
	span = sqrt((B.x - A.x)^2 + (B.y - A.y)^2)
	U: (B - A) / span; N: (-U.y, U.x)
	line from A to M - U * ($3) / 2
	line from M + U * ($3) / 2 to B
}

# bar(ALONG, HALF_LENGTH): a line across the last part.
define bar { line thick 1.4 from M + U * ($1) + N * ($2) to M + U * ($1) - N * ($2) }

# body(HALF_LENGTH, HALF_WIDTH): a rectangle on the last part.
define body {
	line from M - U * $1 + N * $2 to M + U * $1 + N * $2 \
		then to M + U * $1 - N * $2 then to M - U * $1 - N * $2 \
		then to M - U * $1 + N * $2
}

define resistor { leads($1, $2, 0.24); body(0.12, 0.045) }
define capacitor { leads($1, $2, 0.05); bar(-0.025, 0.075); bar(0.025, 0.075) }
define crystal { leads($1, $2, 0.13); bar(-0.065, 0.07); bar(0.065, 0.07); body(0.035, 0.09) }
define trimmer {
	resistor($1, $2)
	arrow ht 0.06 wid 0.04 from M + U * 0.12 - N * 0.11 to M - U * 0.12 + N * 0.13
}
define led {
	leads($1, $2, 0.14); bar(0.07, 0.08)
	line from M + U * 0.07 to M - U * 0.07 + N * 0.08 then to M - U * 0.07 - N * 0.08 \
		then to M + U * 0.07
	for i = 0 to 1 do {
		arrow ht 0.05 wid 0.035 from M - N * 0.11 + U * (0.07 * i - 0.04) \
			to M - N * 0.21 + U * (0.07 * i + 0.02)
	}
}

# The label of the last part.
define beside { $1 ljust at M + (0.11, 0) }

define ground {
	G: $1
	line from G down 0.08
	for i = 0 to 2 do {
		line from G + (0.025 * i - 0.075, -0.08 - 0.03 * i) right 0.15 - 0.05 * i
	}
}

# supply(POINT, NAME)
define supply {
	line from $1 up 0.1
	line thick 1.4 from $1 + (-0.07, 0.1) right 0.14
	$2 at $1 + (0, 0.21)
}

# mosfet(GATE, SIDE): SIDE is 1 for an N channel, with the drain on top, and -1 for a
# P channel, with the source on top. Leaves the terminals in Drain and Source.
define mosfet {
	Q: $1 + (0.2, 0)
	Drain: Q + (0.2, 0.3 * ($2)); Source: Q + (0.2, -0.3 * ($2))
	line from $1 to Q
	line from Q + (0, 0.12) down 0.24
	for i = -1 to 1 do { line thick 1.4 from Q + (0.05, 0.1 * i + 0.035) down 0.07 }
	line from Q + (0.05, 0.1 * ($2)) right 0.15 then to Drain
	line from Q + (0.05, -0.1 * ($2)) right 0.15
	line from Q + (0.2, 0) to Source
	arrow ht 0.07 wid 0.055 from Q + (0.125 + 0.075 * ($2), 0) to Q + (0.125 - 0.075 * ($2), 0)
	"D" ljust at Q + (0.2, 0.2 * ($2)); "S" ljust at Q + (0.2, -0.2 * ($2))
	M: Q + (0.25, 0)
}

# terminal(NAME, HEADER_PIN, POINT)
define terminal { $1 rjust "header pin $2" rjust at $3 }
# gpio(GPIO, HEADER_PIN, POINT). A selftest compares these with the overlays.
define gpio { terminal("GPIO $1", $2, $3) }

# margins(LEFT, RIGHT, BOTTOM, TOP): dpic does not count text in a drawing's size.
define margins { line invis from ($1, $3) to ($2, $4) }
