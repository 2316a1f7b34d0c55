// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>
#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/lcdcore-unicode.h>
#include <linux/lcdtext.h>
#include <linux/module.h>
#include <linux/string.h>

#include "screen.h"

#define COLUMNS	6
#define RING	8

/* Its cells are Unicode, so that the expected rows can be written as text. */
static int test_font(u32 ucs)
{
	if ((ucs >= ' ' && ucs <= '~') || (ucs >= 0xff61 && ucs <= 0xff9f) ||
	    lcdtext_find(L"°éâÂÃ→Ω■Θ¥", ucs) >= 0)
		return ucs;

	return -ENOENT;
}

static int ascii_font(u32 ucs)
{
	return ucs >= ' ' && ucs <= '~' ? (int)ucs : -ENOENT;
}

struct fixture {
	struct lcdtext_screen screen;
	struct lcdtext_picture picture;
};

static int lcdtext_test_init(struct kunit *test)
{
	static const struct lcdtext_layout layout = {
		.rows = 2, .columns = COLUMNS, .stored_rows = 2, .ring = RING,
	};
	struct fixture *f = kunit_kzalloc(test, sizeof(*f), GFP_KERNEL);

	if (!f)
		return -ENOMEM;

	lcdtext_screen_init(&f->screen, &layout, test_font);
	test->priv = f;
	return 0;
}

/* As charlcd does, this drops bytes once it believes the row to be full. */
static void print(struct fixture *f, const char *bytes)
{
	while (*bytes && lcdtext_screen_column(&f->screen) < lcdtext_screen_width(&f->screen))
		lcdtext_screen_print(&f->screen, *bytes++);
}

static void expect_row(struct kunit *test, unsigned int row, const u16 *expected)
{
	struct fixture *f = test->priv;

	lcdtext_screen_render(&f->screen, &f->picture);
	KUNIT_EXPECT_MEMEQ(test, &f->picture.cells[row][0], expected, COLUMNS * sizeof(u16));
}

static const struct utf8_case {
	const char *name;
	const char *bytes;
	u32 chars[8];
} utf8_cases[] = {
	{ "first of each length", "\302\200\340\240\200\360\220\200\200",
	  { 0x80, 0x800, 0x10000 } },
	{ "last of each length", "\177\337\277\357\277\277\364\217\277\277",
	  { 0x7f, 0x7ff, 0xffff, 0x10ffff } },
	{ "stray bytes are no controls", "\200\237\240", { 0xfffd, 0xfffd, 0xa0 } },
	{ "overlong form", "\340\200\260", { 0xe0, 0xfffd, 0xb0 } },
	{ "surrogate", "\355\240\260", { 0xed, 0xa0, 0xb0 } },
	{ "beyond Unicode", "\364\260\260\260", { 0xf4, 0xb0, 0xb0, 0xb0 } },
	{ "never a first byte", "\301\260\365\260", { 0xc1, 0xb0, 0xf5, 0xb0 } },
	{ "cut off by the end", "→\342\260", { 0x2192, 0xe2, 0xb0 } },
};

KUNIT_ARRAY_PARAM_DESC(utf8, utf8_cases, name);

static void lcdtext_test_utf8(struct kunit *test)
{
	const struct utf8_case *c = test->param_value;
	struct lcdcore_utf8 utf8 = { };
	u32 chars[8] = { }, *next = chars;

	for (const char *byte = c->bytes; *byte; byte++)
		next += lcdcore_utf8_decode(&utf8, *byte, next);
	lcdcore_utf8_flush(&utf8, next);
	KUNIT_EXPECT_MEMEQ(test, chars, c->chars, sizeof(chars));
}

