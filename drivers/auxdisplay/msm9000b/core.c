// SPDX-License-Identifier: GPL-2.0
/* OKI MSM9000B character LCD controller */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/hrtimer.h>
#include <linux/iopoll.h>
#include <linux/jiffies.h>
#include <linux/ktime.h>
#include <linux/lcdbus.h>
#include <linux/math.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/sched.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "internal.h"

#define MSM9000B_STATUS_BUSY	BIT(0)

/* In cycles of the source oscillation */
#define MSM9000B_BUSY_CLOCKS	10
#define MSM9000B_BLINK_CLOCKS	32768
/* When the busy flag is read. The time-out allows for a chip at the slowest clock. */
#define MSM9000B_POLL_FIRST	4
#define MSM9000B_POLL_STEP	2
#define MSM9000B_POLL_TIMEOUT	24

/* While the oscillator starts. The time-out is this much later than expected. */
#define MSM9000B_STARTUP_POLL_US	5000
#define MSM9000B_STARTUP_GRACE_MS	1000

/* The oscillator keeps running for this long after an icon was lit, as it may be blinking. */
#define MSM9000B_STANDBY_DELAY_MS	10000

/* The display shift is done in software, so rows are as long as an HD44780's. */
#define MSM9000B_RING		40

/**
 * struct msm9000b - one display; text.core.lock protects all that changes
 * @text: the text layer
 * @bus: the chip's bus
 * @config: the configuration from the device tree
 * @clock_ns: the longest cycle of the source oscillation
 * @extras: settings that only this chip has
 * @stopped: the oscillator may not be running
 * @flag_readable: the busy flag is on a line that can be read
 * @timed_out: a time-out has been logged, and no update has succeeded since
 * @poll_clocks: how long the last byte took, and so when to start polling for the next
 * @icons_lit: an icon was lit at the last flush
 * @standby_at: the earliest time to stop the oscillator for an empty glass
 * @screen: the flush's copy of the text layer's state
 * @target: what the chip should hold
 * @shadow: what the chip holds
 * @plan: the update being sent
 */
struct msm9000b {
	struct lcdtext text;
	struct lcdbus *bus;
	struct msm9000b_config config;
	unsigned int clock_ns;
	struct msm9000b_extras extras;
	bool stopped;
	bool flag_readable;
	bool timed_out;
	unsigned int poll_clocks;
	bool icons_lit;
	ktime_t standby_at;
	struct lcdtext_state screen;
	struct msm9000b_state target;
	struct msm9000b_state shadow;
	struct lcdtext_plan plan;
};

static struct msm9000b *core_to_msm9000b(struct lcdcore *core)
{
	return container_of(core, struct msm9000b, text.core);
}

static struct msm9000b *dev_to_msm9000b(struct device *dev)
{
	return core_to_msm9000b(dev_get_drvdata(dev));
}

/* Sleeps until @clocks after @start, so that time spent polling does not add up. */
static void msm9000b_sleep(struct msm9000b *lcd, ktime_t start, unsigned int clocks)
{
	ktime_t end = ktime_add_ns(start, clocks * lcd->clock_ns);

	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));
}

/* Returns 1 for busy, 0 for ready, or an error. */
static int msm9000b_read_busy(struct msm9000b *lcd)
{
	int status = lcdbus_read_status(lcd->bus, 0);

	return status < 0 ? status : status & MSM9000B_STATUS_BUSY;
}

/* The line may be stuck low, so an early "ready" is believed only after "busy". */
static int msm9000b_poll_busy(struct msm9000b *lcd, ktime_t start)
{
	int busy;

	if (lcd->poll_clocks < MSM9000B_BUSY_CLOCKS) {
		busy = msm9000b_read_busy(lcd);
		if (busy < 0)
			return busy;
		if (!busy)
			lcd->poll_clocks = MSM9000B_BUSY_CLOCKS;
	}

	for (; lcd->poll_clocks <= MSM9000B_POLL_TIMEOUT; lcd->poll_clocks += MSM9000B_POLL_STEP) {
		msm9000b_sleep(lcd, start, lcd->poll_clocks);
		busy = msm9000b_read_busy(lcd);
		if (busy <= 0)
			return busy;
	}

	return -ETIMEDOUT;
}

/* Only a flag that is set and then clears proves that the oscillator runs. */
static int msm9000b_wait_for_oscillator(struct msm9000b *lcd)
{
	u64 timeout_us = (lcd->config.startup_ms + MSM9000B_STARTUP_GRACE_MS) * USEC_PER_MSEC;
	int ret, busy = lcd->flag_readable ? msm9000b_read_busy(lcd) : 0;

	if (!busy)
		msleep(lcd->config.startup_ms);
	if (busy <= 0)
		return busy;

	ret = read_poll_timeout(msm9000b_read_busy, busy, busy <= 0, MSM9000B_STARTUP_POLL_US,
				timeout_us, true, lcd);
	if (ret)
		return ret;

	return busy;
}

