// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the true board from the device tree, whose contents may be invalid.
 *
 * By default the board is what the overlay tells the driver. "lab,NAME" replaces
 * the property NAME for the models only, and "lab,without" lists properties that
 * are hidden from them.
 */

#include "circuit.h"

#define GPIO_SPECIFIER_CELLS	3	/* controller, line, flags */
#define MAX_NAME_SIZE		64

static bool list_has(const char *list, size_t len, const char *string)
{
	if (!list || !len || list[len - 1])
		return false;

	for (const char *item = list; item < list + len; item += strlen(item) + 1)
		if (!strcmp(item, string))
			return true;
	return false;
}

static bool is_hidden(const struct model_node *node, const char *name)
{
	size_t len = 0;
	const char *list = node_property(node, "lab,without", &len);

	return list_has(list, len, name);
}

static const u8 *property(const struct model_node *node, const char *name, size_t *len)
{
	char override[MAX_NAME_SIZE];
	const u8 *value = NULL;

	if (node) {
		snprintf(override, sizeof(override), "lab,%s", name);
		value = node_property(node, override, len);
		if (!value && !is_hidden(node, name))
			value = node_property(node, name, len);
	}
	if (!value)
		*len = 0;
	return value;
}

bool fact_flag(const struct model_node *node, const char *name)
{
	size_t len;

	return property(node, name, &len);
}

unsigned int fact_cells(const struct model_node *node, const char *name)
{
	size_t len;

	property(node, name, &len);
	return len / 4;
}

u32 fact_cell(const struct model_node *node, const char *name, unsigned int index, u32 fallback)
{
	size_t len;
	const u8 *cell = property(node, name, &len);

	if (index >= len / 4)
		return fallback;

	cell += 4 * index;
	return (u32)cell[0] << 24 | cell[1] << 16 | cell[2] << 8 | cell[3];
}

const char *fact_string(const struct model_node *node, const char *name)
{
	size_t len;
	const u8 *value = property(node, name, &len);

	return len && !value[len - 1] ? (const char *)value : "";
}

bool fact_lists(const struct model_node *node, const char *name, const char *string)
{
	size_t len;
	const u8 *list = property(node, name, &len);

	return list_has((const char *)list, len, string);
}

const struct model_node *fact_child(const struct model_node *node, const char *name)
{
	const struct model_node *child = NULL;

	while (node && (child = node_next_child(node, child)))
		if (!strcmp(node_name(child), name))
			break;
	return child;
}

static const struct model_node *follow(const struct model_node *node, const char *name,
				       unsigned int index)
{
	u32 phandle = fact_cell(node, name, index, 0);

	return phandle ? node_by_phandle(node, phandle) : NULL;
}

static int header_gpio(const struct model_node *controller, u32 line)
{
	if (strcmp(fact_string(controller, "compatible"), "lab,gpio") || line >= CIRCUIT_GPIOS)
		return -1;
	return line;
}

int fact_gpio(const struct model_node *node, const char *name, unsigned int index)
{
	unsigned int cell = index * GPIO_SPECIFIER_CELLS;

	return header_gpio(follow(node, name, cell), fact_cell(node, name, cell + 1, ~0U));
}

int fact_interrupt_gpio(const struct model_node *node)
{
	if (fact_flag(node, "interrupts-extended"))
		return fact_gpio(node, "interrupts-extended", 0);

	return header_gpio(follow(node, "interrupt-parent", 0),
			   fact_cell(node, "interrupts", 0, ~0U));
}

u32 fact_clock_hz(const struct model_node *node, u32 fallback)
{
	return fact_cell(follow(node, "clocks", 0) ?: node, "clock-frequency", 0, fallback);
}

u32 fact_supply_microvolts(const struct model_node *node, const char *name, u32 fallback)
{
	return fact_cell(follow(node, name, 0), "regulator-max-microvolt", 0, fallback);
}

bool fact_spi(const struct model_node *node, struct fact_spi *spi)
{
	const struct model_node *bus = node_parent(node);
	const char *compatible = fact_string(bus, "compatible");

	if (strcmp(compatible, "lab,spi") && strcmp(compatible, "spi-gpio"))
		return false;

	spi->select = fact_gpio(bus, "cs-gpios", fact_cell(node, "reg", 0, 0));
	spi->clock = fact_gpio(bus, "sck-gpios", 0);
	spi->mosi = fact_gpio(bus, "mosi-gpios", 0);
	spi->miso = fact_gpio(bus, "miso-gpios", 0);
	return true;
}
