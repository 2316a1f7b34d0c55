// SPDX-License-Identifier: GPL-2.0
/* Graphic glass, through /dev/fbN at XRGB8888 */

#include <fcntl.h>
#include <linux/fb.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "files.h"
#include "glass.h"

#define PIXEL_SIZE	4

struct framebuffer {
	int fd;
	int stride;
	size_t size;
	uint8_t *pixels;
	bool inverted;		/* the driver lights the dots of dark pixels */
};

struct bitmap bitmap_new(int width, int height)
{
	return (struct bitmap){ width, height, zalloc(width * height * sizeof(bool)) };
}

/* The part of @whole that is not the icon row. The two share their dots. */
struct bitmap bitmap_without_icons(const struct display *display, const struct bitmap *whole)
{
	bool *first = dot(whole, 0, display->icon_row == 0);

	return (struct bitmap){ whole->width, text_height(display), first };
}

/* The rectangle is clipped to the bitmap. */
void bitmap_fill(const struct bitmap *bitmap, int x, int y, int width, int height, bool lit)
{
	for (int row = max(y, 0); row < min(y + height, bitmap->height); row++)
		for (int column = max(x, 0); column < min(x + width, bitmap->width); column++)
			*dot(bitmap, column, row) = lit;
}

/* Opens the device, with a buffer for @rows rows of pixels. */
static bool framebuffer_open(struct framebuffer *fb, const struct display *display, int rows)
{
	if (!display->node)
		return fail("%s has no framebuffer; \"glassctl doctor\" says why", display->name);

	fb->inverted = attr_int(display->dir, "invert", 0);
	fb->stride = attr_int(display->fb_dir, "stride", 0);
	if (attr_int(display->fb_dir, "bits_per_pixel", 0) != 8 * PIXEL_SIZE ||
	    fb->stride < display->width * PIXEL_SIZE)
		return fail("%s does not have %d pixels of 32 bits in a row",
			    display->node, display->width);

	fb->fd = open(display->node, O_RDWR | O_CLOEXEC);
	if (fb->fd < 0)
		return fail_errno("open", display->node);
	fb->size = (size_t)fb->stride * rows;
	fb->pixels = zalloc(fb->size);
	return true;
}

static void framebuffer_close(struct framebuffer *fb)
{
	close(fb->fd);
	free(fb->pixels);
}

static uint8_t *pixel(const struct framebuffer *fb, int x, int y)
{
	return fb->pixels + y * fb->stride + x * PIXEL_SIZE;
}

static bool is_bright(const uint8_t *bgr)
{
	return bgr[0] + 6 * bgr[1] + 3 * bgr[2] >= 10 * 128;
}

/* After an error, the bitmap is blank. */
struct bitmap framebuffer_read(const struct display *display)
{
	struct bitmap whole = bitmap_new(display->width, display->height);
	struct framebuffer fb = {};

	if (!framebuffer_open(&fb, display, whole.height))
		return whole;

	if (read(fb.fd, fb.pixels, fb.size) < 0)
		fail_errno("read", display->node);
	else
		for (int y = 0; y < whole.height; y++)
			for (int x = 0; x < whole.width; x++)
				*dot(&whole, x, y) = is_bright(pixel(&fb, x, y)) != fb.inverted;
	framebuffer_close(&fb);
	return whole;
}

/*
 * Replaces the rows from @top on with @rows, which is as wide as the glass. The
 * other rows are not touched, so another program may be drawing there.
 */
bool framebuffer_write_rows(const struct display *display, int top, const struct bitmap *rows,
			    bool unblank)
{
	struct framebuffer fb = {};
	bool ok;

	if (!framebuffer_open(&fb, display, rows->height))
		return false;

	for (int y = 0; y < rows->height; y++)
		for (int x = 0; x < rows->width; x++)
			if (*dot(rows, x, y) != fb.inverted)
				memset(pixel(&fb, x, y), 0xff, PIXEL_SIZE);

	/* One write is one update, so no half-drawn picture is seen. */
	lseek(fb.fd, top * fb.stride, SEEK_SET);
	ok = write_all(fb.fd, display->node, fb.pixels, fb.size);

	/* If this fails, the picture still appears when the display is next on. */
	if (unblank)
		ioctl(fb.fd, FBIOBLANK, FB_BLANK_UNBLANK);
	framebuffer_close(&fb);
	return ok;
}

bool framebuffer_write(const struct display *display, const struct bitmap *whole)
{
	return framebuffer_write_rows(display, 0, whole, true);
}
