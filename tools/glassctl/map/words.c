// SPDX-License-Identifier: GPL-2.0
/* The names of strokes, digits and icons, as people type and read them */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "map.h"

#define NO_BREAK_SPACE	"\u00a0"
#define NUMERALS	"0123456789"
#define NAME_CHARACTERS	"abcdefghijklmnopqrstuvwxyz" NUMERALS "-"

static const char *const part_names[NUM_PARTS] = {
	"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m", ".", ":", ":",
};

/* A word comes before any that it begins with. */
static const struct {
	const char *word;
	int part;
} mark_words[] = {
	{ "decimal point", PART_POINT }, { "point", PART_POINT }, { "dot", PART_POINT },
	{ "dp", PART_POINT }, { "p", PART_POINT }, { ".", PART_POINT },
	{ "colon", PART_COLON }, { "col", PART_COLON }, { ":", PART_COLON },
};

/* Symbols that are printed on glass, as they are spelled in an icon's name */
static const struct {
	const char *symbol, *word;
} symbols[] = {
	{ "°", "-deg-" }, { "º", "-deg-" }, { "℃", "-deg-c-" }, { "℉", "-deg-f-" },
	{ "%", "-percent-" }, { "+", "-plus-" }, { "&", "-and-" }, { "µ", "u" }, { "μ", "u" },
	{ "\u03a9", "ohm" }, { "\u2126", "ohm" }, { " ", "-" }, { "_", "-" }, { "/", "-" },
	{ ".", "-" },
};

/* In lower case, with one space between words and none around them */
char *tidy(const char *line)
{
	char *tidied = format("%s", line);
	struct names words;

	for (char *c = tidied; (c = strstr(c, NO_BREAK_SPACE));)
		memset(c, ' ', strlen(NO_BREAK_SPACE));
	words = names_split(tidied, " \t\r");
	tidied = names_join(&words, " ");

	for (char *c = tidied; *c; c++)
		if (isascii(*c))
			*c = tolower(*c);
	return tidied;
}

bool is_yes(const char *answer)
{
	return !strcmp(answer, "y") || !strcmp(answer, "yes");
}

bool is_no(const char *answer)
{
	return !*answer || !strcmp(answer, "n") || !strcmp(answer, "no") ||
	       !strcmp(answer, "none") || !strcmp(answer, "nothing");
}

const char *part_name(const struct map_field *field, int part)
{
	return field->strokes == 7 && part == PART_G1 ? "g" : part_names[part];
}

/* Such as "3bc" */
char *parts_name(const struct map *map, int digit, unsigned int parts)
{
	char *name;
	FILE *out = open_string(&name);

	fprintf(out, "%d", digit + 1);
	for (int part = 0; part < NUM_PARTS; part++)
		if (parts & PART(part))
			fputs(part_name(field_of(map, digit), part), out);
	fclose(out);
	return name;
}

char *describe_segment(const struct map *map, const struct map_segment *segment)
{
	struct names strokes = {};

	if (segment->icon)
		return format("the icon %s", segment->icon);
	if (!segment->parts)
		return format("nothing");
	if (!(segment->parts & STROKE_PARTS))
		return format("the %s after digit %d",
			      segment->parts & COLON_PARTS ? "colon" : "point", segment->digit + 1);

	for (int part = 0; part < PART_POINT; part++)
		if (segment->parts & PART(part))
			names_add(&strokes, part_name(field_of(map, segment->digit), part));
	return format("stroke%s %s of digit %d", strokes.count > 1 ? "s" : "",
		      names_join(&strokes, " and "), segment->digit + 1);
}

/* Such as "1-4 7" */
char *describe_digits(const bool *listed, int count)
{
	struct names runs = {};

	for (int i = 0; i < count; i++) {
		int first = i;

		if (!listed[i])
			continue;
		while (i + 1 < count && listed[i + 1])
			i++;
		names_add(&runs, i > first ? format("%d-%d", first + 1, i + 1) :
					     format("%d", first + 1));
	}
	return names_join(&runs, " ");
}

static bool is_name(const char *name)
{
	size_t length = strlen(name);

	return length && length <= MAP_NAME_MAX && strspn(name, NAME_CHARACTERS) == length;
}

const char *check_field_name(const char *name)
{
	if (!is_name(name) || !islower((unsigned char)*name) || !name[1])
		return format("A name has 2 to %d letters, digits or dashes, a letter first.",
			      MAP_NAME_MAX);
	return NULL;
}

/* Takes the name of a point or colon off @s. Returns its part, or -1. */
static int take_mark(const char **s)
{
	for (int i = 0; i < ARRAY_SIZE(mark_words); i++) {
		const char *rest = after_prefix(*s, mark_words[i].word);

		if (rest) {
			*s = rest;
			return mark_words[i].part;
		}
	}
	return -1;
}

