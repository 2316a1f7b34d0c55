# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The virtual board and "sim", seen from the guest.

test_header_has_28_gpios()
{
	expect_match "$(gpiodetect)" 'gpiochip0 \[lab-gpio\] \(28 lines\)'
}

test_guest_has_debians_tools()
{
	expect_match "$(evtest --version)" 'evtest [0-9]'
	expect_match "$(modetest -h 2>&1 || true)" 'usage: modetest'
	expect_match "$(fbset -V 2>&1 || true)" 'Frame Buffer Device Configuration'
	expect_match "$(fbcat /dev/none 2>&1 || true)" 'fbcat: could not open'
}

test_overlay_takes_only_its_own_spidev()
{
	board s4544a
	device_dir s4544a
	[ ! -e /dev/spidev0.0 ] || fail "spidev0.0 is still there"
	[ -e /dev/spidev0.1 ] || fail "spidev0.1 has gone"
}

test_accepts_the_pis_pin_nodes()
{
	board s4544a '&gpio { lcd_pins: lcd-pins { brcm,pins = <25>; brcm,function = <1>; }; };
		&s4544a { pinctrl-names = "default"; pinctrl-0 = <&lcd_pins>; };'
	device_dir s4544a
}

test_pins_of_spi_are_no_gpios()
{
	local data='&s4562a { data-gpios = <&gpio 9 0>, <&gpio 10 0>, <&gpio 12 0>, <&gpio 13 0>,
		<&gpio 16 0>, <&gpio 19 0>, <&gpio 20 0>, <&gpio 21 0>; };' pi5

	for pi5 in '' pi5; do
		expect_refusal 'pin gpio9 belongs to a peripheral' $pi5 s4562a \
			'&s4562a { dc-gpios = <&gpio 9 0>; };'
		board $pi5 s4562a-parallel "$data"
		device_dir s4562a
	done
	expect_refusal 'pin gpio20 belongs to a peripheral' '&spi1 { status = "okay"; };' s4562a \
		'&s4562a { dc-gpios = <&gpio 20 0>; };'
	expect_refusal 'pin gpio9 already requested by spi-0' lc75853 \
		'&lc75853_pins { brcm,pins = <9>; };'
}

test_reset_zeroes_the_bytes()
{
	board s4562a
	put /dev/lcd x
	sim settle
	sim_value stats bytes
	[ "$REPLY" -gt 0 ] || fail "no bytes were counted"
	sim stats reset
	sim_value stats bytes
	expect_eq "$REPLY" 0
}

test_settle_waits_for_200_ms_of_quiet()
{
	local last

	board s4562a
	(sleep 0.1; put /dev/lcd $'\fLate') &
	sim settle
	sim_value stats last_data_ns
	last=$REPLY
	sim_value stats time_ns
	expect_at_most 200000000 $((REPLY - last)) "200 ms, against the quiet time"
	expect_match "$(sim glass)" '^Late '
}

test_several_chips_need_names()
{
	board s4544a-parallel bu97520
	expect_error 'name a chip.*s4544a' sim glass
	expect_match "$(sim glass s4544a)" '^P1'
	put /sys/class/segment-display/main/message 1
	expect_match "$(sim glass bu97520)" '^S[0-9]+\.COM[1-4]'
	sim key 1 1 1
	sim key 1 1 0
}

test_bad_commands_are_explained()
{
	board bu97520
	expect_error 'the commands are' sim frobnicate
	expect_error 'usage: sim key' sim key 1 1
	expect_error "'7' is not a number from 1 to 6" sim key 7 1 1
	expect_error "'0' is not a number from 1 to 5" sim key 1 0 1
	expect_error "no 's4544a'" sim stats s4544a
	expect_error 'cannot be set' sim set colour 1
	expect_error 'usage: sim key' command sim key
}
