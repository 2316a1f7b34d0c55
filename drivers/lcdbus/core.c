// SPDX-License-Identifier: GPL-2.0
/*
 * Commands and data for byte-wide LCD controllers: what chip drivers call, and
 * their registration on both the SPI and the platform bus.
 */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/export.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "internal.h"

/**
 * lcdbus_send() - send commands and data
 * @bus: the chip's bus
 * @words: command bytes, and data bytes marked by LCDBUS_DATA()
 * @count: how many
 *
 * On SPI, each run of commands or of data is one transfer. The bus keeps to the
 * pins' timing, but knows nothing of the time that a command takes to execute.
 *
 * Return: 0 or an error, after which any number of the words may have arrived.
 * If a single word fails on SPI with a WR latch, it was not latched.
 */
int lcdbus_send(struct lcdbus *bus, const u16 *words, size_t count)
{
	return count ? bus->send(bus, words, count) : 0;
}
EXPORT_SYMBOL_GPL(lcdbus_send);

/**
 * lcdbus_can_read() - tell whether the board has the wire for reading
 * @bus: the chip's bus
 *
 * Return: true if lcdbus_read_status() can work.
 */
bool lcdbus_can_read(const struct lcdbus *bus)
{
	return bus->read_status;
}
EXPORT_SYMBOL_GPL(lcdbus_can_read);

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
EXPORT_SYMBOL_GPL(lcdbus_read_status);

/**
 * lcdbus_is_serial() - tell which of its interfaces the chip is using
 * @bus: the chip's bus
 *
 * Return: true for SPI.
 */
bool lcdbus_is_serial(const struct lcdbus *bus)
{
	return bus->serial;
}
EXPORT_SYMBOL_GPL(lcdbus_is_serial);

/**
 * lcdbus_get_reset() - get the chip's reset line, asserted
 * @bus: the chip's bus
 *
 * Return: the line, or an error pointer after a message.
 */
struct gpio_desc *lcdbus_get_reset(struct lcdbus *bus)
{
	struct gpio_desc *line = devm_gpiod_get(bus->dev, "reset", GPIOD_OUT_HIGH);

	if (IS_ERR(line))
		return dev_err_cast_probe(bus->dev, line, "cannot get reset-gpios\n");

	return line;
}
EXPORT_SYMBOL_GPL(lcdbus_get_reset);

/* Gets a control line as an inactive output, or NULL for an absent optional one. */
struct gpio_desc *lcdbus_get_line(struct device *dev, const char *name, bool required)
{
	struct gpio_desc *line = devm_gpiod_get_optional(dev, name, GPIOD_OUT_LOW);

	if (IS_ERR(line))
		return dev_err_cast_probe(dev, line, "cannot get %s-gpios\n", name);
	if (!line && required)
		return dev_err_ptr_probe(dev, -EINVAL, "%s-gpios is missing\n", name);

	return line;
}

static struct lcdbus_driver *lcdbus_spi_driver(struct spi_device *spi)
{
	return container_of(spi->dev.driver, struct lcdbus_driver, spi.driver);
}

static int lcdbus_spi_probe(struct spi_device *spi)
{
	struct lcdbus_driver *driver = lcdbus_spi_driver(spi);
	struct lcdbus *bus = lcdbus_spi_create(spi, driver->chip);

	return IS_ERR(bus) ? PTR_ERR(bus) : driver->probe(&spi->dev, bus);
}

static void lcdbus_spi_shutdown(struct spi_device *spi)
{
	lcdbus_spi_driver(spi)->shutdown(&spi->dev);
}

static struct lcdbus_driver *lcdbus_platform_driver(struct platform_device *pdev)
{
	return container_of(pdev->dev.driver, struct lcdbus_driver, platform.driver);
}

static int lcdbus_platform_probe(struct platform_device *pdev)
{
	struct lcdbus_driver *driver = lcdbus_platform_driver(pdev);
	struct lcdbus *bus = lcdbus_parallel_create(&pdev->dev, driver->chip);

	return IS_ERR(bus) ? PTR_ERR(bus) : driver->probe(&pdev->dev, bus);
}

static void lcdbus_platform_shutdown(struct platform_device *pdev)
{
	lcdbus_platform_driver(pdev)->shutdown(&pdev->dev);
}

/**
 * __lcdbus_register_driver() - register a chip driver for all of its buses
 * @driver: the driver
 * @owner: its module
 * @mod_name: that module's name
 *
 * Return: 0 or an error.
 */
int __lcdbus_register_driver(struct lcdbus_driver *driver, struct module *owner,
			     const char *mod_name)
{
	int ret;

	driver->spi.driver = driver->driver;
	driver->spi.id_table = driver->spi_ids;
	driver->spi.probe = lcdbus_spi_probe;
	driver->platform.driver = driver->driver;
	driver->platform.probe = lcdbus_platform_probe;
	if (driver->shutdown) {
		driver->spi.shutdown = lcdbus_spi_shutdown;
		driver->platform.shutdown = lcdbus_platform_shutdown;
	}

	ret = __spi_register_driver(owner, &driver->spi);
	if (ret)
		return ret;

	ret = __platform_driver_register(&driver->platform, owner, mod_name);
	if (ret)
		spi_unregister_driver(&driver->spi);

	return ret;
}
EXPORT_SYMBOL_GPL(__lcdbus_register_driver);

/**
 * lcdbus_unregister_driver() - undo lcdbus_register_driver()
 * @driver: the driver
 */
void lcdbus_unregister_driver(struct lcdbus_driver *driver)
{
	platform_driver_unregister(&driver->platform);
	spi_unregister_driver(&driver->spi);
}
EXPORT_SYMBOL_GPL(lcdbus_unregister_driver);

MODULE_DESCRIPTION("SPI, 8080 and 6800 buses for byte-wide LCD controllers");
MODULE_LICENSE("GPL");
