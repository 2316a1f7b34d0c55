/* SPDX-License-Identifier: GPL-2.0 */
/* Which bytes of the S-4544A's RAM to write, and in what order */
#ifndef S4544A_ROUTE_H
#define S4544A_ROUTE_H

#include <linux/bits.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "config.h"

/* The column address has one command for each of these. */
#define S4544A_COLUMN_UPPER	GENMASK(6, 4)
#define S4544A_COLUMN_LOWER	GENMASK(3, 0)

/* Runs are at least two columns apart. */
#define S4544A_MAX_RUNS		((S4544A_SHOWN_PAGES + 1) * DIV_ROUND_UP(S4544A_COLUMNS, 3))

/* The columns of a page from @start up to, but without, @end */
struct s4544a_run {
	u8 page;
	u8 start;
	u8 end;
};

/**
 * struct s4544a_route - runs in the order of writing
 * @run: counted from 1; the first entry is the run that was written before
 * @count: the last entry in use
 */
struct s4544a_route {
	struct s4544a_run run[1 + S4544A_MAX_RUNS];
	unsigned int count;
};

/* The column address stops at the last column. */
static inline unsigned int s4544a_column_after(const struct s4544a_run *run)
{
	return min(run->end, S4544A_COLUMNS - 1);
}

unsigned int s4544a_count_changes(const u8 *old, const u8 *new);
void s4544a_route_add(struct s4544a_route *route, unsigned int page, const u8 *old, const u8 *new);
unsigned int s4544a_route_bytes(const struct s4544a_route *route);
void s4544a_route_reorder(struct s4544a_route *route);

#endif
