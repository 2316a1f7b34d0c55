# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The S-4544A on other boards: buses, supplies, glass, and device trees that are wrong.

# shellcheck source=tools/testing/selftests/graphic/graphic.bash
. ./graphic.bash

M6800='/delete-property/ wr-gpios; enable-gpios = <&gpio 22 0>;'
# 17 is GPIO_ACTIVE_LOW | GPIO_PULL_UP.
RD='rd-gpios = <&gpio 22 17>;'
RW='rw-gpios = <&gpio 24 0>;'
CS='cs-gpios = <&gpio 26 17>;'

on_spi()
{
	board s4544a "&s4544a { $* };"
}

# works_on OVERLAY PROPERTIES READS
works_on()
{
	board "$1" "&s4544a { $2 };"
	frame shuffle 8
	sim_value state reads
	expect_eq "$((REPLY > 0))" "$3" "whether the status was read"
}

expect_bad_properties()
{
	expect_refusal "$1" s4544a "&s4544a { $2 };"
}

test_spi_mode_3()
{
	works_on s4544a 'spi-cpol; spi-cpha;' 0
}

test_8080()
{
	works_on s4544a-parallel '' 0
	works_on s4544a-parallel "$CS $RD" 1
}

test_6800()
{
	works_on s4544a-parallel "$M6800" 0
	works_on s4544a-parallel "$M6800 $CS $RW sii,invert;" 1
}

test_presence_on_spi()
{
	local mode

	for mode in '' 'spi-cpol; spi-cpha;'; do
		on_spi "sii,sdo-connected; $mode"
		frame shuffle 2
		expect_bad_properties 'no S-4544A answers' "sii,sdo-connected; lab,absent; $mode"
	done
}

test_presence_on_gpios()
{
	expect_refusal 'no S-4544A answers' s4544a-parallel "&s4544a { $RD lab,absent; };"
	expect_refusal 'no S-4544A answers' s4544a-parallel "&s4544a { $M6800 $RW lab,absent; };"
}

# The power-on sequence is 19 transfers.
test_status_cannot_be_read()
{
	on_spi 'sii,sdo-connected;'
	unbind
	sim fail 20
	expect_error 'error' put $DRIVER/bind spi0.0
	expect_log 'cannot read the status'
	expect_states power_save=1 supply_on=0
}

test_beside_spidev()
{
	on_spi ''
	show 1
	expect_picture
	expect_eq "$(echo /dev/spidev*)" /dev/spidev0.1
}

# On this chip, a half of the column address that is not sent is stale.
test_separate_column_latch()
{
	works_on s4544a 'lab,column-latch;' 0
	frame shuffle 100
}

test_traffic_128x32()
{
	on_spi 'sii,height = <32>;'
	expect_traffic 524 8
	[ ! -e $DEVICE/icons_only ] || fail "icons_only is offered without an icon row"
}

test_traffic_upside_down()
{
	on_spi 'rotation = <180>;'
	expect_traffic 655 16
}

# An F has no symmetry, so any mirroring shows.
test_letter_f_at_each_rotation()
{
	local rotation row x y glyph=(1111 1000 1110 1000 1000) expected=''

	for ((y = 0; y < 16; y++)); do
		row=${glyph[y]:-0000}0000
		expected+=$row
		for ((x = 0; x < 8; x++)); do
			[ "${row:x:1}" = 1 ] && printf '\377\377\377\0' || printf '\0\0\0\0'
		done
	done >letter

	for rotation in 0 180; do
		on_spi "sii,width = <8>; sii,height = <16>; rotation = <$rotation>;"
		cat letter >/dev/fb0
		glass_dots
		expect_eq "$REPLY" "$expected" "the glass at $rotation degrees"
	done

	for rotation in 90 270; do
		expect_bad_properties 'rotation must be 0 or 180' "rotation = <$rotation>;"
	done
}

test_console_on_small_glass()
{
	local size

	for size in 128 256 8; do
		on_spi "sii,width = <$size>; sii,height = <17>;"
		expect_readable_console
	done
}

test_physical_size()
{
	on_spi 'width-mm = <58>; height-mm = <16>;'
	expect_match "$(modetest -M s4544a -c)" '58x16'
}

test_lcd_supply_settings()
{
	on_spi 'sii,height = <17>;'
	expect_states duty=17 bias=5 booster_divider=2 temperature_coefficient=0 supply_on=1

	on_spi 'sii,bias = <4>; sii,booster-divider = <16>; sii,no-temperature-compensation;' \
		'sii,contrast = <2>;'
	put $DEVICE/icons_only 1
	expect_states bias=4 booster_divider=16 temperature_coefficient=1 contrast=2
}

test_contrast_limit()
{
	on_spi 'sii,max-contrast = <5>;'
	expect_setting max_contrast 5
	expect_error 'Invalid argument' put $DEVICE/contrast 6
	expect_state contrast 5
}

test_external_lcd_voltage()
{
	on_spi 'sii,external-lcd-voltage;'
	show 2
	put $FB/blank 1
	put $FB/blank 0
	put $DEVICE/refresh 1
	put $DEVICE/refresh_interval_ms 500
	suspend_for 2
	sleep 1
	expect_picture
	expect_states supply_on=0 contrast=0
	[ ! -e $DEVICE/contrast ] || fail "a contrast is offered that does nothing"
}

