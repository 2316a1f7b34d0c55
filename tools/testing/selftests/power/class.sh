# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# kernel: stock
# overlays: bu91530 lit
# put: tools/testing/bench/tracing.bash
#
# The substitute for the lcd class, which Raspberry Pi's kernels get too.

LCD=/sys/class/lcd/spi0.0

test_max_contrast_is_there_when_the_device_is_announced()
{
	put /sys/bus/spi/drivers/bu9xxx/unbind spi0.0
	uevent sh -c "[ \$SUBSYSTEM != lcd ] || { read max <$LCD/max_contrast; echo \$ACTION \$max; }" \
		>/tmp/events &
	realtime $!
	sleep 1
	put /sys/bus/spi/drivers/bu9xxx/bind spi0.0
	sleep 1
	expect_eq "$(</tmp/events)" "add $(<$LCD/device/max_contrast)"
}

# The second writer arrives during the first one's transfer, and overtakes it if it can.
test_two_writers_of_lcd_power()
{
	sim spi-polled 1
	sim spi-divisor 100
	{ sleep 0.2; put $LCD/lcd_power 0; } &
	realtime $!
	sleep 0.19
	put $LCD/lcd_power 4
	wait
	sim spi-polled 0
	expect_eq "$(<$LCD/lcd_power) $(</sys/class/backlight/light/bl_power)" '0 0'
}

test_text_does_not_scroll_while_off()
{
	local before

	# shellcheck source=tools/testing/bench/tracing.bash
	. ./tracing.bash
	put /sys/class/segment-display/main/message 'Waterloo Sunset'
	look
	before=$REPLY
	put $LCD/lcd_power 4
	sleep 1
	expect_bytes 0 wake_ups 10 >/tmp/count
	expect_eq "$(</tmp/count)" 0 "wake-ups"

	put $LCD/lcd_power 0
	look
	expect_eq "$REPLY" "$before" "the glass"
	expect_match "$(wake_ups 2)" '^[1-9]' "wake-ups once it is on"
	look
	[ "$REPLY" != "$before" ] || fail "the text does not scroll on"
	echo >/sys/class/segment-display/main/message
}
