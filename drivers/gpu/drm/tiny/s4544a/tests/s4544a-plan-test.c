// SPDX-License-Identifier: GPL-2.0
/* Tests of the bytes that are planned for the S-4544A. Opcodes are spelt out on purpose. */

#include <kunit/test.h>
#include <linux/bitmap.h>
#include <linux/lcdbus.h>
#include <linux/module.h>
#include <linux/prandom.h>
#include <linux/string.h>
#include <linux/vmalloc.h>

#include "plan.h"

#define ALL_RAM		(9 * (3 + 128))

/* As much of the chip as it takes to see where a plan's data lands */
struct chip {
	u8 ram[9][128];
	unsigned int page, column, start_line;
};

struct bench {
	struct s4544a_panel panel;
	struct s4544a_wanted wanted;
	struct s4544a_sent sent;
	struct s4544a_plan plan;
	struct chip chip;
	struct rnd_state random;
};

static void chip_take(struct chip *chip, u16 word)
{
	if (word & LCDBUS_IS_DATA) {
		chip->ram[chip->page][chip->column] = word;
		chip->column += chip->column < 127;
	} else if (word < 0x10) {
		chip->column = (chip->column & 0x70) | word;
	} else if (word < 0x18) {
		chip->column = (word & 7) << 4 | (chip->column & 0x0f);
	} else if (word >= 0x40 && word < 0x80) {
		chip->start_line = word - 0x40;
	} else if (word >= 0xb0 && word <= 0xb8) {
		chip->page = word - 0xb0;
	}
}

/* Plans and carries out an update, checks the picture, and returns the bytes. */
static unsigned int update(struct kunit *test)
{
	struct bench *b = test->priv;

	s4544a_plan_update(&b->plan, &b->panel, &b->wanted, &b->sent);
	KUNIT_ASSERT_LE(test, b->plan.count, S4544A_MAX_WORDS);
	for (unsigned int i = 0; i < b->plan.count; i++)
		chip_take(&b->chip, b->plan.words[i]);

	if (!b->wanted.on)
		return b->plan.count;

	KUNIT_ASSERT_EQ(test, b->chip.start_line % 8, 0);
	for (unsigned int i = 0; i < b->panel.pages; i++)
		KUNIT_ASSERT_MEMEQ(test, b->chip.ram[(b->chip.start_line / 8 + i) % 8],
				   b->wanted.picture.page[i], 128);
	KUNIT_ASSERT_MEMEQ(test, b->chip.ram[8], b->wanted.picture.icons, 128);

	return b->plan.count;
}

struct commands {
	const u16 *words;
	size_t count;
};

#define COMMANDS(...) \
	((struct commands){ (const u16[]){ __VA_ARGS__ }, sizeof((u8[]){ __VA_ARGS__ }) })

static void expect_at(struct kunit *test, unsigned int at, struct commands expected)
{
	struct bench *b = test->priv;

	KUNIT_EXPECT_MEMEQ(test, b->plan.words + at, expected.words, expected.count * sizeof(u16));
}

static void expect_update(struct kunit *test, struct commands expected)
{
	KUNIT_EXPECT_EQ(test, update(test), expected.count);
	expect_at(test, 0, expected);
}

static unsigned int below(struct bench *b, unsigned int limit)
{
	return prandom_u32_state(&b->random) % limit;
}

/* Up to @dots of a page's columns get new contents. */
static void scribble(struct bench *b, unsigned int page, unsigned int dots)
{
	while (dots--)
		b->wanted.picture.page[page][below(b, 128)] = below(b, 256);
}

static void random_frame(struct bench *b)
{
	prandom_bytes_state(&b->random, b->wanted.picture.page, b->panel.pages * 128);
}

static void scroll_up(struct bench *b)
{
	struct s4544a_picture *picture = &b->wanted.picture;
	unsigned int last = b->panel.pages - 1;

	memmove(picture->page[0], picture->page[1], last * 128);
	memset(picture->page[last], 0, 128);
}

