// SPDX-License-Identifier: GPL-2.0
/*
 * A chip's registers are written in one to four frames of fixed length. Each has
 * some display bits, some control fields, and its own number, DD. This file
 * checks a description of the frames, fills them in and chooses which to send.
 * It does no I/O.
 */

#include <kunit/visibility.h>
#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/export.h>
#include <linux/sprintf.h>
#include <linux/stdarg.h>
#include <linux/string.h>

#include "frames.h"

static const char *const bu9xxx_field_names[BU9XXX_FIELDS] = {
	[BU9XXX_ZERO] = "ZERO", [BU9XXX_D] = "D", [BU9XXX_DD] = "DD", [BU9XXX_KM] = "KM",
	[BU9XXX_P] = "P", [BU9XXX_FL] = "FL", [BU9XXX_DR] = "DR", [BU9XXX_DT] = "DT",
	[BU9XXX_FC] = "FC", [BU9XXX_OC] = "OC", [BU9XXX_SC] = "SC", [BU9XXX_BU] = "BU",
	[BU9XXX_PG] = "PG", [BU9XXX_PF] = "PF", [BU9XXX_CT] = "CT",
	[BU9XXX_W1] = "W1", "W2", "W3", "W4", "W5", "W6", "W7", "W8", "W9", "CU",
};

struct bu9xxx_parser {
	const struct bu9xxx_part *part;
	struct bu9xxx_layout *layout;
	unsigned long seen;
	unsigned int frame;
	unsigned int frame_bits;
	unsigned int display_bits;
	char *error;
};

static __printf(2, 3) int bu9xxx_reject(struct bu9xxx_parser *p, const char *fmt, ...)
{
	va_list args;

	va_start(args, fmt);
	vsnprintf(p->error, BU9XXX_ERROR_SIZE, fmt, args);
	va_end(args);

	return -EINVAL;
}

static int bu9xxx_parse_control(struct bu9xxx_parser *p, u32 field, u32 width)
{
	const char *name = bu9xxx_field_names[field];

	if (!p->part->width[field])
		return bu9xxx_reject(p, "this part has no field %s", name);
	if (width != p->part->width[field])
		return bu9xxx_reject(p, "field %s has %u bits, not %u", name, width,
				     p->part->width[field]);
	if (__test_and_set_bit(field, &p->seen) && field != BU9XXX_DD)
		return bu9xxx_reject(p, "field %s is repeated", name);

	p->layout->frame_of[field] = p->frame;

	return 0;
}

static int bu9xxx_end_frame(struct bu9xxx_parser *p)
{
	if (p->frame_bits % BITS_PER_BYTE)
		return bu9xxx_reject(p, "frame %u has %u bits, which is not whole bytes",
				     p->frame, p->frame_bits);

	p->layout->bytes[p->frame++] = p->frame_bits / BITS_PER_BYTE;
	p->frame_bits = 0;

	return 0;
}

static int bu9xxx_parse_span(struct bu9xxx_parser *p, u32 code, u32 width)
{
	u32 field = code & ~BU9XXX_REVERSED;
	int ret;

	if (field >= BU9XXX_FIELDS || (field > BU9XXX_W9 && !p->part->width[field]))
		return bu9xxx_reject(p, "%#x is not a field", code);
	if (p->frame == BU9XXX_MAX_FRAMES)
		return bu9xxx_reject(p, "field %s follows the fourth DD",
				     bu9xxx_field_names[field]);
	if (!width)
		return bu9xxx_reject(p, "field %s has no bits", bu9xxx_field_names[field]);
	if (width > BU9XXX_MAX_FRAME_BYTES * BITS_PER_BYTE - p->frame_bits)
		return bu9xxx_reject(p, "frame %u is longer than %u bytes", p->frame,
				     BU9XXX_MAX_FRAME_BYTES);

	if (field == BU9XXX_D) {
		p->display_bits += width;
	} else if (field != BU9XXX_ZERO) {
		ret = bu9xxx_parse_control(p, field, width);
		if (ret)
			return ret;
	}

	p->frame_bits += width;
	p->layout->span[p->layout->spans++] = (struct bu9xxx_span){
		.field = field,
		.width = width,
		.reversed = code & BU9XXX_REVERSED,
	};

	return field == BU9XXX_DD ? bu9xxx_end_frame(p) : 0;
}

/**
 * bu9xxx_layout_init() - check a description of the frames, and keep it
 * @layout: receives it
 * @part: the chip that it is for
 * @cells: pairs of a field and its width
 * @count: the length of @cells
 * @display_bits: how many display bits it must have
 * @error: receives what is wrong with it
 *
 * Return: 0 or -EINVAL
 */