static const struct print_case {
	const char *name;
	const char *bytes;
	const u16 *row;
	enum lcdtext_charset charset;
} print_cases[] = {
	{ "ASCII", "Hi", L"Hi    " },
	{ "too long", "abcdefghijkl", L"abcdef" },
	{ "four bytes", "a\U0001f600b", L"a?b   " },
	{ "sequence in the last column", "abcde→f", L"abcde→" },
	{ "Latin-1, a continuation byte", "30\260C", L"30°C  " },
	{ "Latin-1, a first byte", "\351t\351!", L"été!  " },
	{ "Latin-1 at the very end", "caf\351", L"café  " },
	{ "Latin-1 in the last column", "abcde\351\351f", L"abcdeé" },
	{ "cut-off sequence", "\342\260x", L"â°x   " },
	{ "byte-order mark", "\ufeff30°C", L"30°C  " },
	{ "marks without width", "e\u0301\u200d!\ufe0f", L"e!    " },
	{ "isolates, soft hyphen and tag", "\u2068Ab\u00adba\U000e0041\u2069!", L"Abba! " },
	{ "what curses draws with", "▮◆⎺⎽≤±", L"■*-_<#" },
	{ "plain letters", "Łódźß", L"Lodzs " },
	{ "punctuation", "“a—b’", L"\"a-b' " },
	{ "look-alikes", "ΑΏ\u2126Ａ", L"AΩΩA  " },
	{ "degree signs", "º˚℃℉", L"°°°C°F" },
	{ "small Greek", "θϑωρ", L"ΘΘΩp  " },
	{ "blocks", "█▌▏▇▁▚", L"■■|■_■" },
	{ "symbols and boxes", "►✔┌─│╿", L">v+-|+" },
	{ "no fallback", "中\001\177", L"???   " },
	{ "katakana", "アンｱー", L"ｱﾝｱｰ  " },
	{ "voiced katakana", "ガポヴ", L"ｶﾞﾎﾟｳﾞ" },
	{ "the first with a circle", "パ", L"ﾊﾟ    " },
	{ "the ends of the ranges", "Àſ！～", L"As!~  " },
	{ "voiced katakana in the last column", "abcdeガ", L"abcdeｶ" },
	{ "raw", "\001°", L"\001Â°   ", LCDTEXT_CHARSET_RAW },
	{ "HD44780's symbols", "1\337C\240\377\364", L"1°C ■Ω", LCDTEXT_CHARSET_HD44780 },
	{ "HD44780's letters", "\\~\261\336\341\362", L"¥→ｱﾞaΘ", LCDTEXT_CHARSET_HD44780 },
};

KUNIT_ARRAY_PARAM_DESC(print, print_cases, name);

static void lcdtext_test_print(struct kunit *test)
{
	const struct print_case *c = test->param_value;
	struct fixture *f = test->priv;

	f->screen.charset = c->charset;
	print(f, c->bytes);
	expect_row(test, 0, c->row);
	expect_row(test, 1, L"      ");
	KUNIT_EXPECT_EQ(test, f->picture.cells[0][COLUMNS], ' ');
}

static void lcdtext_test_rendering_keeps_a_sequence_open(struct kunit *test)
{
	struct fixture *f = test->priv;

	print(f, "a\342\206");
	KUNIT_EXPECT_EQ(test, lcdtext_screen_column(&f->screen), 3);
	expect_row(test, 0, L"aâ?   ");
	print(f, "\222");
	expect_row(test, 0, L"a→    ");
}

static void lcdtext_test_every_character_has_a_cell(struct kunit *test)
{
	u16 cells[LCDTEXT_MAX_CELLS];
	unsigned int none = 0;

	for (u32 ucs = 0; ucs <= 0xffff; ucs++) {
		unsigned int count;

		/* Skip the blocks that have no fallbacks, to save time. */
		if (ucs == 0x400)
			ucs = 0x2000;
		else if (ucs == 0x2800)
			ucs = 0x3000;
		else if (ucs == 0x3100)
			ucs = 0xfe00;

		count = lcdtext_encode(ascii_font, ucs, cells);
		if (!count)
			none++;
		else if (count != 1 + (ucs == L'℃' || ucs == L'℉') || ascii_font(cells[0]) < 0)
			KUNIT_FAIL(test, "U+%04X", ucs);
	}

	/* The invisible characters below U+0400, from U+2000 and from U+FE00 */
	KUNIT_EXPECT_EQ(test, none, 113 + 74 + 46);
}

