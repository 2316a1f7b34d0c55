// SPDX-License-Identifier: GPL-2.0
/*
 * The registers of a Raspberry Pi 5's SPI controller, a DesignWare SSI, for the
 * kernel's own driver. It has 8-bit words, interrupts, and no DMA.
 *
 * Two things set it apart from a Pi 4's. It clocks only while a bit of SER is set.
 * And the clock takes its idle level when a transfer is set up, which is after
 * the chip has been selected.
 */

#include <linux/irq.h>
#include <linux/irq_work.h>
#include <linux/kfifo.h>
#include <linux/pm_runtime.h>

#include "spi-dw-glue.h"

#define RP1_CLOCK_HZ	200000000
#define RP1_FIFO_SIZE	64
#define RP1_SELECTS	4

struct board_dw {
	struct dw_spi dws;
	struct board_spi *spi;
	u32 regs[DW_SPI_CS_OVERRIDE / 4 + 1];
	DECLARE_KFIFO(tx, u8, RP1_FIFO_SIZE);
	DECLARE_KFIFO(rx, u8, RP1_FIFO_SIZE);
	u8 out, in;
	bool shifting;
	/* An injected fault is an overflow, after this many more bytes. */
	bool failing;
	size_t bytes_left;
	/* Has the board look at its clock when a byte ends. */
	struct board_actor alarm;
	struct irq_work delivery;
};

#define REG(dw, name) ((dw)->regs[DW_SPI_##name / 4])

static u32 raw_interrupts(struct board_dw *dw)
{
	u32 status = 0;

	if (kfifo_len(&dw->tx) <= REG(dw, TXFTLR))
		status |= DW_SPI_INT_TXEI;
	if (kfifo_len(&dw->rx) > REG(dw, RXFTLR))
		status |= DW_SPI_INT_RXFI;
	if (dw->failing && !dw->bytes_left)
		status |= DW_SPI_INT_RXOI;
	return REG(dw, SSIENR) ? status : 0;
}

/* Starts the next byte if it can, and raises the interrupt if one is due. */
static void advance(struct board_dw *dw)
{
	bool may_send = REG(dw, SSIENR) && REG(dw, SER) && REG(dw, BAUDR) &&
			(!dw->failing || dw->bytes_left);

	if (may_send && !dw->shifting && kfifo_get(&dw->tx, &dw->out)) {
		dw->shifting = true;
		dw->alarm.due = board_spi_shift(dw->spi, &dw->out, &dw->in, 1) + 1;
		if (list_empty(&dw->alarm.link))
			board_add_actor(&dw->alarm);
	}

	if (raw_interrupts(dw) & REG(dw, IMR))
		irq_work_queue(&dw->delivery);
}

static void byte_shifted(struct board_spi *spi)
{
	struct board_dw *dw = spi->controller;

	dw->shifting = false;
	dw->bytes_left--;
	kfifo_put(&dw->rx, dw->in);
	advance(dw);
}

static void alarm_over(struct board_actor *actor)
{
	actor->due = MODEL_NEVER;
}

/* The interrupt is a level, so it is looked at again after the handler. */
static void deliver(struct irq_work *work)
{
	struct board_dw *dw = container_of(work, struct board_dw, delivery);

	while (board_dw_read(&dw->dws, DW_SPI_ISR))
		generic_handle_irq(dw->dws.irq);
}

static void set_enabled(struct board_dw *dw, bool enabled)
{
	struct board_spi *spi = dw->spi;

	if (enabled) {
		spi->mode = (REG(dw, CTRLR0) & DW_PSSI_CTRLR0_SCPOL ? SPI_CPOL : 0) |
			    (REG(dw, CTRLR0) & DW_PSSI_CTRLR0_SCPHA ? SPI_CPHA : 0);
		spi->half_ns = REG(dw, BAUDR) / 2 * (NSEC_PER_SEC / RP1_CLOCK_HZ) *
			       board.spi_divisor;
		board_spi_idle(spi);
		return;
	}

	kfifo_reset(&dw->tx);
	kfifo_reset(&dw->rx);
	list_del_init(&spi->actor.link);
	list_del_init(&dw->alarm.link);
	dw->shifting = false;
	dw->failing = false;
}

u32 board_dw_read(struct dw_spi *dws, unsigned int reg)
{
	struct board_dw *dw = container_of(dws, struct board_dw, dws);
	u8 byte;

	guard(board)();

	switch (reg) {
	case DW_SPI_TXFLR:
		return kfifo_len(&dw->tx);
	case DW_SPI_RXFLR:
		return kfifo_len(&dw->rx);
	case DW_SPI_ISR:
		return raw_interrupts(dw) & REG(dw, IMR);
	case DW_SPI_RISR:
		return raw_interrupts(dw);
	case DW_SPI_DR:
		return kfifo_get(&dw->rx, &byte) ? byte : 0;
	default:
		return dw->regs[reg / 4];
	}
}

void board_dw_write(struct dw_spi *dws, unsigned int reg, u32 value)
{
	struct board_dw *dw = container_of(dws, struct board_dw, dws);

	guard(board)();

	if (reg == DW_SPI_SSIENR) {
		set_enabled(dw, value);
	} else if (reg == DW_SPI_DR) {
		kfifo_put(&dw->tx, value);
	} else if (reg == DW_SPI_IMR && value && !REG(dw, IMR)) {
		/* The driver starts each transfer by unmasking the interrupts. */
		dw->bytes_left = dws->tx_len;
		dw->failing = board_spi_count_transfer(&dw->bytes_left);
	}

	dw->regs[reg / 4] = value;
	advance(dw);
}

static void board_dw_remove(void *data)
{
	struct board_dw *dw = data;

	dw_spi_remove_controller(&dw->dws);
	irq_work_sync(&dw->delivery);
}

int board_spi_pi5_probe(struct device *dev, struct board_spi *spi)
{
	struct board_dw *dw;
	int irq, ret;

	dw = devm_kzalloc(dev, sizeof(*dw), GFP_KERNEL);
	if (!dw)
		return -ENOMEM;

	irq = devm_irq_alloc_desc(dev, NUMA_NO_NODE);
	if (irq < 0)
		return irq;
	irq_set_chip_and_handler(irq, &dummy_irq_chip, handle_simple_irq);
	irq_clear_status_flags(irq, IRQ_NOREQUEST);

	INIT_KFIFO(dw->tx);
	INIT_KFIFO(dw->rx);
	INIT_LIST_HEAD(&dw->alarm.link);
	dw->alarm.act = alarm_over;
	dw->alarm.wakes = true;
	dw->delivery = IRQ_WORK_INIT_HARD(deliver);
	dw->spi = spi;
	spi->controller = dw;
	spi->shifted = byte_shifted;

	dw->dws.regs = (void __iomem __force *)dw->regs;
	dw->dws.irq = irq;
	dw->dws.bus_num = -1;
	dw->dws.max_freq = RP1_CLOCK_HZ;
	dw->dws.fifo_len = RP1_FIFO_SIZE;
	dw->dws.num_cs = RP1_SELECTS;

	ret = devm_pm_runtime_enable(dev);
	if (ret)
		return ret;

	ret = dw_spi_add_controller(dev, &dw->dws);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, board_dw_remove, dw);
}
