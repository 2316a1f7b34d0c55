# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Places, messages and packages, for both the installer and the lab.

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
JOBS=${JOBS:-$(nproc)}
PATH=$PATH:/usr/sbin:/sbin
# The name that messages begin with
PROGRAM=lcdglass

say()
{
	printf '%s: %s\n' "$PROGRAM" "$*" >&2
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

submake()
{
	env -u MAKEFLAGS -u MAKELEVEL -u MFLAGS make -j"$JOBS" "$@"
}

shipped_overlays()
{
	basename -s -overlay.dts "$TOP"/dts/*-overlay.dts
}

# shellcheck source=tools/lib/packages.sh
. "$TOP/tools/lib/packages.sh"
