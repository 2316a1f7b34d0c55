# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
#
# From the bytes of a text to what glassctl sends.

# shellcheck source=tools/testing/selftests/glassctl/mock.bash
. "$TOP/tools/testing/selftests/glassctl/mock.bash"

TEXT=$'„Gruß“ 21°C\nCafé € 5'
ROWS=('"Gruß" 21°C' 'Café € 5')

# on_characters [COMPATIBLE]
on_characters()
{
	mock_machine
	mock_characters 4 12 "$@"
}

on_dots()
{
	mock_machine
	mock_dots "$@"
}

# expect_rows ROW...: standard input makes these rows, and nothing else is sent.
expect_rows()
{
	local expected=$'\n\f\e[LD\e[LN\e[Lc\e[Lb' y=0 row

	for row; do
		expected+=$'\e'"[Lx0y$((y++));$row"
	done
	: >dev/lcd
	glassctl text 2>stderr || fail "status $?: $(<stderr)"
	expect_eq "$(cat -v dev/lcd)" "$(printf %s "$expected" | cat -v)" "what /dev/lcd got"
}

test_encodings()
{
	local encoding

	on_characters
	for encoding in UTF-8 UTF-16LE UTF-16BE; do
		echo "$TEXT" | iconv -f UTF-8 -t $encoding | expect_rows "${ROWS[@]}"
	done
	for encoding in UTF-8 UTF-16LE UTF-16BE UTF-32LE UTF-32BE; do
		printf '\xef\xbb\xbf%s\r\n' "$TEXT" | iconv -f UTF-8 -t $encoding |
			expect_rows "${ROWS[@]}"
		expect_silence cat stderr
	done

	echo "$TEXT" | iconv -f UTF-8 -t WINDOWS-1252 | expect_rows "${ROWS[@]}"
	expect_match "$(<stderr)" 'read as Windows-1252'
	printf 'äöü 30\xb0C' | expect_rows 'äöü 30°C'
	echo '😀�' >"$device/characters"
	printf '\xff\xfe\x3d\xd8\x00\xdea\0\x00\xd8b\0c' | expect_rows '😀a�b'
}

# In each, a letter and the quote after it are also a character of UTF-8.
test_windows_1252_that_resembles_utf8()
{
	local word

	on_characters
	for word in Gruß MENÜ CAFÉ; do
		printf '„%s“' $word | iconv -f UTF-8 -t WINDOWS-1252 | expect_rows "\"$word\""
	done
	printf 'Caf\xc3\xa9 5\xb0' | expect_rows 'Café 5°'
	echo ɓ >"$device/characters"
	echo ɓ | expect_rows ɓ
}

test_line_endings_and_blanks()
{
	local ending

	on_characters
	for ending in '\n' '\r\n' '\r' '\r\r\n' '  \n' '\xe2\x80\xa8'; do
		printf 'one%b%btwo' "$ending" "$ending" | expect_rows one '' two
	done
	printf 'a\tb\xc2\xa0c\xe2\x80\x8bd\n\n\n\n\n\n' | expect_rows 'a b cd'
	expect_silence cat stderr
	printf '\xef\xbb\xbfone\n\xef\xbb\xbftwo' | expect_rows one two
	expect_rows </dev/null
}

test_decomposed_accents()
{
	on_characters
	echo éÅçậガΩ >"$device/characters"
	printf 'Cafe\xcc\x81 A\xcc\x8a c\xcc\xa7 a\xcc\xa3\xcc\x82\n\xe3\x82\xab\xe3\x82\x99' |
		expect_rows 'Café Å ç ậ' 'ガ'
	printf '\xcc\x81q\xcc\x81 \xe2\x84\xa6 …' | expect_rows 'q Ω ...'
}

test_controls_are_dropped()
{
	on_characters
	printf 'a\0b\1c\7d\be\177f\xc2\x81g' | expect_rows abcdefg
	printf 'a\e[Ldb\e[Lx3y1;c\e[2Jd\e[He\e[L-f' | expect_rows abcdef
	printf 'a\e[LG0010203040506070f;b\e[LIc' | expect_rows abc
	printf '\e[1;31mred\e[0m \e]0;title\aok\e(B\xc2\x9b2J\e' | expect_rows 'red ok'
	printf 'a\e\e[Ldb\e[\nc' | expect_rows ab c
}

# Whatever goes in, each row is valid UTF-8 without a control character.
test_random_bytes()
{
	local pieces=('\e' '[' L G x ';' '\r' '\n' '\0' '\xc2' '\x9b' '\xff\xfe' '\xcc\x81' '\xd8' a ' ')
	local round i input

	on_characters
	RANDOM=1
	for ((round = 0; round < (SOAK ? 2000 : 60); round++)); do
		input=
		for ((i = RANDOM % 60; i; i--)); do
			printf -v 'pieces[16]' '\\x%02x' $((RANDOM % 256))
			input+=${pieces[RANDOM % 17]}
		done
		: >dev/lcd
		printf %b "$input" | glassctl text 2>stderr || fail "$input: $(<stderr)"
		if tail -c +19 dev/lcd | sed 's/\x1b\[Lx0y[0-3];/\n/g' |
		   LC_ALL=C.UTF-8 grep -aqvxP '[^\x00-\x1f\x7f-\x9f]{0,12}'; then
			fail "$input gave $(cat -v dev/lcd)"
		fi
	done
}

