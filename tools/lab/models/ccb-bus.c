// SPDX-License-Identifier: GPL-2.0
/*
 * The CCB bus: the eight bits before CE rises are an address, and the bits while
 * it is high are a frame or a key read.
 *
 * While CE is low, the clock may belong to a faster device on the same bus. So a
 * time that is too short is only reported if it turns out to be part of a transfer.
 */

#include "ccb.h"

#define ADDRESS_BITS	8
#define READ_BITS	32

static inline void check_time(struct ccb *c, enum ccb_rule rule, u64 ns)
{
	struct ccb_bus *bus = &c->chip.bus;
	u32 minimum = c->part->min_ns[rule];

	if (ns >= minimum || !model_too_short(&c->m, ns, minimum))
		return;

	bus->fault_ns[rule] = ns;
	if (bus->phase == CCB_IDLE)
		bus->recent_faults |= BIT(rule);
	else
		bus->faults |= BIT(rule);
}

static void report_faults(struct ccb *c)
{
	const struct ccb_bus *bus = &c->chip.bus;

	for (unsigned int rule = 0; bus->faults >> rule; rule++)
		if (bus->faults & BIT(rule))
			model_violation(&c->m, rule, "%s is %u ns, under %u ns",
					c->part->maker->time_names[rule], bus->fault_ns[rule],
					c->part->min_ns[rule]);
}

static void drive_do(struct ccb *c, bool level)
{
	model_drive(&c->m, CCB_DO, level ? MODEL_FLOAT : MODEL_LOW);
}

void ccb_bus_show_request(struct ccb *c)
{
	if (c->chip.bus.phase == CCB_IDLE)
		drive_do(c, !c->chip.scan.pending);
}

static void take_address_bit(struct ccb *c)
{
	struct ccb_bus *bus = &c->chip.bus;

	bus->transfer.address = bus->transfer.address << 1 | model_level(&c->m, CCB_DI);
	bus->address_bits += bus->address_bits < ADDRESS_BITS;
	bus->saw_request = !model_level(&c->m, CCB_DO);
	bus->recent_faults <<= 8;
	c->count.stray_clocks++;
}

/* A read stores the level on DO, so that a recording's own keys are logged. */
static void take_payload_bit(struct ccb *c)
{
	struct ccb_bus *bus = &c->chip.bus;
	struct ccb_transfer *t = &bus->transfer;

	if (!t->bits)
		check_time(c, CCB_SELECT_SETUP, model_steady(&c->m, CCB_CE));
	if (t->bits < CCB_MAX_FRAME_BITS &&
	    model_level(&c->m, bus->phase == CCB_READ ? CCB_DO : CCB_DI))
		t->data[t->bits / 8] |= 0x80 >> t->bits % 8;
	t->bits++;
}

static void clock_rises(struct ccb *c)
{
	struct ccb_bus *bus = &c->chip.bus;
	u64 low = model_steady(&c->m, CCB_CL);

	/* A chip that is slower than its datasheet misses the edge. */
	if (c->m.now - bus->last_rise < ccb_periods(1, c->board.max_clock_hz))
		return;

	if (bus->phase == CCB_IDLE)
		take_address_bit(c);
	else
		take_payload_bit(c);

	/* With the clock idling low, a read's first sample is not data and need not settle. */
	if (bus->phase != CCB_READ)
		check_time(c, CCB_DATA_SETUP, model_steady(&c->m, CCB_DI));
	else if (bus->transfer.bits > 1 || bus->clock_idles_high)
		check_time(c, CCB_READ_LOW, low);
	check_time(c, CCB_CLOCK_LOW, low);
	check_time(c, CCB_CLOCK_CYCLE, c->m.now - bus->last_rise);
	bus->last_rise = c->m.now;
}

static void clock_falls(struct ccb *c)
{
	struct ccb_bus *bus = &c->chip.bus;

	check_time(c, CCB_CLOCK_HIGH, model_steady(&c->m, CCB_CL));
	if (bus->phase == CCB_READ) {
		drive_do(c, bus->read_bits & 1);
		bus->read_bits >>= 1;
	}
}

/* What the datasheet calls invalid or "don't care" is random. */
static void begin_read(struct ccb *c)
{
	struct ccb_bus *bus = &c->chip.bus;
	u64 data = model_random(&c->m);
	bool first = model_random(&c->m) & 1;

	bus->read_is_valid = c->chip.scan.pending;
	if (c->part->fixed_spare_bits)
		first = true;
	if (bus->read_is_valid)
		data = c->chip.scan.result | (c->part->fixed_spare_bits ? 0 : data & BIT(31));

	/* With the clock idling high, the level before its first falling edge is not sampled. */
	data <<= c->board.lead_bits[bus->clock_idles_high] + bus->clock_idles_high;
	if (c->board.lead_bits[0] || bus->clock_idles_high)
		data |= first;
	drive_do(c, data & 1);
	bus->read_bits = data >> 1;
}

