// SPDX-License-Identifier: GPL-2.0
/*
 * What each pin of the header is connected to, as Raspberry Pi's kernels and their
 * "brcm,pins" nodes decide it.
 *
 * Muxing is strict: a peripheral's pin cannot be requested as a GPIO, nor can a node
 * claim a pin that has been. A pin that a node has made a GPIO can still be requested.
 * The pinmux core of 6.12 cannot make that exception, so the rules are kept here.
 */

#include <linux/device.h>
#include <linux/of.h>
#include <linux/pinctrl/machine.h>
#include <linux/pinctrl/pinconf.h>
#include <linux/pinctrl/pinctrl.h>
#include <linux/pinctrl/pinmux.h>
#include <linux/slab.h>

#include "board.h"

#define BRCM_FUNCTION_OUTPUT	1
#define BRCM_PULL_NONE		0
#define BRCM_PULL_UP		2

enum { FUNCTION_GPIO, FUNCTION_PERIPHERAL };

static const char *const functions[] = { "gpio", "peripheral" };
static struct pinctrl_pin_desc pins[CIRCUIT_GPIOS];
/* Each pin is a group too. */
static const char *names[CIRCUIT_GPIOS];
static struct device *controller;
/* A bit for each GPIO, under the board's lock. */
static u32 requested, peripheral;

/* On a Pi 5, a pin is connected to nothing until it is given a function. */
void board_pins_reset(void)
{
	bool rp1 = of_property_read_bool(controller->of_node, "lab,rp1");

	guard(board)();

	board.rp1 = rp1;
	board.unconnected = rp1 ? GENMASK(CIRCUIT_GPIOS - 1, 0) & ~requested : 0;
}

int board_pin_request(struct gpio_chip *chip, unsigned int gpio)
{
	scoped_guard(board) {
		if (!(peripheral & BIT(gpio))) {
			requested |= BIT(gpio);
			return 0;
		}
	}
	dev_err(controller, "pin %s belongs to a peripheral, and cannot be a GPIO\n", names[gpio]);
	return -EINVAL;
}

/* A line that is given back becomes an input. */
void board_pin_free(struct gpio_chip *chip, unsigned int gpio)
{
	guard(board)();

	requested &= ~BIT(gpio);
	board.unconnected &= ~BIT(gpio);
	circuit_drive(&board.circuit, gpio, MODEL_FLOAT);
}

/* A Pi 4 calls a peripheral's pin an input. A Pi 5 gives a direction for GPIOs only. */
bool board_pin_has_direction(unsigned int gpio)
{
	return !board.rp1 || !((board.unconnected | peripheral) & BIT(gpio));
}

static int board_groups_count(struct pinctrl_dev *pctl)
{
	return CIRCUIT_GPIOS;
}

static const char *board_group_name(struct pinctrl_dev *pctl, unsigned int gpio)
{
	return names[gpio];
}

static int board_group_pins(struct pinctrl_dev *pctl, unsigned int gpio,
			    const unsigned int **numbers, unsigned int *count)
{
	*numbers = &pins[gpio].number;
	*count = 1;
	return 0;
}

/* One value stands for all of a node's pins. */
static u32 setting(const struct model_node *node, const char *name, unsigned int index)
{
	return fact_cell(node, name, index, fact_cell(node, name, 0, 0));
}

/* A node without "brcm,pins" is accepted, and does nothing. */
static int board_pins_map(struct pinctrl_dev *pctl, struct device_node *np,
			  struct pinctrl_map **maps, unsigned int *count)
{
	static unsigned long pull_is_up[] = { false, true };
	const struct model_node *node = (const struct model_node *)np;
	unsigned int nr_pins = fact_cells(node, "brcm,pins");
	struct pinctrl_map *map;

	map = kcalloc(1 + 2 * nr_pins, sizeof(*map), GFP_KERNEL);
	if (!map)
		return -ENOMEM;
	*maps = map;
	map++->type = PIN_MAP_TYPE_DUMMY_STATE;

