// SPDX-License-Identifier: GPL-2.0
/*
 * An LCD controller on SPI, with a GPIO that tells commands from data and, for
 * some chips, another that latches each byte.
 *
 * The clock may be slower than asked, or with spi-gpio faster, so no setup or
 * hold time depends on the time that a transfer takes.
 */

#include <linux/bitrev.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/ktime.h>
#include <linux/lcdcore.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/spi/spi.h>
#include <linux/time64.h>

#include <kunit/visibility.h>

#include "internal.h"

/* At this rate a whole picture takes seconds. */
#define LCDBUS_MIN_SPEED_HZ	1000

/*
 * While the bus is locked, spi_async() fails for every other device. So a lock
 * covers few clocks, and is followed by a gap in which such a device can retry.
 */
#define LCDBUS_MAX_LOCK_US	500
#define LCDBUS_LOCK_GAP_US	100

/**
 * struct lcdbus_spi - a chip on SPI
 * @bus: the common part
 * @spi: the device
 * @latch: WR, or NULL if the chip takes each byte at its eighth clock
 * @status: the chip's output if it is wired to a GPIO, or NULL
 * @late_clock: the controller raises the idle clock only after the chip select
 * @reverse: the chip wants D0 first, which the controller cannot do
 * @room: most bytes in one transfer
 * @tx: one run; an allocation of its own, and so safe for DMA
 * @rx: the status byte, or a dummy byte; also safe for DMA
 */
struct lcdbus_spi {
	struct lcdbus bus;
	struct spi_device *spi;
	struct gpio_desc *latch;
	struct gpio_desc *status;
	bool late_clock;
	bool reverse;
	size_t room;
	u8 *tx;
	u8 *rx;
};

static struct lcdbus_spi *to_lcdbus_spi(struct lcdbus *bus)
{
	return container_of(bus, struct lcdbus_spi, bus);
}

/* Packs the leading words that are of one kind, as far as they fit. Returns how many. */
VISIBLE_IF_KUNIT size_t lcdbus_spi_pack(u8 *bytes, size_t room, const u16 *words, size_t count,
					bool reverse)
{
	size_t i;

	for (i = 0; i < min(count, room); i++) {
		u8 byte = words[i];

		if ((words[i] ^ words[0]) & LCDBUS_IS_DATA)
			break;
		bytes[i] = reverse ? bitrev8(byte) : byte;
	}

	return i;
}
EXPORT_SYMBOL_IF_KUNIT(lcdbus_spi_pack);

static int lcdbus_spi_pulse_latch(struct lcdbus_spi *sbus)
{
	const struct lcdbus_serial *serial = sbus->bus.chip->serial;
	int ret;

	lcdbus_delay(serial->latch_setup_ns);
	ret = gpiod_set_value_cansleep(sbus->latch, 1);
	if (ret)
		return ret;
	lcdbus_delay(serial->latch_pulse_ns);

	ret = gpiod_set_value_cansleep(sbus->latch, 0);
	sbus->bus.latched_at = ktime_get();

	return ret;
}

static int lcdbus_spi_sample_status(struct lcdbus_spi *sbus)
{
	return gpiod_get_value_cansleep(sbus->status);
}

static int lcdbus_spi_sync_locked(struct lcdbus_spi *sbus, struct spi_transfer *transfer)
{
	struct spi_message message;

	spi_message_init_with_transfers(&message, transfer, 1);

	return spi_sync_locked(sbus->spi, &message);
}

/*
 * Clocks a zero byte with no chip selected, which leaves the clock at the idle
 * level of this device's mode. The caller has locked the bus.
 *
 * cs_off will not do: spi-dw does not clock unless it has been told of a chip
 * select. With SPI_NO_CS the SPI core still tells it, but leaves the GPIO alone.
 */
static int lcdbus_spi_settle_clock(struct lcdbus_spi *sbus)
{
	struct spi_transfer dummy = {
		.tx_buf = sbus->rx,
		.len = 1,
		.speed_hz = sbus->bus.chip->serial->max_speed_hz,
	};
	int ret;

	*sbus->rx = 0;
	sbus->spi->mode |= SPI_NO_CS;
	ret = lcdbus_spi_sync_locked(sbus, &dummy);
	sbus->spi->mode &= ~SPI_NO_CS;

	return ret;
}

/*
 * Makes one transfer. If there is an @action, it is called while the chip is
 * still selected, and its result is returned. Where that or the clock's idle
 * level takes several messages, the bus is locked to keep other devices out.
 */
