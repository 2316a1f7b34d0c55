// SPDX-License-Identifier: GPL-2.0
/* The kernel's own DesignWare SPI driver, compiled from its source as a part of the board. */

#include <linux/dma-mapping.h>
#include <linux/highmem.h>
#include <linux/interrupt.h>
#include <linux/module.h>

#include "spi-dw-glue.h"

static int board_dw_register(struct spi_controller *host)
{
	board_spi_adopt(host);
	return spi_register_controller(host);
}

#define spi_register_controller board_dw_register

#undef EXPORT_SYMBOL_NS_GPL
#define EXPORT_SYMBOL_NS_GPL(...) static_assert(true)

#include <spi-dw-core.c>
