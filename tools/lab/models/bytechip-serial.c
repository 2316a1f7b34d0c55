// SPDX-License-Identifier: GPL-2.0
/* Turns the edges of a serial bus into bytes, and checks their times. */

#include "bytechip.h"

static bool selected(const struct bytechip *c)
{
	return !model_level(&c->m, BYTE_PIN_SELECT);
}

static bool latched(const struct bytechip *c)
{
	return c->bus == BYTE_BUS_LATCHED;
}

static bool noise(struct bytechip *c)
{
	return model_random(&c->m) & BIT(8);
}

void bytechip_serial_output(struct bytechip *c)
{
	bool level = c->so_level;

	if (!c->m.pin[BYTE_PIN_SO].gpios)
		return;

	if (!selected(c) || !c->so_enabled) {
		model_drive(&c->m, BYTE_PIN_SO, MODEL_FLOAT);
		return;
	}

	/* A chip whose oscillator has not started cannot have enabled SO. */
	if (latched(c) && c->hides_startup && c->m.now < c->ready_at) {
		model_drive(&c->m, BYTE_PIN_SO, MODEL_FLOAT);
		model_set_alarm(&c->m, c->ready_at);
		return;
	}

	/* After WR, the busy flag stays on SO until the next falling clock. */
	if (c->reselected && c->reselected_so != MODEL_FLOAT) {
		level = c->reselected_so == MODEL_HIGH;
	} else if (latched(c) && !c->shifting_out) {
		level = bytechip_busy(c);
		if (level)
			model_set_alarm(&c->m, bytechip_free_at(c));
	}
	model_drive(&c->m, BYTE_PIN_SO, level ? MODEL_HIGH : MODEL_LOW);
}

/* The MSM9000B shifts out one byte of RAM. The S-4544A shifts out its status. */
static bool next_output(struct bytechip *c)
{
	if (!latched(c) && bytechip_busy(c))
		return true;
	if (bytechip_busy(c) || c->bits >= 8)
		return noise(c);
	return c->kind->peek(c, latched(c)) & BIT(c->msb_first ? 7 - c->bits : c->bits);
}

static void shift_out(struct bytechip *c)
{
	if (!c->m.pin[BYTE_PIN_SO].gpios)
		return;

	c->shifting_out = true;
	c->so_level = next_output(c);
	bytechip_serial_output(c);
}

static void shift_in(struct bytechip *c)
{
	bool bit = model_level(&c->m, BYTE_PIN_SI);

	c->shifter = c->msb_first ? c->shifter << 1 | bit : c->shifter >> 1 | bit << 7;
	c->bits++;
}

static void take_address(struct bytechip *c)
{
	bytechip_check(c, BYTE_RULE_ADDRESS_SETUP, "command/data setup",
		       c->m.pin[BYTE_PIN_DC].changed, c->times->address_setup);
	c->address_taken_at = c->m.now;
}

/* A level that began before chip select is the clock's idle level, not a pulse. */
static void check_clock_pulse(struct bytechip *c, const char *what, u32 min)
{
	u64 began = c->m.pin[BYTE_PIN_CLOCK].changed;

	if (began > c->m.pin[BYTE_PIN_SELECT].changed)
		bytechip_check(c, BYTE_RULE_PULSE_WIDTH, what, began, min);
}

/* Damages only data, so that the glass shows wrong characters and not a wrong setup. */
static void take_shifted_byte(struct bytechip *c)
{
	u8 byte = c->shifter;

	if (c->too_fast) {
		bytechip_fault(c, BYTE_RULE_CYCLE_TIME, "the clock is above lab,max-clock-hz");
		if (bytechip_data_selected(c) && noise(c) && noise(c))
			byte ^= 1;
	}
	c->too_fast = false;
	bytechip_take(c, byte);
}

static void clock_rose(struct bytechip *c)
{
	const struct bytechip_times *t = c->times;

	if (c->clock_idles_high && !c->clock_has_fallen && !latched(c))
		return;

	c->too_fast |= c->m.now - c->began_at < c->min_clock_ns;
	check_clock_pulse(c, "clock low", t->active);
	bytechip_check(c, BYTE_RULE_SELECT_SETUP, "select setup", c->selected_at, t->select_setup);
	bytechip_check(c, BYTE_RULE_CYCLE_TIME, "clock cycle", c->began_at, t->cycle);
	bytechip_check(c, BYTE_RULE_DATA_SETUP, "data setup", c->m.pin[BYTE_PIN_SI].changed,
		       t->data_setup);
	c->began_at = c->m.now;
	shift_in(c);
	if (!latched(c))
		take_address(c);
	if (c->bits % 8)
		return;

	model_count(&c->m, 1, !latched(c));
	if (!latched(c)) {
		c->bits = 0;
		take_shifted_byte(c);
		c->deaf = c->one_byte_per_select;
	}
}

