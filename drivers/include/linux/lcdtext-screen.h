/* SPDX-License-Identifier: GPL-2.0 */
/* The shape and contents of a character display, and what its font has to provide */
#ifndef LCDTEXT_SCREEN_H
#define LCDTEXT_SCREEN_H

#include <linux/types.h>

#define LCDTEXT_MAX_ROWS	4
#define LCDTEXT_MAX_RING	40
#define LCDTEXT_GLYPHS		8
#define LCDTEXT_GLYPH_ROWS	8

/*
 * Returns the cell for a Unicode character, or -ENOENT. Cells up to 0xff are
 * the chip's own codes; the chip's driver defines the meaning of larger ones.
 * Every font must have printable ASCII.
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
 * @cursor_row: the cursor's row, if @cursor or @blink
 * @cursor_column: its column, which may be a hidden one
 * @on: the text is visible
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

int lcdtext_find(const u16 *list, u32 ucs);
u32 lcdtext_fallback(u32 ucs);

#endif