test_wrapping()
{
	on_characters
	echo 'The quick brown fox jumps' | expect_rows 'The quick' 'brown fox' jumps
	echo '123456789012 next' | expect_rows 123456789012 next
	echo '  Supercalifragilistic' | expect_rows '  Supercalif' ragilistic
	echo 'aaaaaaa bbbbbbb ccccccc ddddddd eeeeeee' |
		expect_rows 'aaaaaaa bbbb' 'bbb ccccccc ' 'ddddddd eeee' eee
	expect_silence cat stderr

	printf 'a line that is too long\n2\n3\n4' | expect_rows 'a line that ' 2 3 4
	expect_match "$(<stderr)" 'only part of the text fits in 4 rows of 12'
	seq 5 | expect_rows 1 2 3 4
	expect_match "$(<stderr)" 'only part'
}

test_transliteration()
{
	on_characters
	echo $'Кино Чайка\nTiếng Việt\nCœur Łódź\nΕλλάδα 2°' |
		expect_rows 'Kino Chayka' 'Tieng Viet' 'Coeur Lódz' 'Ellada 2°'
	echo $'ありがとう\n北京\n서울 ٤٢\nＡﬁ™ 1️⃣' |
		expect_rows arigatou 'bei jing' 'seoul 42' 'AfiTM 1'
	expect_silence cat stderr
	# Only eight glyphs fit at once.
	echo 'äöüÄÖÜàáâ€°' | expect_rows 'äöüÄÖÜaaa€°'
}

test_numbers_keep_their_meaning()
{
	on_characters oki,msm9000b
	echo $'5µs 5μs\n21℃ 21ºC\n10² 1½\n−3 4kΩ' | expect_rows '5us 5us' '21°C 21°C' '10^2 1 1/2' '-3 4kΩ'
}

test_kana_become_half_width()
{
	on_characters oki,msm9000b
	echo $'ありがとう。\n5月 コーヒー' | expect_rows ｱﾘｶﾞﾄｳ｡ '5月 ｺｰﾋｰ'
	echo ガガガガガガパ | expect_rows ｶﾞｶﾞｶﾞｶﾞｶﾞｶﾞ ﾊﾟ
}

test_what_is_lost_is_named()
{
	on_characters
	echo 'a👍🏽b👨‍👩‍👧c🇩🇪d👍' | expect_rows 'a?b?c?d?'
	expect_eq "$(<stderr)" \
		'glassctl: the S-4562A shows "?" for 👍 (U+1F44D), 👨 (U+1F468), 🇩 (U+1F1E9)'
	echo 'ᚠᚢ' | expect_rows '??'
	expect_match "$(<stderr)" 'U.16A0.*U.16A2'
	echo raw >"$device/charset"
	echo 'Café 5€' | expect_rows 'Cafe 5?'
	expect_match "$(<stderr)" 'for € .U.20AC.$'
}

test_segments()
{
	local pair

	mock_machine
	mock_segments 4
	mock_field text 14 8 8 8 8 8 8 8 8 8 8
	for pair in 'Tiếng Việt=Tieng Viet' Cœur=Coeur STRAßE=STRASSE Straße=Strasse GROß=GROSS \
		    Кино=Kino '21℃=21°C'; do
		expect_status 0 '^$' text "${pair%=*}"
		expect_eq "$(<"$field/message")" "${pair#*=}"
	done

	# The owner has given K no shape.
	printf '\0\0' | dd of="$field/map_seg14" bs=2 seek=75 conv=notrunc status=none
	expect_status 0 'for K .U.004B.' text OK
	echo overflow >"$field/state"
	expect_status 0 'field text shows dashes' text 250.0
}

# expect_alike 'OPTION...' TEXT 'OPTION...' TEXT: both draw the same dots, without a warning.
# shellcheck disable=SC2086
expect_alike()
{
	expect_status 0 '^$' text $1 "$2"
	cp dev/fb0 first
	expect_status 0 '^$' text $3 "$4"
	cmp first dev/fb0
}

# lit_rows: the first and last row of dots that have any lit, from 1.
lit_rows()
{
	dots | grep -n '#' | cut -d : -f 1 | sed -n '1p; $p' | paste -sd -
}

