// SPDX-License-Identifier: GPL-2.0
/* The text layer's interface to the chips' drivers */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/lockdep.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/spinlock.h>

#include "internal.h"

const char * const lcdtext_charsets[LCDTEXT_CHARSETS] = {
	[LCDTEXT_CHARSET_UTF8] = "utf-8",
	[LCDTEXT_CHARSET_HD44780] = "hd44780",
	[LCDTEXT_CHARSET_RAW] = "raw",
};

/* Makes the draft the published picture, and schedules a flush. */
void lcdtext_publish(struct lcdtext *text)
{
	struct lcdtext_picture *picture = &text->state.picture;
	struct lcdtext_draft *draft = text->draft;

	lockdep_assert_held(&draft->lock);

	/* The terminal publishes when its write is complete. */
	if (draft->terminal_writing)
		return;

	scoped_guard(spinlock, &text->lock) {
		lcdtext_screen_render(&draft->screen, picture);
		if (draft->terminal_has_cursor)
			lcdtext_terminal_render_cursor(&draft->terminal, picture);
	}

	lcdcore_schedule(&text->core, 0);
}

/* Applies the draft's backlight state. May sleep. */
void lcdtext_update_backlight(struct lcdtext *text)
{
	struct lcdtext_draft *draft = text->draft;

	guard(mutex)(&draft->backlight_lock);

	lcdcore_set_backlight(&text->core, READ_ONCE(draft->screen.backlight));
}

static int lcdtext_add_draft(struct device *dev, struct lcdtext *text)
{
	int charset = LCDTEXT_CHARSET_UTF8;
	struct lcdtext_draft *draft;

	if (device_property_present(dev, "linux,charset"))
		charset = device_property_match_property_string(dev, "linux,charset",
								lcdtext_charsets, LCDTEXT_CHARSETS);
	if (charset < 0)
		return dev_err_probe(dev, -EINVAL, "linux,charset must be utf-8, hd44780 or raw\n");

	draft = devm_kzalloc(dev, sizeof(*draft), GFP_KERNEL);
	if (!draft)
		return -ENOMEM;

	spin_lock_init(&draft->lock);
	mutex_init(&draft->backlight_lock);
	lcdtext_screen_init(&draft->screen, &text->layout, text->chip->font);
	lcdtext_terminal_init(&draft->terminal, &draft->screen);
	draft->screen.charset = charset;
	draft->unused = true;

	text->draft = draft;
	text->state.picture = draft->screen.unshifted;
	return 0;
}

static int lcdtext_claim_icon(struct lcdcore *core, const struct fwnode_handle *node, u16 *bits)
{
	struct device *dev = core->dev;
	struct lcdtext *text = dev_to_lcdtext(dev);
	u32 icon;

	if (fwnode_property_read_u32(node, "reg", &icon) || icon >= text->chip->num_icons)
		return dev_err_probe(dev, -EINVAL, "%pfwP: reg must be an icon from 0 to %u\n",
				     node, text->chip->num_icons - 1);
	if (__test_and_set_bit(icon, text->draft->leds))
		return dev_err_probe(dev, -EINVAL, "%pfwP: reg repeats icon %u\n", node, icon);

	bits[0] = icon;
	return 1;
}

/**
 * devm_lcdtext_register() - start a display, and offer it to user space
 * @dev: the chip's device
 * @text: zeroed, except for the members that the driver sets
 * @chip: the controller
 *
 * Return: 0, or an error that has been logged.
 */
int devm_lcdtext_register(struct device *dev, struct lcdtext *text,
			  const struct lcdtext_chip *chip)
{
	const struct lcdcore_icons icons = {
		.name = chip->name,
		.claim = lcdtext_claim_icon,
		.lock = &text->lock,
		.lit = text->state.icons,
		.blinking = text->state.icons_blink,
		.blink_ms = text->blink_ms,
	};
	int ret;

	text->chip = chip;
	text->core.has_icons_only = true;
	spin_lock_init(&text->lock);

	ret = lcdtext_add_draft(dev, text);
	if (ret)
		return ret;

	ret = devm_lcdcore_init(dev, &text->core, &chip->ops);
	if (ret)
		return ret;

	lcdtext_update_backlight(text);

	ret = devm_lcdcore_add_icons(&text->core, &icons);
	if (ret)
		return ret;

	ret = devm_lcdcore_start(&text->core);
	if (ret)
		return ret;

	ret = devm_lcdtext_add_bridge(text);
	if (ret)
		return ret;

	return devm_lcdtext_add_tty(text);
}
EXPORT_SYMBOL_NS_GPL(devm_lcdtext_register, "LCDCORE");

/**
 * lcdtext_get_state() - take a consistent copy of the published state
 * @text: the display
 * @state: receives the copy, in which only lit icons blink
 */
void lcdtext_get_state(struct lcdtext *text, struct lcdtext_state *state)
{
	spin_lock_irq(&text->lock);
	*state = text->state;
	spin_unlock_irq(&text->lock);

	bitmap_and(state->icons_blink, state->icons_blink, state->icons, LCDTEXT_MAX_ICONS);
	state->contrast = READ_ONCE(text->core.contrast);
	/* charlcd's "display off" hides only the text. Icons are LEDs, and stay lit. */
	state->icons_only = !state->picture.on || READ_ONCE(text->core.icons_only);
	state->asleep = !state->picture.on && bitmap_empty(state->icons, LCDTEXT_MAX_ICONS);
	state->asleep |= text->core.off;
}
EXPORT_SYMBOL_NS_GPL(lcdtext_get_state, "LCDCORE");

/**
 * lcdtext_icon_byte() - pack five icons as one address of icon RAM holds them
 * @icons: a bit for each icon
 * @index: the number of the group of five
 * @lsb_first: the first of them goes to D0, not D4
 *
 * Return: the byte.
 */
u8 lcdtext_icon_byte(const unsigned long *icons, unsigned int index, bool lsb_first)
{
	u8 byte = 0;

	for (unsigned int i = 0; i < LCDTEXT_ICONS_PER_BYTE; i++) {
		if (test_bit(index * LCDTEXT_ICONS_PER_BYTE + i, icons))
			byte |= BIT(lsb_first ? i : LCDTEXT_ICONS_PER_BYTE - 1 - i);
	}

	return byte;
}
EXPORT_SYMBOL_NS_GPL(lcdtext_icon_byte, "LCDCORE");

static int __init lcdtext_init(void)
{
	return lcdtext_tty_init();
}
module_init(lcdtext_init);

static void __exit lcdtext_exit(void)
{
	lcdtext_bridge_exit();
	lcdtext_tty_exit();
}
module_exit(lcdtext_exit);

MODULE_IMPORT_NS("LCDCORE");
MODULE_DESCRIPTION("Text and icons for character LCD controllers");
MODULE_LICENSE("GPL");
