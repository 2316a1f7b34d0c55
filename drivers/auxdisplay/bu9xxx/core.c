// SPDX-License-Identifier: GPL-2.0
/*
 * ROHM BU97520 and BU91530 segment LCD drivers: probe, flush and power.
 *
 * Text, icons, GPIOs and PWMs all change one wanted state. A flush encodes it
 * as the chip's four frames and sends those that differ from the last time.
 */

#include <linux/bitmap.h>
#include <linux/cleanup.h>
#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/lcdseg.h>
#include <linux/math.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/string.h>

#include "bu9xxx.h"

#define BU9XXX_BU_POWER_SAVING	7
#define BU9XXX_T_C_US		10	/* from the last frame to INHb rising */

static void bu9xxx_get_wanted(struct bu9xxx *bu, struct bu9xxx_state *state)
{
	spin_lock_irq(&bu->lock);
	*state = bu->wanted;
	spin_unlock_irq(&bu->lock);

	lcdseg_get_lit(bu->glass, state->d, BU9XXX_MAX_SEGMENTS);
	state->field[BU9XXX_CT] = bu->ct[READ_ONCE(bu->core.contrast)];
}

static void bu9xxx_get_dark(struct bu9xxx *bu, struct bu9xxx_state *state)
{
	bu9xxx_get_wanted(bu, state);
	state->field[BU9XXX_SC] = 1;
	state->field[BU9XXX_BU] = BU9XXX_BU_POWER_SAVING;
}

static int bu9xxx_send(struct bu9xxx *bu, const struct bu9xxx_state *state)
{
	struct bu9xxx_frames frames;
	u8 order[BU9XXX_FRAMES];
	unsigned int count, i;
	int ret;

	bu9xxx_encode(&bu->layout, state, &frames);
	count = bu9xxx_plan(&bu->layout, &frames, bu->sent_known ? &bu->sent : NULL, order);

	for (i = 0; i < count; i++) {
		ret = bu9xxx_write_frame(bu, &frames, order[i]);
		if (ret)
			return ret;
	}

	bu->sent = frames;
	bu->sent_known = true;

	return 0;
}

static int bu9xxx_set_inhibit(struct bu9xxx *bu, bool inhibit)
{
	int ret = gpiod_set_value_cansleep(bu->inhibit, inhibit);

	bu->inhibited = inhibit || ret;

	return ret;
}

/*
 * The power-on reset is not certain to work, so the datasheet has the display
 * switched off first. OSC is a segment output until OC is set, and only then
 * may be driven.
 */
static int bu9xxx_wake_up(struct bu9xxx *bu)
{
	const u8 *frame_of = bu->layout.frame_of;
	unsigned long first = BIT(frame_of[BU9XXX_SC]) | BIT(frame_of[BU9XXX_BU]) |
			      BIT(frame_of[BU9XXX_OC]);
	struct bu9xxx_frames frames;
	struct bu9xxx_state state;
	unsigned int frame;
	int ret;

	bu9xxx_get_dark(bu, &state);
	bu9xxx_encode(&bu->layout, &state, &frames);

	for_each_set_bit(frame, &first, BU9XXX_FRAMES) {
		ret = bu9xxx_write_frame(bu, &frames, frame);
		if (ret)
			return ret;
	}

	if (!bu->clk_on) {
		ret = clk_prepare_enable(bu->clk);
		if (ret)
			return ret;
		bu->clk_on = true;
	}
	bu->awake = true;

	return 0;
}

static int bu9xxx_flush(struct lcdcore *core)
{
	struct bu9xxx *bu = to_bu9xxx(core);
	struct bu9xxx_state state;
	int ret;

	if (!bu->awake) {
		ret = bu9xxx_wake_up(bu);
		if (ret)
			return ret;
	}

	bu9xxx_get_wanted(bu, &state);
	ret = bu9xxx_send(bu, &state);
	if (ret || !bu->inhibited)
		return ret;

	fsleep(BU9XXX_T_C_US);

	return bu9xxx_set_inhibit(bu, false);
}

/* The plan's order suits a chip that was reset as well as one that runs, so @why is moot. */
static void bu9xxx_invalidate(struct lcdcore *core, enum lcdcore_reason why)
{
	to_bu9xxx(core)->sent_known = false;
}

/* Power saving begins when the display frame ends. Without a clock, DC would stay on the glass. */
static void bu9xxx_stop_clock(struct bu9xxx *bu, unsigned int fc)
{
	if (bu->external_clock)
		msleep(DIV_ROUND_UP(bu9xxx_frame_clocks(fc) * MSEC_PER_SEC, bu->fosc_hz) + 1);

	clk_disable_unprepare(bu->clk);
	bu->clk_on = false;
}

static int bu9xxx_power_down(struct lcdcore *core)
{
	struct bu9xxx *bu = to_bu9xxx(core);
	bool may_wake = bu->suspending && device_may_wakeup(core->dev);
	struct bu9xxx_state state;
	int ret;

	bu9xxx_get_dark(bu, &state);
	if (may_wake)
		state.field[BU9XXX_BU] = bu->wakeup_rows;
	else	/* A request that nobody reads would hold MISO low for the whole bus. */
		state.field[BU9XXX_KM] = BU9XXX_KM_NO_KEYS;

	ret = bu9xxx_send(bu, &state);
	bu->awake = false;

	if (bu->clk_on && !may_wake)
		bu9xxx_stop_clock(bu, state.field[BU9XXX_FC]);

	/* INHb also stops the GPOs, which keep their levels through sleep if they have power. */
	if (!bu->suspending || (core->vdd && !may_wake))
		ret = bu9xxx_set_inhibit(bu, true) ?: ret;

	return ret;
}

