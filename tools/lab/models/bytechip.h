/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the chips that take command and data bytes have in common. Such a model
 * is a few tables (times, registers, commands), its RAM and its glass.
 *
 *	edges -> bytechip-serial.c, bytechip-parallel.c -> bytes -> bytechip.c -> chip
 */
#ifndef LAB_BYTECHIP_H
#define LAB_BYTECHIP_H

#include "model.h"

#define BYTECHIP_MAX_REGISTERS	32
#define BYTECHIP_NS_PER_S	1000000000ULL
#define BYTECHIP_NS_PER_MS	1000000ULL
#define BYTECHIP_DOT_PITCH	10	/* of a picture */

/* A chip's list of pin names follows this order, and stops after the last that it has. */
enum bytechip_pin {
	BYTE_PIN_D0,
	BYTE_PIN_D7 = BYTE_PIN_D0 + 7,
	BYTE_PIN_DC,
	BYTE_PIN_WR,
	BYTE_PIN_RD,
	BYTE_PIN_SELECT,
	BYTE_PIN_SI,
	BYTE_PIN_CLOCK,
	BYTE_PIN_SO,
	BYTE_PIN_RESET,
	/* On a 6800 bus. */
	BYTE_PIN_RW = BYTE_PIN_WR,
	BYTE_PIN_E = BYTE_PIN_RD,
};

/* The protection diodes of every logic pin lead to VDD. */
#define BYTECHIP_ALL_PINS	(BIT(MODEL_MAX_PINS) - 1)

/* A chip's list of rules begins with these. A chip with an empty list is not checked. */
enum bytechip_rule {
	BYTE_RULE_SELECT_SETUP,
	BYTE_RULE_SELECT_HOLD,
	BYTE_RULE_ADDRESS_SETUP,
	BYTE_RULE_ADDRESS_HOLD,
	BYTE_RULE_DATA_SETUP,
	BYTE_RULE_DATA_HOLD,
	BYTE_RULE_PULSE_WIDTH,
	BYTE_RULE_CYCLE_TIME,
	BYTE_RULE_BIT_COUNT,
	BYTE_RULE_POWER_UP,
	BYTE_RULE_BUSY,
	BYTE_RULE_UNDEFINED_OPCODE,
	BYTE_RULE_UNDEFINED_REGISTER,
	BYTE_RULE_RANDOM_RAM,
	BYTE_RULE_CONTRAST_LIMIT,
	BYTE_RULES,
};

#define BYTECHIP_RULE_NAMES \
	"select-setup", "select-hold", "address-setup", "address-hold", "data-setup", \
	"data-hold", "pulse-width", "cycle-time", "bit-count", "power-up", "busy", \
	"undefined-opcode", "undefined-register", "random-ram", "contrast-limit"

enum bytechip_bus {
	BYTE_BUS_SERIAL,	/* the eighth clock takes the byte */
	BYTE_BUS_LATCHED,	/* serial too, but WR takes the last eight bits */
	BYTE_BUS_8080,
	BYTE_BUS_6800,
	BYTE_BUSES,
};

/**
 * struct bytechip_times - a bus's minimum times; "address" is A0, RS or C/D, and R/W
 * @select_setup: from chip select to a rising clock, or to the start of a strobe
 * @select_hold: from taking a bit or byte to the end of chip select
 * @address_setup: to the edge that takes it, or to the start of a strobe
 * @address_hold: from that edge, or from the end of the strobe
 * @data_setup: to the edge that takes it
 * @data_hold: from that edge
 * @cycle: from one rising clock, or start of a strobe, to the next
 * @active: the clock is low, or a write strobe is active
 * @idle: the clock is high, or no strobe is active
 * @read_active: a read strobe is active
 * @access: a maximum, from the start of a read strobe to its data
 * @release: a maximum, from the end of a read strobe until the pins float
 * @latch_setup: from the last rising clock to either edge of WR
 * @latch_active: WR is low
 */
struct bytechip_times {
	u16 select_setup, select_hold;
	u16 address_setup, address_hold;
	u16 data_setup, data_hold;
	u16 cycle, active, idle;
	u16 read_active, access, release;
	u16 latch_setup, latch_active;
};

