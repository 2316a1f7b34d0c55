// SPDX-License-Identifier: GPL-2.0
/* The closest character that a font has, and the meaning of an HD44780's codes */

#include <kunit/visibility.h>
#include <linux/array_size.h>
#include <linux/build_bug.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/lcdcore-unicode.h>

#include "screen.h"

#define UCS_DEGREE		0x00b0
#define UCS_CELSIUS		0x2103
#define UCS_FAHRENHEIT		0x2109
#define UCS_BOX_FIRST		0x2500
#define UCS_BOX_LAST		0x257f
#define UCS_HALFWIDTH_FIRST	0xff61
#define UCS_HALFWIDTH_VOICED	0xff9e
#define UCS_HALFWIDTH_SEMIVOICED 0xff9f

/* A character in @from can be shown as the one at the same index in @to. */
static const struct {
	const u16 *from;
	const u16 *to;
} lcdtext_fallbacks[] = {
	{ L"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", L"ABEZHIKMNOPTYX" },
	{ L"ΆΈΉΊΌΎΏάέόςομ", L"AEHIOYΩαεoσoµ" },
	{ L"ζηικνρτυχήίύώ", L"Znikvptuxηιυω" },
	{ L"γδθξφψωΛΠ", L"ΓΔΘΞΦΨΩλπ" },
	{ L"ϑϴϕϵ∆∑∏", L"θΘφεΔΣΠ" },
	{ L"º˚⁰∘ᵒ", L"°°°°°" },
	{ L"¡¢¦ª«°²³´µ·¹»", L"!c|a<o23'u.1>" },
	{ L"ßÞþȘșȚț", L"s??SsTt" },
	{ L"‐‑–—−ｰ‘’‚′“”„″…", L"------''''\"\"\"\"." },
	{ L"•･ヴ￥", L"..ウ¥" },
	{ L"▏▎▍▌▋▊▉█▐▕■", L"|||■■■■■■|#" },
	{ L"▁▂▃▄▅▆▇▀▔░▒▓", L"___■■■■■-.■■" },
	{ L"▖▗▘▝▙▚▛▜▞▟", L"..''■■■■■■" },
	{ L"►▸⏵▷◄◂⏴◁▴△▾▽", L"▶▶▶▶◀◀◀◀▲▲▼▼" },
	{ L"♫♬❤♡✔✘☆⏺⏹◯", L"♪♪♥♥✓✗★●■○" },
	{ L"▶◀▲▼←→↑↓", L"><^v<>^v" },
	{ L"✓✗★●○□⏸", L"vx**oo|" },
	{ L"─━═│┃║", L"--=|||" },
	/* The rest of what curses draws with */
	{ L"▮◆☃⎺⎻⎼⎽≤≥≠±", L"█●#▔--_<>##" },
	/* The signs for ohm, kelvin and angstrom, which look like letters */
	{ L"\x2126\x212a\x212b", L"ΩKÅ" },
	/* Four spaces, and the combining voicing marks */
	{ L"\xa0\x2009\x202f\x3000\x3099\x309a", L"    ゛゜" },
};

/* In the order of JIS X 0201, and so of Unicode's half-width forms */
#define KATAKANA_PER_ROW	16
static const u16 * const lcdtext_katakana[] = {
	L"。「」、・ヲァィゥェォャュョッー",
	L"アイウエオカキクケコサシスセソタ",
	L"チツテトナニヌネノハヒフヘホマミ",
	L"ムメモヤユヨラリルレロワン゛゜",
};

/* Except for ヴ, these come one and two places after their unvoiced forms. */
static const u16 lcdtext_voiced[] =
	L"ガギグゲゴザジズゼゾダヂヅデドバビブベボヴ";
static const u16 lcdtext_semivoiced[] = L"パピプペポ";

/* The HD44780's ROM A00 has katakana from 0xa1, and these from 0xdf. */
#define HD44780_KATAKANA	0xa1
#define HD44780_SYMBOLS		0xdf
static const u16 lcdtext_hd44780_symbols[] =
	L"°αäβεµσρg√?jx¢£ñöpqθ∞ΩüΣπxy千万円÷ █";

