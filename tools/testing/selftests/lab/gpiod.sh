# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# kernel: stock
#
# The tests' way to GPIOs, with whichever libgpiod the host's release has.

test_levels_are_read()
{
	note "$(gpioset --version | sed -n 1p)"
	expect_eq "$(get_gpios lab-gpio 8 9)" '1 0' "lines that are pulled up and down"
}

test_lines_are_held_or_given_back()
{
	set_gpios lab-gpio 20=1 21=0
	hold_gpios lab-gpio 20=0 21=1
	expect_match "$(</sys/kernel/debug/gpio)" 'gpioset *\) out lo.*gpioset *\) out hi'
	expect_error busy set_gpios lab-gpio 21=0
	kill $!
	wait $! || true
}

test_refusal_ends_the_wait()
{
	local start=$SECONDS

	expect_error 'gpioset: .*nothing like' hold_gpios lab-gpio 99=1
	expect_at_most $((SECONDS - start)) 5 "seconds of the guest's time"
}
