// SPDX-License-Identifier: GPL-2.0
/* Removes control characters and escape sequences, and leaves "\n" between lines. */

#include "unicode.h"
#include "util.h"

#define BEL	0x07
#define ESC	0x1b
#define CSI	0x9b

/* The longest of /dev/lcd's escapes, after its "ESC [ L" */
#define LCD_ESCAPE_MAX	22

static bool between(wchar_t c, wchar_t first, wchar_t last)
{
	return c >= first && c <= last;
}

/* The soft hyphen and the byte-order mark are common, so they are dropped without ICU. */
static bool is_invisible(wchar_t c)
{
	return c < ' ' || between(c, 0x7f, 0x9f) || c == 0xad || c == 0xfeff;
}

/* After "ESC [ L" comes a letter, and after G, x or y an argument up to a semicolon. */
static const wchar_t *skip_lcd_escape(const wchar_t *s)
{
	size_t length;

	if (!*s || !wcschr(L"DdCcBb+-*fFnNlrLRkIGxy", *s))
		return s;
	if (!wcschr(L"Gxy", *s))
		return s + 1;

	length = 1 + wcsspn(s + 1, L"0123456789abcdefABCDEFxy");
	return s + min(length, LCD_ESCAPE_MAX) + (length <= LCD_ESCAPE_MAX && s[length] == ';');
}

static const wchar_t *skip_control_sequence(const wchar_t *s)
{
	if (*s == 'L')
		return skip_lcd_escape(s + 1);
	while (between(*s, 0x20, 0x3f))
		s++;
	return s + between(*s, 0x40, 0x7e);
}

/* @s follows an ESC. Dropping the whole sequence keeps coloured output readable. */
static const wchar_t *skip_escape(const wchar_t *s)
{
	if (*s == '[')
		return skip_control_sequence(s + 1);

	/* A title or link. The caller drops its terminator. */
	if (*s == ']') {
		while (*s && *s != BEL && *s != ESC && *s != '\n')
			s++;
		return s;
	}

	while (between(*s, 0x20, 0x2f))
		s++;
	return s + between(*s, 0x30, 0x7e);
}

wchar_t *clean(const wchar_t *text)
{
	wchar_t *out = zalloc((wcslen(text) + 1) * sizeof(*out)), *end = out;

	while (*text) {
		wchar_t c = *text++;

		if (c == '\r' && text[wcsspn(text, L"\r")] == '\n')
			text += wcsspn(text, L"\r");
		else if (c == ESC)
			text = skip_escape(text);
		else if (c == CSI)
			text = skip_control_sequence(text);
		else if (wcschr(L"\n\r\v\f\x85\u2028\u2029", c))
			*end++ = '\n';
		else if (c == '\t' || c == 0xa0)
			*end++ = ' ';
		else if (!is_invisible(c))
			*end++ = c;
	}

	while (end > out && (end[-1] == '\n' || end[-1] == ' '))
		*--end = 0;
	return out;
}
