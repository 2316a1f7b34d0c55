/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASSCTL_COMMANDS_H
#define GLASSCTL_COMMANDS_H

#include "display.h"
#include "util.h"

enum option_id {
	OPT_HELP,
	OPT_DISPLAY,
	OPT_JSON,
	OPT_FIELD,
	OPT_SCALE,
	OPT_CROP,
	OPT_INVERT,
	OPT_NO_DITHER,
	OPT_COUNT,
	OPT_LIST,
	NUM_OPTIONS
};

/* The command line, taken apart */
struct request {
	const char *option[NUM_OPTIONS];	/* NULL if absent, "" for a flag */
	struct names operands;
	const struct display *display;		/* for commands that work on one */
};

int option_int(const struct request *request, enum option_id id, int low, int high, int absent);

/* Each returns the exit status. */
int cmd_list(const struct request *request);
int cmd_text(const struct request *request);
int cmd_image(const struct request *request);
int cmd_clear(const struct request *request);
int cmd_contrast(const struct request *request);
int cmd_icon(const struct request *request);
int cmd_keys(const struct request *request);
int cmd_test(const struct request *request);
int cmd_map(const struct request *request);
int cmd_doctor(const struct request *request);

void clear_display(const struct display *display);

#endif
