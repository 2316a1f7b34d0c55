// SPDX-License-Identifier: GPL-2.0
/* Chooses between the built-in font and the system's, for each character */

#include <stdlib.h>

#include "modules/modules.h"
#include "screen.h"

#define FIRST_COMBINING		0x300

static struct system_font *system_font(struct font *font)
{
	if (!font->system && fonts_module())
		font->system = fonts_module()->open(font->name, font->size);
	return font->system;
}

struct font font_new(const char *name, int size)
{
	int scale = name || size % CELL_HEIGHT ? 0 : size / CELL_HEIGHT;

	return (struct font){ .name = name, .size = size, .scale = scale };
}

/* Before any text is drawn */
void font_check(struct font *font)
{
	if (font->scale)
		return;
	if (!system_font(font))
		exit(EXIT_FAILURE);
	if (!font->name && !font_has_fallback(font, 'A'))
		die("--size %d needs a font, and none is installed", font->size);
}

/* Turns @c into a letter of the built-in font and an accent, if it can. */
static bool is_built_in(const struct font *font, wchar_t *c, wchar_t *mark)
{
	bool alphabetic = *c < 0x500 || (*c >= 0x1e00 && *c < 0x2000);
	wchar_t base;

	*mark = 0;
	if (!font->scale)
		return false;
	if (font_has(*c))
		return true;
	if (!alphabetic || !unicode_module())
		return false;

	base = unicode_module()->decompose(*c, mark);
	if (!font_has(base))
		return false;
	*c = base;
	return true;
}

bool font_covers(struct font *font, wchar_t c)
{
	wchar_t mark;

	if (font->scale)
		return is_built_in(font, &c, &mark);
	if (c >= FIRST_COMBINING && unicode_module() && !unicode_module()->stands_alone(c))
		return false;
	return fonts_module()->has(font->system, c, !font->name || c <= '~');
}

bool font_has_fallback(struct font *font, wchar_t c)
{
	/* In rows of 8 dots, other fonts are harder to read than a transliteration. */
	if (font->scale == 1)
		return false;
	return system_font(font) && fonts_module()->has(font->system, c, true);
}

/* Draws at the top of @bitmap, which may be NULL, and returns the advance. */
int font_draw(struct font *font, const struct bitmap *bitmap, int x, wchar_t c)
{
	wchar_t mark;

	if (!is_built_in(font, &c, &mark) && font->system)
		return fonts_module()->draw(font->system, bitmap, x, c);
	if (bitmap)
		draw_character(bitmap, x, 0, font->scale, c, mark);
	return CELL_WIDTH * font->scale;
}

/* The part of the advance that the last character of a row can do without */
int font_gap(struct font *font, wchar_t c)
{
	wchar_t mark;

	return is_built_in(font, &c, &mark) ? font->scale : 0;
}
