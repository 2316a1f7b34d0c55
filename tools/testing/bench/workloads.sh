# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Measures the board's one display. Each line of output is "CHIP WHAT FIGURE...".

set -e
# shellcheck source=tools/testing/bench/tracing.bash
. ./tracing.bash

rebind()
{
	echo "${device##*/}" >"$driver/bind"
	sim wait-probe
	sleep 1
}

chip=$(sim chips)
device=$(dirname "$(grep -ls "$chip" /sys/bus/{spi,platform}/devices/*/modalias)")
driver=$(realpath "$device/driver")

for workload in clock sprite video status load console; do
	if [ $workload = console ] && [ -e /dev/fb0 ]; then
		echo 1 >/sys/class/vtconsole/vtcon1/bind
	fi
	[ -e /dev/fb0 ] || printf '\f' >/dev/lcd
	result=$(measure $workload)
	echo "$chip $workload $result"
done
[ ! -e /dev/fb0 ] || echo 0 >/sys/class/vtconsole/vtcon1/bind

if [ -e /dev/ttyLCD0 ]; then
	for workload in clock sprite video status console; do
		printf '\f' >/dev/ttyLCD0
		result=$(measure $workload /dev/ttyLCD0)
		echo "$chip tty-$workload $result"
	done
fi

sim settle
echo "$chip wake-ups $(wake_ups 60)"
echo "${device##*/}" >"$driver/unbind"
sleep 2
echo "$chip heap $(heap_after rebind)"
echo "$chip code $(awk '/^(lcd|s45|msm|hd44780|ssd130)/ { sum += $2 } END { print sum }' /proc/modules)"
