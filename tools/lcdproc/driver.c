// SPDX-License-Identifier: GPL-2.0
/* LCDd's driver "lcdglass": finds the display, keeps it, and takes LCDd's calls. */

#include <errno.h>
#include <grp.h>
#include <limits.h>
#include <linux/input-event-codes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "files.h"
#include "icons.h"
#include "keypad.h"
#include "lcdd.h"
#include "screen.h"
#include "widgets.h"

#define UNSET		(-1)
#define SEARCH_PAUSE_US	250000

/* What LCDd has asked for, or what the display was last told */
struct settings {
	int contrast, backlight;
	unsigned int outputs;
};

/**
 * struct driver - one display
 * @screen: its cells
 * @uevents: how many the kernel had sent at the last search for it
 * @probe: the inode of a sysfs file, which is a new one after each probe
 * @marker: that file
 * @backlight: its backlight's directory, or NULL
 * @keypad: its keys
 * @prepared: it has the glyphs, and its keys are open
 * @failing: an error has been reported, and nothing has worked since
 * @wanted: by LCDd
 * @sent: to the display
 */
struct driver {
	struct screen screen;
	int uevents;
	ino_t probe;
	char *marker;
	const char *backlight;
	struct keypad keypad;
	bool prepared, failing;
	struct settings wanted, sent;
};

static struct driver *driver_of(struct lcdd *lcdd)
{
	return lcdd->private_data;
}

static struct screen *screen_of(struct lcdd *lcdd)
{
	return &driver_of(lcdd)->screen;
}

static ino_t current_probe(const struct driver *driver)
{
	struct stat status;

	return stat(driver->marker, &status) ? 0 : status.st_ino;
}

static void close_keys(struct driver *driver)
{
	if (driver->keypad.fd >= 0)
		close(driver->keypad.fd);
	driver->keypad.fd = -1;
}

static void attach(struct driver *driver, const struct display *display)
{
	close_keys(driver);
	screen_free(&driver->screen);
	screen_init(&driver->screen, display);
	driver->probe = current_probe(driver);
	driver->backlight = backlight_find(display);
	driver->sent = (struct settings){ UNSET, UNSET };
	driver->prepared = false;
}

/* A display that has come back may have other nodes, and has forgotten everything. */
static bool reattach(struct driver *driver)
{
	const char *name = driver->screen.display->name;
	ino_t probe = current_probe(driver);
	struct displays found;

	if (probe == driver->probe)
		return true;
	if (!probe)
		return fail("%s has gone", name);

	found = find_displays(name);
	if (!found.count)
		return false;
	attach(driver, found.display);
	return true;
}

/* After a probe this fails until udev has set the permissions. */
static bool prepare(struct lcdd *lcdd)
{
	struct driver *driver = driver_of(lcdd);
	const struct display *display = driver->screen.display;

	if (driver->prepared)
		return true;
	if (!shapes_define(&driver->screen))
		return false;

	if (display->input_node) {
		driver->keypad = keypad_open(display,
					     lcdd->config_get_bool(lcdd->name, "GrabKeys", 0, 1));
		if (driver->keypad.fd < 0)
			return false;
		driver->keypad.with_repeats = true;
	}
	driver->prepared = true;
	return true;
}

static const char *icon_name(struct lcdd *lcdd, int output)
{
	return lcdd->config_get_string(lcdd->name, "Icon", output, NULL);
}

static const struct led *led_of_output(struct lcdd *lcdd, int output)
{
	const struct display *display = screen_of(lcdd)->display;
	const char *name = icon_name(lcdd, output);

	if (!icon_name(lcdd, 0))
		return output < display->num_leds ? &display->leds[output] : NULL;
	return name ? find_led(display, name) : NULL;
}

/* An icon whose output has never changed is left to other programs. */
static bool send_settings(struct lcdd *lcdd)
{
	struct driver *driver = driver_of(lcdd);
	const struct display *display = driver->screen.display;
	const struct settings *wanted = &driver->wanted, *sent = &driver->sent;

	if (wanted->contrast != sent->contrast) {
		int highest = attr_int(display->dir, "max_contrast", 0);

		if (!attr_write(display->dir, "contrast", "%d",
				(wanted->contrast * highest + FULL_LEVEL / 2) / FULL_LEVEL))
			return false;
	}

	if (wanted->backlight != sent->backlight && driver->backlight &&
	    !backlight_set(display, driver->backlight, wanted->backlight ? BACKLIGHT_ON : 0))
		return false;

	for (int bit = 0; bit < WORD_BIT; bit++) {
		const struct led *led;

		if (!((wanted->outputs ^ sent->outputs) >> bit & 1))
			continue;
		led = led_of_output(lcdd, bit);
		if (led && !led_set(led, wanted->outputs >> bit & 1 ? ICON_ON : ICON_OFF))
			return false;
	}

	driver->sent = *wanted;
	return true;
}

