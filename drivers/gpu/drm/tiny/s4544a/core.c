// SPDX-License-Identifier: GPL-2.0
/* DRM driver for the Seiko S-4544A: the bus, sysfs and the probe */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>
#include <linux/sysfs.h>

#include "internal.h"

#define S4544A_POWER_WAIT_US	10	/* tR */

/* All times are those at 3 V, which also hold at 5 V. */
static const struct lcdbus_serial s4544a_serial = {
	.max_speed_hz = 1000000,
	.lsb_first = true,
	.output_property = "sii,sdo-connected",
	.select_setup_ns = 100,		/* tCSS */
	.select_hold_ns = 800,		/* tCHS */
	.dc_setup_ns = 240,		/* tASS */
	.dc_hold_ns = 400,		/* tAHS */
};

/* The 80 and 68 families have the same times. */
static const struct lcdbus_parallel s4544a_parallel = {
	.cycle_ns = 1000,		/* tCYC */
	.pulse_ns = 200,		/* tCC, tEW */
	.setup_ns = 40,			/* tAW */
	.hold_ns = 40,			/* tAH, tDH */
	.release_ns = 120,		/* tOH */
};

static const struct lcdbus_chip s4544a_chip = {
	.max_run = S4544A_COLUMNS,
	.serial = &s4544a_serial,
	.i8080 = &s4544a_parallel,
	.m6800 = &s4544a_parallel,
};

static struct s4544a *core_to_s4544a(struct lcdcore *core)
{
	return container_of(core, struct s4544a, core);
}

static void s4544a_invalidate(struct lcdcore *core, enum lcdcore_reason reason)
{
	struct s4544a_shadow *shadow = &core_to_s4544a(core)->shadow;
	bool showing = shadow->mode == S4544A_SHOWING || shadow->mode == S4544A_UNVERIFIED;

	if (showing && reason != LCDCORE_POWER_ON)
		shadow->mode = S4544A_UNVERIFIED;
	else
		shadow->mode = S4544A_UNINITIALIZED;
}

static int s4544a_flush(struct lcdcore *core)
{
	struct s4544a *lcd = core_to_s4544a(core);

	if (lcd->shadow.mode == S4544A_UNINITIALIZED)
		fsleep(S4544A_POWER_WAIT_US);

	scoped_guard(mutex, &lcd->lock) {
		lcd->target.on = lcd->enabled && !core->off;
		lcd->target.contrast = READ_ONCE(core->contrast);
		lcd->target.icons_only = READ_ONCE(core->icons_only);
		s4544a_plan_update(&lcd->plan, &lcd->config, &lcd->target, &lcd->shadow);
	}

	return lcdbus_send(lcd->bus, lcd->plan.words, lcd->plan.count);
}

static int s4544a_power_down(struct lcdcore *core)
{
	struct s4544a *lcd = core_to_s4544a(core);

	s4544a_plan_power_down(&lcd->plan, &lcd->shadow);

	return lcdbus_send(lcd->bus, lcd->plan.words, lcd->plan.count);
}

static const struct lcdcore_ops s4544a_core_ops = {
	.invalidate = s4544a_invalidate,
	.flush = s4544a_flush,
	.power_down = s4544a_power_down,
};

/* Sets the image's dither or invert, and converts all of the image again. */
static void s4544a_set_flag(struct s4544a *lcd, bool *flag, bool value)
{
	struct drm_rect all = DRM_RECT_INIT(0, 0, lcd->config.width, lcd->config.height);

	guard(mutex)(&lcd->lock);

	WRITE_ONCE(*flag, value);
	s4544a_draw(&lcd->config, &lcd->image, &all, &lcd->target);
}

static ssize_t s4544a_store_flag(struct s4544a *lcd, bool *flag, const char *buf, size_t count)
{
	bool value;
	int ret;

	ret = kstrtobool(buf, &value);
	if (ret)
		return ret;

	s4544a_set_flag(lcd, flag, value);
	lcdcore_flush(&lcd->core);

	return count;
}

static ssize_t dither_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct s4544a *lcd = core_to_s4544a(dev_get_drvdata(dev));

	return sysfs_emit(buf, "%d\n", READ_ONCE(lcd->image.dither));
}

