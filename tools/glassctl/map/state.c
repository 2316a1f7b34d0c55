// SPDX-License-Identifier: GPL-2.0
/* What glassctl map knows, and which question comes next */

#include <stdlib.h>
#include <string.h>

#include "map.h"

/* After this many blank segments in a row, whole groups are tried. */
#define BLANKS_BEFORE_GROUPS	4

void map_reset(struct map *map)
{
	free(map->segments);
	free(map->rejected.claim);
	*map = (struct map){
		.names = map->names,
		.has_keys = map->has_keys,
		.segments = zalloc(map->names.count * sizeof(*map->segments)),
	};
}

struct map_field *field_of(const struct map *map, int digit)
{
	const struct map_field *field = map->fields;

	while (digit >= field->first + field->digits)
		field++;
	return (struct map_field *)field;
}

struct map_field *find_field(const struct map *map, const char *name)
{
	for (int i = 0; i < map->num_fields; i++)
		if (!strcmp(map->fields[i].name, name))
			return (struct map_field *)&map->fields[i];
	return NULL;
}

/* The segment that is this part of this digit, or -1 */
int map_find_part(const struct map *map, int digit, int part)
{
	for (int i = 0; i < map->names.count; i++)
		if (map->segments[i].digit == digit && map->segments[i].parts & PART(part))
			return i;
	return -1;
}

unsigned int known_parts(const struct map *map, int digit)
{
	unsigned int parts = 0;

	for (int i = 0; i < map->names.count; i++)
		if (map->segments[i].digit == digit)
			parts |= map->segments[i].parts;
	return parts;
}

struct names icon_names(const struct map *map)
{
	struct names icons = {};

	for (int i = 0; i < map->names.count; i++)
		if (map->segments[i].icon && names_find(&icons, map->segments[i].icon) < 0)
			names_add(&icons, map->segments[i].icon);
	return icons;
}

void segment_pins(const struct map *map, int segment, int *pin, int *common)
{
	if (sscanf(map->names.name[segment], "S%3d.COM%1d", pin, common) != 2 ||
	    *pin < 1 || *common < 1)
		die("the driver has a segment called \"%s\"", map->names.name[segment]);
}

void claims_add(struct claims *claims, struct claim claim)
{
	claims->claim = grow(claims->claim, claims->count, sizeof(claim));
	claims->claim[claims->count++] = claim;
}

/*
 * Most glass leaves many pins open. Through such a gap the groups double, and
 * one in which something shows is then halved.
 */
static struct question segment_question(const struct map *map, int first)
{
	int count = 0, last = first;

	if (map->seen_before > first) {
		for (int i = first; i < map->seen_before; i++)
			count += !map->segments[i].known;
		count /= 2;
	} else if (map->blanks >= BLANKS_BEFORE_GROUPS) {
		count = map->blanks;
	}

	for (int i = first + 1; i < map->names.count && count > 1; i++) {
		if (!map->segments[i].known) {
			last = i;
			count--;
		}
	}
	return (struct question){ last > first ? ASK_GROUP : ASK_SEGMENT, first, last };
}

static enum question_kind field_question(const struct map *map)
{
	const struct map_field *next = &map->fields[map->num_fields];

	if (!next->digits)
		return ASK_DIGITS;
	return next->strokes ? ASK_FIELD_NAME : ASK_STROKES;
}

struct question map_question(const struct map *map)
{
	if (!map->fields_done)
		return (struct question){ field_question(map) };

	for (int i = 0; i < map->names.count; i++) {
		struct claims guess;

		if (map->segments[i].known)
			continue;
		guess = map_guess(map);
		if (guess.count)
			return (struct question){ ASK_GUESS, .guess = guess };
		return segment_question(map, i);
	}

	if (map->has_keys && !map->keys_done)
		return (struct question){ map->ks ? ASK_KEY_NAME : ASK_KEY_PRESS };
	return (struct question){ map->confirmed ? ASK_NOTHING : ASK_CONFIRM };
}
