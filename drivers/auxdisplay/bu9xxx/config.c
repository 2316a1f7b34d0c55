// SPDX-License-Identifier: GPL-2.0
/* Reads the properties of the chip's own node, which decide its control fields. */

#include <linux/clk.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/input.h>
#include <linux/input/matrix_keypad.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/string.h>

#include "internal.h"

#define BU9XXX_VDD_MAX_UV	6000000
#define BU9XXX_OSC_MIN_HZ	30000
#define BU9XXX_OSC_MAX_HZ	1000000
#define BU9XXX_FRAME_RATE_HZ	80
#define BU9XXX_FLICKER_HZ	45
#define BU9XXX_MIN_SCAN_CLOCKS	100
#define BU9XXX_MAX_SCAN_CLOCKS	100000

/* Unconfirmed for the BU91530. */
#define BU9XXX_READ_ADDRESS	0x43

static const char *const bu9xxx_rohm_properties[] = {
	"rohm,bias", "rohm,contrast", "rohm,duty", "rohm,example-board", "rohm,frame-inversion",
	"rohm,frame-layout", "rohm,frame-rate-hz", "rohm,key-rows", "rohm,key-scan-clocks",
	"rohm,needs-ghost-filter", "rohm,outputs", "rohm,read-address", "rohm,wakeup-rows",
	"rohm,write-address", NULL
};

static const char *const bu9xxx_sanyo_properties[] = {
	"sanyo,bias", "sanyo,key-rows", "sanyo,key-scan-clocks", "sanyo,low-current",
	"sanyo,needs-ghost-filter", "sanyo,outputs", "sanyo,wakeup-rows", NULL
};

static const char *const *bu9xxx_properties(const struct bu9xxx *bu)
{
	return bu9xxx_is_rohm(bu) ? bu9xxx_rohm_properties : bu9xxx_sanyo_properties;
}

/* Puts the vendor's prefix before @name, which must be in both lists above. */
static const char *bu9xxx_prop(const struct bu9xxx *bu, const char *name)
{
	const char *const *known = bu9xxx_properties(bu);

	while (strcmp(strchr(*known, ',') + 1, name))
		known++;

	return *known;
}

static int bu9xxx_check_names(struct bu9xxx *bu)
{
	const struct {
		const char *name;
		bool supported;
		const char *feature;
	} optional[] = {
		{ "clocks", bu->part->width[BU9XXX_OC], "clock input" },
		{ "clock-frequency", bu->part->width[BU9XXX_OC], "clock input" },
		{ "inhibit-gpios", bu->part->has_inhibit, "INHb pin" },
		{ "linux,keymap", bu->part->key_pins, "keys" },
		{ "sanyo,key-rows", bu->part->key_pins, "keys" },
		{ "sanyo,low-current", bu->part->width[BU9XXX_CU], "low-current mode" },
	};
	const char *const *known = bu9xxx_properties(bu);
	struct device *dev = bu->core.dev;
	int ret, i;

	ret = lcdcore_check_names(dev, dev_fwnode(dev), "rohm,", known);
	if (ret)
		return ret;

	ret = lcdcore_check_names(dev, dev_fwnode(dev), "sanyo,", known);
	if (ret)
		return ret;

	for (i = 0; i < ARRAY_SIZE(optional); i++)
		if (!optional[i].supported && device_property_present(dev, optional[i].name))
			return dev_err_probe(dev, -EINVAL, "%s: this part has no %s\n",
					     optional[i].name, optional[i].feature);

	return 0;
}

static int bu9xxx_read_drive(struct bu9xxx *bu)
{
	struct device *dev = bu->core.dev;
	u32 bias = 3;
	int ret;

	bu->commons = bu->part->commons;
	ret = lcdcore_optional_u32(dev, "rohm,duty", 1, BU9XXX_MAX_COMMONS, &bu->commons);
	if (ret)
		return ret;
	if (bu->part->dt[bu->commons] == BU9XXX_NO_DUTY)
		return dev_err_probe(dev, -EINVAL, "rohm,duty: this part cannot drive %u commons\n",
				     bu->commons);

	ret = lcdcore_optional_u32(dev, bu9xxx_prop(bu, "bias"), 2, 3, &bias);
	if (ret)
		return ret;

	bu->target.field[BU9XXX_DT] = bu->part->dt[bu->commons];
	bu->target.field[BU9XXX_DR] = (bias == 2) != bu->part->dr_inverted;
	bu->target.field[BU9XXX_FL] = device_property_read_bool(dev, "rohm,frame-inversion");
	bu->target.field[BU9XXX_CU] = device_property_read_bool(dev, "sanyo,low-current");

	return 0;
}

