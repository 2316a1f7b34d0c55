// SPDX-License-Identifier: GPL-2.0
/*
 * The ROHM parts' serial interface, on an SPI controller. A device code is
 * clocked while SCE is low, and the payload while it is high:
 *
 *   SCE  ______________/~~~~~~~~~~~~~~~~~~\___
 *   SDI   device code   frame
 *   SDO   low: request  key data
 */

#include <linux/bitrev.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/spi/spi.h>
#include <linux/string.h>
#include <linux/unaligned.h>

#include "bu9xxx.h"

#define BU9XXX_MIN_HZ		1000		/* not the chip's: a refresh takes a second */
#define BU9XXX_WRITE_MAX_HZ	3125000		/* tCCYC is 320 ns */
#define BU9XXX_READ_MAX_HZ	300000		/* tCLWR is 1.6 us */
#define BU9XXX_T_SCE_NS		120		/* tCP, tCS and tCH */

#define BU9XXX_KD_MASK		GENMASK(29, 0)
#define BU9XXX_PA		BIT(30)

static const struct spi_delay bu9xxx_sce_delay = {
	.value = BU9XXX_T_SCE_NS,
	.unit = SPI_DELAY_UNIT_NSECS,
};

static void bu9xxx_stretch_delay(struct spi_delay *delay)
{
	if (spi_delay_to_ns(delay, NULL) < BU9XXX_T_SCE_NS)
		*delay = bu9xxx_sce_delay;
}

int bu9xxx_bus_init(struct bu9xxx *bu)
{
	struct spi_device *spi = bu->spi;
	u32 mode = spi->mode & SPI_MODE_X_MASK;
	u32 declared_hz;
	int ret;

	if (!(spi->mode & SPI_CS_HIGH))
		return dev_err_probe(&spi->dev, -EINVAL,
				     "spi-cs-high is missing: SCE is active high\n");
	if (mode != SPI_MODE_0 && mode != SPI_MODE_3)
		return dev_err_probe(&spi->dev, -EINVAL,
				     "spi-cpol and spi-cpha must be given both or neither\n");
	if (spi->mode & (SPI_LSB_FIRST | SPI_3WIRE))
		return dev_err_probe(&spi->dev, -EINVAL,
				     "spi-lsb-first and spi-3wire do not suit this chip\n");

	ret = lcdcore_optional_u32(&spi->dev, "spi-max-frequency", BU9XXX_MIN_HZ,
				   BU9XXX_WRITE_MAX_HZ, &declared_hz);
	if (ret)
		return ret;

	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, (u32)BU9XXX_WRITE_MAX_HZ);
	spi->bits_per_word = 8;
	bu9xxx_stretch_delay(&spi->cs_setup);
	bu9xxx_stretch_delay(&spi->cs_hold);
	bu9xxx_stretch_delay(&spi->cs_inactive);

	return spi_setup(spi);
}

/* Sends a device code, and then @len bytes of the buffer, if any. */
static int bu9xxx_transfer(struct bu9xxx *bu, u8 address, unsigned int len, bool read)
{
	u32 speed_hz = bu->spi->max_speed_hz;
	struct spi_transfer xfers[] = {
		{ .tx_buf = bu->tx, .len = 1, .cs_off = true, .delay = bu9xxx_sce_delay },
		{ .tx_buf = bu->tx + 1, .len = len },
	};

	lockdep_assert_held(&bu->core.lock);

	if (read) {
		speed_hz = min_t(u32, speed_hz, BU9XXX_READ_MAX_HZ);
		xfers[0].rx_buf = bu->rx;
		xfers[1].rx_buf = bu->rx + 1;
	}
	xfers[0].speed_hz = speed_hz;
	xfers[1].speed_hz = speed_hz;

	/* Unconfirmed: the lowest bit goes first, as on Sanyo's LC75854. */
	bu->tx[0] = bitrev8(address);

	return spi_sync_transfer(bu->spi, xfers, len ? 2 : 1);
}

int bu9xxx_write_frame(struct bu9xxx *bu, const struct bu9xxx_frames *frames, unsigned int frame)
{
	unsigned int len = bu->layout.bytes[frame];

	memcpy(bu->tx + 1, frames->frame[frame], len);

	return bu9xxx_transfer(bu, bu->write_address, len, false);
}

/* Whether SDO was low as the last device code ended. */
static bool bu9xxx_requested(const struct bu9xxx *bu)
{
	return !(bu->rx[0] & 1);
}

/**
 * bu9xxx_read_keys() - read the keys, if the chip asks for that
 * @bu: the chip
 * @closed: receives KD1 to KD30, from bit 0 up
 *
 * Return: 1 if they were read, 0 if it did not ask, or a negative error
 */
int bu9xxx_read_keys(struct bu9xxx *bu, u32 *closed)
{
	u32 data;
	int ret;

	/* A code that SCE does not follow means nothing, but shows SDO. */
	ret = bu9xxx_transfer(bu, bu->read_address, 0, true);
	if (ret || !bu9xxx_requested(bu))
		return ret;

	memset(bu->tx + 1, 0, sizeof(data));
	ret = bu9xxx_transfer(bu, bu->read_address, sizeof(data), true);
	if (ret || !bu9xxx_requested(bu))
		return ret;

	/* Unconfirmed, from the LC75854: a clock that idles low samples one bit before KD1. */
	data = bitrev32(get_unaligned_be32(bu->rx + 1));
	if (!(bu->spi->mode & SPI_CPOL))
		data >>= 1;

	/* Nothing but the pull-up was driving SDO. */
	if (!(~data & (BU9XXX_KD_MASK | BU9XXX_PA)))
		return 0;

	*closed = data & BU9XXX_KD_MASK;

	return 1;
}
