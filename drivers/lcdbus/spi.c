// SPDX-License-Identifier: GPL-2.0
/*
 * An LCD controller on SPI, with a GPIO that tells commands from data and, for
 * some chips, another that latches each byte.
 *
 * The clock may be slower than asked, or with spi-gpio faster, so no setup or
 * hold time leans on the time that a transfer takes.
 */

#include <linux/bitrev.h>
#include <linux/container_of.h>
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/spi/spi.h>

#include <kunit/visibility.h>

#include "internal.h"

/* At this rate a whole picture holds the bus, and its lock, for seconds. */
#define LCDBUS_MIN_SPEED_HZ	1000

/**
 * struct lcdbus_spi - a chip on SPI
 * @bus: the common part
 * @spi: the device
 * @latch: WR, or NULL if the chip takes each byte at its eighth clock
 * @status: the chip's output if it is wired to a GPIO, or NULL
 * @dc_level: that of the command/data line, or negative if it is not known
 * @reverse: the chip wants D0 first, which the controller cannot do
 * @room: size of @tx
 * @tx: one run; an allocation of its own, and so safe for DMA
 * @rx: the status byte; likewise
 */
struct lcdbus_spi {
	struct lcdbus bus;
	struct spi_device *spi;
	struct gpio_desc *latch;
	struct gpio_desc *status;
	int dc_level;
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

static int lcdbus_spi_set_dc(struct lcdbus_spi *sbus, u16 word)
{
	const struct lcdbus_chip *chip = sbus->bus.chip;
	int level = lcdbus_dc_level(chip, word);
	int ret;

	if (level == sbus->dc_level)
		return 0;

	ndelay(chip->serial->dc_hold_ns);
	ret = gpiod_set_value_cansleep(sbus->bus.dc, level);
	sbus->dc_level = ret ?: level;
	ndelay(chip->serial->dc_setup_ns);

	return ret;
}

static int lcdbus_spi_pulse_latch(struct lcdbus_spi *sbus)
{
	const struct lcdbus_serial *serial = sbus->bus.chip->serial;
	int ret;

	ndelay(serial->latch_setup_ns);
	ret = gpiod_set_value_cansleep(sbus->latch, 1);
	if (ret)
		return ret;
	ndelay(serial->latch_pulse_ns);

	return gpiod_set_value_cansleep(sbus->latch, 0);
}

static int lcdbus_spi_sample_status(struct lcdbus_spi *sbus)
{
	return gpiod_get_value_cansleep(sbus->status);
}

/*
 * Selects the chip, clocks @len bytes, and returns what @action makes of the
 * other lines. The select outlasts the first message, and an empty one ends it.
 * The bus is locked in between, or the chip would take another device's bits.
 */
static int lcdbus_spi_while_selected(struct lcdbus_spi *sbus, unsigned int len,
				     int (*action)(struct lcdbus_spi *sbus))
{
	struct spi_transfer select = { .tx_buf = sbus->tx, .len = len, .cs_change = true };
	struct spi_transfer deselect = { };
	struct spi_device *spi = sbus->spi;
	struct spi_message message;
	int ret;

	spi_bus_lock(spi->controller);

	spi_message_init_with_transfers(&message, &select, 1);
	ret = spi_sync_locked(spi, &message);
	if (!ret) {
		ret = action(sbus);

		/* An error from this must not make the caller send a byte twice. */
		spi_message_init_with_transfers(&message, &deselect, 1);
		spi_sync_locked(spi, &message);
	}

	spi_bus_unlock(spi->controller);

	return ret;
}

static int lcdbus_spi_send(struct lcdbus *bus, const u16 *words, size_t count)
{
	struct lcdbus_spi *sbus = to_lcdbus_spi(bus);
	size_t run;
	int ret;

	for (; count; words += run, count -= run) {
		ret = lcdbus_spi_set_dc(sbus, words[0]);
		if (ret)
			return ret;

		run = lcdbus_spi_pack(sbus->tx, sbus->room, words, count, sbus->reverse);
		if (sbus->latch)
			ret = lcdbus_spi_while_selected(sbus, run, lcdbus_spi_pulse_latch);
		else
			ret = spi_write(sbus->spi, sbus->tx, run);
		if (ret)
			return ret;
	}

	return 0;
}

static int lcdbus_spi_read_status(struct lcdbus *bus, u16 filler)
{
	struct lcdbus_spi *sbus = to_lcdbus_spi(bus);
	struct spi_transfer transfer = { .tx_buf = sbus->tx, .rx_buf = sbus->rx, .len = 1 };
	int ret;

	ret = lcdbus_spi_set_dc(sbus, filler);
	if (ret)
		return ret;

	lcdbus_spi_pack(sbus->tx, 1, &filler, 1, sbus->reverse);
	ret = spi_sync_transfer(sbus->spi, &transfer, 1);
	if (ret)
		return ret;

	return sbus->reverse ? bitrev8(*sbus->rx) : *sbus->rx;
}

static int lcdbus_spi_read_status_line(struct lcdbus *bus, u16 filler)
{
	return lcdbus_spi_while_selected(to_lcdbus_spi(bus), 0, lcdbus_spi_sample_status);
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

	lsb_first = serial->lsb_first || lcdbus_has_flag(&spi->dev, serial->lsb_first_property);

	/* Look before asking: spi_setup() logs an error for a mode that it lacks. */
	sbus->reverse = lsb_first && !(spi->controller->mode_bits & SPI_LSB_FIRST);
	if (lsb_first && !sbus->reverse)
		spi->mode |= SPI_LSB_FIRST;
	else
		spi->mode &= ~SPI_LSB_FIRST;

	spi->bits_per_word = 8;
	spi->max_speed_hz = min_not_zero(spi->max_speed_hz, serial->max_speed_hz);
	lcdbus_spi_extend_delay(&spi->cs_setup, serial->select_setup_ns);
	lcdbus_spi_extend_delay(&spi->cs_hold, serial->select_hold_ns);

	ret = spi_setup(spi);
	if (ret)
		return dev_err_probe(&spi->dev, ret, "cannot set up the SPI controller\n");

	return 0;
}

static int lcdbus_spi_get_lines(struct lcdbus_spi *sbus, const struct lcdbus_serial *serial)
{
	struct device *dev = &sbus->spi->dev;

	if (serial->latch_pulse_ns) {
		sbus->latch = lcdbus_get_line(dev, "wr", true);
		if (IS_ERR(sbus->latch))
			return PTR_ERR(sbus->latch);
	}

	if (serial->status_gpio) {
		sbus->status = devm_gpiod_get_optional(dev, serial->status_gpio, GPIOD_IN);
		if (IS_ERR(sbus->status))
			return dev_err_probe(dev, PTR_ERR(sbus->status), "cannot get %s-gpios\n",
					     serial->status_gpio);
	}

	sbus->dc_level = -1;
	sbus->bus.dc = lcdbus_get_line(dev, "dc", true);

	return PTR_ERR_OR_ZERO(sbus->bus.dc);
}

struct lcdbus *lcdbus_spi_create(struct spi_device *spi, const struct lcdbus_chip *chip)
{
	const struct lcdbus_serial *serial = chip->serial;
	struct device *dev = &spi->dev;
	struct lcdbus_spi *sbus;
	int ret;

