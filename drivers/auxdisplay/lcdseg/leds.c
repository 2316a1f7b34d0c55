// SPDX-License-Identifier: GPL-2.0
/* Icons, as LEDs. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/property.h>
#include <linux/sprintf.h>
#include <linux/string.h>
#include <uapi/linux/uleds.h>
#include <workarounds/led.h>

#include "internal.h"

#define LCDSEG_ICON_SEGMENTS	16

struct lcdseg_icon {
	struct led_classdev led;
	struct lcdseg *glass;
	unsigned int count;
	u16 bit[LCDSEG_ICON_SEGMENTS];
};

/* Does not sleep, so icons that triggers change together can share a frame. */
static void lcdseg_icon_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct lcdseg_icon *icon = container_of(led, struct lcdseg_icon, led);
	struct lcdseg *glass = icon->glass;
	unsigned int i;

	scoped_guard(spinlock_irqsave, &glass->lock)
		for (i = 0; i < icon->count; i++)
			__assign_bit(icon->bit[i], glass->lit, brightness);

	lcdcore_schedule(glass->core, 0);
}

static enum led_brightness lcdseg_icon_get(struct led_classdev *led)
{
	struct lcdseg_icon *icon = container_of(led, struct lcdseg_icon, led);

	return test_bit(icon->bit[0], icon->glass->lit) ? led->max_brightness : LED_OFF;
}

static int lcdseg_add_icon(struct lcdseg *glass, struct fwnode_handle *node)
{
	const char *name = fwnode_get_name(node);
	char label[LED_MAX_NAME_SIZE];
	struct led_init_data init = {
		.fwnode = node,
		.devicename = glass->config.name,
		.devname_mandatory = true,
		.default_label = label,
	};
	struct device *dev = glass->core->dev;
	struct lcdseg_icon *icon;
	int ret;

	icon = devm_kzalloc(dev, sizeof(*icon), GFP_KERNEL);
	if (!icon)
		return -ENOMEM;

	ret = lcdseg_claim(glass, node, "segments", icon->bit, ARRAY_SIZE(icon->bit), false);
	if (ret < 0)
		return ret;

	icon->glass = glass;
	icon->count = ret;
	icon->led.max_brightness = 1;
	icon->led.brightness_set = lcdseg_icon_set;
	icon->led.brightness_get = lcdseg_icon_get;

	/* No colour, and the node's name as the function. */
	snprintf(label, sizeof(label), ":%s", name + str_has_prefix(name, "led-"));

	if (led_init_default_state_get(node) == LEDS_DEFSTATE_ON)
		lcdseg_icon_set(&icon->led, LED_ON);

	ret = devm_led_classdev_register_safe(dev, &icon->led, &init);
	if (ret)
		return dev_err_probe(dev, ret, "%pfwP: cannot register the icon\n", node);

	return 0;
}

int lcdseg_add_leds(struct lcdseg *glass, struct fwnode_handle *leds)
{
	int ret;

	fwnode_for_each_available_child_node_scoped(leds, child) {
		ret = lcdseg_add_icon(glass, child);
		if (ret)
			return ret;
	}

	return 0;
}
