// SPDX-License-Identifier: GPL-2.0
/* A CCB chip's power, its reset, and the pins that are not part of the bus. */

#include "ccb.h"

#define INHIBIT_SWITCHING_NS	10000
#define KM_NO_KEYS		7
#define K_FEWEST_ROWS		2
#define BU_RESET		7

const char *const ccb_rules[CCB_RULES + 1] = {
	[CCB_DATA_SETUP] = "data-setup",
	[CCB_DATA_HOLD] = "data-hold",
	[CCB_CLOCK_CYCLE] = "clock-cycle",
	[CCB_CLOCK_HIGH] = "clock-high",
	[CCB_CLOCK_LOW] = "clock-low",
	[CCB_READ_LOW] = "read-low",
	[CCB_SELECT_WAIT] = "select-wait",
	[CCB_SELECT_SETUP] = "select-setup",
	[CCB_SELECT_HOLD] = "select-hold",
	[CCB_ADDRESS] = "address",
	[CCB_BIT_COUNT] = "bit-count",
	[CCB_LAYOUT] = "layout",
	[CCB_PADDING] = "padding",
	[CCB_RANDOM_RAM] = "random-ram",
	[CCB_DUTY] = "duty",
	[CCB_DC_ON_GLASS] = "dc-on-glass",
	[CCB_OUTPUT_AS_SEGMENT] = "output-as-segment",
	[CCB_CONTRAST] = "contrast",
	[CCB_CLOCK] = "clock",
	[CCB_CLOCK_EARLY] = "clock-early",
	[CCB_CLOCK_STOP] = "clock-stop",
	[CCB_INHIBIT_TIME] = "inhibit-time",
	[CCB_POWER_OFF_ORDER] = "power-off-order",
	[CCB_POWER_CYCLE] = "power-cycle",
	[CCB_FRAME_RATE] = "frame-rate",
	[CCB_BIAS] = "bias",
	[CCB_UNDEFINED] = "undefined",
	[CCB_INPUT_LEVEL] = "input-level",
};

bool ccb_in_reset(const struct ccb *c)
{
	return c->part->reset == CCB_RESET_UNTIL_COMPLETE &&
	       c->chip.received != BIT(c->board.layout.frames) - 1;
}

/* The first frame holds all the control fields of these parts. */
bool ccb_control_is_random(const struct ccb *c)
{
	return c->part->reset == CCB_RESET_NONE && !(c->chip.received & BIT(0));
}

static void randomize_control(struct ccb *c)
{
	const struct ccb_layout *layout = &c->board.layout;

	for (const struct ccb_run *run = layout->run; run < layout->run + layout->runs; run++)
		if (run->field > CCB_DD)
			c->chip.field[run->field] = model_random(&c->m) % BIT(run->width);
}

void ccb_power_on(struct model *m)
{
	struct ccb *c = to_ccb(m);
	struct ccb_chip *chip = &c->chip;
	u64 off_for = m->now - c->board.off_since;

	if (c->board.off_since && model_too_short(m, off_for, c->part->off_ns))
		model_violation(m, CCB_POWER_CYCLE, "VDD was off for %llu ns, under %u ms", off_for,
				c->part->off_ns / 1000000);

	if (c->part->reset == CCB_RESET_TO_DEFAULTS) {
		chip->field[CCB_KM] = KM_NO_KEYS;
		chip->field[CCB_SC] = 1;
		chip->field[CCB_BU] = BU_RESET;
	} else if (c->part->reset == CCB_RESET_NONE) {
		randomize_control(c);
	}
	for (unsigned int i = 0; i < CCB_MAX_DISPLAY_BITS; i++)
		chip->display[i] = model_random(m) & 1;
	chip->bus.phase = model_level(m, CCB_CE) ? CCB_IGNORE : CCB_IDLE;
	/* The Pi's pull may hold a gate open until the driver loads. Do not count that. */
	if (!c->board.clock_gated)
		ccb_update_drive(c);
}