# The rows of the manual's table of straps, but for the default one
test_supply_straps()
{
	local straps

	for straps in '<1 0>;' '<1 1>;' '<0 1>; sii,external-lcd-voltage;'; do
		on_spi "lab,fnc = $straps"
		show 2
		expect_picture
	done
}

# The chip loses its RAM in the suspend, and the model checks the order both ways.
test_switched_supply_and_backlight()
{
	local light=/sys/class/backlight/light

	board s4544a '&{/} {
		vdd: vdd {
			compatible = "regulator-fixed";
			regulator-name = "vdd";
			gpio = <&gpio 17 0>;
			enable-active-high;
		};
		light: light {
			compatible = "gpio-backlight";
			gpios = <&gpio 18 0>;
		};
	};
	&s4544a { vdd-supply = <&vdd>; lab,input-buffer; backlight = <&light>; };'

	show 3
	put $DEVICE/contrast 12
	expect_eq "$(<$light/bl_power)" 0 "the backlight's power"
	put $FB/blank 1
	expect_eq "$(<$light/bl_power)" 4 "the backlight's power when blanked"
	put $FB/blank 0

	suspend_for 2
	expect_picture
	expect_state contrast 12
	expect_eq "$(<$light/bl_power)" 0 "the backlight's power after resume"

	unbind
	expect_state powered 0
}

# The console takes only the first framebuffer, so nothing asks for the second's mode.
test_second_framebuffer()
{
	local fb

	board s4544a '&spidev1 { status = "disabled"; };
	&spi0 {
		#address-cells = <1>;
		#size-cells = <0>;

		first@1 {
			compatible = "sii,s4544a";
			reg = <1>;
			dc-gpios = <&gpio 24 0>;
			lab,absent;
		};
	};'
	for fb in fb1 fb0; do
		put $DRIVER/unbind "$(basename "$(realpath /sys/class/graphics/$fb/device)")"
	done
	put $DRIVER/bind spi0.1
	put $DRIVER/bind spi0.0

	frame random 4 >picture
	cat picture >/dev/fb1
	expect_picture
}

test_impossible_sizes()
{
	expect_bad_properties 'sii,width must be from 8 to 128, or 256' 'sii,width = <7>;'
	expect_bad_properties 'sii,width must be from 8 to 128, or 256' 'sii,width = <129>;'
	expect_bad_properties 'sii,width must be one number' 'sii,width = "128 dots";'
	expect_bad_properties 'sii,height must be 16, 17, 32 or 33' 'sii,height = <64>;'
	expect_bad_properties 'sii,height must be 16 or 17' 'sii,width = <256>;'
	expect_bad_properties 'sii,column-offset is 29, but must be from 0 to 28' \
		'sii,width = <100>; sii,column-offset = <29>;'
	expect_bad_properties 'width-mm is 70000' 'width-mm = <70000>;'
}

test_impossible_wiring()
{
	expect_bad_properties 'unknown property sii,external-voltage' 'sii,external-voltage;'
	expect_bad_properties 'sii,icon-row-top needs' 'sii,height = <32>; sii,icon-row-top;'
	expect_bad_properties 'sii,alternate-commons needs' 'sii,height = <17>; sii,alternate-commons;'
	expect_bad_properties 'sii,swap-halves needs' 'sii,swap-halves;'
	expect_bad_properties 'sii,mirror-second-half needs' 'sii,mirror-second-half;'
	expect_bad_properties 'spi-max-frequency is 2000000' 'spi-max-frequency = <2000000>;'
	expect_bad_properties 'dc-gpios' '/delete-property/ dc-gpios; ds-gpios = <&gpio 25 0>;'
	expect_bad_properties 'spi-cpol and spi-cpha must go together' 'spi-cpol;'
}

refused_on_gpios()
{
	expect_refusal "$1" s4544a-parallel "&s4544a { $2 lab,absent; };"
}

test_impossible_parallel_bus()
{
	refused_on_gpios 'wr-gpios or enable-gpios is missing' '/delete-property/ wr-gpios;'
	refused_on_gpios 'wr-gpios .8080. excludes enable-gpios' 'enable-gpios = <&gpio 22 0>;'
	refused_on_gpios 'data-gpios must list 8 lines' 'data-gpios = <&gpio 5 0>;'
	expect_refusal 'wr-gpios is for a bus that this chip lacks' s4562a-parallel \
		'&s4562a { /delete-property/ enable-gpios; wr-gpios = <&gpio 24 1>; lab,absent; };'
}

test_impossible_supply()
{
	expect_bad_properties 'sii,bias must be 4, 5 or 7' 'sii,bias = <6>;'
	expect_bad_properties 'sii,booster-divider must be' 'sii,booster-divider = <3>;'
	expect_bad_properties 'sii,max-contrast is 16' 'sii,max-contrast = <16>;'
	expect_bad_properties 'sii,contrast is 6, but must be from 0 to 5' \
		'sii,max-contrast = <5>; sii,contrast = <6>;'
}
