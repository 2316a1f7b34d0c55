/* SPDX-License-Identifier: GPL-2.0 */
/* DRM driver for the Seiko S-4544A */
#ifndef S4544A_INTERNAL_H
#define S4544A_INTERNAL_H

#include <linux/bits.h>
#include <linux/lcdbus.h>
#include <linux/lcdcore.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include <drm/drm_connector.h>
#include <drm/drm_crtc.h>
#include <drm/drm_device.h>
#include <drm/drm_encoder.h>
#include <drm/drm_modes.h>
#include <drm/drm_plane.h>
#include <drm/drm_rect.h>

#define S4544A_COLUMN_LOW(column)	(0x00 | ((column) & 0x0f))
#define S4544A_COLUMN_HIGH(column)	(0x10 | (column) >> 4)
#define S4544A_LCD_SUPPLY(on)		((on) ? 0x25 : 0x24)
#define S4544A_BIAS(bias)		(0x28 | (bias))
#define S4544A_START_LINE(line)		(0x40 | (line))
#define S4544A_FINE_ADJUSTMENT(step)	(0x80 | (step))
#define S4544A_ADC_NORMAL		0xa0
#define S4544A_ALL_LIT(on)		(0xa4 | (on))
#define S4544A_REVERSE(on)		(0xa6 | (on))
#define S4544A_DUTY(alternate, is_33)	(0xa8 | (alternate) << 1 | (is_33))
#define S4544A_DISPLAY(on)		(0xae | (on))
#define S4544A_PAGE(page)		(0xb0 | (page))
#define S4544A_ICONS_ONLY(on, booster)	(0xc0 | (on) << 2 | (booster))
#define S4544A_COEFFICIENT(flat)	(0xe4 | (flat))
#define S4544A_END			0xee

#define S4544A_STATUS_ADC_NORMAL	BIT(6)
#define S4544A_STATUS_REVERSE		BIT(1)
#define S4544A_STATUS_ALL_LIT		BIT(0)

#define S4544A_COLUMNS		128
#define S4544A_PAGE_LINES	8
#define S4544A_RING_PAGES	8
#define S4544A_ICON_PAGE	8
#define S4544A_RAM_PAGES	9
#define S4544A_SHOWN_PAGES	4	/* at 1/33 duty; half as many at 1/17 */
#define S4544A_MAX_WIDTH	(2 * S4544A_COLUMNS)
#define S4544A_MAX_PIXELS	(S4544A_MAX_WIDTH * 17)

/* The longest plan writes every page with its address, and sets up to 16 registers. */
#define S4544A_MAX_WORDS	(S4544A_RAM_PAGES * (3 + S4544A_COLUMNS) + 16)

/**
 * struct s4544a_config - the configuration from the device tree
 * @width: dots in a row of the glass
 * @height: rows, the icon row included
 * @width_mm: physical width, or 0
 * @height_mm: physical height, or 0
 * @pages: pages of RAM that the commons scan
 * @columns: segment outputs in use
 * @column_offset: the first of them, from 0
 * @split: two halves side by side, the second on COM17 to COM32
 * @has_icons: the icon common is wired
 * @icons_on_top: the icon row is above COM1's row
 * @mirrored: segment outputs run from right to left
 * @second_mirrored: they run the other way in the second half
 * @halves_swapped: the second half is the left one
 * @upside_down: the glass is mounted rotated by 180 degrees
 * @alternate_commons: rows go to the two sides of the chip in turn
 * @d7_on_top: the first line of a page is D7
 * @can_scroll: the display start line may be used
 * @external_voltage: the chip's own LCD supply must stay off
 * @bias: field of Bias Select
 * @booster: boosting frequency field of Icon Only Display
 * @coefficient: field of Temperature Compensation Coefficient Select
 */
struct s4544a_config {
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
};

/**
 * struct s4544a_image - the plane's contents, and how they become dots
 * @gray: a byte for each pixel, in rows as wide as the glass
 * @dither: show gray as a pattern
 * @invert: dark pixels light their dots
 */
struct s4544a_image {
	u8 gray[S4544A_MAX_PIXELS];
	bool dither;
	bool invert;
};

