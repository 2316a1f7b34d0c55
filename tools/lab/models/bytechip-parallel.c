// SPDX-License-Identifier: GPL-2.0
/*
 * Turns the edges of an 8080 or 6800 bus into bytes, and checks their times.
 *
 * A processor's pull-downs can hold a strobe active from power-on, and no
 * driver can avoid ending it. So a cycle counts only if the chip saw it begin.
 *
 * Before VDD goes off, chip select and the 8080 strobes must all be made low.
 * That transfers nothing, so it is a violation only if the cycle ends under power.
 */

#include "bytechip.h"

static u8 data_pins(const struct bytechip *c)
{
	u8 byte = 0;

	for (unsigned int bit = 0; bit < 8; bit++)
		byte |= model_level(&c->m, BYTE_PIN_D0 + bit) << bit;
	return byte;
}

/* Comes at the end of the access time, of the busy time and of the release time. */
void bytechip_parallel_output(struct bytechip *c)
{
	bool reading = c->cycle == BYTE_CYCLE_READ;
	u8 byte = reading ? c->kind->peek(c, bytechip_data_selected(c)) : 0;

	if (reading && bytechip_busy(c))
		model_set_alarm(&c->m, bytechip_free_at(c));

	for (unsigned int bit = 0; bit < 8; bit++)
		model_drive(&c->m, BYTE_PIN_D0 + bit,
			    !reading ? MODEL_FLOAT : byte & BIT(bit) ? MODEL_HIGH : MODEL_LOW);
}

/* The cycle that the strobes ask for. */
static enum bytechip_cycle strobed(const struct bytechip *c)
{
	const struct model *m = &c->m;

	if (c->bus == BYTE_BUS_6800) {
		if (!model_level(m, BYTE_PIN_E))
			return BYTE_CYCLE_NONE;
		return model_level(m, BYTE_PIN_RW) ? BYTE_CYCLE_READ : BYTE_CYCLE_WRITE;
	}

	if (!model_level(m, BYTE_PIN_WR))
		return BYTE_CYCLE_WRITE;
	return model_level(m, BYTE_PIN_RD) ? BYTE_CYCLE_NONE : BYTE_CYCLE_READ;
}

static void check_setup(struct bytechip *c)
{
	const struct bytechip_times *t = c->times;
	struct model *m = &c->m;

	bytechip_check(c, BYTE_RULE_SELECT_SETUP, "select setup", c->selected_at, t->select_setup);
	bytechip_check(c, BYTE_RULE_ADDRESS_SETUP, "command/data setup",
		       m->pin[BYTE_PIN_DC].changed, t->address_setup);
	if (c->bus == BYTE_BUS_6800)
		bytechip_check(c, BYTE_RULE_ADDRESS_SETUP, "R/W setup", m->pin[BYTE_PIN_RW].changed,
			       t->address_setup);
	bytechip_check(c, BYTE_RULE_CYCLE_TIME, "bus cycle", c->began_at, t->cycle);
	bytechip_check(c, BYTE_RULE_CYCLE_TIME, "pause between strobes", c->address_taken_at,
		       t->idle);
}

static void begin_cycle(struct bytechip *c)
{
	struct model *m = &c->m;

	if (c->bus == BYTE_BUS_8080 && !model_level(m, BYTE_PIN_WR) && !model_level(m, BYTE_PIN_RD))
		c->both_strobes = true;
	if (!c->both_strobes && !c->late_select)
		check_setup(c);

	c->began_at = m->now;
	c->cycle = strobed(c);
	if (c->cycle == BYTE_CYCLE_READ)
		model_set_alarm(m, m->now + c->times->access);
}

static void end_write(struct bytechip *c)
{
	bytechip_check(c, BYTE_RULE_PULSE_WIDTH, "write strobe", c->began_at, c->times->active);
	bytechip_check(c, BYTE_RULE_DATA_SETUP, "data setup", c->data_changed_at,
		       c->times->data_setup);
	c->data_taken_at = c->m.now;
	model_count(&c->m, 1, true);
	bytechip_take(c, data_pins(c));
}

static void end_read(struct bytechip *c)
{
	bytechip_check(c, BYTE_RULE_PULSE_WIDTH, "read strobe", c->began_at, c->times->read_active);
	model_set_alarm(&c->m, c->m.now + c->times->release);
	model_count(&c->m, 1, false);
	bytechip_give(c, data_pins(c));
}

static void end_cycle(struct bytechip *c)
{
	enum bytechip_cycle cycle = c->cycle;

	if (cycle == BYTE_CYCLE_NONE)
		return;

	if (c->late_select)
		bytechip_fault(c, BYTE_RULE_SELECT_SETUP, "the strobe began before chip select");
	if (c->both_strobes)
		bytechip_fault(c, BYTE_RULE_CYCLE_TIME, "WR and RD were both low");
	c->late_select = false;
	c->both_strobes = false;
	c->cycle = BYTE_CYCLE_NONE;
	c->address_taken_at = c->m.now;
	if (cycle == BYTE_CYCLE_WRITE)
		end_write(c);
	else
		end_read(c);
}

static void strobe_edge(struct bytechip *c, bool active)
{
	if (model_level(&c->m, BYTE_PIN_SELECT))
		return;

	if (active)
		begin_cycle(c);
	else
		end_cycle(c);
}

static void check_hold(struct bytechip *c, unsigned int rule, const char *what, u32 min)
{
	if (c->cycle != BYTE_CYCLE_NONE)
		bytechip_fault(c, rule, "select, command/data or R/W changed during a strobe");
	else
		bytechip_check(c, rule, what, c->address_taken_at, min);
}

static void select_edge(struct bytechip *c, bool level)
{
	if (level) {
		check_hold(c, BYTE_RULE_SELECT_HOLD, "select hold", c->times->select_hold);
		end_cycle(c);
		return;
	}

	c->selected_at = c->m.now;
	if (strobed(c) != BYTE_CYCLE_NONE) {
		c->late_select = c->bus == BYTE_BUS_8080;
		begin_cycle(c);
	}
}

void bytechip_parallel_edge(struct bytechip *c, unsigned int pin, bool level)
{
	if (pin <= BYTE_PIN_D7) {
		bytechip_check(c, BYTE_RULE_DATA_HOLD, "data hold", c->data_taken_at,
			       c->times->data_hold);
		c->data_changed_at = c->m.now;
	} else if (pin == BYTE_PIN_SELECT) {
		select_edge(c, level);
	} else if (pin == BYTE_PIN_DC) {
		check_hold(c, BYTE_RULE_ADDRESS_HOLD, "command/data hold", c->times->address_hold);
	} else if (c->bus == BYTE_BUS_8080) {
		strobe_edge(c, !level);
	} else if (pin == BYTE_PIN_E) {
		strobe_edge(c, level);
	} else {
		check_hold(c, BYTE_RULE_ADDRESS_HOLD, "R/W hold", c->times->address_hold);
	}
}
