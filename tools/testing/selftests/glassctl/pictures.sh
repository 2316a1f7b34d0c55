# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# packages: netpbm libjpeg-turbo-progs gifsicle strace
#
# From a picture file to the framebuffer. Netpbm and gifsicle make the files.

# shellcheck source=tools/testing/selftests/glassctl/mock.bash
. "$TOP/tools/testing/selftests/glassctl/mock.bash"

# noise WIDTH HEIGHT
noise()
{
	pgmnoise -randomseed=1 "$1" "$2" | pgmtopbm -threshold
}

# on_dots WIDTH HEIGHT: a new display, and in a.pbm noise of its size.
on_dots()
{
	mock_machine
	mock_dots "$@"
	noise "$@" >a.pbm
}

# Prints the PBM on standard input as "dots" would.
as_dots()
{
	pnmtoplainpnm | tail -n +3 | tr -d ' \n' | tr 01 '.#' | fold -w "$width"
}

# expect_picture FILE.pbm [OPTION...]: standard input shows as that.
expect_picture()
{
	shred -n 0 --zero --exact dev/fb0
	glassctl image "${@:2}" -
	expect_eq "$(dots)" "$(as_dots <"$1")" "the dots"
}

test_every_format()
{
	local depth

	on_dots 125 33
	expect_picture a.pbm < <(cat a.pbm)
	pnmtoplainpnm a.pbm | sed '1s/$/ # a comment/; s/$/\r/' | expect_picture a.pbm
	pnmtopng a.pbm | expect_picture a.pbm
	pnmtopng -interlace a.pbm | expect_picture a.pbm

	for depth in 3 255 65535; do
		pamdepth -quiet $depth a.pbm >a.pgm
		ppmtoppm <a.pgm >a.ppm
		expect_picture a.pbm < <(cat a.pgm)
		expect_picture a.pbm < <(cat a.ppm)
		pnmtoplainpnm a.ppm | expect_picture a.pbm
		pnmtopng -force a.pgm | expect_picture a.pbm
		pnmtopng -force -interlace a.ppm | expect_picture a.pbm
	done

	# With a palette: dark blue on yellow
	pgmtoppm navy-yellow a.pgm | pamdepth 255 | pnmtopng | expect_picture a.pbm --no-dither

	pamtogif -quiet a.pbm | expect_picture a.pbm
	pamtogif -quiet -interlace a.pbm | expect_picture a.pbm
	pamtogif -quiet -transparent white a.pbm | expect_picture a.pbm
}

test_plain_files_from_editors()
{
	local encoding

	on_dots 125 33
	for encoding in UTF-8 UTF-16LE UTF-16BE; do
		{ printf '\xef\xbb\xbf' && pnmtoplainpnm a.pbm; } | iconv -f UTF-8 -t $encoding |
			expect_picture a.pbm
	done
	{ printf '\r\n ' && pnmtoplainpnm a.pbm; } | expect_picture a.pbm
}

# bmp WIDTH HEIGHT BITS COMPRESSION TABLE PIXELS: the last two are escaped bytes.
bmp()
{
	local number table

	table=$(printf %b "$5" | wc -c)
	printf BM
	for number in 0 0 $((54 + table)) 40 "$1" "$2" $(($3 << 16 | 1)) "$4" 0 0 0 0 0; do
		printf %b "$(printf '\\x%02x' $((number & 255)) $((number >> 8 & 255)) \
			$((number >> 16 & 255)) $((number >> 24 & 255)))"
	done
	printf %b "$5$6"
}

WHITE_BLACK='\xff\xff\xff\0\0\0\0\0'

# From the bottom: a run and three literal pixels, then a move past an empty row, and a run.
rle_bmp()
{
	bmp 8 3 8 1 $WHITE_BLACK '\2\1\0\3\0\1\0\0\0\2\1\2\2\1\0\1'
}

test_bmp()
{
	local bits

	on_dots 125 33
	for bits in 1 4 8 24; do
		ppmtobmp -quiet -bpp $bits a.pbm | expect_picture a.pbm
	done
	ppmtobmp -quiet -os2 a.pbm | expect_picture a.pbm

	on_dots 8 3
	rle_bmp | glassctl image -
	expect_eq "$(dots | xargs)" '......## ........ ##.#....'
	bmp 8 3 4 2 $WHITE_BLACK '\5\x10\0\0\0\3\x01\x10\0\1' | glassctl image -
	expect_eq "$(dots | xargs)" '........ .##..... #.#.#...'

	on_dots 2 2
	# Top down, in 5-6-5 bits: green is bright and blue dark.
	bmp 2 -2 16 3 '\0\xf8\0\0\xe0\7\0\0\x1f\0\0\0' '\xe0\7\x1f\0\xff\xff\xff\xff' |
		glassctl image --no-dither -
	expect_eq "$(dots | xargs)" '.# ..'
	bmp 2 2 32 4 '' '' | expect_status 1 'unknown kind of BMP: 32 bits a pixel, compression 4' image -
}

