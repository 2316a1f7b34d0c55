/* SPDX-License-Identifier: GPL-2.0 */
/* Plays a logic analyser's recording to the chip models. */
#ifndef LAB_REPLAY_H
#define LAB_REPLAY_H

#include <sys/types.h>

#include "circuit.h"
#include "recording.h"

/**
 * struct probes - which channel is on which GPIO; masks have a bit for each GPIO
 * @gpios: for each channel, the GPIOs that it recorded
 * @known: the GPIOs that are recorded, or taken to keep one level
 * @tied: the GPIOs that are taken to keep one level
 * @levels: those levels, and the recorded ones before their first sample
 * @selects: the chip selects of serial buses
 * @turn: for each GPIO and new level, its place in the order of changes within a sample
 */
struct probes {
	u32 gpios[REC_MAX_CHANNELS];
	u32 known, tied, levels, selects;
	u8 turn[CIRCUIT_GPIOS][2];
};

enum { TURN_STROBE_ENDS, TURN_DATA, TURN_CLOCK, TURN_SELECT_ENDS, TURNS };

/*
 * Takes words like "SCL=D1", finds the other pins by their names, and prints
 * the outcome. Ends the program if one of a chip's inputs has no channel.
 */
void place_probes(struct probes *probes, const struct circuit *c, const struct recording *rec,
		  char **namings, int count);
/* Whether the channels are those of the lab's pins.vcd. */
bool is_lab_trace(const struct recording *rec);

#define TRANSCRIPT_MAX_DISTINCT	256

struct violation {
	const struct model *model;
	char text[200];
	u64 count;
	long long last_ns;
	/* Where its line ends in transcript.held */
	off_t line_end;
};

/**
 * struct transcript - the output of a replay; starts zeroed
 * @held: the lines from the first violation on, or NULL
 * @distinct: the first different violations; any others are printed each time
 * @nr_distinct: how many there are
 * @total: all violations, repeats included
 */
struct transcript {
	FILE *held;
	struct violation distinct[TRANSCRIPT_MAX_DISTINCT];
	unsigned int nr_distinct;
	u64 total;
};

/* @ns is the recording's time. */
void transcript_log(struct transcript *t, const struct model *m, long long ns, const char *text);
void transcript_violation(struct transcript *t, const struct model *m, long long ns,
			  const char *rule, const char *text);
void transcript_finish(struct transcript *t);

/**
 * struct playback - one run through a recording
 * @circuit: the board
 * @root: its device tree
 * @rec: the recording
 * @probes: which channel is on which GPIO
 * @from_power_on: the chips got power as the recording began
 * @exact: its times are exact, and its changes are in their true order
 * @origin: the time of its first sample
 * @last_change: the circuit's time at the last change, or 0
 * @transcript: what is printed
 */
struct playback {
	struct circuit circuit;
	const struct model_node *root;
	struct recording rec;
	struct probes probes;
	bool from_power_on, exact;
	long long origin;
	u64 last_change;
	struct transcript transcript;
};

/* The circuit's tolerance until a recording without a rate has changed twice. */
#define NO_GUESS_YET	MODEL_NEVER

/* Adds the chips to an empty circuit, plays the recording and prints their log. */
void play(struct playback *p);

#endif
