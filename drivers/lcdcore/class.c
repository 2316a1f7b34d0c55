// SPDX-License-Identifier: GPL-2.0
/* The display in /sys/class/lcd: on, off and contrast. */

#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/lcd.h>
#include <linux/mutex.h>
#include <workarounds/lcd.h>

#include "internal.h"

static int lcdcore_get_power(struct lcd_device *lcd)
{
	struct lcdcore *core = lcd_get_data(lcd);

	guard(mutex)(&core->lock);

	return core->off ? LCD_POWER_OFF : LCD_POWER_ON;
}

static int lcdcore_set_power(struct lcd_device *lcd, int power)
{
	lcdcore_set_off(lcd_get_data(lcd), power != LCD_POWER_ON);

	return 0;
}

static int lcdcore_get_contrast(struct lcd_device *lcd)
{
	struct lcdcore *core = lcd_get_data(lcd);

	return READ_ONCE(core->contrast);
}

static int lcdcore_set_contrast(struct lcd_device *lcd, int contrast)
{
	struct lcdcore *core = lcd_get_data(lcd);

	if (contrast < 0 || contrast > core->max_contrast) {
		/* The class does not pass the error on to the writer. */
		dev_warn_ratelimited(core->dev, "contrast is %d, but must be from 0 to %u\n",
				     contrast, core->max_contrast);
		return -EINVAL;
	}

	WRITE_ONCE(core->contrast, contrast);
	lcdcore_flush(core);

	return 0;
}

/* Without this, blanking any framebuffer, such as a monitor's, would switch the display off. */
static bool lcdcore_controls_device(struct lcd_device *lcd, struct device *display)
{
	return false;
}

static const struct lcd_ops lcdcore_lcd_ops = {
	.get_power = lcdcore_get_power,
	.set_power = lcdcore_set_power,
	.get_contrast = lcdcore_get_contrast,
	.set_contrast = lcdcore_set_contrast,
	.controls_device = lcdcore_controls_device,
};

int devm_lcdcore_register_lcd(struct lcdcore *core)
{
	struct device *dev = core->dev;
	struct lcd_device *lcd;

	lcd = devm_lcd_device_register(dev, dev_name(dev), dev, core, &lcdcore_lcd_ops);
	if (IS_ERR(lcd))
		return dev_err_probe(dev, PTR_ERR(lcd), "cannot register with the lcd class\n");

	lcd->props.max_contrast = core->max_contrast;
	lcd_device_announce(lcd);

	return 0;
}
