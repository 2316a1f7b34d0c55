// SPDX-License-Identifier: GPL-2.0
/*
 * The chip's "vdd" supply, which nothing else switches.
 *
 * A high input would feed an unpowered chip through its protection diodes, so a
 * driver can have its lines taken low, or "parked", before the supply goes off.
 * A notifier does that, as the regulator may be always on, or have other consumers.
 */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/notifier.h>
#include <linux/regulator/consumer.h>

#include "internal.h"

static int lcdcore_park(struct lcdcore *core, bool parked)
{
	int ret = core->parked == parked ? 0 : core->park(core->park_data, parked);

	core->parked = parked || ret;

	return ret;
}

int lcdcore_set_supply(struct lcdcore *core, bool on)
{
	int ret;

	if (core->vdd && core->powered != on) {
		ret = on ? regulator_enable(core->vdd) : regulator_disable(core->vdd);
		if (ret)
			return ret;
		core->powered = on;
	}

	/* The notifier may have failed, and is not called for a regulator that has no switch. */
	return on ? lcdcore_park(core, false) : 0;
}

static void lcdcore_supply_off(void *core)
{
	lcdcore_set_supply(core, false);
}

int devm_lcdcore_get_supply(struct device *dev, struct lcdcore *core)
{
	struct regulator *vdd;

	if (core->vdd)
		return 0;

	vdd = devm_regulator_get_optional(dev, "vdd");
	if (!vdd || vdd == ERR_PTR(-ENODEV))
		return 0;
	if (IS_ERR(vdd))
		return dev_err_probe(dev, PTR_ERR(vdd), "cannot get vdd-supply\n");

	core->vdd = vdd;

	return devm_add_action_or_reset(dev, lcdcore_supply_off, core);
}

/**
 * devm_lcdcore_power_on() - switch the supply on early, before any line is raised
 * @dev: the chip's device
 * @core: the chip, before or after devm_lcdcore_init()
 *
 * Return: 0 or an error, which has been logged.
 */
int devm_lcdcore_power_on(struct device *dev, struct lcdcore *core)
{
	int ret;

	ret = devm_lcdcore_get_supply(dev, core);
	if (ret)
		return ret;

	ret = lcdcore_set_supply(core, true);

	return ret ? dev_err_probe(dev, ret, "cannot enable vdd-supply\n") : 0;
}
EXPORT_SYMBOL_NS_GPL(devm_lcdcore_power_on, "LCDCORE");

static int lcdcore_supply_event(struct notifier_block *nb, unsigned long event, void *data)
{
	struct lcdcore *core = container_of(nb, struct lcdcore, vdd_notifier);

	if (event & REGULATOR_EVENT_PRE_DISABLE)
		lcdcore_park(core, true);
	else if (event & (REGULATOR_EVENT_ENABLE | REGULATOR_EVENT_ABORT_DISABLE))
		lcdcore_park(core, false);

	return NOTIFY_OK;
}

static void lcdcore_end_parking(void *data)
{
	struct lcdcore *core = data;

	lcdcore_set_supply(core, false);
	regulator_unregister_notifier(core->vdd, &core->vdd_notifier);
}

/**
 * devm_lcdcore_add_parking() - have the chip's lines parked while its supply is off
 * @dev: the chip's device
 * @core: the chip, after devm_lcdcore_init() or devm_lcdcore_power_on()
 * @park: called before the supply goes off and after it is back, never during I/O. If
 *	the latter fails, so does the flush, and it is called again with the retry.
 *	The chip may keep its power even so, from a rail that has other consumers.
 * @data: for @park
 *
 * Call this after getting the lines, so that on removal they outlast the supply.
 *
 * Return: 0 or an error.
 */
int devm_lcdcore_add_parking(struct device *dev, struct lcdcore *core,
			     int (*park)(void *data, bool parked), void *data)
{
	int ret;

	if (!core->vdd)
		return 0;

	core->park = park;
	core->park_data = data;
	core->vdd_notifier.notifier_call = lcdcore_supply_event;
	ret = regulator_register_notifier(core->vdd, &core->vdd_notifier);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, lcdcore_end_parking, core);
}
EXPORT_SYMBOL_NS_GPL(devm_lcdcore_add_parking, "LCDCORE");
