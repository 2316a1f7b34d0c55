// SPDX-License-Identifier: GPL-2.0
/*
 * Adapts text to the characters that a display has, with ICU.
 *
 * A grapheme cluster stays as it is if the display has it. Otherwise it becomes
 * the first of these that the display has: a close substitute, itself in a
 * fallback font, a transliteration, or "?".
 */

#include <stdlib.h>
#include <string.h>
#include <unicode/ubrk.h>
#include <unicode/uchar.h>
#include <unicode/ucnv.h>
#include <unicode/unorm2.h>
#include <unicode/uscript.h>
#include <unicode/ustring.h>
#include <unicode/utrans.h>

#include "modules.h"
#include "text/unicode.h"
#include "util.h"

/* A character's decomposition or transliteration has at most this many code units. */
#define EXPANSION_MAX	32

/* Of a cluster with heaps of accents, only the start is looked at. */
#define CLUSTER_MAX	16

/*
 * A character, then its substitutes. ICU has none for most of these, or a
 * misleading one: it would turn 5 µs into 5 ms. The quotes and dashes are here
 * because they are common, and a transliterator takes long to open.
 */
static const wchar_t *const lookalikes[] = {
	L"µμu", L"μµu", L"º°", L"˚°", L"θΘ", L"∆Δ", L"əe", L"ƏE", L"×x",
	L"·.", L"•·*", L"・·.", L"〜~", L"ー-", L"¡!", L"¿?", L"♫♪",
	L"█■#", L"■█#", L"►▶>", L"▶>", L"◀<", L"↑^", L"↓v",
	L"´'", L"ʼ'", L"′'", L"″\"", L"「\"", L"」\"",
	L"‘'", L"’'", L"“\"", L"”\"", L"„\"", L"–-", L"—-",
};

/* The scripts that can be drawn a character at a time, from left to right */
static const UScriptCode simple_scripts[] = {
	USCRIPT_COMMON, USCRIPT_LATIN, USCRIPT_GREEK, USCRIPT_CYRILLIC, USCRIPT_ARMENIAN,
	USCRIPT_GEORGIAN, USCRIPT_ETHIOPIC, USCRIPT_HAN, USCRIPT_HIRAGANA, USCRIPT_KATAKANA,
	USCRIPT_BOPOMOFO, USCRIPT_HANGUL,
};

/* A piece of a string */
struct span {
	const UChar *s;
	int length;
};

struct adapter {
	struct repertoire *repertoire;
	const UChar *text;
	int length;
	UBreakIterator *clusters;
	FILE *out;		/* NULL for a trial */
	bool upper_case;	/* what is being replaced is in a word in capitals */
};

static void check(UErrorCode status)
{
	if (U_FAILURE(status))
		die("ICU has failed: %s", u_errorName(status));
}

static wchar_t from_windows_1252(uint8_t byte)
{
	static UConverter *converter;
	UErrorCode status = U_ZERO_ERROR;
	UChar c[2];

	if (!converter)
		converter = ucnv_open("windows-1252", &status);
	ucnv_toUChars(converter, c, ARRAY_SIZE(c), (const char *)&byte, 1, &status);
	check(status);
	return c[0];
}

static wchar_t decompose(wchar_t c, wchar_t *mark)
{
	UErrorCode status = U_ZERO_ERROR;
	const UNormalizer2 *nfd = unorm2_getNFDInstance(&status);
	UChar parts[EXPANSION_MAX];
	int length;

	check(status);
	length = unorm2_getDecomposition(nfd, c, parts, ARRAY_SIZE(parts), &status);
	*mark = length == 2 ? parts[1] : 0;
	return length > 0 ? parts[0] : c;
}

/* The caller frees the string of what these two return. */
static struct span normalize(const UNormalizer2 *(*get_form)(UErrorCode *), struct span in)
{
	UErrorCode status = U_ZERO_ERROR;
	int room = EXPANSION_MAX * in.length + 1, length;
	UChar *s = zalloc(room * sizeof(*s));

