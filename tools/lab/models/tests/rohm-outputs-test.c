// SPDX-License-Identifier: GPL-2.0
/* The ROHM model: its GPO and PWM pins. */

#include "ccb-bench.h"

const struct rig_rules rig_rules = {};

RIG_CASE(gpo_follows_its_com1_bit)
{
	for (unsigned int dt = 0; dt < 4; dt++) {
		board_with(&bu91530_160[dt], "", "rohm,outputs = <9>;");
		set_field(P, 9);
		set_field(PG, 0x1ff);
		set_d(4 * (dt ? dt + 2 : 1) + 1, 1);
		send_all();
		change(BU, 7);
		EXPECT_EQ(rig_state("out4_level"), 0);
		EXPECT_EQ(rig_state("out5_level"), 1);
		EXPECT_EQ(rig_state("out5_duty"), 256);
		EXPECT_TEXT(rig_state_text("out9_mode"), "gpo");
	}
	change(P, 10);
	EXPECT_TEXT(rig_state_text("out1_mode"), "segment");
}

RIG_CASE(gpo_level_is_random_until_sent)
{
	struct figure late = bu91530_160[0];

	late.property = LAYOUT_160("1", "0 130", "0 133", "1 90  0 36", "0 102");
	board_with(&late, "", "");
	set_field(SC, 1);
	change(P, 1);
	EXPECT_CLEAN();
	change(PG, 0x100);
	EXPECT_BROKEN("random-ram");
}

RIG_CASE(pwm_duty_and_period)
{
	running("");
	change(P, 2);
	change(W1 + 1, 255);
	EXPECT_EQ(rig_state("out1_duty"), 1);
	EXPECT_EQ(rig_state("out2_duty"), 256);
	EXPECT_EQ(rig_state("out1_period_ns"), 6826666);
	change(PF, 15);
	EXPECT_EQ(rig_state("out1_period_ns"), 426666);
	change(BU, 1);
	EXPECT_TEXT(rig_state_text("out2_mode"), "stopped");

	board_with(&bu91530_152, "", "");
	set_field(P, 9);
	set_field(W1 + 8, 255);
	send_all();
	EXPECT_EQ(rig_state("out1_duty"), 0);
	EXPECT_EQ(rig_state("out9_duty"), 255);
}

RIG_CASE(glitches_are_counted)
{
	board("");
	set_field(P, 1);
	set_field(PG, 0x20);
	send_all();
	rig_wait(10 * MS);
	change(W1, 100);
	change(PG, 0);
	rig_wait(10 * MS);
	change(W1, 50);
	change(W1, 60);
	change(PG, 0x20);
	EXPECT_EQ(rig_state("glitches"), 0);

	change(PG, 0);
	change(W1, 200);
	EXPECT_EQ(rig_state("glitches"), 1);
	change(PG, 0x20);
	set_d(1, 1);
	send_frame(0);
	EXPECT_EQ(rig_state("glitches"), 2);
	change(P, 2);
	change(PG, 0x30);
	EXPECT_EQ(rig_state("glitches"), 3);
}
