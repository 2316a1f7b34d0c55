// SPDX-License-Identifier: GPL-2.0
/* Wires a chip to its bus, and runs its commands against its registers. */

#include "bytechip.h"

#define LOG_SIZE		128
#define MAX_OSCILLATOR_HZ	10000000
#define MAX_STARTUP_MS		60000

static bool is_serial(const struct bytechip *c)
{
	return c->bus == BYTE_BUS_SERIAL || c->bus == BYTE_BUS_LATCHED;
}

static bool connect_gpio(struct model *m, unsigned int pin, const char *name, unsigned int index)
{
	model_connect(m, pin, fact_gpio(m->node, name, index));
	return m->pin[pin].gpios;
}

static const char *attach_serial(struct bytechip *c, const struct fact_spi *spi)
{
	struct model *m = &c->m;

	c->bus = c->kind->times[BYTE_BUS_LATCHED] ? BYTE_BUS_LATCHED : BYTE_BUS_SERIAL;
	if (!c->kind->times[c->bus])
		return "the chip has no serial interface";
	if (c->bus == BYTE_BUS_LATCHED && !connect_gpio(m, BYTE_PIN_WR, "wr-gpios", 0))
		return "wr-gpios names no GPIO";

	model_connect(m, BYTE_PIN_SELECT, spi->select);
	model_connect(m, BYTE_PIN_CLOCK, spi->clock);
	model_connect(m, BYTE_PIN_SI, spi->mosi);
	if (c->kind->so_flag && fact_flag(m->node, c->kind->so_flag))
		model_connect(m, BYTE_PIN_SO, spi->miso);
	if (c->bus == BYTE_BUS_LATCHED)
		connect_gpio(m, BYTE_PIN_SO, "busy-gpios", 0);
	return NULL;
}

static const char *attach_parallel(struct bytechip *c)
{
	struct model *m = &c->m;

	for (unsigned int bit = 0; bit < 8; bit++)
		if (!connect_gpio(m, BYTE_PIN_D0 + bit, "data-gpios", bit))
			return "data-gpios does not name eight GPIOs";

	if (c->kind->times[BYTE_BUS_6800] && connect_gpio(m, BYTE_PIN_E, "enable-gpios", 0)) {
		c->bus = BYTE_BUS_6800;
		connect_gpio(m, BYTE_PIN_RW, "rw-gpios", 0);
	} else if (c->kind->times[BYTE_BUS_8080] && connect_gpio(m, BYTE_PIN_WR, "wr-gpios", 0)) {
		c->bus = BYTE_BUS_8080;
		m->pin[BYTE_PIN_RD].level = true;
		connect_gpio(m, BYTE_PIN_RD, "rd-gpios", 0);
	} else {
		return "no GPIO is named for a strobe that the chip has (wr-gpios, enable-gpios)";
	}

	/* The chips that have only a 6800 bus have no chip select on it. */
	if (c->kind->times[BYTE_BUS_8080])
		connect_gpio(m, BYTE_PIN_SELECT, "cs-gpios", 0);
	return NULL;
}

bool bytechip_knob(struct model *m, const char *name, u64 value)
{
	struct bytechip *c = to_bytechip(m);

	if (!strcmp(name, "oscillator_hz") && value && value <= MAX_OSCILLATOR_HZ)
		c->oscillator_hz = value;
	else if (!strcmp(name, "startup_ms") && value <= MAX_STARTUP_MS)
		c->startup_ns = value * BYTECHIP_NS_PER_MS;
	else
		return false;
	return true;
}

static const char *read_interface(struct bytechip *c, const struct model_node *node)
{
	static const char *const names[BYTE_BUSES] = { "serial", "serial", "8080", "6800" };
	const char *strapped = fact_string(node, "lab,interface");
	u32 max_hz = fact_cell(node, "lab,max-clock-hz", 0, 0);

	c->min_clock_ns = max_hz ? BYTECHIP_NS_PER_S / max_hz : 0;
	c->clock_idles_high = fact_flag(node, "lab,clock-idles-high");
	c->one_byte_per_select = fact_flag(node, "lab,one-byte-per-select");
	if (!*strapped)
		return NULL;

	c->wrong_straps = strcmp(strapped, names[c->bus]);
	for (unsigned int bus = 0; bus < BYTE_BUSES; bus++)
		if (c->kind->times[bus] && !strcmp(strapped, names[bus]))
			return NULL;
	return "lab,interface is not one that the chip has (serial, 8080, 6800)";
}

