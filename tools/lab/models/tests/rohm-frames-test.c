// SPDX-License-Identifier: GPL-2.0
/* The ROHM model: where each bit of a frame goes. */

#include "ccb-bench.h"
#include "ccb.h"

const struct rig_rules rig_rules = { CCB_LAYOUT, CCB_RANDOM_RAM };

RIG_CASE(reset_condition)
{
	board("");
	EXPECT_EQ(rig_state("km"), 7);
	EXPECT_EQ(rig_state("sc"), 1);
	EXPECT_EQ(rig_state("bu"), 7);
	EXPECT_EQ(rig_state("commons"), 4);
	EXPECT_TEXT(rig_glass(), "");
	board_with(&bu91530_152, "", "");
	EXPECT_EQ(rig_state("commons"), 1);
}

static void check_fields(const struct figure *f)
{
	static const char *const names[FIELDS] = {
		[KM] = "km", "p", "fl", "dr", "dt", "fc", "oc", "sc", "bu", "pg", "pf", "ct",
		"w1", "w2", "w3", "w4", "w5", "w6", "w7", "w8", "w9",
	};

	board_with(f, "", "");
	set_field(DT, 0);
	send_all();
	for (unsigned int field = KM; field < FIELDS; field++) {
		unsigned int width = f->field[field].width;

		for (unsigned int bit = 0; bit < width; bit++) {
			change(field, BIT(field == PG ? width - 1 - bit : bit));
			EXPECT_EQ(rig_state(names[field]), BIT(bit));
			change(field, 0);
		}
	}
	rig_forgive();
}

RIG_CASE(every_control_bit)
{
	check_fields(&bu97520);
	check_fields(&bu91530_152);
	check_fields(&bu91530_160[3]);
}

static void check_segments(unsigned int pins, unsigned int commons)
{
	unsigned int number = 0;
	char want[32];

	set_field(KM, 7);
	for (unsigned int pin = 1; pin <= pins; pin++) {
		for (unsigned int com = 1; com <= commons && (pin != 78 || commons < 5); com++) {
			set_d(++number, 1);
			send_all();
			snprintf(want, sizeof(want), "S%u.COM%u\n", pin, com);
			EXPECT_TEXT(rig_glass(), want);
			set_d(number, 0);
		}
	}
}

RIG_CASE(every_segment_at_every_duty)
{
	board("");
	check_segments(69, 4);
	board("rohm,duty = <3>;");
	set_field(DT, 1);
	check_segments(69, 3);
	board_with(&bu91530_152, "", "");
	check_segments(90, 5);
	for (unsigned int dt = 0; dt < 4; dt++) {
		board_with(&bu91530_160[dt], "", "");
		check_segments(90, dt ? dt + 2 : 1);
	}
}

#define LAYOUT_97520(first, km, last)							\
	"rohm,frame-layout = <" first "  0 5  " km "  4 3  5 1  6 1  7 1  8 3  9 1  10 1  11 3"	\
	"  2 2  1 84  12 6  13 4  2 2  1 60  0 10  15 8  16 8  17 8  2 2"			\
	"  1 60  0 10  18 8  19 8  20 8  " last ">;"

RIG_CASE(reversed_fields)
{
	board(LAYOUT_97520("0x101 72", "0x103 3", "2 2"));
	set_field(KM, 4);
	put_bits(0, 1, 1, 1);
	send_all();
	EXPECT_EQ(rig_state("km"), 1);
	EXPECT_TEXT(rig_glass(), "S18.COM4\n");
}

RIG_CASE(bad_layout_takes_no_frame)
{
	static const char *const layouts[] = {
		LAYOUT_97520("1 71", "3 3", "2 2"),
		LAYOUT_97520("1 71  0 1", "3 3", "2 2"),
		LAYOUT_97520("1 72", "0 3", "2 2"),
		LAYOUT_97520("1 72", "3 3  3 3  0 5", "2 2"),
		LAYOUT_97520("1 72", "3 2  0 1", "2 2"),
		LAYOUT_97520("1 72", "3 3  14 4  0 4", "2 2"),
		LAYOUT_97520("1 72", "3 3  0 168", "2 2"),
		LAYOUT_97520("1 72", "3 3", "0 2"),
		LAYOUT_97520("1 72", "3 3", "2 2  0 6  2 2"),
	};
	struct figure missing = bu91530_152;

	for (unsigned int i = 0; i < ARRAY_SIZE(layouts); i++) {
		board(layouts[i]);
		EXPECT_CLEAN();
		send_frame(1);
		EXPECT_BROKEN("layout");
	}
	missing.property = "";
	board_with(&missing, "", "");
	send_frame(1);
	EXPECT_BROKEN("layout");
	EXPECT_IN(rig_log(), "frame a2 00");
}

#define STATIC_LAYOUT(before, after)							\
	"rohm,duty = <1>; rohm,frame-layout = <" before "  12 9  13 4  14 4  15 8  16 8  17 8"	\
	"  18 8  19 8  20 8  21 8  22 8  23 8  " MODE_FIELDS "  " after ">;"

/* Zeros switch the display on. A frame's first bit lights its first segment. */
RIG_CASE(fewer_than_four_frames)
{
	static const struct {
		const char *layout;
		unsigned int bits[3];
		const char *glass;
	} rows[] = {
		{ STATIC_LAYOUT("1 90", "0 1"), { 200 }, "S1.COM1\n" },
		{ STATIC_LAYOUT("1 90", "0 7  2 2"), { 208 }, "S1.COM1\n" },
		{ STATIC_LAYOUT("1 70  2 2  1 20", "0 5  2 2"), { 72, 136 },
		  "S1.COM1\nS71.COM1\n" },
		{ STATIC_LAYOUT("1 6  2 2  1 62  2 2  1 22", "0 3  2 2"), { 8, 64, 136 },
		  "S1.COM1\nS7.COM1\nS69.COM1\n" },
	};
	struct figure f = bu91530_160[0];

	for (unsigned int i = 0; i < ARRAY_SIZE(rows); i++) {
		f.property = rows[i].layout;
		board_with(&f, "", "");
		memset(frames, 0, sizeof(frames));
		for (unsigned int dd = 0; dd < 3 && rows[i].bits[dd]; dd++) {
			put_bits(dd, 1, 1, 1);
			put_bits(dd, rows[i].bits[dd] - 1, 2, dd);
			ccb_write(0xa2, frames[dd], rows[i].bits[dd]);
		}
		EXPECT_CLEAN();
		EXPECT_TEXT(rig_glass(), rows[i].glass);
		put_bits(3, rows[i].bits[0] - 1, 2, 3);
		ccb_write(0xa2, frames[3], rows[i].bits[0]);
		EXPECT_BROKEN(i ? "bit-count" : "padding");
	}
}

RIG_CASE(padding_is_zero)
{
	running("");
	put_bits(0, 77, 1, 1);
	send_frame(0);
	EXPECT_BROKEN("padding");

	board("rohm,duty = <3>;");
	set_d(207, 1);
	send_frame(2);
	EXPECT_CLEAN();
	set_d(208, 1);
	send_frame(2);
	EXPECT_BROKEN("padding");
}
