// SPDX-License-Identifier: GPL-2.0
/* Works out which channel of a recording was connected to which GPIO. */

#include <ctype.h>
#include <stdlib.h>
#include <stdnoreturn.h>
#include <strings.h>

#include "replay.h"
#include "util.h"

struct placing {
	struct probes *probes;
	const struct circuit *circuit;
	const struct recording *rec;
};

static u32 gpio_bit(int gpio)
{
	return gpio < 0 ? 0 : BIT(gpio);
}

/* Saleae's program shows "Channel 0", and exports "Channel_0". */
static bool same_name(const char *a, const char *b)
{
	for (; *a && *b; a++, b++)
		if (tolower((u8)*a) != tolower((u8)*b) && !(strchr(" _", *a) && strchr(" _", *b)))
			return false;
	return *a == *b;
}

static int find_channel(const struct recording *rec, const char *name)
{
	for (unsigned int i = 0; i < rec->nr_channels; i++)
		if (rec->channels[i].one_bit && same_name(rec->channels[i].name, name))
			return rec->channels[i].source;
	return -1;
}

static int find_gpio_channel(const struct recording *rec, unsigned int gpio)
{
	char name[16];

	snprintf(name, sizeof(name), "gpio%u", gpio);
	return find_channel(rec, name);
}

bool is_lab_trace(const struct recording *rec)
{
	for (unsigned int gpio = 0; gpio < CIRCUIT_GPIOS; gpio++)
		if (find_gpio_channel(rec, gpio) < 0)
			return false;
	return !rec->sample_hz;
}

static noreturn void give_up(const struct placing *p)
{
	fprintf(stderr, "The overlay wires:");
	for (unsigned int i = 0; i < p->circuit->nr_models; i++) {
		const struct model *m = p->circuit->models[i];

		for (unsigned int pin = 0; m->type->pins[pin]; pin++)
			if (m->pin[pin].gpios)
				fprintf(stderr, " %s (GPIO %d)", m->type->pins[pin],
					__builtin_ctz(m->pin[pin].gpios));
	}
	fprintf(stderr, "\nThe recording has:");
	for (unsigned int i = 0; i < p->rec->nr_channels; i++)
		if (p->rec->channels[i].one_bit)
			fprintf(stderr, " \"%s\"", p->rec->channels[i].name);
	fprintf(stderr, "\n");
	exit(EXIT_TROUBLE);
}

/* Returns 0 if there is no such pin. */
static u32 gpios_of(const struct circuit *c, const char *name)
{
	const char *digits = strncasecmp(name, "gpio", 4) ? name : name + 4;
	char *end;
	unsigned long number = strtoul(digits, &end, 10);
	u32 gpios = 0;

	if (isdigit((u8)*digits) && !*end)
		return number < CIRCUIT_GPIOS ? BIT(number) : 0;

	for (unsigned int i = 0; i < c->nr_models; i++) {
		const struct model *m = c->models[i];

		for (unsigned int pin = 0; m->type->pins[pin]; pin++) {
			if (!m->pin[pin].gpios || !same_name(m->type->pins[pin], name))
				continue;
			if (gpios && !(gpios & m->pin[pin].gpios))
				errx(EXIT_TROUBLE, "two chips have a pin %s; give its GPIO number",
				     name);
			gpios |= m->pin[pin].gpios;
		}
	}
	return gpios;
}

static void clip(struct probes *probes, int channel, u32 gpios)
{
	probes->gpios[channel] |= gpios;
	probes->known |= gpios;
}

static void tie(struct probes *probes, u32 gpios, bool level)
{
	gpios &= ~probes->known;
	probes->levels = level ? probes->levels | gpios : probes->levels & ~gpios;
	probes->known |= gpios;
	probes->tied |= gpios;
}

static void take_naming(const struct placing *p, char *naming)
{
	const char *pin = strsep(&naming, "=");
	u32 gpios = gpios_of(p->circuit, pin);
	int channel;

	if (!naming)
		errx(EXIT_TROUBLE, "\"%s\" is not of the form PIN=CHANNEL", pin);
	if (gpios & p->probes->known)
		errx(EXIT_TROUBLE, "%s is named twice", pin);
	if (!gpios) {
		warnx("%s is neither a wired pin nor a GPIO from 0 to 27", pin);
		give_up(p);
	}

	channel = find_channel(p->rec, naming);
	if (channel >= 0) {
		clip(p->probes, channel, gpios);
	} else if (same_name(naming, "high") || same_name(naming, "low")) {
		tie(p->probes, gpios, same_name(naming, "high"));
	} else {
		warnx("the recording has no channel \"%s\"", naming);
		give_up(p);
	}
}

