// SPDX-License-Identifier: GPL-2.0
/*
 * An SPI controller with the limits of a Raspberry Pi Zero to 4: 8-bit words,
 * MSB first, and GPIOs as chip selects. It clocks at the rate asked for, without
 * gaps, and sets the clock's idle level before it selects a chip. With
 * "lab,late-mode" it does so afterwards, as spi-sun6i does, and has no flag for that.
 */

#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/of.h>
#include <linux/spi/spi.h>

#include "spi.h"

#define BOARD_SPI_MIN_HZ	3815
#define BOARD_SPI_MAX_HZ	125000000
/* The shortest wait that is worth sleeping for */
#define BOARD_SPI_POLL_NS	(10 * NSEC_PER_USEC)

/* Plays the edges that are due. Returns when the next one is. */
static u64 board_spi_play(struct board_spi *spi)
{
	guard(board)();

	return spi->actor.due;
}

/*
 * At 1 MHz, playing an edge takes most of its time on the wire. So as not to end
 * late, this sleeps only when it has caught up, and for a part of what is left.
 */
static void board_spi_wait(struct board_spi *spi, u64 end)
{
	u64 next;

	while ((next = board_spi_play(spi)) != MODEL_NEVER) {
		s64 now = board_clock(), left = end - now;

		if (now > next + BOARD_SPI_POLL_NS)
			continue;

		if (left > 8 * BOARD_SPI_POLL_NS && !board.spi_polled)
			usleep_range(left / 8 / NSEC_PER_USEC, left / 8 / NSEC_PER_USEC + 1);
		else if (left > 0)
			ndelay(min_t(s64, left / 8, 2 * NSEC_PER_USEC));
	}
}

static int board_spi_prepare(struct spi_controller *host, struct spi_message *message)
{
	struct board_spi *spi = dev_get_drvdata(host->dev.parent);

	guard(board)();

	spi->mode = message->spi->mode;
	board_spi_idle(spi);
	return 0;
}

static int board_spi_transfer(struct spi_controller *host, struct spi_device *device,
			      struct spi_transfer *xfer)
{
	struct board_spi *spi = dev_get_drvdata(host->dev.parent);
	u64 start, end, busy_ns;
	size_t len = xfer->len;
	bool fails;

	if (!host->prepare_message)
		board_spi_prepare(host, host->cur_msg);

	scoped_guard(board) {
		fails = board_spi_count_transfer(&len);
		spi->mode = device->mode;
		spi->half_ns = DIV_ROUND_UP(NSEC_PER_SEC / 2, xfer->speed_hz) * board.spi_divisor;
		xfer->effective_speed_hz = div64_u64(NSEC_PER_SEC / 2, spi->half_ns);

		busy_ns = board.busy_ns;
		start = board.circuit.now;
		end = board_spi_shift(spi, xfer->tx_buf, xfer->rx_buf, len);
	}

	board_spi_wait(spi, end);
	if (board.spi_polled) {
		scoped_guard(board)
			board.busy_ns = busy_ns + board.circuit.now - start;
	}

	return fails ? -EIO : 0;
}

int board_spi_pi4_probe(struct device *dev, struct board_spi *spi)
{
	const struct model_node *node = (const struct model_node *)dev->of_node;
	struct spi_controller *host;

	host = devm_spi_alloc_host(dev, 0);
	if (!host)
		return -ENOMEM;

	host->dev.of_node = dev->of_node;
	host->mode_bits = SPI_CPOL | SPI_CS_HIGH;
	if (!fact_flag(node, "lab,no-cpha"))
		host->mode_bits |= SPI_CPHA;
	if (fact_flag(node, "lab,lsb-first"))
		host->mode_bits |= SPI_LSB_FIRST;
	host->min_speed_hz = BOARD_SPI_MIN_HZ;
	host->max_speed_hz = BOARD_SPI_MAX_HZ;
	host->use_gpio_descriptors = true;
	if (!fact_flag(node, "lab,late-mode"))
		host->prepare_message = board_spi_prepare;
	host->transfer_one = board_spi_transfer;
	board_spi_adopt(host);

	return devm_spi_register_controller(dev, host);
}
