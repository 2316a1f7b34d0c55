/* SPDX-License-Identifier: GPL-2.0 */
/* What text on character glass and on segment glass has in common */
#ifndef LCDCORE_UNICODE_H
#define LCDCORE_UNICODE_H

#include <linux/types.h>

#define LCDCORE_UTF8_MAX	4

/* The start of a UTF-8 sequence, which may yet turn out to be Latin-1 */
struct lcdcore_utf8 {
	u8 bytes[LCDCORE_UTF8_MAX];
	unsigned int count;
};

static inline bool lcdcore_utf8_is_continuation(u8 byte)
{
	return (byte & 0xc0) == 0x80;
}

unsigned int lcdcore_utf8_decode(struct lcdcore_utf8 *utf8, u8 byte, u32 chars[LCDCORE_UTF8_MAX]);
unsigned int lcdcore_utf8_flush(struct lcdcore_utf8 *utf8, u32 chars[LCDCORE_UTF8_MAX]);
bool lcdcore_is_invisible(u32 ucs);
char lcdcore_plain_char(u32 ucs);

#endif
