# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What the scripts that install and package have in common.

set -euo pipefail
umask 022

# shellcheck source=tools/lab/lib/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../lab/lib/common.sh"

PACKAGING=$TOP/tools/packaging
# shellcheck disable=SC2034
VERSION=$(sed -n '1s/.*(\(.*\)).*/\1/p' "$PACKAGING/debian/changelog")
# What "make install" has made, a path a line, each directory before its contents.
# shellcheck disable=SC2034
MANIFEST=/var/lib/lcdglass/installed

say()
{
	printf 'lcdglass: %s\n' "$*" >&2
}

# sources PATH...: prints the files below these that no build has made.
sources()
{
	(cd "$TOP" && find "$@" -type f ! -name '.*' ! -name '*.[oa]' ! -name '*.ko' \
		! -name '*.mod' ! -name '*.mod.c' ! -name '*.gcno' ! -name modules.order \
		! -name '*.dtbo' ! -path '*/compat/charlcd/charlcd.[ch]' | LC_ALL=C sort)
}

# put FILE TARGET: copies a file with the modes that an installed one has.
put()
{
	if [ -x "$1" ]; then
		install -D -m 755 "$1" "$2"
	else
		install -D -m 644 "$1" "$2"
	fi
}

# copy_sources DIR: copies the files that standard input names.
copy_sources()
{
	local file

	while read -r file; do
		put "$TOP/$file" "$1/$file"
	done
}

# Prints where some installed kernel headers have the constants that overlays use.
find_dt_include()
{
	local dir

	for dir in ${KDIR:+"$KDIR/include" "$KDIR/source/include"} \
		/lib/modules/*/{source,build}/include \
		/usr/src/linux-headers-*/include; do
		if [ -f "$dir/dt-bindings/gpio/gpio.h" ]; then
			echo "$dir"
			return
		fi
	done
	return 1
}

# A machine that only packages may have no kernel headers, so it gets the lab's.
need_dt_include()
{
	DT_INCLUDE=$(find_dt_include) || {
		need_kernel stock
		DT_INCLUDE=$(echo "$CACHE"/kernels/stock/root/usr/src/*-common/include)
	}
	export DT_INCLUDE
}

# The package and "make install" would overwrite and remove each other's files.
need_system_to_ourselves()
{
	[ "$(id -u)" = 0 ] || die "this takes root: sudo make ${0##*/}"
	if command -v dpkg-query >/dev/null && is_installed lcdglass-dkms; then
		die "the package is installed; remove it with: sudo apt remove lcdglass-dkms"
	fi
}
