// SPDX-License-Identifier: GPL-2.0
/* Segment glass, through sysfs */

#include <stdlib.h>

#include "files.h"
#include "glass.h"
#include "text/unicode.h"

/* A message may have 1024 bytes. This leaves room for a last character, a blank and "\n". */
#define MESSAGE_FULL	1018

struct names segments_available(const struct display *display)
{
	return names_split(attr_read(display->dir, "available_segments"), "\n");
}

/* Lights these, and nothing else. */
bool segments_light(const struct display *display, const struct names *segments)
{
	char *list = names_join(segments, " ");
	bool ok = attr_write(display->dir, "segments", "%s", list);

	free(list);
	return ok;
}

/* Returns whether all of @text went in. */
bool field_write(const struct field *field, const wchar_t *text)
{
	int size = 0, digits = 0;
	char *message;
	FILE *out = open_string(&message);

	for (; *text && size <= MESSAGE_FULL; text++) {
		size += put_utf8(out, plain_letter(*text));
		digits += *text != '.' && *text != ':';
	}

	/* A text that scrolls would run into its own start. */
	if (digits > field->digits)
		fputc(' ', out);
	fclose(out);

	attr_write(field->dir, "message", "%s", message);
	free(message);
	return !*text;
}
