// SPDX-License-Identifier: GPL-2.0
/* Seiko S-4562A, with the glass that its device-tree node describes. */

#include "seiko.h"
#include "textchip.h"
#include "types.h"

#define RAM_SIZE	64
#define MAX_ROWS	4
#define SEGS		60
#define ICON_ADDRESSES	12
#define DOT_BITS	0x1f
#define MAX_CONTRAST	15
#define CLEAR_CLOCKS	67
#define DUTY_17_HZ	31000
#define DUTY_33_HZ	60000
#define BIAS_EXTERNAL	3
#define VREF_MV		1600
#define BLINK_MS	1000
/* With "lab,split-rows", the right half of a wide row starts this far from the left half. */
#define HALF_ROW_PITCH	16

enum {
	RULE_SUPPLY_CLASH = BYTE_RULES,
	RULE_IGNORED_COMMAND,
	RULE_OUT_OF_RANGE,
	RULE_WRONG_GLASS,
	RULE_SUPPLY_LIMIT,
};

static const char *const rules[] = {
	BYTECHIP_RULE_NAMES, "supply-clash", "ignored-command", "out-of-range", "wrong-glass",
	"supply-limit", NULL
};

/* "CS" is the pin E, as the serial interface uses it. */
static const char *const pins[] = {
	"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "RS", "R/WX", "E", "CS",
	"SDI", "SCLK", NULL
};

enum lines { LINES_4X12, LINES_2X24, LINES_2X12 };
enum ram_kind { DDRAM, CGRAM, ICON_RAM, BLINK_RAM, RAMS };

enum {
	RAM, ADDRESS, INCREMENT, ENTRY_SHIFT, DISPLAY_ON, CURSOR_ON, BLINK_ON, SHIFT,
	LINES, EXPANDED, SIX_DOT, ZIGZAG, POWER_SAVE, ICONS_ONLY, BOOSTER, BIAS, BLINK_STYLE,
	SCROLL_DOTS, SCROLL_LINES, SCROLL_CHARS, CONTRAST, COEFFICIENT,
};

static const struct bytechip_register registers[] = {
	[RAM]		= { "ram", RAMS, .words = { "ddram", "cgram", "icon", "icon_blink" } },
	[ADDRESS]	= { "address", RAM_SIZE },
	[INCREMENT]	= { "increment", 2, .shift = 1 },
	[ENTRY_SHIFT]	= { "entry_shift", 2 },
	[DISPLAY_ON]	= { "display_on", 2, .shift = 2 },
	[CURSOR_ON]	= { "cursor_on", 2, .shift = 1 },
	[BLINK_ON]	= { "blink_on", 2 },
	[SHIFT]		= { "shift", 32 },
	[LINES]		= { "lines", 4, .shift = 3, .words = { "4x12", "2x24", "2x12", "2x12" } },
	[EXPANDED]	= { "expanded", 2, .shift = 2 },
	[SIX_DOT]	= { "six_dot", 2, .shift = 1 },
	[ZIGZAG]	= { "zigzag", 2 },
	[POWER_SAVE]	= { "power_save", 2 },
	[ICONS_ONLY]	= { "icons_only", 2, .shift = 2 },
	[BOOSTER]	= { "booster_rate", 4 },
	[BIAS]		= { "bias", 4, .words = { "7", "5", "4", "0" } },
	[BLINK_STYLE]	= { "blink_style", 4 },
	[SCROLL_DOTS]	= { "scroll_dots", 8 },
	[SCROLL_LINES]	= { "scroll_lines", 16 },
	[SCROLL_CHARS]	= { "scroll_chars", 32 },
	[CONTRAST]	= { "contrast", MAX_CONTRAST + 1 },
	[COEFFICIENT]	= { "temperature_coefficient", 2 },
	{}
};

#define FUNCTION	(BIT(LINES) | BIT(EXPANDED) | BIT(SIX_DOT) | BIT(ZIGZAG))
#define SCROLL_AMOUNTS	(BIT(SCROLL_DOTS) | BIT(SCROLL_CHARS))
/* The registers that decide what is seen, and that must be set whenever anything is. */
#define VIEW		(FUNCTION | BIT(DISPLAY_ON) | BIT(SHIFT) | BIT(POWER_SAVE) | \
			 BIT(ICONS_ONLY) | BIT(SCROLL_LINES) | BIT(BIAS))
