// SPDX-License-Identifier: GPL-2.0

#include <kunit/lcdtext-expect.h>
#include <kunit/test.h>
#include <linux/bitops.h>
#include <linux/module.h>
#include <linux/string.h>

#include "internal.h"

/* Function Set for 2x12 */
#define NORMAL		0x30
#define EXPANDED	0x34

struct fixture {
	struct s4562a_config config;
	struct lcdtext_state screen;
	struct s4562a_scroll scroll;
	u16 slots[LCDTEXT_GLYPHS];
	struct s4562a_state target;
	struct s4562a_state shadow;
	struct lcdtext_plan plan;
	bool cold;
};

static const struct lcdtext_plan *plan(struct fixture *f)
{
	s4562a_compose(&f->config, &f->screen, &f->scroll, f->slots, &f->target);
	s4562a_plan(&f->config, &f->target, f->cold, &f->shadow, &f->plan);
	f->cold = false;
	return &f->plan;
}

static void invalidate(struct fixture *f)
{
	memset(&f->shadow, LCDTEXT_UNKNOWN, sizeof(f->shadow));
}

/* Leaves a blank 2x12 display that has just had its first plan. */
static int s4562a_test_init(struct kunit *test)
{
	struct fixture *f = kunit_kzalloc(test, sizeof(*f), GFP_KERNEL);

	if (!f)
		return -ENOMEM;

	f->config = (struct s4562a_config) {
		.layout = { .rows = 2, .columns = 12, .stored_rows = 2, .ring = 16 },
		.function = S4562A_FUNCTION_H,
		.row_addresses = { 0x00, 0x10 },
		.bias = 1,
	};
	f->screen.contrast = 8;
	f->cold = true;
	fill_text(&f->screen, ' ');
	invalidate(f);
	plan(f);
	test->priv = f;
	return 0;
}

static void s4562a_test_cold_start(struct kunit *test)
{
	struct fixture *f = test->priv;

	expect_words_at(test, &f->plan, 0,
			WORDS(NORMAL, 0x08, EXPANDED, 0x41, 0xf0, 0xe8, 0x00, NORMAL, 0x06, 0x02,
			      0x80, D(' ')));
	expect_words_at(test, &f->plan, f->plan.count - 10,
			WORDS(0xa0, 0x80, 0x9f, 0xa0, 0x80, 0x90, 0x50, 0x10, NORMAL, 0x0c));
	KUNIT_EXPECT_EQ(test, plan(f)->count, 0);
}

static void s4562a_test_warm_start_does_not_blank(struct kunit *test)
{
	struct fixture *f = test->priv;

	invalidate(f);
	expect_words_at(test, plan(f), 0, WORDS(EXPANDED, 0x41));
	for (size_t i = 0; i < f->plan.count; i++)
		KUNIT_EXPECT_NE(test, f->plan.words[i], 0x08);
}

static void s4562a_test_text(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->screen.picture.cells[1][3] = 'a';
	expect_words(test, plan(f), WORDS(0x93, D('a')));

	/* The address counter is already there. */
	f->screen.picture.cells[1][4] = 'b';
	expect_words(test, plan(f), WORDS(D('b')));

	f->screen.picture.cells[0][12] = 'h';
	KUNIT_EXPECT_EQ(test, plan(f)->count, 0);

	fill_text(&f->screen, 'x');
	KUNIT_EXPECT_EQ(test, plan(f)->count, 2 * (1 + 12));
}

static void s4562a_test_cursor(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->screen.picture.cursor = true;
	f->screen.picture.cursor_row = 1;
	f->screen.picture.cursor_column = 2;
	expect_words(test, plan(f), WORDS(0x92, 0x0e));

	f->screen.picture.blink = true;
	expect_words(test, plan(f), WORDS(0x0f));

	f->screen.picture.cells[0][0] = 'a';
	expect_words(test, plan(f), WORDS(0x80, D('a'), 0x92));

	f->screen.contrast = 3;
	expect_words(test, plan(f), WORDS(EXPANDED, 0xe3, NORMAL, 0x92));
}

static void s4562a_test_icons(struct kunit *test)
{
	struct fixture *f = test->priv;

	__set_bit(0, f->screen.icons);
	__set_bit(6, f->screen.icons_blink);
	expect_words(test, plan(f), WORDS(EXPANDED, 0xc0, D(0x10), 0xd1, D(0x08), NORMAL));

	f->screen.icons_only = true;
	expect_words(test, plan(f), WORDS(EXPANDED, 0x14, NORMAL));
}

