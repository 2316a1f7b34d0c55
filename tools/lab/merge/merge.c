// SPDX-License-Identifier: GPL-2.0
/*
 * merge BASE.dtb OUT.dtb OVERLAY.dtbo [PARAMETER[=VALUE]]...
 *
 * Applies an overlay in the order that a Raspberry Pi does: references are
 * resolved, parameters are set, fragments that patch the overlay itself are
 * merged, and then the others. libfdt's own function leaves no room for the
 * middle steps.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "merge.h"

static void *new_tree(void)
{
	void *tree = calloc(1, TREE_SIZE);

	if (!tree)
		errx(1, "out of memory");
	return tree;
}

static void *load(const char *path)
{
	FILE *file = fopen(path, "rb");
	void *tree = new_tree();

	if (!file)
		err(1, "%s", path);
	check(fdt_check_full(tree, fread(tree, 1, TREE_SIZE, file)), path);
	check(fdt_open_into(tree, tree, TREE_SIZE), path);
	fclose(file);
	return tree;
}

static void save(void *tree, const char *path)
{
	FILE *file = fopen(path, "wb");

	check(fdt_pack(tree), path);
	if (!file || fwrite(tree, fdt_totalsize(tree), 1, file) != 1 || fclose(file))
		err(1, "%s", path);
}

static fdt32_t *cell_at(void *tree, int node, const char *name, size_t offset)
{
	int len;
	char *value = fdt_getprop_w(tree, node, name, &len);

	if (!value || len < 4 || offset > len - 4U)
		errx(1, "a reference lies outside of the property %s", name);
	return (fdt32_t *)(value + offset);
}

static void add_to_cell(fdt32_t *cell, uint32_t delta)
{
	fdt32_st(cell, fdt32_ld(cell) + delta);
}

/* @list is the node of __local_fixups__ that stands for @node. */
static void renumber_references(void *overlay, int node, int list, uint32_t delta)
{
	const char *name;
	int property, child, len;

	fdt_for_each_property_offset(property, overlay, list) {
		const fdt32_t *offsets = fdt_getprop_by_offset(overlay, property, &name, &len);

		for (int i = 0; i < len / 4; i++)
			add_to_cell(cell_at(overlay, node, name, fdt32_ld(&offsets[i])), delta);
	}

	fdt_for_each_subnode(child, overlay, list) {
		name = fdt_get_name(overlay, child, NULL);
		renumber_references(overlay, check(fdt_subnode_offset(overlay, node, name), name),
				    child, delta);
	}
}

/* Moves the overlay's phandles above those of the base. */
static void renumber(const void *base, void *overlay)
{
	int list = fdt_path_offset(overlay, "/__local_fixups__");
	uint32_t delta;

	check(fdt_find_max_phandle(base, &delta), "phandles");
	for (int node = 0; node >= 0; node = fdt_next_node(overlay, node, NULL))
		if (fdt_get_phandle(overlay, node))
			add_to_cell(cell_at(overlay, node, "phandle", 0), delta);
	if (list >= 0)
		renumber_references(overlay, 0, list, delta);
}

static uint32_t phandle_of_label(const void *tree, const char *label)
{
	const char *path = fdt_getprop(tree, fdt_path_offset(tree, "/__symbols__"), label, NULL);

	return path ? fdt_get_phandle(tree, fdt_path_offset(tree, path)) : 0;
}

/* Each property of __fixups__ is a label, and lists its uses as PATH:PROPERTY:OFFSET. */
static void resolve_labels(const void *base, void *overlay)
{
	int fixups = fdt_path_offset(overlay, "/__fixups__"), property;

	fdt_for_each_property_offset(property, overlay, fixups) {
		const char *label, *use;
		char path[512], name[128];
		uint32_t phandle;
		size_t offset;

		fdt_getprop_by_offset(overlay, property, &label, NULL);
		phandle = phandle_of_label(base, label);
		if (!phandle)
			errx(1, "the board has no label %s", label);

		for (int i = 0; (use = fdt_stringlist_get(overlay, fixups, label, i, NULL)); i++) {
			if (sscanf(use, "%511[^:]:%127[^:]:%zu", path, name, &offset) != 3)
				errx(1, "a use of %s is malformed", label);
			fdt32_st(cell_at(overlay, fdt_path_offset(overlay, path), name, offset),
				 phandle);
		}
	}
}

