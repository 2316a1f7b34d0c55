/* SPDX-License-Identifier: GPL-2.0 */
/* Icons as LEDs. This is inline so that lcdcore itself needs no LED class. */
#ifndef LCDCORE_LED_H
#define LCDCORE_LED_H

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/mutex.h>

static inline void lcdcore_close_led(void *data)
{
	struct led_classdev *led = data;

	guard(mutex)(&led->led_access);

	led_sysfs_disable(led);
}

/*
 * led_classdev_unregister() stops the trigger before it removes the "trigger"
 * file. One that is started in between would run on, in freed memory, so the
 * file is closed to writers first.
 */
static inline int devm_lcdcore_add_led(struct device *dev, struct led_classdev *led,
				       struct led_init_data *init_data)
{
	return devm_led_classdev_register_ext(dev, led, init_data) ?:
	       devm_add_action_or_reset(dev, lcdcore_close_led, led);
}

#endif
