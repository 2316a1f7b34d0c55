# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# What the tests of the ROHM and Sanyo pages share.

# shellcheck source=tools/testing/selftests/segment/segment.bash
. ./segment.bash

# wired PART TRUTH [REMEDY]: a chip with nothing described but these properties.
wired()
{
	board "&spidev0 { status = \"disabled\"; }; &spi0 { status = \"okay\";
		chip: display@0 { compatible = \"$1\"; reg = <0>; spi-max-frequency = <200000>;
			spi-cs-high; $2 }; }; &chip { ${3:-} };"
	[ -e $CHIP/segments ] || fail "the driver did not bind: $(kernel_log)"
}

# run_pattern PATTERN: leaves what "glassctl test" prints in $printed, on one line.
run_pattern()
{
	local words

	glassctl test "$1" </dev/null >/tmp/printed
	read -rd '' -a words </tmp/printed || true
	printed=${words[*]}
}

# expect_advice SYMPTOM REMEDY: the last pattern gave this remedy for that symptom.
expect_advice()
{
	local advice=${printed#*"Wrong: $1"}

	[ "$advice" != "$printed" ] || fail "glassctl test does not name '$1' in: $printed"
	expect_match "${advice%%Wrong:*}" "$2" "the remedy for '$1'"
	sim forgive
}

# try_key KS KI: holds a key during "glassctl test keys". Leaves its events in $events.
try_key()
{
	local line

	sim key "$1" "$2" 1 1000
	sim key "$1" "$2" 0 2000
	run_pattern keys
	events=
	while read -r line; do
		[[ ! $line =~ ^(press|release)\ [^\ ]+\ (KS.\ KI.)$ ]] ||
			events+="${events:+, }${BASH_REMATCH[1]} ${BASH_REMATCH[2]}"
	done </tmp/printed
}

# expect_key KS KI
expect_key()
{
	try_key "$1" "$2"
	expect_eq "$events" "press KS$1 KI$2, release KS$1 KI$2" "the key's events"
}

expect_all_lit()
{
	run_pattern all
	expect_eq "$(sim glass)" "$(<$CHIP/available_segments)" "the glass"
}

# scan_time PART TRUTH REMEDY
scan_time()
{
	wired "$1" "$INTERRUPT $2"
	try_key 6 1
	expect_match "$events" '^(press KS6 KI1, release KS6 KI1(, |$)){3,}$' "the chatter"
	expect_advice 'A held key chatters' key-scan-clocks
	wired "$1" "$INTERRUPT $2" "$3"
	expect_key 6 1
}
