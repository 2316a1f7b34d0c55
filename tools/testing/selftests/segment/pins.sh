# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The pin of the keys' interrupt, which on a Pi 5 is no GPIO until it is made one.

# shellcheck source=tools/testing/selftests/segment/segment.bash
. ./segment.bash

# expect_interrupt KS,KI=CODE: the key works, and not because it is polled.
expect_interrupt()
{
	expect_keys "+$1 -$1" "+${1%=*}" 100 "-${1%=*}" 400 'stats reset' 500
	sim_value stats transfers
	expect_eq "$REPLY" 0 "transfers while no key is down"
	expect_not_logged 'interrupts keep coming'
}

test_shipped_overlay_claims_it()
{
	board pi5 toyota-86120-08010
	expect_match "$(</sys/kernel/debug/pinctrl/gpio-lab-pins/pinmux-pins)" '\(gpio22\): spi0.0'
	expect_interrupt 5,5=164
}

test_overlays_without_a_pin_node()
{
	board pi5 released-bu97520
	expect_interrupt 3,5=28
	board pi5 released-bu91530
	expect_interrupt 3,5=28
	board pi5 toyota-86120-08010 '&lc75853 { /delete-property/ pinctrl-0; };'
	expect_interrupt 5,5=164
	chip "$KEYMAP $EDGE_INTERRUPT" pi5
	expect_interrupt $A
}

# GPIO 5 would rest high.
test_missing_wire_is_noticed()
{
	board pi5 lc75853 '&lc75853 { interrupts = <5 8>; lab,without = "interrupts"; };
		&lc75853_pins { brcm,pins = <5>; };'
	expect_keys '+5,5=240 -5,5=240' 1000 +5,5 200 -5,5 400
	expect_log 'interrupts keep coming'
}

# Line 22 of the processor's own controller has nothing to do with GPIO 22.
test_interrupt_that_is_no_gpio()
{
	chip "$KEYMAP interrupts-extended = <&gic 0 22 4>;" pi5
	expect_match "$(</proc/interrupts)" 'GIC.* 54 Level +bu97520'
}

test_line_in_use_is_left_alone()
{
	chip "$KEYMAP $INTERRUPT lab,without = \"interrupts\";" pi5 '&{/} { lamps {
		compatible = "gpio-leds"; lamp { gpios = <&gpio 22 0>; default-state = "on"; }; }; };'
	unbind
	rebind
	expect_match "$(</sys/kernel/debug/gpio)" '\|lamp +\) out hi'

	# GPIO 9 is MISO.
	chip "$KEYMAP interrupt-parent = <&gpio>; interrupts = <9 8>;" pi5
	expect_log 'gpio9 belongs to a peripheral'
	chip "$KEYMAP interrupt-parent = <&gpio>; interrupts = <9 8>;"
	expect_not_logged 'gpio9'
	expect_interrupt $A
}
