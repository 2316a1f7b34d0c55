/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LAB_SPI_H
#define LAB_SPI_H

#include "board.h"

struct spi_controller;

/**
 * struct board_spi - a bus's lines, and the shift register that drives them
 * @actor: plays the edges
 * @host: the controller
 * @sck: the clock's GPIO
 * @mosi: the output's GPIO
 * @miso: the input's GPIO
 * @mode: SPI_CPOL, SPI_CPHA and SPI_LSB_FIRST
 * @half_ns: half of a clock period, which is one phase
 * @shifted: called after the last edge; optional
 * @tx: the bytes to send, or NULL
 * @rx: room for the bytes that arrive, or NULL
 * @phase: the next phase
 * @phases: how many there are
 * @controller: the state of a Pi 5's controller
 */
struct board_spi {
	struct board_actor actor;
	struct spi_controller *host;
	int sck, mosi, miso;
	u32 mode;
	u64 half_ns;
	void (*shifted)(struct board_spi *spi);
	const u8 *tx;
	u8 *rx;
	size_t phase, phases;
	void *controller;
};

/* These three need the board's lock. */
void board_spi_idle(struct board_spi *spi);
u64 board_spi_shift(struct board_spi *spi, const u8 *tx, u8 *rx, size_t len);
bool board_spi_count_transfer(size_t *len);

void board_spi_adopt(struct spi_controller *host);
int board_spi_pi4_probe(struct device *dev, struct board_spi *spi);
int board_spi_pi5_probe(struct device *dev, struct board_spi *spi);

#endif
