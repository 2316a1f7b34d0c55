// SPDX-License-Identifier: GPL-2.0
/* OKI MSM9000B-01, with the straps and the glass that its device-tree node describes. */

#include "textchip.h"
#include "types.h"

/* RAM is four lines of 12 addresses, 16 apart: two of characters, then two of arbitrators. */
#define COLUMNS		12
#define LINE_PITCH	16
#define ARBITRATORS	32
#define RAM_SIZE	64
#define DOT_BITS	0x1f

#define CONTRAST_STEPS	8
#define BUSY_CLOCKS	10
#define RESET_NS	2000
#define CRYSTAL_HZ	32768
#define MIN_SOURCE_HZ	26000
#define MAX_SOURCE_HZ	47000
#define STOP		0x84
#define DISPLAY_OFF	0x88
#define D4		0x10

/* The binding's defaults. */
#define DEFAULT_STAGE		5
#define DEFAULT_MAX_STAGE	6

/* The datasheet gives no start time. This is a quick crystal's. */
#define CRYSTAL_STARTUP_MS	50

enum {
	RULE_CONTRAST_WRAP = BYTE_RULES,
	RULE_IGNORED_COMMAND,
	RULE_OUT_OF_RANGE,
	RULE_WRONG_GLASS,
	RULE_SOURCE_CLOCK,
	RULE_RESET,
};

static const char *const rules[] = {
	BYTECHIP_RULE_NAMES, "contrast-wrap", "ignored-command", "out-of-range", "wrong-glass",
	"source-clock", "reset", NULL
};

static const char *const pins[] = {
	"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "C/D", "WR", "RD", "CS",
	"SI", "SHT", "SO", "RESET", NULL
};

enum position { TOP, BOTTOM, SPLIT };

enum {
	ADDRESS, OPTION_BLANK, OPTION_STEADY, DIVIDER, BANK, CONTRAST, STANDBY, SO_ENABLED,
	DISPLAY_ON, ICONS_ONLY, BLINK_DATA, BLINK_PATTERN, POSITION, REGISTERS,
};

static const struct bytechip_register registers[REGISTERS + 1] = {
	[ADDRESS]	= { "address", RAM_SIZE },
	[OPTION_BLANK]	= { "option_blank", 2 },
	[OPTION_STEADY]	= { "option_cancel_blink", 2, .shift = 1 },
	[DIVIDER]	= { "divider", 4, .words = { "1", "2", "4", "8" } },
	[BANK]		= { "bank", 2 },
	[CONTRAST]	= { "contrast", CONTRAST_STEPS },
	[STANDBY]	= { "standby", 2 },
	[SO_ENABLED]	= { "so_enabled", 2 },
	[DISPLAY_ON]	= { "display_on", 2 },
	[ICONS_ONLY]	= { "icons_only", 2, .shift = 4 },
	[BLINK_DATA]	= { "blink_data", 2 },
	[BLINK_PATTERN]	= { "blink_pattern", 2 },
	[POSITION]	= { "arbitrator_lines", 4, .words = { "top", "bottom", "split", "split" } },
};

#define VIEW	(BIT(DISPLAY_ON) | BIT(DIVIDER) | BIT(BANK) | BIT(POSITION))

/* Mask code -01 from 0x80, 16 codes a line. U+FFFD is a code whose shape is not known. */
static const char *const upper_rom[] = {
	"ÄÅÆÇÉÑÖÜäåàáæçéè",
	"ñöùüαβØø���§°¨��",
	"¥｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
	"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
	"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
	"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°",
	"▲▼千万円〒→←↑↓月日����",
	"ΓΔΘΞΣΦΨΩελπσü��█",
};

#define CODE_POUND	0x7f
#define CODE_HA		0xca
#define CODE_HO		0xce
#define CODE_RING	0xdf
#define POUND_SIGN	0x00a3
#define SEMI_VOICED	0xff9f

struct msm9000b {
	struct textchip t;
	/* The board. */
	enum position position;
	u32 lowest_stage, max_stage;
	bool blink_swapped;

