# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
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
			note "$1, $step, $how: failed $result transfers"
		done
	done
}

# Status 4 says that this kernel lets none of the step's operations fail.
fail_gpios_of()
{
	local name result spared=''

	for name in "${GPIO_BOARDS[@]}"; do
		echo "$name:"
		named_board "$name"
		result=$(fail-bus "$1" gpio "$(pick 6 300)") || [ $? = 4 ]
		note "$name: failed ${result:-no} operations"
		[ "$result" ] || spared+=" $name"
	done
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
	on_all_boards lose_power
}

recover_from_everything()
{
	fail_transfers "$1"
	outage
	lose_power
}

test_recovery_on_a_pi5()
{
	on_boards recover_from_everything "${SPI_BOARDS[@]/%/-pi5}"
}

# expect_same_glass CHIP [PART]
expect_same_glass()
{
	local glass

	echo "$*"
	named_board "$@"
	glass=$(recover scenes)
	named_board "$1-pi5" "${@:2}"
	expect_eq "$(recover scenes)" "$glass" "the glass on a Pi 5"
}

# The MSM9000B's overlay has mode 3, the only one that the chip allows.
test_a_pi5_shows_the_same_in_each_mode()
{
	local chip

	for chip in "${SPI_BOARDS[@]}"; do
		expect_same_glass "$chip"
		[ "$chip" = msm9000b ] || expect_same_glass "$chip" "&$chip { spi-cpol; spi-cpha; };"
	done
}
