// SPDX-License-Identifier: GPL-2.0
/*
 * measure WORKLOAD [TERMINAL]
 *
 * Gives the board's one display some work, as a simple program would through
 * /dev/fb0, /dev/lcd or TERMINAL, and prints what an update costs:
 *
 *   bytes transfers microseconds instructions floor simulation
 *
 * The floor is how many bytes of the chip's RAM an update has to change. The last
 * figure is how many of the microseconds went on simulating the pins and the chip.
 */

#include <stdbool.h>
#include <stdint.h>

#include "sim.h"

#define UPDATES		40
#define PERIOD_US	200000
#define WIDTH		128
#define HEIGHT		32
#define COLUMNS		12

/* One write, prepared ahead so that preparing it is not measured. */
static struct {
	const void *data;
	size_t len;
	off_t offset;
} update;

static uint32_t frame[HEIGHT][WIDTH];
static char text[128];
static unsigned int seed = 1;
static bool graphic;

static void send_rows(int first, int count)
{
	update.data = frame[first];
	update.len = count * sizeof(*frame);
	update.offset = first * sizeof(*frame);
}

static void send_text(void)
{
	update.data = text;
	update.len = strlen(text);
	update.offset = -1;
}

/* Traffic does not depend on legibility, so each character is 5x7 dots of noise. */
static void draw_line(int line, const char *string)
{
	memset(frame[8 * line], 0, 8 * sizeof(*frame));
	for (int i = 0; string[i]; i++) {
		unsigned int shape = 2654435761U * string[i];

		for (int dot = 0; dot < 35 && string[i] != ' '; dot++)
			if (next_random(&shape) & 256)
				frame[8 * line + dot / 5][6 * i + dot % 5] = 0xffffff;
	}
}

static void clock_work(int n)
{
	int seconds = 34 * 60 + 45 + n;

	sprintf(text, "\033[HMon 12:%02d:%02d", seconds / 60, seconds % 60);
	send_text();
	if (graphic) {
		draw_line(1, text + strlen("\033[H"));
		send_rows(8, 8);
	}
}

/* Lines do not repeat, or a chip's hidden RAM would hold the next one already. */
static void log_line(char *out, int n)
{
	unsigned int letters = 2654435761U * (n + 1);

	for (int i = 0; i < COLUMNS; i++)
		*out++ = 'a' + next_random(&letters) % 26;
	*out = '\0';
}

/* The graphic displays carry the kernel's console; /dev/lcd does not scroll by itself. */
static void console_work(int n)
{
	char older[32], newer[32];

	log_line(older, n);
	log_line(newer, n + 1);
	if (graphic)
		sprintf(text, "\n%s", newer);
	else
		sprintf(text, "\033[H%s\n%s", older, newer);
	send_text();
}

static void sprite_work(int n)
{
	static const uint8_t ball[8] = { 0x3c, 0x42, 0xa5, 0x81, 0xa5, 0x99, 0x42, 0x3c };

	sprintf(text, "\033[H%*s%*s", n % COLUMNS + 1, "*", COLUMNS - 1 - n % COLUMNS, "");
	send_text();
	if (graphic) {
		memset(frame, 0, sizeof(frame));
		for (int dot = 0; dot < 64; dot++)
			if (ball[dot / 8] >> dot % 8 & 1)
				frame[12 + dot / 8][n % (WIDTH - 8) + dot % 8] = 0xffffff;
		send_rows(12, 8);
	}
}

static void video_work(int n)
{
	char *out = stpcpy(text, "\033[H");

	for (int i = 0; i < 2 * COLUMNS; i++) {
		if (i == COLUMNS)
			*out++ = '\n';
		*out++ = (n % 2 ? 'a' : 'A') + next_random(&seed) % 26;
	}
	*out = '\0';
	send_text();
	if (graphic) {
		for (int i = 0; i < WIDTH * HEIGHT; i++)
			frame[i / WIDTH][i % WIDTH] = next_random(&seed) & 256 ? 0xffffff : 0;
		send_rows(0, HEIGHT);
	}
}

static void status_work(int n)
{
	char load[32], uptime[32];

	sprintf(load, "load    0.%02d", 40 + n / 5 % 20);
	sprintf(uptime, "up %7d s", 86400 + n);
	sprintf(text, "\f%s\n%s", load, uptime);
	send_text();
	if (graphic) {
		draw_line(0, "raspberrypi");
		draw_line(1, "disk 41% mem 17%");
		draw_line(2, load);
		draw_line(3, uptime);
		send_rows(0, HEIGHT);
	}
}

static const struct workload {
	const char *name;
	void (*prepare)(int n);
} workloads[] = {
	{ "clock", clock_work },
	{ "console", console_work },
	{ "sprite", sprite_work },
	{ "video", video_work },
	{ "status", status_work },
};

static void write_update(int fd)
{
	ssize_t written = update.offset < 0 ? write(fd, update.data, update.len) :
			  pwrite(fd, update.data, update.len, update.offset);

	if (written != (ssize_t)update.len)
		err(1, "writing");
}

