// SPDX-License-Identifier: GPL-2.0
/* The ROHM model: its addresses, bit counts and times. */

#include "ccb-bench.h"
#include "ccb.h"

const struct rig_rules rig_rules = { 0, CCB_LAYOUT };

RIG_CASE(field_test_vector)
{
	static const u8 vector[4][12] = {
		{ [9] = 0x07, 0x00, 0x80 }, { [11] = 1 }, { [11] = 2 }, { [11] = 3 },
	};

	for (int idles_high = 0; idles_high <= 1; idles_high++) {
		board("");
		ccb_init(idles_high);
		for (unsigned int frame = 4; frame--; )
			ccb_write(0x42, vector[frame], 96);
		EXPECT_EQ(rig_state("km"), 7);
		EXPECT_EQ(rig_state("fc"), 1);
		EXPECT_EQ(rig_state("showing"), 1);
		EXPECT_EQ(rig_state("frames"), 4);
		EXPECT_EQ(rig_chip()->bytes, 52);
		EXPECT_TEXT(rig_glass(), "");
		EXPECT_TEXT(rig_state_text("frame_10"), "42 00 00 00 00 00 00 00 00 00 00 00 02");
		EXPECT_IN(rig_log(), "frame 42 00 00 00 00 00 00 00 00 00 07 00 80\n"
			  "  DD=00 D1-D72 (0 set) KM=7 P=0 FL=0 DR=0 DT=0 FC=1 OC=0 SC=0 BU=0\n"
			  "  running, segments on, 1/4 duty, 1/3 bias, line inversion, fosc/10752");
	}
}

/* Each row has one time at its limit, and what takes a nanosecond off that one alone. */
RIG_CASE(minimum_times)
{
	static const struct {
		const char *rule;
		struct ccb_timing legal, less;
	} rows[] = {
		{ "data-setup", { 0, 500, 500, 1600, 880, 1000, 1000, 500 }, { .data = -1 } },
		{ "data-hold", { 0, 500, 500, 1600, 120, 1000, 1000, 500 }, { .data = 1 } },
		{ "clock-cycle", { 0, 160, 160, 1600, 160, 1000, 1000, 500 }, { .low = 1 } },
		{ "clock-high", { 0, 120, 500, 1600, 300, 1000, 1000, 500 }, { .high = 1 } },
		{ "clock-low", { 0, 500, 120, 1600, 300, 1000, 1000, 500 }, { .low = 1 } },
		{ "read-low", { 0, 500, 500, 1600, 500, 1000, 1000, 500 }, { .read_low = 1 } },
		{ "select-wait", { 0, 200, 500, 1600, 300, 120, 1000, 500 }, { .wait = 1 } },
		{ "select-setup", { 0, 500, 500, 1600, 500, 1000, 120, 500 }, { .setup = 1 } },
		{ "select-hold", { 0, 500, 500, 1600, 500, 1000, 1000, 120 }, { .hold = 1 } },
	};

	running("");
	for (unsigned int i = 0; i < 4 * ARRAY_SIZE(rows); i++) {
		const struct ccb_timing *less = &rows[i / 4].less;

		ccb_init(i & 2);
		ccb = rows[i / 4].legal;
		ccb.idles_high = i & 2;
		if (i & 1) {
			ccb.high -= less->high;
			ccb.low -= less->low;
			ccb.read_low -= less->read_low;
			ccb.data -= less->data;
			ccb.wait -= less->wait;
			ccb.setup -= less->setup;
			ccb.hold -= less->hold;
		}
		send_frame(0);
		/* If SCE rose before the clock had fallen, a read would be in the other mode. */
		if (ccb.idles_high || ccb.wait > ccb.high)
			read_keys();
		EXPECT_BROKEN(i & 1 ? rows[i / 4].rule : "");
	}
}

RIG_CASE(first_sample_needs_time_only_if_it_is_data)
{
	running("");
	ccb.wait = ccb.high + 1;
	ccb.setup = 120;
	read_keys();
	EXPECT_CLEAN();

	ccb_init(true);
	ccb_clock(READ, 8);
	rig_wait(US);
	rig_set(GPIO_SCE, true);
	ccb_clock(0, 1);
	ccb.low = ccb.read_low;
	ccb_clock(0, 31);
	rig_wait(US);
	rig_set(GPIO_SCE, false);
	EXPECT_BROKEN("read-low");
}

