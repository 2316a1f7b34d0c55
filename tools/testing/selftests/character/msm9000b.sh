# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
#
# What is special to the MSM9000B.

# shellcheck source=tools/testing/selftests/character/text.bash
. ./text.bash

display_with()
{
	display msm9000b "&msm9000b { $1 };"
}

test_spi_at_half_the_clock()
{
	display msm9000b
	sim spi-divisor 2
	exercise
}

test_parallel_with_rd_tied_high()
{
	display msm9000b-parallel
	exercise
	expect_states reads=0
}

check_polling()
{
	exercise

	# Only the flag tells the driver that this chip is slower than declared.
	sim set oscillator_hz 26000
	lcd '\fHello'
	expect_rows Hello
	sim set oscillator_hz 32768
	expect_silence kernel_log
}

test_spi_with_so_wired()
{
	display msm9000b "$SO_WIRED"
	check_polling
	expect_states so_enabled=1

	sim stick 22 0
	exercise
	expect_silence kernel_log
	sim stick 22 -
}

test_busy_time_out_leads_to_reset()
{
	local resets

	display msm9000b "$SO_WIRED"
	sim settle
	sim_value state resets
	resets=$REPLY

	sim stick 22 1
	expect_bytes 1 lcd Stuck
	sleep 8
	expect_eq "$(kernel_log | grep -c 'the busy flag stays set')" 1 errors
	sim stick 22 -
	sleep 4
	expect_rows Stuck
	expect_states contrast=5
	sim_value state resets
	[ "$REPLY" -gt $((resets + 1)) ] || fail "the chip was reset $((REPLY - resets)) times"
}

# check_slow_crystal OVERLAY [PART]: probe, waking, resume and rebind, with a start of 1 s.
check_slow_crystal()
{
	local driver

	display "$@" '&msm9000b { lab,startup-ms = <1000>; };'
	driver=$(realpath "$dir/driver")
	lcd 'Probe\e[Ld'
	expect_states standby=1
	lcd '\e[LD'
	sleep 1.1
	expect_rows Probe

	suspend_for 2
	expect_rows Probe

	put "$driver/unbind" "${dir##*/}"
	put "$driver/bind" "${dir##*/}"
	lcd '\fRebind'
	set_file contrast 4
	expect_rows Rebind
	expect_states stage=4 lost_bytes=0
}

test_slow_crystal()
{
	check_slow_crystal msm9000b
	check_slow_crystal msm9000b "$SO_WIRED"
	check_slow_crystal msm9000b-parallel "$RD_WIRED"
	check_slow_crystal msm9000b-parallel "$RD_WIRED" '&msm9000b { lab,latches-first-byte; };'
}

# wake_takes MS: the glass is on that long after standby.
wake_takes()
{
	lcd '\e[Ld'
	expect_states standby=1
	lcd '\e[LD'
	printf -v REPLY %.3f "$1e-3"
	sleep "$REPLY"
	sim_value state showing
	expect_eq "$REPLY" 1 "showing, $1 ms after standby"
}

test_start_is_no_longer_than_needed()
{
	display_with 'oki,external-clock;'
	wake_takes 100

	display msm9000b-parallel "$RD_WIRED"
	sim set startup_ms 200
	wake_takes 300
	sim set startup_ms 1800
	wake_takes 1900
}

test_oscillator_runs_between_blinks()
{
	local starts led=leds/msm9000b::alarm

	display msm9000b
	set_file $led/trigger timer
	set_file $led/delay_on 100
	set_file $led/delay_off 3000
	sleep 1
	sim_value state oscillator_starts
	starts=$REPLY

	lcd '\e[Ld'
	sleep 20
	expect_states "oscillator_starts=$starts" standby=0
	set_file $led/trigger none
	sleep 11
	expect_states standby=1
}

# The flag shares DB0 with the data, so no text gets through while that is stuck.
test_parallel_with_rd_wired()
{
	local level

	display msm9000b-parallel "$RD_WIRED"
	check_polling

	for level in 0 1; do
		sim stick 5 $level
		lcd "\fStuck at $level"
		sim settle
		sim stick 5 -
		set_file refresh 1
		sim forgive
		expect_rows "Stuck at $level"
		expect_states contrast=2
	done
}

test_rom()
{
	local line

	display msm9000b
	for line in 'ÄÅÆÇÉÑÖÜäåàá' 'æçéèñöùüαβØø' '£¥§°█\\|~▲▼→←' '↑↓千万円〒月日ΓΔΘΞ' 'ΣΦΨΩελπσ｡ｦｱﾝ'; do
		lcd "\f$line"
		expect_rows "${line/\\\\/\\}"
	done
	lcd '\fガラス、パン\nÈ€Ο'
	expect_rows 'ｶﾞﾗｽ､ﾊﾟﾝ' 'E?O'
}

test_glyph_definition_is_consumed()
{
	display msm9000b
	expect_bytes 0 lcd '\e[LG0000a1f1f0e040000;'
	lcd 'a\e[LG1ff'
	lcd 'ff;b\x01'
	expect_rows 'ab?'
}

