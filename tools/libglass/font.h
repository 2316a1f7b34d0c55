/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIBGLASS_FONT_H
#define LIBGLASS_FONT_H

#include "glass.h"

#define GLYPH_WIDTH	5

/* Some characters, drawn side by side. An empty sheet ends an array. */
struct sheet {
	const wchar_t *characters;
	const char *rows[CELL_HEIGHT];
};

extern const struct sheet font_characters[];
extern const struct sheet font_short_letters[];
extern const struct sheet font_marks_above[];
extern const struct sheet font_marks_below[];

#endif
