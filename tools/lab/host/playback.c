// SPDX-License-Identifier: GPL-2.0
/*
 * Puts a recording's levels on the circuit, sample by sample.
 *
 * A recording does not say who drove a line. So each line is forced to its
 * level, which overrides a model's own output and does not count as contention.
 */

#include <math.h>
#include <stdlib.h>

#include "replay.h"
#include "tree.h"

#define NS_PER_S	1000000000LL
/* The circuit's time at the first sample, late enough for every wait to have passed. */
#define LEAD_IN_NS	(60 * NS_PER_S)
#define SEED		1

static struct playback *playback_of(const struct model *m)
{
	return (struct playback *)m->circuit;
}

static long long recorded_time(const struct model *m)
{
	return (long long)m->now - LEAD_IN_NS + playback_of(m)->origin;
}

static void print_log(struct model *m, const char *text)
{
	transcript_log(&playback_of(m)->transcript, m, recorded_time(m), text);
}

static void print_violation(struct model *m, const char *rule, const char *text)
{
	transcript_violation(&playback_of(m)->transcript, m, recorded_time(m), rule, text);
}

static const struct circuit_watcher watcher = {
	.violation = print_violation,
	.log = print_log,
};

static void set_lines(struct circuit *c, u32 gpios, u32 levels)
{
	for (; gpios; gpios &= gpios - 1) {
		unsigned int gpio = __builtin_ctz(gpios);

		circuit_stick(c, gpio, levels & BIT(gpio) ? MODEL_HIGH : MODEL_LOW);
	}
}

static u32 with_change(const struct playback *p, u32 levels)
{
	u32 gpios = p->probes.gpios[p->rec.channel];

	return p->rec.level ? levels | gpios : levels & ~gpios;
}

/* Reads the first sample. Returns what follows it. */
static enum recording_event read_start(struct playback *p, u32 *levels)
{
	enum recording_event event;
	bool timed = false;

	*levels = p->probes.levels;
	while ((event = recording_next(&p->rec)) != REC_END) {
		if (event == REC_CHANGE) {
			*levels = with_change(p, *levels);
		} else if (!timed) {
			p->origin = p->rec.ns;
			timed = true;
		} else if (p->rec.ns != p->origin) {
			break;
		}
	}
	return event;
}

static void start_chips(struct playback *p, u32 levels)
{
	struct circuit *c = &p->circuit;

	circuit_init(c, &watcher, SEED);
	/*
	 * A chip that joins while selected skips the rest of that transfer. So a
	 * grounded chip select starts high, and falls after the chip has joined.
	 */
	set_lines(c, p->probes.known, levels | (p->probes.tied & p->probes.selects));
	if (p->from_power_on)
		circuit_advance(c, LEAD_IN_NS);
	tree_add_chips(p->root, c);

	c->excusing = true;
	for (unsigned int i = 0; i < c->nr_models && !p->from_power_on; i++)
		if (c->models[i]->powered && c->models[i]->type->join)
			c->models[i]->type->join(c->models[i]);
	set_lines(c, p->probes.known, levels);
	circuit_advance(c, LEAD_IN_NS);
	c->excusing = false;
	c->logging = true;
}

/* One sample period, and one tick more if samples do not fall on whole ticks. */
static u64 known_tolerance(const struct recording *rec)
{
	double tick = fmax((double)rec->tick_fs / REC_FS_PER_NS, 1);
	double period = NS_PER_S / rec->sample_hz;

	return ceil(fmod(period, tick) ? period + tick : period);
}

/*
 * Two changes cannot be closer than a period, so the shortest gap so far is a
 * safe guess. A file's first and last times do not count: they may lie anywhere.
 */
static void guess_tolerance(struct playback *p)
{
	struct circuit *c = &p->circuit;
	u64 gap = c->now - p->last_change;

	if (p->last_change && gap && gap < c->tolerance)
		c->tolerance = gap + 1;
	p->last_change = c->now;
}

/* The order of changes within one sample is unknown, so use that of a correct transfer. */
static void apply_sample(struct playback *p, u32 levels)
{
	struct circuit *c = &p->circuit;

	for (unsigned int turn = 0; turn < TURNS; turn++) {
		for (u32 rest = (levels ^ c->levels) & p->probes.known; rest; rest &= rest - 1) {
			unsigned int gpio = __builtin_ctz(rest);

			if (p->probes.turn[gpio][levels >> gpio & 1] == turn)
				set_lines(c, BIT(gpio), levels);
		}
	}
}

void play(struct playback *p)
{
	struct circuit *c = &p->circuit;
	u32 levels;
	bool guessing = !p->exact && !p->rec.sample_hz;
	enum recording_event event = read_start(p, &levels);

	start_chips(p, levels);
	if (guessing)
		c->tolerance = NO_GUESS_YET;
	else if (p->rec.sample_hz)
		c->tolerance = known_tolerance(&p->rec);

	for (; event != REC_END; event = recording_next(&p->rec)) {
		u64 now = p->rec.ns - p->origin + LEAD_IN_NS;

		if (event == REC_CHANGE) {
			levels = with_change(p, levels);
			if (p->exact)
				apply_sample(p, levels);
			if (guessing)
				guess_tolerance(p);
		} else if (now != c->now) {
			apply_sample(p, levels);
			circuit_advance(c, now);
		}
	}
	apply_sample(p, levels);
	transcript_finish(&p->transcript);
}
