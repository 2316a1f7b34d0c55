// SPDX-License-Identifier: GPL-2.0
/*
 * What each control and sequence does to the screen. Documentation/terminal.rst
 * lists them.
 *
 * Unlike a VT100's, a line feed on the last row scrolls only when something else
 * moves or draws. Otherwise "echo" would waste one of very few rows.
 */

#include <kunit/visibility.h>
#include <linux/bits.h>
#include <linux/export.h>
#include <linux/limits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "terminal.h"

#define TAB_WIDTH		8
/* Limits the work for one byte of input. It is more than any screen holds. */
#define MAX_REPEAT		(LCDTEXT_MAX_ROWS * LCDTEXT_MAX_RING)

/* As on the Linux console, these 256 characters are the font's own codes. */
#define UCS_DIRECT_FIRST	0xf000

#define SO			0x0e
#define SI			0x0f

#define SGR_RESET		0
#define SGR_CONCEAL		8
#define SGR_REVEAL		28
#define SGR_FOREGROUND		38
#define SGR_BACKGROUND		48
#define SGR_UNDERLINE_COLOUR	58
#define SGR_COLOUR_IS_RGB	2

#define MODE_INSERT		4
#define PRIVATE_MODE_WRAP	7
#define PRIVATE_MODE_BLINK	12
#define PRIVATE_MODE_CURSOR	25
#define PRIVATE_MODE_BACKLIGHT	8400

static u16 *term_row(struct lcdtext_terminal *term, int y)
{
	return term->screen->unshifted.cells[term->first_row + y];
}

static int term_rows(const struct lcdtext_terminal *term)
{
	return term->screen->layout.rows;
}

/* Without wrapping, a row extends into the hidden columns. */
static int term_columns(const struct lcdtext_terminal *term)
{
	return term->wrap ? term->screen->layout.columns : term->screen->width;
}

/* The column of the cell that the cursor is on */
static int term_column(const struct lcdtext_terminal *term)
{
	return min(term->x, term_columns(term) - 1);
}

/* Moves @count cells @by places to the right, or to the left if negative, and blanks the gap. */
static void term_slide(u16 *cells, int count, int by)
{
	int gap = min(abs(by), count), kept = count - gap;

	if (by > 0) {
		memmove(cells + gap, cells, kept * sizeof(*cells));
		memset16(cells, ' ', gap);
	} else {
		memmove(cells, cells + gap, kept * sizeof(*cells));
		memset16(cells + kept, ' ', gap);
	}
}

/* Scrolls from row @top to the end of the region down @by rows, or up if negative. */
static void term_scroll(struct lcdtext_terminal *term, int top, int by)
{
	u16 *cells = (u16 *)term->screen->unshifted.cells;

	term_slide(cells + (term->first_row + top) * LCDTEXT_MAX_RING,
		   (term->bottom + 1 - top) * LCDTEXT_MAX_RING, by * LCDTEXT_MAX_RING);
}

void lcdtext_terminal_finish_scroll(struct lcdtext_terminal *term)
{
	if (term->scroll_pending)
		term_scroll(term, term->top, -1);
	term->scroll_pending = false;
}

static void term_move(struct lcdtext_terminal *term, int x, int y)
{
	lcdtext_terminal_finish_scroll(term);
	term->x = clamp(x, 0, term_columns(term) - 1);
	term->y = clamp(y, 0, term_rows(term) - 1);
}

/* A relative move does not leave the scrolling region. */
static void term_move_rows(struct lcdtext_terminal *term, int x, int by)
{
	int first = term->y >= term->top ? term->top : 0;
	int last = term->y <= term->bottom ? term->bottom : term_rows(term) - 1;

	term_move(term, x, clamp(term->y + by, first, last));
}

/* Cancels a pending wrap and completes a pending scroll, before an edit at the cursor. */
static void term_prepare_edit(struct lcdtext_terminal *term)
{
	term_move(term, term->x, term->y);
}

static void term_line_feed(struct lcdtext_terminal *term, int x)
{
	bool at_bottom = term->y == term->bottom;

	term_move_rows(term, x, 1);
	term->scroll_pending = at_bottom;
}

static void term_reverse_line_feed(struct lcdtext_terminal *term)
{
	bool at_top = term->y == term->top;

	term_move_rows(term, term->x, -1);
	if (at_top)
		term_scroll(term, term->top, 1);
}

static void term_tab(struct lcdtext_terminal *term, int stops)
{
	if (term->x < term_columns(term))
		term_move(term, (term->x / TAB_WIDTH + stops) * TAB_WIDTH, term->y);
}

