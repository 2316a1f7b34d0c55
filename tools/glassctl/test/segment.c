// SPDX-License-Identifier: GPL-2.0
/* Test patterns for the ROHM and Sanyo segment drivers */

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "files.h"
#include "glass.h"
#include "keypad.h"
#include "pattern.h"
#include "tree.h"

#define COMMONS_MAX		5
#define UNATTENDED_KEYS_MS	5000
#define PWM_PERIOD_NS		4000000

#define ROHM		(ONLY(BU97520) | ONLY(BU91530))
#define SANYO		(~ROHM)
#define SANYO_KEYLESS	(ONLY(LC75823) | ONLY(LC75824))

static void show_all(const struct display *display)
{
	struct names all = segments_available(display);

	expect("No segment shows, not even faintly.");
	next_step();
	segments_light(display, &all);
	expect("Every segment is lit, and all are equally dark.");
}

static const struct remedy all_remedies[] = {
	{ ONLY(BU91530), "Nothing lights, or the glass shows nonsense.",
	  "The shipped rohm,frame-layout is a placeholder.\n"
	  "Copy the datasheet's figure for your duty into it, as the manual\n"
	  "describes." },
	{ ONLY(BU91530), "Nothing lights, although the layout is right.",
	  "\"write-address=0xa2\" and \"read-address=0xc2\"\n"
	  "(rohm,write-address, rohm,read-address)" },
	{ ONLY(BU97520), "Nothing lights.",
	  "Check the supply, SCE, and INHb on \"inhibit-gpio\" (inhibit-gpios).\n"
	  "Then copy the datasheet's Figure 7 into rohm,frame-layout." },
	{ SANYO, "Nothing lights.",
	  "At 5 V the chip's inputs need 4 V, so a Pi needs a level shifter.\n"
	  "Check the supply and CE, and that the overlay is that of your part.\n"
	  "Then try a lower \"speed\" (spi-max-frequency)." },
	{ SANYO_KEYLESS, "Nothing lights, although all that is right.",
	  "INH must be high, or wired to \"inhibit-gpio\" (inhibit-gpios)." },
	{ SANYO, "All segments show faintly in the first step.",
	  "The other \"bias\" (sanyo,bias), or a lower supply." },
	{ ONLY(LC75824), "Some segments stay unlit.",
	  "Their pins may be taken by \"outputs\" (sanyo,outputs)." },
	{ SANYO & ~SANYO_KEYLESS, "Some segments stay unlit.",
	  "Their pins may be taken by \"outputs\" (sanyo,outputs) or by\n"
	  "\"key-rows\" (sanyo,key-rows) above 4." },
	{ SANYO, "Some stay unlit although their pins are not taken.", PLEASE_REPORT },
	{ SANYO, "Some segments change late, or only when others do.",
	  "Write 1 to the file refresh after a change, or 100 to refresh_interval_ms." },
	{ SANYO, "The glass flickers.",
	  "Check the resistor and capacitor on OSC, which set the frame rate." },
	{ ROHM, "All segments show faintly in the first step.",
	  "\"bias\" (rohm,bias), rohm,duty, or a lower supply.\n"
	  "Then compare rohm,frame-layout with the datasheet's figure." },
	{ ROHM, "Some segments stay unlit.",
	  "Their pins may be taken by \"outputs\" (rohm,outputs) or keys\n"
	  "(rohm,key-rows).\n"
	  "If the wrong pins are taken, add BU9XXX_REVERSED to P or KM in\n"
	  "rohm,frame-layout." },
	{ ROHM, "The glass flickers.", "A higher \"frame-rate\" (rohm,frame-rate-hz)" },
	{}
};

static void show_commons(const struct display *display)
{
	struct names all = segments_available(display);

	for (int common = 1; common <= COMMONS_MAX; common++) {
		const char *ending = format(".COM%d", common);
		struct names chosen = {};

		for (int i = 0; i < all.count; i++)
			if (strstr(all.name[i], ending))
				names_add(&chosen, all.name[i]);
		if (!chosen.count)
			break;

		if (common > 1)
			next_step();
		segments_light(display, &chosen);
		expect("The segments on COM%d are lit%s.", common,
		       common > 1 ? ", and none that an earlier step lit" : "");
	}
}

