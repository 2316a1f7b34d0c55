/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A character display in memory, which behaves as an HD44780 does under
 * charlcd. Nothing here locks, sleeps or does I/O.
 */
#ifndef LCDTEXT_PRIVATE_SCREEN_H
#define LCDTEXT_PRIVATE_SCREEN_H

#include <linux/lcdcore-unicode.h>
#include <linux/lcdtext-screen.h>
#include <linux/types.h>

/* The most cells for one character, such as a katakana and its voicing mark */
#define LCDTEXT_MAX_CELLS	2

enum lcdtext_charset {
	LCDTEXT_CHARSET_UTF8,
	LCDTEXT_CHARSET_HD44780,
	LCDTEXT_CHARSET_RAW,
	LCDTEXT_CHARSETS
};

/**
 * struct lcdtext_screen - a display as it is being written to
 * @layout: its shape
 * @font: its character set
 * @width: the length of a row that does not wrap, hidden columns included
 * @unshifted: the picture before @shift, @one_line and @pending are applied
 * @shift: how many cells the display has been shifted to the left
 * @one_line: only the first row is visible
 * @backlight: the backlight should be on
 * @charset: how bytes from charlcd are decoded
 * @pending: bytes from charlcd that are not a whole character yet
 * @x: the column of charlcd's next character; may be off the screen
 * @y: its row; may be off the screen
 */
struct lcdtext_screen {
	struct lcdtext_layout layout;
	lcdtext_font_fn *font;
	unsigned int width;
	struct lcdtext_picture unshifted;
	unsigned int shift;
	bool one_line;
	bool backlight;
	enum lcdtext_charset charset;
	struct lcdcore_utf8 pending;
	unsigned int x;
	unsigned int y;
};

/* screen.c */
void lcdtext_screen_init(struct lcdtext_screen *screen, const struct lcdtext_layout *layout,
			 lcdtext_font_fn *font);
void lcdtext_screen_clear(struct lcdtext_screen *screen);
void lcdtext_screen_print(struct lcdtext_screen *screen, u8 byte);
void lcdtext_screen_flush_pending(struct lcdtext_screen *screen);
unsigned int lcdtext_screen_column(const struct lcdtext_screen *screen);
unsigned int lcdtext_screen_width(const struct lcdtext_screen *screen);
void lcdtext_screen_shift(struct lcdtext_screen *screen, bool left);
bool lcdtext_screen_define(struct lcdtext_screen *screen, const char *definition);
void lcdtext_screen_render(const struct lcdtext_screen *screen, struct lcdtext_picture *picture);
void lcdtext_screen_render_cursor(const struct lcdtext_screen *screen, unsigned int x,
				  unsigned int y, struct lcdtext_picture *picture);

/* unicode.c */
u32 lcdtext_from_hd44780(u8 code);
unsigned int lcdtext_encode(lcdtext_font_fn *font, u32 ucs, u16 cells[LCDTEXT_MAX_CELLS]);

#endif
