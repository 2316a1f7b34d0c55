// SPDX-License-Identifier: GPL-2.0
/* Turns a message in UTF-8 or Latin-1 into the characters that digits can show. */

#include <kunit/visibility.h>
#include <linux/array_size.h>
#include <linux/ctype.h>
#include <linux/export.h>
#include <linux/lcdcore-unicode.h>
#include <linux/minmax.h>

#include "render.h"

static u8 lcdseg_first_char(u32 c)
{
	switch (c) {
	case 0 ... 0x7f:
		return c;
	case 0xa0:		/* no-break space */
	case 0x2000 ... 0x200a:	/* spaces of various widths */
	case 0x202f:
		return ' ';
	case 0xb0:
	case 0xba:		/* ordinal indicator, often typed for a degree sign */
	case 0x2103:		/* degrees Celsius */
	case 0x2109:		/* degrees Fahrenheit */
		return LCDSEG_DEGREE;
	case 0xb2 ... 0xb3:	/* powers and fractions: a blank would change the number */
	case 0xb9:
	case 0xbc ... 0xbe:
	case 0x2070 ... 0x2079:
	case 0x2150 ... 0x215e:
		return '_';
	case 0xb5:		/* micro */
	case 0x3bc:
		return 'u';
	case 0x2010 ... 0x2015:	/* hyphens and dashes */
	case 0x2212:		/* minus */
		return '-';
	default:
		return lcdcore_plain_char(c) ?: LCDSEG_NO_SHAPE;
	}
}

/* Returns 0 unless @c stands for two characters. */
static u8 lcdseg_second_char(u32 c)
{
	static const struct {
		u16 code;
		u8 second;
	} pairs[] = {
		{ 0xc6, 'E' }, { 0xde, 'H' }, { 0xdf, 'S' }, { 0xe6, 'e' }, { 0xfe, 'h' },
		{ 0x132, 'J' }, { 0x133, 'j' }, { 0x152, 'E' }, { 0x153, 'e' },
		{ 0x2103, 'C' }, { 0x2109, 'F' },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(pairs); i++)
		if (pairs[i].code == c)
			return pairs[i].second;

	return 0;
}

static void lcdseg_append(struct lcdseg_text *text, const u32 *chars, unsigned int count)
{
	for (unsigned int i = 0; i < count; i++) {
		u8 second = lcdseg_second_char(chars[i]);

		if (!lcdcore_is_invisible(chars[i]))
			text->chars[text->len++] = lcdseg_first_char(chars[i]);
		if (second)
			text->chars[text->len++] = second;
	}
}

static bool lcdseg_alike(u8 a, u8 b)
{
	return a == b || (isdigit(a) && isdigit(b));
}

/*
 * A clock blinks its colon by writing "12:34" and "12 34" in turn. Recognize a
 * space that replaces a colon, so that it does not take a digit. The texts are
 * compared from the right, as "9:59" is followed by "10 00".
 */
static void lcdseg_find_blinking_colons(struct lcdseg_text *text,
					const struct lcdseg_text *previous)
{
	size_t common = min(text->len, previous->len), i;

	if (max(text->len, previous->len) > common + 1)
		return;

	for (i = 2; i < common; i++) {
		const u8 *was = previous->chars + previous->len - i;
		u8 *is = text->chars + text->len - i;

		if (*is == ' ' && (*was == ':' || *was == LCDSEG_COLON_OFF) &&
		    lcdseg_alike(is[-1], was[-1]) && lcdseg_alike(is[1], was[1]))
			*is = LCDSEG_COLON_OFF;
	}
}

/**
 * lcdseg_decode() - decode a message
 * @text: receives the characters
 * @bytes: the message; a byte that begins no UTF-8 sequence is Latin-1
 * @count: its length, at most %LCDSEG_MAX_MESSAGE
 * @previous: the text that it replaces
 */
void lcdseg_decode(struct lcdseg_text *text, const u8 *bytes, size_t count,
		   const struct lcdseg_text *previous)
{
	struct lcdcore_utf8 utf8 = { };
	u32 chars[LCDCORE_UTF8_MAX];

	text->len = 0;
	for (size_t i = 0; i < count; i++)
		lcdseg_append(text, chars, lcdcore_utf8_decode(&utf8, bytes[i], chars));
	lcdseg_append(text, chars, lcdcore_utf8_flush(&utf8, chars));

	lcdseg_find_blinking_colons(text, previous);
}
EXPORT_SYMBOL_IF_KUNIT(lcdseg_decode);
