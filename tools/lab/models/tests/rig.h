/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The bench on which a chip model is tested: a board from a snippet of
 * device-tree source, a hand on each GPIO, and a clock.
 *
 *	RIG_CASE(short_pulse)
 *	{
 *		rig_board("&spi0 { lcd@0 { compatible = \"...\"; reg = <0>; }; };");
 *		rig_set(11, 1);
 *		rig_wait(99);
 *		rig_set(11, 0);
 *		EXPECT_BROKEN("clock-width");
 *	}
 *
 * A case ends at its first failed check. It also fails if it leaves a
 * violation that it did not expect, or a picture that cannot be read.
 */
#ifndef LAB_RIG_H
#define LAB_RIG_H

#include "circuit.h"

#define US	1000ULL
#define MS	1000000ULL

struct rig_case {
	const char *name;
	void (*run)(void);
	struct rig_case *next;
};

void rig_add_case(struct rig_case *c);

/* A program runs the cases whose names contain its argument, and prints KTAP. */
#define RIG_CASE(name)							\
	static void run_##name(void);					\
	static __attribute__((constructor)) void add_##name(void)	\
	{								\
		static struct rig_case c = { #name, run_##name };	\
									\
		rig_add_case(&c);					\
	}								\
	static void run_##name(void)

/* Each program defines this. A full run must see its chips' rules @first to @end - 1 broken. */
extern const struct rig_rules {
	unsigned int first, end;
} rig_rules;

extern struct circuit rig_circuit;

/*
 * Replaces the board, at time 0, with header.dtsi and this source, which does
 * not go through cpp. Returns the first chip, which the calls below are about.
 */
__printf(1, 2) struct model *rig_board(const char *fmt, ...);
/* The same, but returns why the board cannot be built, or "" if it can. */
__printf(1, 2) const char *rig_refusal(const char *fmt, ...);
struct model *rig_chip(void);

void rig_set(unsigned int gpio, bool level);
void rig_release(unsigned int gpio);
bool rig_get(unsigned int gpio);
void rig_wait(u64 ns);
void rig_wait_until(u64 ns);

/* Each text is good until the next call for one. */
const char *rig_glass(void);
const char *rig_picture(void);
/* What the chips have logged since the last call, a line for each entry. */
const char *rig_log(void);
const char *rig_state_text(const char *name);
u64 rig_state(const char *name);
bool rig_knob(const char *name, u64 value);

/* The same numbers in each run of a case, unless $SEED is changed. */
u32 rig_random(void);
/* Sets the violations so far aside. */
void rig_forgive(void);
/* Random edges, waits, keys and power cuts; a hundred times more if $SOAK is 1. */
void rig_wiggle(unsigned int steps);
/*
 * Rebuilds the present board @rounds times with some properties damaged or
 * missing. On those that the chip accepts, it calls @use (if any; it must
 * expect nothing) and rig_wiggle(). The board is then whole again, at time 0.
 */
void rig_damage_facts(unsigned int rounds, void (*use)(void));

#define EXPECT(condition)	rig_expect_eq(__FILE__, __LINE__, #condition, !!(condition), true)
#define EXPECT_EQ(got, want)	rig_expect_eq(__FILE__, __LINE__, #got, got, want)
#define EXPECT_TEXT(got, want)	rig_expect_text(__FILE__, __LINE__, got, want, true)
#define EXPECT_IN(got, part)	rig_expect_text(__FILE__, __LINE__, got, part, false)
/* Since the last such check, these rules (parted by spaces) were broken, and no other. */
#define EXPECT_BROKEN(rules)	rig_expect_broken(__FILE__, __LINE__, rules)
#define EXPECT_CLEAN()		EXPECT_BROKEN("")

void rig_expect_eq(const char *file, int line, const char *what, u64 got, u64 want);
void rig_expect_text(const char *file, int line, const char *got, const char *want, bool whole);
void rig_expect_broken(const char *file, int line, const char *rules);

#endif
