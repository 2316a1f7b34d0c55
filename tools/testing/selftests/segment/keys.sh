# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The keypad. press.c explains the steps and the events.

# shellcheck source=tools/testing/selftests/segment/segment.bash
. ./segment.bash

MODE3='spi-cpol; spi-cpha;'
SCROLLER='field-x { digit@0 { reg = <0>; segments = <1 1 1 2 1 3 1 4 2 1 2 2 2 3>; }; };'
ASLEEP=/sys/power/state=freeze

test_evtest_sees_press_and_release()
{
	local event

	example bu97520
	event=("$CHIP"/input/input*/event*)
	evtest "/dev/input/${event[0]##*/}" >/tmp/events &
	sleep 1
	sim key 3 5 1
	sleep 0.2
	sim key 3 5 0
	sleep 0.2
	expect_match "$(</tmp/events)" \
		'"bu97520 keys".*MSC_SCAN\), value 14.*KEY_ENTER\), value 1.*KEY_ENTER\), value 0'
}

test_all_thirty_keys()
{
	local codes=({2..11} 103 108 105 106 28 {59..63} 164 166 165 163 161 114 115 113 139 158)
	local steps=() expected=() part key i

	for i in {0..29}; do
		key=$((i / 5 + 1)),$((i % 5 + 1))
		steps+=("+$key" 40 "-$key" 100)
		expected+=("+$key=${codes[i]}" "-$key=${codes[i]}")
	done
	for part in bu97520 bu91530; do
		example $part
		expect_keys "${expected[*]}" "${steps[@]}"
	done
}

# Holds keys through a chord, bounces and a busy display, at each oscillator rate.
hold_keys()
{
	local hz

	chip "$KEYMAP $1 $SCROLLER"
	put $FIELDS/x/scroll_step_ms 8
	for hz in 300000 600000 720000; do
		sim set oscillator_hz $hz
		expect_keys "+$A / +$Z / -$A / -$Z /" \
			+1,1 400 / +6,5 150 'set bounce 1' 150 / -1,1 150 / -6,5 130 / 200
		expect_keys "+$Z / -$Z /" $FIELDS/x/message=0123 \
			+6,5 150 'set bounce 1' 250 / -6,5 130 / $FIELDS/x/message=0
	done
}

test_interrupt_mode0()
{
	hold_keys "$INTERRUPT"
}

test_interrupt_mode3()
{
	hold_keys "$INTERRUPT $MODE3"
}

test_edge_interrupt()
{
	hold_keys "$EDGE_INTERRUPT"
	expect_match "$(</proc/interrupts)" 'Edge +bu97520'
}

test_polled_mode0()
{
	hold_keys ''
}

test_polled_mode3()
{
	hold_keys "$MODE3"
}

test_polls_only_while_open()
{
	# BTN_0 to BTN_4, since the console keeps a keyboard open.
	chip 'linux,keymap = <0x05000100 0x05010101 0x05020102 0x05030103 0x05040104>;
		poll-interval = <100>;'
	sim stats reset
	sim key 6 1 1
	sleep 0.1
	sim key 6 1 0
	sleep 5
	sim_value stats transfers
	expect_eq "$REPLY" 0 "transfers while closed"

	# The press that nobody listened to is not delivered.
	expect_keys '' 'stats reset' 2050
	sim_value stats transfers
	expect_eq "$REPLY" 20 "polls"
	expect_keys '+6,2=257 -6,2=257' +6,2 300 -6,2 300
}

# A gap of 35 ms is shorter than the slowest oscillator's scan and repeat.
quick_taps()
{
	local steps=() expected=() n

	for n in {1..10}; do
		steps+=('+1,1' $((n == 1 ? 80 : 18 + 3 * n)) '-1,1' 35)
		expected+=("+$A" "-$A")
	done
	expect_keys "${expected[*]}" "${steps[@]}" 100
}

test_quick_taps_are_separate()
{
	chip "$KEYMAP $INTERRUPT"
	quick_taps
	chip "$KEYMAP poll-interval = <5>;"
	quick_taps
}

# The oscillator drifts over its whole range and back, with a repeated scan at each step.
test_no_false_release()
{
	local steps=() wiring hz n

	for hz in {720..320..-25} {345..720..75}; do
		steps+=("set oscillator_hz ${hz}000" 'set bounce 1' 140)
	done
	# Another key changes at every phase of the scan, and then the bus becomes slow.
	for n in {1..8}; do
		steps+=('+6,5' $((50 + 2 * n)) '-6,5' $((50 + 2 * n)))
	done
	steps+=('spi-divisor 40' 200 'set bounce 1' 200 'spi-divisor 1' 100)

	for wiring in "$INTERRUPT" ''; do
		chip "$KEYMAP $wiring $SCROLLER"
		put $FIELDS/x/scroll_step_ms 8
		sim set oscillator_hz 720000
		expect_match "$(press $FIELDS/x/message=0123 +1,1 100 "${steps[@]}" / -1,1 100 \
			$FIELDS/x/message=0)" "^\+$A (\+$Z -$Z ){8}/ -$A$"
	done
}

