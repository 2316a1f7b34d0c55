// SPDX-License-Identifier: GPL-2.0
/*
 * No input of these chips may be above VDD: a high line would feed an unpowered
 * chip through its protection diodes. So the supply goes on before any line is
 * requested, and every line is taken low, or "parked", before it goes off.
 *
 * A regulator notifier does the parking. It runs only if the supply really is
 * switched, whichever of its consumers is the last.
 *
 * Nothing is parked on SPI. The rail may stay up, or come back for another
 * consumer, and a selected chip would then execute other devices' bytes.
 */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/notifier.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/regulator/consumer.h>

#include "internal.h"

/* Gets a control line as an inactive output, or NULL if the device tree has none. */
struct gpio_desc *lcdbus_get_line(struct lcdbus *bus, const char *name)
{
	struct gpio_desc *line = devm_gpiod_get_optional(bus->dev, name, GPIOD_OUT_LOW);

	if (IS_ERR(line))
		return dev_err_cast_probe(bus->dev, line, "cannot get %s-gpios\n", name);

	if (line)
		bus->lines[bus->num_lines++] = line;

	return line;
}

/**
 * lcdbus_get_reset() - get the chip's reset line, asserted
 * @bus: the chip's bus
 *
 * The bus owns the line. It is asserted again whenever the supply comes back.
 *
 * Return: the line, or an error pointer after a message.
 */
struct gpio_desc *lcdbus_get_reset(struct lcdbus *bus)
{
	struct gpio_desc *line = gpiod_get(bus->dev, "reset", GPIOD_OUT_HIGH);

	if (IS_ERR(line))
		return dev_err_cast_probe(bus->dev, line, "cannot get reset-gpios\n");

	bus->reset = line;

	return line;
}
EXPORT_SYMBOL_GPL(lcdbus_get_reset);

void lcdbus_park_line(struct gpio_desc *line)
{
	if (!line)
		return;

	gpiod_set_raw_value_cansleep(line, 0);
	/* Keep it low as an input, or once it has been freed. Not every GPIO can. */
	gpiod_set_config(line, pinconf_to_config_packed(PIN_CONFIG_BIAS_PULL_DOWN, 1));
}

/* Low is the active level of most lines, so the chip is selected last. */
static void lcdbus_park(struct lcdbus *bus)
{
	lcdbus_park_line(bus->reset);
	bus->ops->park(bus);
	lcdbus_park_dc(bus);
	for (unsigned int i = bus->num_lines; i--; )
		lcdbus_park_line(bus->lines[i]);
}

/* Setting the direction also restores the bias that the device tree asks for. */
static void lcdbus_unpark(struct lcdbus *bus)
{
	gpiod_direction_output(bus->reset, 1);
	for (unsigned int i = 0; i < bus->num_lines; i++)
		gpiod_direction_output(bus->lines[i], 0);
}

static int lcdbus_vdd_event(struct notifier_block *nb, unsigned long event, void *data)
{
	struct lcdbus *bus = container_of(nb, struct lcdbus, vdd_notifier);

	if (bus->serial)
		return NOTIFY_DONE;

	if (event & REGULATOR_EVENT_PRE_DISABLE)
		lcdbus_park(bus);
	else if (event & (REGULATOR_EVENT_ENABLE | REGULATOR_EVENT_ABORT_DISABLE))
		lcdbus_unpark(bus);

	return NOTIFY_OK;
}

static int lcdbus_hold_vdd(struct lcdbus *bus)
{
	struct regulator *vdd = devm_regulator_get_optional(bus->dev, "vdd");
	int ret;

	if (IS_ERR_OR_NULL(vdd)) {
		ret = PTR_ERR_OR_ZERO(vdd);
		if (!ret || ret == -ENODEV)
			return 0;
		return dev_err_probe(bus->dev, ret, "cannot get vdd-supply\n");
	}

	ret = regulator_enable(vdd);
	if (ret)
		return dev_err_probe(bus->dev, ret, "cannot enable vdd-supply\n");

	bus->vdd_notifier.notifier_call = lcdbus_vdd_event;
	ret = regulator_register_notifier(vdd, &bus->vdd_notifier);
	if (ret) {
		regulator_disable(vdd);
		return dev_err_probe(bus->dev, ret, "cannot watch vdd-supply\n");
	}

	bus->vdd = vdd;
	bus->holds_vdd = true;

	return 0;
}

/* From here on, the supply goes off when the chip's driver disables it. */
void lcdbus_release_vdd(struct lcdbus *bus)
{
	if (bus->holds_vdd)
		regulator_disable(bus->vdd);
	bus->holds_vdd = false;
}

static void lcdbus_release(void *data)
{
	struct lcdbus *bus = data;

	lcdbus_release_vdd(bus);
	if (bus->vdd)
		regulator_unregister_notifier(bus->vdd, &bus->vdd_notifier);
	if (bus->reset)
		gpiod_put(bus->reset);
	lcdbus_put_dc(bus);
}

/* Switches the supply on, and then gets the lines. */
int devm_lcdbus_init(struct lcdbus *bus)
{
	int ret;

	ret = lcdbus_hold_vdd(bus);
	if (ret)
		return ret;

	ret = bus->ops->init(bus);
	if (ret) {
		lcdbus_release(bus);
		return ret;
	}

	/* Added last, so that the lines are still ours when they have to be parked. */
	return devm_add_action_or_reset(bus->dev, lcdbus_release, bus);
}