#define V5_SETTINGS	(BIT(DISPLAY_ON) | BIT(POWER_SAVE) | BIT(BIAS) | BIT(CONTRAST) | \
			 BIT(COEFFICIENT))

struct s4562a {
	struct textchip t;
	/* The board. @cells is the length of a row in RAM. */
	enum lines lines;
	u32 cells, max_contrast;
	u8 row_address[MAX_ROWS], row_line[MAX_ROWS];
	bool zigzag, external_bias, scroll_reversed;
	struct seiko_regulator regulator;
	/* Behaviour that the datasheet leaves open. */
	bool contrast_reversed, split_rows, power_save_forgets;
	bool scroll_relative, scroll_no_wrap, scroll_latched;
	u32 home_shift, blink_ms;

	/* Each line's own amounts, for @scroll_relative and @scroll_latched. */
	u8 line_dots[MAX_ROWS];
	u32 line_chars[MAX_ROWS];
	u8 ram[RAMS][RAM_SIZE];
	u64 written[RAMS];
	u8 holder;
	bool random_ram_shown;
	u64 clears;
};

static struct s4562a *to_chip(const void *start)
{
	return (struct s4562a *)start;
}

static bool suits_the_glass(const struct s4562a *chip)
{
	const u8 *reg = chip->t.c.reg;
	enum lines lines = reg[LINES] > LINES_2X12 ? LINES_2X12 : reg[LINES];

	/* At 1/17 duty both sides of the chip drive the same commons, so TC is ignored. */
	return lines == chip->lines && reg[SIX_DOT] == (chip->t.cell_width == 6) &&
	       (reg[ZIGZAG] == chip->zigzag || lines == LINES_2X12);
}

static unsigned int address_of(const struct s4562a *chip, unsigned int row, unsigned int column)
{
	unsigned int half = chip->t.columns / 2;

	if (chip->split_rows && chip->lines == LINES_2X24 && column >= half)
		column += HALF_ROW_PITCH - half;
	return (chip->row_address[row] + (column + chip->t.c.reg[SHIFT]) % chip->cells) % RAM_SIZE;
}

static unsigned int scroll(const struct textchip *t, unsigned int row)
{
	const struct s4562a *chip = to_chip(t);
	unsigned int line = chip->row_line[row], ring = chip->cells * t->cell_width, dots = 0;
	const u8 *reg = t->c.reg;

	if (chip->scroll_relative || chip->scroll_latched)
		dots = chip->line_chars[line] * t->cell_width + chip->line_dots[line];
	else if (reg[SCROLL_LINES] & BIT(line))
		dots = reg[SCROLL_CHARS] * t->cell_width + reg[SCROLL_DOTS];

	dots %= ring;
	return chip->scroll_reversed ? (ring - dots) % ring : dots;
}

static bool is_written(const struct s4562a *chip, enum ram_kind ram, unsigned int address)
{
	return chip->written[ram] >> address & 1;
}

static const char *random_ram_in_row(const struct s4562a *chip, unsigned int row)
{
	unsigned int dots = scroll(&chip->t, row), width = chip->t.cell_width;

	for (unsigned int i = dots / width; i * width < dots + chip->t.columns * width; i++) {
		unsigned int address = address_of(chip, row, i);
		u8 code = chip->ram[DDRAM][address];

		if (!is_written(chip, DDRAM, address))
			return "DDRAM";
		if (code < 2 * TEXT_USER_GLYPHS &&
		    (u8)(chip->written[CGRAM] >> code % TEXT_USER_GLYPHS * TEXT_CELL_ROWS) != 0xff)
			return "CGRAM";
	}
	return NULL;
}

static const char *random_ram_in_view(const struct s4562a *chip)
{
	const char *found = NULL;

	for (unsigned int i = 0; i < ICON_ADDRESSES; i++) {
		if (!is_written(chip, ICON_RAM, i))
			return "icon RAM";
		if (chip->ram[ICON_RAM][i] && !is_written(chip, BLINK_RAM, i))
			return "icon blinking RAM";
	}
	for (unsigned int row = 0; row < chip->t.rows && !chip->t.c.reg[ICONS_ONLY]; row++)
		found = found ?: random_ram_in_row(chip, row);
	return found;
}

