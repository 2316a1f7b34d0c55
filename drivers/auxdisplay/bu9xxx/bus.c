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
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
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

/* While the bus is locked, spi_async() fails for other devices. They can retry in this gap. */
#define BU9XXX_LOCK_GAP_US	100

#define BU9XXX_KD_MASK		GENMASK(29, 0)
#define BU9XXX_SLEEP_ACK	BIT(30)		/* ROHM's PA, Sanyo's SA */

static const struct spi_delay bu9xxx_ce_delay = {
	.value = BU9XXX_T_CE_NS,
	.unit = SPI_DELAY_UNIT_NSECS,
};

static void bu9xxx_stretch_delay(struct spi_delay *delay)
{
	if (spi_delay_to_ns(delay, NULL) < BU9XXX_T_CE_NS)
		*delay = bu9xxx_ce_delay;
}

/* Some controllers, such as spi-dw, do not clock unless they have selected a device. */
static bool bu9xxx_must_select(const struct spi_device *spi)
{
	return spi->controller->flags & SPI_CONTROLLER_GPIO_SS;
}

int bu9xxx_bus_init(struct bu9xxx *bu)
{
	const struct bu9xxx_family *family = bu->part->family;
	struct spi_device *spi = bu->spi;
	struct gpio_desc *ce = spi_get_csgpiod(spi, 0);
	u32 mode = spi->mode & SPI_MODE_X_MASK;
	struct device *dev = &spi->dev;
	u32 declared_hz;
	int ret;

	if (!(spi->mode & SPI_CS_HIGH))
		return dev_err_probe(dev, -EINVAL,
				     "spi-cs-high is missing: the chip select is active high\n");
	if (ce && gpiod_is_active_low(ce))
		return dev_err_probe(dev, -EINVAL,
				     "the controller has set the chip select up as active low: load the overlay at boot, and give spi-cs-high to every node with this reg\n");
	if (!ce && bu9xxx_must_select(spi))
		return dev_err_probe(dev, -EINVAL,
				     "this controller cannot clock with its native chip select inactive: name the pin in its cs-gpios\n");
	if (mode != SPI_MODE_0 && mode != SPI_MODE_3)
		return dev_err_probe(dev, -EINVAL,
				     "spi-cpol and spi-cpha must be given both or neither\n");
	if (spi->mode & SPI_3WIRE)
		return dev_err_probe(dev, -EINVAL, "spi-3wire does not suit this chip\n");

	ret = lcdcore_optional_u32(dev, "spi-max-frequency", family->spi_min_hz,
				   family->spi_max_hz, &declared_hz);
	if (ret)
		return ret;

	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, family->spi_max_hz);
	spi->bits_per_word = 8;
	bu9xxx_stretch_delay(&spi->cs_setup);
	bu9xxx_stretch_delay(&spi->cs_hold);
	bu9xxx_stretch_delay(&spi->cs_inactive);

	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(dev, ret, "cannot set the SPI controller up\n");

	return 0;
}

/*
 * With SPI_NO_CS, the SPI core leaves the GPIO of CE low but still has the
 * controller select the device. The payload is then a second message, and the
 * bus is locked so that no other device's bytes are taken for the address.
 */
static int bu9xxx_sync_split(struct bu9xxx *bu, struct spi_transfer *xfers, bool payload)
{
	s64 gap_us = ktime_us_delta(bu->free_until, ktime_get());
	struct spi_device *spi = bu->spi;
	struct spi_message message;
	int ret;

	spi_message_init_with_transfers(&message, &xfers[0], 1);
	if (payload && gap_us > 0)
		fsleep(gap_us);
	if (payload)
		spi_bus_lock(spi->controller);

	spi->mode |= SPI_NO_CS;
	ret = payload ? spi_sync_locked(spi, &message) : spi_sync(spi, &message);
	spi->mode &= ~SPI_NO_CS;
	if (!payload)
		return ret;

	if (!ret) {
		spi_message_init_with_transfers(&message, &xfers[1], 1);
		ret = spi_sync_locked(spi, &message);
	}
	spi_bus_unlock(spi->controller);
	bu->free_until = ktime_add_us(ktime_get(), BU9XXX_LOCK_GAP_US);

	return ret;
}

/* The driver keeps the first bit on the wire in bit 7. */
static void bu9xxx_fix_bit_order(const struct spi_device *spi, u8 *bytes, unsigned int len)
{
	if (spi->mode & SPI_LSB_FIRST)
		while (len--)
			bytes[len] = bitrev8(bytes[len]);
}

/* Sends an address, and then the @len bytes from tx[1] on, if any. */
static int bu9xxx_transfer(struct bu9xxx *bu, u8 address, unsigned int len, bool read)
{
	struct spi_device *spi = bu->spi;
	u32 speed_hz = spi->max_speed_hz;
	struct spi_transfer xfers[] = {
		{ .tx_buf = bu->tx, .len = 1, .delay = bu9xxx_ce_delay },
		{ .tx_buf = bu->tx + 1, .len = len },
	};
	int ret;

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
	bu9xxx_fix_bit_order(spi, bu->tx, 1 + len);

	if (bu9xxx_must_select(spi)) {
		ret = bu9xxx_sync_split(bu, xfers, len);
	} else {
		xfers[0].cs_off = true;
		ret = spi_sync_transfer(spi, xfers, len ? 2 : 1);
	}

	if (read)
		bu9xxx_fix_bit_order(spi, bu->rx, 1 + len);

	return ret;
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
