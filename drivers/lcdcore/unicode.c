// SPDX-License-Identifier: GPL-2.0
/* What text on character glass and on segment glass has in common */

#include <linux/export.h>
#include <linux/lcdcore-unicode.h>

/**
 * lcdcore_is_invisible() - tell whether a character takes no room
 * @ucs: the character
 *
 * Return: true for Unicode's default ignorable code points, and for the blocks
 * of combining marks.
 */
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
EXPORT_SYMBOL_GPL(lcdcore_is_invisible);
