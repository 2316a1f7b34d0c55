# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
#
# Writes to whichever display the guest has. Busybox's shell runs this too.

set -e
[ ! -e /dev/fb0 ] || yes 'some dots' | tr s '\377' | head -c 16896 >/dev/fb0
[ ! -e /dev/lcd ] || printf '\f21\302\260C' >/dev/lcd
[ ! -e /sys/class/segment-display/main ] || echo 12:34 >/sys/class/segment-display/main/message
sleep 2
