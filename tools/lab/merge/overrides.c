// SPDX-License-Identifier: GPL-2.0
/*
 * An overlay's parameters. Each is a property of __overrides__ that holds pairs
 * of a node's phandle and a declaration:
 *
 *	"name"			a string; "name" itself renames the node
 *	"name.N" ;N :N #N	an integer of 8, 16, 32 or 64 bits at byte N
 *	"name?" "name!"		a flag, or its opposite
 *	"name["			bytes in hexadecimal
 *	"+1-2=3!4"		after phandle 0: fragments to switch on or off
 *
 * "=VALUE" after a declaration stands in for the user's value, and
 * "{KEY=VALUE,...}" translates it. A VALUE that is left out follows as a cell.
 */

#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "merge.h"

#define VALUE_SIZE	256

/* The part of a parameter's definition that has not been read yet */
struct cursor {
	const char *parameter;
	const char *at, *end;
};

static const char *take(struct cursor *c, size_t len)
{
	if (len > (size_t)(c->end - c->at))
		errx(1, "the definition of %s is cut short", c->parameter);
	c->at += len;
	return c->at - len;
}

static uint32_t take_cell(struct cursor *c)
{
	return fdt32_ld((const fdt32_t *)take(c, 4));
}

/* Takes text up to one of @stops or the string's end, and leaves that character. */
static void take_text(struct cursor *c, const char *stops, char *text)
{
	size_t len = strcspn(c->at, stops);

	if (len >= VALUE_SIZE)
		errx(1, "the definition of %s has too long a word", c->parameter);
	*(char *)mempcpy(text, take(c, len), len) = '\0';
}

static bool take_if(struct cursor *c, char character)
{
	return c->at < c->end && *c->at == character && take(c, 1);
}

static void take_literal(struct cursor *c, bool is_text, char *value)
{
	take_text(c, "", value);
	take(c, 1);
	if (*value)
		return;

	if (!is_text) {
		sprintf(value, "%u", take_cell(c));
	} else if (c->at < c->end) {
		take_text(c, "", value);
		take(c, 1);
	}
}

/* A key without a value stands for itself, and the empty key matches all others. */
static void take_lookup(struct cursor *c, char *value)
{
	char key[VALUE_SIZE], entry[VALUE_SIZE], result[VALUE_SIZE];
	bool matched = false, found = false;

	while (c->at < c->end && !take_if(c, '}')) {
		take_text(c, "=,}", key);
		if (!take_if(c, '=')) {
			strcpy(entry, value);
			if (take_if(c, '\0'))
				errx(1, "the table of %s has no end", c->parameter);
		} else if (take_if(c, '\0')) {
			sprintf(entry, "%u", take_cell(c));
		} else if (take_if(c, '\'')) {
			take_text(c, "'", entry);
			take(c, 1);
		} else {
			take_text(c, ",}", entry);
		}
		take_if(c, ',');

		if (!matched && (*key ? !strcmp(key, value) : !found)) {
			strcpy(result, entry);
			matched = *key;
			found = true;
		}
	}
	take_if(c, '\0');

	if (!found)
		errx(1, "%s cannot be '%s'", c->parameter, value);
	strcpy(value, result);
}

static bool is_one_of(const char *word, const char *list)
{
	char padded[VALUE_SIZE + 2];

	sprintf(padded, " %s ", word);
	return !strchr(word, ' ') && strstr(list, padded);
}

static bool parse_number(const char *text, uint64_t *number)
{
	char *end;

	*number = strtoull(text, &end, 0);
	if (is_one_of(text, " y yes on true down "))
		*number = 1;
	else if (!strcmp(text, "up"))
		*number = 2;
	else if (*end)
		return is_one_of(text, " n no off false ");
	return true;
}

static void switch_fragments(void *overlay, const char *list, const char *value)
{
	uint64_t number;
	bool set = !parse_number(value, &number) || number;

	while (*list) {
		bool on = *list == '+' || (*list == '=' && set) || (*list == '!' && !set);
		char path[32], *end;
		long index = strtol(list + 1, &end, 0);
		int node;

		if (!strchr("+-=!", *list) || !isdigit(list[1]))
			errx(1, "'%s' is no list of fragments", list);
		list = end;

		sprintf(path, "/fragment@%ld", index);
		node = fdt_path_offset(overlay, path);
		if (node < 0) {
			*strchr(path, '@') = '-';
			node = check(fdt_path_offset(overlay, path), path);
		}
		node = fdt_subnode_offset(overlay, node, on ? "__dormant__" : "__overlay__");
		if (node >= 0)
			check(fdt_set_name(overlay, node, on ? "__overlay__" : "__dormant__"),
			      path);
	}
}

