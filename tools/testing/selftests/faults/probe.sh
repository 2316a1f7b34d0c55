# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Probes that run out of memory, or that come before what they need.

# shellcheck source=tools/testing/selftests/faults/boards.bash
. ./boards.bash

fail_allocations()
{
	local result

	result=$(fail-alloc "$(pick 37 1)")
	note "$1: $result"
}

# DRM's core oopses if it cannot make a minor's device: it puts the error pointer.
spare_drm_minors()
{
	local failslab=/sys/kernel/debug/failslab addresses

	mapfile -t addresses < <(sed -n '/ drm_sysfs_minor_alloc$/{N;s/ [^\n]*//gp;q}' /proc/kallsyms)
	put $failslab/reject-start "0x${addresses[0]}"
	put $failslab/reject-end "0x${addresses[1]}"
}

# The module is loaded while the header is away.
bring_providers_late()
{
	local device driver=/sys/bus/platform/drivers/lab-gpio module

	device=$(device_dir)
	module=$(basename "$(realpath "$device/driver")")
	put "$device/driver/unbind" "${device##*/}"
	rmmod "$module"
	[ ! -e /sys/bus/platform/drivers/lab-spi/spi-0 ] ||
		put /sys/bus/platform/drivers/lab-spi/unbind spi-0
	put $driver/unbind gpio

	modprobe "$module"
	expect_error 'no chip is bound' device_dir

	put $driver/bind gpio
	[ ! -e /sys/bus/platform/devices/spi-0 ] || put /sys/bus/platform/drivers_probe spi-0
	coldplug
	# The lines floated meanwhile.
	sim forgive
	recover refresh
}

test_any_allocation_may_fail()
{
	spare_drm_minors
	on_all_boards fail_allocations
}

test_binds_when_its_providers_appear()
{
	on_boards bring_providers_late s4544a s4562a-6800 msm9000b bu97520
}
