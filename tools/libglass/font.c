// SPDX-License-Identifier: GPL-2.0
/* Draws text on graphic glass */

#include "font.h"

/* The rows at the top of a cell that an accent takes */
#define MARK_ROWS	2

/* Letters, and those that they look like */
static const wchar_t *const aliases[][2] = {
	{ L"АВЕКМНОРСТХЅІЈаеорсухѕіј", L"ABEKMHOPCTXSIJaeopcyxsij" },
	{ L"ΑΒΓΕΖΗΙΚΜΝΟΠΡΤΥΦΧκνοφ", L"ABГEZHIKMNOПPTYФXкvoф" },
};

/* The accented letters of Europe's alphabets, so that they need no Unicode library */
static const struct {
	wchar_t mark;
	const wchar_t *bases, *letters;
} accented[] = {
	{ 0x300, L"AEIOUaeiou", L"ÀÈÌÒÙàèìòù" },
	{ 0x301, L"AEIOUYaeiouyCcLlNnRrSsZz", L"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹź" },
	{ 0x301, L"ΑΕΗΙΟΥΩαεηιουωГКгк", L"ΆΈΉΊΌΎΏάέήίόύώЃЌѓќ" },
	{ 0x302, L"AEIOUaeiouWwYy", L"ÂÊÎÔÛâêîôûŴŵŶŷ" },
	{ 0x303, L"ANOano", L"ÃÑÕãñõ" },
	{ 0x304, L"AaEeIiOoUu", L"ĀāĒēĪīŌōŪū" },
	{ 0x306, L"AaGgУИиу", L"ĂăĞğЎЙйў" },
	{ 0x307, L"CcEeGgIZz", L"ĊċĖėĠġİŻż" },
	{ 0x308, L"EIaeiouyYΙΥιυЕІеі", L"ËÏäëïöüÿŸΪΫϊϋЁЇёї" },
	{ 0x30a, L"Uu", L"Ůů" },
	{ 0x30b, L"OoUu", L"ŐőŰű" },
	{ 0x30c, L"CcDdEeLlNnRrSsTtZz", L"ČčĎďĚěĽľŇňŘřŠšŤťŽž" },
	{ 0x326, L"SsTt", L"ȘșȚț" },
	{ 0x327, L"CcGgKkLlNnSsTt", L"ÇçĢģĶķĻļŅņŞşŢţ" },
	{ 0x328, L"AaEeIiUu", L"ĄąĘęĮįŲų" },
};

struct glyph {
	const struct sheet *sheet;	/* NULL if there is no such glyph */
	int column;
};

static struct glyph find_glyph(const struct sheet *sheet, wchar_t c)
{
	const wchar_t *found;

	for (int i = 0; c > '~' && i < ARRAY_SIZE(aliases); i++) {
		found = wcschr(aliases[i][0], c);
		if (found)
			c = aliases[i][1][found - aliases[i][0]];
	}
	for (; c && sheet->characters; sheet++) {
		found = wcschr(sheet->characters, c);
		if (found)
			return (struct glyph){ sheet, (found - sheet->characters) * CELL_WIDTH };
	}
	return (struct glyph){};
}

static bool has_dot(struct glyph glyph, int x, int y)
{
	return glyph.sheet && glyph.sheet->rows[y][glyph.column + x] == '#';
}

static void draw_glyph(const struct bitmap *bitmap, int x, int y, int scale, struct glyph glyph)
{
	for (int row = 0; row < CELL_HEIGHT; row++)
		for (int column = 0; column < GLYPH_WIDTH; column++)
			if (has_dot(glyph, column, row))
				bitmap_fill(bitmap, x + column * scale, y + row * scale,
					    scale, scale, true);
}

static bool leaves_room_for_mark(struct glyph glyph)
{
	for (int i = 0; i < MARK_ROWS * GLYPH_WIDTH; i++)
		if (has_dot(glyph, i % GLYPH_WIDTH, i / GLYPH_WIDTH))
			return false;
	return true;
}

static wchar_t split_accent(wchar_t c, wchar_t *mark)
{
	for (int i = 0; c > '~' && i < ARRAY_SIZE(accented); i++) {
		const wchar_t *found = wcschr(accented[i].letters, c);

		if (found) {
			*mark = accented[i].mark;
			return accented[i].bases[found - accented[i].letters];
		}
	}
	return c;
}

bool font_has(wchar_t c)
{
	wchar_t mark;

	return find_glyph(font_characters, split_accent(c, &mark)).sheet;
}

/* @mark is a combining accent, or 0. It is left out where the letter has no room for it. */
void draw_character(const struct bitmap *bitmap, int x, int y, int scale, wchar_t c, wchar_t mark)
{
	wchar_t base = split_accent(c, &mark);
	struct glyph letter = find_glyph(font_characters, font_has(base) ? base : '?');

	if (mark) {
		struct glyph above = find_glyph(font_marks_above, mark);
		struct glyph shortened = find_glyph(font_short_letters, base);

		if (above.sheet && shortened.sheet)
			letter = shortened;
		if (leaves_room_for_mark(letter))
			draw_glyph(bitmap, x, y, scale, above);
		draw_glyph(bitmap, x, y, scale, find_glyph(font_marks_below, mark));
	}
	draw_glyph(bitmap, x, y, scale, letter);
}

void draw_text(const struct bitmap *bitmap, int x, int y, int scale, const wchar_t *text)
{
	for (; *text; text++, x += CELL_WIDTH * scale)
		draw_character(bitmap, x, y, scale, *text, 0);
}
