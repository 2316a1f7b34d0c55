# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash disable=SC2034
# kernel: stock
# overlays: s4562a
# guest: ncurses-bin ncurses-base procps
#
# Debian's own programs on the terminal

# shellcheck source=tools/testing/selftests/character/text.bash
. ./text.bash

rows=4 columns=12

check_clear_and_cursor()
{
	echo 'Old text' >$TTY
	{ /usr/bin/clear && tput cup 2 3 && tput cnorm; } >$TTY
	expect_rows
	expect_states cursor_on=1 cursor_row=2 cursor_column=3
	tput civis >$TTY
	expect_states cursor_on=0
	expect_eq "$(tput cols <$TTY)" 12
}

# watched ROW...: once watch has run again, the glass shows these.
watched()
{
	printf '%s\n' "$@" >/tmp/watched
	sleep 2
	expect_rows "$@"
}

# The changes make curses scroll, insert and delete, and fill the last cell.
check_watch()
{
	local watch

	: >/tmp/watched
	# watch takes the size from its standard error.
	/usr/bin/watch -t -n 1 cat /tmp/watched &>$TTY &
	watch=$!
	watched 'first line' 'second row' 'and a third' 'then 4th'
	watched 'second row' 'and a third' 'then 4th' 'number five'
	watched 'new on top' 'second row' 'and a third' 'then 4th'
	watched 'new on top' 'a second row' 'a third' 'to last cell'
	kill $watch
	wait $watch || true
}

# The glass after a capability and a star are sent to the screen that check_capability() draws.
# Its rows are joined by "/". Any other capability must leave all as it is: $HARMLESS.
HARMLESS='top/abcd*fghij/mid/end'
declare -A EFFECTS=(
	[cr]='top/*bcdefghij/mid/end' [cbt]='top/*bcdefghij/mid/end' [ht]='top/abcdefgh*j/mid/end'
	[cub1]='top/abc*efghij/mid/end' [cub]='top/ab*defghij/mid/end'
	[cuf1]='top/abcde*ghij/mid/end' [cuf]='top/abcdef*hij/mid/end'
	[cuu1]='top */abcdefghij/mid/end' [cuu]='top */abcdefghij/mid/end'
	[cud1]='top/abcdefghij/mid */end' [cud]='top/abcdefghij/mid/end *'
	[ri]='top */abcdefghij/mid/end' [ind]='top/abcdefghij/mid */end'
	[nel]='top/abcdefghij/*id/end' [cup]='top/abcdefghij/mid*/end'
	[hpa]='top/ab*defghij/mid/end' [vpa]='top/abcdefghij/mid */end'
	[home]='*op/abcdefghij/mid/end' [csr]='*op/abcdefghij/mid/end' [rc]='t*p/abcdefghij/mid/end'
	[clear]='*///' [ed]='top/abcd*//' [el]='top/abcd*/mid/end' [el1]='top/    *fghij/mid/end'
	[ech]='top/abcd* ghij/mid/end' [dch1]='top/abcd*ghij/mid/end' [dch]='top/abcd*hij/mid/end'
	[ich1]='top/abcd*efghij/mid/end' [ich]='top/abcd* efghij/mid/end'
	[smir]='top/abcd*efghij/mid/end' [rep]='top/abcdAAA*ij/mid/end'
	[dl1]='top/*id/end/' [dl]='top/*nd//' [il1]='top/*/abcdefghij/mid' [il]='top/*//abcdefghij'
	[indn]='mid/end *//' [rin]='/    */top/abcdefghij' [invis]='top/abcd fghij/mid/end'
	[linux rs1]='*///' [xterm-256color rs1]='*///'
)
declare -A PARAMETERS=([rep]='65 3' [initc]='1 1000 500 0' [sgr]='1 1 1 1 1 1 0 1 0'
	[Cs]=red [Ms]='c SGk=')

# What a terminal sends, and those that are no sequence
NOT_OUTPUT='k.*|lf[0-9]|u[68]|P[SE]|rv|xr|xm|acsc|if'

# check_capability NAME DEFINITION
check_capability()
{
	local parameters=

	[[ $2 != *%p1* ]] || parameters=2
	[[ $2 != *%p2* ]] || parameters='2 3'
	{
		printf '\ect\e7op\r\nabcdefghij\r\nmid\r\nend\e[2;5H'
		# shellcheck disable=SC2086
		tput -x "$1" ${PARAMETERS[$1]:-$parameters}
		printf '*'
	} >$TTY

	look
	while [[ $REPLY == *$' \n'* ]]; do
		REPLY=${REPLY//$' \n'/$'\n'}
	done
	expect_eq "${REPLY//$'\n'//}" "${EFFECTS[$TERM $1]:-${EFFECTS[$1]:-$HARMLESS}}/" "$1=$2"
}

check_capabilities()
{
	local name definition count=0

	infocmp -1x >/tmp/entry
	stty -F $TTY -onlcr
	while IFS=$'\t=' read -r name definition; do
		[[ $definition && ! $name =~ ^(#.*|$NOT_OUTPUT)$ ]] || continue
		check_capability "$name" "$definition"
		count=$((count + 1))
	done </tmp/entry
	stty -F $TTY onlcr
	term '\ec'
	note "$TERM: $count capabilities"
	[ $count -ge 50 ] || fail "too few capabilities were tried"
}

check_term()
{
	export TERM=$1
	check_clear_and_cursor
	check_watch
	check_capabilities
}

test_linux() { check_term linux; }
test_vt220() { check_term vt220; }
test_xterm() { check_term xterm-256color; }
