/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A plan lists the commands and data that take a chip from its shadow state to
 * a target state. A state holds each register as the command that sets it.
 */
#ifndef LCDTEXT_PLAN_H
#define LCDTEXT_PLAN_H

#include <linux/bug.h>
#include <linux/types.h>

/* In a shadow: the chip's value is not known. All bits are set, to suit memset(). */
#define LCDTEXT_UNKNOWN		(-1)
/* In a target: any value will do. */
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
static inline bool lcdtext_plan_set(struct lcdtext_plan *plan, s16 *shadow, u8 command)
{
	if (*shadow == command)
		return false;

	lcdtext_plan_add(plan, command);
	*shadow = command;
	return true;
}

#endif
