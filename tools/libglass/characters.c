// SPDX-License-Identifier: GPL-2.0
/* Character glass, through its terminal, or through /dev/lcd if the modules are too old for one */

#include <stdlib.h>
#include <string.h>

#include "files.h"
#include "glass.h"
#include "utf8.h"

#define CELL_COLUMNS	5

struct escapes {
	const char *reset, *hide_cursor, *backlight[2];
};

/* The newline ends an escape that another writer left unfinished. */
static const struct escapes lcd_escapes = {
	.reset = "\n\f\033[LD\033[LN",
	.hide_cursor = "\033[Lc\033[Lb",
	.backlight = { "\033[L-", "\033[L+" },
};

static const struct escapes terminal_escapes = {
	.reset = "\033[!p\f",
	.hide_cursor = "\033[?25l",
	.backlight = { "\033[?8400l", "\033[?8400h" },
};

static bool send_to(const char *node, const char *bytes)
{
	return write_file(node, bytes, strlen(bytes));
}

/*
 * Replaces @count rows from @first on, in one write. A row that is NULL is left
 * alone. With @reset, all else is cleared, whatever the last writer did.
 */
bool characters_write(const struct display *display, int first, wchar_t *const *rows, int count,
		      bool reset)
{
	int bank = attr_int(display->dir, "bank", 0);
	/* Only /dev/lcd reaches the second bank of a one-row MSM9000B. */
	bool terminal = display->terminal && !(bank && display->has_charlcd);
	const struct escapes *escapes = terminal ? &terminal_escapes : &lcd_escapes;
	char *bytes;
	FILE *out = open_string(&bytes);
	bool ok;

	if (reset)
		fputs(escapes->reset, out);
	fputs(escapes->hide_cursor, out);

	for (int y = 0; y < count; y++) {
		int x;

		if (!rows[y])
			continue;
		if (terminal)
			fprintf(out, "\033[%d;1H", first + y + 1);
		else
			fprintf(out, "\033[Lx0y%d;", bank + first + y);
		for (x = 0; x < display->width && rows[y][x]; x++)
			put_utf8(out, rows[y][x] < ' ' ? '?' : rows[y][x]);
		if (!reset)
			fprintf(out, "%*s", display->width - x, "");
	}
	fclose(out);

	ok = send_to(terminal ? display->terminal : display->node, bytes);
	free(bytes);
	return ok;
}

/* @rows start at the top, and 0x10 is the left dot. GLYPH(@number) prints it. */
bool characters_define_glyph(const struct display *display, int number,
			     const uint8_t rows[CELL_HEIGHT])
{
	char bytes[64], *end = bytes;

	if (!display->terminal || number < 0 || number >= characters_glyphs(display))
		return fail("%s cannot define glyph %d", display->name, number);

	end += sprintf(end, "\033[%d", number);
	for (int y = 0; y < CELL_HEIGHT; y++)
		end += sprintf(end, ";%d", rows[y] & 0x1f);
	sprintf(end, "z");
	return send_to(display->terminal, bytes);
}

/* Also how many different characters beyond ASCII can be on the glass at once; 0 for any number */
int characters_glyphs(const struct display *display)
{
	return display->chip->id == S4562A ? 8 : 0;
}

bool characters_backlight(const struct display *display, bool on)
{
	if (display->terminal)
		return send_to(display->terminal, terminal_escapes.backlight[on]);
	return send_to(display->node, lcd_escapes.backlight[on]);
}

/* What the modules that have no "characters" file can show */
static char *old_repertoire(const struct chip *chip)
{
	if (chip->id == S4562A)
		return format("%s%s", "°äöüÄÖÜßàáâåÅæçèéêÉíñÑóôøùú",
			      "£¥€±²µαβπΔΣΩ←↑→↓■");
	return format("%s%s%s%s%s", "ÄÅÆÇÉÑÖÜØäåàáæçéèñöùüø£¥§°",
		      "ΓΔΘΞΣΦΨΩαβελπσ▲▼→←↑↓■千万円〒月日",
		      "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵ",
		      "ｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊ",
		      "ﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ");
}

/* The characters beyond ASCII that the glass shows as themselves. The caller frees them. */
wchar_t *characters_repertoire(const struct display *display)
{
	char *list = attr_exists(display->dir, "characters") ?
		     attr_read(display->dir, "characters") : old_repertoire(display->chip);
	/* Of an unknown ROM, only ASCII can be assumed. */
	size_t size = attr_is(display->dir, "charset", "raw") ? 0 : strlen(list);
	wchar_t *repertoire = zalloc((size + 1) * sizeof(*repertoire)), *end = repertoire;

	for (size_t at = 0; at < size;)
		at += get_utf8((uint8_t *)list + at, size - at, end++) ?: size;
	free(list);
	return repertoire;
}

/* Fills @count cells with a bar: by the column if the glass can draw that, else by the cell. */
void characters_bar(const wchar_t *repertoire, wchar_t *cells, int count, double fraction)
{
	static const wchar_t blocks[CELL_COLUMNS + 1] = L" ▎▍▋▊█";
	int columns = bar_length(fraction, count * CELL_COLUMNS);

	if (!wcschr(repertoire, L'▍')) {
		wchar_t full = wcschr(repertoire, L'■') ? L'■' : '#';

		wmemset(cells, ' ', count);
		wmemset(cells, full, bar_length(fraction, count));
		return;
	}
	for (int x = 0; x < count; x++)
		cells[x] = blocks[min(max(columns - x * CELL_COLUMNS, 0), CELL_COLUMNS)];
}
