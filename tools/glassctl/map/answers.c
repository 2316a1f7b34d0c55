// SPDX-License-Identifier: GPL-2.0
/* The questions of glassctl map, and what its answers mean. No input or output here. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "map.h"

/* After this many blank segments in a row, whole groups are tried. */
#define BLANKS_BEFORE_GROUPS	4

#define PART(n)		(1U << (n))

enum { PART_G1 = 6, PART_G2 };

static const char *const part_names[NUM_PARTS] = {
	"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m", ".", ":", ":",
};

const char *part_name(const struct map_field *field, int part)
{
	return field->strokes == 7 && part == PART_G1 ? "g" : part_names[part];
}

void map_reset(struct map *map)
{
	free(map->segments);
	*map = (struct map){
		.names = map->names,
		.has_keys = map->has_keys,
		.segments = zalloc(map->names.count * sizeof(*map->segments)),
	};
}

/* The segment that is this part of this digit, or -1 */
int map_find_part(const struct map *map, int digit, int part)
{
	for (int i = 0; i < map->names.count; i++)
		if (map->segments[i].digit == digit && map->segments[i].parts & PART(part))
			return i;
	return -1;
}

/*
 * Most glass leaves many pins open. Through such a gap the groups double, and
 * one in which something shows is then halved.
 */
static struct question segment_question(const struct map *map, int first)
{
	int count = 1, open = 0;

	while (first + open < map->names.count && !map->segments[first + open].known)
		open++;

	if (map->seen_before > first)
		count = (map->seen_before - first) / 2;
	else if (map->blanks >= BLANKS_BEFORE_GROUPS)
		count = map->blanks;
	count = max(min(count, open), 1);
	return (struct question){ count > 1 ? ASK_GROUP : ASK_SEGMENT, first, count };
}

struct question map_question(const struct map *map)
{
	const struct map_field *next = &map->fields[map->num_fields];

	if (!map->fields_done)
		return (struct question){
			!next->digits ? ASK_DIGITS : !next->strokes ? ASK_STROKES : ASK_FIELD_NAME
		};

	for (int i = 0; i < map->names.count; i++)
		if (!map->segments[i].known)
			return segment_question(map, i);

	if (map->has_keys && !map->keys_done)
		return (struct question){ map->named_key ? ASK_KEY_PRESS : ASK_KEY_NAME };
	return (struct question){ map->confirmed ? ASK_NOTHING : ASK_CONFIRM };
}

/* One word that tells a question from others, for the file of answers */
char *question_id(const struct map *map, struct question question)
{
	static const char *const ids[] = {
		[ASK_DIGITS] = "digits", [ASK_STROKES] = "segments", [ASK_FIELD_NAME] = "name",
		[ASK_KEY_NAME] = "key", [ASK_KEY_PRESS] = "pressed", [ASK_CONFIRM] = "right",
		[ASK_NOTHING] = "done",
	};
	char *const *name = map->names.name + question.first;

	if (question.kind == ASK_GROUP)
		return format("%s-%s", name[0], name[question.count - 1]);
	return format("%s", question.kind == ASK_SEGMENT ? name[0] : ids[question.kind]);
}

static bool is_yes(const char *answer)
{
	return !strcmp(answer, "y") || !strcmp(answer, "yes");
}

static bool is_no(const char *answer)
{
	return !*answer || !strcmp(answer, "n") || !strcmp(answer, "no") ||
	       !strcmp(answer, "none") || !strcmp(answer, "nothing");
}

static const char *check_name(const char *name)
{
	size_t length = strlen(name);

	if (!islower((unsigned char)*name) || length < 2 || length > MAP_NAME_MAX ||
	    strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-") < length)
		return format("A name has 2 to %d letters, digits or dashes, a letter first.",
			      MAP_NAME_MAX);
	return NULL;
}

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

	if (check_name(name))
		return check_name(name);
	for (int i = 0; i < map->num_fields; i++)
		if (!strcmp(map->fields[i].name, name))
			return format("Another row is called %s.", name);

	field->name = format("%s", name);
	map->num_digits += field->digits;
	map->fields_done = ++map->num_fields == MAP_FIELDS_MAX;
	return NULL;
}

