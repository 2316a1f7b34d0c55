// SPDX-License-Identifier: GPL-2.0
/*
 * An LCD controller on eight GPIOs.
 *
 * The 8080 style has one strobe for writing and one for reading. The 6800 style
 * has one strobe, E, and a line that gives the direction. The device tree's
 * flags hide the strobes' polarity, so one cycle serves both:
 *
 *	select, dc, rw, data   ==X==========================X==
 *	strobe                 __________/---------\___________
 *	                         | setup |  pulse  |  rest  |
 */

#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>

#include <kunit/visibility.h>

#include "internal.h"

/**
 * struct lcdbus_gpio - a chip on a parallel bus
 * @bus: the common part
 * @timing: of the style that is wired
 * @data: D0 to D7
 * @select: NULL if it is tied active
 * @write_strobe: WR or E
 * @read_strobe: RD or E; NULL if the board cannot read
 * @rw: R/W; NULL on an 8080 bus, or if it is tied low
 * @open_strobe: one that failed to end, and has to before the bus is used again
 * @driving: all of @data are outputs; they stay inputs from a read to the next write
 */
struct lcdbus_gpio {
	struct lcdbus bus;
	const struct lcdbus_parallel *timing;
	struct gpio_descs *data;
	struct gpio_desc *select;
	struct gpio_desc *write_strobe;
	struct gpio_desc *read_strobe;
	struct gpio_desc *rw;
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
	int rest_of_cycle = timing->cycle_ns - timing->setup_ns - timing->pulse_ns;
	int release = read ? timing->release_ns : 0;

	return max3(rest_of_cycle, release, (int)timing->hold_ns);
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
	ndelay(lcdbus_parallel_rest_ns(gbus->timing, !gbus->driving));

	return 0;
}

static int lcdbus_parallel_put(struct lcdbus_gpio *gbus, unsigned long byte)
{
	struct gpio_descs *data = gbus->data;
	int ret;

	if (gbus->driving)
		return gpiod_set_array_value_cansleep(data->ndescs, data->desc, data->info, &byte);

	/* R/W first, in case a failed read has left it high. */
	ret = gpiod_set_value_cansleep(gbus->rw, 0);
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

	return ret ?: gpiod_set_value_cansleep(gbus->rw, 1);
}

/* Makes a read cycle if there is a place for the byte, and else a write cycle. */
static int lcdbus_parallel_cycle(struct lcdbus_gpio *gbus, u16 word, unsigned long *byte)
{
	struct gpio_desc *strobe = byte ? gbus->read_strobe : gbus->write_strobe;
	struct gpio_descs *data = gbus->data;
	int ret, end;

	ret = gpiod_set_value_cansleep(gbus->bus.dc, lcdbus_dc_level(gbus->bus.chip, word));
	if (ret)
		return ret;
	ndelay(gbus->timing->setup_ns);

	ret = gpiod_set_value_cansleep(strobe, 1);
	ndelay(gbus->timing->pulse_ns);
	if (byte && !ret)
		ret = gpiod_get_array_value_cansleep(data->ndescs, data->desc, data->info, byte);

	gbus->open_strobe = strobe;
	end = lcdbus_parallel_end_strobe(gbus);

	return ret ?: end;
}

static int lcdbus_parallel_send(struct lcdbus *bus, const u16 *words, size_t count)
{
	struct lcdbus_gpio *gbus = to_lcdbus_gpio(bus);
	int ret;

	ret = lcdbus_parallel_end_strobe(gbus) ?: gpiod_set_value_cansleep(gbus->select, 1);
	for (size_t i = 0; i < count && !ret; i++)
		ret = lcdbus_parallel_put(gbus, (u8)words[i]) ?:
		      lcdbus_parallel_cycle(gbus, words[i], NULL);
	gpiod_set_value_cansleep(gbus->select, 0);

	return ret;
}

