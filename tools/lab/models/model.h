/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The interface of a chip model. A model sees only the levels of its pins, the
 * time, and the board's description in the device tree.
 *
 * Models build into the lab's kernel module and into host programs. They run
 * with interrupts off, so they never sleep, allocate or use floating point,
 * and they keep their stack frames small. Times are in nanoseconds.
 */
#ifndef LAB_MODEL_H
#define LAB_MODEL_H

#include "portable.h"

#define MODEL_MAX_PINS	16
#define MODEL_MAX_GPIOS	32
#define MODEL_MAX_RULES	32
#define MODEL_NEVER	(~0ULL)

/* The circuit checks this rule for every chip, and counts it after the chip's own. */
#define MODEL_RULE_UNPOWERED_INPUT	(MODEL_MAX_RULES - 1)

struct circuit;
struct model;

/* A node of the board's device tree. */
struct model_node;

/* An output buffer. What does not fit is dropped. */
struct model_text {
	char *buf;
	size_t len;
	size_t size;
};

enum model_drive {
	MODEL_FLOAT,
	MODEL_LOW,
	MODEL_HIGH,
};

/**
 * struct model_type - one kind of chip
 * @name: its name for "sim", such as "s4544a"
 * @compatible: the compatible string of the nodes that it models
 * @data: describes the part, if several parts share one model
 * @size: size of its state, which begins with a struct model and starts zeroed
 * @pins: the datasheet's pin names, by pin index, ending in NULL
 * @rules: short names of the rules that it enforces, by index, ending in NULL
 * @below_vdd: mask of the pins that must not be high while VDD is switched off
 * @attach: reads the configuration and connects the pins; returns NULL, or an
 *	error message. It must not crash on any device tree.
 * @power_on: enters the power-on state, with RAM from model_random()
 * @power_off: the power has just been removed; optional
 * @join: follows @power_on when a recording begins in mid-run: assumes that the
 *	chip is set up for its board and shows blank RAM; optional
 * @edge: a pin has changed level; not called for what the model drives itself,
 *	nor while it has no power
 * @alarm: the time given to model_set_alarm() has come; optional
 * @glass: writes what "sim glass" prints; also called without power
 * @picture: writes a drawing of the glass (see host/picture.h)
 * @state: writes lines of "name value" with its registers and counters
 * @set: handles "sim set NAME VALUE"; returns whether both are valid; optional
 * @key: closes or opens a contact, counting from 1; returns whether there is
 *	such a key; optional
 */
struct model_type {
	const char *name;
	const char *compatible;
	const void *data;
	size_t size;
	const char *const *pins;
	const char *const *rules;
	u32 below_vdd;
	const char *(*attach)(struct model *m);
	void (*power_on)(struct model *m);
	void (*power_off)(struct model *m);
	void (*join)(struct model *m);
	void (*edge)(struct model *m, unsigned int pin, bool level);
	void (*alarm)(struct model *m);
	void (*glass)(struct model *m, struct model_text *out);
	void (*picture)(struct model *m, struct model_text *out);
	void (*state)(struct model *m, struct model_text *out);
	bool (*set)(struct model *m, const char *name, u64 value);
	bool (*key)(struct model *m, unsigned int ks, unsigned int ki, bool closed);
};

/**
 * struct model_pin - one pin of a chip
 * @gpios: mask of the GPIOs that it is wired to; 0 if it is strapped or open
 * @level: its level; a model sets this itself, in @attach, for a strapped pin
 * @drive: how the model drives it
 * @changed: when it last changed; during its own edge(), that is the time of
 *	the previous edge
 */
struct model_pin {
	u32 gpios;
	bool level;
	enum model_drive drive;
	u64 changed;
};

/**
 * struct model - one chip on the board; models read this and never write it
 * @type: its kind
 * @circuit: the board
 * @node: its device-tree node, valid for as long as the model is
 * @pin: its pins, by index
 * @pins_on: for each GPIO, a mask of the pins that are wired to it
 * @now: the time
 * @powered: whether it has power
 * @powered_at: when it got power
 * @supply_gpio: the GPIO that switches its supply, or -1
 * @supply_level: the level of that GPIO that means on
 * @has_had_power: it has been powered at least once
 * @guarded_gpios: the GPIOs that must not be high while that switch is off
 * @spi_gpios: the GPIOs that its SPI controller drives
 * @counts_boot_levels: levels that no driver controls count as violations too
 * @unpowered_high: the guarded GPIOs that are high now, and have been counted
 * @alarm: when type->alarm() is due
 * @bytes: bytes on its bus, reads included
 * @last_data: when display data last moved
 * @violations: how often each rule was broken
 */