static int bench_init(struct kunit *test)
{
	struct bench *b = kunit_kzalloc(test, sizeof(*b), GFP_KERNEL);

	if (!b)
		return -ENOMEM;

	prandom_seed_state(&b->random, 4544);
	prandom_bytes_state(&b->random, b->chip.ram, sizeof(b->chip.ram));
	b->panel = (struct s4544a_panel){ .pages = 4, .can_scroll = true };
	b->wanted.on = true;
	b->wanted.contrast = 8;
	test->priv = b;

	return 0;
}

static void power_on_is_the_datasheets(struct kunit *test)
{
	struct bench *b = test->priv;

	KUNIT_ASSERT_EQ(test, update(test), 12 + ALL_RAM + 1);
	expect_at(test, 0,
		  COMMANDS(0xae, 0xa4, 0x25, 0x28, 0x88, 0xc0, 0xe4, 0xee, 0xa9, 0xa6, 0x40, 0xa0));
	expect_at(test, 12, COMMANDS(0xb0, 0x10, 0x00));
	expect_at(test, 12 + ALL_RAM, COMMANDS(0xaf));
	KUNIT_EXPECT_NULL(test, memchr_inv(b->chip.ram, 0, sizeof(b->chip.ram)));
}

static void power_on_carries_every_setting(struct kunit *test)
{
	struct bench *b = test->priv;

	b->panel.alternate_commons = true;
	b->panel.bias = 2;
	b->panel.booster = 3;
	b->panel.coefficient = 1;
	b->wanted.contrast = 15;
	b->wanted.icons_only = true;
	b->wanted.picture.inverted = true;
	update(test);
	expect_at(test, 0, COMMANDS(0xae, 0xa4, 0x25, 0x2a, 0x8f, 0xc7, 0xe5, 0xee, 0xab, 0xa7));
	KUNIT_EXPECT_EQ(test, update(test), 0);
}

static void external_voltage_keeps_the_supply_off(struct kunit *test)
{
	struct bench *b = test->priv;

	b->panel.external_voltage = true;
	b->panel.pages = 2;
	update(test);
	expect_at(test, 0, COMMANDS(0xae, 0xa4, 0x24, 0x88, 0xc0, 0xe4, 0xee, 0xa8));
}

static void a_setting_is_one_byte(struct kunit *test)
{
	struct bench *b = test->priv;

	b->panel.booster = 1;
	update(test);
	b->wanted.contrast = 3;
	expect_update(test, COMMANDS(0x83));
	b->wanted.icons_only = true;
	expect_update(test, COMMANDS(0xc5));
	b->wanted.picture.inverted = true;
	expect_update(test, COMMANDS(0xa7));
}

static void changes_wait_out_power_save(struct kunit *test)
{
	struct bench *b = test->priv;

	update(test);
	b->wanted.on = false;
	expect_update(test, COMMANDS(0xae, 0xa5));
	b->wanted.contrast = 3;
	KUNIT_EXPECT_EQ(test, update(test), 0);
	b->wanted.on = true;
	expect_update(test, COMMANDS(0xa4, 0x83, 0xaf));
}

static void an_unknown_chip_is_powered_down(struct kunit *test)
{
	struct bench *b = test->priv;

	b->wanted.on = false;
	expect_update(test, COMMANDS(0xae, 0x24, 0xa5));
	KUNIT_EXPECT_EQ(test, update(test), 0);
	b->wanted.on = true;
	KUNIT_EXPECT_EQ(test, update(test), 12 + ALL_RAM + 1);
}

static void repair_neither_blanks_nor_moves(struct kunit *test)
{
	struct bench *b = test->priv;

	random_frame(b);
	update(test);
	scroll_up(b);
	update(test);

	prandom_bytes_state(&b->random, b->chip.ram, sizeof(b->chip.ram));
	scribble(b, 2, 10);
	b->sent.mode = S4544A_IN_DOUBT;
	KUNIT_ASSERT_EQ(test, update(test), 1 + ALL_RAM + 11);
	expect_at(test, 0, COMMANDS(0xee, 0xb0, 0x10, 0x00));
	expect_at(test, 1 + ALL_RAM,
		  COMMANDS(0xa9, 0xa6, 0x48, 0xa0, 0xa4, 0x25, 0x28, 0x88, 0xc0, 0xe4, 0xaf));
	KUNIT_EXPECT_MEMEQ(test, b->chip.ram, b->sent.ram, sizeof(b->chip.ram));
}