static int lcdbus_spi_transfer(struct lcdbus_spi *sbus, struct spi_transfer *transfer,
			       int (*action)(struct lcdbus_spi *sbus))
{
	struct spi_transfer deselect = { };
	struct spi_device *spi = sbus->spi;
	int ret = 0;

	if (!action && !sbus->late_clock)
		return spi_sync_transfer(spi, transfer, 1);

	spi_bus_lock(spi->controller);

	if (sbus->late_clock && transfer->len)
		ret = lcdbus_spi_settle_clock(sbus);
	if (ret)
		goto unlock;

	transfer->cs_change = !!action;
	ret = lcdbus_spi_sync_locked(sbus, transfer);
	if (ret || !action)
		goto unlock;

	ret = action(sbus);

	/* An error from this must not make the caller send a byte twice. */
	lcdbus_spi_sync_locked(sbus, &deselect);
unlock:
	spi_bus_unlock(spi->controller);

	return ret;
}

/* Transfers @len bytes of sbus->tx, which are of the same kind as @word. */
static int lcdbus_spi_run(struct lcdbus_spi *sbus, u16 word, size_t len, u8 *rx,
			  int (*action)(struct lcdbus_spi *sbus))
{
	struct spi_transfer transfer = { .tx_buf = sbus->tx, .rx_buf = rx, .len = len };
	const struct lcdbus_serial *serial = sbus->bus.chip->serial;
	int ret;

	lcdbus_lock_dc(&sbus->bus);
	ret = lcdbus_set_dc(&sbus->bus, word, serial->dc_setup_ns, serial->dc_hold_ns);
	if (!ret)
		ret = lcdbus_spi_transfer(sbus, &transfer, action);
	lcdbus_unlock_dc(&sbus->bus);

	return ret;
}

static int lcdbus_spi_send(struct lcdbus *bus, const u16 *words, size_t count)
{
	struct lcdbus_spi *sbus = to_lcdbus_spi(bus);
	size_t run;
	int ret;

	for (size_t sent = 0; sent < count; sent += run) {
		if (sent && (sbus->late_clock || sbus->latch))
			fsleep(LCDBUS_LOCK_GAP_US);

		run = lcdbus_spi_pack(sbus->tx, sbus->room, words + sent, count - sent,
				      sbus->reverse);
		ret = lcdbus_spi_run(sbus, words[sent], run, NULL,
				     sbus->latch ? lcdbus_spi_pulse_latch : NULL);
		if (ret)
			return ret;
	}

	return 0;
}

static int lcdbus_spi_read_status(struct lcdbus *bus, u16 filler)
{
	struct lcdbus_spi *sbus = to_lcdbus_spi(bus);
	int ret;

	lcdbus_spi_pack(sbus->tx, 1, &filler, 1, sbus->reverse);
	ret = lcdbus_spi_run(sbus, filler, 1, sbus->rx, NULL);
	if (ret)
		return ret;

	return sbus->reverse ? bitrev8(*sbus->rx) : *sbus->rx;
}

static int lcdbus_spi_read_status_line(struct lcdbus *bus, u16 filler)
{
	struct spi_transfer select = { };

	return lcdbus_spi_transfer(to_lcdbus_spi(bus), &select, lcdbus_spi_sample_status);
}

static bool lcdbus_has_flag(struct device *dev, const char *property)
{
	return property && device_property_read_bool(dev, property);
}

static int lcdbus_spi_check_wiring(struct spi_device *spi, const struct lcdbus_serial *serial)
{
	u32 mode = spi->mode & SPI_MODE_X_MASK;
	struct device *dev = &spi->dev;
	u32 hz;

	if (!device_property_read_u32(dev, "spi-max-frequency", &hz) &&
	    (hz < LCDBUS_MIN_SPEED_HZ || hz > serial->max_speed_hz))
		return dev_err_probe(dev, -EINVAL, "spi-max-frequency is %u, outside %u to %u\n",
				     hz, LCDBUS_MIN_SPEED_HZ, serial->max_speed_hz);

	if (serial->idles_high && mode != SPI_MODE_3)
		return dev_err_probe(dev, -EINVAL, "spi-cpol and spi-cpha are both required\n");
	if (mode != SPI_MODE_0 && mode != SPI_MODE_3)
		return dev_err_probe(dev, -EINVAL, "spi-cpol and spi-cpha must go together\n");

	return 0;
}

/* The board may have asked for a longer delay than the chip needs. */
static void lcdbus_spi_extend_delay(struct spi_delay *delay, u16 ns)
{
	if (spi_delay_to_ns(delay, NULL) < ns)
		*delay = (struct spi_delay){ .value = ns, .unit = SPI_DELAY_UNIT_NSECS };
}

