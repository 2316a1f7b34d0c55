# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
#
# What lists the tests and checks their assertions.

list()
{
	LCDGLASS_BUILD=$PWD/build make -sC "$TOP" test LIST=1 SOAK= "$@"
}

test_list_honours_the_filter_and_builds_nothing()
{
	expect_eq "$(list T='^models/board$|^kunit/lcdbus-test$|gpiod:levels' BOARD='pi4 pi5' \
		KERNEL='debug latest')" $'models/board\nkunit/lcdbus-test\nlab/gpiod:levels_are_read'
	expect_error "no test's name matches" list T=kernels/zero
	expect_match "$(list T=kernels/zero SOAK=1)" '^kernels/zero:'
	[ ! -e build ] || fail "something was built"
}

test_lint_refuses_a_comparison_that_passes_on_failure()
{
	local output="\"\$(true)\"" lines

	mkdir selftests
	printf 'expect_eq %b\n' "$output ''" "$output x ''" "$output ''x" "'' $output" \
		"${output/true/true |\\n cat} \\\\\n\t\"\" what" >selftests/file.sh
	lines=$(make -sC "$TOP" lint FILES="$PWD/selftests" 2>&1 |
		sed -n "s/.*:\([0-9]*\): this passes if.*/\1/p; s/^FAILED.*assertions/failed/p" | xargs)
	expect_eq "$lines" '1 4 7 failed'
}