static bool switched_on(const struct bytechip *c)
{
	return bytechip_is_set(c, DISPLAY_ON) && !bytechip_is_set(c, POWER_SAVE);
}

static void check_random_ram(struct bytechip *c)
{
	struct s4562a *chip = to_chip(c);
	const char *ram = switched_on(c) ? random_ram_in_view(chip) : NULL;

	if (ram && !chip->random_ram_shown)
		model_violation(&c->m, BYTE_RULE_RANDOM_RAM, "%s is shown but was never written",
				ram);
	chip->random_ram_shown = ram;
}

static void check_view(struct bytechip *c)
{
	u32 needed = VIEW;

	if (!to_chip(c)->external_bias)
		needed |= BIT(CONTRAST) | BIT(BOOSTER) | BIT(COEFFICIENT);
	if (bytechip_is_set(c, SCROLL_LINES))
		needed |= SCROLL_AMOUNTS;
	if (c->reg[BLINK_ON])
		needed |= BIT(BLINK_STYLE);
	bytechip_require(c, needed, "the display is on");

	if (!suits_the_glass(to_chip(c)))
		model_violation(&c->m, RULE_WRONG_GLASS, "the function set is for other glass");
}

static void load_holder(struct bytechip *c)
{
	to_chip(c)->holder = to_chip(c)->ram[c->reg[RAM]][c->reg[ADDRESS]];
}

static void point_at(struct bytechip *c, enum ram_kind ram, unsigned int address)
{
	bytechip_set(c, RAM, ram);
	bytechip_set(c, ADDRESS, address % RAM_SIZE);
	load_holder(c);
}

static unsigned int place_in_row(const struct bytechip *c)
{
	return (RAM_SIZE + c->reg[ADDRESS] - to_chip(c)->row_address[0]) % to_chip(c)->cells;
}

static void step_address(struct bytechip *c, bool up)
{
	/* The datasheet's text does not say where the counter goes after a row's end. */
	if (c->reg[RAM] == DDRAM && place_in_row(c) == (up ? to_chip(c)->cells - 1 : 0))
		c->unset |= BIT(ADDRESS);
	c->reg[ADDRESS] = (c->reg[ADDRESS] + (up ? 1 : RAM_SIZE - 1)) % RAM_SIZE;
}

static void shift_display(struct bytechip *c, bool left)
{
	unsigned int cells = to_chip(c)->cells;

	c->reg[SHIFT] = (c->reg[SHIFT] + (left ? 1 : cells - 1)) % cells;
	c->touched |= BIT(SHIFT);
}

static void clear(struct bytechip *c, u8 byte)
{
	struct s4562a *chip = to_chip(c);

	if (bytechip_is_set(c, POWER_SAVE)) {
		model_violation(&c->m, RULE_IGNORED_COMMAND,
				"Display Clear needs the oscillator, which power save stops");
		return;
	}

	bytechip_require(c, BIT(POWER_SAVE), "Display Clear");
	memset(chip->ram[DDRAM], ' ', RAM_SIZE);
	chip->written[DDRAM] = ~0ULL;
	chip->clears++;
	bytechip_set(c, SHIFT, chip->home_shift);
	bytechip_scramble(c, BIT(RAM) | BIT(ADDRESS));
	c->busy_until = c->m.now + CLEAR_CLOCKS * BYTECHIP_NS_PER_S / c->oscillator_hz;
}

static void cursor_home(struct bytechip *c, u8 byte)
{
	point_at(c, DDRAM, to_chip(c)->row_address[0]);
	bytechip_set(c, SHIFT, to_chip(c)->home_shift);
}

static void cursor_return(struct bytechip *c, u8 byte)
{
	bytechip_require(c, BIT(ADDRESS), "Cursor Return");
	point_at(c, DDRAM, RAM_SIZE + c->reg[ADDRESS] - place_in_row(c));
}

