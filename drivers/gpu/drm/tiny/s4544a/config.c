// SPDX-License-Identifier: GPL-2.0
/* Reads and checks an S-4544A's device-tree properties */

#include <linux/array_size.h>
#include <linux/dev_printk.h>
#include <linux/errno.h>
#include <linux/lcdcore.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "config.h"

/* The console cannot cope with a screen that is narrower than its font. */
#define S4544A_MIN_WIDTH	8
#define S4544A_SPLIT_WIDTH	(2 * S4544A_COLUMNS)
#define S4544A_MAX_SIZE_MM	1000
#define S4544A_MIDDLE_CONTRAST	8

static const char *const s4544a_properties[] = {
	"sii,alternate-commons", "sii,bias", "sii,booster-divider", "sii,column-offset",
	"sii,contrast", "sii,d7-on-top", "sii,external-lcd-voltage", "sii,height",
	"sii,icon-row-top", "sii,invert", "sii,max-contrast", "sii,mirror-columns",
	"sii,mirror-second-half", "sii,no-hardware-scroll", "sii,no-temperature-compensation",
	"sii,sdo-connected", "sii,swap-halves", "sii,width", NULL
};

/* Keeps the first error, so that properties can be read one after another. */
struct s4544a_reader {
	struct device *dev;
	int error;
};

static void s4544a_refuse(struct s4544a_reader *reader, const char *name, const char *why)
{
	if (!reader->error)
		reader->error = dev_err_probe(reader->dev, -EINVAL, "%s %s\n", name, why);
}

static u32 s4544a_read_range(struct s4544a_reader *reader, const char *name,
			     u32 min, u32 max, u32 fallback)
{
	u32 value = fallback;

	if (!reader->error)
		reader->error = lcdcore_optional_u32(reader->dev, name, min, max, &value);

	return value;
}

/* Returns where the value stands in @choices. */
static unsigned int s4544a_read_choice(struct s4544a_reader *reader, const char *name,
				       const u32 *choices, unsigned int count, u32 fallback,
				       const char *why)
{
	u32 value = s4544a_read_range(reader, name, 0, U32_MAX, fallback);

	for (unsigned int i = 0; i < count; i++)
		if (choices[i] == value)
			return i;

	s4544a_refuse(reader, name, why);

	return 0;
}

static bool s4544a_read_flag_if(struct s4544a_reader *reader, const char *name,
				bool possible, const char *why)
{
	bool set = device_property_read_bool(reader->dev, name);

	if (set && !possible)
		s4544a_refuse(reader, name, why);

	return set;
}

static void s4544a_read_size(struct s4544a_reader *reader, struct s4544a_panel *panel)
{
	static const u32 heights[] = { 16, 17, 32, 33 };

	panel->width = s4544a_read_range(reader, "sii,width", 0, U32_MAX, S4544A_COLUMNS);
	panel->split = panel->width == S4544A_SPLIT_WIDTH;
	panel->columns = min(panel->width, S4544A_COLUMNS);
	if (!panel->split && (panel->width < S4544A_MIN_WIDTH || panel->width > S4544A_COLUMNS))
		s4544a_refuse(reader, "sii,width", "must be from 8 to 128, or 256");

	panel->height = heights[s4544a_read_choice(reader, "sii,height", heights,
						   ARRAY_SIZE(heights), 33,
						   "must be 16, 17, 32 or 33")];
	panel->has_icons = panel->height % S4544A_PAGE_LINES;
	panel->pages = panel->height / S4544A_PAGE_LINES * (panel->split ? 2 : 1);
	if (panel->pages > S4544A_SHOWN_PAGES)
		s4544a_refuse(reader, "sii,height", "must be 16 or 17 when sii,width is 256");

	panel->width_mm = s4544a_read_range(reader, "width-mm", 0, S4544A_MAX_SIZE_MM, 0);
	panel->height_mm = s4544a_read_range(reader, "height-mm", 0, S4544A_MAX_SIZE_MM, 0);
}

static void s4544a_read_wiring(struct s4544a_reader *reader, struct s4544a_panel *panel)
{
	static const u32 rotations[] = { 0, 180 };
	struct device *dev = reader->dev;

	panel->column_offset = s4544a_read_range(reader, "sii,column-offset",
						 0, S4544A_COLUMNS - panel->columns, 0);
	panel->upside_down = s4544a_read_choice(reader, "rotation", rotations,
						ARRAY_SIZE(rotations), 0, "must be 0 or 180");
	panel->mirrored = device_property_read_bool(dev, "sii,mirror-columns");
	panel->icons_on_top = s4544a_read_flag_if(reader, "sii,icon-row-top", panel->has_icons,
						  "needs a sii,height of 17 or 33");
	panel->alternate_commons = s4544a_read_flag_if(reader, "sii,alternate-commons",
						       panel->height >= 32,
						       "needs a sii,height of 32 or 33");
	panel->halves_swapped = s4544a_read_flag_if(reader, "sii,swap-halves", panel->split,
						    "needs a sii,width of 256");
	panel->second_mirrored = s4544a_read_flag_if(reader, "sii,mirror-second-half",
						     panel->split, "needs a sii,width of 256");

	/* Unconfirmed: D0 is on top, and lines wrap from 63 to 0 without moving the icons. */
	panel->d7_on_top = device_property_read_bool(dev, "sii,d7-on-top");
	panel->can_scroll = !device_property_read_bool(dev, "sii,no-hardware-scroll");
}

static void s4544a_read_supply(struct s4544a_reader *reader, struct s4544a_panel *panel)
{
	/* In the order of the commands' fields; 7 stands for 6.75. */
	static const u32 biases[] = { 7, 5, 4 };
	static const u32 dividers[] = { 2, 4, 8, 16 };
	struct device *dev = reader->dev;

	panel->external_voltage = device_property_read_bool(dev, "sii,external-lcd-voltage");
	panel->bias = s4544a_read_choice(reader, "sii,bias", biases, ARRAY_SIZE(biases),
					 panel->pages == S4544A_SHOWN_PAGES ? 7 : 5,
					 "must be 4, 5 or 7");
	panel->booster = s4544a_read_choice(reader, "sii,booster-divider", dividers,
					    ARRAY_SIZE(dividers), 2, "must be 2, 4, 8 or 16");
	panel->coefficient = device_property_read_bool(dev, "sii,no-temperature-compensation");
	panel->max_contrast = s4544a_read_range(reader, "sii,max-contrast",
						1, S4544A_MAX_CONTRAST, S4544A_MAX_CONTRAST);
	panel->contrast = s4544a_read_range(reader, "sii,contrast", 0, panel->max_contrast,
					    min(panel->max_contrast, S4544A_MIDDLE_CONTRAST));

	/* The fine adjustment is part of the chip's supply, and must be 0 when not in use. */
	if (panel->external_voltage) {
		panel->max_contrast = 0;
		panel->contrast = 0;
	}
}

int s4544a_read_panel(struct device *dev, struct s4544a_panel *panel)
{
	struct s4544a_reader reader = { .dev = dev };

	reader.error = lcdcore_check_names(dev, dev_fwnode(dev), "sii,", s4544a_properties);
	s4544a_read_size(&reader, panel);
	s4544a_read_wiring(&reader, panel);
	s4544a_read_supply(&reader, panel);
	panel->invert = device_property_read_bool(dev, "sii,invert");

	return reader.error;
}