static int font_with_code_0(u32 ucs)
{
	return ucs == L'℃' || ucs == L'ﾞ' ? 0 : test_font(ucs);
}

static void lcdtext_test_code_0_is_a_cell(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->screen.font = font_with_code_0;
	print(f, "℃ガ゛!");
	expect_row(test, 0, L"\0ｶ\0\0! ");
}

static const struct rows_case {
	const char *name;
	unsigned int rows, stored_rows;
	bool one_line;
	unsigned int shown;
} rows_cases[] = {
	{ "all of four", 4, 4, false, 4 },
	{ "the first of two", 2, 2, true, 1 },
	{ "one, and its spare bank", 1, 2, true, 2 },
};

KUNIT_ARRAY_PARAM_DESC(rows, rows_cases, name);

/* Prints in every row and one more, and leaves the cursor below those that are shown. */
static void lcdtext_test_rows(struct kunit *test)
{
	const struct rows_case *c = test->param_value;
	struct lcdtext_layout layout = { c->rows, COLUMNS, c->stored_rows, LCDTEXT_MAX_RING };
	struct lcdtext_picture expected = { .on = true };
	struct fixture *f = test->priv;

	lcdtext_screen_init(&f->screen, &layout, test_font);
	f->screen.one_line = c->one_line;
	f->screen.unshifted.cursor = true;
	f->screen.unshifted.blink = true;
	for (f->screen.y = 0; f->screen.y <= c->stored_rows; f->screen.y++) {
		f->screen.x = 0;
		print(f, "a");
	}
	f->screen.y = c->shown;
	lcdtext_screen_shift(&f->screen, false);
	lcdtext_screen_render(&f->screen, &f->picture);

	for (unsigned int row = 0; row < LCDTEXT_MAX_ROWS; row++) {
		memset16(expected.cells[row], ' ', LCDTEXT_MAX_RING);
		expected.cells[row][1] = row < c->shown ? 'a' : ' ';
	}
	KUNIT_EXPECT_MEMEQ(test, &f->picture, &expected, sizeof(expected));
}

static void lcdtext_test_shift(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->screen.unshifted.cursor = true;
	print(f, "abc");
	lcdtext_screen_shift(&f->screen, false);
	expect_row(test, 0, L" abc  ");
	KUNIT_EXPECT_EQ(test, f->picture.cursor_column, 4);

	for (int i = 0; i < 5; i++)
		lcdtext_screen_shift(&f->screen, true);
	expect_row(test, 0, L"    ab");
	KUNIT_EXPECT_EQ(test, f->picture.cursor_column, RING - 1);
}

static void lcdtext_test_cursor_at_the_edges(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->screen.unshifted.cursor = true;
	print(f, "abcdef");
	expect_row(test, 0, L"abcdef");
	KUNIT_EXPECT_TRUE(test, f->picture.cursor);
	KUNIT_EXPECT_EQ(test, f->picture.cursor_column, COLUMNS - 1);

	f->screen.x = RING;
	expect_row(test, 0, L"abcdef");
	KUNIT_EXPECT_FALSE(test, f->picture.cursor);

	f->screen.x = 0;
	f->screen.y = 9999;
	print(f, "xyz");
	expect_row(test, 0, L"abcdef");
	expect_row(test, 1, L"      ");
	KUNIT_EXPECT_FALSE(test, f->picture.cursor);
}

static const struct define_case {
	const char *name;
	const char *definition;
	bool ended;
	u8 defined;
	u8 rows[LCDTEXT_GLYPH_ROWS];
} define_cases[] = {
	{ "whole", "20102040810aBcD1f;", true, BIT(2), { 1, 2, 4, 8, 0x10, 0xab, 0xcd, 0x1f } },
	{ "too long", "2010101010101010102;", true, BIT(2), { 1, 1, 1, 1, 1, 1, 1, 1 } },
	{ "short, with half a row", "21f0;", true, BIT(2), { 0x1f } },
	{ "separators", "21f 0e;", true, BIT(2), { 0x1f, 0x0e } },
	{ "no rows", "2;", true },
	{ "no such glyph", "81f;", true },
	{ "no glyph", ";", true },
	{ "unfinished", "21f", false },
	{ "empty", "", false },
};

