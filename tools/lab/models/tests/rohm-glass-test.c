// SPDX-License-Identifier: GPL-2.0
/* The ROHM model: what the glass shows, and which settings harm it. */

#include "ccb-bench.h"
#include "ccb.h"

const struct rig_rules rig_rules = { CCB_RANDOM_RAM, CCB_CLOCK };

RIG_CASE(random_data_shows_until_sent)
{
	board("");
	change(SC, 1);
	send_frame(1);
	send_frame(2);
	EXPECT_CLEAN();
	change(SC, 0);
	EXPECT_BROKEN("random-ram");
	EXPECT_IN(rig_glass(), "S6");
	send_frame(3);
	EXPECT_TEXT(rig_glass(), "");

	circuit_power(rig_chip(), false);
	rig_wait(MS);
	circuit_power(rig_chip(), true);
	send_frame(0);
	EXPECT_BROKEN("random-ram");
}

RIG_CASE(ways_of_going_blank)
{
	board("");
	set_d(46, 1);
	send_all();
	change(SC, 1);
	EXPECT_TEXT(rig_glass(), "");
	change(SC, 0);
	for (unsigned int bu = 1; bu < 8; bu++) {
		EXPECT_TEXT(rig_glass(), "S12.COM2\n");
		change(BU, bu);
		EXPECT_TEXT(rig_glass(), "");
		change(BU, 0);
	}
	circuit_power(rig_chip(), false);
	EXPECT_TEXT(rig_glass(), "");
	EXPECT_EQ(rig_state("blankings"), 9);
}

RIG_CASE(shared_pins_stop_being_segments)
{
	board("");
	for (unsigned int pin = 1; pin <= 69; pin++)
		set_d(4 * pin, 1);
	set_field(KM, 6);
	set_field(P, 7);
	send_all();
	EXPECT_EQ(lit_segments(), 69);
	set_field(P, 2);
	change(KM, 4);
	EXPECT(!strncmp(rig_glass(), "S3.", 3));
	EXPECT_IN(rig_glass(), "S59.COM4\nS67.COM4\n");
}

RIG_CASE(settings_must_suit_the_board)
{
	running(GLASS);
	change(P, 6);
	EXPECT_CLEAN();
	change(DT, 1);
	EXPECT_BROKEN("duty");

	board("rohm,outputs = <2>; leds { led-a { segments = <3 1>, <60 1>; }; };");
	set_field(P, 2);
	set_field(KM, 5);
	send_all();
	EXPECT_CLEAN();
	change(KM, 4);
	EXPECT_BROKEN("dc-on-glass");
	change(KM, 5);
	change(P, 3);
	EXPECT_BROKEN("dc-on-glass");
	change(P, 1);
	EXPECT_BROKEN("output-as-segment");
}

RIG_CASE(glass_on_pins_that_are_not_described)
{
	board("lab,glass-pins = <3 60>, <69 69>; leds { led-a { segments = <1 1>; }; };");
	set_field(P, 2);
	set_field(KM, 5);
	for (unsigned int pin = 60; pin <= 69; pin++)
		set_d(4 * pin, 1);
	send_all();
	EXPECT_CLEAN();
	EXPECT_TEXT(rig_glass(), "S60.COM4\nS69.COM4\n");
	change(KM, 4);
	EXPECT_BROKEN("dc-on-glass");
	change(KM, 5);
	change(P, 3);
	EXPECT_BROKEN("dc-on-glass");
}

RIG_CASE(disabled_glass_is_not_there)
{
	running("leds { status = \"disabled\"; led-a { segments = <1 1>; }; };"
		"field-a { status = \"disabled\"; digit@0 { reg = <0>; point = <2 1>; }; };");
	change(P, 2);
	EXPECT_EQ(occurrences(rig_picture(), "polygon "), 276);
}

RIG_CASE(frame_rates)
{
	static const u32 hz[] = {
		49, 56, 65, 78, 98, 130, 156, 195, 208, 223, 240, 260, 284, 313, 347, 391,
	};

	board_with(&bu91530_152, "", "");
	send_all();
	for (unsigned int fc = 0; fc < ARRAY_SIZE(hz); fc++) {
		change(FC, fc);
		EXPECT_EQ(rig_state("frame_hz"), hz[fc]);
	}
}

RIG_CASE(contrast_limits)
{
	static const struct { u32 millivolts, legal; } supplies[] = {
		{ 6000, 0xffe1 }, { 5000, 0xffe1 }, { 4000, 0xff81 }, { 3300, 0x0301 }, { 3000, 1 },
	};
	char root[64];

	for (unsigned int i = 0; i < ARRAY_SIZE(supplies); i++) {
		snprintf(root, sizeof(root), "vdd: vdd { regulator-max-microvolt = <%u000>; };",
			 supplies[i].millivolts);
		board_with(&bu91530_152, root, "vdd-supply = <&vdd>;");
		send_all();
		for (unsigned int ct = 0; ct < 16; ct++) {
			change(CT, 0);
			change(CT, ct);
			EXPECT_BROKEN(supplies[i].legal & BIT(ct) ? "" : "contrast");
		}
		EXPECT_EQ(rig_state("vlcd_mv"), supplies[i].millivolts * 625 / 1000);
	}
}

RIG_CASE(picture_of_described_glass)
{
	board(GLASS);
	set_d(33, 1);
	set_d(53, 1);
	send_all();
	/* Seven strokes, a point, two dots; half a digit; fourteen strokes; a bullet. */
	EXPECT_EQ(occurrences(rig_picture(), "polygon "), 10 + 2 + 14 + 1);
	EXPECT_EQ(occurrences(rig_picture(), "polygon 1"), 2 + 1);
	EXPECT_IN(rig_picture(), "label 1 ");
	EXPECT_IN(rig_picture(), " play\n");
}

RIG_CASE(picture_of_unknown_glass)
{
	board("");
	set_d(100, 1);
	send_all();
	EXPECT_EQ(occurrences(rig_picture(), "polygon "), 276);
	EXPECT_EQ(occurrences(rig_picture(), "polygon 1"), 1);
}
