/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What character LCD controllers with icons have in common: a terminal, /dev/lcd
 * through charlcd, icons as LEDs, and their sysfs files. All of these only change
 * struct lcdtext_state. A chip's driver copies that when lcdcore asks it to flush.
 */
#ifndef LCDTEXT_H
#define LCDTEXT_H

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/lcdcore.h>
#include <linux/lcdtext-screen.h>
#include <linux/spinlock.h>
#include <linux/sysfs.h>
#include <linux/types.h>

struct lcdtext_draft;

#define LCDTEXT_MAX_ICONS	120
#define LCDTEXT_ICONS_PER_BYTE	5

/* In the order of the S-4562A's BK1 and BK0 */
enum lcdtext_blink_style {
	LCDTEXT_BLINK_BLACK,
	LCDTEXT_BLINK_WHITE,
	LCDTEXT_BLINK_CURSOR,
	LCDTEXT_BLINK_INVERSE,
};

/**
 * struct lcdtext_chip - what the text layer needs to know of a controller
 * @name: the prefix of its LEDs' names
 * @font: its character set
 * @character: lists the characters of @font beyond ASCII, by index; 0 ends the list
 * @num_icons: how many icons it drives
 * @last_blink_style: it supports the styles up to and including this one
 * @ops: its driver's callbacks for lcdcore
 */
struct lcdtext_chip {
	const char *name;
	lcdtext_font_fn *font;
	u32 (*character)(unsigned int index);
	unsigned int num_icons;
	enum lcdtext_blink_style last_blink_style;
	struct lcdcore_ops ops;
};

/**
 * struct lcdtext_state - all that the user has asked for
 * @picture: the text
 * @icons: the icons that are lit
 * @icons_blink: the icons that blink while they are lit
 * @blink_style: how characters blink
 * @contrast: larger is darker
 * @icons_only: the text is hidden
 * @asleep: nothing is visible, so the chip should enter its lowest-power state
 */
struct lcdtext_state {
	struct lcdtext_picture picture;
	DECLARE_BITMAP(icons, LCDTEXT_MAX_ICONS);
	DECLARE_BITMAP(icons_blink, LCDTEXT_MAX_ICONS);
	enum lcdtext_blink_style blink_style;
	unsigned int contrast;
	bool icons_only;
	bool asleep;
};

/**
 * struct lcdtext - embedded in a chip driver's state
 * @core: the flush core; the driver sets its contrast and max_contrast
 * @layout: the glass's shape; the driver sets it
 * @blink_ms: how long a blinking icon is on, and then off; the driver sets it
 * @first_row: the stored row at the top of the glass; a driver with banks sets it
 * @chip: the controller
 * @draft: the screen that writers edit; private to the text layer
 * @lock: protects @state, which LED triggers change from any context
 * @state: the published state; a flush must read it with lcdtext_get_state()
 */
struct lcdtext {
	struct lcdcore core;
	struct lcdtext_layout layout;
	unsigned int blink_ms;
	unsigned int first_row;
	const struct lcdtext_chip *chip;
	struct lcdtext_draft *draft;
	spinlock_t lock;	/* state */
	struct lcdtext_state state;
};

static inline struct lcdtext *dev_to_lcdtext(struct device *dev)
{
	struct lcdcore *core = dev_get_drvdata(dev);

	return container_of(core, struct lcdtext, core);
}

int devm_lcdtext_register(struct device *dev, struct lcdtext *text,
			  const struct lcdtext_chip *chip);
void lcdtext_get_state(struct lcdtext *text, struct lcdtext_state *state);
u8 lcdtext_icon_byte(const unsigned long *icons, unsigned int index, bool lsb_first);

/* For dev_groups, beside lcdcore_group */
extern const struct attribute_group lcdtext_group;
int lcdtext_parse_list(const char *buf, size_t count, unsigned long *bits, unsigned int nbits);

#endif
