// SPDX-License-Identifier: GPL-2.0
/*
 * The command/data line. A chip looks at it only while it is being written, so
 * several can share one wire. gpiolib gives a line to one consumer, so it is
 * requested once here, and a mutex makes the displays take turns.
 */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/slab.h>

#include "internal.h"

static LIST_HEAD(lcdbus_dc_list);
static DEFINE_MUTEX(lcdbus_dc_list_lock);

static struct lcdbus_dc *lcdbus_find_dc(const struct of_phandle_args *specifier)
{
	struct lcdbus_dc *dc;

	list_for_each_entry(dc, &lcdbus_dc_list, node)
		if (specifier->np && of_phandle_args_equal(&dc->specifier, specifier))
			return dc;

	return NULL;
}

static struct lcdbus_dc *lcdbus_request_dc(struct device *dev)
{
	struct gpio_desc *line = gpiod_get(dev, "dc", GPIOD_OUT_LOW);
	struct lcdbus_dc *dc;

	if (line == ERR_PTR(-ENOENT))
		return dev_err_ptr_probe(dev, -EINVAL, "dc-gpios is missing\n");
	if (IS_ERR(line))
		return dev_err_cast_probe(dev, line, "cannot get dc-gpios\n");

	dc = kzalloc(sizeof(*dc), GFP_KERNEL);
	if (!dc) {
		gpiod_put(line);
		return ERR_PTR(-ENOMEM);
	}

	dc->line = line;
	dc->level = -1;
	mutex_init(&dc->lock);
	list_add(&dc->node, &lcdbus_dc_list);

	return dc;
}

static void lcdbus_put_dc(void *data)
{
	struct lcdbus *bus = data;
	struct lcdbus_dc *dc = bus->dc;

	guard(mutex)(&lcdbus_dc_list_lock);

	bus->dc = NULL;
	if (--dc->users)
		return;

	list_del(&dc->node);
	gpiod_put(dc->line);
	mutex_destroy(&dc->lock);
	kfree(dc);
}

static int lcdbus_join_dc(struct lcdbus *bus, bool exclusive)
{
	struct of_phandle_args specifier = { };
	struct lcdbus_dc *dc;

	if (!of_parse_phandle_with_args_map(bus->dev->of_node, "dc-gpios", "gpio", 0, &specifier))
		of_node_put(specifier.np);

	guard(mutex)(&lcdbus_dc_list_lock);

	dc = lcdbus_find_dc(&specifier);
	if (dc && (exclusive || dc->exclusive))
		return dev_err_probe(bus->dev, -EBUSY,
				     "dc-gpios cannot be shared with a parallel display that has vdd-supply\n");
	if (!dc) {
		dc = lcdbus_request_dc(bus->dev);
		if (IS_ERR(dc))
			return PTR_ERR(dc);

		dc->specifier = specifier;
		dc->exclusive = exclusive;
	}

	dc->users++;
	bus->dc = dc;

	return 0;
}

int lcdbus_get_dc(struct lcdbus *bus, bool exclusive)
{
	int ret = lcdbus_join_dc(bus, exclusive);

	return ret ? ret : devm_add_action_or_reset(bus->dev, lcdbus_put_dc, bus);
}

/* Sets the level that goes with a word. @hold_ns is applied before the next change. */
int lcdbus_set_dc(struct lcdbus *bus, u16 word, u16 setup_ns, u16 hold_ns)
{
	int level = lcdbus_dc_level(bus->chip, word);
	struct lcdbus_dc *dc = bus->dc;
	int ret;

	lockdep_assert_held(&dc->lock);

	if (level != dc->level) {
		if (dc->hold_ns)
			ndelay(dc->hold_ns);

		dc->level = -1;
		ret = gpiod_set_value_cansleep(dc->line, level);
		if (ret)
			return ret;
		dc->level = level;

		if (setup_ns)
			ndelay(setup_ns);
	}
	dc->hold_ns = hold_ns;

	return 0;
}