static int bu9xxx_read_layout(struct bu9xxx *bu)
{
	static const char name[] = "rohm,frame-layout";
	const struct bu9xxx_part *part = bu->part;
	struct device *dev = bu->core.dev;
	u32 cells[2 * BU9XXX_MAX_SPANS];
	char error[BU9XXX_ERROR_SIZE];
	int count, ret;

	if (!device_property_present(dev, name)) {
		if (!part->layout)
			return dev_err_probe(dev, -EINVAL,
					     "%s is missing: copy Figure %u of the full datasheet, \"3-SPI Data Transfer Format\"\n",
					     name, part->figure[bu->commons]);

		/* With fewer commons, the display bits past the last segment stay zero. */
		return bu9xxx_layout_init(&bu->layout, part, part->layout, part->layout_cells,
					  bu9xxx_display_bits(part, part->commons), error);
	}

	count = device_property_count_u32(dev, name);
	if (count <= 0 || count > ARRAY_SIZE(cells) ||
	    device_property_read_u32_array(dev, name, cells, count))
		return dev_err_probe(dev, -EINVAL,
				     "%s must be at most %u pairs of a field and its width\n",
				     name, BU9XXX_MAX_SPANS);

	ret = bu9xxx_layout_init(&bu->layout, part, cells, count,
				 bu9xxx_display_bits(part, bu->commons), error);
	if (ret)
		return dev_err_probe(dev, ret, "%s: %s (see Figure %u)\n", name, error,
				     part->figure[bu->commons]);

	return 0;
}

static int bu9xxx_read_addresses(struct bu9xxx *bu)
{
	struct device *dev = bu->core.dev;
	int ret;

	bu->write_address = bu->part->address;
	bu->read_address = BU9XXX_READ_ADDRESS;

	ret = lcdcore_optional_u32(dev, "rohm,write-address", 0, U8_MAX, &bu->write_address);
	if (ret)
		return ret;

	ret = lcdcore_optional_u32(dev, "rohm,read-address", 0, U8_MAX, &bu->read_address);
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
	bu->target.field[BU9XXX_OC] = bu->external_clock;
	bu->fosc_hz = bu->part->family->fosc_typ_hz;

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

	if (!bu->part->width[BU9XXX_FC])
		return 0;

	ret = lcdcore_optional_u32(dev, name, 1, 1000, &rate);
	if (ret)
		return ret;

	ret = bu9xxx_find_fc(bu->part, bu->fosc_hz, rate, device_property_present(dev, name));
	if (ret < 0)
		return dev_err_probe(dev, -EINVAL,
				     "%s: nothing near %u Hz can be made from a clock of %u Hz\n",
				     name, rate, bu->fosc_hz);
	bu->target.field[BU9XXX_FC] = ret;

	rate = DIV_ROUND_CLOSEST(bu->fosc_hz, bu9xxx_frame_clocks(ret));
	if (rate < BU9XXX_FLICKER_HZ)
		dev_warn(dev, "%s: a clock of %u Hz gives only %u frames a second, and the glass will flicker\n",
			 bu->clk ? "clocks" : "clock-frequency", bu->fosc_hz, rate);

	return 0;
}

static int bu9xxx_read_contrast(struct bu9xxx *bu)
{
	struct lcdcore *core = &bu->core;
	int vdd_uv = core->vdd ? regulator_get_voltage(core->vdd) : 0;

	/* With VDD unknown, only CT = 0 is sure to be legal. */
	if (vdd_uv > 0) {
		if (vdd_uv < bu->part->vdd_min_uv || vdd_uv > BU9XXX_VDD_MAX_UV)
			return dev_err_probe(core->dev, -EINVAL,
					     "vdd-supply: %d uV is not from %u to %u\n",
					     vdd_uv, bu->part->vdd_min_uv, BU9XXX_VDD_MAX_UV);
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

	bu->inhibit = devm_gpiod_get_optional(dev, "inhibit", GPIOD_OUT_HIGH);
	if (IS_ERR(bu->inhibit))
		return dev_err_probe(dev, PTR_ERR(bu->inhibit), "cannot get inhibit-gpios\n");
	bu->inhibited = true;

	return 0;
}

static int bu9xxx_read_outputs(struct bu9xxx *bu)
{
	const char *name = bu9xxx_prop(bu, "outputs");
	struct device *dev = bu->core.dev;
	unsigned int output;
	int ret;

	ret = lcdcore_optional_u32(dev, name, 0, bu->part->outputs, &bu->outputs);
	if (ret || !bu->outputs)
		return ret;
	if (bu->outputs <= bu->part->p_offset)
		return dev_err_probe(dev, -EINVAL, "%s: this part has none, or from %u to %u\n",
				     name, bu->part->p_offset + 1, bu->part->outputs);

	bu->target.field[BU9XXX_P] = bu->outputs - bu->part->p_offset;
	for (output = 0; output < bu->outputs; output++)
		bu->target.field[BU9XXX_PG] |= bu9xxx_pg_mask(bu, output);

	return 0;
}

/* Returns the rows that the keymap needs. matrix_keypad_build_keymap() checks no key code. */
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
	unsigned int fixed = bu9xxx_fixed_rows(bu->part);
	const char *name = bu9xxx_prop(bu, "key-rows");
	struct device *dev = bu->core.dev;
	int needed, ret;

	needed = bu9xxx_check_keymap(bu);
	if (needed < 0)
		return needed;

	bu->key_rows = max_t(u32, needed, fixed);
	ret = lcdcore_optional_u32(dev, name, 0, BU9XXX_KS_PINS, &bu->key_rows);
	if (ret)
		return ret;
	if (bu->key_rows && bu->key_rows < fixed)
		return dev_err_probe(dev, -EINVAL, "%s: this part scans at least %u rows\n",
				     name, fixed);
	if (bu->key_rows < needed)
		return dev_err_probe(dev, -EINVAL, "linux,keymap uses KS%u, which %s leaves out\n",
				     BU9XXX_KS_PINS + 1 - needed, name);

	if (bu->key_rows && !IS_ENABLED(CONFIG_INPUT_MATRIXKMAP))
		return dev_err_probe(dev, -EINVAL,
				     "keys need a kernel with CONFIG_INPUT_MATRIXKMAP\n");

	bu->target.field[BU9XXX_KM] = bu9xxx_km(bu->part, bu->key_rows);
	bu->ghost_filter = device_property_read_bool(dev, bu9xxx_prop(bu, "needs-ghost-filter"));
	bu->scan_clocks = bu->part->family->scan_clocks;

	return lcdcore_optional_u32(dev, bu9xxx_prop(bu, "key-scan-clocks"), BU9XXX_MIN_SCAN_CLOCKS,
				    BU9XXX_MAX_SCAN_CLOCKS, &bu->scan_clocks);
}

