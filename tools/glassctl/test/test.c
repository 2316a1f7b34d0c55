// SPDX-License-Identifier: GPL-2.0
/* glassctl test */

#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "pattern.h"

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
