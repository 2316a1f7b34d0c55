/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The wires between a processor's GPIOs and the chip models, and the clock
 * that they share. This is the side that the virtual board, the replay tool
 * and the models' tests see. It has no locking of its own.
 */
#ifndef LAB_CIRCUIT_H
#define LAB_CIRCUIT_H

#include "model.h"

#define CIRCUIT_GPIOS		28
#define CIRCUIT_MAX_MODELS	8

/**
 * struct circuit_watcher - callbacks for events; each is optional
 * @level: a GPIO has changed level
 * @violation: a rule was broken
 * @log: a model has decoded something; only called while circuit.logging
 */
struct circuit_watcher {
	void (*level)(struct circuit *c, unsigned int gpio, bool level);
	void (*violation)(struct model *m, const char *rule, const char *text);
	void (*log)(struct model *m, const char *text);
};

/**
 * struct circuit - a board; the masks have a bit for each GPIO
 * @watcher: callbacks for events
 * @models: the chips
 * @nr_models: how many there are
 * @now: the time, which never goes back
 * @levels: the electrical levels
 * @driven: outputs of the processor
 * @driven_high: which of those are high
 * @pulled_up: the processor's own pull-ups; the rest are pulled down
 * @pulls_set: lines whose pull software has set since the chips were fitted
 * @resistors: pull-up resistors on the board, which are stronger
 * @resistors_down: pull-down resistors on the board
 * @chips_low: lines that a chip drives low
 * @chips_high: lines that a chip drives high
 * @stuck: lines that are shorted to a rail
 * @stuck_high: which of those are high
 * @contended: lines that are being driven both ways
 * @contentions: how often that has begun; these count as violations
 * @tolerance: a recording's sampling error
 * @random: state of the generator that fills RAM
 * @logging: whether model_log() does anything
 * @excusing: a fault is being injected, so violations are not counted
 */
struct circuit {
	const struct circuit_watcher *watcher;
	struct model *models[CIRCUIT_MAX_MODELS];
	unsigned int nr_models;
	u64 now;
	u32 levels;
	u32 driven, driven_high;
	u32 pulled_up, pulls_set;
	u32 resistors, resistors_down;
	u32 chips_low, chips_high;
	u32 stuck, stuck_high;
	u32 contended;
	u64 contentions;
	u64 tolerance;
	u32 random;
	bool logging;
	bool excusing;
};

/* Starts at time 0 with the pulls that a Raspberry Pi has at power-on. */
void circuit_init(struct circuit *c, const struct circuit_watcher *watcher, u32 seed);

/* The kind of chip that an enabled node describes, or NULL. */
const struct model_type *circuit_match(const struct model_node *node);
/*
 * Adds a chip and, unless a GPIO switches its supply, powers it. @m is
 * type->size zeroed bytes. Returns NULL, or an error message.
 */
const char *circuit_add(struct circuit *c, struct model *m, const struct model_type *type,
			const struct model_node *node);
/* Removes every chip. The caller frees them. */
void circuit_clear(struct circuit *c);

/* Moves the clock forward, running the alarms on the way. The rest act at c->now. */
void circuit_advance(struct circuit *c, u64 now);
u64 circuit_next_alarm(const struct circuit *c);
void circuit_drive(struct circuit *c, unsigned int gpio, enum model_drive drive);
void circuit_pull(struct circuit *c, unsigned int gpio, bool up);
/* Shorts a line to a rail, or with MODEL_FLOAT releases it. */
void circuit_stick(struct circuit *c, unsigned int gpio, enum model_drive drive);
void circuit_power(struct model *m, bool on);

static inline bool circuit_level(const struct circuit *c, unsigned int gpio)
{
	return c->levels & BIT(gpio);
}

/* The count for one chip. Contentions are counted in the circuit instead. */
u64 circuit_violations(const struct model *m);

#endif