static int lcdbus_parallel_read_status(struct lcdbus *bus, u16 filler)
{
	struct lcdbus_gpio *gbus = to_lcdbus_gpio(bus);
	const u16 any_command = 0;
	unsigned long status = 0;
	int ret;

	ret = lcdbus_parallel_end_strobe(gbus) ?: lcdbus_parallel_release(gbus);
	if (ret)
		return ret;

	ret = gpiod_set_value_cansleep(gbus->select, 1) ?:
	      lcdbus_parallel_cycle(gbus, any_command, &status);
	gpiod_set_value_cansleep(gbus->select, 0);

	return ret ?: status;
}

static int lcdbus_parallel_choose_style(struct lcdbus_gpio *gbus, struct device *dev,
					struct gpio_desc *wr, struct gpio_desc *rd,
					struct gpio_desc *enable)
{
	const struct lcdbus_chip *chip = gbus->bus.chip;

	if (!wr && !enable)
		return dev_err_probe(dev, -EINVAL, "%s%s%s is missing\n",
				     chip->i8080 ? "wr-gpios" : "",
				     chip->i8080 && chip->m6800 ? " or " : "",
				     chip->m6800 ? "enable-gpios" : "");
	if ((wr || rd) && (enable || gbus->rw))
		return dev_err_probe(dev, -EINVAL, "%s-gpios (8080) excludes %s-gpios (6800)\n",
				     wr ? "wr" : "rd", enable ? "enable" : "rw");

	gbus->timing = wr ? chip->i8080 : chip->m6800;
	if (!gbus->timing)
		return dev_err_probe(dev, -EINVAL, "%s-gpios is for a bus that this chip lacks\n",
				     wr ? "wr" : "enable");

	gbus->write_strobe = wr ?: enable;
	gbus->read_strobe = gbus->rw ? enable : rd;

	return 0;
}

/* In this order the chip has let go of the data lines before we take them. */
static int lcdbus_parallel_get_controls(struct lcdbus_gpio *gbus, struct device *dev)
{
	struct gpio_desc *wr, *rd, *enable;
	const struct {
		const char *name;
		struct gpio_desc **line;
		bool required;
	} controls[] = {
		{ "cs", &gbus->select },
		{ "rd", &rd },
		{ "wr", &wr },
		{ "enable", &enable },
		{ "rw", &gbus->rw },
		{ "dc", &gbus->bus.dc, true },
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(controls); i++) {
		*controls[i].line = lcdbus_get_line(dev, controls[i].name, controls[i].required);
		if (IS_ERR(*controls[i].line))
			return PTR_ERR(*controls[i].line);
	}

	return lcdbus_parallel_choose_style(gbus, dev, wr, rd, enable);
}

static int lcdbus_parallel_get_data(struct lcdbus_gpio *gbus, struct device *dev)
{
	if (gpiod_count(dev, "data") != BITS_PER_BYTE)
		return dev_err_probe(dev, -EINVAL, "data-gpios must list 8 lines\n");

	gbus->data = devm_gpiod_get_array(dev, "data", GPIOD_OUT_LOW);
	if (IS_ERR(gbus->data))
		return dev_err_probe(dev, PTR_ERR(gbus->data), "cannot get data-gpios\n");
	gbus->driving = true;

	return 0;
}

struct lcdbus *lcdbus_parallel_create(struct device *dev, const struct lcdbus_chip *chip)
{
	struct lcdbus_gpio *gbus;
	int ret;

	gbus = devm_kzalloc(dev, sizeof(*gbus), GFP_KERNEL);
	if (!gbus)
		return ERR_PTR(-ENOMEM);

	gbus->bus.dev = dev;
	gbus->bus.chip = chip;
	gbus->bus.send = lcdbus_parallel_send;

	ret = lcdbus_parallel_get_controls(gbus, dev);
	if (ret)
		return ERR_PTR(ret);

	ret = lcdbus_parallel_get_data(gbus, dev);
	if (ret)
		return ERR_PTR(ret);

	if (gbus->read_strobe)
		gbus->bus.read_status = lcdbus_parallel_read_status;

	return &gbus->bus;
}