static const struct remedy commons_remedies[] = {
	{ ROHM, "One step lights nothing, or some segments light in two steps or in none.",
	  "rohm,duty must be the number of commons that the glass has." },
	{ SANYO, "One step lights nothing, or some segments light in two steps or in none.",
	  "Check that the overlay is that of your part." },
	{ ONLY(BU97520), "At 1/3 duty, segments from S25 up belong to another step.",
	  "Copy the datasheet's Figure 9 into rohm,frame-layout." },
	{}
};

static bool has_fields(const struct display *display)
{
	return display->num_fields;
}

static void show_digits(const struct display *display)
{
	for (int i = 0; i < display->num_fields; i++) {
		const struct field *field = &display->fields[i];
		const char *symbols = field->strokes == 7 ? "1234567890" : "KMWXZ12345";
		wchar_t *text = zalloc((field->digits + 1) * sizeof(*text));

		for (int digit = 0; digit < field->digits; digit++)
			text[digit] = symbols[digit % strlen(symbols)];
		field_write(field, text);
		expect("Field %s reads %ls.", field->name, text);
	}
}

static const struct remedy digits_remedies[] = {
	{ EVERY_CHIP, "The digits are garbled, mirrored or out of order.",
	  "The overlay describes other glass, or has the commons in another order.\n"
	  "glassctl map writes one for yours." },
	{}
};

static void show_keys(const struct display *display)
{
	struct keypad keypad = keypad_open(display, true);
	bool attended = isatty(STDIN_FILENO);
	struct key_event event;

	expect("Each key gives one press and one release, with the pins that it is\n"
	       "wired to. Try them, and hold one down. %s",
	       attended ? "Then press Enter here." : "This ends when they are left alone.");
	while (keypad_wait(&keypad, attended ? STDIN_FILENO : -1,
			   attended ? -1 : UNATTENDED_KEYS_MS, &event)) {
		printf("          ");
		print_key_event(&event);
	}
	close(keypad.fd);
	if (attended)
		skip_line();
}

static const struct remedy keys_remedies[] = {
	{ ONLY(BU97520), "The display works, but no key does.",
	  "Check SDO's pull-up, and try \"polled\".\n"
	  "Then \"read-address=0xc2\" (rohm,read-address)." },
	{ ONLY(BU91530), "The display works, but no key does.",
	  "Check SDO's pull-up, and try \"polled\".\n"
	  "Then \"read-address\" (rohm,read-address), from the datasheet's\n"
	  "section Serial Data Output." },
	{ SANYO, "The display works, but no key does.",
	  "Check DO's pull-up, and try \"polled\"." },
	{ ROHM, "Each key has its neighbour's pins.",
	  "\"mode3\" (spi-cpol, spi-cpha), or move the entries of linux,keymap" },
	{ ROHM, "Three keys together also give a fourth.",
	  "\"ghost-filter\" (rohm,needs-ghost-filter)" },
	{ SANYO, "Three keys together also give a fourth.",
	  "\"ghost-filter\" (sanyo,needs-ghost-filter)" },
	{ ROHM, "A held key chatters.", "A larger \"key-scan-clocks\" (rohm,key-scan-clocks)" },
	{ SANYO, "A held key chatters.", "A larger \"key-scan-clocks\" (sanyo,key-scan-clocks)" },
	{}
};

/* The chip's directory that matches @pattern, or NULL */
static const char *find_child(const struct display *display, const char *pattern)
{
	struct names dirs = find_paths("%s/%s", display->dir, pattern);

	return dirs.count ? dirs.name[0] : NULL;
}

static bool has_outputs(const struct display *display)
{
	return find_child(display, "gpiochip*");
}

