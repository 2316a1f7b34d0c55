// SPDX-License-Identifier: GPL-2.0
/*
 * An LCD controller on eight GPIOs.
 *
 * The 8080 style has one strobe for writing and one for reading. The 6800 style
 * has one strobe, E, and a line that gives the direction. The device tree's
 * flags give the strobes' polarity, so one cycle serves both:
 *
 *	cs, dc, rw, data       ==X==========================X==
 *	strobe                 __________/---------\___________
 *	                         | setup |  pulse  |  rest  |
 */

#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/lcdcore.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/pinctrl/pinconf-generic.h>

#include <kunit/visibility.h>

#include "internal.h"

/* Requested in this order, the chip has released the data lines before we drive them. */
enum lcdbus_control { LCDBUS_CS, LCDBUS_RD, LCDBUS_WR, LCDBUS_E, LCDBUS_RW, LCDBUS_CONTROLS };

static const char * const lcdbus_control_names[] = { "cs", "rd", "wr", "enable", "rw" };

/**
 * struct lcdbus_gpio - a chip on a parallel bus
 * @bus: the common part
 * @timing: of the style that is wired
 * @data: D0 to D7
 * @control: each is NULL if it is tied to a rail, or belongs to the other style
 * @write_strobe: WR or E
 * @read_strobe: RD or E; NULL if the board cannot read
 * @open_strobe: a strobe that may still be active; it is ended before the next cycle
 * @driving: all of @data are outputs; they stay inputs from a read to the next write
 */
struct lcdbus_gpio {
	struct lcdbus bus;
	const struct lcdbus_parallel *timing;
	struct gpio_descs *data;
	struct gpio_desc *control[LCDBUS_CONTROLS];
	struct gpio_desc *write_strobe;
	struct gpio_desc *read_strobe;
	struct gpio_desc *open_strobe;
	bool driving;
};

static struct lcdbus_gpio *to_lcdbus_gpio(struct lcdbus *bus)
{
	return container_of(bus, struct lcdbus_gpio, bus);
}

/* How long after the end of a strobe the next cycle may begin. */
VISIBLE_IF_KUNIT unsigned int lcdbus_parallel_rest_ns(const struct lcdbus_parallel *timing,
						      bool read)
{
	int elapsed = timing->setup_ns + timing->pulse_ns + 2 * LCDBUS_MARGIN_NS;
	int release = read ? timing->release_ns : 0;

	return max3(timing->cycle_ns - elapsed, release, (int)timing->hold_ns);
}
EXPORT_SYMBOL_IF_KUNIT(lcdbus_parallel_rest_ns);

/* While a read strobe is open, the chip drives the data lines. */
static int lcdbus_parallel_end_strobe(struct lcdbus_gpio *gbus)
{
	int ret;

	if (!gbus->open_strobe)
		return 0;

	ret = gpiod_set_value_cansleep(gbus->open_strobe, 0);
	if (ret)
		return ret;

	gbus->open_strobe = NULL;
	lcdbus_delay(lcdbus_parallel_rest_ns(gbus->timing, !gbus->driving));

	return 0;
}

/* Many GPIO controllers, the Raspberry Pi's among them, take one write for each line. */
static int lcdbus_parallel_set_lines(struct lcdbus_gpio *gbus, u8 byte, unsigned long mask)
{
	struct gpio_desc *lines[BITS_PER_BYTE];
	unsigned int bit, count = 0;
	unsigned long levels = 0;

	for_each_set_bit(bit, &mask, BITS_PER_BYTE) {
		__assign_bit(count, &levels, byte & BIT(bit));
		lines[count++] = gbus->data->desc[bit];
	}

	return count ? gpiod_set_array_value_cansleep(count, lines, NULL, &levels) : 0;
}

/* Drives the data lines with @byte. Those outside @changed may be left as they are. */
static int lcdbus_parallel_put(struct lcdbus_gpio *gbus, u8 byte, u8 changed)
{
	struct gpio_descs *data = gbus->data;
	int ret;

	if (gbus->driving)
		return lcdbus_parallel_set_lines(gbus, byte, changed);

	/* R/W first, in case a failed read has left it high. */
	ret = gpiod_set_value_cansleep(gbus->control[LCDBUS_RW], 0);
	for (unsigned int i = 0; i < data->ndescs && !ret; i++)
		ret = gpiod_direction_output(data->desc[i], !!(byte & BIT(i)));
	gbus->driving = !ret;

	return ret;
}

