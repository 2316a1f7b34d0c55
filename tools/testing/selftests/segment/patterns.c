// SPDX-License-Identifier: GPL-2.0
/*
 * patterns CHIP_DIR: lights sets of raw segments, and checks the glass and what the
 * driver reads back. The sets spell each segment's number in binary, so that no
 * two segments can be mixed up unseen. Prints how many segments there are.
 */

#include "sim.h"

#define LIST_SIZE	4096
#define NUMBER_BITS	9

static void read_list(const char *file, char *list)
{
	int fd = open(file, O_RDONLY);
	ssize_t len = read(fd, list, LIST_SIZE - 1);

	if (len < 0)
		err(1, "%s", file);
	list[len] = '\0';
	close(fd);
}

static void show(const char *list)
{
	int fd = open("segments", O_WRONLY);
	char back[LIST_SIZE];
	const char *glass;

	/* In one write, which dprintf() does not promise. */
	if (write(fd, back, snprintf(back, sizeof(back), "%s\n", list)) < 0)
		err(1, "segments");
	close(fd);

	glass = sim("glass");
	if (strcmp(glass, list))
		errx(1, "wrote\n%sbut the glass shows\n%s", list, glass);

	read_list("segments", back);
	if (strcmp(back, list))
		errx(1, "wrote\n%sbut read\n%s", list, back);
}

/* Shows the segments whose number has a bit of the mask, and returns how many exist. */
static int show_some(const char *all, int mask)
{
	char list[LIST_SIZE], *end = list;
	int number = 0;

	for (size_t len; *all; all += len) {
		len = strcspn(all, "\n") + 1;
		if (++number & mask) {
			memcpy(end, all, len);
			end += len;
		}
	}
	*end = '\0';
	show(list);
	return number;
}

int main(int argc, char **argv)
{
	char all[LIST_SIZE];

	if (argc != 2 || chdir(argv[1]))
		errx(2, "usage: patterns CHIP_DIR");

	read_list("available_segments", all);
	show(all);
	for (int bit = 0; bit < NUMBER_BITS; bit++)
		show_some(all, 1 << bit);
	printf("%d\n", show_some(all, 0));
	return 0;
}
