// SPDX-License-Identifier: GPL-2.0

#include <kunit/lcdtext-expect.h>
#include <kunit/test.h>
#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/module.h>
#include <linux/string.h>

#include "internal.h"

struct fixture {
	struct msm9000b_config config;
	struct lcdtext_state screen;
	struct msm9000b_extras extras;
	struct msm9000b_state target;
	struct msm9000b_state shadow;
	struct lcdtext_plan plan;
};

static const struct lcdtext_plan *plan(struct fixture *f)
{
	msm9000b_compose(&f->config, &f->screen, &f->extras, &f->target);
	msm9000b_plan(&f->config, &f->target, &f->shadow, &f->plan);
	return &f->plan;
}

/* Leaves a blank display that has just had its first plan. */
static int msm9000b_test_init(struct kunit *test)
{
	struct fixture *f = kunit_kzalloc(test, sizeof(*f), GFP_KERNEL);

	if (!f)
		return -ENOMEM;

	f->config = (struct msm9000b_config) {
		.rows = 2, .arbitrator_lines = 1, .clock_shift = 2, .uses_so = true,
	};
	f->screen.contrast = 2;
	fill_text(&f->screen, ' ');
	memset(&f->shadow, LCDTEXT_UNKNOWN, sizeof(f->shadow));
	plan(f);
	test->priv = f;
	return 0;
}

static void msm9000b_test_cold_start(struct kunit *test)
{
	struct fixture *f = test->priv;

	/* The pointer runs through all of RAM twice, without being loaded. */
	expect_words_at(test, &f->plan, 0, WORDS(MSM9000B_RESET, 0xa2, 0x87, 0x61, D(' ')));
	expect_words_at(test, &f->plan, 4 + 47, WORDS(D(0), 0x00));
	expect_words_at(test, &f->plan, 4 + 48 + 23, WORDS(0x00, 0x8d, D(0)));
	expect_words_at(test, &f->plan, 4 + 48 + 25 + 23, WORDS(D(0), 0x8c, 0x83, 0x83, 0x89));
	KUNIT_EXPECT_EQ(test, plan(f)->count, 0);
}

static void msm9000b_test_text(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->screen.picture.cells[0][11] = 'a';
	f->screen.picture.cells[1][0] = 'b';
	f->screen.picture.cells[1][5] = 'c';
	expect_words(test, plan(f), WORDS(0xcb, D('a'), D('b'), 0xd5, D('c')));

	fill_text(&f->screen, 'x');
	KUNIT_EXPECT_EQ(test, plan(f)->count, 1 + 24);
}

static void msm9000b_test_blink_follows_new_data(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->extras.blink_cells = BIT(13);
	expect_words(test, plan(f), WORDS(0xd1, 0x02));

	f->screen.picture.cells[1][1] = 'a';
	expect_words(test, plan(f), WORDS(0xd1, D('a'), 0xd1, 0x02));
}

static void msm9000b_test_icons(struct kunit *test)
{
	struct fixture *f = test->priv;

	__set_bit(60, f->screen.icons);
	__set_bit(60, f->screen.icons_blink);
	expect_words(test, plan(f), WORDS(0xf0, D(0x10), 0x8d, 0xf0, D(0x10), 0x8c));
}

static const struct cursor_case {
	const char *name;
	bool cursor, blink, white;
	u8 cell, shown;
	bool blinks;
} cursor_cases[] = {
	{ "none", false, false, false, ' ', ' ', false },
	{ "cursor on a space", true, false, false, ' ', '_', false },
	{ "cursor on a letter", true, false, false, 'a', 'a', true },
	{ "black blink on a space", false, true, false, ' ', ' ', true },
	{ "white blink on a space", false, true, true, ' ', '_', true },
	{ "both on a space", true, true, false, ' ', '_', true },
};

KUNIT_ARRAY_PARAM_DESC(cursor, cursor_cases, name);

static void msm9000b_test_cursor(struct kunit *test)
{
	const struct cursor_case *c = test->param_value;
	struct fixture *f = test->priv;

	f->screen.picture.cursor = c->cursor;
	f->screen.picture.blink = c->blink;
	f->screen.picture.cursor_row = 1;
	f->screen.picture.cursor_column = 2;
	f->screen.picture.cells[1][2] = c->cell;
	f->screen.blink_style = c->white ? LCDTEXT_BLINK_WHITE : LCDTEXT_BLINK_BLACK;
	plan(f);
	KUNIT_EXPECT_EQ(test, f->shadow.data[14], c->shown);
	KUNIT_EXPECT_EQ(test, f->shadow.blink[14], c->blinks);
}

