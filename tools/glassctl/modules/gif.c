// SPDX-License-Identifier: GPL-2.0
/* Reads GIF files, with their animation, through giflib */

#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "modules.h"
#include "pictures/picture.h"

/* The canvas has one byte a pixel: this, or a brightness. The darkest stands for black. */
#define CLEAR		0
#define DARKEST		1

/* As web browsers do, since many files rely on it */
#define DELAY_MIN_MS		20
#define DELAY_DEFAULT_MS	100

struct gif {
	struct picture *picture;
	GifFileType *file;
	GraphicsControlBlock control;	/* for the next frame */
	int width, height;
	uint8_t *canvas, *indices, *row;
	uint8_t shades[256];
	uint64_t pixels;		/* in all frames so far */
};

static const GraphicsControlBlock no_control = { .TransparentColor = NO_TRANSPARENT_COLOR };

static int on_read(GifFileType *file, GifByteType *bytes, int size)
{
	picture_need(file->UserData, bytes, size);
	return size;
}

static void check(const struct gif *gif, int result)
{
	if (result == GIF_ERROR)
		picture_damaged(gif->picture, GifErrorString(gif->file->Error) ?: "unknown error");
}

static void read_extension(struct gif *gif)
{
	GifByteType *block;
	bool looping;
	int code;

	/* The first byte of a block is its length. */
	check(gif, DGifGetExtension(gif->file, &code, &block));
	if (block && code == GRAPHICS_EXT_FUNC_CODE)
		DGifExtensionToGCB(block[0], block + 1, &gif->control);
	looping = block && code == APPLICATION_EXT_FUNC_CODE && block[0] == 11 &&
		  !memcmp(block + 1, "NETSCAPE2.0", 11);

	while (block) {
		check(gif, DGifGetExtensionNext(gif->file, &block));
		if (looping && block && block[0] >= 3 && block[1] == 1) {
			int repeats = block[2] | block[3] << 8;

			gif->picture->plays = repeats ? repeats + 1 : 0;
		}
	}
}

static void begin_frame(struct gif *gif, const GifImageDesc *frame)
{
	const ColorMapObject *map = frame->ColorMap ?: gif->file->SColorMap;
	struct picture *picture = gif->picture;

	picture_check_size(picture, frame->Width, frame->Height);
	if (!gif->canvas) {
		/* Some encoders leave the screen's size at 0. */
		gif->width = max(gif->file->SWidth, frame->Left + frame->Width);
		gif->height = max(gif->file->SHeight, frame->Top + frame->Height);
		picture_begin(picture, gif->width, gif->height);
		gif->canvas = zalloc(gif->width * gif->height);
		gif->indices = zalloc(PICTURE_MAX_SIDE);
		gif->row = zalloc(2 * gif->width);
	}

	gif->pixels += max(gif->width * gif->height, frame->Width * frame->Height);
	if (picture->num_frames == ANIMATION_MAX_FRAMES ||
	    gif->pixels > ANIMATION_MAX_MEGAPIXELS * 1000000ULL)
		die("%s is too long; the limit is %d frames and %d million pixels in all of them",
		    picture->name, ANIMATION_MAX_FRAMES, ANIMATION_MAX_MEGAPIXELS);

	if (!map)
		picture_damaged(picture, "it has no colours");
	memset(gif->shades, DARKEST, sizeof(gif->shades));
	for (int i = 0; i < map->ColorCount; i++)
		gif->shades[i] = max(luma(map->Colors[i].Red, map->Colors[i].Green,
					  map->Colors[i].Blue), DARKEST);
	if (gif->control.TransparentColor != NO_TRANSPARENT_COLOR)
		gif->shades[gif->control.TransparentColor] = CLEAR;
}

/*
 * Scales row @y of the canvas, with @count of the frame's pixels over it from
 * @left on. The frame's disposal is applied in the same pass, so restoring the
 * previous picture needs no second canvas.
 */
static void add_row(struct gif *gif, int y, int left, int count)
{
	uint8_t *canvas = gif->canvas + y * gif->width;

	for (int x = 0; x < gif->width; x++) {
		uint8_t shade = canvas[x];

		if (x >= left && x < left + count) {
			shade = gif->shades[gif->indices[x - left]] ?: shade;
			if (gif->control.DisposalMode == DISPOSE_BACKGROUND)
				canvas[x] = CLEAR;
			else if (gif->control.DisposalMode != DISPOSE_PREVIOUS)
				canvas[x] = shade;
		}
		gif->row[2 * x] = shade == DARKEST ? 0 : shade;
		gif->row[2 * x + 1] = shade == CLEAR ? 0 : FULL;
	}
	scaler_add(&gif->picture->scaler, y, 0, 1, gif->row);
}

static void read_pass(struct gif *gif, const GifImageDesc *frame, int first, int step)
{
	for (int y = frame->Top + first; y < frame->Top + frame->Height; y += step) {
		check(gif, DGifGetLine(gif->file, gif->indices, frame->Width));
		if (y < gif->height)
			add_row(gif, y, frame->Left, frame->Width);
	}
}

static void read_frame(struct gif *gif)
{
	const GifImageDesc *frame = &gif->file->Image;
	int delay_ms = 10 * gif->control.DelayTime;

	check(gif, DGifGetImageDesc(gif->file));
	begin_frame(gif, frame);

	if (frame->Interlace) {
		read_pass(gif, frame, 0, 8);
		for (int step = 8; step > 1; step /= 2)
			read_pass(gif, frame, step / 2, step);
	} else {
		read_pass(gif, frame, 0, 1);
	}
	for (int y = 0; y < gif->height; y++)
		if (y < frame->Top || y >= frame->Top + frame->Height)
			add_row(gif, y, 0, 0);

	picture_end_frame(gif->picture, delay_ms < DELAY_MIN_MS ? DELAY_DEFAULT_MS : delay_ms);
	gif->control = no_control;
}

static void read_gif(struct picture *picture)
{
	struct gif gif = { .picture = picture, .control = no_control };
	GifRecordType type;
	int error;

	gif.file = DGifOpen(picture, on_read, &error);
	if (!gif.file)
		picture_damaged(picture, GifErrorString(error) ?: "unknown error");

	do {
		check(&gif, DGifGetRecordType(gif.file, &type));
		if (type == EXTENSION_RECORD_TYPE)
			read_extension(&gif);
		else if (type == IMAGE_DESC_RECORD_TYPE)
			read_frame(&gif);
	} while (type != TERMINATE_RECORD_TYPE);

	if (!picture->num_frames)
		picture_damaged(picture, "it has no pixels");
	DGifCloseFile(gif.file, &error);
	free(gif.canvas);
	free(gif.indices);
	free(gif.row);
}

MODULE(picture_module) = { .read = read_gif };
