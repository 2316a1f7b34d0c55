// SPDX-License-Identifier: GPL-2.0
/* Seiko S-4562A character LCD controller */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/lcdbus.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "internal.h"

/* Unconfirmed: the datasheet leaves the wait after power-on "T.B.D". */
#define S4562A_POWER_ON_MS	50
/* Unconfirmed: the datasheet gives no blink rate. */
#define S4562A_BLINK_MS		500

#define S4562A_MIN_STEP_MS	10
#define S4562A_MAX_STEP_MS	60000

/**
 * struct s4562a - one display; text.core.lock protects all that changes
 * @text: the text layer
 * @bus: the chip's bus
 * @config: the configuration from the device tree
 * @scroll: the smooth scroll
 * @step_ms: the time between its steps of one dot, or 0
 * @next_step: when the next step is due
 * @paused: the last flush did not schedule a step
 * @slots: the drawn character that each CGRAM slot last held
 * @shadow: what the chip holds
 * @cold: the chip may only just have been powered on
 * @screen: the flush's copy of the text layer's state
 * @target: what the chip should hold
 * @plan: the update being sent
 */
struct s4562a {
	struct lcdtext text;
	struct lcdbus *bus;
	struct s4562a_config config;
	struct s4562a_scroll scroll;
	unsigned int step_ms;
	ktime_t next_step;
	bool paused;
	u16 slots[LCDTEXT_GLYPHS];
	struct s4562a_state shadow;
	bool cold;
	struct lcdtext_state screen;
	struct s4562a_state target;
	struct lcdtext_plan plan;
};

static struct s4562a *core_to_s4562a(struct lcdcore *core)
{
	return container_of(core, struct s4562a, text.core);
}

static struct s4562a *dev_to_s4562a(struct device *dev)
{
	return core_to_s4562a(dev_get_drvdata(dev));
}

static void s4562a_invalidate(struct lcdcore *core, enum lcdcore_reason why)
{
	struct s4562a *lcd = core_to_s4562a(core);

	memset(&lcd->shadow, LCDTEXT_UNKNOWN, sizeof(lcd->shadow));
	if (why == LCDCORE_POWER_ON)
		lcd->cold = true;
}

static int s4562a_send_plan(struct s4562a *lcd)
{
	int ret;

	if (lcd->cold)
		msleep(S4562A_POWER_ON_MS);

	ret = lcdbus_send(lcd->bus, lcd->plan.words, lcd->plan.count);
	if (!ret)
		lcd->cold = false;

	return ret;
}

static int s4562a_power_down(struct lcdcore *core)
{
	struct s4562a *lcd = core_to_s4562a(core);

	lcd->paused = true;
	s4562a_plan_sleep(&lcd->config, &lcd->shadow, &lcd->plan);
	return s4562a_send_plan(lcd);
}

/* Timers are as coarse as the tick, so take every step that is due. A pause counts as one. */
static void s4562a_step(struct s4562a *lcd)
{
	ktime_t now = ktime_get();
	u32 steps;

	if (ktime_before(now, lcd->next_step))
		return;

	if (lcd->paused)
		lcd->next_step = now;

	steps = 1 + div_u64(ktime_ms_delta(now, lcd->next_step), lcd->step_ms);
	lcd->next_step = ktime_add_ms(lcd->next_step, (u64)steps * lcd->step_ms);
	lcd->scroll.offset = (lcd->scroll.offset + steps) % s4562a_ring_dots(&lcd->config);
}

static int s4562a_flush(struct lcdcore *core)
{
	struct s4562a *lcd = core_to_s4562a(core);
	bool moving;
	int ret;

	lcdtext_get_state(&lcd->text, &lcd->screen);
	if (lcd->screen.asleep)
		return s4562a_power_down(core);

	moving = lcd->step_ms && lcd->scroll.rows && !lcd->screen.icons_only;
	if (moving)
		s4562a_step(lcd);
	lcd->paused = !moving;

	s4562a_compose(&lcd->config, &lcd->screen, &lcd->scroll, lcd->slots, &lcd->target);
	s4562a_plan(&lcd->config, &lcd->target, lcd->cold, &lcd->shadow, &lcd->plan);
	ret = s4562a_send_plan(lcd);
	if (ret)
		return ret;

	if (moving) {
		s64 us = ktime_us_delta(lcd->next_step, ktime_get());

		lcdcore_schedule(core, usecs_to_jiffies(max(us, 1)));
	}

	return 0;
}

static ssize_t scroll_rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct s4562a *lcd = dev_to_s4562a(dev);

	guard(mutex)(&lcd->text.core.lock);

	return sysfs_emit(buf, "%*pbl\n", LCDTEXT_MAX_ROWS, &lcd->scroll.rows);
}

static ssize_t scroll_rows_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	struct s4562a *lcd = dev_to_s4562a(dev);
	unsigned long rows;
	int ret;

	ret = lcdtext_parse_list(buf, count, &rows, lcd->config.layout.rows);
	if (ret)
		return ret;

	scoped_guard(mutex, &lcd->text.core.lock)
		lcd->scroll.rows = rows;

	lcdcore_flush(&lcd->text.core);

	return count;
}
static DEVICE_ATTR_RW(scroll_rows);

