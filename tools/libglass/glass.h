/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIBGLASS_GLASS_H
#define LIBGLASS_GLASS_H

#include <stdint.h>
#include <wchar.h>

#include "display.h"

/* Drawing on the three kinds of glass. A function that returns bool returns false for an error. */

/* A character of the built-in font, and the height of one on character glass */
#define CELL_WIDTH	6
#define CELL_HEIGHT	8

/* How many of a bar's @steps to light. Only 0 is empty, and only 1 is full. */
static inline int bar_length(double fraction, int steps)
{
	if (fraction <= 0 || fraction >= 1)
		return fraction > 0 ? steps : 0;
	return max(min(fraction * steps + 0.5, steps - 1), 1);
}

/* characters.c */
#define GLYPH(number)	(0xf000 + (number))

bool characters_write(const struct display *display, int first, wchar_t *const *rows, int count,
		      bool reset);
wchar_t *characters_repertoire(const struct display *display);
int characters_glyphs(const struct display *display);
bool characters_define_glyph(const struct display *display, int number,
			     const uint8_t rows[CELL_HEIGHT]);
void characters_bar(const wchar_t *repertoire, wchar_t *cells, int count, double fraction);
bool characters_backlight(const struct display *display, bool on);

/* framebuffer.c */
struct bitmap {
	int width, height;
	bool *lit;		/* row after row */
};

static inline bool *dot(const struct bitmap *bitmap, int x, int y)
{
	return &bitmap->lit[y * bitmap->width + x];
}

/* The rows of dots that are not the icon row */
static inline int text_height(const struct display *display)
{
	return display->height - (display->icon_row >= 0);
}

struct bitmap bitmap_new(int width, int height);
struct bitmap bitmap_without_icons(const struct display *display, const struct bitmap *whole);
void bitmap_fill(const struct bitmap *bitmap, int x, int y, int width, int height, bool lit);
struct bitmap framebuffer_read(const struct display *display);
bool framebuffer_write(const struct display *display, const struct bitmap *whole);
bool framebuffer_write_rows(const struct display *display, int top, const struct bitmap *rows,
			    bool unblank);

/* font.c */
bool font_has(wchar_t c);
void draw_character(const struct bitmap *bitmap, int x, int y, int scale, wchar_t c, wchar_t mark);
void draw_text(const struct bitmap *bitmap, int x, int y, int scale, const wchar_t *text);

/* segments.c */
#define MAP_CHARACTERS	128

struct names segments_available(const struct display *display);
bool segments_light(const struct display *display, const struct names *segments);
int field_fit(const struct field *field, const wchar_t *text);
int field_length(const struct field *field, const wchar_t *text);
bool field_takes(const wchar_t *text);
void field_find_shapeless(const struct field *field, bool shapeless[MAP_CHARACTERS]);
bool field_write(const struct field *field, const wchar_t *text);
bool field_bar(const struct field *field, double fraction);

/* power.c */
#define BACKLIGHT_ON	(-1)

bool display_power(const struct display *display, bool on);
const char *backlight_find(const struct display *display);
int backlight_get(const char *backlight);
bool backlight_set(const struct display *display, const char *backlight, int percent);

#endif
