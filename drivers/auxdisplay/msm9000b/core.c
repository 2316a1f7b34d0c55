// SPDX-License-Identifier: GPL-2.0
/* OKI MSM9000B character LCD controller */

#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/hrtimer.h>
#include <linux/ktime.h>
#include <linux/lcdbus.h>
#include <linux/math.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/sched.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "msm9000b.h"

#define MSM9000B_RESET_US	2
#define MSM9000B_STATUS_BUSY	BIT(0)

/* In cycles of the source oscillation */
#define MSM9000B_BUSY_CLOCKS	10
#define MSM9000B_BLINK_CLOCKS	32768
/* The flag is looked at after these. The last outlasts a chip at the slowest clock. */
#define MSM9000B_POLL_FIRST	4
#define MSM9000B_POLL_STEP	2
#define MSM9000B_POLL_LAST	24

/* The chip cannot shift its display, so the text layer's rows can be an HD44780's. */
#define MSM9000B_RING		40

/**
 * struct msm9000b - one display; all that changes here does so under text.core.lock
 * @text: the text layer
 * @bus: the way to the chip
 * @reset: the RESET pin
 * @config: the board's facts
 * @clock_ns: a cycle of the source oscillation, at its longest
 * @extras: the wanted state that is this chip's alone
 * @sent: what the chip holds
 * @stopped: its oscillation may not be running
 * @flag_readable: it is driving the busy flag onto a line that can be read
 * @flag_reported: that line has been reported as stuck
 * @poll_clocks: how long the last byte took; looking sooner would mostly waste a read
 * @wanted: room for a flush to work in
 * @want: likewise
 * @plan: likewise
 */