/**
 * struct bytechip_register - a register, or a field of one
 * @name: its name in the state and the log
 * @values: how many values it has
 * @shift: where it lies in a command that loads it
 * @words: what to print for each value, if not the number
 */
struct bytechip_register {
	const char *name;
	u8 values;
	u8 shift;
	const char *words[4];
};

struct bytechip;

/**
 * struct bytechip_command - a row of the datasheet's list of commands
 * @first: its lowest opcode
 * @last: its highest
 * @name: its name in the log; NULL ends the list
 * @loads: mask of the registers that it loads from its own bits
 * @run: further effects; optional
 * @dont_care: bits that are ignored when a byte is compared with @first and @last
 */
struct bytechip_command {
	u8 first, last;
	const char *name;
	u32 loads;
	void (*run)(struct bytechip *c, u8 byte);
	u8 dont_care;
};

/**
 * struct bytechip_kind - what differs between chips
 * @times: for each bus that it has; NULL for the others
 * @command_level: the level of A0, RS or C/D that means a command
 * @so_flag: the property that says that its serial output reaches MISO
 * @registers: its registers, ending in one without a name
 * @command: handles a command, usually with bytechip_execute()
 * @write: handles a data byte
 * @peek: what a read of the status or of data gives; needed if it has reads
 * @read: the effect of a data read, once that is over
 * @asleep: whether it is in the state in which it draws the least current; optional
 */
struct bytechip_kind {
	const struct bytechip_times *times[BYTE_BUSES];
	bool command_level;
	const char *so_flag;
	const struct bytechip_register *registers;
	void (*command)(struct bytechip *c, u8 byte);
	void (*write)(struct bytechip *c, u8 byte);
	u8 (*peek)(struct bytechip *c, bool data);
	void (*read)(struct bytechip *c);
	bool (*asleep)(const struct bytechip *c);
};

enum bytechip_cycle {
	BYTE_CYCLE_NONE,
	BYTE_CYCLE_WRITE,
	BYTE_CYCLE_READ,
};

/**
 * struct bytechip - the start of such a chip's state
 * @m: the chip on the board
 * @kind: its tables and callbacks
 * @bus: the bus that it is strapped for
 * @times: that bus's times
 * @msb_first: serial bit order; the chip sets this
 * @so_enabled: whether the serial output may be driven; the chip sets this
 * @oscillator_hz: the rate of its clock; the chip sets the default before attaching
 * @startup_ns: how long it takes to start; the chip sets the default before attaching
 * @wrong_straps: it is strapped for another bus than the one that is wired
 * @clock_idles_high: after chip select, it ignores the clock until that has fallen
 * @one_byte_per_select: it ignores what follows the first byte of a chip select
 * @min_clock_ns: a clock period below this damages data bytes
 * @reselected_so: what SO shows after a new chip select, if not the busy flag
 * @hides_startup: while it starts, it shows not busy until one byte has been written
 * @deaf: it ignores the bus until chip select changes
 * @clock_has_fallen: since chip select began
 * @too_fast: a clock of this byte was shorter than @min_clock_ns
 * @reselected: chip select has begun again since the last byte
 * @may_miss_bits: a recording has begun, perhaps within the byte that WR will take
 * @cycle: the strobe that is active, if the chip saw it begin
 * @late_select: that strobe was active before chip select
 * @both_strobes: RD and WR have both been low during it
 * @shifter: the last eight serial bits
 * @bits: rising clocks since the last byte
 * @shifting_out: the clock has fallen since the last byte
 * @so_level: the bit that is being shifted out
 * @selected_at: when chip select last began
 * @began_at: when the clock last rose or a strobe began
 * @data_changed_at: when D0 to D7 were last changed from outside
 * @data_taken_at: when data was last taken
 * @address_taken_at: when the address was last taken, or a strobe ended
 * @ready_at: when it has started up; the chip sets this
 * @busy_until: when it can take the next byte; the chip sets this
 * @reg: the registers
 * @unset: mask of those whose value is undefined
 * @touched: mask of those that the last command set
 * @showing: whether the glass is driven
 * @blankings: how often that has ended
 * @commands: command bytes taken
 * @data_bytes: data bytes taken
 * @reads: parallel read cycles
 * @lost_bytes: bytes that came while it was starting or busy
 */