static void move_cursor(struct bytechip *c, u8 byte)
{
	step_address(c, byte & BIT(2));
	c->touched |= BIT(ADDRESS);
}

static void move_display(struct bytechip *c, u8 byte)
{
	shift_display(c, !(byte & BIT(2)));
}

static void address_ram(struct bytechip *c, u8 byte)
{
	point_at(c, byte & BIT(7) ? DDRAM : CGRAM, byte);
}

static void address_icons(struct bytechip *c, u8 byte)
{
	point_at(c, byte & BIT(4) ? BLINK_RAM : ICON_RAM, byte & 0x0f);
}

static void check_bias(struct bytechip *c, u8 byte)
{
	if (to_chip(c)->external_bias && c->reg[BIAS] != BIAS_EXTERNAL)
		model_violation(&c->m, RULE_SUPPLY_CLASH,
				"the internal bias is selected against the board's resistors");
}

static void scroll_selected_lines(struct bytechip *c, unsigned int amount)
{
	struct s4562a *chip = to_chip(c);

	for (u32 lines = c->reg[SCROLL_LINES]; lines; lines &= lines - 1) {
		unsigned int line = __builtin_ctz(lines), width = chip->t.cell_width;
		unsigned int dots = chip->scroll_relative ? chip->line_dots[line] : 0;
		unsigned int chars = chip->scroll_relative ? chip->line_chars[line] : 0;

		if (amount == SCROLL_CHARS) {
			chip->line_chars[line] = chars + c->reg[SCROLL_CHARS];
		} else {
			dots += c->reg[SCROLL_DOTS];
			chip->line_dots[line] = dots % width;
			chip->line_chars[line] += dots / width;
		}
	}
}

static void set_dots(struct bytechip *c, u8 byte)
{
	scroll_selected_lines(c, SCROLL_DOTS);
	if (c->reg[SCROLL_DOTS] >= to_chip(c)->t.cell_width)
		model_violation(&c->m, RULE_OUT_OF_RANGE, "a dot shift of a whole cell or more");
}

static void set_chars(struct bytechip *c, u8 byte)
{
	scroll_selected_lines(c, SCROLL_CHARS);
	if (c->reg[SCROLL_CHARS] >= to_chip(c)->cells)
		model_violation(&c->m, RULE_OUT_OF_RANGE, "a shift of a whole row or more");
}

static unsigned int darkness(const struct bytechip *c)
{
	return to_chip(c)->contrast_reversed ? MAX_CONTRAST - c->reg[CONTRAST] : c->reg[CONTRAST];
}

static u32 v5_mv(const struct bytechip *c)
{
	return seiko_v5_mv(&to_chip(c)->regulator, c->reg[COEFFICIENT], darkness(c));
}

static void check_contrast(struct bytechip *c, u8 byte)
{
	bytechip_limit_contrast(c, darkness(c), to_chip(c)->max_contrast);
}

static void randomize_ram(struct s4562a *chip)
{
	for (enum ram_kind ram = DDRAM; ram < RAMS; ram++) {
		bytechip_fill(&chip->t.c, chip->ram[ram], RAM_SIZE, ram == DDRAM ? 0xff : DOT_BITS);
		chip->written[ram] = 0;
	}
}

static void set_power_save(struct bytechip *c, u8 byte)
{
	if (!c->reg[POWER_SAVE] || !to_chip(c)->power_save_forgets)
		return;

	/* It must remember the instruction set, or nothing could wake it. */
	randomize_ram(to_chip(c));
	bytechip_scramble(c, ~(u32)(FUNCTION | BIT(POWER_SAVE)));
}

static bool power_save(const struct bytechip *c)
{
	return c->reg[POWER_SAVE];
}

static const struct bytechip_command normal_commands[] = {
	{ 0x01, 0x01, "display clear", 0, clear },
	{ 0x02, 0x02, "cursor home", 0, cursor_home },
	{ 0x03, 0x03, "cursor return", 0, cursor_return },
	{ 0x04, 0x07, "entry mode", BIT(INCREMENT) | BIT(ENTRY_SHIFT) },
	{ 0x08, 0x0f, "display on/off", BIT(DISPLAY_ON) | BIT(CURSOR_ON) | BIT(BLINK_ON) },
	{ 0x10, 0x17, "cursor shift", 0, move_cursor },
	{ 0x18, 0x1f, "display shift", 0, move_display },
	{ 0x20, 0x3f, "function set", FUNCTION },
	{ 0x40, 0xff, "address set", 0, address_ram },
	{}
};

