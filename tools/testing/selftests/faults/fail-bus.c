// SPDX-License-Identifier: GPL-2.0
/*
 * fail-bus probe|update spi|half|gpio MOST [first]
 *
 * Fails the Nth operation on the bus, for every N of a probe or an update; or,
 * if there are more than MOST, for that many of them, spread evenly or the first.
 */

#include "display.h"

/* More than the first retries take. */
#define RECOVERY_US	500000

static bool on_gpio, halfway;

static void fail_nth(long long n)
{
	sim("stats reset");
	sim("%s %lld %s", on_gpio ? "fail-gpio" : "fail", n, halfway ? "half" : "");
}

static long long operations(void)
{
	return sim_stat(on_gpio ? "gpio_operations" : "transfers");
}

/* Returns whether the fault struck. Polls of a busy line vary in number. */
static bool recover(void)
{
	bool struck;

	usleep(RECOVERY_US);
	struck = sim_stat("faults");
	sim("fail 0");
	sim("fail-gpio 0");
	/* A strobe or a data line that would not move is not the driver's doing. */
	if (on_gpio)
		sim("forgive");
	return struck;
}

static bool fail_probe(long long n, long long *total)
{
	bool struck;
	int error;

	unbind();
	cut_power();
	fail_nth(n);
	error = try_bind();
	struck = recover();
	if (!n)
		*total = operations();
	if (error && !struck)
		must(error, "a probe without a fault");

	expect_clean_probe(error, "operation", n);
	expect_scene(1, "probe, failing operation", n);
	return struck;
}

static bool fail_update(long long n, long long *total)
{
	bool struck;

	draw(0);
	sim("settle");
	complaints();
	fail_nth(n);
	draw(1);
	struck = recover();
	if (!n)
		*total = operations();

	expect_scene(1, "update, failing operation", n);
	if (complaints() > struck)
		errx(1, "operation %lld: more than one line was logged", n);
	return struck;
}

int main(int argc, char **argv)
{
	bool (*attempt)(long long n, long long *total);
	long long total, tries, struck = 0;

	if (argc != 4 && argc != 5)
		errx(2, "usage: fail-bus probe|update spi|half|gpio MOST [first]");

	attempt = strcmp(argv[1], "probe") ? fail_update : fail_probe;
	on_gpio = !strcmp(argv[2], "gpio");
	halfway = !strcmp(argv[2], "half");
	learn_scenes();

	attempt(0, &total);
	if (!total)
		return 4;

	tries = total < atoll(argv[3]) ? total : atoll(argv[3]);
	if (argc == 5)
		total = tries;
	for (long long i = 0; i < tries; i++)
		struck += attempt(1 + (tries > 1 ? i * (total - 1) / (tries - 1) : 0), &total);
	if (2 * struck < tries)
		errx(1, "only %lld of %lld faults struck", struck, tries);

	printf("%lld of %lld\n", struck, total);
	return 0;
}