	for (unsigned int i = 0; i < nr_pins; i++) {
		u32 gpio = fact_cell(node, "brcm,pins", i, 0), pull = setting(node, "brcm,pull", i);
		bool is_peripheral = setting(node, "brcm,function", i) > BRCM_FUNCTION_OUTPUT;

		if (gpio >= CIRCUIT_GPIOS)
			continue;

		if (fact_flag(node, "brcm,function"))
			*map++ = (struct pinctrl_map) {
				.type = PIN_MAP_TYPE_MUX_GROUP,
				.data.mux = { names[gpio], functions[is_peripheral] },
			};
		if (pull != BRCM_PULL_NONE)
			*map++ = (struct pinctrl_map) {
				.type = PIN_MAP_TYPE_CONFIGS_PIN,
				.data.configs = {
					names[gpio], &pull_is_up[pull == BRCM_PULL_UP], 1
				},
			};
	}
	*count = map - *maps;
	return 0;
}

static void board_pins_unmap(struct pinctrl_dev *pctl, struct pinctrl_map *map, unsigned int count)
{
	kfree(map);
}

static const struct pinctrl_ops board_pins_ops = {
	.get_groups_count = board_groups_count,
	.get_group_name = board_group_name,
	.get_group_pins = board_group_pins,
	.dt_node_to_map = board_pins_map,
	.dt_free_map = board_pins_unmap,
};

static int board_functions_count(struct pinctrl_dev *pctl)
{
	return ARRAY_SIZE(functions);
}

static const char *board_function_name(struct pinctrl_dev *pctl, unsigned int function)
{
	return functions[function];
}

static int board_function_groups(struct pinctrl_dev *pctl, unsigned int function,
				 const char *const **groups, unsigned int *count)
{
	*groups = names;
	*count = CIRCUIT_GPIOS;
	return 0;
}

static int board_mux_set(struct pinctrl_dev *pctl, unsigned int function, unsigned int gpio)
{
	scoped_guard(board) {
		if (!(requested & BIT(gpio))) {
			board.unconnected &= ~BIT(gpio);
			if (function == FUNCTION_PERIPHERAL)
				peripheral |= BIT(gpio);
			return 0;
		}
	}
	dev_err(controller, "pin %s is in use as a GPIO\n", names[gpio]);
	return -EINVAL;
}

static int board_mux_free(struct pinctrl_dev *pctl, unsigned int gpio)
{
	guard(board)();

	peripheral &= ~BIT(gpio);
	return 0;
}

static const struct pinmux_ops board_mux_ops = {
	.get_functions_count = board_functions_count,
	.get_function_name = board_function_name,
	.get_function_groups = board_function_groups,
	.set_mux = board_mux_set,
	.free = board_mux_free,
};

static int board_pull_set(struct pinctrl_dev *pctl, unsigned int gpio, unsigned long *up,
			  unsigned int count)
{
	guard(board)();

	circuit_pull(&board.circuit, gpio, *up);
	return 0;
}

static const struct pinconf_ops board_pull_ops = {
	.pin_config_set = board_pull_set,
};

static struct pinctrl_desc board_pins = {
	.name = "lab-pins",
	.pins = pins,
	.npins = CIRCUIT_GPIOS,
	.pctlops = &board_pins_ops,
	.pmxops = &board_mux_ops,
	.confops = &board_pull_ops,
	.owner = THIS_MODULE,
};

int board_pinctrl_register(struct device *dev)
{
	for (unsigned int gpio = 0; gpio < CIRCUIT_GPIOS; gpio++) {
		names[gpio] = devm_kasprintf(dev, GFP_KERNEL, "gpio%u", gpio);
		if (!names[gpio])
			return -ENOMEM;
		pins[gpio] = (struct pinctrl_pin_desc)PINCTRL_PIN(gpio, names[gpio]);
	}

	controller = dev;
	board_pins_reset();
	return PTR_ERR_OR_ZERO(devm_pinctrl_register(dev, &board_pins, NULL));
}
