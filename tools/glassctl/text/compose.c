// SPDX-License-Identifier: GPL-2.0
/* Makes a page of a text: adapts it to the glass, chooses a size, and warns of losses */

#include <stdlib.h>
#include <string.h>

#include "modules/modules.h"
#include "screen.h"

#define CODE_POINTS	0x110000

/* How many lost characters one warning names */
#define NAMED_MAX	8

static struct {
	uint8_t reported[CODE_POINTS / 8];
	wchar_t named[NAMED_MAX];
	int count;		/* since the last warning */
} lost;

static void note_lost(wchar_t c)
{
	if (lost.reported[c / 8] & 1 << c % 8)
		return;
	lost.reported[c / 8] |= 1 << c % 8;
	if (lost.count < NAMED_MAX)
		lost.named[lost.count] = c;
	lost.count++;
}

static void report_lost(const struct screen *screen)
{
	char *list;
	FILE *out;

	if (!lost.count)
		return;

	out = open_string(&list);
	for (int i = 0; i < min(lost.count, NAMED_MAX); i++) {
		fputs(i ? ", " : "", out);
		put_utf8(out, lost.named[i]);
		fprintf(out, " (U+%04X)", lost.named[i]);
	}
	if (lost.count > NAMED_MAX)
		fprintf(out, " and %d more", lost.count - NAMED_MAX);
	fclose(out);

	notice("the %s shows \"?\" for %s%s", screen->display->chip->title, list,
	       screen->font && screen->font->scale == 1 ? "; --size 16 has more characters" : "");
	free(list);
	lost.count = 0;
}

static bool screen_has(const struct repertoire *repertoire, wchar_t c)
{
	const struct screen *screen = repertoire->data;

	if (screen->font)
		return font_covers(screen->font, c);
	if (c <= '~')
		return !screen->shapeless[c];
	return wcschr(screen->characters ?: L"°", c);
}

static bool screen_has_fallback(const struct repertoire *repertoire, wchar_t c)
{
	const struct screen *screen = repertoire->data;

	return font_has_fallback(screen->font, c);
}

static struct repertoire repertoire_of(const struct screen *screen, bool report)
{
	return (struct repertoire){
		.has = screen_has,
		.in_fallback = screen->font ? screen_has_fallback : NULL,
		.lost = report ? note_lost : NULL,
		.data = screen,
	};
}

static bool has_all(const struct repertoire *repertoire, const wchar_t *text)
{
	for (; *text; text++)
		if (*text != '\n' && !repertoire->has(repertoire, *text))
			return false;
	return true;
}

/* ICU is loaded only for a text that needs it. Without ICU, the drivers do what they can. */
static wchar_t *adapt(struct repertoire *repertoire, const wchar_t *text)
{
	static const struct encoding utf8 = { .bom_size = 1, .unit = 1 };
	wchar_t *adapted;
	bool legacy;
	char *bytes;
	FILE *out;

	if (has_all(repertoire, text) || !unicode_module())
		return wcscpy(zalloc((wcslen(text) + 1) * sizeof(*text)), text);

	out = open_string(&bytes);
	unicode_module()->adapt(out, text, repertoire);
	fclose(out);
	adapted = decode_as(bytes, strlen(bytes), &utf8, &legacy);
	free(bytes);
	return adapted;
}

/*
 * The S-4562A draws what is not ASCII in a few glyph slots. Accented letters get
 * them last, as they are still readable without.
 */
static wchar_t *ration_glyphs(const struct screen *screen, wchar_t *text)
{
	int slots = screen->characters ? characters_glyphs(screen->display) : 0, used = 0;
	struct screen rationed = *screen;
	struct repertoire repertoire = repertoire_of(&rationed, true);
	wchar_t *adapted;

	if (!slots)
		return text;

	rationed.characters = zalloc((slots + 1) * sizeof(*text));
	for (int letters = 0; letters <= 1; letters++)
		for (const wchar_t *c = text; *c && used < slots; c++)
			if (*c > '~' && (*c >= L'À' && *c <= L'ž') == letters &&
			    !wcschr(rationed.characters, *c))
				rationed.characters[used++] = *c;
	adapted = adapt(&repertoire, text);
	free(rationed.characters);
	free(text);
	return adapted;
}

static const wchar_t *last_lines(const wchar_t *text, int count)
{
	const wchar_t *start = text + wcslen(text);

	/* Each line ends in a newline. */
	while (start > text && (start[-1] != '\n' || count--))
		start--;
	return start;
}

struct attempt {
	struct repertoire repertoire;
	struct page page;
	int lines;
};

static struct attempt attempt(const struct screen *screen, const wchar_t *text, bool follow,
			      bool scroll, bool report)
{
	struct attempt result = { .repertoire = repertoire_of(screen, report) };
	struct page lines;
	wchar_t *adapted;

	if (follow)
		text = last_lines(text, screen->rows);
	adapted = ration_glyphs(screen, adapt(&result.repertoire, text));
	lines = split_lines(adapted);
	result.lines = lines.count;
	if (scroll || screen->display->chip->kind == SEGMENT)
		result.page = lay_out_unwrapped(screen, &lines);
	else if (follow)
		result.page = lay_out_tail(screen, &lines);
	else
		result.page = lay_out_wrapped(screen, &lines);

	page_free(&lines);
	free(adapted);
	return result;
}

/*
 * Rows of 16 dots are for what only the system's fonts have. Letters are worth
 * cutting a line short for, but symbols are not, and nothing is worth losing a line.
 */
static void choose_font(struct screen *screen, const wchar_t *text, bool follow, bool scroll)
{
	struct repertoire repertoire = repertoire_of(screen, false);

	screen_use_font(screen, &screen->large);
	if (!has_all(&repertoire, text)) {
		struct attempt large = attempt(screen, text, follow, scroll, false);
		bool good = large.repertoire.fallback_used && large.lines <= screen->rows &&
			    (large.repertoire.fallback_letters || !large.page.cut);

		page_free(&large.page);
		if (good)
			return;
	}
	screen_use_font(screen, &screen->normal);
}

/* Once is enough, however long a stream goes on. */
static void report_cut(const struct screen *screen)
{
	const struct font *font = screen->font;
	bool cells = !font || (font->scale && !font->system);
	int width = screen->width;
	static bool reported;

	if (font && cells)
		width = (width + font->scale) / (CELL_WIDTH * font->scale);
	if (!reported)
		notice("only part of the text fits in %d row%s of %d %s; --scroll shows all of it",
		       screen->rows, screen->rows == 1 ? "" : "s", width,
		       cells ? "characters" : "dots");
	reported = true;
}

/* With @follow, @text is the end of a stream, and each of its lines ends in a newline. */
struct page compose(struct screen *screen, const wchar_t *text, bool follow, bool scroll)
{
	struct page page;

	if (screen->may_enlarge)
		choose_font(screen, text, follow, scroll);
	page = attempt(screen, text, follow, scroll, true).page;

	report_lost(screen);
	if (page.cut)
		report_cut(screen);
	return page;
}
