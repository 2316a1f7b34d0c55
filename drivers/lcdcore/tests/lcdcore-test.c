// SPDX-License-Identifier: GPL-2.0
/* The core, driving a chip that only notes what it is asked to do. */

#include <linux/cleanup.h>
#include <linux/completion.h>
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/kmsg_dump.h>
#include <linux/module.h>
#include <linux/string.h>

#include <kunit/device.h>
#include <kunit/test.h>

#include "internal.h"

/* Long enough for a loaded machine; a passing test never waits for it. */
#define PATIENCE	(10 * HZ)

struct chip {
	struct lcdcore core;
	struct device *dev;
	char calls[256];
	unsigned int failures;		/* how many of the next flushes fail */
	int error;			/* with this */
	struct completion flushed;	/* once for each flush that succeeds */
};

static struct chip *note_call(struct lcdcore *core, const char *call)
{
	struct chip *chip = container_of(core, struct chip, core);
	size_t length = strlen(chip->calls);

	lockdep_assert_held(&core->lock);
	strscpy(chip->calls + length, call, sizeof(chip->calls) - length);

	return chip;
}

static void chip_invalidate(struct lcdcore *core, enum lcdcore_reason why)
{
	static const char * const names[] = {
		[LCDCORE_POWER_ON] = "init ",
		[LCDCORE_ERROR] = "error ",
		[LCDCORE_PERIODIC] = "periodic ",
	};

	note_call(core, names[why]);
}

static int chip_flush(struct lcdcore *core)
{
	struct chip *chip = note_call(core, "flush ");

	if (chip->failures) {
		chip->failures--;
		return chip->error;
	}
	complete(&chip->flushed);

	return 0;
}

static int chip_power_down(struct lcdcore *core)
{
	note_call(core, "down ");

	return 0;
}

static const struct lcdcore_ops chip_ops = {
	.invalidate = chip_invalidate,
	.flush = chip_flush,
	.power_down = chip_power_down,
};

/* Checks the calls since the last check. */
static void expect_calls(struct kunit *test, const char *calls)
{
	struct chip *chip = test->priv;

	guard(mutex)(&chip->core.lock);
	KUNIT_EXPECT_STREQ(test, strim(chip->calls), calls);
	chip->calls[0] = '\0';
	reinit_completion(&chip->flushed);
}

static void wait_for_flush(struct kunit *test)
{
	struct chip *chip = test->priv;

	KUNIT_ASSERT_NE(test, wait_for_completion_timeout(&chip->flushed, PATIENCE), 0);
}

static struct chip *start(struct kunit *test)
{
	struct chip *chip = test->priv;

	KUNIT_ASSERT_EQ(test, devm_lcdcore_start(&chip->core), 0);
	expect_calls(test, "init flush");

	return chip;
}

static void lcdcore_test_nothing_before_the_start(struct kunit *test)
{
	struct chip *chip = test->priv;

	KUNIT_EXPECT_EQ(test, lcdcore_flush(&chip->core), 0);
	lcdcore_schedule(&chip->core, 0);
	flush_work(&chip->core.work);
	expect_calls(test, "");
}

static void lcdcore_test_failed_start_is_not_retried(struct kunit *test)
{
	struct chip *chip = test->priv;

	chip->failures = 1;
	KUNIT_EXPECT_EQ(test, devm_lcdcore_start(&chip->core), -EIO);
	KUNIT_EXPECT_FALSE(test, timer_pending(&chip->core.timer));
	kunit_device_unregister(test, chip->dev);
	expect_calls(test, "init flush init down");
}

