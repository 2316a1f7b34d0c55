// SPDX-License-Identifier: GPL-2.0
/* Icons, bars and big numbers, as finely as each kind of glass can draw them */

#include <string.h>

#include "lcdd.h"
#include "screen.h"

#define BIG_WIDTH	3

/* The first three are the horizontal strokes of big numbers. */
enum { TOP = 1, BOTTOM, BOTH, OPEN_HEART, EMPTY_BOX, TICKED_BOX, GREY_BOX, ELLIPSIS };

static const uint8_t glyphs[][CELL_HEIGHT] = {
	[TOP]		= { 0x1f, 0x1f },
	[BOTTOM]	= { 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x1f, 0x1f },
	[BOTH]		= { 0x1f, 0x1f, 0x00, 0x00, 0x00, 0x00, 0x1f, 0x1f },
	[OPEN_HEART]	= { 0x00, 0x0a, 0x15, 0x11, 0x0a, 0x04 },
	[EMPTY_BOX]	= { 0x00, 0x1f, 0x11, 0x11, 0x11, 0x1f },
	[TICKED_BOX]	= { 0x00, 0x1f, 0x11, 0x15, 0x11, 0x1f },
	[GREY_BOX]	= { 0x00, 0x15, 0x00, 0x11, 0x00, 0x15 },
	[ELLIPSIS]	= { 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x15 },
};

/* Each is a character or one of the glyphs, and the ASCII for glass that lacks it. */
static const struct {
	int icon;
	wchar_t shape;
	char stand_in;
} icons[] = {
	{ LCDD_ICON_BLOCK_FILLED,	L'█',		' ' },
	{ LCDD_ICON_HEART_OPEN,		OPEN_HEART,	'+' },
	{ LCDD_ICON_HEART_FILLED,	L'♥',		'*' },
	{ LCDD_ICON_ARROW_UP,		L'↑',		'^' },
	{ LCDD_ICON_ARROW_DOWN,		L'↓',		'v' },
	{ LCDD_ICON_ARROW_LEFT,		L'←',		'<' },
	{ LCDD_ICON_ARROW_RIGHT,	L'→',		'>' },
	{ LCDD_ICON_CHECKBOX_OFF,	EMPTY_BOX,	'N' },
	{ LCDD_ICON_CHECKBOX_ON,	TICKED_BOX,	'Y' },
	{ LCDD_ICON_CHECKBOX_GRAY,	GREY_BOX,	'-' },
	{ LCDD_ICON_SELECTOR_AT_LEFT,	L'▶',		'>' },
	{ LCDD_ICON_SELECTOR_AT_RIGHT,	L'◀',		'<' },
	{ LCDD_ICON_ELLIPSIS,		ELLIPSIS,	'_' },
	{ LCDD_ICON_STOP,		L'■',		'#' },
	{ LCDD_ICON_PLAY,		L'▶',		'>' },
	{ LCDD_ICON_PLAYR,		L'◀',		'<' },
};

static bool has_glyphs(const struct screen *screen)
{
	return screen->dots.lit || (screen->display && characters_glyphs(screen->display));
}

/* The driver lends the slots of those that are out of view to bars and symbols. */
bool shapes_define(const struct screen *screen)
{
	for (int i = 0; i < characters_glyphs(screen->display); i++)
		if (!characters_define_glyph(screen->display, i, glyphs[TOP + i]))
			return false;
	return true;
}

static void put_glyph(struct screen *screen, int x, int y, int glyph)
{
	screen_put(screen, x, y, screen->dots.lit ? ' ' : GLYPH(glyph - TOP));
	for (int row = 0; row < CELL_HEIGHT; row++)
		for (int column = 0; column < CELL_WIDTH - 1; column++)
			if (glyphs[glyph][row] & 0x10 >> column)
				bitmap_fill(&screen->dots, x * CELL_WIDTH + column,
					    y * CELL_HEIGHT + row, 1, 1, true);
}

static bool can_show(const struct screen *screen, wchar_t c)
{
	/* The drivers have a block of some kind for every block. */
	if (screen->repertoire)
		return wcschr(screen->repertoire, c == L'█' ? L'■' : c);
	return screen->dots.lit && font_has(c);
}