static const struct map_field *field_of(const struct map *map, int digit)
{
	const struct map_field *field = map->fields;

	while (digit >= field->first + field->digits)
		field++;
	return field;
}

/* Takes one part's name off @s. Returns its bits, or 0. */
static unsigned int take_part(const struct map *map, int digit, const char **s)
{
	const struct map_field *field = field_of(map, digit);

	for (int part = 0; part <= PART_COLON; part++) {
		const char *rest = after_prefix(*s, part_name(field, part));

		if (!rest || (part >= field->strokes && part < PART_POINT))
			continue;
		*s = rest;
		/* A colon's dots may be two segments. */
		if (part == PART_COLON && map_find_part(map, digit, part) >= 0)
			return PART(PART_COLON_2);
		return PART(part);
	}

	/* The middle bar of a 14-segment digit, in one piece */
	if (**s == 'g') {
		++*s;
		return PART(PART_G1) | PART(PART_G2);
	}
	return 0;
}

static const char *parse_parts(const struct map *map, const char *answer,
			       struct map_segment *segment)
{
	char *end;
	long number = strtol(answer, &end, 10);
	const char *s = end;

	if (number < 1 || number > map->num_digits)
		return format("There is no digit %ld; the glass has %d.", number, map->num_digits);
	segment->digit = number - 1;

	do {
		unsigned int bits;

		s += strspn(s, " ");
		bits = take_part(map, segment->digit, &s);
		if (!bits)
			return format("After the number comes a stroke from a to %c, . or :",
				      field_of(map, segment->digit)->strokes == 7 ? 'g' : 'm');
		segment->parts |= bits;
	} while (*s);

	if (segment->parts >> PART_POINT && segment->parts & (segment->parts - 1))
		return "Only strokes can share a segment. Name one of the things that lit.";
	return NULL;
}

static const char *check_parts_are_free(const struct map *map, const struct map_segment *segment)
{
	for (int part = 0; part < NUM_PARTS; part++) {
		int other = map_find_part(map, segment->digit, part);

		if (segment->parts & PART(part) && other >= 0)
			return format("%d%s is %s already. If that was a mistake, type: redo %s",
				      segment->digit + 1,
				      part_name(field_of(map, segment->digit), part),
				      map->names.name[other], map->names.name[other]);
	}
	return NULL;
}

static const char *check_icon(const struct map *map, const char *name)
{
	int count = 0;

	if (is_yes(name) || !name[1])
		return "Say what lit: a digit and its stroke, such as 1a, or an icon's name.";
	for (int i = 0; i < map->names.count; i++)
		count += map->segments[i].icon && !strcmp(map->segments[i].icon, name);
	if (count == ICON_SEGMENTS_MAX)
		return format("An icon has at most %d segments.", ICON_SEGMENTS_MAX);
	return check_name(name);
}

static const char *answer_segment(struct map *map, int index, const char *answer)
{
	struct map_segment segment = { .known = true };
	const char *error = NULL;

	if (isdigit((unsigned char)*answer)) {
		error = parse_parts(map, answer, &segment) ?: check_parts_are_free(map, &segment);
	} else if (!is_no(answer)) {
		error = check_icon(map, answer);
		segment.icon = format("%s", answer);
	}
	if (error)
		return error;

	map->segments[index] = segment;
	map->blanks = is_no(answer) ? map->blanks + 1 : 0;
	if (!is_no(answer))
		map->seen_before = 0;
	return NULL;
}

static const char *answer_group(struct map *map, struct question group, const char *answer)
{
	if (is_yes(answer)) {
		map->seen_before = group.first + group.count;
		return NULL;
	}
	if (!is_no(answer))
		return "Several segments are on, so just say y or n.";

	for (int i = 0; i < group.count; i++)
		map->segments[group.first + i].known = true;
	map->blanks += group.count;
	return NULL;
}

