// SPDX-License-Identifier: GPL-2.0
/*
 * ROHM BU97520 and BU91530, and Sanyo LC758xx segment LCD drivers: probe, flush
 * and power.
 *
 * The segments, GPIOs and PWMs make up one target state. A flush encodes it as the
 * chip's frames, and sends those that differ from the shadow.
 */

#include <linux/bitmap.h>
#include <linux/clk.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/lcdseg.h>
#include <linux/math.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/spi/spi.h>

#include "internal.h"

/* From the last frame to INH rising: the datasheets' 10 us, and a margin. */
#define BU9XXX_T_C_US		20

static void bu9xxx_get_target(struct bu9xxx *bu, struct bu9xxx_state *state)
{
	spin_lock_irq(&bu->lock);
	*state = bu->target;
	spin_unlock_irq(&bu->lock);

	lcdseg_get_lit(bu->glass, state->d, BU9XXX_MAX_SEGMENTS);
	state->field[BU9XXX_CT] = bu->ct[READ_ONCE(bu->core.contrast)];
}

/* Asleep, the oscillator stops until a key in one of the last @rows rows is pressed. */
static void bu9xxx_set_sleep(const struct bu9xxx *bu, struct bu9xxx_state *state, unsigned int rows)
{
	state->field[BU9XXX_SC] = 1;
	state->field[BU9XXX_BU] = bu->part->sleep[rows];
}

static int bu9xxx_send(struct bu9xxx *bu, const struct bu9xxx_state *state)
{
	struct bu9xxx_frames frames;
	u8 order[BU9XXX_MAX_FRAMES];
	unsigned int count, i;
	int ret;

	bu9xxx_encode(&bu->layout, state, &frames);
	count = bu9xxx_plan(&bu->layout, &frames, bu->shadow_valid ? &bu->shadow : NULL, order);

	for (i = 0; i < count; i++) {
		ret = bu9xxx_write_frame(bu, &frames, order[i]);
		if (ret)
			return ret;
	}

	bu->shadow = frames;
	bu->shadow_valid = true;

	return 0;
}

/*
 * Blanks the glass before anything else is sent, as the control fields may be
 * random. The ROHM parts also sleep, until OC is set and their clock has started.
 */
static int bu9xxx_init_chip(struct bu9xxx *bu)
{
	const u8 *frame_of = bu->layout.frame_of;
	struct bu9xxx_frames frames;
	struct bu9xxx_state state;
	unsigned int frame;
	int ret;

	bu9xxx_get_target(bu, &state);
	state.field[BU9XXX_SC] = 1;
	if (bu->part->self_reset)
		return bu9xxx_send(bu, &state);

	bu9xxx_set_sleep(bu, &state, 0);
	bu9xxx_encode(&bu->layout, &state, &frames);

	for (frame = 0; frame < bu->layout.frames; frame++) {
		if (frame != frame_of[BU9XXX_SC] && frame != frame_of[BU9XXX_BU] &&
		    frame != frame_of[BU9XXX_OC])
			continue;

		ret = bu9xxx_write_frame(bu, &frames, frame);
		if (ret)
			return ret;
	}

	return 0;
}

/* OSC is a segment output until OC is set, and must not be driven before that. */
static int bu9xxx_start_clock(struct bu9xxx *bu)
{
	int ret;

	if (bu->clk_on)
		return 0;

	ret = clk_prepare_enable(bu->clk);
	bu->clk_on = !ret;

	return ret;
}

/* Sleep begins when the display frame ends. Stopping sooner would leave DC on the glass. */
static void bu9xxx_stop_clock(struct bu9xxx *bu)
{
	unsigned int clocks = bu9xxx_frame_clocks(bu->target.field[BU9XXX_FC]);

	if (!bu->clk_on)
		return;

	if (bu->external_clock)
		msleep(DIV_ROUND_UP(clocks * MSEC_PER_SEC, bu->fosc_hz) + 1);

	clk_disable_unprepare(bu->clk);
	bu->clk_on = false;
}

static int bu9xxx_release_inhibit(struct bu9xxx *bu)
{
	int ret;

	if (!bu->inhibited)
		return 0;

	fsleep(BU9XXX_T_C_US);
	ret = gpiod_set_value_cansleep(bu->inhibit, 0);
	bu->inhibited = ret;

	return ret;
}

static int bu9xxx_flush(struct lcdcore *core)
{
	struct bu9xxx *bu = to_bu9xxx(core);
	bool needs_clock = !core->off || bu->key_rows;
	struct bu9xxx_state state;
	int ret;

	if (!bu->initialized) {
		ret = bu9xxx_init_chip(bu);
		if (ret)
			return ret;
		bu->initialized = true;
	}

	if (needs_clock) {
		ret = bu9xxx_start_clock(bu);
		if (ret)
			return ret;
	}

	bu9xxx_get_target(bu, &state);
	if (core->off)
		bu9xxx_set_sleep(bu, &state, bu->key_rows);
	ret = bu9xxx_send(bu, &state);
	if (ret)
		return ret;

	if (!needs_clock)
		bu9xxx_stop_clock(bu);

	return bu9xxx_release_inhibit(bu);
}

/* A full update suits both a chip that was reset and one that runs, so @reason is not needed. */
static void bu9xxx_invalidate(struct lcdcore *core, enum lcdcore_reason reason)
{
	to_bu9xxx(core)->shadow_valid = false;
}

