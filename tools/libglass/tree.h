/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIBGLASS_TREE_H
#define LIBGLASS_TREE_H

#include <stdint.h>

#include "base.h"

/* A node of the running device tree is the path of its directory in sysfs. */

struct cells {
	uint32_t *cell;
	int count;
};

const char *tree_root(void);
const struct names *tree_nodes(void);
const char *tree_path(const char *node);
struct names tree_properties(const char *node);
struct cells tree_cells(const char *node, const char *property);
uint32_t tree_u32(const char *node, const char *property, uint32_t absent);
const char *tree_find_phandle(uint32_t phandle);
bool tree_compatible(const char *node, const char *compatible);
bool tree_enabled(const char *node);
struct names tree_rivals(const char *node);

#endif
