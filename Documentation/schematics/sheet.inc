# SPDX-License-Identifier: GPL-2.0
#
# A sheet with the Pi's header on the left and a chip in the middle. Each macro
# draws one or more rows, at height y, and moves y down.

row = 0.24
pi = 0.85		# the header's right side
west = 2.8		# the chip's sides
east = 4.4
rail = 6.5		# the VDD rail
y = 0

# west_pin(NAME, PAD) and east_pin(NAME, PAD)
define west_pin { $1 ljust at (west + 0.02, y); $2 rjust at (west - 0.02, y + 0.08) }
define east_pin { $1 rjust at (east - 0.02, y); $2 ljust at (east + 0.02, y + 0.08) }
# header_pin(NAME, NUMBER)
define header_pin {
	$1 rjust at (pi - 0.02, y); "$2" ljust at (pi + 0.02, y + 0.08)
	header_end = y
}

# power(NAME, NUMBER, VDD_PAD, GROUND_NUMBER, VSS_PAD, CAPACITOR)
define power {
	header_pin($1, $2); west_pin("VDD", $3); line from (pi, y) to (west, y)
	dot((1.5, y)); supply((1.5, y), "VDD")
	capacitor((1.5, y), (1.5, y - 0.4)); beside($6)
	y -= 0.4
	header_pin("Ground", $4); west_pin("VSS", $5); line from (pi, y) to (west, y)
	dot((1.5, y)); ground((1.5, y))
	y -= 0.4
}

# wire(GPIO, HEADER_PIN, NAME, PAD). A selftest compares these with the overlays.
define wire {
	header_pin("GPIO $1", $2); west_pin($3, $4); line from (pi, y) to (west, y)
	y -= row
}

# optional_wire(GPIO, HEADER_PIN, NAME, PAD)
define optional_wire {
	header_pin("GPIO $1", $2); west_pin($3, $4); line dashed from (pi, y) to (west, y)
	"optional" at (1.7, y + 0.08)
	y -= row
}

# pull_up(LABEL): on the wire above.
define pull_up {
	dot((1.3, y + row)); line from (1.3, y + row) to (1.3, y - 0.08)
	resistor((1.3, y - 0.08), (2.2, y - 0.08)); $1 at M + (0.05, 0.14)
	line thick 1.4 from B + (0, 0.06) down 0.12; "VDD" ljust at B
	y -= row + 0.1
}

# high(NAME, PAD), low(NAME, PAD) and unused(NAME, PAD): straps, and an open pin.
define stub { west_pin($1, $2); line from (west, y) left 0.55; S: Here; y -= row }
define high { stub($1, $2); line thick 1.4 from S + (0, 0.06) down 0.12; "VDD" rjust at S }
define low {
	stub($1, $2)
	for i = 0 to 2 do { line from S + (-0.03 * i, 0.075 - 0.025 * i) down 0.15 - 0.05 * i }
	"ground" rjust at S - (0.06, 0)
}
define unused {
	stub($1, $2)
	line from S + (-0.04, -0.04) to S + (0.04, 0.04)
	line from S + (-0.04, 0.04) to S + (0.04, -0.04)
	"open" rjust at S - (0.04, 0)
}

# Goes on at the top of the chip's right side.
define east_side { west_end = y; y = 0 }

# across(SYMBOL, LABEL, NAME, PAD, NAME, PAD): a part between two pins.
define across {
	east_pin($3, $4); line from (east, y) right 0.6
	$1((east + 0.6, y), (east + 0.6, y - 0.34)); beside($2)
	y -= 0.34
	east_pin($5, $6); line from (east, y) right 0.6
	y -= row
}

# branch(SYMBOL, LABEL, NAME, PAD): a part from a pin to the right edge.
define branch {
	east_pin($3, $4); line from (east, y) right 0.6
	$1((east + 0.6, y), (east + 1.3, y)); line from B to (rail, y)
	$2 ljust at M + (0.11, 0.09)
}
define to_ground { branch($1, $2, $3, $4); ground((rail, y)); y -= 0.3 }
define to_rail { branch($1, $2, $3, $4); dot((rail, y)); rail_end = y; y -= 0.28 }
define begin_rail { y -= 0.3; rail_start = y }
define end_rail { line from (rail, rail_end) to (rail, rail_start); supply((rail, rail_start), "VDD") }

# divider(RESISTOR, TRIMMER): in series, from the pin above to the pin below.
define divider {
	dot((east + 0.5, rail_end))
	resistor((east + 0.5, rail_end), (east + 0.5, rail_end - 0.52)); beside($1)
	trimmer(B, B - (0, 0.4)); beside($2)
	line from B down 0.15; dot(Here)
	y = B.y - 0.15
}

# glass(NAME, PADS)
define glass {
	east_pin($1, $2); arrow thick 2 ht 0.1 wid 0.09 from (east, y) right 1.45
	"to the glass" ljust at Here
	y -= row
}

# finish(TITLE): the outlines, and the legend below them.
define finish {
	y = min(y, west_end)
	box wid east - west ht 0.1 - y with .nw at (west, 0.2); $1 at last box.n + (0, 0.12)
	box wid pi ht 0.35 - header_end with .nw at (0, 0.2); "Pi header" at last box.n + (0, 0.12)
	y -= 0.15
	"* The datasheet's text does not give this value: see the parts list." ljust at (0, y)
	margins(-0.1, rail + 0.3, y - 0.35, 0.5)
	y -= 0.18
}
