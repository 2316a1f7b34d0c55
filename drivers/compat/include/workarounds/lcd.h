/* SPDX-License-Identifier: GPL-2.0 */
/*
 * lcd_device_register() takes no properties, so the kernel's class announces a
 * device whose max_contrast is still 0. The substitute holds that uevent back.
 */
#ifndef WORKAROUNDS_LCD_H
#define WORKAROUNDS_LCD_H

#include <linux/device.h>
#include <linux/kobject.h>
#include <linux/lcd.h>

/* To be called once the properties are set. */
static inline void lcd_device_announce(struct lcd_device *lcd)
{
	bool held_back = dev_get_uevent_suppress(&lcd->dev);

	dev_set_uevent_suppress(&lcd->dev, false);
	kobject_uevent(&lcd->dev.kobj, held_back ? KOBJ_ADD : KOBJ_CHANGE);
}

#endif
