// SPDX-License-Identifier: GPL-2.0
/* What glassctl map lights on digits: landmarks, and guesses with a drawing of them */

#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <stdlib.h>
#include <string.h>

#include "map.h"

#define CELL_COLUMNS	7
#define CELL_ROWS	5
#define CELLS_PER_LINE	10

static SEG7_DEFAULT_MAP(shapes7);
static SEG14_DEFAULT_MAP(shapes14);

/* How each part is drawn in a digit's cell */
static const struct {
	int row, column;
	const char *text;
} drawing[NUM_PARTS] = {
	{ 0, 1, "---" }, { 1, 4, "|" }, { 3, 4, "|" }, { 4, 1, "---" },	/* a to d */
	{ 3, 0, "|" }, { 1, 0, "|" }, { 2, 1, "-" }, { 2, 3, "-" },	/* e to g2 */
	{ 1, 1, "\\" }, { 1, 2, "|" }, { 1, 3, "/" },			/* h to j */
	{ 3, 1, "/" }, { 3, 2, "|" }, { 3, 3, "\\" },			/* k to m */
	{ 4, 5, "." }, { 2, 5, ":" }, { 2, 5, ":" },
};

/* The strokes of the last numeral of @number */
unsigned int numeral_shape(const struct map_field *field, int number)
{
	int c = '0' + number % 10;

	return field->strokes == 7 ? map_to_seg7(&shapes7, c) : map_to_seg14(&shapes14, c);
}

void light_parts(const struct map *map, int digit, unsigned int parts, struct names *lit)
{
	for (int i = 0; i < map->names.count; i++)
		if (map->segments[i].digit == digit && map->segments[i].parts & parts)
			names_add(lit, map->names.name[i]);
}

static bool is_complete(const struct map_field *field, unsigned int parts)
{
	return (parts & STROKE_PARTS) == PART(field->strokes) - 1;
}

/*
 * Each digit whose strokes are all known shows its own number, which saves
 * counting. Returns a list of those digits.
 */
char *light_landmarks(const struct map *map, struct names *lit)
{
	bool *listed = zalloc(map->num_digits * sizeof(*listed));
	char *list;

	for (int digit = 0; digit < map->num_digits; digit++) {
		const struct map_field *field = field_of(map, digit);

		listed[digit] = is_complete(field, known_parts(map, digit));
		if (listed[digit])
			light_parts(map, digit, numeral_shape(field, digit + 1), lit);
	}
	list = describe_digits(listed, map->num_digits);
	free(listed);
	return list;
}

/*
 * Neighbouring digits get different shapes. If all were 8s, a guess that is off
 * by some pins, or has two digits exchanged, would look right.
 */
static unsigned int shape_for_guess(const struct map *map, int digit, unsigned int guessed)
{
	const struct map_field *field = field_of(map, digit);
	unsigned int numeral = numeral_shape(field, digit + 1), rest = guessed;
	int count = __builtin_popcount(guessed);

	if (is_complete(field, known_parts(map, digit) | guessed)) {
		if (!(guessed & STROKE_PARTS))
			return numeral | guessed;
		if (__builtin_popcount(numeral & guessed) > 1)
			return numeral;
	}
	if (count < 3)
		return guessed;

	/* All but one of the guessed strokes */
	for (int i = 0; i < digit % count; i++)
		rest &= rest - 1;
	return guessed & ~(rest & -rest);
}

static void print_digits(const struct map_field *field, const unsigned int *shapes, int first,
			 int count)
{
	char lines[CELL_ROWS][CELLS_PER_LINE * CELL_COLUMNS];

	memset(lines, ' ', sizeof(lines));
	for (int i = 0; i < count; i++) {
		for (int part = 0; part < NUM_PARTS; part++) {
			const char *text = field->strokes == 7 && part == PART_G1 ?
					   "---" : drawing[part].text;

			if (shapes[first + i] & PART(part))
				memcpy(lines[drawing[part].row] + i * CELL_COLUMNS +
				       drawing[part].column, text, strlen(text));
		}
	}

	for (int row = 0; row < CELL_ROWS; row++)
		printf("       %.*s\n", count * CELL_COLUMNS - 1, lines[row]);
	printf("digit");
	for (int i = 0; i < count; i++)
		printf("%*d", i ? CELL_COLUMNS : CELL_COLUMNS - 2, field->first + first + i + 1);
	putchar('\n');
}

/* Adds the segments that show a guess, and draws what its row should look like. */
void draw_guess(const struct map *map, const struct claims *guess, struct names *lit)
{
	const struct map_field *field = field_of(map, guess->claim->digit);
	const struct claim *end = guess->claim + guess->count;
	unsigned int shapes[MAP_DIGITS_MAX] = {};

	for (int i = 0; i < field->digits; i++) {
		unsigned int guessed = 0, shape;
		int digit = field->first + i;

		for (const struct claim *claim = guess->claim; claim < end; claim++)
			guessed |= claim->digit == digit ? claim->parts : 0;
		shape = shape_for_guess(map, digit, guessed);

		/* Joined strokes light together, so more than the shape may show. */
		light_parts(map, digit, shape, lit);
		for (int j = 0; j < map->names.count; j++)
			if (map->segments[j].digit == digit && map->segments[j].parts & shape)
				shapes[i] |= map->segments[j].parts;

		for (const struct claim *claim = guess->claim; claim < end; claim++) {
			if (claim->digit == digit && claim->parts & shape) {
				names_add(lit, map->names.name[claim->segment]);
				shapes[i] |= claim->parts;
			}
		}
	}

	printf("\nA guess. Row %s should look like this, with nothing else lit:\n", field->name);
	for (int i = 0; i < field->digits; i += CELLS_PER_LINE)
		print_digits(field, shapes, i, min(CELLS_PER_LINE, field->digits - i));
}