	length = unorm2_normalize(get_form(&status), in.s, in.length, s, room, &status);
	check(status);
	return (struct span){ s, length };
}

/* Opening a transliterator compiles its rules, which is slow, so each is kept in @cache. */
static struct span transliterate(UTransliterator **cache, const char *id, struct span in)
{
	int room = EXPANSION_MAX * in.length + 1, length = in.length, limit = length;
	UChar *s = u_memcpy(zalloc(room * sizeof(*s)), in.s, length), name[128];
	UErrorCode status = U_ZERO_ERROR;

	if (!*cache)
		*cache = utrans_openU(u_uastrcpy(name, id), -1, UTRANS_FORWARD, NULL, 0, NULL,
				      &status);
	utrans_transUChars(*cache, s, &length, room, 0, &limit, &status);
	check(status);
	return (struct span){ s, length };
}

static UChar32 next_char(struct span span, int *at)
{
	UChar32 c;

	U16_NEXT(span.s, *at, span.length, c);
	return c;
}

static UChar32 first_char(struct span span)
{
	int at = 0;

	return next_char(span, &at);
}

static UScriptCode script_of(UChar32 c)
{
	UErrorCode status = U_ZERO_ERROR;

	return uscript_getScript(c, &status);
}

static bool has(const struct adapter *adapter, UChar32 c)
{
	return c == '\n' || adapter->repertoire->has(adapter->repertoire, c);
}

static bool is_invisible(UChar32 c)
{
	return U_GET_GC_MASK(c) & (U_GC_M_MASK | U_GC_CF_MASK) ||
	       u_hasBinaryProperty(c, UCHAR_DEFAULT_IGNORABLE_CODE_POINT);
}

static void put(const struct adapter *adapter, UChar32 c)
{
	if (adapter->out)
		put_utf8(adapter->out, adapter->upper_case && c <= 'z' ? u_toupper(c) : c);
}

static void put_lost(const struct adapter *adapter, UChar32 c)
{
	if (adapter->repertoire->lost)
		adapter->repertoire->lost(c);
	put(adapter, '?');
}

/* Each of the try_*() functions puts out all of its text, or nothing. */
static bool try_as_is(const struct adapter *adapter, struct span span)
{
	for (int at = 0; at < span.length;) {
		UChar32 c = next_char(span, &at);

		if (!is_invisible(c) && !has(adapter, c))
			return false;
	}
	for (int at = 0; at < span.length;) {
		UChar32 c = next_char(span, &at);

		if (!is_invisible(c))
			put(adapter, c);
	}
	return true;
}

static bool try_and_free(const struct adapter *adapter, struct span span)
{
	bool ok = try_as_is(adapter, span);

	free((void *)span.s);
	return ok;
}

static bool try_lookalike(const struct adapter *adapter, UChar32 c)
{
	for (int i = 0; i < ARRAY_SIZE(lookalikes); i++) {
		if (lookalikes[i][0] != c)
			continue;
		for (const wchar_t *other = lookalikes[i] + 1; *other; other++) {
			if (has(adapter, *other)) {
				put(adapter, *other);
				return true;
			}
		}
	}
	return false;
}

static bool try_half_width_kana(const struct adapter *adapter, struct span cluster)
{
	static UTransliterator *cache;
	UChar32 c = first_char(cluster);

	return c > 0x3000 && c <= 0x30ff && has(adapter, L'ｱ') &&
	       try_and_free(adapter, transliterate(&cache, "Hiragana-Katakana; Fullwidth-Halfwidth",
						   cluster));
}