/* The driver core says nothing about a probe that returns this error. */
static void lcdcore_test_enodev_is_logged(struct kunit *test)
{
	struct chip *chip = test->priv;
	struct kmsg_dump_iter log;
	bool logged = false;
	char line[256];
	size_t length;

	if (!IS_ENABLED(CONFIG_PRINTK))
		kunit_skip(test, "there is no log");

	kmsg_dump_rewind(&log);
	log.cur_seq = log.next_seq;

	chip->failures = 1;
	chip->error = -ENODEV;
	KUNIT_EXPECT_EQ(test, devm_lcdcore_start(&chip->core), -ENODEV);

	while (kmsg_dump_get_line(&log, false, line, sizeof(line), &length))
		logged |= !!strnstr(line, "cannot start the chip", length);
	KUNIT_EXPECT_TRUE(test, logged);
}

static void lcdcore_test_idle_chip_has_no_timer(struct kunit *test)
{
	struct chip *chip = start(test);

	KUNIT_EXPECT_EQ(test, lcdcore_flush(&chip->core), 0);
	KUNIT_EXPECT_FALSE(test, timer_pending(&chip->core.timer));
	KUNIT_EXPECT_FALSE(test, delayed_work_pending(&chip->core.refresh_work));
}

static void lcdcore_test_earliest_deadline_wins(struct kunit *test)
{
	struct chip *chip = start(test);

	lcdcore_schedule(&chip->core, 10 * PATIENCE);
	lcdcore_schedule(&chip->core, 2);
	lcdcore_schedule(&chip->core, 10 * PATIENCE);
	wait_for_flush(test);
}

static void lcdcore_test_error_is_retried(struct kunit *test)
{
	struct chip *chip = start(test);

	chip->failures = 2;
	KUNIT_EXPECT_EQ(test, lcdcore_flush(&chip->core), -EIO);
	wait_for_flush(test);
	expect_calls(test, "flush error flush error flush");
	KUNIT_EXPECT_EQ(test, chip->core.retry_ms, 0);
}

static void lcdcore_test_retries_back_off(struct kunit *test)
{
	static const unsigned int pauses_ms[] = { 20, 40, 80, 160, 320, 640, 1280, 2000, 2000 };
	struct chip *chip = start(test);

	/* The test makes the retries itself. */
	disable_work_sync(&chip->core.work);
	chip->failures = UINT_MAX;
	for (unsigned int i = 0; i < ARRAY_SIZE(pauses_ms); i++) {
		lcdcore_flush(&chip->core);
		KUNIT_EXPECT_EQ(test, chip->core.retry_ms, pauses_ms[i]);
	}
}

static void lcdcore_test_init_until_a_flush_succeeds(struct kunit *test)
{
	struct chip *chip = start(test);

	chip->failures = 1;
	KUNIT_EXPECT_EQ(test, lcdcore_refresh(&chip->core), -EIO);
	wait_for_flush(test);
	expect_calls(test, "init flush init flush");
}

static void lcdcore_test_suspend_holds_writers_back(struct kunit *test)
{
	struct chip *chip = start(test);

	lcdcore_set_refresh_interval(&chip->core, 60000);
	KUNIT_EXPECT_EQ(test, lcdcore_suspend(chip->dev), 0);
	KUNIT_EXPECT_FALSE(test, delayed_work_pending(&chip->core.refresh_work));
	KUNIT_EXPECT_EQ(test, lcdcore_flush(&chip->core), 0);
	expect_calls(test, "flush down");

	KUNIT_EXPECT_EQ(test, lcdcore_resume(chip->dev), 0);
	KUNIT_EXPECT_TRUE(test, delayed_work_pending(&chip->core.refresh_work));
	expect_calls(test, "init flush");
}

static void lcdcore_test_errors_do_not_stop_system_sleep(struct kunit *test)
{
	struct chip *chip = start(test);

	chip->failures = 2;
	KUNIT_EXPECT_EQ(test, lcdcore_suspend(chip->dev), 0);
	KUNIT_EXPECT_EQ(test, lcdcore_resume(chip->dev), 0);
	wait_for_flush(test);
	expect_calls(test, "flush error down init flush init flush");
}

