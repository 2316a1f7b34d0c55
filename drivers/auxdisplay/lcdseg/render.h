/* SPDX-License-Identifier: GPL-2.0 */
/* From a text to the strokes of a row of 7- or 14-segment digits. */
#ifndef LCDSEG_RENDER_H
#define LCDSEG_RENDER_H

#include <linux/bits.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

#define LCDSEG_MAX_DIGITS	64
#define LCDSEG_MAX_STROKES	14
#define LCDSEG_MAX_MESSAGE	1024

/* The strokes of a digit are numbered as in the kernel's maps. The two marks follow. */
#define LCDSEG_POINT_BIT	14
#define LCDSEG_COLON_BIT	15
#define LCDSEG_POINT		BIT(LCDSEG_POINT_BIT)
#define LCDSEG_COLON		BIT(LCDSEG_COLON_BIT)

/* A decoded character is ASCII or one of these. */
#define LCDSEG_COLON_OFF	0x80	/* is laid out as a colon, but lights nothing */
#define LCDSEG_DEGREE		0xb0
#define LCDSEG_NO_SHAPE		0xff

/**
 * struct lcdseg_row - the digits of a text field
 * @digits: how many there are
 * @strokes: 7 or 14
 * @has: the strokes, point and colon that each digit has
 * @joined: for each stroke of each digit, the strokes that light with it
 * @map: the characters' shapes
 * @map.seg7: if @strokes is 7
 * @map.seg14: if @strokes is 14
 */
struct lcdseg_row {
	unsigned int digits;
	unsigned int strokes;
	u16 has[LCDSEG_MAX_DIGITS];
	u16 joined[LCDSEG_MAX_DIGITS][LCDSEG_MAX_STROKES];
	union {
		struct seg7_conversion_map seg7;
		struct seg14_conversion_map seg14;
	} map;
};

/**
 * struct lcdseg_text - a decoded message
 * @len: the number of characters
 * @chars: the characters; a byte of a message gives at most two
 */
struct lcdseg_text {
	size_t len;
	u8 chars[2 * LCDSEG_MAX_MESSAGE];
};

/**
 * struct lcdseg_view - which part of a text is shown, and where
 * @right: a short text is aligned right
 * @stopped: a long text is not being scrolled
 * @pos: the first visible character of a long text
 * @next_pos: set by lcdseg_render() to @pos for the next scroll step
 */
struct lcdseg_view {
	bool right;
	bool stopped;
	size_t pos;
	size_t next_pos;
};

enum lcdseg_state {
	LCDSEG_FITS,
	LCDSEG_SCROLLING,
	LCDSEG_OVERFLOW,
};

/* decode.c */
void lcdseg_decode(struct lcdseg_text *text, const u8 *bytes, size_t count,
		   const struct lcdseg_text *previous);

/* render.c */
void lcdseg_load_default_map(struct lcdseg_row *row);
enum lcdseg_state lcdseg_render(struct lcdseg_row *row, const struct lcdseg_text *text,
				struct lcdseg_view *view, u16 *lit);

#endif
