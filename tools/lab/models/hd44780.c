// SPDX-License-Identifier: GPL-2.0
/*
 * Hitachi HD44780 on eight data lines, for running the kernel's own driver as a
 * yardstick. It is never busy and has no rules.
 */

#include "textchip.h"
#include "types.h"

#define DDRAM_SIZE	128
#define CELLS		80
#define SECOND_LINE	0x40

static const char *const rules[] = { NULL };

static const char *const pins[] = {
	"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "RS", "R/W", "E", NULL
};

enum { IN_CGRAM, ADDRESS, INCREMENT, ENTRY_SHIFT, DISPLAY_ON, CURSOR_ON, BLINK_ON, SHIFT, LINES };

static const struct bytechip_register registers[] = {
	[IN_CGRAM]	= { "ram", 2, .words = { "ddram", "cgram" } },
	[ADDRESS]	= { "address", DDRAM_SIZE },
	[INCREMENT]	= { "increment", 2, .shift = 1 },
	[ENTRY_SHIFT]	= { "entry_shift", 2 },
	[DISPLAY_ON]	= { "display_on", 2, .shift = 2 },
	[CURSOR_ON]	= { "cursor_on", 2, .shift = 1 },
	[BLINK_ON]	= { "blink_on", 2 },
	[SHIFT]		= { "shift", CELLS },
	[LINES]		= { "lines", 2, .shift = 3, .words = { "1", "2" } },
	{}
};

struct hd44780 {
	struct textchip t;
	u8 ddram[DDRAM_SIZE];
	u8 cgram[TEXT_CGRAM_SIZE];
	u64 clears;
};

static struct hd44780 *to_chip(const void *start)
{
	return (struct hd44780 *)start;
}

static unsigned int line_length(const struct bytechip *c)
{
	return c->reg[LINES] ? CELLS / 2 : CELLS;
}

static u8 *addressed(struct bytechip *c)
{
	if (c->reg[IN_CGRAM])
		return &to_chip(c)->cgram[c->reg[ADDRESS] % TEXT_CGRAM_SIZE];
	return &to_chip(c)->ddram[c->reg[ADDRESS]];
}

/* In DDRAM, the end of each line leads to the start of the next. */
static void step_address(struct bytechip *c, bool up)
{
	unsigned int address = c->reg[ADDRESS], last = line_length(c) - 1;
	unsigned int line = c->reg[LINES] ? address & SECOND_LINE : 0;
	unsigned int other_line = c->reg[LINES] ? line ^ SECOND_LINE : 0;

	if (!c->reg[IN_CGRAM] && address - line == (up ? last : 0))
		address = other_line + (up ? 0 : last);
	else
		address += up ? 1 : -1;
	bytechip_set(c, ADDRESS, address % (c->reg[IN_CGRAM] ? TEXT_CGRAM_SIZE : DDRAM_SIZE));
}

static void step_display(struct bytechip *c, bool left)
{
	bytechip_set(c, SHIFT, (c->reg[SHIFT] + (left ? 1 : CELLS - 1)) % line_length(c));
}

static void home(struct bytechip *c, u8 byte)
{
	bytechip_set(c, IN_CGRAM, 0);
	bytechip_set(c, ADDRESS, 0);
	bytechip_set(c, SHIFT, 0);
}

static void clear(struct bytechip *c, u8 byte)
{
	memset(to_chip(c)->ddram, ' ', DDRAM_SIZE);
	to_chip(c)->clears++;
	bytechip_set(c, INCREMENT, 1);
	home(c, byte);
}

static void shift(struct bytechip *c, u8 byte)
{
	bool right = byte & BIT(2);

	if (byte & BIT(3))
		step_display(c, !right);
	else
		step_address(c, right);
}

static void set_address(struct bytechip *c, u8 byte)
{
	bytechip_set(c, IN_CGRAM, byte < 0x80);
	bytechip_set(c, ADDRESS, byte % (byte < 0x80 ? TEXT_CGRAM_SIZE : DDRAM_SIZE));
}

