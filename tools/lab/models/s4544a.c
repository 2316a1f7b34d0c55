// SPDX-License-Identifier: GPL-2.0
/* Seiko S-4544A, with the glass that its device-tree node describes. */

#include "dotchip.h"
#include "seiko.h"
#include "types.h"

#define SEGS		128
#define HALF_COMS	16
#define LINES		64
#define ICON_PAGE	8
#define PAGES		9
#define MAX_CONTRAST	15
#define OSCILLATOR_HZ	18000
#define VREF_MV		1500
/* The datasheet gives the Reset command a busy state, but no time. */
#define RESET_NS	1000000

enum {
	RULE_POWER_ON_ORDER = BYTE_RULES,
	RULE_POWER_OFF_ORDER,
	RULE_SUPPLY_CLASH,
	RULE_IGNORED_COMMAND,
	RULE_SUPPLY_LIMIT,
	RULE_COLUMN_HALF,
};

static const char *const rules[] = {
	BYTECHIP_RULE_NAMES, "power-on-order", "power-off-order", "supply-clash",
	"ignored-command", "supply-limit", "column-half", NULL
};

static const char *const pins[] = {
	"D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "A0", "R/WX", "RDX", "CSX",
	"SDI", "SCLK", "SDO", NULL
};

enum {
	DISPLAY_ON, START_LINE, PAGE, COLUMN, ADC_REVERSE, INVERSE, ALL_LIT, DUTY_33, ALTERNATE,
	READ_MODIFY_WRITE, BIAS, CONTRAST, SUPPLY_ON, ICONS_ONLY, BOOSTER, COEFFICIENT,
};

static const struct bytechip_register registers[] = {
	[DISPLAY_ON]		= { "display_on", 2 },
	[START_LINE]		= { "start_line", LINES },
	[PAGE]			= { "page", PAGES },
	[COLUMN]		= { "column", SEGS },
	[ADC_REVERSE]		= { "adc_reverse", 2 },
	[INVERSE]		= { "inverse", 2 },
	[ALL_LIT]		= { "all_lit", 2 },
	[DUTY_33]		= { "duty", 2, .words = { "17", "33" } },
	[ALTERNATE]		= { "alternate", 2, .shift = 1 },
	[READ_MODIFY_WRITE]	= { "read_modify_write", 2 },
	[BIAS]			= { "bias", 3, .words = { "7", "5", "4" } },
	[CONTRAST]		= { "contrast", MAX_CONTRAST + 1 },
	[SUPPLY_ON]		= { "supply_on", 2 },
	[ICONS_ONLY]		= { "icons_only", 2, .shift = 2 },
	[BOOSTER]		= { "booster_divider", 4, .words = { "2", "4", "8", "16" } },
	[COEFFICIENT]		= { "temperature_coefficient", 2 },
	{}
};

/* The registers that decide which dots are lit. */
#define VIEW	(BIT(DISPLAY_ON) | BIT(START_LINE) | BIT(ADC_REVERSE) | BIT(INVERSE) | \
		 BIT(ALL_LIT) | BIT(DUTY_33) | BIT(ALTERNATE) | BIT(ICONS_ONLY))
#define V5_SETTINGS	(BIT(DISPLAY_ON) | BIT(BIAS) | BIT(CONTRAST) | BIT(COEFFICIENT))

/* The glass, as in the binding. @segs and @coms are how many it is wired to. */
struct panel {
	u32 width, height, first_seg, segs, coms;
	bool icon_row_top, mirrored, alternate, swap_halves, mirror_second_half, upside_down;
};

/* The stages of the LCD supply, from its input to the glass. */
enum stage { STAGE_BOOSTER, STAGE_REGULATOR, STAGE_FOLLOWER, STAGES };

struct s4544a {
	struct dotchip d;
	struct panel panel;
	/* The straps enable the stages from @first_stage on. The board replaces @board_stages. */
	enum stage first_stage, board_stages;
	struct seiko_regulator regulator;
	bool external_voltage, d7_on_top, icon_row_scrolls, status_msb_first, column_latch;
	u32 max_contrast, wrap_lines;
	u64 booster_ns;

