/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LAB_MERGE_H
#define LAB_MERGE_H

#include <err.h>
#include <libfdt.h>

/* Room for a tree and all that is added to it */
#define TREE_SIZE	(4 << 20)

/* Passes on a result of libfdt, or ends the program. */
static inline int check(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));
	return result;
}

void apply_parameter(void *overlay, char *parameter);

#endif
