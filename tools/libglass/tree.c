// SPDX-License-Identifier: GPL-2.0
/* The running device tree */

#include <endian.h>
#include <stdlib.h>
#include <string.h>

#include "files.h"
#include "tree.h"

/* NULL if this machine has no device tree */
const char *tree_root(void)
{
	static const char *root;

	if (!root)
		root = resolve(ROOT "/sys/firmware/devicetree", "base");
	return root;
}

static struct names tree_children(const char *node)
{
	struct names children = find_paths("%s/*/", node);

	for (int i = 0; i < children.count; i++)
		children.name[i] = dir_name(children.name[i]);
	return children;
}

/* Every node, parents first */
const struct names *tree_nodes(void)
{
	static struct names nodes;

	if (nodes.count || !tree_root())
		return &nodes;

	names_add(&nodes, tree_root());
	for (int i = 0; i < nodes.count; i++) {
		struct names children = tree_children(nodes.name[i]);

		for (int j = 0; j < children.count; j++)
			names_add(&nodes, children.name[j]);
	}
	return &nodes;
}

/* The node's path as the device tree has it */
const char *tree_path(const char *node)
{
	const char *path = after_prefix(node, tree_root()) ?: node;

	return *path ? path : "/";
}

struct names tree_properties(const char *node)
{
	struct names entries = find_paths("%s/*", node), properties = {};

	for (int i = 0; i < entries.count; i++)
		if (!attr_exists(entries.name[i], "."))
			names_add(&properties, base_name(entries.name[i]));
	return properties;
}

struct cells tree_cells(const char *node, const char *property)
{
	struct cells cells = {};
	size_t size;

	cells.cell = (uint32_t *)read_file(format("%s/%s", node, property), &size);
	if (cells.cell)
		cells.count = size / sizeof(*cells.cell);
	for (int i = 0; i < cells.count; i++)
		cells.cell[i] = be32toh(cells.cell[i]);
	return cells;
}

uint32_t tree_u32(const char *node, const char *property, uint32_t absent)
{
	struct cells cells = tree_cells(node, property);

	return cells.count ? cells.cell[0] : absent;
}

/* NULL if no node has it */
const char *tree_find_phandle(uint32_t phandle)
{
	const struct names *nodes = tree_nodes();

	for (int i = 0; phandle && i < nodes->count; i++)
		if (tree_u32(nodes->name[i], "phandle", 0) == phandle)
			return nodes->name[i];
	return NULL;
}

bool tree_compatible(const char *node, const char *compatible)
{
	size_t size;
	char *list = read_file(format("%s/compatible", node), &size);

	for (size_t at = 0; list && at < size; at += strlen(list + at) + 1)
		if (!strcmp(list + at, compatible))
			return true;
	return false;
}

bool tree_enabled(const char *node)
{
	const char *status = attr_read(node, "status");

	return !*status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

/* The other nodes, enabled or not, on the same chip select of the same bus */
struct names tree_rivals(const char *node)
{
	struct names siblings = tree_children(dir_name(node)), rivals = {};
	uint32_t select = tree_u32(node, "reg", UINT32_MAX);

	for (int i = 0; select != UINT32_MAX && i < siblings.count; i++)
		if (strcmp(siblings.name[i], node) &&
		    tree_u32(siblings.name[i], "reg", UINT32_MAX) == select)
			names_add(&rivals, siblings.name[i]);
	return rivals;
}
