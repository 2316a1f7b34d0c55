// SPDX-License-Identifier: GPL-2.0
/* Puts the questions of glassctl map, on the glass and on the terminal */

#include "glass.h"
#include "map.h"
#include "text/unicode.h"

#define ANSWER_MAX	256

/* NULL at the end of the input */
char *read_answer(void)
{
	char bytes[ANSWER_MAX], *answer;
	int c, size = 0;

	while ((c = getchar()) != '\n' && c != EOF)
		if (size < ANSWER_MAX)
			bytes[size++] = c;
	answer = tidy(to_utf8(bytes, size));
	return c == EOF && !*answer ? NULL : answer;
}

static void explain_fields(void)
{
	puts("First, the rows of digits. Every segment is lit now.\n"
	     "Count a partial digit, such as a leading 1, as a digit.");
}

static void explain_strokes(void)
{
	puts("    3a        stroke a of digit 3         --a--     ----a----\n"
	     "    3bc       strokes that are joined    f     b   f  h i j  b\n"
	     "    3.  3:    the point or colon to       --g--     -g1- -g2-\n"
	     "              the right of digit 3       e     c   e  k l m  c\n"
	     "    battery   an icon, by any name        --d--     ----d----");
}

static void explain_mending(const struct map *map)
{
	const char *row = map->num_fields ? map->fields[0].name : "main";

	printf("\nTo fix a mistake:\n"
	       "    redo 3a             asks again; also takes 3, an icon, blanks or keys\n"
	       "    swap 3e 3f          exchanges two segments\n"
	       "    %-19s exchanges two strokes in a whole row\n"
	       "    %-19s changes the size of a row; add \"left\" for its left end\n\n",
	       format("swap %s e f", row), format("row %s 5", row));
	for (int i = 0; i < map->num_fields; i++)
		printf("Row %s has the digits %d to %d, from the left.\n", map->fields[i].name,
		       map->fields[i].first + 1, map->fields[i].first + map->fields[i].digits);
}

static void explain_segments(const struct map *map)
{
	puts("Now one segment lights at a time. Say what it is:\n");
	explain_strokes();
	puts("    Enter     nothing is lit\n\n"
	     "Finished digits stay lit with their numbers, to help you count.\n"
	     "\"landmarks\" switches that off and on.");
	explain_mending(map);
}

static void explain_keys(void)
{
	puts("Now the keys. Press each, and then name it as Linux should know it,\n"
	     "such as 1, enter, up, menu or volume up.");
}

static void explain_check(const struct map *map)
{
	puts("Last, a check of every stroke, digit, point, colon and icon.\n"
	     "\"check\" plays its pictures, and \"step\" shows them one at a time.\n");
	explain_strokes();
	explain_mending(map);
}

/* Says how to answer, in the stage of the dialogue that begins with @kind. */
void map_explain(const struct map *map, enum question_kind kind)
{
	putchar('\n');
	if (kind == ASK_DIGITS)
		explain_fields();
	else if (kind == ASK_SEGMENT)
		explain_segments(map);
	else if (kind == ASK_KEY_PRESS)
		explain_keys();
	else
		explain_check(map);
}

static void ask_segments(const struct map *map, const struct question *question, bool landmarks,
			 struct names *lit)
{
	const char *list = landmarks ? light_landmarks(map, lit) : "";
	int known = 0;

	for (int i = 0; i < map->names.count; i++) {
		known += map->segments[i].known;
		if (i >= question->first && i <= question->last && !map->segments[i].known)
			names_add(lit, map->names.name[i]);
	}

	printf("[%d/%d] %s: ", known + 1, map->names.count, question_id(map, question));
	if (*list)
		printf("besides digits %s, ", list);
	printf("%s? ", question->kind == ASK_GROUP ? "is anything lit (y/n)" : "what is lit");
}

/* Makes the digits of a field count from 1, and lists the strokes that were never named. */
static void show_field(const struct map *map, const struct map_field *field, struct names *lit)
{
	struct names missing = {};

	printf("Row %s should read ", field->name);
	for (int i = 0; i < field->digits; i++) {
		int digit = field->first + i;

		printf("%d", (i + 1) % 10);
		light_parts(map, digit, numeral_shape(field, i + 1), lit);
		for (int part = 0; part < field->strokes; part++)
			if (map_find_part(map, digit, part) < 0)
				names_add(&missing, parts_name(map, digit, PART(part)));
	}
	puts(".");
	if (missing.count)
		print_wrapped("  Never seen: ", names_join(&missing, " "));
}

static void ask_key_name(const struct map *map)
{
	int code = map->keys[map->ks - 1][map->ki - 1];

	printf("Name of the key KS%d KI%d (Enter to %s)? ", map->ks, map->ki,
	       code ? format("keep %s", key_name(code)) : "leave it out");
}

void map_ask(const struct map *map, const struct display *display,
	     const struct question *question, bool landmarks)
{
	struct names lit = {};

	switch (question->kind) {
	case ASK_DIGITS:
		printf("Digits in row %d (Enter if there is no such row)? ", map->num_fields + 1);
		break;
	case ASK_STROKES:
		printf("Segments in each digit, 7 or 14 (Enter for 7)? ");
		break;
	case ASK_FIELD_NAME:
		printf("Name of the row (Enter for %s)? ", default_field_name(map));
		break;
	case ASK_SEGMENT:
	case ASK_GROUP:
		ask_segments(map, question, landmarks, &lit);
		break;
	case ASK_GUESS:
		draw_guess(map, &question->guess, &lit);
		printf("If one stroke shows in place of another, say which: swap %s e f\n",
		       field_of(map, question->guess.claim->digit)->name);
		printf("Is it right (y, n, or the wrong digits, such as 5-8)? ");
		break;
	case ASK_KEY_PRESS:
		if (map->named_key)
			printf("Press %s on the display (or Enter here to leave it out): ",
			       key_name(map->named_key));
		else
			printf("Press a key on the display (or Enter here if there are no more): ");
		break;
	case ASK_KEY_NAME:
		ask_key_name(map);
		break;
	default:
		for (int i = 0; i < map->num_fields; i++)
			show_field(map, &map->fields[i], &lit);
		printf("Write the overlay (y, check, step, redo WHAT, help)? ");
	}

	/* The glass changes before the prompt appears. */
	segments_light(display, question->kind < ASK_SEGMENT ? &map->names : &lit);
	fflush(stdout);
}