# with_orientation N: adds that Exif tag to the JPEG on standard input.
with_orientation()
{
	printf '\xff\xd8\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\1\x01\x12\0\3\0\0\0\1\0%b' "\\x0$1"
	printf '\0\0\0\0\0\0'
	tail -c +3
}

test_jpeg()
{
	local stored=(- -null -lr -r180 -tb -xy -r90 '-xform=transpose,leftright,topbottom' -r270) i

	on_dots 128 32
	noise 61 16 >small.pbm
	pamenlarge 2 small.pbm | pnmpad -white -left 3 -right 3 >a.pbm
	pamenlarge 32 small.pbm | pamdepth -quiet 255 >large.pgm
	pgmtoppm navy-yellow large.pgm | pnmtojpeg | jpegtran -progressive | expect_picture a.pbm --no-dither
	pamenlarge 2 large.pgm | pnmtojpeg -quiet | expect_picture a.pbm --no-dither

	# An odd margin, which a flip must not move to the other side
	noise 61 32 >odd.pbm
	pnmpad -white -left 33 -right 34 odd.pbm >a.pbm
	for i in {1..8}; do
		pamflip "${stored[i]}" odd.pbm | pnmtojpeg -quiet -quality 95 | with_orientation "$i" |
			expect_picture a.pbm --no-dither
	done
}

# frames ARGUMENT...: prints each frame that "glassctl image" writes, as its first row of dots.
frames()
{
	strace -qq -e trace=write -e write=3,4 -o trace glassctl image "$@"
	sed -En 's/^ \| 00000 +(([0-9a-f]{2} +){16}).*/\1/p' trace | tr -d ' ' |
		sed 's/00000000/./g; s/ffffffff/#/g' | xargs
}

test_animation()
{
	local start parts status=0

	on_dots 4 2
	pbmmake -black 1 2 | pamtogif -quiet >dot.gif
	# Each frame adds a dot further right, and is then kept, taken back or erased.
	parts=(--logical-screen 4x2 -d 10 -D asis dot.gif -D previous -p '1,0' dot.gif
		-D background -p '2,0' dot.gif -D asis -p '3,0' dot.gif)
	gifsicle "${parts[@]}" >once.gif
	gifsicle --loopcount=1 "${parts[@]}" >twice.gif
	gifsicle --loopcount=forever "${parts[@]}" >endless.gif

	expect_eq "$(frames once.gif)" '#... ##.. #.#. #..#'
	start=${EPOCHREALTIME/[.,]}
	expect_eq "$(frames twice.gif)" '#... ##.. #.#. #..# #... ##.. #.#. #..#'
	expect_at_most 700000 $((${EPOCHREALTIME/[.,]} - start)) "seven delays, in microseconds"
	expect_eq "$(frames --count 1 endless.gif)" '#... ##.. #.#. #..#'
	timeout 1.5 glassctl image endless.gif || status=$?
	expect_eq $status 124
}

# cross WIDTH HEIGHT X Y: two black lines of one pixel, on white
cross()
{
	pbmmake -white "$1" "$2" | pnmpaste <(pbmmake -black 1 "$2") "$3" 0 |
		pnmpaste <(pbmmake -black "$1" 1) 0 "$4"
}

test_thin_lines_survive()
{
	on_dots 128 32
	cross 128 32 50 20 >a.pbm
	cross 1280 320 505 203 | expect_picture a.pbm
	cross 1280 320 505 203 | expect_picture a.pbm --no-dither
	cross 5120 1280 2020 820 | pnmtojpeg -quiet | expect_picture a.pbm
	# A square whose sides cover 40% of the dots around it
	pbmmake -black 108 108 | pnmpad -white -left 96 -top 96 -right 1076 -bottom 116 | glassctl image -
	expect_eq "$(dots | tr -d . | grep . | uniq -c | xargs)" '10 ##########'
	# Here each line lies on two dots.
	cross 300 75 119 46 | pnminvert | glassctl image -
	expect_eq "$(dots | tr -cd . | wc -c)" $((128 + 32 - 1)) "the dots of white lines on black"
}

