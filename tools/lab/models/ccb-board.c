// SPDX-License-Identifier: GPL-2.0
/* Reads a CCB chip's board from the device tree, and handles "sim set". */

#include "ccb.h"

#define READ_ADDRESS		0x43
#define DEFAULT_COMMONS		4
#define DEFAULT_BIAS		3
#define MIN_FRAME_HZ		30
#define GPIO_MICROVOLTS		3300000
#define MAX_LEAD_BITS		3
#define MIN_SCAN_PERIODS	100
#define MAX_SCAN_PERIODS	1000000
#define MAX_DRIFT_MS		1000000
#define MAX_BOUNCE_US		1000000
#define PROPERTY_SIZE		32

u32 ccb_oscillator_hz(const struct ccb *c)
{
	const struct ccb_oscillator *osc = &c->board.oscillator;
	u64 elapsed = c->m.now - osc->start;

	if (elapsed >= osc->duration)
		return osc->to_hz;
	return (osc->from_hz * (osc->duration - elapsed) + osc->to_hz * elapsed) / osc->duration;
}

static bool set_oscillator(struct ccb *c, u64 hz)
{
	struct ccb_oscillator *osc = &c->board.oscillator;

	if (hz < c->part->oscillator.min || hz > c->part->oscillator.max)
		return false;

	osc->from_hz = ccb_oscillator_hz(c);
	osc->to_hz = hz;
	osc->start = c->m.now;
	osc->duration = osc->drift_ns;
	return true;
}

bool ccb_set(struct model *m, const char *name, u64 value)
{
	struct ccb *c = to_ccb(m);

	ccb_scan_until_now(c);
	if (!strcmp(name, "oscillator_hz"))
		return set_oscillator(c, value);

	if (!strcmp(name, "drift_ms") && value <= MAX_DRIFT_MS)
		c->board.oscillator.drift_ns = value * 1000000;
	else if (!strcmp(name, "bounce"))
		c->board.bounces = value;
	else if (!strcmp(name, "bounce_us") && value <= MAX_BOUNCE_US)
		c->board.bounce_ns = value * 1000;
	else if (!strcmp(name, "diodes") && value <= 1)
		c->board.diodes = value;
	else
		return false;
	return true;
}

static const char *with_prefix(const struct ccb *c, const char *name, char buf[PROPERTY_SIZE])
{
	snprintf(buf, PROPERTY_SIZE, "%s,%s", c->part->maker->prefix, name);
	return buf;
}

/* The first cell of a property that has the maker's prefix. */
static u32 maker_cell(const struct ccb *c, const char *name, u32 fallback)
{
	char buf[PROPERTY_SIZE];

	return fact_cell(c->m.node, with_prefix(c, name, buf), 0, fallback);
}

/* Addresses are sent with their least significant bit first. */
static u8 address_on_wire(const struct ccb *c, const char *name, u8 fallback)
{
	return reverse_bits(maker_cell(c, name, fallback), 8);
}

static bool read_codes(const struct model_node *node, const char *name, u8 *codes, u32 max)
{
	for (unsigned int i = 0; i < 4; i++) {
		u32 meaning = fact_cell(node, name, i, codes[i]);

		if (meaning > max)
			return false;
		codes[i] = meaning;
	}
	return true;
}

/* The chip itself may differ from what is assumed of its part. */
static const char *read_part(struct ccb_part *part, const struct model_node *node)
{
	part->reversed_commons ^= fact_flag(node, "lab,reversed-commons");
	if (fact_flag(node, "lab,inverted-dr")) {
		u8 bias = part->bias[0];

		part->bias[0] = part->bias[1];
		part->bias[1] = bias;
	}
	if (!read_codes(node, "lab,outputs-by-p", part->outputs_by_p, part->outputs) ||
	    !read_codes(node, "lab,rows-by-k", part->key_rows, CCB_KEY_ROWS))
		return "lab,outputs-by-p or lab,rows-by-k has more than the part";
	if (part->ks1_pin) {
		u32 pin = fact_cell(node, "lab,ks1-pin", 0, part->ks1_pin);

		if (!pin || pin > part->segment_pins)
			return "lab,ks1-pin is not a segment pin";
		part->ks1_pin = pin;
	}
	return NULL;
}

static void read_drive(struct ccb *c)
{
	const struct model_node *node = c->m.node;
	const struct ccb_part *part = c->part;
	struct ccb_board *board = &c->board;
	bool programmable = part->width[CCB_DT];

	board->commons = programmable ? maker_cell(c, "duty", DEFAULT_COMMONS) : part->commons[0];
	/* A Sanyo board is wired for one bias. ROHM's parts need no wiring for either. */
	board->bias = maker_cell(c, "bias", programmable ? 0 : DEFAULT_BIAS);
	board->outputs = maker_cell(c, "outputs", 0);
	board->vdd_microvolts = fact_supply_microvolts(node, "vdd-supply",
						       part->maker->vdd_microvolts);
	board->inputs_too_low = fact_flag(node, "lab,no-level-shifter") &&
		board->vdd_microvolts / 100 * part->maker->input_high_percent > GPIO_MICROVOLTS;
}

