// SPDX-License-Identifier: GPL-2.0
/*
 * Times the BU97520's keys, up to the moment when a blocked reader of the event
 * device has the event. A press is timed from the chip's request, and a release
 * from the contact opening. The contact opens at many points of the chip's scan,
 * in its first and last rows, so that the worst case is among them. Each press lasts
 * for at least two requests, from which the driver learns the scan period.
 */

#include <poll.h>

#include "sim.h"
#include "evdev.h"

#define T3_CLOCKS	9840
#define PHASES		48

#define PRESS_LIMIT_MS		2.0
#define RELEASE_LIMIT_T4	1.2

struct times {
	double sum, worst;
	int count;
};

static void wait_for_key(int fd, int value)
{
	struct pollfd wanted = { .fd = fd, .events = POLLIN };
	struct input_event event = {};

	while (event.type != EV_KEY)
		if (poll(&wanted, 1, 1000) != 1 || read(fd, &event, sizeof(event)) < 0)
			errx(1, "no key event came");

	if (event.value != value)
		errx(1, "the key went %d instead of %d", event.value, value);
}

/* Adds the time from one of the model's timestamps until now. */
static void take_time(struct times *times, const char *since)
{
	long long now = sim_stat("time_ns");
	double ms = (now - sim_field(sim("state"), since)) / 1e6;

	times->sum += ms;
	times->count++;
	if (ms > times->worst)
		times->worst = ms;
}

static void measure(int fd, int khz)
{
	struct times press = {}, release = {};

	sim("set oscillator_hz %d", khz * 1000);

	for (int i = 0; i < 2 * PHASES; i++) {
		int row = i % 2 ? 6 : 1;

		sim("key %d 1 1", row);
		wait_for_key(fd, 1);
		take_time(&press, "last_request_ns");

		usleep((PHASES + 1 + i / 2) * T3_CLOCKS * 1000 / khz / PHASES);

		sim("key %d 1 0", row);
		wait_for_key(fd, 0);
		take_time(&release, "last_contact_ns");
	}

	printf("%6d kHz  %10.2f  %11.2f  %12.1f  %13.1f  %5.1f\n", khz,
	       press.sum / press.count, press.worst, release.sum / release.count, release.worst,
	       RELEASE_LIMIT_T4 * 2 * T3_CLOCKS / khz);
}

int main(void)
{
	int fd = open_keypad();

	puts("oscillator  press mean  press worst  release mean  release worst  limit  (ms)");
	measure(fd, 300);
	measure(fd, 600);
	measure(fd, 720);
	printf("%10s  %23.2f\n", "limit", PRESS_LIMIT_MS);
	return 0;
}
