// SPDX-License-Identifier: GPL-2.0
/* The text layer's interface to the chips' drivers */

#include <linux/bitmap.h>
#include <linux/device.h>
#include <linux/module.h>
#include <linux/spinlock.h>
#include <linux/string.h>

#include "internal.h"

/**
 * devm_lcdtext_register() - start a display, and offer it to user space
 * @dev: the chip's device
 * @text: zeroed, but for the members that the driver sets
 * @chip: the controller
 *
 * Return: 0, or an error that has been logged.
 */
int devm_lcdtext_register(struct device *dev, struct lcdtext *text,
			  const struct lcdtext_chip *chip)
{
	struct lcdtext_picture *picture = &text->wanted.picture;
	int ret;

	text->chip = chip;
	text->core.has_icons_only = true;
	spin_lock_init(&text->lock);

	picture->on = true;
	for (unsigned int row = 0; row < LCDTEXT_MAX_ROWS; row++)
		memset16(picture->cells[row], ' ', LCDTEXT_MAX_RING);

	ret = devm_lcdcore_init(dev, &text->core, &chip->ops);
	if (ret)
		return ret;

	/* It is charlcd's to switch on. */
	lcdcore_set_backlight(&text->core, false);

	ret = devm_lcdtext_add_leds(text);
	if (ret)
		return ret;

	ret = devm_lcdcore_start(&text->core);
	if (ret)
		return ret;

	return devm_lcdtext_add_node(text);
}
EXPORT_SYMBOL_GPL(devm_lcdtext_register);

/**
 * lcdtext_get_wanted() - take a consistent copy of the wanted state
 * @text: the display
 * @wanted: receives it; here, only lit icons blink
 */
void lcdtext_get_wanted(struct lcdtext *text, struct lcdtext_wanted *wanted)
{
	spin_lock_irq(&text->lock);
	*wanted = text->wanted;
	spin_unlock_irq(&text->lock);

	bitmap_and(wanted->icons_blink, wanted->icons_blink, wanted->icons, LCDTEXT_MAX_ICONS);
	wanted->contrast = READ_ONCE(text->core.contrast);
	/* "Display off" is about the text. An LED stays lit until it is told otherwise. */
	wanted->icons_only = !wanted->picture.on || READ_ONCE(text->core.icons_only);
	wanted->asleep = !wanted->picture.on && bitmap_empty(wanted->icons, LCDTEXT_MAX_ICONS);
	wanted->asleep |= text->core.off;
}
EXPORT_SYMBOL_GPL(lcdtext_get_wanted);

/**
 * lcdtext_icon_byte() - pack five icons as one address of icon RAM holds them
 * @icons: a bit for each icon
 * @index: which five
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
EXPORT_SYMBOL_GPL(lcdtext_icon_byte);

MODULE_DESCRIPTION("Text and icons for character LCD controllers");
MODULE_LICENSE("GPL");
