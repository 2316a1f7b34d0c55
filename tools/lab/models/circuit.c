// SPDX-License-Identifier: GPL-2.0
/* Works out the level of each wire, and tells the chips on it of each edge. */

#include "circuit.h"

#define PI_PULLED_UP	0x1ff	/* GPIO 0 to 8 */
#define LINE_SIZE	160

static u32 assign(u32 mask, u32 bits, bool set)
{
	return set ? mask | bits : mask & ~bits;
}

static void report(struct model *m, const char *rule, const char *text)
{
	if (m->circuit->watcher->violation)
		m->circuit->watcher->violation(m, rule, text);
}

static void check_contention(struct circuit *c)
{
	u32 high = (c->driven & c->driven_high) | c->chips_high;
	u32 low = (c->driven & ~c->driven_high) | c->chips_low;
	u32 begun = high & low & ~c->contended;

	c->contended = high & low;
	if (!begun || c->excusing)
		return;

	for (unsigned int i = 0; i < c->nr_models; i++) {
		struct model *m = c->models[i];

		for (unsigned int pin = 0; m->type->pins[pin]; pin++) {
			if (m->pin[pin].gpios & begun && m->pin[pin].drive != MODEL_FLOAT) {
				c->contentions++;
				report(m, "contention", m->type->pins[pin]);
				return;
			}
		}
	}
}

/* The high lines that a driver could have made low before it switched the supply off. */
static u32 high_by_software(const struct model *m)
{
	const struct circuit *c = m->circuit;
	u32 pull_ups = c->pulled_up & c->pulls_set & ~c->resistors;

	/* The SPI controller and pinctrl set their lines up before any chip's probe. */
	if (!m->has_had_power)
		return c->levels & c->driven & ~m->spi_gpios;
	return c->levels & (c->driven | pull_ups);
}

static void check_unpowered_inputs(struct model *m)
{
	struct circuit *c = m->circuit;
	u32 high = 0, begun;

	if (circuit_level(c, m->supply_gpio) != m->supply_level)
		high = m->guarded_gpios & (m->counts_boot_levels ? c->levels : high_by_software(m));

	begun = high & ~m->unpowered_high;
	m->unpowered_high = high;
	for (; begun; begun &= begun - 1) {
		unsigned int gpio = __builtin_ctz(begun);

		model_violation(m, MODEL_RULE_UNPOWERED_INPUT,
				"%s (GPIO %u) is high while VDD is off",
				m->type->pins[__builtin_ctz(m->pins_on[gpio])], gpio);
	}
}

static u32 resolve(const struct circuit *c)
{
	u32 levels = (c->pulled_up & ~c->resistors_down) | c->resistors;

	levels = (levels & ~c->chips_low) | c->chips_high;
	levels = (levels & ~c->driven) | (c->driven_high & c->driven);
	return (levels & ~c->stuck) | (c->stuck_high & c->stuck);
}

static void deliver(struct model *m, unsigned int gpio, bool level, bool own)
{
	if ((int)gpio == m->supply_gpio)
		circuit_power(m, level == m->supply_level);

	for (u32 pins = m->pins_on[gpio]; pins; pins &= pins - 1) {
		unsigned int i = __builtin_ctz(pins);
		struct model_pin *pin = &m->pin[i];

		if (pin->level == level)
			continue;
		pin->level = level;
		if (m->powered && !own)
			m->type->edge(m, i, level);
		pin->changed = m->now;
	}
}

/* Re-entered when a chip drives a pin in response to an edge. @cause is that chip. */
static void propagate(struct circuit *c, const struct model *cause)
{
	u32 changed;

	check_contention(c);
	while ((changed = resolve(c) ^ c->levels)) {
		unsigned int gpio = __builtin_ctz(changed);
		bool level = !circuit_level(c, gpio);

		c->levels ^= BIT(gpio);
		if (c->watcher->level)
			c->watcher->level(c, gpio, level);
		for (unsigned int i = 0; i < c->nr_models; i++)
			deliver(c->models[i], gpio, level, c->models[i] == cause);
	}

	for (unsigned int i = 0; i < c->nr_models; i++)
		if (c->models[i]->guarded_gpios)
			check_unpowered_inputs(c->models[i]);
}

static void collect_outputs(struct circuit *c)
{
	c->chips_low = 0;
	c->chips_high = 0;
	for (unsigned int i = 0; i < c->nr_models; i++) {
		const struct model *m = c->models[i];

		for (unsigned int pin = 0; m->type->pins[pin]; pin++) {
			if (m->pin[pin].drive == MODEL_LOW)
				c->chips_low |= m->pin[pin].gpios;
			else if (m->pin[pin].drive == MODEL_HIGH)
				c->chips_high |= m->pin[pin].gpios;
		}
	}
}

