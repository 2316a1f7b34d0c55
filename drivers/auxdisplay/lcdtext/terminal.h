/* SPDX-License-Identifier: GPL-2.0 */
/* A terminal emulator on a struct lcdtext_screen. Nothing here locks, sleeps or does I/O. */
#ifndef LCDTEXT_TERMINAL_H
#define LCDTEXT_TERMINAL_H

#include <linux/types.h>

#include "ecma48.h"
#include "screen.h"

/**
 * struct lcdtext_terminal - the emulator's state
 * @screen: what it draws on
 * @first_row: the row of @screen that is the terminal's row 0
 * @utf8: an incomplete character
 * @parser: an incomplete sequence
 * @x: the cursor's column; one past the last column when the row has just been filled
 * @y: the cursor's row
 * @saved_x: the column that DECSC saved
 * @saved_y: the row that DECSC saved
 * @top: the first row of the scrolling region
 * @bottom: its last row
 * @last_char: what REP repeats, or 0
 * @scroll_pending: a line feed on row @bottom has not scrolled yet
 * @wrap: a full row continues in the next
 * @insert: printing pushes the rest of the row to the right
 * @cursor: the cursor is visible
 * @blink: a visible cursor blinks
 */
struct lcdtext_terminal {
	struct lcdtext_screen *screen;
	int first_row;
	struct lcdcore_utf8 utf8;
	struct ecma48_parser parser;
	int x;
	int y;
	int saved_x;
	int saved_y;
	int top;
	int bottom;
	u32 last_char;
	bool scroll_pending;
	bool wrap;
	bool insert;
	bool cursor;
	bool blink;
};

void lcdtext_terminal_init(struct lcdtext_terminal *term, struct lcdtext_screen *screen);
void lcdtext_terminal_clear(struct lcdtext_terminal *term);
void lcdtext_terminal_home(struct lcdtext_terminal *term);
void lcdtext_terminal_write(struct lcdtext_terminal *term, u8 byte);
void lcdtext_terminal_render_cursor(const struct lcdtext_terminal *term,
				    struct lcdtext_picture *picture);

#endif