static void clip_if_free(struct probes *probes, int channel, u32 gpios)
{
	if (channel >= 0 && !probes->gpios[channel] && !(gpios & probes->known))
		clip(probes, channel, gpios);
}

/* Returns the GPIOs that the chip only drives, which need not be recorded. */
static u32 learn_bus(struct probes *probes, const struct model_node *node)
{
	struct fact_spi spi = { -1, -1, -1, -1 };
	bool on_spi = fact_spi(node, &spi);
	const struct {
		int gpio;
		u8 to_low, to_high;
	} lines[] = {
		{ fact_gpio(node, "wr-gpios", 0), TURN_CLOCK, TURN_STROBE_ENDS },
		{ fact_gpio(node, "rd-gpios", 0), TURN_CLOCK, TURN_STROBE_ENDS },
		{ fact_gpio(node, "enable-gpios", 0), TURN_STROBE_ENDS, TURN_CLOCK },
		{ spi.clock, TURN_CLOCK, TURN_CLOCK },
		/* On the CCB bus, clocks come before both edges of the chip select. */
		{ on_spi ? spi.select : fact_gpio(node, "cs-gpios", 0),
		  fact_flag(node, "spi-cs-high") ? TURN_SELECT_ENDS : TURN_DATA, TURN_SELECT_ENDS },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(lines); i++) {
		if (lines[i].gpio >= 0) {
			probes->turn[lines[i].gpio][0] = lines[i].to_low;
			probes->turn[lines[i].gpio][1] = lines[i].to_high;
		}
	}
	probes->selects |= gpio_bit(spi.select);
	return gpio_bit(spi.miso) | gpio_bit(fact_interrupt_gpio(node)) |
	       gpio_bit(fact_gpio(node, "busy-gpios", 0));
}

static void print_pin(const struct placing *p, const char *name, u32 gpios)
{
	printf("%s (GPIO %d) is ", name, __builtin_ctz(gpios));
	for (unsigned int i = 0; i < p->rec->nr_channels; i++) {
		if (p->probes->gpios[i] & gpios) {
			printf("channel %s\n", p->rec->channels[i].name);
			return;
		}
	}
	if (p->probes->known & gpios)
		printf("taken to be %s\n", p->probes->levels & gpios ? "high" : "low");
	else
		printf("not recorded, so what is read from the chip means nothing\n");
}

/* A pin may have several wires, as SDO has to MISO and to an interrupt. */
static void clip_other_wires(const struct placing *p, u32 gpios)
{
	for (unsigned int i = 0; i < p->rec->nr_channels; i++)
		if (p->probes->gpios[i] & gpios)
			clip(p->probes, i, gpios & ~p->probes->known);
}

static void place_chip(const struct placing *p, const struct model *m)
{
	const char *const *names = m->type->pins;
	u32 outputs = learn_bus(p->probes, m->node);

	for (unsigned int pin = 0; names[pin]; pin++) {
		clip_if_free(p->probes, find_channel(p->rec, names[pin]), m->pin[pin].gpios);
		clip_other_wires(p, m->pin[pin].gpios);
	}

	tie(p->probes, gpio_bit(m->supply_gpio), m->supply_level);
	tie(p->probes, gpio_bit(fact_gpio(m->node, "inhibit-gpios", 0)), true);
	tie(p->probes, gpio_bit(fact_gpio(m->node, "reset-gpios", 0)), true);

	for (unsigned int pin = 0; names[pin]; pin++) {
		if (m->pin[pin].gpios & ~outputs & ~p->probes->known) {
			warnx("which channel is %s? Say %s=CHANNEL, %s=high or %s=low", names[pin],
			      names[pin], names[pin], names[pin]);
			give_up(p);
		}
	}
	for (unsigned int pin = 0; names[pin] && !is_lab_trace(p->rec); pin++)
		if (m->pin[pin].gpios)
			print_pin(p, names[pin], m->pin[pin].gpios);
}

void place_probes(struct probes *probes, const struct circuit *c, const struct recording *rec,
		  char **namings, int count)
{
	const struct placing p = { probes, c, rec };

	memset(probes, 0, sizeof(*probes));
	memset(probes->turn, TURN_DATA, sizeof(probes->turn));
	probes->levels = c->levels;

	for (int i = 0; i < count; i++)
		take_naming(&p, namings[i]);
	for (unsigned int gpio = 0; gpio < CIRCUIT_GPIOS; gpio++)
		clip_if_free(probes, find_gpio_channel(rec, gpio), BIT(gpio));
	for (unsigned int i = 0; i < c->nr_models; i++)
		place_chip(&p, c->models[i]);
}
