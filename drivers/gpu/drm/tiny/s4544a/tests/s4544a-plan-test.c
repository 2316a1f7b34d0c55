// SPDX-License-Identifier: GPL-2.0
/* Tests of the bytes that are planned for the S-4544A. Opcodes are spelt out on purpose. */

#include <kunit/test.h>
#include <linux/ctype.h>
#include <linux/lcdbus.h>
#include <linux/module.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "internal.h"

#define ALL_RAM		(9 * (3 + 128))

/* As much of the chip as it takes to see where a plan's data lands */
struct chip {
	u8 ram[9][128];
	unsigned int page, column, start_line;
};

struct bench {
	struct s4544a_config config;
	struct s4544a_target target;
	struct s4544a_shadow shadow;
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

	s4544a_plan_update(&b->plan, &b->config, &b->target, &b->shadow);
	KUNIT_ASSERT_LE(test, b->plan.count, S4544A_MAX_WORDS);
	for (unsigned int i = 0; i < b->plan.count; i++)
		chip_take(&b->chip, b->plan.words[i]);

	if (!b->target.on)
		return b->plan.count;

	KUNIT_ASSERT_EQ(test, b->chip.start_line % 8, 0);
	for (unsigned int i = 0; i < b->config.pages; i++)
		KUNIT_ASSERT_MEMEQ(test, b->chip.ram[(b->chip.start_line / 8 + i) % 8],
				   b->target.pages[i], 128);
	KUNIT_ASSERT_MEMEQ(test, b->chip.ram[8], b->target.icons, 128);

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
		b->target.pages[page][below(b, 128)] = below(b, 256);
}

static void random_frame(struct bench *b)
{
	prandom_bytes_state(&b->random, b->target.pages, b->config.pages * 128);
}

static void scroll_up(struct bench *b)
{
	struct s4544a_target *target = &b->target;
	unsigned int last = b->config.pages - 1;

	memmove(target->pages[0], target->pages[1], last * 128);
	memset(target->pages[last], 0, 128);
}

static int bench_init(struct kunit *test)
{
	struct bench *b = kunit_kzalloc(test, sizeof(*b), GFP_KERNEL);

	if (!b)
		return -ENOMEM;

	prandom_seed_state(&b->random, 4544);
	prandom_bytes_state(&b->random, b->chip.ram, sizeof(b->chip.ram));
	b->config = (struct s4544a_config){ .pages = 4, .can_scroll = true };
	b->target.on = true;
	b->target.contrast = 8;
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

	b->config.alternate_commons = true;
	b->config.bias = 2;
	b->config.booster = 3;
	b->config.coefficient = 1;
	b->target.contrast = 15;
	b->target.icons_only = true;
	b->target.inverted = true;
	update(test);
	expect_at(test, 0, COMMANDS(0xae, 0xa4, 0x25, 0x2a, 0x8f, 0xc7, 0xe5, 0xee, 0xab, 0xa7));
	KUNIT_EXPECT_EQ(test, update(test), 0);
}

static void external_voltage_keeps_the_supply_off(struct kunit *test)
{
	struct bench *b = test->priv;

	b->config.external_voltage = true;
	b->config.pages = 2;
	update(test);
	expect_at(test, 0, COMMANDS(0xae, 0xa4, 0x24, 0x88, 0xc0, 0xe4, 0xee, 0xa8));
}

static void a_setting_is_one_byte(struct kunit *test)
{
	struct bench *b = test->priv;

	b->config.booster = 1;
	update(test);
	b->target.contrast = 3;
	expect_update(test, COMMANDS(0x83));
	b->target.icons_only = true;
	expect_update(test, COMMANDS(0xc5));
	b->target.inverted = true;
	expect_update(test, COMMANDS(0xa7));
}

static void changes_wait_out_power_save(struct kunit *test)
{
	struct bench *b = test->priv;

	update(test);
	b->target.on = false;
	expect_update(test, COMMANDS(0xae, 0xa5));
	b->target.contrast = 3;
	KUNIT_EXPECT_EQ(test, update(test), 0);
	b->target.on = true;
	expect_update(test, COMMANDS(0xa4, 0x83, 0xaf));
}

static void an_unknown_chip_is_powered_down(struct kunit *test)
{
	struct bench *b = test->priv;

	b->target.on = false;
	expect_update(test, COMMANDS(0xae, 0x24, 0xa5));
	KUNIT_EXPECT_EQ(test, update(test), 0);
	b->target.on = true;
	KUNIT_EXPECT_EQ(test, update(test), 12 + ALL_RAM + 1);
}

static void resending_neither_blanks_nor_moves(struct kunit *test)
{
	struct bench *b = test->priv;

	random_frame(b);
	update(test);
	scroll_up(b);
	update(test);

	prandom_bytes_state(&b->random, b->chip.ram, sizeof(b->chip.ram));
	scribble(b, 2, 10);
	b->shadow.mode = S4544A_UNVERIFIED;
	KUNIT_ASSERT_EQ(test, update(test), 1 + ALL_RAM + 11);
	expect_at(test, 0, COMMANDS(0xee, 0xb0, 0x10, 0x00));
	expect_at(test, 1 + ALL_RAM,
		  COMMANDS(0xa9, 0xa6, 0x48, 0xa0, 0xa4, 0x25, 0x28, 0x88, 0xc0, 0xe4, 0xaf));
	KUNIT_EXPECT_MEMEQ(test, b->chip.ram, b->shadow.ram, sizeof(b->chip.ram));
}

