// SPDX-License-Identifier: GPL-2.0
/* What text on character glass and on segment glass has in common */

#include <linux/export.h>
#include <linux/lcdcore-unicode.h>
#include <linux/nls.h>

#define UCS_REPLACEMENT		0xfffd

/* A stray byte must not become a C1 control, which could start a control string. */
static u32 lcdcore_from_latin1(u8 byte)
{
	return byte >= 0x80 && byte <= 0x9f ? UCS_REPLACEMENT : byte;
}

/* Empties @utf8 into @chars, as Latin-1. Returns the number of characters. */
unsigned int lcdcore_utf8_flush(struct lcdcore_utf8 *utf8, u32 chars[LCDCORE_UTF8_MAX])
{
	unsigned int count = utf8->count;

	for (unsigned int i = 0; i < count; i++)
		chars[i] = lcdcore_from_latin1(utf8->bytes[i]);
	utf8->count = 0;

	return count;
}
EXPORT_SYMBOL_NS_GPL(lcdcore_utf8_flush, "LCDCORE");

/* Before Linux 6.12.63, utf8_to_utf32() does not tell a short sequence from a bad one. */
static bool lcdcore_utf8_needs_more(const struct lcdcore_utf8 *utf8, u8 byte)
{
	unsigned int length = 2 + (utf8->bytes[0] >= 0xe0) + (utf8->bytes[0] >= 0xf0);

	return lcdcore_utf8_is_continuation(byte) && utf8->count + 1 < length;
}

/*
 * Takes the next byte of a stream, and returns the number of characters that it
 * completes. Bytes that are not valid UTF-8 are read as Latin-1.
 */
unsigned int lcdcore_utf8_decode(struct lcdcore_utf8 *utf8, u8 byte, u32 chars[LCDCORE_UTF8_MAX])
{
	unsigned int count = 0;

	if (utf8->count) {
		utf8->bytes[utf8->count] = byte;
		if (lcdcore_utf8_needs_more(utf8, byte)) {
			utf8->count++;
			return 0;
		}
		if (utf8_to_utf32(utf8->bytes, utf8->count + 1, chars) > 0) {
			utf8->count = 0;
			return 1;
		}
		count = lcdcore_utf8_flush(utf8, chars);
	}

	/* Only these start a sequence, and none of more than LCDCORE_UTF8_MAX bytes. */
	if (byte >= 0xc2 && byte <= 0xf4)
		utf8->bytes[utf8->count++] = byte;
	else
		chars[count++] = lcdcore_from_latin1(byte);

	return count;
}
EXPORT_SYMBOL_NS_GPL(lcdcore_utf8_decode, "LCDCORE");

/* Unicode's default ignorable code points, and the blocks of combining marks, take no room. */
bool lcdcore_is_invisible(u32 ucs)
{
	switch (ucs) {
	case 0x00ad:			/* soft hyphen */
	case 0x0300 ... 0x036f:		/* combining marks */
	case 0x1ab0 ... 0x1aff:
	case 0x1dc0 ... 0x1dff:
	case 0x20d0 ... 0x20ff:
	case 0xfe20 ... 0xfe2f:
	case 0x061c:			/* direction marks, joiners and isolates */
	case 0x200b ... 0x200f:
	case 0x202a ... 0x202e:
	case 0x2060 ... 0x206f:
	case 0x115f ... 0x1160:		/* Hangul fillers */
	case 0x3164:
	case 0xffa0:
	case 0x17b4 ... 0x17b5:		/* Khmer inherent vowels */
	case 0x180b ... 0x180f:		/* variation selectors */
	case 0xfe00 ... 0xfe0f:
	case 0xfeff:			/* byte-order mark */
	case 0xfff0 ... 0xfffb:		/* other format controls, and tags */
	case 0x1bca0 ... 0x1bca3:
	case 0x1d173 ... 0x1d17a:
	case 0xe0000 ... 0xe0fff:
		return true;
	default:
		return false;
	}
}
EXPORT_SYMBOL_NS_GPL(lcdcore_is_invisible, "LCDCORE");

/* Of a ligature, this has the first letter. */
static const char lcdcore_plain_latin[] =
	"AAAAAAACEEEEIIIIDNOOOOOxOUUUUYTS"	/* U+00C0 */
	"aaaaaaaceeeeiiiidnooooo/ouuuuyty"	/* U+00E0 */
	"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg"	/* U+0100 */
	"GgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL"	/* U+0120 */
	"lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSs"	/* U+0140 */
	"SsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";	/* U+0160 */

/* Returns the ASCII form of a Latin letter or a full-width character, or else 0. */
char lcdcore_plain_char(u32 ucs)
{
	switch (ucs) {
	case 0x00c0 ... 0x017f:
		return lcdcore_plain_latin[ucs - 0x00c0];
	case 0xff01 ... 0xff5e:
		return ucs - 0xff01 + '!';
	default:
		return 0;
	}
}
EXPORT_SYMBOL_NS_GPL(lcdcore_plain_char, "LCDCORE");