test_two_keys_with_one_code()
{
	chip "linux,keymap = <0x0000001e 0x0101001e>; $INTERRUPT"
	expect_keys '+1,1=30 / -2,2=30' +1,1 100 +2,2 100 -1,1 100 / -2,2 100
}

test_keys_work_while_off()
{
	chip "$KEYMAP $INTERRUPT"
	put $CHIP/segments S1.COM1
	put $POWER 4
	expect_states power_saving=1 showing=0
	expect_keys "+$A / -$A" +1,1 300 / -1,1 100
	put $POWER 0
	expect_glass S1.COM1
}

test_slow_external_clock()
{
	chip "$KEYMAP $INTERRUPT clock-frequency = <30000>; lab,min-frame-hz = <0>;
		rohm,read-address = <0x19>;"
	expect_keys "+$A / -$A" +1,1 1000 'set bounce 1' 2000 / -1,1 1100
}

test_fewer_rows()
{
	chip "linux,keymap = <0x0400001e>; $INTERRUPT"
	expect_state km 4
	expect_eq "$(patterns $CHIP)" $((4 * (69 - 7))) "segments"
	expect_keys '+5,1=30 -5,1=30' +5,1 100 -5,1 100
}

test_unmapped_keys_have_scan_codes()
{
	chip "rohm,key-rows = <6>; $INTERRUPT"
	expect_keys '+1,1=240 -1,1=240 +4,3=240 -4,3=240' +1,1 100 -1,1 100 +4,3 100 -4,3 100
}

test_autorepeat()
{
	chip "$KEYMAP $INTERRUPT autorepeat;"
	expect_keys "+$A * -$A" +1,1 600 -1,1 100
}

test_ghosts()
{
	local corners=('+1,1' 80 '+1,2' 80 '+2,1' 80)

	chip "$KEYMAP $INTERRUPT"
	expect_keys "+$A +$B +$C +$D -$A -$B -$C -$D" \
		"${corners[@]}" +2,2 80 -1,1 80 -1,2 80 -2,1 80 -2,2 100
	sim set diodes 0
	expect_keys "+$A +$B +$C +$D -$B -$D -$A -$C" "${corners[@]}" -1,2 80 -1,1 80 -2,1 100

	chip "$KEYMAP $INTERRUPT rohm,needs-ghost-filter;"
	expect_keys "+$A +$B +$Z / -$B +$C -$Z -$A -$C" \
		"${corners[@]}" +6,5 80 / -1,2 80 -6,5 80 -1,1 80 -2,1 100
}

# sleep_and_press KS KI: a tap 2 s into a sleep of 10. Sets $events, and $slept in seconds.
sleep_and_press()
{
	local start=$EPOCHSECONDS

	echo 0 >/sys/class/rtc/rtc0/wakealarm
	events=$(press /sys/class/rtc/rtc0/wakealarm=+10 "key $1 $2 1 2000" "key $1 $2 0 2060" \
		$ASLEEP 300)
	slept=$((EPOCHSECONDS - start))
}

test_key_wakes_the_system()
{
	local events slept

	chip "$KEYMAP $INTERRUPT wakeup-source; rohm,wakeup-rows = <1>; vdd-supply = <&vdd>;" \
		"$(supply 3300000)"
	put $CHIP/segments S1.COM1

	sleep_and_press 6 5
	expect_eq "$events" "+$Z -$Z"
	expect_at_most "$slept" 5 "seconds asleep"
	expect_glass S1.COM1

	sleep_and_press 1 1
	expect_eq "$events" ''
	expect_at_most 9 "$slept" "seconds until the alarm"

	put $CHIP/power/wakeup disabled
	sleep_and_press 6 5
	expect_eq "$events" ''
	expect_at_most 9 "$slept" "seconds until the alarm"
	expect_keys "+$A -$A" +1,1 100 -1,1 100
}

test_all_rows_wake_by_default()
{
	local events slept

	chip "$KEYMAP $INTERRUPT $MODE3 wakeup-source; $(bu91530 "${LAYOUT_160[@]}")"
	sleep_and_press 1 2
	expect_eq "$events" "+$B -$B"
	expect_at_most "$slept" 5 "seconds asleep"
}

test_key_released_during_sleep()
{
	chip "$KEYMAP"
	echo 0 >/sys/class/rtc/rtc0/wakealarm
	expect_match "$(press +1,1 100 /sys/class/rtc/rtc0/wakealarm=+3 'key 1 1 0 1000' \
		$ASLEEP 300 / +1,2 100 -1,2 150)" "^\+$A -[0-9,]*=30 / \+$B -$B$"
}
