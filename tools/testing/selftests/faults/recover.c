// SPDX-License-Identifier: GPL-2.0
/*
 * recover outage|refresh|interval|scenes
 *
 * After a long outage of the bus, or a loss of power, the glass comes back
 * without the user drawing it again. "scenes" only prints what should come back.
 */

#include "display.h"

#define OUTAGE_S	20
/* Doubling from 20 ms to 2 s makes 16 attempts; one every 20 ms would be 1000. */
#define MOST_ATTEMPTS	25

static void survive_outage(void)
{
	long long attempts;

	draw(0);
	sim("settle");
	complaints();
	sim("stats reset");
	sim("fail 1 1000000");
	draw(1);
	sleep(OUTAGE_S);
	attempts = sim_stat("faults");
	sim("fail 0");
	sleep(3);

	expect_scene(1, "after an outage of", OUTAGE_S);
	if (attempts < 2 || attempts > MOST_ATTEMPTS)
		errx(1, "%lld attempts in %d s", attempts, OUTAGE_S);
	if (complaints() != 1)
		errx(1, "the outage was not logged exactly once");
}

static void lose_the_picture(void)
{
	char *view;

	cut_power();
	view = look();
	if (!strcmp(view, scenes[1]))
		errx(1, "the picture has survived a power cut");
	free(view);
}

static void refresh(void)
{
	for (int round = 0; round < 4; round++) {
		lose_the_picture();
		must(try_put(join(display.dir, "refresh"), "1"), "refresh");
		expect_scene(1, "refresh", round);
	}
}

/* A refresh blanks the MSM9000B for a moment, so none may start while we look. */
static void refresh_for(unsigned int seconds)
{
	must(try_put(join(display.dir, "refresh_interval_ms"), "1000"), "refresh_interval_ms");
	sleep(seconds);
	must(try_put(join(display.dir, "refresh_interval_ms"), "0"), "refresh_interval_ms");
}

static void interval(void)
{
	long long blankings = sim_field(sim("state"), "blankings");

	sim("stats reset");
	sleep(10);
	if (sim_stat("bytes") && !is_segment())
		errx(1, "refreshing is on by default");

	refresh_for(5);
	expect_scene(1, "routine refresh", 0);
	if (!sim_stat("bytes"))
		errx(1, "nothing was refreshed");
	/* The MSM9000B's contrast can only be restored by a reset, which blanks the glass. */
	if (sim_field(sim("state"), "blankings") != blankings && strcmp(display.chip, "msm9000b"))
		errx(1, "the glass has flickered");

	for (int round = 1; round <= 4; round++) {
		sim("settle");
		cut_power();
		refresh_for(3);
		/* Until it has been set up again, a cold chip is being sent a warm one's bytes. */
		sim("forgive");
		expect_scene(1, "routine refresh", round);
	}
}

int main(int argc, char **argv)
{
	learn_scenes();
	if (argc == 2 && !strcmp(argv[1], "outage"))
		survive_outage();
	else if (argc == 2 && !strcmp(argv[1], "refresh"))
		refresh();
	else if (argc == 2 && !strcmp(argv[1], "interval"))
		interval();
	else if (argc == 2 && !strcmp(argv[1], "scenes"))
		printf("%s\n%s\n", scenes[0], scenes[1]);
	else
		errx(2, "usage: recover outage|refresh|interval|scenes");
	return 0;
}