static const struct bytechip_command commands[] = {
	{ 0x01, 0x01, "clear display", 0, clear },
	{ 0x02, 0x03, "return home", 0, home },
	{ 0x04, 0x07, "entry mode set", BIT(INCREMENT) | BIT(ENTRY_SHIFT) },
	{ 0x08, 0x0f, "display control", BIT(DISPLAY_ON) | BIT(CURSOR_ON) | BIT(BLINK_ON) },
	{ 0x10, 0x1f, "cursor or display shift", 0, shift },
	{ 0x20, 0x3f, "function set", BIT(LINES) },
	{ 0x40, 0xff, "set address", 0, set_address },
	{}
};

static void command(struct bytechip *c, u8 byte)
{
	bytechip_execute(c, commands, byte);
	bytechip_show(c, c->reg[DISPLAY_ON]);
}

static void advance(struct bytechip *c)
{
	step_address(c, c->reg[INCREMENT]);
}

static void write_data(struct bytechip *c, u8 byte)
{
	model_log(&c->m, "%02x data: %s %02x", byte, registers[IN_CGRAM].words[c->reg[IN_CGRAM]],
		  c->reg[ADDRESS]);
	*addressed(c) = c->reg[IN_CGRAM] ? byte % BIT(TEXT_GLYPH_WIDTH) : byte;
	advance(c);
	if (c->reg[ENTRY_SHIFT] && !c->reg[IN_CGRAM])
		step_display(c, c->reg[INCREMENT]);
}

static u8 peek(struct bytechip *c, bool data)
{
	return data ? *addressed(c) : c->reg[ADDRESS];
}

static const struct bytechip_times no_limits;

static const struct bytechip_kind kind = {
	.times = { [BYTE_BUS_6800] = &no_limits },
	.registers = registers,
	.command = command,
	.write = write_data,
	.peek = peek,
	.read = advance,
};

/* The third and fourth rows of the glass continue the first and second. */
static struct text_cell cell(const struct textchip *t, unsigned int row, unsigned int column)
{
	const u8 *reg = t->c.reg;
	unsigned int place = (row / 2 * t->columns + column + reg[SHIFT]) % line_length(&t->c);
	unsigned int address = row % 2 * SECOND_LINE + place;
	struct text_cell cell;

	if (row % 2 && !reg[LINES])
		return textchip_ascii_cell(t, ' ');

	cell = textchip_ascii_cell(t, to_chip(t)->ddram[address]);
	cell.at_cursor = !reg[IN_CGRAM] && reg[ADDRESS] == address;
	cell.underlined = cell.at_cursor && reg[CURSOR_ON];
	return cell;
}

static const struct textchip_kind glass_kind = {
	.title = "HD44780",
	.cell_height = TEXT_CELL_ROWS,
	.cell = cell,
};

static const char *attach(struct model *m)
{
	struct textchip *t = &to_chip(m)->t;

	t->kind = &glass_kind;
	t->cgram = to_chip(m)->cgram;
	t->cell_width = TEXT_GLYPH_WIDTH;
	t->rows = fact_cell(m->node, "display-height-chars", 0, 0);
	t->columns = fact_cell(m->node, "display-width-chars", 0, 0);
	if (!t->rows || t->rows > 4 || !t->columns || t->columns > TEXT_MAX_COLUMNS)
		return "no glass has this display-height-chars and display-width-chars";
	return bytechip_attach(m, &kind);
}

static void power_on(struct model *m)
{
	struct bytechip *c = to_bytechip(m);

	bytechip_power_on(m);
	bytechip_fill(c, to_chip(m)->cgram, TEXT_CGRAM_SIZE, BIT(TEXT_GLYPH_WIDTH) - 1);
	/* The chip resets itself. */
	memset(c->reg, 0, sizeof(c->reg));
	c->reg[INCREMENT] = 1;
	memset(to_chip(m)->ddram, ' ', DDRAM_SIZE);
}

static void state(struct model *m, struct model_text *out)
{
	textchip_state(m, out);
	model_print(out, "clears %llu\n", to_chip(m)->clears);
}

const struct model_type hd44780_model = {
	.name = "hd44780",
	.compatible = "hit,hd44780",
	.size = sizeof(struct hd44780),
	.pins = pins,
	.rules = rules,
	.attach = attach,
	.power_on = power_on,
	.power_off = bytechip_power_off,
	.edge = bytechip_edge,
	.alarm = bytechip_alarm,
	.glass = textchip_glass,
	.picture = textchip_picture,
	.state = state,
};
