// SPDX-License-Identifier: GPL-2.0
/*
 * An LCD controller on SPI, with a GPIO that tells commands from data and, for
 * some chips, another that latches each byte.
 *
 * The clock may be slower than asked, or with spi-gpio faster, so no setup or
 * hold time depends on the time that a transfer takes.
 */

#include <linux/bitrev.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/lcdcore.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include <kunit/visibility.h>

#include "internal.h"

/**
 * struct lcdbus_spi - a chip on SPI
 * @bus: the common part
 * @port: the device
 * @latch: WR, or NULL if the chip takes each byte at its eighth clock
 * @status: the chip's output if it is wired to a GPIO, or NULL
 * @reverse: the chip wants D0 first
 * @room: most bytes in one transfer
 * @tx: one run; an allocation of its own, and so safe for DMA
 * @rx: the status byte; also safe for DMA
 */
struct lcdbus_spi {
	struct lcdbus bus;
	struct lcdbus_port port;
	struct gpio_desc *latch;
	struct gpio_desc *status;
	bool reverse;
	size_t room;
	u8 *tx;
	u8 *rx;
};

static struct lcdbus_spi *to_lcdbus_spi(struct lcdbus *bus)
{
	return container_of(bus, struct lcdbus_spi, bus);
}

/* Packs the leading words that are of one kind, as far as they fit. Returns how many. */
VISIBLE_IF_KUNIT size_t lcdbus_spi_pack(u8 *bytes, size_t room, const u16 *words, size_t count,
					bool reverse)
{
	size_t i;

	for (i = 0; i < min(count, room); i++) {
		u8 byte = words[i];

		if ((words[i] ^ words[0]) & LCDBUS_IS_DATA)
			break;
		bytes[i] = reverse ? bitrev8(byte) : byte;
	}

	return i;
}
EXPORT_SYMBOL_IF_KUNIT(lcdbus_spi_pack);

static int lcdbus_spi_pulse_latch(struct lcdbus_spi *sbus)
{
	const struct lcdbus_serial *serial = sbus->bus.chip->serial;
	int ret;

	lcdbus_delay(serial->latch_setup_ns);
	ret = gpiod_set_value_cansleep(sbus->latch, 1);
	if (ret)
		return ret;
	lcdbus_delay(serial->latch_pulse_ns);

	ret = gpiod_set_value_cansleep(sbus->latch, 0);
	sbus->bus.latched_at = ktime_get();

	return ret;
}

static int lcdbus_spi_sample_status(struct lcdbus_spi *sbus)
{
	return gpiod_get_value_cansleep(sbus->status);
}

/*
 * Makes one transfer, calls @action while the chip is still selected, and returns its
 * result. That takes two messages, so the bus is locked to keep other devices out.
 */
static int lcdbus_spi_hold_select(struct lcdbus_spi *sbus, struct spi_transfer *transfer,
				  int (*action)(struct lcdbus_spi *sbus))
{
	struct spi_device *spi = sbus->port.spi;
	struct spi_transfer deselect = { };
	int ret;

	transfer->cs_change = true;

	spi_bus_lock(spi->controller);
	ret = lcdbus_sync_locked(spi, transfer);
	if (!ret) {
		ret = action(sbus);
		/* An error from this must not make the caller send a byte twice. */
		lcdbus_sync_locked(spi, &deselect);
	}
	spi_bus_unlock(spi->controller);

	return ret;
}

/* Transfers @len bytes of sbus->tx, which are of the same kind as @word. */
static int lcdbus_spi_run(struct lcdbus_spi *sbus, u16 word, size_t len, u8 *rx,
			  int (*action)(struct lcdbus_spi *sbus))
{
	struct spi_transfer transfer = { .tx_buf = sbus->tx, .rx_buf = rx, .len = len };
	const struct lcdbus_serial *serial = sbus->bus.chip->serial;
	int ret;

	guard(mutex)(&sbus->bus.dc->lock);

	ret = lcdbus_set_dc(&sbus->bus, word, serial->dc_setup_ns, serial->dc_hold_ns);
	if (ret)
		return ret;
	if (action)
		return lcdbus_spi_hold_select(sbus, &transfer, action);

	return lcdbus_port_sync(&sbus->port, &transfer);
}

