# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For "lab run": prints the version of the loaded modules, and then the glass after a write.

chip=$(echo /sys/class/lcd/*/device)

sort -u /sys/module/lcdcore/version "$chip/driver/module/version"
if [ -e /dev/fb0 ]; then
	printf '\377\377\377\0' >/dev/fb0
	sim settle
	sim glass | tail -n +3 | tr -d ' \n'
	exit
elif [ -e /dev/ttyLCD0 ]; then
	printf '\fInstalled' >/dev/ttyLCD0
else
	head -n 1 "$chip/available_segments" | cut -d ' ' -f 1 >"$chip/segments"
fi
sim settle
sim glass
