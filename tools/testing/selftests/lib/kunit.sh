# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Loads the KUnit modules that its arguments name, and prints their results as one.

modprobe -a "$@" || exit 1

results=(/sys/kernel/debug/kunit/*/results)
printf 'KTAP version 1\n1..%d\n' ${#results[@]}
awk '/^(KTAP|1\.\.)/ { next } /^(not )?ok/ { sub(/ok 1/, "ok " ++n) } 1' "${results[@]}"

# A suite that was loaded but not run says "ok" as well.
if grep -L '^    \(not \)\?ok ' "${results[@]}" | grep . >&2; then
	echo "these suites ran no case" >&2
	exit 1
fi