/* Sends a word of a plan, and waits until the chip can take the next. */
static int msm9000b_send(struct msm9000b *lcd, u16 word)
{
	bool resets = word == MSM9000B_RESET, stops = word == MSM9000B_STOP;
	bool starts = lcd->stopped;
	ktime_t busy_from;
	int ret;

	/* SO floats from RESET or standby until it is enabled again. */
	if (resets || stops)
		lcd->flag_readable = lcdbus_can_read(lcd->bus) && !lcd->config.uses_so;
	if (word == MSM9000B_SOE(true))
		lcd->flag_readable = true;
	/* Before sending, as the chip may have taken a byte whose transfer fails. */
	if (stops)
		lcd->stopped = true;

	ret = resets ? lcdbus_reset(lcd->bus) : lcdbus_send(lcd->bus, &word, 1);
	if (ret)
		return ret;

	if (starts) {
		ret = msm9000b_wait_for_oscillator(lcd);
		if (ret)
			return ret;
		lcd->stopped = false;
	}

	busy_from = starts || resets ? ktime_get() : lcdbus_sent_at(lcd->bus);
	if (lcd->flag_readable && !resets && !stops)
		return msm9000b_poll_busy(lcd, busy_from);

	msm9000b_sleep(lcd, busy_from, MSM9000B_BUSY_CLOCKS);

	return 0;
}

static int msm9000b_send_plan(struct msm9000b *lcd)
{
	int ret = 0;

	lcd->poll_clocks = MSM9000B_POLL_FIRST;
	for (size_t i = 0; i < lcd->plan.count && !ret; i++)
		ret = msm9000b_send(lcd, lcd->plan.words[i]);

	if (ret == -ETIMEDOUT && lcd->flag_readable) {
		if (!lcd->timed_out)
			dev_err(lcd->text.core.dev,
				"the busy flag stays set; check its wire, the clock and oki,oscillator-startup-ms\n");
		lcd->stopped = true;
	}
	lcd->timed_out = ret == -ETIMEDOUT;

	return ret;
}

/* The next plan starts with RESET for any reason, as nothing else makes the contrast known. */
static void msm9000b_invalidate(struct lcdcore *core, enum lcdcore_reason reason)
{
	struct msm9000b *lcd = core_to_msm9000b(core);

	memset(&lcd->shadow, LCDTEXT_UNKNOWN, sizeof(lcd->shadow));
	if (reason == LCDCORE_POWER_ON)
		lcd->stopped = true;
}

static int msm9000b_power_down(struct lcdcore *core)
{
	struct msm9000b *lcd = core_to_msm9000b(core);

	msm9000b_plan_sleep(&lcd->config, &lcd->shadow, &lcd->plan);
	return msm9000b_send_plan(lcd);
}

static int msm9000b_flush(struct lcdcore *core)
{
	struct msm9000b *lcd = core_to_msm9000b(core);
	ktime_t now = ktime_get();

	lcdtext_get_state(&lcd->text, &lcd->screen);

	if (lcd->icons_lit)
		lcd->standby_at = ktime_add_ms(now, MSM9000B_STANDBY_DELAY_MS);
	lcd->icons_lit = !bitmap_empty(lcd->screen.icons, MSM9000B_ICONS);

	if (core->off || (lcd->screen.asleep && !ktime_before(now, lcd->standby_at)))
		return msm9000b_power_down(core);
	if (lcd->screen.asleep)
		lcdcore_schedule(core, msecs_to_jiffies(ktime_ms_delta(lcd->standby_at, now) + 1));

	msm9000b_compose(&lcd->config, &lcd->screen, &lcd->extras, &lcd->target);
	msm9000b_plan(&lcd->config, &lcd->target, &lcd->shadow, &lcd->plan);
	return msm9000b_send_plan(lcd);
}

static ssize_t blink_cells_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct msm9000b *lcd = dev_to_msm9000b(dev);

	guard(mutex)(&lcd->text.core.lock);

	return sysfs_emit(buf, "%*pbl\n", MSM9000B_CELLS, &lcd->extras.blink_cells);
}

static ssize_t blink_cells_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	struct msm9000b *lcd = dev_to_msm9000b(dev);
	unsigned long cells;
	int ret;

	ret = lcdtext_parse_list(buf, count, &cells, MSM9000B_CELLS);
	if (ret)
		return ret;

	scoped_guard(mutex, &lcd->text.core.lock)
		lcd->extras.blink_cells = cells;

	lcdcore_flush(&lcd->text.core);

	return count;
}
static DEVICE_ATTR_RW(blink_cells);

static ssize_t bank_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct msm9000b *lcd = dev_to_msm9000b(dev);

	guard(mutex)(&lcd->text.core.lock);

	return sysfs_emit(buf, "%u\n", lcd->extras.bank);
}