	u8 ram[PAGES][SEGS];
	bool written[PAGES][SEGS];
	u8 unwritten[PAGES];
	u8 holder;
	u8 unset_column_bits, new_column_bits;
	u8 return_column, latched_column;
	u64 supply_ready_at;
	bool random_ram_shown;
	u64 all_lit_flashes;
};

static struct s4544a *to_chip(const void *start)
{
	return (struct s4544a *)start;
}

static bool power_save(const struct bytechip *c)
{
	return !c->reg[DISPLAY_ON] && c->reg[ALL_LIT];
}

/* The line of RAM that a common output shows; COM1 is 0. */
static unsigned int line_on(const struct bytechip *c, unsigned int com)
{
	if (!c->reg[DUTY_33])
		com %= HALF_COMS;
	else if (c->reg[ALTERNATE])
		com = com % HALF_COMS * 2 + com / HALF_COMS;
	return (c->reg[START_LINE] + com) % to_chip(c)->wrap_lines;
}

static unsigned int column_on(const struct bytechip *c, unsigned int seg)
{
	return c->reg[ADC_REVERSE] ? SEGS - 1 - seg : seg;
}

static bool has_icon_row(const struct panel *p)
{
	return p->height % 2;
}

static u32 pages_in_view(const struct s4544a *chip)
{
	const struct bytechip *c = &chip->d.c;
	u32 pages = has_icon_row(&chip->panel) ? BIT(ICON_PAGE) : 0;

	if (!c->showing || !bytechip_is_set(c, DISPLAY_ON) || c->reg[ALL_LIT])
		return 0;

	for (unsigned int com = 0; com < chip->panel.coms && !c->reg[ICONS_ONLY]; com++)
		pages |= BIT(line_on(c, com) / 8);
	return pages;
}

static void check_random_ram(struct s4544a *chip)
{
	const struct panel *p = &chip->panel;
	bool shown_before = chip->random_ram_shown;

	chip->random_ram_shown = false;
	for (u32 pages = pages_in_view(chip); pages; pages &= pages - 1) {
		unsigned int page = __builtin_ctz(pages);

		for (unsigned int i = 0; i < p->segs && chip->unwritten[page]; i++) {
			unsigned int column = column_on(&chip->d.c, p->first_seg + i);

			if (chip->written[page][column])
				continue;
			if (!shown_before)
				model_violation(&chip->d.c.m, BYTE_RULE_RANDOM_RAM,
						"page %u, column %u is shown but was never written",
						page, column);
			chip->random_ram_shown = true;
			return;
		}
	}
}

static bool stage_runs(const struct bytechip *c, enum stage stage)
{
	return c->m.powered && c->reg[SUPPLY_ON] && !power_save(c) &&
	       stage >= to_chip(c)->first_stage;
}

static u32 v5_mv(const struct bytechip *c)
{
	if (!stage_runs(c, STAGE_REGULATOR))
		return 0;
	return seiko_v5_mv(&to_chip(c)->regulator, c->reg[COEFFICIENT], c->reg[CONTRAST]);
}

static void check_clash(struct s4544a *chip)
{
	if (chip->first_stage < chip->board_stages)
		model_violation(&chip->d.c.m, RULE_SUPPLY_CLASH,
				"FNC1 and FNC2 enable a stage whose output the board supplies");
}

static void switch_display(struct bytechip *c, u8 byte)
{
	if (!c->reg[DISPLAY_ON])
		return;

	bytechip_require(c, VIEW, "Display ON");
	if (to_chip(c)->external_voltage)
		return;

	bytechip_require(c, BIT(BOOSTER) | BIT(COEFFICIENT), "Display ON");
	if (!bytechip_is_set(c, SUPPLY_ON))
		model_violation(&c->m, RULE_POWER_ON_ORDER, "Display ON before the LCD supply");
}

