# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
# overlays: toyota-86120-08010
#
# The Toyota faceplate. The expected frames are those that the radio itself sends, in
# Roger Cheng's recording of its bus.

# shellcheck source=tools/testing/selftests/segment/segment.bash
. ./segment.bash

# expect_frames FRAME-00 FRAME-01 FRAME-10
expect_frames()
{
	expect_states "frame_00=42 $1" "frame_01=42 $2" "frame_10=42 $3"
}

test_text_and_keys_as_on_the_radio()
{
	put /sys/class/leds/lc75853::fm/brightness 1
	put $FIELDS/band/message 1
	put /sys/class/leds/lc75853::ch/brightness 1
	put $FIELDS/channel/message 1
	put $FIELDS/main/message 87.9
	expect_frames '00 00 00 0b bb 40 00' '0e aa 00 00 00 00 01' '60 20 d0 00 00 00 02'

	# BAS 1. The radio makes its B from a 3 and the centre bars.
	put /sys/class/leds/lc75853::digit0-bars/brightness 1
	put /sys/class/leds/lc75853::fm/brightness 0
	put /sys/class/leds/lc75853::ch/brightness 0
	put $FIELDS/band/message ' '
	put $FIELDS/channel/message ' '
	put $FIELDS/main/message '3AS 1'
	expect_frames '00 00 00 00 01 40 00' '00 01 3b 2f f4 40 01' '00 00 00 00 00 00 02'

	# KD25 and KD20 are the two knobs: KEY_PLAYPAUSE and KEY_MODE.
	expect_keys '+5,5=164 -5,5=164 +4,5=373 -4,5=373' +5,5 100 -5,5 200 +4,5 100 -4,5 200
}
