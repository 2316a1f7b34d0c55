// SPDX-License-Identifier: GPL-2.0
/* Tests of how a text is laid out on 7- and 14-segment digits. */

#include <kunit/test.h>
#include <linux/module.h>
#include <linux/sprintf.h>
#include <linux/string.h>

#include "render.h"

#define DIGITS	4

/* Strokes a to g, from bit 0 up. */
enum { N0 = 0x3f, N1 = 0x06, N2 = 0x5b, N3 = 0x4f, N4 = 0x66, N5 = 0x6d, N8 = 0x7f, N9 = 0x6f };
enum { MINUS = 0x40, EQUALS = 0x48, DEGREE = 0x63, C = 0x39, E = 0x79, H = 0x76, L = 0x38 };

#define PT	LCDSEG_POINT
#define CO	LCDSEG_COLON

static const u16 plain[DIGITS] = { N8, N8, N8, N8 };
static const u16 points[DIGITS] = { N8 | PT, N8 | PT, N8 | PT, N8 | PT };
static const u16 clock[DIGITS] = { N8 | PT, N8 | PT | CO, N8 | PT, N8 | PT };
static const u16 clock12[DIGITS] = { N1, N8 | CO, N8, N8 };
static const u16 meter[DIGITS] = { N1, N8, N8 | PT, N8 };
static const u16 panel[DIGITS] = { N1 | PT, N8 | PT, N8 | PT, N8 };
static const u16 half_second[DIGITS] = { N8, N1, N8, N8 };
static const u16 half_last[DIGITS] = { N8, N8, N8, N1 };
static const u16 halves[DIGITS] = { N1, N1, N1, N1 };

struct field {
	struct lcdseg_row row;
	struct lcdseg_text text, previous;
	u8 stale;		/* what follows the text in its buffer */
	struct lcdseg_view view;
	u16 lit[DIGITS];	/* last, where KASAN sees an overrun */
};

static struct field *make_field(struct kunit *test, unsigned int strokes, const u16 *has)
{
	struct field *field = kunit_kzalloc(test, sizeof(*field), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, field);
	field->row.digits = DIGITS;
	field->stale = '8';
	field->row.strokes = strokes;
	memcpy(field->row.has, has, DIGITS * sizeof(*has));
	lcdseg_load_default_map(&field->row);

	return field;
}

static enum lcdseg_state show(struct field *field, const char *message)
{
	field->previous = field->text;
	memset(field->text.chars, field->stale, sizeof(field->text.chars));
	lcdseg_decode(&field->text, message, strlen(message), &field->previous);

	return lcdseg_render(&field->row, &field->text, &field->view, field->lit);
}

static void expect_shows(struct kunit *test, struct field *field, const char *message,
			 enum lcdseg_state state, const u16 *lit)
{
	KUNIT_EXPECT_EQ_MSG(test, show(field, message), state, "for %.16s", message);
	KUNIT_EXPECT_MEMEQ_MSG(test, field->lit, lit, sizeof(field->lit), "for %.16s", message);
}

#define EXPECT_SHOWS(test, field, message, state, ...) \
	expect_shows(test, field, message, state, (const u16[DIGITS]) { __VA_ARGS__ })

static const struct decoding {
	const char *name, *bytes, *text;
} decodings[] = {
	{ "UTF-8", "30\302\260C", "30\260C" },
	{ "Latin-1", "30\260C", "30\260C" },
	{ "degrees Celsius", "30\342\204\203", "30\260C" },
	{ "byte-order mark", "\357\273\27730\302\260C", "30\260C" },
	{ "invisible characters", "\u2068Ab\u00adb\u200ba\ufe0f\U000e0041\u2069", "Abba" },
	{ "minus sign", "\342\210\2225", "-5" },
	{ "accent, composed", "K\303\226LN", "KOLN" },
	{ "accent, decomposed", "KO\314\210LN", "KOLN" },
	{ "accent, Latin-1", "K\326LN", "KOLN" },
	{ "Latin Extended-A", "\305\201\303\263d\305\272 \305\277", "Lodz s" },
	{ "ligatures", "STRA\303\237E C\305\223ur", "STRASSE Coeur" },
	{ "fraction", "5\302\275", "5_" },
	{ "full-width numerals", "\357\274\221\357\274\222", "12" },
	{ "four bytes", "\360\237\230\200a", "\377a" },
	{ "cut short", "1\342\210", "1a\377" },
	{ "lead byte before ASCII", "\303a", "Aa" },
	{ "overlong point", "\300\256", "A\377" },
	{ "no lead byte", "\200\200\200", "\377\377\377" },
};