static void the_column_address_is_sent_whole(struct kunit *test)
{
	struct bench *b = test->priv;

	random_frame(b);
	update(test);
	b->target.pages[1][0x23] ^= 0x10;
	KUNIT_EXPECT_EQ(test, update(test), 4);
	expect_at(test, 0, COMMANDS(0xb1, 0x12, 0x03));

	/* The chip's counter is at 0x24 now, and then at 0x2f. */
	b->target.pages[1][0x2e] ^= 0x10;
	KUNIT_EXPECT_EQ(test, update(test), 3);
	expect_at(test, 0, COMMANDS(0x12, 0x0e));
	b->target.pages[1][0x7f] ^= 0x10;
	KUNIT_EXPECT_EQ(test, update(test), 3);
	expect_at(test, 0, COMMANDS(0x17, 0x0f));
}

/* A gap is rewritten if it is no longer than an address, or than an eighth of the changes. */
static const struct gap_case {
	const char *name;
	unsigned int run, gap, bytes;
	u16 before_last;
} gap_cases[] = {
	{ "2 bytes are rewritten", 1, 2, 3 + 1 + 2 + 1, LCDBUS_DATA(0) },
	{ "3 bytes are skipped", 1, 3, 3 + 1 + 2 + 1, 0x04 },
	{ "also among 23 changes", 22, 3, 3 + 22 + 2 + 1, 0x09 },
	{ "but not among 24", 23, 3, 3 + 23 + 3 + 1, LCDBUS_DATA(0) },
};

KUNIT_ARRAY_PARAM_DESC(gap, gap_cases, name);

/* Changes a run of bytes, and one more after a gap. */
static void a_short_gap_is_rewritten(struct kunit *test)
{
	const struct gap_case *c = test->param_value;
	struct bench *b = test->priv;

	/* A dot on another page is no change to this one. */
	b->target.icons[0] = 1;
	update(test);

	memset(&b->plan, 0, sizeof(b->plan));
	memset(b->target.pages[3], 0xff, c->run);
	b->target.pages[3][c->run + c->gap] = 0xff;
	KUNIT_EXPECT_EQ(test, update(test), c->bytes);
	KUNIT_EXPECT_EQ(test, b->plan.words[c->bytes - 2], c->before_last);
	KUNIT_EXPECT_EQ(test, b->plan.words[c->bytes], 0);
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
			b->target.icons[x] = below(b, 2);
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
				b->target.pages[page][x] += 1 + page;
			b->target.icons[x] ^= 1;
		}
		KUNIT_EXPECT_LE(test, update(test), 655);
	}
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

/* A character is a page: a letter fills it, and a numeral lights that many columns. */
static const struct scroll_case {
	const char *name, *before, *after;
	unsigned int start_line, bytes;
	bool forbidden;
} scroll_cases[] = {
	{ "up", "abcd", "bcde", 8, 131 + 1 },
	{ "forbidden", "abcd", "bcde", 0, 4 * 131, .forbidden = true },
	{ "up, for one page's sake", "ab", "bc", 8, 131 + 1 },
	{ "down, to a blank page", "ab", "0a", 56, 1 },
	{ "no more pages would be equal", "0a", "01", 0, 131 },
	{ "a byte shorter than rewriting", "51", "40", 8, 3 + 3 + 1 },
	{ "as long as rewriting", "61", "50", 0, 2 * 4 },
	{ "longer than rewriting", "71", "60", 0, 2 * 4 },
};

KUNIT_ARRAY_PARAM_DESC(scroll, scroll_cases, name);

static unsigned int show_pages(struct kunit *test, const char *pages)
{
	struct bench *b = test->priv;

	b->config.pages = strlen(pages);
	memset(b->target.pages, 0, sizeof(b->target.pages));
	for (unsigned int i = 0; pages[i]; i++) {
		if (isdigit(pages[i]))
			memset(b->target.pages[i], 0xff, pages[i] - '0');
		else
			memset(b->target.pages[i], pages[i], 128);
	}

	return update(test);
}

static void a_scroll_is_taken_if_it_saves_bytes(struct kunit *test)
{
	const struct scroll_case *c = test->param_value;
	struct bench *b = test->priv;

	b->config.can_scroll = !c->forbidden;
	show_pages(test, c->before);
	KUNIT_EXPECT_EQ(test, show_pages(test, c->after), c->bytes);
	KUNIT_EXPECT_EQ(test, b->chip.start_line, c->start_line);
}

static void scrolling_back_finds_the_hidden_page(struct kunit *test)
{
	show_pages(test, "abcd");
	KUNIT_EXPECT_EQ(test, show_pages(test, "bcd0"), 1);
	KUNIT_EXPECT_EQ(test, show_pages(test, "abcd"), 1);
}

static struct kunit_case s4544a_plan_cases[] = {
	KUNIT_CASE(power_on_is_the_datasheets),
	KUNIT_CASE(power_on_carries_every_setting),
	KUNIT_CASE(external_voltage_keeps_the_supply_off),
	KUNIT_CASE(a_setting_is_one_byte),
	KUNIT_CASE(changes_wait_out_power_save),
	KUNIT_CASE(an_unknown_chip_is_powered_down),
	KUNIT_CASE(resending_neither_blanks_nor_moves),
	KUNIT_CASE(the_column_address_is_sent_whole),
	KUNIT_CASE_PARAM(a_short_gap_is_rewritten, gap_gen_params),
	KUNIT_CASE(a_new_frame_is_three_bytes_more_a_page),
	KUNIT_CASE(the_most_scattered_changes_fit),
	KUNIT_CASE(a_scroll_costs_one_page),
	KUNIT_CASE(scrolling_back_finds_the_hidden_page),
	KUNIT_CASE_PARAM(a_scroll_is_taken_if_it_saves_bytes, scroll_gen_params),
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
