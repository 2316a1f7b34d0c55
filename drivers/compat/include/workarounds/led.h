/* SPDX-License-Identifier: GPL-2.0 */
/*
 * led_classdev_unregister() stops the trigger before it removes the "trigger"
 * file. A trigger that is started in between keeps running, in freed memory.
 * Avoid that by disabling writes to the LED's sysfs files first.
 */
#ifndef WORKAROUNDS_LED_H
#define WORKAROUNDS_LED_H

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/mutex.h>

static inline void led_disable_sysfs_action(void *data)
{
	struct led_classdev *led = data;

	guard(mutex)(&led->led_access);

	led_sysfs_disable(led);
}

/* Replaces devm_led_classdev_register_ext(). */
static inline int devm_led_classdev_register_safe(struct device *dev, struct led_classdev *led,
						  struct led_init_data *init_data)
{
	int ret;

	ret = devm_led_classdev_register_ext(dev, led, init_data);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, led_disable_sysfs_action, led);
}

#endif
