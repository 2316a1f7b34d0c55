# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# board: pi4 pi5
#
# The Sanyo parts, through their shipped overlays.

# shellcheck source=tools/testing/selftests/segment/segment.bash
. ./segment.bash

SEVEN='field-x { digit@0 { reg = <0>; segments = <13 1 13 2 13 3 14 1 14 2 14 3 15 1>; }; };'
ICON='leds { led-x { segments = <15 2>; }; };'

# sanyo PART PROPERTIES
sanyo()
{
	board "$1" "&$1 { $2 };"
	[ -e $CHIP/segments ] || fail "the driver did not bind: $(kernel_log)"
}

# expect_frames COMMAND... -- FRAME...: exactly these go over the bus, in this order.
expect_frames()
{
	local command=() sent

	while [ "$1" != -- ]; do
		command+=("$1")
		shift
	done
	sim log start
	"${command[@]}"
	sim settle
	sent=$(sim log | grep -oE 'frame( [0-9a-f]{2})+')
	expect_eq "$sent" "$(printf 'frame %s\n' "${@:2}")" "the frames"
}

# basics PART SEGMENTS: every segment, text and an icon, off and on, a power cut and removal.
basics()
{
	local lit=(S13.COM1 S13.COM2 S13.COM3 S15.COM2)

	expect_eq "$(patterns $CHIP)" "$2" segments
	[ ! -e $CHIP/pwm ] || fail "there are PWMs"
	put $FIELDS/x/message 7
	put "/sys/class/leds/$1::x/brightness" 1
	expect_glass "${lit[@]}"
	expect_bytes 0 put $FIELDS/x/message 7

	put $POWER 4
	expect_states power_saving=1 showing=0
	put $POWER 0
	expect_glass "${lit[@]}"

	sim power 0
	sleep 0.1
	sim power 1
	put $CHIP/refresh 1
	expect_glass "${lit[@]}"
}

# INH is high while the power returns, so the random contents show until the refresh.
inhibit()
{
	sim forgive
	unbind
	expect_states inhibited=1 power_saving=1
	rebind
	expect_states inhibited=0 showing=1
}

test_lc75823()
{
	sanyo lc75823 "sanyo,bias = <2>; $SEVEN $ICON"
	expect_state bias 2
	expect_frames put $CHIP/segments \
		'S1.COM1 S1.COM2 S2.COM1 S3.COM2 S4.COM1 S5.COM1 S5.COM2' -- \
		"82 65 16$(printf ' 00%.0s' {1..18})"
	basics lc75823 156
	inhibit
}

test_lc75824()
{
	sanyo lc75824 "sanyo,bias = <2>; $SEVEN $ICON"
	expect_frames put $CHIP/segments "$(xargs <$CHIP/available_segments)" -- \
		'82 ff ff ff ff ff ff f0 '{10,01,02} '82 ff ff ff ff ff ff 00 03'
	basics lc75824 204
	inhibit

	sanyo lc75824 'sanyo,outputs = <12>; sanyo,low-current;'
	set_gpios lc75824 0=1 11=1
	put $POWER 4
	expect_states cu=1 bias=3 power_saving=1 out1_level=1 out2_level=0 out12_level=1
}

test_lc75853()
{
	local d list=

	sanyo lc75853 "$SEVEN $ICON"
	basics lc75853 126
	expect_keys '+3,1=240 -3,1=240' +3,1 100 -3,1 100

	# The frames of the recorded radio
	sanyo lc75853 "$KEYMAP"
	unbind
	expect_frames rebind -- '42 00 00 00 00 00 00 '{08,01,02,00}
	expect_frames put $POWER 4 -- '42 00 00 00 00 00 03 08'
	expect_keys "+$A -$A +$Z -$Z" +1,1 100 -1,1 100 +6,5 100 -6,5 100
	put $POWER 0
	# By the datasheet's numbers
	for d in 29 {31..33} {35..37} 39 40 42 {47..49} 51 53 55 57 86 87 95 101 102 104; do
		list+=" S$(((d - 1) / 3 + 1)).COM$(((d - 1) % 3 + 1))"
	done
	put $CHIP/segments "$list"
	expect_frames put $CHIP/refresh 1 -- \
		'42 00 00 00 0b bb 40 00' '42 0e aa 00 00 00 00 01' '42 60 20 d0 00 00 00 02'
}

test_lc75854()
{
	local hz

	sanyo lc75854 "/delete-property/ interrupts; spi-cpol; spi-cpha; $KEYMAP $SEVEN $ICON"
	basics lc75854 156
	for hz in 25000 100000; do
		sim set oscillator_hz $hz
		expect_keys "+$A / +$Z / -$A / -$Z" +1,1 200 / +6,5 100 'set bounce 1' 150 / \
			-1,1 150 / -6,5 130
	done
}

test_lc75883()
{
	sanyo lc75883 "sanyo,key-rows = <5>; sanyo,outputs = <4>; $SEVEN $ICON"
	set_gpios lc75883 2=1
	expect_frames put $CHIP/refresh 1 -- \
		'42 02 00 00 00 00 00 00 00 70' '42 00 00 00 00 00 00 00 00 '{01,02}
	basics lc75883 $((3 * (57 - 5)))
	expect_states out3_level=1 out4_level=0
	expect_keys '+2,5=240 -2,5=240' +2,5 100 -2,5 100
}

test_key_wakes_the_system()
{
	local start

	sanyo lc75854 "$KEYMAP wakeup-source; sanyo,wakeup-rows = <1>;"
	put $CHIP/segments S1.COM1
	echo 0 >/sys/class/rtc/rtc0/wakealarm
	start=$EPOCHSECONDS
	expect_keys "+$Z -$Z" /sys/class/rtc/rtc0/wakealarm=+10 'key 1 1 1 1000' 'key 1 1 0 1100' \
		'key 6 5 1 3000' 'key 6 5 0 3100' /sys/power/state=freeze 300
	expect_at_most $((EPOCHSECONDS - start)) 6 "seconds asleep"
	expect_glass S1.COM1
}