int bu9xxx_layout_init(struct bu9xxx_layout *layout, const struct bu9xxx_part *part,
		       const u32 *cells, unsigned int count, unsigned int display_bits,
		       char error[BU9XXX_ERROR_SIZE])
{
	struct bu9xxx_parser p = { .part = part, .layout = layout, .error = error };
	unsigned int i;
	int ret;

	memset(layout, 0, sizeof(*layout));
	memset(layout->frame_of, BU9XXX_NO_FRAME, sizeof(layout->frame_of));
	layout->in_order = part->self_reset;

	if (count % 2 || count / 2 > BU9XXX_MAX_SPANS)
		return bu9xxx_reject(&p, "must be at most %u pairs of a field and its width",
				     BU9XXX_MAX_SPANS);

	for (i = 0; i < count; i += 2) {
		ret = bu9xxx_parse_span(&p, cells[i], cells[i + 1]);
		if (ret)
			return ret;
	}

	/* A chip with only one frame need not number it. */
	if (p.frame_bits) {
		if (p.frame)
			return bu9xxx_reject(&p, "field DD is missing from frame %u", p.frame);

		ret = bu9xxx_end_frame(&p);
		if (ret)
			return ret;
	}
	layout->frames = p.frame;

	for (i = 0; i < BU9XXX_FIELDS; i++)
		if (i != BU9XXX_DD && part->width[i] && !test_bit(i, &p.seen))
			return bu9xxx_reject(&p, "field %s is missing", bu9xxx_field_names[i]);

	if (p.display_bits != display_bits)
		return bu9xxx_reject(&p, "has %u display bits, but this rohm,duty has %u",
				     p.display_bits, display_bits);

	return 0;
}
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_layout_init);

static void bu9xxx_put_bit(u8 *frame, unsigned int at, const struct bu9xxx_span *span,
			   unsigned int index)
{
	at += span->reversed ? span->width - 1 - index : index;
	frame[at / BITS_PER_BYTE] |= 0x80 >> at % BITS_PER_BYTE;
}

void bu9xxx_encode(const struct bu9xxx_layout *layout, const struct bu9xxx_state *state,
		   struct bu9xxx_frames *out)
{
	unsigned int frame = 0, at = 0, d = 0, i;
	const struct bu9xxx_span *span;

	memset(out, 0, sizeof(*out));

	for (span = layout->span; span < layout->span + layout->spans; span++) {
		unsigned long value = span->field == BU9XXX_DD ? frame : state->field[span->field];

		if (span->field == BU9XXX_D) {
			i = d;
			for_each_set_bit_from(i, state->d, d + span->width)
				bu9xxx_put_bit(out->frame[frame], at, span, i - d);
			d += span->width;
		} else if (span->field != BU9XXX_ZERO) {
			for (i = 0; i < span->width; i++)
				if (value & BIT(span->width - 1 - i))
					bu9xxx_put_bit(out->frame[frame], at, span, i);
		}

		at += span->width;
		if (span->field == BU9XXX_DD) {
			frame++;
			at = 0;
		}
	}
}
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_encode);

/*
 * Frames are sent in up to three passes. PG switches a pin between GPO and PWM, so
 * it goes after the pin's new level and duty. A chip in an unknown state may have
 * been reset, with the display off and random RAM, so SC then goes last.
 */
static unsigned int bu9xxx_pass(const struct bu9xxx_layout *layout, unsigned int frame, bool known)
{
	if (!known && !layout->in_order && frame == layout->frame_of[BU9XXX_SC])
		return 2;

	return frame == layout->frame_of[BU9XXX_PG];
}

/**
 * bu9xxx_plan() - choose the frames to send
 * @layout: the chip's layout
 * @target: what it should hold
 * @shadow: what it holds, or NULL if that is unknown
 * @order: receives the frames' numbers, in the order to send them
 *
 * Return: how many frames are to be sent
 */
unsigned int bu9xxx_plan(const struct bu9xxx_layout *layout, const struct bu9xxx_frames *target,
			 const struct bu9xxx_frames *shadow, u8 order[BU9XXX_MAX_FRAMES])
{
	unsigned int pass, frame, count = 0;

	for (pass = 0; pass <= 2; pass++) {
		for (frame = 0; frame < layout->frames; frame++) {
			if (bu9xxx_pass(layout, frame, shadow) != pass)
				continue;
			if (!shadow || memcmp(target->frame[frame], shadow->frame[frame],
					      layout->bytes[frame]))
				order[count++] = frame;
		}
	}

	return count;
}
EXPORT_SYMBOL_IF_KUNIT(bu9xxx_plan);
