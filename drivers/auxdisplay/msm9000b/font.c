// SPDX-License-Identifier: GPL-2.0
/* The character ROM of the MSM9000B-01. Other masks need the "raw" charset. */

#include <kunit/visibility.h>
#include <linux/array_size.h>
#include <linux/errno.h>
#include <linux/export.h>

#include "internal.h"

#define UCS_HALFWIDTH_FIRST	0xff61
#define UCS_HALFWIDTH_LAST	0xff9f
/* The ROM has them in the order of JIS X 0201, as Unicode does. */
#define MSM9000B_KATAKANA	0xa1

/*
 * Runs of consecutive codes. The codes between them are illegible in the datasheet.
 * Unconfirmed: Ü, the degree sign, the kanji, Θ and Ξ.
 */
static const struct {
	u8 first;
	const u16 *characters;
} msm9000b_rom[] = {
	{ 0x7f, L"£" },
	{ 0x80, L"ÄÅÆÇÉÑÖÜäåàáæçéèñöùüαβØø" },
	{ 0x9b, L"§" },
	{ 0xa0, L"¥" },
	{ 0xdf, L"°" },
	{ 0xe0, L"▲▼千万円〒→←↑↓月日" },
	{ 0xf0, L"ΓΔΘΞΣΦΨΩελπσ" },
	{ 0xff, L"■" },
};

int msm9000b_font(u32 ucs)
{
	if (ucs >= ' ' && ucs <= '~')
		return ucs;

	if (ucs >= UCS_HALFWIDTH_FIRST && ucs <= UCS_HALFWIDTH_LAST)
		return ucs - UCS_HALFWIDTH_FIRST + MSM9000B_KATAKANA;

	for (unsigned int run = 0; run < ARRAY_SIZE(msm9000b_rom); run++) {
		int i = lcdtext_find(msm9000b_rom[run].characters, ucs);

		if (i >= 0)
			return msm9000b_rom[run].first + i;
	}

	return -ENOENT;
}
EXPORT_SYMBOL_IF_KUNIT(msm9000b_font);

u32 msm9000b_character(unsigned int index)
{
	for (unsigned int run = 0; run < ARRAY_SIZE(msm9000b_rom); run++) {
		for (const u16 *c = msm9000b_rom[run].characters; *c; c++) {
			if (!index--)
				return *c;
		}
	}

	return index <= UCS_HALFWIDTH_LAST - UCS_HALFWIDTH_FIRST ? UCS_HALFWIDTH_FIRST + index : 0;
}
EXPORT_SYMBOL_IF_KUNIT(msm9000b_character);