/* Ligatures, wide forms, unit signs and the like, and Latin letters without their accents */
static bool try_decomposed(const struct adapter *adapter, struct span cluster)
{
	UChar32 c = first_char(cluster);
	int type = u_getIntPropertyValue(c, UCHAR_DECOMPOSITION_TYPE);

	/* 1½ must not become 11/2, nor 10² become 102. */
	if (type == U_DT_FRACTION)
		return false;
	if (type == U_DT_SUPER && u_charType(c) == U_OTHER_NUMBER)
		put(adapter, '^');

	return try_and_free(adapter, normalize(script_of(c) == USCRIPT_LATIN ?
					       unorm2_getNFKDInstance : unorm2_getNFKCInstance,
					       cluster));
}

static bool try_ascii(const struct adapter *adapter, struct span cluster)
{
	static UTransliterator *cache;

	return try_and_free(adapter, transliterate(&cache, "Latin-ASCII", cluster));
}

/* Half of a flag would mean nothing. */
static bool stands_alone(wchar_t c)
{
	if (is_invisible(c) || u_hasBinaryProperty(c, UCHAR_REGIONAL_INDICATOR) ||
	    u_hasBinaryProperty(c, UCHAR_EMOJI_MODIFIER) ||
	    u_getIntPropertyValue(c, UCHAR_NFC_QUICK_CHECK) != UNORM_YES)
		return false;

	for (int i = 0; i < ARRAY_SIZE(simple_scripts); i++)
		if (script_of(c) == simple_scripts[i])
			return true;
	return false;
}

static bool try_fallback(const struct adapter *adapter, struct span cluster)
{
	struct repertoire *repertoire = adapter->repertoire;
	UChar32 c = first_char(cluster);

	if (!repertoire->in_fallback)
		return false;

	/* A half-width kana and its voicing mark make one character. */
	if (cluster.length > U16_LENGTH(c)) {
		struct span composed = normalize(unorm2_getNFKCInstance, cluster);

		c = first_char(composed);
		free((void *)composed.s);
	}
	if (!stands_alone(c) || !repertoire->in_fallback(repertoire, c))
		return false;

	put(adapter, c);
	if (adapter->out) {
		repertoire->fallback_used = true;
		repertoire->fallback_letters |= u_isalpha(c);
	}
	return true;
}

static bool try_cluster(const struct adapter *adapter, struct span cluster)
{
	UChar32 c = first_char(cluster);
	bool latin = script_of(c) == USCRIPT_LATIN;
	bool western = latin || (u_ispunct(c) && c < 0x3000) || c == L'−';

	/* An emoji loses its skin tone, and the others that are joined to it. */
	if (u_hasBinaryProperty(c, UCHAR_EXTENDED_PICTOGRAPHIC))
		cluster.length = U16_LENGTH(c);

	if (try_as_is(adapter, cluster) || try_half_width_kana(adapter, cluster))
		return true;
	if (c < 0x3000 && try_lookalike(adapter, c))
		return true;
	if (try_decomposed(adapter, cluster) || (western && try_ascii(adapter, cluster)))
		return true;
	if (try_fallback(adapter, cluster) || try_lookalike(adapter, c))
		return true;
	if (u_isdigit(c)) {
		put(adapter, '0' + u_charDigitValue(c));
		return true;
	}
	return script_of(c) == USCRIPT_COMMON && try_ascii(adapter, cluster);
}

static int cluster_end(const struct adapter *adapter, int at)
{
	return ubrk_following(adapter->clusters, at);
}

static struct span cluster_at(const struct adapter *adapter, int at)
{
	return (struct span){ adapter->text + at, min(cluster_end(adapter, at) - at, CLUSTER_MAX) };
}

static struct span to_latin(UScriptCode script, struct span word)
{
	static UTransliterator *cyrillic, *greek, *any;

	/* These read better in ASCII than ISO's schemes: Chayka, not Cajka. */
	if (script == USCRIPT_CYRILLIC)
		return transliterate(&cyrillic, "Russian-Latin/BGN; Ukrainian-Latin/BGN; "
						"Cyrillic-Latin; Latin-ASCII", word);
	if (script == USCRIPT_GREEK)
		return transliterate(&greek, "Greek-Latin/UNGEGN; Latin-ASCII", word);
	return transliterate(&any, "Any-Latin; Latin-ASCII", word);
}