void circuit_init(struct circuit *c, const struct circuit_watcher *watcher, u32 seed)
{
	static const struct circuit_watcher nobody;

	memset(c, 0, sizeof(*c));
	c->watcher = watcher ?: &nobody;
	c->pulled_up = PI_PULLED_UP;
	c->levels = PI_PULLED_UP;
	c->random = seed ?: 1;
}

const struct model_type *circuit_match(const struct model_node *node)
{
	const char *status = fact_string(node, "status");

	if ((*status && strcmp(status, "okay")) || fact_flag(node, "lab,absent"))
		return NULL;

	return model_type_of(node);
}

static void find_supply_switch(struct model *m)
{
	const struct model_node *supply;

	supply = node_by_phandle(m->node, fact_cell(m->node, "vdd-supply", 0, 0));
	m->supply_gpio = fact_gpio(supply, fact_flag(supply, "gpio") ? "gpio" : "gpios", 0);
	m->supply_level = fact_flag(supply, "enable-active-high");
}

static u32 gpio_mask(int gpio)
{
	return gpio >= 0 && gpio < CIRCUIT_GPIOS ? BIT(gpio) : 0;
}

static void guard_inputs(struct model *m)
{
	struct fact_spi spi;

	if (m->supply_gpio < 0 || fact_flag(m->node, "lab,input-buffer"))
		return;

	for (u32 pins = m->type->below_vdd; pins; pins &= pins - 1)
		m->guarded_gpios |= m->pin[__builtin_ctz(pins)].gpios;
	if (fact_spi(m->node, &spi))
		m->spi_gpios = gpio_mask(spi.select) | gpio_mask(spi.clock) | gpio_mask(spi.mosi);
	m->counts_boot_levels = fact_flag(m->node, "lab,count-boot-levels");
}

static void cut_missing_wires(struct model *m)
{
	for (unsigned int pin = 0; m->type->pins[pin]; pin++) {
		bool high = fact_lists(m->node, "lab,pins-high", m->type->pins[pin]);

		if (!high && !fact_lists(m->node, "lab,pins-low", m->type->pins[pin]))
			continue;

		for (unsigned int gpio = 0; gpio < CIRCUIT_GPIOS; gpio++)
			m->pins_on[gpio] &= ~BIT(pin);
		m->pin[pin].gpios = 0;
		m->pin[pin].level = high;
	}
}

static u32 listed_gpios(const struct model_node *node, const char *name)
{
	u32 gpios = 0;

	for (unsigned int i = 0; i < fact_cells(node, name); i++)
		gpios |= gpio_mask(fact_cell(node, name, i, 0));
	return gpios;
}

const char *circuit_add(struct circuit *c, struct model *m, const struct model_type *type,
			const struct model_node *node)
{
	const char *error;

	if (c->nr_models == CIRCUIT_MAX_MODELS)
		return "the board is full";

	m->type = type;
	m->circuit = c;
	m->node = node;
	m->now = c->now;
	m->alarm = MODEL_NEVER;
	error = type->attach(m);
	if (error)
		return error;

	cut_missing_wires(m);
	find_supply_switch(m);
	guard_inputs(m);
	c->resistors |= listed_gpios(node, "lab,pull-ups");
	c->resistors_down |= listed_gpios(node, "lab,pull-downs");
	c->models[c->nr_models++] = m;
	propagate(c, m);
	circuit_power(m, m->supply_gpio < 0 || circuit_level(c, m->supply_gpio) == m->supply_level);
	return NULL;
}

void circuit_clear(struct circuit *c)
{
	c->nr_models = 0;
	c->pulls_set = 0;
	c->resistors = 0;
	c->resistors_down = 0;
	collect_outputs(c);
	propagate(c, NULL);
}

void circuit_power(struct model *m, bool on)
{
	if (m->powered == on)
		return;

	m->powered = on;
	model_log(m, "power %s", on ? "on" : "off");
	if (on) {
		m->powered_at = m->now;
		m->has_had_power = true;
		m->type->power_on(m);
		return;
	}

	if (m->type->power_off)
		m->type->power_off(m);
	m->alarm = MODEL_NEVER;
	for (unsigned int pin = 0; m->type->pins[pin]; pin++)
		model_drive(m, pin, MODEL_FLOAT);
}

static struct model *first_due(const struct circuit *c)
{
	struct model *first = NULL;

