// SPDX-License-Identifier: GPL-2.0
/*
 * Reads BMP files of Windows and OS/2, row by row. The libraries that read BMP
 * all hold the whole picture in memory.
 */

#include <stdlib.h>
#include <string.h>

#include "picture.h"

#define FILE_HEADER_SIZE	14
#define CORE_HEADER_SIZE	12	/* OS/2 1.x */
#define INFO_HEADER_SIZE	40
#define V5_HEADER_SIZE		124

enum { BI_RGB, BI_RLE8, BI_RLE4, BI_BITFIELDS, BI_ALPHABITFIELDS = 6 };
enum { RLE_END_OF_ROW, RLE_END, RLE_MOVE };
enum { RED, GREEN, BLUE, ALPHA };

struct bmp {
	struct picture *picture;
	int width, height, bits;
	uint32_t compression;
	uint32_t masks[4];
	uint8_t palette[256];
	uint8_t *row;
	bool top_down;
};

static uint32_t get_le(const uint8_t *bytes, int size)
{
	uint32_t value = 0;

	while (size--)
		value = value << 8 | bytes[size];
	return value;
}

static void read_palette(struct bmp *bmp, size_t end, int entry_size)
{
	uint8_t bgr[4];

	for (int i = 0; i < 1 << bmp->bits && bmp->picture->bytes_read + entry_size <= end; i++) {
		picture_need(bmp->picture, bgr, entry_size);
		bmp->palette[i] = luma(bgr[2], bgr[1], bgr[0]);
	}
}

static void read_masks(struct bmp *bmp, uint8_t *header, uint32_t size)
{
	static const uint32_t rgb555[] = { 0x7c00, 0x3e0, 0x1f };
	static const uint32_t rgb888[] = { 0xff0000, 0xff00, 0xff };

	if (bmp->compression != BI_BITFIELDS && bmp->compression != BI_ALPHABITFIELDS) {
		memcpy(bmp->masks, bmp->bits == 16 ? rgb555 : rgb888, sizeof(rgb555));
		return;
	}

	/* Later versions of the header include the masks. */
	if (size == INFO_HEADER_SIZE)
		picture_need(bmp->picture, header + size,
			     bmp->compression == BI_BITFIELDS ? 12 : 16);
	for (int i = RED; i <= ALPHA; i++)
		bmp->masks[i] = get_le(header + INFO_HEADER_SIZE + 4 * i, 4);
}

static bool is_supported(const struct bmp *bmp)
{
	int bits = bmp->bits;

	switch (bmp->compression) {
	case BI_RGB:
		return bits == 24 || (bits <= 32 && __builtin_popcount(bits) == 1);
	case BI_RLE4:
		return bits == 4;
	case BI_RLE8:
		return bits == 8;
	case BI_BITFIELDS:
	case BI_ALPHABITFIELDS:
		return bits == 16 || bits == 32;
	}
	return false;
}

static void read_headers(struct bmp *bmp)
{
	uint8_t file[FILE_HEADER_SIZE], header[V5_HEADER_SIZE] = {};
	struct picture *picture = bmp->picture;
	uint32_t size, start, width, height;
	bool core;

	picture_need(picture, file, sizeof(file));
	start = get_le(file + 10, 4);
	picture_need(picture, header, 4);
	size = get_le(header, 4);
	if (size < CORE_HEADER_SIZE || size > V5_HEADER_SIZE)
		picture_damaged(picture, "its header is of no known size");
	picture_need(picture, header + 4, size - 4);

	core = size == CORE_HEADER_SIZE;
	width = get_le(header + 4, core ? 2 : 4);
	height = core ? get_le(header + 6, 2) : get_le(header + 8, 4);
	bmp->top_down = height > INT32_MAX;
	if (bmp->top_down)
		height = -height;
	picture_begin(picture, width, height);

	bmp->width = width;
	bmp->height = height;
	bmp->bits = get_le(header + (core ? 10 : 14), 2);
	bmp->compression = get_le(header + 16, 4);
	if (!is_supported(bmp))
		die("%s is an unknown kind of BMP: %d bits a pixel, compression %u",
		    picture->name, bmp->bits, bmp->compression);

	if (bmp->bits <= 8)
		read_palette(bmp, start, core ? 3 : 4);
	else
		read_masks(bmp, header, size);
	if (start < picture->bytes_read)
		picture_damaged(picture, "its pixels start inside its header");
	while (picture->bytes_read < start)
		picture_need(picture, file, 1);
}