/**
 * struct s4544a_target - the state that the chip should be in
 * @pages: the visible pages, from the top; a byte is a column of eight dots
 * @icons: the icon page, of which only D0 counts
 * @on: the display is on
 * @inverted: Display Reverse, which applies to @pages but not to @icons
 * @icons_only: Icon Only Display
 * @contrast: the fine adjustment data
 */
struct s4544a_target {
	u8 pages[S4544A_SHOWN_PAGES][S4544A_COLUMNS];
	u8 icons[S4544A_COLUMNS];
	bool on;
	bool inverted;
	bool icons_only;
	u8 contrast;
};

/**
 * enum s4544a_mode - what the chip is doing, and whether the shadow is valid
 * @S4544A_UNINITIALIZED: it may just have been powered on, with random RAM
 * @S4544A_UNVERIFIED: probably showing a picture; the shadow is invalid
 * @S4544A_POWERED_DOWN: in power save with the LCD supply off; the shadow is invalid
 * @S4544A_POWER_SAVE: in power save; the shadow is valid
 * @S4544A_SHOWING: showing a picture; the shadow is valid
 */
enum s4544a_mode {
	S4544A_UNINITIALIZED,
	S4544A_UNVERIFIED,
	S4544A_POWERED_DOWN,
	S4544A_POWER_SAVE,
	S4544A_SHOWING,
};

/**
 * struct s4544a_shadow - a copy of the chip's RAM and registers
 * @ram: every page
 * @mode: what the chip is doing
 * @page: the page address
 * @start_page: the display start line, in pages
 * @inverted: Display Reverse
 * @icons_only: Icon Only Display
 * @contrast: the fine adjustment data
 */
struct s4544a_shadow {
	u8 ram[S4544A_RAM_PAGES][S4544A_COLUMNS];
	enum s4544a_mode mode;
	u8 page;
	u8 start_page;
	bool inverted;
	bool icons_only;
	u8 contrast;
};

/**
 * struct s4544a_plan - commands and data to send
 * @words: for lcdbus_send()
 * @count: how many
 * @page: the page address after the last of them
 */
struct s4544a_plan {
	u16 words[S4544A_MAX_WORDS];
	unsigned int count;
	u8 page;
};

/**
 * struct s4544a - one display; freed when its last DRM client has gone
 * @drm: the device
 * @mode: its only mode
 * @plane: its only plane
 * @crtc: its only CRTC
 * @encoder: its only encoder
 * @connector: its only connector
 * @config: constant after the probe
 * @bus: invalid after the unplug
 * @core: invalid after the unplug; its lock protects @shadow and @plan
 * @shadow: what the chip holds
 * @plan: the update being sent
 * @lock: protects the members below; nests inside the core's lock, and is not held for I/O
 * @enabled: the CRTC is on
 * @line: temporary storage for DRM's format conversion
 * @image: the plane's contents
 * @target: what the chip should hold
 */
struct s4544a {
	struct drm_device drm;
	struct drm_display_mode mode;
	struct drm_plane plane;
	struct drm_crtc crtc;
	struct drm_encoder encoder;
	struct drm_connector connector;

	struct s4544a_config config;
	struct lcdbus *bus;
	struct lcdcore core;
	struct s4544a_shadow shadow;
	struct s4544a_plan plan;

	struct mutex lock;	/* protects the members below */
	bool enabled;
	u32 line[S4544A_MAX_WIDTH];
	struct s4544a_image image;
	struct s4544a_target target;
};

/* config.c */
int s4544a_read_config(struct device *dev, struct s4544a_config *config, struct lcdcore *core);

/* draw.c */
void s4544a_r1_to_gray8(u8 *dst, unsigned int dst_pitch, const u8 *src, size_t src_pitch,
			const struct drm_rect *clip);
void s4544a_draw(const struct s4544a_config *config, const struct s4544a_image *image,
		 const struct drm_rect *damage, struct s4544a_target *target);

/* kms.c */
struct s4544a *devm_s4544a_alloc(struct device *dev);
int devm_s4544a_register(struct s4544a *lcd);

/* plan.c; both update @shadow as if the plan had been sent */
void s4544a_plan_update(struct s4544a_plan *plan, const struct s4544a_config *config,
			const struct s4544a_target *target, struct s4544a_shadow *shadow);
void s4544a_plan_power_down(struct s4544a_plan *plan, struct s4544a_shadow *shadow);

#endif
