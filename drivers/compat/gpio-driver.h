/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A GPIO chip's set() and set_multiple() used to return nothing.
 *
 * A macro with parameters applies only to a name that "(" follows. So these rename
 * the driver's functions, and its assignments to the gpio_chip get the wrappers.
 */
#ifndef COMPAT_GPIO_DRIVER_H
#define COMPAT_GPIO_DRIVER_H

#ifndef COMPAT_HAVE_GPIO_CHIP_SET_RESULT
#include <linux/gpio/driver.h>

static int compat_set(struct gpio_chip *gc, unsigned int offset, int value);
static int compat_set_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits);

static void bu9xxx_gpio_set(struct gpio_chip *gc, unsigned int offset, int value)
{
	compat_set(gc, offset, value);
}

static void bu9xxx_gpio_set_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	compat_set_multiple(gc, mask, bits);
}

#define bu9xxx_gpio_set(...)		compat_set(__VA_ARGS__)
#define bu9xxx_gpio_set_multiple(...)	compat_set_multiple(__VA_ARGS__)
#endif

#endif