static ssize_t bank_store(struct device *dev, struct device_attribute *attr,
			  const char *buf, size_t count)
{
	struct msm9000b *lcd = dev_to_msm9000b(dev);
	int bank = lcdcore_parse_uint(buf, MSM9000B_BANKS - 1);

	if (bank < 0)
		return bank;

	scoped_guard(mutex, &lcd->text.core.lock)
		lcd->extras.bank = bank;
	WRITE_ONCE(lcd->text.first_row, bank);

	lcdcore_flush(&lcd->text.core);

	return count;
}
static DEVICE_ATTR_RW(bank);

static struct attribute *msm9000b_attrs[] = {
	&dev_attr_blink_cells.attr,
	&dev_attr_bank.attr,
	NULL
};

static umode_t msm9000b_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct msm9000b *lcd = dev_to_msm9000b(kobj_to_dev(kobj));

	return attr == &dev_attr_bank.attr && lcd->config.rows > 1 ? 0 : attr->mode;
}

static const struct attribute_group msm9000b_group = {
	.attrs = msm9000b_attrs,
	.is_visible = msm9000b_is_visible,
};

static const struct attribute_group *msm9000b_groups[] = {
	&lcdcore_group,
	&lcdtext_group,
	&msm9000b_group,
	NULL
};

static const struct lcdtext_chip msm9000b_text_chip = {
	.name = "msm9000b",
	.font = msm9000b_font,
	.character = msm9000b_character,
	.num_icons = MSM9000B_ICONS,
	.last_blink_style = LCDTEXT_BLINK_WHITE,
	.ops = {
		.invalidate = msm9000b_invalidate,
		.flush = msm9000b_flush,
		.power_down = msm9000b_power_down,
	},
};

static const struct lcdbus_serial msm9000b_serial = {
	.max_speed_hz = 2500000,
	/* Unconfirmed: D7 goes first. */
	.lsb_first_property = "oki,lsb-first",
	.idles_high = true,
	.status_gpio = "busy",
	.select_setup_ns = 200,
	.select_hold_ns = 20,
	.dc_setup_ns = 100,
	.dc_hold_ns = 20,
	.latch_setup_ns = 200,
	.latch_pulse_ns = 120,
};

static const struct lcdbus_parallel msm9000b_i8080 = {
	.cycle_ns = 400,
	.pulse_ns = 200,
	.setup_ns = 50,
	.hold_ns = 50,
	/* The datasheet gives no maximum. Use the minimum time that RD stays high. */
	.release_ns = 200,
};

static const struct lcdbus_chip msm9000b_bus_chip = {
	.command_high = true,
	.max_run = 1,
	.reset_pulse_ns = 2000,
	.serial = &msm9000b_serial,
	.i8080 = &msm9000b_i8080,
};

static int msm9000b_probe(struct device *dev)
{
	struct msm9000b *lcd;
	int ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	ret = msm9000b_read_config(dev, &lcd->config, &lcd->text.core);
	if (ret)
		return ret;

	lcd->bus = devm_lcdbus_get(dev, &lcd->text.core, &msm9000b_bus_chip);
	if (IS_ERR(lcd->bus))
		return PTR_ERR(lcd->bus);

	lcd->config.uses_so = lcdbus_is_serial(lcd->bus) && lcdbus_can_read(lcd->bus);
	/* Allow for a clock that is 1% slower than declared. */
	lcd->clock_ns = DIV_ROUND_UP(NSEC_PER_SEC + NSEC_PER_SEC / 100, lcd->config.source_hz);

	lcd->text.layout = (struct lcdtext_layout) {
		.rows = lcd->config.rows,
		.columns = MSM9000B_COLUMNS,
		.stored_rows = MSM9000B_BANKS,
		.ring = MSM9000B_RING,
	};
	lcd->text.blink_ms = DIV_ROUND_CLOSEST(MSM9000B_BLINK_CLOCKS / 2 * MSEC_PER_SEC,
					       lcd->config.source_hz);

	return devm_lcdtext_register(dev, &lcd->text, &msm9000b_text_chip);
}

static const struct of_device_id msm9000b_of_match[] = {
	{ .compatible = "oki,msm9000b" },
	{ }
};
MODULE_DEVICE_TABLE(of, msm9000b_of_match);

static const struct spi_device_id msm9000b_spi_ids[] = {
	{ .name = "msm9000b" },
	{ }
};
MODULE_DEVICE_TABLE(spi, msm9000b_spi_ids);

static struct lcdbus_driver msm9000b_driver = {
	.driver = {
		.name = "msm9000b",
		.of_match_table = msm9000b_of_match,
		.pm = pm_sleep_ptr(&lcdcore_pm_ops),
		.dev_groups = msm9000b_groups,
	},
	.spi_ids = msm9000b_spi_ids,
	.probe = msm9000b_probe,
};
module_lcdbus_driver(msm9000b_driver);

MODULE_IMPORT_NS("LCDCORE");
MODULE_DESCRIPTION("OKI MSM9000B character LCD driver");
MODULE_LICENSE("GPL");
