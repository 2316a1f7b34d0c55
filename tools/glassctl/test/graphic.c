// SPDX-License-Identifier: GPL-2.0
/* Test patterns for the S-4544A */

#include "files.h"
#include "glass.h"
#include "pattern.h"

#define HALF_WIDTH	128

/* Enough lines to go once round the chip's RAM */
#define SCROLL_LINES	12
#define SCROLL_STEP_MS	400

struct canvas {
	struct bitmap whole, area;
};

static struct canvas blank_canvas(const struct display *display)
{
	struct canvas canvas = { bitmap_new(display->width, display->height) };

	canvas.area = bitmap_without_icons(display, &canvas.whole);
	return canvas;
}

static void show_frame(const struct display *display)
{
	struct canvas canvas = blank_canvas(display);
	const struct bitmap *area = &canvas.area;

	bitmap_fill(area, 0, 0, area->width, area->height, true);
	bitmap_fill(area, 1, 1, area->width - 2, area->height - 2, false);
	draw_text(area, 2, 2, 1, L"F1");
	if (area->width > 5 * CELL_WIDTH)
		draw_text(area, area->width - 2 * CELL_WIDTH - 1, area->height - CELL_HEIGHT - 1, 1,
			  L"F2");
	framebuffer_write(display, &canvas.whole);
	expect("A frame, one dot thick, runs along all four edges. F1 is in its top left corner%s.",
	       area->width > 5 * CELL_WIDTH ? " and F2 in its bottom right" : "");
}

static const struct remedy frame_remedies[] = {
	{ EVERY_CHIP, "Nothing appears.",
	  "Check the supply, the P/SX strap and \"dc-gpio\" (dc-gpios).\n"
	  "Try glassctl test contrast." },
	{ EVERY_CHIP, "Nothing appears, or rubbish, on SPI.",
	  "\"mode3\" (spi-cpol, spi-cpha), or a lower \"speed\" (spi-max-frequency)" },
	{ EVERY_CHIP, "Left and right are swapped.", "\"mirror-columns\" (sii,mirror-columns)" },
	{ EVERY_CHIP, "It stands on its head.",
	  "\"rotate=180\" (rotation); if it is then mirrored, also \"mirror-columns\"" },
	{ EVERY_CHIP, "The left or right edge is missing.",
	  "\"width\" and \"column-offset\" (sii,width, sii,column-offset)" },
	{ EVERY_CHIP, "The bottom edge is missing, or the picture comes twice.",
	  "\"height\" (sii,height)" },
	{ EVERY_CHIP,
	  "On glass 256 dots wide, the halves are exchanged: F1 and F2 meet in the middle.",
	  "\"swap-halves\" (sii,swap-halves)" },
	{ EVERY_CHIP, "On glass 256 dots wide, one half is mirrored.",
	  "\"mirror-second-half\" (sii,mirror-second-half); if both are then,\n"
	  "also \"mirror-columns\"" },
	{}
};

static void show_slope(const struct display *display)
{
	struct canvas canvas = blank_canvas(display);
	const struct bitmap *area = &canvas.area;

	for (int y = 0; y < area->height; y++)
		bitmap_fill(area, 0, y, max((y + 1) * area->width / area->height, 1), 1, true);
	framebuffer_write(display, &canvas.whole);
	expect("One solid triangle: each row is lit from the left edge, and\n"
	       "further than the row above it.");
}

static const struct remedy slope_remedies[] = {
	{ EVERY_CHIP, "Each band of eight rows is upside down, which makes the slope a saw.",
	  "\"d7-on-top\" (sii,d7-on-top)" },
	{ EVERY_CHIP, "It is a comb of long and short rows, or there are two triangles.",
	  "\"alternate-commons\" (sii,alternate-commons)" },
	{}
};

static bool has_icon_row(const struct display *display)
{
	return display->icon_row >= 0;
}

static void light_icons(const struct display *display, const struct canvas *canvas, int count)
{
	bitmap_fill(&canvas->whole, 0, display->icon_row, count, 1, true);
}