	u8 ram[RAM_SIZE], blink[RAM_SIZE];
	u64 ram_written, blink_written;
	bool needs_reset, random_ram_shown;
	u64 resets, oscillator_starts;
};

static struct msm9000b *to_chip(const void *start)
{
	return (struct msm9000b *)start;
}

static unsigned int stage(const struct bytechip *c)
{
	return to_chip(c)->lowest_stage + c->reg[CONTRAST];
}

static u32 source_hz(const struct bytechip *c)
{
	return c->oscillator_hz >> c->reg[DIVIDER];
}

static bool suits_the_glass(const struct bytechip *c)
{
	return (c->reg[POSITION] > SPLIT ? SPLIT : c->reg[POSITION]) == to_chip(c)->position;
}

static unsigned int address_of(const struct textchip *t, unsigned int row, unsigned int column)
{
	return (t->rows == 1 ? t->c.reg[BANK] : row) * LINE_PITCH + column % COLUMNS;
}

static unsigned int arbitrator_address(unsigned int group)
{
	return ARBITRATORS + group / COLUMNS * LINE_PITCH + group % COLUMNS;
}

/* A mask of the addresses whose code, dots or blinking are seen but were never written. */
static u64 random_ram_in_view(const struct msm9000b *chip)
{
	const u64 line = BIT(COLUMNS) - 1;
	u64 shown = (line | line << LINE_PITCH) << ARBITRATORS, random;

	for (unsigned int row = 0; row < chip->t.rows && !chip->t.c.reg[ICONS_ONLY]; row++)
		shown |= line << address_of(&chip->t, row, 0);

	random = shown & ~chip->ram_written;
	for (u64 rest = shown & ~chip->blink_written; rest; rest &= rest - 1) {
		unsigned int address = __builtin_ctzll(rest);

		/* An arbitrator that is not lit does not blink. */
		if (address < ARBITRATORS || chip->ram[address])
			random |= 1ULL << address;
	}
	return random;
}

static void check_view(struct bytechip *c)
{
	struct msm9000b *chip = to_chip(c);
	bool on = bytechip_is_set(c, DISPLAY_ON);
	u64 random = on ? random_ram_in_view(chip) : 0;

	if (random && !chip->random_ram_shown)
		model_violation(&c->m, BYTE_RULE_RANDOM_RAM,
				"address %02x is shown but it or its blinking was never written",
				__builtin_ctzll(random));
	chip->random_ram_shown = random;

	if (!on || !(c->touched & VIEW))
		return;
	if (!suits_the_glass(c))
		model_violation(&c->m, RULE_WRONG_GLASS, "the arbitrators are on other commons");
	if (source_hz(c) < MIN_SOURCE_HZ || source_hz(c) > MAX_SOURCE_HZ)
		model_violation(&c->m, RULE_SOURCE_CLOCK, "the display runs from %u Hz",
				source_hz(c));
}

static void store(struct bytechip *c, u8 byte)
{
	unsigned int address = c->reg[ADDRESS];

	to_chip(c)->ram[address] = address < ARBITRATORS ? byte : byte & DOT_BITS;
	to_chip(c)->ram_written |= 1ULL << address;
}

static void store_blink(struct bytechip *c, u8 bits)
{
	to_chip(c)->blink[c->reg[ADDRESS]] = bits;
	to_chip(c)->blink_written |= 1ULL << c->reg[ADDRESS];
}

static void next_address(struct bytechip *c)
{
	unsigned int address = c->reg[ADDRESS] + 1;

	if (address % LINE_PITCH == COLUMNS)
		address += LINE_PITCH - COLUMNS;
	bytechip_set(c, ADDRESS, address % RAM_SIZE);
}

static void load_pointer(struct bytechip *c, u8 byte)
{
	if (c->reg[ADDRESS] % LINE_PITCH < COLUMNS)
		return;

	model_violation(&c->m, RULE_OUT_OF_RANGE, "there is no address %02x", c->reg[ADDRESS]);
	bytechip_set(c, ADDRESS, 0);
}

