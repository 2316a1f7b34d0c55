// SPDX-License-Identifier: GPL-2.0
/* The sysfs files of every character LCD; see Documentation/ABI/testing/sysfs-driver-lcdtext */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/nls.h>
#include <linux/spinlock.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "internal.h"

static const char * const lcdtext_blink_styles[] = {
	[LCDTEXT_BLINK_BLACK] = "black",
	[LCDTEXT_BLINK_WHITE] = "white",
	[LCDTEXT_BLINK_CURSOR] = "cursor",
	[LCDTEXT_BLINK_INVERSE] = "inverse",
};

/**
 * lcdtext_parse_list() - read a list such as "0,5-9" that was written to sysfs
 * @buf: what was written
 * @count: its length
 * @bits: receives the list; undefined after an error
 * @nbits: the size of @bits
 *
 * Return: 0 or an error.
 */
int lcdtext_parse_list(const char *buf, size_t count, unsigned long *bits, unsigned int nbits)
{
	/* bitmap_parselist() would stop at a NUL or a newline, and ignore the rest. */
	size_t length = strcspn(buf, "\n");

	if (length + (buf[length] == '\n') != count)
		return -EINVAL;

	return bitmap_parselist(buf, bits, nbits);
}
EXPORT_SYMBOL_NS_GPL(lcdtext_parse_list, "LCDCORE");

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", dev_to_lcdtext(dev)->layout.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", dev_to_lcdtext(dev)->layout.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t charlcd_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "lcd\n");
}
static DEVICE_ATTR_RO(charlcd);

static ssize_t line_length_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(dev_to_lcdtext(dev)->draft->screen.width));
}

static ssize_t line_length_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	struct lcdtext *text = dev_to_lcdtext(dev);
	int length = lcdcore_parse_uint(buf, text->layout.ring);

	if (length < 0 || length < text->layout.columns)
		return -EINVAL;

	scoped_guard(spinlock_irq, &text->draft->lock) {
		text->draft->screen.width = length;
		lcdtext_publish(text);
	}

	lcdtext_bridge_update_width();
	return count;
}
static DEVICE_ATTR_RW(line_length);

static ssize_t charset_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdtext_draft *draft = dev_to_lcdtext(dev)->draft;

	return sysfs_emit(buf, "%s\n", lcdtext_charsets[READ_ONCE(draft->screen.charset)]);
}

static ssize_t charset_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct lcdtext_draft *draft = dev_to_lcdtext(dev)->draft;
	int charset = sysfs_match_string(lcdtext_charsets, buf);

	if (charset < 0)
		return charset;

	spin_lock_irq(&draft->lock);
	lcdtext_screen_flush_pending(&draft->screen);
	draft->screen.charset = charset;
	spin_unlock_irq(&draft->lock);

	return count;
}
static DEVICE_ATTR_RW(charset);

static ssize_t characters_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct lcdtext_chip *chip = dev_to_lcdtext(dev)->chip;
	int length = 0;

	for (unsigned int i = 0; chip->character(i); i++) {
		u8 bytes[LCDCORE_UTF8_MAX + 1] = { };

		utf32_to_utf8(chip->character(i), bytes, LCDCORE_UTF8_MAX);
		length += sysfs_emit_at(buf, length, "%s", bytes);
	}

	return length + sysfs_emit_at(buf, length, "\n");
}
static DEVICE_ATTR_RO(characters);

static ssize_t blink_style_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdtext *text = dev_to_lcdtext(dev);

	return sysfs_emit(buf, "%s\n", lcdtext_blink_styles[READ_ONCE(text->state.blink_style)]);
}

static ssize_t blink_style_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	struct lcdtext *text = dev_to_lcdtext(dev);
	int style = sysfs_match_string(lcdtext_blink_styles, buf);

	if (style < 0 || style > text->chip->last_blink_style)
		return -EINVAL;

	scoped_guard(spinlock_irqsave, &text->lock)
		text->state.blink_style = style;

	lcdcore_flush(&text->core);

	return count;
}
static DEVICE_ATTR_RW(blink_style);

static ssize_t num_icons_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", dev_to_lcdtext(dev)->chip->num_icons);
}
static DEVICE_ATTR_RO(num_icons);

static struct device_attribute dev_attr_icons;

/* "icons_blink" shares the functions of "icons". */
static unsigned long *lcdtext_icons_of(struct lcdtext *text, struct device_attribute *attr)
{
	return attr == &dev_attr_icons ? text->state.icons : text->state.icons_blink;
}

static ssize_t icons_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdtext *text = dev_to_lcdtext(dev);
	DECLARE_BITMAP(list, LCDTEXT_MAX_ICONS);

	scoped_guard(spinlock_irqsave, &text->lock)
		bitmap_copy(list, lcdtext_icons_of(text, attr), LCDTEXT_MAX_ICONS);

	return sysfs_emit(buf, "%*pbl\n", text->chip->num_icons, list);
}

static ssize_t icons_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	struct lcdtext *text = dev_to_lcdtext(dev);
	DECLARE_BITMAP(list, LCDTEXT_MAX_ICONS) = { };
	int ret;

	ret = lcdtext_parse_list(buf, count, list, text->chip->num_icons);
	if (ret)
		return ret;

	scoped_guard(spinlock_irqsave, &text->lock)
		bitmap_copy(lcdtext_icons_of(text, attr), list, LCDTEXT_MAX_ICONS);

	lcdcore_flush(&text->core);

	return count;
}
static DEVICE_ATTR_RW(icons);
static struct device_attribute dev_attr_icons_blink =
	__ATTR(icons_blink, 0644, icons_show, icons_store);

static struct attribute *lcdtext_attrs[] = {
	&dev_attr_rows.attr,
	&dev_attr_columns.attr,
	&dev_attr_charlcd.attr,
	&dev_attr_line_length.attr,
	&dev_attr_charset.attr,
	&dev_attr_characters.attr,
	&dev_attr_blink_style.attr,
	&dev_attr_num_icons.attr,
	&dev_attr_icons.attr,
	&dev_attr_icons_blink.attr,
	NULL
};

static umode_t lcdtext_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct lcdtext *text = dev_to_lcdtext(kobj_to_dev(kobj));

	return attr == &dev_attr_charlcd.attr && !text->draft->has_charlcd ? 0 : attr->mode;
}

const struct attribute_group lcdtext_group = {
	.attrs = lcdtext_attrs,
	.is_visible = lcdtext_is_visible,
};
EXPORT_SYMBOL_NS_GPL(lcdtext_group, "LCDCORE");