static const struct lcdcore_ops bu9xxx_ops = {
	.invalidate = bu9xxx_invalidate,
	.flush = bu9xxx_flush,
	.power_down = bu9xxx_power_down,
};

static unsigned int bu9xxx_bit(struct lcdcore *core, unsigned int pin, unsigned int com)
{
	struct bu9xxx *bu = to_bu9xxx(core);

	return bu9xxx_segment_index(bu->part, bu->commons, pin, com);
}

static const char *bu9xxx_other_use(struct lcdcore *core, unsigned int pin)
{
	struct bu9xxx *bu = to_bu9xxx(core);
	const struct bu9xxx_part *part = bu->part;
	unsigned int ki1_pin = part->ks1_pin + BU9XXX_KS_PINS;

	if (pin <= bu->outputs)
		return "an output (rohm,outputs)";
	if (pin == part->com5_pin && bu->commons == 5)
		return "COM5 (rohm,duty)";
	if (pin == part->pins && bu->external_clock)
		return "the clock input (clocks, clock-frequency)";
	if (bu->key_rows && pin >= ki1_pin - bu->key_rows && pin < ki1_pin + BU9XXX_KI_PINS)
		return "a key pin (linux,keymap, rohm,key-rows)";

	return NULL;
}

static int bu9xxx_add_glass(struct bu9xxx *bu)
{
	const struct lcdseg_config config = {
		.name = bu->part->name,
		.pins = bu->part->pins,
		.commons = bu->commons,
		.bit = bu9xxx_bit,
		.other_use = bu9xxx_other_use,
	};

	bu->glass = devm_lcdseg_register(&bu->core, &config);

	return PTR_ERR_OR_ZERO(bu->glass);
}

static int bu9xxx_probe(struct spi_device *spi)
{
	struct device *dev = &spi->dev;
	struct bu9xxx *bu;

	bu = devm_kzalloc(dev, sizeof(*bu), GFP_KERNEL);
	if (!bu)
		return -ENOMEM;

	bu->spi = spi;
	bu->part = spi_get_device_match_data(spi);
	if (!bu->part)
		return -ENODEV;
	spin_lock_init(&bu->lock);

	/* The glass is checked first, as an output or key pin that it claims would carry DC. */
	return devm_lcdcore_init(dev, &bu->core, &bu9xxx_ops) ?:
	       bu9xxx_bus_init(bu) ?:
	       bu9xxx_read_config(bu) ?:
	       bu9xxx_add_glass(bu) ?:
	       devm_lcdcore_start(&bu->core) ?:
	       bu9xxx_add_keys(bu) ?:
	       bu9xxx_add_gpios(bu) ?:
	       bu9xxx_add_pwms(bu);
}

static void bu9xxx_shutdown(struct spi_device *spi)
{
	bu9xxx_keys_suspend(to_bu9xxx(spi_get_drvdata(spi)));
	lcdcore_shutdown(&spi->dev);
}

static void bu9xxx_set_suspending(struct bu9xxx *bu, bool suspending)
{
	guard(mutex)(&bu->core.lock);
	bu->suspending = suspending;
}

static int bu9xxx_suspend(struct device *dev)
{
	struct bu9xxx *bu = to_bu9xxx(dev_get_drvdata(dev));
	int ret;

	bu9xxx_keys_suspend(bu);

	bu9xxx_set_suspending(bu, true);
	ret = lcdcore_suspend(dev);
	bu9xxx_set_suspending(bu, false);

	return ret;
}

static int bu9xxx_resume(struct device *dev)
{
	int ret = lcdcore_resume(dev);

	bu9xxx_keys_resume(to_bu9xxx(dev_get_drvdata(dev)));

	return ret;
}

static DEFINE_SIMPLE_DEV_PM_OPS(bu9xxx_pm_ops, bu9xxx_suspend, bu9xxx_resume);

static const struct attribute_group *bu9xxx_groups[] = {
	&lcdcore_group,
	&lcdseg_group,
	NULL
};

static const struct of_device_id bu9xxx_of_match[] = {
	{ .compatible = "rohm,bu91530", .data = &bu9xxx_bu91530 },
	{ .compatible = "rohm,bu97520", .data = &bu9xxx_bu97520 },
	{ }
};
MODULE_DEVICE_TABLE(of, bu9xxx_of_match);

static const struct spi_device_id bu9xxx_spi_ids[] = {
	{ .name = "bu91530", .driver_data = (kernel_ulong_t)&bu9xxx_bu91530 },
	{ .name = "bu97520", .driver_data = (kernel_ulong_t)&bu9xxx_bu97520 },
	{ }
};
MODULE_DEVICE_TABLE(spi, bu9xxx_spi_ids);

static struct spi_driver bu9xxx_driver = {
	.driver = {
		.name = "bu9xxx",
		.of_match_table = bu9xxx_of_match,
		.dev_groups = bu9xxx_groups,
		.pm = pm_sleep_ptr(&bu9xxx_pm_ops),
	},
	.id_table = bu9xxx_spi_ids,
	.probe = bu9xxx_probe,
	.shutdown = bu9xxx_shutdown,
};
module_spi_driver(bu9xxx_driver);

MODULE_DESCRIPTION("ROHM BU97520 and BU91530 segment LCD driver");
MODULE_LICENSE("GPL");
