/* SPDX-License-Identifier: GPL-2.0 */
/* The board's one display, whichever chip it is. Any failure ends the program. */
#ifndef FAULTS_DISPLAY_H
#define FAULTS_DISPLAY_H

#include <errno.h>
#include <glob.h>
#include <libgen.h>
#include <limits.h>
#include <stdbool.h>
#include <stdint.h>

#include "sim.h"

#define FRAME_PIXELS	(128 * 33)

static struct {
	char *dir;		/* in sysfs */
	char *name;		/* on its bus */
	char *driver;		/* in sysfs */
	char *chip;
} display;

static inline char *join(const char *dir, const char *file)
{
	static char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", dir, file);
	return path;
}

/* The first path that matches, until the next call; or NULL. */
static inline const char *find(const char *pattern)
{
	static glob_t found;

	globfree(&found);
	return glob(pattern, 0, NULL, &found) ? NULL : found.gl_pathv[0];
}

/* Returns 0 or an errno. */
static inline int try_write(const char *path, const void *data, size_t len)
{
	int fd = path ? open(path, O_WRONLY) : -1;
	int error;

	if (fd < 0)
		return path ? errno : ENOENT;

	error = write(fd, data, len) < 0 ? errno : 0;
	close(fd);
	return error;
}

static inline int try_put(const char *path, const char *text)
{
	return try_write(path, text, strlen(text));
}

static inline void must(int error, const char *what)
{
	if (error)
		errx(1, "%s: %s", what, strerror(error));
}

static inline void find_display(void)
{
	const char *refresh = find("/sys/bus/*/devices/*/refresh");

	if (!refresh)
		errx(1, "no display is bound");

	display.dir = dirname(strdup(refresh));
	display.name = strrchr(display.dir, '/') + 1;
	display.driver = realpath(join(display.dir, "driver"), NULL);
	display.chip = strtok(strdup(sim("chips")), "\n");
}

static inline bool is_graphic(void)
{
	return !strcmp(display.chip, "s4544a");
}

static inline bool is_segment(void)
{
	return !strncmp(display.chip, "bu9", 3) || !strncmp(display.chip, "lc7", 3);
}

static inline int try_bind(void)
{
	return try_put(join(display.driver, "bind"), display.name);
}

static inline void unbind(void)
{
	must(try_put(join(display.driver, "unbind"), display.name), "unbind");
}

static inline void cut_power(void)
{
	sim("power 0");
	usleep(10000);
	sim("power 1");
	usleep(100000);
}

/* Something that the driver shows to user space, or NULL if there is nothing. */
static inline const char *find_interface(void)
{
	static const char *const patterns[] = {
		"/dev/lcd", "/dev/fb*", "/dev/dri/card*", "/dev/input/event*", "/dev/gpiochip1",
		"/sys/class/leds/*", "/sys/class/pwm/*", "/sys/class/segment-display/*",
		"/sys/bus/*/devices/*/refresh",
	};
	const char *path = NULL;

	for (size_t i = 0; !path && i < sizeof(patterns) / sizeof(*patterns); i++)
		path = find(patterns[i]);
	return path;
}

static inline int try_draw_frame(unsigned int seed)
{
	static uint32_t frame[FRAME_PIXELS];

	for (int i = 0; i < FRAME_PIXELS; i++)
		frame[i] = next_random(&seed) & 256 ? 0xffffff : 0;
	return try_write(find("/dev/fb*"), frame, sizeof(frame));
}

/* Draws scene @n, which depends on nothing that came before it. */
static inline int try_draw(unsigned int n)
{
	char text[80];

	if (is_graphic())
		return try_draw_frame(n + 1);

	if (is_segment()) {
		snprintf(text, sizeof(text), "%06u", (n + 1) * 123457 % 1000000);
		return try_put("/sys/class/segment-display/main/message", text) ?:
		       try_put("/sys/class/segment-display/text/message", text);
	}

	snprintf(text, sizeof(text), "\fScene %u\n%u°C %s", n, 17 * n, n % 2 ? "odd" : "even");
	return try_put("/dev/lcd", text);
}

/* The same, with a contrast and an icon of its own on the chips that have those. */
static inline void draw(unsigned int n)
{
	const char *led = find("/sys/class/leds/*/brightness");

	must(try_draw(n), "drawing");
	if (led)
		must(try_put(led, n % 2 ? "1" : "0"), led);
	if (!access(join(display.dir, "contrast"), F_OK))
		must(try_put(join(display.dir, "contrast"), n % 2 ? "1" : "3"), "contrast");
}

/* All that a person would see: the glass, its icons and its contrast. Free it. */
static inline char *look(void)
{
	static const char *const seen[] = { "\ncontrast ", "\nct ", "\nicons " };
	const char *state, *line;
	size_t size;
	char *view;
	FILE *out;

	sim("settle");
	out = open_memstream(&view, &size);
	fputs(sim("glass"), out);
	state = sim("state");
	for (size_t i = 0; i < sizeof(seen) / sizeof(*seen); i++) {
		line = strstr(state, seen[i]);
		if (line)
			fwrite(line, 1, strcspn(line + 1, "\n") + 1, out);
	}
	fclose(out);
	return view;
}

/* How scenes 0 and 1 look when nothing goes wrong. */
static char *scenes[2];

static inline void learn_scenes(void)
{
	find_display();
	for (int n = 0; n < 2; n++) {
		draw(n);
		scenes[n] = look();
	}
	if (!strcmp(scenes[0], scenes[1]))
		errx(1, "drawing does not change the glass");
}

static inline void expect_scene(unsigned int n, const char *when, long long count)
{
	char *view = look();

	if (strcmp(view, scenes[n]))
		errx(1, "%s %lld: expected\n%s\nbut saw\n%s", when, count, scenes[n], view);
	if (sim_stat("violations"))
		errx(1, "%s %lld: the model has counted a violation", when, count);
	free(view);
}

/* A probe either leaves nothing behind, and then succeeds the next time, or it works. */
static inline void expect_clean_probe(int error, const char *when, long long count)
{
	if (error) {
		if (find_interface())
			errx(1, "%s %lld: the probe has left %s", when, count, find_interface());
		must(try_bind(), "the next probe");
	}
	draw(1);
}

/* How many warnings and errors the driver, not the SPI core, has logged since the last call. */
static inline int complaints(void)
{
	static int fd = -1;
	char record[2048];
	int count = 0;
	ssize_t len;

	if (fd < 0)
		fd = open("/dev/kmsg", O_RDONLY | O_NONBLOCK);

	while ((len = read(fd, record, sizeof(record) - 1)) > 0 || (len < 0 && errno == EPIPE)) {
		record[len > 0 ? len : 0] = '\0';
		count += atoi(record) <= 4 && strstr(record, display.name) &&
			 !strstr(record, "SPI transfer failed");
	}
	return count;
}

#endif
