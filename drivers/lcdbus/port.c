// SPDX-License-Identifier: GPL-2.0
/*
 * A chip's place on an SPI controller, and the quirks of those controllers.
 *
 * Many apply a device's mode only after the SPI core has selected it. If the clock
 * was low, a chip in mode 3 takes its rise for a bit. So a byte is first clocked
 * with no chip selected, which leaves the clock at its idle level.
 *
 * Some, such as the Raspberry Pi 5's spi-dw, do not clock unless they have been
 * told of a chip select, so cs_off will not do. With SPI_NO_CS the SPI core still
 * tells them, but leaves the GPIO alone. That holds for a whole message, so what
 * follows is a second one, and the bus is locked to keep other devices out.
 */

#include <linux/bits.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/export.h>
#include <linux/ktime.h>
#include <linux/lcdcore.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/time64.h>

#include "internal.h"

/* At this rate a whole picture takes seconds. */
#define LCDBUS_MIN_SPEED_HZ	1000U

/*
 * While the bus is locked, spi_async() fails for every other device. So a lock
 * covers few clocks, and is followed by a gap in which such a device can retry.
 */
#define LCDBUS_MAX_LOCK_US	500
#define LCDBUS_LOCK_GAP_US	100
#define LCDBUS_HZ_PER_LOCKED_BYTE	(BITS_PER_BYTE * USEC_PER_SEC / LCDBUS_MAX_LOCK_US)

static bool lcdbus_must_select(const struct spi_device *spi)
{
	return spi->controller->flags & SPI_CONTROLLER_GPIO_SS;
}

/*
 * No flag tells: spi-sun6i is late without SPI_CONTROLLER_GPIO_SS, and spi-s3c64xx
 * although it has prepare_message(). So it is assumed unless the opposite is known.
 * A driver that handles whole messages is left alone, as it also selects the chip
 * itself, and may do so for the byte that is meant for none.
 */
static bool lcdbus_mode_may_be_late(const struct spi_device *spi)
{
	return spi->controller->transfer_one &&
	       !device_is_compatible(&spi->controller->dev, "brcm,bcm2835-spi");
}

static int lcdbus_check_mode(struct spi_device *spi, const struct lcdbus_serial *serial)
{
	u32 mode = spi->mode & SPI_MODE_X_MASK;
	struct device *dev = &spi->dev;

	if (serial->idles_high && mode != SPI_MODE_3)
		return dev_err_probe(dev, -EINVAL, "spi-cpol and spi-cpha are both required\n");
	if (mode != SPI_MODE_0 && mode != SPI_MODE_3)
		return dev_err_probe(dev, -EINVAL, "spi-cpol and spi-cpha must go together\n");
	if (serial->addressed && lcdbus_must_select(spi) && !spi_get_csgpiod(spi, 0))
		return dev_err_probe(dev, -EINVAL,
				     "this controller cannot clock with its native chip select inactive: name the pin in its cs-gpios\n");

	return 0;
}

/* The board may have asked for a longer delay than the chip needs. */
static void lcdbus_extend_delay(struct spi_delay *delay, u16 ns)
{
	if (spi_delay_to_ns(delay, NULL) < ns)
		*delay = (struct spi_delay){ .value = ns, .unit = SPI_DELAY_UNIT_NSECS };
}

/**
 * lcdbus_port_init() - check the device's mode and rate, and set it up
 * @port: zeroed
 * @spi: the device
 * @serial: the chip's interface; not kept
 *
 * Bytes go D7 first from here on, since few controllers offer a choice.
 *
 * Return: 0 or an error, which has been logged.
 */
