/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIBGLASS_DISPLAY_H
#define LIBGLASS_DISPLAY_H

#include "base.h"

enum kind { CHARACTER, GRAPHIC, SEGMENT };

enum chip_id {
	S4562A, MSM9000B, S4544A, BU97520, BU91530, LC75823, LC75824, LC75853, LC75854, LC75883,
	NUM_CHIPS
};

struct chip {
	enum chip_id id;
	enum kind kind;
	const char *name;		/* also that of its overlay */
	const char *title;
	const char *compatible;
	const char *module;
	const char *vendor;		/* the prefix of its properties */
};

extern const struct chip chips[NUM_CHIPS];

/* A row of digits on segment glass */
struct field {
	const char *name;
	const char *dir;
	int digits;
	int strokes;
	unsigned int *parts;	/* for each digit: a bit for each stroke, the point and the colon */
};

/* An icon that the device tree names */
struct led {
	const char *name;
	const char *dir;
};

struct display {
	const struct chip *chip;
	const char *name;		/* the kernel's, such as spi0.0 */
	const char *dir;		/* in sysfs */
	const char *of_node;
	const char *driver;		/* NULL while there is none */

	const char *node;		/* /dev/lcd, the terminal or /dev/fbN, else NULL */
	const char *terminal;		/* /dev/ttyLCDn, else NULL */
	bool has_charlcd;		/* the node is /dev/lcd */
	const char *fb_dir;
	int width, height;		/* in characters or dots */
	int icon_row;			/* of a graphic display, else -1 */

	struct field *fields;
	int num_fields;
	struct led *leds;
	int num_leds;
	int num_icons;			/* that can be reached by number */

	const char *input_dir;		/* NULL without keys */
	const char *input_node;
};

struct displays {
	struct display *display;
	int count;
};

const struct chip *chip_of_node(const char *node);
const char *kind_name(enum kind kind);
struct displays find_devices(void);
bool display_is_bound(const struct display *display);
bool has_contrast(const struct display *display);
bool has_keys(const struct display *display);
const struct led *find_led(const struct display *display, const char *name);
struct displays find_displays(const char *name);

#endif
