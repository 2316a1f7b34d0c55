// SPDX-License-Identifier: GPL-2.0
/* The S-4562A's device tree properties */

#include <linux/array_size.h>
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "internal.h"

#define S4562A_DEFAULT_CONTRAST	8

static const char *const s4562a_properties[] = {
	"sii,bias", "sii,booster-rate", "sii,contrast", "sii,icon-lsb-first", "sii,max-contrast",
	"sii,no-temperature-compensation", "sii,row-addresses", "sii,scroll-reversed",
	"sii,six-dot-font", "sii,zigzag-commons", NULL
};

static const struct s4562a_mode {
	u8 rows;
	u8 columns;
	u8 six_dot_columns;
	u8 ring;
	u8 function;
} s4562a_modes[] = {
	{ 4, 12, 10, 16, 0 },
	{ 2, 24, 20, 32, S4562A_FUNCTION_N },
	/* Unconfirmed: no mode has one row, so this is the first of two. */
	{ 1, 24, 20, 32, S4562A_FUNCTION_N },
	{ 2, 12, 10, 16, S4562A_FUNCTION_H },
};

static int s4562a_read_glass(struct device *dev, struct s4562a_config *config)
{
	bool six_dots = device_property_read_bool(dev, "sii,six-dot-font");
	u32 rows, columns;
	int ret;

	ret = lcdcore_required_u32(dev, "display-height-chars", 1, LCDTEXT_MAX_ROWS, &rows);
	if (ret)
		return ret;

	ret = lcdcore_required_u32(dev, "display-width-chars", 10, 24, &columns);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < ARRAY_SIZE(s4562a_modes); i++) {
		const struct s4562a_mode *mode = &s4562a_modes[i];
		u32 width = six_dots ? mode->six_dot_columns : mode->columns;

		if (rows != mode->rows || columns != width)
			continue;

		config->layout = (struct lcdtext_layout) {
			.rows = rows, .columns = columns, .stored_rows = rows, .ring = mode->ring,
		};
		config->function = mode->function;
		if (six_dots)
			config->function |= S4562A_FUNCTION_DT;
		if (device_property_read_bool(dev, "sii,zigzag-commons"))
			config->function |= S4562A_FUNCTION_TC;
		return 0;
	}

	return dev_err_probe(dev, -EINVAL,
			     "display-height-chars by display-width-chars is %ux%u, but must be %s\n",
			     rows, columns,
			     six_dots ? "4x10, 2x20, 1x20 or 2x10 with sii,six-dot-font" :
					"4x12, 2x24, 1x24 or 2x12 without sii,six-dot-font");
}

static int s4562a_read_row_addresses(struct device *dev, struct s4562a_config *config)
{
	static const char name[] = "sii,row-addresses";
	unsigned int rows = config->layout.rows, ring = config->layout.ring;
	u32 *addresses = config->row_addresses;
	unsigned long used = 0;

	if (!device_property_present(dev, name)) {
		/* Unconfirmed: each row follows the one before. */
		for (unsigned int row = 0; row < rows; row++)
			addresses[row] = row * ring;
		return 0;
	}

	if (device_property_count_u32(dev, name) != rows ||
	    device_property_read_u32_array(dev, name, addresses, rows))
		return dev_err_probe(dev, -EINVAL, "%s must have %u entries, one for each row\n",
				     name, rows);

	for (unsigned int row = 0; row < rows; row++) {
		if (addresses[row] >= S4562A_DDRAM_SIZE || addresses[row] % ring ||
		    __test_and_set_bit(addresses[row] / ring, &used))
			return dev_err_probe(dev, -EINVAL,
					     "%s must be different multiples of %#x below %#x\n",
					     name, ring, S4562A_DDRAM_SIZE);
	}

	return 0;
}

static int s4562a_read_bias(struct device *dev, struct s4562a_config *config)
{
	/* In the order of BS1 and BS0: 1/6.7, 1/5, 1/4, and external resistors */
	static const u8 biases[] = { 7, 5, 4, 0 };
	/* The best contrast is at a bias of 1 / (1 + sqrt(commons)). */
	u32 bias = config->function & S4562A_FUNCTION_H ? 5 : 7;
	int ret;

	ret = lcdcore_optional_u32(dev, "sii,bias", 0, U32_MAX, &bias);
	if (ret)
		return ret;

	for (config->bias = 0; config->bias < ARRAY_SIZE(biases); config->bias++) {
		if (biases[config->bias] == bias)
			return 0;
	}

	return dev_err_probe(dev, -EINVAL, "sii,bias is %u, but must be 0, 4, 5 or 7\n", bias);
}

static int s4562a_read_contrast(struct device *dev, struct lcdcore *core)
{
	int ret;

	core->max_contrast = S4562A_MAX_CONTRAST;
	ret = lcdcore_optional_u32(dev, "sii,max-contrast", 1, S4562A_MAX_CONTRAST,
				   &core->max_contrast);
	if (ret)
		return ret;

	core->contrast = min(S4562A_DEFAULT_CONTRAST, core->max_contrast);
	return lcdcore_optional_u32(dev, "sii,contrast", 0, core->max_contrast, &core->contrast);
}

int s4562a_read_config(struct device *dev, struct s4562a_config *config, struct lcdcore *core)
{
	int ret;

	ret = lcdcore_check_names(dev, dev_fwnode(dev), "sii,", s4562a_properties);
	if (ret)
		return ret;

	config->flat_coefficient =
		device_property_read_bool(dev, "sii,no-temperature-compensation");
	config->icon_lsb_first = device_property_read_bool(dev, "sii,icon-lsb-first");
	config->scroll_reversed = device_property_read_bool(dev, "sii,scroll-reversed");

	ret = s4562a_read_glass(dev, config);
	if (ret)
		return ret;

	ret = s4562a_read_row_addresses(dev, config);
	if (ret)
		return ret;

	ret = s4562a_read_bias(dev, config);
	if (ret)
		return ret;

	ret = lcdcore_optional_u32(dev, "sii,booster-rate", 0, S4562A_MAX_BOOSTER_RATE,
				   &config->booster_rate);
	if (ret)
		return ret;

	return s4562a_read_contrast(dev, core);
}
