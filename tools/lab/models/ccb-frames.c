// SPDX-License-Identifier: GPL-2.0
/* The layout of a CCB chip's frames, and latching their fields. */

#include "ccb.h"

#define LAYOUT_PROPERTY	"rohm,frame-layout"
#define REVERSED	0x100

struct layout_reader {
	unsigned int position;
	unsigned int display_bits;
	u32 seen;
};

/* 0 if the part lacks the field. */
static unsigned int field_width(const struct ccb_part *part, u32 field)
{
	if (field < CCB_W1)
		return part->width[field];
	return field - CCB_W1 < ccb_pwms(part) ? part->width[CCB_W1] : 0;
}

static void end_frame(struct ccb_layout *layout, struct layout_reader *at)
{
	layout->bits[layout->frames++] = at->position;
	at->position = 0;
}

static void add_run(struct ccb_layout *layout, struct layout_reader *at, u32 code, u32 width)
{
	struct ccb_run *run = &layout->run[layout->runs++];

	*run = (struct ccb_run){ layout->frames, code & ~REVERSED, code & REVERSED, at->position,
				 width, at->display_bits };
	at->seen |= BIT(run->field);
	at->position += width;
	if (run->field == CCB_D)
		at->display_bits += width;
	if (run->field == CCB_DD) {
		layout->dd[layout->frames] = run;
		end_frame(layout, at);
	}
}

static const char *check_run(const struct ccb *c, const struct layout_reader *at, u32 field,
			     u32 width)
{
	if (c->board.layout.frames == CCB_MAX_FRAMES || c->board.layout.runs == CCB_MAX_RUNS)
		return "has too many frames or entries";
	if (!width || width > CCB_MAX_FRAME_BITS - at->position)
		return "has an empty field, or a frame over 32 bytes";
	if (field >= CCB_DD && width != field_width(c->part, field))
		return "has a field that the part lacks, or one of the wrong width";
	if (field > CCB_DD && at->seen & BIT(field))
		return "has a field twice";
	return NULL;
}

static const char *check_layout(const struct ccb *c, const struct layout_reader *at)
{
	const struct ccb_layout *layout = &c->board.layout;

	if (at->position)
		return "has a last frame without DD";
	for (unsigned int frame = 0; frame < layout->frames; frame++)
		if (layout->bits[frame] % 8)
			return "has a frame that is not whole bytes";
	for (unsigned int field = CCB_KM; field < CCB_FIELDS; field++)
		if (field_width(c->part, field) && !(at->seen & BIT(field)))
			return "lacks a field";
	if (at->display_bits > CCB_MAX_DISPLAY_BITS ||
	    at->display_bits != ccb_display_bits(c, c->board.commons))
		return "does not hold the display bits of rohm,duty";
	return NULL;
}

static const char *read_layout_property(struct ccb *c)
{
	struct ccb_layout *layout = &c->board.layout;
	const struct model_node *node = c->m.node;
	struct layout_reader at = {};

	for (unsigned int i = 0; i < fact_cells(node, LAYOUT_PROPERTY); i += 2) {
		u32 code = fact_cell(node, LAYOUT_PROPERTY, i, 0);
		u32 width = fact_cell(node, LAYOUT_PROPERTY, i + 1, 0);
		const char *error = check_run(c, &at, code & ~REVERSED, width);

		if (error)
			return error;
		add_run(layout, &at, code, width);
	}
	if (!layout->frames)
		end_frame(layout, &at);
	return check_layout(c, &at);
}

static void use_known_layout(struct ccb *c)
{
	struct ccb_layout *layout = &c->board.layout;
	struct layout_reader at = {};

	for (const u8 (*pair)[2] = c->part->layout; (*pair)[1]; pair++)
		add_run(layout, &at, (*pair)[0], (*pair)[1]);
	if (!layout->frames)
		end_frame(layout, &at);
}

/* A bad layout still makes a board, so that a test can see the driver refuse it. */
void ccb_read_layout(struct ccb *c)
{
	if (c->part->width[CCB_DD] && fact_flag(c->m.node, LAYOUT_PROPERTY))
		c->board.layout.error = read_layout_property(c);
	else if (c->part->layout)
		use_known_layout(c);
	else
		c->board.layout.error = "is missing";
}

/* Index 0 is the field's lowest: D1, KM0, PG1. */
static bool run_bit(const struct ccb_run *run, const struct ccb_transfer *t, unsigned int index)
{
	return ccb_bit(t, run->position + (run->reversed ? run->width - 1 - index : index));
}

