// SPDX-License-Identifier: GPL-2.0
/* Lays a text out on a row of 7- or 14-segment digits. Nothing here does I/O. */

#include <kunit/visibility.h>
#include <linux/bitmap.h>
#include <linux/ctype.h>
#include <linux/export.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "render.h"

#define LCDSEG_SEG7_DEGREE	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | BIT(BIT_SEG7_F) | \
				 BIT(BIT_SEG7_G))
#define LCDSEG_SEG14_BAR	(BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2))

/*
 * The costs of a placement, from the least important to the most. Each occurs
 * at most once a digit, so no sum of lesser costs reaches a greater one.
 */
#define LCDSEG_COST_ZERO	BIT_ULL(0)	/* a leading zero is left out */
#define LCDSEG_COST_DIGIT	BIT_ULL(8)	/* a digit is taken */
#define LCDSEG_COST_LETTER	BIT_ULL(16)	/* a full digit cannot show a letter */
#define LCDSEG_COST_CUT		BIT_ULL(24)	/* a partial digit cannot show a letter */
#define LCDSEG_COST_NUMBER	BIT_ULL(32)	/* part of a number cannot be shown */
#define LCDSEG_COST_TOO_LONG	U64_MAX

/**
 * struct lcdseg_pen - the state of drawing a text, digit by digit
 * @row: the digits
 * @chars: the text
 * @len: its length
 * @at: the next character
 * @point_for_colon: a point may stand in for a colon that a digit lacks
 * @cost: the sum of the costs so far
 */
struct lcdseg_pen {
	struct lcdseg_row *row;
	const u8 *chars;
	size_t len;
	size_t at;
	bool point_for_colon;
	u64 cost;
};

/* Not const, as map_to_seg7() takes a pointer that is not. */
static SEG7_DEFAULT_MAP(lcdseg_seg7);

void lcdseg_load_default_map(struct lcdseg_row *row)
{
	static const SEG14_DEFAULT_MAP(seg14);

	if (row->strokes == 7)
		row->map.seg7 = lcdseg_seg7;
	else
		row->map.seg14 = seg14;
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_load_default_map);

/* Strokes a to f and g1 have the same bits in both maps, so only g2 may be missing. */
static u16 lcdseg_whole_bar(const struct lcdseg_row *row, u16 shape)
{
	return row->strokes == 14 && shape & LCDSEG_SEG14_BAR ? shape | LCDSEG_SEG14_BAR : shape;
}

static u16 lcdseg_lookup(struct lcdseg_row *row, u8 c)
{
	int shape;

	if (c == LCDSEG_DEGREE)
		return lcdseg_whole_bar(row, LCDSEG_SEG7_DEGREE);

	shape = row->strokes == 7 ? map_to_seg7(&row->map.seg7, c) :
				    map_to_seg14(&row->map.seg14, c);

	return max(shape, 0) & GENMASK(row->strokes - 1, 0);
}

/* Whether a digit has the strokes of @shape, and no others light with them. */
static bool lcdseg_shows_exactly(const struct lcdseg_row *row, unsigned int digit, u16 shape)
{
	unsigned long strokes = shape;
	unsigned int stroke;

	for_each_set_bit(stroke, &strokes, row->strokes)
		if (row->joined[digit][stroke] & ~lcdseg_whole_bar(row, shape))
			return false;

	return !(shape & ~row->has[digit]);
}

/*
 * Returns the strokes of @c on a digit, or -1 if the digit cannot show it. A
 * numeral with a stroke too few or too many could be read as another. It falls
 * back to its 7-segment shape, which needs no diagonals.
 */
static int lcdseg_shape(struct lcdseg_row *row, unsigned int digit, u8 c)
{
	u16 shape = lcdseg_lookup(row, c);

	if (!isdigit(c) && c != '-')
		return shape & ~row->has[digit] ? -1 : shape;

	if (lcdseg_shows_exactly(row, digit, shape))
		return shape;

	shape = lcdseg_whole_bar(row, map_to_seg7(&lcdseg_seg7, c));

	return lcdseg_shows_exactly(row, digit, shape) ? shape : -1;
}

/* A partial digit, such as a leading 1, cannot show every numeral. */
static bool lcdseg_is_partial(struct lcdseg_row *row, unsigned int digit)
{
	u8 c;

	for (c = '0'; c <= '9'; c++)
		if (lcdseg_shape(row, digit, c) < 0)
			return true;

	return false;
}

