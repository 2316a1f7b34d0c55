# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The ROHM parts on the Pi 5's SPI controller, which clocks only while it has
# selected a device, and sets the clock's idle level late.

# shellcheck source=tools/testing/selftests/segment/segment.bash
. ./segment.bash

# text_and_keys CHIP: of the example board
text_and_keys()
{
	put $FIELDS/main/message 17
	expect_digits "$1" main bc abc
	expect_keys '+3,5=28 -3,5=28' +3,5 100 -3,5 100
}

test_shipped_overlays()
{
	board pi5 bu97520
	text_and_keys bu97520
	board pi5 bu91530 '&bu91530 { /delete-property/ interrupts; spi-cpol; spi-cpha; };'
	text_and_keys bu91530
}

# The files released-*.dtso are the first release's overlays, unchanged.
test_released_overlays()
{
	local part

	for part in bu97520 bu91530; do
		board released-$part
		text_and_keys $part
		board pi5 released-$part
		text_and_keys $part
	done
}

# Every frame and every poll follows a byte of the other mode.
test_mode3_beside_a_mode0_device()
{
	local n

	chip "$KEYMAP spi-cpol; spi-cpha;" pi5
	while :; do printf 'B\302' >/dev/spidev0.1; sleep 0.003; done &
	for n in 1 20 40 55; do
		printf 'B\302' >/dev/spidev0.1
		put $CHIP/segments S$n.COM2
		expect_glass S$n.COM2
	done
	expect_keys "+$A / -$A" +1,1 200 / -1,1 100
}

test_two_chips_share_the_bus()
{
	local n

	chip '' pi5 '&spidev1 { status = "disabled"; }; &spi0 {
		display@1 { compatible = "sanyo,lc75824"; reg = <1>; spi-cs-high; spi-cpol; spi-cpha;
			inhibit-gpios = <&gpio 27 1>; }; };'
	for n in {1..20}; do put ${CHIP%0}1/segments "S$n.COM1 S51.COM$((n % 4 + 1))"; done &
	for n in {1..20}; do put $CHIP/segments "S$n.COM2 S69.COM$((n % 4 + 1))"; done
	wait
	expect_eq "$(sim glass bu97520)" $'S20.COM2\nS69.COM1'
	expect_eq "$(sim glass lc75824)" $'S20.COM1\nS51.COM1'
}

# Transfer 1 is the address, and 2 the frame.
test_failed_transfer_unlocks_the_bus()
{
	local n

	chip '' pi5
	for n in 1 2; do
		sim fail $n
		put $CHIP/segments S$n.COM1
		put /dev/spidev0.1 x
		sleep 1
		expect_glass S$n.COM1
		sim forgive
	done
	expect_log 'update failed'
}

test_native_select_is_refused()
{
	expect_refusal 'name the pin in its cs-gpios' pi5 bare \
		'&spi0 { cs-gpios = <0>, <&gpio 7 1>; }; &chip { lab,absent; };'
}
