/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LIBGLASS_ICONS_H
#define LIBGLASS_ICONS_H

#include "display.h"

enum icon_state { ICON_OFF, ICON_ON, ICON_BLINK };

enum icon_state led_get(const struct led *led);
bool led_is_active(const struct led *led);
bool led_set(const struct led *led, enum icon_state state);

/* The numbered icons, as arrays of display->num_icons */
enum icon_state *icons_get(const struct display *display);
bool icons_set(const struct display *display, const enum icon_state *states);

bool parse_list(const char *list, bool *members, int count);
char *icons_in_state(const struct display *display, const enum icon_state *states,
		     enum icon_state low, enum icon_state high);

#endif
