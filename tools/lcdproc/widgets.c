// SPDX-License-Identifier: GPL-2.0
/*
 * Lets clients send UTF-8.
 *
 * LCDd takes a byte for a cell when it measures, cuts and scrolls a text, so
 * what reaches a driver is too late to decode. While a screen is drawn, its
 * widgets therefore get texts with one byte for each character. A table says
 * what the bytes beyond ASCII stand for.
 */

#include <stdlib.h>
#include <string.h>

#include "lcdd.h"
#include "utf8.h"
#include "widgets.h"

#define FIRST_CODE	0x80
#define NUM_CODES	0x80

static wchar_t table[NUM_CODES];

static struct original {
	struct lcdd_widget *widget;
	char *text;
} *originals;
static int num_originals;

wchar_t widgets_character(unsigned char code)
{
	return code < FIRST_CODE ? code : table[code - FIRST_CODE] ?: code;
}

/* Latin-1 keeps its codes if it can, as LCDd's other drivers get the same bytes. */
static char code_of(wchar_t c)
{
	wchar_t *entry;

	if (c < FIRST_CODE)
		return c;

	entry = wmemchr(table, c, NUM_CODES);
	if (!entry && c < FIRST_CODE + NUM_CODES && !table[c - FIRST_CODE])
		entry = &table[c - FIRST_CODE];
	if (!entry)
		entry = wmemchr(table, 0, NUM_CODES);
	if (!entry)
		return '?';
	*entry = c;
	return FIRST_CODE + (entry - table);
}

/* Combining accents, joiners, direction marks and variation selectors */
static bool takes_no_cell(wchar_t c)
{
	return c == 0xad || (c >= 0x300 && c <= 0x36f) || (c >= 0x200b && c <= 0x200f) ||
	       (c >= 0x202a && c <= 0x202e) || (c >= 0x2060 && c <= 0x206f) ||
	       (c >= 0xfe00 && c <= 0xfe0f) || c == 0xfeff;
}

/* Adds a code for each cell that @c takes. No glass has typographic quotes and dashes. */
static char *add_codes(char *end, wchar_t c)
{
	static const wchar_t typographic[] = L"‘’‚“”„‐‑–—−…";
	static const char plain[] = "'''\"\"\"-----.";
	const wchar_t *found = wcschr(typographic, c);
	wchar_t second = 0;

	if (found) {
		c = plain[found - typographic];
	} else if (c == L'℃' || c == L'℉') {
		second = c == L'℃' ? 'C' : 'F';
		c = L'°';
	} else if (wcschr(L"ガギグゲゴザジズゼゾダヂヅデドバビブベボヴ", c)) {
		second = L'゛';
		c = c == L'ヴ' ? L'ウ' : c - 1;
	} else if (wcschr(L"パピプペポ", c)) {
		second = L'゜';
		c -= 2;
	}

	if (!takes_no_cell(c))
		*end++ = code_of(c);
	if (second)
		*end++ = code_of(second);
	return end;
}

/* Stray bytes in UTF-8 are dropped: they are what a client or a menu has left of a character. */
static char *recode(const char *text)
{
	const uint8_t *s = (const uint8_t *)text;
	size_t size = strlen(text);
	bool utf8 = is_mostly_utf8(s, size);
	char *codes = zalloc(size + 1), *end = codes;

	for (size_t at = 0; at < size;) {
		wchar_t c = s[at];
		int length = utf8 ? get_utf8(s + at, size - at, &c) : 1;

		if (length)
			end = add_codes(end, c);
		at += length ?: 1;
	}
	return codes;
}

static void recode_screen(const struct lcdd_screen *screen)
{
	for (struct lcdd_widget *widget = LL_GetFirst(screen->widgetlist); widget;
	     widget = LL_GetNext(screen->widgetlist)) {
		if (widget->type == LCDD_WID_FRAME) {
			recode_screen(widget->frame_screen);
		} else if (widget->type != LCDD_WID_NONE && widget->text) {
			originals = grow(originals, num_originals, sizeof(*originals));
			originals[num_originals] = (struct original){ widget, widget->text };
			widget->text = recode(widget->text);
			num_originals++;
		}
	}
}

/* Before LCDd draws. Another version of it may have other structures, and gets only Latin-1. */
void widgets_recode(void)
{
	widgets_restore();
	if (!strcmp(version, LCDD_VERSION) && screenlist_current())
		recode_screen(screenlist_current());
}

/* After LCDd has drawn, and before it listens to its clients again */
void widgets_restore(void)
{
	while (num_originals) {
		const struct original *original = &originals[--num_originals];
		char *codes = original->widget->text;

		original->widget->text = original->text;
		free(codes);
	}
	wmemset(table, 0, NUM_CODES);
}
