# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# packages: strace
#
# How glassctl map reads and keeps its answers. The dialogue is in map.sh.

# shellcheck source=tools/testing/selftests/glassctl/mock.bash
. "$TOP/tools/testing/selftests/glassctl/mock.bash"

TYPED=$'1\n7\nclock\n\n1a\nbell\n\n1b'
SAVED=$'digits 1\nsegments 7\nname clock\ndigits\nS1.COM1 1a\nS2.COM1 bell\nS3.COM1\nS4.COM1 1b'

mock_glass()
{
	mock_machine
	mock_segments 4
}

# Standard input ends the dialogue, with the overlay that those answers make.
expect_overlay()
{
	rm -f my-glass.dts
	expect_status 0 'Wrote my-glass.dts\.' map "$@"
	expect_match "$(<my-glass.dts)" 'field-clock.*= <1 1>, <4 1>, <0 0>.*led-bell.*= <2 1>;'
}

# as_windows_saves ENCODING: with a byte-order mark and CR LF.
as_windows_saves()
{
	sed '1s/^/\xef\xbb\xbf/; s/$/\r/' | iconv -f UTF-8 -t "$1"
}

test_answers_from_a_file()
{
	local encoding

	mock_glass
	printf '%s\ny' "$TYPED" | expect_overlay
	for encoding in UTF-8 UTF-16LE UTF-16BE; do
		rm my-glass.*
		echo "$TYPED" | as_windows_saves $encoding | expect_status 1 stopped map
		expect_eq "$(<my-glass.dts.answers)" "$SAVED" "the answers from $encoding"
	done

	# The up arrow repeats nothing, and must not pass for Enter.
	printf 'undo\n\e[A\n' | expect_status 1 'A name has' map
	printf '1b\nredo  1a\n1a\ny\n' | expect_overlay
}

test_edited_answers()
{
	local encoding

	mock_glass
	for encoding in UTF-8 UTF-16LE; do
		echo "$SAVED" | as_windows_saves $encoding >my-glass.dts.answers
		expect_overlay <<<y
	done
	printf ' \n%s\n' "${SAVED/ bell/$'\t' Bell }" >my-glass.dts.answers
	expect_overlay <<<y

	sed -i 's/digits 1/digits 2/' my-glass.dts.answers
	expect_overlay <<<y
	expect_match "$(<my-glass.dts)" 'digit@1'
}

# While a map is unfinished, this is the one name that the shell can complete.
test_naming_the_answers()
{
	mock_glass
	echo "$SAVED" >my-glass.dts.answers
	expect_overlay my-glass.dts.answers <<<y
	expect_eq "$(echo my-*)" 'my-glass.dts my-glass.dts.answers'
}

test_rewriting_is_announced()
{
	mock_glass
	expect_status 1 stopped map <<<"$TYPED"
	expect_status 0 'answers\. At any time' map <<<y
	echo '/* mine */' >>my-glass.dts
	expect_status 1 'my-glass.dts will be written anew' map <<<quit
	grep -q mine my-glass.dts
}

test_power_cut()
{
	mock_glass
	strace -o calls -y -e trace=fsync,/rename glassctl map <<<1 || true
	expect_match "$(tail -n 4 calls)" "^fsync.*answers.*rename.*fsync\([0-9]+<$(pwd -P)>"
}

# Process IDs come round again after a reboot.
test_leftover_of_a_power_cut()
{
	mock_glass
	# shellcheck disable=SC2016
	bash -c 'touch my-glass.dts.answers.$$; exec glassctl map' <<<"$TYPED"$'\ny'
	expect_eq "$(echo my-*)" 'my-glass.dts my-glass.dts.answers'
}