static const struct bytechip_command expanded_commands[] = {
	{ 0x00, 0x0f, "power save setting", BIT(POWER_SAVE), set_power_save },
	{ 0x10, 0x1f, "icon only display", BIT(ICONS_ONLY) | BIT(BOOSTER) },
	{ 0x20, 0x3f, "function set", FUNCTION },
	{ 0x40, 0x4f, "bias select", BIT(BIAS), check_bias },
	{ 0x50, 0x5f, "blink select", BIT(BLINK_STYLE) },
	{ 0x80, 0x8f, "smooth scroll dot shift", BIT(SCROLL_DOTS), set_dots },
	{ 0x90, 0x9f, "scroll line setting", BIT(SCROLL_LINES) },
	{ 0xa0, 0xbf, "smooth scroll character shift", BIT(SCROLL_CHARS), set_chars },
	{ 0xc0, 0xdf, "address set", 0, address_icons },
	{ 0xe0, 0xef, "contrast adjustment", BIT(CONTRAST), check_contrast },
	{ 0xf0, 0xff, "temperature coefficient select", BIT(COEFFICIENT) },
	{}
};

static void update_showing(struct bytechip *c)
{
	/* Selecting an external bias on a board without resistors blanks the glass. */
	bool has_bias = to_chip(c)->external_bias || c->reg[BIAS] != BIAS_EXTERNAL;

	bytechip_show(c, c->reg[DISPLAY_ON] && !c->reg[POWER_SAVE] && has_bias);
}

static void command(struct bytechip *c, u8 byte)
{
	if (byte < 0x20 || byte > 0x3f)
		bytechip_require(c, BIT(EXPANDED), "an instruction other than Function Set");
	bytechip_execute(c, c->reg[EXPANDED] ? expanded_commands : normal_commands, byte);
	if (c->touched & V5_SETTINGS && switched_on(c) && c->reg[BIAS] != BIAS_EXTERNAL)
		seiko_check_v5(&c->m, RULE_SUPPLY_LIMIT, &to_chip(c)->regulator, v5_mv(c),
			       c->reg[BIAS]);
	if (!(c->touched & (VIEW | SCROLL_AMOUNTS)))
		return;

	update_showing(c);
	if (switched_on(c))
		check_view(c);
	check_random_ram(c);
}

static void check_access(struct bytechip *c, const char *action)
{
	bytechip_require(c, BIT(ADDRESS) | BIT(INCREMENT), action);
	if (c->reg[RAM] >= ICON_RAM && c->reg[ADDRESS] >= ICON_ADDRESSES)
		model_violation(&c->m, RULE_OUT_OF_RANGE, "%s at icon address %u", action,
				c->reg[ADDRESS]);
}

static void write_data(struct bytechip *c, u8 byte)
{
	struct s4562a *chip = to_chip(c);
	enum ram_kind ram = c->reg[RAM];
	bool shifts = ram == DDRAM && c->reg[ENTRY_SHIFT];
	u8 dot_bits = ram >= ICON_RAM && chip->t.six_icons ? DOT_BITS << 1 | 1 : DOT_BITS;

	model_log(&c->m, "%02x data: %s %02x", byte, registers[RAM].words[ram], c->reg[ADDRESS]);
	check_access(c, "a data write");
	chip->holder = byte;
	chip->ram[ram][c->reg[ADDRESS]] = ram == DDRAM ? byte : byte & dot_bits;
	chip->written[ram] |= 1ULL << c->reg[ADDRESS];
	step_address(c, c->reg[INCREMENT]);
	if (shifts)
		shift_display(c, c->reg[INCREMENT]);

	if (shifts || ram == ICON_RAM || (ram == DDRAM && byte < 2 * TEXT_USER_GLYPHS) ||
	    chip->random_ram_shown)
		check_random_ram(c);
}

