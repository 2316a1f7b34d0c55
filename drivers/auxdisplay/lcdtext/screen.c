// SPDX-License-Identifier: GPL-2.0
/* A character display in memory: UTF-8, the cursor, display shift and user glyphs */

#include <kunit/visibility.h>
#include <linux/bits.h>
#include <linux/export.h>
#include <linux/hex.h>
#include <linux/lcdtext-screen.h>
#include <linux/minmax.h>
#include <linux/string.h>

void lcdtext_screen_clear(struct lcdtext_screen *screen)
{
	for (unsigned int row = 0; row < LCDTEXT_MAX_ROWS; row++)
		memset16(screen->unshifted.cells[row], ' ', LCDTEXT_MAX_RING);

	screen->x = 0;
	screen->y = 0;
	screen->shift = 0;
	screen->held_count = 0;
}
EXPORT_SYMBOL_IF_KUNIT(lcdtext_screen_clear);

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

/* Gives up on an unfinished UTF-8 sequence, and prints its bytes as Latin-1. */
void lcdtext_screen_settle(struct lcdtext_screen *screen)
{
	for (unsigned int i = 0; i < screen->held_count; i++)
		lcdtext_put_char(screen, screen->held[i]);
	screen->held_count = 0;
}

static unsigned int lcdtext_utf8_length(u8 first)
{
	if (first < 0xc2 || first > 0xf4)
		return 1;
	if (first < 0xe0)
		return 2;
	return first < 0xf0 ? 3 : 4;
}

static void lcdtext_put_sequence(struct lcdtext_screen *screen)
{
	static const u32 smallest[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	unsigned int length = screen->held_count;
	u32 ucs = screen->held[0] & (0x7f >> length);

	for (unsigned int i = 1; i < length; i++)
		ucs = ucs << 6 | (screen->held[i] & 0x3f);

	/* Overlong forms and surrogates are not UTF-8. */
	if (ucs < smallest[length] || ucs > 0x10ffff || (ucs >= 0xd800 && ucs <= 0xdfff)) {
		lcdtext_screen_settle(screen);
		return;
	}

	screen->held_count = 0;
	lcdtext_put_char(screen, ucs);
}

void lcdtext_screen_print(struct lcdtext_screen *screen, u8 byte)
{
	if (!screen->font) {
		lcdtext_put_cell(screen, byte);
		return;
	}

	if (screen->held_count && (byte & 0xc0) == 0x80) {
		screen->held[screen->held_count++] = byte;
		if (screen->held_count == lcdtext_utf8_length(screen->held[0]))
			lcdtext_put_sequence(screen);
		return;
	}

	lcdtext_screen_settle(screen);
	if (lcdtext_utf8_length(byte) > 1)
		screen->held[screen->held_count++] = byte;
	else
		lcdtext_put_char(screen, byte);
}
EXPORT_SYMBOL_IF_KUNIT(lcdtext_screen_print);

/*
 * The column that charlcd should believe in. Held bytes count as Latin-1, which
 * is what they become if a control code follows. They never fill the row,
 * because charlcd would then drop the rest of the sequence.
 */
unsigned int lcdtext_screen_column(const struct lcdtext_screen *screen)
{
	if (!screen->held_count)
		return screen->x;

	return min(screen->x + screen->held_count, screen->width - 1);
}
EXPORT_SYMBOL_IF_KUNIT(lcdtext_screen_column);

void lcdtext_screen_shift(struct lcdtext_screen *screen, bool left)
{
	unsigned int ring = screen->layout.ring;

	screen->shift = (screen->shift + (left ? 1 : ring - 1)) % ring;
}
EXPORT_SYMBOL_IF_KUNIT(lcdtext_screen_shift);

/*
 * Takes a glyph's number and up to eight rows of two hex digits each, ended by a
 * semicolon. Returns false until that has arrived.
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

static void lcdtext_render_cursor(const struct lcdtext_screen *screen,
				  struct lcdtext_picture *picture)
{
	unsigned int ring = screen->layout.ring;
	/* In a full row the cursor rests on the last character. */
	unsigned int x = screen->x == screen->width ? screen->x - 1 : screen->x;

	if (x >= ring || screen->y >= lcdtext_shown_rows(screen)) {
		picture->cursor = false;
		picture->blink = false;
		return;
	}

	picture->cursor_row = screen->y;
	picture->cursor_column = (x + ring - screen->shift) % ring;
}

void lcdtext_screen_render(const struct lcdtext_screen *screen, struct lcdtext_picture *picture)
{
	unsigned int ring = screen->layout.ring, shift = screen->shift;
	struct lcdtext_screen settled = *screen;

	/* The held bytes may be the last that ever come. */
	lcdtext_screen_settle(&settled);
	*picture = settled.unshifted;

	for (unsigned int row = 0; row < screen->layout.stored_rows; row++) {
		const u16 *from = settled.unshifted.cells[row];
		u16 *to = picture->cells[row];

		if (row >= lcdtext_shown_rows(screen)) {
			memset16(to, ' ', ring);
		} else if (shift) {
			memcpy(to, from + shift, (ring - shift) * sizeof(*to));
			memcpy(to + ring - shift, from, shift * sizeof(*to));
		}
	}

	lcdtext_render_cursor(&settled, picture);
}
EXPORT_SYMBOL_IF_KUNIT(lcdtext_screen_render);
