# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# A copy of the checkout to plant faults in.

# shellcheck source=tools/lab/lib/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../lab/lib/common.sh"

TREE=$BUILD/mutants/tree
LOG=$BUILD/mutants/log

# Files that differ get a new time, so that make sees them.
copy_tree()
{
	need_packages rsync
	mkdir -p "$TREE"
	rsync -rlp --checksum --delete --exclude /build --exclude /.git "$TOP/" "$TREE"
}

# Leaves the closing line in $summary. A build that fails has none.
run_tests()
{
	env -u LCDGLASS_BUILD T="$1" "$TREE/tools/testing/run" >"$LOG" 2>&1 || true
	summary=$(grep -E '^[0-9]+ passed, ' "$LOG") || summary='nothing ran'
}

expect_tests_to_pass()
{
	say "running the tests without a fault"
	run_tests "$1"
	[[ $summary == *' 0 failed'* ]] || die "the tests fail as it is ($summary); see $LOG"
}

tests_failed()
{
	[[ $summary =~ ' '[1-9][0-9]*' failed' ]]
}
