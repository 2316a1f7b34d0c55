// SPDX-License-Identifier: GPL-2.0
/*
 * Commands and data for byte-wide LCD controllers: what chip drivers call, and
 * their registration on both the SPI and the platform bus.
 */

#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/lcdcore.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "internal.h"

/* @line becomes NULL if an optional one is absent, and is left alone after an error. */
int lcdbus_get_line(struct lcdbus *bus, const char *name, enum gpiod_flags flags, bool required,
		    struct gpio_desc **line)
{
	struct gpio_desc *desc = devm_gpiod_get_optional(bus->dev, name, flags);

	if (IS_ERR(desc))
		return dev_err_probe(bus->dev, PTR_ERR(desc), "cannot get %s-gpios\n", name);
	if (!desc && required)
		return dev_err_probe(bus->dev, -EINVAL, "%s-gpios is missing\n", name);

	*line = desc;

	return 0;
}

int lcdbus_get_reset(struct lcdbus *bus)
{
	if (!bus->chip->reset_pulse_ns)
		return 0;

	return lcdbus_get_line(bus, "reset", GPIOD_OUT_HIGH, true, &bus->reset);
}

/**
 * devm_lcdbus_get() - switch the chip's supply on, and then get its lines
 * @dev: the chip's SPI or platform device
 * @core: owns the supply; need not have been initialized yet
 * @chip: the chip's bus interfaces
 *
 * The lines are idle, but for RESET, which is asserted until lcdbus_reset().
 *
 * Return: the bus, or an error pointer after a message.
 */
struct lcdbus *devm_lcdbus_get(struct device *dev, struct lcdcore *core,
			       const struct lcdbus_chip *chip)
{
	int ret = devm_lcdcore_power_on(dev, core);

	if (ret)
		return ERR_PTR(ret);

	if (dev_is_platform(dev))
		return lcdbus_parallel_get(dev, core, chip);

	return lcdbus_spi_get(to_spi_device(dev), core, chip);
}
EXPORT_SYMBOL_NS_GPL(devm_lcdbus_get, "LCDCORE");

/**
 * lcdbus_send() - send commands and data
 * @bus: the chip's bus
 * @words: command bytes, and data bytes marked by LCDBUS_DATA()
 * @count: how many
 *
 * On SPI, each run of commands or of data is one transfer. The bus keeps to the
 * pin timing, but does not wait for a command to execute.
 *
 * Return: 0 or an error, after which any number of the words may have arrived.
 * If a single word fails on SPI with a WR latch, it was not latched. On a parallel
 * bus, the last may arrive only in the next call.
 */
int lcdbus_send(struct lcdbus *bus, const u16 *words, size_t count)
{
	return bus->send(bus, words, count);
}
EXPORT_SYMBOL_NS_GPL(lcdbus_send, "LCDCORE");

/* Pulses the chip's RESET line. */
int lcdbus_reset(struct lcdbus *bus)
{
	int ret;

	/* An error may have left a write unfinished, and its byte must not follow the reset. */
	ret = bus->send(bus, NULL, 0);
	if (ret)
		return ret;

	ret = gpiod_set_value_cansleep(bus->reset, 1);
	if (ret)
		return ret;
	lcdbus_delay(bus->chip->reset_pulse_ns);

	return gpiod_set_value_cansleep(bus->reset, 0);
}
EXPORT_SYMBOL_NS_GPL(lcdbus_reset, "LCDCORE");

/* When the chip took the last byte that was sent: at its WR pulse on SPI, or else just now. */
ktime_t lcdbus_sent_at(const struct lcdbus *bus)
{
	return bus->latched_at ? bus->latched_at : ktime_get();
}
EXPORT_SYMBOL_NS_GPL(lcdbus_sent_at, "LCDCORE");

/* Whether the board has the wire that lcdbus_read_status() needs. */
bool lcdbus_can_read(const struct lcdbus *bus)
{
	return bus->read_status;
}
EXPORT_SYMBOL_NS_GPL(lcdbus_can_read, "LCDCORE");

/**
 * lcdbus_read_status() - read the chip's status byte
 * @bus: the chip's bus
 * @filler: the word that SPI clocks out meanwhile
 *
 * A parallel bus makes a read cycle at the command level. SPI cannot read
 * without writing: a chip with a WR latch ignores @filler, as it is not latched,
 * and any other chip executes it. With a status GPIO nothing is clocked, and the
 * status is that line's value.
 *
 * Return: the byte, %-EOPNOTSUPP if the board cannot read, or another error.
 */
int lcdbus_read_status(struct lcdbus *bus, u16 filler)
{
	return bus->read_status ? bus->read_status(bus, filler) : -EOPNOTSUPP;
}
EXPORT_SYMBOL_NS_GPL(lcdbus_read_status, "LCDCORE");

bool lcdbus_is_serial(const struct lcdbus *bus)
{
	return !dev_is_platform(bus->dev);
}
EXPORT_SYMBOL_NS_GPL(lcdbus_is_serial, "LCDCORE");

static int lcdbus_spi_probe(struct spi_device *spi)
{
	return container_of(spi->dev.driver, struct lcdbus_driver, spi.driver)->probe(&spi->dev);
}

static void lcdbus_spi_shutdown(struct spi_device *spi)
{
	lcdcore_shutdown(&spi->dev);
}

static int lcdbus_platform_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;

	return container_of(dev->driver, struct lcdbus_driver, platform.driver)->probe(dev);
}

static void lcdbus_platform_shutdown(struct platform_device *pdev)
{
	lcdcore_shutdown(&pdev->dev);
}

/* Registers a chip driver for all of its buses. */
int __lcdbus_register_driver(struct lcdbus_driver *driver, struct module *owner,
			     const char *mod_name)
{
	int ret;

	driver->spi.driver = driver->driver;
	driver->spi.id_table = driver->spi_ids;
	driver->spi.probe = lcdbus_spi_probe;
	driver->spi.shutdown = lcdbus_spi_shutdown;
	driver->platform.driver = driver->driver;
	driver->platform.probe = lcdbus_platform_probe;
	driver->platform.shutdown = lcdbus_platform_shutdown;

	ret = __spi_register_driver(owner, &driver->spi);
	if (ret)
		return ret;

	ret = __platform_driver_register(&driver->platform, owner, mod_name);
	if (ret)
		spi_unregister_driver(&driver->spi);

	return ret;
}
EXPORT_SYMBOL_NS_GPL(__lcdbus_register_driver, "LCDCORE");

void lcdbus_unregister_driver(struct lcdbus_driver *driver)
{
	platform_driver_unregister(&driver->platform);
	spi_unregister_driver(&driver->spi);
}
EXPORT_SYMBOL_NS_GPL(lcdbus_unregister_driver, "LCDCORE");

MODULE_IMPORT_NS("LCDCORE");
MODULE_DESCRIPTION("SPI, 8080 and 6800 buses for byte-wide LCD controllers");
MODULE_LICENSE("GPL");
