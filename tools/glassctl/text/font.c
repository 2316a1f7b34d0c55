// SPDX-License-Identifier: GPL-2.0
/* Draws text on graphic glass */

#include "font.h"
#include "glass.h"
#include "unicode.h"

static bool draw_glyph(const struct bitmap *bitmap, int x, int y, int scale,
		       const struct sheet *sheet, wchar_t c)
{
	const wchar_t *found = NULL;

	while (sheet->characters && !(found = wcschr(sheet->characters, c)))
		sheet++;
	if (!found)
		return false;

	for (int row = 0; row < CELL_HEIGHT; row++) {
		const char *dots = sheet->rows[row] + (found - sheet->characters) * CELL_WIDTH;

		for (int column = 0; column < GLYPH_WIDTH; column++)
			if (dots[column] == '#')
				bitmap_fill(bitmap, x + column * scale, y + row * scale,
					    scale, scale, true);
	}
	return true;
}

static void draw_character(const struct bitmap *bitmap, int x, int y, int scale, wchar_t c)
{
	wchar_t letter = plain_letter(c), base, mark;

	if (draw_glyph(bitmap, x, y, scale, font_characters, c))
		return;

	/* One accent at most, and above only those letters that leave room for it */
	if (decompose(c, &base, &mark) && base == letter && letter < 0x80) {
		draw_glyph(bitmap, x, y, scale, font_marks_below, mark);
		if (!wcschr(L"bdfhklt", letter) &&
		    draw_glyph(bitmap, x, y, scale, font_marks_above, mark) &&
		    draw_glyph(bitmap, x, y, scale, font_short_letters, letter))
			return;
	}

	if (!draw_glyph(bitmap, x, y, scale, font_characters, letter))
		draw_glyph(bitmap, x, y, scale, font_characters, '?');
}

void draw_text(const struct bitmap *bitmap, int x, int y, int scale, const wchar_t *text)
{
	for (; *text; text++, x += CELL_WIDTH * scale)
		draw_character(bitmap, x, y, scale, *text);
}