const char *bytechip_attach(struct model *m, const struct bytechip_kind *kind)
{
	struct bytechip *c = to_bytechip(m);
	struct fact_spi spi;
	const char *error;

	c->kind = kind;
	if (c->oscillator_hz &&
	    !bytechip_knob(m, "oscillator_hz",
			   fact_cell(m->node, "lab,oscillator-hz", 0, c->oscillator_hz)))
		return "lab,oscillator-hz or the clock is not between 1 Hz and 10 MHz";
	if (fact_flag(m->node, "lab,startup-ms") &&
	    !bytechip_knob(m, "startup_ms", fact_cell(m->node, "lab,startup-ms", 0, ~0U)))
		return "lab,startup-ms is not between 0 and 60000";
	if (!connect_gpio(m, BYTE_PIN_DC, "dc-gpios", 0) &&
	    !connect_gpio(m, BYTE_PIN_DC, "rs-gpios", 0))
		return "dc-gpios names no GPIO";

	error = fact_spi(m->node, &spi) ? attach_serial(c, &spi) : attach_parallel(c);
	if (error)
		return error;

	c->times = kind->times[c->bus];
	return read_interface(c, m->node);
}

void bytechip_power_on(struct model *m)
{
	struct bytechip *c = to_bytechip(m);
	/* Only used in subtractions, so it may wrap. */
	u64 long_ago = m->now - BYTECHIP_NS_PER_S;

	c->cycle = BYTE_CYCLE_NONE;
	c->late_select = false;
	c->both_strobes = false;
	c->bits = 0;
	c->shifting_out = false;
	c->selected_at = long_ago;
	c->began_at = long_ago;
	c->data_changed_at = long_ago;
	c->data_taken_at = long_ago;
	c->address_taken_at = long_ago;
	c->ready_at = m->now + c->startup_ns;
	c->busy_until = 0;
	c->deaf = false;
	c->too_fast = false;
	c->reselected = false;
	c->may_miss_bits = false;
	bytechip_scramble(c, ~0U);
}

void bytechip_power_off(struct model *m)
{
	bytechip_show(to_bytechip(m), false);
}

void bytechip_join(struct model *m)
{
	struct bytechip *c = to_bytechip(m);

	memset(c->reg, 0, sizeof(c->reg));
	c->unset = 0;
	c->ready_at = 0;
	c->showing = true;
	c->deaf = c->bus == BYTE_BUS_SERIAL && m->pin[BYTE_PIN_SELECT].gpios &&
		  !model_level(m, BYTE_PIN_SELECT);
	c->may_miss_bits = c->bus == BYTE_BUS_LATCHED;
}

void bytechip_edge(struct model *m, unsigned int pin, bool level)
{
	struct bytechip *c = to_bytechip(m);

	if (c->wrong_straps)
		return;

	if (!is_serial(c)) {
		bytechip_parallel_edge(c, pin, level);
	} else if (!c->deaf) {
		bytechip_serial_edge(c, pin, level);
	} else if (pin == BYTE_PIN_SELECT) {
		c->deaf = false;
		bytechip_serial_output(c);
	}
}

void bytechip_alarm(struct model *m)
{
	struct bytechip *c = to_bytechip(m);

	if (is_serial(c))
		bytechip_serial_output(c);
	else
		bytechip_parallel_output(c);
}

void bytechip_fault(struct bytechip *c, unsigned int rule, const char *text)
{
	if (c->m.type->rules[0])
		model_violation(&c->m, rule, "%s", text);
}

void bytechip_too_short(struct bytechip *c, unsigned int rule, const char *what, u32 ns, u32 min)
{
	if (model_too_short(&c->m, ns, min))
		model_violation(&c->m, rule, "%s: %u ns, but the minimum is %u ns", what, ns, min);
}

static bool is_free(struct bytechip *c, const char *what, u8 byte)
{
	struct model *m = &c->m;

	if (!bytechip_busy(c) || !model_too_short(m, m->now, bytechip_free_at(c)))
		return true;

	c->lost_bytes++;
	model_log(m, "%02x %s lost", byte, what);
	model_violation(m, m->now < c->ready_at ? BYTE_RULE_POWER_UP : BYTE_RULE_BUSY,
			"%s %02x comes %llu ns too soon", what, byte, bytechip_free_at(c) - m->now);
	return false;
}

