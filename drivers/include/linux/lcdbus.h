/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Commands and data for byte-wide LCD controllers, over SPI or over eight
 * GPIOs with 8080 or 6800 strobes. A chip driver describes its interfaces
 * and sends bytes; the device tree decides which bus carries them.
 *
 * The driver of any other chip on SPI uses only a struct lcdbus_port.
 */
#ifndef LCDBUS_H
#define LCDBUS_H

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>
#include <linux/types.h>

struct lcdbus;
struct lcdcore;

/* A word is a command byte or, with this bit set, a data byte. */
#define LCDBUS_IS_DATA		BIT(8)
#define LCDBUS_DATA(byte)	((u16)(LCDBUS_IS_DATA | (u8)(byte)))

/**
 * struct lcdbus_serial - a chip's serial interface; times are minimums
 * @min_speed_hz: the slowest clock, or 0 for 1 kHz
 * @max_speed_hz: the fastest clock; a faster device tree is refused
 * @lsb_first: D0 goes first
 * @lsb_first_property: a flag that turns @lsb_first on, where the order is unconfirmed
 * @idles_high: only SPI mode 3 will do; otherwise modes 0 and 3 both do
 * @addressed: each transfer follows an address, which is clocked with the chip not selected
 * @output_property: a flag which says that the chip's output reaches MISO
 * @status_gpio: name of an optional GPIO on which the chip, once selected, shows its status
 * @select_setup_ns: from chip select to the first clock, or to a valid @status_gpio
 * @select_hold_ns: from the last clock to deselect
 * @select_idle_ns: from deselect to the next clock or select
 * @dc_setup_ns: from a change of the command/data line to the next clock
 * @dc_hold_ns: from the last clock to a change of that line
 * @latch_setup_ns: from the last clock to the fall of WR
 * @latch_pulse_ns: width of the WR pulse that latches each byte; 0 if there is none
 */
struct lcdbus_serial {
	u32 min_speed_hz;
	u32 max_speed_hz;
	bool lsb_first;
	const char *lsb_first_property;
	bool idles_high;
	bool addressed;
	const char *output_property;
	const char *status_gpio;
	u16 select_setup_ns;
	u16 select_hold_ns;
	u16 select_idle_ns;
	u16 dc_setup_ns;
	u16 dc_hold_ns;
	u16 latch_setup_ns;
	u16 latch_pulse_ns;
};

/**
 * struct lcdbus_port - a chip's place on an SPI controller, with that one's quirks hidden
 * @spi: the device
 * @max_len: most bytes for lcdbus_port_sync()
 */
struct lcdbus_port {
	struct spi_device *spi;
	size_t max_len;

	/* private: */
	u32 dummy_hz;		/* the rate of the byte that raises the clock, or 0 for none */
	ktime_t free_until;	/* the earliest time to lock the bus again */
};

int lcdbus_port_init(struct lcdbus_port *port, struct spi_device *spi,
		     const struct lcdbus_serial *serial);
int lcdbus_port_sync(struct lcdbus_port *port, const struct spi_transfer *xfer);
int lcdbus_port_sync_unselected(struct lcdbus_port *port, struct spi_transfer xfers[2]);

/**
 * struct lcdbus_parallel - one of a chip's parallel interfaces; times are minimums
 * @cycle_ns: from one strobe to the next
 * @pulse_ns: width of a strobe; covers data setup, and access time in a read
 * @setup_ns: from chip select, direction and command/data to the strobe
 * @hold_ns: from the strobe's end to a change of those, or of the data
 * @release_ns: from a read strobe's end until the chip has let go of the data lines
 */
struct lcdbus_parallel {
	u16 cycle_ns;
	u16 pulse_ns;
	u16 setup_ns;
	u16 hold_ns;
	u16 release_ns;
};

/**
 * struct lcdbus_chip - a chip's bus interfaces
 * @command_high: the command/data line is high for a command
 * @max_run: most bytes in one SPI transfer; a longer run is split
 * @reset_pulse_ns: width of a RESET pulse; 0 if the chip has no such pin
 * @serial: its serial interface
 * @i8080: its interface with WR and RD strobes, or NULL
 * @m6800: its interface with E and R/W, or NULL
 */
struct lcdbus_chip {
	bool command_high;
	size_t max_run;
	u16 reset_pulse_ns;
	const struct lcdbus_serial *serial;
	const struct lcdbus_parallel *i8080;
	const struct lcdbus_parallel *m6800;
};

/**
 * struct lcdbus_driver - a chip driver, registered on both SPI and the platform bus
 * @driver: name, of_match_table, pm, dev_groups and probe_type
 * @spi_ids: names for loading the module from an SPI device
 * @probe: calls devm_lcdbus_get() and starts an lcdcore; cleans up through devres
 * @spi: private
 * @platform: private
 */
struct lcdbus_driver {
	struct device_driver driver;
	const struct spi_device_id *spi_ids;
	int (*probe)(struct device *dev);

	struct spi_driver spi;
	struct platform_driver platform;
};

int __lcdbus_register_driver(struct lcdbus_driver *driver, struct module *owner,
			     const char *mod_name);
void lcdbus_unregister_driver(struct lcdbus_driver *driver);

#define lcdbus_register_driver(driver) \
	__lcdbus_register_driver(driver, THIS_MODULE, KBUILD_MODNAME)
#define module_lcdbus_driver(driver) \
	module_driver(driver, lcdbus_register_driver, lcdbus_unregister_driver)

struct lcdbus *devm_lcdbus_get(struct device *dev, struct lcdcore *core,
			       const struct lcdbus_chip *chip);

/* These may sleep, and allocate nothing. The caller serializes them. */
int lcdbus_send(struct lcdbus *bus, const u16 *words, size_t count);
int lcdbus_reset(struct lcdbus *bus);
ktime_t lcdbus_sent_at(const struct lcdbus *bus);
bool lcdbus_can_read(const struct lcdbus *bus);
int lcdbus_read_status(struct lcdbus *bus, u16 filler);
bool lcdbus_is_serial(const struct lcdbus *bus);

#endif
