// SPDX-License-Identifier: GPL-2.0
/* Measures rows of text and puts them on any kind of glass */

#include <stdlib.h>
#include <string.h>

#include "files.h"
#include "screen.h"

/* Between the end of a marquee's text and its start, in characters */
#define MARQUEE_GAP	3

static enum kind kind_of(const struct screen *screen)
{
	return screen->display->chip->kind;
}

static void only_for(const struct request *request, enum option_id id, enum kind kind)
{
	if (request->option[id] && request->display->chip->kind != kind)
		die_usage("--%s is for %s glass, not for the %s", option_name(id), kind_name(kind),
			  request->display->chip->title);
}

static enum align parse_align(const char *word)
{
	if (!word)
		return ALIGN_DEFAULT;
	if (!strcmp(word, "left"))
		return ALIGN_LEFT;
	if (!strcmp(word, "center") || !strcmp(word, "centre"))
		return ALIGN_CENTER;
	if (!strcmp(word, "right"))
		return ALIGN_RIGHT;
	die_usage("--align takes left, center or right, not \"%s\"", word);
}

static int find_field(const struct display *display, const char *name)
{
	struct names known = {};

	for (int i = 0; i < display->num_fields; i++) {
		const struct field *field = &display->fields[i];

		if (!strcmp(name, field->name) || !strcmp(name, base_name(field->dir)))
			return i;
		names_add(&known, field->name);
	}
	die("%s has no field \"%s\", only: %s", display->name, name, names_join(&known, ", "));
}

void screen_use_font(struct screen *screen, struct font *font)
{
	screen->font = font;
	screen->rows = text_height(screen->display) / font->size;
}

static void open_dots(struct screen *screen, const struct request *request, int scale, int size)
{
	const char *name = request->option[OPT_FONT];
	bool sized = size || request->option[OPT_SCALE];
	int height = text_height(screen->display);

	if (!size)
		size = name && !sized ? LARGE_SIZE : scale * CELL_HEIGHT;
	if (request->option[OPT_SCALE] &&
	    (size > height || (CELL_WIDTH - 1) * scale > screen->width))
		die("at scale %d, no character fits on %dx%d dots", scale, screen->width, height);
	if (size > height)
		die("at size %d, no character fits on %dx%d dots", size, screen->width, height);

	screen->normal = font_new(name, size);
	screen->large = font_new(NULL, LARGE_SIZE);
	screen->may_enlarge = !sized && !name && screen->whole && height >= LARGE_SIZE;
	screen_use_font(screen, &screen->normal);
}

void screen_open(struct screen *screen, const struct request *request)
{
	const struct display *display = request->display;
	const char *field = request->option[OPT_FIELD];
	int scale = option_int(request, OPT_SCALE, 1, SCALE_MAX, 1);
	int size = option_int(request, OPT_SIZE, SIZE_MIN, SIZE_MAX_DOTS, 0);

	*screen = (struct screen){
		.display = display,
		.width = display->width,
		.whole = !field && !request->option[OPT_ROW],
		.align = parse_align(request->option[OPT_ALIGN]),
	};
	only_for(request, OPT_FIELD, SEGMENT);
	only_for(request, OPT_SCALE, GRAPHIC);
	only_for(request, OPT_SIZE, GRAPHIC);
	only_for(request, OPT_FONT, GRAPHIC);
	options_exclude(request, OPT_SCALE, OPT_SIZE);
	options_exclude(request, OPT_FIELD, OPT_ROW);

	screen->rows = kind_of(screen) == SEGMENT ? display->num_fields : display->height;
	if (kind_of(screen) == GRAPHIC)
		open_dots(screen, request, scale, size);
	else if (kind_of(screen) == CHARACTER)
		screen->characters = characters_repertoire(display);
	else if (!display->num_fields)
		die("the overlay describes no digits on %s; \"glassctl map\" can find them",
		    display->name);

	screen->first_row = option_int(request, OPT_ROW, 1, screen->rows, 1) - 1;
	if (field)
		screen->first_row = find_field(display, field);
	if (!screen->whole)
		screen->rows = 1;

	for (int i = 0; display->num_fields && i < screen->rows; i++)
		field_find_shapeless(&display->fields[screen->first_row + i], screen->shapeless);
}

/* The first row of dots */
int screen_top(const struct screen *screen)
{
	return (screen->display->icon_row == 0) + screen->first_row * screen->font->size;
}

static int advance(const struct screen *screen, wchar_t c)
{
	return screen->font ? font_draw(screen->font, NULL, 0, c) : 1;
}

static int gap(const struct screen *screen, wchar_t c)
{
	return screen->font ? font_gap(screen->font, c) : 0;
}

/* How many characters of @text fit in a row */
int screen_fit(const struct screen *screen, const wchar_t *text)
{
	int count, x = 0;

	for (count = 0; text[count]; count++) {
		x += advance(screen, text[count]);
		if (x - gap(screen, text[count]) > screen->width)
			break;
	}
	return count;
}