/* Returns 0 or an errno. */
static int pulse(const char *chip, int channel)
{
	const char *dir = format("%s/pwm%d", chip, channel);
	int error = 0;

	if (!attr_try(chip, "export", format("%d", channel)))
		return errno;

	/* The duty is far from its mirror image: 64/256 with its bits reversed is 2/256. */
	if (attr_try(dir, "period", format("%d", PWM_PERIOD_NS)) &&
	    attr_try(dir, "duty_cycle", format("%d", PWM_PERIOD_NS / 4)) &&
	    attr_try(dir, "enable", "1")) {
		expect("P%d is high for a quarter of a period of about 4 ms, so a meter\n"
		       "reads a quarter of VDD.",
		       channel + 1);
		next_step();
		attr_write(dir, "enable", "0");
	} else {
		error = errno;
	}
	attr_write(chip, "unexport", "%d", channel);
	return error;
}

/* For outputs that have no PWM. Returns 0 or an errno. */
static int raise_line(const char *node, int line)
{
	struct gpio_v2_line_request request = {
		.offsets = { line },
		.num_lines = 1,
		.consumer = "glassctl",
		.config.flags = GPIO_V2_LINE_FLAG_OUTPUT,
	};
	struct gpio_v2_line_values high = { .bits = 1, .mask = 1 }, low = { .mask = 1 };
	int fd = open(node, O_RDWR | O_CLOEXEC), error = 0;

	if (fd < 0)
		return errno;
	if (ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request))
		error = errno;
	close(fd);
	if (error)
		return error;

	if (ioctl(request.fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &high)) {
		error = errno;
	} else {
		expect("P%d is high, so a meter reads VDD.", line + 1);
		next_step();
		error = ioctl(request.fd, GPIO_V2_LINE_SET_VALUES_IOCTL, &low) ? errno : 0;
	}
	close(request.fd);
	return error;
}

static void show_outputs(const struct display *display)
{
	const char *node = format(ROOT "/dev/%s", base_name(find_child(display, "gpiochip*")));
	const char *pwm = find_child(display, "pwm/pwmchip*");
	int outputs = tree_u32(display->of_node, format("%s,outputs", display->chip->vendor), 0);

	for (int output = 0; output < outputs; output++) {
		int error;

		hold_signals();
		error = pwm ? pulse(pwm, output) : raise_line(node, output);
		release_signals();

		if (error == EBUSY)
			printf("  P%d is left out: %s\n", output + 1, strerror(error));
		else if (error)
			die("cannot pulse P%d: %s%s", output + 1, strerror(error),
			    error == EACCES ? " (this pattern needs sudo)" : "");
	}
}

static const struct remedy outputs_remedies[] = {
	{ ROHM, "An output has the wrong level, period or duty.",
	  "Compare PG, PF and the W fields of rohm,frame-layout with the datasheet." },
	{ ROHM, "Another pin pulses, or the duty is far off.",
	  "Add BU9XXX_REVERSED to PG, or to the W fields, in rohm,frame-layout." },
	{ SANYO, "An output stays low, or another pin goes high.",
	  "Check that the overlay is that of your part, and its \"outputs\"\n"
	  "(sanyo,outputs)." },
	{}
};

static void show_contrast(const struct display *display)
{
	struct names all = segments_available(display);

	segments_light(display, &all);
	sweep_contrast(display);
}

static const struct remedy contrast_remedies[] = {
	{ ROHM, "It jumps about.", "Add BU9XXX_REVERSED to CT in rohm,frame-layout." },
	{ ROHM, "The palest steps show nothing.",
	  "\"vdd-microvolt\" must be the chip's real supply." },
	{}
};

const struct pattern segment_patterns[] = {
	{ "all", "the bus and the frames", .show = show_all, .remedies = all_remedies },
	{ "commons", "the duty", .show = show_commons, .remedies = commons_remedies },
	{ "digits", "the description of the glass", .applies = has_fields,
	  .show = show_digits, .remedies = digits_remedies },
	{ "keys", "the keys and their pins", .applies = has_keys,
	  .show = show_keys, .remedies = keys_remedies },
	/* Only on request, as anything may be wired to them. */
	{ "outputs", "pulses on each free output", .applies = has_outputs, .on_request = true,
	  .show = show_outputs, .remedies = outputs_remedies },
	{ "contrast", "every step of contrast", .applies = has_contrast,
	  .show = show_contrast, .remedies = contrast_remedies },
	{}
};
