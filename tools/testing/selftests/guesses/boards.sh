# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# put: tools/testing/selftests/segment/segment.bash
#
# The drivers on the boards that the wiring pages draw, and on those that they warn of.

# shellcheck source=tools/testing/selftests/guesses/ccb.bash
. ./ccb.bash

# expect_broken RULE: the board broke it, and no other in this file does.
expect_broken()
{
	sim_ask overlay
	expect_match "$(dmesg)" "lab: violation.* $1" "the kernel's log"
	sim forgive
}

test_miswired_s4544a_fails_the_probe()
{
	local fault

	for fault in 'lab,interface = "8080"' 'lab,pins-high = "CSX"' 'lab,pins-low = "SCLK"'; do
		expect_refusal 'no S-4544A answers' s4544a "&s4544a { sii,sdo-connected; $fault; };"
	done
}

# The manual's R2 and R3, with RV1 at zero
test_lcd_voltage()
{
	local parts='lab,divider-ohms = <200000 560000>;'

	board s4544a "&s4544a { $parts };"
	put $CHIP/contrast 0
	expect_state v5_mv 5700
	put $CHIP/contrast 15
	expect_state v5_mv 7100
	sim_value stats violations
	expect_eq "$REPLY" 0 violations

	board s4544a "&s4544a { $parts lab,booster = <2>; };"
	expect_broken supply-limit
}

test_no_parameter_mends_wrong_straps()
{
	board s4544a '&s4544a { sii,external-lcd-voltage;
		lab,fnc = <0 0>; lab,board-supplies = "bias"; };'
	expect_broken supply-clash
}

test_only_all_segments_is_safe_for_any_glass()
{
	wired rohm,bu97520 'lab,glass-pins = <1 69>;'
	expect_all_lit
	sim_value stats violations
	expect_eq "$REPLY" 0 violations

	wired rohm,bu97520 'lab,glass-pins = <1 69>; rohm,outputs = <1>;'
	expect_broken dc-on-glass
}

test_free_running_clock_needs_a_resistor()
{
	wired rohm,bu97520 'clock-frequency = <300000>; lab,no-clock-resistor;'
	expect_broken clock-early
}

test_sanyo_needs_a_level_shifter()
{
	wired sanyo,lc75853 'lab,no-level-shifter;'
	pattern all
	expect_glass
	expect_match "$said" 'level shifter'
	expect_broken input-level
}

test_no_key_comes_without_the_pull_up()
{
	wired rohm,bu97520 "rohm,key-rows = <6>; $INTERRUPT lab,no-pull-up = \"SDO\";"
	try_key 2 3
	expect_eq "$events" ''
	expect_all_lit
}

test_key_that_bounces_while_the_oscillator_drifts()
{
	wired rohm,bu97520 "rohm,key-rows = <6>; $INTERRUPT lab,oscillator-hz = <720000>;"
	sim set bounce_us 5000
	sim set drift_ms 2500
	sim set oscillator_hz 300000
	expect_key 2 3
}

SWITCHED='vdd-supply = <&vdd>; lab,count-boot-levels;'

test_switched_rohm_chip_needs_its_select_held_low()
{
	board "$(supply 3300000)" "$(chip_on_spi rohm,bu97520 "$SWITCHED")"
	expect_broken 'unpowered-input: SCE'

	board "$(supply 3300000)" "$(chip_on_spi rohm,bu97520 "$SWITCHED lab,pull-downs = <8>;")"
	expect_all_lit
	board
}

test_switched_seiko_chip_needs_its_supply_held_on()
{
	local vdd

	vdd="$(supply 3300000) &vdd { regulator-boot-on; regulator-always-on; };"
	board s4544a "$vdd" "&s4544a { $SWITCHED };"
	expect_broken 'unpowered-input: CSX'

	board s4544a "$vdd" "&s4544a { $SWITCHED lab,pull-ups = <26>; };"
	expect_state showing 1
	board
}
