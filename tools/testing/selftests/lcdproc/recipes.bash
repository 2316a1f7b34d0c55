# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# For the tests of the manual's recipes, and of LCDd.

# recipe NAME: prints the code block of that name.
recipe()
{
	sed -n "/^   :name: $1\$/,/^[^ ]/{/:name:/d; s/^   //p}" /work/recipes.rst | grep .
}

# stand_in COMMAND SCRIPT: for a program that needs a network.
stand_in()
{
	mkdir -p /usr/local/bin
	printf '#!/bin/sh\n%s\n' "$2" >"/usr/local/bin/$1"
	chmod +x "/usr/local/bin/$1"
	PATH=/usr/local/bin:$PATH
}

GLYPHS=(₀ ₁ ₂ ₃ ₄ ₅ ₆ ₇)
GLYPH_CODES=$'\x10\x11\x12\x13\x14\x15\x16\x17'

# look [CHIP]: leaves the glass in $REPLY with one byte a cell, as the guest has no locale.
look()
{
	local i

	sim_ask glass "${1:-}"
	for i in "${!GLYPHS[@]}"; do
		REPLY=${REPLY//${GLYPHS[i]}/${GLYPH_CODES:i:1}}
	done
	REPLY=${REPLY//█/#}
}

# watch_for REGEX [CHIP]: looks at glass that does not come to rest.
watch_for()
{
	local tries

	for ((tries = 0; tries < 200; tries++)); do
		look "${2:-}"
		[[ ! $REPLY =~ $1 ]] || return 0
		sleep 0.13
	done
	fail "never saw /$1/; the last was"$'\n'"$REPLY"
}

# expect_dots ROW REGEX: one row of the S-4544A.
expect_dots()
{
	local dots

	dots=$(sim glass s4544a | tail -n +3 | tr -cd 01)
	expect_match "${dots:$1 * 128:128}" "^$2\$" "row $1"
}

# expect_hello RECIPE: that Python program draws a frame with a word in it.
expect_hello()
{
	glassctl clear
	recipe "$1" >hello.py
	python3 hello.py
	sim settle
	expect_dots 0 '1{128}'
	expect_dots 2 '10{126}1'
	expect_dots 16 '1000[01]*1[01]*0{70}1'
	expect_dots 31 '1{128}'
}
