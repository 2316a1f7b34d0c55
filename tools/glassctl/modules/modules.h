/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASSCTL_MODULES_H
#define GLASSCTL_MODULES_H

/*
 * Each other file here is a shared object, glassctl-NAME.so, that links with
 * large libraries and is loaded when it is first needed. Linking ICU alone
 * would cost every run seven times what it takes to show a line of ASCII.
 * Modules call back into the functions that the Makefile exports.
 */

#include "glass.h"

struct picture;
struct repertoire;
struct system_font;

struct unicode_module {
	wchar_t (*from_windows_1252)(uint8_t byte);
	/* Returns the base letter. @mark is its accent, or 0 if it has none or several. */
	wchar_t (*decompose)(wchar_t c, wchar_t *mark);
	/* Whether a font can draw @c without shaping, from left to right */
	bool (*stands_alone)(wchar_t c);
	/* Writes to @out, as UTF-8, the nearest text to @text that is in @repertoire. */
	void (*adapt)(FILE *out, const wchar_t *text, struct repertoire *repertoire);
};

struct fonts_module {
	/* @name is a family, a file or NULL. @size is the height of a row, in dots. */
	struct system_font *(*open)(const char *name, int size);
	bool (*has)(struct system_font *font, wchar_t c, bool in_any_font);
	/* Returns the advance. Without @bitmap, it only measures. */
	int (*draw)(struct system_font *font, const struct bitmap *bitmap, int x, wchar_t c);
};

struct picture_module {
	void (*read)(struct picture *picture);
};

/* Defines the one symbol of a module. */
#define MODULE(type)	const struct type glassctl_module

/* These return NULL, after one warning, if the module or a library is missing. */
const struct unicode_module *unicode_module(void);
const struct fonts_module *fonts_module(void);

const struct picture_module *picture_module(const char *name);

#endif
