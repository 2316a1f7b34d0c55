// SPDX-License-Identifier: GPL-2.0
/* frame COMMAND [ARGUMENT]: draws through /dev/fb0, and holds the glass against it */

#include <setjmp.h>
#include <signal.h>
#include <sys/mman.h>

#include "frame.h"

static struct frame frame;

static void load(const char *path)
{
	int fd = open(path, O_RDONLY);

	if (fd < 0 || read(fd, &frame, sizeof(frame)) != (ssize_t)fb.size)
		errx(1, "%s is not a frame of %dx%d", path, fb.width, fb.height);
}

static uint32_t *map_fb(void)
{
	void *pixels = mmap(NULL, fb.size, PROT_READ | PROT_WRITE, MAP_SHARED, fb.fd, 0);

	if (pixels == MAP_FAILED)
		err(1, "mapping /dev/fb0");
	return pixels;
}

/* Prints the random frame of a seed. */
static void print_random(const char *number)
{
	seed = 2654435761U * atoi(number);
	randomize(&frame, 0, fb.pixels);
	fwrite(&frame, fb.size, 1, stdout);
}

/* Prints a frame that is all one grey. */
static void print_grey(const char *level)
{
	for (int i = 0; i < fb.pixels; i++)
		frame.pixels[i] = atoi(level) * 0x010101;
	fwrite(&frame, fb.size, 1, stdout);
}

static void check(const char *path)
{
	load(path);
	expect_glass(&frame, false, path);
}

static void check_inverted(const char *path)
{
	load(path);
	expect_glass(&frame, true, path);
}

/* Stores only the pixels that differ, so that only their pages are dirtied, and leaves at once. */
static void draw_mapped(const char *path)
{
	uint32_t *pixels = map_fb();

	load(path);
	for (int i = 0; i < fb.pixels; i++)
		if (pixels[i] != frame.pixels[i])
			pixels[i] = frame.pixels[i];
	_exit(0);
}

static void flip_pixel(void)
{
	int at = below(fb.pixels);

	frame.pixels[at] ^= WHITE;
	write_pixels(&frame, at, 1);
}

static void write_a_span(void)
{
	int first = below(fb.pixels), count = 1 + below(3 * fb.width);

	/* A third of them end with a row. */
	if (!below(3))
		count = fb.width - first % fb.width;
	if (count > fb.pixels - first)
		count = fb.pixels - first;

	randomize(&frame, first, count);
	write_pixels(&frame, first, count);
}

static void flip_scattered(void)
{
	for (int count = below(40); count >= 0; count--)
		frame.pixels[below(fb.pixels)] ^= WHITE;
	write_frame(&frame);
}

static void fill_mapped_box(void)
{
	static uint32_t *pixels;
	int left = below(fb.width), right = left + below(fb.width - left);
	int top = below(fb.height), bottom = top + below(fb.height - top);
	uint32_t colour = below(2) * WHITE;

	pixels = pixels ?: map_fb();
	for (int y = top; y <= bottom; y++) {
		for (int at = y * fb.width + left; at <= y * fb.width + right; at++) {
			frame.pixels[at] = colour;
			pixels[at] = colour;
		}
	}
}

static void scroll_text_rows(int rows)
{
	scroll(&frame, fb.icon_row == 0, fb.height & ~7, rows);
	write_frame(&frame);
}

static void scroll_a_line(void)
{
	scroll_text_rows(below(3) ? 8 : -8);
}

static void scroll_anyhow(void)
{
	int rows = below(2) ? 8 * (1 + below(fb.height / 8)) : 1 + below(fb.height - 1);

	scroll(&frame, 0, fb.height, below(2) ? rows : -rows);
	write_frame(&frame);
}

static void new_frame(void)
{
	randomize(&frame, 0, fb.pixels);
	write_frame(&frame);
}

static void clear(void)
{
	memset(&frame, 0, sizeof(frame));
	write_frame(&frame);
}

