# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# shellcheck disable=SC2154  # on_boards sets $name
#
# Transfers that fail, and power that goes, on every chip and bus.

# shellcheck source=tools/testing/selftests/faults/boards.bash
. ./boards.bash

fail_transfers()
{
	local step how result

	for step in probe update; do
		for how in spi half; do
			result=$(fail-bus $step $how "$(pick 5 100000)")
			note "$name, $step, $how: failed $result transfers"
		done
	done
}

# Status 4 says that this kernel lets none of the step's operations fail.
fail_gpios()
{
	local result

	result=$(fail-bus "$step" gpio "$(pick 6 300)") || [ $? = 4 ]
	note "$name: failed ${result:-no} operations"
	[ "$result" ] || spared+=" $name"
}

fail_gpios_of()
{
	local step=$1 spared=''

	on_boards fail_gpios "${GPIO_BOARDS[@]}"
	[ -z "$spared" ] || skip "this kernel lets no operation fail on:$spared"
}

outage()
{
	recover outage
}

lose_power()
{
	recover refresh
	recover interval
}

test_any_spi_transfer_may_fail()
{
	on_boards fail_transfers "${SPI_BOARDS[@]}"
}

test_any_gpio_operation_of_a_probe_may_fail()
{
	fail_gpios_of probe
}

test_any_gpio_operation_of_an_update_may_fail()
{
	fail_gpios_of update
}

# One of these leaves WR low. Its rise must not write a stale byte after the next RESET.
test_each_gpio_operation_of_a_write_cycle_may_fail()
{
	named_board msm9000b-8080
	fail-bus update gpio 16 first
}

test_outage_is_logged_once_and_retried_with_back_off()
{
	on_boards outage "${SPI_BOARDS[@]}"
}

test_refresh_restores_everything_after_a_power_cut()
{
	on_boards lose_power "${SPI_BOARDS[@]}" "${GPIO_BOARDS[@]}"
}

recover_from_everything()
{
	fail_transfers
	outage
	lose_power
}

test_recovery_on_a_pi5()
{
	on_boards recover_from_everything "${SPI_BOARDS[@]/%/-pi5}"
}

# expect_same_glass PART...
expect_same_glass()
{
	local glass

	echo "$*"
	board "$@"
	glass=$(recover scenes)
	board pi5 "$@"
	expect_eq "$(recover scenes)" "$glass" "the glass on a Pi 5"
}

# The MSM9000B's overlay has mode 3, the only one that the chip allows.
test_a_pi5_shows_the_same_in_each_mode()
{
	local chip fields

	for chip in "${SPI_BOARDS[@]}"; do
		fields=()
		[ "$chip" != lc75853 ] ||
			fields=("&$chip { $(six_digits main 1) $(six_digits text 19) };")
		expect_same_glass "$chip" "${fields[@]}"
		[ "$chip" = msm9000b ] ||
			expect_same_glass "$chip" "${fields[@]}" "&$chip { spi-cpol; spi-cpha; };"
	done
}
