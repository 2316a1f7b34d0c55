// SPDX-License-Identifier: GPL-2.0
/*
 * Text fields, as /sys/class/segment-display/NAME. The files are those of the
 * line-display core, which cannot be used itself as it has no points or colons.
 */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/mutex.h>
#include <linux/property.h>
#include <linux/sprintf.h>
#include <linux/string.h>
#include <linux/workqueue.h>

#include "internal.h"
#include "render.h"

#define LCDSEG_MAX_MESSAGE	1024
#define LCDSEG_MAX_NAME		31
#define LCDSEG_SCROLL_MS	500
#define LCDSEG_MAX_SCROLL_MS	3600000

/* A colon may be two segments, so the last of a digit's bits has two wires. */
#define LCDSEG_WIRES		(LCDSEG_COLON_BIT + 2)

/**
 * struct lcdseg_field - one text field
 * @glass: the glass that it is on
 * @dev: its class device
 * @wire: the display bit of each stroke of each digit
 * @scroll: takes the next step
 * @lock: guards all below
 * @row: its shape, and the shapes of the characters
 * @message: what was written
 * @message_len: its length
 * @text: the same, decoded
 * @text_len: its length
 * @right: whether a short text keeps to the right
 * @step_ms: the time between steps, or 0 to stand still
 * @scrolling: whether the text is too long
 * @pos: the character on the first digit, if so
 * @next_pos: the same after the next step
 * @step_due: when that is, in jiffies
 */
struct lcdseg_field {
	struct lcdseg *glass;
	struct device *dev;
	u16 wire[LCDSEG_MAX_DIGITS][LCDSEG_WIRES];
	struct delayed_work scroll;

	struct mutex lock;	/* not held during I/O */
	struct lcdseg_row row;
	char message[LCDSEG_MAX_MESSAGE];
	size_t message_len;
	u8 text[LCDSEG_MAX_MESSAGE];
	size_t text_len;
	bool right;
	unsigned int step_ms;
	bool scrolling;
	size_t pos;
	size_t next_pos;
	unsigned long step_due;
};

const struct class lcdseg_class = {
	.name = "segment-display",
};

static const char *const lcdseg_alignments[] = { "left", "right" };

