// SPDX-License-Identifier: GPL-2.0
/* The parts of the bus that do no I/O. The lab's chip models judge the rest. */

#include <linux/module.h>
#include <linux/string.h>

#include <kunit/test.h>

#include "internal.h"

#define UNTOUCHED	0xee

static const struct pack_case {
	const char *name;
	u16 words[4];
	size_t count;
	size_t room;
	bool reverse;
	u8 bytes[4];
	size_t packed;
} pack_cases[] = {
	{
		.name = "commands are one run",
		.words = { 0xb0, 0x10, 0x00 }, .count = 3, .room = 4,
		.bytes = { 0xb0, 0x10, 0x00 }, .packed = 3,
	}, {
		.name = "data ends a run of commands",
		.words = { 0xb0, LCDBUS_DATA(0xb0), 0xb1 }, .count = 3, .room = 4,
		.bytes = { 0xb0 }, .packed = 1,
	}, {
		.name = "a command ends a run of data",
		.words = { LCDBUS_DATA(0x00), LCDBUS_DATA(0xff), 0xff }, .count = 3, .room = 4,
		.bytes = { 0x00, 0xff }, .packed = 2,
	}, {
		.name = "a run is cut where the buffer ends",
		.words = { 1, 2, 3, 4 }, .count = 4, .room = 3,
		.bytes = { 1, 2, 3 }, .packed = 3,
	}, {
		.name = "a run is cut where the words end",
		.words = { 1, 2, 3, 4 }, .count = 2, .room = 4,
		.bytes = { 1, 2 }, .packed = 2,
	}, {
		.name = "commands are reversed",
		.words = { 0xae, 0x01 }, .count = 2, .room = 4, .reverse = true,
		.bytes = { 0x75, 0x80 }, .packed = 2,
	}, {
		.name = "data is reversed without its mark",
		.words = { LCDBUS_DATA(0x12) }, .count = 1, .room = 4, .reverse = true,
		.bytes = { 0x48 }, .packed = 1,
	},
};

KUNIT_ARRAY_PARAM_DESC(pack, pack_cases, name);

static void lcdbus_test_pack(struct kunit *test)
{
	const struct pack_case *row = test->param_value;
	u8 bytes[sizeof(row->bytes) + 1];
	size_t packed;

	memset(bytes, UNTOUCHED, sizeof(bytes));
	packed = lcdbus_spi_pack(bytes, row->room, row->words, row->count, row->reverse);

	KUNIT_ASSERT_EQ(test, packed, row->packed);
	KUNIT_EXPECT_MEMEQ(test, bytes, row->bytes, packed);
	KUNIT_EXPECT_EQ(test, bytes[packed], UNTOUCHED);
}

static const struct rest_case {
	const char *name;
	struct lcdbus_parallel timing;
	unsigned int after_write_ns;
	unsigned int after_read_ns;
} rest_cases[] = {
	{
		.name = "the cycle time decides",
		.timing = { .cycle_ns = 1000, .pulse_ns = 200, .setup_ns = 40, .hold_ns = 40,
			    .release_ns = 120 },
		.after_write_ns = 260, .after_read_ns = 260,
	}, {
		.name = "the hold time decides",
		.timing = { .cycle_ns = 260, .pulse_ns = 200, .setup_ns = 50, .hold_ns = 50 },
		.after_write_ns = 50, .after_read_ns = 50,
	}, {
		.name = "the chip lets go late",
		.timing = { .cycle_ns = 900, .pulse_ns = 200, .setup_ns = 50, .release_ns = 300 },
		.after_write_ns = 150, .after_read_ns = 300,
	}, {
		.name = "there is no cycle time",
		.timing = { .pulse_ns = 200, .setup_ns = 50, .hold_ns = 10 },
		.after_write_ns = 10, .after_read_ns = 10,
	},
};

KUNIT_ARRAY_PARAM_DESC(rest, rest_cases, name);

static void lcdbus_test_rest(struct kunit *test)
{
	const struct rest_case *row = test->param_value;

	KUNIT_EXPECT_EQ(test, lcdbus_parallel_rest_ns(&row->timing, false), row->after_write_ns);
	KUNIT_EXPECT_EQ(test, lcdbus_parallel_rest_ns(&row->timing, true), row->after_read_ns);
}

static void lcdbus_test_dc_level(struct kunit *test)
{
	const struct lcdbus_chip seiko = { .command_high = false };
	const struct lcdbus_chip oki = { .command_high = true };

	KUNIT_EXPECT_FALSE(test, lcdbus_dc_level(&seiko, 0xff));
	KUNIT_EXPECT_TRUE(test, lcdbus_dc_level(&seiko, LCDBUS_DATA(0)));
	KUNIT_EXPECT_TRUE(test, lcdbus_dc_level(&oki, 0xff));
	KUNIT_EXPECT_FALSE(test, lcdbus_dc_level(&oki, LCDBUS_DATA(0)));
}

static void lcdbus_test_bus_without_a_read_line(struct kunit *test)
{
	struct lcdbus bus = { };

	KUNIT_EXPECT_FALSE(test, lcdbus_can_read(&bus));
	KUNIT_EXPECT_EQ(test, lcdbus_read_status(&bus, 0), -EOPNOTSUPP);
}

static struct kunit_case lcdbus_test_cases[] = {
	KUNIT_CASE_PARAM(lcdbus_test_pack, pack_gen_params),
	KUNIT_CASE_PARAM(lcdbus_test_rest, rest_gen_params),
	KUNIT_CASE(lcdbus_test_dc_level),
	KUNIT_CASE(lcdbus_test_bus_without_a_read_line),
	{ }
};

static struct kunit_suite lcdbus_test_suite = {
	.name = "lcdbus",
	.test_cases = lcdbus_test_cases,
};

kunit_test_suite(lcdbus_test_suite);

MODULE_IMPORT_NS("EXPORTED_FOR_KUNIT_TESTING");
MODULE_IMPORT_NS("LCDCORE");
MODULE_DESCRIPTION("KUnit tests for the LCD controller bus");
MODULE_LICENSE("GPL");
