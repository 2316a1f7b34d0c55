/* SPDX-License-Identifier: GPL-2.0 */
/* From a text to the strokes of a row of 7- or 14-segment digits. */
#ifndef BU9XXX_RENDER_H
#define BU9XXX_RENDER_H

#include <linux/bits.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

#define BU9XXX_MAX_DIGITS	64

/* The strokes of a digit are numbered as in the kernel's maps. These follow them. */
#define BU9XXX_POINT_BIT	14
#define BU9XXX_COLON_BIT	15
#define BU9XXX_POINT		BIT(BU9XXX_POINT_BIT)
#define BU9XXX_COLON		BIT(BU9XXX_COLON_BIT)

/* A decoded character is ASCII or one of these. */
#define BU9XXX_DEGREE		0xb0
#define BU9XXX_SHAPELESS	0xff

/**
 * struct bu9xxx_row - the shape of a text field
 * @digits: how many digits it has
 * @strokes: 7 or 14
 * @has: the strokes, point and colon that each digit has
 * @map: the characters' shapes
 * @map.seg7: if @strokes is 7
 * @map.seg14: if @strokes is 14
 */
struct bu9xxx_row {
	unsigned int digits;
	unsigned int strokes;
	u16 has[BU9XXX_MAX_DIGITS];
	union {
		struct seg7_conversion_map seg7;
		struct seg14_conversion_map seg14;
	} map;
};

void bu9xxx_load_default_map(struct bu9xxx_row *row);
size_t bu9xxx_decode_text(const u8 *bytes, size_t count, u8 *text);
bool bu9xxx_render_still(struct bu9xxx_row *row, const u8 *text, size_t len, bool right, u16 *lit);
size_t bu9xxx_render_scroll(struct bu9xxx_row *row, const u8 *text, size_t len, size_t pos,
			    u16 *lit);

#endif
