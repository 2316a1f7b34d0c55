// SPDX-License-Identifier: GPL-2.0
/* Test patterns for the S-4562A and the MSM9000B */

#include <string.h>

#include "files.h"
#include "glass.h"
#include "pattern.h"
#include "text/unicode.h"

#define ROWS_MAX	4
#define COLUMNS_MAX	24

/* Fills the rows with @text, and with @describe prints them. Returns what did not fit. */
static const wchar_t *show_page(const struct display *display, const wchar_t *text, bool describe)
{
	wchar_t cells[ROWS_MAX][COLUMNS_MAX + 1] = {}, *rows[ROWS_MAX];
	int count = min(display->height, ROWS_MAX);
	char *picture;
	FILE *out = open_string(&picture);

	for (int y = 0; y < count; y++) {
		rows[y] = cells[y];
		fputs("\n |", out);
		for (int x = 0; x < min(display->width, COLUMNS_MAX); x++) {
			cells[y][x] = *text ? *text++ : ' ';
			put_utf8(out, cells[y][x]);
		}
		fputc('|', out);
	}
	fclose(out);

	characters_write(display, 0, rows, count, true);
	if (describe)
		expect("%s", picture + 1);
	return text;
}

static void show_pages(const struct display *display, const wchar_t *text)
{
	while (*(text = show_page(display, text, true)))
		next_step();
}

/* Each row has its number at both ends, and the alphabet between. */
static void show_rows(const struct display *display)
{
	wchar_t text[ROWS_MAX * COLUMNS_MAX + 1] = {};

	for (int i = 0; i < min(display->width * display->height, ROWS_MAX * COLUMNS_MAX); i++) {
		int x = i % display->width;

		text[i] = x && x < display->width - 1 ? 'A' + x - 1 : '1' + i / display->width;
	}
	show_pages(display, text);
}

static const struct remedy rows_remedies[] = {
	{ ONLY(MSM9000B), "Nothing appears, or rubbish, on SPI.",
	  "\"lsb-first\" (oki,lsb-first). Do it at once: reversed bytes can step the contrast." },
	{ ONLY(S4562A), "Nothing appears, or rubbish, on SPI.", "\"mode3\" (spi-cpol, spi-cpha)" },
	{ ONLY(S4562A), "Nothing appears on SPI in either mode.",
	  "The chip may take only one byte for each chip select. Wire it for\n"
	  "dtoverlay=s4562a-parallel." },
	{ EVERY_CHIP, "Still nothing.",
	  "Check the supply, the P/S strap and \"dc-gpio\" (dc-gpios).\n"
	  "Try glassctl test contrast." },
	{ ONLY(S4562A), "Some characters are wrong, and not the same ones each time.",
	  "A lower \"speed\" (spi-max-frequency), or shorter wires" },
	{ ONLY(S4562A), "Rows are swapped, or one stays empty.",
	  "\"row0-address\", \"row1-address\", \"row2-address\",\n"
	  "\"row3-address\" (sii,row-addresses).\n"
	  "For 2x12, try \"row1-address=0x20\"; for a single row,\n"
	  "\"row0-address=0x20\"." },
	{ ONLY(S4562A), "Rows are cut short, or run on into each other.",
	  "\"rows\" and \"columns\" (display-height-chars, display-width-chars)" },
	{ ONLY(S4562A), "Characters slip further out of their cells towards the right.",
	  "\"six-dot-font\" (sii,six-dot-font), with 10 or 20 \"columns\"" },
	{ ONLY(S4562A), "The dot lines of the rows are shuffled together.",
	  "\"zigzag-commons\" (sii,zigzag-commons)" },
	{ ONLY(S4562A), "With 24 columns, the right half of each row is wrong.", PLEASE_REPORT },
	{ ONLY(S4562A), "All text is off to one side.", PLEASE_REPORT },
	{ ONLY(MSM9000B), "The kernel says that the busy flag stays set.",
	  "Leave \"busy-gpio\" (busy-gpios) out, and check \"clock-frequency\"." },
	{ ONLY(MSM9000B), "The text is one or two dots too high or too low, and lights icons.",
	  "\"arbitrator-position\" (oki,arbitrator-position): top, bottom or split" },
	{ ONLY(MSM9000B), "A row is missing.",
	  "\"rows\" (display-height-chars) must agree with the 9D/16D strap." },
	{}
};

static void show_ascii(const struct display *display)
{
	wchar_t text['~' - '!' + 2] = {};

	for (int c = '!'; c <= '~'; c++)
		text[c - '!'] = c;
	show_pages(display, text);
}

static const struct remedy rom_remedies[] = {
	{ EVERY_CHIP, "The same characters are always others, such as \\ and ~.",
	  "The ROM differs. Write raw to the file charset, and translate in your program." },
	{}
};

static bool reads_utf8(const struct display *display)
{
	return strcmp(attr_read(display->dir, "charset"), "raw");
}

/* The codes that are hard to read in the datasheet */
static void show_rom(const struct display *display)
{
	show_pages(display, L"Ü°ΘΞ千万円〒月日£¥｢｣ｧｨｩｪｫｬｭｮｯﾍ");
}

/* The driver draws these itself, which tests glyph RAM and leaves the user's glyphs alone. */
static void show_glyphs(const struct display *display)
{
	show_pages(display, L"e é ñ 9°");
}

