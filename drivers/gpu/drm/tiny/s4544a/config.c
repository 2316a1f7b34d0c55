// SPDX-License-Identifier: GPL-2.0
/* The S-4544A's device tree properties */

#include <linux/dev_printk.h>
#include <linux/errno.h>
#include <linux/limits.h>
#include <linux/log2.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "internal.h"

/* fbcon cannot handle a screen that is narrower than its font. */
#define S4544A_MIN_WIDTH	8
#define S4544A_MAX_SIZE_MM	1000
#define S4544A_MAX_CONTRAST	15
#define S4544A_DEFAULT_CONTRAST	8

static const char *const s4544a_properties[] = {
	"sii,alternate-commons", "sii,bias", "sii,booster-divider", "sii,column-offset",
	"sii,contrast", "sii,d7-on-top", "sii,external-lcd-voltage", "sii,height",
	"sii,icon-row-top", "sii,invert", "sii,max-contrast", "sii,mirror-columns",
	"sii,mirror-second-half", "sii,no-hardware-scroll", "sii,no-temperature-compensation",
	"sii,sdo-connected", "sii,swap-halves", "sii,width", NULL
};

static int s4544a_read_size(struct device *dev, struct s4544a_config *config)
{
	u32 width = S4544A_COLUMNS, height = 33;
	int ret;

	ret = lcdcore_optional_u32(dev, "sii,width", 0, U32_MAX, &width);
	if (ret)
		return ret;
	config->split = width == S4544A_MAX_WIDTH;
	if (!config->split && (width < S4544A_MIN_WIDTH || width > S4544A_COLUMNS))
		return dev_err_probe(dev, -EINVAL, "sii,width must be from 8 to 128, or 256\n");

	ret = lcdcore_optional_u32(dev, "sii,height", 0, U32_MAX, &height);
	if (ret)
		return ret;
	if (height != 16 && height != 17 && height != 32 && height != 33)
		return dev_err_probe(dev, -EINVAL, "sii,height must be 16, 17, 32 or 33\n");
	if (config->split && height > 17)
		return dev_err_probe(dev, -EINVAL,
				     "sii,height must be 16 or 17 when sii,width is 256\n");

	config->width = width;
	config->height = height;
	config->columns = min(width, S4544A_COLUMNS);
	config->pages = height / S4544A_PAGE_LINES * (config->split ? 2 : 1);
	config->has_icons = height % S4544A_PAGE_LINES;

	ret = lcdcore_optional_u32(dev, "width-mm", 0, S4544A_MAX_SIZE_MM, &config->width_mm);
	if (ret)
		return ret;

	return lcdcore_optional_u32(dev, "height-mm", 0, S4544A_MAX_SIZE_MM, &config->height_mm);
}

static int s4544a_read_wiring(struct device *dev, struct s4544a_config *config)
{
	u32 rotation = 0;
	int ret;

	config->mirrored = device_property_read_bool(dev, "sii,mirror-columns");
	config->icons_on_top = device_property_read_bool(dev, "sii,icon-row-top");
	config->alternate_commons = device_property_read_bool(dev, "sii,alternate-commons");
	config->halves_swapped = device_property_read_bool(dev, "sii,swap-halves");
	config->second_mirrored = device_property_read_bool(dev, "sii,mirror-second-half");
	/* Unconfirmed: D0 is on top, and lines wrap from 63 to 0 without moving the icons. */
	config->d7_on_top = device_property_read_bool(dev, "sii,d7-on-top");
	config->can_scroll = !device_property_read_bool(dev, "sii,no-hardware-scroll");

	if (config->icons_on_top && !config->has_icons)
		return dev_err_probe(dev, -EINVAL,
				     "sii,icon-row-top needs a sii,height of 17 or 33\n");
	if (config->alternate_commons && config->height < 32)
		return dev_err_probe(dev, -EINVAL,
				     "sii,alternate-commons needs a sii,height of 32 or 33\n");
	if (config->halves_swapped && !config->split)
		return dev_err_probe(dev, -EINVAL, "sii,swap-halves needs a sii,width of 256\n");
	if (config->second_mirrored && !config->split)
		return dev_err_probe(dev, -EINVAL,
				     "sii,mirror-second-half needs a sii,width of 256\n");

	ret = lcdcore_optional_u32(dev, "rotation", 0, U32_MAX, &rotation);
	if (ret)
		return ret;
	if (rotation != 0 && rotation != 180)
		return dev_err_probe(dev, -EINVAL, "rotation must be 0 or 180\n");
	config->upside_down = rotation;

	return lcdcore_optional_u32(dev, "sii,column-offset", 0, S4544A_COLUMNS - config->columns,
				    &config->column_offset);
}

static int s4544a_read_supply(struct device *dev, struct s4544a_config *config)
{
	u32 bias = config->pages == S4544A_SHOWN_PAGES ? 7 : 5, divider = 2;
	int ret;

	config->external_voltage = device_property_read_bool(dev, "sii,external-lcd-voltage");
	config->coefficient = device_property_read_bool(dev, "sii,no-temperature-compensation");

	ret = lcdcore_optional_u32(dev, "sii,bias", 0, U32_MAX, &bias);
	if (ret)
		return ret;
	if (bias != 4 && bias != 5 && bias != 7)
		return dev_err_probe(dev, -EINVAL, "sii,bias must be 4, 5 or 7\n");
	/* The field is 0 for 1/6.75, 1 for 1/5 and 2 for 1/4. */
	config->bias = bias == 7 ? 0 : 6 - bias;

	ret = lcdcore_optional_u32(dev, "sii,booster-divider", 0, U32_MAX, &divider);
	if (ret)
		return ret;
	if (divider < 2 || divider > 16 || !is_power_of_2(divider))
		return dev_err_probe(dev, -EINVAL, "sii,booster-divider must be 2, 4, 8 or 16\n");
	config->booster = ilog2(divider) - 1;

	return 0;
}

static int s4544a_read_contrast(struct device *dev, const struct s4544a_config *config,
				struct lcdcore *core)
{
	u32 max = S4544A_MAX_CONTRAST, contrast;
	int ret;

	ret = lcdcore_optional_u32(dev, "sii,max-contrast", 1, S4544A_MAX_CONTRAST, &max);
	if (ret)
		return ret;

	contrast = min(max, S4544A_DEFAULT_CONTRAST);
	ret = lcdcore_optional_u32(dev, "sii,contrast", 0, max, &contrast);
	if (ret)
		return ret;

	/* The fine adjustment is part of the chip's supply, and must be 0 while that is off. */
	if (!config->external_voltage) {
		core->max_contrast = max;
		core->contrast = contrast;
	}

	return 0;
}

int s4544a_read_config(struct device *dev, struct s4544a_config *config, struct lcdcore *core)
{
	int ret;

	ret = lcdcore_check_names(dev, dev_fwnode(dev), "sii,", s4544a_properties);
	if (ret)
		return ret;

	ret = s4544a_read_size(dev, config);
	if (ret)
		return ret;

	ret = s4544a_read_wiring(dev, config);
	if (ret)
		return ret;

	ret = s4544a_read_supply(dev, config);
	if (ret)
		return ret;

	return s4544a_read_contrast(dev, config, core);
}