test_transparency_and_inversion()
{
	local colour

	on_dots 128 32
	pnminvert a.pbm >negative.pbm
	pamdepth -quiet 255 negative.pbm >opacity.pgm

	pbmmake -black 128 32 | pnmtopng -alpha=opacity.pgm | expect_picture a.pbm
	pbmmake -white 128 32 | pnmtopng -alpha=opacity.pgm | expect_picture a.pbm --invert
	# A pale logo is shown by its shape.
	for colour in white yellow; do
		ppmmake $colour 128 32 | pnmtopng -alpha=opacity.pgm | expect_picture a.pbm
	done
	pbmmake -black 128 32 | pnmtopng -alpha=opacity.pgm | expect_picture a.pbm --invert
	pnminvert a.pbm | pamtogif -quiet -transparent black | expect_picture a.pbm
	pbmmake -white 9 9 | expect_status 0 'nothing dark enough to light a dot' image -

	expect_picture negative.pbm --invert <a.pbm
	echo 1 >"$device/invert"
	expect_picture negative.pbm <a.pbm
}

test_scaling()
{
	on_dots 128 32
	pamenlarge 7 a.pbm | pnmtopng -interlace | expect_picture a.pbm

	noise 32 32 >square.pbm
	pnmpad -white -left 48 -right 48 square.pbm >centred.pbm
	pamenlarge 3 square.pbm | expect_picture centred.pbm
	pamenlarge 4 square.pbm | pamcut -top 48 -height 32 >cropped.pbm
	expect_picture cropped.pbm --crop <square.pbm

	# Three times, and not 3.2
	noise 10 10 >small.pbm
	pamenlarge 3 small.pbm | pnmpad -white -left 49 -right 49 -top 1 -bottom 1 >tripled.pbm
	pnmtopng -interlace small.pbm | expect_picture tripled.pbm

	# At a ratio that is not whole, as Netpbm mixes pixels
	pgmnoise -randomseed=2 300 75 >odd.pgm
	pamscale -linear -xsize 128 -ysize 32 odd.pgm | pgmtopbm -threshold -value 0.5 >mixed.pbm
	glassctl image --no-dither odd.pgm
	expect_at_most "$(cmp -l <(dots) <(as_dots <mixed.pbm && echo) | wc -l)" 20 "differing dots"
}

test_extreme_shapes()
{
	on_dots 128 32
	pbmmake -black 128 32 >full.pbm
	pbmmake -black 1 1 | pnmtopng -interlace | expect_picture full.pbm --crop
	pbmmake -black 1 16384 | expect_picture full.pbm --crop
	pbmmake -black 16384 1 | expect_picture full.pbm --crop
	pbmmake -black 128 1 | pnmpad -white -top 15 -bottom 16 >line.pbm
	pbmmake -black 16384 1 | expect_picture line.pbm
}

test_dithering_keeps_brightness()
{
	local percent lit

	on_dots 128 32
	for percent in 10 25 50 75 90; do
		pgmmake "0.$percent" 512 128 | glassctl image -
		lit=$(dots | tr -cd '#' | wc -c)
		lit=$((lit * 100 / 4096 + percent - 100))
		expect_at_most "${lit#-}" 2 "the error at $percent%"
	done
	pgmmake 0.45 128 32 | glassctl image --no-dither -
	expect_match "$(dots | tr -d '\n')" '^#+$'
}

test_icon_row_is_kept()
{
	on_dots 16 17
	touch "$node/sii,icon-row-top"
	glassctl icon 0,14-15 on
	pbmmake -black 64 64 | glassctl image -
	expect_eq "$(dots | uniq -c | tr -s ' ')" $' 1 #.............##\n 16 ################'
}

test_limits()
{
	local limit='the limit is 16384 a side and 64 million in all' format copies

	on_dots 128 32
	pbmmake -white 1 16385 | expect_status 1 "1x16385 pixels; $limit" image -
	# No pixel follows, so the refusal comes from the header alone.
	pbmmake -white 8001 8000 | pnmtopng | head -c 100 | expect_status 1 "$limit" image -
	echo P4 8001 8000 | expect_status 1 "$limit" image -
	echo P4 8000 8000 | expect_status 1 'ends too soon' image -
	echo P4 65536 65536 | expect_status 1 "$limit" image -
	echo P4 99999999999999999999 1 | expect_status 1 'far too large' image -

	# A header, and then a chunk of 2 GiB that no reader needs
	{
		pbmmake -white 1 1 | pnmtopng | head -c 33
		printf '\x7f\xff\xff\xffjuNk'
		cat /dev/zero
	} | expect_status 1 'larger than the limit of 256 MiB' image -

	for format in pnmtopng pnmtojpeg pamtogif ppmtobmp; do
		pbmmake -white 16385 1 | $format -quiet | expect_status 1 "16385x1 pixels; $limit" image -
	done
	bmp 8001 -8000 24 0 '' '' | expect_status 1 "8001x8000 pixels; $limit" image -
	printf 'GIF89a\xff\xff\xff\xff\0\0\0,\0\0\0\0\1\0\1\0\0\2' |
		expect_status 1 "65535x65535 pixels; $limit" image -

	# The header of a progressive JPEG, made to say 8000x8000
	pbmmake -white 8 8 | pnmtojpeg -quiet | jpegtran -progressive |
		LC_ALL=C sed 's/\xff\xc2\(...\)\x00\x08\x00\x08/\xff\xc2\1\x1f\x40\x1f\x40/' |
		expect_status 1 'progressive JPEG .* limit of 96 MiB' image -

	on_dots 4 2
	pbmmake -black 1 1 | pamtogif -quiet >dot.gif
	mapfile -t copies < <(yes dot.gif | head -n 4097)
	gifsicle "${copies[@]}" | expect_status 1 'the limit is 4096 frames' image -
}