static void switch_supply(struct bytechip *c, u8 byte)
{
	if (c->reg[SUPPLY_ON])
		check_clash(to_chip(c));

	if (to_chip(c)->external_voltage) {
		if (c->reg[SUPPLY_ON])
			model_violation(&c->m, RULE_SUPPLY_CLASH,
					"the LCD supply is switched on against an external one");
	} else if (!c->reg[SUPPLY_ON] && bytechip_is_set(c, DISPLAY_ON)) {
		model_violation(&c->m, RULE_POWER_OFF_ORDER, "LCD supply off before Display OFF");
	}
}

static void select_bias(struct bytechip *c, u8 byte)
{
	if (bytechip_is_set(c, SUPPLY_ON))
		bytechip_set(c, BIAS, byte & 3);
	else if (!to_chip(c)->external_voltage)
		model_violation(&c->m, RULE_POWER_ON_ORDER, "Bias Select before the LCD supply");
}

static void check_contrast(struct bytechip *c, u8 byte)
{
	bytechip_limit_contrast(c, c->reg[CONTRAST], to_chip(c)->max_contrast);
}

static void set_page(struct bytechip *c, u8 byte)
{
	bytechip_set(c, PAGE, byte & 0x0f);
}

static void set_column(struct bytechip *c, u8 bits, u8 mask)
{
	struct s4544a *chip = to_chip(c);

	bytechip_set(c, COLUMN, (c->reg[COLUMN] & ~mask) | (bits & mask));
	chip->unset_column_bits &= ~mask;
	chip->new_column_bits |= mask & (SEGS - 1);
	if (chip->unset_column_bits)
		c->unset |= BIT(COLUMN);
}

static void set_column_half(struct bytechip *c, u8 byte)
{
	struct s4544a *chip = to_chip(c);

	if (bytechip_is_set(c, READ_MODIFY_WRITE)) {
		model_violation(&c->m, RULE_IGNORED_COMMAND,
				"Column Address Set during Read Modify Write");
		return;
	}

	bytechip_require(c, BIT(READ_MODIFY_WRITE), "Column Address Set");
	if (c->reg[READ_MODIFY_WRITE])
		return;

	if (chip->column_latch)
		c->reg[COLUMN] = chip->latched_column;
	if (byte & 0x10)
		set_column(c, byte << 4, 0x70);
	else
		set_column(c, byte, 0x0f);
	chip->latched_column = c->reg[COLUMN];
}

static void begin_modify(struct bytechip *c, u8 byte)
{
	bytechip_set(c, READ_MODIFY_WRITE, 1);
	to_chip(c)->return_column = c->reg[COLUMN];
}

static void end_modify(struct bytechip *c, u8 byte)
{
	struct s4544a *chip = to_chip(c);

	if (bytechip_is_set(c, READ_MODIFY_WRITE)) {
		set_column(c, chip->return_column, ~chip->unset_column_bits);
	} else {
		/* The datasheet says that the column moves, but not clearly where. */
		bytechip_scramble(c, BIT(COLUMN));
		chip->unset_column_bits = SEGS - 1;
	}
	bytechip_set(c, READ_MODIFY_WRITE, 0);
}

static void reset(struct bytechip *c, u8 byte)
{
	bytechip_set(c, START_LINE, 0);
	bytechip_set(c, PAGE, 0);
	set_column(c, 0, SEGS - 1);
	to_chip(c)->latched_column = 0;
	bytechip_set(c, READ_MODIFY_WRITE, 0);
	c->busy_until = c->m.now + RESET_NS;
}