static void clock_fell(struct bytechip *c)
{
	c->clock_has_fallen = true;
	check_clock_pulse(c, "clock high", c->times->idle);
	shift_out(c);
}

static void latch_byte(struct bytechip *c)
{
	bool whole = c->bits >= 8, skip = !whole && c->may_miss_bits;

	c->bits = 0;
	c->shifting_out = false;
	c->reselected = false;
	c->may_miss_bits = false;
	if (skip)
		return;

	if (!whole)
		bytechip_fault(c, BYTE_RULE_BIT_COUNT, "WR rose after fewer than eight clocks");
	model_count(&c->m, 0, true);
	take_shifted_byte(c);
}

static void latch_edge(struct bytechip *c, bool level)
{
	bytechip_check(c, BYTE_RULE_DATA_SETUP, "last clock to WR", c->began_at,
		       c->times->latch_setup);
	if (!level) {
		c->cycle = BYTE_CYCLE_WRITE;
		return;
	}
	if (c->cycle == BYTE_CYCLE_NONE)
		return;

	c->cycle = BYTE_CYCLE_NONE;
	bytechip_check(c, BYTE_RULE_PULSE_WIDTH, "WR low", c->m.pin[BYTE_PIN_WR].changed,
		       c->times->latch_active);
	take_address(c);
	latch_byte(c);
	bytechip_serial_output(c);
}

static void select_began(struct bytechip *c)
{
	c->selected_at = c->m.now;
	c->clock_has_fallen = false;
	if (!latched(c)) {
		/* The output is defined only from the first falling clock. */
		c->so_level = bytechip_busy(c) || noise(c);
		return;
	}

	c->reselected = true;
	/* Inside the chip, the clock and WR were held high until now. */
	if (!model_level(&c->m, BYTE_PIN_CLOCK))
		shift_out(c);
	if (!model_level(&c->m, BYTE_PIN_WR))
		c->cycle = BYTE_CYCLE_WRITE;
}

static void select_ended(struct bytechip *c)
{
	bytechip_check(c, BYTE_RULE_SELECT_HOLD, "select hold", c->address_taken_at,
		       c->times->select_hold);
	if (!latched(c)) {
		if (c->bits)
			bytechip_fault(c, BYTE_RULE_BIT_COUNT, "select ended within a byte");
		c->bits = 0;
		return;
	}

	/* Inside the chip, the clock and WR now go high. */
	if (!model_level(&c->m, BYTE_PIN_CLOCK))
		shift_in(c);
	if (c->cycle != BYTE_CYCLE_NONE) {
		bytechip_fault(c, BYTE_RULE_SELECT_HOLD, "select ended while WR was low");
		latch_edge(c, true);
	}
}

static void address_changed(struct bytechip *c)
{
	if (c->bits && !latched(c))
		bytechip_fault(c, BYTE_RULE_ADDRESS_HOLD, "command/data changed within a byte");
	else
		bytechip_check(c, BYTE_RULE_ADDRESS_HOLD, "command/data hold", c->address_taken_at,
			       c->times->address_hold);
}

void bytechip_serial_edge(struct bytechip *c, unsigned int pin, bool level)
{
	switch (pin) {
	case BYTE_PIN_CLOCK:
		if (!selected(c))
			break;
		if (level)
			clock_rose(c);
		else
			clock_fell(c);
		break;
	case BYTE_PIN_SI:
		bytechip_check(c, BYTE_RULE_DATA_HOLD, "data hold", c->began_at,
			       c->times->data_hold);
		break;
	case BYTE_PIN_DC:
		address_changed(c);
		break;
	case BYTE_PIN_WR:
		if (selected(c))
			latch_edge(c, level);
		break;
	case BYTE_PIN_SELECT:
		if (level)
			select_ended(c);
		else
			select_began(c);
		bytechip_serial_output(c);
		break;
	}
}
