# SPDX-License-Identifier: GPL-2.0
#
# Turns the guests' figures into tables, and compares them with the project's goals.

BEGIN {
	split("clock console sprite video status", workloads)
	split("s4544a ssd1306 s4562a msm9000b hd44780", chips)
	peer["s4544a"] = "ssd1306"
	peer["s4562a"] = peer["msm9000b"] = "hd44780"

	# The least time for a byte: 8 clocks at 1 MHz, a bus cycle, 10 clocks at 32768 Hz.
	byte_us["s4544a"] = 8
	byte_us["s4562a"] = 1
	byte_us["msm9000b"] = 10 * 1e6 / 32768
}

{
	for (i = 3; i <= NF; i++)
		figure[$1, $2, i - 2] = $i
}

function bytes(chip, work)		{ return figure[chip, work, 1] }
function microseconds(chip, work)	{ return figure[chip, work, 3] }
function instructions(chip, work)	{ return figure[chip, work, 4] }

function goal(text, value, limit)
{
	printf "%-7s%-60s%8.2f (at most %.3g)\n", value <= limit ? "met" : "MISSED", text, value, limit
	missed += value > limit
}

# On a Pi 5 these include the controller's interrupts, and the board's for each byte.
function pi4_goal(text, value, limit)
{
	if (board == "pi4")
		goal(text, value, limit)
	else
		printf "%-7s%-60s%8.2f (no goal on %s)\n", "-", text, value, board
}

function print_updates(	w, c, chip, work, floor)
{
	print "An update                          to glass                  floor   floor"
	print "                   bytes transfers       us instructions     bytes      us"
	for (w = 1; w in workloads; w++) {
		for (c = 1; c in chips; c++) {
			chip = chips[c]
			work = workloads[w]
			floor = figure[chip, work, 5]
			printf "%-8s%-9s%7.1f%10s%9d%13d", c == 1 ? work : "", chip, bytes(chip, work),
			       figure[chip, work, 2] + 0 ? figure[chip, work, 2] : "-",
			       microseconds(chip, work), instructions(chip, work)
			if (chip in peer)
				printf "%10.1f%8d", floor, floor * byte_us[chip]
			print ""
		}
	}
}

function print_resources(	c, chip)
{
	print "\n          wake-ups in   modules     heap   instructions an update   heap growth, KiB"
	print "          an idle 60 s      KiB      KiB     at 10/s    at 100/s    at 10/s  at 100/s"
	for (c = 1; c in chips; c++) {
		chip = chips[c]
		printf "%-10s%12d%9d%9d%12d%12d%11d%10d\n", chip, figure[chip, "wake-ups", 1],
		       figure[chip, "code", 1] / 1024, figure[chip, "heap", 1] / 1024,
		       figure[chip, "load", 1], figure[chip, "load", 3],
		       figure[chip, "load", 2], figure[chip, "load", 4]
	}
}

function max(a, b)
{
	return a > b ? a : b
}

function print_goals(chip,	w, work, other, allowed, most_bytes, most_instructions)
{
	other = peer[chip]
	for (w = 1; w in workloads; w++) {
		work = workloads[w]
		most_bytes = max(most_bytes, bytes(chip, work) / bytes(other, work))
		most_instructions = max(most_instructions,
					instructions(chip, work) / instructions(other, work))
	}
	# Each of the S-4544A's four pages takes an address of three bytes.
	allowed = chip == "s4544a" ? (512 + 4 * 3) / 512 : 1
	goal(chip ": bytes over the peer's, on the worst workload", most_bytes, allowed)
	goal(chip ": the same on the clock", bytes(chip, "clock") / bytes(other, "clock"), 0.2)
	goal(chip ": the same on the status screen",
	     bytes(chip, "status") / bytes(other, "status"), 0.2)
	pi4_goal(chip ": instructions over the peer's, at worst", most_instructions, 1)
	goal(chip ": idle wake-ups", figure[chip, "wake-ups", 1], 0)
}

function simulation_us(chip, work)	{ return figure[chip, work, 6] }

# The MSM9000B's clocks precede its busy time. On pi4 they are a part of the simulation's time.
function own_us(chip, work)
{
	return bytes(chip, work) * (byte_us[chip] + (chip == "msm9000b" && board == "pi5" ? 4 : 0))
}

function excess_us(chip, work)
{
	return microseconds(chip, work) - simulation_us(chip, work) - own_us(chip, work)
}

function print_terminal(chip,	w, work)
{
	for (w = 1; w in workloads; w++) {
		work = "tty-" workloads[w]
		printf "%-9s%-8s%7.1f%10d%12d%12d%8d\n", w == 1 ? chip : "", workloads[w],
		       bytes(chip, work), microseconds(chip, work), simulation_us(chip, work),
		       own_us(chip, work), excess_us(chip, work)
	}
}

function print_terminal_goal(chip,	w, worst)
{
	worst = excess_us(chip, "tty-clock")
	for (w = 1; w in workloads; w++)
		worst = max(worst, excess_us(chip, "tty-" workloads[w]))
	goal(chip ": terminal, us over the bytes' own time, at worst", worst, 150)
}

function over_wire_time(chip)
{
	return microseconds(chip, "video") / (bytes(chip, "video") * byte_us[chip])
}

END {
	print_updates()
	print "\nOn the terminal           to glass  simulation  bytes' own    over"
	print "                   bytes        us          us          us      us"
	print_terminal("s4562a")
	print_terminal("msm9000b")
	print_resources()
	print ""
	for (c = 1; c in chips; c++)
		if (chips[c] in peer)
			print_goals(chips[c])
	pi4_goal("s4544a: a full frame's time over its time on the wire",
		 over_wire_time("s4544a"), 1.1)
	goal("msm9000b: a full screen's time over its busy time", over_wire_time("msm9000b"), 1.15)
	print_terminal_goal("s4562a")
	print_terminal_goal("msm9000b")
	exit missed != 0
}
