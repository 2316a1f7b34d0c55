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

# compare HEADER: fails unless each member that it uses, and each constant, is as LCDd's.
compare()
{
	{
		echo '#include "server/drivers/lcd.h"'
		echo '#include "shared/report.h"'
		sed 's/struct lcdd \*/Driver */' "$1"
		cat <<-'END'
		#define SAME(a, b) _Static_assert((a) == (b), #b);
		#define MEMBER(m) SAME(offsetof(struct lcdd, m), offsetof(Driver, m)) \
			SAME(1, __builtin_types_compatible_p(typeof(((struct lcdd *)0)->m), \
							     typeof(((Driver *)0)->m)))
		END
		sed -En -e '/unused_|symbols/d' -e 's/^\t[a-z ]+\*?\(?\*(\w+)[);].*/MEMBER(\1)/p' \
			-e 's/^\tLCDD_(\w+).*/SAME(LCDD_\1, \1)/p' "$1"
	} >comparison.c
	gcc -I "$SOURCE" -fsyntax-only comparison.c
}

test_is_as_in_the_source()
{
	local mistake

	cached "$SOURCE" 1 "fetching LCDproc's source" unpack_lcdproc
	compare "$OURS"
	expect_match "$(<comparison.c)" 'RPT_ERR.*PLAYR.*MEMBER\(get_key.*MEMBER\(config_get_string'
	expect_match "$(<"$SOURCE/configure.ac")" "API_VERSION, $(grep -o '"0\..*"' "$OURS")"

	for mistake in 's/drawing\[3/drawing[2/' 's/short (/int (/' 's/0x120/0x121/' \
		's/, int style//'; do
		sed "$mistake" "$OURS" >wrong.h
		expect_error 'static assertion failed' compare wrong.h
	done
}
