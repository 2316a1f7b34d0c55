// SPDX-License-Identifier: GPL-2.0
/* A character display in memory: printing for charlcd, display shift and user glyphs */

#include <kunit/visibility.h>
#include <linux/bits.h>
#include <linux/export.h>
#include <linux/hex.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

/* @screen must be zeroed. */
void lcdtext_screen_init(struct lcdtext_screen *screen, const struct lcdtext_layout *layout,
			 lcdtext_font_fn *font)
{
	screen->layout = *layout;
	screen->font = font;
	screen->width = layout->columns;
	screen->unshifted.on = true;
	lcdtext_screen_clear(screen);
}
EXPORT_SYMBOL_IF_KUNIT(lcdtext_screen_init);

void lcdtext_screen_clear(struct lcdtext_screen *screen)
{
	for (unsigned int row = 0; row < LCDTEXT_MAX_ROWS; row++)
		memset16(screen->unshifted.cells[row], ' ', LCDTEXT_MAX_RING);

	screen->x = 0;
	screen->y = 0;
	screen->shift = 0;
	screen->pending.count = 0;
}

static void lcdtext_put_cell(struct lcdtext_screen *screen, u16 cell)
{
	if (screen->x >= screen->width)
		return;

	if (screen->y < screen->layout.stored_rows)
		screen->unshifted.cells[screen->y][screen->x] = cell;
	screen->x++;
}

static void lcdtext_put_char(struct lcdtext_screen *screen, u32 ucs)
{
	u16 cells[LCDTEXT_MAX_CELLS];
	unsigned int count = lcdtext_encode(screen->font, ucs, cells);

	for (unsigned int i = 0; i < count; i++)
		lcdtext_put_cell(screen, cells[i]);
}

/* Gives up on an incomplete UTF-8 sequence, and prints its bytes as Latin-1. */
void lcdtext_screen_flush_pending(struct lcdtext_screen *screen)
{
	u32 chars[LCDCORE_UTF8_MAX];
	unsigned int count = lcdcore_utf8_flush(&screen->pending, chars);

	for (unsigned int i = 0; i < count; i++)
		lcdtext_put_char(screen, chars[i]);
}

void lcdtext_screen_print(struct lcdtext_screen *screen, u8 byte)
{
	u32 chars[LCDCORE_UTF8_MAX];
	unsigned int count;

	if (screen->charset == LCDTEXT_CHARSET_RAW) {
		lcdtext_put_cell(screen, byte);
	} else if (screen->charset == LCDTEXT_CHARSET_HD44780) {
		lcdtext_put_char(screen, lcdtext_from_hd44780(byte));
	} else {
		count = lcdcore_utf8_decode(&screen->pending, byte, chars);
		for (unsigned int i = 0; i < count; i++)
			lcdtext_put_char(screen, chars[i]);
	}
}
EXPORT_SYMBOL_IF_KUNIT(lcdtext_screen_print);

/*
 * The column to report to charlcd. Pending bytes count as Latin-1 characters,
 * which is what they become if a control code follows.
 */
unsigned int lcdtext_screen_column(const struct lcdtext_screen *screen)
{
	return min(screen->x + screen->pending.count, screen->width);
}
EXPORT_SYMBOL_IF_KUNIT(lcdtext_screen_column);

/*
 * The width to report to charlcd, which drops bytes once the row is full. An extra
 * column lets the rest of a UTF-8 sequence through.
 */
unsigned int lcdtext_screen_width(const struct lcdtext_screen *screen)
{
	return screen->width + !!screen->pending.count;
}
EXPORT_SYMBOL_IF_KUNIT(lcdtext_screen_width);

void lcdtext_screen_shift(struct lcdtext_screen *screen, bool left)
{
	unsigned int ring = screen->layout.ring;

	screen->shift = (screen->shift + (left ? 1 : ring - 1)) % ring;
}
EXPORT_SYMBOL_IF_KUNIT(lcdtext_screen_shift);

/*
 * Parses a glyph's number and up to eight rows of two hex digits each, ended by a
 * semicolon. Returns false while the semicolon is missing.
 */
bool lcdtext_screen_define(struct lcdtext_screen *screen, const char *definition)
{
	unsigned int glyph = definition[0] - '0';
	unsigned int digits = 0;
	u8 dots = 0;

	if (!strchr(definition, ';'))
		return false;
	if (glyph >= LCDTEXT_GLYPHS)
		return true;

	for (const char *c = definition + 1; *c && digits < 2 * LCDTEXT_GLYPH_ROWS; c++) {
		int digit = hex_to_bin(*c);

		if (digit < 0)
			continue;

		dots = dots << 4 | digit;
		if (digits % 2) {
			screen->unshifted.glyphs[glyph][digits / 2] = dots;
			screen->unshifted.defined_glyphs |= BIT(glyph);
		}
		digits++;
	}

	return true;
}
EXPORT_SYMBOL_IF_KUNIT(lcdtext_screen_define);

static unsigned int lcdtext_shown_rows(const struct lcdtext_screen *screen)
{
	return screen->one_line && screen->layout.rows > 1 ? 1 : screen->layout.stored_rows;
}

/* Shows the cursor in the given cell, or hides it if there is no such cell. */
void lcdtext_screen_render_cursor(const struct lcdtext_screen *screen, unsigned int x,
				  unsigned int y, struct lcdtext_picture *picture)
{
	unsigned int ring = screen->layout.ring;

	if (x >= ring || y >= lcdtext_shown_rows(screen)) {
		picture->cursor = false;
		picture->blink = false;
		return;
	}

	picture->cursor_row = y;
	picture->cursor_column = (x + ring - screen->shift) % ring;
}

void lcdtext_screen_render(const struct lcdtext_screen *screen, struct lcdtext_picture *picture)
{
	unsigned int ring = screen->layout.ring, shift = screen->shift;
	struct lcdtext_screen copy;

	/* Show pending bytes as Latin-1, as no more may come, but keep them pending. */
	if (screen->pending.count) {
		copy = *screen;
		lcdtext_screen_flush_pending(&copy);
		screen = &copy;
	}

	*picture = screen->unshifted;

	for (unsigned int row = 0; row < screen->layout.stored_rows; row++) {
		const u16 *from = screen->unshifted.cells[row];
		u16 *to = picture->cells[row];

		if (row >= lcdtext_shown_rows(screen)) {
			memset16(to, ' ', ring);
		} else if (shift) {
			memcpy(to, from + shift, (ring - shift) * sizeof(*to));
			memcpy(to + ring - shift, from, shift * sizeof(*to));
		}
	}

	/* In a full row the cursor rests on the last character. */
	lcdtext_screen_render_cursor(screen, screen->x - (screen->x == screen->width), screen->y,
				     picture);
}
EXPORT_SYMBOL_IF_KUNIT(lcdtext_screen_render);