/* The lowest index is the most significant bit, but PG is kept with PG1 in bit 0. */
static u32 run_value(const struct ccb_run *run, const struct ccb_transfer *t)
{
	u32 value = 0;

	for (unsigned int i = 0; i < run->width; i++)
		value = value << 1 | run_bit(run, t, i);
	return run->field == CCB_PG ? reverse_bits(value, run->width) : value;
}

static int identify(const struct ccb_layout *layout, const struct ccb_transfer *t)
{
	for (unsigned int frame = 0; frame < layout->frames; frame++) {
		const struct ccb_run *dd = layout->dd[frame];

		if (t->bits == layout->bits[frame] && (!dd || run_value(dd, t) == frame))
			return frame;
	}
	return -1;
}

/* Skips the first @absent bits. Returns whether a bit that must be zero is not. */
static bool latch_run(struct ccb *c, const struct ccb_run *run, const struct ccb_transfer *t,
		      unsigned int absent)
{
	unsigned int used = ccb_display_bits(c, c->board.commons);
	bool stray = false;

	if (run->field > CCB_D) {
		c->chip.field[run->field] = run_value(run, t);
		return false;
	}

	for (unsigned int i = 0, d = run->first_display_bit; i < run->width; i++, d++) {
		bool bit = run_bit(run, t, i);

		stray |= bit && (run->field == CCB_ZERO || d >= used);
		if (run->field == CCB_D && run->position + i >= absent) {
			c->chip.display[d] = bit;
			c->chip.written[d] = true;
		}
	}
	return stray;
}

static void latch(struct ccb *c, unsigned int frame, const struct ccb_transfer *t,
		  unsigned int absent)
{
	const struct ccb_layout *layout = &c->board.layout;
	struct ccb_chip *chip = &c->chip;
	bool was_running = !chip->field[CCB_BU];
	bool stray = false;

	ccb_scan_until_now(c);
	for (unsigned int i = 0; i < layout->runs; i++)
		if (layout->run[i].frame == frame)
			stray |= latch_run(c, &layout->run[i], t, absent);

	chip->last_frame[frame] = *t;
	chip->received |= BIT(frame);
	chip->last_write = c->m.now;
	c->count.frames[frame]++;
	if (was_running && chip->field[CCB_BU])
		chip->clock_needed_until = c->m.now +
					   ccb_periods(ccb_frame_divider(c), ccb_clock_hz(c));

	ccb_log_frame(c, frame);
	if (stray)
		model_violation(&c->m, CCB_PADDING, "frame %u%u has a 1 where zeros belong",
				frame >> 1, frame & 1);
	ccb_update_drive(c);
	ccb_update_scan(c);
}

/* Latches a frame that lacks some leading display bits. Returns whether @t is one. */
static bool latch_short_frame(struct ccb *c, const struct ccb_transfer *t)
{
	const struct ccb_layout *layout = &c->board.layout;
	struct ccb_transfer whole = { .address = t->address, .bits = layout->bits[0] };
	unsigned int absent = whole.bits - t->bits;

	if (!c->part->short_frames || t->bits > whole.bits || absent > layout->run[0].width)
		return false;

	for (unsigned int from = 0, to = absent; from < t->bits; from++, to++)
		if (ccb_bit(t, from))
			whole.data[to / 8] |= 0x80 >> to % 8;
	latch(c, 0, &whole, absent);
	return true;
}

static void latch_held_frames(struct ccb *c)
{
	for (unsigned int frame = 1; frame < CCB_MAX_FRAMES; frame++) {
		if (c->chip.held[frame].bits)
			latch(c, frame, &c->chip.held[frame], 0);
		c->chip.held[frame].bits = 0;
	}
}

void ccb_latch_frame(struct ccb *c, const struct ccb_transfer *t)
{
	const struct ccb_layout *layout = &c->board.layout;
	int frame;

	ccb_log_raw(c, "frame", t);
	if (layout->error) {
		model_violation(&c->m, CCB_LAYOUT, LAYOUT_PROPERTY " %s", layout->error);
		return;
	}

	frame = identify(layout, t);
	if (frame == 0)
		latch_held_frames(c);

	if (frame > 0 && c->board.waits_for_frame_00)
		c->chip.held[frame] = *t;
	else if (frame >= 0)
		latch(c, frame, t, 0);
	else if (!latch_short_frame(c, t))
		model_violation(&c->m, CCB_BIT_COUNT,
				"no frame with this DD has %u bits after the address", t->bits);
}
