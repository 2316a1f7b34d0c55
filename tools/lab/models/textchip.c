// SPDX-License-Identifier: GPL-2.0
/* Shows a character chip's glass as text, as a picture and as state. */

#include "textchip.h"

#define SUBSCRIPT_ZERO	0x2080
#define MAX_CELL_WIDTH	6
#define MAX_DOTS	(TEXT_MAX_COLUMNS * (MAX_CELL_WIDTH + 1))
#define ICON_ROW_HEIGHT	2

static const struct textchip *to_textchip(struct model *m)
{
	return (struct textchip *)m;
}

const char *textchip_attach(struct model *m, const struct bytechip_kind *kind)
{
	struct textchip *t = (struct textchip *)m;

	for (unsigned int i = 0; i < fact_cells(m->node, "lab,rom"); i += 2) {
		u32 code = fact_cell(m->node, "lab,rom", i, 0);
		u32 symbol = fact_cell(m->node, "lab,rom", i + 1, 0);

		if (code >= ARRAY_SIZE(t->rom) || symbol < ' ' || symbol > TEXT_UNKNOWN)
			return "lab,rom is not pairs of a code and a character up to U+FFFD";
		t->rom[code] = symbol;
	}
	return bytechip_attach(m, kind);
}

struct text_cell textchip_ascii_cell(const struct textchip *t, u8 code)
{
	struct text_cell cell = { code, code >= ' ' && code <= '~' ? code : TEXT_UNKNOWN };

	if (code < 2 * TEXT_USER_GLYPHS) {
		cell.symbol = SUBSCRIPT_ZERO + code % TEXT_USER_GLYPHS;
		cell.glyph = t->cgram + code % TEXT_USER_GLYPHS * TEXT_CELL_ROWS;
	}
	return cell;
}

static unsigned int scroll(const struct textchip *t, unsigned int row)
{
	return t->kind->scroll ? t->kind->scroll(t, row) : 0;
}

/* The cell that is at the left edge of this position after smooth scrolling. */
static struct text_cell cell_at(const struct textchip *t, unsigned int row, unsigned int column)
{
	struct text_cell cell = t->kind->cell(t, row, column + scroll(t, row) / t->cell_width);

	if (t->rom[cell.code]) {
		cell.symbol = t->rom[cell.code];
		cell.glyph = NULL;
	}
	return cell;
}

/* A row of a user glyph as it is seen: from the top, with bit 4 on the left. */
static u8 glyph_row(const struct textchip *t, const u8 *glyph, unsigned int y)
{
	u8 bits = glyph[t->glyphs_upside_down ? TEXT_CELL_ROWS - 1 - y : y];

	return t->glyphs_mirrored ? reverse_bits(bits, TEXT_GLYPH_WIDTH) : bits;
}

static struct text_cell seen_at(const struct textchip *t, unsigned int row, unsigned int column)
{
	enum text_look look = t->kind->look ? t->kind->look(t) : TEXT_NORMAL;

	if (!t->c.showing || look == TEXT_ICONS_ONLY)
		return (struct text_cell){ .symbol = ' ' };
	if (look == TEXT_GARBLED)
		return (struct text_cell){ .symbol = TEXT_UNKNOWN };
	return cell_at(t, row, column);
}

static bool icon_bit(const struct textchip *t, unsigned int icon, bool blink)
{
	unsigned int group = TEXT_GLYPH_WIDTH + t->six_icons, place = icon % group;

	return t->kind->icon_bits(t, icon / group, blink) &
	       BIT(t->icons_lsb_first ? place : group - 1 - place);
}

static bool icon_seen(const struct textchip *t, unsigned int icon, bool blinking)
{
	return icon < t->kind->icon_rows * TEXT_ICONS_IN_ROW && t->c.showing &&
	       icon_bit(t, icon, false) && (!blinking || icon_bit(t, icon, true));
}

static void print_symbol(struct model_text *out, u16 symbol)
{
	if (symbol < 0x80)
		model_print(out, "%c", symbol);
	else if (symbol < 0x800)
		model_print(out, "%c%c", 0xc0 | symbol >> 6, 0x80 | (symbol & 0x3f));
	else
		model_print(out, "%c%c%c", 0xe0 | symbol >> 12, 0x80 | (symbol >> 6 & 0x3f),
			    0x80 | (symbol & 0x3f));
}

void textchip_glass(struct model *m, struct model_text *out)
{
	const struct textchip *t = to_textchip(m);

	for (unsigned int row = 0; row < t->rows; row++) {
		for (unsigned int column = 0; column < t->columns; column++)
			print_symbol(out, seen_at(t, row, column).symbol);
		model_print(out, "\n");
	}
}

/* Prints a "dots" line from one character a dot, with a gap between cells. */
static void draw_dots(const struct textchip *t, unsigned int y, const char *dots,
		      struct model_text *out)
{
	model_print(out, "dots 0 %u ", y * BYTECHIP_DOT_PITCH);
	for (unsigned int column = 0; column < t->columns; column++)
		model_print(out, "%s%.*s", column ? "-" : "", t->cell_width,
			    dots + column * t->cell_width);
	model_print(out, "\n");
}

static void cell_dots(const struct textchip *t, struct text_cell cell, u8 dots[TEXT_CELL_ROWS])
{
	if (cell.glyph)
		for (unsigned int y = 0; y < TEXT_CELL_ROWS; y++)
			dots[y] = glyph_row(t, cell.glyph, y);
	else
		text_font_glyph(cell.symbol, dots);
	if (cell.underlined)
		dots[TEXT_CELL_ROWS - 1] = BIT(TEXT_GLYPH_WIDTH) - 1;
}

