/* SPDX-License-Identifier: GPL-2.0 */
/* From a framebuffer's pixels to the bytes of the S-4544A's RAM */
#ifndef S4544A_DRAW_H
#define S4544A_DRAW_H

#include <linux/types.h>

#include "config.h"

struct drm_rect;

/**
 * struct s4544a_picture - what the glass should show, by the chip's columns
 * @page: from the display start line on; a byte is a column of eight dots
 * @icons: the icon page, of which only D0 counts
 * @inverted: the chip is to invert @page. It leaves icons alone, so @icons is
 *	inverted already.
 */
struct s4544a_picture {
	u8 page[S4544A_SHOWN_PAGES][S4544A_COLUMNS];
	u8 icons[S4544A_COLUMNS];
	bool inverted;
};

/**
 * struct s4544a_source - a client's pixels
 * @pixels: the start of the row that is the glass's first
 * @pitch: bytes from one row to the next
 * @left: pixels in a row before the glass's first
 * @format: DRM_FORMAT_XRGB8888 or DRM_FORMAT_R1
 * @dither: show grey as a pattern
 */
struct s4544a_source {
	const u8 *pixels;
	size_t pitch;
	unsigned int left;
	u32 format;
	bool dither;
};

void s4544a_draw(const struct s4544a_panel *panel, struct s4544a_picture *picture,
		 const struct s4544a_source *source, const struct drm_rect *damage);
void s4544a_invert(const struct s4544a_panel *panel, struct s4544a_picture *picture,
		   bool inverted);

#endif