static ssize_t dither_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct s4544a *lcd = core_to_s4544a(dev_get_drvdata(dev));

	return s4544a_store_flag(lcd, &lcd->image.dither, buf, count);
}
static DEVICE_ATTR_RW(dither);

static ssize_t invert_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct s4544a *lcd = core_to_s4544a(dev_get_drvdata(dev));

	return sysfs_emit(buf, "%d\n", READ_ONCE(lcd->image.invert));
}

static ssize_t invert_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct s4544a *lcd = core_to_s4544a(dev_get_drvdata(dev));

	return s4544a_store_flag(lcd, &lcd->image.invert, buf, count);
}
static DEVICE_ATTR_RW(invert);

static struct attribute *s4544a_attrs[] = {
	&dev_attr_dither.attr,
	&dev_attr_invert.attr,
	NULL
};

static const struct attribute_group s4544a_group = {
	.attrs = s4544a_attrs,
};

static const struct attribute_group *s4544a_groups[] = {
	&lcdcore_group,
	&s4544a_group,
	NULL
};

/*
 * After the first flush the status byte is known, and floating lines cannot read
 * as it. Bit 0 is ignored: in SPI mode 0 no falling clock edge shifts it out.
 */
static int s4544a_check_presence(struct s4544a *lcd)
{
	u8 expected = S4544A_STATUS_ADC_NORMAL | (lcd->image.invert ? S4544A_STATUS_REVERSE : 0);
	struct device *dev = lcd->core.dev;
	int status;

	if (!lcdbus_can_read(lcd->bus))
		return 0;

	guard(mutex)(&lcd->core.lock);

	status = lcdbus_read_status(lcd->bus, S4544A_DISPLAY(true));
	if (status < 0)
		return dev_err_probe(dev, status, "cannot read the status\n");

	if ((status & ~S4544A_STATUS_ALL_LIT) != expected)
		return dev_err_probe(dev, -ENODEV,
				     "no S-4544A answers: status is 0x%02x, not 0x%02x; check its wiring and power\n",
				     status, expected);

	return 0;
}

static int s4544a_probe(struct device *dev)
{
	struct s4544a *lcd;
	int ret;

	lcd = devm_s4544a_alloc(dev);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	ret = s4544a_read_config(dev, &lcd->config, &lcd->core);
	if (ret)
		return ret;

	lcd->bus = devm_lcdbus_get(dev, &lcd->core, &s4544a_chip);
	if (IS_ERR(lcd->bus))
		return PTR_ERR(lcd->bus);

	lcd->core.has_icons_only = lcd->config.has_icons;
	ret = devm_lcdcore_init(dev, &lcd->core, &s4544a_core_ops);
	if (ret)
		return ret;

	/* Show an empty picture at once, so that a broken bus fails the probe. */
	lcd->enabled = true;
	s4544a_set_flag(lcd, &lcd->image.invert, device_property_read_bool(dev, "sii,invert"));

	ret = devm_lcdcore_start(&lcd->core);
	if (ret)
		return ret;

	ret = s4544a_check_presence(lcd);
	if (ret)
		return ret;

	ret = devm_s4544a_register(lcd);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register with DRM\n");

	return 0;
}

static const struct of_device_id s4544a_of_match[] = {
	{ .compatible = "sii,s4544a" },
	{ }
};
MODULE_DEVICE_TABLE(of, s4544a_of_match);

static const struct spi_device_id s4544a_spi_ids[] = {
	{ "s4544a" },
	{ }
};
MODULE_DEVICE_TABLE(spi, s4544a_spi_ids);

/* The target state survives a suspend, so DRM's state need not be saved. */
static struct lcdbus_driver s4544a_driver = {
	.driver = {
		.name = "s4544a",
		.of_match_table = s4544a_of_match,
		.dev_groups = s4544a_groups,
		.pm = pm_sleep_ptr(&lcdcore_pm_ops),
	},
	.spi_ids = s4544a_spi_ids,
	.probe = s4544a_probe,
};
module_lcdbus_driver(s4544a_driver);

MODULE_IMPORT_NS("LCDCORE");
MODULE_DESCRIPTION("DRM driver for Seiko S-4544A LCD controllers");
MODULE_LICENSE("GPL");