/* Codes below 0x10 are the user's glyphs, here as on the HD44780. */
u32 lcdtext_from_hd44780(u8 code)
{
	BUILD_BUG_ON(ARRAY_SIZE(lcdtext_hd44780_symbols) - 1 != 0x100 - HD44780_SYMBOLS);

	switch (code) {
	case 0x10 ... 0x1f:
	case 0x80 ... HD44780_KATAKANA - 1:
		return ' ';
	case 0x5c:
		return 0x00a5;	/* ¥ */
	case 0x7e:
		return 0x2192;	/* → */
	case 0x7f:
		return 0x2190;	/* ← */
	case HD44780_KATAKANA ... HD44780_SYMBOLS - 1:
		return UCS_HALFWIDTH_FIRST + code - HD44780_KATAKANA;
	case HD44780_SYMBOLS ... 0xff:
		return lcdtext_hd44780_symbols[code - HD44780_SYMBOLS];
	default:
		return code;
	}
}

/**
 * lcdtext_find() - look a character up in a wide string
 * @list: the string
 * @ucs: the character
 *
 * Return: its index, or -ENOENT.
 */
int lcdtext_find(const u16 *list, u32 ucs)
{
	for (int i = 0; list[i]; i++) {
		if (list[i] == ucs)
			return i;
	}

	return -ENOENT;
}
EXPORT_SYMBOL_NS_GPL(lcdtext_find, "LCDCORE");

/**
 * lcdtext_fallback() - find a substitute for a character
 * @ucs: the character
 *
 * Return: a character that more fonts have. Repeated calls always reach ASCII.
 */
u32 lcdtext_fallback(u32 ucs)
{
	int i;

	for (unsigned int row = 0; row < ARRAY_SIZE(lcdtext_fallbacks); row++) {
		i = lcdtext_find(lcdtext_fallbacks[row].from, ucs);
		if (i >= 0)
			return lcdtext_fallbacks[row].to[i];
	}

	if (ucs >= UCS_BOX_FIRST && ucs <= UCS_BOX_LAST)
		return '+';

	for (unsigned int row = 0; row < ARRAY_SIZE(lcdtext_katakana); row++) {
		i = lcdtext_find(lcdtext_katakana[row], ucs);
		if (i >= 0)
			return UCS_HALFWIDTH_FIRST + row * KATAKANA_PER_ROW + i;
	}

	if (lcdtext_find(lcdtext_voiced, ucs) >= 0)
		return ucs - 1;
	if (lcdtext_find(lcdtext_semivoiced, ucs) >= 0)
		return ucs - 2;

	return lcdcore_plain_char(ucs) ?: '?';
}
EXPORT_SYMBOL_NS_GPL(lcdtext_fallback, "LCDCORE");

/* Returns the number of cells that @ucs takes. */
unsigned int lcdtext_encode(lcdtext_font_fn *font, u32 ucs, u16 cells[LCDTEXT_MAX_CELLS])
{
	int cell = font(ucs), second = -ENOENT;

	if (cell < 0) {
		if (lcdcore_is_invisible(ucs))
			return 0;

		if (ucs == UCS_CELSIUS || ucs == UCS_FAHRENHEIT) {
			second = font(ucs == UCS_CELSIUS ? 'C' : 'F');
			ucs = UCS_DEGREE;
			cell = font(ucs);
		} else if (lcdtext_find(lcdtext_voiced, ucs) >= 0) {
			second = font(UCS_HALFWIDTH_VOICED);
		} else if (lcdtext_find(lcdtext_semivoiced, ucs) >= 0) {
			second = font(UCS_HALFWIDTH_SEMIVOICED);
		}
	}

	while (cell < 0) {
		ucs = lcdtext_fallback(ucs);
		cell = font(ucs);
	}

	cells[0] = cell;
	if (second < 0)
		return 1;

	cells[1] = second;
	return 2;
}
EXPORT_SYMBOL_IF_KUNIT(lcdtext_encode);
