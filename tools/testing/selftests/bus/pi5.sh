# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The Raspberry Pi 5's controller, which applies the SPI mode after the chip select.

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