static int lcdbus_parallel_release(struct lcdbus_gpio *gbus)
{
	int ret = 0;

	gbus->driving = false;
	for (unsigned int i = 0; i < gbus->data->ndescs && !ret; i++)
		ret = gpiod_direction_input(gbus->data->desc[i]);

	return ret;
}

/* Makes a read cycle into @byte, or a write cycle if that is NULL. */
static int lcdbus_parallel_cycle(struct lcdbus_gpio *gbus, u16 word, unsigned long *byte)
{
	struct gpio_desc *strobe = byte ? gbus->read_strobe : gbus->write_strobe;
	struct gpio_descs *data = gbus->data;
	int ret, end;

	ret = lcdbus_set_dc(&gbus->bus, word, 0, 0);
	if (ret)
		return ret;
	lcdbus_delay(gbus->timing->setup_ns);

	ret = gpiod_set_value_cansleep(strobe, 1);
	lcdbus_delay(gbus->timing->pulse_ns);
	if (byte && !ret)
		ret = gpiod_get_array_value_cansleep(data->ndescs, data->desc, data->info, byte);

	gbus->open_strobe = strobe;
	end = lcdbus_parallel_end_strobe(gbus);

	return ret ? ret : end;
}

static int lcdbus_parallel_send(struct lcdbus *bus, const u16 *words, size_t count)
{
	struct lcdbus_gpio *gbus = to_lcdbus_gpio(bus);
	int ret;

	ret = lcdbus_parallel_end_strobe(gbus);
	if (ret || !count)
		return ret;

	guard(mutex)(&bus->dc->lock);
	ret = gpiod_set_value_cansleep(gbus->control[LCDBUS_CS], 1);
	for (size_t i = 0; i < count && !ret; i++) {
		ret = lcdbus_parallel_put(gbus, words[i], i ? words[i] ^ words[i - 1] : U8_MAX);
		if (!ret)
			ret = lcdbus_parallel_cycle(gbus, words[i], NULL);
	}
	gpiod_set_value_cansleep(gbus->control[LCDBUS_CS], 0);

	return ret;
}

static int lcdbus_parallel_read_status(struct lcdbus *bus, u16 filler)
{
	struct lcdbus_gpio *gbus = to_lcdbus_gpio(bus);
	const u16 any_command = 0;
	unsigned long status = 0;
	int ret;

	ret = lcdbus_parallel_end_strobe(gbus);
	if (ret)
		return ret;

	ret = lcdbus_parallel_release(gbus);
	if (ret)
		return ret;

	ret = gpiod_set_value_cansleep(gbus->control[LCDBUS_RW], 1);
	if (ret)
		return ret;

	guard(mutex)(&bus->dc->lock);
	ret = gpiod_set_value_cansleep(gbus->control[LCDBUS_CS], 1);
	if (!ret)
		ret = lcdbus_parallel_cycle(gbus, any_command, &status);
	gpiod_set_value_cansleep(gbus->control[LCDBUS_CS], 0);

	return ret ? ret : status;
}

/* Keeps a line low as an input, or once it has been freed. Not every GPIO can. */
static int lcdbus_pull_down(struct gpio_desc *line)
{
	return gpiod_set_config(line, pinconf_to_config_packed(PIN_CONFIG_BIAS_PULL_DOWN, 1));
}

static void lcdbus_park_line(struct gpio_desc *line)
{
	if (!line)
		return;

	gpiod_set_raw_value_cansleep(line, 0);
	lcdbus_pull_down(line);
}

/*
 * Low is the active level of most control lines, and the rail may stay up for another
 * consumer. So they are let go if possible: the board's pull-ups to the chip's VDD
 * then keep them inactive for exactly as long as it has power.
 */
static void lcdbus_park_control(struct gpio_desc *line)
{
	if (line && (gpiod_direction_input(line) || lcdbus_pull_down(line))) {
		gpiod_direction_output_raw(line, 0);
		lcdbus_pull_down(line);
	}
}

/* Setting the direction also restores the bias that the device tree asks for. */
static int lcdbus_parallel_unpark(struct lcdbus_gpio *gbus)
{
	int ret = gpiod_direction_output(gbus->bus.reset, 1);

	for (unsigned int i = 0; i < LCDBUS_CONTROLS && !ret; i++)
		ret = gpiod_direction_output(gbus->control[i], 0);

	return ret;
}

