# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# overlays: s4544a
#
# The S-4544A as its overlay has it: fbdev, DRM, Debian's programs and sysfs.

# shellcheck source=tools/testing/selftests/graphic/graphic.bash
. ./graphic.bash

test_starts_blank()
{
	expect_states showing=1 duty=33 bias=7 contrast=8 unwritten_bytes=0 all_lit_flashes=0
	expect_lit 0
}

test_random_picture()
{
	show 1
	expect_picture
}

# 512 bytes are one row, and 256 are half of one.
test_plain_dd()
{
	local size

	frame random 2 >picture
	dd if=picture of=/dev/fb0 status=none
	expect_picture

	for size in 256 1000; do
		frame random $size >picture
		dd if=picture of=/dev/fb0 bs=$size status=none
		expect_picture
	done
}

test_mmap_and_exit()
{
	frame random 3 >picture
	frame draw-mapped picture
	expect_picture

	# The icon row has a page of memory to itself.
	frame random 4 | dd of=picture bs=512 count=1 seek=32 status=none
	frame draw-mapped picture
	expect_picture
}

test_write_past_the_end()
{
	frame random 5 >picture
	cat picture picture >twice
	expect_error 'No space|too large' dd if=twice of=/dev/fb0 bs=64k
	expect_picture
}

test_traffic()
{
	expect_traffic 655 16
}

test_newest_frame_wins()
{
	sim spi-divisor 20
	expect_bytes_at_most $((10 * 655)) frame flood 40
	expect_bytes_at_most $((10 * 655)) kms flood 40
}

test_damage_xrgb8888()
{
	kms damage XRGB8888
}

test_damage_r1()
{
	kms damage R1
}

test_page_flips()
{
	kms flip
}

test_commit_that_overtakes_a_flip()
{
	kms overtake
}

test_impossible_planes_and_modes()
{
	kms refusals
}

test_crtc_off()
{
	kms while-off "echo 0 >$DEVICE/dither"
}

test_fbdev_returns_after_a_drm_client()
{
	show 6
	kms flip
	expect_picture
}

# The upper part of SMPTE's pattern is seven bars: the first three are over half bright.
test_modetest()
{
	local listing connector bars input

	listing=$(modetest -M s4544a -a -c -p)
	expect_match "$listing" 'formats: XR24 R1'
	expect_match "$listing" FB_DAMAGE_CLIPS
	[[ $listing != *rotation* ]] || fail "a rotation is offered"
	[[ $listing =~ ([0-9]+)[[:space:]]+[0-9]+[[:space:]]+connected ]]
	connector=${BASH_REMATCH[1]}

	frame grey 0 >/dev/fb0
	exec {input}> >(modetest -M s4544a -s "$connector:128x33" -F smpte)
	sleep 2
	glass_dots
	exec {input}>&-
	wait $!

	printf -v bars '%055d' 0
	printf -v bars '%s%073d' "${bars//0/1}" 0
	expect_eq "${REPLY:0:128}" "$bars" "the first row"
	expect_eq "${REPLY:20*128:128}" "$bars" "the 21st row"
}

test_fbset()
{
	show 7
	expect_match "$(fbset -i)" 'geometry 128 33 128 33 32.*rgba 8/16,8/8,8/0,0/0.*s4544adrmfb'
	fbset -g 128 33 128 33 32
	expect_error 'Invalid argument' fbset -g 33 128 33 128 32
	expect_error 'Invalid argument' fbset -xres 64
	expect_error 'Invalid argument' fbset -yres 16
	expect_error 'Invalid argument' fbset -depth 16
	show 8
	expect_picture
}

test_fbcat()
{
	local pixels

	show 8
	pixels=$(fbcat | tail -c $((128 * 33 * 3)) | od -An -v -w3 -tx1 | cut -c 2 | tr -d '\n' | tr f 1)
	glass_dots
	expect_eq "$pixels" "$REPLY" "what fbcat read"
}

test_console()
{
	expect_readable_console
}

# dots_for SGR: the glass, with a word written in that rendition.
dots_for()
{
	put /dev/tty1 $'\e[0m\e[H\e[2J\e['"$1"$'mWord\e[0m'
	sim settle
	sim_ask glass
}

test_console_colours()
{
	local plain reversed sgr

	bind_console 1
	dots_for 0
	plain=$REPLY
	dots_for 7
	reversed=$REPLY
	[ "$plain" != "$reversed" ] || fail "reverse video looks like plain text"

	# Every colour, dim, italic, underlined, and on a darker background
	for sgr in 3{1..7} 9{0..7} 2 3 4 '37;44' '31;44' '97;47'; do
		dots_for "$sgr"
		expect_eq "$REPLY" "$plain" "text in $sgr"
	done
	for sgr in '7;32' '30;44' '34;47'; do
		dots_for "$sgr"
		expect_eq "$REPLY" "$reversed" "text in $sgr"
	done
	bind_console 0
}

