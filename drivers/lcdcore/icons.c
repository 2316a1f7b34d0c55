// SPDX-License-Identifier: GPL-2.0
/* The icons that the device tree names, as LEDs. */

#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/lcdcore.h>
#include <linux/leds.h>
#include <linux/math.h>
#include <linux/property.h>
#include <linux/spinlock.h>
#include <linux/sprintf.h>
#include <linux/string.h>
#include <uapi/linux/uleds.h>
#include <workarounds/led.h>

struct lcdcore_icon {
	struct led_classdev led;
	struct lcdcore *core;
	struct lcdcore_icons all;
	int count;
	u16 bit[LCDCORE_ICON_BITS];
};

static struct lcdcore_icon *to_lcdcore_icon(struct led_classdev *led)
{
	return container_of(led, struct lcdcore_icon, led);
}

static void lcdcore_icon_assign(struct lcdcore_icon *icon, unsigned long *bitmap, bool set)
{
	for (int i = 0; bitmap && i < icon->count; i++)
		__assign_bit(icon->bit[i], bitmap, set);
}

static enum led_brightness lcdcore_icon_get(struct led_classdev *led)
{
	struct lcdcore_icon *icon = to_lcdcore_icon(led);

	return test_bit(icon->bit[0], icon->all.lit) ? LED_ON : LED_OFF;
}

/* Does not sleep, so icons that triggers change together can share a flush. */
static void lcdcore_icon_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct lcdcore_icon *icon = to_lcdcore_icon(led);

	scoped_guard(spinlock_irqsave, icon->all.lock) {
		lcdcore_icon_assign(icon, icon->all.lit, brightness);
		if (!brightness)
			lcdcore_icon_assign(icon, icon->all.blinking, false);
	}

	lcdcore_schedule(icon->core, 0);
}

static int lcdcore_icon_blink(struct led_classdev *led, unsigned long *on_ms, unsigned long *off_ms)
{
	struct lcdcore_icon *icon = to_lcdcore_icon(led);
	unsigned long ms = icon->all.blink_ms;
	bool in_chip = (!*on_ms && !*off_ms) ||
		       (abs_diff(*on_ms, ms) <= ms / 10 && abs_diff(*off_ms, ms) <= ms / 10);

	scoped_guard(spinlock_irqsave, icon->all.lock) {
		lcdcore_icon_assign(icon, icon->all.blinking, in_chip);
		if (in_chip)
			lcdcore_icon_assign(icon, icon->all.lit, true);
	}

	lcdcore_schedule(icon->core, 0);

	/* The LED core then blinks in software. */
	if (!in_chip)
		return -EINVAL;

	*on_ms = ms;
	*off_ms = ms;
	return 0;
}

static int lcdcore_add_icon(struct lcdcore *core, const struct lcdcore_icons *icons,
			    struct fwnode_handle *node)
{
	const char *name = fwnode_get_name(node);
	char label[LED_MAX_NAME_SIZE];
	struct led_init_data init = {
		.fwnode = node,
		.devicename = icons->name,
		.devname_mandatory = true,
		.default_label = icons->named_nodes ? label : NULL,
	};
	struct lcdcore_icon *icon;
	int ret;

	icon = devm_kzalloc(core->dev, sizeof(*icon), GFP_KERNEL);
	if (!icon)
		return -ENOMEM;

	icon->count = icons->claim(core, node, icon->bit);
	if (icon->count < 0)
		return icon->count;

	icon->core = core;
	icon->all = *icons;
	icon->led.max_brightness = LED_ON;
	icon->led.brightness_get = lcdcore_icon_get;
	icon->led.brightness_set = lcdcore_icon_set;
	icon->led.blink_set = icons->blinking ? lcdcore_icon_blink : NULL;

	/* No colour, and the node's name as the function. */
	snprintf(label, sizeof(label), ":%s", name + str_has_prefix(name, "led-"));

	if (led_init_default_state_get(node) == LEDS_DEFSTATE_ON)
		lcdcore_icon_set(&icon->led, LED_ON);

	ret = devm_led_classdev_register_safe(core->dev, &icon->led, &init);
	if (ret)
		return dev_err_probe(core->dev, ret, "%pfwP: cannot register the icon\n", node);

	return 0;
}

/**
 * devm_lcdcore_add_icons() - register an LED for each child of the chip's "leds" node
 * @core: the chip, initialized but not yet started
 * @icons: where their state is kept; this is copied
 *
 * Return: 0 or an error, which has been logged.
 */
int devm_lcdcore_add_icons(struct lcdcore *core, const struct lcdcore_icons *icons)
{
	struct fwnode_handle *leds __free(fwnode_handle) =
		device_get_named_child_node(core->dev, "leds");
	int ret;

	fwnode_for_each_available_child_node_scoped(leds, node) {
		ret = lcdcore_add_icon(core, icons, node);
		if (ret)
			return ret;
	}

	return 0;
}
EXPORT_SYMBOL_NS_GPL(devm_lcdcore_add_icons, "LCDCORE");
