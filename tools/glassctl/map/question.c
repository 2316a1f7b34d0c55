// SPDX-License-Identifier: GPL-2.0
/* Which question glassctl map asks next */

#include "map.h"

/* After this many blank segments in a row, whole groups are tried. */
#define BLANKS_BEFORE_GROUPS	4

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