/* Without trailing blanks */
static int width_of(const struct screen *screen, const wchar_t *row)
{
	int width = 0;

	for (int x = 0; *row; row++) {
		x += advance(screen, *row);
		if (*row != ' ')
			width = x - gap(screen, *row);
	}
	return width;
}

/* The steps after which a marquee of @row repeats, or 0 if it fits and so stands still */
int screen_period(const struct screen *screen, const wchar_t *row)
{
	int width = width_of(screen, row);

	if (width <= screen->width)
		return 0;
	if (screen->font)
		return width + MARQUEE_GAP * CELL_WIDTH * screen->font->size / CELL_HEIGHT;
	return width + MARQUEE_GAP;
}

static int indent(const struct screen *screen, int spare)
{
	if (spare <= 0 || screen->align <= ALIGN_LEFT)
		return 0;
	return screen->align == ALIGN_CENTER ? spare / 2 : spare;
}

/* Draws @row from @x on, into @cells or else into @dots. Either is one row of the screen. */
static void draw_row(const struct screen *screen, const wchar_t *row, int x, wchar_t *cells,
		     const struct bitmap *dots)
{
	for (; *row && x < screen->width; row++) {
		/* A glyph may reach beyond its advance, but not by a whole size. */
		if (dots)
			x += font_draw(screen->font, x > -3 * dots->height ? dots : NULL, x, *row);
		else if (x++ >= 0)
			cells[x - 1] = *row;
	}
}

static void place_row(const struct screen *screen, const wchar_t *row, long step, wchar_t *cells,
		      const struct bitmap *dots)
{
	int period = screen_period(screen, row);
	int x = period ? -(step % period) : indent(screen, screen->width - width_of(screen, row));

	if (cells)
		wmemset(cells, ' ', period ? screen->width : x);
	draw_row(screen, row, x, cells, dots);
	if (period)
		draw_row(screen, row, x + period, cells, dots);
}

void page_free(struct page *page)
{
	for (int i = 0; i < page->count; i++)
		free(page->row[i]);
	free(page->row);
	*page = (struct page){};
}

static const wchar_t *row_of(const struct page *page, int y)
{
	return y < page->count ? page->row[y] : L"";
}

static void show_characters(struct screen *screen, const struct page *page, long step,
			    bool all_rows)
{
	bool reset = screen->whole && !screen->started;
	struct page cells = { .count = reset ? page->count : screen->rows };

	cells.row = zalloc(cells.count * sizeof(*cells.row));
	for (int y = 0; y < cells.count; y++) {
		if (!all_rows && !screen_period(screen, row_of(page, y)))
			continue;
		cells.row[y] = zalloc((screen->width + 1) * sizeof(**cells.row));
		place_row(screen, row_of(page, y), step, cells.row[y], NULL);
	}
	characters_write(screen->display, screen->first_row, cells.row, cells.count, reset);
	page_free(&cells);
}

static void show_dots(struct screen *screen, const struct page *page, long step, bool all_rows)
{
	int size = screen->font->size, top = screen_top(screen);
	struct bitmap area = bitmap_new(screen->width,
					screen->whole ? text_height(screen->display) : size);

	for (int y = 0; y < page->count; y++) {
		struct bitmap row = { area.width, size, dot(&area, 0, y * size) };

		if (!all_rows && !screen_period(screen, page->row[y]))
			continue;
		place_row(screen, page->row[y], step, NULL, &row);
		if (!all_rows)
			framebuffer_write_rows(screen->display, top + y * size, &row, false);
	}
	if (all_rows)
		framebuffer_write_rows(screen->display, top, &area, !screen->started);
	free(area.lit);
}

/* The driver aligns to the left or right, as only it knows which points take a digit. */
static void show_field(const struct screen *screen, const struct field *field, const wchar_t *row)
{
	int length = wcslen(row), blanks = 0;
	wchar_t *text;

	if (screen->align == ALIGN_CENTER)
		blanks = indent(screen, field->digits - field_length(field, row));
	if (screen->align && !screen->started)
		attr_write(field->dir, "align", screen->align == ALIGN_RIGHT ? "right" : "left");

	text = zalloc((blanks + length + 1) * sizeof(*text));
	wcscpy(wmemset(text, ' ', blanks) + blanks, row);
	if (!field_takes(text))
		notice("only part of the text fits in field %s", field->name);
	field_write(field, text);
	if (attr_is(field->dir, "state", "overflow"))
		notice("field %s shows dashes, as it cannot show that number", field->name);
	free(text);
}

/* Shows @step of a marquee. Rows that stand still are written only with @all_rows. */
void screen_scroll(struct screen *screen, const struct page *page, long step, bool all_rows)
{
	const struct field *fields = screen->display->fields;

	if (kind_of(screen) == CHARACTER)
		show_characters(screen, page, step, all_rows);
	else if (kind_of(screen) == GRAPHIC)
		show_dots(screen, page, step, all_rows);
	else
		for (int i = 0; all_rows && i < screen->rows; i++)
			show_field(screen, &fields[screen->first_row + i], row_of(page, i));
	screen->started = true;
}

void screen_show(struct screen *screen, const struct page *page)
{
	screen_scroll(screen, page, 0, true);
}