static void term_put_cell(struct lcdtext_terminal *term, u16 cell)
{
	u16 *cursor;

	if (term->wrap && term->x >= term_columns(term))
		term_line_feed(term, 0);
	term_prepare_edit(term);

	cursor = term_row(term, term->y) + term->x;
	if (term->insert)
		term_slide(cursor, term_columns(term) - term->x, 1);
	*cursor = cell;
	term->x++;
}

/* Only the Linux console has arrows and a block, and its programs use G1. */
static u32 term_translate(const struct lcdtext_rendition *rendition, u32 ucs)
{
	static const u16 symbols[] = L" ◆▒␉␌␍␊°±░☃";
	static const u16 lines[] = L"┘┐┌└┼⎺⎻─⎼⎽├┤┴┬│≤≥π≠£·";
	static const u16 console[] = L"→←↑↓/█";

	if (rendition->shifted_out ? rendition->g1_ascii : !rendition->g0_graphics)
		return ucs;
	if (ucs >= '_' && ucs <= '~')
		return ucs < 'j' ? symbols[ucs - '_'] : lines[ucs - 'j'];
	if (ucs >= '+' && ucs <= '0' && rendition->shifted_out)
		return console[ucs - '+'];

	return ucs;
}

static void term_print(struct lcdtext_terminal *term, u32 ucs, int times)
{
	u16 cells[LCDTEXT_MAX_CELLS] = { ucs - UCS_DIRECT_FIRST };
	unsigned int count = 1;

	if (ucs - UCS_DIRECT_FIRST > U8_MAX)
		count = lcdtext_encode(term->screen->font, ucs, cells);

	for (unsigned int i = 0; i < times * count; i++)
		term_put_cell(term, term->stream.rendition.concealed ? ' ' : cells[i % count]);
	if (count)
		term->last_char = ucs;
}

/* Goes to the top left without scrolling first, for a screen that has been cleared. */
void lcdtext_terminal_home(struct lcdtext_terminal *term)
{
	term->scroll_pending = false;
	term->x = 0;
	term->y = 0;
}

/* Erases the rows from @first up to, but not including, @end. */
static void term_erase_rows(struct lcdtext_terminal *term, int first, int end)
{
	for (int y = first; y < end; y++)
		memset16(term_row(term, y), ' ', LCDTEXT_MAX_RING);

	if (end - first == term_rows(term))
		term->screen->shift = 0;
}

void lcdtext_terminal_clear(struct lcdtext_terminal *term)
{
	term_erase_rows(term, 0, term_rows(term));
	lcdtext_terminal_home(term);
}

/* Erasing to the right spares the last character of a row that has just been filled. */
static void term_erase_in_line(struct lcdtext_terminal *term, int which)
{
	u16 *row = term_row(term, term->y);

	lcdtext_terminal_finish_scroll(term);
	if (which == 0)
		memset16(row + term->x, ' ', LCDTEXT_MAX_RING - term->x);
	else if (which == 1)
		memset16(row, ' ', term_column(term) + 1);
	else if (which == 2)
		memset16(row, ' ', LCDTEXT_MAX_RING);
}

static void term_erase_in_page(struct lcdtext_terminal *term, int which)
{
	term_erase_in_line(term, which);
	if (which == 0)
		term_erase_rows(term, term->x ? term->y + 1 : term->y, term_rows(term));
	else if (which == 1)
		term_erase_rows(term, 0, term->y);
	else if (which == 2)
		term_erase_rows(term, 0, term_rows(term));
}

static void term_insert_cells(struct lcdtext_terminal *term, int count)
{
	term_prepare_edit(term);
	term_slide(term_row(term, term->y) + term->x, term_columns(term) - term->x, count);
}

static void term_erase_cells(struct lcdtext_terminal *term, int count)
{
	term_prepare_edit(term);
	memset16(term_row(term, term->y) + term->x, ' ', min(count, term_columns(term) - term->x));
}

static void term_insert_rows(struct lcdtext_terminal *term, int count)
{
	if (term->y < term->top || term->y > term->bottom)
		return;

	term_move(term, 0, term->y);
	term_scroll(term, term->y, count);
}

/* @first and @last count from 1, and 0 means the screen's edge. */
static void term_set_region(struct lcdtext_terminal *term, int first, int last)
{
	int top = max(first, 1) - 1, bottom = min_not_zero(last, term_rows(term)) - 1;

	if (top >= bottom)
		return;

	term_move(term, 0, 0);
	term->top = top;
	term->bottom = bottom;
}

static void term_reset_modes(struct lcdtext_terminal *term)
{
	lcdtext_terminal_finish_scroll(term);
	term->top = 0;
	term->bottom = term_rows(term) - 1;
	term->saved_x = 0;
	term->saved_y = 0;
	term->stream.rendition = (struct lcdtext_rendition) { };
	term->stream.saved_rendition = term->stream.rendition;
	term->wrap = true;
	term->insert = false;
	term->cursor = false;
	term->blink = false;
	term->screen->unshifted.on = true;
	term->screen->one_line = false;
}

