// SPDX-License-Identifier: GPL-2.0
/* What the answers about rows and segments mean. No input or output here. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "map.h"

static const char *answer_digits(struct map *map, const char *answer)
{
	struct map_field *field = &map->fields[map->num_fields];
	int digits = 0;

	if (!is_no(answer) && !parse_int(answer, 0, MAP_DIGITS_MAX, &digits))
		return format("Give a number from 0 to %d.", MAP_DIGITS_MAX);
	field->first = map->num_digits;
	field->digits = digits;
	map->fields_done = !digits;
	return NULL;
}

static const char *answer_strokes(struct map *map, const char *answer)
{
	if (*answer && strcmp(answer, "7") && strcmp(answer, "14"))
		return "Give 7 or 14.";
	map->fields[map->num_fields].strokes = *answer ? atoi(answer) : 7;
	return NULL;
}

char *default_field_name(const struct map *map)
{
	return map->num_fields ? format("row%d", map->num_fields + 1) : format("main");
}

static const char *answer_field_name(struct map *map, const char *answer)
{
	const char *name = *answer ? answer : default_field_name(map);
	struct map_field *field = &map->fields[map->num_fields];

	if (check_field_name(name))
		return check_field_name(name);
	if (find_field(map, name))
		return format("Another row is called %s.", name);

	field->name = format("%s", name);
	map->num_digits += field->digits;
	map->fields_done = ++map->num_fields == MAP_FIELDS_MAX;
	map->echo = format("row %s, with %d digits of %d segments", name, field->digits,
			   field->strokes);
	return NULL;
}

static const char *check_parts_are_free(const struct map *map, const struct map_segment *segment)
{
	for (int part = 0; part < NUM_PARTS; part++) {
		int other = map_find_part(map, segment->digit, part);

		if (segment->parts & PART(part) && other >= 0)
			return format("%s is %s already. If that was a mistake, type: redo %s",
				      parts_name(map, segment->digit, PART(part)),
				      map->names.name[other], map->names.name[other]);
	}
	return NULL;
}

static const char *check_icon_has_room(const struct map *map, const char *name)
{
	int count = 0;

	for (int i = 0; i < map->names.count; i++)
		count += map->segments[i].icon && !strcmp(map->segments[i].icon, name);
	if (count == ICON_SEGMENTS_MAX)
		return format("An icon has at most %d segments.", ICON_SEGMENTS_MAX);
	return NULL;
}

static const char *answer_segment(struct map *map, int index, const char *answer)
{
	struct map_segment segment = { .known = true };
	const char *error = NULL;

	if (isdigit((unsigned char)*answer)) {
		error = parse_parts(map, answer, &segment);
		if (!error)
			error = check_parts_are_free(map, &segment);
	} else if (!is_no(answer)) {
		error = parse_icon(map, answer, &segment.icon);
		if (!error)
			error = check_icon_has_room(map, segment.icon);
	}
	if (error)
		return error;

	map->segments[index] = segment;
	map->echo = describe_segment(map, &segment);
	map->blanks = is_no(answer) ? map->blanks + 1 : 0;
	if (!is_no(answer))
		map->seen_before = 0;
	return NULL;
}

static const char *answer_group(struct map *map, const struct question *group, const char *answer)
{
	if (is_yes(answer)) {
		map->seen_before = group->last + 1;
		return NULL;
	}
	if (!is_no(answer))
		return "Several segments are on, so just say y or n.";

	for (int i = group->first; i <= group->last; i++) {
		map->blanks += !map->segments[i].known;
		map->segments[i].known = true;
	}
	return NULL;
}

static const char *answer_confirm(struct map *map, const char *answer)
{
	map->confirmed = is_yes(answer);
	if (!map->confirmed)
		return "Type y, or fix it: \"redo 3a\" asks for that segment again,\n"
		       "\"redo 3\" for the digit, and \"swap 3e 3f\" exchanges two.\n"
		       "\"help\" has more.";
	return NULL;
}

const char *map_answer(struct map *map, const struct question *question, const char *answer)
{
	map->echo = NULL;
	if (is_mending(answer))
		return map_mend(map, answer);

	switch (question->kind) {
	case ASK_DIGITS:
		return answer_digits(map, answer);
	case ASK_STROKES:
		return answer_strokes(map, answer);
	case ASK_FIELD_NAME:
		return answer_field_name(map, answer);
	case ASK_SEGMENT:
		return answer_segment(map, question->first, answer);
	case ASK_GROUP:
		return answer_group(map, question, answer);
	case ASK_GUESS:
		return answer_guess(map, &question->guess, answer);
	case ASK_KEY_PRESS:
		return answer_key_press(map, answer);
	case ASK_KEY_NAME:
		return answer_key_name(map, answer);
	default:
		return answer_confirm(map, answer);
	}
}
