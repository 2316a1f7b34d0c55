# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What the scripts that install and package have in common.

set -euo pipefail
umask 022

# shellcheck source=tools/lib/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../lib/common.sh"

PACKAGING=$TOP/tools/packaging
VERSION=$(<"$TOP/VERSION")
# What "make install" has made, a path a line, each directory before its contents.
MANIFEST=${DESTDIR:-}/var/lib/lcdglass/installed

has_manifest()
{
	[ -f "$MANIFEST" ]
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
	install -D -m "$([ -x "$1" ] && echo 755 || echo 644)" "$1" "$2"
}

# expand NAME TARGET PREFIX: puts a file of this directory, with its #WORDS# filled in.
expand()
{
	put "$PACKAGING/$1" "$2"
	sed -i "s/#MODULE_VERSION#/$VERSION/; s|#PREFIX#|$3|" "$2"
}

# copy_sources DIR: copies the files that standard input names.
copy_sources()
{
	local file

	while read -r file; do
		put "$TOP/$file" "$1/$file"
	done
}

# dt_include SCRATCH_DIR: prints where some kernel's headers have the constants that
# overlays use. A machine that only packages may have no headers, so it downloads some.
dt_include()
{
	local dir

	for dir in ${KDIR:+"$KDIR/include" "$KDIR/source/include"} \
		/lib/modules/*/{source,build}/include /usr/src/linux-headers-*/include; do
		if [ -f "$dir/dt-bindings/gpio/gpio.h" ]; then
			echo "$dir"
			return
		fi
	done
	step "downloading kernel headers (KDIR=dir names some that are here)" download_headers "$1"
	echo "$1"/usr/src/*/include
}

download_headers()
{
	local package

	package=$(apt-cache pkgnames linux-headers- | grep -e '-common$' | sort -V | tail -n 1) ||
		die "apt knows of no kernel headers; run: sudo apt update"
	cd "$1"
	apt-get download "$package"
	dpkg-deb --fsys-tarfile "$package"_*.deb |
		tar -x --wildcards '*/include/dt-bindings' '*/include/uapi/linux/input-event-codes.h'
	rm "$package"_*.deb
}

# The package and "make install" would overwrite and remove each other's files.
need_system_to_ourselves()
{
	[ "$(id -u)" = 0 ] || die "this takes root: sudo make ${0##*/}"
	if command -v dpkg-query >/dev/null && is_installed lcdglass-dkms; then
		die "the package is installed; remove it with: sudo apt remove lcdglass-dkms"
	fi
}
