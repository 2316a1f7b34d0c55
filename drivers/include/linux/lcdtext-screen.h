/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A character display in memory, which behaves as an HD44780 does under
 * charlcd. Nothing here locks, sleeps or does I/O.
 */
#ifndef LCDTEXT_SCREEN_H
#define LCDTEXT_SCREEN_H

#include <linux/types.h>

#define LCDTEXT_MAX_ROWS	4
#define LCDTEXT_MAX_RING	40
#define LCDTEXT_GLYPHS		8
#define LCDTEXT_GLYPH_ROWS	8

/* The most cells for one character: a katakana and its voicing mark. */
#define LCDTEXT_MAX_CELLS	2

/*
 * Returns the cell for a Unicode character, or -ENOENT. Cells up to 0xff are
 * the chip's own codes; larger ones mean whatever the chip's driver likes.
 */
typedef int lcdtext_font_fn(u32 ucs);

/**
 * struct lcdtext_layout - the shape of a display
 * @rows: rows on the glass
 * @columns: columns on the glass
 * @stored_rows: rows that hold text; more than @rows if the chip has a spare bank
 * @ring: cells in a row, hidden ones included; a display shift rotates them
 */
struct lcdtext_layout {
	unsigned int rows;
	unsigned int columns;
	unsigned int stored_rows;
	unsigned int ring;
};

/**
 * struct lcdtext_picture - what a display shows
 * @cells: the text, with column 0 at the glass's left edge
 * @glyphs: the user's glyphs, top row first
 * @defined_glyphs: a bit for each glyph that the user has defined
 * @cursor_row: where the cursor is, if @cursor or @blink
 * @cursor_column: likewise; may be a hidden column
 * @on: the text is to be seen
 * @cursor: the cursor's cell is underlined
 * @blink: the cursor's cell blinks
 */
struct lcdtext_picture {
	u16 cells[LCDTEXT_MAX_ROWS][LCDTEXT_MAX_RING];
	u8 glyphs[LCDTEXT_GLYPHS][LCDTEXT_GLYPH_ROWS];
	u8 defined_glyphs;
	u8 cursor_row;
	u8 cursor_column;
	bool on;
	bool cursor;
	bool blink;
};

/**
 * struct lcdtext_screen - a display as it is being written to
 * @layout: its shape
 * @font: its character set, or NULL to take each byte as a cell
 * @width: characters beyond this column are dropped
 * @unshifted: the picture, but for @shift, @one_line, @held and the cursor's place
 * @x: the column of the next character; any number
 * @y: its row; any number
 * @shift: how many cells the display has been shifted to the left
 * @one_line: only the first row is to be seen
 * @held: the start of a UTF-8 sequence, which may yet turn out to be Latin-1
 * @held_count: its length
 */
struct lcdtext_screen {
	struct lcdtext_layout layout;
	lcdtext_font_fn *font;
	unsigned int width;
	struct lcdtext_picture unshifted;
	unsigned int x;
	unsigned int y;
	unsigned int shift;
	bool one_line;
	u8 held[4];
	unsigned int held_count;
};

void lcdtext_screen_clear(struct lcdtext_screen *screen);
void lcdtext_screen_print(struct lcdtext_screen *screen, u8 byte);
void lcdtext_screen_settle(struct lcdtext_screen *screen);
unsigned int lcdtext_screen_column(const struct lcdtext_screen *screen);
void lcdtext_screen_shift(struct lcdtext_screen *screen, bool left);
bool lcdtext_screen_define(struct lcdtext_screen *screen, const char *definition);
void lcdtext_screen_render(const struct lcdtext_screen *screen, struct lcdtext_picture *picture);

int lcdtext_find(const u16 *list, u32 ucs);
u32 lcdtext_plainer(u32 ucs);
unsigned int lcdtext_encode(lcdtext_font_fn *font, u32 ucs, u16 cells[LCDTEXT_MAX_CELLS]);

#endif
