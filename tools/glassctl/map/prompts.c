// SPDX-License-Identifier: GPL-2.0
/* Puts the questions of glassctl map, on the glass and on the terminal */

#include <linux/map_to_7segment.h>
#include <linux/map_to_14segment.h>

#include "glass.h"
#include "map.h"

static SEG7_DEFAULT_MAP(shapes7);
static SEG14_DEFAULT_MAP(shapes14);

static void explain_fields(void)
{
	puts("First, the rows of digits. Every segment is lit now.\n"
	     "Count a partial digit, such as a leading 1, as a digit.");
}

static void explain_segments(const struct map *map)
{
	print_wrapped("", "Now one segment lights at a time. Say what it is:\n\n"
		      "    3a        stroke a of digit 3         --a--     ----a----\n"
		      "    3bc       strokes that are joined    f     b   f  h i j  b\n"
		      "    3.  3:    the point or colon to       --g--     -g1- -g2-\n"
		      "              the right of digit 3       e     c   e  k l m  c\n"
		      "    battery   an icon, by any name        --d--     ----d----\n"
		      "    Enter     nothing is lit\n");
	putchar('\n');
	for (int i = 0; i < map->num_fields; i++)
		printf("Row %s has the digits %d to %d, from the left.\n", map->fields[i].name,
		       map->fields[i].first + 1, map->fields[i].first + map->fields[i].digits);
}

static void explain_keys(void)
{
	puts("Now the keys.\n"
	     "Name each as Linux should know it, such as 1, enter, up, menu or volumeup,\n"
	     "and then press it.");
}

/* Adds the segments that make the digits count, and says what they should read. */
static void show_field(const struct map *map, const struct map_field *field, struct names *lit)
{
	struct names missing = {};

	printf("Row %s should read ", field->name);
	for (int i = 0; i < field->digits; i++) {
		int symbol = '0' + (i + 1) % 10, digit = field->first + i;
		int shape = field->strokes == 7 ? map_to_seg7(&shapes7, symbol) :
						  map_to_seg14(&shapes14, symbol);

		putchar(symbol);
		for (int part = 0; part < field->strokes; part++) {
			int segment = map_find_part(map, digit, part);

			if (segment < 0)
				names_add(&missing,
					  format("%d%s", digit + 1, part_name(field, part)));
			else if (shape & 1 << part)
				names_add(lit, map->names.name[segment]);
		}
	}
	puts(".");
	if (missing.count)
		print_wrapped("  Never seen: ", names_join(&missing, " "));
}

static struct names segments_for(const struct map *map, struct question question)
{
	struct names lit = {};

	if (question.kind < ASK_SEGMENT)
		return map->names;

	for (int i = 0; i < question.count; i++)
		names_add(&lit, map->names.name[question.first + i]);
	for (int i = 0; question.kind == ASK_CONFIRM && i < map->num_fields; i++)
		show_field(map, &map->fields[i], &lit);
	return lit;
}

static void print_prompt(const struct map *map, struct question question)
{
	switch (question.kind) {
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
		printf("[%d/%d] %s: %s? ", question.first + 1, map->names.count,
		       question_id(map, question),
		       question.kind == ASK_GROUP ? "is anything lit (y/n)" : "what is lit");
		break;
	case ASK_KEY_NAME:
		printf("Name of the next key (Enter if there are no more)? ");
		break;
	case ASK_KEY_PRESS:
		printf("Press %s on the display (or Enter here to leave it out): ",
		       key_name(map->named_key));
		break;
	default:
		printf("Write the overlay (y, undo, redo WHAT)? ");
	}
}

/* With @explain, also says how to answer. */
void map_ask(const struct map *map, const struct display *display, struct question question,
	     bool explain)
{
	struct names lit;

	if (explain) {
		putchar('\n');
		if (question.kind < ASK_SEGMENT)
			explain_fields();
		else if (question.kind < ASK_KEY_NAME)
			explain_segments(map);
		else if (question.kind < ASK_CONFIRM)
			explain_keys();
	}

	lit = segments_for(map, question);
	segments_light(display, &lit);
	print_prompt(map, question);
	fflush(stdout);
}