static const struct bytechip_command commands[] = {
	{ 0x00, 0x17, "column address set", 0, set_column_half },
	{ 0xb0, 0xb8, "page address set", 0, set_page },
	{ 0x40, 0x7f, "display start line", BIT(START_LINE) },
	{ 0xae, 0xaf, "display on/off", BIT(DISPLAY_ON), switch_display },
	{ 0xa0, 0xa1, "ADC select", BIT(ADC_REVERSE) },
	{ 0xa6, 0xa7, "display normal/reverse", BIT(INVERSE) },
	{ 0xa4, 0xa5, "display all-lit on/off", BIT(ALL_LIT) },
	{ 0xa8, 0xab, "duty select", BIT(DUTY_33) | BIT(ALTERNATE) },
	{ 0xe0, 0xe0, "read modify write", 0, begin_modify },
	{ 0xee, 0xee, "end", 0, end_modify },
	{ 0xe2, 0xe2, "reset", 0, reset },
	{ 0x28, 0x2a, "bias select", 0, select_bias },
	{ 0x80, 0x8f, "LCD voltage fine adjustment", BIT(CONTRAST), check_contrast },
	{ 0x24, 0x25, "LCD power supply on/off", BIT(SUPPLY_ON), switch_supply },
	{ 0xc0, 0xc7, "icon only display", BIT(ICONS_ONLY) | BIT(BOOSTER) },
	{ 0xe4, 0xe7, "temperature coefficient select", BIT(COEFFICIENT) },
	{}
};

static void update_showing(struct bytechip *c)
{
	const struct s4544a *chip = to_chip(c);
	bool supplied = chip->first_stage <= chip->board_stages &&
			(c->reg[SUPPLY_ON] || chip->external_voltage);

	bytechip_show(c, c->reg[DISPLAY_ON] && supplied);
}

static bool is_all_lit(const struct bytechip *c)
{
	return c->showing && bytechip_is_set(c, DISPLAY_ON) && c->reg[ALL_LIT];
}

static void command(struct bytechip *c, u8 byte)
{
	bool was_all_lit = is_all_lit(c), was_boosting = stage_runs(c, STAGE_BOOSTER);
	struct s4544a *chip = to_chip(c);

	bytechip_execute(c, commands, byte);
	if (!was_boosting && stage_runs(c, STAGE_BOOSTER))
		chip->supply_ready_at = c->m.now + chip->booster_ns;
	if (c->touched & V5_SETTINGS && bytechip_is_set(c, DISPLAY_ON) && c->reg[SUPPLY_ON])
		seiko_check_v5(&c->m, RULE_SUPPLY_LIMIT, &chip->regulator, v5_mv(c), c->reg[BIAS]);
	if (!(c->touched & (VIEW | BIT(SUPPLY_ON))))
		return;

	update_showing(c);
	chip->all_lit_flashes += is_all_lit(c) && !was_all_lit;
	check_random_ram(chip);
}

static void next_column(struct bytechip *c)
{
	if (c->reg[COLUMN] < SEGS - 1)
		c->reg[COLUMN]++;
}

/* The datasheet sets the column with a pair of commands, and never with one alone. */
static void check_address(struct bytechip *c, const char *action)
{
	struct s4544a *chip = to_chip(c);

	if (chip->new_column_bits && chip->new_column_bits != SEGS - 1 && !(c->unset & BIT(COLUMN)))
		model_violation(&c->m, RULE_COLUMN_HALF, "%s after half of a column address",
				action);
	chip->new_column_bits = 0;
	bytechip_require(c, BIT(PAGE) | BIT(COLUMN), action);
}

static void write_data(struct bytechip *c, u8 byte)
{
	struct s4544a *chip = to_chip(c);
	unsigned int page = c->reg[PAGE], column = c->reg[COLUMN];

	model_log(&c->m, "%02x data: page %u, column %u", byte, page, column);
	check_address(c, "a data write");
	chip->holder = byte;
	chip->ram[page][column] = page == ICON_PAGE ? byte & 1 : byte;
	chip->unwritten[page] -= !chip->written[page][column];
	chip->written[page][column] = true;
	next_column(c);
}

/* A read gives the bus holder and then refills it, which is why a dummy read is needed. */
static void read_data(struct bytechip *c)
{
	struct s4544a *chip = to_chip(c);

	check_address(c, "a data read");
	chip->holder = chip->ram[c->reg[PAGE]][c->reg[COLUMN]];
	if (!c->reg[READ_MODIFY_WRITE])
		next_column(c);
}

static u8 status(const struct bytechip *c)
{
	bool resetting = bytechip_busy(c);

	return resetting << 7 | !c->reg[ADC_REVERSE] << 6 | !c->reg[DISPLAY_ON] << 5 |
	       resetting << 4 | power_save(c) << 3 | c->reg[ICONS_ONLY] << 2 |
	       c->reg[INVERSE] << 1 | c->reg[ALL_LIT];
}

