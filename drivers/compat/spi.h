/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Before Linux 6.12.111, spi_get_device_match_data() oopses for a device that is
 * in neither of the driver's tables, such as one bound through driver_override.
 */
#ifndef COMPAT_SPI_H
#define COMPAT_SPI_H

#include <linux/property.h>
#include <linux/spi/spi.h>

static inline const void *compat_spi_get_device_match_data(const struct spi_device *spi)
{
	if (!device_get_match_data(&spi->dev) && !spi_get_device_id(spi))
		return NULL;

	return spi_get_device_match_data(spi);
}

#define spi_get_device_match_data compat_spi_get_device_match_data

#endif
