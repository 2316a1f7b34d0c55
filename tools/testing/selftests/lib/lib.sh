# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What every selftest gets, in the guest or on the host: assertions, and a KTAP
# runner for its test_*() functions. Documentation/testing.rst has the rules.

KSFT_SKIP=4
: "${SOAK:=}"

fail()
{
	printf '%s\n' "$*" >&2
	exit 1
}

skip()
{
	echo "$*" >"$scratch/skip"
	exit $KSFT_SKIP
}

# Says something even if the case passes.
note()
{
	echo "# $*" >>"$scratch/notes"
}

# expect_eq ACTUAL EXPECTED [WHAT]
expect_eq()
{
	[ "$1" = "$2" ] || fail "${3:-value}: expected"$'\n'"[$2]"$'\n'"but got"$'\n'"[$1]"
}

# expect_match TEXT REGEX [WHAT]
expect_match()
{
	[[ $1 =~ $2 ]] || fail "${3:-text}: nothing like /$2/ in"$'\n'"[$1]"
}

# expect_at_most ACTUAL LIMIT [WHAT]
expect_at_most()
{
	[ "$1" -le "$2" ] || fail "${3:-value}: $1 is more than $2"
}

# expect_silence COMMAND...: the command succeeds, and prints nothing.
expect_silence()
{
	local output

	output=$("$@") || fail "status $?: $*"$'\n'"$output"
	expect_eq "$output" '' "the output of $*"
}

# expect_no_match GREP_ARGUMENT...: grep can read its input, and finds nothing.
expect_no_match()
{
	local output status=0

	output=$(grep "$@") || status=$?
	[ $status = 1 ] || fail "status $status: grep $*"$'\n'"$output"
}

# expect_error REGEX COMMAND...: the command fails, and says why.
expect_error()
{
	local output

	if output=$("${@:2}" 2>&1); then
		fail "succeeded, but should not have: ${*:2}"
	fi
	expect_match "$output" "$1" "${*:2}"
}

# wait_for_text FILE REGEX: gives up once the last background process has ended, or in 600 s.
wait_for_text()
{
	local tries=6000

	until [[ -e $1 && $(<"$1") =~ $2 ]]; do
		kill -0 $! 2>/dev/null || tries=$((tries > 2 ? 2 : tries))
		((--tries)) || fail "nothing like /$2/ came in $1"
		sleep 0.1
	done
}

run_case()
(
	set -eE
	shopt -s inherit_errexit
	trap 'echo "${BASH_SOURCE[0]##*/}:$LINENO: status $?: $BASH_COMMAND" >&2' ERR
	trap 'jobs -p >"$scratch/jobs"; [ ! -s "$scratch/jobs" ] ||
		kill $(<"$scratch/jobs") 2>/dev/null || true' EXIT
	"test_$1"
)

# run_cases NAME...
run_cases()
{
	local name status number=0 failed=0

	scratch=$(mktemp -d)
	printf 'KTAP version 1\n1..%d\n' $#
	for name; do
		: >"$scratch/notes"
		run_case "$name" >"$scratch/output" 2>&1
		status=$?
		if declare -F after_case >/dev/null; then
			after_case >>"$scratch/output" 2>&1 || status=1
		fi

		number=$((number + 1))
		[ ! -s "$scratch/notes" ] || cat "$scratch/notes"
		if [ $status = $KSFT_SKIP ] && [ -f "$scratch/skip" ]; then
			echo "ok $number $name # SKIP $(<"$scratch/skip")"
			rm "$scratch/skip"
		elif [ $status = 0 ]; then
			echo "ok $number $name"
		else
			tail -n 100 "$scratch/output" | awk '{ print "# " $0 }'
			echo "not ok $number $name"
			failed=1
		fi
	done
	rm -r "$scratch"
	return $failed
}