static void select_rises(struct ccb *c)
{
	struct ccb_bus *bus = &c->chip.bus;
	struct ccb_transfer *t = &bus->transfer;

	if (bus->address_bits < ADDRESS_BITS)
		bus->phase = bus->may_miss_address ? CCB_IGNORE : CCB_FOREIGN;
	else if (t->address == c->board.write_address)
		bus->phase = CCB_WRITE;
	else if (t->address == c->board.read_address && c->part->ks1_pin)
		bus->phase = CCB_READ;
	else
		bus->phase = CCB_FOREIGN;

	t->bits = 0;
	memset(t->data, 0, sizeof(t->data));
	bus->clock_idles_high = model_level(&c->m, CCB_CL);
	for (bus->faults = 0; bus->recent_faults; bus->recent_faults >>= 8)
		bus->faults |= bus->recent_faults & 0xff;
	check_time(c, CCB_SELECT_WAIT, c->m.now - bus->last_rise);

	if (bus->phase == CCB_READ)
		begin_read(c);
	else
		drive_do(c, true);
}

static void end_read(struct ccb *c)
{
	const struct ccb_bus *bus = &c->chip.bus;

	ccb_log_raw(c, "read", &bus->transfer);
	if (bus->transfer.bits >= READ_BITS && bus->transfer.bits <= c->part->maker->max_read_bits)
		ccb_log_read(c);
	else
		model_violation(&c->m, CCB_BIT_COUNT, "a key read has %u clocks, not %u",
				bus->transfer.bits, READ_BITS);

	c->count.key_reads++;
	c->count.last_read = c->m.now;
	if (bus->read_is_valid)
		ccb_keys_were_read(c);
	else
		c->count.invalid_reads++;
}

static void end_foreign(struct ccb *c)
{
	const struct ccb_bus *bus = &c->chip.bus;

	ccb_log_raw(c, "ignored", &bus->transfer);
	if (bus->address_bits < ADDRESS_BITS)
		model_violation(&c->m, CCB_ADDRESS, "%s rose after %u address bits, not 8",
				ccb_pin_name(c, CCB_CE), bus->address_bits);
	else if (!c->part->ks1_pin)
		model_violation(&c->m, CCB_ADDRESS, "%02XH, lowest bit first, is not %02XH",
				reverse_bits(bus->transfer.address, 8),
				reverse_bits(c->board.write_address, 8));
	else
		model_violation(&c->m, CCB_ADDRESS,
				"%02XH, lowest bit first, is not %02XH or %02XH",
				reverse_bits(bus->transfer.address, 8),
				reverse_bits(c->board.write_address, 8),
				reverse_bits(c->board.read_address, 8));
}

static void end_transfer(struct ccb *c)
{
	struct ccb_bus *bus = &c->chip.bus;

	c->count.stray_clocks -= bus->address_bits;
	model_count(&c->m, (bus->address_bits + bus->transfer.bits + 7) / 8,
		    bus->phase == CCB_WRITE);
	check_time(c, CCB_SELECT_HOLD, model_steady(&c->m, CCB_CL));

	if (bus->phase == CCB_WRITE)
		ccb_latch_frame(c, &bus->transfer);
	else if (bus->phase == CCB_READ)
		end_read(c);
	else
		end_foreign(c);
	report_faults(c);
}

static void select_falls(struct ccb *c)
{
	struct ccb_bus *bus = &c->chip.bus;

	/* Configuring the chip select can cause a pulse without clocks. Ignore that. */
	if (bus->phase == CCB_WRITE || (bus->phase != CCB_IGNORE && bus->transfer.bits))
		end_transfer(c);

	bus->phase = CCB_IDLE;
	bus->address_bits = 0;
	bus->may_miss_address = false;
	ccb_bus_show_request(c);
}

void ccb_bus_edge(struct ccb *c, enum ccb_pin pin, bool level)
{
	struct ccb_bus *bus = &c->chip.bus;

	if (pin == CCB_CE && level)
		select_rises(c);
	else if (pin == CCB_CE)
		select_falls(c);
	else if (bus->phase == CCB_IGNORE)
		return;
	else if (pin == CCB_CL && level)
		clock_rises(c);
	else if (pin == CCB_CL)
		clock_falls(c);
	else if (pin == CCB_DI && (bus->phase != CCB_READ || !bus->transfer.bits))
		check_time(c, CCB_DATA_HOLD, c->m.now - bus->last_rise);
}
