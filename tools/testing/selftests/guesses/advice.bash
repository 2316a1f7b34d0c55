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

# Leaves in $REPLY the running test's row of the manual; see tables.sh.
find_row()
{
	local test page

	for test in "${FUNCNAME[@]}"; do
		[[ $test != test_* ]] || break
	done
	test=${test#test_}
	read -r -N 1000000 page <"${test%%_*}.rst" || true
	one_line "$page"
	test=${test#*_}
	[[ $REPLY =~ \*\ -\ \*\*${test//_/.}\.\*\*([^*]*) ]] || fail "the manual has no row for $test"
	REPLY=${BASH_REMATCH[1]}
}

# expect_advice REGEX [SETTING]...: a piece of advice in $said matches, in lower case.
# It names the settings, and so does the manual's row, as literals.
expect_advice()
{
	local advice setting

	one_line "$said"
	while read -r advice; do
		[[ ! $advice =~ $1 ]] || break
	done <<<"${REPLY//wrong: /$'\n'}"
	[ -n "$advice" ] || fail "glassctl test has no advice like /$1/:"$'\n'"$said"

	find_row
	for setting in "${@:2}"; do
		[[ ${advice#*->} == *"${setting,,}"* ]] || fail "no $setting in the advice: $advice"
		[[ $REPLY == *"\`\`${setting,,}\`\`"* ]] || fail "no $setting in the manual: $REPLY"
	done
}