static const char *answer_key_name(struct map *map, const char *answer)
{
	map->keys_done = !*answer;
	map->named_key = key_code(answer);
	if (*answer && !map->named_key)
		return "Linux has no such key.\n"
		       "Some that it has: 1, a, f1, enter, up, menu, back, power, volumeup, mute,\n"
		       "playpause, nextsong.";
	return NULL;
}

/* The answer is the key's pins, such as "ks6 ki1", or empty if none was pressed. */
static const char *answer_key_press(struct map *map, const char *answer)
{
	unsigned int ks, ki;

	if (*answer) {
		if (sscanf(answer, "ks%1u ki%1u", &ks, &ki) != 2 ||
		    ks - 1 >= KEY_ROWS || ki - 1 >= KEY_COLUMNS)
			return "Press the key on the display, or Enter here to leave it out.";
		if (map->keys[ks - 1][ki - 1])
			return format("That key is %s already. Press another.",
				      key_name(map->keys[ks - 1][ki - 1]));
		map->keys[ks - 1][ki - 1] = map->named_key;
	}
	map->named_key = 0;
	return NULL;
}

static const char *answer_confirm(struct map *map, const char *answer)
{
	map->confirmed = is_yes(answer);
	if (!map->confirmed)
		return "Type y, or mend it: \"redo 3a\" or \"redo S12.COM3\" asks for that\n"
		       "segment again, and \"undo\" goes back one step.";
	return NULL;
}

static bool is_meant(const struct map *map, int index, const char *what)
{
	const struct map_segment *segment = &map->segments[index];
	const char *name = map->names.name[index];
	struct map_segment meant = {};

	if (!strcmp(what, "blanks"))
		return !segment->parts && !segment->icon;
	if (!isdigit((unsigned char)*what))
		return !strcasecmp(what, name) || !strcmp(what, segment->icon ?: "");
	if (parse_parts(map, what, &meant))
		return false;

	if (meant.parts >> PART_COLON)
		meant.parts = PART(PART_COLON) | PART(PART_COLON_2);
	return segment->digit == meant.digit && segment->parts & meant.parts;
}

/* Forgets what was said of a segment, stroke, icon or key, so that it is asked for again. */
static const char *forget(struct map *map, const char *what)
{
	bool found = false;

	for (int i = 0; *what && i < map->names.count; i++) {
		if (map->segments[i].known && is_meant(map, i, what)) {
			map->segments[i] = (struct map_segment){};
			found = true;
		}
	}
	if (map->has_keys && !strcmp(what, "keys")) {
		memset(map->keys, 0, sizeof(map->keys));
		map->keys_done = false;
		map->named_key = 0;
		found = true;
	}
	if (!found)
		return "\"redo\" takes something that you have answered: S12.COM3, 3a, an icon's\n"
		       "name, \"blanks\" or \"keys\".";

	map->blanks = 0;
	map->seen_before = 0;
	return NULL;
}

/* Takes an answer in lower case. Returns NULL, or why it is refused and has changed nothing. */
const char *map_answer(struct map *map, const char *answer)
{
	struct question question = map_question(map);

	if (after_prefix(answer, "redo ") || !strcmp(answer, "redo"))
		return forget(map, after_prefix(answer, "redo ") ?: "");

	switch (question.kind) {
	case ASK_DIGITS:
		return answer_digits(map, answer);
	case ASK_STROKES:
		return answer_strokes(map, answer);
	case ASK_FIELD_NAME:
		return answer_field_name(map, answer);
	case ASK_SEGMENT:
		return answer_segment(map, question.first, answer);
	case ASK_GROUP:
		return answer_group(map, question, answer);
	case ASK_KEY_NAME:
		return answer_key_name(map, answer);
	case ASK_KEY_PRESS:
		return answer_key_press(map, answer);
	default:
		return answer_confirm(map, answer);
	}
}
