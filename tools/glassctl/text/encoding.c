// SPDX-License-Identifier: GPL-2.0
/* Recognises and decodes the encodings that editors save text in */

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "unicode.h"
#include "util.h"

/* Units of 1 byte are UTF-8 or Windows-1252, of 2 UTF-16, and of 4 UTF-32. */
struct encoding {
	const char *bom;
	int bom_size;
	int unit;
	bool big_endian;
};

enum { UTF32LE, UTF32BE, UTF16LE, UTF16BE, UTF8 };

static const struct encoding encodings[] = {
	[UTF32LE] = { "\xff\xfe\0\0", 4, 4, false },
	[UTF32BE] = { "\0\0\xfe\xff", 4, 4, true },
	[UTF16LE] = { "\xff\xfe", 2, 2, false },
	[UTF16BE] = { "\xfe\xff", 2, 2, true },
	[UTF8] = { "\xef\xbb\xbf", 3, 1, false },
};

static bool is_scalar(uint32_t c)
{
	return c < 0xd800 || (c > 0xdfff && c <= 0x10ffff);
}

/* Windows-1252 is Latin-1 but for 0x80 to 0x9f. Its five gaps stay control characters. */
static wchar_t from_windows_1252(uint8_t byte)
{
	static const wchar_t row[] = L"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f"
				     L"\x90‘’“”•–—˜™š›œ\x9džŸ";

	return byte >= 0x80 && byte <= 0x9f ? row[byte - 0x80] : byte;
}

/* Returns the length of the sequence at @s, or 0 if it is not UTF-8. */
static int get_utf8(const uint8_t *s, size_t size, wchar_t *c)
{
	static const uint32_t lowest[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	int length = *s < 0x80 ? 1 : *s < 0xc0 ? 0 : *s < 0xe0 ? 2 : *s < 0xf0 ? 3 : 4;
	uint32_t value = length > 1 ? *s & (0x7f >> length) : *s;

	if (!length || length > size || *s >= 0xf8)
		return 0;
	for (int i = 1; i < length; i++) {
		if ((s[i] & 0xc0) != 0x80)
			return 0;
		value = value << 6 | (s[i] & 0x3f);
	}
	*c = value;
	return value >= lowest[length] && is_scalar(value) ? length : 0;
}

/* What É, or one of Ü to ß, and a punctuation mark make: IPA, Syriac and their neighbours */
static bool may_be_chance(wchar_t c)
{
	return (c >= 0x240 && c <= 0x27f) || (c >= 0x700 && c <= 0x7ff);
}

/*
 * The majority decides. Windows-1252 is now and then valid UTF-8 by chance, as
 * in „Gruß“, and UTF-8 may have a stray byte pasted in or its end cut off.
 */
static bool is_mostly_utf8(const uint8_t *s, size_t size)
{
	int votes = 0, strays = 0;
	wchar_t c;

	for (size_t at = 0; at < size;) {
		int length = get_utf8(s + at, size - at, &c);

		votes += length > 1 && !may_be_chance(c);
		strays += !length;
		at += length ?: 1;
	}
	return votes >= strays;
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

static uint32_t get_unit(const uint8_t *s, const struct encoding *encoding)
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

		if (c >> 10 == 0xd800 >> 10 && next >> 10 == 0xdc00 >> 10) {
			c = 0x10000 + ((c & 0x3ff) << 10 | (next & 0x3ff));
			at += unit;
		}
		if (c)
			*out++ = is_scalar(c) ? c : REPLACEMENT_CHARACTER;
	}
}

/* Unmarked UTF-16 shows by the zero high byte of its Latin letters, digits and blanks. */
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

/* NULs are dropped. @legacy tells whether the bytes were taken for Windows-1252. */
wchar_t *decode(const char *bytes, size_t size, bool *legacy)
{
	wchar_t *text = zalloc((size + 1) * sizeof(*text));
	const struct encoding *marked = NULL, *encoding;
	const uint8_t *s = (const uint8_t *)bytes;

	for (int i = 0; i < ARRAY_SIZE(encodings) && !marked; i++)
		if (size >= encodings[i].bom_size &&
		    !memcmp(s, encodings[i].bom, encodings[i].bom_size))
			marked = &encodings[i];
	if (marked) {
		s += marked->bom_size;
		size -= marked->bom_size;
	}

	encoding = marked ?: guess(s, size);
	*legacy = !marked && encoding->unit == 1 && !is_mostly_utf8(s, size);
	if (encoding->unit == 1)
		decode_bytes(text, s, size, !*legacy);
	else
		decode_units(text, s, size, encoding);
	return text;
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