static void step_contrast(struct bytechip *c, u8 byte)
{
	bool up = byte & 1;

	if (c->reg[CONTRAST] == (up ? CONTRAST_STEPS - 1 : 0))
		model_violation(&c->m, RULE_CONTRAST_WRAP, "from %s", up ? "7 to 0" : "0 to 7");
	bytechip_set(c, CONTRAST,
		     (c->reg[CONTRAST] + (up ? 1 : CONTRAST_STEPS - 1)) % CONTRAST_STEPS);
	bytechip_limit_contrast(c, stage(c), to_chip(c)->max_stage);
}

static void stop(struct bytechip *c, u8 byte)
{
	bytechip_set(c, STANDBY, 1);
	bytechip_set(c, ADDRESS, 0);
	bytechip_set(c, DISPLAY_ON, 0);
	bytechip_set(c, ICONS_ONLY, 0);
	/* The datasheet says both that this is kept and that it is cleared. Clear it. */
	bytechip_set(c, SO_ENABLED, 0);
}

/* The datasheet does not say if the option cancels arbitrators' blinking. Assume not. */
static void increment(struct bytechip *c, u8 byte)
{
	if (c->reg[OPTION_BLANK])
		store(c, ' ');
	if (c->reg[OPTION_STEADY] && c->reg[ADDRESS] < ARBITRATORS)
		store_blink(c, 0);
	next_address(c);
}

static void blink_character(struct bytechip *c, u8 byte)
{
	if (c->reg[ADDRESS] < ARBITRATORS)
		store_blink(c, byte >> 1 & 1);
	else
		model_violation(&c->m, RULE_IGNORED_COMMAND, "CHB at an arbitrator's address");
	next_address(c);
}

static const struct bytechip_command commands[] = {
	{ 0xc0, 0xff, "LPA load pointer address", BIT(ADDRESS), load_pointer },
	{ 0xb0, 0xbf, "LOT load option", BIT(OPTION_BLANK) | BIT(OPTION_STEADY) },
	{ 0xa0, 0xaf, "SF set frequency", BIT(DIVIDER) },
	{ 0x80, 0x81, "BKCG bank change", BIT(BANK), .dont_care = D4 },
	{ 0x82, 0x83, "CONT contrast up/down", 0, step_contrast, .dont_care = D4 },
	{ 0x84, 0x84, "STOP set stop mode", 0, stop, .dont_care = D4 },
	{ 0x86, 0x87, "SOE serial out enable/disable", BIT(SO_ENABLED), .dont_care = D4 },
	{ 0x88, 0x89, "DISP display on/off", BIT(DISPLAY_ON) | BIT(ICONS_ONLY), .dont_care = D4 },
	{ 0x8a, 0x8b, "AINC address increment", 0, increment, .dont_care = D4 },
	{ 0x8c, 0x8d, "ABB arbitrator blink", BIT(BLINK_DATA), .dont_care = D4 },
	{ 0x00, 0x03, "CHB character blink", 0, blink_character, .dont_care = D4 },
	{ 0x8e, 0x8f, "BPC blink pattern control", BIT(BLINK_PATTERN), .dont_care = D4 },
	{ 0x60, 0x7f, "ABLC arbitrator line change", BIT(POSITION) },
	{}
};

static void become_busy(struct bytechip *c)
{
	u64 from = c->ready_at > c->m.now ? c->ready_at : c->m.now;
	u64 until = from + (BUSY_CLOCKS * BYTECHIP_NS_PER_S << c->reg[DIVIDER]) / c->oscillator_hz;

	if (until > c->busy_until)
		c->busy_until = until;
}

static void update_outputs(struct bytechip *c)
{
	c->so_enabled = c->reg[SO_ENABLED];
	bytechip_show(c, c->reg[DISPLAY_ON] && !c->reg[STANDBY]);
}

static void leave_standby(struct bytechip *c)
{
	if (!c->reg[STANDBY])
		return;

	c->reg[STANDBY] = 0;
	c->ready_at = c->m.now + c->startup_ns;
	to_chip(c)->oscillator_starts++;
}

