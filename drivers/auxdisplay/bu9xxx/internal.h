/* SPDX-License-Identifier: GPL-2.0 */
/* Shared by the files of the ROHM and Sanyo segment LCD driver. */
#ifndef BU9XXX_INTERNAL_H
#define BU9XXX_INTERNAL_H

#include <linux/bitops.h>
#include <linux/cache.h>
#include <linux/lcdbus.h>
#include <linux/lcdcore.h>
#include <linux/spinlock.h>
#include <linux/types.h>

#include "frames.h"

struct bu9xxx_keys;
struct clk;
struct gpio_desc;
struct lcdseg;

/**
 * struct bu9xxx - one chip
 * @core: decides when to flush; its lock guards the bus
 * @spi: its device
 * @port: the bus
 * @part: which chip it is
 * @layout: its frames
 * @commons: how many commons are driven
 * @outputs: how many pins, from S1 up, are GPOs or PWMs
 * @key_rows: how many rows are scanned, from KS6 down
 * @wakeup_rows: how many of those can wake the system
 * @scan_clocks: oscillator periods in a key scan
 * @ghost_filter: whether the keys lack diodes
 * @write_address: the address before a frame
 * @read_address: the address before a key read
 * @fosc_hz: the rate of the external clock, or the typical one of the internal
 * @external_clock: whether the chip runs from OSC
 * @ct: the value of CT for each contrast
 * @clk: the external clock, if it can be switched
 * @inhibit: INH, or NULL
 * @glass: the text fields, icons and raw segments
 * @keys: the keypad, or NULL
 * @outputs_taken: the outputs that are requested, as a GPIO or as a PWM
 * @lock: guards @target and @pwms_enabled
 * @target: what the chip should hold while it runs, but for the segments
 * @pwms_enabled: the PWMs that rely on the shared period
 * @shadow: the frames last sent; this and all below are under the core's lock
 * @shadow_valid: whether the chip still holds them
 * @initialized: whether it has been set up since it was last powered down
 * @clk_on: whether @clk runs
 * @inhibited: whether INH may be asserted
 * @tx: an address, and a frame
 * @rx: DO during an address, and key data
 */
struct bu9xxx {
	struct lcdcore core;
	struct spi_device *spi;
	struct lcdbus_port port;
	const struct bu9xxx_part *part;
	struct bu9xxx_layout layout;
	u32 commons;
	u32 outputs;
	u32 key_rows;
	u32 wakeup_rows;
	u32 scan_clocks;
	bool ghost_filter;
	u32 write_address;
	u32 read_address;
	u32 fosc_hz;
	bool external_clock;
	u8 ct[BU9XXX_CT_STEPS];
	struct clk *clk;
	struct gpio_desc *inhibit;
	struct lcdseg *glass;
	struct bu9xxx_keys *keys;
	unsigned long outputs_taken;

	spinlock_t lock;	/* taken by LED triggers, in any context */
	struct bu9xxx_state target;
	unsigned long pwms_enabled;

	struct bu9xxx_frames shadow;
	bool shadow_valid;
	bool initialized;
	bool clk_on;
	bool inhibited;

	u8 tx[1 + BU9XXX_MAX_FRAME_BYTES] __aligned(ARCH_DMA_MINALIGN);
	u8 rx[1 + sizeof(u32)] __aligned(ARCH_DMA_MINALIGN);
};

static inline struct bu9xxx *to_bu9xxx(struct lcdcore *core)
{
	return container_of(core, struct bu9xxx, core);
}

static inline bool bu9xxx_is_rohm(const struct bu9xxx *bu)
{
	return bu->part->family == &bu9xxx_rohm;
}

/* An output's level is the display bit of its pin and COM1. */
static inline unsigned int bu9xxx_level_bit(const struct bu9xxx *bu, unsigned int output)
{
	return bu9xxx_segment_index(bu->part, bu->commons, output + 1, 1);
}

/* Set in PG while the output is a GPO. */
static inline u16 bu9xxx_pg_mask(const struct bu9xxx *bu, unsigned int output)
{
	return BIT(bu->part->outputs - 1 - output);
}

/* bus.c */
int bu9xxx_bus_init(struct bu9xxx *bu);
int bu9xxx_write_frame(struct bu9xxx *bu, const struct bu9xxx_frames *frames, unsigned int frame);
int bu9xxx_park_bus(struct bu9xxx *bu);
int bu9xxx_poll_request(struct bu9xxx *bu);
int bu9xxx_read_keys(struct bu9xxx *bu, u32 *closed);

/* config.c */
int bu9xxx_read_config(struct bu9xxx *bu);
const char *bu9xxx_other_use(struct lcdcore *core, unsigned int pin);

/* gpio.c */
int bu9xxx_take_output(struct bu9xxx *bu, unsigned int output);
void bu9xxx_release_output(struct bu9xxx *bu, unsigned int output);
void bu9xxx_set_level(struct bu9xxx *bu, unsigned int output, bool high);
int bu9xxx_add_gpios(struct bu9xxx *bu);

/* keys.c */
#if IS_ENABLED(CONFIG_INPUT_MATRIXKMAP)
int bu9xxx_add_keys(struct bu9xxx *bu);
void bu9xxx_keys_suspend(struct bu9xxx *bu);
void bu9xxx_keys_resume(struct bu9xxx *bu);
#else
static inline int bu9xxx_add_keys(struct bu9xxx *bu) { return 0; }
static inline void bu9xxx_keys_suspend(struct bu9xxx *bu) { }
static inline void bu9xxx_keys_resume(struct bu9xxx *bu) { }
#endif

/* pwm.c */
int bu9xxx_add_pwms(struct bu9xxx *bu);

#endif
