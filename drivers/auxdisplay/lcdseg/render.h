/* SPDX-License-Identifier: GPL-2.0 */
/* From a text to the strokes of a row of 7- or 14-segment digits. */
#ifndef LCDSEG_RENDER_H
#define LCDSEG_RENDER_H

#include <linux/bits.h>
#include <linux/map_to_14segment.h>
#include <linux/map_to_7segment.h>
#include <linux/types.h>

#define LCDSEG_MAX_DIGITS	64

/* The strokes of a digit are numbered as in the kernel's maps. These follow them. */
#define LCDSEG_POINT_BIT	14
#define LCDSEG_COLON_BIT	15
#define LCDSEG_POINT		BIT(LCDSEG_POINT_BIT)
#define LCDSEG_COLON		BIT(LCDSEG_COLON_BIT)

/* A decoded character is ASCII or one of these. */
#define LCDSEG_DEGREE		0xb0
#define LCDSEG_SHAPELESS	0xff

/**
 * struct lcdseg_row - the shape of a text field
 * @digits: how many digits it has
 * @strokes: 7 or 14
 * @has: the strokes, point and colon that each digit has
 * @map: the characters' shapes
 * @map.seg7: if @strokes is 7
 * @map.seg14: if @strokes is 14
 */
struct lcdseg_row {
	unsigned int digits;
	unsigned int strokes;
	u16 has[LCDSEG_MAX_DIGITS];
	union {
		struct seg7_conversion_map seg7;
		struct seg14_conversion_map seg14;
	} map;
};

void lcdseg_load_default_map(struct lcdseg_row *row);
size_t lcdseg_decode_text(const u8 *bytes, size_t count, u8 *text);
bool lcdseg_render_still(struct lcdseg_row *row, const u8 *text, size_t len, bool right, u16 *lit);
size_t lcdseg_render_scroll(struct lcdseg_row *row, const u8 *text, size_t len, size_t pos,
			    u16 *lit);

#endif