static u8 peek(struct bytechip *c, bool data)
{
	if (data)
		return to_chip(c)->holder;
	if (c->bus == BYTE_BUS_SERIAL && to_chip(c)->status_msb_first)
		return reverse_bits(status(c), 8);
	return status(c);
}

static const struct bytechip_times times_8080 = SEIKO_PARALLEL_TIMES(200);
static const struct bytechip_times times_6800 = SEIKO_PARALLEL_TIMES(160);
static const struct bytechip_times times_serial = SEIKO_SERIAL_TIMES;

static const struct bytechip_kind kind = {
	.times = {
		[BYTE_BUS_SERIAL] = &times_serial,
		[BYTE_BUS_8080] = &times_8080,
		[BYTE_BUS_6800] = &times_6800,
	},
	.so_flag = "sii,sdo-connected",
	.registers = registers,
	.command = command,
	.write = write_data,
	.peek = peek,
	.read = read_data,
	.asleep = power_save,
};

/* The icon page counts as line 64. */
static bool ram_bit(const struct s4544a *chip, unsigned int seg, unsigned int line)
{
	unsigned int bit = chip->d7_on_top && line < LINES ? 7 - line % 8 : line % 8;

	return chip->ram[line / 8][column_on(&chip->d.c, seg)] >> bit & 1;
}

static bool icon_lit(const struct s4544a *chip, unsigned int seg)
{
	const struct bytechip *c = &chip->d.c;
	unsigned int offset = chip->icon_row_scrolls ? c->reg[START_LINE] : 0;

	return c->reg[ALL_LIT] || ram_bit(chip, seg, (LINES + offset) % (LINES + 1));
}

static bool dot_lit(const struct s4544a *chip, unsigned int seg, unsigned int com)
{
	const struct bytechip *c = &chip->d.c;

	if (c->reg[ICONS_ONLY])
		return false;
	return c->reg[ALL_LIT] || ram_bit(chip, seg, line_on(c, com)) != c->reg[INVERSE];
}

static bool supply_has_settled(const struct s4544a *chip)
{
	return chip->d.c.m.now >= chip->supply_ready_at;
}

/* Maps a dot, as the viewer counts it, to the chip's SEG and COM outputs. */
static bool lit(const struct dotchip *d, unsigned int x, unsigned int y)
{
	const struct s4544a *chip = to_chip(d);
	const struct panel *p = &chip->panel;
	bool mirrored = p->mirrored, second_half = false;
	unsigned int seg;

	if (!supply_has_settled(chip))
		return false;

	if (p->upside_down) {
		x = p->width - 1 - x;
		y = p->height - 1 - y;
	}
	if (p->width > SEGS) {
		second_half = (x >= SEGS) != p->swap_halves;
		mirrored ^= second_half && p->mirror_second_half;
		x %= SEGS;
	}
	seg = p->first_seg + (mirrored ? p->segs - 1 - x : x);

	if (has_icon_row(p)) {
		if (y == (p->icon_row_top ? 0 : p->height - 1))
			return icon_lit(chip, seg);
		y -= p->icon_row_top;
	}
	if (p->alternate)
		return dot_lit(chip, seg, y / 2 + y % 2 * HALF_COMS);
	return dot_lit(chip, seg, y + second_half * HALF_COMS);
}

