# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
#
# Every row of a "Not confirmed on hardware" table has a test in this area. A row
# of PAGE.rst that starts with "**Bit order.**" needs test_PAGE_bit_order().

AREA=$TOP/tools/testing/selftests/guesses

# rows PAGE.rst: the first line of each row, without the table's header.
rows()
{
	awk '$0 == "Not confirmed on hardware" { inside = 1; getline; next }
	     inside && /^(===+|---+)$/ { exit }
	     inside && /list-table::/ { header = 1 }
	     inside && sub(/^ +\* - /, "") { if (!header) print; header = 0 }' "$1"
}

# untested PAGE.rst...: prints what is missing.
untested()
{
	local page row name count

	for page; do
		count=0
		while read -r row; do
			count=$((count + 1))
			if [[ ! $row =~ ^\*\*([^*]+)\.\*\* ]]; then
				echo "${page##*/}: a row has no bold name: $row"
				continue
			fi
			name=$(basename "$page" .rst)_${BASH_REMATCH[1],,}
			name=test_${name//[^a-z0-9]/_}
			grep -q "^$name()" "$AREA"/*.sh || echo "${page##*/}: there is no $name()"
		done < <(rows "$page")
		[ $count != 0 ] || echo "${page##*/}: the guesses are not in a list-table"
	done
}

test_every_row_has_a_test()
{
	local pages

	mapfile -t pages < <(grep -lx 'Not confirmed on hardware' "$TOP"/Documentation/*.rst)
	expect_at_most 5 ${#pages[@]} "the least number of pages"
	expect_silence untested "${pages[@]}"
}

test_a_missing_test_is_noticed()
{
	sed 's/\*\*Bit order/**Byte order/; s/\*\*Booster\.\*\* //' \
		"$TOP/Documentation/s4544a.rst" >s4544a.rst
	expect_match "$(untested s4544a.rst)" 'no test_s4544a_byte_order.*no bold name: It settles'
}
