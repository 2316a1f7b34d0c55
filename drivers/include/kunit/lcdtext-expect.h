/* SPDX-License-Identifier: GPL-2.0 */
/* For the tests of plans, which spell opcodes as the datasheets do and not by name */
#ifndef LCDTEXT_EXPECT_H
#define LCDTEXT_EXPECT_H

#include <kunit/test.h>
#include <linux/errno.h>
#include <linux/lcdbus.h>
#include <linux/lcdtext-plan.h>
#include <linux/lcdtext.h>
#include <linux/limits.h>
#include <linux/string.h>

#define D(byte)	LCDBUS_DATA(byte)

#define END	U16_MAX
#define WORDS(...)	((const u16[]) { __VA_ARGS__, END })

static inline size_t count_words(const u16 *words)
{
	size_t count = 0;

	while (words[count] != END)
		count++;

	return count;
}

static inline void expect_words_at(struct kunit *test, const struct lcdtext_plan *plan, size_t at,
				   const u16 *words)
{
	size_t count = count_words(words);

	KUNIT_ASSERT_LE(test, at + count, plan->count);
	KUNIT_EXPECT_MEMEQ(test, &plan->words[at], words, count * sizeof(*words));
}

static inline void expect_words(struct kunit *test, const struct lcdtext_plan *plan,
				const u16 *words)
{
	KUNIT_EXPECT_EQ(test, plan->count, count_words(words));
	expect_words_at(test, plan, 0, words);
}

/* Expects @character to list the strings of @manual, @first to @last, and no more. */
static inline void expect_characters(struct kunit *test, lcdtext_font_fn *font,
				     u32 (*character)(unsigned int index),
				     const u16 * const *manual, u32 first, u32 last)
{
	unsigned int count = last - first + 1;

	for (unsigned int line = 0; manual[line]; line++)
		for (const u16 *c = manual[line]; *c; c++)
			count++;

	for (unsigned int i = 0; i < count; i++) {
		u32 ucs = character(i);
		bool listed = ucs >= first && ucs <= last;

		for (unsigned int line = 0; manual[line]; line++)
			listed |= lcdtext_find(manual[line], ucs) >= 0;
		KUNIT_EXPECT_TRUE_MSG(test, listed && font(ucs) >= 0, "U+%04X", ucs);
	}
	KUNIT_EXPECT_EQ(test, character(count), 0);
	KUNIT_EXPECT_EQ(test, font(0x7f), -ENOENT);
}

static inline void fill_text(struct lcdtext_state *state, u16 cell)
{
	for (unsigned int row = 0; row < LCDTEXT_MAX_ROWS; row++)
		memset16(state->picture.cells[row], cell, LCDTEXT_MAX_RING);
}

#endif