static const char *read_panel(struct panel *p, const struct model_node *node)
{
	u32 rows;

	p->width = fact_cell(node, "sii,width", 0, SEGS);
	p->height = fact_cell(node, "sii,height", 0, 33);
	p->first_seg = fact_cell(node, "sii,column-offset", 0, 0);
	p->icon_row_top = fact_flag(node, "sii,icon-row-top");
	p->mirrored = fact_flag(node, "sii,mirror-columns");
	p->alternate = fact_flag(node, "sii,alternate-commons");
	p->swap_halves = fact_flag(node, "sii,swap-halves");
	p->mirror_second_half = fact_flag(node, "sii,mirror-second-half");
	p->upside_down = fact_cell(node, "rotation", 0, 0) == 180;

	rows = p->height & ~1;
	if (rows != HALF_COMS && rows != 2 * HALF_COMS)
		return "sii,height is not 16, 17, 32 or 33";

	p->segs = p->width;
	p->coms = rows;
	if (p->width == 2 * SEGS && rows == HALF_COMS) {
		p->segs = SEGS;
		p->coms = 2 * HALF_COMS;
	}
	if (!p->segs || p->segs > SEGS || p->first_seg > SEGS - p->segs)
		return "sii,width and sii,column-offset do not fit the segment outputs";
	if (p->alternate && rows == HALF_COMS)
		return "sii,alternate-commons needs 32 rows";
	return NULL;
}

static const char *read_supply(struct s4544a *chip, const struct model_node *node)
{
	/* Table 12, by FNC1 and FNC2. */
	static const enum stage first_stage[2][2] = {
		{ STAGE_BOOSTER, STAGES },
		{ STAGE_REGULATOR, STAGE_FOLLOWER },
	};
	static const char *const supplies[STAGES + 1] = { "nothing", "vout", "v5", "bias" };
	const char *supplied = fact_string(node, "lab,board-supplies");
	u32 fnc1 = fact_cell(node, "lab,fnc", 0, 0);
	u32 fnc2 = fact_cell(node, "lab,fnc", 1, fact_flag(node, "sii,external-lcd-voltage"));
	const char *error;

	if (fnc1 > 1 || fnc2 > 1)
		return "lab,fnc is not two levels, 0 or 1";

	chip->first_stage = first_stage[fnc1][fnc2];
	chip->external_voltage = chip->first_stage == STAGES;
	chip->board_stages = *supplied ? 0 : chip->first_stage;
	while (*supplied && strcmp(supplied, supplies[chip->board_stages]))
		if (++chip->board_stages > STAGES)
			return "lab,board-supplies is not nothing, vout, v5 or bias";

	error = seiko_read_regulator(&chip->regulator, node);
	chip->regulator.compensated_vref_mv = VREF_MV;
	if (chip->first_stage == STAGE_BOOSTER)
		chip->booster_ns = fact_cell(node, "lab,booster-ms", 0, 0) * BYTECHIP_NS_PER_MS;
	else
		chip->regulator.boost = 0;
	return error;
}

static const char *attach(struct model *m)
{
	struct s4544a *chip = to_chip(m);
	const char *error;

	error = read_panel(&chip->panel, m->node);
	if (error)
		return error;
	error = read_supply(chip, m->node);
	if (error)
		return error;

	chip->wrap_lines = fact_cell(m->node, "lab,wrap-lines", 0, LINES);
	if (chip->wrap_lines < 2 * HALF_COMS || chip->wrap_lines > LINES + 1)
		return "lab,wrap-lines is not between 32 and 65";

	chip->icon_row_scrolls = fact_flag(m->node, "lab,icon-row-scrolls");
	chip->status_msb_first = fact_flag(m->node, "lab,status-msb-first");
	chip->column_latch = fact_flag(m->node, "lab,column-latch");
	chip->d7_on_top = fact_flag(m->node, "sii,d7-on-top");
	chip->max_contrast = fact_cell(m->node, "sii,max-contrast", 0, MAX_CONTRAST);
	chip->d.c.so_enabled = true;
	chip->d.c.oscillator_hz = OSCILLATOR_HZ;
	chip->d.c.startup_ns = SEIKO_POWER_UP_NS;
	chip->d.title = "S-4544A";
	chip->d.width = chip->panel.width;
	chip->d.height = chip->panel.height;
	chip->d.lit = lit;
	return bytechip_attach(m, &kind);
}