static bool in_standby(const struct bytechip *c)
{
	return c->reg[STANDBY];
}

/* Returns whether the chip acts on a byte. */
static bool begin_byte(struct bytechip *c, u8 byte, bool data)
{
	struct model *m = &c->m;

	if (!model_level(m, BYTE_PIN_RESET)) {
		model_log(m, "%02x lost in reset", byte);
		model_violation(m, RULE_RESET, "%02x comes while RESET is low", byte);
		return false;
	}
	if (to_chip(c)->needs_reset)
		model_violation(m, BYTE_RULE_UNDEFINED_REGISTER, "%02x comes before RESET", byte);
	to_chip(c)->needs_reset = false;

	if (c->reg[STANDBY] && !(byte & 1)) {
		model_log(m, "%02x lost in standby", byte);
		/* STOP and display off are harmless: the chip is already in that state. */
		if (data || ((byte & ~D4) != STOP && (byte & ~D4) != DISPLAY_OFF))
			model_violation(m, RULE_IGNORED_COMMAND, "%02x does not end standby", byte);
		return false;
	}

	leave_standby(c);
	become_busy(c);
	return true;
}

static void command(struct bytechip *c, u8 byte)
{
	if (!begin_byte(c, byte, false))
		return;

	bytechip_execute(c, commands, byte);
	/* SF may run with the old divider or the new one. Assume the slower. */
	become_busy(c);
	update_outputs(c);
	check_view(c);
}

static void write_data(struct bytechip *c, u8 byte)
{
	if (!begin_byte(c, byte, true))
		return;

	model_log(&c->m, "%02x %s: address %02x", byte, c->reg[BLINK_DATA] ? "blink data" : "data",
		  c->reg[ADDRESS]);
	if (!c->reg[BLINK_DATA])
		store(c, byte);
	else if (c->reg[ADDRESS] >= ARBITRATORS)
		store_blink(c, byte & DOT_BITS);
	else
		model_violation(&c->m, RULE_IGNORED_COMMAND, "blink data at a character's address");

	c->touched = 0;
	next_address(c);
	update_outputs(c);
	check_view(c);
}

static u8 peek(struct bytechip *c, bool data)
{
	return data ? to_chip(c)->ram[c->reg[ADDRESS]] : bytechip_busy(c);
}

static const struct bytechip_times times_8080 = {
	.select_setup = 50, .address_setup = 50,
	.data_setup = 50, .data_hold = 50,
	.active = 200, .idle = 200,
	.read_active = 200, .access = 200, .release = 20,
};

static const struct bytechip_times times_serial = {
	.select_setup = 100, .select_hold = 20,
	.address_setup = 100, .address_hold = 20,
	.data_setup = 100, .data_hold = 20,
	.cycle = 400, .active = 100, .idle = 100,
	.latch_setup = 200, .latch_active = 120,
};

static const struct bytechip_kind kind = {
	.times = {
		[BYTE_BUS_LATCHED] = &times_serial,
		[BYTE_BUS_8080] = &times_8080,
	},
	.command_level = true,
	.registers = registers,
	.command = command,
	.write = write_data,
	.peek = peek,
	.read = become_busy,
	.asleep = in_standby,
};

static enum text_look look(const struct textchip *t)
{
	if (!suits_the_glass(&t->c))
		return TEXT_GARBLED;
	return t->c.reg[ICONS_ONLY] ? TEXT_ICONS_ONLY : TEXT_NORMAL;
}

static u16 rom_symbol(u8 code)
{
	const char *line;

	if (code < ' ')
		return TEXT_UNKNOWN;
	if (code <= CODE_POUND)
		return code == CODE_POUND ? POUND_SIGN : code;

	line = upper_rom[code / 16 - 8];
	for (unsigned int i = 0; i < code % 16; i++)
		text_next_symbol(&line);
	return text_next_symbol(&line);
}

