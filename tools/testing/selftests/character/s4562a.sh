# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2154
#
# What is special to the S-4562A.

# shellcheck source=tools/testing/selftests/character/text.bash
. ./text.bash

test_spi_mode_3()
{
	display s4562a "$MODE3"
	exercise
}

test_controller_that_sends_lsb_first()
{
	display s4562a '&spi0 { lab,lsb-first; };'
	exercise
	expect_silence kernel_log
}

test_parallel_with_rw_tied_low()
{
	display s4562a-parallel
	exercise
}

test_parallel_with_rw_wired()
{
	display s4562a-parallel "$RW_WIRED"
	exercise
}

# Two edges of the strobe for each byte, and two each of chip select and A0. Then the
# data lines: all for the address, at most all for the first letter, none for the rest.
test_parallel_sets_only_the_lines_that_change()
{
	display s4562a-parallel
	count_bytes lcd $'\faaaaaaaaaa'
	sim_value stats gpio_operations
	[ "$REPLY" != 0 ] || skip "on this kernel the board does not count writes to a GPIO"
	expect_at_most "$REPLY" $((2 * 11 + 4 + 8 + 8)) "GPIO writes for ten equal letters"
}

# check_glass ROWS COLUMNS [PROPERTIES]
check_glass()
{
	local row text=() letters=ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789

	display s4562a "$(glass s4562a "$@")"
	expect_eq "${rows}x$columns" "$1x$2"
	for ((row = 0; row < rows; row++)); do
		lcd "${letters:row}\n"
		text+=("${letters:row:columns}")
	done
	expect_rows "${text[@]}"
}

test_every_glass()
{
	check_glass 4 12 'sii,zigzag-commons;'
	expect_states lines=4x12 zigzag=1 six_dot=0 bias=7
	check_glass 2 24
	expect_states lines=2x24 zigzag=0
	check_glass 1 24
	check_glass 4 10 'sii,six-dot-font;'
	expect_states six_dot=1
	check_glass 2 20 'sii,six-dot-font;'
	check_glass 1 20 'sii,six-dot-font;'
	check_glass 2 10 'sii,six-dot-font;'
	expect_states lines=2x12 bias=5
}

# The glass's rows are on the chip's lines in another order.
test_scroll_follows_the_row_addresses()
{
	check_glass 4 12 'sii,row-addresses = <0x30 0x00 0x10 0x20>;'
	set_file scroll_rows 0,2
	set_file scroll_offset 7
	expect_states scroll0=7 scroll1=0 scroll2=7 scroll3=0

	check_glass 2 12 'sii,row-addresses = <0 0x20>;'
	set_file scroll_rows 1
	set_file scroll_offset 7
	expect_states scroll0=0 scroll1=7
}

# 10 ms is no whole number of ticks.
test_scroll_does_not_drift()
{
	local from to offset steps

	display s4562a "$(glass s4562a 2 24)"
	set_file scroll_rows 0
	from=$EPOCHREALTIME
	set_file scroll_step_ms 10
	sleep 1.2
	set_file scroll_step_ms 0
	to=$EPOCHREALTIME

	read -r offset <"$dir/scroll_offset"
	steps=$(((${to/./} - ${from/./}) / 10000))
	expect_at_most "$offset" $steps steps
	expect_at_most $((steps - offset)) 4 "steps missing from $steps"
}

test_drive_settings()
{
	display s4562a '&s4562a { sii,bias = <4>; sii,booster-rate = <3>; sii,contrast = <2>;
		sii,no-temperature-compensation; };'
	expect_states bias=4 booster_rate=3 temperature_coefficient=1 contrast=2
	expect_file max_contrast 15
	set_file contrast 15
	set_file icons_only 1
	expect_states contrast=15 booster_rate=3

	display s4562a '&s4562a { sii,bias = <0>; sii,max-contrast = <6>; };'
	expect_states bias=0 booster_rate=0 temperature_coefficient=0 contrast=6
	expect_rejected contrast 7
}

test_slowest_oscillator_loses_nothing()
{
	display s4562a '&s4562a { lab,oscillator-hz = <11000>; };'
	lcd 'Something else'
	sim settle
	lcd '\fHello'
	expect_rows Hello
}

test_glyphs()
{
	local glyph

	display s4562a
	lcd 'é°é\x02'
	expect_rows ₇₆₇₂
	expect_states glyph6=0c12120c00000000 glyph2=0000000000000000

	# The drawn characters move out of the user's way, until no slot is left.
	lcd '\e[LG61f0e040004ee1f00;\x06'
	expect_rows ₇₅₇₂₆
	expect_states glyph5=0c12120c00000000 glyph6=1f0e0400040e1f00
	for glyph in 0 1 3 4 5 7; do
		lcd "\e[LG${glyph}0${glyph}00000000000011;"
	done
	lcd '\n\x00\x01\x03\x04\x05\x07'
	expect_rows eoe₂₆ ₀₁₃₄₅₇
	expect_states glyph3=0300000000000011 glyph7=0700000000000011
}

