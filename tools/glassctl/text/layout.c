// SPDX-License-Identifier: GPL-2.0
/* Turns lines of text into the rows of a screen */

#include <stdlib.h>

#include "screen.h"

static void add_row(struct page *page, const wchar_t *text, size_t length)
{
	page->row = grow(page->row, page->count, sizeof(*page->row));
	page->row[page->count++] = wmemcpy(zalloc((length + 1) * sizeof(*text)), text, length);
}

/* The lines lose their trailing blanks. */
struct page split_lines(const wchar_t *text)
{
	struct page lines = {};

	while (*text) {
		size_t length = wcscspn(text, L"\n");
		const wchar_t *next = text + length + !!text[length];

		while (length && text[length - 1] == ' ')
			length--;
		add_row(&lines, text, length);
		text = next;
	}
	return lines;
}

/* Moves a row's worth of @line to @page, and returns the rest. */
static const wchar_t *take_row(const struct screen *screen, struct page *page, const wchar_t *line,
			       bool whole_words)
{
	int length = screen_fit(screen, line), indent = wcsspn(line, L" ");

	/* A character that is wider than the glass can only be dropped. */
	if (!length && *line) {
		add_row(page, line, 0);
		page->cut = true;
		return line + 1;
	}

	for (int at = length; whole_words && line[length] && at > indent; at--) {
		if (line[at] == ' ') {
			length = at;
			break;
		}
	}
	add_row(page, line, length);
	return line + length + wcsspn(line + length, L" ");
}

/* A long line wraps only into rows that the lines after it do not need. */
static struct page wrap(const struct screen *screen, const struct page *lines, bool whole_words)
{
	struct page page = { .cut = lines->count > screen->rows };

	for (int i = 0; i < lines->count && page.count < screen->rows; i++) {
		const wchar_t *rest = lines->row[i];
		bool spare;

		do {
			spare = screen->rows - page.count > lines->count - i;
			rest = take_row(screen, &page, rest, spare && whole_words);
		} while (*rest && spare);

		if (*rest)
			page.cut = true;
	}
	return page;
}

/* Words are broken only if that saves text from being cut off. */
struct page lay_out_wrapped(const struct screen *screen, const struct page *lines)
{
	struct page page = wrap(screen, lines, true), packed;

	if (!page.cut)
		return page;
	packed = wrap(screen, lines, false);
	page_free(packed.cut ? &packed : &page);
	return page.cut ? page : packed;
}

/* As on a terminal: every line wraps, and the newest pushes the others out at the top. */
struct page lay_out_tail(const struct screen *screen, const struct page *lines)
{
	struct page all = {}, page = {};

	for (int i = 0; i < lines->count; i++) {
		struct page line = { .row = &lines->row[i], .count = 1 };
		struct page rows = lay_out_wrapped(screen, &line);

		for (int y = 0; y < rows.count; y++)
			add_row(&all, rows.row[y], wcslen(rows.row[y]));
		page.cut |= rows.cut;
		page_free(&rows);
	}
	for (int y = max(all.count - screen->rows, 0); y < all.count; y++)
		add_row(&page, all.row[y], wcslen(all.row[y]));
	page_free(&all);
	return page;
}

/* Each row takes a line, however long, and the last takes all that are left. */
struct page lay_out_unwrapped(const struct screen *screen, const struct page *lines)
{
	struct page page = {};
	size_t size = 1;
	wchar_t *text, *end;

	for (int i = 0; i < lines->count; i++)
		size += wcslen(lines->row[i]) + 1;
	text = zalloc(size * sizeof(*text));
	end = text;

	for (int i = 0; i < lines->count; i++) {
		if (end > text && *lines->row[i])
			*end++ = ' ';
		end = wcpcpy(end, lines->row[i]);
		if (i + 1 < screen->rows || i + 1 == lines->count) {
			add_row(&page, text, end - text);
			end = text;
		}
	}
	free(text);
	return page;
}
