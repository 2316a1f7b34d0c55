# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Controllers that apply the SPI mode after the chip select, as a Raspberry Pi 5's does.

# shellcheck source=tools/testing/selftests/bus/bus.bash
. ./bus.bash

MODE3='spi-cpol; spi-cpha;'

test_mode_3_from_the_first_message()
{
	board pi5 s4562a "&s4562a { $MODE3 };"
	put /dev/lcd $'\fFirst'
	expect_text First

	# The probe fails unless the status is right.
	board pi5 s4544a "&s4544a { $MODE3 sii,sdo-connected; };"
	device_dir s4544a
	expect_state showing 1
}

test_mode_3_beside_mode_0()
{
	board pi5 s4544a "$S4562A_ON_CS1 &s4544a { $MODE3 };"
	expect_both_work
	board pi5 s4544a "$S4562A_ON_CS1 &s4562a { $MODE3 };"
	expect_both_work
}

test_mode_3_on_an_unknown_controller()
{
	board s4544a "$S4562A_ON_CS1 &s4562a { $MODE3 };" \
		'&spi0 { compatible = "lab,spi"; lab,late-mode; };'
	expect_both_work
}

test_mode_3_costs_nothing_on_a_pi_4()
{
	board s4562a "&s4562a { $MODE3 };"
	put /dev/lcd $'\f'
	count_bytes put /dev/lcd A
	sim_value stats transfers
	expect_eq "$REPLY" 2 "transfers for an address and a character"
}

# Its WR pulse takes the last eight bits, so the clock's late rise does no harm.
test_msm9000b_needs_no_unselected_byte()
{
	board pi5 msm9000b "${S4562A_ON_CS1/gpio 25/gpio 26}"
	put /dev/ttyLCD0 $'\fMode'
	put /dev/ttyLCD1 $'\fMode'
	sim settle
	put "/dev/$(ls "$(device_dir s4562a)/tty")" ' 0'
	count_bytes put "/dev/$(ls "$(device_dir msm9000b)/tty")" ' 3'
	sim_value stats transfers
	expect_eq "$REPLY" 2 "transfers for an address and a character"

	expect_text 'Mode 0'
	expect_match "$(sim glass msm9000b)" '^Mode 3 '
}
