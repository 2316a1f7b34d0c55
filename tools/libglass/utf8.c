// SPDX-License-Identifier: GPL-2.0
/* Reads UTF-8 in any locale, and tells it from Latin-1 and Windows-1252 */

#include "utf8.h"

/* Returns the length of the sequence at @s, or 0 if it is not UTF-8. */
int get_utf8(const uint8_t *s, size_t size, wchar_t *c)
{
	static const wchar_t lowest[] = { 0, 0x80, 0x800, 0x10000 };
	int tail = *s < 0x80 ? 0 : *s < 0xe0 ? 1 : *s < 0xf0 ? 2 : 3;

	if (tail >= size || (tail && (*s < 0xc0 || *s > 0xf4)))
		return 0;

	*c = tail ? *s & 0x3f >> tail : *s;
	for (int i = 1; i <= tail; i++) {
		if ((s[i] & 0xc0) != 0x80)
			return 0;
		*c = *c << 6 | (s[i] & 0x3f);
	}
	if (*c < lowest[tail] || *c > 0x10ffff || (*c >= 0xd800 && *c <= 0xdfff))
		return 0;
	return tail + 1;
}

/* In Windows-1252, É or one of Ü to ß before a quote is valid UTF-8 for one of these. */
static bool may_be_chance(wchar_t c)
{
	return (c >= 0x240 && c <= 0x27f) || (c >= 0x700 && c <= 0x7ff);
}

/*
 * The majority decides. Windows-1252 is now and then valid UTF-8 by chance, as
 * in „Gruß“, and UTF-8 may have a stray byte pasted in or its end cut off.
 */
bool is_mostly_utf8(const uint8_t *s, size_t size)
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
