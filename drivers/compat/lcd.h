/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The lcd class used to be tied to fbdev: it had check_fb() in place of
 * controls_device(), and FB_BLANK_* for the power states.
 */
#ifndef COMPAT_LCD_H
#define COMPAT_LCD_H

#ifndef COMPAT_HAVE_LCD_CONTROLS_DEVICE
#include <linux/lcd.h>

#define LCD_POWER_ON	FB_BLANK_UNBLANK
#define LCD_POWER_OFF	FB_BLANK_POWERDOWN

static bool compat_controls_device(struct lcd_device *lcd, struct device *display);

static int lcdcore_controls_device(struct lcd_device *lcd, struct fb_info *info)
{
	return compat_controls_device(lcd, info->device);
}

/* Renames the driver's function, in the way that gpio-driver.h explains. */
#define lcdcore_controls_device(...)	compat_controls_device(__VA_ARGS__)
#define controls_device			check_fb
#endif

#endif
