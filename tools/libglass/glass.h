/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIBGLASS_GLASS_H
#define LIBGLASS_GLASS_H

#include <stdint.h>
#include <wchar.h>

#include "display.h"

/* Putting things on the three kinds of glass */

/* charlcd.c */
bool charlcd_send(const struct display *display, const char *bytes);
char *charlcd_screen(const struct display *display, wchar_t *const *rows, int count);

/* framebuffer.c */
struct bitmap {
	int width, height;
	bool *lit;		/* row after row */
};

static inline bool *dot(const struct bitmap *bitmap, int x, int y)
{
	return &bitmap->lit[y * bitmap->width + x];
}

struct bitmap bitmap_new(int width, int height);
struct bitmap bitmap_without_icons(const struct display *display, const struct bitmap *whole);
void bitmap_fill(const struct bitmap *bitmap, int x, int y, int width, int height, bool lit);
struct bitmap framebuffer_read(const struct display *display);
bool framebuffer_write(const struct display *display, const struct bitmap *whole);
bool framebuffer_write_rows(const struct display *display, int top, const struct bitmap *rows,
			    bool unblank);

/* font.c */
#define CELL_WIDTH	6
#define CELL_HEIGHT	8

void draw_text(const struct bitmap *bitmap, int x, int y, int scale, const wchar_t *text);

/* segments.c */
struct names segments_available(const struct display *display);
bool segments_light(const struct display *display, const struct names *segments);
bool field_write(const struct field *field, const wchar_t *text);

#endif