test_cursor_and_blink()
{
	local style number=0

	display s4562a
	lcd '\n\nab\e[LC'
	expect_states cursor_on=1 blink_on=0 cursor_row=2 cursor_column=2
	lcd 'cdefghijklmn\e[Lc\e[LB'
	expect_states cursor_on=0 blink_on=1 cursor_row=2 cursor_column=11

	# Writing icons moves the chip's address counter, which the cursor follows.
	set_file icons 5
	for style in black white cursor inverse; do
		set_file blink_style $style
		expect_file blink_style $style
		expect_states blink_style=$number cursor_row=2 cursor_column=11
		number=$((number + 1))
	done
	expect_rejected blink_style grey
}

test_smooth_scroll()
{
	local offset

	display s4562a
	set_file line_length 16
	lcd 'Still\n0123456789ABCDEF\nStill\nabcdefghijklmnop'
	set_file scroll_rows 1,3
	expect_file scroll_rows 1,3
	expect_bytes 3 set_file scroll_offset 1
	expect_bytes 4 set_file scroll_offset 5
	set_file scroll_offset 32
	expect_states scroll0=0 scroll1=32 scroll2=0 scroll3=32
	expect_rows Still 6789ABCDEF01 Still ghijklmnopab
	expect_rejected scroll_rows 4 x
	expect_rejected scroll_offset 80 -1 ''
	expect_rejected scroll_step_ms 9 60001 x

	# 60 steps, which wrap at 80
	set_file scroll_step_ms 1000
	expect_file scroll_step_ms 1000
	sleep 60.5
	set_file scroll_step_ms 0
	expect_file scroll_offset 12
	expect_states scroll1=12
	expect_still 5

	# Nothing moves that cannot be seen, and nothing is made up for.
	set_file scroll_step_ms 1000
	set_file icons_only 1
	expect_still 30
	set_file icons_only 0
	sleep 0.5
	set_file scroll_rows ''
	read -r offset <"$dir/scroll_offset"
	expect_eq "$offset" 13 'the offset after a pause'
	expect_rows Still 0123456789AB Still abcdefghijkl
	expect_still 5
}

test_six_dot_scroll()
{
	display s4562a "$(glass s4562a 2 20 'sii,six-dot-font;')"
	set_file scroll_rows 0
	set_file scroll_offset 191
	expect_states scroll0=191 scroll_chars=31 scroll_dots=5
	expect_rejected scroll_offset 192
	expect_rejected scroll_rows 2
}

# A transfer lost in the expanded set must not turn Display On into power save.
test_fault_in_the_expanded_set()
{
	local n

	display s4562a
	lcd 'Text\e[LB'
	for n in 1 2 3 4 5; do
		sim settle
		sim fail $n half
		set_file icons "$n,$((n + 5))"
		expect_states "lit_icons=$n,$((n + 5))" expanded=0 power_save=0 cursor_column=4
	done
	expect_rows Text
}

refused_with()
{
	expect_refusal_without_node "$1" s4562a "&s4562a { $2 };"
}

test_refusals()
{
	refused_with 'display-height-chars is missing' \
		'/delete-property/ display-height-chars; display-heigth-chars = <4>;'
	refused_with 'display-width-chars must be one number' 'display-width-chars;'
	refused_with 'display-height-chars is 0, but must be from 1 to 4' \
		'display-height-chars = <0>;'
	refused_with 'display-width-chars is 4x24, but must be 4x12' 'display-width-chars = <24>;'
	refused_with 'is 4x12, but must be .* with sii,six-dot-font' 'sii,six-dot-font;'
	refused_with 'sii,row-addresses must have 4 entries' 'sii,row-addresses = <0 0x20>;'
	refused_with 'sii,row-addresses must be different' 'sii,row-addresses = <0 0x40 0x10 0x20>;'
	refused_with 'sii,row-addresses must be different' 'sii,row-addresses = <0 0x10 0x10 0x20>;'
	refused_with 'unknown property sii,max-contrat' 'sii,max-contrat = <3>;'
	refused_with 'sii,bias is 6' 'sii,bias = <6>;'
	refused_with 'sii,booster-rate is 4' 'sii,booster-rate = <4>;'
	refused_with 'sii,max-contrast is 16' 'sii,max-contrast = <16>;'
	refused_with 'sii,contrast is 9' 'sii,max-contrast = <8>; sii,contrast = <9>;'
}
