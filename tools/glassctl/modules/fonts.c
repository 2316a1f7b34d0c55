// SPDX-License-Identifier: GPL-2.0
/* Draws with the system's fonts: fontconfig finds them, and FreeType renders them. */

#include <fontconfig/fontconfig.h>
#include <freetype/freetype.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "modules.h"
#include "util.h"

/* Unifont covers nearly all of Unicode, and is drawn for this size. */
#define UNIFONT_SIZE	16

/* A marquee draws the same characters again and again. */
#define CACHE_SIZE	256

struct glyph {
	wchar_t c;
	int advance, left, top;
	struct bitmap dots;
};

struct face {
	FT_Face ft;		/* NULL if it cannot be used */
	bool tried;
};

struct system_font {
	FT_Library library;
	int size;
	FT_Face chosen;		/* by name; optional */
	FcFontSet *fallbacks;	/* the best first; listed when one is first needed */
	struct face *faces;	/* of those */
	struct glyph cache[CACHE_SIZE];
};

/* A font of bitmaps gets the largest of its sizes that fits. */
static bool set_size(FT_Face face, int size)
{
	FT_Size_RequestRec request = { .type = FT_SIZE_REQUEST_TYPE_REAL_DIM, .height = size * 64 };
	const FT_Bitmap_Size *sizes = face->available_sizes;
	int best = -1;

	if (FT_IS_SCALABLE(face))
		return !FT_Request_Size(face, &request);

	for (int i = 0; i < face->num_fixed_sizes; i++)
		if (sizes[i].height <= size && (best < 0 || sizes[i].height > sizes[best].height))
			best = i;
	return best >= 0 && !FT_Select_Size(face, best);
}

static FT_Face open_match(struct system_font *font, FcPattern *match)
{
	FcChar8 *file;
	FT_Face face;
	int index = 0;

	FcPatternGetInteger(match, FC_INDEX, 0, &index);
	if (FcPatternGetString(match, FC_FILE, 0, &file) != FcResultMatch ||
	    FT_New_Face(font->library, (char *)file, index, &face))
		return NULL;
	return face;
}

static FcPattern *complete(FcPattern *pattern, int size)
{
	FcPatternAddDouble(pattern, FC_PIXEL_SIZE, size);
	FcConfigSubstitute(NULL, pattern, FcMatchPattern);
	FcDefaultSubstitute(pattern);
	return pattern;
}

/* fontconfig always finds something, so a misspelt name has to be caught here. */
static bool is_family(FcPattern *match, const char *name)
{
	static const char *const generic[] = { "sans", "sans-serif", "serif", "mono", "monospace" };
	FcChar8 *family;

	for (int i = 0; i < ARRAY_SIZE(generic); i++)
		if (!strcasecmp(name, generic[i]))
			return true;
	for (int i = 0; FcPatternGetString(match, FC_FAMILY, i, &family) == FcResultMatch; i++)
		if (!FcStrCmpIgnoreCase(family, (const FcChar8 *)name))
			return true;
	return false;
}

/* @name is a family, and then perhaps fontconfig's properties, as in "DejaVu Sans:bold". */
static FT_Face open_family(struct system_font *font, const char *name)
{
	char *family = format("%.*s", (int)strcspn(name, ":"), name);
	FcPattern *pattern = FcNameParse((const FcChar8 *)name + strlen(family)), *match = NULL;
	FcResult result;

	if (pattern) {
		FcPatternAddString(pattern, FC_FAMILY, (FcChar8 *)family);
		match = FcFontMatch(NULL, complete(pattern, font->size), &result);
	}
	if (!match || !is_family(match, family))
		die("there is no font called \"%s\"; \"fc-list : family\" names them", name);
	return open_match(font, match);
}

static struct system_font *open_font(const char *name, int size)
{
	struct system_font *font = zalloc(sizeof(*font));

	font->size = size;
	if (FT_Init_FreeType(&font->library))
		die("FreeType cannot start");
	if (!name)
		return font;

	if (!strchr(name, '/') && access(name, F_OK))
		font->chosen = open_family(font, name);
	else if (access(name, R_OK))
		die_errno("open", name);
	else
		FT_New_Face(font->library, name, 0, &font->chosen);

	if (!font->chosen)
		die("%s is not a font that FreeType can read", name);
	if (!set_size(font->chosen, size))
		die("the font %s has no size of %d dots or less", name, size);
	return font;
}

