# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Compares what the manual and "glassctl test" say of a wrong guess.

# one_line TEXT: leaves it in $REPLY, in lower case and with single spaces.
one_line()
{
	local words

	read -r -d '' -a words <<<"${1,,}" || true
	REPLY=${words[*]}
}

# pattern NAME: shows it, and leaves what glassctl said in $said.
pattern()
{
	said=$(glassctl test "$1" </dev/null)
	[ "$1" = scroll ] || sim settle
}

# expect_advice SYMPTOM FIX: in the calling test's row of the manual, and in one piece of
# advice in $said, the first regular expression leads to the second. Both are in lower case.
expect_advice()
{
	local test=${FUNCNAME[1]#test_} page row advice

	read -r -N 1000000 page <"${test%%_*}.rst" || true
	one_line "${page#*$'\n'Not confirmed on hardware}"
	test=${test#*_}
	[[ $REPLY =~ \*\*${test//_/.}\.\*\*([^*]*) ]] || fail "the manual has no row for $test"
	row=${BASH_REMATCH[1]}
	expect_match "$row" " - .*$1.* - .*$2" "the manual's row"

	one_line "$said"
	while read -r advice; do
		[[ ! $advice =~ $1.*-\>.*$2 ]] || return 0
	done <<<"${REPLY//wrong: /$'\n'}"
	fail "glassctl test does not lead from /$1/ to /$2/:"$'\n'"$said"
}