KUNIT_ARRAY_PARAM_DESC(decodings, decodings, name);

static void decode(struct kunit *test)
{
	const struct decoding *d = test->param_value;
	struct field *field = make_field(test, 7, plain);

	show(field, d->bytes);
	KUNIT_ASSERT_EQ(test, field->text.len, strlen(d->text));
	KUNIT_EXPECT_MEMEQ(test, field->text.chars, d->text, strlen(d->text));
}

static void longest_message_fits_its_buffer(struct kunit *test)
{
	char *message = kunit_kzalloc(test, LCDSEG_MAX_MESSAGE + 1, GFP_KERNEL);
	struct field *field = make_field(test, 7, plain);

	KUNIT_ASSERT_NOT_NULL(test, message);
	memset(message, 0xdf, LCDSEG_MAX_MESSAGE);
	EXPECT_SHOWS(test, field, message, LCDSEG_SCROLLING, N5, N5, N5, N5);
	KUNIT_EXPECT_EQ(test, field->text.len, sizeof(field->text.chars));
}

#define DASHES(first)	{ first, MINUS, MINUS, MINUS }
#define STOPPED(at)	{ .stopped = true, .pos = (at) }

static const struct still {
	const char *name;
	const u16 *glass;
	const char *text;
	u16 lit[DIGITS];
	enum lcdseg_state state;
	struct lcdseg_view view;
} stills[] = {
	{ "empty", clock, "", {} },
	{ "left", clock, "12", { N1, N2 } },
	{ "right", clock, "1", { 0, 0, 0, N1 }, .view.right = true },
	{ "right, nearly full", clock, "123", { 0, N1, N2, N3 }, .view.right = true },
	{ "point", clock, "12.34", { N1, N2 | PT, N3, N4 } },
	{ "comma", clock, "21,5", { N2, N1 | PT, N5 } },
	{ "all points", clock, "1.2.3.4.", { N1 | PT, N2 | PT, N3 | PT, N4 | PT },
	  .view.right = true },
	{ "leading point", clock, ".5", { PT, N5 } },
	{ "two points", clock, "1..2", { N1 | PT, PT, N2 } },
	{ "colon", clock, "12:34", { N1, N2 | CO, N3, N4 } },
	{ "point and colon", clock, "12.:34", { N1, N2 | PT | CO, N3, N4 } },
	{ "moves to the colon", clock, "1:23", { 0, N1 | CO, N2, N3 } },
	{ "moves to the point", meter, "1.5", { 0, 0, N1 | PT, N5 } },
	{ "glass without points", plain, "1.2", { N1, 0x10, N2 } },
	{ "point for a colon", points, "12:34", { N1, N2 | PT, N3, N4 } },
	{ "room for the colon", points, "1:23", { N1, EQUALS, N2, N3 } },
	{ "colon and point for one", clock, "12:3:4", { N1, N2 | CO, N3 | PT, N4 } },
	{ "degree and minus", plain, "-5\260", { MINUS, N5, DEGREE } },
	{ "no shape", plain, "1\200\t2", { N1, 0, 0, N2 } },
	{ "half digit", meter, "123.4", { N1, N2, N3 | PT, N4 } },
	{ "half digit hides a 0", meter, "012.0", { 0, N1, N2 | PT, N0 } },
	{ "half digit hides an hour's 0", clock12, "09:30", { 0, N9 | CO, N3, N0 } },
	{ "0 leaves the half digit", panel, "0", { 0, N0 } },
	{ "numeral leaves the half digit", panel, "42", { 0, N4, N2 } },
	{ "minus leaves the half digit", panel, "-12", { 0, MINUS, N1, N2 } },
	{ "letter leaves the half digit", panel, "E12", { 0, E, N1, N2 } },
	{ "padding gives way", panel, "42  ", { 0, N4, N2 } },
	{ "colon gives way", panel, "2:34", { 0, N2 | PT, N3, N4 } },
	{ "padding suits the half digit", panel, " 123", { 0, N1, N2, N3 } },
	{ "half digit hides a padded 0", half_second, " 012", { 0, 0, N1, N2 } },
	{ "unit after a 1", panel, "15\260C", { N1, N5, DEGREE, C } },
	{ "unit after a 2", panel, "25\260C", DASHES(0), LCDSEG_OVERFLOW },
	{ "too large", panel, "250.0", DASHES(0), LCDSEG_OVERFLOW },
	{ "no room for the sign", panel, "-125", DASHES(0), LCDSEG_OVERFLOW },
	{ "a last dash is no sign", half_last, "123-", { N1, N2, N3 }, LCDSEG_SCROLLING },
	{ "last half digit stays out", half_last, "HEL1L", { H, E, L }, LCDSEG_SCROLLING },
	{ "only half digits", halves, "11111", { N1, N1, N1, N1 }, LCDSEG_SCROLLING },
	{ "beyond the gap", plain, "12345", { N1, N2, N3, N4 }, LCDSEG_SCROLLING, { .pos = 6 } },
	{ "number's end is cut", plain, "10000", DASHES(MINUS), LCDSEG_OVERFLOW, STOPPED(0) },
	{ "its start is cut", plain, "12 HE", DASHES(MINUS), LCDSEG_OVERFLOW, STOPPED(1) },
	{ "all of it is hidden", plain, "12 HELL", { 0, H, E, L }, LCDSEG_SCROLLING, STOPPED(2) },
	{ "only its unit is cut", clock, "123.4C", { N1, N2, N3 | PT, N4 }, LCDSEG_SCROLLING,
	  STOPPED(0) },
	{ "zero may be cut", plain, "00000", { N0, N0, N0, N0 }, LCDSEG_SCROLLING, STOPPED(0) },
	{ "so may a later number", plain, "HEL12", { H, E, L, N1 }, LCDSEG_SCROLLING, STOPPED(0) },
};