static void set_string(void *overlay, int node, const char *name, const char *value)
{
	if (strchr(value, '\\'))
		errx(1, "%s: the lab does not take escapes", value);

	if (!strcmp(name, "status") && is_one_of(value, " y yes on true enable 1 "))
		value = "okay";
	else if (!strcmp(name, "status") && is_one_of(value, " n no off false 0 "))
		value = "disabled";

	if (!strcmp(name, "name"))
		check(fdt_set_name(overlay, node, value), name);
	else
		check(fdt_setprop_string(overlay, node, name, value), name);
}

static void set_bytes(void *overlay, int node, const char *name, const char *value)
{
	unsigned char bytes[VALUE_SIZE];
	int count = 0;

	for (const char *at = value; *(at += strspn(at, ": \t")); at += 2)
		if (!isxdigit(at[0]) || !isxdigit(at[1]) ||
		    sscanf(at, "%2hhx", &bytes[count++]) != 1)
			errx(1, "'%s' is not bytes in hexadecimal", value);
	check(fdt_setprop(overlay, node, name, bytes, count), name);
}

/* A property grows as needed, but "reg" does not. That one also gives the unit address. */
static void set_integer(void *overlay, int node, const char *name, int offset, int size,
			uint64_t number)
{
	const char *node_name = fdt_get_name(overlay, node, NULL), *at = strchr(node_name, '@');
	bool is_reg = !strcmp(name, "reg");
	char new_name[VALUE_SIZE], zero = 0, *bytes;
	int len;

	if (offset < 0)
		errx(1, "%s has no offset %d", name, offset);
	while (bytes = fdt_getprop_w(overlay, node, name, &len), len < offset + size && !is_reg)
		check(fdt_appendprop(overlay, node, name, &zero, 1), name);
	for (int i = 0; i < size && len >= offset + size; i++)
		bytes[offset + i] = number >> 8 * (size - 1 - i);

	if (is_reg && !offset && at) {
		snprintf(new_name, sizeof(new_name), "%.*s@%x", (int)(at - node_name), node_name,
			 (uint32_t)number);
		check(fdt_set_name(overlay, node, new_name), new_name);
	}
}

static void apply_declaration(void *overlay, struct cursor *c, char *value)
{
	static const char sizes[] = ".;:#";
	char name[VALUE_SIZE], kind[VALUE_SIZE];
	uint32_t phandle = take_cell(c);
	uint64_t number;
	int node;

	if (!phandle) {
		take_text(c, "", name);
		take(c, 1);
		switch_fragments(overlay, name, value);
		return;
	}

	take_text(c, ".;:#?![{=", name);
	take_text(c, "{=", kind);
	if (take_if(c, '='))
		take_literal(c, !*kind || *kind == '[', value);
	else if (take_if(c, '{'))
		take_lookup(c, value);
	else
		take(c, 1);

	node = fdt_node_offset_by_phandle(overlay, phandle);
	if (node < 0)
		errx(1, "%s sets a node that is not the overlay's own", c->parameter);

	if (!*kind)
		set_string(overlay, node, name, value);
	else if (*kind == '[')
		set_bytes(overlay, node, name, value);
	else if (!parse_number(value, &number))
		errx(1, "%s cannot be '%s'", c->parameter, value);
	else if (strchr(sizes, *kind))
		set_integer(overlay, node, name, atoi(kind + 1),
			    1 << (strchr(sizes, *kind) - sizes), number);
	else if (!!number == (*kind == '?'))
		check(fdt_setprop_empty(overlay, node, name), name);
	else
		fdt_delprop(overlay, node, name);
}

/* @parameter is NAME=VALUE, or NAME for NAME=true. */
void apply_parameter(void *overlay, char *parameter)
{
	struct cursor c = { .parameter = strsep(&parameter, "=") };
	char value[VALUE_SIZE], *copy;
	const void *definition;
	int len;

	definition = fdt_getprop(overlay, fdt_path_offset(overlay, "/__overrides__"), c.parameter,
				 &len);
	if (!definition)
		errx(1, "there is no parameter '%s'", c.parameter);
	if (parameter && strlen(parameter) >= VALUE_SIZE)
		errx(1, "the value of %s is too long", c.parameter);

	/* The definition moves as the tree changes. A zero after the copy ends any text. */
	copy = calloc(1, len + 1);
	if (!copy)
		errx(1, "out of memory");
	c.at = memcpy(copy, definition, len);
	c.end = copy + len;

	while (c.at < c.end) {
		strcpy(value, parameter ? parameter : "true");
		apply_declaration(overlay, &c, value);
	}
	free(copy);
}
