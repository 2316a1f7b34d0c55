#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# check-headers.sh KDIR
# Fails, and says what to install, unless modules can be built against KDIR.

set -eu

[ -f "$1/Makefile" ] && exit

echo "lcdglass: there are no kernel headers in $1" >&2
case $1 in
*/lib/modules/*/build)
	release=$(basename "${1%/build}")
	if [ "$(getconf LONG_BIT)" = 32 ] && [ "$(uname -m)" = aarch64 ]; then
		echo "A 32-bit system has no headers for its 64-bit kernel. On a Raspberry Pi," \
			"use the 64-bit image." >&2
	else
		echo "Install them with: sudo apt install linux-headers-$release" >&2
	fi
	;;
*)
	echo "KDIR takes the directory of a headers package, or of a built kernel." >&2
	;;
esac
exit 1