static uint8_t channel(uint32_t pixel, uint32_t mask, uint8_t absent)
{
	int shift;

	if (!mask)
		return absent;
	shift = __builtin_ctz(mask);
	if (mask >> shift == FULL)
		return pixel >> shift;
	return (uint64_t)((pixel & mask) >> shift) * FULL / (mask >> shift);
}

/* Sets pixel @x of the row to pixel @i of @data. */
static void put_pixel(struct bmp *bmp, int x, const uint8_t *data, int i)
{
	const uint8_t *at = data + i * bmp->bits / 8;
	const uint32_t *masks = bmp->masks;
	uint32_t pixel;

	if (x >= bmp->width)
		return;
	if (bmp->bits <= 8) {
		pixel = (uint8_t)(*at << i * bmp->bits % 8) >> (8 - bmp->bits);
		bmp->row[2 * x] = bmp->palette[pixel];
	} else {
		pixel = get_le(at, bmp->bits / 8);
		bmp->row[2 * x] = luma(channel(pixel, masks[RED], 0),
				       channel(pixel, masks[GREEN], 0),
				       channel(pixel, masks[BLUE], 0));
	}
	bmp->row[2 * x + 1] = channel(pixel, masks[ALPHA], FULL);
}

/* Pixels that a compressed file skips are transparent. */
static void end_row(struct bmp *bmp, int y)
{
	if (y >= bmp->height)
		return;
	scaler_add(&bmp->picture->scaler, bmp->top_down ? y : bmp->height - 1 - y, 0, 1, bmp->row);
	memset(bmp->row, 0, 2 * bmp->width);
}

static void read_runs(struct bmp *bmp)
{
	uint8_t code[2], data[256];
	int x = 0, y = 0;

	while (y < bmp->height) {
		picture_need(bmp->picture, code, 2);
		if (code[0]) {
			for (int i = 0; i < code[0]; i++)
				put_pixel(bmp, x++, code + 1, i % (8 / bmp->bits));
		} else if (code[1] == RLE_END_OF_ROW) {
			end_row(bmp, y++);
			x = 0;
		} else if (code[1] == RLE_END) {
			while (y < bmp->height)
				end_row(bmp, y++);
		} else if (code[1] == RLE_MOVE) {
			picture_need(bmp->picture, data, 2);
			x += data[0];
			while (data[1]--)
				end_row(bmp, y++);
		} else {
			picture_need(bmp->picture, data, (code[1] * bmp->bits + 15) / 16 * 2);
			for (int i = 0; i < code[1]; i++)
				put_pixel(bmp, x++, data, i);
		}
		x = min(x, bmp->width);
	}
}

static void read_rows(struct bmp *bmp)
{
	size_t size = (bmp->width * bmp->bits + 31) / 32 * 4;
	uint8_t *data = zalloc(size);

	for (int y = 0; y < bmp->height; y++) {
		picture_need(bmp->picture, data, size);
		for (int x = 0; x < bmp->width; x++)
			put_pixel(bmp, x, data, x);
		end_row(bmp, y);
	}
	free(data);
}

void read_bmp(struct picture *picture)
{
	struct bmp bmp = { .picture = picture };

	read_headers(&bmp);
	bmp.row = zalloc(2 * bmp.width);
	if (bmp.compression == BI_RLE8 || bmp.compression == BI_RLE4)
		read_runs(&bmp);
	else
		read_rows(&bmp);
	free(bmp.row);
}
