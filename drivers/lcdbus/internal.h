/* SPDX-License-Identifier: GPL-2.0 */
/* What the kinds of bus have in common. Chip drivers do not include this. */
#ifndef LCDBUS_INTERNAL_H
#define LCDBUS_INTERNAL_H

#include <linux/lcdbus.h>
#include <linux/types.h>

struct gpio_desc;

/**
 * struct lcdbus - embedded in the state of each kind of bus
 * @dev: the chip's device
 * @chip: its bus interfaces
 * @dc: the command/data line
 * @serial: the bus is SPI
 * @send: see lcdbus_send()
 * @read_status: see lcdbus_read_status(); NULL if the board has no wire for it
 */
struct lcdbus {
	struct device *dev;
	const struct lcdbus_chip *chip;
	struct gpio_desc *dc;
	bool serial;
	int (*send)(struct lcdbus *bus, const u16 *words, size_t count);
	int (*read_status)(struct lcdbus *bus, u16 filler);
};

/* The level of the command/data line that goes with a word. */
static inline bool lcdbus_dc_level(const struct lcdbus_chip *chip, u16 word)
{
	return word & LCDBUS_IS_DATA ? !chip->command_high : chip->command_high;
}

struct gpio_desc *lcdbus_get_line(struct device *dev, const char *name, bool required);

struct lcdbus *lcdbus_spi_create(struct spi_device *spi, const struct lcdbus_chip *chip);
struct lcdbus *lcdbus_parallel_create(struct device *dev, const struct lcdbus_chip *chip);

#if IS_ENABLED(CONFIG_KUNIT)
size_t lcdbus_spi_pack(u8 *bytes, size_t room, const u16 *words, size_t count, bool reverse);
unsigned int lcdbus_parallel_rest_ns(const struct lcdbus_parallel *timing, bool read);
#endif

#endif
