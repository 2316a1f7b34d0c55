/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A writer may stop in the middle of a character or a sequence. The next write may
 * bring the rest, or somebody else's text. Scripts do send the rest late, or from
 * another process, or after opening the device again, so no one of these is proof.
 */
#ifndef LCDTEXT_WRITER_H
#define LCDTEXT_WRITER_H

#include <linux/jiffies.h>
#include <linux/sched.h>
#include <linux/types.h>

/**
 * struct lcdtext_writer - who began what is unfinished
 * @since: when, in jiffies
 * @tgid: which process
 * @reopened: its file has been closed since
 */
struct lcdtext_writer {
	unsigned long since;
	pid_t tgid;
	bool reopened;
};

/* Call this before a write, if nothing is unfinished. */
static inline void lcdtext_writer_begin(struct lcdtext_writer *writer)
{
	*writer = (struct lcdtext_writer) { .since = jiffies, .tgid = current->tgid };
}

static inline bool lcdtext_writer_is_late(const struct lcdtext_writer *writer)
{
	return jiffies - writer->since > HZ;
}

static inline bool lcdtext_writer_is_gone(const struct lcdtext_writer *writer)
{
	bool other_process = writer->tgid != current->tgid;

	return lcdtext_writer_is_late(writer) + other_process + writer->reopened >= 2;
}

#endif