# Blue, green, red and the unused byte: the console's green and dim grey; red, green, blue;
# orange, azure; and only the unused byte.
test_client_colours()
{
	frame grey 0 >/dev/fb0
	printf '%b' '\0\xaa\0\0' '\x55\x55\x55\0' '\0\0\xff\0' '\0\xff\0\0' '\xff\0\0\0' \
		'\0\x60\xff\0' '\xff\x60\0\0' '\0\0\0\xff' >/dev/fb0
	glass_dots
	expect_eq "${REPLY::8}" 00010100 "the first dots"
}

test_dither()
{
	frame grey 127 >/dev/fb0
	expect_lit 0
	frame grey 128 >/dev/fb0
	expect_lit $((128 * 33))

	frame grey 64 >/dev/fb0
	expect_setting dither 0
	put $DEVICE/dither 1
	expect_setting dither 1
	expect_lit $((128 * 8 + 64))

	show 9
	expect_picture
	put $DEVICE/dither 0
}

test_invert()
{
	show 10
	expect_bytes_at_most 132 put $DEVICE/invert 1
	expect_setting invert 1
	frame check-inverted picture
	show 11
	frame check-inverted picture
	put $DEVICE/invert 0
	expect_picture
}

test_setting_stands_after_a_bus_error()
{
	show 10
	sim fail 1
	put $DEVICE/invert 1
	sleep 0.1
	frame check-inverted picture
	put $DEVICE/invert 0
}

test_flags_take_only_booleans()
{
	local file junk

	for file in dither invert; do
		for junk in 2 -1 x; do
			expect_error 'Invalid argument' put "$DEVICE/$file" "$junk"
		done
		expect_setting "$file" 0
		put "$DEVICE/$file" on
		expect_setting "$file" 1
		put "$DEVICE/$file" n
	done
}

test_contrast()
{
	expect_setting max_contrast 15
	expect_bytes 1 put $DEVICE/contrast 15
	expect_error 'Invalid argument' put $DEVICE/contrast 16
	expect_state contrast 15
	put $DEVICE/contrast 8
}

test_icons_only()
{
	frame grey 255 >/dev/fb0
	expect_bytes 1 put $DEVICE/icons_only 1
	expect_lit 128
	put $DEVICE/icons_only 0
	expect_lit $((128 * 33))
}

test_blanking()
{
	show 12
	expect_bytes 2 put $FB/blank 1
	expect_states power_save=1
	expect_bytes 2 put $FB/blank 0
	expect_picture

	put $FB/blank 4
	expect_bytes 0 show 13
	expect_bytes 0 put $DEVICE/contrast 3
	put $DEVICE/refresh 1
	expect_states power_save=1
	put $FB/blank 0
	expect_picture
	expect_states contrast=3 power_save=0 all_lit_flashes=0
}

test_suspend()
{
	show 14
	put $DEVICE/contrast 5
	sim settle
	sim log start
	suspend_for 2
	expect_match "$(sim log)" '[aA][eE].*24.*[aA]5.*[aA][eE].*[aA]4.*25' "the commands"
	expect_picture
	expect_states contrast=5 all_lit_flashes=0

	put $FB/blank 1
	suspend_for 2
	expect_states power_save=1
	put $FB/blank 0
	expect_picture
}

# After a scroll the hidden pages matter too, since the next one may bring them back.
test_recovery_keeps_scrolling_right()
{
	local blankings

	frame shuffle 10
	sim_value state blankings
	blankings=$REPLY

	sim fail 2 half
	frame shuffle 10
	put $DEVICE/refresh_interval_ms 500
	sleep 1.2
	put $DEVICE/refresh_interval_ms 0
	frame shuffle 10
	expect_state blankings "$blankings"
}

test_fault_while_waking()
{
	show 15
	put $FB/blank 1
	sim fail 1 half
	put $FB/blank 0
	expect_picture
}

# With the console unbound, nothing but the driver sets the mode.
rebind()
{
	expect_states power_save=1 supply_on=0
	put $DRIVER/bind spi0.0
	bind_console 0
	show 16
	expect_picture
}

test_removal_under_an_fbdev_client()
{
	frame outlive "echo spi0.0 >$DRIVER/unbind"
	rebind
}

test_removal_after_a_mapping()
{
	frame random 17 >picture
	frame draw-mapped picture
	unbind
	rebind
}

test_removal_under_a_drm_client()
{
	kms outlive "echo spi0.0 >$DRIVER/unbind"
	rebind
}

test_removal_under_the_console()
{
	bind_console 1
	put /dev/tty1 text
	unbind
	put /dev/tty1 more
	rebind
}
