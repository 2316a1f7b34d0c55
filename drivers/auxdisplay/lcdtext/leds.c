// SPDX-License-Identifier: GPL-2.0
/* The icons that the device tree names, as LEDs */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/math.h>
#include <linux/property.h>
#include <linux/spinlock.h>
#include <workarounds/led.h>

#include "internal.h"

struct lcdtext_led {
	struct led_classdev cdev;
	struct lcdtext *text;
	unsigned int icon;
};

static struct lcdtext_led *to_lcdtext_led(struct led_classdev *cdev)
{
	return container_of(cdev, struct lcdtext_led, cdev);
}

static enum led_brightness lcdtext_led_get(struct led_classdev *cdev)
{
	struct lcdtext_led *led = to_lcdtext_led(cdev);

	return test_bit(led->icon, led->text->state.icons) ? LED_ON : LED_OFF;
}

static void lcdtext_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct lcdtext_led *led = to_lcdtext_led(cdev);
	struct lcdtext *text = led->text;

	scoped_guard(spinlock_irqsave, &text->lock) {
		__assign_bit(led->icon, text->state.icons, brightness);
		if (!brightness)
			__clear_bit(led->icon, text->state.icons_blink);
	}

	lcdcore_schedule(&text->core, 0);
}

static bool lcdtext_blink_near(const struct lcdtext *text, unsigned long ms)
{
	return abs_diff(ms, (unsigned long)text->blink_ms) <= text->blink_ms / 10;
}

static int lcdtext_led_blink(struct led_classdev *cdev, unsigned long *on_ms, unsigned long *off_ms)
{
	struct lcdtext_led *led = to_lcdtext_led(cdev);
	struct lcdtext *text = led->text;
	bool in_chip = (!*on_ms && !*off_ms) ||
		       (lcdtext_blink_near(text, *on_ms) && lcdtext_blink_near(text, *off_ms));

	scoped_guard(spinlock_irqsave, &text->lock) {
		__assign_bit(led->icon, text->state.icons_blink, in_chip);
		if (in_chip)
			__set_bit(led->icon, text->state.icons);
	}

	lcdcore_schedule(&text->core, 0);

	/* The LED core then blinks in software. */
	if (!in_chip)
		return -EINVAL;

	*on_ms = text->blink_ms;
	*off_ms = text->blink_ms;
	return 0;
}

static int lcdtext_add_led(struct lcdtext *text, struct fwnode_handle *node, unsigned long *used)
{
	struct led_init_data init_data = {
		.fwnode = node,
		.devicename = text->chip->name,
		.devname_mandatory = true,
	};
	struct device *dev = text->core.dev;
	struct lcdtext_led *led;
	u32 icon;
	int ret;

	if (fwnode_property_read_u32(node, "reg", &icon) || icon >= text->chip->num_icons)
		return dev_err_probe(dev, -EINVAL, "%pfwP: reg must be an icon from 0 to %u\n",
				     node, text->chip->num_icons - 1);
	if (__test_and_set_bit(icon, used))
		return dev_err_probe(dev, -EINVAL, "%pfwP: reg repeats icon %u\n", node, icon);

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->text = text;
	led->icon = icon;
	led->cdev.max_brightness = LED_ON;
	led->cdev.brightness_get = lcdtext_led_get;
	led->cdev.brightness_set = lcdtext_led_set;
	led->cdev.blink_set = lcdtext_led_blink;

	if (led_init_default_state_get(node) == LEDS_DEFSTATE_ON)
		lcdtext_led_set(&led->cdev, LED_ON);

	ret = devm_led_classdev_register_safe(dev, &led->cdev, &init_data);
	if (ret)
		return dev_err_probe(dev, ret, "%pfwP: cannot add the LED\n", node);

	return 0;
}

int devm_lcdtext_add_leds(struct lcdtext *text)
{
	struct fwnode_handle *leds __free(fwnode_handle) =
		device_get_named_child_node(text->core.dev, "leds");
	DECLARE_BITMAP(used, LCDTEXT_MAX_ICONS) = { };
	int ret;

	fwnode_for_each_available_child_node_scoped(leds, node) {
		ret = lcdtext_add_led(text, node, used);
		if (ret)
			return ret;
	}

	return 0;
}
