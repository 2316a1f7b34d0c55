/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Segment LCD glass: text fields, icons and raw segments.
 *
 * A segment is where an S pin crosses a COM pin; both count from 1. This layer
 * reads the description of the glass from the device tree, and tracks which
 * segments are lit. The chip driver fetches them in its flush callback.
 */
#ifndef _LINUX_LCDSEG_H
#define _LINUX_LCDSEG_H

#include <linux/sysfs.h>

struct lcdcore;
struct lcdseg;

#define LCDSEG_MAX_SEGMENTS	512

/**
 * struct lcdseg_config - the segment pins of one chip
 * @name: the chip's name, which begins the names of its LEDs
 * @pins: the number of S pins
 * @commons: the number of COM pins in use
 * @commons_from: the property or part that sets @commons, for error messages
 * @bit: returns a segment's display bit, below %LCDSEG_MAX_SEGMENTS
 * @other_use: returns NULL if a pin drives segments; otherwise its other
 *	function, to complete the message "S1 is already ..."
 */
struct lcdseg_config {
	const char *name;
	unsigned int pins;
	unsigned int commons;
	const char *commons_from;
	unsigned int (*bit)(struct lcdcore *core, unsigned int pin, unsigned int com);
	const char *(*other_use)(struct lcdcore *core, unsigned int pin);
};

struct lcdseg *devm_lcdseg_register(struct lcdcore *core, const struct lcdseg_config *config);
void lcdseg_get_lit(struct lcdseg *glass, unsigned long *bits, unsigned int nbits);

/* For dev_groups: segments and available_segments. */
extern const struct attribute_group lcdseg_group;

#endif
