// SPDX-License-Identifier: GPL-2.0
/* Writes the overlay of glassctl map. It includes no header, so dtc alone compiles it. */

#include <stdlib.h>
#include <string.h>

#include "files.h"
#include "map.h"
#include "tree.h"

#define PAIRS_PER_LINE		7
#define SANYO_FEWEST_KEY_ROWS	4

/* An entry of linux,keymap */
#define KEYMAP_ROW_SHIFT	24
#define KEYMAP_COLUMN_SHIFT	16

/* Prints the pair of cells of a segment, as the @place'th of a list. -1 is an absent one. */
static void print_pair(FILE *out, const struct map *map, int segment, int place)
{
	int pin = 0, common = 0;

	if (segment >= 0)
		segment_pins(map, segment, &pin, &common);
	if (place)
		fputs(place % PAIRS_PER_LINE ? ", " : ",\n\t\t\t\t\t   ", out);
	fprintf(out, "<%d %d>", pin, common);
}

/* Prints the parts from @first to @last that exist. */
static void print_punctuation(FILE *out, const struct map *map, int digit, const char *property,
			      int first, int last)
{
	int count = 0;

	for (int part = first; part <= last; part++) {
		int segment = map_find_part(map, digit, part);

		if (segment < 0)
			continue;
		if (!count)
			fprintf(out, "\t\t\t\t%s = ", property);
		print_pair(out, map, segment, count++);
	}
	if (count)
		fputs(";\n", out);
}

static void print_field(FILE *out, const struct map *map, const struct map_field *field)
{
	fprintf(out, "\n\t\tfield-%s {\n\t\t\t#address-cells = <1>;\n\t\t\t#size-cells = <0>;\n",
		field->name);
	for (int i = 0; i < field->digits; i++) {
		int digit = field->first + i;

		fprintf(out, "\n\t\t\tdigit@%x {\n\t\t\t\treg = <%d>;\n\t\t\t\tsegments = ", i, i);
		for (int part = 0; part < field->strokes; part++)
			print_pair(out, map, map_find_part(map, digit, part), part);
		fputs(";\n", out);
		print_punctuation(out, map, digit, "point", PART_POINT, PART_POINT);
		print_punctuation(out, map, digit, "colon", PART_COLON, PART_COLON_2);
		fputs("\t\t\t};\n", out);
	}
	fputs("\t\t};\n", out);
}

static void print_icons(FILE *out, const struct map *map)
{
	struct names icons = icon_names(map);

	if (!icons.count)
		return;

	fputs("\n\t\tleds {", out);
	for (int icon = 0; icon < icons.count; icon++) {
		int count = 0;

		fprintf(out, "\n\t\t\tled-%s {\n\t\t\t\tsegments = ", icons.name[icon]);
		for (int i = 0; i < map->names.count; i++)
			if (!strcmp(map->segments[i].icon ?: "", icons.name[icon]))
				print_pair(out, map, i, count++);
		fputs(";\n\t\t\t};\n", out);
	}
	fputs("\t\t};\n", out);
}

/* The rows that are scanned now. Fewer would put the LCD's waveforms on the others' keys. */
static int key_rows(const struct display *display, const char *property)
{
	struct cells keymap = tree_cells(display->of_node, "linux,keymap");
	int rows = strcmp(display->chip->vendor, "sanyo") ? 0 : SANYO_FEWEST_KEY_ROWS;

	for (int i = 0; i < keymap.count; i++)
		rows = max(rows, KEY_ROWS - (int)(keymap.cell[i] >> KEYMAP_ROW_SHIFT));
	return tree_u32(display->of_node, property, rows);
}

static void print_keys(FILE *out, const struct map *map, const struct display *display)
{
	const char *property = format("%s,key-rows", display->chip->vendor);
	int count = 0;

	if (map->has_keys || attr_exists(display->of_node, property))
		fprintf(out, "\t\t%s = <%d>;\n", property, key_rows(display, property));

	for (int row = 0; row < KEY_ROWS; row++) {
		for (int column = 0; column < KEY_COLUMNS; column++) {
			int place = row << KEYMAP_ROW_SHIFT | column << KEYMAP_COLUMN_SHIFT;
			int code = map->keys[row][column];

			if (code)
				fprintf(out, "%s\n\t\t\t/* KS%d KI%d %-18s */ <0x%08x>",
					count++ ? "," : "\t\tlinux,keymap =", row + 1, column + 1,
					key_name(code), place | code);
		}
	}
	if (count)
		fputs(";\n", out);
}

static bool is_copied(const char *property)
{
	return strcmp(property, "linux,keymap") && !ends_with(property, ",key-rows") &&
	       strcmp(property, "rohm,example-board");
}

static bool is_cs_gpios(const char *property)
{
	return !strcmp(property, "cs-gpios");
}

/*
 * Disables the other nodes on the chip select, such as spidev. The kernel takes
 * its polarity from the first node with that reg, even a disabled one.
 */
static void print_rivals(FILE *out, const char *node)
{
	struct names rivals = tree_rivals(node);

	for (int i = 0; i < rivals.count; i++)
		fprintf(out, "\n\t%s {\n\t\treg = <%u>;\n\t\tspi-cs-high;\n"
			"\t\tstatus = \"disabled\";\n\t};\n",
			base_name(rivals.name[i]), tree_u32(node, "reg", 0));
}

static void print_chip(FILE *out, const struct map *map, struct board *board,
		       const struct display *display)
{
	const char *node = display->of_node, *bus = dir_name(node);

	fputc('\n', out);
	print_reference(out, bus);
	fputs(" {\n\t#address-cells = <1>;\n\t#size-cells = <0>;\n\tstatus = \"okay\";\n", out);
	print_properties(out, board, bus, 1, is_cs_gpios);
	print_rivals(out, node);

	fprintf(out, "\n\t%s: %s {\n", board->chip_name, base_name(node));
	print_properties(out, board, node, 2, is_copied);
	print_keys(out, map, display);
	for (int i = 0; i < map->num_fields; i++)
		print_field(out, map, &map->fields[i]);
	print_icons(out, map);
	fputs("\t};\n};\n", out);
}

char *map_overlay(const struct map *map, const struct display *display)
{
	struct board board = { .chip_name = display->chip->name };
	char *source;
	FILE *out = open_string(&source);

	fprintf(out, "/* The %s and its glass, as found by \"glassctl map\" */\n\n"
		"/dts-v1/;\n/plugin/;\n\n/ {\n\tcompatible = \"brcm,bcm2835\";\n};\n",
		display->chip->title);

	print_chip(out, map, &board, display);
	print_copies(out, &board);
	fclose(out);
	return source;
}
