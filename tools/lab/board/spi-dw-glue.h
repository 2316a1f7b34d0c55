/* SPDX-License-Identifier: GPL-2.0 */
/* The header of the kernel's DesignWare SPI driver, with its I/O sent to spi-pi5.c. */
#ifndef LAB_SPI_DW_GLUE_H
#define LAB_SPI_DW_GLUE_H

/* What that header includes has to be read before the accessors are replaced. */
#include <linux/debugfs.h>
#include <linux/io.h>
#include <linux/scatterlist.h>
#include <linux/spi/spi-mem.h>

#include "spi.h"

struct dw_spi;

u32 board_dw_read(struct dw_spi *dws, unsigned int reg);
void board_dw_write(struct dw_spi *dws, unsigned int reg, u32 value);

/* Older kernels' names */
#define dw_spi_add_host		dw_spi_add_controller
#define dw_spi_remove_host	dw_spi_remove_controller

#undef __raw_readl
#undef __raw_writel
#undef readl_relaxed
#undef writel_relaxed
#define __raw_readl(addr)		board_dw_read(dws, (addr) - dws->regs)
#define __raw_writel(value, addr)	board_dw_write(dws, (addr) - dws->regs, value)
#define readl_relaxed			__raw_readl
#define writel_relaxed			__raw_writel

#include <spi-dw.h>

#undef __raw_readl
#undef __raw_writel

#endif