	ret = lcdbus_spi_check_wiring(spi, serial);
	if (ret)
		return ERR_PTR(ret);

	sbus = devm_kzalloc(dev, sizeof(*sbus), GFP_KERNEL);
	if (!sbus)
		return ERR_PTR(-ENOMEM);

	sbus->spi = spi;
	sbus->bus.dev = dev;
	sbus->bus.chip = chip;
	sbus->bus.serial = true;
	sbus->bus.send = lcdbus_spi_send;

	sbus->room = serial->latch_pulse_ns ? 1 : min(chip->max_run, spi_max_transfer_size(spi));
	sbus->tx = devm_kmalloc(dev, sbus->room, GFP_KERNEL);
	sbus->rx = devm_kmalloc(dev, 1, GFP_KERNEL);
	if (!sbus->tx || !sbus->rx)
		return ERR_PTR(-ENOMEM);

	ret = lcdbus_spi_get_lines(sbus, serial);
	if (ret)
		return ERR_PTR(ret);

	ret = lcdbus_spi_setup(sbus, serial);
	if (ret)
		return ERR_PTR(ret);

	if (sbus->status)
		sbus->bus.read_status = lcdbus_spi_read_status_line;
	else if (lcdbus_has_flag(dev, serial->output_property))
		sbus->bus.read_status = lcdbus_spi_read_status;

	return &sbus->bus;
}
