# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Places, messages and caching. Source this file to get all of the lab's glue.

LAB=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
TOP=$(cd "$LAB/../.." && pwd)
# What comes from Debian is cached; what comes from this checkout is built.
CACHE=${LCDGLASS_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcdglass}
# shellcheck disable=SC2034
BUILD=${LCDGLASS_BUILD:-$TOP/build}
CROSS_COMPILE=aarch64-linux-gnu-
JOBS=${JOBS:-$(nproc)}
PATH=$PATH:/usr/sbin:/sbin
# Checkouts share their objects. Depend mode spares a miss the extra preprocessor run.
export CCACHE_DIR=$CACHE/ccache CCACHE_BASEDIR=$TOP CCACHE_NOHASHDIR=1 CCACHE_DEPEND=1

say()
{
	printf 'lab: %s\n' "$*" >&2
}

die()
{
	say "$@"
	exit 125
}

# step TITLE COMMAND...
# Runs a command quietly. One that takes a while is announced and shows signs
# of life; one that fails shows the end of its output and ends the program.
step()
{
	local title=$1 log ticker status
	shift

	log=$(mktemp)
	(
		trap 'kill $! 2>/dev/null; exit' TERM
		start=$SECONDS
		sleep 2 >/dev/null 2>&1 & wait
		say "$title"
		while sleep 20 >/dev/null 2>&1 & wait; do
			say "  $((SECONDS - start)) s: $(tail -n 1 "$log" | cut -c 1-64)"
		done
	) >/dev/null 9>&- &
	ticker=$!

	# In the background, "set -e" holds even if our caller is a condition.
	(set -e; "$@") >"$log" 2>&1 </dev/null &
	wait $! && status=0 || status=$?
	kill "$ticker" 2>/dev/null || true
	wait "$ticker" 2>/dev/null || true

	[ "$status" = 0 ] || tail -n 40 "$log" >&2
	rm -f "$log"
	[ "$status" = 0 ] || die "failed: $title"
}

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
	is_cached "$1" "$2" || locked "$1" fill_cache "$@"
}

is_cached()
{
	[ -f "$1/.key" ] && [ "$(<"$1/.key")" = "$2" ]
}

fill_cache()
{
	local dir=$1 key=$2 title=$3
	shift 3

	is_cached "$dir" "$key" && return
	rm -rf "$dir"
	mkdir -p "$dir"
	step "$title" "$@"
	echo "$key" >"$dir/.key"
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
