# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
#
# How many questions glassctl map asks of the scripted owner in owner/, and
# whether the overlay is right in the end.

OWNER=$PWD/owner
OWNER_SOURCES=("$TOP"/tools/testing/selftests/glassctl/owner/*.c)

# shellcheck source=tools/testing/selftests/glassctl/mock.bash
. "$TOP/tools/testing/selftests/glassctl/mock.bash"

# survey KIND PERCENT SEEDS: maps that many glasses, with that many mistakes in a
# hundred answers. Sets $most and $mean to the number of questions, and $guesses.
survey()
{
	local seeds=$((SOAK ? 50 : $3)) seed result questions mistakes least=9999 sum=0 erred=0

	[ -e "$OWNER" ] || gcc -D_GNU_SOURCE -Wall -Werror -o "$OWNER" "${OWNER_SOURCES[@]}"
	mock_machine
	mock_segments 1
	most=0 guesses=0
	for ((seed = 1; seed <= seeds; seed++)); do
		rm -f my-glass.*
		result=$("$OWNER" "$device" "$1" $seed "$2") ||
			fail "seed $seed ended with: $(tail -n 30 transcript)"
		read -r questions mistakes _ <<<"$result"
		guesses=$((guesses + $(grep -c '^A guess' transcript || true)))
		least=$((questions < least ? questions : least))
		most=$((questions > most ? questions : most))
		sum=$((sum + questions)) erred=$((erred + mistakes))
	done
	mean=$(((sum + seeds - 1) / seeds))
	note "$1, $seeds glasses, $erred mistakes: $least to $most questions, $mean on average"
	[[ $2 = 0 || $erred != 0 ]] || fail "the owner made no mistake"
}

test_regular_glass()
{
	survey regular 0 2
	expect_at_most "$most" 100 questions
	survey rows 0 1
	expect_at_most "$most" 100 questions
}

test_owner_who_errs()
{
	local kind

	survey regular 5 8
	expect_at_most "$mean" 100 questions
	survey small 5 3
	for kind in ${SOAK:+rows halves radio random}; do
		survey "$kind" 5 0
	done
}

test_irregular_glass()
{
	survey halves 0 1
	expect_at_most "$most" 70 questions
	survey radio 0 2
	expect_at_most "$most" 60 questions
}

# Asking about each segment in turn takes 284 questions. A guess could only add to that.
test_random_glass()
{
	survey random 0 1
	expect_at_most "$most" 284 questions
	survey small 0 2
	expect_eq $guesses 0 "guesses about random wiring"
}