static void msm9000b_test_hidden_cursor_lights_no_icon(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->screen.picture.blink = true;
	f->screen.picture.cursor_row = 1;
	f->screen.picture.cursor_column = 12;
	KUNIT_EXPECT_EQ(test, plan(f)->count, 0);
}

static void msm9000b_test_contrast_never_steps_down(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->screen.contrast = 4;
	expect_words(test, plan(f), WORDS(0x83, 0x83));

	/* RAM survives the reset, and is not sent again. */
	f->screen.contrast = 1;
	expect_words(test, plan(f), WORDS(MSM9000B_RESET, 0xa2, 0x87, 0x61, 0x83, 0x89));

	/* RESET also ends standby, and leaves the clock undivided. */
	f->config.clock_shift = 0;
	msm9000b_plan_sleep(&f->config, &f->shadow, &f->plan);
	f->screen.contrast = 0;
	expect_words(test, plan(f), WORDS(MSM9000B_RESET, 0x87, 0x61, 0x89));
}

static void msm9000b_test_standby(struct kunit *test)
{
	struct fixture *f = test->priv;

	msm9000b_plan_sleep(&f->config, &f->shadow, &f->plan);
	expect_words(test, &f->plan, WORDS(0x84));
	msm9000b_plan_sleep(&f->config, &f->shadow, &f->plan);
	KUNIT_EXPECT_EQ(test, f->plan.count, 0);

	f->screen.picture.cells[0][0] = 'a';
	expect_words(test, plan(f), WORDS(0xc1, 0x87, 0xc0, D('a'), 0x89));
	KUNIT_EXPECT_EQ(test, plan(f)->count, 0);

	memset(&f->shadow, LCDTEXT_UNKNOWN, sizeof(f->shadow));
	msm9000b_plan_sleep(&f->config, &f->shadow, &f->plan);
	expect_words(test, &f->plan, WORDS(MSM9000B_RESET, 0xa2, 0x84));
}

static void msm9000b_test_font(struct kunit *test)
{
	static const u16 * const manual[] = {
		L"ÄÅÆÇÉÑÖÜØäåàáæçéèñöùüø£¥§°",
		L"ΓΔΘΞΣΦΨΩαβελπσ▲▼→←↑↓■", L"千万円〒月日", NULL
	};
	/* The first and last of each run */
	static const u16 characters[] = L" ~£Äø§¥｡ﾟ°▲日Γσ■";
	static const u8 codes[] = {
		0x20, 0x7e, 0x7f, 0x80, 0x97, 0x9b, 0xa0, 0xa1, 0xdf, 0xdf, 0xe0, 0xeb, 0xf0, 0xfb,
		0xff,
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(codes); i++)
		KUNIT_EXPECT_EQ(test, msm9000b_font(characters[i]), codes[i]);

	KUNIT_EXPECT_EQ(test, msm9000b_font(0), -ENOENT);
	expect_characters(test, msm9000b_font, msm9000b_character, manual, L'｡', L'ﾟ');
}

static struct kunit_case msm9000b_test_cases[] = {
	KUNIT_CASE(msm9000b_test_cold_start),
	KUNIT_CASE(msm9000b_test_text),
	KUNIT_CASE(msm9000b_test_blink_follows_new_data),
	KUNIT_CASE(msm9000b_test_icons),
	KUNIT_CASE_PARAM(msm9000b_test_cursor, cursor_gen_params),
	KUNIT_CASE(msm9000b_test_hidden_cursor_lights_no_icon),
	KUNIT_CASE(msm9000b_test_contrast_never_steps_down),
	KUNIT_CASE(msm9000b_test_standby),
	KUNIT_CASE(msm9000b_test_font),
	{ }
};

static struct kunit_suite msm9000b_test_suite = {
	.name = "msm9000b",
	.init = msm9000b_test_init,
	.test_cases = msm9000b_test_cases,
};

kunit_test_suite(msm9000b_test_suite);

MODULE_IMPORT_NS("EXPORTED_FOR_KUNIT_TESTING");
MODULE_IMPORT_NS("LCDCORE");
MODULE_DESCRIPTION("KUnit tests for the MSM9000B driver");
MODULE_LICENSE("GPL");
