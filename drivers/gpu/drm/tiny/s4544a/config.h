/* SPDX-License-Identifier: GPL-2.0 */
/* The S-4544A's dimensions, and the board around it */
#ifndef S4544A_PANEL_H
#define S4544A_PANEL_H

#include <linux/types.h>

struct device;

#define S4544A_COLUMNS		128
#define S4544A_PAGE_LINES	8
#define S4544A_RING_PAGES	8
#define S4544A_ICON_PAGE	8
#define S4544A_RAM_PAGES	9
#define S4544A_SHOWN_PAGES	4	/* at 1/33 duty; half as many at 1/17 */
#define S4544A_MAX_CONTRAST	15

/**
 * struct s4544a_panel - what the device tree says; constant after the probe
 * @width: dots in a row of the glass
 * @height: rows, the icon row included
 * @width_mm: physical width, or 0
 * @height_mm: physical height, or 0
 * @pages: pages of RAM that the commons scan
 * @columns: segment outputs in use
 * @column_offset: the first of them, from 0
 * @split: two halves side by side, the second on COM17 to COM32
 * @has_icons: the icon common is wired
 * @icons_on_top: its row comes before COM1's
 * @mirrored: segment outputs run from right to left
 * @second_mirrored: in the second half they run the other way
 * @halves_swapped: the second half is the left one
 * @upside_down: all of the above is turned by 180 degrees
 * @alternate_commons: rows go to the two sides of the chip in turn
 * @d7_on_top: the first line of a page is D7
 * @can_scroll: the display start line may be used
 * @external_voltage: the chip's own LCD supply must stay off
 * @bias: field of Bias Select
 * @booster: field of Icon Only Display, for the boosting frequency
 * @coefficient: field of Temperature Compensation Coefficient Select
 * @contrast: to start with
 * @max_contrast: the highest that the board allows
 * @invert: to start with
 */
struct s4544a_panel {
	u32 width;
	u32 height;
	u32 width_mm;
	u32 height_mm;
	u32 pages;
	u32 columns;
	u32 column_offset;
	bool split;
	bool has_icons;
	bool icons_on_top;
	bool mirrored;
	bool second_mirrored;
	bool halves_swapped;
	bool upside_down;
	bool alternate_commons;
	bool d7_on_top;
	bool can_scroll;
	bool external_voltage;
	u8 bias;
	u8 booster;
	u8 coefficient;
	u32 contrast;
	u32 max_contrast;
	bool invert;
};

int s4544a_read_panel(struct device *dev, struct s4544a_panel *panel);

#endif
