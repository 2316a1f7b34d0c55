// SPDX-License-Identifier: GPL-2.0
/*
 * The ROHM parts' outputs P1 and up, as PWMs.
 *
 * Limitations:
 * - All channels share one period, which cannot change while another is enabled.
 * - The period is rounded down to one of 16, and the duty cycle keeps its ratio
 *   to it, in 256ths: the internal oscillator may be off by half, so a time in
 *   nanoseconds means little.
 * - The BU97520 cannot modulate to 0%, nor the BU91530 to 100%. Both ends, and a
 *   disabled channel, make the pin a GPO, without completing the period.
 * - Modulation stops while the display is off, and during system sleep.
 */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/math64.h>
#include <linux/pwm.h>
#include <linux/spinlock.h>
#include <workarounds/pwm.h>

#include "internal.h"

/* Makes a pin high for @steps of each period. */
static void bu9xxx_set_steps(struct bu9xxx *bu, unsigned int output, unsigned int steps)
{
	if (!steps || steps == BU9XXX_PWM_STEPS) {
		bu9xxx_set_level(bu, output, steps);
		return;
	}

	/* Keep the GPO level: the pin has it until the frame with PG arrives. */
	bu->target.field[BU9XXX_W1 + output] = steps - bu->part->w_offset;
	bu->target.field[BU9XXX_PG] &= ~bu9xxx_pg_mask(bu, output);
}

static int bu9xxx_pwm_set(struct bu9xxx *bu, unsigned int output, const struct pwm_state *state)
{
	unsigned int steps = 0;
	int pf;

	lockdep_assert_held(&bu->lock);

	if (state->enabled) {
		pf = bu9xxx_find_pf(bu->fosc_hz, state->period);
		if (pf < 0)
			return pf;
		if (pf != bu->target.field[BU9XXX_PF] && bu->pwms_enabled & ~BIT(output))
			return -EBUSY;

		bu->target.field[BU9XXX_PF] = pf;
		steps = mul_u64_u64_div_u64(state->duty_cycle, BU9XXX_PWM_STEPS, state->period);
	}

	if (state->polarity == PWM_POLARITY_INVERSED)
		steps = BU9XXX_PWM_STEPS - steps;

	__assign_bit(output, &bu->pwms_enabled, state->enabled);
	bu9xxx_set_steps(bu, output, steps);

	return 0;
}

static int bu9xxx_pwm_apply(struct pwm_chip *chip, struct pwm_device *pwm,
			    const struct pwm_state *state)
{
	struct bu9xxx *bu = pwmchip_get_drvdata(chip);
	int ret;

	spin_lock_irq(&bu->lock);
	ret = bu9xxx_pwm_set(bu, pwm->hwpwm, state);
	spin_unlock_irq(&bu->lock);
	if (ret)
		return ret;

	/* A bus error is retried, so the PWM core must not think that the old state holds. */
	lcdcore_flush(&bu->core);

	return 0;
}

static int bu9xxx_pwm_get_state(struct pwm_chip *chip, struct pwm_device *pwm,
				struct pwm_state *state)
{
	struct bu9xxx *bu = pwmchip_get_drvdata(chip);
	const u16 *field = bu->target.field;
	unsigned int output = pwm->hwpwm, steps;

	spin_lock_irq(&bu->lock);

	if (field[BU9XXX_PG] & bu9xxx_pg_mask(bu, output))
		steps = test_bit(bu9xxx_level_bit(bu, output), bu->target.d) * BU9XXX_PWM_STEPS;
	else
		steps = field[BU9XXX_W1 + output] + bu->part->w_offset;

	state->enabled = steps || test_bit(output, &bu->pwms_enabled);
	state->polarity = PWM_POLARITY_NORMAL;
	state->period = bu9xxx_pwm_period_ns(bu->fosc_hz, field[BU9XXX_PF]);
	state->duty_cycle = DIV_ROUND_UP_ULL(state->period * steps, BU9XXX_PWM_STEPS);

	spin_unlock_irq(&bu->lock);

	return 0;
}

static int bu9xxx_pwm_request(struct pwm_chip *chip, struct pwm_device *pwm)
{
	return bu9xxx_take_output(pwmchip_get_drvdata(chip), pwm->hwpwm);
}

/* A channel that nobody owns must not lock the shared period for the others. */
static void bu9xxx_pwm_free(struct pwm_chip *chip, struct pwm_device *pwm)
{
	struct pwm_state off = { .polarity = pwm->state.polarity };

	bu9xxx_pwm_apply(chip, pwm, &off);
	bu9xxx_release_output(pwmchip_get_drvdata(chip), pwm->hwpwm);
}

static const struct pwm_ops bu9xxx_pwm_ops = {
	.request = bu9xxx_pwm_request,
	.free = bu9xxx_pwm_free,
	.apply = bu9xxx_pwm_apply,
	.get_state = bu9xxx_pwm_get_state,
};

int bu9xxx_add_pwms(struct bu9xxx *bu)
{
	struct device *dev = bu->core.dev;
	struct pwm_chip *chip;
	int ret;

	if (!bu->outputs || !bu->part->width[BU9XXX_PG])
		return 0;

	chip = devm_pwmchip_alloc(dev, bu->outputs, 0);
	if (IS_ERR(chip))
		return PTR_ERR(chip);

	chip->ops = &bu9xxx_pwm_ops;
	pwmchip_set_drvdata(chip, bu);

	ret = devm_pwmchip_add_safe(dev, chip);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the PWMs\n");

	return 0;
}
