// SPDX-License-Identifier: GPL-2.0
/* The nearest thing to a Unicode character that a character ROM has */

#include <kunit/visibility.h>
#include <linux/array_size.h>
#include <linux/build_bug.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/lcdtext-screen.h>

#define UCS_LATIN_FIRST		0x00a0
#define UCS_FULLWIDTH_FIRST	0xff01
#define UCS_FULLWIDTH_LAST	0xff5e
#define UCS_HALFWIDTH_FIRST	0xff61
#define UCS_HALFWIDTH_VOICED	0xff9e
#define UCS_HALFWIDTH_SEMIVOICED 0xff9f

static const char lcdtext_plain_latin[] =
	" !c???|???a<?-??o?23'u?.?1o>????"	/* U+00A0 */
	"AAAAAAACEEEEIIIIDNOOOOOxOUUUUY?s"	/* U+00C0 */
	"aaaaaaaceeeeiiiidnooooo/ouuuuy?y"	/* U+00E0 */
	"AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGg"	/* U+0100 */
	"GgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL"	/* U+0120 */
	"lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSs"	/* U+0140 */
	"SsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs";	/* U+0160 */
static_assert(sizeof(lcdtext_plain_latin) - 1 == 0x180 - UCS_LATIN_FIRST);

/* Each character on the left can be shown as the one at its place on the right. */
static const struct {
	const u16 *rare;
	const u16 *common;
} lcdtext_stand_ins[] = {
	{ L"ΑΒΕΖΗΙΚΜΝΟΡΤΥΧ", L"ABEZHIKMNOPTYX" },
	{ L"ΆΈΉΊΌΎΏάέόςομ", L"AEHIOYΩαεoσoµ" },
	{ L"ȘșȚț", L"SsTt" },
	{ L"‐‑–—−‘’‚“”„…•", L"-----'',\"\"\".." },
	{ L"█･ヴ∆￥", L"■.ウΔ¥" },
	/* The ohm sign, three spaces, and the combining voicing marks */
	{ L"\x2126\x2009\x202f\x3000\x3099\x309a", L"Ω   ゛゜" },
};

/* In the order of JIS X 0201, and so of Unicode's half-width forms */
#define KATAKANA_PER_ROW	16
static const u16 * const lcdtext_katakana[] = {
	L"。「」、・ヲァィゥェォャュョッー",
	L"アイウエオカキクケコサシスセソタ",
	L"チツテトナニヌネノハヒフヘホマミ",
	L"ムメモヤユヨラリルレロワン゛゜",
};

/* But for ヴ, these come one and two places after their unvoiced forms. */
static const u16 lcdtext_voiced[] =
	L"ガギグゲゴザジズゼゾダヂヅデドバビブベボヴ";
static const u16 lcdtext_semivoiced[] = L"パピプペポ";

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
EXPORT_SYMBOL_GPL(lcdtext_find);

/**
 * lcdtext_plainer() - find a stand-in for a character
 * @ucs: the character
 *
 * Return: one that more fonts have. Repeating the call always ends at '?'.
 */
u32 lcdtext_plainer(u32 ucs)
{
	int i;

	if (ucs >= UCS_LATIN_FIRST && ucs - UCS_LATIN_FIRST < sizeof(lcdtext_plain_latin) - 1)
		return lcdtext_plain_latin[ucs - UCS_LATIN_FIRST];
	if (ucs >= UCS_FULLWIDTH_FIRST && ucs <= UCS_FULLWIDTH_LAST)
		return ucs - UCS_FULLWIDTH_FIRST + '!';

	for (unsigned int row = 0; row < ARRAY_SIZE(lcdtext_stand_ins); row++) {
		i = lcdtext_find(lcdtext_stand_ins[row].rare, ucs);
		if (i >= 0)
			return lcdtext_stand_ins[row].common[i];
	}

	for (unsigned int row = 0; row < ARRAY_SIZE(lcdtext_katakana); row++) {
		i = lcdtext_find(lcdtext_katakana[row], ucs);
		if (i >= 0)
			return UCS_HALFWIDTH_FIRST + row * KATAKANA_PER_ROW + i;
	}

	if (lcdtext_find(lcdtext_voiced, ucs) >= 0)
		return ucs - 1;
	if (lcdtext_find(lcdtext_semivoiced, ucs) >= 0)
		return ucs - 2;

	return '?';
}
EXPORT_SYMBOL_GPL(lcdtext_plainer);

static bool lcdtext_has_no_width(u32 ucs)
{
	switch (ucs) {
	case 0x0300 ... 0x036f:		/* combining accents */
	case 0x200b ... 0x200f:		/* joiners and direction marks */
	case 0xfe00 ... 0xfe0f:		/* variation selectors */
	case 0xfeff:			/* the byte-order mark */
		return true;
	default:
		return false;
	}
}

/* Returns the number of cells. Every font must have '?'. */
unsigned int lcdtext_encode(lcdtext_font_fn *font, u32 ucs, u16 cells[LCDTEXT_MAX_CELLS])
{
	int cell = font(ucs), mark = -ENOENT;

	if (cell < 0) {
		if (lcdtext_has_no_width(ucs))
			return 0;

		if (lcdtext_find(lcdtext_voiced, ucs) >= 0)
			mark = font(UCS_HALFWIDTH_VOICED);
		else if (lcdtext_find(lcdtext_semivoiced, ucs) >= 0)
			mark = font(UCS_HALFWIDTH_SEMIVOICED);
	}

	while (cell < 0) {
		ucs = lcdtext_plainer(ucs);
		cell = font(ucs);
	}

	cells[0] = cell;
	if (mark < 0)
		return 1;

	cells[1] = mark;
	return 2;
}
EXPORT_SYMBOL_IF_KUNIT(lcdtext_encode);