void bytechip_take(struct bytechip *c, u8 byte)
{
	bool data = bytechip_data_selected(c);

	if (!is_free(c, data ? "data" : "command", byte))
		return;

	if (data) {
		c->data_bytes++;
		c->kind->write(c, byte);
	} else {
		c->commands++;
		c->kind->command(c, byte);
	}
}

void bytechip_give(struct bytechip *c, u8 byte)
{
	bool data = bytechip_data_selected(c);

	c->reads++;
	if (data && !is_free(c, "data read", byte))
		return;

	model_log(&c->m, "%02x %s read", byte, data ? "data" : "status");
	if (data)
		c->kind->read(c);
}

static void print_register(const struct bytechip *c, unsigned int i, struct model_text *out)
{
	const struct bytechip_register *r = &c->kind->registers[i];

	if (r->words[0])
		model_print(out, "%s %s", r->name, r->words[c->reg[i]]);
	else
		model_print(out, "%s %u", r->name, c->reg[i]);
}

static void log_command(struct bytechip *c, const char *name, u8 byte)
{
	char buf[LOG_SIZE];
	struct model_text line = { buf, 0, sizeof(buf) };
	const char *separator = ": ";

	model_print(&line, "%02x %s", byte, name);
	for (u32 rest = c->touched; rest; rest &= rest - 1) {
		model_print(&line, "%s", separator);
		print_register(c, __builtin_ctz(rest), &line);
		separator = ", ";
	}
	model_log(&c->m, "%s", buf);
}

static bool matches(const struct bytechip_command *command, u8 byte)
{
	byte &= ~command->dont_care;
	return byte >= command->first && byte <= command->last;
}

void bytechip_execute(struct bytechip *c, const struct bytechip_command *list, u8 byte)
{
	while (list->name && !matches(list, byte))
		list++;

	c->touched = 0;
	if (!list->name) {
		model_log(&c->m, "%02x undefined", byte);
		if (c->m.type->rules[0])
			model_violation(&c->m, BYTE_RULE_UNDEFINED_OPCODE, "%02x", byte);
		return;
	}

	for (u32 rest = list->loads; rest; rest &= rest - 1) {
		unsigned int i = __builtin_ctz(rest);
		const struct bytechip_register *r = &c->kind->registers[i];

		bytechip_set(c, i, (byte >> r->shift) % r->values);
	}
	if (list->run)
		list->run(c, byte);
	if (model_logging(&c->m))
		log_command(c, list->name, byte);
}

void bytechip_scramble(struct bytechip *c, u32 mask)
{
	for (unsigned int i = 0; c->kind->registers[i].name; i++) {
		if (mask & BIT(i)) {
			c->reg[i] = (model_random(&c->m) >> 8) % c->kind->registers[i].values;
			c->unset |= BIT(i);
		}
	}
}

void bytechip_require(struct bytechip *c, u32 mask, const char *action)
{
	for (u32 rest = c->unset & mask; rest; rest &= rest - 1)
		model_violation(&c->m, BYTE_RULE_UNDEFINED_REGISTER, "%s while %s is undefined",
				action, c->kind->registers[__builtin_ctz(rest)].name);
	c->unset &= ~mask;
}

void bytechip_limit_contrast(struct bytechip *c, u32 step, u32 max)
{
	if (step > max)
		model_violation(&c->m, BYTE_RULE_CONTRAST_LIMIT, "step %u is above the board's %u",
				step, max);
}

void bytechip_fill(struct bytechip *c, u8 *ram, size_t size, u8 mask)
{
	while (size--)
		*ram++ = model_random(&c->m) >> 8 & mask;
}

void bytechip_show(struct bytechip *c, bool showing)
{
	c->blankings += c->showing && !showing;
	c->showing = showing;
}

void bytechip_state(struct model *m, struct model_text *out)
{
	struct bytechip *c = to_bytechip(m);

	model_print(out, "showing %d\nblankings %llu\n", c->showing, c->blankings);
	model_print(out, "busy %d\ncommands %llu\ndata_bytes %llu\nreads %llu\n",
		    m->powered && bytechip_busy(c), c->commands, c->data_bytes, c->reads);
	model_print(out, "lost_bytes %llu\n", c->lost_bytes);
	if (c->kind->asleep)
		model_print(out, "lowest_power %d\n", !m->powered || c->kind->asleep(c));
	if (c->oscillator_hz)
		model_print(out, "oscillator_hz %u\n", c->oscillator_hz);
	for (unsigned int i = 0; c->kind->registers[i].name; i++) {
		print_register(c, i, out);
		model_print(out, "\n");
	}
}
