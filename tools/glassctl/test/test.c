// SPDX-License-Identifier: GPL-2.0
/* glassctl test */

#include <signal.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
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

static bool concerns(unsigned int mask, const struct display *display)
{
	return mask == EVERY_CHIP || mask & ONLY(display->chip->id);
}

/* Those that suit the display, ended by an empty one */
static const struct pattern *patterns_for(const struct display *display)
{
	enum kind kind = display->chip->kind;
	const struct pattern *pattern = kind == CHARACTER ? character_patterns :
					kind == GRAPHIC ? graphic_patterns : segment_patterns;
	struct pattern *suitable = zalloc(sizeof(*suitable));
	int count = 0;

	for (; pattern->name; pattern++) {
		if (concerns(pattern->chips, display) &&
		    (!pattern->applies || pattern->applies(display))) {
			suitable[count++] = *pattern;
			suitable = grow(suitable, count, sizeof(*suitable));
		}
	}
	return suitable;
}

static void show(const struct pattern *pattern, const struct display *display)
{
	printf("%s: %s\n", pattern->name, pattern->purpose);
	clear_display(display);
	pattern->show(display);

	for (const struct remedy *remedy = pattern->remedies; remedy->symptom; remedy++) {
		if (!concerns(remedy->chips, display))
			continue;
		print_wrapped("  Wrong:  ", remedy->symptom);
		print_wrapped("          -> ", remedy->cure);
	}
}

static void show_all(const struct display *display)
{
	const struct pattern *pattern;

	for (pattern = patterns_for(display); pattern->name; pattern++) {
		if (pattern->on_request) {
			printf("%s: left out; \"glassctl test %s\" runs it\n", pattern->name,
			       pattern->name);
		} else {
			show(pattern, display);
			next_step();
		}
		putchar('\n');
	}
	clear_display(display);
}

static void show_one(const struct display *display, const char *name)
{
	const struct pattern *pattern;
	struct names known = {};

	for (pattern = patterns_for(display); pattern->name; pattern++) {
		if (!strcmp(pattern->name, name)) {
			show(pattern, display);
			putchar('\n');
			return;
		}
		names_add(&known, pattern->name);
	}
	die_usage("%s has no pattern \"%s\", only: %s", display->name, name,
		  names_join(&known, ", "));
}

int cmd_test(const struct request *request)
{
	const struct display *display = request->display;
	const struct pattern *pattern;

	if (request->option[OPT_LIST]) {
		for (pattern = patterns_for(display); pattern->name; pattern++)
			printf("%-10s%s\n", pattern->name, pattern->purpose);
		return EXIT_SUCCESS;
	}

	if (request->operands.count)
		show_one(display, request->operands.name[0]);
	else
		show_all(display);
	printf("A name in quotes is a parameter: add it after a comma to\n"
	       "dtoverlay=%s%s in config.txt, and reboot.\n"
	       "In brackets is its property, for your own overlay.\n",
	       display->chip->name, strstr(display->dir, "/bus/platform/") ? "-parallel" : "");
	return EXIT_SUCCESS;
}