static int bu9xxx_power_down(struct lcdcore *core)
{
	struct bu9xxx *bu = to_bu9xxx(core);
	bool may_wake = !core->stopped && device_may_wakeup(core->dev);
	struct bu9xxx_state state;
	int ret, err;

	bu9xxx_get_target(bu, &state);
	bu9xxx_set_sleep(bu, &state, may_wake ? bu->wakeup_rows : 0);

	/* Stop the key scan where the chip can: an unread request holds MISO low. */
	if (!may_wake && !bu9xxx_fixed_rows(bu->part))
		state.field[BU9XXX_KM] = bu9xxx_km(bu->part, 0);

	ret = bu9xxx_send(bu, &state);
	bu->initialized = false;
	bu->inhibited = true;
	if (may_wake)
		return ret;

	bu9xxx_stop_clock(bu);
	if (!ret && core->vdd)
		ret = bu9xxx_park_bus(bu);

	/* INH also stops the GPOs, so a suspend leaves it to bu9xxx_park_inhibit(). */
	if (!core->stopped)
		return ret;

	err = gpiod_set_value_cansleep(bu->inhibit, 1);

	return ret ? ret : err;
}

/* INH must be low before VDD goes off. The next flush releases it. */
static int bu9xxx_park_inhibit(void *inhibit, bool parked)
{
	return parked ? gpiod_set_value_cansleep(inhibit, 1) : 0;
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

static int bu9xxx_add_glass(struct bu9xxx *bu)
{
	const struct lcdseg_config config = {
		.name = bu->part->name,
		.pins = bu->part->pins,
		.commons = bu->commons,
		.commons_from = bu9xxx_is_rohm(bu) ? "rohm,duty" : bu->part->name,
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
	int ret;

	bu = devm_kzalloc(dev, sizeof(*bu), GFP_KERNEL);
	if (!bu)
		return -ENOMEM;

	bu->spi = spi;
	bu->part = spi_get_device_match_data(spi);
	if (!bu->part)
		return dev_err_probe(dev, -ENODEV, "unknown part\n");
	spin_lock_init(&bu->lock);

	ret = devm_lcdcore_init(dev, &bu->core, &bu9xxx_ops);
	if (ret)
		return ret;

	ret = bu9xxx_bus_init(bu);
	if (ret)
		return ret;

	ret = bu9xxx_read_config(bu);
	if (ret)
		return ret;

	/* Before the start, so that no pin of the glass is ever made an output or a key pin. */
	ret = bu9xxx_add_glass(bu);
	if (ret)
		return ret;

	/* After a power cut, a free-running clock would meet OSC as an output again. */
	bu->core.keep_supply = bu->external_clock && !bu->clk;
	ret = devm_lcdcore_add_parking(dev, &bu->core, bu9xxx_park_inhibit, bu->inhibit);
	if (ret)
		return ret;

	ret = devm_lcdcore_start(&bu->core);
	if (ret)
		return ret;

	ret = bu9xxx_add_keys(bu);
	if (ret)
		return ret;

	ret = bu9xxx_add_gpios(bu);
	if (ret)
		return ret;

	return IS_ENABLED(CONFIG_PWM) ? bu9xxx_add_pwms(bu) : 0;
}

static void bu9xxx_shutdown(struct spi_device *spi)
{
	bu9xxx_keys_suspend(to_bu9xxx(spi_get_drvdata(spi)));
	lcdcore_shutdown(&spi->dev);
}

static int bu9xxx_suspend(struct device *dev)
{
	bu9xxx_keys_suspend(to_bu9xxx(dev_get_drvdata(dev)));

	return lcdcore_suspend(dev);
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
	{ .compatible = "sanyo,lc75823", .data = &bu9xxx_lc75823 },
	{ .compatible = "sanyo,lc75824", .data = &bu9xxx_lc75824 },
	{ .compatible = "sanyo,lc75853", .data = &bu9xxx_lc75853 },
	{ .compatible = "sanyo,lc75854", .data = &bu9xxx_lc75854 },
	{ .compatible = "sanyo,lc75883", .data = &bu9xxx_lc75883 },
	{ }
};
MODULE_DEVICE_TABLE(of, bu9xxx_of_match);

static const struct spi_device_id bu9xxx_spi_ids[] = {
	{ .name = "bu91530", .driver_data = (kernel_ulong_t)&bu9xxx_bu91530 },
	{ .name = "bu97520", .driver_data = (kernel_ulong_t)&bu9xxx_bu97520 },
	{ .name = "lc75823", .driver_data = (kernel_ulong_t)&bu9xxx_lc75823 },
	{ .name = "lc75824", .driver_data = (kernel_ulong_t)&bu9xxx_lc75824 },
	{ .name = "lc75853", .driver_data = (kernel_ulong_t)&bu9xxx_lc75853 },
	{ .name = "lc75854", .driver_data = (kernel_ulong_t)&bu9xxx_lc75854 },
	{ .name = "lc75883", .driver_data = (kernel_ulong_t)&bu9xxx_lc75883 },
	{ .name = "pt6523", .driver_data = (kernel_ulong_t)&bu9xxx_lc75823 },
	{ .name = "pt6524", .driver_data = (kernel_ulong_t)&bu9xxx_lc75824 },
	{ .name = "sc75823", .driver_data = (kernel_ulong_t)&bu9xxx_lc75823 },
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

MODULE_IMPORT_NS("LCDCORE");
MODULE_DESCRIPTION("ROHM BU97520, BU91530 and Sanyo LC758xx segment LCD driver");
MODULE_LICENSE("GPL");
