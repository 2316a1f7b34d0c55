# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# packages: strace bsdutils
#
# How glassctl map reads and keeps its answers. owner.sh counts its questions, and
# map.sh tries it on the drivers.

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
	printf ' \n%s\n' "${SAVED/ bell/$'\t\xc2\xa0' Bell }" >my-glass.dts.answers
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

# Prints the glass that the overlay describes, as one line of names and pairs.
described()
{
	sed -En '/^\t\t(field-|leds)/,$ { /-cells|reg =/d; s/segments =|[<>{};]//g; p }' my-glass.dts | xargs
}

# dialogue STATUS REGEX ANSWER...
dialogue()
{
	printf '%s\n' "${@:3}" | expect_status "$1" "$2" map
}

# A file that the first release saved, and the glass in the overlay that it wrote
RELEASED_ANSWERS=(
	'digits 3' segments 'name clock' 'digits 1' 'segments 14' name digits 'S1.COM1 1bc'
	'S2.COM1 a1' 'S3.COM1 dp' 'S4.COM1 2a' 'S5.COM1 2b' 'S6.COM1 2c' 'S7.COM1 2d'
	'S8.COM1 2e' 'S9.COM1 2f' 'S10.COM1 2g' 'S11.COM1 2.' 'S12.COM1 2:' 'S13.COM1 3a'
	'S14.COM1 3b' 'S15.COM1 3c' 'S16.COM1 3d' 'S17.COM1 3f' 'S18.COM1 3e' 'S19.COM1 3g'
	'S20.COM1 point' 'S21.COM1 2:' 'S22.COM1 redo 3e' 'S18.COM1 redo 3f' 'S17.COM1 3e'
	'S18.COM1 3f' S22.COM1 'S23.COM1 n' 'S24.COM1 none' S25.COM1 'S26.COM1-S29.COM1 n'
	'S30.COM1-S37.COM1 n' 'S38.COM1-S53.COM1 y' 'S38.COM1-S45.COM1 n' 'S46.COM1-S49.COM1 y'
	'S46.COM1-S47.COM1 y' 'S46.COM1 swap' 'S47.COM1 row' 'S48.COM1 frame' 'S49.COM1 frame'
	'S50.COM1 4h' S51.COM1 S52.COM1 S53.COM1 S54.COM1 'S55.COM1-S58.COM1 n'
	'S59.COM1-S64.COM1 n' 'right redo dp' 'S3.COM1 dp'
)
RELEASED_GLASS='
	field-clock digit@0 0 0, 1 1, 1 1, 0 0, 0 0, 0 0, 0 0 digit@1 4 1, 5 1, 6 1, 7 1, 8 1,
	9 1, 10 1 point = 11 1 colon = 12 1, 21 1 digit@2 13 1, 14 1, 15 1, 16 1, 17 1, 18 1,
	19 1 field-row2 digit@0 0 0, 0 0, 0 0, 0 0, 0 0, 0 0, 0 0, 0 0, 50 1, 0 0, 0 0, 0 0, 0
	0, 0 0 leds led-a1 2 1 led-dp 3 1 led-point 20 1 led-swap 46 1 led-row 47 1 led-frame
	48 1, 49 1'

test_released_answers()
{
	local count

	mock_machine
	mock_segments 64
	printf '%s\n' "${RELEASED_ANSWERS[@]}" >my-glass.dts.answers
	dialogue 0 "after the ${#RELEASED_ANSWERS[@]} answers" y
	expect_eq "$(described)" "$(xargs <<<"$RELEASED_GLASS")"

	# Stopped among the rows, before a guess is possible, after a redo, and in a group
	for count in 2 20 29 41; do
		printf '%s\n' "${RELEASED_ANSWERS[@]:0:count}" >my-glass.dts.answers
		dialogue 1 "after the $count answers.*\? glassctl: stopped" quit
	done
	expect_status 1 'S46.COM1-S47.COM1: .*is anything lit' map <<<quit
}

test_answers_that_do_not_fit()
{
	local line

	mock_glass
	for line in 'S9.COM1 1b' 'S1.COM1 1b' 'S3.COM1-S2.COM1 n' 'S2.COM1=1a y' 'S2.COM1=2b y' \
		'S2.COM1=1b,S2.COM1=1c y' ',=, y' '- n' 'S2.COM1 1a' 'digits 3' 'key up' 'right y'; do
		printf '%s\n' 'digits 1' segments name digits 'S1.COM1 1a' "$line" >my-glass.dts.answers
		expect_status 1 'line 6 of my-glass.dts.answers does not fit' map </dev/null
	done
}

test_answers_as_people_type_them()
{
	mock_machine
	mock_segments 10
	dialogue 0 '= the point after digit 3 .*= strokes a and b of digit 1 .*= the icon deg-c ' \
		3 '' '' '' 3dp 1a,1b °C 'low battery' '2 Colon' '2c and 2d' % '2 point' 'icon a1' 'icon R' y
	expect_match "$(described)" 'digit@0 2 1, 2 1, 0 0.* 0 0, 0 0, 6 1, 6 1, .* point = 8 1 colon = 5 1'
	expect_match "$(described)" 'point = 1 1 leds led-deg-c 3 1 led-low-battery 4 1 led-percent 7 1 led-a1 9 1 led-r 10 1$'

	# They resume as they were read.
	cp my-glass.dts first.dts
	dialogue 0 Wrote y
	cmp my-glass.dts first.dts
}

test_unclear_answers()
{
	mock_glass
	dialogue 1 'as in 1a For an icon, type: icon a1 .*as in 1\. .*icon dp .*as in 2: .*one digit only' \
		2 '' '' '' a1 dp 'colon 2' 1a,2a . g -
	expect_eq "$(tail -n 1 my-glass.dts.answers)" digits
}

