/* SPDX-License-Identifier: GPL-2.0 */
/* The screen that LCDd draws, as cells. Columns and rows count from 0, and may lie outside. */
#ifndef LCDPROC_SCREEN_H
#define LCDPROC_SCREEN_H

#include "glass.h"

/* More than any glass has. A segment field scrolls what does not fit. */
#define MAX_COLUMNS	128
/* The big number that is a colon */
#define BIG_COLON	10

/**
 * struct screen - what is to be shown
 * @display: where; NULL, and no rows, until the display has been found
 * @width: in cells
 * @height: in cells
 * @cell_width: the steps of a horizontal bar in one cell
 * @segments: it is segment glass
 * @cells: the characters; not used on graphic glass
 * @marks: on segment glass, the point or colon after each cell, or 0
 * @dots: on graphic glass, all but the icon row
 * @repertoire: on character glass, what it shows beyond ASCII
 */
struct screen {
	const struct display *display;
	int width, height, cell_width;
	bool segments;
	wchar_t (*cells)[MAX_COLUMNS];
	char (*marks)[MAX_COLUMNS];
	struct bitmap dots;
	wchar_t *repertoire;
};

/* screen.c */
void screen_init(struct screen *screen, const struct display *display);
void screen_free(struct screen *screen);
void screen_clear(struct screen *screen);
void screen_put(struct screen *screen, int x, int y, wchar_t c);
void screen_text(struct screen *screen, int x, int y, const char *codes);
bool screen_show(const struct screen *screen);

/* shapes.c */
bool shapes_define(const struct screen *screen);
bool draw_icon(struct screen *screen, int x, int y, int icon);
void draw_hbar(struct screen *screen, int x, int y, int cells, int level);
void draw_vbar(struct screen *screen, int x, int y, int cells, int level);
void draw_big_number(struct screen *screen, int x, int digit);

#endif