test_cyrillic_and_greek_are_built_in()
{
	local letters=абвгдеёжзийклмнопрстуфхцчшщъыьэюяєґіїђљњћџ alphabet letter shape i x row rows
	local LC_ALL=C.UTF-8 greek=αβγδεζηθικλμνξοπρστυφχψωάέήίόύ
	local -A seen

	on_dots 128 32
	expect_status 0 '^$' text Жλ
	expect_eq "$(dots | head -n 7 | cut -c 1-11)" "\
#.#.#.##...
#.#.#...#..
.###....#..
..#....#.#.
.###...#.#.
#.#.#.#...#
#.#.#.#...#"

	for alphabet in "$letters${letters^^}" "${greek}ς${greek^^}"; do
		seen=()
		for ((i = 0; i < ${#alphabet}; i += 21)); do
			expect_status 0 '^$' text "${alphabet:i:21}"
			mapfile -t rows < <(dots)
			for ((x = 0; x < 21 && i + x < ${#alphabet}; x++)); do
				letter=${alphabet:i+x:1} shape=
				for row in "${rows[@]:0:8}"; do
					shape+=${row:6*x:6}
				done
				[ -z "${seen[$shape]}" ] || fail "$letter looks like ${seen[$shape]}"
				seen[$shape]=$letter
			done
		done
	done
}

test_kana_and_chinese_as_themselves()
{
	on_dots 128 33
	# One horizontal stroke, then three
	expect_status 0 '^$' text 一三
	expect_eq "$(dots | cut -c 1-16 | grep -c '#') $(dots | cut -c 17-32 | grep -c '##########')" '1 3'

	expect_alike '--font Unifont' ありがとう北京 '' ありがとう北京
	expect_eq "$(lit_rows)" 1-16

	# Three lines cannot have 16 dots each, and Hebrew cannot be drawn letter by letter.
	expect_alike '' $'arigatou\n2\nslwm' '' $'ありがとう\n2\nשלום'
	expect_alike '' 👍 '' 👍🏽
}

test_font_and_size()
{
	on_dots 128 33
	expect_alike '--scale 2' Hi '--size 16' Hi
	expect_alike '--font unifont' H "--font $(dpkg -L fonts-unifont | grep '/unifont\.[ot]tf$')" H
	expect_eq "$(lit_rows)" 5-14
	glassctl text --font Unifont --size 32 H
	expect_eq "$(lit_rows)" 9-28
	glassctl text --font Unifont e
	cp dev/fb0 plain
	glassctl text --font Unifont ế
	cmp -s dev/fb0 plain && fail 'the font has ế'
	glassctl text --size 10 --row 3 H
	expect_match "$(lit_rows)" -2[7-9]$

	expect_status 1 'no font called "Unifnot"' text --font Unifnot x
	expect_status 1 'cannot open a/b.ttf: No such' text --font a/b.ttf x
	expect_status 1 'plain is not a font' text --font plain x
	expect_status 1 'at size 33, no character fits' text --size 33 x
	expect_status 2 'either --scale or --size' text --size 16 --scale 2 x
}

test_libraries_are_loaded_on_demand()
{
	on_dots 128 33
	mkdir bin
	cp "$SANITIZED/glassctl" bin
	PATH=$PWD/bin:$PATH
	expect_status 0 '^$' text 'Grüße: 5°C, Кино'
	expect_status 0 '^glassctl: transliteration is not available: .*unicode.so' text 北京
	expect_status 1 'fonts is not available' text --font Unifont x
	echo GIF89a | expect_status 1 'format is not available' image -
	ldd bin/glassctl >libraries
	expect_no_match -E 'icu|freetype|fontconfig|jpeg|gif' libraries
}

test_size_limit()
{
	on_characters
	head -c 65536 /dev/zero | tr '\0' '\205' | expect_status 0 'only part' text
	: >dev/lcd
	head -c 65537 /dev/zero | expect_status 1 'limit of 64 KiB' text
	expect_status 1 'limit of 64 KiB' text </dev/zero
	expect_status 1 'cannot read standard input: Is a directory' text <.
	expect_silence cat dev/lcd
}

test_font_tells_latin_1_apart()
{
	local code character shape
	local -A seen

	on_dots 8 16
	# All but the no-break space and the soft hyphen
	for code in {32..126} {161..172} {174..255}; do
		printf -v character '\\x%02x' "$code"
		printf '\xff\xfe%b\0' "$character" | glassctl text
		shape=$(cksum <dev/fb0)
		[ -z "${seen[$shape]}" ] || fail "$code looks like ${seen[$shape]}"
		seen[$shape]=$code
	done
}

test_font_accents_and_scale()
{
	on_dots 18 16
	glassctl text --scale 1 'čË☃'
	expect_eq "$(dots | head -n 8)" "\
.#.#...#.#...###..
..#.........#...#.
.####.#####.....#.
#.....#.......##..
#.....####....#...
#.....#...........
.####.#####...#...
.................."
	glassctl text --scale 2 T
	expect_eq "$(dots | sed -n '2,3p;14,15p')" "\
##########........
....##............
....##............
.................."
	expect_status 1 'at scale 3, no character fits' text --scale 3 T
}