struct msm9000b {
	struct lcdtext text;
	struct lcdbus *bus;
	struct gpio_desc *reset;
	struct msm9000b_config config;
	unsigned int clock_ns;
	struct msm9000b_extras extras;
	struct msm9000b_state sent;
	bool stopped;
	bool flag_readable;
	bool flag_reported;
	unsigned int poll_clocks;
	struct lcdtext_wanted wanted;
	struct msm9000b_state want;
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

/* To a deadline, so that time spent on the bus and in waking up does not add up. */
static void msm9000b_sleep(struct msm9000b *lcd, ktime_t start, unsigned int clocks)
{
	ktime_t end = ktime_add_ns(start, clocks * lcd->clock_ns);

	do {
		set_current_state(TASK_UNINTERRUPTIBLE);
	} while (schedule_hrtimeout(&end, HRTIMER_MODE_ABS));
}

static bool msm9000b_reads_busy(struct msm9000b *lcd)
{
	int status = lcdbus_read_status(lcd->bus, 0);

	return status < 0 || status & MSM9000B_STATUS_BUSY;
}

/*
 * Returns after how many clocks the chip was ready. A broken line costs time,
 * but never a byte: an early "ready" counts only after "busy" was seen, and
 * "busy" counts only for so long.
 */
static unsigned int msm9000b_poll(struct msm9000b *lcd, ktime_t start, unsigned int clocks)
{
	if (clocks < MSM9000B_BUSY_CLOCKS && !msm9000b_reads_busy(lcd))
		clocks = MSM9000B_BUSY_CLOCKS;

	for (; clocks <= MSM9000B_POLL_LAST; clocks += MSM9000B_POLL_STEP) {
		msm9000b_sleep(lcd, start, clocks);
		if (!msm9000b_reads_busy(lcd))
			return clocks;
	}

	if (!lcd->flag_reported)
		dev_warn(lcd->text.core.dev, "the busy flag stays set; check its line and the clock\n");
	lcd->flag_reported = true;
	return MSM9000B_POLL_LAST;
}

static int msm9000b_pulse_reset(struct msm9000b *lcd)
{
	int ret;

	ret = gpiod_set_value_cansleep(lcd->reset, 1);
	if (ret)
		return ret;

	udelay(MSM9000B_RESET_US);
	return gpiod_set_value_cansleep(lcd->reset, 0);
}

/* Sends a word of a plan, and waits until the chip can take the next. */
static int msm9000b_send(struct msm9000b *lcd, u16 word)
{
	bool resets = word == MSM9000B_RESET, wakes = lcd->stopped;
	int ret;

	ret = resets ? msm9000b_pulse_reset(lcd) : lcdbus_send(lcd->bus, &word, 1);
	if (ret)
		return ret;

	if (wakes && lcd->config.startup_ms)
		msleep(lcd->config.startup_ms);
	lcd->stopped = word == MSM9000B_STOP;

	if (resets || wakes || lcd->stopped) {
		msm9000b_sleep(lcd, ktime_get(), MSM9000B_BUSY_CLOCKS);
		/* SO floats until it is enabled again. */
		lcd->flag_readable = lcdbus_can_read(lcd->bus) && !lcd->config.uses_so;
		return 0;
	}

	if (word == MSM9000B_SOE(true))
		lcd->flag_readable = true;

	if (lcd->flag_readable)
		lcd->poll_clocks = msm9000b_poll(lcd, ktime_get(), lcd->poll_clocks);
	else
		msm9000b_sleep(lcd, ktime_get(), MSM9000B_BUSY_CLOCKS);

	return 0;
}

static int msm9000b_send_plan(struct msm9000b *lcd)
{
	lcd->poll_clocks = MSM9000B_POLL_FIRST;

	for (size_t i = 0; i < lcd->plan.count; i++) {
		int ret = msm9000b_send(lcd, lcd->plan.words[i]);

		if (ret)
			return ret;
	}

	return 0;
}

/*
 * Whatever the doubt, the next plan starts with RESET, which blanks the glass
 * for a moment. The contrast could drift, or stay lost, in any other way.
 */
static void msm9000b_invalidate(struct lcdcore *core, enum lcdcore_reason why)
{
	struct msm9000b *lcd = core_to_msm9000b(core);

	memset(&lcd->sent, LCDTEXT_UNKNOWN, sizeof(lcd->sent));
	if (why == LCDCORE_POWER_ON)
		lcd->stopped = true;
}

static int msm9000b_power_down(struct lcdcore *core)
{
	struct msm9000b *lcd = core_to_msm9000b(core);

	msm9000b_plan_sleep(&lcd->config, &lcd->sent, &lcd->plan);
	return msm9000b_send_plan(lcd);
}

static int msm9000b_flush(struct lcdcore *core)
{
	struct msm9000b *lcd = core_to_msm9000b(core);

	lcdtext_get_wanted(&lcd->text, &lcd->wanted);
	if (lcd->wanted.asleep)
		return msm9000b_power_down(core);

	msm9000b_compose(&lcd->config, &lcd->wanted, &lcd->extras, &lcd->want);
	msm9000b_plan(&lcd->config, &lcd->want, &lcd->sent, &lcd->plan);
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

static int msm9000b_probe(struct device *dev, struct lcdbus *bus)
{
	struct msm9000b *lcd;
	int ret;

	lcd = devm_kzalloc(dev, sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	ret = msm9000b_read_config(dev, &lcd->config, &lcd->text.core);
	if (ret)
		return ret;

	lcd->reset = lcdbus_get_reset(bus);
	if (IS_ERR(lcd->reset))
		return PTR_ERR(lcd->reset);

	lcd->bus = bus;
	lcd->config.uses_so = lcdbus_is_serial(bus) && lcdbus_can_read(bus);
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
	/* The datasheet has only a minimum, 20 ns. This is the least that RD stays high. */
	.release_ns = 200,
};

static const struct lcdbus_chip msm9000b_bus_chip = {
	.command_high = true,
	.max_run = 1,
	.serial = &msm9000b_serial,
	.i8080 = &msm9000b_i8080,
};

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
	.chip = &msm9000b_bus_chip,
	.probe = msm9000b_probe,
	.shutdown = lcdcore_shutdown,
};
module_lcdbus_driver(msm9000b_driver);

MODULE_DESCRIPTION("OKI MSM9000B character LCD driver");
MODULE_LICENSE("GPL");
