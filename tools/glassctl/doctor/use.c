// SPDX-License-Identifier: GPL-2.0
/* Why a display that has its driver cannot be used */

#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <linux/fb.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>
#include <unistd.h>

#include "doctor.h"
#include "files.h"
#include "tree.h"

/* Where a file's mode has the group's R_OK and W_OK */
#define GROUP_SHIFT	3

/* Returns false, having said why, if the user may not use @path. */
static bool check_access(const char *path, int mode)
{
	const char *verb = mode == R_OK ? "read" : "write to";
	const struct group *group;
	struct stat status;

	if (stat(path, &status) || !access(path, mode))
		return true;

	group = getgrgid(status.st_gid);
	if (status.st_gid && group && status.st_mode >> GROUP_SHIFT & mode)
		problem(format("You may not %s %s, which belongs to group %s.", verb, path,
			       group->gr_name),
			format("Run this, then log in again:\n  sudo usermod -aG %s $USER",
			       group->gr_name));
	else
		problem(format("Only root may %s %s: the udev rules are missing.",
			       verb, path),
			"Run \"sudo make install\" in lcdglass, and reboot.");
	return false;
}

/* Only the first file that is out of reach is reported. */
static void check_permissions(const struct display *display)
{
	struct names files = {};

	if (display->node)
		names_add(&files, display->node);
	if (display->terminal)
		names_add(&files, display->terminal);
	for (int i = 0; i < display->num_fields; i++)
		names_add(&files, format("%s/message", display->fields[i].dir));
	for (int i = 0; i < display->num_leds; i++)
		names_add(&files, format("%s/brightness", display->leds[i].dir));
	names_add(&files, format("%s/refresh", display->dir));

	for (int i = 0; i < files.count; i++)
		if (!check_access(files.name[i], W_OK))
			return;
	if (display->input_node)
		check_access(display->input_node, R_OK);
}

static bool fbcon_is_bound(void)
{
	struct names consoles = find_paths(ROOT "/sys/class/vtconsole/vtcon*");

	for (int i = 0; i < consoles.count; i++)
		if (strstr(attr_read(consoles.name[i], "name"), "frame buffer") &&
		    attr_int(consoles.name[i], "bind", 0))
			return true;
	return false;
}

static void check_console(const struct display *display)
{
	/* Unless we can ask, it is on the first framebuffer. */
	struct fb_con2fbmap map = { .console = 1, .framebuffer = 0 };
	int fd;

	if (!fbcon_is_bound())
		return;

	fd = open(display->node, O_RDONLY);
	if (fd >= 0) {
		ioctl(fd, FBIOGET_CON2FBMAP, &map);
		close(fd);
	}
	if (!strcmp(base_name(display->fb_dir), format("fb%u", map.framebuffer)))
		problem("The kernel's console is on this LCD, and draws over whatever is shown.",
			"Add fbcon=map:9 to the line in cmdline.txt, or fbcon=map:1 if a monitor is fb1, and reboot. If you want the console there, all is well.");
}

/* While a DRM master exists, the framebuffer refuses its ioctls, and ignores what is drawn. */
static bool check_drm_master(const struct display *display)
{
	struct names cards = find_paths("%s/drm/card*", display->dir);
	int fd = open(display->node, O_RDONLY);
	const char *card, *users;
	uint32_t crtc = 0;
	bool busy;

	if (fd < 0)
		return false;
	busy = ioctl(fd, FBIO_WAITFORVSYNC, &crtc) && errno == EBUSY;
	close(fd);
	if (!busy || !cards.count)
		return false;

	card = format(ROOT "/dev/dri/%s", base_name(cards.name[0]));
	users = processes_using(card) ?: "A program that \"sudo glassctl doctor\" can name";
	problem(format("%s is DRM master of %s, so nothing that is drawn on %s shows.", users, card,
		       display->node),
		"Stop that program. If it is the desktop, run \"sudo make install\" in lcdglass, whose udev rule keeps it off this panel, and reboot. If you gave it the panel, all is well.");
	return true;
}

