// SPDX-License-Identifier: GPL-2.0
/*
 * Which bytes of the S-4544A's RAM to write, and in what order
 *
 * The page and the two parts of the column address are set by a command each,
 * and each keeps its value while the others change. Getting from one run to the
 * next thus takes from 0 to 3 bytes, and for scattered changes a good order is
 * about a tenth shorter than reading order.
 */

#include <linux/bitops.h>
#include <linux/limits.h>
#include <linux/string.h>
#include <linux/unaligned.h>

#include "route.h"

#define S4544A_EACH_BYTE(value)	(0x0101010101010101ULL * (value))

/* Improving an order takes quadratic time, and gains little in a longer route. */
#define S4544A_MAX_IMPROVED	32

static u64 s4544a_compare_eight(const u8 *old, const u8 *new)
{
	return get_unaligned_le64(old) ^ get_unaligned_le64(new);
}

/* How many bytes differ between two pages */
unsigned int s4544a_count_changes(const u8 *old, const u8 *new)
{
	const u64 low = S4544A_EACH_BYTE(0x7f);
	u64 counts = 0;

	/* Eight counters side by side. A byte that is not 0 has, or carries into, its top bit. */
	for (unsigned int i = 0; i < S4544A_COLUMNS; i += sizeof(u64)) {
		u64 diff = s4544a_compare_eight(old + i, new + i);

		counts += ((diff | ((diff & low) + low)) & ~low) >> 7;
	}

	return counts * S4544A_EACH_BYTE(1) >> 56;
}

/*
 * The widest gap to write through. One unchanged byte costs no more than a
 * command to skip it. Where much of a page changes, as with text or video, a few
 * more bytes are better than the two further transfers that each skip takes.
 */
static unsigned int s4544a_widest_gap(unsigned int changes)
{
	return changes < S4544A_COLUMNS / 4 ? 1 : changes / 8;
}

/* Takes in the columns from @start to @end, as part of the open run or as a new one. */
static void s4544a_route_extend(struct s4544a_route *route, struct s4544a_run *open,
				unsigned int start, unsigned int end, unsigned int widest_gap)
{
	if (!open->end) {
		open->start = start;
	} else if (start - open->end > widest_gap) {
		route->run[++route->count] = *open;
		open->start = start;
	}
	open->end = end;
}

/* Appends the runs that turn @old into @new, from left to right. */
void s4544a_route_add(struct s4544a_route *route, unsigned int page, const u8 *old, const u8 *new)
{
	unsigned int changes = s4544a_count_changes(old, new);
	unsigned int gap = s4544a_widest_gap(changes);
	struct s4544a_run open = { .page = page };

	if (!changes)
		return;

	for (unsigned int i = 0; i < S4544A_COLUMNS; i += sizeof(u64)) {
		u64 diff = s4544a_compare_eight(old + i, new + i);

		while (diff) {
			unsigned int first = __ffs64(diff) / 8;
			/* If no gap within eight bytes is too wide, they are taken at once. */
			unsigned int last = gap >= sizeof(u64) - 2 ? (fls64(diff) - 1) / 8 : first;

			s4544a_route_extend(route, &open, i + first, i + last + 1, gap);
			diff &= ~0xffULL << 8 * last;
		}
	}

	route->run[++route->count] = open;
}

/* Bytes between the last of one run and the first of another */
static int s4544a_distance(const struct s4544a_run *from, const struct s4544a_run *to)
{
	unsigned int column = s4544a_column_after(from);
	unsigned int diff = column ^ to->start;
	int bytes = from->page != to->page;

	if (column + 1 == to->start)
		return bytes + 1;

	return bytes + !!(diff & S4544A_COLUMN_UPPER) + !!(diff & S4544A_COLUMN_LOWER);
}

unsigned int s4544a_route_bytes(const struct s4544a_route *route)
{
	const struct s4544a_run *run = route->run;
	unsigned int bytes = 0;

	for (unsigned int i = 1; i <= route->count; i++)
		bytes += s4544a_distance(&run[i - 1], &run[i]) + run[i].end - run[i].start;

	return bytes;
}

static struct s4544a_run s4544a_route_take(struct s4544a_route *route, unsigned int at)
{
	struct s4544a_run run = route->run[at];

	memmove(&route->run[at], &route->run[at + 1], (route->count - at) * sizeof(run));
	route->count--;

	return run;
}

static void s4544a_route_insert(struct s4544a_route *route, unsigned int at, struct s4544a_run run)
{
	route->count++;
	memmove(&route->run[at + 1], &route->run[at], (route->count - at) * sizeof(run));
	route->run[at] = run;
}

/* The run from @at on that is nearest to the one before @at; in a tie, on its page. */
static unsigned int s4544a_nearest(const struct s4544a_route *route, unsigned int at)
{
	const struct s4544a_run *from = &route->run[at - 1];
	unsigned int best = at;
	int least = INT_MAX;

	for (unsigned int i = at; i <= route->count; i++) {
		const struct s4544a_run *to = &route->run[i];
		int score = 2 * s4544a_distance(from, to) + (from->page != to->page);

		if (score < least) {
			least = score;
			best = i;
		}
	}

	return best;
}

/* The bytes that it would add to insert @run at @at */
static int s4544a_detour(const struct s4544a_route *route, unsigned int at,
			 const struct s4544a_run *run)
{
	const struct s4544a_run *before = &route->run[at - 1], *after = before + 1;
	int bytes = s4544a_distance(before, run);

	if (at <= route->count)
		bytes += s4544a_distance(run, after) - s4544a_distance(before, after);

	return bytes;
}

static void s4544a_move_to_best_place(struct s4544a_route *route, unsigned int at)
{
	struct s4544a_run run = s4544a_route_take(route, at);
	int least = s4544a_detour(route, at, &run);

	for (unsigned int i = route->count + 1; i > 0; i--) {
		int bytes = s4544a_detour(route, i, &run);

		if (bytes < least) {
			least = bytes;
			at = i;
		}
	}

	s4544a_route_insert(route, at, run);
}

/*
 * The best order is a travelling salesman's, so this settles for a good one:
 * always the nearest run next, and then each run moved to where it fits best.
 * Now and then that is longer than the order it was given.
 */
void s4544a_route_reorder(struct s4544a_route *route)
{
	for (unsigned int at = 1; at < route->count; at++) {
		unsigned int nearest = s4544a_nearest(route, at);

		if (nearest != at)
			s4544a_route_insert(route, at, s4544a_route_take(route, nearest));
	}

	if (route->count <= S4544A_MAX_IMPROVED)
		for (unsigned int at = 1; at <= route->count; at++)
			s4544a_move_to_best_place(route, at);
}
