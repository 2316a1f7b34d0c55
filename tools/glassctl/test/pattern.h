/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASSCTL_PATTERN_H
#define GLASSCTL_PATTERN_H

#include "display.h"
#include "util.h"

#define ONLY(chip)	(1U << (chip))
#define EVERY_CHIP	0

/*
 * Between them, the remedies cover each chip's "Not confirmed on hardware".
 * A name in double quotes is a parameter of the chip's overlay.
 */
struct remedy {
	unsigned int chips;
	const char *symptom, *cure;
};

#define PLEASE_REPORT	"No setting mends this. Please report it."

struct pattern {
	const char *name;
	const char *purpose;
	unsigned int chips;
	bool (*applies)(const struct display *display);		/* optional */
	bool on_request;					/* left out of a full run */
	void (*show)(const struct display *display);
	const struct remedy *remedies;				/* ended by an empty one */
};

/* Each ends with an empty pattern. */
extern const struct pattern character_patterns[], graphic_patterns[], segment_patterns[];

/* steps.c */
__printf(1, 2) void expect(const char *fmt, ...);
void pause_ms(int ms);
void skip_line(void);
void next_step(void);
void hold_signals(void);
void release_signals(void);
void switch_off_and_on(const struct display *display);
void sweep_contrast(const struct display *display);

#endif
