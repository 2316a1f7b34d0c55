# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# host: yes
# packages: netpbm bsdutils
#
# The program that shows the models' pictures.

. "$TOP/tools/lab/lib/common.sh"
need_host_tools

render()
{
	"$BUILD/host/render" "$@"
}

# wide DOTS: a picture with one row of that many lit dots.
wide()
{
	printf 'picture %d 10 wide\ndots 0 0 %s\n' $(($1 * 10)) "$(printf "%$1s" | tr ' ' 1)"
}

# brightness PNG X Y: of one pixel, from 0 to 255.
brightness()
{
	pngtopnm "$1" | pamcut "$2" "$3" 1 1 | ppmtopgm | pamsumm -sum -brief
}

test_half_blocks_show_each_dot()
{
	expect_eq "$(printf 'picture 50 20 A\ndots 0 0 101-1\ndots 0 10 011\n' | render --terminal)" \
		$'╭─ A ───╮\n│ ▀▄█ ▀ │\n╰───────╯'
}

test_polygons_and_lit_labels_show()
{
	expect_eq "$(render --terminal <<-END
		picture 80 20 A
		slant 50 0
		polygon 1 0 0 20 0 20 20 0 20
		polygon 0 20 0 40 0 40 20
		label 1 70 10 10 on
		label 0 40 10 10 no
		END
	)" $'╭─ A ──────╮\n│ ██    on │\n╰──────────╯'
}

test_wide_glass_fits_80_columns()
{
	local dots

	for dots in 78 79 128 156 256; do
		wide $dots | render --terminal >drawing
		expect_at_most "$(LC_ALL=C.UTF-8 wc -L <drawing)" 80 "the width of $dots dots"
	done
	expect_eq "$(grep -o ⠉ drawing | wc -l)" 128 'pairs of dots'
}

test_colour_only_on_a_terminal()
{
	local command="'$BUILD/host/render' --terminal <picture"

	wide 4 >picture
	expect_match "$(NO_COLOR='' TERM=xterm script -qc "$command" /dev/null)" $'\e\\['
	NO_COLOR=1 TERM=xterm script -eqc "$command" /dev/null >plain
	TERM=xterm render --terminal <picture >piped
	expect_no_match $'\e' plain piped
}

test_png_has_dark_lit_and_faint_unlit_dots()
{
	local lit unlit bare

	printf 'picture 110 10 A\ndots 0 0 1---0-----0\n' | render --png glass.png
	lit=$(brightness glass.png 69 69)
	unlit=$(brightness glass.png 113 69)
	bare=$(brightness glass.png 135 69)
	expect_at_most "$lit" $((bare / 3)) 'a lit dot'
	expect_at_most "$unlit" $((bare - 5)) 'an unlit dot'
	expect_at_most $((bare - 25)) "$unlit" 'the bare glass, less 25'
}

test_png_takes_any_shape_of_picture()
{
	printf 'picture %s A\n' '1 1' '10000 1' '1 10000' '10000 10000' '2560 170' |
		render --png glass.png
	expect_match "$(pngtopnm glass.png | pamfile)" ' 1408 by '
}

# expect_bad_picture MESSAGE TEXT
expect_bad_picture()
{
	printf %b "$2" | expect_error "$1" render --terminal
}

test_bad_pictures_are_explained()
{
	expect_bad_picture 'there is no picture' ''
	expect_bad_picture 'line 1: "picture" must come first' 'dots 0 0 1\n'
	expect_bad_picture 'line 1: a number is out of range' 'picture 0 10 A\n'
	expect_bad_picture 'line 2: a dot is outside' 'picture 10 10 A\ndots 0 0 11\n'
	expect_bad_picture 'line 2: a dot is not 0, 1 or -' 'picture 10 10 A\ndots 0 0 x\n'
	expect_bad_picture 'line 2: a polygon needs' 'picture 10 10 A\npolygon 1 0 0 5 5\n'
	expect_bad_picture 'line 2: the line is cut off' 'picture 10 10 A\ndots 0'
	wide 4 | expect_error 'absent/glass.png: No such' render --png absent/glass.png
}
