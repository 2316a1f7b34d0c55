// SPDX-License-Identifier: GPL-2.0
/*
 * Brings text into one form: composed characters that each take a cell, with
 * "\n" between lines. No other control character survives.
 */

#include "unicode.h"
#include "util.h"

#define BEL	0x07
#define ESC	0x1b
#define CSI	0x9b

/* The most characters that one can turn into */
#define MAX_EXPANSION	3

/* The longest of /dev/lcd's escapes, after its "ESC [ L" */
#define LCD_ESCAPE_MAX	22

static const struct {
	const wchar_t *any_of, *becomes;
} replacements[] = {
	{ L"\r\v\f\x85\u2028\u2029", L"\n" },
	{ L"\t\u00a0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a", L" " },
	{ L"\u202f\u205f\u3000", L" " },
	{ L"‘’‚‛′ʼ", L"'" },
	{ L"“”„‟″", L"\"" },
	{ L"‐‑‒–—―−", L"-" },
	{ L"‹", L"<" },
	{ L"›", L">" },
	{ L"…", L"..." },
	{ L"ﬀ", L"ff" },
	{ L"ﬁ", L"fi" },
	{ L"ﬂ", L"fl" },
	{ L"ﬃ", L"ffi" },
	{ L"ﬄ", L"ffl" },
	{ L"℃", L"°C" },
	{ L"℉", L"°F" },
	/* The signs for ohm, kelvin and angstrom are the letters. */
	{ L"\u2126", L"Ω" },
	{ L"\u212a", L"K" },
	{ L"\u212b", L"Å" },
};

static bool between(wchar_t c, wchar_t first, wchar_t last)
{
	return c >= first && c <= last;
}

static bool is_invisible(wchar_t c)
{
	return (c < ' ' && c != '\n') || between(c, 0x7f, 0x9f) ||
	       c == 0xad ||				/* soft hyphen */
	       between(c, 0x200b, 0x200f) ||		/* joiners, direction marks */
	       between(c, 0x202a, 0x202e) || between(c, 0x2060, 0x206f) ||
	       between(c, 0xfe00, 0xfe0f) ||		/* variation selectors */
	       c == 0xfeff;				/* the mark of a second file */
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

	/* A title or link. Its terminator is dropped in its turn. */
	if (*s == ']') {
		while (*s && *s != BEL && *s != ESC && *s != '\n')
			s++;
		return s;
	}

	while (between(*s, 0x20, 0x2f))
		s++;
	return s + between(*s, 0x30, 0x7e);
}

static const wchar_t *replacement(wchar_t c)
{
	for (int i = 0; i < ARRAY_SIZE(replacements); i++)
		if (wcschr(replacements[i].any_of, c))
			return replacements[i].becomes;
	return NULL;
}

/* Returns the new length. */
static size_t append(wchar_t *out, size_t length, wchar_t c)
{
	/* Full-width forms of ASCII */
	if (between(c, 0xff01, 0xff5e))
		c -= 0xff01 - '!';

	if (is_mark(c)) {
		if (length)
			out[length - 1] = compose(out[length - 1], c);
	} else if (!is_invisible(c)) {
		out[length++] = c;
	}
	return length;
}

wchar_t *clean(const wchar_t *text)
{
	wchar_t *out = zalloc((MAX_EXPANSION * wcslen(text) + 1) * sizeof(*out));
	size_t length = 0;

	while (*text) {
		wchar_t c = *text++;
		const wchar_t *instead = replacement(c);

		if (c == '\r' && text[wcsspn(text, L"\r")] == '\n')
			text += wcsspn(text, L"\r");
		else if (c == ESC)
			text = skip_escape(text);
		else if (c == CSI)
			text = skip_control_sequence(text);
		else if (!instead)
			length = append(out, length, c);
		else
			length = wcpcpy(out + length, instead) - out;
	}

	while (length && (out[length - 1] == '\n' || out[length - 1] == ' '))
		length--;
	out[length] = 0;
	return out;
}