/* Returns false if LCDd is to draw it, in ASCII. */
bool draw_icon(struct screen *screen, int x, int y, int icon)
{
	for (int i = 0; i < ARRAY_SIZE(icons); i++) {
		wchar_t shape = icons[i].shape;

		if (icons[i].icon != icon)
			continue;

		if (shape < ARRAY_SIZE(glyphs) && has_glyphs(screen))
			put_glyph(screen, x, y, shape);
		else if (shape >= ARRAY_SIZE(glyphs) && can_show(screen, shape))
			screen_put(screen, x, y, shape);
		else
			screen_put(screen, x, y, icons[i].stand_in);
		return true;
	}
	return false;
}

/* LCDd rounded down when it made a level of the client's dots. Rounding up gives them back. */
static int level_to_dots(int level, int steps)
{
	return (min(max(level, 0), FULL_LEVEL) * steps + FULL_LEVEL - 1) / FULL_LEVEL;
}

/* Cells beyond the bar's end keep what they have. */
void draw_hbar(struct screen *screen, int x, int y, int cells, int level)
{
	int steps = min(max(cells, 1), MAX_COLUMNS) * screen->cell_width;
	int dots = level_to_dots(level, steps), count = steps / screen->cell_width;
	wchar_t bar[MAX_COLUMNS];

	if (screen->dots.lit) {
		bitmap_fill(&screen->dots, x * CELL_WIDTH, y * CELL_HEIGHT + 1, dots,
			    CELL_HEIGHT - 2, true);
		return;
	}

	characters_bar(screen->repertoire ?: L"", bar, count, (double)dots / steps);
	for (int i = 0; i < count && bar[i] != ' '; i++)
		screen_put(screen, x + i, y, screen->repertoire ? bar[i] : '-');
}

/* It grows upwards from row @y. */
void draw_vbar(struct screen *screen, int x, int y, int cells, int level)
{
	int dots = level_to_dots(level, min(cells, screen->height) * CELL_HEIGHT);

	if (screen->dots.lit) {
		bitmap_fill(&screen->dots, x * CELL_WIDTH, (y + 1) * CELL_HEIGHT - dots,
			    CELL_WIDTH - 1, dots, true);
		return;
	}

	for (; dots > 0; dots -= CELL_HEIGHT, y--) {
		if (has_glyphs(screen))
			screen_put(screen, x, y, L'▁' + min(dots, CELL_HEIGHT) - 1);
		else if (dots <= CELL_HEIGHT / 2)
			screen_put(screen, x, y, '_');
		else
			screen_put(screen, x, y, can_show(screen, L'█') ? L'█' : '|');
	}
}

/* Seven strokes, a to g. The upper half of the rows has the top and the middle one. */
static void draw_big_cells(struct screen *screen, int x, int digit)
{
	static const char *const strokes[] = {
		"abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg",
		"abcdfg",
	};
	const char *lit = strokes[digit];
	int half = screen->height / 2;

	for (int y = 0; y < screen->height; y++) {
		const char *sides = y < half ? "f b" : "e c";
		int bars = 0;

		if (y == 0 && strchr(lit, 'a'))
			bars |= TOP;
		if ((y == half - 1 && strchr(lit, 'g')) ||
		    (y == screen->height - 1 && strchr(lit, 'd')))
			bars |= BOTTOM;

		for (int i = 0; i < BIG_WIDTH; i++) {
			if (strchr(lit, sides[i]))
				screen_put(screen, x + i, y, L'█');
			else if (bars)
				put_glyph(screen, x + i, y, bars);
		}
	}
}

/* A digit is three cells wide and a colon one. Glass without glyphs gets small ones. */
void draw_big_number(struct screen *screen, int x, int digit)
{
	int scale = min(screen->height, BIG_WIDTH), middle = (screen->height - 1) / 2;

	if (digit < 0 || digit > BIG_COLON)
		return;

	if (digit == BIG_COLON)
		screen_put(screen, x, middle, ':');
	else if (screen->dots.lit)
		draw_character(&screen->dots, x * CELL_WIDTH,
			       (screen->dots.height - scale * (CELL_HEIGHT - 1)) / 2, scale,
			       '0' + digit, 0);
	else if (has_glyphs(screen) && screen->height > 1)
		draw_big_cells(screen, x, digit);
	else
		screen_put(screen, x + 1, middle, '0' + digit);
}