static void a_pixel_needs_only_the_address_that_differs(struct kunit *test)
{
	static const struct {
		u8 page, column, bytes;
	} steps[] = {
		{ 1, 0x23, 4 }, { 1, 0x24, 1 }, { 1, 0x2e, 2 }, { 1, 0x30, 2 }, { 1, 0x51, 2 },
		{ 2, 0x52, 2 }, { 2, 0x7f, 3 }, { 2, 0x7f, 1 },
	};
	struct bench *b = test->priv;

	random_frame(b);
	update(test);
	for (unsigned int i = 0; i < ARRAY_SIZE(steps); i++) {
		b->wanted.picture.page[steps[i].page][steps[i].column] ^= 0x10;
		KUNIT_EXPECT_EQ_MSG(test, update(test), steps[i].bytes, "step %u", i);
	}
}

static void a_new_frame_is_three_bytes_more_a_page(struct kunit *test)
{
	struct bench *b = test->priv;

	update(test);
	for (int i = 0; i < 50; i++) {
		random_frame(b);
		KUNIT_ASSERT_LE(test, update(test), 524);

		random_frame(b);
		for (int x = 0; x < 128; x++)
			b->wanted.picture.icons[x] = below(b, 2);
		KUNIT_ASSERT_LE(test, update(test), 655);
	}
}

static void the_most_scattered_changes_fit(struct kunit *test)
{
	struct bench *b = test->priv;

	update(test);
	for (int stride = 2; stride < 6; stride++) {
		for (int x = 0; x < 128; x += stride) {
			for (int page = 0; page < 4; page++)
				b->wanted.picture.page[page][x] += 1 + page;
			b->wanted.picture.icons[x] ^= 1;
		}
		KUNIT_EXPECT_LE(test, update(test), 655);
	}
}

static void a_line_of_text_is_one_run(struct kunit *test)
{
	struct bench *b = test->priv;

	update(test);
	for (int x = 0; x < 128; x++)
		b->wanted.picture.page[1][x] = x % 8 < 6 ? 0x7e : 0;
	KUNIT_EXPECT_EQ(test, update(test), 3 + 126);
}

/* Pictures go from empty to full: with few dots, rewriting competes with scrolling. */
static void a_scroll_costs_one_page(struct kunit *test)
{
	struct bench *b = test->priv;

	update(test);
	for (int dots = 0; dots < 200; dots++) {
		scribble(b, below(b, 4), dots / 4);
		update(test);

		scroll_up(b);
		scribble(b, 3, dots);
		KUNIT_ASSERT_LE(test, update(test), 132);
	}
}

static void scrolling_back_finds_the_hidden_page(struct kunit *test)
{
	struct bench *b = test->priv;
	struct s4544a_picture before;

	random_frame(b);
	update(test);
	before = b->wanted.picture;

	scroll_up(b);
	expect_update(test, COMMANDS(0x48));
	b->wanted.picture = before;
	expect_update(test, COMMANDS(0x40));
}

static void scrolling_can_be_forbidden(struct kunit *test)
{
	struct bench *b = test->priv;

	b->panel.can_scroll = false;
	random_frame(b);
	update(test);
	scroll_up(b);
	update(test);
	KUNIT_EXPECT_EQ(test, b->chip.start_line, 0);
}

#define MAX_CHANGES	9
#define ADDRESSES	(4 * 128)
#define STATES		(ADDRESSES << MAX_CHANGES)

/* A state is a page, a column, and the set of changes that have been written. */
struct search {
	u16 change_at[ADDRESSES];
	DECLARE_BITMAP(seen, STATES);
	u32 queue[STATES];
	unsigned int tail;
};

static void visit(struct search *s, unsigned int written, unsigned int page, unsigned int column)
{
	u32 state = written * ADDRESSES + page * 128 + column;

	if (!__test_and_set_bit(state, s->seen))
		s->queue[s->tail++] = state;
}

