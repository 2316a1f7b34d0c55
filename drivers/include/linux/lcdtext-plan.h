/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A plan is the words that take a chip from one state to another. In a state,
 * each register is held as the command that sets it.
 */
#ifndef LCDTEXT_PLAN_H
#define LCDTEXT_PLAN_H

#include <linux/bug.h>
#include <linux/types.h>

/* In what was sent: the chip may hold anything. All bits set, so memset() forgets. */
#define LCDTEXT_UNKNOWN		(-1)
/* In what is wanted: anything will do. */
#define LCDTEXT_ANY		(-1)

/* The longest, the S-4562A's first, has 152 bytes of RAM and some 40 commands. */
#define LCDTEXT_PLAN_WORDS	224

struct lcdtext_plan {
	u16 words[LCDTEXT_PLAN_WORDS];
	size_t count;
};

static inline void lcdtext_plan_add(struct lcdtext_plan *plan, u16 word)
{
	if (!WARN_ON_ONCE(plan->count == LCDTEXT_PLAN_WORDS))
		plan->words[plan->count++] = word;
}

/* Adds @command unless the register already holds it. Returns whether it did. */
static inline bool lcdtext_plan_set(struct lcdtext_plan *plan, s16 *sent, u8 command)
{
	if (*sent == command)
		return false;

	lcdtext_plan_add(plan, command);
	*sent = command;
	return true;
}

#endif