static bool lcdseg_is_punctuation(u8 c)
{
	return c == '.' || c == ',' || c == ':' || c == '-' || c == LCDSEG_COLON_OFF;
}

/* Whether a numeral comes at @at, or after the punctuation there. */
static bool lcdseg_numeral_follows(const struct lcdseg_pen *pen, size_t at)
{
	for (; at < pen->len; at++)
		if (!lcdseg_is_punctuation(pen->chars[at]))
			return isdigit(pen->chars[at]);

	return false;
}

/* The cost of leaving the next character blank, on a digit that cannot show it. */
static u64 lcdseg_cost_of_blank(const struct lcdseg_pen *pen, unsigned int digit)
{
	const u8 *c = pen->chars + pen->at;

	if (*c == '0' && (!pen->at || c[-1] == ' ') && lcdseg_numeral_follows(pen, pen->at + 1))
		return LCDSEG_COST_ZERO;
	if (lcdseg_numeral_follows(pen, pen->at))
		return LCDSEG_COST_NUMBER;

	return lcdseg_is_partial(pen->row, digit) ? LCDSEG_COST_CUT : LCDSEG_COST_LETTER;
}

/* Returns the point or colon of a digit that stands for the next character, or 0. */
static u16 lcdseg_mark(const struct lcdseg_pen *pen, unsigned int digit)
{
	u16 has = pen->row->has[digit];

	switch (pen->chars[pen->at]) {
	case '.':
	case ',':
		return has & LCDSEG_POINT;
	case ':':
	case LCDSEG_COLON_OFF:
		if (has & LCDSEG_COLON)
			return LCDSEG_COLON;
		return pen->point_for_colon ? has & LCDSEG_POINT : 0;
	default:
		return 0;
	}
}

/* Takes the next character and the marks that follow it. Returns what they light. */
static u16 lcdseg_draw_digit(struct lcdseg_pen *pen, unsigned int digit)
{
	u16 marks = 0, mark;
	int lit = 0;

	if (!lcdseg_mark(pen, digit)) {
		lit = lcdseg_shape(pen->row, digit, pen->chars[pen->at]);
		if (lit < 0) {
			pen->cost += lcdseg_cost_of_blank(pen, digit);
			lit = 0;
		}
		pen->at++;
	}

	for (; pen->at < pen->len; pen->at++) {
		mark = lcdseg_mark(pen, digit) & ~marks;
		if (!mark)
			break;
		marks |= mark;
		if (pen->chars[pen->at] != LCDSEG_COLON_OFF)
			lit |= mark;
	}

	pen->cost += LCDSEG_COST_DIGIT;

	return lit;
}

/* Draws the whole text from digit @first on. Returns the cost. */
static u64 lcdseg_draw_from(struct lcdseg_pen *pen, unsigned int first, u16 *lit)
{
	unsigned int digit;

	pen->at = 0;
	pen->cost = 0;
	memset16(lit, 0, pen->row->digits);

	for (digit = first; digit < pen->row->digits && pen->at < pen->len; digit++)
		lit[digit] = lcdseg_draw_digit(pen, digit);

	return pen->at == pen->len ? pen->cost : LCDSEG_COST_TOO_LONG;
}

/*
 * Draws the text at its cheapest place, and returns the cost. The alignment
 * only breaks ties, so "9:30" moves to a clock's colon and "42" off a leading 1.
 */
static u64 lcdseg_place(struct lcdseg_pen *pen, bool right, u16 *lit)
{
	unsigned int digits = pen->row->digits, best = 0, i;
	u64 least = LCDSEG_COST_TOO_LONG;

	for (i = 0; i < digits; i++) {
		unsigned int first = right ? digits - 1 - i : i;
		u64 cost = lcdseg_draw_from(pen, first, lit);

		if (cost < least) {
			least = cost;
			best = first;
		}
	}

	return lcdseg_draw_from(pen, best, lit);
}

static void lcdseg_trim_spaces(struct lcdseg_pen *pen)
{
	while (pen->len && pen->chars[pen->len - 1] == ' ')
		pen->len--;

	while (pen->len && pen->chars[0] == ' ') {
		pen->chars++;
		pen->len--;
	}
}