/* Breadth first through every sequence of address commands and data, until all is written */
static unsigned int fewest_bytes(struct search *s, const struct chip *chip, unsigned int changes)
{
	unsigned int head = 0;

	bitmap_zero(s->seen, STATES);
	s->tail = 0;
	visit(s, 0, chip->page, chip->column);

	for (unsigned int bytes = 1; ; bytes++) {
		for (unsigned int end = s->tail; head < end; head++) {
			unsigned int written = s->queue[head] / ADDRESSES;
			unsigned int at = s->queue[head] % ADDRESSES;
			unsigned int page = at / 128, column = at % 128;

			if ((written | s->change_at[at]) == BIT(changes) - 1)
				return bytes;

			visit(s, written | s->change_at[at], page, column + (column < 127));
			for (int i = 0; i < 4; i++)
				visit(s, written, i, column);
			for (int i = 0; i < 8; i++)
				visit(s, written, page, i << 4 | (column & 0x0f));
			for (int i = 0; i < 16; i++)
				visit(s, written, page, (column & 0x70) | i);
		}
	}
}

/* Changes that many different bytes, among the first @span of the picture. */
static void change_some(struct bench *b, struct search *s, unsigned int changes, unsigned int span)
{
	memset(s->change_at, 0, sizeof(s->change_at));

	for (unsigned int i = 0; i < changes; ) {
		unsigned int at = below(b, span);

		if (!s->change_at[at]) {
			s->change_at[at] = BIT(i++);
			b->wanted.picture.page[at / 128][at % 128] ^= BIT(below(b, 8));
		}
	}
}

KUNIT_DEFINE_ACTION_WRAPPER(free_search, vfree, const void *);

static void sparse_changes_are_near_the_minimum(struct kunit *test)
{
	static const unsigned int spans[] = { ADDRESSES, ADDRESSES, 128, 40 };
	struct search *s = vmalloc(sizeof(*s));
	unsigned int planned = 0, minimum = 0;
	struct bench *b = test->priv;

	KUNIT_ASSERT_NOT_NULL(test, s);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, free_search, s), 0);

	random_frame(b);
	update(test);
	random_frame(b);
	update(test);

	for (unsigned int round = 0; round < 4 * MAX_CHANGES; round++) {
		unsigned int changes = 1 + round / 4, fewest;

		change_some(b, s, changes, spans[round % 4]);
		fewest = fewest_bytes(s, &b->chip, changes);
		KUNIT_EXPECT_GE(test, update(test), fewest);
		KUNIT_EXPECT_LE(test, b->plan.count, fewest + 2);
		planned += b->plan.count;
		minimum += fewest;
	}

	kunit_info(test, "%u bytes, where the minimum is %u\n", planned, minimum);
	KUNIT_EXPECT_LE(test, 100 * planned, 105 * minimum);
}

static struct kunit_case s4544a_plan_cases[] = {
	KUNIT_CASE(power_on_is_the_datasheets),
	KUNIT_CASE(power_on_carries_every_setting),
	KUNIT_CASE(external_voltage_keeps_the_supply_off),
	KUNIT_CASE(a_setting_is_one_byte),
	KUNIT_CASE(changes_wait_out_power_save),
	KUNIT_CASE(an_unknown_chip_is_powered_down),
	KUNIT_CASE(repair_neither_blanks_nor_moves),
	KUNIT_CASE(a_pixel_needs_only_the_address_that_differs),
	KUNIT_CASE(a_new_frame_is_three_bytes_more_a_page),
	KUNIT_CASE(the_most_scattered_changes_fit),
	KUNIT_CASE(a_line_of_text_is_one_run),
	KUNIT_CASE(a_scroll_costs_one_page),
	KUNIT_CASE(scrolling_back_finds_the_hidden_page),
	KUNIT_CASE(scrolling_can_be_forbidden),
	KUNIT_CASE_SLOW(sparse_changes_are_near_the_minimum),
	{ }
};

static struct kunit_suite s4544a_plan_suite = {
	.name = "s4544a-plan",
	.init = bench_init,
	.test_cases = s4544a_plan_cases,
};

kunit_test_suite(s4544a_plan_suite);

MODULE_IMPORT_NS("EXPORTED_FOR_KUNIT_TESTING");
MODULE_DESCRIPTION("KUnit tests of the S-4544A's plan");
MODULE_LICENSE("GPL");