KUNIT_ARRAY_PARAM_DESC(stills, stills, name);

static void still_text(struct kunit *test)
{
	const struct still *s = test->param_value;
	struct field *field = make_field(test, 7, s->glass);

	field->view = s->view;
	expect_shows(test, field, s->text, s->state, s->lit);
	field->stale = '.';
	expect_shows(test, field, s->text, s->state, s->lit);
}

/* Reads the glass as a person would. */
static void read_number(struct field *field, char *out)
{
	unsigned int digit;
	const char *c;

	for (digit = 0; digit < DIGITS; digit++) {
		for (c = "0123456789-"; *c; c++)
			if (map_to_seg7(&field->row.map.seg7, *c) == (field->lit[digit] & N8))
				*out++ = *c;
		if (field->lit[digit] & PT)
			*out++ = '.';
	}
	*out = '\0';
}

static void every_reading_is_right_or_dashes(struct kunit *test)
{
	struct field *field = make_field(test, 7, panel);
	char written[16], seen[16];
	int tenths;

	field->view.stopped = true;
	for (tenths = -1500; tenths < 12000; tenths += 7) {
		snprintf(written, sizeof(written), "%s%d.%d", tenths < 0 ? "-" : "",
			 abs(tenths) / 10, abs(tenths) % 10);
		show(field, written);
		read_number(field, seen);
		KUNIT_ASSERT_STREQ(test, seen, tenths > -100 && tenths < 2000 ? written : "---");
	}
}

static void joined_strokes(struct kunit *test)
{
	struct field *field = make_field(test, 7, plain);

	/* With d and e joined, a 5 would be a 6. */
	field->row.joined[0][BIT_SEG7_D] = BIT(BIT_SEG7_E);
	EXPECT_SHOWS(test, field, "2345", LCDSEG_FITS, N2, N3, N4, N5);
	EXPECT_SHOWS(test, field, "543", LCDSEG_FITS, 0, N5, N4, N3);
	EXPECT_SHOWS(test, field, "5432", LCDSEG_OVERFLOW, MINUS, MINUS, MINUS, MINUS);
}

static void blinking_colon(struct kunit *test)
{
	struct field *field = make_field(test, 7, clock);

	EXPECT_SHOWS(test, field, "12:34", LCDSEG_FITS, N1, N2 | CO, N3, N4);
	EXPECT_SHOWS(test, field, "12 34", LCDSEG_FITS, N1, N2, N3, N4);
	EXPECT_SHOWS(test, field, "12 35", LCDSEG_FITS, N1, N2, N3, N5);
	EXPECT_SHOWS(test, field, "9:59", LCDSEG_FITS, 0, N9 | CO, N5, N9);
	EXPECT_SHOWS(test, field, "9 59", LCDSEG_FITS, 0, N9, N5, N9);
	EXPECT_SHOWS(test, field, "10 00", LCDSEG_FITS, N1, N0, N0, N0);
	EXPECT_SHOWS(test, field, "--:--", LCDSEG_FITS, MINUS, MINUS | CO, MINUS, MINUS);
	EXPECT_SHOWS(test, field, "-- --", LCDSEG_FITS, MINUS, MINUS, MINUS, MINUS);

	/* After other text, a space is a space. */
	EXPECT_SHOWS(test, field, "1 23", LCDSEG_FITS, N1, 0, N2, N3);
	show(field, "1:23");
	EXPECT_SHOWS(test, field, "C 23", LCDSEG_FITS, C, 0, N2, N3);

	field = make_field(test, 7, points);
	show(field, "12:34");
	EXPECT_SHOWS(test, field, "12 34", LCDSEG_FITS, N1, N2, N3, N4);
}

