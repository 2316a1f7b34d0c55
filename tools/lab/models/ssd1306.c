// SPDX-License-Identifier: GPL-2.0
/*
 * Solomon SSD1306 on 4-wire SPI, for running the kernel's own driver as a
 * yardstick. It has no rules, and its glass is taken to be wired to suit
 * whatever order of segments and commons the driver selects.
 */

#include "dotchip.h"
#include "types.h"

#define COLUMNS		128
#define PAGES		8
#define LINES		(8 * PAGES)
#define MAX_ARGUMENTS	6

static const char *const rules[] = { NULL };

static const char *const pins[] = {
	"D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "D/C", "R/W", "E", "CS",
	"SDIN", "SCLK", NULL
};

enum addressing { HORIZONTAL, VERTICAL, BY_PAGE };

enum {
	DISPLAY_ON, INVERSE, ALL_LIT, START_LINE, ADDRESSING,
	COLUMN, FIRST_COLUMN, LAST_COLUMN, PAGE, FIRST_PAGE, LAST_PAGE,
};

static const struct bytechip_register registers[] = {
	[DISPLAY_ON]	= { "display_on", 2 },
	[INVERSE]	= { "inverse", 2 },
	[ALL_LIT]	= { "all_lit", 2 },
	[START_LINE]	= { "start_line", LINES },
	[ADDRESSING]	= { "addressing", 4,
			    .words = { "horizontal", "vertical", "page", "page" } },
	[COLUMN]	= { "column", COLUMNS },
	[FIRST_COLUMN]	= { "first_column", COLUMNS },
	[LAST_COLUMN]	= { "last_column", COLUMNS },
	[PAGE]		= { "page", PAGES },
	[FIRST_PAGE]	= { "first_page", PAGES },
	[LAST_PAGE]	= { "last_page", PAGES },
	{}
};

struct ssd1306 {
	struct dotchip d;
	u32 first_line, first_column;
	u8 ram[PAGES][COLUMNS];
	/* An opcode, and as many of its arguments as have come. */
	u8 command[1 + MAX_ARGUMENTS];
	unsigned int received;
};

static struct ssd1306 *to_chip(const void *start)
{
	return (struct ssd1306 *)start;
}

static unsigned int arguments_of(u8 opcode)
{
	switch (opcode) {
	case 0x20: case 0x81: case 0x8d: case 0xa8: case 0xd3:
	case 0xd5: case 0xd8: case 0xd9: case 0xda: case 0xdb:
		return 1;
	case 0x21: case 0x22: case 0xa3:
		return 2;
	case 0x29: case 0x2a:
		return 5;
	case 0x26: case 0x27:
		return 6;
	default:
		return 0;
	}
}

static void set_column_half(struct bytechip *c, u8 byte)
{
	u8 column = c->reg[COLUMN];

	column = byte & 0x10 ? byte << 4 | (column & 0x0f) : (column & 0xf0) | byte;
	bytechip_set(c, COLUMN, column % COLUMNS);
}

static void set_addressing(struct bytechip *c, u8 byte)
{
	bytechip_set(c, ADDRESSING, to_chip(c)->command[1] & 3);
}

/* Each counter is followed, among the registers, by its first and last values. */
static void set_range(struct bytechip *c, u8 byte)
{
	unsigned int counter = byte == 0x21 ? COLUMN : PAGE;
	const u8 *command = to_chip(c)->command;

	bytechip_set(c, counter, command[1] % registers[counter].values);
	bytechip_set(c, counter + 1, c->reg[counter]);
	bytechip_set(c, counter + 2, command[2] % registers[counter].values);
}

static const struct bytechip_command commands[] = {
	{ 0x00, 0x1f, "set column start address", 0, set_column_half },
	{ 0x20, 0x20, "set memory addressing mode", 0, set_addressing },
	{ 0x21, 0x22, "set address range", 0, set_range },
	{ 0x40, 0x7f, "set display start line", BIT(START_LINE) },
	{ 0xa4, 0xa5, "entire display on", BIT(ALL_LIT) },
	{ 0xa6, 0xa7, "set normal/inverse display", BIT(INVERSE) },
	{ 0xae, 0xaf, "set display on/off", BIT(DISPLAY_ON) },
	{ 0xb0, 0xb7, "set page start address", BIT(PAGE) },
	{ 0x00, 0xff, "not modelled" },
	{}
};