static void term_set_modes(struct lcdtext_terminal *term, bool on)
{
	const struct ecma48_parser *parser = &term->stream.parser;

	for (unsigned int i = 0; i < parser->count; i++) {
		unsigned int mode = parser->params[i];

		if (!parser->prefix && mode == MODE_INSERT)
			term->insert = on;
		if (parser->prefix != '?')
			continue;

		if (mode == PRIVATE_MODE_WRAP)
			term->wrap = on;
		else if (mode == PRIVATE_MODE_BLINK)
			term->blink = on;
		else if (mode == PRIVATE_MODE_CURSOR)
			term->cursor = on;
		else if (mode == PRIVATE_MODE_BACKLIGHT)
			term->screen->backlight = on;
	}
}

static void term_define_glyph(struct lcdtext_terminal *term)
{
	struct lcdtext_picture *picture = &term->screen->unshifted;
	const u16 *params = term->stream.parser.params;

	if (term->stream.parser.count != 1 + LCDTEXT_GLYPH_ROWS || params[0] >= LCDTEXT_GLYPHS)
		return;

	for (unsigned int row = 0; row < LCDTEXT_GLYPH_ROWS; row++)
		picture->glyphs[params[0]][row] = params[1 + row];
	picture->defined_glyphs |= BIT(params[0]);
}

static void term_save_cursor(struct lcdtext_terminal *term)
{
	term->saved_x = term->x;
	term->saved_y = term->y;
	term->stream.saved_rendition = term->stream.rendition;
}

static void term_restore_cursor(struct lcdtext_terminal *term)
{
	term_move(term, term->saved_x, term->saved_y);
	term->stream.rendition = term->stream.saved_rendition;
}

/* The glass has no colours or highlights, but it can hide text. */
static void term_set_attributes(struct lcdtext_terminal *term)
{
	const struct ecma48_parser *parser = &term->stream.parser;

	for (int i = 0; i < max_t(int, parser->count, 1); i++) {
		switch (parser->params[i]) {
		case SGR_RESET:
		case SGR_REVEAL:
		case SGR_CONCEAL:
			term->stream.rendition.concealed = parser->params[i] == SGR_CONCEAL;
			break;
		case SGR_FOREGROUND:
		case SGR_BACKGROUND:
		case SGR_UNDERLINE_COLOUR:
			/* Skip "2;red;green;blue" or "5;index". */
			if (++i < parser->count)
				i += parser->params[i] == SGR_COLOUR_IS_RGB ? 3 : 1;
			break;
		}
	}
}

static void term_do_control(struct lcdtext_terminal *term, u8 control)
{
	switch (control) {
	case '\b':
		term_move(term, term_column(term) - 1, term->y);
		break;
	case '\t':
		term_tab(term, 1);
		break;
	case '\n':
	case '\v':
		term_line_feed(term, term->x);
		break;
	case '\f':
		term->stream.rendition = (struct lcdtext_rendition) { };
		lcdtext_terminal_clear(term);
		break;
	case '\r':
		term->x = 0;
		break;
	case SO:
	case SI:
		term->stream.rendition.shifted_out = control == SO;
		break;
	}
}

static void term_do_escape(struct lcdtext_terminal *term)
{
	const struct ecma48_parser *parser = &term->stream.parser;

	if (parser->intermediate == '(')
		term->stream.rendition.g0_graphics = parser->final == '0';
	if (parser->intermediate == ')')
		term->stream.rendition.g1_ascii = parser->final != '0';
	if (parser->intermediate)
		return;

	switch (parser->final) {
	case '7':	/* DECSC */
		term_save_cursor(term);
		break;
	case '8':	/* DECRC */
		term_restore_cursor(term);
		break;
	case 'D':	/* IND */
		term_line_feed(term, term->x);
		lcdtext_terminal_finish_scroll(term);
		break;
	case 'E':	/* NEL */
		term_line_feed(term, 0);
		break;
	case 'M':	/* RI */
		term_reverse_line_feed(term);
		break;
	case 'c':	/* RIS */
		term_reset_modes(term);
		lcdtext_terminal_clear(term);
		break;
	}
}

