// SPDX-License-Identifier: GPL-2.0
/*
 * Text fields, as /sys/class/segment-display/NAME. The files are those of the
 * line-display core, which cannot be used itself as it has no points or colons.
 */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/list.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/sprintf.h>
#include <linux/string.h>

#include "field.h"
#include "internal.h"

#define LCDSEG_MAX_NAME		31
#define LCDSEG_SCROLL_MS	500
#define LCDSEG_MAX_SCROLL_MS	3600000

const struct class lcdseg_class = {
	.name = "segment-display",
};

const char *const lcdseg_alignments[2] = { "left", "right" };

/* Joined strokes share a segment, which is lit if any of them is. */
static void lcdseg_field_light(struct lcdseg_field *field, const u16 *lit)
{
	DECLARE_BITMAP(mine, LCDSEG_MAX_SEGMENTS) = {};
	DECLARE_BITMAP(on, LCDSEG_MAX_SEGMENTS) = {};
	struct lcdseg *glass = field->glass;
	unsigned int digit, i;

	for (digit = 0; digit < field->row.digits; digit++) {
		for (i = 0; i < LCDSEG_DIGIT_SEGMENTS; i++) {
			u16 bit = field->bit[digit][i];

			if (bit == LCDSEG_NO_SEGMENT)
				continue;
			__set_bit(bit, mine);
			if (lit[digit] & BIT(min(i, LCDSEG_COLON_BIT)))
				__set_bit(bit, on);
		}
	}

	scoped_guard(spinlock_irqsave, &glass->lock)
		bitmap_replace(glass->lit, glass->lit, on, mine, LCDSEG_MAX_SEGMENTS);
}

static void lcdseg_field_draw(struct lcdseg_field *field)
{
	u16 lit[LCDSEG_MAX_DIGITS];

	field->view.stopped = !field->step_ms;
	field->state = lcdseg_render(&field->row, field->text, &field->view, lit);
	lcdseg_field_light(field, lit);
}

/* Redraws the field after a change. A text that was moving keeps its pace, unless @restart. */
static void lcdseg_field_update(struct lcdseg_field *field, bool restart)
{
	if (restart)
		field->step_due = 0;

	lcdseg_field_draw(field);
	if (field->state == LCDSEG_FITS)
		field->view.pos = 0;
}

static void lcdseg_field_scroll(struct lcdseg_field *field)
{
	struct lcdcore *core = field->glass->core;
	ktime_t now = ktime_get();

	guard(mutex)(&field->lock);

	if (field->state != LCDSEG_SCROLLING || !field->step_ms || core->off || !core->running) {
		field->step_due = 0;
		return;
	}

	if (field->step_due && !ktime_before(now, field->step_due)) {
		field->view.pos = field->view.next_pos;
		lcdseg_field_draw(field);
		/* Count from when the step was due, so that delays do not add up. */
		field->step_due = ktime_add_ms(field->step_due, field->step_ms);
	}
	if (!ktime_before(now, field->step_due))
		field->step_due = ktime_add_ms(now, field->step_ms);

	lcdcore_schedule(core, msecs_to_jiffies(ktime_ms_delta(field->step_due, now) + 1));
}

/* Takes the scroll steps that are due, and schedules a flush for the next. */
void lcdseg_scroll(struct lcdseg *glass)
{
	struct lcdseg_field *field;

	lockdep_assert_held(&glass->core->lock);

	list_for_each_entry(field, &glass->fields, node)
		lcdseg_field_scroll(field);
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdseg_field *field = dev_get_drvdata(dev);

	guard(mutex)(&field->lock);

	return sysfs_emit(buf, "%.*s\n", (int)field->message_len, field->message);
}

static void lcdseg_field_set(struct lcdseg_field *field, const char *message, size_t len)
{
	const struct lcdseg_text *previous;
	bool restart;

	guard(mutex)(&field->lock);

	memcpy(field->message, message, len);
	field->message_len = len;

	previous = field->text;
	field->text = &field->texts[previous == field->texts];
	lcdseg_decode(field->text, message, len, previous);

	/* A text with a clock or a counter in it would otherwise never get to scroll. */
	restart = field->text->len != previous->len;
	if (restart)
		field->view.pos = 0;
	lcdseg_field_update(field, restart);
}

static ssize_t message_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct lcdseg_field *field = dev_get_drvdata(dev);
	size_t len = count;

	if (len && buf[len - 1] == '\n')
		len--;
	if (len && buf[len - 1] == '\r')
		len--;
	if (len > LCDSEG_MAX_MESSAGE)
		return -EMSGSIZE;

	lcdseg_field_set(field, buf, len);

	lcdcore_flush(field->glass->core);

	return count;
}
static DEVICE_ATTR_RW(message);

static ssize_t num_chars_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdseg_field *field = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", field->row.digits);
}
static DEVICE_ATTR_RO(num_chars);

static ssize_t digits_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdseg_field *field = dev_get_drvdata(dev);
	unsigned int digit;
	ssize_t len = 0;

	for (digit = 0; digit < field->row.digits; digit++)
		len += sysfs_emit_at(buf, len, "%04x%c", field->row.has[digit],
				     digit + 1 < field->row.digits ? ' ' : '\n');

	return len;
}
static DEVICE_ATTR_RO(digits);

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	static const char *const names[] = {
		[LCDSEG_FITS] = "fits",
		[LCDSEG_SCROLLING] = "scrolling",
		[LCDSEG_OVERFLOW] = "overflow",
	};
	struct lcdseg_field *field = dev_get_drvdata(dev);

	guard(mutex)(&field->lock);

	return sysfs_emit(buf, "%s\n", names[field->state]);
}
static DEVICE_ATTR_RO(state);

