// SPDX-License-Identifier: GPL-2.0
/* Segment glass, through sysfs */

#include <errno.h>
#include <limits.h>
#include <linux/map_to_14segment.h>
#include <stdlib.h>
#include <string.h>

#include "files.h"
#include "glass.h"

/* A message may have 1024 bytes. This leaves room for a last character, a blank and "\n". */
#define MESSAGE_FULL	1018

/* In field->parts, above the 14 strokes */
#define POINT		(1 << 14)
#define COLON		(1 << 15)

/* The control codes after this one get the shapes of a bar: one for each set of columns. */
#define BAR_CODES	0x10
#define BAR_COLUMNS	3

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

/* As in the driver, a point stands in for a comma or a missing colon. */
static unsigned int part_for(wchar_t c, unsigned int available)
{
	if (c == ':' && available & COLON)
		return COLON;
	return c && wcschr(L".,:", c) ? available & POINT : 0;
}

/* Lays @text out from digit @first on. Returns how many characters fit, and their @digits. */
static int place(const struct field *field, int first, const wchar_t *text, int *digits)
{
	int count = 0, digit;

	for (digit = first; digit < field->digits && text[count]; digit++) {
		unsigned int available = field->parts[digit];

		available &= ~part_for(text[count++], available);
		while (part_for(text[count], available))
			available &= ~part_for(text[count++], available);
	}
	*digits = digit - first;
	return count;
}

/* How many characters of @text the field shows at once */
int field_fit(const struct field *field, const wchar_t *text)
{
	int digits;

	return place(field, 0, text, &digits);
}

/* How many digits @text takes. If it has to scroll, this is an estimate above field->digits. */
int field_length(const struct field *field, const wchar_t *text)
{
	int length = wcslen(text), fewest = INT_MAX, digits;

	for (int first = 0; first < field->digits; first++)
		if (place(field, first, text, &digits) == length)
			fewest = min(fewest, digits);
	return fewest < INT_MAX ? fewest : field->digits + length - field_fit(field, text);
}

/* Whether field_write() would take all of @text, which is ASCII and degree signs */
bool field_takes(const wchar_t *text)
{
	int size = 0;

	for (; *text && size <= MESSAGE_FULL; text++)
		size += *text < 0x80 ? 1 : 2;
	return !*text;
}

/* The driver scrolls a text that does not fit. */
bool field_write(const struct field *field, const wchar_t *text)
{
	int size = 0, digits = 0;
	char *message;
	FILE *out = open_string(&message);
	bool ok;

	for (; *text && size <= MESSAGE_FULL; text++) {
		size += put_utf8(out, *text);
		digits += !part_for(*text, POINT);
	}
	/* Older modules would let it run into its own start. */
	if (digits > field->digits)
		fputc(' ', out);
	fclose(out);

	ok = attr_write(field->dir, "message", "%s", message);
	free(message);
	return ok;
}

/* The shapes of the ASCII characters, as big-endian numbers of @unit bytes */
struct shape_map {
	char path[PATH_MAX];
	uint8_t bytes[2 * MAP_CHARACTERS];
	int unit;
};

/* Returns false, with errno set, if it cannot be read. */
static bool map_read(struct shape_map *map, const struct field *field)
{
	size_t size = 0;
	char *bytes;
	bool whole;

	snprintf(map->path, sizeof(map->path), "%s/map_seg%d", field->dir, field->strokes);
	map->unit = field->strokes == 7 ? 1 : 2;
	bytes = read_file(map->path, &size);
	whole = bytes && size == MAP_CHARACTERS * map->unit;
	if (whole)
		memcpy(map->bytes, bytes, size);
	else if (bytes)
		errno = EINVAL;
	free(bytes);
	return whole;
}

static unsigned int map_get(const struct shape_map *map, int c)
{
	return map->unit == 1 ? map->bytes[c] : map->bytes[2 * c] << 8 | map->bytes[2 * c + 1];
}

/* Marks the printable characters that would be blank in this field. */
void field_find_shapeless(const struct field *field, bool shapeless[MAP_CHARACTERS])
{
	struct shape_map map;
	bool known = map_read(&map, field);

	for (int c = '!'; known && c <= '~'; c++)
		if (!map_get(&map, c) && !part_for(c, POINT))
			shapeless[c] = true;
}

/* A bar is made of upright strokes: those at the left, middle and right of each digit. */
static unsigned int uprights(const struct field *field, unsigned int columns)
{
	static const unsigned int strokes[BAR_COLUMNS] = {
		1 << BIT_SEG14_E | 1 << BIT_SEG14_F,
		1 << BIT_SEG14_I | 1 << BIT_SEG14_L,
		1 << BIT_SEG14_B | 1 << BIT_SEG14_C,
	};
	unsigned int shape = 0;

	for (int i = 0; i < BAR_COLUMNS; i++)
		if (columns & 1 << i)
			shape |= strokes[i];
	return shape & ((1 << field->strokes) - 1);
}

static bool define_bar_shapes(const struct field *field)
{
	struct shape_map map;
	bool changed = false;

	if (!map_read(&map, field))
		return fail_errno("read", map.path);

	for (int columns = 1; columns < 1 << BAR_COLUMNS; columns++) {
		unsigned int shape = uprights(field, columns), c = BAR_CODES + columns;

		changed |= map_get(&map, c) != shape;
		map.bytes[map.unit * c] = shape >> 8;
		map.bytes[map.unit * (c + 1) - 1] = shape;
	}
	return !changed || write_file(map.path, map.bytes, MAP_CHARACTERS * map.unit);
}

static bool has_column(const struct field *field, int column)
{
	unsigned int shape = uprights(field, 1 << column % BAR_COLUMNS);

	return shape && (field->parts[column / BAR_COLUMNS] & shape) == shape;
}

bool field_bar(const struct field *field, double fraction)
{
	wchar_t *text = zalloc((field->digits + 1) * sizeof(*text));
	int steps = 0, lit;
	bool ok;

	for (int column = 0; column < field->digits * BAR_COLUMNS; column++)
		steps += has_column(field, column);
	lit = bar_length(fraction, steps);

	for (int digit = 0; digit < field->digits; digit++) {
		int columns = 0;

		for (int i = 0; i < BAR_COLUMNS; i++)
			if (has_column(field, digit * BAR_COLUMNS + i) && lit-- > 0)
				columns |= 1 << i;
		text[digit] = columns ? BAR_CODES + columns : ' ';
	}
	ok = define_bar_shapes(field) && field_write(field, text);
	free(text);
	return ok;
}
