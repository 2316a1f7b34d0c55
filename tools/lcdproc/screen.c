// SPDX-License-Identifier: GPL-2.0
/* Cells and text, on each kind of glass */

#include <stdlib.h>
#include <string.h>

#include "screen.h"
#include "widgets.h"

void screen_init(struct screen *screen, const struct display *display)
{
	*screen = (struct screen){ .display = display, .cell_width = CELL_WIDTH - 1 };

	switch (display->chip->kind) {
	case CHARACTER:
		screen->width = display->width;
		screen->height = display->height;
		screen->repertoire = characters_repertoire(display);
		break;
	case GRAPHIC:
		screen->dots = bitmap_new(display->width, text_height(display));
		screen->width = screen->dots.width / CELL_WIDTH;
		screen->height = screen->dots.height / CELL_HEIGHT;
		screen->cell_width = CELL_WIDTH;
		break;
	case SEGMENT:
		for (int i = 0; i < display->num_fields; i++)
			screen->width = max(screen->width, display->fields[i].digits);
		screen->height = display->num_fields;
		screen->segments = true;
		break;
	}

	screen->cells = zalloc(screen->height * sizeof(*screen->cells));
	screen->marks = zalloc(screen->height * sizeof(*screen->marks));
	screen_clear(screen);
}

void screen_free(struct screen *screen)
{
	free(screen->cells);
	free(screen->marks);
	free(screen->dots.lit);
	free(screen->repertoire);
}

void screen_clear(struct screen *screen)
{
	for (int y = 0; y < screen->height; y++) {
		wmemset(screen->cells[y], ' ', MAX_COLUMNS);
		memset(screen->marks[y], 0, MAX_COLUMNS);
	}
	bitmap_fill(&screen->dots, 0, 0, screen->dots.width, screen->dots.height, false);
}

static bool has_cell(const struct screen *screen, int x, int y)
{
	int width = screen->segments ? MAX_COLUMNS : screen->width;

	return x >= 0 && x < width && y >= 0 && y < screen->height;
}

void screen_put(struct screen *screen, int x, int y, wchar_t c)
{
	if (!has_cell(screen, x, y))
		return;

	if (screen->dots.lit) {
		bitmap_fill(&screen->dots, x * CELL_WIDTH, y * CELL_HEIGHT, CELL_WIDTH, CELL_HEIGHT,
			    false);
		draw_character(&screen->dots, x * CELL_WIDTH, y * CELL_HEIGHT, 1, c, 0);
	} else {
		screen->cells[y][x] = c;
		screen->marks[y][x] = 0;
	}
}

void screen_text(struct screen *screen, int x, int y, const char *codes)
{
	for (; *codes && x < MAX_COLUMNS; codes++) {
		wchar_t c = widgets_character(*codes);
		bool is_control = c < ' ' || (c >= 0x7f && c < 0xa0);

		if (screen->segments && wcschr(L".,:", c) && has_cell(screen, x - 1, y) &&
		    !screen->marks[y][x - 1])
			screen->marks[y][x - 1] = c;
		else
			screen_put(screen, x++, y, is_control ? ' ' : c);
	}
}

static bool show_field(const struct screen *screen, int y)
{
	wchar_t text[2 * MAX_COLUMNS + 1];
	int length = 0;

	for (int x = 0; x < MAX_COLUMNS; x++) {
		text[length++] = screen->cells[y][x];
		if (screen->marks[y][x])
			text[length++] = screen->marks[y][x];
	}
	while (length && text[length - 1] == ' ')
		length--;
	text[length] = 0;
	return field_write(&screen->display->fields[y], text);
}

/* The drivers send the chip only what has changed. */
bool screen_show(const struct screen *screen)
{
	const struct display *display = screen->display;
	wchar_t *rows[screen->height + 1];

	if (display->chip->kind == GRAPHIC)
		return framebuffer_write_rows(display, display->icon_row == 0, &screen->dots,
					      false);

	for (int y = 0; y < screen->height; y++) {
		rows[y] = screen->cells[y];
		if (screen->segments && !show_field(screen, y))
			return false;
	}
	return screen->segments || characters_write(display, 0, rows, screen->height, false);
}
