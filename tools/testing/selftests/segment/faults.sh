# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What can go wrong with SDO and key reads, and removal while in use.

# shellcheck source=tools/testing/selftests/segment/segment.bash
. ./segment.bash

# stuck_sdo LEVEL PROPERTIES: on both of its wires, while a key is held.
stuck_sdo()
{
	chip "$KEYMAP $2"
	expect_keys "+$A -$A" +1,1 100 "stick 9 $1" "stick 22 $1" 100 -1,1 'stats reset' 1000
	sim_value stats transfers
	expect_at_most "$REPLY" 400 "transfers in a second"

	put $CHIP/segments S1.COM1
	expect_glass S1.COM1

	# The chip may still hold the press that could not be read.
	press 'stick 9 -' 'stick 22 -' 300 >/dev/null
	expect_keys "+$B -$B" +1,2 100 -1,2 150
}

test_sdo_stuck_low()
{
	stuck_sdo 0 "$INTERRUPT"
	stuck_sdo 0 ''
}

test_sdo_stuck_high()
{
	stuck_sdo 1 "$INTERRUPT"
	stuck_sdo 1 ''
}

test_interrupt_wire_stuck()
{
	chip "$KEYMAP $INTERRUPT"
	expect_keys "+$A / -$A" 'stick 22 0' 100 +1,1 500 / -1,1 150
	expect_keys "+$A / -$A" 'stick 22 -' +1,1 100 'stick 22 1' 500 / -1,1 250 'stick 22 -'

	sim stick 22 0
	suspend_for 2
	unbind
	sim stick 22 -
}

count_interrupts()
{
	local counts

	read -ra counts < <(grep bu97520 /proc/interrupts)
	REPLY=${counts[1]}
}

test_missing_interrupt_wire()
{
	local before

	chip "$KEYMAP $INTERRUPT lab,without = \"interrupts\";"
	sleep 1
	count_interrupts
	before=$REPLY
	expect_keys "+$A / -$A" 21000 +1,1 200 / -1,1 100
	count_interrupts
	expect_at_most $((REPLY - before)) 6 "interrupts in 21 s"
	expect_eq "$(kernel_log | grep -c 'interrupt wire')" 1 "complaints"
}

test_polling_ends_when_the_wire_is_mended()
{
	chip "$KEYMAP $INTERRUPT"
	expect_keys '' 'stick 22 0' 1000 'stick 22 -' 11000 'stats reset' 1000
	expect_log 'interrupt wire'
	sim_value stats transfers
	expect_eq "$REPLY" 0 "transfers in a second"
	expect_keys "+$A -$A" +1,1 100 -1,1 100
}

test_failed_gpio_request_leaves_the_pin_alone()
{
	chip 'rohm,outputs = <1>;'
	sim fail 1
	expect_error 'Input/output error' set_gpios bu97520 0=1
	sleep 1
	expect_state out1_level 0
}

test_interrupt_storm()
{
	local wiring=([22]=$INTERRUPT [23]=$EDGE_INTERRUPT) gpio

	for gpio in 22 23; do
		chip "$KEYMAP ${wiring[gpio]}"
		expect_keys "+$A / -$A" 'stats reset' "storm $gpio 10000" +1,1 300 / -1,1 150
		sim_value stats transfers
		expect_at_most "$REPLY" 150 "transfers for 10000 edges"
	done
}

# A read is three transfers: a look at SDO, the address and the data.
test_failed_read()
{
	local wiring n how

	for wiring in "$INTERRUPT" "$EDGE_INTERRUPT" ''; do
		chip "$KEYMAP $wiring"
		for n in 1 2 3; do
			for how in '' half; do
				expect_keys "+$A / -$A" "fail $n $how" +1,1 200 "fail $n $how" 200 / \
					-1,1 200 forgive
			done
		done
		expect_log 'cannot read the keys'
	done
}

test_dead_bus_releases_keys()
{
	chip "$KEYMAP $INTERRUPT"
	expect_keys "+$A -$A" +1,1 100 'fail 1 100000' 1000 -1,1 'stats reset' 5000
	sim_value stats transfers
	expect_at_most "$REPLY" 40 "transfers in 5 s"
	expect_eq "$(kernel_log | grep -c 'cannot read the keys')" 1 "complaints"

	press 'fail 0' 1000 >/dev/null
	expect_keys "+$B -$B" +1,2 100 -1,2 100
}

test_failed_write_keeps_outputs_right()
{
	local pwm

	chip 'rohm,outputs = <1>;'
	pwm=$(echo "$CHIP"/pwm/pwmchip*)
	put "$pwm/export" 0
	put "$pwm/pwm0/period" 4000000
	put "$pwm/pwm0/duty_cycle" 1000000
	sim fail 2 half
	put "$pwm/pwm0/enable" 1
	expect_states out1_mode=pwm out1_duty=64
	sim forgive
}

# Raising INHb is the last thing that a probe does with a GPIO, where that can fail at all.
test_failed_inhibit_line_fails_the_probe()
{
	chip 'inhibit-gpios = <&gpio 27 1>;'
	unbind
	sim stats reset
	rebind
	sim_value stats gpio_operations
	unbind
	sim fail-gpio "$REPLY"
	expect_error 'Input/output error' rebind
	rebind
	expect_states inhibited=0
}

test_removal_with_evdev_open()
{
	local wiring

	for wiring in "$INTERRUPT" ''; do
		chip "$KEYMAP $wiring"
		expect_keys "+$A" +1,1 100 "$DRIVER/unbind=spi0.0" 'stats reset' 500 -1,1
		sim_value stats transfers
		expect_eq "$REPLY" 0 "transfers after removal"
		rebind
		expect_keys "+$B -$B" 100 +1,2 100 -1,2 150
	done
}

test_removal_with_outputs_held()
{
	local pwm holder

	chip 'rohm,outputs = <4>; gpio-controller; #gpio-cells = <2>; #pwm-cells = <3>;' '&{/} {
		gpio-leds { compatible = "gpio-leds";
			a { gpios = <&chip 2 0>; linux,default-trigger = "heartbeat"; }; };
		pwm-leds { compatible = "pwm-leds";
			b { pwms = <&chip 3 4000000 0>; max-brightness = <9>;
				linux,default-trigger = "heartbeat"; }; };
	};'
	hold_gpios bu97520 0=1
	holder=$!
	pwm=$(echo "$CHIP"/pwm/pwmchip*)
	put "$pwm/export" 1
	put "$pwm/pwm1/period" 4000000
	put "$pwm/pwm1/duty_cycle" 1000000
	put "$pwm/pwm1/enable" 1
	sleep 1
	sim_value state out1_level
	expect_eq "$REPLY" 1 "the held line"

	unbind
	sleep 2
	# libgpiod 2's gpioset ends by itself when the chip goes.
	kill $holder 2>/dev/null || true
	wait $holder || true
	rebind
	expect_states out1_level=0 out2_duty=0
}