static void fourteen_segments(struct kunit *test)
{
	static const u16 glass[DIGITS] = { N1, 0x3fff | PT, 0x3fff, 0x00ff };
	struct field *field = make_field(test, 14, glass);

	EXPECT_SHOWS(test, field, "1X.\260-", LCDSEG_FITS, N1, 0x2d00 | PT, 0x00e3, 0x00c0);

	/* The last digit lacks the diagonals. */
	EXPECT_SHOWS(test, field, "1005", LCDSEG_FITS, N1, 0x0c3f, 0x0c3f, 0x00ed);
	EXPECT_SHOWS(test, field, "1XXX", LCDSEG_FITS, N1, 0x2d00, 0x2d00, 0);

	/* A 3 has half of the bar, and stays a 3 if the halves are joined. */
	field->row.joined[1][BIT_SEG14_G2] = BIT(BIT_SEG14_G1);
	EXPECT_SHOWS(test, field, "13", LCDSEG_FITS, N1, 0x008f);
}

static void users_map(struct kunit *test)
{
	struct field *field = make_field(test, 7, panel);

	/* A shape cannot light the point. */
	field->row.map.seg7.table['x'] = 0xff;
	EXPECT_SHOWS(test, field, "x", LCDSEG_FITS, 0, N8);

	/* A blank numeral makes no digit a partial one. */
	field->row.map.seg7.table['7'] = 0;
	EXPECT_SHOWS(test, field, "HELL", LCDSEG_SCROLLING, 0, H, E, L);
}

static const struct scroll {
	const char *name;
	const u16 *glass;
	const char *text;
	unsigned int steps;
	u16 lit[6][DIGITS];
} scrolls[] = {
	{ "a gap is added", clock, "1.2345", 6, {
		{ N1 | PT, N2, N3, N4 }, { N2, N3, N4, N5 }, { N3, N4, N5, 0 },
		{ N4, N5, 0, N1 | PT }, { N5, 0, N1 | PT, N2 }, { 0, N1 | PT, N2, N3 } } },
	{ "the text has a gap", plain, "1234 ", 5, {
		{ N1, N2, N3, N4 }, { N2, N3, N4, 0 }, { N3, N4, 0, N1 }, { N4, 0, N1, N2 },
		{ 0, N1, N2, N3 } } },
	{ "the half digit stays out", panel, "HELL", 5, {
		{ 0, H, E, L }, { 0, E, L, L }, { 0, L, L, 0 }, { 0, L, 0, H }, { 0, 0, H, E } } },
};

KUNIT_ARRAY_PARAM_DESC(scrolls, scrolls, name);

static void long_text_goes_round(struct kunit *test)
{
	const struct scroll *s = test->param_value;
	struct field *field = make_field(test, 7, s->glass);
	unsigned int i;

	for (i = 0; i < s->steps; i++) {
		KUNIT_EXPECT_EQ(test, show(field, s->text), LCDSEG_SCROLLING);
		KUNIT_EXPECT_MEMEQ(test, field->lit, s->lit[i], sizeof(field->lit));
		field->view.pos = field->view.next_pos;
	}
	KUNIT_EXPECT_EQ(test, field->view.pos, 0);
}

static struct kunit_case lcdseg_cases[] = {
	KUNIT_CASE_PARAM(decode, decodings_gen_params),
	KUNIT_CASE(longest_message_fits_its_buffer),
	KUNIT_CASE_PARAM(still_text, stills_gen_params),
	KUNIT_CASE(every_reading_is_right_or_dashes),
	KUNIT_CASE(joined_strokes),
	KUNIT_CASE(blinking_colon),
	KUNIT_CASE(fourteen_segments),
	KUNIT_CASE(users_map),
	KUNIT_CASE_PARAM(long_text_goes_round, scrolls_gen_params),
	{ }
};

static struct kunit_suite lcdseg_suite = {
	.name = "lcdseg",
	.test_cases = lcdseg_cases,
};

kunit_test_suite(lcdseg_suite);

MODULE_DESCRIPTION("Tests of text on 7- and 14-segment digits");
MODULE_IMPORT_NS("EXPORTED_FOR_KUNIT_TESTING");
MODULE_LICENSE("GPL");
