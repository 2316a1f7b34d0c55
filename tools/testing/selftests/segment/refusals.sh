# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Device trees that cannot work fail the probe, with one line that says why.

# shellcheck source=tools/testing/selftests/segment/segment.bash
. ./segment.bash

SEVEN='<1 1 1 2 1 3 1 4 2 1 2 2 2 3>'

# expect_bad_properties REGEX PROPERTIES [PART]...
expect_bad_properties()
{
	local left

	expect_refusal "$1" bare "${@:3}" "&chip { $2 };"
	shopt -s nullglob
	left=("$FIELDS"/* /sys/class/leds/bu9* "$CHIP"/input/*)
	expect_eq "${left[*]}" '' "what is left"
}

icon()
{
	echo "leds { led-x { segments = <$1>; }; };"
}

field()
{
	echo "field-x { digit@0 { reg = <0>; $1 }; ${2:-} };"
}

test_pin_claimed_twice()
{
	expect_bad_properties 'led-x: segments: S3 is already an output' "rohm,outputs = <3>; $(icon '3 2')"
	expect_bad_properties 'S60 is already a key pin' "rohm,key-rows = <2>; $(icon '60 1')"
	expect_bad_properties 'S66 is already a key pin' "linux,keymap = <0x0500001e>; $(icon '66 1')"
	expect_bad_properties 'S69 is already the clock input' "clock-frequency = <600000>; $(icon '69 1')"
	expect_bad_properties 'S78 is already COM5' "$(bu91530 "${LAYOUT_152[@]}") $(icon '78 1')"
	expect_bad_properties 'S2.COM3 is used twice' "$(field "segments = $SEVEN;") $(icon '2 3')"
	expect_bad_properties 'point: S1.COM1 is used twice' "$(field "segments = $SEVEN; point = <1 1>;")"
}

test_layout()
{
	local good

	good=$(bu91530 "${LAYOUT_152[@]}")
	expect_bad_properties 'rohm,frame-layout is missing: copy Figure 11' \
		'compatible = "rohm,bu91530"; rohm,duty = <3>;'
	expect_bad_properties 'rohm,frame-layout: field CT is missing' "${good/ 14 4 / 0 4 }"
	expect_bad_properties 'rohm,frame-layout: field PF is repeated' "${good/ 14 4 / 13 4 }"
	expect_bad_properties 'frame 1 has 143 bits, which is not whole bytes' "${good/1 125/1 124}"
	expect_bad_properties 'has 445 display bits, but this rohm,duty has 360 \(see Figure 9' \
		"${good/<5>/<4>}"
	expect_bad_properties 'rohm,frame-layout must be' 'rohm,frame-layout;'
}

test_bus()
{
	expect_bad_properties 'spi-cs-high is missing' '/delete-property/ spi-cs-high;'
	expect_bad_properties 'has set the chip select up as active low' 'lab,absent;' \
		'&spi0 { first@0 { reg = <0>; status = "disabled"; }; };'
	expect_bad_properties 'spi-cpol and spi-cpha' 'spi-cpol;'
	expect_bad_properties 'spi-max-frequency is 3200000' 'spi-max-frequency = <3200000>;'
	expect_bad_properties 'spi-max-frequency is 1, but must be from 1000' 'spi-max-frequency = <1>;'
	expect_bad_properties 'rohm,read-address must differ' 'rohm,read-address = <0x42>;'
}

test_drive()
{
	expect_bad_properties 'rohm,duty: this part cannot drive 5' 'rohm,duty = <5>;'
	expect_bad_properties 'rohm,bias is 4, but must be from 2 to 3' 'rohm,bias = <4>;'
	expect_bad_properties 'unknown property rohm,dutty' 'rohm,dutty = <3>;'
	expect_bad_properties 'rohm,outputs is 7, but must be from 0 to 6' 'rohm,outputs = <7>;'
	expect_bad_properties 'rohm,frame-rate-hz: nothing near 400' 'rohm,frame-rate-hz = <400>;'
	expect_bad_properties 'clocks: 20000 Hz is not' 'clocks = <&slow>;' '&{/} { slow: slow {
		compatible = "fixed-clock"; #clock-cells = <0>; clock-frequency = <20000>; }; };'
	expect_bad_properties 'vdd-supply: 1800000 uV is not' 'vdd-supply = <&vdd>;' "$(supply 1800000)"
	expect_bad_properties 'rohm,contrast is 3, but must be from 0 to 2' \
		"$(bu91530 "${LAYOUT_152[@]}") vdd-supply = <&vdd>; rohm,contrast = <3>;" \
		"$(supply 3300000)"
	expect_bad_properties 'inhibit-gpios: this part has no INHb' \
		"$(bu91530 "${LAYOUT_152[@]}") inhibit-gpios = <&gpio 27 1>;"
}

test_keys()
{
	expect_bad_properties 'linux,keymap: there is no key at KS7 and KI1' 'linux,keymap = <0x0600001e>;'
	expect_bad_properties 'linux,keymap: 65535 is not a key code' 'linux,keymap = <0xffff>;'
	expect_bad_properties 'linux,keymap must have' 'linux,keymap;'
	expect_bad_properties 'uses KS1, which rohm,key-rows leaves out' "$KEYMAP rohm,key-rows = <5>;"
	expect_bad_properties 'rohm,wakeup-rows needs keys' 'rohm,wakeup-rows = <1>;'
	expect_bad_properties 'wakeup-source needs keys and interrupts' "$KEYMAP wakeup-source;"
	expect_bad_properties 'poll-interval is 0' "$KEYMAP poll-interval = <0>; $(icon '1 1')"
}

test_sanyo()
{
	local lc75823='compatible = "sanyo,lc75823"; lab,absent;'
	local lc75854='compatible = "sanyo,lc75854"; lab,absent;'

	expect_bad_properties 'unknown property rohm,outputs' "$lc75854 rohm,outputs = <2>;"
	expect_bad_properties 'linux,keymap: this part has no keys' "$lc75823 $KEYMAP"
	expect_bad_properties 'sanyo,outputs: this part has none, or from 2 to 4' "$lc75854 sanyo,outputs = <1>;"
	expect_bad_properties 'sanyo,key-rows: this part scans at least 4' "$lc75854 sanyo,key-rows = <3>;"
	expect_bad_properties 'wakes on 1, 2 or all rows' "$lc75854 sanyo,wakeup-rows = <3>;"
	expect_bad_properties 'S41 is already a key pin' "$lc75854 sanyo,key-rows = <5>; $(icon '41 1')"
	expect_bad_properties 'vdd-supply: 3300000 uV is not from 4500000' "$lc75854 vdd-supply = <&vdd>;" \
		"$(supply 3300000)"
}

test_glass()
{
	expect_bad_properties 'S70.COM1 is not within S1-S69 and COM1-COM4' "$(icon '70 1')"
	expect_bad_properties 'S1.COM4 is not within .* COM1-COM3 \(rohm,duty\)' "rohm,duty = <3>; $(icon '1 4')"
	expect_bad_properties 'S1.COM4 is not within .* COM1-COM3 \(lc75853\)' \
		"compatible = \"sanyo,lc75853\"; lab,absent; $(icon '1 4')"
	expect_bad_properties 'segments must be at most 16 pairs' "$(icon '1 1 1')"
	expect_bad_properties 'digit@0: segments is missing' "$(field '')"
	expect_bad_properties 'digit@0: unknown property segment' "$(field "segment = $SEVEN;")"
	expect_bad_properties 'segments must be 7 pairs' "$(field 'segments = <1 1 1 2>;')"
	expect_bad_properties 'reg must number the digits from 0 to 1' \
		"$(field "segments = $SEVEN;" 'digit@2 { reg = <2>; };')"
	expect_bad_properties 'field-x must have 1 to 64 digit nodes' 'field-x { };'
	expect_bad_properties 'align must be' 'field-x { align = "top"; };'
	expect_bad_properties "a field's name is" 'field-. { };'
	expect_bad_properties 'node icons is neither' 'icons { };'
}

test_another_chip_through_driver_override()
{
	board s4544a
	modprobe bu9xxx
	put "$CHIP/driver/unbind" spi0.0
	put "$CHIP/driver_override" bu9xxx
	expect_error 'No such device' put /sys/bus/spi/drivers/bu9xxx/bind spi0.0
	expect_log 'unknown part'
}
