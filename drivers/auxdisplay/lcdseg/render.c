// SPDX-License-Identifier: GPL-2.0
/* Lays a text out on a row of 7- or 14-segment digits. Nothing here does I/O. */

#include <kunit/visibility.h>
#include <linux/bitops.h>
#include <linux/export.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "render.h"

#define LCDSEG_SEG7_DEGREE	(BIT(BIT_SEG7_A) | BIT(BIT_SEG7_B) | BIT(BIT_SEG7_F) | \
				 BIT(BIT_SEG7_G))
#define LCDSEG_SEG14_DEGREE	(BIT(BIT_SEG14_A) | BIT(BIT_SEG14_B) | BIT(BIT_SEG14_F) | \
				 BIT(BIT_SEG14_G1) | BIT(BIT_SEG14_G2))
#define LCDSEG_PLAIN_ONE	(BIT(BIT_SEG7_B) | BIT(BIT_SEG7_C))

void lcdseg_load_default_map(struct lcdseg_row *row)
{
	static const SEG7_DEFAULT_MAP(seg7);
	static const SEG14_DEFAULT_MAP(seg14);

	if (row->strokes == 7)
		row->map.seg7 = seg7;
	else
		row->map.seg14 = seg14;
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_load_default_map);

/* Returns the bytes taken. One that does not begin a UTF-8 sequence is Latin-1. */
static size_t lcdseg_next_char(const u8 *bytes, size_t count, u32 *c)
{
	static const u32 least[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	size_t len = BITS_PER_BYTE - fls((u8)~bytes[0]), i;
	u32 value = bytes[0] & (0x7f >> len);

	*c = bytes[0];
	if (len < 2 || len > 4 || len > count)
		return 1;

	for (i = 1; i < len; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return 1;
		value = value << 6 | (bytes[i] & 0x3f);
	}
	if (value < least[len])
		return 1;

	*c = value;

	return len;
}

/**
 * lcdseg_decode_text() - turn UTF-8 or Latin-1 into one byte a character
 * @bytes: what the user wrote
 * @count: its length
 * @text: receives at most @count characters
 *
 * Return: how many there are
 */
size_t lcdseg_decode_text(const u8 *bytes, size_t count, u8 *text)
{
	size_t at = 0, len = 0;
	u32 c;

	while (at < count) {
		at += lcdseg_next_char(bytes + at, count - at, &c);

		switch (c) {
		case 0 ... 0x7f:
			text[len++] = c;
			break;
		case 0xb0:
		case 0xba:		/* the ordinal sign, often typed for it */
			text[len++] = LCDSEG_DEGREE;
			break;
		case 0x2010 ... 0x2015:	/* hyphens and dashes */
		case 0x2212:		/* minus */
			text[len++] = '-';
			break;
		case 0x300 ... 0x36f:	/* combining accents */
		case 0xfeff:		/* byte-order mark */
			break;
		default:
			text[len++] = LCDSEG_SHAPELESS;
		}
	}

	return len;
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_decode_text);

static u16 lcdseg_mark(u8 c)
{
	return c == '.' ? LCDSEG_POINT : c == ':' ? LCDSEG_COLON : 0;
}

static u16 lcdseg_shape(struct lcdseg_row *row, u8 c)
{
	int shape;

	if (c == LCDSEG_DEGREE)
		return row->strokes == 7 ? LCDSEG_SEG7_DEGREE : LCDSEG_SEG14_DEGREE;

	shape = row->strokes == 7 ? map_to_seg7(&row->map.seg7, c) :
				    map_to_seg14(&row->map.seg14, c);

	return shape < 0 ? 0 : shape & GENMASK(row->strokes - 1, 0);
}

/* Draws the start of a text on one digit. Returns how many characters that took. */
static size_t lcdseg_draw_digit(struct lcdseg_row *row, unsigned int digit, const u8 *text,
				size_t len, u16 *lit)
{
	u16 has = row->has[digit];
	u16 shape = lcdseg_mark(text[0]) & has ?: lcdseg_shape(row, text[0]);
	size_t used;

	/* The 14-segment 1 has a serif, which a leading half digit lacks. */
	if (text[0] == '1' && shape & ~has)
		shape &= LCDSEG_PLAIN_ONE;
	/* Part of a character would be read as another: 0 as 1, on a half digit. */
	if (shape & ~has)
		shape = 0;

	for (used = 1; used < len && lcdseg_mark(text[used]) & has & ~shape; used++)
		shape |= lcdseg_mark(text[used]);

	lit[digit] = shape;

	return used;
}

/* Draws a text from digit @first on. Returns the digits taken, or UINT_MAX if too few. */
static unsigned int lcdseg_draw_from(struct lcdseg_row *row, unsigned int first, const u8 *text,
				     size_t len, u16 *lit)
{
	unsigned int digit;
	size_t at = 0;

	memset(lit, 0, row->digits * sizeof(*lit));

	for (digit = first; digit < row->digits && at < len; digit++)
		at += lcdseg_draw_digit(row, digit, text + at, len - at, lit);

	return at == len ? digit - first : UINT_MAX;
}

/**
 * lcdseg_render_still() - draw a text that need not scroll
 * @row: the field
 * @text: decoded characters
 * @len: how many
 * @right: whether it keeps to the right
 * @lit: receives the strokes of each digit
 *
 * The text moves off its side if that brings its points and colons to where the
 * glass has them, so that "9:30" is shown as a clock would show it.
 *
 * Return: false if it does not fit
 */
bool lcdseg_render_still(struct lcdseg_row *row, const u8 *text, size_t len, bool right, u16 *lit)
{
	unsigned int i, best = 0, fewest = UINT_MAX;

	for (i = 0; i < row->digits; i++) {
		unsigned int first = right ? row->digits - 1 - i : i;
		unsigned int taken = lcdseg_draw_from(row, first, text, len, lit);

		if (taken < fewest) {
			fewest = taken;
			best = first;
		}
	}

	return lcdseg_draw_from(row, best, text, len, lit) != UINT_MAX;
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_render_still);

/**
 * lcdseg_render_scroll() - draw one step of a text that goes round
 * @row: the field
 * @text: decoded characters
 * @len: how many, at least one
 * @pos: the character for the first digit
 * @lit: receives the strokes of each digit
 *
 * Return: @pos for the next step
 */
size_t lcdseg_render_scroll(struct lcdseg_row *row, const u8 *text, size_t len, size_t pos,
			    u16 *lit)
{
	unsigned int digit;
	size_t next = 0;

	for (digit = 0; digit < row->digits; digit++) {
		pos = (pos + lcdseg_draw_digit(row, digit, text + pos, len - pos, lit)) % len;
		if (!digit)
			next = pos;
	}

	return next;
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_render_scroll);