static void power_on(struct model *m)
{
	struct bytechip *c = to_bytechip(m);
	struct s4544a *chip = to_chip(c);

	bytechip_power_on(m);
	/* The only defaults that the datasheet gives. */
	bytechip_set(c, DUTY_33, 1);
	bytechip_set(c, BIAS, 0);
	bytechip_set(c, CONTRAST, 0);
	/* The stages that the straps enable run before any command. */
	if (chip->external_voltage)
		bytechip_set(c, SUPPLY_ON, 0);
	else
		c->reg[SUPPLY_ON] = 1;
	chip->supply_ready_at = m->now + chip->booster_ns;
	chip->latched_column = c->reg[COLUMN];
	check_clash(chip);

	for (unsigned int page = 0; page < PAGES; page++) {
		bytechip_fill(c, chip->ram[page], SEGS, page == ICON_PAGE ? 1 : 0xff);
		chip->unwritten[page] = SEGS;
	}
	memset(chip->written, 0, sizeof(chip->written));
	chip->holder = model_random(m);
	chip->unset_column_bits = SEGS - 1;
	chip->new_column_bits = 0;
	chip->random_ram_shown = false;
	update_showing(c);
}

static void power_off(struct model *m)
{
	struct bytechip *c = to_bytechip(m);

	if (bytechip_is_set(c, DISPLAY_ON))
		model_violation(m, RULE_POWER_OFF_ORDER, "power is removed before Display OFF");
	else if (bytechip_is_set(c, SUPPLY_ON) && !power_save(c))
		model_violation(m, RULE_POWER_OFF_ORDER, "power is removed before the LCD supply");
	bytechip_power_off(m);
}

static void join(struct model *m)
{
	struct bytechip *c = to_bytechip(m);
	struct s4544a *chip = to_chip(c);

	bytechip_join(m);
	c->reg[DISPLAY_ON] = 1;
	c->reg[SUPPLY_ON] = !chip->external_voltage;
	c->reg[DUTY_33] = chip->panel.coms > HALF_COMS;
	c->reg[ALTERNATE] = chip->panel.alternate;
	c->reg[ADC_REVERSE] = chip->panel.mirrored != chip->panel.upside_down;
	chip->unset_column_bits = 0;
	chip->supply_ready_at = 0;
	memset(chip->ram, 0, sizeof(chip->ram));
	memset(chip->written, true, sizeof(chip->written));
	memset(chip->unwritten, 0, sizeof(chip->unwritten));
}

static void print_supply(const struct s4544a *chip, struct model_text *out)
{
	static const char *const running[STAGES + 1] = {
		"booster,regulator,follower", "regulator,follower", "follower", "none"
	};
	const struct bytechip *c = &chip->d.c;

	model_print(out, "running %s\nbooster_ready %d\n",
		    running[stage_runs(c, STAGE_FOLLOWER) ? chip->first_stage : STAGES],
		    stage_runs(c, STAGE_BOOSTER) && supply_has_settled(chip));
	if (chip->regulator.ra)
		model_print(out, "v5_mv %u\n", v5_mv(c));
}

static void state(struct model *m, struct model_text *out)
{
	const struct s4544a *chip = to_chip(m);
	unsigned int unwritten = 0;

	for (unsigned int page = 0; page < PAGES; page++)
		unwritten += chip->unwritten[page];

	bytechip_state(m, out);
	model_print(out, "power_save %d\nall_lit_flashes %llu\nunwritten_bytes %u\n",
		    power_save(&chip->d.c), chip->all_lit_flashes, unwritten);
	print_supply(chip, out);
	/* A line lasts 8 clocks at 1/33 duty and 16 at 1/17. */
	model_print(out, "frame_hz %u\n",
		    chip->d.c.oscillator_hz / (chip->d.c.reg[DUTY_33] ? 8 * 33 : 16 * 17));
}

const struct model_type s4544a_model = {
	.name = "s4544a",
	.compatible = "sii,s4544a",
	.size = sizeof(struct s4544a),
	.pins = pins,
	.rules = rules,
	.below_vdd = BYTECHIP_ALL_PINS,
	.attach = attach,
	.power_on = power_on,
	.power_off = power_off,
	.join = join,
	.edge = bytechip_edge,
	.alarm = bytechip_alarm,
	.glass = dotchip_glass,
	.picture = dotchip_picture,
	.state = state,
	.set = bytechip_knob,
};