static void no_heartbeat(struct lcdd *lcdd, int on)
{
}

static bool check_settings(struct lcdd *lcdd)
{
	const struct screen *screen = screen_of(lcdd);
	const char *name = screen->display->name;

	if (!screen->width || !screen->height)
		return fail("%s has no room for text", name);
	if (driver_of(lcdd)->wanted.contrast != UNSET && !has_contrast(screen->display))
		return fail("Contrast is set, but %s has none", name);
	for (int i = 0; icon_name(lcdd, i); i++)
		if (!led_of_output(lcdd, i))
			return fail("%s has no icon \"%s\"", name, icon_name(lcdd, i));
	return true;
}

static const char *device_name(struct lcdd *lcdd)
{
	return lcdd->config_get_string(lcdd->name, "Device", 0, NULL);
}

/*
 * Looks for a display that has not been there yet. A search takes time and memory, so
 * it is repeated only after a uevent. A wrong setting is reported, and ends the search.
 */
static bool search(struct lcdd *lcdd)
{
	int uevents = attr_int("/sys/kernel", "uevent_seqnum", 0);
	struct driver *driver = driver_of(lcdd);
	const char *name = device_name(lcdd);
	struct displays found;

	/* udev makes a link such as /dev/fb-s4544a some time after the uevent. */
	if (driver->failing || uevents == driver->uevents ||
	    (name && *name == '/' && access(name, F_OK)))
		return false;
	driver->uevents = uevents;
	found = find_displays(name);
	if (!found.count)
		return false;

	if (found.count == 1) {
		driver->marker = format("%s/refresh", found.display->dir);
		attach(driver, found.display);
		/* Digits are too few to give one to the heart. */
		if (driver->screen.segments)
			lcdd->heartbeat = no_heartbeat;
		if (check_settings(lcdd))
			return true;
	} else {
		fail("there are %d displays; set Device to a name from \"glassctl list\"",
		     found.count);
	}

	report(LCDD_RPT_ERR, "%s: %s", lcdd->name, glass_error());
	driver->screen.display = NULL;
	driver->failing = true;
	return false;
}

/* LCDd calls this eight times a second, so what fails is soon tried again. */
static void flush(struct lcdd *lcdd)
{
	struct driver *driver = driver_of(lcdd);
	bool ok;

	widgets_restore();
	if (!driver->screen.display && !search(lcdd))
		return;

	ok = reattach(driver) && screen_show(&driver->screen) && prepare(lcdd) &&
	     send_settings(lcdd);
	if (!ok && !driver->failing)
		report(LCDD_RPT_WARNING, "%s: %s", lcdd->name, glass_error());
	if (ok && driver->failing)
		report(LCDD_RPT_WARNING, "%s: the display works again", lcdd->name);
	driver->failing = !ok;
}

/* The keys of LCDd's menu have its names. The others have the kernel's, without "KEY_". */
static const char *name_of_key(int code)
{
	static const char *const menu[] = {
		[KEY_UP] = "Up", [KEY_DOWN] = "Down", [KEY_LEFT] = "Left", [KEY_RIGHT] = "Right",
		[KEY_ENTER] = "Enter", [KEY_KPENTER] = "Enter", [KEY_OK] = "Enter",
		[KEY_SELECT] = "Enter",
		[KEY_ESC] = "Escape", [KEY_MENU] = "Escape", [KEY_BACK] = "Escape",
	};
	const char *name = key_name(code);

	if (code < ARRAY_SIZE(menu) && menu[code])
		return menu[code];
	return after_prefix(name, "KEY_") ?: name;
}

static const char *get_key(struct lcdd *lcdd)
{
	struct keypad *keypad = &driver_of(lcdd)->keypad;
	struct key_event event;

	while (keypad->fd >= 0 && keypad_wait(keypad, -1, 0, &event)) {
		const char *name = name_of_key(event.code);
		/* Repeating these would race through the menu. */
		bool once = !strcmp(name, "Enter") || !strcmp(name, "Escape");

		if (event.pressed && !(once && event.repeated))
			return name;
	}
	return NULL;
}

static int width(struct lcdd *lcdd)
{
	return screen_of(lcdd)->width;
}

static int height(struct lcdd *lcdd)
{
	return screen_of(lcdd)->height;
}

static int cell_width(struct lcdd *lcdd)
{
	return screen_of(lcdd)->cell_width;
}

static void clear(struct lcdd *lcdd)
{
	widgets_recode();
	screen_clear(screen_of(lcdd));
}

/* A client may give any number. This counts from 0, and keeps sums from overflowing. */
static int place(int position)
{
	return min(max(position, -MAX_COLUMNS), MAX_COLUMNS + 1) - 1;
}

