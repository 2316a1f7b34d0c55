/* SPDX-License-Identifier: GPL-2.0 */
/* A controller for the CCB bus, on the pins of SPI0, with every time adjustable. */
#ifndef LAB_CCB_HOST_H
#define LAB_CCB_HOST_H

#include "rig.h"

#define GPIO_SCE	8
#define GPIO_SDO	9
#define GPIO_SDI	10
#define GPIO_SCL	11
#define CCB_MAX_BITS	320

/**
 * struct ccb_timing - how transfers are clocked; times are in nanoseconds
 * @idles_high: the clock's level between transfers
 * @high: of the clock
 * @low: of the clock, in an address or a write
 * @read_low: of the clock, in a read
 * @data: from a rising clock to the next bit on SDI
 * @wait: from the last rising clock of the address to the rise of SCE
 * @setup: from there to the next rising clock, in a write
 * @hold: from the last edge of the clock to the fall of SCE
 */
struct ccb_timing {
	bool idles_high;
	u32 high, low, read_low, data;
	u32 wait, setup, hold;
};

extern struct ccb_timing ccb;

/* Sets times well within the limits, and puts the lines at rest. */
void ccb_init(bool idles_high);
/* Clocks the low @count bits, highest first, and leaves SCE alone. */
void ccb_clock(u32 bits, unsigned int count);
/* Bytes are sent with their highest bit first, as an SPI controller would. */
void ccb_write(u8 address, const u8 *bytes, unsigned int bits);
/* Returns the samples of SDO, the first in bit 0. */
u64 ccb_read(u8 address, unsigned int bits);

#endif
