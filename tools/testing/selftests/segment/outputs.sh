# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The spare pins, as GPIOs and PWMs.

# shellcheck source=tools/testing/selftests/segment/segment.bash
. ./segment.bash

PROVIDER='gpio-controller; #gpio-cells = <2>; #pwm-cells = <3>;'

# each_part FUNCTION: calls it with the part's name and its number of outputs.
each_part()
{
	chip "rohm,outputs = <6>; rohm,duty = <3>; $PROVIDER"
	"$1" bu97520 6
	chip "rohm,outputs = <9>; $PROVIDER $(bu91530 "${LAYOUT_160[@]}")"
	"$1" bu91530 9
}

# pwm CHANNEL [FILE VALUE]...: exports the channel if need be.
pwm()
{
	local chips=("$CHIP"/pwm/pwmchip*) channel

	channel=${chips[0]}/pwm$1
	[ -d "$channel" ] || put "${chips[0]}/export" "$1" || return
	shift
	while [ $# != 0 ]; do
		put "$channel/$1" "$2" || return
		shift 2
	done
}

unexport()
{
	put "$CHIP"/pwm/pwmchip*/unexport "$1"
}

gpio_lines()
{
	expect_match "$(gpiodetect)" "\[$1\] \($2 lines\)"
	set_gpios "$1" 0=1 $(($2 - 1))=1
	expect_states out1_mode=gpo out1_level=1 out2_level=0 "out$2_level=1"

	# Raw segments leave the outputs alone, and sleep does too.
	put $CHIP/segments S20.COM1
	suspend_for 2
	set_gpios "$1" 0=0 1=1
	expect_states out1_level=0 out2_level=1 "out$2_level=1"
	expect_glass S20.COM1
}

test_gpio()
{
	each_part gpio_lines
}

pwm_channels()
{
	local n states=()

	for ((n = 0; n < $2; n++)); do
		pwm $n period 2560000 duty_cycle $(((n + 1) * 250000)) enable 1
		states+=("out$((n + 1))_mode=pwm" "out$((n + 1))_duty=$(((n + 1) * 25))")
	done
	expect_states "${states[@]}" pf=10 out1_period_ns=2560000 glitches=0
}

test_gpio_levels_read_back()
{
	chip "rohm,outputs = <2>; $PROVIDER
		a-hog { gpio-hog; gpios = <0 0>; output-high; line-name = \"first\"; };
		b-hog { gpio-hog; gpios = <1 0>; output-low; line-name = \"second\"; };"
	expect_states out1_level=1 out2_level=0
	expect_match "$(</sys/kernel/debug/gpio)" 'first *\) out hi.*second *\) out lo'
}

test_gpio_keeps_its_level_if_the_supply_stays_on()
{
	chip "rohm,outputs = <1>; vdd-supply = <&vdd>; inhibit-gpios = <&gpio 27 1>;" \
		"$(supply 3300000)" '&vdd { regulator-always-on; };'
	set_gpios bu97520 0=1
	sim log start
	suspend_for 2
	expect_match "$(sim log)" 'power saving'
	sim_ask log
	# It would stop the outputs.
	expect_no_match INHb <<<"$REPLY"
	expect_state out1_level 1
}

test_pwm_channels()
{
	each_part pwm_channels
}

# Through both ends and back. Each step changes the pin between GPO and PWM.
pwm_ends()
{
	local last=$(($2 - 1)) duty mode

	pwm $last period 2560000 enable 1
	for duty in 0 1 256 255 0 128 256 64 256 0; do
		pwm $last duty_cycle $((duty * 10000))
		mode=pwm
		((duty % 256)) || mode=gpo
		expect_states "out$2_mode=$mode" "out$2_duty=$duty" glitches=0
	done
}

test_pwm_ends_are_exact()
{
	each_part pwm_ends
}

test_pwm_period_is_shared()
{
	chip 'rohm,outputs = <2>;'
	pwm 0 period 1000000000 duty_cycle 500000000 enable 1
	expect_states pf=0 out1_duty=128

	expect_error busy pwm 1 period 1000000 duty_cycle 250000 enable 1
	pwm 0 enable 0
	pwm 1 enable 1
	expect_states pf=14 out1_duty=0 out2_duty=64

	expect_error 'out of range' pwm 1 period 426666
	unexport 1
	pwm 0 enable 1
	expect_states pf=0 out1_duty=128 out2_duty=0
}

test_pwm_polarity()
{
	chip 'rohm,outputs = <1>;'
	pwm 0 period 2560000 duty_cycle 640000 polarity inversed
	expect_state out1_duty 256
	pwm 0 enable 1
	expect_state out1_duty 192
}

test_pin_has_one_user()
{
	chip 'rohm,outputs = <2>;'
	set_gpios bu97520 0=1
	pwm 0
	expect_file "$CHIP"/pwm/pwmchip*/pwm0/enable 1
	expect_error busy set_gpios bu97520 0=0
	expect_log 'S1/P1 cannot be both'
	unexport 0
	set_gpios bu97520 0=1

	hold_gpios bu97520 1=1
	expect_error busy pwm 1
}

test_kernel_consumers()
{
	local leds=/sys/class/leds backlight=/sys/class/backlight/backlight

	chip "rohm,outputs = <3>; $PROVIDER" '&{/} {
		gpio-leds { compatible = "gpio-leds";
			a { label = "lamp"; gpios = <&chip 0 0>; }; };
		pwm-leds { compatible = "pwm-leds";
			b { label = "dimmer"; pwms = <&chip 1 5000000 0>; max-brightness = <4>; }; };
		backlight { compatible = "pwm-backlight"; pwms = <&chip 2 5000000 0>;
			brightness-levels = <0 25 50 100>; default-brightness-level = <2>; };
	};'
	expect_states out1_level=0 out2_duty=0 out3_duty=128

	put $leds/lamp/brightness 1
	put $leds/dimmer/brightness 3
	put $backlight/brightness 3
	expect_states out1_level=1 out2_duty=192 out3_duty=256
	suspend_for 2
	expect_states out1_level=1 out2_duty=192 out3_duty=256

	put $leds/lamp/brightness 0
	put $leds/dimmer/brightness 4
	put $backlight/brightness 0
	expect_states out1_level=0 out2_duty=256 out3_duty=0

	# gpiolib loses the label of a line that is still held when its chip goes, and
	# on 7.3 no device link from a run-time overlay takes the consumer away first.
	put /sys/bus/platform/drivers/leds-gpio/unbind gpio-leds
}