static void s4562a_test_scroll(struct kunit *test)
{
	struct fixture *f = test->priv;

	/* The hidden cells are written before they can be seen. */
	f->scroll = (struct s4562a_scroll) { .rows = BIT(1), .offset = 13 };
	expect_words(test, plan(f), WORDS(0x9c, D(' '), D(' '), D(' '), D(' '),
					  EXPANDED, 0x92, 0xa2, 0x83, NORMAL));

	f->config.scroll_reversed = true;
	expect_words(test, plan(f), WORDS(EXPANDED, 0xad, 0x82, NORMAL));

	/* The amount is zero while the selection changes. */
	f->scroll.rows = 0;
	expect_words(test, plan(f), WORDS(EXPANDED, 0xa0, 0x80, 0x90, NORMAL));

	/* The address counter is not trusted beyond a row's end. */
	f->scroll = (struct s4562a_scroll) { .rows = BIT(0) };
	f->screen.picture.cells[1][0] = 'a';
	expect_words(test, plan(f), WORDS(0x8c, D(' '), D(' '), D(' '), D(' '), 0x90, D('a'),
					  EXPANDED, 0x91, NORMAL));
}

static const struct line_case {
	const char *name;
	u8 function, rows, ring;
	u32 addresses[LCDTEXT_MAX_ROWS];
	u8 row, command;
} line_cases[] = {
	{ "4x12", 0, 4, 16, { 0x00, 0x10, 0x20, 0x30 }, 2, 0x94 },
	{ "4x12, interleaved", 0, 4, 16, { 0x00, 0x20, 0x10, 0x30 }, 2, 0x92 },
	{ "2x24, swapped", S4562A_FUNCTION_N, 2, 32, { 0x20, 0x00 }, 1, 0x91 },
	{ "1x24 on the second line", S4562A_FUNCTION_N, 1, 32, { 0x20 }, 0, 0x92 },
	{ "2x12, second line at 0x20", S4562A_FUNCTION_H, 2, 16, { 0x00, 0x20 }, 1, 0x92 },
	{ "2x12, swapped", S4562A_FUNCTION_H, 2, 16, { 0x10, 0x00 }, 0, 0x92 },
};

KUNIT_ARRAY_PARAM_DESC(line, line_cases, name);

static void s4562a_test_row_addresses(struct kunit *test)
{
	const struct line_case *c = test->param_value;
	struct fixture *f = test->priv;

	f->config.function = c->function;
	f->config.layout.rows = c->rows;
	f->config.layout.ring = c->ring;
	memcpy(f->config.row_addresses, c->addresses, sizeof(c->addresses));
	f->scroll.rows = BIT(c->row);
	f->screen.picture.cells[c->row][0] = 'a';
	plan(f);
	KUNIT_EXPECT_EQ(test, f->shadow.scroll_lines, c->command);
	KUNIT_EXPECT_EQ(test, f->shadow.ddram[c->addresses[c->row]], 'a');
}

static void s4562a_test_sleep(struct kunit *test)
{
	struct fixture *f = test->priv;
	size_t cold_start = f->plan.count;

	s4562a_plan_sleep(&f->config, &f->shadow, &f->plan);
	expect_words(test, &f->plan, WORDS(0x08, EXPANDED, 0x01, NORMAL));
	s4562a_plan_sleep(&f->config, &f->shadow, &f->plan);
	KUNIT_EXPECT_EQ(test, f->plan.count, 0);
	KUNIT_EXPECT_EQ(test, plan(f)->count, cold_start);
}

static void s4562a_test_font(struct kunit *test)
{
	static const u16 * const manual[] = {
		L"°äöüÄÖÜßàáâåÅæçèéêÉíñÑóôøùú",
		L"£¥€¢§±×÷²³√∞µαβεθλπσΔΣΩ",
		L"←↑→↓▶◀▲▼⏸■□●○★♥♪✓✗", NULL
	};

	expect_characters(test, s4562a_font, s4562a_character, manual, 0x2580, 0x259f);
}

/* Puts @text in the first row, control codes as they are, and expects DDRAM to hold @codes. */
static void expect_codes(struct kunit *test, const u16 *text, const char *codes)
{
	struct fixture *f = test->priv;

	for (unsigned int i = 0; text[i]; i++)
		f->screen.picture.cells[0][i] = text[i] < ' ' ? text[i] : s4562a_font(text[i]);
	plan(f);
	for (unsigned int i = 0; text[i]; i++)
		KUNIT_EXPECT_EQ(test, f->shadow.ddram[i], codes[i]);
}

