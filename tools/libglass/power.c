// SPDX-License-Identifier: GPL-2.0
/* Switches a display and its backlight */

#include <linux/fb.h>
#include <stdlib.h>
#include <string.h>

#include "files.h"
#include "glass.h"
#include "tree.h"

/* The driver keeps the picture, and takes changes to it, while the display is off. */
bool display_power(const struct display *display, bool on)
{
	char *dir = format("%s/lcd/%s", display->dir, display->name);
	bool ok;

	if (attr_exists(dir, "lcd_power"))
		ok = attr_write(dir, "lcd_power", "%d", on ? FB_BLANK_UNBLANK : FB_BLANK_POWERDOWN);
	else
		ok = fail("the driver of %s is too old to switch it; reboot if you have updated it",
			  display->name);
	free(dir);
	return ok;
}

/* Returns its directory in sysfs, or NULL. The result is worth keeping: the search is slow. */
const char *backlight_find(const struct display *display)
{
	uint32_t phandle = tree_u32(display->of_node, "backlight", 0);
	struct names dirs = find_paths(ROOT "/sys/class/backlight/*");

	for (int i = 0; phandle && i < dirs.count; i++)
		if (tree_u32(format("%s/device/of_node", dirs.name[i]), "phandle", 0) == phandle)
			return dirs.name[i];
	return NULL;
}

/* In percent; 0 only if it is dark */
int backlight_get(const char *backlight)
{
	int highest = max(attr_int(backlight, "max_brightness", 1), 1);
	int brightness = attr_int(backlight, "brightness", 0);

	if (!brightness || attr_int(backlight, "bl_power", 0))
		return 0;
	return max((100LL * brightness + highest / 2) / highest, 1);
}

/* @percent may be BACKLIGHT_ON, which keeps the brightness unless that is 0. */
bool backlight_set(const struct display *display, const char *backlight, int percent)
{
	int highest = attr_int(backlight, "max_brightness", 1);
	int now = attr_int(backlight, "brightness", 0), wanted = now ?: highest;

	/* A character display's driver has a switch of its own, which its escapes work. */
	if (display->chip->kind == CHARACTER) {
		if (!characters_backlight(display, percent))
			return false;
		if (!percent)
			return true;
	}

	if (percent != BACKLIGHT_ON)
		wanted = max(((long long)percent * highest + 50) / 100, percent > 0);
	return wanted == now || attr_write(backlight, "brightness", "%d", wanted);
}
