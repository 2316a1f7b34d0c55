/* SPDX-License-Identifier: GPL-2.0 */
/* What the kinds of bus have in common. Chip drivers do not include this. */
#ifndef LCDBUS_INTERNAL_H
#define LCDBUS_INTERNAL_H

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/lcdbus.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/types.h>

/*
 * On a Raspberry Pi 5, GPIO writes are posted over PCIe. Two of them can reach
 * the pins about 200 ns closer together than the CPU issued them.
 */
#define LCDBUS_MARGIN_NS	250

/**
 * struct lcdbus_dc - one command/data wire
 * @node: in lcdbus_dc_list
 * @specifier: its entry in dc-gpios; only compared
 * @line: the GPIO
 * @users: the number of displays; under lcdbus_dc_list_lock
 * @exclusive: its display parks the line, so no other may use it
 * @lock: held from setting the level until the bytes have been sent
 * @level: the present level, or negative if it is not known
 * @hold_ns: the hold time of the chip that was written last
 */
struct lcdbus_dc {
	struct list_head node;
	struct of_phandle_args specifier;
	struct gpio_desc *line;
	unsigned int users;
	bool exclusive;
	struct mutex lock;	/* level and hold_ns */
	int level;
	u16 hold_ns;
};

/**
 * struct lcdbus - embedded in the state of each kind of bus
 * @dev: the chip's device
 * @chip: its bus interfaces
 * @send: see lcdbus_send()
 * @read_status: see lcdbus_read_status(); NULL if the board has no wire for it
 * @latched_at: when the last WR pulse on SPI ended, or 0
 * @dc: the command/data line
 * @reset: the reset line, or NULL
 */
struct lcdbus {
	struct device *dev;
	const struct lcdbus_chip *chip;
	int (*send)(struct lcdbus *bus, const u16 *words, size_t count);
	int (*read_status)(struct lcdbus *bus, u16 filler);
	ktime_t latched_at;
	struct lcdbus_dc *dc;
	struct gpio_desc *reset;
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

static inline int lcdbus_sync_locked(struct spi_device *spi, struct spi_transfer *xfer)
{
	struct spi_message message;

	spi_message_init_with_transfers(&message, xfer, 1);

	return spi_sync_locked(spi, &message);
}

/* core.c */
int lcdbus_get_line(struct lcdbus *bus, const char *name, enum gpiod_flags flags, bool required,
		    struct gpio_desc **line);
int lcdbus_get_reset(struct lcdbus *bus);

/* dc.c */
int lcdbus_get_dc(struct lcdbus *bus, bool exclusive);
int lcdbus_set_dc(struct lcdbus *bus, u16 word, u16 setup_ns, u16 hold_ns);

struct lcdbus *lcdbus_spi_get(struct spi_device *spi, struct lcdcore *core,
			      const struct lcdbus_chip *chip);
struct lcdbus *lcdbus_parallel_get(struct device *dev, struct lcdcore *core,
				   const struct lcdbus_chip *chip);

#if IS_ENABLED(CONFIG_KUNIT)
size_t lcdbus_spi_pack(u8 *bytes, size_t room, const u16 *words, size_t count, bool reverse);
unsigned int lcdbus_parallel_rest_ns(const struct lcdbus_parallel *timing, bool read);
#endif

#endif