static void s4562a_test_drawn_characters_keep_their_slots(struct kunit *test)
{
	struct fixture *f = test->priv;

	expect_codes(test, L"°", "\7");
	expect_codes(test, L"°é", "\7\6");
	expect_codes(test, L"°é°", "\7\6\7");
	expect_codes(test, L"ñé°", "\5\6\7");
	KUNIT_EXPECT_EQ(test, f->plan.count, 1 + 8 + 2);
}

static void s4562a_test_the_users_glyphs_come_first(struct kunit *test)
{
	struct fixture *f = test->priv;

	/* The ROM's first code takes no slot. */
	expect_codes(test, L"°äöüéñàç\020", "\7\6\5\4\3\2\1\0\020");

	/* Slot 7 is defined and printed; slot 6 is only printed, by its second code. */
	f->screen.picture.defined_glyphs = BIT(7);
	f->screen.picture.glyphs[7][0] = 0xff;
	expect_codes(test, L"°äöüéñàç\016\7", "oa\5\4\3\2\1\0\016\7");
	KUNIT_EXPECT_EQ(test, f->shadow.cgram[7 * 8], 0x1f);
	KUNIT_EXPECT_EQ(test, f->shadow.cgram[6 * 8], 0);
	KUNIT_EXPECT_EQ(test, f->slots[7], 0);

	/* Out of view, a defined glyph's slot is lent ... */
	expect_codes(test, L"°äöüéñàç\016°", "\7a\5\4\3\2\1\0\016\7");
	KUNIT_EXPECT_EQ(test, f->shadow.cgram[7 * 8], 0x0c);

	/* ... until another is free. */
	expect_codes(test, L"°öööööööö°", "\6\5\5\5\5\5\5\5\5\6");
	KUNIT_EXPECT_EQ(test, f->shadow.cgram[7 * 8], 0x1f);
	KUNIT_EXPECT_EQ(test, f->slots[7], 0);

	/* Without a slot, a character falls back until it is ASCII. */
	f->screen.picture.glyphs[0][0] = 0x15;
	expect_codes(test, L"\1\2\3\4\5\6\7\010▌▶", "\1\2\3\4\5\6\7\010#>");
	KUNIT_EXPECT_EQ(test, f->shadow.cgram[0], 0x15);
}

static void s4562a_test_the_longest_plan_fits(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->config.layout.rows = 4;
	f->config.row_addresses[2] = 0x20;
	f->config.row_addresses[3] = 0x30;
	f->scroll.rows = 0xf;
	f->screen.picture.defined_glyphs = 0xff;
	f->screen.picture.cursor = true;
	f->cold = true;
	invalidate(f);
	KUNIT_EXPECT_GT(test, plan(f)->count, 64 + 64 + 24);
	KUNIT_EXPECT_LT(test, f->plan.count, LCDTEXT_PLAN_WORDS);
}

static struct kunit_case s4562a_test_cases[] = {
	KUNIT_CASE(s4562a_test_cold_start),
	KUNIT_CASE(s4562a_test_warm_start_does_not_blank),
	KUNIT_CASE(s4562a_test_text),
	KUNIT_CASE(s4562a_test_cursor),
	KUNIT_CASE(s4562a_test_icons),
	KUNIT_CASE(s4562a_test_scroll),
	KUNIT_CASE_PARAM(s4562a_test_row_addresses, line_gen_params),
	KUNIT_CASE(s4562a_test_sleep),
	KUNIT_CASE(s4562a_test_font),
	KUNIT_CASE(s4562a_test_drawn_characters_keep_their_slots),
	KUNIT_CASE(s4562a_test_the_users_glyphs_come_first),
	KUNIT_CASE(s4562a_test_the_longest_plan_fits),
	{ }
};

static struct kunit_suite s4562a_test_suite = {
	.name = "s4562a",
	.init = s4562a_test_init,
	.test_cases = s4562a_test_cases,
};

kunit_test_suite(s4562a_test_suite);

MODULE_IMPORT_NS("EXPORTED_FOR_KUNIT_TESTING");
MODULE_IMPORT_NS("LCDCORE");
MODULE_DESCRIPTION("KUnit tests for the S-4562A driver");
MODULE_LICENSE("GPL");