int lcdbus_port_init(struct lcdbus_port *port, struct spi_device *spi,
		     const struct lcdbus_serial *serial)
{
	u32 hz;
	int ret;

	ret = lcdbus_check_mode(spi, serial);
	if (ret)
		return ret;

	ret = lcdcore_optional_u32(&spi->dev, "spi-max-frequency",
				   max(serial->min_speed_hz, LCDBUS_MIN_SPEED_HZ),
				   serial->max_speed_hz, &hz);
	if (ret)
		return ret;

	spi->mode &= ~SPI_LSB_FIRST;
	spi->bits_per_word = 8;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, serial->max_speed_hz);
	lcdbus_extend_delay(&spi->cs_setup, serial->select_setup_ns);
	lcdbus_extend_delay(&spi->cs_hold, serial->select_hold_ns);
	lcdbus_extend_delay(&spi->cs_inactive, serial->select_idle_ns);

	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "cannot set up the SPI controller\n");

	port->spi = spi;
	port->max_len = spi_max_transfer_size(spi);

	/* A fall is harmless, and so is an extra bit before an address or a latched byte. */
	if (!(spi->mode & SPI_CPOL) || serial->addressed || serial->latch_pulse_ns ||
	    !lcdbus_mode_may_be_late(spi))
		return 0;

	/* A native chip select may be asserted for every byte. */
	if (spi_get_csgpiod(spi, 0))
		port->dummy_hz = serial->max_speed_hz;
	else
		dev_warn(&spi->dev,
			 "in mode 3 this controller may give the chip an extra clock: if the display is garbled, name the select's pin in cs-gpios\n");

	if (port->dummy_hz && lcdbus_must_select(spi))
		port->max_len = clamp_t(size_t, spi->max_speed_hz / LCDBUS_HZ_PER_LOCKED_BYTE, 1,
					port->max_len);

	return 0;
}
EXPORT_SYMBOL_NS_GPL(lcdbus_port_init, "LCDCORE");

static int lcdbus_sync_no_cs(struct spi_device *spi, struct spi_transfer *xfer,
			     int (*sync)(struct spi_device *spi, struct spi_message *message))
{
	struct spi_message message;
	int ret;

	spi_message_init_with_transfers(&message, xfer, 1);
	spi->mode |= SPI_NO_CS;
	ret = sync(spi, &message);
	spi->mode &= ~SPI_NO_CS;

	return ret;
}

/**
 * lcdbus_port_sync_unselected() - clock bytes with the chip not selected, and then with it
 * @port: the chip's port
 * @xfers: the unselected transfer, and the selected one, which is left out if it is empty
 *
 * No other device's bytes come between the two.
 *
 * Return: 0 or an error.
 */
int lcdbus_port_sync_unselected(struct lcdbus_port *port, struct spi_transfer xfers[2])
{
	s64 gap_us = ktime_us_delta(port->free_until, ktime_get());
	struct spi_device *spi = port->spi;
	int ret;

	if (!lcdbus_must_select(spi)) {
		xfers[0].cs_off = true;
		return spi_sync_transfer(spi, xfers, xfers[1].len ? 2 : 1);
	}
	if (!xfers[1].len)
		return lcdbus_sync_no_cs(spi, &xfers[0], spi_sync);

	if (gap_us > 0)
		fsleep(gap_us);

	spi_bus_lock(spi->controller);
	ret = lcdbus_sync_no_cs(spi, &xfers[0], spi_sync_locked);
	if (!ret)
		ret = lcdbus_sync_locked(spi, &xfers[1]);
	spi_bus_unlock(spi->controller);
	port->free_until = ktime_add_us(ktime_get(), LCDBUS_LOCK_GAP_US);

	return ret;
}
EXPORT_SYMBOL_NS_GPL(lcdbus_port_sync_unselected, "LCDCORE");

/**
 * lcdbus_port_sync() - make one transfer, with the clock idle before the chip is selected
 * @port: the chip's port
 * @xfer: sends from 1 to port->max_len bytes
 *
 * Return: 0 or an error.
 */
int lcdbus_port_sync(struct lcdbus_port *port, const struct spi_transfer *xfer)
{
	struct spi_transfer xfers[] = {
		{ .tx_buf = xfer->tx_buf, .len = 1, .speed_hz = port->dummy_hz },
		*xfer,
	};

	if (!port->dummy_hz)
		return spi_sync_transfer(port->spi, &xfers[1], 1);

	return lcdbus_port_sync_unselected(port, xfers);
}
EXPORT_SYMBOL_NS_GPL(lcdbus_port_sync, "LCDCORE");