/* Joined strokes share a segment, which is lit if any of them is. */
static void lcdseg_field_light(struct lcdseg_field *field, const u16 *lit)
{
	DECLARE_BITMAP(mine, LCDSEG_MAX_SEGMENTS) = {};
	DECLARE_BITMAP(on, LCDSEG_MAX_SEGMENTS) = {};
	struct lcdseg *glass = field->glass;
	unsigned int digit, i;

	for (digit = 0; digit < field->row.digits; digit++) {
		for (i = 0; i < LCDSEG_WIRES; i++) {
			u16 bit = field->wire[digit][i];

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

	field->scrolling = !lcdseg_render_still(&field->row, field->text, field->text_len,
						field->right, lit);
	if (field->scrolling)
		field->next_pos = lcdseg_render_scroll(&field->row, field->text, field->text_len,
						       field->pos, lit);
	lcdseg_field_light(field, lit);
}

static void lcdseg_field_time_step(struct lcdseg_field *field)
{
	unsigned long delay = msecs_to_jiffies(field->step_ms);

	field->step_due = jiffies + delay;
	if (field->scrolling && delay)
		mod_delayed_work(system_freezable_wq, &field->scroll, delay);
	else
		cancel_delayed_work(&field->scroll);
}

static void lcdseg_field_scroll(struct work_struct *work)
{
	struct lcdseg_field *field = container_of(work, struct lcdseg_field, scroll.work);

	guard(mutex)(&field->lock);

	/* A write may have come while this waited for the lock. */
	if (!field->scrolling || !field->step_ms || time_before(jiffies, field->step_due))
		return;

	field->pos = field->next_pos;
	lcdseg_field_draw(field);
	lcdseg_field_time_step(field);
	lcdcore_schedule(field->glass->core, 0);
}

static ssize_t message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdseg_field *field = dev_get_drvdata(dev);

	guard(mutex)(&field->lock);

	return sysfs_emit(buf, "%.*s\n", (int)field->message_len, field->message);
}

static void lcdseg_field_set(struct lcdseg_field *field, const char *message, size_t len)
{
	guard(mutex)(&field->lock);

	/* A program that repeats itself must not keep its text from scrolling. */
	if (len == field->message_len && !memcmp(message, field->message, len)) {
		lcdseg_field_draw(field);
		return;
	}

	memcpy(field->message, message, len);
	field->message_len = len;
	field->text_len = lcdseg_decode_text(message, len, field->text);
	field->pos = 0;
	lcdseg_field_draw(field);
	lcdseg_field_time_step(field);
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

static ssize_t align_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcdseg_field *field = dev_get_drvdata(dev);

	guard(mutex)(&field->lock);

	return sysfs_emit(buf, "%s\n", lcdseg_alignments[field->right]);
}

static ssize_t align_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	struct lcdseg_field *field = dev_get_drvdata(dev);
	int right = sysfs_match_string(lcdseg_alignments, buf);

	if (right < 0)
		return right;

	scoped_guard(mutex, &field->lock) {
		field->right = right;
		lcdseg_field_draw(field);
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

	guard(mutex)(&field->lock);
	field->step_ms = ms;
	lcdseg_field_time_step(field);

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
		lcdseg_field_draw(field);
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
	cancel_delayed_work_sync(&field->scroll);
}

/* Two chips may have the same glass, so a name that is taken gets a number. */
static int lcdseg_field_register(struct lcdseg_field *field, const char *wish)
{
	static DEFINE_MUTEX(names_lock);
	struct device *parent = field->glass->core->dev, *other;
	char name[LCDSEG_MAX_NAME + sizeof("_4294967295")];
	unsigned int number = 0;

	guard(mutex)(&names_lock);

	strscpy(name, wish);
	while ((other = class_find_device_by_name(&lcdseg_class, name))) {
		put_device(other);
		snprintf(name, sizeof(name), "%s_%u", wish, ++number);
	}

	field->dev = device_create_with_groups(&lcdseg_class, parent, 0, field,
					       lcdseg_field_groups, "%s", name);

	return PTR_ERR_OR_ZERO(field->dev);
}

static int lcdseg_read_marks(struct lcdseg *glass, const struct fwnode_handle *node, u16 *wire)
{
	int ret = 0;

	if (fwnode_property_present(node, "point"))
		ret = lcdseg_claim(glass, node, "point", wire + LCDSEG_POINT_BIT, 1, false);
	if (ret >= 0 && fwnode_property_present(node, "colon"))
		ret = lcdseg_claim(glass, node, "colon", wire + LCDSEG_COLON_BIT, 2, false);

	return min(ret, 0);
}

static int lcdseg_read_digit(struct lcdseg_field *field, const struct fwnode_handle *node,
			     unsigned long *seen)
{
	static const char *const known[] = {
		"colon", "point", "reg", "segments",
		"linux,phandle", "name", "phandle", "status", NULL
	};
	struct lcdseg_row *row = &field->row;
	struct lcdseg *glass = field->glass;
	unsigned int i;
	u32 digit;
	int ret;

	ret = lcdcore_check_names(glass->core->dev, node, "", known);
	if (ret)
		return ret;

	if (fwnode_property_read_u32(node, "reg", &digit) || digit >= row->digits ||
	    __test_and_set_bit(digit, seen))
		return dev_err_probe(glass->core->dev, -EINVAL,
				     "%pfw: reg must number the digits from 0 to %u\n",
				     node, row->digits - 1);

	memset16(field->wire[digit], LCDSEG_NO_SEGMENT, LCDSEG_WIRES);

	ret = lcdseg_claim(glass, node, "segments", field->wire[digit], 14, true);
	if (ret < 0)
		return ret;
	if ((ret != 7 && ret != 14) || (row->strokes && ret != row->strokes))
		return dev_err_probe(glass->core->dev, -EINVAL,
				     "%pfw: segments must be 7 pairs in each digit, or 14 in each\n",
				     node);
	row->strokes = ret;

	ret = lcdseg_read_marks(glass, node, field->wire[digit]);
	if (ret)
		return ret;

	for (i = 0; i <= LCDSEG_COLON_BIT; i++)
		if (field->wire[digit][i] != LCDSEG_NO_SEGMENT)
			row->has[digit] |= BIT(i);

	return 0;
}

static int lcdseg_read_field(struct lcdseg_field *field, const struct fwnode_handle *node)
{
	DECLARE_BITMAP(seen, LCDSEG_MAX_DIGITS) = {};
	struct device *dev = field->glass->core->dev;
	int ret;

	if (fwnode_property_present(node, "align")) {
		ret = fwnode_property_match_property_string(node, "align", lcdseg_alignments,
							    ARRAY_SIZE(lcdseg_alignments));
		if (ret < 0)
			return dev_err_probe(dev, -EINVAL,
					     "%pfwP: align must be \"left\" or \"right\"\n", node);
		field->right = ret;
	}

	fwnode_for_each_available_child_node_scoped(node, child)
		field->row.digits++;
	if (!field->row.digits || field->row.digits > LCDSEG_MAX_DIGITS)
		return dev_err_probe(dev, -EINVAL, "%pfwP must have 1 to %u digit nodes\n",
				     node, LCDSEG_MAX_DIGITS);

	fwnode_for_each_available_child_node_scoped(node, child) {
		ret = lcdseg_read_digit(field, child, seen);
		if (ret)
			return ret;
	}

	return 0;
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
	field->step_ms = LCDSEG_SCROLL_MS;
	INIT_DELAYED_WORK(&field->scroll, lcdseg_field_scroll);

	ret = devm_mutex_init(dev, &field->lock) ?: lcdseg_read_field(field, node);
	if (ret)
		return ret;
	lcdseg_load_default_map(&field->row);

	ret = lcdseg_field_register(field, name);
	if (ret)
		return dev_err_probe(dev, ret, "%pfwP: cannot register the field\n", node);

	return devm_add_action_or_reset(dev, lcdseg_field_unregister, field);
}