static struct text_cell cell(const struct textchip *t, unsigned int row, unsigned int column)
{
	const u8 *code = &to_chip(t)->ram[address_of(t, row, column)];
	struct text_cell cell = { *code, rom_symbol(*code) };

	/* 0xDF is the semi-voiced mark after HA to HO, and the degree sign elsewhere. */
	if (*code == CODE_RING && column % COLUMNS && code[-1] >= CODE_HA && code[-1] <= CODE_HO)
		cell.symbol = SEMI_VOICED;
	return cell;
}

static u8 icon_bits(const struct textchip *t, unsigned int group, bool blink)
{
	return (blink ? to_chip(t)->blink : to_chip(t)->ram)[arbitrator_address(group)];
}

static const struct textchip_kind glass_kind = {
	.title = "MSM9000B",
	.cell_height = 7,
	.icon_rows = 2,
	.look = look,
	.cell = cell,
	.icon_bits = icon_bits,
};

static const char *read_glass(struct msm9000b *chip, const struct model_node *node)
{
	const char *position = fact_string(node, "oki,arbitrator-position");
	struct textchip *t = &chip->t;

	t->kind = &glass_kind;
	t->rows = fact_cell(node, "display-height-chars", 0, 0);
	t->columns = COLUMNS;
	t->cell_width = TEXT_GLYPH_WIDTH;
	t->icons_lsb_first = fact_flag(node, "oki,arbitrator-lsb-first");
	if (t->rows != 1 && t->rows != 2)
		return "display-height-chars is not 1 or 2";

	while (*position && strcmp(position, registers[POSITION].words[chip->position]))
		if (++chip->position > SPLIT)
			return "oki,arbitrator-position is not top, bottom or split";
	t->icons_below[0] = chip->position != TOP;
	t->icons_below[1] = chip->position == BOTTOM;
	return NULL;
}

static void read_clock(struct bytechip *c, const struct model_node *node)
{
	u32 startup_ms = CRYSTAL_STARTUP_MS;

	c->oscillator_hz = fact_clock_hz(node, 0) ?: CRYSTAL_HZ;
	if (c->oscillator_hz != CRYSTAL_HZ || fact_flag(node, "clocks") ||
	    fact_flag(node, "oki,external-clock"))
		startup_ms = 0;

	startup_ms = fact_cell(node, "oki,oscillator-startup-ms", 0, startup_ms);
	c->startup_ns = startup_ms * BYTECHIP_NS_PER_MS;
	c->hides_startup = fact_flag(node, "lab,latches-first-byte");
}

static const char *attach(struct model *m)
{
	struct msm9000b *chip = to_chip(m);
	struct bytechip *c = to_bytechip(m);
	const char *error;

	error = read_glass(chip, m->node);
	if (error)
		return error;

	read_clock(c, m->node);
	chip->lowest_stage = fact_cell(m->node, "oki,contrast-offset", 0, 0);
	chip->max_stage = fact_cell(m->node, "oki,max-contrast-stage", 0, DEFAULT_MAX_STAGE);
	chip->blink_swapped = fact_flag(m->node, "lab,blink-swapped");
	c->msb_first = !fact_flag(m->node, "oki,lsb-first");
	if (fact_flag(m->node, "lab,reselected-so"))
		c->reselected_so = fact_cell(m->node, "lab,reselected-so", 0, 0) ? MODEL_HIGH :
										  MODEL_LOW;
	if (chip->lowest_stage > 3)
		return "oki,contrast-offset is more than N1 and N2 can give";

	m->pin[BYTE_PIN_RESET].level = true;
	model_connect(m, BYTE_PIN_RESET, fact_gpio(m->node, "reset-gpios", 0));
	return textchip_attach(m, &kind);
}

static void reset(struct bytechip *c)
{
	leave_standby(c);
	for (unsigned int i = 0; i < REGISTERS; i++)
		bytechip_set(c, i, 0);
	c->busy_until = 0;
	to_chip(c)->needs_reset = false;
	to_chip(c)->random_ram_shown = false;
	update_outputs(c);
}