static int lcdbus_spi_send(struct lcdbus *bus, const u16 *words, size_t count)
{
	struct lcdbus_spi *sbus = to_lcdbus_spi(bus);
	size_t run;
	int ret;

	for (size_t sent = 0; sent < count; sent += run) {
		run = lcdbus_spi_pack(sbus->tx, sbus->room, words + sent, count - sent,
				      sbus->reverse);
		ret = lcdbus_spi_run(sbus, words[sent], run, NULL,
				     sbus->latch ? lcdbus_spi_pulse_latch : NULL);
		if (ret)
			return ret;
	}

	return 0;
}

static int lcdbus_spi_read_status(struct lcdbus *bus, u16 filler)
{
	struct lcdbus_spi *sbus = to_lcdbus_spi(bus);
	int ret;

	lcdbus_spi_pack(sbus->tx, 1, &filler, 1, sbus->reverse);
	ret = lcdbus_spi_run(sbus, filler, 1, sbus->rx, NULL);
	if (ret)
		return ret;

	return sbus->reverse ? bitrev8(*sbus->rx) : *sbus->rx;
}

static int lcdbus_spi_read_status_line(struct lcdbus *bus, u16 filler)
{
	struct spi_transfer select = { };

	return lcdbus_spi_hold_select(to_lcdbus_spi(bus), &select, lcdbus_spi_sample_status);
}

static bool lcdbus_has_flag(struct device *dev, const char *property)
{
	return property && device_property_read_bool(dev, property);
}

/* Gets a line that is used while the bus is locked, when no expander on it can be reached. */
static int lcdbus_spi_get_line(struct lcdbus_spi *sbus, const char *name, enum gpiod_flags flags,
			       bool required, struct gpio_desc **line)
{
	int ret = lcdbus_get_line(&sbus->bus, name, flags, required, line);
	struct device *dev;

	if (ret || !*line)
		return ret;

	for (dev = gpio_device_to_device(gpiod_to_gpio_device(*line)); dev; dev = dev->parent)
		if (dev == &sbus->port.spi->controller->dev)
			return dev_err_probe(sbus->bus.dev, -EINVAL,
					     "%s-gpios cannot be on an expander on this SPI bus, as it is used while the chip is selected\n",
					     name);

	return 0;
}

static int lcdbus_spi_get_lines(struct lcdbus_spi *sbus, const struct lcdbus_serial *serial)
{
	struct lcdbus *bus = &sbus->bus;
	int ret = 0;

	if (serial->latch_pulse_ns)
		ret = lcdbus_spi_get_line(sbus, "wr", GPIOD_OUT_LOW, true, &sbus->latch);
	if (!ret && serial->status_gpio)
		ret = lcdbus_spi_get_line(sbus, serial->status_gpio, GPIOD_IN, false,
					  &sbus->status);
	if (ret)
		return ret;

	if (sbus->status)
		bus->read_status = lcdbus_spi_read_status_line;
	else if (lcdbus_has_flag(bus->dev, serial->output_property))
		bus->read_status = lcdbus_spi_read_status;

	ret = lcdbus_get_dc(bus, false);

	return ret ? ret : lcdbus_get_reset(bus);
}

struct lcdbus *lcdbus_spi_get(struct spi_device *spi, struct lcdcore *core,
			      const struct lcdbus_chip *chip)
{
	const struct lcdbus_serial *serial = chip->serial;
	struct device *dev = &spi->dev;
	struct lcdbus_spi *sbus;
	int ret;

	/*
	 * Other devices may drive the clock and data at any time. Nor is anything
	 * parked on removal: the rail may stay up, or come back, for another consumer,
	 * and a selected chip would then execute those devices' bytes.
	 */
	core->keep_supply = true;

	sbus = devm_kzalloc(dev, sizeof(*sbus), GFP_KERNEL);
	if (!sbus)
		return ERR_PTR(-ENOMEM);

	sbus->bus = (struct lcdbus){ .dev = dev, .chip = chip, .send = lcdbus_spi_send };
	ret = lcdbus_port_init(&sbus->port, spi, serial);
	if (ret)
		return ERR_PTR(ret);

	sbus->reverse = serial->lsb_first || lcdbus_has_flag(dev, "spi-lsb-first") ||
			lcdbus_has_flag(dev, serial->lsb_first_property);
	sbus->room = serial->latch_pulse_ns ? 1 : min(chip->max_run, sbus->port.max_len);

	sbus->tx = devm_kmalloc(dev, sbus->room, GFP_KERNEL);
	sbus->rx = devm_kmalloc(dev, 1, GFP_KERNEL);
	if (!sbus->tx || !sbus->rx)
		return ERR_PTR(-ENOMEM);

	ret = lcdbus_spi_get_lines(sbus, serial);

	return ret ? ERR_PTR(ret) : &sbus->bus;
}