static void list_fallbacks(struct system_font *font)
{
	FcPattern *pattern = FcPatternCreate();
	FcResult result;

	if (font->size % UNIFONT_SIZE == 0) {
		FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)"Unifont");
		FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)"Unifont Upper");
	}
	FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)"sans-serif");
	font->fallbacks = FcFontSort(NULL, complete(pattern, font->size), FcFalse, NULL, &result);
	if (!font->fallbacks)
		font->fallbacks = FcFontSetCreate();
	font->faces = zalloc(font->fallbacks->nfont * sizeof(*font->faces));
	FcPatternDestroy(pattern);
}

/* Unifont's "Sample" and "CSUR" have placeholders and private characters. */
static bool is_usable(FT_Face face, int size)
{
	const char *family = face->family_name ?: "";

	return !FT_HAS_COLOR(face) && strcmp(family, "Unifont Sample") &&
	       strcmp(family, "Unifont CSUR") && set_size(face, size);
}

static FT_Face find_face(struct system_font *font, wchar_t c)
{
	if (font->chosen && FT_Get_Char_Index(font->chosen, c))
		return font->chosen;
	if (!font->fallbacks)
		list_fallbacks(font);

	for (int i = 0; i < font->fallbacks->nfont; i++) {
		FcPattern *match = font->fallbacks->fonts[i];
		struct face *face = &font->faces[i];
		FcCharSet *set;

		if (FcPatternGetCharSet(match, FC_CHARSET, 0, &set) != FcResultMatch ||
		    !FcCharSetHasChar(set, c))
			continue;
		if (!face->tried) {
			face->tried = true;
			face->ft = open_match(font, match);
			if (face->ft && !is_usable(face->ft, font->size))
				face->ft = NULL;
		}
		if (face->ft)
			return face->ft;
	}
	return NULL;
}

static bool has(struct system_font *font, wchar_t c, bool in_any_font)
{
	if (in_any_font)
		return find_face(font, c);
	return font->chosen && FT_Get_Char_Index(font->chosen, c);
}

static bool is_lit(const FT_Bitmap *bitmap, int x, int y)
{
	const uint8_t *row = bitmap->buffer + y * bitmap->pitch;

	if (bitmap->pixel_mode == FT_PIXEL_MODE_MONO)
		return row[x / 8] & 0x80 >> x % 8;
	return bitmap->pixel_mode == FT_PIXEL_MODE_GRAY && row[x] >= bitmap->num_grays / 2;
}

static void render(struct system_font *font, struct glyph *glyph, wchar_t c)
{
	FT_Face face = find_face(font, c);
	const FT_Size_Metrics *metrics;
	FT_GlyphSlot slot;
	int baseline;

	free(glyph->dots.lit);
	*glyph = (struct glyph){ .c = c };
	if (!face || FT_Load_Char(face, c, FT_LOAD_RENDER | FT_LOAD_TARGET_MONO)) {
		notice("no font can draw U+%04X", c);
		return;
	}

	slot = face->glyph;
	metrics = &face->size->metrics;
	baseline = (font->size * 64 + metrics->ascender + metrics->descender + 64) / 128;
	glyph->advance = (slot->advance.x + 32) / 64;
	glyph->left = slot->bitmap_left;
	glyph->top = baseline - slot->bitmap_top;
	glyph->dots = bitmap_new(slot->bitmap.width, slot->bitmap.rows);
	for (int y = 0; y < glyph->dots.height; y++)
		for (int x = 0; x < glyph->dots.width; x++)
			*dot(&glyph->dots, x, y) = is_lit(&slot->bitmap, x, y);
}

static int draw(struct system_font *font, const struct bitmap *bitmap, int x, wchar_t c)
{
	struct glyph *glyph = &font->cache[c % CACHE_SIZE];

	if (glyph->c != c)
		render(font, glyph, c);

	for (int row = 0; bitmap && row < glyph->dots.height; row++)
		for (int column = 0; column < glyph->dots.width; column++)
			if (*dot(&glyph->dots, column, row))
				bitmap_fill(bitmap, x + glyph->left + column, glyph->top + row,
					    1, 1, true);
	return glyph->advance;
}

MODULE(fonts_module) = { .open = open_font, .has = has, .draw = draw };
