# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# packages: gcc libc6-dev
#
# Our declaration of LCDd's driver interface, against Debian's source of LCDd.

# shellcheck source=tools/lab/lib/common.sh
. "$TOP/tools/lab/lib/common.sh"

OURS=$TOP/tools/lcdproc/lcdd.h
SOURCE=$CACHE/sources/lcdproc

unpack_lcdproc()
{
	open_apt sources
	cd "$SOURCE" || return
	private_apt sources apt-get source --tar-only --download-only lcdproc
	tar -xf lcdproc_*.orig.tar.* --strip-components 1
}

# members HEADER OUR_STRUCT THEIR_TYPE
members()
{
	sed -En "/^struct $2 \{/,/^\}/ { /unused_|symbols/d
		s/^\t[a-zA-Z_ ]+[ *(]+(\w+)[);].*/MEMBER($2, $3, \1)/p }" "$1"
}

# compare HEADER: fails unless each member that it uses, and each constant, is as LCDd's.
compare()
{
	local names='s/struct lcdd \*/Driver */; s/struct lcdd_screen \*/Screen */
		s/struct lcdd_list/LinkedList/'

	{
		printf '#include "%s.h"\n' server/{drivers/lcd,screen,screenlist} shared/report
		sed "$names" "$1"
		cat <<-'END'
		#define SAME(a, b) _Static_assert((a) == (b), #b);
		#define MEMBER(ours, theirs, m) SAME(offsetof(struct ours, m), offsetof(theirs, m)) \
			SAME(1, __builtin_types_compatible_p(typeof(((struct ours *)0)->m), \
							     typeof(((theirs *)0)->m)))
		END
		sed -En 's/^\tLCDD_(\w+).*/SAME(LCDD_\1, \1)/p' "$1"
		members "$1" lcdd Driver
		members "$1" lcdd_screen Screen
		members "$1" lcdd_widget Widget
	} >comparison.c
	gcc -I "$SOURCE" -fsyntax-only comparison.c
}

test_is_as_in_the_source()
{
	local mistake

	cached "$SOURCE" 1 "fetching LCDproc's source" unpack_lcdproc
	compare "$OURS"
	expect_match "$(<comparison.c)" 'RPT_ERR.*WID_FRAME.*r, get_key.*n, widgetlist.*t, type'
	expect_match "$(<"$SOURCE/configure.ac")" \
		"lcdproc\], *\[$(grep -o '0\.5\.[0-9]*' "$OURS")\].*API_VERSION, $(grep -o '"0\.[0-9]*"' "$OURS")"

	for mistake in 's/drawing\[3/drawing[2/' 's/short (/int (/' 's/0x120/0x121/' \
		's/, int style//' 's/settings\[5/settings[7/' 's/geometry\[10/geometry[11/'; do
		sed "$mistake" "$OURS" >wrong.h
		expect_error 'static assertion failed' compare wrong.h
	done
}