static int lcdbus_spi_setup(struct lcdbus_spi *sbus, const struct lcdbus_serial *serial)
{
	struct spi_device *spi = sbus->spi;
	bool lsb_first;
	int ret;

	lsb_first = serial->lsb_first || spi->mode & SPI_LSB_FIRST ||
		    lcdbus_has_flag(&spi->dev, serial->lsb_first_property);

	/* Check first: spi_setup() logs an error for a mode that the controller lacks. */
	sbus->reverse = lsb_first && !(spi->controller->mode_bits & SPI_LSB_FIRST);
	if (lsb_first && !sbus->reverse)
		spi->mode |= SPI_LSB_FIRST;

	spi->bits_per_word = 8;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, serial->max_speed_hz);
	lcdbus_spi_extend_delay(&spi->cs_setup, serial->select_setup_ns);
	lcdbus_spi_extend_delay(&spi->cs_hold, serial->select_hold_ns);

	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "cannot set up the SPI controller\n");

	/*
	 * Controllers with this flag, such as the Raspberry Pi 5's, apply the
	 * mode after the SPI core has asserted a GPIO chip select. If the clock
	 * was low, the chip would take its rise for a bit. A fall is harmless,
	 * and so is an extra bit to a chip that latches the last eight.
	 */
	sbus->late_clock = spi->controller->flags & SPI_CONTROLLER_GPIO_SS &&
			   spi_get_csgpiod(spi, 0) && spi->mode & SPI_CPOL &&
			   !serial->latch_pulse_ns;
	if (sbus->late_clock) {
		size_t bits = spi->max_speed_hz / (USEC_PER_SEC / LCDBUS_MAX_LOCK_US);

		sbus->room = clamp_t(size_t, bits / BITS_PER_BYTE, 1, sbus->room);
	}

	return 0;
}

/* Gets a line that is used while the bus is locked, when no expander on it can be reached. */
static int lcdbus_spi_get_line(struct lcdbus_spi *sbus, const char *name, enum gpiod_flags flags,
			       bool required, struct gpio_desc **line)
{
	int ret = lcdbus_get_line(&sbus->bus, name, flags, required, line);
	struct device *dev;

	if (ret || !*line)
		return ret;

	for (dev = gpio_device_to_device(gpiod_to_gpio_device(*line)); dev; dev = dev->parent)
		if (dev == &sbus->spi->controller->dev)
			return dev_err_probe(sbus->bus.dev, -EINVAL,
					     "%s-gpios cannot be on an expander on this SPI bus, as it is used while the chip is selected\n",
					     name);

	return 0;
}

static int lcdbus_spi_get_lines(struct lcdbus_spi *sbus, const struct lcdbus_serial *serial)
{
	struct lcdbus *bus = &sbus->bus;
	int ret = 0;

	if (serial->latch_pulse_ns)
		ret = lcdbus_spi_get_line(sbus, "wr", GPIOD_OUT_LOW, true, &sbus->latch);
	if (!ret && serial->status_gpio)
		ret = lcdbus_spi_get_line(sbus, serial->status_gpio, GPIOD_IN, false,
					  &sbus->status);
	if (ret)
		return ret;

	if (sbus->status)
		bus->read_status = lcdbus_spi_read_status_line;
	else if (lcdbus_has_flag(bus->dev, serial->output_property))
		bus->read_status = lcdbus_spi_read_status;

	ret = lcdbus_get_dc(bus, false);

	return ret ? ret : lcdbus_get_reset(bus);
}

struct lcdbus *lcdbus_spi_get(struct spi_device *spi, struct lcdcore *core,
			      const struct lcdbus_chip *chip)
{
	const struct lcdbus_serial *serial = chip->serial;
	struct device *dev = &spi->dev;
	struct lcdbus_spi *sbus;
	int ret;

	/*
	 * Other devices may drive the clock and data at any time. Nor is anything
	 * parked on removal: the rail may stay up, or come back, for another consumer,
	 * and a selected chip would then execute those devices' bytes.
	 */
	core->keep_supply = true;

	sbus = devm_kzalloc(dev, sizeof(*sbus), GFP_KERNEL);
	if (!sbus)
		return ERR_PTR(-ENOMEM);

	sbus->bus = (struct lcdbus){ .dev = dev, .chip = chip, .send = lcdbus_spi_send };
	sbus->spi = spi;
	sbus->room = serial->latch_pulse_ns ? 1 : min(chip->max_run, spi_max_transfer_size(spi));

	sbus->tx = devm_kmalloc(dev, sbus->room, GFP_KERNEL);
	sbus->rx = devm_kmalloc(dev, 1, GFP_KERNEL);
	if (!sbus->tx || !sbus->rx)
		return ERR_PTR(-ENOMEM);

	ret = lcdbus_spi_check_wiring(spi, serial);
	if (!ret)
		ret = lcdbus_spi_setup(sbus, serial);
	if (!ret)
		ret = lcdbus_spi_get_lines(sbus, serial);

	return ret ? ERR_PTR(ret) : &sbus->bus;
}