KUNIT_ARRAY_PARAM_DESC(define, define_cases, name);

static void lcdtext_test_define(struct kunit *test)
{
	const struct define_case *c = test->param_value;
	struct fixture *f = test->priv;

	KUNIT_EXPECT_EQ(test, lcdtext_screen_define(&f->screen, c->definition), c->ended);
	expect_row(test, 0, L"      ");
	KUNIT_EXPECT_EQ(test, f->picture.defined_glyphs, c->defined);
	KUNIT_EXPECT_MEMEQ(test, &f->picture.glyphs[2][0], &c->rows[0], LCDTEXT_GLYPH_ROWS);
}

static void lcdtext_test_icon_byte(struct kunit *test)
{
	DECLARE_BITMAP(icons, LCDTEXT_MAX_ICONS) = { };

	/* These five straddle a word of the bitmap. */
	bitmap_set(icons, 63, 3);
	KUNIT_EXPECT_EQ(test, lcdtext_icon_byte(icons, 12, false), 0x03);
	KUNIT_EXPECT_EQ(test, lcdtext_icon_byte(icons, 12, true), 0x18);
	KUNIT_EXPECT_EQ(test, lcdtext_icon_byte(icons, 13, false), 0x10);
}

static void lcdtext_test_parse_list(struct kunit *test)
{
	unsigned long bits;

	KUNIT_EXPECT_EQ(test, lcdtext_parse_list("0,2-3\n", 6, &bits, 4), 0);
	KUNIT_EXPECT_EQ(test, bits, 0xd);
	KUNIT_EXPECT_EQ(test, lcdtext_parse_list("\n", 1, &bits, 4), 0);
	KUNIT_EXPECT_EQ(test, bits, 0);
	KUNIT_EXPECT_EQ(test, lcdtext_parse_list("4", 1, &bits, 4), -ERANGE);
	KUNIT_EXPECT_EQ(test, lcdtext_parse_list("1\n2", 3, &bits, 4), -EINVAL);
	KUNIT_EXPECT_EQ(test, lcdtext_parse_list("1\0x", 3, &bits, 4), -EINVAL);
}

static struct kunit_case lcdtext_test_cases[] = {
	KUNIT_CASE_PARAM(lcdtext_test_utf8, utf8_gen_params),
	KUNIT_CASE_PARAM(lcdtext_test_print, print_gen_params),
	KUNIT_CASE(lcdtext_test_rendering_keeps_a_sequence_open),
	KUNIT_CASE(lcdtext_test_every_character_has_a_cell),
	KUNIT_CASE(lcdtext_test_code_0_is_a_cell),
	KUNIT_CASE_PARAM(lcdtext_test_rows, rows_gen_params),
	KUNIT_CASE(lcdtext_test_shift),
	KUNIT_CASE(lcdtext_test_cursor_at_the_edges),
	KUNIT_CASE_PARAM(lcdtext_test_define, define_gen_params),
	KUNIT_CASE(lcdtext_test_icon_byte),
	KUNIT_CASE(lcdtext_test_parse_list),
	{ }
};

static struct kunit_suite lcdtext_test_suite = {
	.name = "lcdtext",
	.init = lcdtext_test_init,
	.test_cases = lcdtext_test_cases,
};

kunit_test_suite(lcdtext_test_suite);

MODULE_IMPORT_NS("EXPORTED_FOR_KUNIT_TESTING");
MODULE_IMPORT_NS("LCDCORE");
MODULE_DESCRIPTION("KUnit tests for the text layer of character LCDs");
MODULE_LICENSE("GPL");