static void power_on(struct model *m)
{
	struct bytechip *c = to_bytechip(m);
	struct msm9000b *chip = to_chip(m);

	bytechip_power_on(m);
	chip->oscillator_starts++;
	bytechip_fill(c, chip->ram, ARBITRATORS, 0xff);
	bytechip_fill(c, chip->blink, ARBITRATORS, 1);
	bytechip_fill(c, chip->ram + ARBITRATORS, RAM_SIZE - ARBITRATORS, DOT_BITS);
	bytechip_fill(c, chip->blink + ARBITRATORS, RAM_SIZE - ARBITRATORS, DOT_BITS);
	chip->ram_written = 0;
	chip->blink_written = 0;
	chip->needs_reset = true;

	/* A board that names no GPIO for RESET is taken to have a power-on reset. */
	if (!fact_flag(m->node, "reset-gpios") || !model_level(m, BYTE_PIN_RESET)) {
		c->reg[STANDBY] = 0;
		reset(c);
	}
	update_outputs(c);
}

static void join(struct model *m)
{
	struct msm9000b *chip = to_chip(m);
	struct bytechip *c = to_bytechip(m);

	bytechip_join(m);
	c->reg[DISPLAY_ON] = 1;
	c->reg[POSITION] = chip->position;
	c->reg[CONTRAST] = fact_cell(m->node, "oki,contrast", 0,
				     DEFAULT_STAGE - chip->lowest_stage) % CONTRAST_STEPS;
	while (source_hz(c) > MAX_SOURCE_HZ && c->reg[DIVIDER] < 3)
		c->reg[DIVIDER]++;

	memset(chip->ram, 0, RAM_SIZE);
	memset(chip->ram, ' ', ARBITRATORS);
	memset(chip->blink, 0, RAM_SIZE);
	chip->ram_written = ~0ULL;
	chip->blink_written = ~0ULL;
	chip->needs_reset = false;
	update_outputs(c);
}

static void edge(struct model *m, unsigned int pin, bool level)
{
	struct bytechip *c = to_bytechip(m);
	u64 fell_at;

	if (pin != BYTE_PIN_RESET) {
		bytechip_edge(m, pin, level);
	} else if (level) {
		fell_at = m->pin[pin].changed > m->powered_at ? m->pin[pin].changed : m->powered_at;
		bytechip_check(c, RULE_RESET, "RESET low", fell_at, RESET_NS);
		model_log(m, "reset");
		to_chip(m)->resets++;
	} else {
		reset(c);
		bytechip_alarm(m);
	}
}

static void state(struct model *m, struct model_text *out)
{
	const struct msm9000b *chip = to_chip(m);
	const struct bytechip *c = &chip->t.c;

	textchip_state(m, out);
	model_print(out, "oscillator_running %d\noscillator_starts %llu\nblink_shows %s\n",
		    m->powered && !in_standby(c) && m->now >= c->ready_at, chip->oscillator_starts,
		    c->reg[BLINK_PATTERN] != chip->blink_swapped ? "white" : "black");
	model_print(out, "stage %u\nsource_hz %u\nresets %llu\n", stage(c), source_hz(c),
		    chip->resets);
	for (unsigned int row = 0; row < chip->t.rows; row++) {
		model_print(out, "blink%u ", row);
		for (unsigned int column = 0; column < COLUMNS; column++)
			model_print(out, "%u", chip->blink[address_of(&chip->t, row, column)]);
		model_print(out, "\n");
	}
}

const struct model_type msm9000b_model = {
	.name = "msm9000b",
	.compatible = "oki,msm9000b",
	.size = sizeof(struct msm9000b),
	.pins = pins,
	.rules = rules,
	.below_vdd = BYTECHIP_ALL_PINS,
	.attach = attach,
	.power_on = power_on,
	.power_off = bytechip_power_off,
	.join = join,
	.edge = edge,
	.alarm = bytechip_alarm,
	.glass = textchip_glass,
	.picture = textchip_picture,
	.state = state,
	.set = bytechip_knob,
};
