/* SPDX-License-Identifier: GPL-2.0 */
/* The glass of a character chip. The chip says what is in each cell, and this shows it. */
#ifndef LAB_TEXTCHIP_H
#define LAB_TEXTCHIP_H

#include "bytechip.h"

#define TEXT_GLYPH_WIDTH	5
#define TEXT_CELL_ROWS		8
#define TEXT_MAX_COLUMNS	40
#define TEXT_ICONS_IN_ROW	60
#define TEXT_ICON_ROWS		2
#define TEXT_USER_GLYPHS	8
#define TEXT_CGRAM_SIZE		(TEXT_USER_GLYPHS * TEXT_CELL_ROWS)
#define TEXT_UNKNOWN		0xfffd

/**
 * struct text_cell - one character's place on the glass
 * @code: the code in RAM
 * @symbol: what the ROM shows for it, in Unicode
 * @glyph: the rows of a user glyph, in place of the ROM's; or NULL
 * @at_cursor: the address counter points here
 * @underlined: the cursor is shown here
 */
struct text_cell {
	u8 code;
	u16 symbol;
	const u8 *glyph;
	bool at_cursor, underlined;
};

enum text_look {
	TEXT_NORMAL,
	TEXT_ICONS_ONLY,
	TEXT_GARBLED,		/* the chip is set up for other glass */
};

struct textchip;

/**
 * struct textchip_kind - what differs between the chips' glass
 * @title: of its picture
 * @cell_height: in dots
 * @icon_rows: how many rows of 60 icons it has
 * @look: what it shows, if it shows anything; optional
 * @cell: what is in a cell before smooth scrolling; @column may be beyond the glass
 * @scroll: by how many dots a row is moved to the left; optional
 * @icon_bits: the byte for a group of icons, or for their blinking
 */
struct textchip_kind {
	const char *title;
	unsigned int cell_height, icon_rows;
	enum text_look (*look)(const struct textchip *t);
	struct text_cell (*cell)(const struct textchip *t, unsigned int row, unsigned int column);
	unsigned int (*scroll)(const struct textchip *t, unsigned int row);
	u8 (*icon_bits)(const struct textchip *t, unsigned int group, bool blink);
};

/**
 * struct textchip - the start of a character chip's state; the chip fills it in
 * @c: its bus and registers
 * @kind: its glass's callbacks
 * @rows: of the glass
 * @columns: of the glass, at most TEXT_MAX_COLUMNS
 * @cell_width: in dots
 * @icons_lsb_first: D0 is the leftmost icon of a group
 * @six_icons: a group has six icons, not five
 * @icons_below: for each row of icons, whether it is below the text
 * @cgram: its user glyphs; or NULL if it has none, and no cursor either
 * @glyphs_mirrored: D0 of a user glyph's row is on the left
 * @glyphs_upside_down: a user glyph's first row is at the bottom
 * @rom: for each code, a symbol that replaces the one that the chip assumes, or 0
 */
struct textchip {
	struct bytechip c;
	const struct textchip_kind *kind;
	u32 rows, columns, cell_width;
	bool icons_lsb_first, six_icons;
	bool icons_below[TEXT_ICON_ROWS];
	const u8 *cgram;
	bool glyphs_mirrored, glyphs_upside_down;
	u16 rom[256];
};

/* Reads "lab,rom", and then does bytechip_attach(). */
const char *textchip_attach(struct model *m, const struct bytechip_kind *kind);
void textchip_glass(struct model *m, struct model_text *out);
void textchip_picture(struct model *m, struct model_text *out);
void textchip_state(struct model *m, struct model_text *out);

/* For a ROM of which only ASCII is known, with user glyphs at codes 0 to 15. */
struct text_cell textchip_ascii_cell(const struct textchip *t, u8 code);

/* Decodes one character of at most three bytes from valid UTF-8, and advances @text. */
u16 text_next_symbol(const char **text);
/* Bit 4 is the leftmost dot. A symbol without a shape, such as the space, is blank. */
void text_font_glyph(u16 symbol, u8 dots[TEXT_CELL_ROWS]);

#endif