/* The glass as the chip's RAM holds it: bytes of eight dots, or characters. */
static void read_glass(uint8_t cells[4][WIDTH])
{
	const char *glass = sim("glass");
	int dot = 0;

	memset(cells, 0, 4 * WIDTH);
	if (!graphic) {
		memcpy(cells, glass, strnlen(glass, WIDTH));
		return;
	}

	for (glass = strchr(strchr(glass, '\n') + 1, '\n'); *glass; glass++) {
		if (*glass == '1')
			cells[dot / WIDTH / 8][dot % WIDTH] |= 1 << dot / WIDTH % 8;
		dot += *glass == '0' || *glass == '1';
	}
}

/* A page that is on the glass already can be scrolled into place for nothing. */
static int changed_cells(uint8_t before[4][WIDTH], uint8_t after[4][WIDTH])
{
	int in_place = 0, scrolled = 0;

	for (int page = 0; page < 4; page++) {
		for (int x = 0; x < WIDTH; x++) {
			in_place += after[page][x] != before[page][x];
			scrolled += after[page][x] != (page < 3 ? before[page + 1][x] : 0);
		}
	}
	return graphic && scrolled < in_place ? scrolled : in_place;
}

/* Guest time is one nanosecond an instruction. */
static long long instructions(void)
{
	const char *stats = sim("stats");

	return sim_field(stats, "time_ns") - sim_field(stats, "idle_ns") -
	       sim_field(stats, "board_ns");
}

static int compare(const void *a, const void *b)
{
	return *(const long long *)a < *(const long long *)b ? -1 : 1;
}

static long long median(long long *values)
{
	qsort(values, UPDATES, sizeof(*values), compare);
	return values[UPDATES / 2];
}

/* With no workload, this is the cost of measuring. */
static long long cost(const struct workload *work, int fd, int first)
{
	long long costs[UPDATES];

	for (int i = 0; i < UPDATES; i++) {
		long long start;

		if (work)
			work->prepare(first + i);
		start = instructions();
		if (work)
			write_update(fd);
		usleep(PERIOD_US);
		costs[i] = instructions() - start;
	}
	return median(costs);
}

static void measure(const struct workload *work, int fd)
{
	uint8_t before[4][WIDTH], after[4][WIDTH];
	long long delays[UPDATES], simulation[UPDATES], floor = 0;
	int n = 0;

	for (; n < 16; n++) {
		work->prepare(n);
		write_update(fd);
		usleep(PERIOD_US);
	}

	sim("stats reset");
	for (int i = 0; i < UPDATES; i++) {
		const char *stats;

		work->prepare(n++);
		read_glass(before);
		stats = sim("stats");
		delays[i] = -sim_field(stats, "time_ns");
		simulation[i] = -sim_field(stats, "board_ns");
		write_update(fd);
		usleep(PERIOD_US);
		stats = sim("stats");
		delays[i] += sim_field(stats, "last_data_ns");
		simulation[i] += sim_field(stats, "board_ns");
		read_glass(after);
		floor += changed_cells(before, after);
	}
	if (!floor)
		errx(1, "the glass does not change");

	printf("%.1f ", (double)sim_stat("bytes") / UPDATES);
	printf("%.1f %lld ", (double)sim_stat("transfers") / UPDATES, median(delays) / 1000);

	sim("spi-polled 1");
	printf("%lld %.1f ", cost(work, fd, n) - cost(NULL, fd, 0), (double)floor / UPDATES);
	sim("spi-polled 0");
	printf("%lld\n", median(simulation) / 1000);
}

static long slab_kib(void)
{
	FILE *meminfo = fopen("/proc/meminfo", "r");
	char line[80];
	long kib = 0;

	while (fgets(line, sizeof(line), meminfo))
		if (!strncmp(line, "Slab:", 5))
			kib = atol(line + 5);
	fclose(meminfo);
	return kib;
}

/* Prints the instructions for each update, and by how many KiB the kernel's heap grew. */
static void flood(int fd, int per_second)
{
	long long spent = 0;
	long kib = slab_kib();

	sim("spi-polled 1");
	for (int n = 0; n < 10 * per_second; n++) {
		video_work(n);
		spent -= instructions();
		write_update(fd);
		usleep(1000000 / per_second);
		spent += instructions();
	}
	sim("spi-polled 0");
	printf("%lld %ld ", spent / (10 * per_second), slab_kib() - kib);
}

int main(int argc, char **argv)
{
	const char *name = argc >= 2 ? argv[1] : "";
	const char *device = "/dev/lcd";
	int fd;

	graphic = !access("/dev/fb0", F_OK);
	if (argc > 2)
		device = argv[2];
	else if (graphic)
		device = strcmp(name, "console") ? "/dev/fb0" : "/dev/tty1";

	fd = open(device, O_WRONLY | O_NOCTTY);
	if (fd < 0)
		err(1, "opening the display");

	if (!strcmp(name, "load")) {
		flood(fd, 10);
		flood(fd, 100);
		return puts("") < 0;
	}

	for (size_t i = 0; i < sizeof(workloads) / sizeof(*workloads); i++) {
		if (!strcmp(name, workloads[i].name)) {
			measure(&workloads[i], fd);
			return 0;
		}
	}
	errx(2, "usage: measure clock|console|sprite|video|status|load [TERMINAL]");
}
