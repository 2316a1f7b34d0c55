// SPDX-License-Identifier: GPL-2.0
/*
 * Turns nodes of the running device tree back into source, so that the overlay
 * from glassctl map keeps the bus, pins and settings that are known to work.
 */

#include <ctype.h>
#include <string.h>

#include "files.h"
#include "map.h"
#include "tree.h"

#define CELLS_PER_LINE	8

/* The shortest label that the base tree has for @node, or NULL */
static const char *label_of(const char *node)
{
	const char *symbols = format("%s/__symbols__", tree_root()), *best = NULL;
	struct names labels = tree_properties(symbols);

	for (int i = 0; i < labels.count; i++)
		if (!strcmp(attr_read(symbols, labels.name[i]), tree_path(node)) &&
		    (!best || strlen(labels.name[i]) < strlen(best)))
			best = labels.name[i];
	return best;
}

/* Prints the target of a fragment. */
void print_reference(FILE *out, const char *node)
{
	const char *label = label_of(node);

	if (label)
		fprintf(out, "&%s", label);
	else
		fprintf(out, "&{%s}", tree_path(node));
}

/*
 * A supply, clock, backlight or pin node that came with the old overlay goes with it.
 * Such a node has no label, as the firmware keeps an overlay's labels to
 * itself, or else has the chip's name in its own.
 */
static const char *label_for_phandle(struct board *board, const char *node)
{
	const char *label = label_of(node);

	if (label && !strstr(base_name(node), board->chip_name))
		return label;
	if (strcmp(dir_name(node), tree_root()) && !attr_exists(dir_name(node), "gpio-controller"))
		die("the overlay cannot refer to %s, which has no label", tree_path(node));

	if (names_find(&board->copies, node) < 0)
		names_add(&board->copies, node);
	return format("%s_part%d", board->chip_name, names_find(&board->copies, node) + 1);
}

/* For a list of phandles: the property that counts their arguments, or "". Else NULL. */
static const char *argument_count_of(const char *property)
{
	if (ends_with(property, "gpios") || !strcmp(property, "gpio"))
		return "#gpio-cells";
	if (!strcmp(property, "clocks"))
		return "#clock-cells";
	if (!strcmp(property, "pwms"))
		return "#pwm-cells";
	if (!strcmp(property, "interrupts-extended"))
		return "#interrupt-cells";
	if (ends_with(property, "-supply") || !strcmp(property, "backlight") ||
	    !strcmp(property, "interrupt-parent") ||
	    (after_prefix(property, "pinctrl-") && strcmp(property, "pinctrl-names")))
		return "";
	return NULL;
}

static void print_phandles(FILE *out, struct board *board, struct cells cells, const char *counter)
{
	for (int i = 0; i < cells.count;) {
		const char *separator = i ? ", " : "", *provider;
		uint32_t phandle = cells.cell[i++];

		/* A native chip select, which has no GPIO */
		if (!phandle) {
			fprintf(out, "%s<0>", separator);
			continue;
		}

		provider = tree_find_phandle(phandle);
		if (!provider)
			die("the device tree has no node with phandle %u", phandle);
		fprintf(out, "%s<&%s", separator, label_for_phandle(board, provider));
		for (int left = *counter ? tree_u32(provider, counter, 0) : 0;
		     left && i < cells.count; left--)
			fprintf(out, " %u", cells.cell[i++]);
		fputc('>', out);
	}
}

static bool is_strings(const char *value, size_t size)
{
	for (size_t i = 0; i < size; i++)
		if (value[i] && !isprint((unsigned char)value[i]))
			return false;
	return value[0] && !value[size - 1];
}

static void print_strings(FILE *out, const char *value, size_t size)
{
	fputc('"', out);
	for (size_t i = 0; i < size - 1; i++) {
		if (!value[i])
			fputs("\", \"", out);
		else
			fprintf(out, "%s%c", strchr("\"\\", value[i]) ? "\\" : "", value[i]);
	}
	fputc('"', out);
}

static void print_cells(FILE *out, struct cells cells, const char *indent)
{
	for (int i = 0; i < cells.count; i++) {
		if (i && i % CELLS_PER_LINE == 0)
			fprintf(out, ">,\n%s\t", indent);
		fprintf(out, "%c%u", i % CELLS_PER_LINE ? ' ' : '<', cells.cell[i]);
	}
	fputc('>', out);
}

static void print_bytes(FILE *out, const char *value, size_t size)
{
	for (size_t i = 0; i < size; i++)
		fprintf(out, "%c%02x", i ? ' ' : '[', (unsigned char)value[i]);
	fputc(']', out);
}

static void print_property(FILE *out, struct board *board, const char *node, const char *property,
			   const char *indent)
{
	const char *path = format("%s/%s", node, property);
	const char *counter = argument_count_of(property);
	size_t size;
	const char *value = read_file(path, &size);

	if (!value)
		die_errno("read", path);

	fprintf(out, "%s%s%s", indent, property, size ? " = " : "");
	if (counter)
		print_phandles(out, board, tree_cells(node, property), counter);
	else if (size && is_strings(value, size))
		print_strings(out, value, size);
	else if (size % sizeof(uint32_t))
		print_bytes(out, value, size);
	else if (size)
		print_cells(out, tree_cells(node, property), indent);
	fputs(";\n", out);
}

/* Prints those that @wanted accepts, or all, with "compatible" and "reg" first. */
void print_properties(FILE *out, struct board *board, const char *node, int depth,
		      bool (*wanted)(const char *property))
{
	struct names order = names_split("compatible reg", " "), present = tree_properties(node);
	const char *indent = format("%.*s", depth, "\t\t\t\t");

	for (int i = 0; i < present.count; i++)
		if (names_find(&order, present.name[i]) < 0)
			names_add(&order, present.name[i]);

	for (int i = 0; i < order.count; i++) {
		const char *property = order.name[i];

		/* The kernel adds the first two. */
		if (strcmp(property, "name") && !ends_with(property, "phandle") &&
		    names_find(&present, property) >= 0 && (!wanted || wanted(property)))
			print_property(out, board, node, property, indent);
	}
}

/* Printing a copy may add further nodes to the list. */
void print_copies(FILE *out, struct board *board)
{
	for (int i = 0; i < board->copies.count; i++) {
		const char *node = board->copies.name[i];

		fputc('\n', out);
		print_reference(out, dir_name(node));
		fprintf(out, " {\n\t%s: %s {\n", label_for_phandle(board, node), base_name(node));
		print_properties(out, board, node, 2, NULL);
		fputs("\t};\n};\n", out);
	}
}
