// SPDX-License-Identifier: GPL-2.0
/* The commands that correct earlier answers: redo, swap and row */

#include <ctype.h>
#include <string.h>

#include "map.h"

/* Whether a segment is @what: S12.COM3, a digit, a part of one, an icon, or "blanks". */
static bool is_meant(const struct map *map, int index, const char *what)
{
	const struct map_segment *segment = &map->segments[index];
	struct map_segment meant = {};
	const char *icon;
	int number;

	if (!segment->known)
		return false;
	if (!strcmp(what, "blanks"))
		return !segment->parts && !segment->icon;
	if (!strcasecmp(what, map->names.name[index]))
		return true;
	if (segment->icon)
		return !strcmp(what, segment->icon) ||
		       (!parse_icon(map, what, &icon) && !strcmp(icon, segment->icon));
	if (parse_int(what, 1, map->num_digits, &number))
		return segment->parts && segment->digit == number - 1;
	if (!isdigit((unsigned char)*what) || parse_parts(map, what, &meant))
		return false;

	if (meant.parts & COLON_PARTS)
		meant.parts = COLON_PARTS;
	return segment->digit == meant.digit && segment->parts & meant.parts;
}

static const char *run_redo(struct map *map, const char *what)
{
	bool found = false;

	for (int i = 0; *what && i < map->names.count; i++) {
		if (is_meant(map, i, what)) {
			map->segments[i] = (struct map_segment){ .no_guess = true };
			found = true;
		}
	}
	if (map->has_keys && !strcmp(what, "keys")) {
		memset(map->keys, 0, sizeof(map->keys));
		map->keys_done = false;
		map->named_key = 0;
		map->ks = 0;
		found = true;
	}
	if (!found)
		return "\"redo\" takes something that you have answered: S12.COM3, 3a, a digit's\n"
		       "number, an icon's name, \"blanks\" or \"keys\".";

	map->blanks = 0;
	map->seen_before = 0;
	return NULL;
}

/* The one segment that is @what, or -1 */
static int find_one(const struct map *map, const char *what)
{
	int found = -1;

	for (int i = 0; i < map->names.count; i++) {
		if (!is_meant(map, i, what))
			continue;
		if (found >= 0)
			return -1;
		found = i;
	}
	return found;
}

static bool swap_two(struct map *map, const char *one, const char *other)
{
	int a = find_one(map, one), b = find_one(map, other);
	struct map_segment was;

	if (a < 0 || b < 0 || a == b)
		return false;
	was = map->segments[a];
	map->segments[a] = map->segments[b];
	map->segments[b] = was;
	return true;
}

/* "swap 3e 3f", or "swap main e f" for a mistake that guesses have copied along a row */
static const char *run_swap(struct map *map, const struct names *words)
{
	const struct map_field *field = words->count == 4 ? find_field(map, words->name[1]) : NULL;
	int pairs = words->count == 3 && swap_two(map, words->name[1], words->name[2]);

	for (int i = 1; field && i <= field->digits; i++)
		pairs += swap_two(map, format("%d%s", field->first + i, words->name[2]),
				  format("%d%s", field->first + i, words->name[3]));
	if (!pairs)
		return "\"swap 3e 3f\" exchanges two segments that you have named, and\n"
		       "\"swap main e f\" two strokes in every digit of the row main.";

	map->echo = pairs > 1 ? format("exchanged in %d digits", pairs) : "exchanged";
	return NULL;
}

/* Renumbers a segment of a digit for a field's new shape. Returns false if it has no place. */
static bool refit(struct map_segment *segment, const struct map_field *was, int digits,
		  int strokes, bool at_left)
{
	int added = digits - was->digits, place = segment->digit - was->first;

	if (place < 0)
		return true;
	if (place >= was->digits) {
		segment->digit += added;
		return true;
	}

	place += at_left ? added : 0;
	segment->digit = was->first + place;
	if (place < 0 || place >= digits)
		return false;

	/* Only the strokes a to f mean the same in both kinds of digit. */
	return strokes == was->strokes || !(segment->parts & STROKE_PARTS & -PART(PART_G1));
}

static void reshape(struct map *map, struct map_field *field, int digits, int strokes, bool at_left)
{
	struct map_field *end = map->fields + map->num_fields;

	for (int i = 0; i < map->names.count; i++)
		if (map->segments[i].parts &&
		    !refit(&map->segments[i], field, digits, strokes, at_left))
			map->segments[i] = (struct map_segment){};

	for (struct map_field *later = field + 1; later < end; later++)
		later->first += digits - field->digits;
	map->num_digits += digits - field->digits;
	*field = (struct map_field){ field->name, field->first, digits, strokes };

	if (!digits) {
		memmove(field, field + 1, (end - field - 1) * sizeof(*field));
		map->num_fields--;
	}
	map->rejected.count = 0;
}

static char *describe_rows(const struct map *map)
{
	struct names rows = {};

	for (const struct map_field *field = map->fields; field < map->fields + map->num_fields;
	     field++)
		names_add(&rows, format("row %s has the digits %d to %d, of %d segments",
					field->name, field->first + 1, field->first + field->digits,
					field->strokes));
	return rows.count ? names_join(&rows, "\n") : format("no rows");
}

/* "row NAME DIGITS [7|14] [left]" */
static const char *run_row(struct map *map, const struct names *words)
{
	bool at_left = !strcmp(words->name[words->count - 1], "left");
	int count = words->count - at_left, digits, strokes = 0;
	struct map_field *field;

	if (!map->fields_done)
		return "Finish the rows first, or go back with \"undo\".";
	if (count < 3 || count > 4 || !parse_int(words->name[2], 0, MAP_DIGITS_MAX, &digits) ||
	    (count == 4 && (!parse_int(words->name[3], 7, 14, &strokes) || strokes % 7)))
		return format("\"row main 5\" gives the row main 5 digits, from 0 to %d.\n"
			      "Add 7 or 14 to change their segments, and \"left\" to add\n"
			      "or drop digits at the left.",
			      MAP_DIGITS_MAX);

	field = find_field(map, words->name[1]);
	if (!field) {
		if (check_field_name(words->name[1]))
			return check_field_name(words->name[1]);
		if (!digits)
			return format("No row is called %s.", words->name[1]);
		if (map->num_fields == MAP_FIELDS_MAX)
			return format("A glass has at most %d rows.", MAP_FIELDS_MAX);
		field = &map->fields[map->num_fields++];
		*field = (struct map_field){ words->name[1], map->num_digits, .strokes = 7 };
	}

	reshape(map, field, digits, strokes ?: field->strokes, at_left);
	map->echo = describe_rows(map);
	return NULL;
}

/* "swap" and "row" alone are names of icons. */
bool is_mending(const char *answer)
{
	return !strcmp(answer, "redo") || after_prefix(answer, "redo ") ||
	       after_prefix(answer, "swap ") || after_prefix(answer, "row ");
}

const char *map_mend(struct map *map, const char *answer)
{
	struct names words = names_split(answer, " ");

	if (!strcmp(words.name[0], "swap"))
		return run_swap(map, &words);
	if (!strcmp(words.name[0], "row"))
		return run_row(map, &words);
	return run_redo(map, after_prefix(answer, "redo ") ?: "");
}