/* That many updates of every kind, with a look at the glass after each */
static void shuffle(const char *count)
{
	static void (*const updates[])(void) = {
		flip_pixel, flip_pixel, write_a_span, write_a_span, flip_scattered,
		fill_mapped_box, fill_mapped_box, scroll_a_line, scroll_a_line, scroll_a_line,
		scroll_anyhow, clear,
	};
	bool inverted = has_property("sii,invert");
	char after[32];

	new_frame();
	expect_glass(&frame, inverted, "the first frame");

	for (int i = 0; i < atoi(count); i++) {
		updates[below(sizeof(updates) / sizeof(*updates))]();
		snprintf(after, sizeof(after), "update %d", i);
		expect_glass(&frame, inverted, after);
	}
}

static void same_frame(void)
{
	write_frame(&frame);
}

static void flip_pixel_in_whole_frame(void)
{
	frame.pixels[below(fb.pixels)] ^= WHITE;
	write_frame(&frame);
}

static void scroll_up(void)
{
	scroll_text_rows(8);
}

static void print_worst(const char *name, void (*update)(void))
{
	long long most_bytes = 0, most_transfers = 0;

	/* More rounds than the RAM has pages, so that scrolling wraps. */
	for (int round = 0; round < 10; round++) {
		sim("stats reset");
		update();
		expect_glass(&frame, false, name);
		if (sim_stat("bytes") > most_bytes)
			most_bytes = sim_stat("bytes");
		if (sim_stat("transfers") > most_transfers)
			most_transfers = sim_stat("transfers");
	}
	printf("%s_bytes=%lld %s_transfers=%lld\n", name, most_bytes, name, most_transfers);
}

/* Prints the most that each kind of update takes. */
static void traffic(const char *unused)
{
	print_worst("frame", new_frame);
	print_worst("same", same_frame);
	print_worst("pixel", flip_pixel);
	print_worst("hidden_pixel", flip_pixel_in_whole_frame);
	print_worst("scroll", scroll_up);
}

/* That many frames, without waiting for any but the last */
static void flood(const char *count)
{
	for (int i = 0; i < atoi(count); i++) {
		new_frame();
		usleep(200);
	}
	expect_glass(&frame, false, "the last frame");
}

static void draw_for_ever(const char *unused)
{
	for (;;) {
		new_frame();
		usleep(1000);
	}
}

static sigjmp_buf after_fault;

static void leave_fault(int signal)
{
	siglongjmp(after_fault, 1);
}

/* Runs a command that removes the display, with its framebuffer open, mapped and dirty. */
static void outlive(const char *removal)
{
	uint32_t *pixels = map_fb();

	pixels[0] = WHITE;
	if (system(removal))
		errx(1, "%s failed", removal);

	sim("stats reset");
	if (pwrite(fb.fd, &frame, fb.size, 0) >= 0)
		errx(1, "a write succeeded after the removal");

	/* Either the memory is still there, or there is a clean SIGBUS. */
	signal(SIGBUS, leave_fault);
	if (!sigsetjmp(after_fault, 1))
		memset(pixels, 0xff, fb.size);
	sim("settle");

	close(fb.fd);
	if (!sigsetjmp(after_fault, 1))
		memset(pixels, 0, fb.size);
	sim("settle");

	if (sim_stat("bytes"))
		errx(1, "the bus was used after the removal");
}

int main(int argc, char **argv)
{
	static const struct command commands[] = {
		{ "random", print_random },
		{ "grey", print_grey },
		{ "check", check },
		{ "check-inverted", check_inverted },
		{ "draw-mapped", draw_mapped },
		{ "shuffle", shuffle },
		{ "traffic", traffic },
		{ "flood", flood },
		{ "draw-for-ever", draw_for_ever },
		{ "outlive", outlive },
		{ }
	};

	return run_command(commands, argc, argv);
}
