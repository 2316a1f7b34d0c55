# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What the tests of the ROHM and Sanyo pages share.

# shellcheck source=tools/testing/selftests/segment/segment.bash
. ./segment.bash
# shellcheck source=tools/testing/selftests/guesses/advice.bash
. ./advice.bash

# chip_on_spi PART PROPERTIES: a part for "board".
chip_on_spi()
{
	echo "&spidev0 { status = \"disabled\"; }; &spi0 { status = \"okay\";
		chip: display@0 { compatible = \"$1\"; reg = <0>; spi-max-frequency = <200000>;
			spi-cs-high; $2 }; };"
}

# wired PART TRUTH [REMEDY]: a chip with nothing described but these properties.
wired()
{
	board "$(chip_on_spi "$1" "$2")" "&chip { ${3:-} };"
	[ -e $CHIP/segments ] || fail "the driver did not bind: $(kernel_log)"
}

# Like expect_advice, for a chip that may also have broken rules.
expect_remedy()
{
	expect_advice "$@"
	sim forgive
}

# try_key KS KI: holds a key during "glassctl test keys". Leaves its events in $events.
try_key()
{
	local line

	sim key "$1" "$2" 1 1000
	sim key "$1" "$2" 0 2000
	pattern keys
	events=
	while read -r line; do
		[[ ! $line =~ ^(press|release)\ [^\ ]+\ (KS.\ KI.)$ ]] ||
			events+="${events:+, }${BASH_REMATCH[1]} ${BASH_REMATCH[2]}"
	done <<<"$said"
}

# expect_key KS KI
expect_key()
{
	try_key "$1" "$2"
	expect_eq "$events" "press KS$1 KI$2, release KS$1 KI$2" "the key's events"
}

expect_all_lit()
{
	pattern all
	expect_eq "$(sim glass)" "$(<$CHIP/available_segments)" "the glass"
}

# scan_time PART TRUTH REMEDY
scan_time()
{
	wired "$1" "$INTERRUPT $2"
	try_key 6 1
	expect_match "$events" '^(press KS6 KI1, release KS6 KI1(, |$)){3,}$' "the chatter"
	expect_remedy 'a held key chatters' key-scan-clocks
	wired "$1" "$INTERRUPT $2" "$3"
	expect_key 6 1
}
