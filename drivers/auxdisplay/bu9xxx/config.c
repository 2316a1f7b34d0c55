// SPDX-License-Identifier: GPL-2.0
/* Reads the properties of the chip's own node, which decide its control fields. */

#include <linux/clk.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/input.h>
#include <linux/input/matrix_keypad.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "bu9xxx.h"

#define BU9XXX_VDD_MIN_UV	2700000
#define BU9XXX_VDD_MAX_UV	6000000
#define BU9XXX_OSC_MIN_HZ	30000
#define BU9XXX_OSC_MAX_HZ	1000000
#define BU9XXX_FRAME_RATE_HZ	80

/* Documented for the BU97520, and unconfirmed for the BU91530. */
#define BU9XXX_READ_ADDRESS	0x43

static const char *const bu9xxx_properties[] = {
	"rohm,bias", "rohm,contrast", "rohm,duty", "rohm,frame-inversion", "rohm,frame-layout",
	"rohm,frame-rate-hz", "rohm,key-rows", "rohm,needs-ghost-filter", "rohm,outputs",
	"rohm,read-address", "rohm,wakeup-rows", "rohm,write-address", NULL
};

static int bu9xxx_read_drive(struct bu9xxx *bu)
{
	struct device *dev = bu->core.dev;
	u32 bias = 3;
	int ret;

	bu->commons = 4;
	ret = lcdcore_optional_u32(dev, "rohm,duty", 1, BU9XXX_MAX_COMMONS, &bu->commons);
	if (ret)
		return ret;
	if (bu->part->dt[bu->commons] == BU9XXX_NO_DUTY)
		return dev_err_probe(dev, -EINVAL, "rohm,duty: this part cannot drive %u commons\n",
				     bu->commons);

	ret = lcdcore_optional_u32(dev, "rohm,bias", 2, 3, &bias);
	if (ret)
		return ret;

	bu->wanted.field[BU9XXX_DT] = bu->part->dt[bu->commons];
	bu->wanted.field[BU9XXX_DR] = bias == 2;
	bu->wanted.field[BU9XXX_FL] = device_property_read_bool(dev, "rohm,frame-inversion");

	return 0;
}

static int bu9xxx_read_layout(struct bu9xxx *bu)
{
	static const char name[] = "rohm,frame-layout";
	const struct bu9xxx_part *part = bu->part;
	struct device *dev = bu->core.dev;
	u32 cells[2 * BU9XXX_MAX_SPANS];
	char why[BU9XXX_WHY_SIZE];
	int count, ret;

	if (!device_property_present(dev, name)) {
		if (!part->layout)
			return dev_err_probe(dev, -EINVAL,
					     "%s is missing: copy Figure %u of the full datasheet, \"3-SPI Data Transfer Format\"\n",
					     name, part->figure[bu->commons]);

		/* At 1/3 duty, the display bits past the last segment stay zero. */
		return bu9xxx_layout_init(&bu->layout, part, part->layout, part->layout_cells,
					  bu9xxx_display_bits(part, 4), why);
	}

	count = device_property_count_u32(dev, name);
	if (count <= 0 || count > ARRAY_SIZE(cells) ||
	    device_property_read_u32_array(dev, name, cells, count))
		return dev_err_probe(dev, -EINVAL,
				     "%s must be at most %u pairs of a field and its width\n",
				     name, BU9XXX_MAX_SPANS);

	ret = bu9xxx_layout_init(&bu->layout, part, cells, count,
				 bu9xxx_display_bits(part, bu->commons), why);
	if (ret)
		return dev_err_probe(dev, ret, "%s: %s (see Figure %u)\n", name, why,
				     part->figure[bu->commons]);

	return 0;
}

