// SPDX-License-Identifier: GPL-2.0
/* The ROHM model: INHb, the supply and the clock. */

#include "ccb-bench.h"
#include "ccb.h"

const struct rig_rules rig_rules = { CCB_CLOCK, CCB_BIAS };

#define GATE	5

RIG_CASE(inhibit_hides_everything_but_keys)
{
	board(WITH_INHB);
	set_d(1, 1);
	set_d(46, 1);
	set_field(P, 1);
	set_field(PG, 0x20);
	for (unsigned int frame = 0; frame < 4; frame++)
		send_frame(frame);
	EXPECT_TEXT(rig_glass(), "");
	EXPECT_TEXT(rig_state_text("out1_mode"), "stopped");
	key(1, 1, true);
	expect_request_after(T3);

	rig_set(INHB, true);
	EXPECT_TEXT(rig_glass(), "S12.COM2\n");
	EXPECT_EQ(rig_state("out1_level"), 1);
}

RIG_CASE(inhibit_switching_time)
{
	running(WITH_INHB);
	rig_wait(10 * US);
	rig_set(INHB, true);
	EXPECT_CLEAN();
	rig_set(INHB, false);
	send_frame(0);
	rig_wait(10 * US - 1);
	rig_set(INHB, true);
	EXPECT_BROKEN("inhibit-time");

	rig_set(INHB, false);
	rig_wait(MS);
	ccb_clock(0x42, 8);
	rig_set(GPIO_SCE, true);
	rig_set(INHB, true);
	EXPECT_BROKEN("inhibit-time");
}

RIG_CASE(power_sequence)
{
	board(WITH_INHB);
	circuit_power(rig_chip(), false);
	rig_wait(MS);
	circuit_power(rig_chip(), true);
	rig_set(INHB, true);
	EXPECT_CLEAN();
	circuit_power(rig_chip(), false);
	EXPECT_BROKEN("power-off-order");
	rig_wait(MS - 1);
	circuit_power(rig_chip(), true);
	EXPECT_BROKEN("power-cycle");
}

RIG_CASE(inputs_stay_low_without_vdd)
{
	static const unsigned int inputs[] = { GPIO_SCE, GPIO_SCL, GPIO_SDI, INHB };

	board_with(&bu97520, "vdd: vdd { gpio = <&gpio 17 0>; enable-active-high; };",
		   "vdd-supply = <&vdd>;" WITH_INHB);
	rig_set(17, true);
	rig_set(17, false);
	for (unsigned int i = 0; i < ARRAY_SIZE(inputs); i++) {
		EXPECT_CLEAN();
		rig_set(inputs[i], true);
		EXPECT_BROKEN("unpowered-input");
		rig_set(inputs[i], false);
	}
}

RIG_CASE(clock_source_must_suit_the_board)
{
	running("");
	change(OC, 1);
	EXPECT_BROKEN("clock");
	EXPECT_EQ(rig_state("showing"), 0);

	board("clock-frequency = <100000>;");
	set_field(OC, 1);
	set_field(FC, 7);
	set_d(276, 1);
	send_all();
	EXPECT_CLEAN();
	EXPECT_TEXT(rig_glass(), "");
	key(1, 1, true);
	expect_request_after(98400 * US);
	change(OC, 0);
	EXPECT_BROKEN("clock");
}

RIG_CASE(external_clock_must_be_in_range)
{
	static const struct { u32 hz; const char *broken; } clocks[] = {
		{ 29999, "clock" }, { 30000, "" }, { 1000000, "" }, { 1000001, "clock" },
	};
	char property[64];

	for (unsigned int i = 0; i < ARRAY_SIZE(clocks); i++) {
		snprintf(property, sizeof(property),
			 "clock-frequency = <%u>; lab,min-frame-hz = <0>;", clocks[i].hz);
		board(property);
		set_field(OC, 1);
		send_all();
		EXPECT_BROKEN(clocks[i].broken);
	}
}

RIG_CASE(gated_clock)
{
	board_with(&bu97520, "osc: osc { clock-frequency = <1000000>; };"
		   "gate: gate { compatible = \"gpio-gate-clock\"; clocks = <&osc>;"
		   "  enable-gpios = <&gpio 5 1>; };", "clocks = <&gate>;" WITH_INHB);
	rig_set(INHB, true);
	rig_set(GATE, false);
	EXPECT_BROKEN("clock-early");
	rig_set(GATE, true);
	set_field(OC, 1);
	send_all();
	EXPECT_EQ(rig_state("showing"), 0);

	for (u64 early = 0; early <= 1; early++) {
		rig_set(GATE, false);
		change(BU, 0);
		EXPECT_EQ(rig_state("showing"), 1);
		change(BU, 7);
		rig_wait(12288 * US - early);
		rig_set(GATE, true);
		EXPECT_BROKEN(early ? "clock-stop" : "");
	}

	rig_set(GATE, false);
	change(BU, 0);
	rig_set(INHB, false);
	rig_set(GATE, true);
	EXPECT_CLEAN();
}

RIG_CASE(free_running_clock_fights_osc)
{
	board("clock-frequency = <100000>; lab,no-clock-resistor;");
	EXPECT_BROKEN("clock-early");
	set_field(FC, 7);
	set_field(OC, 1);
	send_all();
	EXPECT_CLEAN();
	circuit_power(rig_chip(), false);
	rig_wait(MS);
	circuit_power(rig_chip(), true);
	EXPECT_BROKEN("clock-early");
}

RIG_CASE(slow_clock_flickers)
{
	board("clock-frequency = <92160>;");
	set_field(OC, 1);
	set_field(FC, 7);
	send_all();
	EXPECT_CLEAN();
	change(FC, 6);
	EXPECT_BROKEN("frame-rate");
	EXPECT_EQ(rig_state("frame_hz"), 24);
}