static void merge_node(void *to, int target, const void *from, int node, int depth)
{
	const char *name;
	int property, child, len;

	fdt_for_each_property_offset(property, from, node) {
		const void *value = fdt_getprop_by_offset(from, property, &name, &len);

		if (depth || strcmp(name, "phandle"))
			check(fdt_setprop(to, target, name, value, len), name);
	}

	fdt_for_each_subnode(child, from, node) {
		int twin;

		name = fdt_get_name(from, child, NULL);
		twin = fdt_subnode_offset(to, target, name);
		if (twin < 0)
			twin = check(fdt_add_subnode(to, target, name), name);
		merge_node(to, twin, from, child, depth + 1);
	}
}

/* The node of @tree that a fragment's "target" names, or a negative number. */
static int target_by_phandle(const void *tree, const void *overlay, int fragment)
{
	int len;
	const fdt32_t *target = fdt_getprop(overlay, fragment, "target", &len);

	return len == 4 ? fdt_node_offset_by_phandle(tree, fdt32_ld(target)) : -FDT_ERR_NOTFOUND;
}

/* Merges the first fragment that patches the overlay itself. Returns whether there was one. */
static int merge_inner_fragment(void *overlay, void *copy)
{
	int fragment;

	fdt_for_each_subnode(fragment, overlay, 0) {
		int content = fdt_subnode_offset(overlay, fragment, "__overlay__");
		int target = target_by_phandle(overlay, overlay, fragment);

		if (content < 0 || target < 0)
			continue;

		/* The name keeps its length, so the offsets stay valid. */
		check(fdt_set_name(overlay, content, "__dormant__"), "a fragment");
		check(fdt_open_into(overlay, copy, TREE_SIZE), "a fragment");
		merge_node(overlay, target, copy, content, 0);
		return 1;
	}
	return 0;
}

static void merge_fragments(void *base, const void *overlay)
{
	int fragment;

	fdt_for_each_subnode(fragment, overlay, 0) {
		const char *path = fdt_getprop(overlay, fragment, "target-path", NULL);
		int content = fdt_subnode_offset(overlay, fragment, "__overlay__");
		int target = path ? fdt_path_offset(base, path) :
				    target_by_phandle(base, overlay, fragment);

		if (content < 0)
			continue;
		if (target < 0)
			errx(1, "the board lacks the target of %s",
			     fdt_get_name(overlay, fragment, NULL));
		merge_node(base, target, overlay, content, 0);
	}
}

/* Unlike on a Pi, a later overlay can use all of this one's labels. */
static void export_labels(void *base, const void *overlay)
{
	int property;

	fdt_for_each_property_offset(property, overlay, fdt_path_offset(overlay, "/__symbols__")) {
		const char *label;
		char path[512];
		int node;

		fdt_getprop_by_offset(overlay, property, &label, NULL);
		node = fdt_node_offset_by_phandle(base, phandle_of_label(overlay, label));
		if (node >= 0 && !fdt_get_path(base, node, path, sizeof(path)))
			check(fdt_setprop_string(base, fdt_path_offset(base, "/__symbols__"), label,
						 path), label);
	}
}

int main(int argc, char **argv)
{
	void *base, *overlay, *original = new_tree(), *copy = new_tree();

	if (argc < 4)
		errx(2, "usage: merge BASE.dtb OUT.dtb OVERLAY.dtbo [PARAMETER[=VALUE]]...");
	base = load(argv[1]);
	overlay = load(argv[3]);

	renumber(base, overlay);
	resolve_labels(base, overlay);
	/* Parameters rename nodes, and the labels' paths do not follow. */
	check(fdt_open_into(overlay, original, TREE_SIZE), argv[3]);

	for (int i = 4; i < argc; i++)
		apply_parameter(overlay, argv[i]);
	while (merge_inner_fragment(overlay, copy))
		;
	merge_fragments(base, overlay);
	export_labels(base, original);
	save(base, argv[2]);
	return 0;
}