static void string(struct lcdd *lcdd, int column, int row, const char *text)
{
	screen_text(screen_of(lcdd), place(column), place(row), text);
}

static void character(struct lcdd *lcdd, int column, int row, char c)
{
	string(lcdd, column, row, (char []){ c, 0 });
}

static void vbar(struct lcdd *lcdd, int column, int row, int cells, int level, int style)
{
	draw_vbar(screen_of(lcdd), place(column), place(row), cells, level);
}

static void hbar(struct lcdd *lcdd, int column, int row, int cells, int level, int style)
{
	draw_hbar(screen_of(lcdd), place(column), place(row), cells, level);
}

static void big_number(struct lcdd *lcdd, int column, int digit)
{
	draw_big_number(screen_of(lcdd), place(column), digit);
}

static int icon(struct lcdd *lcdd, int column, int row, int which)
{
	return draw_icon(screen_of(lcdd), place(column), place(row), which) ? 0 : -1;
}

static int get_contrast(struct lcdd *lcdd)
{
	const char *dir = screen_of(lcdd)->display->dir;

	return attr_int(dir, "contrast", 0) * FULL_LEVEL / max(attr_int(dir, "max_contrast", 1), 1);
}

static void set_contrast(struct lcdd *lcdd, int level)
{
	driver_of(lcdd)->wanted.contrast = min(max(level, 0), FULL_LEVEL);
}

static void backlight(struct lcdd *lcdd, int on)
{
	driver_of(lcdd)->wanted.backlight = !!on;
}

static void output(struct lcdd *lcdd, int bits)
{
	driver_of(lcdd)->wanted.outputs = bits;
}

static const char *get_info(struct lcdd *lcdd)
{
	const struct display *display = screen_of(lcdd)->display;

	return display ? display->chip->title : "no display yet";
}

/* LCDd gives up root after this, but keeps its groups. */
static void join_group_video(struct lcdd *lcdd)
{
	const struct group *video = getgrnam("video");
	int count = getgroups(0, NULL);
	gid_t groups[count + 1];

	if (geteuid() || !video)
		return;

	groups[0] = video->gr_gid;
	if (getgroups(count, groups + 1) < 0 || setgroups(count + 1, groups))
		report(LCDD_RPT_WARNING, "%s: cannot join group video: %s", lcdd->name,
		       strerror(errno));
}

/* LCDd asks the first display for its size only once, so that one has to be waited for. */
static bool set_up(struct lcdd *lcdd, struct driver *driver)
{
	long contrast = lcdd->config_get_int(lcdd->name, "Contrast", 0, UNSET);

	if (contrast < UNSET || contrast > FULL_LEVEL) {
		report(LCDD_RPT_ERR, "%s: Contrast is %ld, outside 0 to %d", lcdd->name, contrast,
		       FULL_LEVEL);
		return false;
	}
	driver->wanted = (struct settings){ contrast, UNSET };

	if (!search(lcdd) && !driver->failing) {
		report(LCDD_RPT_WARNING, "%s: waiting for %s; \"glassctl doctor\" says why",
		       lcdd->name, device_name(lcdd) ?: "a display");
		while (!lcdd->request_display_width() && !search(lcdd) && !driver->failing)
			usleep(SEARCH_PAUSE_US);
	}
	return !driver->failing;
}

EXPORT char *api_version = LCDD_API_VERSION;
EXPORT char *symbol_prefix = "lcdglass_";
EXPORT int stay_in_foreground;
EXPORT int supports_multiple = 1;

void lcdglass_close(struct lcdd *lcdd)
{
	struct driver *driver = driver_of(lcdd);

	widgets_restore();
	close_keys(driver);
	screen_free(&driver->screen);
	free(driver->marker);
	free(driver);
}

int lcdglass_init(struct lcdd *lcdd)
{
	struct driver *driver = zalloc(sizeof(*driver));

	lcdd->private_data = driver;
	driver->keypad.fd = -1;
	driver->uevents = UNSET;
	driver->screen.cell_width = CELL_WIDTH;
	if (!set_up(lcdd, driver)) {
		lcdglass_close(lcdd);
		return -1;
	}
	join_group_video(lcdd);

	lcdd->width = width;
	lcdd->height = height;
	lcdd->cellwidth = cell_width;
	lcdd->clear = clear;
	lcdd->flush = flush;
	lcdd->string = string;
	lcdd->chr = character;
	lcdd->vbar = vbar;
	lcdd->hbar = hbar;
	lcdd->num = big_number;
	lcdd->icon = icon;
	lcdd->backlight = backlight;
	lcdd->output = output;
	lcdd->get_key = get_key;
	lcdd->get_info = get_info;

	if (driver->screen.display && has_contrast(driver->screen.display)) {
		lcdd->get_contrast = get_contrast;
		lcdd->set_contrast = set_contrast;
	}
	return 0;
}