static void draw_text_row(const struct textchip *t, unsigned int row, unsigned int top,
			  struct model_text *out)
{
	unsigned int offset = scroll(t, row) % t->cell_width;
	u8 glyphs[TEXT_MAX_COLUMNS + 1][TEXT_CELL_ROWS];
	char dots[MAX_DOTS];

	for (unsigned int column = 0; column <= t->columns; column++)
		cell_dots(t, seen_at(t, row, column), glyphs[column]);

	for (unsigned int y = 0; y < t->kind->cell_height; y++) {
		for (unsigned int x = 0; x < t->columns * t->cell_width; x++) {
			u8 bits = glyphs[(x + offset) / t->cell_width][y];

			bits <<= (x + offset) % t->cell_width;
			dots[x] = bits & BIT(TEXT_GLYPH_WIDTH - 1) ? '1' : '0';
		}
		draw_dots(t, top + y, dots, out);
	}
}

/* Draws the rows of icons on one side of the text, and returns the height that they take. */
static unsigned int draw_icons(const struct textchip *t, bool below, unsigned int top,
			       struct model_text *out)
{
	unsigned int width = t->columns * t->cell_width, height = 0;
	char dots[MAX_DOTS];

	for (unsigned int row = 0; row < t->kind->icon_rows; row++) {
		if (t->icons_below[row] != below)
			continue;

		memset(dots, '-', width);
		for (unsigned int i = 0; i < TEXT_ICONS_IN_ROW; i++)
			dots[i * width / TEXT_ICONS_IN_ROW] =
				'0' + icon_seen(t, row * TEXT_ICONS_IN_ROW + i, false);
		draw_dots(t, top + height, dots, out);
		height += ICON_ROW_HEIGHT;
	}
	return height;
}

void textchip_picture(struct model *m, struct model_text *out)
{
	const struct textchip *t = to_textchip(m);
	unsigned int pitch = t->kind->cell_height + 1;
	unsigned int width = t->columns * (t->cell_width + 1) - 1;
	unsigned int height = t->rows * pitch + t->kind->icon_rows * ICON_ROW_HEIGHT - 1;
	unsigned int y;

	model_print(out, "picture %u %u %s\n", width * BYTECHIP_DOT_PITCH,
		    height * BYTECHIP_DOT_PITCH, t->kind->title);
	y = draw_icons(t, false, 0, out);
	for (unsigned int row = 0; row < t->rows; row++, y += pitch)
		draw_text_row(t, row, y, out);
	draw_icons(t, true, y, out);
}

static void print_rows(const struct textchip *t, struct model_text *out)
{
	for (unsigned int row = 0; row < t->rows; row++) {
		model_print(out, "codes%u ", row);
		for (unsigned int column = 0; column < t->columns; column++)
			model_print(out, "%02x", cell_at(t, row, column).code);
		model_print(out, "\n");
		if (t->kind->scroll)
			model_print(out, "scroll%u %u\n", row, scroll(t, row));
	}
}

static void print_cursor(const struct textchip *t, struct model_text *out)
{
	int row = -1, column = -1;

	for (unsigned int i = 0; i < t->rows * t->columns; i++) {
		if (cell_at(t, i / t->columns, i % t->columns).at_cursor) {
			row = i / t->columns;
			column = i % t->columns;
		}
	}
	model_print(out, "cursor_row %d\ncursor_column %d\n", row, column);
}

static void print_glyphs(const struct textchip *t, struct model_text *out)
{
	for (unsigned int glyph = 0; glyph < TEXT_USER_GLYPHS; glyph++) {
		model_print(out, "glyph%u ", glyph);
		for (unsigned int y = 0; y < TEXT_CELL_ROWS; y++)
			model_print(out, "%02x",
				    glyph_row(t, t->cgram + glyph * TEXT_CELL_ROWS, y));
		model_print(out, "\n");
	}
}

/* Prints the bits in RAM, and then what is seen, as a list in the kernel's style: "0,5-9". */
static void print_icons(const struct textchip *t, bool blink, struct model_text *out)
{
	unsigned int count = t->kind->icon_rows * TEXT_ICONS_IN_ROW;
	const char *separator = "";

	model_print(out, "%s ", blink ? "icon_blink" : "icons");
	for (unsigned int i = 0; i < count; i++)
		model_print(out, "%d", icon_bit(t, i, blink));

	model_print(out, "\n%s ", blink ? "blinking_icons" : "lit_icons");
	for (unsigned int i = 0; i < count; i++) {
		if (!icon_seen(t, i, blink))
			continue;
		if (!i || !icon_seen(t, i - 1, blink))
			model_print(out, "%s%u", separator, i);
		else if (!icon_seen(t, i + 1, blink))
			model_print(out, "-%u", i);
		separator = ",";
	}
	model_print(out, "\n");
}

void textchip_state(struct model *m, struct model_text *out)
{
	const struct textchip *t = to_textchip(m);

	bytechip_state(m, out);
	print_rows(t, out);
	if (t->cgram) {
		print_cursor(t, out);
		print_glyphs(t, out);
	}
	if (t->kind->icon_rows) {
		print_icons(t, false, out);
		print_icons(t, true, out);
	}
}
