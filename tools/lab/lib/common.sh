# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Places and caching. Source this file to get all of the lab's glue.

# shellcheck source=tools/lib/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../lib/common.sh"

PROGRAM=lab
LAB=$TOP/tools/lab
# What comes from Debian is cached; what comes from this checkout is built, in $BUILD.
CACHE=${LCDGLASS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcdglass}
CROSS_COMPILE=aarch64-linux-gnu-
# Checkouts share their objects. Depend mode spares a miss the extra preprocessor run.
export CCACHE_DIR=$CACHE/ccache CCACHE_BASEDIR=$TOP CCACHE_NOHASHDIR=1 CCACHE_DEPEND=1

# locked PATH COMMAND...: keeps several labs from working on PATH at once.
locked()
{
	local path=$1
	shift

	mkdir -p "$(dirname "$path")"
	{
		if ! flock -w 5 9; then
			say "waiting for another lab, which is making ${path##*/}"
			flock 9
		fi
		"$@"
	} 9>"$path.lock"
}

# cached DIR KEY TITLE COMMAND...
# Has COMMAND fill an empty DIR, unless that was finished before with this KEY.
cached()
{
	is_cached "$1" "$2" || locked "$1" fill_anew "$@"
}

# built DIR KEY TITLE COMMAND...: the same, but what DIR holds is kept for COMMAND to update.
built()
{
	is_cached "$1" "$2" || locked "$1" fill "$@"
}

is_cached()
{
	[ -f "$1/.key" ] && [ "$(<"$1/.key")" = "$2" ]
}

fill_anew()
{
	is_cached "$1" "$2" || rm -rf "$1"
	fill "$@"
}

fill()
{
	is_cached "$1" "$2" && return
	mkdir -p "$1"
	step "${@:3}"
	echo "$2" >"$1/.key"
}

# stamp PATH...: prints a key that changes when a file there does.
stamp()
{
	find "$@" -type f -printf '%p %s %T@\n' | sort | checksum
}

checksum()
{
	cat "$@" | sha256sum | cut -c 1-16
}

# shellcheck source=tools/lab/lib/packages.sh
. "$LAB/lib/packages.sh"
# shellcheck source=tools/lab/lib/kernel.sh
. "$LAB/lib/kernel.sh"
# shellcheck source=tools/lab/lib/kernel-edits.sh
. "$LAB/lib/kernel-edits.sh"
# shellcheck source=tools/lab/lib/layers.sh
. "$LAB/lib/layers.sh"
# shellcheck source=tools/lab/lib/build.sh
. "$LAB/lib/build.sh"
# shellcheck source=tools/lab/lib/overlay.sh
. "$LAB/lib/overlay.sh"
# shellcheck source=tools/lab/lib/boot.sh
. "$LAB/lib/boot.sh"
