// SPDX-License-Identifier: GPL-2.0
/* Tests of how a text is laid out on 7- and 14-segment digits. */

#include <kunit/test.h>
#include <linux/module.h>
#include <linux/string.h>

#include "render.h"

#define DIGITS	4

/* Strokes a to g, from bit 0 up. */
enum { N0 = 0x3f, N1 = 0x06, N2 = 0x5b, N3 = 0x4f, N4 = 0x66, N5 = 0x6d, MINUS = 0x40 };

#define PT	LCDSEG_POINT
#define CO	LCDSEG_COLON

static const u16 plain[DIGITS] = { 0x7f, 0x7f, 0x7f, 0x7f };
static const u16 clock[DIGITS] = { 0x7f | PT, 0x7f | PT | CO, 0x7f | PT, 0x7f | PT };
static const u16 meter[DIGITS] = { N1, 0x7f, 0x7f | PT, 0x7f };

static struct lcdseg_row *make_row(struct kunit *test, unsigned int strokes, const u16 *has)
{
	struct lcdseg_row *row = kunit_kzalloc(test, sizeof(*row), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, row);
	row->digits = DIGITS;
	row->strokes = strokes;
	memcpy(row->has, has, DIGITS * sizeof(*has));
	lcdseg_load_default_map(row);

	return row;
}

static const struct decoding {
	const char *name, *bytes, *text;
} decodings[] = {
	{ "UTF-8", "30\302\260C", "30\260C" },
	{ "Latin-1", "30\260C", "30\260C" },
	{ "byte-order mark", "\357\273\27730\302\260C", "30\260C" },
	{ "minus sign", "\342\210\2225", "-5" },
	{ "accent, composed", "\303\251a", "\377a" },
	{ "accent, decomposed", "e\314\201a", "ea" },
	{ "four bytes", "\360\237\230\200a", "\377a" },
	{ "cut short", "a\342\210", "a\377\377" },
	{ "lead byte before ASCII", "\303a", "\377a" },
	{ "overlong point", "\300\256", "\377\377" },
	{ "no lead byte", "\377\200\200\200", "\377\377\377\377" },
};

KUNIT_ARRAY_PARAM_DESC(decodings, decodings, name);

static void decode(struct kunit *test)
{
	const struct decoding *d = test->param_value;
	u8 text[16];

	KUNIT_ASSERT_EQ(test, lcdseg_decode_text(d->bytes, strlen(d->bytes), text),
			strlen(d->text));
	KUNIT_EXPECT_MEMEQ(test, text, d->text, strlen(d->text));
}

static const struct still {
	const char *name;
	const u16 *glass;
	const char *text;
	bool right;
	u16 lit[DIGITS];
} stills[] = {
	{ "empty", clock, "", false, {} },
	{ "left", clock, "12", false, { N1, N2 } },
	{ "right", clock, "12", true, { 0, 0, N1, N2 } },
	{ "point", clock, "12.34", false, { N1, N2 | PT, N3, N4 } },
	{ "all points", clock, "1.2.3.4.", true, { N1 | PT, N2 | PT, N3 | PT, N4 | PT } },
	{ "leading point", clock, ".5", false, { PT, N5 } },
	{ "two points", clock, "1..2", false, { N1 | PT, PT, N2 } },
	{ "colon", clock, "12:34", false, { N1, N2 | CO, N3, N4 } },
	{ "point and colon", clock, "12.:34", false, { N1, N2 | PT | CO, N3, N4 } },
	{ "moves to the colon", clock, "1:23", false, { 0, N1 | CO, N2, N3 } },
	{ "moves to the point", meter, "1.5", false, { 0, 0, N1 | PT, N5 } },
	{ "glass without points", plain, "1.2", false, { N1, 0x10, N2 } },
	{ "degree and minus", plain, "-5\260", false, { MINUS, N5, 0x63 } },
	{ "no shape", plain, "1\377\t2", false, { N1, 0, 0, N2 } },
	{ "half digit", meter, "123.4", false, { N1, N2, N3 | PT, N4 } },
	{ "half digit hides a 0", meter, "012.0", false, { 0, N1, N2 | PT, N0 } },
};

KUNIT_ARRAY_PARAM_DESC(stills, stills, name);

static void still_text(struct kunit *test)
{
	const struct still *s = test->param_value;
	struct lcdseg_row *row = make_row(test, 7, s->glass);
	u16 lit[DIGITS];

	KUNIT_ASSERT_TRUE(test, lcdseg_render_still(row, s->text, strlen(s->text), s->right, lit));
	KUNIT_EXPECT_MEMEQ(test, lit, s->lit, sizeof(lit));
}

static void fourteen_segments(struct kunit *test)
{
	static const u16 glass[DIGITS] = { N1, 0x3fff | PT, 0x3fff, 0x3fff };
	static const u16 expected[DIGITS] = { N1, 0x2d00 | PT, 0x00e3, 0x00c0 };
	struct lcdseg_row *row = make_row(test, 14, glass);
	u16 lit[DIGITS];

	KUNIT_ASSERT_TRUE(test, lcdseg_render_still(row, "1X.\260-", 5, false, lit));
	KUNIT_EXPECT_MEMEQ(test, lit, expected, sizeof(lit));
}

static void map_cannot_light_a_point(struct kunit *test)
{
	struct lcdseg_row *row = make_row(test, 7, clock);
	u16 lit[DIGITS];

	row->map.seg7.table['x'] = 0xff;
	KUNIT_ASSERT_TRUE(test, lcdseg_render_still(row, "x", 1, false, lit));
	KUNIT_EXPECT_EQ(test, lit[0], 0x7f);
}

static void long_text_goes_round(struct kunit *test)
{
	static const u16 steps[][DIGITS] = {
		{ N1 | PT, N2, N3, N4 }, { N2, N3, N4, N5 }, { N3, N4, N5, N1 | PT },
		{ N4, N5, N1 | PT, N2 }, { N5, N1 | PT, N2, N3 },
	};
	struct lcdseg_row *row = make_row(test, 7, clock);
	size_t pos = 0, i;
	u16 lit[DIGITS];

	KUNIT_EXPECT_FALSE(test, lcdseg_render_still(row, "1.2345", 6, false, lit));

	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		pos = lcdseg_render_scroll(row, "1.2345", 6, pos, lit);
		KUNIT_EXPECT_MEMEQ(test, lit, steps[i], sizeof(lit));
	}
	KUNIT_EXPECT_EQ(test, pos, 0);
}

static struct kunit_case lcdseg_render_cases[] = {
	KUNIT_CASE_PARAM(decode, decodings_gen_params),
	KUNIT_CASE_PARAM(still_text, stills_gen_params),
	KUNIT_CASE(fourteen_segments),
	KUNIT_CASE(map_cannot_light_a_point),
	KUNIT_CASE(long_text_goes_round),
	{ }
};

static struct kunit_suite lcdseg_render_suite = {
	.name = "lcdseg",
	.test_cases = lcdseg_render_cases,
};

kunit_test_suite(lcdseg_render_suite);

MODULE_DESCRIPTION("Tests of text on 7- and 14-segment digits");
MODULE_IMPORT_NS("EXPORTED_FOR_KUNIT_TESTING");
MODULE_LICENSE("GPL");