/* charlcd refuses a reader, and so leaves the glass alone, but first says whether it is busy. */
static void check_dev_lcd(void)
{
	const char *users = processes_using(ROOT "/dev/lcd");
	int fd = open(ROOT "/dev/lcd", O_RDONLY | O_NONBLOCK);

	if (fd >= 0)
		close(fd);
	else if (errno == EBUSY && !users)
		users = "a program that \"sudo glassctl doctor\" can name";

	if (users)
		problem(format("/dev/lcd takes one writer, and is held open by %s.", users),
			"Stop that program. If it is meant to drive the display, all is well.");
}

/* The settings that spoil plain output. They outlast the program that made them. */
static const struct output_setting {
	tcflag_t mask, harmful;
	const char *setting, *cure, *effect;
} output_settings[] = {
	{ OPOST, 0, "-opost", "opost", "lines form a staircase" },
	{ ONLCR, 0, "-onlcr", "onlcr", "lines form a staircase" },
	{ OCRNL, OCRNL, "ocrnl", "-ocrnl", "a carriage return moves down a row" },
	{ OLCUC, OLCUC, "olcuc", "-olcuc", "letters become capitals, in escape sequences too" },
	{ TABDLY, TAB3, "tab3", "tab0", "tabs overwrite text, and miss their columns" },
};

static void check_terminal(const char *path)
{
	int fd = open(path, O_WRONLY | O_NOCTTY | O_NONBLOCK);
	struct termios termios;
	const char *users, *why;
	int error;

	if (fd < 0)
		return;
	error = tcgetattr(fd, &termios);
	close(fd);
	if (error)
		return;

	users = processes_using(path);
	why = users ? format("If %s needs it so, all is well.", users) :
		      "Programs for serial ports, such as pyserial, leave their settings behind.";
	for (int i = 0; i < ARRAY_SIZE(output_settings); i++) {
		const struct output_setting *output = &output_settings[i];

		if ((termios.c_oflag & output->mask) == output->harmful)
			problem(format("%s is set to %s, so %s. %s", path, output->setting,
				       output->effect, why),
				format("Run \"stty -F %s %s\".", path, output->cure));
	}
}

static void check_segments(const struct display *display)
{
	const char *node = display->of_node;

	if (attr_exists(node, "rohm,example-board") &&
	    (tree_u32(node, "rohm,outputs", 0) || tree_u32(node, "rohm,key-rows", 0) ||
	     attr_exists(node, "linux,keymap")))
		problem("The overlay describes the example board, which has outputs and keys.\n"
			"Their pins stay at fixed levels, and that DC harms any glass on them.",
			format("Write dtoverlay=%s,all-segments in config.txt, and reboot.\n"
			       "Then run \"glassctl map\".",
			       display->chip->name));
	else if (!display->num_fields && !display->num_leds)
		problem("The overlay describes no digits or icons.", "Run \"glassctl map\".");
}

void check_use(const struct display *display)
{
	const char *lcd = format("%s/lcd/%s", display->dir, display->name);

	if (display->chip->kind == GRAPHIC && !display->node)
		problem("It has no framebuffer.",
			"glassctl needs a kernel with CONFIG_DRM_FBDEV_EMULATION, and without drm_kms_helper.fbdev_emulation=0 in cmdline.txt.");
	else if (display->node && access(display->node, F_OK) && errno == ENOENT)
		problem(format("%s does not exist.", display->node),
			"Mount devtmpfs on /dev. In a container, pass the device in.");
	else if (display->chip->kind == GRAPHIC && !check_drm_master(display))
		check_console(display);

	check_module_version(display->chip->module);
	if (display->terminal)
		check_terminal(display->terminal);
	if (display->has_charlcd)
		check_dev_lcd();
	if (display->chip->kind == SEGMENT)
		check_segments(display);
	if (attr_int(lcd, "lcd_power", 0))
		problem("It is switched off.", format("Write 0 to %s/lcd_power.", lcd));
	if (display->input_dir && !display->input_node)
		problem("Its keys have no event device.", "Run \"sudo modprobe evdev\".");
	if (attr_int(display->dir, "icons_only", 0))
		problem("It is set to show only its icons.",
			format("Write 0 to %s/icons_only.", display->dir));
	check_permissions(display);
}