static const struct remedy glyphs_remedies[] = {
	{ EVERY_CHIP, "The é, ñ and ° are mirrored, upside down or missing.", PLEASE_REPORT },
	{}
};

static void show_icons(const struct display *display)
{
	show_page(display, L"Icons", false);
	attr_write(display->dir, "icons", "all");
	expect("Every icon is lit.");
	next_step();

	attr_write(display->dir, "icons_blink", "all");
	expect("Every icon blinks, once a second.");
	next_step();

	attr_write(display->dir, "icons_blink", "%s", "");
	attr_write(display->dir, "icons", "0-1");
	expect("Only the icons on SEG1 and SEG2 are lit, if the glass has them.\n"
	       "These lines also serve the two left columns of dots of the first\n"
	       "character.");
}

static const struct remedy icons_remedies[] = {
	{ ONLY(S4562A),
	  "Icons are mirrored in groups of five: the last step lights SEG5 and SEG4.",
	  "\"icon-lsb-first\" (sii,icon-lsb-first)" },
	{ ONLY(MSM9000B),
	  "Icons are mirrored in groups of five: the last step lights SEG5 and SEG4.",
	  "\"arbitrator-lsb-first\" (oki,arbitrator-lsb-first)" },
	{ ONLY(MSM9000B), "A line of dots lights in the text.",
	  "\"arbitrator-position\" (oki,arbitrator-position): top, bottom or split" },
	{ ONLY(S4562A), "With the 6-dot font, every sixth icon stays unlit.", PLEASE_REPORT },
	{ ONLY(S4562A), "Icons blink at another rate.", PLEASE_REPORT },
	{ ONLY(MSM9000B), "Icons blink at another rate.", "Check \"clock-frequency\"." },
	{}
};

static void show_blink(const struct display *display)
{
	show_page(display, L"Blink Steady", false);
	attr_write(display->dir, "blink_cells", "0-4,12-16");
	expect("The word Blink takes turns with %s cells.",
	       strcmp(attr_read(display->dir, "blink_style"), "white") ? "black" : "empty");
}

static const struct remedy blink_remedies[] = {
	{ EVERY_CHIP, "Black and empty are swapped.",
	  "Write the other of black and white to the file blink_style." },
	{}
};

static void show_scroll(const struct display *display)
{
	show_page(display, L"<-- left", false);
	attr_write(display->dir, "scroll_rows", "0");
	attr_write(display->dir, "scroll_step_ms", "100");
	expect("The first row glides to the left, dot by dot, and comes back in from the right.");
}

static const struct remedy scroll_remedies[] = {
	{ EVERY_CHIP, "The row moves to the right.", "\"scroll-reversed\" (sii,scroll-reversed)" },
	{ EVERY_CHIP, "Another row moves.", PLEASE_REPORT },
	{ EVERY_CHIP, "It jumps, speeds up or never comes back.", PLEASE_REPORT },
	{}
};

static void show_wake(const struct display *display)
{
	show_page(display, L"Awake", false);
	expect("The glass is empty for a second or two, and then reads Awake.");
	switch_off_and_on(display);
}

static const struct remedy wake_remedies[] = {
	{ ONLY(MSM9000B),
	  "The glass stays empty or shows rubbish, now and after boot or resume, until 1 is\n"
	  "written to the file refresh.",
	  "\"oscillator-startup-ms\" (oki,oscillator-startup-ms); try 3000" },
	{ ONLY(S4562A),
	  "With \"vdd-gpio\", the glass stays empty or shows rubbish after boot or\n"
	  "resume, until 1 is written to the file refresh.",
	  "A longer \"startup-delay-us\", such as 500000" },
	{}
};

static void show_contrast(const struct display *display)
{
	show_page(display, L"Contrast", false);
	sweep_contrast(display);
}

static const struct remedy contrast_remedies[] = {
	{ ONLY(S4562A), "The glass goes from dark to pale.",
	  "A lower \"contrast\" (sii,contrast) is darker." },
	{ ONLY(S4562A), "At no step are the characters dark and their background clear.",
	  "\"bias\" (sii,bias), \"booster-rate\" (sii,booster-rate)" },
	{ ONLY(MSM9000B), "It is too dark or too pale at every step.",
	  "\"contrast-offset\" (oki,contrast-offset) must agree with the straps N1 and N2." },
	{}
};

const struct pattern character_patterns[] = {
	{ "rows", "the bus, and where the rows lie", .show = show_rows, .remedies = rows_remedies },
	{ "ascii", "the ROM's ASCII characters", .show = show_ascii, .remedies = rom_remedies },
	{ "rom", "the ROM's other characters", ONLY(MSM9000B), reads_utf8,
	  .show = show_rom, .remedies = rom_remedies },
	{ "glyphs", "characters from glyph RAM", ONLY(S4562A), reads_utf8,
	  .show = show_glyphs, .remedies = glyphs_remedies },
	{ "icons", "the icons and their order", .show = show_icons, .remedies = icons_remedies },
	{ "blink", "blinking characters", ONLY(MSM9000B),
	  .show = show_blink, .remedies = blink_remedies },
	{ "scroll", "smooth scrolling", ONLY(S4562A),
	  .show = show_scroll, .remedies = scroll_remedies },
	{ "wake", "waking from standby", .show = show_wake, .remedies = wake_remedies },
	{ "contrast", "every step of contrast", .applies = has_contrast,
	  .show = show_contrast, .remedies = contrast_remedies },
	{}
};
