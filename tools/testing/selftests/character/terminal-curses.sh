# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
# kernel: stock
# board: pi4 pi5
# overlays: s4562a
# guest: ncurses-base procps libc-bin
#
# Programs of Debian's ncurses. procps brings the library, and libc-bin the UTF-8 locale.

# shellcheck source=tools/testing/selftests/character/text.bash
. ./text.bash

rows=4 columns=12

test_frame()
{
	local name locale

	for name in "${TERMS[@]}"; do
		for locale in C C.UTF-8; do
			env TERM="$name" LC_ALL=$locale lcd-curses frame "${name:0:5} ${locale: -1}"
			expect_rows +----------+ "| ${name:0:5} ${locale: -1}  |" '|          |' +----------+
		done
	done
}

# check_symbols LETTERS ROW: in ROW, "@" is a character that the driver draws as a glyph.
check_symbols()
{
	local locale

	for locale in C C.UTF-8; do
		env TERM=linux LC_ALL=$locale lcd-curses symbols "$1"
		sim settle
		read_cells
		REPLY=${REPLY%% *}
		expect_eq "${REPLY//[$GLYPH_CODES]/@}" "$2" "the symbols $1 in $locale"
	done
}

test_symbols()
{
	check_symbols tuvwnoprs~i +++++@--_.#
	check_symbols '`,+.-afh' @@@@@@@@
	check_symbols 'gyz{|}0' '@<>@#@@'
	expect_match "$(sim state)" 'glyph. 1f1f1f1f1f1f1f1f' 'the block'
}

test_last_newline_scrolls_at_once()
{
	local name

	for name in "${TERMS[@]}"; do
		expect_error '' env TERM="$name" lcd-curses scroll
		expect_rows 'second row' 'and a third' 'then 4th'

		# Curses was killed, and could not restore the terminal's settings.
		term '\f1\n2\n3\n4\n'
		expect_rows 1 2 3 4
	done
}

test_random_edits()
{
	local name rounds=${SOAK:+5000}

	for name in "${TERMS[@]}"; do
		TERM=$name lcd-curses random "${rounds:-150}"
	done
}
