/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The lcd class used to be tied to fbdev: it had check_fb() in place of
 * controls_device(), and FB_BLANK_* for the power states.
 */
#ifndef COMPAT_LCD_H
#define COMPAT_LCD_H

#ifndef COMPAT_HAVE_LCD_CONTROLS_DEVICE
#include <linux/container_of.h>
#include <linux/err.h>
#include <linux/lcd.h>

#define LCD_POWER_ON	FB_BLANK_UNBLANK
#define LCD_POWER_OFF	FB_BLANK_POWERDOWN

struct compat_lcd_ops {
	int (*get_power)(struct lcd_device *lcd);
	int (*set_power)(struct lcd_device *lcd, int power);
	int (*get_contrast)(struct lcd_device *lcd);
	int (*set_contrast)(struct lcd_device *lcd, int contrast);
	bool (*controls_device)(struct lcd_device *lcd, struct device *display);
};

struct compat_lcd {
	const struct lcd_ops real;
	const struct compat_lcd_ops *ops;
};

static inline int compat_lcd_check_fb(struct lcd_device *lcd, struct fb_info *info)
{
	const struct compat_lcd *compat = container_of(lcd->ops, struct compat_lcd, real);

	return compat->ops->controls_device(lcd, info->device);
}

static inline struct lcd_device *
compat_devm_lcd_device_register(struct device *dev, const char *name, struct device *parent,
				void *data, const struct compat_lcd_ops *ops)
{
	const struct compat_lcd template = {
		.real = {
			.get_power = ops->get_power,
			.set_power = ops->set_power,
			.get_contrast = ops->get_contrast,
			.set_contrast = ops->set_contrast,
			.check_fb = compat_lcd_check_fb,
		},
		.ops = ops,
	};
	struct compat_lcd *compat = devm_kmemdup(dev, &template, sizeof(template), GFP_KERNEL);

	if (!compat)
		return ERR_PTR(-ENOMEM);

	return devm_lcd_device_register(dev, name, parent, data, &compat->real);
}

#define devm_lcd_device_register	compat_devm_lcd_device_register
#define lcd_ops				compat_lcd_ops
#endif

#endif
