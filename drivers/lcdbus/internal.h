/* SPDX-License-Identifier: GPL-2.0 */
/* What the kinds of bus have in common. Chip drivers do not include this. */
#ifndef LCDBUS_INTERNAL_H
#define LCDBUS_INTERNAL_H

#include <linux/delay.h>
#include <linux/lcdbus.h>
#include <linux/notifier.h>
#include <linux/types.h>

struct gpio_desc;
struct lcdbus_dc;
struct regulator;

#define LCDBUS_MAX_LINES	5

/*
 * On a Raspberry Pi 5, GPIO writes are posted over PCIe. Two of them can reach
 * the pins about 200 ns closer together than the CPU issued them.
 */
#define LCDBUS_MARGIN_NS	250

/**
 * struct lcdbus_ops - one kind of bus
 * @init: gets the lines; the chip has power by then
 * @send: see lcdbus_send()
 * @park: takes the data lines low or releases them; @init may have failed; not on SPI
 */
struct lcdbus_ops {
	int (*init)(struct lcdbus *bus);
	int (*send)(struct lcdbus *bus, const u16 *words, size_t count);
	void (*park)(struct lcdbus *bus);
};

/**
 * struct lcdbus - embedded in the state of each kind of bus
 * @dev: the chip's device
 * @chip: its bus interfaces
 * @ops: the kind of bus
 * @read_status: see lcdbus_read_status(); NULL if the board has no wire for it
 * @serial: the bus is SPI
 * @latched_at: when the last WR pulse on SPI ended, or 0
 * @dc: the command/data line
 * @reset: the reset line, or NULL
 * @lines: chip select first, then the strobes
 * @num_lines: how many
 * @vdd: the chip's supply, or NULL
 * @vdd_notifier: parks the lines before @vdd goes off
 * @holds_vdd: the bus has enabled @vdd, besides the chip driver
 */
struct lcdbus {
	struct device *dev;
	const struct lcdbus_chip *chip;
	const struct lcdbus_ops *ops;
	int (*read_status)(struct lcdbus *bus, u16 filler);
	bool serial;
	ktime_t latched_at;
	struct lcdbus_dc *dc;
	struct gpio_desc *reset;
	struct gpio_desc *lines[LCDBUS_MAX_LINES];
	unsigned int num_lines;
	struct regulator *vdd;
	struct notifier_block vdd_notifier;
	bool holds_vdd;
};

/* The level of the command/data line that goes with a word. */
static inline bool lcdbus_dc_level(const struct lcdbus_chip *chip, u16 word)
{
	return word & LCDBUS_IS_DATA ? !chip->command_high : chip->command_high;
}

/* Keeps a datasheet's minimum time between two GPIO writes. */
static inline void lcdbus_delay(unsigned int ns)
{
	ndelay(ns + LCDBUS_MARGIN_NS);
}

/* dc.c */
int lcdbus_get_dc(struct lcdbus *bus);
void lcdbus_put_dc(struct lcdbus *bus);
void lcdbus_lock_dc(struct lcdbus *bus);
void lcdbus_unlock_dc(struct lcdbus *bus);
int lcdbus_set_dc(struct lcdbus *bus, u16 word, u16 setup_ns, u16 hold_ns);
void lcdbus_park_dc(struct lcdbus *bus);

/* power.c */
int devm_lcdbus_init(struct lcdbus *bus);
void lcdbus_release_vdd(struct lcdbus *bus);
struct gpio_desc *lcdbus_get_line(struct lcdbus *bus, const char *name);
void lcdbus_park_line(struct gpio_desc *line);

struct lcdbus *lcdbus_spi_alloc(struct spi_device *spi, const struct lcdbus_chip *chip);
struct lcdbus *lcdbus_parallel_alloc(struct device *dev);

#if IS_ENABLED(CONFIG_KUNIT)
size_t lcdbus_spi_pack(u8 *bytes, size_t room, const u16 *words, size_t count, bool reverse);
unsigned int lcdbus_parallel_rest_ns(const struct lcdbus_parallel *timing, bool read);
#endif

#endif
