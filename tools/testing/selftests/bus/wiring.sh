# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Displays that share the D/C wire, and the order of the bits.

# shellcheck source=tools/testing/selftests/bus/bus.bash
. ./bus.bash

test_shared_dc_on_spi()
{
	board s4544a "$S4562A_ON_CS1"
	expect_both_work
}

test_shared_dc_on_two_buses()
{
	board s4544a-parallel s4562a
	expect_both_work
}

test_dc_outlives_the_display_that_requested_it()
{
	local drivers=/sys/bus/spi/drivers

	board s4544a "$S4562A_ON_CS1"
	put $drivers/s4562a/unbind spi0.1
	put $drivers/s4544a/unbind spi0.0
	get_gpios lab-gpio 25 >/dev/null
	put $drivers/s4544a/bind spi0.0
	put $drivers/s4562a/bind spi0.1
	put $drivers/s4544a/unbind spi0.0
	put /dev/lcd $'\fAlone'
	expect_text Alone
}

test_dc_that_has_to_be_parked_is_not_shared()
{
	board s4562a s4544a-parallel '&{/} { vdd: vdd { compatible = "regulator-fixed";
		regulator-name = "vdd"; }; }; &s4544a { vdd-supply = <&vdd>; lab,absent; };
		&s4562a { lab,absent; };'
	expect_log 'dc-gpios cannot be shared with a parallel display that has vdd-supply'
}

EXPANDER='&spidev1 { status = "disabled"; }; &msm9000b { lab,absent; };
&spi0 { #address-cells = <1>; #size-cells = <0>;
	expander: gpio@1 { compatible = "fairchild,74hc595"; reg = <1>; registers-number = <1>;
		gpio-controller; #gpio-cells = <2>; spi-max-frequency = <1000000>; }; };'

test_expander_on_the_same_bus()
{
	local line

	board msm9000b "$EXPANDER" \
		'&msm9000b { dc-gpios = <&expander 0 0>; reset-gpios = <&expander 1 1>; };'
	device_dir msm9000b

	for line in wr busy; do
		expect_refusal "$line-gpios cannot be on an expander on this SPI bus" msm9000b \
			"$EXPANDER" "&msm9000b { $line-gpios = <&expander 0 1>; };"
	done
}

test_spi_lsb_first()
{
	board msm9000b '&msm9000b { spi-lsb-first; lab,oki,lsb-first; };
		&bus_fragment { __overlay__ { lab,lsb-first; }; };'
	put /dev/lcd $'\fD0 first'
	expect_glass 'D0 first    ' '            '
}
