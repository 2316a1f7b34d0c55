/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDSEG_FIELD_H
#define LCDSEG_FIELD_H

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/types.h>

#include "render.h"

struct device;
struct fwnode_handle;
struct lcdseg;

/* The strokes, the point, and the two dots of a colon */
#define LCDSEG_DIGIT_SEGMENTS	(LCDSEG_COLON_BIT + 2)

/**
 * struct lcdseg_field - one text field
 * @glass: the glass that it is on
 * @dev: its class device
 * @bit: the display bit of each segment of each digit
 * @node: its entry in lcdseg.fields
 * @lock: protects the members below
 * @row: its digits, and the shapes of the characters
 * @message: what was written
 * @message_len: its length
 * @texts: the last two messages, decoded
 * @text: the current one of @texts
 * @view: its alignment and scroll position
 * @state: whether it fits
 * @step_ms: the time between scroll steps, or 0 to stand still
 * @step_due: the time of the next step, or 0 until a flush has started the text moving
 */
struct lcdseg_field {
	struct lcdseg *glass;
	struct device *dev;
	u16 bit[LCDSEG_MAX_DIGITS][LCDSEG_DIGIT_SEGMENTS];
	struct list_head node;

	struct mutex lock;	/* not held during I/O */
	struct lcdseg_row row;
	char message[LCDSEG_MAX_MESSAGE];
	size_t message_len;
	struct lcdseg_text texts[2];
	struct lcdseg_text *text;
	struct lcdseg_view view;
	enum lcdseg_state state;
	unsigned int step_ms;
	ktime_t step_due;
};

/* Indexed by lcdseg_view.right */
extern const char *const lcdseg_alignments[2];

/* config.c */
int lcdseg_read_field(struct lcdseg_field *field, const struct fwnode_handle *node);

#endif