/* This may come after a failed probe, with only some of the lines. */
static int lcdbus_parallel_park(void *data, bool parked)
{
	struct lcdbus_gpio *gbus = data;

	if (!parked)
		return lcdbus_parallel_unpark(gbus);

	lcdbus_park_line(gbus->bus.reset);
	for (unsigned int i = 0; gbus->data && i < gbus->data->ndescs; i++)
		lcdbus_park_line(gbus->data->desc[i]);
	if (gbus->bus.dc) {
		lcdbus_park_line(gbus->bus.dc->line);
		gbus->bus.dc->level = -1;
	}

	/* A parked RD is active, and the chip drives the data lines until its power is gone. */
	if (gbus->data && gbus->read_strobe && gpiod_is_active_low(gbus->read_strobe)) {
		lcdbus_parallel_release(gbus);
		gbus->open_strobe = gbus->read_strobe;
	}

	/* The chip select goes last. */
	for (unsigned int i = LCDBUS_CONTROLS; i--; )
		lcdbus_park_control(gbus->control[i]);

	return 0;
}

static int lcdbus_parallel_choose_style(struct lcdbus_gpio *gbus)
{
	struct gpio_desc *wr = gbus->control[LCDBUS_WR], *rd = gbus->control[LCDBUS_RD];
	struct gpio_desc *enable = gbus->control[LCDBUS_E], *rw = gbus->control[LCDBUS_RW];
	const struct lcdbus_chip *chip = gbus->bus.chip;
	struct device *dev = gbus->bus.dev;

	if (!wr && !enable)
		return dev_err_probe(dev, -EINVAL, "%s%s%s is missing\n",
				     chip->i8080 ? "wr-gpios" : "",
				     chip->i8080 && chip->m6800 ? " or " : "",
				     chip->m6800 ? "enable-gpios" : "");
	if ((wr || rd) && (enable || rw))
		return dev_err_probe(dev, -EINVAL, "%s-gpios (8080) excludes %s-gpios (6800)\n",
				     wr ? "wr" : "rd", enable ? "enable" : "rw");

	gbus->timing = wr ? chip->i8080 : chip->m6800;
	if (!gbus->timing)
		return dev_err_probe(dev, -EINVAL, "%s-gpios is for a bus that this chip lacks\n",
				     wr ? "wr" : "enable");

	gbus->write_strobe = wr ? wr : enable;
	gbus->read_strobe = rw ? enable : rd;
	if (gbus->read_strobe)
		gbus->bus.read_status = lcdbus_parallel_read_status;

	return 0;
}

static int lcdbus_parallel_get_lines(struct lcdbus_gpio *gbus, bool will_park)
{
	struct lcdbus *bus = &gbus->bus;
	struct gpio_descs *data;
	int ret;

	for (unsigned int i = 0; i < LCDBUS_CONTROLS; i++) {
		ret = lcdbus_get_line(bus, lcdbus_control_names[i], GPIOD_OUT_LOW, false,
				      &gbus->control[i]);
		if (ret)
			return ret;
	}

	ret = lcdbus_parallel_choose_style(gbus);
	if (ret)
		return ret;

	ret = lcdbus_get_dc(bus, will_park);
	if (ret)
		return ret;

	if (gpiod_count(bus->dev, "data") != BITS_PER_BYTE)
		return dev_err_probe(bus->dev, -EINVAL, "data-gpios must list 8 lines\n");

	data = devm_gpiod_get_array(bus->dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(data))
		return dev_err_probe(bus->dev, PTR_ERR(data), "cannot get data-gpios\n");

	gbus->data = data;
	gbus->driving = true;

	return lcdbus_get_reset(bus);
}

struct lcdbus *lcdbus_parallel_get(struct device *dev, struct lcdcore *core,
				   const struct lcdbus_chip *chip)
{
	struct lcdbus_gpio *gbus = devm_kzalloc(dev, sizeof(*gbus), GFP_KERNEL);
	int ret, err;

	if (!gbus)
		return ERR_PTR(-ENOMEM);

	gbus->bus = (struct lcdbus){ .dev = dev, .chip = chip, .send = lcdbus_parallel_send };
	ret = lcdbus_parallel_get_lines(gbus, core->vdd);

	/* Also after an error, as some of the lines are high by now. */
	err = devm_lcdcore_add_parking(dev, core, lcdbus_parallel_park, gbus);

	return ret || err ? ERR_PTR(ret ? ret : err) : &gbus->bus;
}
