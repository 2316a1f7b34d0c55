// SPDX-License-Identifier: GPL-2.0
/* The header's 28 GPIOs. */

#include <linux/bitops.h>
#include <linux/gpio/driver.h>
#include <linux/of.h>
#include <linux/pinctrl/pinconf-generic.h>
#include <linux/platform_device.h>

#include "board.h"

/* Older kernels cannot hear of a failure to set a line, so there none happens. */
#define SET_CAN_FAIL	__same_type(((struct gpio_chip *)NULL)->set, &board_gpio_try_set)

static bool operation_fails(void)
{
	board.gpio_operations++;
	return board_fault_strikes(&board.gpio_fault);
}

static void drive(unsigned int gpio, bool high)
{
	circuit_drive(&board.circuit, gpio, high ? MODEL_HIGH : MODEL_LOW);
}

static int board_gpio_get_direction(struct gpio_chip *chip, unsigned int gpio)
{
	guard(board)();

	if (!board_pin_has_direction(gpio))
		return -EINVAL;
	return board.circuit.driven & BIT(gpio) ? GPIO_LINE_DIRECTION_OUT : GPIO_LINE_DIRECTION_IN;
}

static int board_gpio_input(struct gpio_chip *chip, unsigned int gpio)
{
	guard(board)();

	if (operation_fails())
		return -EIO;
	board.unconnected &= ~BIT(gpio);
	circuit_drive(&board.circuit, gpio, MODEL_FLOAT);
	return 0;
}

static int board_gpio_output(struct gpio_chip *chip, unsigned int gpio, int value)
{
	guard(board)();

	if (operation_fails())
		return -EIO;
	board.unconnected &= ~BIT(gpio);
	drive(gpio, value);
	return 0;
}

static int board_gpio_get(struct gpio_chip *chip, unsigned int gpio)
{
	guard(board)();

	return operation_fails() ? -EIO : !!(board_inputs() & BIT(gpio));
}

/* As on a Pi, lines are set one at a time, and an input stays an input. */
static void board_gpio_set(struct gpio_chip *chip, unsigned int gpio, int value)
{
	guard(board)();

	if (board.circuit.driven & BIT(gpio))
		drive(gpio, value);
}

static int board_gpio_try_set(struct gpio_chip *chip, unsigned int gpio, int value)
{
	scoped_guard(board)
		if (operation_fails())
			return -EIO;

	board_gpio_set(chip, gpio, value);
	return 0;
}

static int board_gpio_set_config(struct gpio_chip *chip, unsigned int gpio, unsigned long config)
{
	enum pin_config_param param = pinconf_to_config_param(config);

	guard(board)();

	if (param == PIN_CONFIG_BIAS_PULL_UP || param == PIN_CONFIG_BIAS_PULL_DOWN)
		circuit_pull(&board.circuit, gpio, param == PIN_CONFIG_BIAS_PULL_UP);
	else if (param != PIN_CONFIG_BIAS_DISABLE)
		return -ENOTSUPP;
	return 0;
}

static int board_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct gpio_chip *chip;
	int ret;

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->label = "lab-gpio";
	chip->parent = dev;
	chip->owner = THIS_MODULE;
	chip->base = -1;
	chip->ngpio = CIRCUIT_GPIOS;
	chip->get_direction = board_gpio_get_direction;
	chip->direction_input = board_gpio_input;
	chip->direction_output = board_gpio_output;
	chip->get = board_gpio_get;
	chip->set = __builtin_choose_expr(SET_CAN_FAIL, board_gpio_try_set, board_gpio_set);
	chip->set_config = board_gpio_set_config;
	chip->request = board_pin_request;
	chip->free = board_pin_free;
	board_irq_setup(chip);

	ret = board_pinctrl_register(dev);
	if (ret)
		return ret;

	return devm_gpiochip_add_data(dev, chip, NULL);
}

static const struct of_device_id board_gpio_ids[] = {
	{ .compatible = "lab,gpio" },
	{ }
};

struct platform_driver board_gpio_driver = {
	.driver = {
		.name = "lab-gpio",
		.of_match_table = board_gpio_ids,
	},
	.probe = board_gpio_probe,
};
