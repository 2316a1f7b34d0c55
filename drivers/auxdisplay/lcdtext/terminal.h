/* SPDX-License-Identifier: GPL-2.0 */
/* A terminal emulator on a struct lcdtext_screen. Nothing here locks, sleeps or does I/O. */
#ifndef LCDTEXT_TERMINAL_H
#define LCDTEXT_TERMINAL_H

#include <linux/types.h>

#include "ecma48.h"
#include "screen.h"

/**
 * struct lcdtext_rendition - the modes that change what a character prints; all false at first
 * @g0_graphics: G0 is the VT100's line-drawing set, not ASCII
 * @g1_ascii: G1 is ASCII; as on the Linux console, it starts as the line-drawing set
 * @shifted_out: G1 is in use, not G0
 * @concealed: characters print as spaces
 */
struct lcdtext_rendition {
	bool g0_graphics;
	bool g1_ascii;
	bool shifted_out;
	bool concealed;
};

/**
 * struct lcdtext_stream - the state that each writer has for itself; all zero at first
 * @utf8: an incomplete character
 * @parser: an incomplete sequence
 * @rendition: how characters print
 * @saved_rendition: what DECSC saved
 */
struct lcdtext_stream {
	struct lcdcore_utf8 utf8;
	struct ecma48_parser parser;
	struct lcdtext_rendition rendition;
	struct lcdtext_rendition saved_rendition;
};

/* Would text print as it does at first? */
static inline bool lcdtext_stream_is_idle(const struct lcdtext_stream *stream)
{
	const struct lcdtext_rendition *rendition = &stream->rendition;

	return !stream->utf8.count && stream->parser.state == ECMA48_GROUND &&
	       !rendition->g0_graphics && !rendition->shifted_out && !rendition->concealed;
}

/**
 * struct lcdtext_terminal - the emulator's state
 * @screen: what it draws on
 * @first_row: the row of @screen that is the terminal's row 0
 * @stream: the state of the current writer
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
	struct lcdtext_stream stream;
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
void lcdtext_terminal_finish_scroll(struct lcdtext_terminal *term);
void lcdtext_terminal_write(struct lcdtext_terminal *term, u8 byte);
void lcdtext_terminal_render_cursor(const struct lcdtext_terminal *term,
				    struct lcdtext_picture *picture);

#endif
