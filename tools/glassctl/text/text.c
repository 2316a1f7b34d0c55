// SPDX-License-Identifier: GPL-2.0
/* glassctl text */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "glass.h"
#include "unicode.h"

#define TEXT_MAX	(TEXT_MAX_KIB * 1024)
#define SCALE_MAX	4

struct page {
	wchar_t **row;
	int count;
	bool cut;		/* some of the text found no room */
};

static wchar_t *read_text(const struct names *words)
{
	wchar_t *text;
	bool legacy;
	size_t size;
	char *bytes;

	if (words->count) {
		bytes = names_join(words, " ");
		size = strlen(bytes);
	} else {
		if (isatty(STDIN_FILENO))
			notice("type the text, then Ctrl-D");
		bytes = zalloc(TEXT_MAX + 1);
		size = fread(bytes, 1, TEXT_MAX + 1, stdin);
		if (ferror(stdin))
			die_errno("read", "standard input");
	}

	if (size > TEXT_MAX)
		die("the text is longer than the limit of %d KiB", TEXT_MAX_KIB);

	text = decode(bytes, size, &legacy);
	if (legacy)
		notice("the text is not UTF-8, so it is read as Windows-1252");
	return clean(text);
}

/* The MSM9000B's ROM has a kana's voicing mark as a character, which takes a cell. */
static wchar_t *split_voicing(const wchar_t *text)
{
	wchar_t *split = zalloc((2 * wcslen(text) + 1) * sizeof(*split)), *end = split;
	wchar_t base, mark;

	for (; *text; text++) {
		if (decompose(*text, &base, &mark) && mark >= VOICED_MARK) {
			*end++ = base;
			*end++ = mark == VOICED_MARK ? L'ﾞ' : L'ﾟ';
		} else {
			*end++ = *text;
		}
	}
	return split;
}

/* Splits @text, in place, into lines without trailing blanks. */
static struct page split_lines(wchar_t *text)
{
	struct page lines = { .row = zalloc((wcslen(text) + 1) * sizeof(*lines.row)) };

	while (*text) {
		size_t length = wcscspn(text, L"\n");
		wchar_t *next = text + length + !!text[length];

		while (length && text[length - 1] == ' ')
			length--;
		text[length] = 0;
		lines.row[lines.count++] = text;
		text = next;
	}
	return lines;
}

/* How much of @line goes on a row that has another after it: whole words, if any fit */
static int break_at(const wchar_t *line, int columns)
{
	int indent = wcsspn(line, L" ");

	if (wcsnlen(line, columns + 1) <= columns)
		return wcslen(line);
	for (int at = columns; at > indent; at--)
		if (line[at] == ' ')
			return at;
	return columns;
}

/* A long line wraps only into rows that the lines after it do not need. */
static struct page lay_out(const struct page *lines, int columns, int rows, bool whole_words)
{
	struct page page = { .row = zalloc(rows * sizeof(*page.row)), .cut = lines->count > rows };

	for (int i = 0; i < lines->count && page.count < rows; i++) {
		const wchar_t *rest = lines->row[i];
		bool spare;

		do {
			wchar_t *row = zalloc((columns + 1) * sizeof(*row));
			int length = wcsnlen(rest, columns);

			spare = rows - page.count > lines->count - i;
			if (spare && whole_words)
				length = break_at(rest, columns);
			page.row[page.count++] = wmemcpy(row, rest, length);
			rest += length;
			rest += wcsspn(rest, L" ");
		} while (*rest && spare);

		if (*rest)
			page.cut = true;
	}
	return page;
}

static struct page fit(const struct page *lines, int columns, int rows)
{
	struct page page = lay_out(lines, columns, rows, true);
	struct page packed = lay_out(lines, columns, rows, false);

	/* Broken words are better than lost ones. */
	if (page.cut && !packed.cut)
		return packed;
	if (page.cut)
		notice("only part of the text fits in %d row%s of %d characters", rows,
		       rows == 1 ? "" : "s", columns);
	return page;
}

static void show_characters(const struct display *display, const struct page *lines)
{
	struct page page = fit(lines, display->width, display->height);

	charlcd_send(display, charlcd_screen(display, page.row, page.count));
}

static void show_dots(const struct display *display, const struct page *lines, int scale)
{
	struct bitmap whole = framebuffer_read(display);
	struct bitmap area = bitmap_without_icons(display, &whole);
	/* The last character needs no gap after it. */
	int columns = (area.width + scale) / (CELL_WIDTH * scale);
	int rows = area.height / (CELL_HEIGHT * scale);
	struct page page;

	if (!columns || !rows)
		die("at scale %d, no character fits on %dx%d dots", scale, area.width, area.height);

	page = fit(lines, columns, rows);
	bitmap_fill(&area, 0, 0, area.width, area.height, false);
	for (int y = 0; y < page.count; y++)
		draw_text(&area, 0, y * CELL_HEIGHT * scale, scale, page.row[y]);
	framebuffer_write(display, &whole);
}

/* The lines from @first on, as one */
static wchar_t *join_lines(const struct page *lines, int first)
{
	wchar_t *joined, *end;
	size_t size = 1;

	for (int i = first; i < lines->count; i++)
		size += wcslen(lines->row[i]) + 1;
	joined = zalloc(size * sizeof(*joined));
	end = joined;
	for (int i = first; i < lines->count; i++) {
		if (end > joined && *lines->row[i])
			*end++ = ' ';
		end = wcpcpy(end, lines->row[i]);
	}
	return joined;
}

/* Each field takes a line, and the last takes all that are left. */
static void show_fields(const struct field *fields, int count, const struct page *lines)
{
	for (int i = 0; i < count; i++) {
		bool one_line = i < count - 1 && i < lines->count;

		if (!field_write(&fields[i], one_line ? lines->row[i] : join_lines(lines, i)))
			notice("only part of the text fits in field %s", fields[i].name);
	}
}

static const struct field *find_field(const struct display *display, const char *name)
{
	struct names known = {};

	for (int i = 0; i < display->num_fields; i++) {
		if (!strcmp(display->fields[i].name, name))
			return &display->fields[i];
		names_add(&known, display->fields[i].name);
	}
	die("%s has no field \"%s\", only: %s", display->name, name, names_join(&known, ", "));
}

int cmd_text(const struct request *request)
{
	int scale = option_int(request, OPT_SCALE, 1, SCALE_MAX, 1);
	const struct display *display = request->display;
	const char *field = request->option[OPT_FIELD];
	enum kind kind = display->chip->kind;
	struct page lines;
	wchar_t *text;

	if (field && kind != SEGMENT)
		die_usage("--field is for segment glass, not for the %s", display->chip->title);
	if (request->option[OPT_SCALE] && kind != GRAPHIC)
		die_usage("--scale is for graphic glass, not for the %s", display->chip->title);
	if (kind == SEGMENT && !display->num_fields)
		die("the overlay describes no digits on %s; \"glassctl map\" can find them",
		    display->name);

	text = read_text(&request->operands);
	lines = split_lines(display->chip->id == MSM9000B ? split_voicing(text) : text);
	if (kind == CHARACTER)
		show_characters(display, &lines);
	else if (kind == GRAPHIC)
		show_dots(display, &lines, scale);
	else if (field)
		show_fields(find_field(display, field), 1, &lines);
	else
		show_fields(display->fields, display->num_fields, &lines);
	return EXIT_SUCCESS;
}
