// SPDX-License-Identifier: GPL-2.0
/*
 * Sanyo's CCB serial bus, which the ROHM parts also use, on an SPI controller.
 * An address is clocked while CE is low, and the payload while it is high.
 * ROHM's names for the pins are SCE, SCL, SDI and SDO.
 *
 *   CE   ______________/~~~~~~~~~~~~~~~~~~\___
 *   DI    address       frame
 *   DO    low: request  key data
 */

#include <linux/bitrev.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/lcdbus.h>
#include <linux/minmax.h>
#include <linux/spi/spi.h>
#include <linux/string.h>
#include <linux/unaligned.h>

#include "internal.h"

#define BU9XXX_READ_MAX_HZ	300000		/* DO needs a low clock for 1.6 us */

/*
 * The wait, setup and hold times of CE are at most 160 ns. The rest is a margin
 * for GPIO writes that are posted, as on a Raspberry Pi 5.
 */
#define BU9XXX_T_CE_NS		400

#define BU9XXX_KD_MASK		GENMASK(29, 0)
#define BU9XXX_SLEEP_ACK	BIT(30)		/* ROHM's PA, Sanyo's SA */

int bu9xxx_bus_init(struct bu9xxx *bu)
{
	const struct lcdbus_serial serial = {
		.min_speed_hz = bu->part->family->spi_min_hz,
		.max_speed_hz = bu->part->family->spi_max_hz,
		.addressed = true,
		.select_setup_ns = BU9XXX_T_CE_NS,
		.select_hold_ns = BU9XXX_T_CE_NS,
		.select_idle_ns = BU9XXX_T_CE_NS,
	};
	struct spi_device *spi = bu->spi;
	struct gpio_desc *ce = spi_get_csgpiod(spi, 0);
	struct device *dev = &spi->dev;

	if (!(spi->mode & SPI_CS_HIGH))
		return dev_err_probe(dev, -EINVAL,
				     "spi-cs-high is missing: the chip select is active high\n");
	if (ce && gpiod_is_active_low(ce))
		return dev_err_probe(dev, -EINVAL,
				     "the controller has set the chip select up as active low: load the overlay at boot, and give spi-cs-high to every node with this reg\n");
	if (spi->mode & SPI_3WIRE)
		return dev_err_probe(dev, -EINVAL, "spi-3wire does not suit this chip\n");

	return lcdbus_port_init(&bu->port, spi, &serial);
}

/* Sends an address, and then the @len bytes from tx[1] on, if any, each from bit 7 down. */
static int bu9xxx_transfer(struct bu9xxx *bu, u8 address, unsigned int len, bool read)
{
	const struct spi_delay wait = { .value = BU9XXX_T_CE_NS, .unit = SPI_DELAY_UNIT_NSECS };
	struct spi_transfer xfers[] = {
		{ .tx_buf = bu->tx, .len = 1, .delay = wait },
		{ .tx_buf = bu->tx + 1, .len = len },
	};
	u32 speed_hz = bu->spi->max_speed_hz;

	lockdep_assert_held(&bu->core.lock);

	if (read) {
		speed_hz = min_t(u32, speed_hz, BU9XXX_READ_MAX_HZ);
		xfers[0].rx_buf = bu->rx;
		xfers[1].rx_buf = bu->rx + 1;
	}
	xfers[0].speed_hz = speed_hz;
	xfers[1].speed_hz = speed_hz;

	/* The lowest bit goes first. That is unconfirmed for the ROHM parts. */
	bu->tx[0] = bitrev8(address);

	return lcdbus_port_sync_unselected(&bu->port, xfers);
}

int bu9xxx_write_frame(struct bu9xxx *bu, const struct bu9xxx_frames *frames, unsigned int frame)
{
	unsigned int len = bu->layout.bytes[frame];

	memcpy(bu->tx + 1, frames->frame[frame], len);

	return bu9xxx_transfer(bu, bu->write_address, len, false);
}

/* Leaves the clock and data lines low, since no input may be high while VDD is off. */
int bu9xxx_park_bus(struct bu9xxx *bu)
{
	struct spi_device *spi = bu->spi;
	u32 mode = spi->mode;
	int ret, restored;

	spi->mode &= ~SPI_MODE_X_MASK;
	ret = spi_setup(spi);
	if (!ret)
		ret = bu9xxx_transfer(bu, 0, 0, false);

	spi->mode = mode;
	restored = spi_setup(spi);

	return ret ? ret : restored;
}

/* Whether DO was low at the end of the last address. */
static bool bu9xxx_requested(const struct bu9xxx *bu)
{
	return !(bu->rx[0] & 1);
}

/**
 * bu9xxx_poll_request() - check whether the chip has keys to report
 * @bu: the chip
 *
 * Sends only the address, with CE low. The chip ignores it, and DO is sampled
 * meanwhile.
 *
 * Return: 1 if it has, 0 if not, or a negative error
 */
int bu9xxx_poll_request(struct bu9xxx *bu)
{
	int ret = bu9xxx_transfer(bu, bu->read_address, 0, true);

	return ret ? ret : bu9xxx_requested(bu);
}

/**
 * bu9xxx_read_keys() - read the keys, which ends the request and starts a scan
 * @bu: the chip
 * @closed: receives KD1 to KD30, from bit 0 up
 *
 * Return: 1 if they were read, 0 if there was no request, or a negative error
 */
int bu9xxx_read_keys(struct bu9xxx *bu, u32 *closed)
{
	u32 data;
	int ret;

	memset(bu->tx + 1, 0, sizeof(data));
	ret = bu9xxx_transfer(bu, bu->read_address, sizeof(data), true);
	if (ret || !bu9xxx_requested(bu))
		return ret;

	/* Mode 0 samples one bit before KD1. That is unconfirmed for the ROHM parts. */
	data = bitrev32(get_unaligned_be32(bu->rx + 1));
	if (!(bu->spi->mode & SPI_CPOL))
		data >>= 1;

	/* All ones: only the pull-up was driving DO. */
	if (!(~data & (BU9XXX_KD_MASK | BU9XXX_SLEEP_ACK)))
		return 0;

	*closed = data & BU9XXX_KD_MASK;

	return 1;
}