# capped ARGUMENT...: glassctl without sanitizers, in 128 MiB of address space
capped()
(
	flock "$SANITIZED" make -s -C "$TOP/tools/glassctl" O="$SANITIZED/plain" CPPFLAGS='-DROOT=\".\"'
	ulimit -v $((128 * 1024))
	"$SANITIZED/plain/glassctl" "$@"
)

# soak: yes
test_largest_pictures_in_128_mib()
{
	local format

	on_dots 128 32
	pbmmake -black 32 32 | pnmpad -white -left 48 -right 48 >a.pbm
	pbmmake -black 8000 8000 >largest.pbm
	for format in cat pnmtopng pnmtojpeg pamtogif ppmtobmp; do
		glassctl clear
		$format largest.pbm 2>/dev/null | capped image -
		expect_eq "$(dots)" "$(as_dots <a.pbm)" "the largest picture from $format"
	done
	ppmmake black 5700 5700 | pnmtojpeg | jpegtran -progressive | capped image -
}

test_refusals_leave_the_glass()
{
	local format

	on_dots 128 32
	pnmtopng a.pbm >good.png
	glassctl image good.png
	cp dev/fb0 before

	expect_status 1 'cannot open absent.png: No such file' image absent.png
	expect_status 1 'cannot read dev: Is a directory' image dev
	expect_status 1 'is empty' image /dev/null
	expect_status 1 'is not a PNG, PBM' image /dev/zero
	noise 8 8 | pnmtotiff 2>/dev/null | expect_status 1 'TIFF file; convert it to PNG' image -
	for format in pnmtojpeg pamtogif ppmtobmp; do
		$format -quiet a.pbm >whole
		head -c 400 whole | expect_status 1 'damaged: it ends too soon' image -
	done
	head -c 300 good.png | expect_status 1 'damaged: it ends too soon' image -
	head -c -5 good.png | expect_status 1 'damaged: it ends too soon' image -
	{ head -c 200 good.png && printf xx && tail -c +203 good.png; } |
		expect_status 1 'is damaged: ' image -
	echo P1 0 5 | expect_status 1 'no pixels' image -
	echo P1 -1 5 | expect_status 1 'where a number should' image -
	echo P1 2 1 0 2 | expect_status 1 'pixel is out of range' image -
	echo P2 1 1 0 0 | expect_status 1 'white is out of range' image -
	cmp before dev/fb0
}

test_mutated_files()
{
	local round file status

	on_dots 128 33
	pgmnoise -randomseed=3 9 5 >seed0
	pnmtoplainpnm seed0 >seed1
	noise 13 7 >seed2
	pnmtopng -interlace seed0 >seed3
	pamtogif -quiet -interlace seed0 >seed4
	ppmtobmp -quiet seed0 >seed5
	pnmtojpeg seed0 | jpegtran -progressive >seed6
	rle_bmp >seed7
	RANDOM=1
	for ((round = 0; round < (SOAK ? 6000 : 80); round++)); do
		file=seed$((round % 8)) status=0
		cp $file mutant
		printf '%b' "\\x$(printf %x $((round % 3 ? 48 + RANDOM % 10 : RANDOM % 256)))" |
			dd of=mutant bs=1 seek=$((RANDOM % (round % 8 == 6 ? 300 : 70))) conv=notrunc status=none
		glassctl image --crop --count 1 mutant 2>stderr || status=$?
		expect_match "$status $(<stderr)" '^(0 (glassctl: mutant has nothing.*)?|1 glassctl: (cannot read )?mutant.*)$' "round $round"
	done
}
