#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
#
# probe.sh INCLUDE_DIR PROBES_FILE
#
# Finds out what a kernel's headers contain. Version numbers would not tell:
# stable series and vendors take changes from later kernels.
#
# Each line of the file is "MACRO HEADER REGEX". MACRO is printed if HEADER
# exists and matches the extended REGEX, once its comments are removed and each
# run of white space has become one blank.

set -eu

include=$1

if [ ! -f "$include/linux/kernel.h" ]; then
	echo "$include does not hold a kernel's headers" >&2
	exit 1
fi

flatten()
{
	tr -s '[:space:]' ' ' <"$1" | sed -E 's@/\*([^*]|\*+[^*/])*\*+/@ @g' | tr -s ' '
}

export LC_ALL=C
sed -E '/^[[:space:]]*(#|$)/d' "$2" | while read -r macro header regex; do
	[ -f "$include/$header" ] || continue
	if flatten "$include/$header" | grep -Eq -e "$regex"; then
		echo "$macro"
	elif [ $? != 1 ]; then
		echo "the probe for $macro is malformed" >&2
		exit 1
	fi
done