test_cursor_and_blinking_cells()
{
	display msm9000b
	lcd 'ab\e[LC'
	expect_rows ab_
	expect_states blink0=000000000000
	expect_still 10
	lcd '\e[Ll'
	expect_rows ab
	expect_states blink0=010000000000
	lcd '\e[Lc\e[LB\e[Ly1;\e[LR'
	expect_states blink0=000000000000 blink1=001000000000

	lcd '\e[Lb'
	set_file blink_cells 0-2,23
	lcd '\fNew text'
	expect_file blink_cells 0-2,23
	expect_states blink0=111000000000 blink1=000000000001 blink_pattern=0
	set_file blink_style white
	expect_states blink_pattern=1
	expect_rejected blink_cells 24 x
	expect_rejected blink_style cursor inverse
	[ ! -e "$dir/bank" ] || fail "there is a bank at 1/16 duty"
}

test_one_row_has_two_banks()
{
	display msm9000b "$(glass msm9000b 1 12 'oki,arbitrator-position = "bottom";')"
	expect_eq "$rows" 1
	lcd 'Front\n\e[Ly1;Back'
	expect_rows Front
	expect_bytes 1 set_file bank 1
	expect_file bank 1
	expect_rows Back
	printf 'One\nTerminal\n' >/dev/ttyLCD0
	expect_rows Terminal
	set_file bank 0
	expect_rows Front
	set_file bank 1
	expect_rejected bank 2 x
	set_file refresh 1
	expect_states bank=1 arbitrator_lines=bottom
}

# check_clock DIVIDER BLINK-MS PART...
check_clock()
{
	display msm9000b "${@:3}"
	lcd Hello
	expect_rows Hello
	expect_states "divider=$1"
	set_file leds/msm9000b::alarm/trigger timer
	expect_file leds/msm9000b::alarm/delay_on "$2"
}

test_divider_follows_the_clock()
{
	check_clock 1 630 '&msm9000b { clock-frequency = <26000>; };'
	check_clock 2 349 '&msm9000b { clock-frequency = <94000>; };'
	check_clock 4 524 '&msm9000b { clock-frequency = <125000>;
		oki,arbitrator-position = "split"; };'
	expect_states arbitrator_lines=split
}

test_divider_follows_a_clock_provider()
{
	check_clock 8 500 '&{/} { xt: xt { compatible = "fixed-clock"; #clock-cells = <0>;
		clock-frequency = <262144>; }; };
		&msm9000b { clocks = <&xt>; /delete-property/ clock-frequency; };'
}

test_contrast_limits()
{
	local contrast

	display_with 'oki,contrast-offset = <3>;'
	expect_states stage=5
	expect_file max_contrast 3
	expect_rejected contrast 4

	display_with 'oki,contrast-offset = <1>; oki,max-contrast-stage = <10>; oki,contrast = <7>;'
	expect_file max_contrast 7
	expect_states stage=8
	for contrast in 0 7 3; do
		set_file contrast $contrast
		expect_states contrast=$contrast
	done
	expect_bytes 1 set_file contrast 4
	# One at the probe, and one for each time that the contrast was lowered
	expect_states resets=3

	display_with 'oki,max-contrast-stage = <2>;'
	expect_states stage=2
}

# check_contrast_after_faults COUNT FAULT: FAULT is a "sim" command, with N for each of COUNT.
check_contrast_after_faults()
{
	local n

	lcd '\fText'
	for ((n = 1; n <= $1; n++)); do
		set_file contrast 0
		sim settle
		sim stats reset
		sim "${2/N/$n}"
		set_file contrast 6
		expect_states contrast=6 display_on=1
		sim_value stats faults
		[ "$REPLY" -gt 0 ] || fail "no fault at $2, N = $n"
	done
	expect_rows Text
}

test_contrast_does_not_drift_on_spi()
{
	display msm9000b
	check_contrast_after_faults 6 'fail N'
	check_contrast_after_faults 6 'fail N half 3'
}

test_contrast_after_a_power_cut()
{
	display msm9000b
	lcd '\fText'
	set_file contrast 3
	set_file refresh_interval_ms 5000
	sim settle
	sim power 0
	sim power 1
	# If the chip came up in standby, the first refresh only starts its oscillator.
	sleep 6
	sim_value state contrast
	expect_at_most "$REPLY" 3 "the contrast after the first refresh"
	sim forgive
	sleep 5
	set_file refresh_interval_ms 0
	expect_states contrast=3
	expect_rows Text
}

refused_with()
{
	expect_refusal_without_node "$1" msm9000b "&msm9000b { $2 };"
}

test_refusals()
{
	refused_with 'display-height-chars is 3' 'display-height-chars = <3>;'
	refused_with 'display-width-chars is 16, but must be 12' 'display-width-chars = <16>;'
	refused_with 'oki,arbitrator-position must be' 'oki,arbitrator-position = "left";'
	refused_with 'oki,contrast-offset is missing' '/delete-property/ oki,contrast-offset;'
	refused_with 'oki,max-contrast-stage is 1, but must be from 2 to 10' \
		'oki,contrast-offset = <2>; oki,max-contrast-stage = <1>;'
	refused_with 'unknown property oki,max-contrast' 'oki,max-contrast = <3>;'
	refused_with 'oki,contrast is 7, but must be from 0 to 6' 'oki,contrast = <7>;'
	refused_with 'clock-frequency gives 50000 Hz' 'clock-frequency = <50000>;'
	refused_with 'oki,oscillator-startup-ms is 5001' 'oki,oscillator-startup-ms = <5001>;'
	refused_with 'reset-gpios' '/delete-property/ reset-gpios;'
	refused_with 'wr-gpios' '/delete-property/ wr-gpios;'
	refused_with 'spi-cpol and spi-cpha' '/delete-property/ spi-cpol; /delete-property/ spi-cpha;'
}