static void lcdcore_test_shutdown_is_final(struct kunit *test)
{
	struct chip *chip = start(test);

	lcdcore_shutdown(chip->dev);
	lcdcore_resume(chip->dev);
	lcdcore_flush(&chip->core);
	kunit_device_unregister(test, chip->dev);
	expect_calls(test, "flush down");
}

static void lcdcore_test_shutdown_can_retain_the_state(struct kunit *test)
{
	struct chip *chip = start(test);

	chip->core.retain_state = true;
	lcdcore_shutdown(chip->dev);
	lcdcore_resume(chip->dev);
	lcdcore_flush(&chip->core);
	expect_calls(test, "flush");
}

static void lcdcore_test_nothing_runs_after_removal(struct kunit *test)
{
	struct chip *chip = start(test);

	lcdcore_schedule(&chip->core, PATIENCE);
	kunit_device_unregister(test, chip->dev);
	expect_calls(test, "flush down");

	lcdcore_schedule(&chip->core, PATIENCE);
	lcdcore_schedule(&chip->core, 0);
	KUNIT_EXPECT_FALSE(test, timer_pending(&chip->core.timer));
	KUNIT_EXPECT_EQ(test, work_busy(&chip->core.work), 0);
}

static void lcdcore_test_refresh_repeats_until_stopped(struct kunit *test)
{
	struct chip *chip = start(test);

	lcdcore_set_refresh_interval(&chip->core, 10);
	wait_for_flush(test);
	wait_for_flush(test);
	lcdcore_set_refresh_interval(&chip->core, 0);

	KUNIT_EXPECT_FALSE(test, delayed_work_pending(&chip->core.refresh_work));
	KUNIT_EXPECT_TRUE(test, strstarts(chip->calls, "periodic flush periodic flush"));
}

static const struct store_case {
	const char *name;
	const char *file;
	const char *text;
	int error;
	const char *shown;
	const char *calls;
} store_cases[] = {
	{ "darkest", "contrast", "15\n", 0, "15\n", "flush" },
	{ "leading zero", "contrast", "09", 0, "9\n", "flush" },
	{ "too dark", "contrast", "16", -EINVAL, "7\n", "" },
	{ "negative", "contrast", "-1", -EINVAL, "7\n", "" },
	{ "wraps to 1", "contrast", "4294967297", -EINVAL, "7\n", "" },
	{ "trailing junk", "contrast", "1x", -EINVAL, "7\n", "" },
	{ "empty", "contrast", "\n", -EINVAL, "7\n", "" },
	{ "icons only", "icons_only", "1", 0, "1\n", "flush" },
	{ "not a flag", "icons_only", "2", -EINVAL, "0\n", "" },
	{ "refresh", "refresh", "1\n", 0, NULL, "init flush" },
	{ "refresh with junk", "refresh", "now", -EINVAL, NULL, "" },
	{ "no interval", "refresh_interval_ms", "0", 0, "0\n", "" },
	{ "longest interval", "refresh_interval_ms", "3600000", 0, "3600000\n", "" },
	{ "short interval", "refresh_interval_ms", "99", -EINVAL, "0\n", "" },
	{ "long interval", "refresh_interval_ms", "3600001", -EINVAL, "0\n", "" },
};

KUNIT_ARRAY_PARAM_DESC(store, store_cases, name);

static struct device_attribute *find_file(struct kunit *test, const char *name)
{
	struct attribute * const *attr = lcdcore_group.attrs;

	while (*attr && strcmp((*attr)->name, name))
		attr++;
	KUNIT_ASSERT_NOT_NULL(test, *attr);

	return container_of(*attr, struct device_attribute, attr);
}

