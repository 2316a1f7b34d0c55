# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# guest: udev findutils
# put: tools/packaging/60-lcdglass.rules tools/packaging/72-lcdglass-seat.rules
#
# The udev rules, run by Debian's udev, and used by a member of group video.

start_udev()
{
	[ ! -e /run/udev/control ] || return 0
	mkdir -p /etc/udev/rules.d
	cp ./*.rules /etc/udev/rules.d
	# Rules with the effect of systemd's and of Raspberry Pi OS's
	echo 'SUBSYSTEM=="drm", KERNEL=="card*", TAG+="master-of-seat"' >/etc/udev/rules.d/71-seat.rules
	echo 'SUBSYSTEM=="input", GROUP="input", MODE="0660"' >/etc/udev/rules.d/99-com.rules
	setsid /lib/systemd/systemd-udevd --daemon >/dev/null 2>&1
}

plug_in()
{
	start_udev
	board "$@"
	udevadm settle
	chip=$(device_dir)
}

# as USER COMMAND: "user" is a member of video, and "nobody" is not.
as()
{
	chroot --userspec="$1" / /bin/sh -c "$2"
}

# expect_video_only FILE TEXT
expect_video_only()
{
	as user "printf '$2' >'$1'"
	expect_error 'Permission denied' as nobody "printf '$2' >'$1'"
}

test_text()
{
	plug_in s4562a
	expect_video_only /dev/lcd '\fHello'
	expect_glass 'Hello       ' '            ' '            ' '            '
	expect_video_only "$chip/contrast" 3
	expect_state contrast 3

	expect_eq "$(readlink /dev/tty-s4562a) $(readlink /dev/tty-s4562a-spi0.0)" 'ttyLCD0 ttyLCD0'
	expect_video_only /dev/tty-s4562a '\fWorld'
	expect_glass 'World       ' '            ' '            ' '            '
	expect_video_only /sys/class/lcd/spi0.0/lcd_power 4
	expect_state showing 0

	expect_error 'Permission denied' as user "echo spidev >$chip/driver_override"
	expect_error 'Permission denied' as user "echo add >$chip/uevent"
}

test_backlight()
{
	plug_in s4544a '&{/} { light: s4544a-backlight { compatible = "gpio-backlight";
		gpios = <&gpio 18 0>; }; }; &s4544a { backlight = <&light>; };'
	expect_video_only /sys/class/backlight/s4544a-backlight/brightness 0
	as user 'glassctl backlight on'
	expect_eq "$(as user 'glassctl backlight')" 100
}

test_led_and_the_files_of_its_trigger()
{
	local led

	plug_in msm9000b-parallel
	led=$(echo "$chip"/leds/*battery)
	expect_video_only "$led/brightness" 1
	expect_video_only "$led/trigger" timer
	udevadm settle
	expect_video_only "$led/delay_on" 300
}

test_framebuffer()
{
	local card

	plug_in s4544a
	expect_eq "$(readlink /dev/fb-s4544a) $(readlink /dev/fb-s4544a-spi0.0)" 'fb0 fb0'
	expect_video_only /dev/fb-s4544a '\377\377\377\0'
	sim settle
	expect_match "$(sim glass | tail -n +3 | tr -d ' \n')" '^10+$' "the glass"
	expect_video_only "$chip/dither" 1

	card=$(udevadm info /dev/dri/card0)
	expect_match "$card" 'ID_SEAT=seat-lcdglass' "the card's seat"
	[[ ! $card =~ CURRENT_TAGS=[^$'\n']*master-of-seat ]] || fail "logind would start a seat: $card"
}

test_segments_and_keys()
{
	local event segment

	plug_in bu97520
	expect_video_only /sys/class/segment-display/main/message 1
	read -r segment _ <"$chip/available_segments"
	expect_video_only "$chip/segments" "$segment"

	event=$(echo "$chip"/input/input*/event*)
	as user ": </dev/input/${event##*/}"
	expect_error 'Permission denied' as nobody ": </dev/input/${event##*/}"
}

# At boot the drivers may be there before udev is, and get "add" events only.
test_devices_that_came_before_udev()
{
	start_udev
	udevadm control --exit
	rm -f /run/udev/control
	board s4562a
	expect_error 'Permission denied' as user 'echo 1 >/dev/lcd'

	start_udev
	udevadm trigger --action=add --subsystem-match=misc --subsystem-match=spi
	udevadm settle
	expect_video_only /dev/lcd 1
	expect_video_only "$(device_dir)/refresh" 1
}