static void read_data(struct bytechip *c)
{
	check_access(c, "a data read");
	step_address(c, c->reg[INCREMENT]);
	load_holder(c);
}

static u8 peek(struct bytechip *c, bool data)
{
	return data ? to_chip(c)->holder : bytechip_busy(c) << 7 | c->reg[ADDRESS];
}

static const struct bytechip_times times_6800 = SEIKO_PARALLEL_TIMES(200);
static const struct bytechip_times times_serial = SEIKO_SERIAL_TIMES;

static const struct bytechip_kind kind = {
	.times = {
		[BYTE_BUS_SERIAL] = &times_serial,
		[BYTE_BUS_6800] = &times_6800,
	},
	.registers = registers,
	.command = command,
	.write = write_data,
	.peek = peek,
	.read = read_data,
	.asleep = power_save,
};

static enum text_look look(const struct textchip *t)
{
	if (t->c.reg[ICONS_ONLY])
		return TEXT_ICONS_ONLY;
	return suits_the_glass(to_chip(t)) ? TEXT_NORMAL : TEXT_GARBLED;
}

static struct text_cell cell(const struct textchip *t, unsigned int row, unsigned int column)
{
	unsigned int address = address_of(to_chip(t), row, column);
	struct text_cell cell = textchip_ascii_cell(t, to_chip(t)->ram[DDRAM][address]);

	if (to_chip(t)->scroll_no_wrap && column >= to_chip(t)->cells)
		return textchip_ascii_cell(t, ' ');

	cell.at_cursor = t->c.reg[RAM] == DDRAM && t->c.reg[ADDRESS] == address;
	cell.underlined = cell.at_cursor && t->c.reg[CURSOR_ON];
	return cell;
}

static u8 icon_bits(const struct textchip *t, unsigned int group, bool blink)
{
	return to_chip(t)->ram[blink ? BLINK_RAM : ICON_RAM][group];
}

static const struct textchip_kind glass_kind = {
	.title = "S-4562A",
	.cell_height = TEXT_CELL_ROWS,
	.icon_rows = 1,
	.look = look,
	.cell = cell,
	.scroll = scroll,
	.icon_bits = icon_bits,
};

/* The chip's line that shows an address. 2x12 has two, wherever the second one starts. */
static unsigned int line_at(const struct s4562a *chip, unsigned int address)
{
	unsigned int line = address / chip->cells;

	return chip->lines == LINES_2X12 && line > 1 ? 1 : line;
}

static const char *read_glass(struct s4562a *chip, const struct model_node *node)
{
	struct textchip *t = &chip->t;
	u32 narrow;

	t->rows = fact_cell(node, "display-height-chars", 0, 0);
	t->columns = fact_cell(node, "display-width-chars", 0, 0);
	t->cell_width = fact_flag(node, "sii,six-dot-font") ? 6 : 5;
	narrow = SEGS / t->cell_width;
	if (t->columns == narrow && (t->rows == 2 || t->rows == 4))
		chip->lines = t->rows == 2 ? LINES_2X12 : LINES_4X12;
	else if (t->columns == 2 * narrow && (t->rows == 1 || t->rows == 2))
		chip->lines = LINES_2X24;
	else
		return "no glass has this display-height-chars and display-width-chars";

	chip->cells = chip->lines == LINES_2X24 ? 32 : 16;
	for (unsigned int row = 0; row < t->rows; row++) {
		u32 address = fact_cell(node, "sii,row-addresses", row, row * chip->cells);
		u32 line;

		if (address >= RAM_SIZE)
			return "sii,row-addresses goes beyond DDRAM";
		chip->row_address[row] = address;

		line = fact_cell(node, "lab,scroll-lines", row, line_at(chip, address) + 1);
		if (line < 1 || line > MAX_ROWS)
			return "lab,scroll-lines is not a line from 1 to 4 for each row";
		chip->row_line[row] = line - 1;
	}
	return NULL;
}