static int bu9xxx_read_wakeup_rows(struct bu9xxx *bu)
{
	const char *name = bu9xxx_prop(bu, "wakeup-rows");
	struct device *dev = bu->core.dev;
	const u8 *sleep = bu->part->sleep;
	int ret;

	if (!bu->key_rows && device_property_present(dev, name))
		return dev_err_probe(dev, -EINVAL, "%s needs keys\n", name);

	bu->wakeup_rows = bu->key_rows;
	ret = lcdcore_optional_u32(dev, name, 1, bu->key_rows, &bu->wakeup_rows);
	if (ret)
		return ret;
	if (bu->wakeup_rows < bu->key_rows && sleep[bu->wakeup_rows] == sleep[bu->key_rows])
		return dev_err_probe(dev, -EINVAL, "%s: this part wakes on 1, 2 or all rows\n",
				     name);

	return 0;
}

/* What else a pin is used for, or NULL if it drives segments. */
const char *bu9xxx_other_use(struct lcdcore *core, unsigned int pin)
{
	const struct bu9xxx *bu = to_bu9xxx(core);
	const struct bu9xxx_part *part = bu->part;

	if (pin <= bu->outputs)
		return bu9xxx_is_rohm(bu) ? "an output (rohm,outputs)" :
					    "an output (sanyo,outputs)";
	if (pin == part->com5_pin && bu->commons == 5)
		return "COM5 (rohm,duty)";
	if (pin == part->pins && bu->external_clock)
		return "the clock input (clocks, clock-frequency)";
	if (bu->key_rows && pin >= part->ks1_pin + BU9XXX_KS_PINS - bu->key_rows &&
	    pin < part->ks1_pin + part->key_pins)
		return bu9xxx_is_rohm(bu) ? "a key pin (linux,keymap, rohm,key-rows)" :
					    "a key pin (linux,keymap, sanyo,key-rows)";

	return NULL;
}

/* Configurations that are valid, but can harm a board that they were not written for. */
static int bu9xxx_warn_of_hazards(struct bu9xxx *bu)
{
	unsigned int pins = bu->outputs + (bu->key_rows ? bu->key_rows + BU9XXX_KI_PINS : 0);
	struct device *dev = bu->core.dev;

	if (pins && device_property_read_bool(dev, "rohm,example-board"))
		dev_warn(dev, "the example board holds %u pins at fixed levels, which damages any glass on them: give the overlay all-segments\n",
			 pins);

	if (bu->external_clock && !bu->clk)
		dev_warn(dev, "clock-frequency: OSC is an output until the chip is set up, so a free-running clock needs a series resistor, or a gate in clocks\n");

	return 0;
}

int bu9xxx_read_config(struct bu9xxx *bu)
{
	static int (*const steps[])(struct bu9xxx *bu) = {
		bu9xxx_check_names, bu9xxx_read_drive, bu9xxx_read_layout, bu9xxx_read_addresses,
		bu9xxx_read_clock, bu9xxx_read_frame_rate, bu9xxx_read_contrast,
		bu9xxx_read_outputs, bu9xxx_read_key_rows, bu9xxx_read_wakeup_rows,
		bu9xxx_read_inhibit, bu9xxx_warn_of_hazards,
	};
	int ret, i;

	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		ret = steps[i](bu);
		if (ret)
			return ret;
	}

	return 0;
}