test_mending_a_row()
{
	mock_glass
	dialogue 0 'no digit 4.*"row main DIGITS".*row main has the digits 1 to 3,.* row row2 has the digits 4 to 4' \
		2 '' '' 1 '' '' '' 1a 3b 4a 'row main 3 left' 1c 2g y
	expect_match "$(described)" '^field-main digit@0 0 0, 0 0, 3 1, .*digit@1 1 1, .* 4 1 digit@2 .*field-row2 digit@0 0 0, 2 1,'

	# What has lost its place is asked for again.
	dialogue 0 'S3.COM1: .*S4.COM1: .*Wrote' 'row main 2 14 left' 'row new 1' 4d 1g1 y
	expect_match "$(described)" '^field-main digit@0 1 1, (0 0, ){5}4 1, .*field-new digit@0 (0 0, ){3}3 1,'
	dialogue 0 'from 0 to 64.*from 0 to 64.*No row is called x1.*S2.COM1: ' \
		'row main 65' 'row main 2 9' 'row x1 0' 'row row2 0' '' y
	[[ $(described) != *row2* ]]
	expect_match "$(described)" 'field-new digit@0 (0 0, ){3}3 1,'
}

# Starts on three digits wired alike, and answers for the first and a stroke of the second.
start_regular()
{
	mock_machine
	mock_segments 24
	dialogue 1 'A guess.*digit 1 2 3 .*Is it right' 3 '' '' '' 1{a,b,c,d,e,f,g,.} 2a
	cp my-glass.dts.answers started
}

test_answers_to_a_guess()
{
	start_regular
	dialogue 1 'Say y or n.*Say y or n.*Say y or n.*guessed strokes of digits 2 .*S16.COM1: besides digits 1-2,' \
		'' 4 2b 3
	dialogue 1 'Taken back: guess 3 A guess' undo
	cmp started my-glass.dts.answers

	# After "n", one digit is tried, and then none.
	dialogue 1 'A guess.*A guess.*S10.COM1: besides digits 1, what' n n
	cp started my-glass.dts.answers
	dialogue 0 'strokes of digits 2-3 .*points of digits 2-3 ' y y y
	expect_match "$(described)" 'digit@2 17 1, 18 1, 19 1, 20 1, 21 1, 22 1, 23 1 point = 24 1$'
}

# Steps through the last check. Leaves in $pictures the captions under which each segment was lit.
watch_check()
{
	local said segment

	pictures=()
	coproc glassctl map
	echo step >&"${COPROC[1]}"
	while read -r -t 60 -d ']' -u "${COPROC[0]}" said; do
		for segment in $(<"$device/segments"); do
			pictures[$segment]+="${said##*  }]"
		done
		[[ $said != *'Nothing at all'* ]] || break
		echo >&"${COPROC[1]}"
	done
	echo quit >&"${COPROC[1]}"
	wait "$COPROC_PID" || true
}

test_last_check_tells_all_segments_apart()
{
	local -A pictures

	mock_machine
	mock_segments 35
	dialogue 1 'Write the overlay' 2 '' '' 1 14 '' '' \
		{1,2}a {1,2}b {1,2}c {1,2}d {1,2}e {1,2}f {1,2}g {1,2}. 1: 3{a,b,c,d,e,f,g1,g2,h,i,j,k,l,m,.} bell am ''
	watch_check
	expect_eq "$(printf '%s\n' "${pictures[@]}" | sort -u | wc -l)" 35 "segments that can be told apart"
	expect_match "${pictures[S9.COM1]}" '^Stroke e of digits 1-3 .*All of digit 1 '
	expect_match "${pictures[S17.COM1]}" '^The colon after digits 1 '
	expect_match "${pictures[S33.COM1]}" '^The icon bell '

	dialogue 1 exchanged 'swap 1e 1f'
	watch_check
	expect_match "${pictures[S9.COM1]}" '^Stroke f '
	dialogue 1 'exchanged in 2 digits.*that you have named' 'swap main e f' 'swap 1e 3'
	watch_check
	expect_match "${pictures[S9.COM1]} ${pictures[S10.COM1]}" '^Stroke e .* Stroke f '
}

test_last_check_plays_on_a_terminal()
{
	local said

	mock_glass
	echo "$SAVED" >my-glass.dts.answers
	coproc script -qec 'glassctl map' /dev/null
	read -r -t 60 -d '?' -u "${COPROC[0]}" said
	expect_match "$said" 'Stroke a .*Stroke b .*All of digit 1.*icon bell.*Nothing at all.*Write the overlay'

	# An answer interrupts it.
	printf 'check\ny\n' >&"${COPROC[1]}"
	read -r -t 60 -d / -u "${COPROC[0]}" said
	[[ $said == *Wrote* && $said != *'Stroke b'* ]] || fail "it said: $said"
	wait
}

test_settings_are_carried_over()
{
	mock_glass
	touch "$node/rohm,example-board"
	mock_cell "$node/rohm,outputs" 2
	mkdir "$tree/spi/spidev@0"
	mock_cell "$tree/spi/spidev@0/reg" 0
	dialogue 0 'dtoverlay=bu97520,all-segments\. S1 to S2 are outputs' 0 n n n n y
	[[ $(<my-glass.dts) == *'rohm,outputs = <2>'* && $(<my-glass.dts) != *example* ]]
	expect_match "$(<my-glass.dts)" 'spidev@0 \{[^}]*spi-cs-high;[^}]*"disabled"'
}
