/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_INTERNAL_H
#define LCDSEG_INTERNAL_H

#include <linux/lcdcore.h>
#include <linux/lcdseg.h>
#include <linux/limits.h>
#include <linux/spinlock.h>
#include <linux/types.h>

struct class;
struct device;
struct fwnode_handle;

/* Used in place of a display bit where a digit lacks a stroke. */
#define LCDSEG_NO_SEGMENT	U16_MAX

#define LCDSEG_FIELD_PREFIX	"field-"

/**
 * struct lcdseg - the glass on one chip; the bitmaps are indexed by display bit
 * @core: the chip
 * @config: its pins
 * @fields: its text fields; constant once the chip has been started
 * @claimed: the segments that belong to a digit or an icon
 * @lock: protects @lit
 * @lit: the segments that should be lit
 */
struct lcdseg {
	struct lcdcore *core;
	struct lcdseg_config config;
	struct list_head fields;
	DECLARE_BITMAP(claimed, LCDSEG_MAX_SEGMENTS);
	spinlock_t lock;	/* LED triggers take it in any context */
	DECLARE_BITMAP(lit, LCDSEG_MAX_SEGMENTS);
};

/* core.c */
struct lcdseg *lcdseg_from_dev(struct device *dev);
int lcdseg_bit(const struct lcdseg *glass, u32 pin, u32 com);
int lcdseg_claim(struct lcdseg *glass, const struct fwnode_handle *node, const char *name,
		 u16 *bits, unsigned int max, bool gaps);

/* field.c */
extern const struct class lcdseg_class;
int lcdseg_add_field(struct lcdseg *glass, struct fwnode_handle *node);
void lcdseg_scroll(struct lcdseg *glass);

#endif
