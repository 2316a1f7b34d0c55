/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASSCTL_UNICODE_H
#define GLASSCTL_UNICODE_H

#include <stdbool.h>
#include <stdio.h>
#include <wchar.h>

/* Inside the program, text is a string of code points, whatever the locale. */

#define TEXT_MAX_KIB		64
#define REPLACEMENT_CHARACTER	0xfffd
#define VOICED_MARK		0x3099
#define SEMI_VOICED_MARK	0x309a

/* encoding.c */
wchar_t *decode(const char *bytes, size_t size, bool *legacy);
char *to_utf8(const char *bytes, size_t size);

/* clean.c */
wchar_t *clean(const wchar_t *text);

/* accents.c */
bool is_mark(wchar_t c);
wchar_t compose(wchar_t base, wchar_t mark);
bool decompose(wchar_t c, wchar_t *base, wchar_t *mark);
wchar_t plain_letter(wchar_t c);

#endif
