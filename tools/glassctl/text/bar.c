// SPDX-License-Identifier: GPL-2.0
/* glassctl bar */

#include <stdlib.h>
#include <string.h>

#include "screen.h"

/* Takes what df, bc and other locales print: " 42%", ".5" and "42,5". */
static double parse_percent(const char *word)
{
	char *copy = to_utf8(word, strlen(word)), *comma = strchr(copy, ','), *end;
	double percent;

	if (comma)
		*comma = '.';
	percent = strtod(copy, &end);
	if (end == copy || end[strspn(end, " \t\r\n%")] || strpbrk(copy, "xX") ||
	    !(percent >= 0 && percent <= 100))
		die_usage("a bar takes a percentage from 0 to 100, not \"%s\"", word);
	return percent;
}

static void show_cells(const struct screen *screen, double fraction)
{
	wchar_t *cells = zalloc((screen->width + 1) * sizeof(*cells));
	wchar_t **rows = zalloc(screen->rows * sizeof(*rows));

	characters_bar(screen->characters, cells, screen->width, fraction);
	for (int y = 0; y < screen->rows; y++)
		rows[y] = cells;
	characters_write(screen->display, screen->first_row, rows, screen->rows, screen->whole);
}

/* In a row, the last line of dots stays clear, as it does under letters. */
static void show_dots(const struct screen *screen, double fraction)
{
	const struct display *display = screen->display;
	int height = screen->whole ? text_height(display) : screen->font->size;
	struct bitmap area = bitmap_new(screen->width, height);

	bitmap_fill(&area, 0, 0, bar_length(fraction, area.width), height - !screen->whole, true);
	framebuffer_write_rows(display, screen_top(screen), &area, true);
}

int cmd_bar(const struct request *request)
{
	double fraction = parse_percent(request->operands.name[0]) / 100;
	const struct display *display = request->display;
	struct screen screen;

	screen_open(&screen, request);
	if (display->chip->kind == CHARACTER)
		show_cells(&screen, fraction);
	else if (display->chip->kind == GRAPHIC)
		show_dots(&screen, fraction);
	else
		field_bar(&display->fields[screen.first_row], fraction);
	return EXIT_SUCCESS;
}