static int bu9xxx_read_addresses(struct bu9xxx *bu)
{
	struct device *dev = bu->core.dev;
	int ret;

	bu->write_address = bu->part->address;
	bu->read_address = BU9XXX_READ_ADDRESS;

	ret = lcdcore_optional_u32(dev, "rohm,write-address", 0, U8_MAX, &bu->write_address) ?:
	      lcdcore_optional_u32(dev, "rohm,read-address", 0, U8_MAX, &bu->read_address);
	if (ret)
		return ret;

	if (bu->write_address == bu->read_address)
		return dev_err_probe(dev, -EINVAL,
				     "rohm,write-address and rohm,read-address must differ\n");

	return 0;
}

static int bu9xxx_read_clock(struct bu9xxx *bu)
{
	struct device *dev = bu->core.dev;
	unsigned long rate;

	bu->clk = devm_clk_get_optional(dev, NULL);
	if (IS_ERR(bu->clk))
		return dev_err_probe(dev, PTR_ERR(bu->clk), "clocks: cannot get the clock\n");

	bu->external_clock = bu->clk || device_property_present(dev, "clock-frequency");
	bu->wanted.field[BU9XXX_OC] = bu->external_clock;
	bu->fosc_hz = BU9XXX_FOSC_TYP_HZ;

	if (!bu->clk)
		return lcdcore_optional_u32(dev, "clock-frequency", BU9XXX_OSC_MIN_HZ,
					    BU9XXX_OSC_MAX_HZ, &bu->fosc_hz);

	rate = clk_get_rate(bu->clk);
	if (rate < BU9XXX_OSC_MIN_HZ || rate > BU9XXX_OSC_MAX_HZ)
		return dev_err_probe(dev, -EINVAL, "clocks: %lu Hz is not from %u to %u\n",
				     rate, BU9XXX_OSC_MIN_HZ, BU9XXX_OSC_MAX_HZ);
	bu->fosc_hz = rate;

	return 0;
}

static int bu9xxx_read_frame_rate(struct bu9xxx *bu)
{
	static const char name[] = "rohm,frame-rate-hz";
	struct device *dev = bu->core.dev;
	u32 rate = BU9XXX_FRAME_RATE_HZ;
	int ret;

	ret = lcdcore_optional_u32(dev, name, 1, 1000, &rate);
	if (ret)
		return ret;

	ret = bu9xxx_find_fc(bu->part, bu->fosc_hz, rate, device_property_present(dev, name));
	if (ret < 0)
		return dev_err_probe(dev, -EINVAL,
				     "%s: nothing near %u Hz can be made from a clock of %u Hz\n",
				     name, rate, bu->fosc_hz);
	bu->wanted.field[BU9XXX_FC] = ret;

	return 0;
}

static int bu9xxx_read_contrast(struct bu9xxx *bu)
{
	struct lcdcore *core = &bu->core;
	int vdd_uv = core->vdd ? regulator_get_voltage(core->vdd) : 0;

	/* With VDD unknown, only CT = 0 is sure to be legal. */
	if (vdd_uv > 0) {
		if (vdd_uv < BU9XXX_VDD_MIN_UV || vdd_uv > BU9XXX_VDD_MAX_UV)
			return dev_err_probe(core->dev, -EINVAL,
					     "vdd-supply: %d uV is not from %u to %u\n",
					     vdd_uv, BU9XXX_VDD_MIN_UV, BU9XXX_VDD_MAX_UV);
		if (bu->part->width[BU9XXX_CT])
			core->max_contrast = bu9xxx_contrast_steps(vdd_uv, bu->ct) - 1;
	}
	core->contrast = core->max_contrast;

	return lcdcore_optional_u32(core->dev, "rohm,contrast", 0, core->max_contrast,
				    &core->contrast);
}

static int bu9xxx_read_inhibit(struct bu9xxx *bu)
{
	struct device *dev = bu->core.dev;

	if (!bu->part->has_inhibit && device_property_present(dev, "inhibit-gpios"))
		return dev_err_probe(dev, -EINVAL, "inhibit-gpios: this part has no INHb\n");

	bu->inhibit = devm_gpiod_get_optional(dev, "inhibit", GPIOD_OUT_HIGH);
	if (IS_ERR(bu->inhibit))
		return dev_err_probe(dev, PTR_ERR(bu->inhibit), "cannot get inhibit-gpios\n");
	bu->inhibited = true;

	return 0;
}

