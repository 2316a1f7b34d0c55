// SPDX-License-Identifier: GPL-2.0
/* Recognises and decodes the encodings that editors save text in */

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
/* Only macros are used from these, so the program need not link with ICU. */
#include <unicode/utf16.h>
#include <unicode/utf8.h>

#include "modules/modules.h"
#include "unicode.h"
#include "utf8.h"
#include "util.h"

enum { UTF32LE, UTF32BE, UTF16LE, UTF16BE, UTF8 };

static const struct encoding encodings[] = {
	[UTF32LE] = { "\xff\xfe\0\0", 4, 4, false },
	[UTF32BE] = { "\0\0\xfe\xff", 4, 4, true },
	[UTF16LE] = { "\xff\xfe", 2, 2, false },
	[UTF16BE] = { "\xfe\xff", 2, 2, true },
	[UTF8] = { "\xef\xbb\xbf", 3, 1, false },
};

/* Windows-1252 is Latin-1, but for 0x80 to 0x9f. */
static wchar_t from_windows_1252(uint8_t byte)
{
	if (byte < 0x80 || byte > 0x9f)
		return byte;
	return unicode_module() ? unicode_module()->from_windows_1252(byte) : REPLACEMENT_CHARACTER;
}

static void decode_bytes(wchar_t *out, const uint8_t *s, size_t size, bool utf8)
{
	for (size_t at = 0; at < size;) {
		int length = utf8 ? get_utf8(s + at, size - at, out) : 0;

		if (!length)
			*out = from_windows_1252(s[at]);
		at += length ?: 1;
		out += *out != 0;
	}
}

uint32_t get_unit(const uint8_t *s, const struct encoding *encoding)
{
	uint32_t value = 0;

	for (int i = 0; i < encoding->unit; i++)
		value = value << 8 | s[encoding->big_endian ? i : encoding->unit - 1 - i];
	return value;
}

static void decode_units(wchar_t *out, const uint8_t *s, size_t size,
			 const struct encoding *encoding)
{
	int unit = encoding->unit;

	for (size_t at = 0; at + unit <= size; at += unit) {
		uint32_t c = get_unit(s + at, encoding);
		uint32_t next = at + 2 * unit <= size ? get_unit(s + at + unit, encoding) : 0;

		if (U16_IS_LEAD(c) && U16_IS_TRAIL(next)) {
			c = U16_GET_SUPPLEMENTARY(c, next);
			at += unit;
		}
		if (c)
			*out++ = U_IS_SURROGATE(c) || c > 0x10ffff ? REPLACEMENT_CHARACTER : c;
	}
}

/* UTF-16 without a mark is recognised by the zero high bytes of its ASCII characters. */
static const struct encoding *guess(const uint8_t *s, size_t size)
{
	size_t zeros[2] = {};

	for (size_t at = 0; at + 1 < size; at += 2)
		if (!s[at] != !s[at + 1])
			zeros[!s[at + 1]]++;

	if (size % 2 || 4 * max(zeros[0], zeros[1]) <= size)
		return &encodings[UTF8];
	return &encodings[zeros[1] > zeros[0] ? UTF16LE : UTF16BE];
}

struct encoding detect_encoding(const char *bytes, size_t size)
{
	struct encoding unmarked;

	for (int i = 0; i < ARRAY_SIZE(encodings); i++)
		if (size >= encodings[i].bom_size &&
		    !memcmp(bytes, encodings[i].bom, encodings[i].bom_size))
			return encodings[i];

	unmarked = *guess((const uint8_t *)bytes, size);
	unmarked.bom_size = 0;
	return unmarked;
}

/* Whether more bytes could turn these into a byte-order mark, or into a longer one */
bool may_become_bom(const char *bytes, size_t size)
{
	for (int i = 0; i < ARRAY_SIZE(encodings); i++)
		if (size < encodings[i].bom_size && !memcmp(bytes, encodings[i].bom, size))
			return true;
	return false;
}

/* @size, less a character at the end whose rest has yet to arrive */
size_t whole_characters(const char *bytes, size_t size, const struct encoding *encoding)
{
	const uint8_t *s = (const uint8_t *)bytes;
	int length = size;

	if (encoding->unit == 1)
		U8_TRUNCATE_IF_INCOMPLETE(s, 0, length);
	else if (encoding->unit == 2 && size && U16_IS_LEAD(get_unit(s + size - 2, encoding)))
		length -= 2;
	return length;
}

/* NULs are dropped. @legacy tells whether the bytes were taken for Windows-1252. */
wchar_t *decode_as(const char *bytes, size_t size, const struct encoding *encoding, bool *legacy)
{
	wchar_t *text = zalloc((size + 1) * sizeof(*text));
	const uint8_t *s = (const uint8_t *)bytes;

	*legacy = !encoding->bom_size && encoding->unit == 1 && !is_mostly_utf8(s, size);
	if (encoding->unit == 1)
		decode_bytes(text, s, size, !*legacy);
	else
		decode_units(text, s, size, encoding);
	return text;
}

wchar_t *decode(const char *bytes, size_t size, bool *legacy)
{
	struct encoding encoding = detect_encoding(bytes, size);

	return decode_as(bytes + encoding.bom_size, size - encoding.bom_size, &encoding, legacy);
}

/* For input whose meaning is all in ASCII, so that its code page does not matter */
char *to_utf8(const char *bytes, size_t size)
{
	bool legacy;
	wchar_t *text = decode(bytes, size, &legacy);
	char *utf8;
	FILE *out = open_string(&utf8);

	for (const wchar_t *c = text; *c; c++)
		put_utf8(out, *c);
	fclose(out);
	free(text);
	return utf8;
}