static void put_transliterated(const struct adapter *adapter, UScriptCode script, struct span word)
{
	struct span latin = to_latin(script, word);

	for (int at = 0; at < latin.length;) {
		UChar32 c = next_char(latin, &at);

		/* Separators, and signs for sounds that Latin has no letter for */
		if (c == L'·' || is_invisible(c) || u_charType(c) == U_MODIFIER_LETTER)
			continue;
		if (has(adapter, c))
			put(adapter, c);
		else if (!try_lookalike(adapter, c))
			put_lost(adapter, c);
	}
	free((void *)latin.s);
}

static bool is_letter_of(const struct adapter *adapter, int at, UScriptCode script)
{
	UChar32 c = first_char(cluster_at(adapter, at));

	return u_isalpha(c) && uscript_hasScript(c, script);
}

/*
 * A word in another script than Latin is shown whole or transliterated whole,
 * because its letters depend on each other. Returns where it ends.
 */
static int adapt_word(struct adapter *adapter, int start, UScriptCode script)
{
	struct adapter trial = *adapter;
	bool showable = true;
	int end = start;

	trial.out = NULL;
	do {
		showable = showable && try_cluster(&trial, cluster_at(adapter, end));
		end = cluster_end(adapter, end);
	} while (end < adapter->length && is_letter_of(adapter, end, script));

	if (!showable)
		put_transliterated(adapter, script,
				   (struct span){ adapter->text + start, end - start });
	for (int at = start; showable && at < end; at = cluster_end(adapter, at))
		try_cluster(adapter, cluster_at(adapter, at));
	return end;
}

/* ß has no capital in common use, so STRAßE is to become STRASSE. */
static bool is_among_capitals(const struct adapter *adapter, int at)
{
	const UChar *s = adapter->text + at;

	return *s == L'ß' && at && u_isupper(s[-1]) &&
	       (u_isupper(s[1]) || (!u_isalpha(s[1]) && at > 1 && u_isupper(s[-2])));
}

static void adapt_text(struct adapter *adapter)
{
	for (int at = 0; at < adapter->length;) {
		struct span cluster = cluster_at(adapter, at);
		UChar32 c = first_char(cluster);
		UScriptCode script = script_of(c);

		adapter->upper_case = is_among_capitals(adapter, at);
		if (u_isalpha(c) && script != USCRIPT_LATIN && script != USCRIPT_COMMON) {
			at = adapt_word(adapter, at, script);
			continue;
		}

		if (!try_cluster(adapter, cluster))
			put_lost(adapter, c);
		at = cluster_end(adapter, at);
	}
}

static void adapt(FILE *out, const wchar_t *text, struct repertoire *repertoire)
{
	struct adapter adapter = { .repertoire = repertoire, .out = out };
	int room = 2 * wcslen(text) + 1, length;
	UChar *utf16 = zalloc(room * sizeof(*utf16));
	UErrorCode status = U_ZERO_ERROR;
	struct span composed;

	u_strFromUTF32(utf16, room, &length, (const UChar32 *)text, -1, &status);
	check(status);
	composed = normalize(unorm2_getNFCInstance, (struct span){ utf16, length });
	adapter.text = composed.s;
	adapter.length = composed.length;
	adapter.clusters = ubrk_open(UBRK_CHARACTER, "", composed.s, composed.length, &status);
	check(status);

	adapt_text(&adapter);
	ubrk_close(adapter.clusters);
	free((void *)composed.s);
	free(utf16);
}

MODULE(unicode_module) = {
	.from_windows_1252 = from_windows_1252,
	.decompose = decompose,
	.stands_alone = stands_alone,
	.adapt = adapt,
};
