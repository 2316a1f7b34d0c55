// SPDX-License-Identifier: GPL-2.0
/* Icons, as LEDs. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/lcdcore-led.h>
#include <linux/leds.h>
#include <linux/property.h>
#include <linux/sprintf.h>
#include <linux/string.h>
#include <uapi/linux/uleds.h>

#include "bu9xxx.h"

#define BU9XXX_ICON_SEGMENTS	16

struct bu9xxx_icon {
	struct led_classdev led;
	struct bu9xxx *bu;
	unsigned int count;
	u16 bit[BU9XXX_ICON_SEGMENTS];
};

/* Does not sleep, so icons that triggers change together can share a frame. */
static void bu9xxx_icon_set(struct led_classdev *led, enum led_brightness brightness)
{
	struct bu9xxx_icon *icon = container_of(led, struct bu9xxx_icon, led);
	struct bu9xxx *bu = icon->bu;
	unsigned int i;

	scoped_guard(spinlock_irqsave, &bu->lock)
		for (i = 0; i < icon->count; i++)
			__assign_bit(icon->bit[i], bu->wanted.d, brightness);

	lcdcore_schedule(&bu->core, 0);
}

static enum led_brightness bu9xxx_icon_get(struct led_classdev *led)
{
	struct bu9xxx_icon *icon = container_of(led, struct bu9xxx_icon, led);

	return test_bit(icon->bit[0], icon->bu->wanted.d) ? led->max_brightness : LED_OFF;
}

static int bu9xxx_add_icon(struct bu9xxx *bu, struct fwnode_handle *node)
{
	const char *name = fwnode_get_name(node);
	char label[LED_MAX_NAME_SIZE];
	struct led_init_data init = {
		.fwnode = node,
		.devicename = bu->part->name,
		.devname_mandatory = true,
		.default_label = label,
	};
	struct device *dev = bu->core.dev;
	struct bu9xxx_icon *icon;
	int ret;

	icon = devm_kzalloc(dev, sizeof(*icon), GFP_KERNEL);
	if (!icon)
		return -ENOMEM;

	ret = bu9xxx_claim_segments(bu, node, "segments", icon->bit, ARRAY_SIZE(icon->bit), false);
	if (ret < 0)
		return ret;

	icon->bu = bu;
	icon->count = ret;
	icon->led.max_brightness = 1;
	icon->led.brightness_set = bu9xxx_icon_set;
	icon->led.brightness_get = bu9xxx_icon_get;

	/* No colour, and the node's name as the function. */
	snprintf(label, sizeof(label), ":%s", name + str_has_prefix(name, "led-"));

	if (led_init_default_state_get(node) == LEDS_DEFSTATE_ON)
		bu9xxx_icon_set(&icon->led, LED_ON);

	ret = devm_lcdcore_add_led(dev, &icon->led, &init);
	if (ret)
		return dev_err_probe(dev, ret, "%pfwP: cannot register the icon\n", node);

	return 0;
}

int bu9xxx_add_leds(struct bu9xxx *bu, struct fwnode_handle *leds)
{
	int ret;

	fwnode_for_each_available_child_node_scoped(leds, child) {
		ret = bu9xxx_add_icon(bu, child);
		if (ret)
			return ret;
	}

	return 0;
}