static ssize_t align_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdseg_field *field = dev_get_drvdata(dev);

	guard(mutex)(&field->lock);

	return sysfs_emit(buf, "%s\n", lcdseg_alignments[field->view.right]);
}

static ssize_t align_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct lcdseg_field *field = dev_get_drvdata(dev);
	int right = sysfs_match_string(lcdseg_alignments, buf);

	if (right < 0)
		return right;

	scoped_guard(mutex, &field->lock) {
		field->view.right = right;
		lcdseg_field_update(field, false);
	}

	lcdcore_flush(field->glass->core);

	return count;
}
static DEVICE_ATTR_RW(align);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdseg_field *field = dev_get_drvdata(dev);

	guard(mutex)(&field->lock);

	return sysfs_emit(buf, "%u\n", field->step_ms);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct lcdseg_field *field = dev_get_drvdata(dev);
	int ms = lcdcore_parse_uint(buf, LCDSEG_MAX_SCROLL_MS);

	if (ms < 0)
		return ms;

	scoped_guard(mutex, &field->lock) {
		field->step_ms = ms;
		/* Leave a text that fits alone: raw segments may have replaced it. */
		if (field->state != LCDSEG_FITS)
			lcdseg_field_update(field, true);
	}

	lcdcore_flush(field->glass->core);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static size_t lcdseg_map_size(const struct lcdseg_row *row)
{
	return row->strokes == 7 ? sizeof(row->map.seg7) : sizeof(row->map.seg14);
}

static ssize_t map_seg_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdseg_field *field = dev_get_drvdata(dev);
	size_t size = lcdseg_map_size(&field->row);

	guard(mutex)(&field->lock);
	memcpy(buf, &field->row.map, size);

	return size;
}

static ssize_t map_seg_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	struct lcdseg_field *field = dev_get_drvdata(dev);

	if (count != lcdseg_map_size(&field->row))
		return -EINVAL;

	scoped_guard(mutex, &field->lock) {
		memcpy(&field->row.map, buf, count);
		lcdseg_field_update(field, false);
	}

	lcdcore_flush(field->glass->core);

	return count;
}

static struct device_attribute dev_attr_map_seg7 =
	__ATTR(map_seg7, 0644, map_seg_show, map_seg_store);
static struct device_attribute dev_attr_map_seg14 =
	__ATTR(map_seg14, 0644, map_seg_show, map_seg_store);

static struct attribute *lcdseg_field_attrs[] = {
	&dev_attr_message.attr,
	&dev_attr_num_chars.attr,
	&dev_attr_digits.attr,
	&dev_attr_state.attr,
	&dev_attr_align.attr,
	&dev_attr_scroll_step_ms.attr,
	&dev_attr_map_seg7.attr,
	&dev_attr_map_seg14.attr,
	NULL
};

static umode_t lcdseg_field_is_visible(struct kobject *kobj, struct attribute *attr, int n)
{
	struct lcdseg_field *field = dev_get_drvdata(kobj_to_dev(kobj));
	struct device_attribute *other_map = field->row.strokes == 7 ? &dev_attr_map_seg14 :
								       &dev_attr_map_seg7;

	return attr == &other_map->attr ? 0 : attr->mode;
}

static const struct attribute_group lcdseg_field_group = {
	.attrs = lcdseg_field_attrs,
	.is_visible = lcdseg_field_is_visible,
};
__ATTRIBUTE_GROUPS(lcdseg_field);

static void lcdseg_field_unregister(void *data)
{
	struct lcdseg_field *field = data;

	device_unregister(field->dev);
}

/* Two chips may have the same glass, so a name that is taken gets a number. */
static int lcdseg_field_register(struct lcdseg_field *field, const char *base)
{
	static DEFINE_MUTEX(names_lock);
	struct device *parent = field->glass->core->dev, *other;
	char name[LCDSEG_MAX_NAME + sizeof("_4294967295")];
	unsigned int number = 0;

	guard(mutex)(&names_lock);

	strscpy(name, base);
	while ((other = class_find_device_by_name(&lcdseg_class, name))) {
		put_device(other);
		snprintf(name, sizeof(name), "%s_%u", base, ++number);
	}

	field->dev = device_create_with_groups(&lcdseg_class, parent, 0, field,
					       lcdseg_field_groups, "%s", name);

	return PTR_ERR_OR_ZERO(field->dev);
}

int lcdseg_add_field(struct lcdseg *glass, struct fwnode_handle *node)
{
	const char *name = fwnode_get_name(node) + strlen(LCDSEG_FIELD_PREFIX);
	size_t len = strspn(name, "abcdefghijklmnopqrstuvwxyz0123456789-");
	struct device *dev = glass->core->dev;
	struct lcdseg_field *field;
	int ret;

	if (!len || len > LCDSEG_MAX_NAME || name[len])
		return dev_err_probe(dev, -EINVAL,
				     "%pfwP: a field's name is 1 to %u of a-z, 0-9 and -\n",
				     node, LCDSEG_MAX_NAME);

	field = devm_kzalloc(dev, sizeof(*field), GFP_KERNEL);
	if (!field)
		return -ENOMEM;

	field->glass = glass;
	field->text = field->texts;
	field->step_ms = LCDSEG_SCROLL_MS;

	ret = devm_mutex_init(dev, &field->lock);
	if (ret)
		return ret;

	ret = lcdseg_read_field(field, node);
	if (ret)
		return ret;

	lcdseg_load_default_map(&field->row);
	list_add(&field->node, &glass->fields);

	ret = lcdseg_field_register(field, name);
	if (ret)
		return dev_err_probe(dev, ret, "%pfwP: cannot register the field\n", node);

	return devm_add_action_or_reset(dev, lcdseg_field_unregister, field);
}