static ssize_t scroll_offset_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct s4562a *lcd = dev_to_s4562a(dev);

	guard(mutex)(&lcd->text.core.lock);

	return sysfs_emit(buf, "%u\n", lcd->scroll.offset);
}

static ssize_t scroll_offset_store(struct device *dev, struct device_attribute *attr,
				   const char *buf, size_t count)
{
	struct s4562a *lcd = dev_to_s4562a(dev);
	int offset = lcdcore_parse_uint(buf, s4562a_ring_dots(&lcd->config) - 1);

	if (offset < 0)
		return offset;

	scoped_guard(mutex, &lcd->text.core.lock)
		lcd->scroll.offset = offset;

	lcdcore_flush(&lcd->text.core);

	return count;
}
static DEVICE_ATTR_RW(scroll_offset);

static ssize_t scroll_step_ms_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct s4562a *lcd = dev_to_s4562a(dev);

	guard(mutex)(&lcd->text.core.lock);

	return sysfs_emit(buf, "%u\n", lcd->step_ms);
}

static ssize_t scroll_step_ms_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t count)
{
	struct s4562a *lcd = dev_to_s4562a(dev);
	int ms = lcdcore_parse_uint(buf, S4562A_MAX_STEP_MS);

	if (ms && ms < S4562A_MIN_STEP_MS)
		return -EINVAL;

	scoped_guard(mutex, &lcd->text.core.lock) {
		lcd->step_ms = ms;
		lcd->next_step = ktime_add_ms(ktime_get(), ms);
	}

	lcdcore_flush(&lcd->text.core);

	return count;
}
static DEVICE_ATTR_RW(scroll_step_ms);

static struct attribute *s4562a_attrs[] = {
	&dev_attr_scroll_rows.attr,
	&dev_attr_scroll_offset.attr,
	&dev_attr_scroll_step_ms.attr,
	NULL
};

static const struct attribute_group s4562a_group = {
	.attrs = s4562a_attrs,
};

static const struct attribute_group *s4562a_groups[] = {
	&lcdcore_group,
	&lcdtext_group,
	&s4562a_group,
	NULL
};

static const struct lcdtext_chip s4562a_text_chip = {
	.name = "s4562a",
	.font = s4562a_font,
	.character = s4562a_character,
	.num_icons = S4562A_ICONS,
	.last_blink_style = LCDTEXT_BLINK_INVERSE,
	.ops = {
		.invalidate = s4562a_invalidate,
		.flush = s4562a_flush,
		.power_down = s4562a_power_down,
	},
};

/* Unconfirmed: the datasheet has no bus timing, so these are the S-4544A's, at 3 V. */
static const struct lcdbus_serial s4562a_serial = {
	.max_speed_hz = 1000000,
	.lsb_first = true,
	.select_setup_ns = 100,
	.select_hold_ns = 800,
	.dc_setup_ns = 240,
	.dc_hold_ns = 400,
};

/* Each instruction is done within its cycle, so the busy flag is never read. */
static const struct lcdbus_parallel s4562a_m6800 = {
	.cycle_ns = 1000,
	.pulse_ns = 200,
	.setup_ns = 40,
	.hold_ns = 40,
};

static const struct lcdbus_chip s4562a_bus_chip = {
	.max_run = S4562A_CGRAM_SIZE,
	.serial = &s4562a_serial,
	.m6800 = &s4562a_m6800,
};

static int s4562a_probe(struct device *dev)
{
	struct s4562a *lcd;
	int ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	ret = s4562a_read_config(dev, &lcd->config, &lcd->text.core);
	if (ret)
		return ret;

	lcd->bus = devm_lcdbus_get(dev, &lcd->text.core, &s4562a_bus_chip);
	if (IS_ERR(lcd->bus))
		return PTR_ERR(lcd->bus);

	lcd->text.layout = lcd->config.layout;
	lcd->text.blink_ms = S4562A_BLINK_MS;

	return devm_lcdtext_register(dev, &lcd->text, &s4562a_text_chip);
}

static const struct of_device_id s4562a_of_match[] = {
	{ .compatible = "sii,s4562a" },
	{ }
};
MODULE_DEVICE_TABLE(of, s4562a_of_match);

static const struct spi_device_id s4562a_spi_ids[] = {
	{ .name = "s4562a" },
	{ }
};
MODULE_DEVICE_TABLE(spi, s4562a_spi_ids);

static struct lcdbus_driver s4562a_driver = {
	.driver = {
		.name = "s4562a",
		.of_match_table = s4562a_of_match,
		.pm = pm_sleep_ptr(&lcdcore_pm_ops),
		.dev_groups = s4562a_groups,
	},
	.spi_ids = s4562a_spi_ids,
	.probe = s4562a_probe,
};
module_lcdbus_driver(s4562a_driver);

MODULE_IMPORT_NS("LCDCORE");
MODULE_DESCRIPTION("Seiko S-4562A character LCD driver");
MODULE_LICENSE("GPL");