static void command(struct bytechip *c, u8 byte)
{
	struct ssd1306 *chip = to_chip(c);

	chip->command[chip->received++] = byte;
	if (chip->received <= arguments_of(chip->command[0]))
		return;

	bytechip_execute(c, commands, chip->command[0]);
	for (unsigned int i = 1; i < chip->received; i++)
		model_log(&c->m, "%02x its argument", chip->command[i]);
	chip->received = 0;
	bytechip_show(c, c->reg[DISPLAY_ON]);
}

/* Returns whether the counter went back to the start of its range. */
static bool count(struct bytechip *c, unsigned int counter)
{
	u8 *reg = &c->reg[counter];
	bool at_end = reg[0] == reg[2];

	reg[0] = at_end ? reg[1] : (reg[0] + 1) % registers[counter].values;
	return at_end;
}

static void write_data(struct bytechip *c, u8 byte)
{
	model_log(&c->m, "%02x data: page %u, column %u", byte, c->reg[PAGE], c->reg[COLUMN]);
	to_chip(c)->ram[c->reg[PAGE]][c->reg[COLUMN]] = byte;

	if (c->reg[ADDRESSING] == VERTICAL) {
		if (count(c, PAGE))
			count(c, COLUMN);
	} else if (count(c, COLUMN) && c->reg[ADDRESSING] == HORIZONTAL) {
		count(c, PAGE);
	}
}

static const struct bytechip_times no_limits;

static const struct bytechip_kind kind = {
	.times = { [BYTE_BUS_SERIAL] = &no_limits },
	.registers = registers,
	.command = command,
	.write = write_data,
};

static bool lit(const struct dotchip *d, unsigned int x, unsigned int y)
{
	const struct ssd1306 *chip = to_chip(d);
	unsigned int line = (chip->first_line + d->c.reg[START_LINE] + y) % LINES;
	u8 byte = chip->ram[line / 8][(chip->first_column + x) % COLUMNS];

	return d->c.reg[ALL_LIT] || (byte >> line % 8 & 1) != d->c.reg[INVERSE];
}

static const char *attach(struct model *m)
{
	struct ssd1306 *chip = to_chip(m);
	struct dotchip *d = &chip->d;

	d->title = "SSD1306";
	d->lit = lit;
	d->c.msb_first = true;
	d->width = fact_cell(m->node, "solomon,width", 0, COLUMNS);
	d->height = fact_cell(m->node, "solomon,height", 0, LINES);
	if (!d->width || d->width > COLUMNS || !d->height || d->height > LINES)
		return "solomon,width or solomon,height does not fit the chip";

	chip->first_line = 8 * fact_cell(m->node, "solomon,page-offset", 0, 1);
	chip->first_column = fact_cell(m->node, "solomon,col-offset", 0, 0);
	return bytechip_attach(m, &kind);
}

static void power_on(struct model *m)
{
	struct bytechip *c = to_bytechip(m);

	bytechip_power_on(m);
	bytechip_fill(c, (u8 *)to_chip(m)->ram, PAGES * COLUMNS, 0xff);
	memset(c->reg, 0, sizeof(c->reg));
	c->reg[ADDRESSING] = BY_PAGE;
	c->reg[LAST_COLUMN] = COLUMNS - 1;
	c->reg[LAST_PAGE] = PAGES - 1;
	to_chip(m)->received = 0;
}

const struct model_type ssd1306_model = {
	.name = "ssd1306",
	.compatible = "solomon,ssd1306",
	.size = sizeof(struct ssd1306),
	.pins = pins,
	.rules = rules,
	.attach = attach,
	.power_on = power_on,
	.power_off = bytechip_power_off,
	.edge = bytechip_edge,
	.glass = dotchip_glass,
	.picture = dotchip_picture,
	.state = bytechip_state,
};
