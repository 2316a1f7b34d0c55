# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# packages: sigrok-cli
#
# The S-4544A's pins as a logic analyser sees them, with no model in between.

# shellcheck source=tools/testing/selftests/graphic/host.bash
. "$TOP/tools/testing/selftests/graphic/host.bash"

POWER_ON='AE A4 25 28 88 C0 E4 EE A9 A6 40 A0'
POWER_OFF='AE 24 A5'
# A delay is made in steps, of the timer and of its loop.
STEP_NS=80

# Prints each command in hexadecimal, and each run of data as its length in
# brackets. A0 is decoded as if it were MISO, which makes it 00 or FF.
decode()
{
	sigrok-cli -I vcd:downsample=50:compress=200 -i out/pins.vcd -A spi=miso-data:mosi-data \
		-P spi:clk=gpio11:mosi=gpio10:miso=gpio25:cs=gpio8:bitorder=lsb-first |
	awk 'NR % 2 { data = $2 == "FF"; next }
	     data { run++; next }
	     run { printf "[%d] ", run; run = 0 }
	     { printf "%s ", $2 }'
}

expect_documented_session()
{
	local page ram=

	for page in {0..8}; do
		ram+="B$page 10 00 [128] "
	done
	expect_eq "$(decode)" "$POWER_ON ${ram}AF $POWER_OFF " "what sigrok decoded"
}

test_power_on_and_off()
{
	boot s4544a '' 'poweroff -f' --out out
	expect_documented_session
}

test_controller_that_sends_lsb_first()
{
	boot s4544a '&bus { __overlay__ { lab,lsb-first; }; };' 'poweroff -f' --out out
	expect_documented_session
	expect_no_match -iE 'spi0.*(unsupported|fail|error)' out/console.log
}

test_reboot_during_an_update()
{
	boot s4544a '' 'frame draw-for-ever & sleep 0.05; reboot -f' --out out
	expect_match "$(decode)" "AF (.*\[12[0-8]\]){8}.* $POWER_OFF \$" "what sigrok decoded"
}

# shortest FROM TO: the least nanoseconds between two edges, such as "gpio24=0", that
# follow each other. An edge without its level is either.
shortest()
{
	awk -v from="^$1" -v to="^$2" '
	$1 == "$var" { name[$4] = $5 }
	/^#/ { now = substr($0, 2) + 0 }
	/^[01]/ && now {
		edge = name[substr($0, 2)] "=" substr($0, 1, 1)
		if (last ~ from && edge ~ to && (!least || now - then < least))
			least = now - then
		last = edge
		then = now
	}
	END { print least; exit !least }' out/pins.vcd
}

# Setting a GPIO takes the lab longer than these times, so the model would never see
# them missing. They show beside the set-up time of 40 ns, which has the same cost
# as long as no model acts on the edges.
test_parallel_delays_do_not_lean_on_slow_gpios()
{
	local a0=gpio25 wr=gpio24 cs=gpio26 setup pulse

	boot s4544a-parallel '&s4544a { cs-gpios = <&gpio 26 17>; lab,absent; };' true --out out
	setup=$(shortest $a0= $wr=0)
	pulse=$(shortest $wr=0 $wr=1)
	note "set-up $setup ns, pulse $pulse ns"
	expect_at_most 200 $((pulse - setup + 40 + STEP_NS)) "tCC, against the pulse"
}

# R/W and the chip select are set with no delay in between, which shows what a GPIO costs.
test_pulses_and_cycles_have_a_margin()
{
	local a0=gpio25 enable=gpio22 rw=gpio24 cs=gpio26 cost pulse cycle

	boot s4544a-parallel '&s4544a { /delete-property/ wr-gpios; enable-gpios = <&gpio 22 0>;
		rw-gpios = <&gpio 24 0>; cs-gpios = <&gpio 26 17>; lab,absent; };' true --out out
	cost=$(shortest $rw=1 $cs=0)
	pulse=$(shortest $enable=1 $enable=0)
	cycle=$(($(shortest $a0= $enable=1) + pulse + $(shortest $enable=0 $cs=1)))
	note "pulse $pulse ns, cycle $cycle ns, with $cost ns for each GPIO write"
	expect_at_most 400 $((pulse - cost + STEP_NS)) "tEW and 200 ns, against the pulse"
	expect_at_most 1200 $((cycle - 3 * cost + STEP_NS)) "tCYC and 200 ns, against the cycle"
}

# Likewise: the driver's own hold time shows beside a longer one from the device tree.
test_select_hold_does_not_lean_on_a_slow_controller()
{
	local sclk=gpio11 cs=gpio8 own longer

	boot s4544a '' true --out out
	own=$(shortest $sclk= $cs=1)
	boot s4544a '&s4544a { spi-cs-hold-delay-ns = <1000>; };' true --out out
	longer=$(shortest $sclk= $cs=1)
	note "$own ns, and $longer ns when 1000 are asked for"
	expect_at_most $((longer - own)) $((1000 - 800 + STEP_NS)) "the gain over tCHS"
	expect_at_most $((1000 - 800 - STEP_NS)) $((longer - own)) "the least, against that gain"
}