static void read_glass_pins(struct ccb *c)
{
	const struct model_node *node = c->m.node;

	c->board.glass_is_complete = fact_flag(node, "lab,glass-pins");
	if (!c->board.glass_is_complete)
		ccb_find_glass(c);

	for (unsigned int i = 0; i < fact_cells(node, "lab,glass-pins"); i += 2) {
		u32 first = fact_cell(node, "lab,glass-pins", i, 0);
		u32 last = fact_cell(node, "lab,glass-pins", i + 1, first);

		for (u32 pin = first; pin <= last && pin <= c->part->segment_pins; pin++)
			c->board.on_glass[pin] = true;
	}
}

static const char *read_keys(struct ccb *c)
{
	const struct model_node *node = c->m.node;
	struct ccb_board *board = &c->board;
	char buf[PROPERTY_SIZE];

	board->diodes = !fact_flag(node, with_prefix(c, "needs-ghost-filter", buf));

	board->lead_bits[0] = fact_cell(node, "lab,key-lead-bits", 0, 1);
	board->lead_bits[1] = fact_cell(node, "lab,key-lead-bits", 1, 0);
	if (board->lead_bits[0] > MAX_LEAD_BITS || board->lead_bits[1] > MAX_LEAD_BITS)
		return "lab,key-lead-bits is over 3";

	board->scan_periods = maker_cell(c, "key-scan-clocks", c->part->maker->scan_periods);
	if (board->scan_periods < MIN_SCAN_PERIODS || board->scan_periods > MAX_SCAN_PERIODS)
		return "key-scan-clocks is not from 100 to 1000000";
	return NULL;
}

static void attach_external_clock(struct ccb *c)
{
	const struct model_node *node = c->m.node;
	const struct model_node *gate = node_by_phandle(node, fact_cell(node, "clocks", 0, 0));
	struct ccb_board *board = &c->board;

	board->clock_gated = !strcmp(fact_string(gate, "compatible"), "gpio-gate-clock");
	board->clock_hz = fact_clock_hz(board->clock_gated ? gate : node, 0);
	board->clock_unprotected = fact_flag(node, "lab,no-clock-resistor");
	if (!board->clock_gated)
		return;

	board->gate_open_level = !(fact_cell(gate, "enable-gpios", 2, 0) & 1);
	model_connect(&c->m, CCB_CLKEN, fact_gpio(gate, "enable-gpios", 0));
}

static void connect_pins(struct ccb *c, const struct fact_spi *spi)
{
	struct model *m = &c->m;

	model_connect(m, CCB_CE, spi->select);
	model_connect(m, CCB_CL, spi->clock);
	model_connect(m, CCB_DI, spi->mosi);
	if (c->part->ks1_pin) {
		model_connect(m, CCB_DO, spi->miso);
		model_connect(m, CCB_DO, fact_interrupt_gpio(m->node));
		model_pull_up(m, CCB_DO);
	}
	m->pin[CCB_INH].level = true;
	if (c->part->has_inhibit)
		model_connect(m, CCB_INH, fact_gpio(m->node, "inhibit-gpios", 0));
}

const char *ccb_attach(struct model *m)
{
	struct ccb *c = to_ccb(m);
	struct ccb_part *part = &c->board.part;
	struct fact_spi spi;
	const char *error;

	*part = *(const struct ccb_part *)m->type->data;
	c->part = part;
	if (!fact_spi(m->node, &spi))
		return "the chip is not on an SPI bus";
	if (!set_oscillator(c, fact_cell(m->node, "lab,oscillator-hz", 0,
					 part->oscillator.typical)))
		return "lab,oscillator-hz is outside the range of the chip's oscillator";
	error = read_part(part, m->node) ?: read_keys(c);
	if (error)
		return error;

	c->board.write_address = address_on_wire(c, "write-address", part->write_address);
	c->board.read_address = address_on_wire(c, "read-address", READ_ADDRESS);
	read_drive(c);
	read_glass_pins(c);
	ccb_read_layout(c);
	if (part->width[CCB_OC])
		attach_external_clock(c);
	c->board.waits_for_frame_00 = fact_flag(m->node, "lab,waits-for-frame-00");
	c->board.max_clock_hz = fact_cell(m->node, "lab,max-clock-hz", 0, 0);
	c->board.min_frame_hz = fact_cell(m->node, "lab,min-frame-hz", 0,
					  c->board.clock_hz ? MIN_FRAME_HZ : 0);
	connect_pins(c, &spi);
	return NULL;
}
