# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
#
# Every guess in the manual, and every knob of the models, has a test of a driver.
#
# The section "Not confirmed on hardware" of PAGE.rst is an introduction and a table.
# A row that starts with "**Bit order.**" needs test_PAGE_bit_order() in this area.

SELFTESTS=$TOP/tools/testing/selftests

# guesses PAGE.rst: the first line of each row, any other list item, and all that follows the table.
guesses()
{
	awk '$0 == "Not confirmed on hardware" { inside = 1; getline; next }
	     inside && /^(===+|---+)$/ { exit }
	     inside && /list-table::/ { table = header = 1; next }
	     table && sub(/^ +\* - /, "") { if (!header) print; header = 0; next }
	     inside && /^[-*] / || table && /^[^ ]/' "$1"
}

# untested_guesses PAGE.rst...: prints what is missing.
untested_guesses()
{
	local page row name count

	for page; do
		count=0
		while read -r row; do
			count=$((count + 1))
			if [[ ! $row =~ ^\*\*([^*]+)\.\*\* ]]; then
				echo "${page##*/}: not a row with a bold name: $row"
				continue
			fi
			name=$(basename "$page" .rst)_${BASH_REMATCH[1],,}
			name=test_${name//[^a-z0-9]/_}
			grep -q "^$name()" "$SELFTESTS"/guesses/*.sh || echo "${page##*/}: no $name()"
		done < <(guesses "$page")
		[ $count != 0 ] || echo "${page##*/}: the guesses are not in a list-table"
	done
}

# untested_knobs SOURCE...: prints the "lab," properties and "sim set" names that no test uses.
untested_knobs()
{
	local knob

	{
		grep -ohP '"\Klab,(?!(gpio|spi)")[a-z0-9-]+(?=")' "$@"
		grep -ohP 'strcmp\(name, "\K[a-z_]+' "$@" | sed 's/^/set /'
	} | sort -u | while read -r knob; do
		grep -rqE --exclude=tables.sh "^[^#]*$knob([ ;]|\$)" "$SELFTESTS" || echo "$knob"
	done
}

test_every_guess_has_a_test()
{
	local pages

	mapfile -t pages < <(grep -lx 'Not confirmed on hardware' "$TOP"/Documentation/*.rst)
	expect_at_most 6 ${#pages[@]} "the least number of pages"
	expect_silence untested_guesses "${pages[@]}"
}

test_every_knob_has_a_test()
{
	expect_silence untested_knobs "$TOP"/tools/lab/models/*.c
}

test_what_is_missing_is_noticed()
{
	printf '%s\n' 'Not confirmed on hardware' --- '* Before' '.. list-table::' '   * - Guess' \
		'   * - **Bit order.**' '   * - **Byte order.**' '   * - Plain' After >s4544a.rst
	expect_eq "$(untested_guesses s4544a.rst | sed 's/.* //' | xargs)" \
		'Before test_s4544a_byte_order() Plain After'

	echo '"lab,rom" "lab,ro" strcmp(name, "bounce") strcmp(name, "bounc")' >model.c
	expect_eq "$(untested_knobs model.c)" $'lab,ro\nset bounc'
}