RIG_CASE(sample_period_is_allowed_for)
{
	running("");
	rig_circuit.tolerance = 40;
	ccb.hold = 80;
	send_frame(0);
	EXPECT_CLEAN();
	ccb.hold = 79;
	send_frame(0);
	EXPECT_BROKEN("select-hold");
}

RIG_CASE(wrong_bit_count_latches_nothing)
{
	static const unsigned int counts[] = { 0, 1, 88, 95, 97, 104, CCB_MAX_BITS };

	running("");
	set_d(30, 1);
	for (unsigned int i = 0; i < ARRAY_SIZE(counts); i++) {
		ccb_write(0x42, frames[0], counts[i]);
		EXPECT_BROKEN("bit-count");
		EXPECT_TEXT(rig_glass(), "");
	}
	ccb_read(READ, 31);
	EXPECT_BROKEN("bit-count");
	ccb_read(READ, 33);
	EXPECT_BROKEN("bit-count");
}

RIG_CASE(wrong_address_latches_nothing)
{
	board_with(&bu91530_152, "", "");
	ccb_write(0x45, frames[1], 144);
	EXPECT_BROKEN("address");
	EXPECT_EQ(rig_state("frames"), 0);
	EXPECT_IN(rig_log(), "ignored 45 00");

	/* Plain SPI, with the address under the select. */
	rig_set(GPIO_SCE, true);
	ccb_clock(0xa2, 8);
	rig_wait(US);
	rig_set(GPIO_SCE, false);
	EXPECT_BROKEN("address");
}

RIG_CASE(addresses_are_facts)
{
	board("rohm,write-address = <0x41>; rohm,read-address = <0x4f>;");
	ccb_write(0x82, frames[1], 96);
	ccb_read(0xf2, 32);
	EXPECT_EQ(rig_state("frames_01"), 1);
	EXPECT_EQ(rig_state("key_reads"), 1);
	EXPECT_CLEAN();
	send_frame(1);
	EXPECT_BROKEN("address");
}

RIG_CASE(faster_device_shares_the_bus)
{
	struct ccb_timing ours;

	running("");
	ours = ccb;
	ccb = (struct ccb_timing){ .high = 10, .low = 10, .data = 10 };
	ccb_clock(0x42c24242, 32);
	ccb = ours;
	send_frame(0);
	EXPECT_CLEAN();
	EXPECT_EQ(rig_chip()->bytes, 65);
	EXPECT_EQ(rig_state("stray_bytes"), 4);
}

RIG_CASE(one_fast_address_bit_counts)
{
	running("");
	rig_wait(US);
	rig_set(GPIO_SCL, true);
	rig_wait(119);
	rig_set(GPIO_SCL, false);
	ccb_clock(0x42, 7);
	rig_set(GPIO_SCE, true);
	for (unsigned int word = 0; word < 3; word++)
		ccb_clock(0, 32);
	rig_wait(US);
	rig_set(GPIO_SCE, false);
	EXPECT_BROKEN("clock-high");
}

RIG_CASE(select_starts_high_and_may_pulse)
{
	rig_board("&spi0 { lcd@0 { compatible = \"rohm,bu97520\"; reg = <0>; }; };");
	EXPECT(rig_get(GPIO_SCE));
	ccb_clock(0x12345678, 32);
	for (int i = 0; i < 5; i++) {
		rig_wait(10);
		rig_set(GPIO_SCE, i & 1);
	}
	EXPECT_EQ(rig_chip()->bytes, 0);
}

RIG_CASE(joins_a_recording)
{
	board("rohm,duty = <3>;");
	rig_chip()->type->join(rig_chip());
	ccb_clock(2, 3);
	rig_set(GPIO_SCE, true);
	ccb_clock(0, 32);
	rig_set(GPIO_SCE, false);
	set_d(73, 1);
	send_frame(1);
	EXPECT_TEXT(rig_glass(), "S25.COM1\n");
}
