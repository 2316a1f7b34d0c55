/* SPDX-License-Identifier: GPL-2.0 */
/* From a chip's target state to the frames that must be sent. */
#ifndef BU9XXX_FRAMES_H
#define BU9XXX_FRAMES_H

#include <linux/types.h>

#include "parts.h"

#define BU9XXX_MAX_FRAMES	4
#define BU9XXX_MAX_FRAME_BYTES	32
#define BU9XXX_MAX_SPANS	64
#define BU9XXX_ERROR_SIZE	96
#define BU9XXX_NO_FRAME		0xff

/**
 * struct bu9xxx_state - the contents of a chip's registers
 * @d: the display bits; D1 is bit 0
 * @field: the control fields, each with its lowest index as the top bit
 */
struct bu9xxx_state {
	DECLARE_BITMAP(d, BU9XXX_MAX_SEGMENTS);
	u16 field[BU9XXX_FIELDS];
};

struct bu9xxx_span {
	u16 width;
	u8 field;
	bool reversed;
};

/**
 * struct bu9xxx_layout - a checked description of the frames
 * @span: the fields in the order that they are sent
 * @spans: how many there are
 * @frames: the number of frames
 * @in_order: whether a full update must go in the order of the frames' numbers
 * @bytes: the length of each frame, without the address
 * @frame_of: the frame that holds each control field, or %BU9XXX_NO_FRAME
 */
struct bu9xxx_layout {
	struct bu9xxx_span span[BU9XXX_MAX_SPANS];
	unsigned int spans;
	unsigned int frames;
	bool in_order;
	u8 bytes[BU9XXX_MAX_FRAMES];
	u8 frame_of[BU9XXX_FIELDS];
};

/* The frames' bytes for a controller that sends the most significant bit first. */
struct bu9xxx_frames {
	u8 frame[BU9XXX_MAX_FRAMES][BU9XXX_MAX_FRAME_BYTES];
};

int bu9xxx_layout_init(struct bu9xxx_layout *layout, const struct bu9xxx_part *part,
		       const u32 *cells, unsigned int count, unsigned int display_bits,
		       char error[BU9XXX_ERROR_SIZE]);
void bu9xxx_encode(const struct bu9xxx_layout *layout, const struct bu9xxx_state *state,
		   struct bu9xxx_frames *out);
unsigned int bu9xxx_plan(const struct bu9xxx_layout *layout, const struct bu9xxx_frames *target,
			 const struct bu9xxx_frames *shadow, u8 order[BU9XXX_MAX_FRAMES]);

#endif