static void read_behaviour(struct s4562a *chip, const struct model_node *node)
{
	chip->t.six_icons = fact_flag(node, "lab,six-icons");
	chip->t.glyphs_mirrored = fact_flag(node, "lab,glyphs-mirrored");
	chip->t.glyphs_upside_down = fact_flag(node, "lab,glyphs-upside-down");
	chip->contrast_reversed = fact_flag(node, "lab,contrast-reversed");
	chip->split_rows = fact_flag(node, "lab,split-rows");
	chip->power_save_forgets = fact_flag(node, "lab,power-save-forgets");
	chip->scroll_relative = fact_flag(node, "lab,scroll-relative");
	chip->scroll_no_wrap = fact_flag(node, "lab,scroll-no-wrap");
	chip->scroll_latched = fact_flag(node, "lab,scroll-latched");
	chip->home_shift = fact_cell(node, "lab,home-shift", 0, 0) % chip->cells;
	chip->blink_ms = fact_cell(node, "lab,blink-ms", 0, BLINK_MS);
}

static const char *attach(struct model *m)
{
	struct s4562a *chip = to_chip(m);
	const char *error;

	error = read_glass(chip, m->node);
	if (error)
		return error;
	error = seiko_read_regulator(&chip->regulator, m->node);
	if (error)
		return error;

	read_behaviour(chip, m->node);
	chip->regulator.compensated_vref_mv = VREF_MV;
	chip->t.c.startup_ns = SEIKO_POWER_UP_NS;
	chip->t.kind = &glass_kind;
	chip->t.cgram = chip->ram[CGRAM];
	chip->t.icons_lsb_first = fact_flag(m->node, "sii,icon-lsb-first");
	chip->t.c.oscillator_hz = chip->lines == LINES_2X12 ? DUTY_17_HZ : DUTY_33_HZ;
	chip->zigzag = fact_flag(m->node, "sii,zigzag-commons");
	chip->scroll_reversed = fact_flag(m->node, "sii,scroll-reversed");
	chip->external_bias = !fact_cell(m->node, "sii,bias", 0, 1);
	chip->max_contrast = fact_cell(m->node, "sii,max-contrast", 0, MAX_CONTRAST);
	return textchip_attach(m, &kind);
}

static void power_on(struct model *m)
{
	struct bytechip *c = to_bytechip(m);
	struct s4562a *chip = to_chip(m);

	bytechip_power_on(m);
	/* The only default that the datasheet gives is 1/33 duty. */
	c->reg[LINES] %= LINES_2X12;
	randomize_ram(chip);
	memset(chip->line_dots, 0, sizeof(chip->line_dots));
	memset(chip->line_chars, 0, sizeof(chip->line_chars));
	load_holder(c);
	chip->random_ram_shown = false;
	update_showing(c);
}

static void join(struct model *m)
{
	struct s4562a *chip = to_chip(m);
	u8 *reg = chip->t.c.reg;

	bytechip_join(m);
	reg[DISPLAY_ON] = 1;
	reg[INCREMENT] = 1;
	reg[LINES] = chip->lines;
	reg[SIX_DOT] = chip->t.cell_width == 6;
	reg[ZIGZAG] = chip->zigzag;
	memset(chip->ram, 0, sizeof(chip->ram));
	memset(chip->ram[DDRAM], ' ', RAM_SIZE);
	memset(chip->written, 0xff, sizeof(chip->written));
}

static void state(struct model *m, struct model_text *out)
{
	const struct s4562a *chip = to_chip(m);

	textchip_state(m, out);
	model_print(out, "clears %llu\ndarkness %u\nblink_ms %u\n", chip->clears,
		    darkness(&chip->t.c), chip->blink_ms);
	if (chip->regulator.ra)
		model_print(out, "v5_mv %u\n", v5_mv(&chip->t.c));
}

const struct model_type s4562a_model = {
	.name = "s4562a",
	.compatible = "sii,s4562a",
	.size = sizeof(struct s4562a),
	.pins = pins,
	.rules = rules,
	.below_vdd = BYTECHIP_ALL_PINS,
	.attach = attach,
	.power_on = power_on,
	.power_off = bytechip_power_off,
	.join = join,
	.edge = bytechip_edge,
	.alarm = bytechip_alarm,
	.glass = textchip_glass,
	.picture = textchip_picture,
	.state = state,
	.set = bytechip_knob,
};