struct model {
	const struct model_type *type;
	struct circuit *circuit;
	const struct model_node *node;
	struct model_pin pin[MODEL_MAX_PINS];
	u16 pins_on[MODEL_MAX_GPIOS];
	u64 now;
	bool powered;
	u64 powered_at;
	int supply_gpio;
	bool supply_level;
	bool has_had_power;
	u32 guarded_gpios, spi_gpios;
	bool counts_boot_levels;
	u32 unpowered_high;
	u64 alarm;
	u64 bytes;
	u64 last_data;
	u64 violations[MODEL_MAX_RULES];
};

/* The kind of chip that a node is compatible with, or NULL. */
const struct model_type *model_type_of(const struct model_node *node);

/* Pins. A pin may be connected to several GPIOs; a negative @gpio is ignored. */
void model_connect(struct model *m, unsigned int pin, int gpio);
/* Fits the pin's pull-up resistor, unless "lab,no-pull-up" names the pin. */
void model_pull_up(struct model *m, unsigned int pin);
/* The circuit counts driving against the processor as "contention". */
void model_drive(struct model *m, unsigned int pin, enum model_drive drive);

static inline bool model_level(const struct model *m, unsigned int pin)
{
	return m->pin[pin].level;
}

/* How long a pin has been steady; in its own edge(), the width of the last pulse. */
static inline u64 model_steady(const struct model *m, unsigned int pin)
{
	return m->now - m->pin[pin].changed;
}

/* Whether a time is below its minimum by more than a recording's sampling error. */
bool model_too_short(const struct model *m, u64 actual, u64 minimum);

/* Sets the model's only alarm. MODEL_NEVER cancels it. */
void model_set_alarm(struct model *m, u64 when);
u32 model_random(struct model *m);

/* Counts bytes; @display is false for those that "sim settle" ignores (key reads). */
void model_count(struct model *m, unsigned int bytes, bool display);
__printf(3, 4) void model_violation(struct model *m, unsigned int rule, const char *fmt, ...);
/* Whether logging is on. Use it to skip formatting a line. */
bool model_logging(const struct model *m);
/* One line in words, without a newline, for "sim log" and "lab replay". */
__printf(2, 3) void model_log(struct model *m, const char *fmt, ...);
__printf(2, 3) void model_print(struct model_text *out, const char *fmt, ...);

/* Raw device-tree access. The kernel module and the host each implement these. */
const void *node_property(const struct model_node *node, const char *name, size_t *len);
const char *node_name(const struct model_node *node);
const struct model_node *node_parent(const struct model_node *node);
/* The first child if @prev is NULL. */
const struct model_node *node_next_child(const struct model_node *node,
					 const struct model_node *prev);
const struct model_node *node_by_phandle(const struct model_node *any, u32 phandle);

/* The true board: see facts.c. A NULL node has no properties and no children. */
bool fact_flag(const struct model_node *node, const char *name);
unsigned int fact_cells(const struct model_node *node, const char *name);
u32 fact_cell(const struct model_node *node, const char *name, unsigned int index, u32 fallback);
/* The first string of a property, or "". */
const char *fact_string(const struct model_node *node, const char *name);
/* Whether a list of strings contains @string. */
bool fact_lists(const struct model_node *node, const char *name, const char *string);
const struct model_node *fact_child(const struct model_node *node, const char *name);
/* These give a GPIO of the header, or -1. */
int fact_gpio(const struct model_node *node, const char *name, unsigned int index);
int fact_interrupt_gpio(const struct model_node *node);
/* The rate of the fixed clock in "clocks", else "clock-frequency", else @fallback. */
u32 fact_clock_hz(const struct model_node *node, u32 fallback);
u32 fact_supply_microvolts(const struct model_node *node, const char *name, u32 fallback);

struct fact_spi {
	int select, clock, mosi, miso;
};

/* Returns whether the node is on an SPI bus, and if so which GPIOs that is. */
bool fact_spi(const struct model_node *node, struct fact_spi *spi);

#endif
