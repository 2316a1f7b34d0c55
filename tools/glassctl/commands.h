/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASSCTL_COMMANDS_H
#define GLASSCTL_COMMANDS_H

#include "display.h"
#include "util.h"

enum option_id {
	OPT_HELP,
	OPT_VERSION,
	OPT_DISPLAY,
	OPT_JSON,
	OPT_FIELD,
	OPT_SCALE,
	OPT_ROW,
	OPT_ALIGN,
	OPT_FOLLOW,
	OPT_SCROLL,
	OPT_SPEED,
	OPT_FONT,
	OPT_SIZE,
	OPT_CROP,
	OPT_INVERT,
	OPT_NO_DITHER,
	OPT_COUNT,
	OPT_LIST,
	NUM_OPTIONS
};

/* The parsed command line */
struct request {
	const char *option[NUM_OPTIONS];	/* NULL if absent, "" for a flag */
	struct names operands;
	const struct display *display;		/* for commands that work on one */
};

/* options.c */
void parse_arguments(struct request *request, int argc, char **argv);
const char *option_name(enum option_id id);
void option_needs(const struct request *request, enum option_id id, enum option_id needed);
void options_exclude(const struct request *request, enum option_id one, enum option_id other);
int option_int(const struct request *request, enum option_id id, int low, int high, int absent);

/* Each returns the exit status. */
int cmd_list(const struct request *request);
int cmd_text(const struct request *request);
int cmd_bar(const struct request *request);
int cmd_image(const struct request *request);
int cmd_clear(const struct request *request);
int cmd_on(const struct request *request);
int cmd_off(const struct request *request);
int cmd_backlight(const struct request *request);
int cmd_contrast(const struct request *request);
int cmd_icon(const struct request *request);
int cmd_keys(const struct request *request);
int cmd_test(const struct request *request);
int cmd_map(const struct request *request);
int cmd_doctor(const struct request *request);

void clear_display(const struct display *display);

#endif