static void lcdcore_test_store(struct kunit *test)
{
	const struct store_case *row = test->param_value;
	struct device_attribute *file = find_file(test, row->file);
	char *page = kunit_kzalloc(test, PAGE_SIZE, GFP_KERNEL);
	ssize_t length = strlen(row->text);
	struct chip *chip = start(test);

	KUNIT_ASSERT_NOT_NULL(test, page);
	chip->core.contrast = 7;
	chip->core.max_contrast = 15;

	KUNIT_EXPECT_EQ(test, file->store(chip->dev, file, row->text, length),
			row->error ?: length);
	expect_calls(test, row->calls);
	if (row->shown) {
		file->show(chip->dev, file, page);
		KUNIT_EXPECT_STREQ(test, page, row->shown);
	}
}

static umode_t file_mode(struct kunit *test, const char *name)
{
	struct chip *chip = test->priv;

	return lcdcore_group.is_visible(&chip->dev->kobj, &find_file(test, name)->attr, 0);
}

static void lcdcore_test_files_follow_the_chip(struct kunit *test)
{
	struct chip *chip = test->priv;

	KUNIT_EXPECT_EQ(test, file_mode(test, "refresh"), 0200);
	KUNIT_EXPECT_EQ(test, file_mode(test, "contrast"), 0);
	KUNIT_EXPECT_EQ(test, file_mode(test, "max_contrast"), 0);
	KUNIT_EXPECT_EQ(test, file_mode(test, "icons_only"), 0);

	chip->core.max_contrast = 1;
	chip->core.has_icons_only = true;
	KUNIT_EXPECT_EQ(test, file_mode(test, "contrast"), 0644);
	KUNIT_EXPECT_EQ(test, file_mode(test, "max_contrast"), 0444);
	KUNIT_EXPECT_EQ(test, file_mode(test, "icons_only"), 0644);
}

static int lcdcore_test_init(struct kunit *test)
{
	struct chip *chip = kunit_kzalloc(test, sizeof(*chip), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, chip);
	test->priv = chip;
	chip->error = -EIO;
	init_completion(&chip->flushed);

	chip->dev = kunit_device_register(test, "lcdcore-test");
	KUNIT_ASSERT_NOT_ERR_OR_NULL(test, chip->dev);

	return devm_lcdcore_init(chip->dev, &chip->core, &chip_ops);
}

static struct kunit_case lcdcore_test_cases[] = {
	KUNIT_CASE(lcdcore_test_nothing_before_the_start),
	KUNIT_CASE(lcdcore_test_failed_start_is_not_retried),
	KUNIT_CASE(lcdcore_test_enodev_is_logged),
	KUNIT_CASE(lcdcore_test_idle_chip_has_no_timer),
	KUNIT_CASE(lcdcore_test_earliest_deadline_wins),
	KUNIT_CASE(lcdcore_test_error_is_retried),
	KUNIT_CASE(lcdcore_test_retries_back_off),
	KUNIT_CASE(lcdcore_test_init_until_a_flush_succeeds),
	KUNIT_CASE(lcdcore_test_suspend_holds_writers_back),
	KUNIT_CASE(lcdcore_test_errors_do_not_stop_system_sleep),
	KUNIT_CASE(lcdcore_test_shutdown_is_final),
	KUNIT_CASE(lcdcore_test_shutdown_can_retain_the_state),
	KUNIT_CASE(lcdcore_test_nothing_runs_after_removal),
	KUNIT_CASE(lcdcore_test_refresh_repeats_until_stopped),
	KUNIT_CASE_PARAM(lcdcore_test_store, store_gen_params),
	KUNIT_CASE(lcdcore_test_files_follow_the_chip),
	{ }
};

static struct kunit_suite lcdcore_test_suite = {
	.name = "lcdcore",
	.init = lcdcore_test_init,
	.test_cases = lcdcore_test_cases,
};

kunit_test_suite(lcdcore_test_suite);

MODULE_IMPORT_NS("EXPORTED_FOR_KUNIT_TESTING");
MODULE_IMPORT_NS("LCDCORE");
MODULE_DESCRIPTION("KUnit tests for the LCD controller core");
MODULE_LICENSE("GPL");