	for (unsigned int i = 0; i < c->nr_models; i++)
		if (c->models[i]->alarm < (first ? first->alarm : MODEL_NEVER))
			first = c->models[i];
	return first;
}

u64 circuit_next_alarm(const struct circuit *c)
{
	const struct model *m = first_due(c);

	return m ? m->alarm : MODEL_NEVER;
}

static void set_time(struct circuit *c, u64 now)
{
	if (now <= c->now)
		return;

	c->now = now;
	for (unsigned int i = 0; i < c->nr_models; i++)
		c->models[i]->now = now;
}

void circuit_advance(struct circuit *c, u64 now)
{
	struct model *m;

	while ((m = first_due(c)) && m->alarm <= now) {
		set_time(c, m->alarm);
		m->alarm = MODEL_NEVER;
		m->type->alarm(m);
	}
	set_time(c, now);
}

void circuit_drive(struct circuit *c, unsigned int gpio, enum model_drive drive)
{
	c->driven = assign(c->driven, BIT(gpio), drive != MODEL_FLOAT);
	c->driven_high = assign(c->driven_high, BIT(gpio), drive == MODEL_HIGH);
	propagate(c, NULL);
}

void circuit_pull(struct circuit *c, unsigned int gpio, bool up)
{
	c->pulled_up = assign(c->pulled_up, BIT(gpio), up);
	c->pulls_set |= BIT(gpio);
	propagate(c, NULL);
}

void circuit_stick(struct circuit *c, unsigned int gpio, enum model_drive drive)
{
	c->stuck = assign(c->stuck, BIT(gpio), drive != MODEL_FLOAT);
	c->stuck_high = assign(c->stuck_high, BIT(gpio), drive == MODEL_HIGH);
	propagate(c, NULL);
}

u64 circuit_violations(const struct model *m)
{
	u64 sum = m->violations[MODEL_RULE_UNPOWERED_INPUT];

	for (unsigned int rule = 0; m->type->rules[rule]; rule++)
		sum += m->violations[rule];
	return sum;
}

void model_connect(struct model *m, unsigned int pin, int gpio)
{
	if (gpio < 0)
		return;

	m->pin[pin].gpios |= BIT(gpio);
	m->pins_on[gpio] |= BIT(pin);
	m->pin[pin].level = circuit_level(m->circuit, gpio);
}

void model_pull_up(struct model *m, unsigned int pin)
{
	if (!fact_lists(m->node, "lab,no-pull-up", m->type->pins[pin]))
		m->circuit->resistors |= m->pin[pin].gpios;
}

void model_drive(struct model *m, unsigned int pin, enum model_drive drive)
{
	if (m->pin[pin].drive == drive)
		return;

	m->pin[pin].drive = drive;
	if (!m->pin[pin].gpios)
		return;

	collect_outputs(m->circuit);
	propagate(m->circuit, m);
}

bool model_too_short(const struct model *m, u64 actual, u64 minimum)
{
	return actual < minimum && minimum - actual > m->circuit->tolerance;
}

void model_set_alarm(struct model *m, u64 when)
{
	m->alarm = when;
}

/* Marsaglia's xorshift32. */
u32 model_random(struct model *m)
{
	u32 x = m->circuit->random;

	x ^= x << 13;
	x ^= x >> 17;
	x ^= x << 5;
	m->circuit->random = x;
	return x;
}

void model_count(struct model *m, unsigned int bytes, bool display)
{
	m->bytes += bytes;
	if (display)
		m->last_data = m->now;
}

void model_violation(struct model *m, unsigned int rule, const char *fmt, ...)
{
	char text[LINE_SIZE];
	va_list args;

	if (m->circuit->excusing)
		return;

	va_start(args, fmt);
	vsnprintf(text, sizeof(text), fmt, args);
	va_end(args);
	m->violations[rule]++;
	report(m, rule == MODEL_RULE_UNPOWERED_INPUT ? "unpowered-input" : m->type->rules[rule],
	       text);
}

bool model_logging(const struct model *m)
{
	return m->circuit->logging && m->circuit->watcher->log;
}

void model_log(struct model *m, const char *fmt, ...)
{
	char text[LINE_SIZE];
	va_list args;

	if (!model_logging(m))
		return;

	va_start(args, fmt);
	vsnprintf(text, sizeof(text), fmt, args);
	va_end(args);
	m->circuit->watcher->log(m, text);
}

void model_print(struct model_text *out, const char *fmt, ...)
{
	size_t room = out->size - out->len;
	va_list args;
	size_t len;

	va_start(args, fmt);
	len = vsnprintf(out->buf + out->len, room, fmt, args);
	va_end(args);
	out->len += len < room ? len : room - 1;
}
