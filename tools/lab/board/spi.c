// SPDX-License-Identifier: GPL-2.0
/* What the SPI controllers of both boards share: the lines, their edges and faults. */

#include <linux/of.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

#include "spi.h"

static void drive(unsigned int gpio, bool high)
{
	struct circuit *c = &board.circuit;

	if (!(c->driven & BIT(gpio)) || !!(c->driven_high & BIT(gpio)) != high)
		circuit_drive(c, gpio, high ? MODEL_HIGH : MODEL_LOW);
}

void board_spi_idle(struct board_spi *spi)
{
	drive(spi->sck, spi->mode & SPI_CPOL);
}

static void board_spi_act(struct board_actor *actor)
{
	struct board_spi *spi = container_of(actor, struct board_spi, actor);
	size_t byte = spi->phase / 16, bit = spi->phase / 2 % 8;
	u8 mask = spi->mode & SPI_LSB_FIRST ? 0x01 << bit : 0x80 >> bit;
	bool idle = spi->mode & SPI_CPOL;
	bool sampling = idle == !!(spi->mode & SPI_CPHA);

	if (spi->phase == spi->phases) {
		board_spi_idle(spi);
		actor->due = MODEL_NEVER;
		if (spi->shifted)
			spi->shifted(spi);
		return;
	}

	if (spi->phase++ % 2 == 0) {
		drive(spi->sck, !sampling);
		drive(spi->mosi, spi->tx && spi->tx[byte] & mask);
	} else {
		if (spi->rx)
			spi->rx[byte] = (spi->rx[byte] & ~mask) |
					(circuit_level(&board.circuit, spi->miso) ? mask : 0);
		drive(spi->sck, sampling);
	}
	actor->due += spi->half_ns;
}

/* Starts to send. Returns the time of the last edge. */
u64 board_spi_shift(struct board_spi *spi, const u8 *tx, u8 *rx, size_t len)
{
	spi->tx = tx;
	spi->rx = rx;
	spi->phase = 0;
	spi->phases = 16 * len;
	spi->actor.due = board.circuit.now;
	if (list_empty(&spi->actor.link))
		board_add_actor(&spi->actor);

	return board.circuit.now + spi->phases * spi->half_ns;
}

/* Returns whether the transfer is to fail. If so, cuts @len to what is sent first. */
bool board_spi_count_transfer(size_t *len)
{
	board.transfers++;
	if (!board_fault_strikes(&board.spi_fault))
		return false;

	*len = board.spi_fault_half ? *len / 2 : 0;
	board.circuit.excusing = true;
	return true;
}

/* A frame that an injected fault cut short is not the driver's doing. */
static int board_spi_unprepare(struct spi_controller *host, struct spi_message *message)
{
	if (board.circuit.excusing) {
		scoped_guard(board)
			board.circuit.excusing = false;
	}
	return 0;
}

/* Call this before the controller is registered. */
void board_spi_adopt(struct spi_controller *host)
{
	struct board_spi *spi = dev_get_drvdata(host->dev.parent);

	spi->host = host;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->unprepare_message = board_spi_unprepare;
}

static int board_spi_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct model_node *node = (const struct model_node *)dev->of_node;
	struct board_spi *spi;

	spi = devm_kzalloc(dev, sizeof(*spi), GFP_KERNEL);
	if (!spi)
		return -ENOMEM;

	INIT_LIST_HEAD(&spi->actor.link);
	spi->actor.act = board_spi_act;
	spi->sck = fact_gpio(node, "sck-gpios", 0);
	spi->mosi = fact_gpio(node, "mosi-gpios", 0);
	spi->miso = fact_gpio(node, "miso-gpios", 0);
	if (spi->sck < 0 || spi->mosi < 0 || spi->miso < 0)
		return dev_err_probe(dev, -EINVAL, "the lines must be GPIOs of the header\n");

	platform_set_drvdata(pdev, spi);
	if (fact_flag(node, "lab,designware"))
		return board_spi_pi5_probe(dev, spi);
	return board_spi_pi4_probe(dev, spi);
}

static int board_spi_suspend(struct device *dev)
{
	struct board_spi *spi = dev_get_drvdata(dev);

	return spi_controller_suspend(spi->host);
}

static int board_spi_resume(struct device *dev)
{
	struct board_spi *spi = dev_get_drvdata(dev);

	return spi_controller_resume(spi->host);
}

static DEFINE_SIMPLE_DEV_PM_OPS(board_spi_pm, board_spi_suspend, board_spi_resume);

static const struct of_device_id board_spi_ids[] = {
	{ .compatible = "lab,spi" },
	{ }
};

struct platform_driver board_spi_driver = {
	.driver = {
		.name = "lab-spi",
		.of_match_table = board_spi_ids,
		.pm = pm_sleep_ptr(&board_spi_pm),
	},
	.probe = board_spi_probe,
};
