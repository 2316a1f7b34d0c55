// SPDX-License-Identifier: GPL-2.0
/*
 * junk RANDOM_WRITES FILE...
 *
 * Writes junk, nothing and far too much to sysfs files. A write that is refused
 * gives a meaningful error and changes nothing. Neither does an empty one.
 */

#include "display.h"

#define OVERSIZED	(3 * 4096)

struct content {
	ssize_t len;
	char text[4096];
};

static const char *const words[] = {
	"", "\n", " ", "-1", "-0", "0x", "1 2", "1.5", "yes", "%s%n%p", "\xff\xfe", "\xef\xbb\xbf",
	"\xe2\x82", "256", "65536", "2147483647", "2147483648", "4294967295", "4294967296",
	"18446744073709551615", "18446744073709551616", "0-4294967295", "9-1", "1-", ",",
	"0-9:0/0", "S0.COM0", "S1.COM", "S4294967297.COM1", "S999.COM9",
};

static int refused;

static void read_file(const char *path, struct content *content)
{
	int fd = open(path, O_RDONLY);

	content->len = fd < 0 ? 0 : read(fd, content->text, sizeof(content->text));
	if (content->len < 0)
		err(1, "reading %s", path);
	close(fd);
}

static void attempt(const char *path, const char *data, size_t len)
{
	static struct content before, after;
	int error;

	read_file(path, &before);
	error = try_write(path, data, len);
	if (!error && len)
		return;

	refused += !!error;
	if (error && error != EINVAL && error != ERANGE && error != EMSGSIZE && error != EFBIG &&
	    error != EOVERFLOW)
		errx(1, "%s: '%.20s' gives %s", path, data, strerror(error));

	read_file(path, &after);
	if (after.len != before.len || memcmp(after.text, before.text, after.len))
		errx(1, "%s: '%.20s' was empty or refused, yet changed the value", path, data);
}

static void torment(const char *path, int random_writes)
{
	static unsigned int seed = 88172645;
	static struct content original;
	static char data[OVERSIZED];

	read_file(path, &original);
	refused = 0;

	for (size_t i = 0; i < sizeof(words) / sizeof(*words); i++)
		attempt(path, words[i], strlen(words[i]));
	for (const char *fill = "9.\n"; fill[0]; fill++) {
		memset(data, fill[0], sizeof(data));
		attempt(path, data, sizeof(data));
	}
	for (int i = 0; i < random_writes; i++) {
		size_t len = 1 + next_random(&seed) % (i % 4 ? 8 : 2000);

		for (size_t at = 0; at < len; at++)
			data[at] = next_random(&seed) >> 8;
		attempt(path, data, len);
	}

	if (!refused)
		errx(1, "%s takes anything", path);
	if (original.len)
		must(try_write(path, original.text, original.len), path);
}

int main(int argc, char **argv)
{
	if (argc < 3)
		errx(2, "usage: junk RANDOM_WRITES FILE...");

	learn_scenes();
	for (int i = 2; i < argc; i++)
		torment(argv[i], atoi(argv[1]));

	draw(1);
	expect_scene(1, "files:", argc - 2);
	return 0;
}