void ccb_power_off(struct model *m)
{
	struct ccb *c = to_ccb(m);

	if (m->pin[CCB_INH].gpios && model_level(m, CCB_INH))
		model_violation(m, CCB_POWER_OFF_ORDER, "VDD was cut while %s was high",
				ccb_pin_name(c, CCB_INH));

	c->count.blankings += c->chip.showing;
	c->board.off_since = m->now;
	memset(&c->chip, 0, sizeof(c->chip));
}

/* The lowest value of a field that means @wanted in its @table, or 0. */
static unsigned int encode(const u8 *table, unsigned int size, u32 wanted)
{
	for (unsigned int value = 0; wanted && value < size; value++)
		if (table[value] == wanted)
			return value;
	return 0;
}

void ccb_join(struct model *m)
{
	struct ccb *c = to_ccb(m);
	const struct ccb_part *part = c->part;
	struct ccb_chip *chip = &c->chip;

	memset(chip->display, false, sizeof(chip->display));
	memset(chip->written, true, sizeof(chip->written));
	chip->received = BIT(c->board.layout.frames) - 1;
	chip->field[CCB_DT] = encode(part->commons, sizeof(part->commons), c->board.commons);
	chip->field[CCB_DR] = encode(part->bias, sizeof(part->bias), c->board.bias);
	chip->field[CCB_P] = encode(part->outputs_by_p, sizeof(part->outputs_by_p),
				    c->board.outputs);
	/* No pin of the glass may start as a key row. The other parts reset to no keys. */
	if (part->reset == CCB_RESET_UNTIL_COMPLETE)
		chip->field[CCB_KM] = K_FEWEST_ROWS;
	chip->field[CCB_OC] = !!c->board.clock_hz;
	chip->field[CCB_SC] = 0;
	chip->field[CCB_BU] = 0;
	chip->bus.may_miss_address = true;
	ccb_update_drive(c);
}

static void check_inhibit_release(struct ccb *c)
{
	const struct ccb_chip *chip = &c->chip;
	u64 waited = chip->bus.phase == CCB_WRITE ? 0 : c->m.now - chip->last_write;

	if ((chip->last_write || !waited) && model_too_short(&c->m, waited, INHIBIT_SWITCHING_NS))
		model_violation(&c->m, CCB_INHIBIT_TIME,
				"%s rose %llu ns after a frame; tc is 10 us",
				ccb_pin_name(c, CCB_INH), waited);
	if (ccb_control_is_random(c))
		model_violation(&c->m, CCB_RANDOM_RAM, "%s rose before the control bits were sent",
				ccb_pin_name(c, CCB_INH));
}

static void check_gate_closing(struct ccb *c)
{
	const struct ccb_chip *chip = &c->chip;
	bool driving = !chip->field[CCB_BU] || c->m.now < chip->clock_needed_until;

	if (chip->field[CCB_OC] && driving && model_level(&c->m, CCB_INH))
		model_violation(&c->m, CCB_CLOCK_STOP,
				"the clock stopped before a whole frame of power saving");
}

void ccb_edge(struct model *m, unsigned int pin, bool level)
{
	struct ccb *c = to_ccb(m);

	if (c->board.inputs_too_low) {
		if (pin == CCB_CE && level)
			model_violation(m, CCB_INPUT_LEVEL,
					"3.3 V is not a high level with VDD at %u mV",
					c->board.vdd_microvolts / 1000);
		return;
	}

	switch (pin) {
	case CCB_INH:
		model_log(m, "%s %s", ccb_pin_name(c, pin),
			  level ? "high" : "low: display forced off");
		if (level)
			check_inhibit_release(c);
		break;
	case CCB_CLKEN:
		model_log(m, "external clock %s", ccb_gate_is_open(c) ? "on" : "off");
		if (!ccb_gate_is_open(c))
			check_gate_closing(c);
		break;
	default:
		ccb_bus_edge(c, pin, level);
		return;
	}
	ccb_update_drive(c);
	ccb_update_scan(c);
}
