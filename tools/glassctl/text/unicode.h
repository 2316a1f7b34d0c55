/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASSCTL_UNICODE_H
#define GLASSCTL_UNICODE_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <wchar.h>

/* Inside the program, text is a string of code points, whatever the locale. */

#define TEXT_MAX_KIB		64
#define REPLACEMENT_CHARACTER	0xfffd
#define LEGACY_WARNING		"the text is not UTF-8, so it is read as Windows-1252"

struct encoding {
	const char *bom;
	int bom_size;		/* 0 if the text has no mark */
	int unit;		/* in bytes; 1 is for UTF-8 and Windows-1252 */
	bool big_endian;
};

/* The characters that a display can show */
struct repertoire {
	bool (*has)(const struct repertoire *repertoire, wchar_t c);
	/* Optional: whether another font has it. Close substitutes in this one are preferred. */
	bool (*in_fallback)(const struct repertoire *repertoire, wchar_t c);
	/* Optional: called for each character that becomes "?" */
	void (*lost)(wchar_t c);
	const void *data;

	/* Results of adapting a text */
	bool fallback_used, fallback_letters;
};

/* encoding.c */
struct encoding detect_encoding(const char *bytes, size_t size);
bool may_become_bom(const char *bytes, size_t size);
uint32_t get_unit(const uint8_t *s, const struct encoding *encoding);
size_t whole_characters(const char *bytes, size_t size, const struct encoding *encoding);
wchar_t *decode_as(const char *bytes, size_t size, const struct encoding *encoding, bool *legacy);
wchar_t *decode(const char *bytes, size_t size, bool *legacy);
char *to_utf8(const char *bytes, size_t size);

/* clean.c */
wchar_t *clean(const wchar_t *text);

#endif
