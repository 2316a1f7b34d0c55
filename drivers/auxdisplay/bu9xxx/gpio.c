// SPDX-License-Identifier: GPL-2.0
/* The outputs P1 and up, as GPIOs. On the ROHM parts, each can be a PWM instead. */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>

#include "internal.h"

int bu9xxx_take_output(struct bu9xxx *bu, unsigned int output)
{
	if (test_and_set_bit(output, &bu->outputs_taken)) {
		dev_err_ratelimited(bu->core.dev, "S%u/P%u cannot be both a GPIO and a PWM\n",
				    output + 1, output + 1);
		return -EBUSY;
	}

	return 0;
}

void bu9xxx_release_output(struct bu9xxx *bu, unsigned int output)
{
	clear_bit(output, &bu->outputs_taken);
}

void bu9xxx_set_level(struct bu9xxx *bu, unsigned int output, bool high)
{
	lockdep_assert_held(&bu->lock);

	__assign_bit(bu9xxx_level_bit(bu, output), bu->target.d, high);
	bu->target.field[BU9XXX_PG] |= bu9xxx_pg_mask(bu, output);
}

static int bu9xxx_gpio_request(struct gpio_chip *gc, unsigned int offset)
{
	return bu9xxx_take_output(gpiochip_get_data(gc), offset);
}

static void bu9xxx_gpio_free(struct gpio_chip *gc, unsigned int offset)
{
	bu9xxx_release_output(gpiochip_get_data(gc), offset);
}

static int bu9xxx_gpio_get_direction(struct gpio_chip *gc, unsigned int offset)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static int bu9xxx_gpio_get(struct gpio_chip *gc, unsigned int offset)
{
	struct bu9xxx *bu = gpiochip_get_data(gc);

	return test_bit(bu9xxx_level_bit(bu, offset), bu->target.d);
}

static int bu9xxx_gpio_set_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	struct bu9xxx *bu = gpiochip_get_data(gc);
	unsigned int offset;

	scoped_guard(spinlock_irqsave, &bu->lock)
		for_each_set_bit(offset, mask, bu->outputs)
			bu9xxx_set_level(bu, offset, test_bit(offset, bits));

	/* After a bus error the levels arrive with the retry, so this has not failed. */
	lcdcore_flush(&bu->core);

	return 0;
}

static int bu9xxx_gpio_set(struct gpio_chip *gc, unsigned int offset, int value)
{
	unsigned long mask = BIT(offset), bits = value ? mask : 0;

	return bu9xxx_gpio_set_multiple(gc, &mask, &bits);
}

/* An error fails the request, so the retry must not drive the pin for nobody. */
static int bu9xxx_gpio_direction_output(struct gpio_chip *gc, unsigned int offset, int value)
{
	struct bu9xxx *bu = gpiochip_get_data(gc);
	bool old = bu9xxx_gpio_get(gc, offset);
	int ret;

	spin_lock_irq(&bu->lock);
	bu9xxx_set_level(bu, offset, value);
	spin_unlock_irq(&bu->lock);

	ret = lcdcore_flush(&bu->core);
	if (ret) {
		spin_lock_irq(&bu->lock);
		bu9xxx_set_level(bu, offset, old);
		spin_unlock_irq(&bu->lock);
	}

	return ret;
}

int bu9xxx_add_gpios(struct bu9xxx *bu)
{
	struct device *dev = bu->core.dev;
	struct gpio_chip *gc;
	int ret;

	if (!bu->outputs)
		return 0;

	gc = devm_kzalloc(dev, sizeof(*gc), GFP_KERNEL);
	if (!gc)
		return -ENOMEM;

	gc->label = bu->part->name;
	gc->parent = dev;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->ngpio = bu->outputs;
	gc->can_sleep = true;
	gc->request = bu9xxx_gpio_request;
	gc->free = bu9xxx_gpio_free;
	gc->get_direction = bu9xxx_gpio_get_direction;
	gc->direction_output = bu9xxx_gpio_direction_output;
	gc->get = bu9xxx_gpio_get;
	gc->set = bu9xxx_gpio_set;
	gc->set_multiple = bu9xxx_gpio_set_multiple;

	ret = devm_gpiochip_add_data(dev, gc, bu);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the GPIOs\n");

	return 0;
}
