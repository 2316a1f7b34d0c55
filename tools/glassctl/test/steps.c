// SPDX-License-Identifier: GPL-2.0
/* The steps that the test patterns share */

#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <unistd.h>

#include "files.h"
#include "pattern.h"

#define UNATTENDED_STEP_MS	2000
#define SWEEP_MS		4000

static const int ending_signals[] = { SIGHUP, SIGINT, SIGQUIT, SIGPIPE, SIGTERM };
static struct sigaction usual_actions[ARRAY_SIZE(ending_signals)];
static atomic_int held_signal;

static void on_signal(int number)
{
	held_signal = number;
}

/* Until release_signals(), Ctrl-C only ends the waiting, so that a pattern can tidy up. */
void hold_signals(void)
{
	struct sigaction action = { .sa_handler = on_signal };

	for (int i = 0; i < ARRAY_SIZE(ending_signals); i++) {
		sigaction(ending_signals[i], NULL, &usual_actions[i]);
		if (usual_actions[i].sa_handler != SIG_IGN)
			sigaction(ending_signals[i], &action, NULL);
	}
}

void release_signals(void)
{
	for (int i = 0; i < ARRAY_SIZE(ending_signals); i++)
		sigaction(ending_signals[i], &usual_actions[i], NULL);
	if (held_signal)
		raise(held_signal);
}

/* Says what the glass should show. */
void expect(const char *fmt, ...)
{
	char text[1024];
	va_list args;

	va_start(args, fmt);
	vsnprintf(text, sizeof(text), fmt, args);
	va_end(args);
	print_wrapped("  Right:  ", text);
	fflush(stdout);
}

void pause_ms(int ms)
{
	fflush(stdout);
	usleep(ms * 1000);
}

void skip_line(void)
{
	int c;

	do {
		c = getchar();
	} while (c != '\n' && c != EOF);
}

/* Gives the person time to look. */
void next_step(void)
{
	if (held_signal)
		return;
	if (!isatty(STDIN_FILENO)) {
		pause_ms(UNATTENDED_STEP_MS);
		return;
	}

	printf("  Press Enter to go on. ");
	fflush(stdout);
	skip_line();
}

/* Puts the chip in its lowest-power state for a second. */
void switch_off_and_on(const struct display *display)
{
	const char *dir = format("%s/lcd/%s", display->dir, display->name);

	hold_signals();
	attr_write(dir, "lcd_power", "4");
	pause_ms(1000);
	attr_write(dir, "lcd_power", "0");
	release_signals();
}

void sweep_contrast(const struct display *display)
{
	int highest = attr_int(display->dir, "max_contrast", 0);
	int before = attr_int(display->dir, "contrast", 0);

	expect("The glass goes from pale to dark in %d steps, then back to contrast %d.",
	       highest + 1, before);

	hold_signals();
	for (int contrast = 0; contrast <= highest && !held_signal; contrast++) {
		attr_write(display->dir, "contrast", "%d", contrast);
		pause_ms(SWEEP_MS / (highest + 1));
	}
	attr_write(display->dir, "contrast", "%d", before);
	release_signals();
}