/* Takes the name of one part off @s. Returns its bits, or 0. */
static unsigned int take_part(const struct map *map, int digit, const char **s)
{
	const struct map_field *field = field_of(map, digit);
	int mark = take_mark(s);

	/* A colon's dots may be two segments. */
	if (mark == PART_COLON && map_find_part(map, digit, mark) >= 0)
		return PART(PART_COLON_2);
	if (mark >= 0)
		return PART(mark);

	for (int part = 0; part < field->strokes; part++) {
		const char *rest = after_prefix(*s, part_name(field, part));

		if (rest) {
			*s = rest;
			return PART(part);
		}
	}

	/* The middle bar of a 14-segment digit, in one piece */
	if (**s == 'g') {
		++*s;
		return PART(PART_G1) | PART(PART_G2);
	}
	return 0;
}

static const char *skip_separators(const char *s)
{
	s += strspn(s, " ,+/&");
	return after_prefix(s, "and ") ?: s;
}

/* Reads "3a", "3bc", "3b,3c", "3." or "3dp". */
const char *parse_parts(const struct map *map, const char *answer, struct map_segment *segment)
{
	const char *s = answer;

	do {
		unsigned int bits;

		if (s == answer || isdigit((unsigned char)*s)) {
			char *end;
			long number = strtol(s, &end, 10);

			if (number < 1 || number > map->num_digits)
				return format("There is no digit %ld; the glass has %d.\n"
					      "\"row %s DIGITS\" changes the size of a row.",
					      number, map->num_digits,
					      map->num_fields ? map->fields[0].name : "main");
			if (segment->parts && segment->digit != number - 1)
				return "A segment can belong to one digit only. Name one.";
			segment->digit = number - 1;
			s = end + strspn(end, " ");
		}

		bits = take_part(map, segment->digit, &s);
		if (!bits)
			return format("After the number comes a stroke from a to %c, . or :\n"
				      "For an icon, type: icon %s",
				      field_of(map, segment->digit)->strokes == 7 ? 'g' : 'm',
				      answer);
		segment->parts |= bits;
		s = skip_separators(s);
	} while (*s);

	if (segment->parts >> PART_POINT && segment->parts & (segment->parts - 1))
		return "Only strokes can share a segment. Name one of the things that lit.";
	return NULL;
}

/* If @answer may be a stroke or mark with its digit last or missing, returns how that is typed. */
static const char *as_part(const char *answer)
{
	const char *s = answer, *part;
	int mark = take_mark(&s);

	if (mark >= 0) {
		part = part_names[mark];
	} else if (*s >= 'a' && *s <= 'm') {
		part = format("%c", *s++);
		if (*part == 'g' && (*s == '1' || *s == '2') && s[1] == ' ')
			part = format("g%c", *s++);
	} else {
		return NULL;
	}

	s += strspn(s, " -");
	if (s[strspn(s, NUMERALS)])
		return NULL;
	return format("%s%s", *s ? s : "1", part);
}

static char *spell_icon(const char *s)
{
	struct names words;
	char *spelled;
	FILE *out = open_string(&spelled);

	while (*s) {
		int i = 0;

		while (i < ARRAY_SIZE(symbols) && !after_prefix(s, symbols[i].symbol))
			i++;
		if (i == ARRAY_SIZE(symbols)) {
			fputc(*s++, out);
			continue;
		}
		fputs(symbols[i].word, out);
		s += strlen(symbols[i].symbol);
	}
	fclose(out);

	words = names_split(spelled, "-");
	return names_join(&words, "-");
}

/* Reads "low battery" or "°c". After the word "icon", even "a1" is a name. */
const char *parse_icon(const struct map *map, const char *answer, const char **name)
{
	const char *insisted = after_prefix(answer, "icon ");

	/* A saved name is kept as it is, whatever it looks like. */
	if (map->replaying && !check_field_name(answer)) {
		*name = format("%s", answer);
		return NULL;
	}

	*name = spell_icon(insisted ?: answer);
	if (!insisted && as_part(answer))
		return format("Say what lit more exactly.\n"
			      "For part of a digit, the number comes first, as in %s\n"
			      "For an icon, type: icon %s",
			      as_part(answer), **name ? *name : "NAME");
	if (!insisted && (is_yes(answer) || !**name || !(*name)[1]))
		return "Say what lit: a digit and its stroke, such as 1a, or an icon's name.\n"
		       "A name of one letter needs the word icon before it.";
	if (!is_name(*name))
		return format("A name has up to %d letters from a to z, digits, spaces or dashes.",
			      MAP_NAME_MAX);
	return NULL;
}
