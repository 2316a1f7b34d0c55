# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# A switched supply on every bus. The models count an input that is high while it is off.

# shellcheck source=tools/testing/selftests/power/power.bash
. ./power.bash

# 17 is active low with a pull-up.
CS='cs-gpios = <&gpio 26 17>;'
RD='rd-gpios = <&gpio 22 17>;'
M6800='/delete-property/ wr-gpios; enable-gpios = <&gpio 22 0>; rw-gpios = <&gpio 24 0>;'
# An SPI chip select stays high, so a supply that goes off needs this.
BUFFER='lab,input-buffer;'

# supplied OVERLAY PROPERTIES [PART]...
supplied()
{
	board "$1" "$SWITCHES" "&${1%-parallel} { vdd-supply = <&vdd>; $2 };" "${@:3}"
	device=$(device_dir "${1%-parallel}")
	driver=$(realpath "$device/driver")
}

# expect_recovery POWERED: the picture returns after a suspend, and after a new probe.
# In between, the chip is POWERED or not. Leaves in $told what it was told in the suspend.
expect_recovery()
{
	local picture

	draw 1
	look
	picture=$REPLY
	sim log start
	suspend_for 2
	expect_look "$picture" "the glass after resume"
	told=$(sim log)

	put "$driver/unbind" "${device##*/}"
	expect_state powered "$1"
	put "$driver/bind" "${device##*/}"
	draw 1
	expect_look "$picture" "the glass after a new probe"
}

# cycle OVERLAY PROPERTIES
cycle()
{
	supplied "$@"
	expect_recovery 0
	if [[ $1 == *-parallel ]]; then
		expect_match "$told" 'power off' "the suspend"
	else
		expect_no_match 'power off' <<<"$told"
	fi
}

test_s4544a_spi() { cycle s4544a "$BUFFER spi-cpol; spi-cpha;"; }
test_s4544a_8080() { cycle s4544a-parallel "$CS $RD"; }
test_s4544a_8080_always_selected() { cycle s4544a-parallel "$RD"; }
test_s4544a_6800() { cycle s4544a-parallel "$CS $M6800"; }
test_s4562a_spi() { cycle s4562a "$BUFFER"; }
test_s4562a_6800() { cycle s4562a-parallel ''; }
test_msm9000b_spi() { cycle msm9000b "$BUFFER"; }
test_msm9000b_8080() { cycle msm9000b-parallel "$CS $RD"; }

# Operations 1 and 2 let WR and the select go. The next two try to take the select back.
test_a_line_that_stays_parked_is_retried()
{
	supplied s4544a-parallel "$CS"
	count_bytes draw 1
	sim_value stats gpio_operations
	[ "$REPLY" = 0 ] || skip "on this kernel, setting a level counts as an operation"
	sim fail-gpio 3 2
	suspend_for 2
	expect_state showing 1
	expect_log 'update failed'
}

# The regulator has no switch of its own, and the rail behind it is held by another display.
ON_A_RAIL='&{/} { tap: tap { compatible = "regulator-fixed"; regulator-name = "tap";
	vin-supply = <&vdd>; }; };'

test_spi_chip_on_a_live_rail_ignores_its_neighbour()
{
	supplied s4544a "$BUFFER" "$ON_A_RAIL" '&spidev1 { status = "disabled"; };
		&spi0 { display@1 { compatible = "sii,s4562a"; reg = <1>; vdd-supply = <&tap>;
			dc-gpios = <&gpio 25 0>;
			display-height-chars = <4>; display-width-chars = <12>; }; };'
	put /sys/bus/spi/drivers/s4562a/unbind spi0.1
	count_bytes draw 1
	sim_value stats bytes s4562a
	expect_eq "$REPLY" 0 "bytes that the S-4562A took"
}

# The pull-ups are those of the wiring pages.
test_parallel_chip_on_a_live_rail_is_not_selected()
{
	supplied s4544a-parallel "$CS $RD lab,pull-ups = <22 24 26>;" "$ON_A_RAIL" s4562a \
		'&s4544a { vdd-supply = <&tap>; };
		&s4562a { vdd-supply = <&vdd>; dc-gpios = <&gpio 27 0>; lab,absent; };'
	expect_recovery 1
}

# Parking would take the chip out of standby, through RESET.
test_a_supply_that_stays_on_parks_nothing()
{
	supplied msm9000b-parallel '' '&vdd { regulator-always-on; };'
	put "$driver/unbind" "${device##*/}"
	expect_state powered 1
	expect_state standby 1
}

test_a_refused_probe_leaves_no_input_high()
{
	expect_refusal 'oki,contrast is 99' msm9000b-parallel "$SWITCHES" \
		"&msm9000b { vdd-supply = <&vdd>; $CS oki,contrast = <99>; };"
	expect_state powered 0
	expect_refusal 'reset-gpios is missing' msm9000b-parallel "$SWITCHES" \
		"&msm9000b { vdd-supply = <&vdd>; $CS /delete-property/ reset-gpios; };"
	expect_state powered 0
}