static void term_do_standard_csi(struct lcdtext_terminal *term)
{
	int first = term->stream.parser.params[0], second = term->stream.parser.params[1];
	int n = max(first, 1), x = term_column(term), y = term->y;

	switch (term->stream.parser.final) {
	case 'A':	/* CUU */
		term_move_rows(term, x, -n);
		break;
	case 'B':	/* CUD */
	case 'e':	/* VPR */
		term_move_rows(term, x, n);
		break;
	case 'C':	/* CUF */
	case 'a':	/* HPR */
		term_move(term, x + n, y);
		break;
	case 'D':	/* CUB */
		term_move(term, x - n, y);
		break;
	case 'E':	/* CNL */
		term_move_rows(term, 0, n);
		break;
	case 'F':	/* CPL */
		term_move_rows(term, 0, -n);
		break;
	case 'G':	/* CHA */
	case '`':	/* HPA */
		term_move(term, n - 1, y);
		break;
	case 'H':	/* CUP */
	case 'f':	/* HVP */
		term_move(term, second - 1, n - 1);
		break;
	case 'd':	/* VPA */
		term_move(term, x, n - 1);
		break;
	case 'I':	/* CHT */
		term_tab(term, n);
		break;
	case 'Z':	/* CBT */
		term_move(term, (DIV_ROUND_UP(x, TAB_WIDTH) - n) * TAB_WIDTH, y);
		break;
	case 's':	/* SCOSC; with parameters it would set margins */
		if (!term->stream.parser.count)
			term_save_cursor(term);
		break;
	case 'u':	/* SCORC */
		term_restore_cursor(term);
		break;
	case 'J':	/* ED */
		term_erase_in_page(term, first);
		break;
	case 'K':	/* EL */
		term_erase_in_line(term, first);
		break;
	case 'X':	/* ECH */
		term_erase_cells(term, n);
		break;
	case '@':	/* ICH */
		term_insert_cells(term, n);
		break;
	case 'P':	/* DCH */
		term_insert_cells(term, -n);
		break;
	case 'L':	/* IL */
		term_insert_rows(term, n);
		break;
	case 'M':	/* DL */
		term_insert_rows(term, -n);
		break;
	case 'S':	/* SU */
		lcdtext_terminal_finish_scroll(term);
		term_scroll(term, term->top, -n);
		break;
	case 'T':	/* SD */
		lcdtext_terminal_finish_scroll(term);
		term_scroll(term, term->top, n);
		break;
	case 'b':	/* REP */
		if (term->last_char)
			term_print(term, term->last_char, min(n, MAX_REPEAT));
		break;
	case 'm':	/* SGR */
		term_set_attributes(term);
		break;
	case 'r':	/* DECSTBM */
		term_set_region(term, first, second);
		break;
	case 'z':
		term_define_glyph(term);
		break;
	}
}

static void term_do_csi(struct lcdtext_terminal *term)
{
	const struct ecma48_parser *parser = &term->stream.parser;

	if (parser->intermediate) {
		if (parser->intermediate == '!' && parser->final == 'p')	/* DECSTR */
			term_reset_modes(term);
	} else if (parser->final == 'h' || parser->final == 'l') {
		term_set_modes(term, parser->final == 'h');
	} else if (!parser->prefix) {
		term_do_standard_csi(term);
	}
}

void lcdtext_terminal_write(struct lcdtext_terminal *term, u8 byte)
{
	u32 chars[LCDCORE_UTF8_MAX];
	unsigned int count = lcdcore_utf8_decode(&term->stream.utf8, byte, chars);

	for (unsigned int i = 0; i < count; i++) {
		switch (ecma48_parse(&term->stream.parser, chars[i])) {
		case ECMA48_GRAPHIC:
			term_print(term, term_translate(&term->stream.rendition, chars[i]), 1);
			break;
		case ECMA48_CONTROL:
			term_do_control(term, chars[i]);
			break;
		case ECMA48_ESCAPE:
			term_do_escape(term);
			break;
		case ECMA48_CSI:
			term_do_csi(term);
			break;
		case ECMA48_NONE:
			break;
		}
	}

	/* A visible cursor needs its new row at once. */
	if (term->cursor)
		lcdtext_terminal_finish_scroll(term);
}
EXPORT_SYMBOL_IF_KUNIT(lcdtext_terminal_write);

/* Replaces charlcd's cursor in a rendered @picture with the terminal's. */
void lcdtext_terminal_render_cursor(const struct lcdtext_terminal *term,
				    struct lcdtext_picture *picture)
{
	picture->cursor = term->cursor;
	picture->blink = term->cursor && term->blink;
	lcdtext_screen_render_cursor(term->screen, term_column(term), term->first_row + term->y,
				     picture);
}
EXPORT_SYMBOL_IF_KUNIT(lcdtext_terminal_render_cursor);

void lcdtext_terminal_init(struct lcdtext_terminal *term, struct lcdtext_screen *screen)
{
	*term = (struct lcdtext_terminal) { .screen = screen };
	term_reset_modes(term);
}
EXPORT_SYMBOL_IF_KUNIT(lcdtext_terminal_init);