struct bytechip {
	struct model m;
	const struct bytechip_kind *kind;
	enum bytechip_bus bus;
	const struct bytechip_times *times;
	bool msb_first, so_enabled;
	u32 oscillator_hz;
	u64 startup_ns;
	bool wrong_straps, clock_idles_high, one_byte_per_select;
	u32 min_clock_ns;
	enum model_drive reselected_so;
	bool hides_startup;

	bool deaf, clock_has_fallen, too_fast, reselected, may_miss_bits;
	enum bytechip_cycle cycle;
	bool late_select, both_strobes;
	u8 shifter;
	u32 bits;
	bool shifting_out, so_level;
	u64 selected_at, began_at, data_changed_at, data_taken_at, address_taken_at;
	u64 ready_at, busy_until;

	u8 reg[BYTECHIP_MAX_REGISTERS];
	u32 unset, touched;

	bool showing;
	u64 blankings, commands, data_bytes, reads, lost_bytes;
};

static inline struct bytechip *to_bytechip(struct model *m)
{
	return (struct bytechip *)m;
}

/* Helpers for a model_type's callbacks. Some can be used as the callback itself. */
const char *bytechip_attach(struct model *m, const struct bytechip_kind *kind);
/* Leaves every register random and unset. */
void bytechip_power_on(struct model *m);
void bytechip_power_off(struct model *m);
/* Leaves every register 0 and set. */
void bytechip_join(struct model *m);
void bytechip_edge(struct model *m, unsigned int pin, bool level);
void bytechip_alarm(struct model *m);
void bytechip_state(struct model *m, struct model_text *out);
bool bytechip_knob(struct model *m, const char *name, u64 value);

/* Runs and logs the command that @byte is. */
void bytechip_execute(struct bytechip *c, const struct bytechip_command *list, u8 byte);
/* Makes the registers in @mask random and unset. */
void bytechip_scramble(struct bytechip *c, u32 mask);
/* Counts a violation, once for each, if a register in @mask is unset. */
void bytechip_require(struct bytechip *c, u32 mask, const char *action);
void bytechip_limit_contrast(struct bytechip *c, u32 step, u32 max);
void bytechip_show(struct bytechip *c, bool showing);
void bytechip_fill(struct bytechip *c, u8 *ram, size_t size, u8 mask);

static inline void bytechip_set(struct bytechip *c, unsigned int reg, u8 value)
{
	c->reg[reg] = value;
	c->unset &= ~BIT(reg);
	c->touched |= BIT(reg);
}

/* Whether a register is defined and not 0. */
static inline bool bytechip_is_set(const struct bytechip *c, unsigned int reg)
{
	return c->reg[reg] && !(c->unset & BIT(reg));
}

static inline u64 bytechip_free_at(const struct bytechip *c)
{
	if (c->hides_startup)
		return c->busy_until;
	return c->ready_at > c->busy_until ? c->ready_at : c->busy_until;
}

static inline bool bytechip_busy(const struct bytechip *c)
{
	return c->m.now < bytechip_free_at(c);
}

/* Internal to bytechip.c and the two bus files. */
void bytechip_serial_edge(struct bytechip *c, unsigned int pin, bool level);
void bytechip_serial_output(struct bytechip *c);
void bytechip_parallel_edge(struct bytechip *c, unsigned int pin, bool level);
void bytechip_parallel_output(struct bytechip *c);
void bytechip_take(struct bytechip *c, u8 byte);
/* @byte is what was on the wires, which in a recording is the real chip's answer. */
void bytechip_give(struct bytechip *c, u8 byte);
void bytechip_fault(struct bytechip *c, unsigned int rule, const char *text);
void bytechip_too_short(struct bytechip *c, unsigned int rule, const char *what, u32 ns, u32 min);

static inline bool bytechip_data_selected(const struct bytechip *c)
{
	return model_level(&c->m, BYTE_PIN_DC) != c->kind->command_level;
}

static inline void bytechip_check(struct bytechip *c, unsigned int rule, const char *what,
				  u64 since, u32 min)
{
	if (c->m.now - since < min)
		bytechip_too_short(c, rule, what, c->m.now - since, min);
}

#endif