static enum lcdseg_state lcdseg_draw_still(struct lcdseg_row *row, const struct lcdseg_text *text,
					   bool point_for_colon, bool right, u16 *lit)
{
	struct lcdseg_pen pen = {
		.row = row,
		.chars = text->chars,
		.len = text->len,
		.point_for_colon = point_for_colon,
	};
	u64 cost = lcdseg_place(&pen, right, lit);

	if (cost == LCDSEG_COST_TOO_LONG)
		return LCDSEG_SCROLLING;

	/* Padding must not push a character onto a partial digit. */
	if (cost >= LCDSEG_COST_CUT) {
		lcdseg_trim_spaces(&pen);
		cost = lcdseg_place(&pen, right, lit);
	}

	if (cost >= LCDSEG_COST_NUMBER)
		return LCDSEG_OVERFLOW;

	return cost >= LCDSEG_COST_CUT ? LCDSEG_SCROLLING : LCDSEG_FITS;
}

/* Whether position @cut is within a number that starts the text and is not zero. */
static bool lcdseg_cuts_number(const struct lcdseg_text *text, size_t cut)
{
	bool zero = true;
	size_t at = 0, end = 0;

	while (at < text->len && text->chars[at] == ' ')
		at++;

	for (; at < text->len; at++) {
		if (isdigit(text->chars[at])) {
			zero = zero && text->chars[at] == '0';
			end = at + 1;
		} else if (!lcdseg_is_punctuation(text->chars[at])) {
			break;
		}
	}

	return !zero && cut && cut < end;
}

/* Draws one step of a text that goes round. Returns the first character that is not shown. */
static size_t lcdseg_draw_scrolling(struct lcdseg_row *row, const struct lcdseg_text *text,
				    struct lcdseg_view *view, u16 *lit)
{
	struct lcdseg_pen pen = { .row = row, .chars = text->chars, .len = text->len };
	bool needs_gap = text->chars[0] != ' ' && text->chars[text->len - 1] != ' ';
	unsigned int first = 0, end = row->digits, digit;

	/* Characters would vanish on partial digits, so those at the ends stay blank. */
	while (first < end && lcdseg_is_partial(row, first))
		first++;
	while (first < end && lcdseg_is_partial(row, end - 1))
		end--;
	if (first == end) {
		first = 0;
		end = row->digits;
	}

	memset16(lit, 0, row->digits);

	/* Position @len is the gap. */
	pen.at = view->pos < pen.len + needs_gap ? view->pos : 0;
	for (digit = first; digit < end; digit++) {
		if (pen.at < pen.len)
			lit[digit] = lcdseg_draw_digit(&pen, digit);
		else
			pen.at++;

		pen.at %= pen.len + needs_gap;
		if (digit == first)
			view->next_pos = pen.at;
	}

	return pen.at;
}

static enum lcdseg_state lcdseg_draw_overflow(struct lcdseg_row *row, u16 *lit)
{
	for (unsigned int digit = 0; digit < row->digits; digit++)
		lit[digit] = max(lcdseg_shape(row, digit, '-'), 0);

	return LCDSEG_OVERFLOW;
}

/**
 * lcdseg_render() - draw a text
 * @row: the digits
 * @text: the text
 * @view: its alignment and scroll position
 * @lit: receives the strokes and marks of each digit
 *
 * Return: whether the text fits, has to scroll, or was replaced by dashes
 * because what the digits can show of it would read as another number
 */
enum lcdseg_state lcdseg_render(struct lcdseg_row *row, const struct lcdseg_text *text,
				struct lcdseg_view *view, u16 *lit)
{
	enum lcdseg_state state = lcdseg_draw_still(row, text, false, view->right, lit);
	size_t hidden;

	if (state != LCDSEG_FITS)
		state = lcdseg_draw_still(row, text, true, view->right, lit);
	if (state == LCDSEG_FITS)
		return state;
	if (state == LCDSEG_OVERFLOW)
		return lcdseg_draw_overflow(row, lit);

	hidden = lcdseg_draw_scrolling(row, text, view, lit);

	/* Without movement, nothing would tell that a part of the number is out of view. */
	if (view->stopped &&
	    (lcdseg_cuts_number(text, view->pos) || lcdseg_cuts_number(text, hidden)))
		return lcdseg_draw_overflow(row, lit);

	return LCDSEG_SCROLLING;
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_render);