static void show_icons(const struct display *display)
{
	struct canvas canvas = blank_canvas(display);

	light_icons(display, &canvas, display->width);
	framebuffer_write(display, &canvas.whole);
	expect("The icons %s the dots are all lit, and nothing else is.",
	       display->icon_row ? "below" : "above");
	next_step();

	canvas = blank_canvas(display);
	light_icons(display, &canvas, min(display->width, HALF_WIDTH) / 4);
	framebuffer_write(display, &canvas.whole);
	expect("Only the icons in the left quarter are lit%s.",
	       display->width > HALF_WIDTH ? ", and their twins in the other half" : "");
}

static const struct remedy icons_remedies[] = {
	{ EVERY_CHIP, "They are on the other side of the dots.",
	  "\"icon-row-top\" (sii,icon-row-top)" },
	{ EVERY_CHIP, "The glass has no icons.", "\"height\" (sii,height): 32 or 16" },
	{}
};

static void show_scroll(const struct display *display)
{
	expect("Lines move up, a whole line at a time, and count to %d without a\n"
	       "gap. Any icons stay lit and in place.",
	       SCROLL_LINES);

	for (int last = 1; last <= SCROLL_LINES; last++) {
		struct canvas canvas = blank_canvas(display);
		int y = canvas.area.height - CELL_HEIGHT;

		/* The lines differ all along, so that scrolling is the driver's cheapest way. */
		for (int line = last; line > 0 && y >= 0; line--, y -= CELL_HEIGHT) {
			wchar_t text[2 * HALF_WIDTH / CELL_WIDTH + 1] = {};

			wmemset(text, 'A' + line - 1, display->width / CELL_WIDTH);
			text[0] = line < 10 ? ' ' : '0' + line / 10;
			text[1] = '0' + line % 10;
			text[2] = ' ';
			draw_text(&canvas.area, 0, y, 1, text);
		}
		if (has_icon_row(display))
			light_icons(display, &canvas, display->width);
		framebuffer_write(display, &canvas.whole);
		pause_ms(SCROLL_STEP_MS);
	}
}

static const struct remedy scroll_remedies[] = {
	{ EVERY_CHIP, "Old lines or rubbish come into view, or the icons move.",
	  "\"no-hardware-scroll\" (sii,no-hardware-scroll)" },
	{}
};

static void show_wake(const struct display *display)
{
	struct canvas canvas = blank_canvas(display);

	draw_text(&canvas.area, 0, 0, 1, L"Awake");
	framebuffer_write(display, &canvas.whole);
	expect("The glass is empty for a second, and then reads Awake.");
	switch_off_and_on(display);
	attr_write(display->dir, "refresh", "1");
}

static const struct remedy wake_remedies[] = {
	{ EVERY_CHIP, "The glass is empty or wrong, although the other patterns work.",
	  PLEASE_REPORT },
	{ EVERY_CHIP, "The picture fades in.", "Nothing: the booster is still settling." },
	{ EVERY_CHIP, "With SDO wired, the probe says that no S-4544A answers.",
	  "Leave \"sdo\" (sii,sdo-connected) out." },
	{}
};

static void show_contrast(const struct display *display)
{
	struct canvas canvas = blank_canvas(display);

	for (int x = 0; x < canvas.area.width; x += 2 * CELL_HEIGHT)
		for (int y = 0; y < canvas.area.height; y += CELL_HEIGHT)
			bitmap_fill(&canvas.area, x + y % (2 * CELL_HEIGHT), y,
				    CELL_HEIGHT, CELL_HEIGHT, true);
	framebuffer_write(display, &canvas.whole);
	sweep_contrast(display);
}

static const struct remedy contrast_remedies[] = {
	{ EVERY_CHIP, "At no step are half of the squares dark and the others clear.",
	  "\"bias\" (sii,bias), \"booster-divider\" (sii,booster-divider)" },
	{}
};

const struct pattern graphic_patterns[] = {
	{ "frame", "the bus, the size and the way round",
	  .show = show_frame, .remedies = frame_remedies },
	{ "slope", "the order of the rows", .show = show_slope, .remedies = slope_remedies },
	{ "icons", "the icon row", .applies = has_icon_row,
	  .show = show_icons, .remedies = icons_remedies },
	{ "scroll", "the chip's own scrolling", .show = show_scroll, .remedies = scroll_remedies },
	{ "wake", "waking from power save", .show = show_wake, .remedies = wake_remedies },
	{ "contrast", "every step of contrast", .applies = has_contrast,
	  .show = show_contrast, .remedies = contrast_remedies },
	{}
};