static int bu9xxx_read_outputs(struct bu9xxx *bu)
{
	unsigned int output;
	int ret;

	ret = lcdcore_optional_u32(bu->core.dev, "rohm,outputs", 0, bu->part->outputs,
				   &bu->outputs);
	if (ret)
		return ret;

	bu->wanted.field[BU9XXX_P] = bu->outputs;
	for (output = 0; output < bu->outputs; output++)
		bu->wanted.field[BU9XXX_PG] |= bu9xxx_pg_mask(bu, output);

	return 0;
}

/* Returns how many rows the keymap needs. The keymap helper would trust its key codes. */
static int bu9xxx_check_keymap(struct bu9xxx *bu)
{
	static const char name[] = "linux,keymap";
	u32 keys[BU9XXX_KS_PINS * BU9XXX_KI_PINS];
	struct device *dev = bu->core.dev;
	int count, rows = 0, i;

	if (!device_property_present(dev, name))
		return 0;

	count = device_property_count_u32(dev, name);
	if (count <= 0 || count > ARRAY_SIZE(keys) ||
	    device_property_read_u32_array(dev, name, keys, count))
		return dev_err_probe(dev, -EINVAL, "%s must have 1 to %zu keys\n",
				     name, ARRAY_SIZE(keys));

	for (i = 0; i < count; i++) {
		u32 row = KEY_ROW(keys[i]), column = KEY_COL(keys[i]);

		if (row >= BU9XXX_KS_PINS || column >= BU9XXX_KI_PINS)
			return dev_err_probe(dev, -EINVAL,
					     "%s: there is no key at KS%u and KI%u\n",
					     name, row + 1, column + 1);
		if (KEY_VAL(keys[i]) > KEY_MAX)
			return dev_err_probe(dev, -EINVAL, "%s: %u is not a key code\n",
					     name, KEY_VAL(keys[i]));
		rows = max_t(int, rows, BU9XXX_KS_PINS - row);
	}

	return rows;
}

static int bu9xxx_read_key_rows(struct bu9xxx *bu)
{
	struct device *dev = bu->core.dev;
	int needed, ret;

	needed = bu9xxx_check_keymap(bu);
	if (needed < 0)
		return needed;

	bu->key_rows = needed;
	ret = lcdcore_optional_u32(dev, "rohm,key-rows", 0, BU9XXX_KS_PINS, &bu->key_rows);
	if (ret)
		return ret;
	if (bu->key_rows < needed)
		return dev_err_probe(dev, -EINVAL,
				     "linux,keymap uses KS%u, which rohm,key-rows leaves out\n",
				     BU9XXX_KS_PINS + 1 - needed);

	bu->wanted.field[BU9XXX_KM] = bu->key_rows ? BU9XXX_KS_PINS - bu->key_rows :
						     BU9XXX_KM_NO_KEYS;
	bu->wakeup_rows = bu->key_rows;
	if (!bu->key_rows && device_property_present(dev, "rohm,wakeup-rows"))
		return dev_err_probe(dev, -EINVAL, "rohm,wakeup-rows needs keys\n");

	return lcdcore_optional_u32(dev, "rohm,wakeup-rows", 1, bu->key_rows, &bu->wakeup_rows);
}

int bu9xxx_read_config(struct bu9xxx *bu)
{
	struct device *dev = bu->core.dev;

	return lcdcore_check_names(dev, dev_fwnode(dev), "rohm,", bu9xxx_properties) ?:
	       bu9xxx_read_drive(bu) ?:
	       bu9xxx_read_layout(bu) ?:
	       bu9xxx_read_addresses(bu) ?:
	       bu9xxx_read_clock(bu) ?:
	       bu9xxx_read_frame_rate(bu) ?:
	       bu9xxx_read_contrast(bu) ?:
	       bu9xxx_read_outputs(bu) ?:
	       bu9xxx_read_key_rows(bu) ?:
	       bu9xxx_read_inhibit(bu);
}
