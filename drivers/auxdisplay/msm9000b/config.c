// SPDX-License-Identifier: GPL-2.0
/* The MSM9000B's device tree properties */

#include <linux/array_size.h>
#include <linux/clk.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "internal.h"

#define MSM9000B_CRYSTAL_HZ		32768
#define MSM9000B_MIN_SOURCE_HZ		26000UL
#define MSM9000B_MAX_SOURCE_HZ		47000UL
#define MSM9000B_MAX_CLOCK_SHIFT	3

/* Unconfirmed: the datasheet gives no start-up time. Other 32 kHz crystals need up to 1 s. */
#define MSM9000B_CRYSTAL_STARTUP_MS	1000
#define MSM9000B_EXTERNAL_STARTUP_MS	50
#define MSM9000B_MAX_STARTUP_MS		5000

/* A stage is the contrast counter plus the offset that N1 and N2 are strapped to. */
#define MSM9000B_MAX_COUNTER		7U
#define MSM9000B_MAX_OFFSET		3
#define MSM9000B_MAX_STAGE		(MSM9000B_MAX_COUNTER + MSM9000B_MAX_OFFSET)
/* The datasheet specifies the bias voltage at this stage. */
#define MSM9000B_DEFAULT_STAGE		5U
/* The highest stage at which every chip within tolerance stays below 5.5 V */
#define MSM9000B_SAFE_STAGE		6

static const char *const msm9000b_properties[] = {
	"oki,arbitrator-lsb-first", "oki,arbitrator-position", "oki,contrast",
	"oki,contrast-offset", "oki,external-clock", "oki,lsb-first", "oki,max-contrast-stage",
	"oki,oscillator-startup-ms", NULL
};

static int msm9000b_read_glass(struct device *dev, struct msm9000b_config *config)
{
	/* In the order of ABLC's L1 and L0 */
	static const char * const positions[] = { "top", "bottom", "split" };
	static const char position[] = "oki,arbitrator-position";
	u32 columns;
	int ret;

	ret = lcdcore_required_u32(dev, "display-height-chars", 1, MSM9000B_BANKS, &config->rows);
	if (ret)
		return ret;

	ret = lcdcore_required_u32(dev, "display-width-chars", 0, U32_MAX, &columns);
	if (ret)
		return ret;
	if (columns != MSM9000B_COLUMNS)
		return dev_err_probe(dev, -EINVAL, "display-width-chars is %u, but must be %u\n",
				     columns, MSM9000B_COLUMNS);

	config->arbitrator_lsb_first = device_property_read_bool(dev, "oki,arbitrator-lsb-first");
	if (!device_property_present(dev, position))
		return 0;

	ret = device_property_match_property_string(dev, position, positions,
						    ARRAY_SIZE(positions));
	if (ret < 0)
		return dev_err_probe(dev, -EINVAL, "%s must be top, bottom or split\n", position);

	config->arbitrator_lines = ret;
	return 0;
}

static int msm9000b_choose_divider(struct device *dev, struct msm9000b_config *config,
				   const char *property, unsigned long xt_hz)
{
	for (unsigned int shift = 0; shift <= MSM9000B_MAX_CLOCK_SHIFT; shift++) {
		if (xt_hz >= MSM9000B_MIN_SOURCE_HZ << shift &&
		    xt_hz <= MSM9000B_MAX_SOURCE_HZ << shift) {
			config->clock_shift = shift;
			config->source_hz = xt_hz >> shift;
			return 0;
		}
	}

	return dev_err_probe(dev, -EINVAL,
			     "%s gives %lu Hz, but must be 1, 2, 4 or 8 times %lu to %lu Hz\n",
			     property, xt_hz, MSM9000B_MIN_SOURCE_HZ, MSM9000B_MAX_SOURCE_HZ);
}

static int msm9000b_read_clock(struct device *dev, struct msm9000b_config *config)
{
	u32 xt_hz = MSM9000B_CRYSTAL_HZ;
	struct clk *clk;
	int ret;

	clk = devm_clk_get_optional_enabled(dev, NULL);
	if (IS_ERR(clk))
		return dev_err_probe(dev, PTR_ERR(clk), "cannot get clocks\n");

	ret = lcdcore_optional_u32(dev, "clock-frequency", 0, U32_MAX, &xt_hz);
	if (ret)
		return ret;

	if (clk)
		ret = msm9000b_choose_divider(dev, config, "clocks", clk_get_rate(clk));
	else
		ret = msm9000b_choose_divider(dev, config, "clock-frequency", xt_hz);
	if (ret)
		return ret;

	/* The divider works only with an external clock. */
	if (clk || config->clock_shift || device_property_read_bool(dev, "oki,external-clock"))
		config->startup_ms = MSM9000B_EXTERNAL_STARTUP_MS;
	else
		config->startup_ms = MSM9000B_CRYSTAL_STARTUP_MS;

	return lcdcore_optional_u32(dev, "oki,oscillator-startup-ms", 0, MSM9000B_MAX_STARTUP_MS,
				    &config->startup_ms);
}

static int msm9000b_read_contrast(struct device *dev, struct lcdcore *core)
{
	u32 offset, max_stage = MSM9000B_SAFE_STAGE;
	int ret;

	ret = lcdcore_required_u32(dev, "oki,contrast-offset", 0, MSM9000B_MAX_OFFSET, &offset);
	if (ret)
		return ret;

	ret = lcdcore_optional_u32(dev, "oki,max-contrast-stage", offset, MSM9000B_MAX_STAGE,
				   &max_stage);
	if (ret)
		return ret;

	core->max_contrast = min(max_stage - offset, MSM9000B_MAX_COUNTER);
	core->contrast = min(MSM9000B_DEFAULT_STAGE - offset, core->max_contrast);
	return lcdcore_optional_u32(dev, "oki,contrast", 0, core->max_contrast, &core->contrast);
}

int msm9000b_read_config(struct device *dev, struct msm9000b_config *config, struct lcdcore *core)
{
	int ret;

	ret = lcdcore_check_names(dev, dev_fwnode(dev), "oki,", msm9000b_properties);
	if (ret)
		return ret;

	ret = msm9000b_read_glass(dev, config);
	if (ret)
		return ret;

	ret = msm9000b_read_contrast(dev, core);
	if (ret)
		return ret;

	return msm9000b_read_clock(dev, config);
}
