// SPDX-License-Identifier: GPL-2.0
/* glassctl image */

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "modules/modules.h"
#include "picture.h"
#include "timing.h"

static bool starts_with(const struct picture *picture, const char *magic)
{
	return !memcmp(picture->magic, magic, sizeof(picture->magic));
}

static __noreturn void refuse(const struct picture *picture)
{
	static const char *const formats[][2] = {
		{ "RI", "a WebP" }, { "II", "a TIFF" }, { "MM", "a TIFF" },
		{ "<?", "an SVG" }, { "<s", "an SVG" },
	};

	for (int i = 0; i < ARRAY_SIZE(formats); i++)
		if (starts_with(picture, formats[i][0]))
			die("%s seems to be %s file; convert it to PNG", picture->name,
			    formats[i][1]);
	die("%s is not a PNG, PBM, PGM, PPM, JPEG, GIF or BMP file", picture->name);
}

/* All of the file is read before anything is shown, so a damaged one changes nothing. */
static void read_picture(struct picture *picture)
{
	if (!fread(picture->magic, 1, sizeof(picture->magic), picture->file)) {
		if (ferror(picture->file))
			die_errno("read", picture->name);
		die("%s is empty", picture->name);
	}

	if (starts_with(picture, "\x89P"))
		read_png(picture);
	else if (starts_with(picture, "\xff\xd8"))
		picture_module("jpeg")->read(picture);
	else if (starts_with(picture, "GI"))
		picture_module("gif")->read(picture);
	else if (starts_with(picture, "BM"))
		read_bmp(picture);
	else if (!read_pnm(picture))
		refuse(picture);

	if (!picture->num_frames)
		picture_end_frame(picture, 0);
}

static void show_frame(const struct display *display, const struct frame *frame, bool unblank)
{
	int top = frame->bitmap.height < display->height && display->icon_row == 0;

	framebuffer_write_rows(display, top, &frame->bitmap, unblank);
}

static void play(const struct picture *picture)
{
	int64_t deadline = now_us();
	int plays = picture->plays;

	for (int i = 0;;) {
		deadline = next_deadline(deadline, picture->frames[i].delay_ms * 1000LL);
		i = (i + 1) % picture->num_frames;
		if (!i && plays && !--plays)
			return;
		wait_until(deadline, -1);
		show_frame(picture->display, &picture->frames[i], false);
	}
}

int cmd_image(const struct request *request)
{
	int count = option_int(request, OPT_COUNT, 1, INT_MAX, 0);
	const char *path = request->operands.name[0];
	bool piped = !strcmp(path, "-");
	struct picture picture = {
		.name = piped ? "standard input" : path,
		.file = piped ? stdin : fopen(path, "rb"),
		.display = request->display,
		.scaler.crop = request->option[OPT_CROP],
		.scaler.invert = request->option[OPT_INVERT],
		.scaler.dither = !request->option[OPT_NO_DITHER],
		.plays = 1,
	};
	const struct bitmap *first;

	if (!picture.file)
		die_errno("open", path);
	read_picture(&picture);
	if (count)
		picture.plays = count;

	first = &picture.frames->bitmap;
	show_frame(picture.display, picture.frames, true);
	if (picture.num_frames > 1)
		play(&picture);
	else if (!memchr(first->lit, true, first->width * first->height))
		notice("%s has nothing %s enough to light a dot", picture.name,
		       picture.scaler.invert ? "bright" : "dark");
	return EXIT_SUCCESS;
}
