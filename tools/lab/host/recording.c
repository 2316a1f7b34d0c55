// SPDX-License-Identifier: GPL-2.0
/* The part of reading a recording that all formats share. */

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <strings.h>

#include "recording.h"
#include "util.h"

#define MAX_RATE_HZ	1e12

bool rec_refuse(struct recording *rec, const char *fmt, ...)
{
	va_list args;

	if (*rec->error)
		return false;

	va_start(args, fmt);
	vsnprintf(rec->error, sizeof(rec->error), fmt, args);
	va_end(args);
	make_printable(rec->error);
	return false;
}

double recording_parse_rate(const char *text)
{
	static const char prefixes[] = "kKmMgG";
	static const double factors[] = { 1e3, 1e6, 1e9 };
	char *unit;
	double hz = strtod(text, &unit);

	unit += *unit == ' ';
	if (*unit && strchr(prefixes, *unit))
		hz *= factors[(strchr(prefixes, *unit++) - prefixes) / 2];
	if (*unit && strcasecmp(unit, "Hz"))
		return 0;
	return hz >= 1 && hz <= MAX_RATE_HZ ? hz : 0;
}

/* Of UTF-16, only ASCII is kept. */
static int decode(struct recording *rec)
{
	int first = getc_unlocked(rec->in), second, c;

	if (rec->encoding == REC_BYTES || first == EOF)
		return first;

	second = getc_unlocked(rec->in);
	if (second == EOF)
		return EOF;

	c = rec->encoding == REC_UTF16_LE ? second << 8 | first : first << 8 | second;
	return c < 0x80 ? c : '?';
}

int rec_getc(struct recording *rec)
{
	int c = rec->ahead;

	if (c != EOF)
		rec->ahead = decode(rec);
	rec->newlines += c == '\n';
	return c;
}

static bool ahead_is_in(const struct recording *rec, const char *set)
{
	return rec->ahead > 0 && strchr(set, rec->ahead);
}

bool rec_read_word(struct recording *rec, const char *skip, const char *ends)
{
	size_t len = 0;

	while (ahead_is_in(rec, skip))
		rec_getc(rec);
	if (rec->ahead != EOF)
		rec->line = rec->newlines + 1;

	while (rec->ahead != EOF && !ahead_is_in(rec, ends)) {
		if (rec->ahead < ' ' && !ahead_is_in(rec, "\t\r"))
			return rec_refuse(rec, "there is a byte 0x%02x, so this is not text; %s",
					  rec->ahead, "export as VCD, or from Logic 2 as CSV");
		if (len == REC_WORD_SIZE - 1)
			return rec_refuse(rec, "a word has over %d characters", REC_WORD_SIZE - 1);
		rec->word[len++] = rec_getc(rec);
	}
	rec->word[len] = '\0';

	if (rec->ahead != EOF)
		return true;
	if (ferror(rec->in))
		return rec_refuse(rec, "%s", strerror(errno));
	if (rec->line > rec->newlines && (len || rec->newlines))
		return rec_refuse(rec, "the file is cut off in the middle of a line");
	return false;
}

/* A name is printed, so it keeps its UTF-8 but not its control characters. */
static void hide_controls(char *name)
{
	for (u8 *c = (u8 *)name; *c; c++) {
		if (c[0] == 0xc2 && c[1] >= 0x80 && c[1] < 0xa0)
			memset(c, '?', 2);
		else if (*c < ' ' || *c == 0x7f)
			*c = '?';
	}
}

struct channel *rec_add_channel(struct recording *rec, const char *name)
{
	struct channel *channel = &rec->channels[rec->nr_channels];

	if (rec->nr_channels == REC_MAX_CHANNELS) {
		rec_refuse(rec, "there are over %d channels", REC_MAX_CHANNELS);
		return NULL;
	}

	snprintf(channel->name, REC_NAME_SIZE, "%s", name);
	hide_controls(channel->name);
	channel->one_bit = true;
	channel->source = rec->nr_channels++;
	return channel;
}

bool rec_set_time(struct recording *rec, long double ns, const char *text)
{
	if (fabsl(ns) > REC_MAX_NS)
		return rec_refuse(rec, "the time %.40s is over nine years", text);
	if (rec->has_time && llroundl(ns) < rec->ns)
		return rec_refuse(rec, "the time goes back, to %.40s", text);

	rec->has_time = true;
	rec->ns = llroundl(ns);
	return true;
}

static void read_byte_order_mark(struct recording *rec)
{
	if (rec->ahead == 0xff || rec->ahead == 0xfe) {
		int first = rec_getc(rec);

		if (rec->ahead == (first ^ 1)) {
			rec->encoding = first == 0xff ? REC_UTF16_LE : REC_UTF16_BE;
			rec_getc(rec);
		}
	}
	for (const char *mark = "\xef\xbb\xbf"; *mark && rec->ahead == (u8)*mark; mark++)
		rec_getc(rec);
}

bool recording_open(struct recording *rec, FILE *in)
{
	memset(rec, 0, sizeof(*rec));
	rec->in = in;
	rec->line = 1;
	rec->ahead = getc(in);
	read_byte_order_mark(rec);
	/* "Time [s]", or sigrok's "; CSV" or "logic". VCD begins with "$" or sigrok's "META". */
	rec->is_csv = ahead_is_in(rec, "Tt\";l");
	return rec->is_csv ? csv_read_header(rec) : vcd_read_header(rec);
}

enum recording_event recording_next(struct recording *rec)
{
	enum recording_event event = rec->is_csv ? csv_next(rec) : vcd_next(rec);

	if (event == REC_END && !rec->has_time)
		rec_refuse(rec, "the file is cut off before its first sample");
	return event;
}
