// SPDX-License-Identifier: GPL-2.0
/* Reads a value change dump (IEEE 1364). */

#include <limits.h>
#include <stdlib.h>

#include "recording.h"

#define BLANKS		" \t\n\v\f\r"
#define SECTION_SIZE	256
#define NOR_CSV		", nor does a CSV file from Logic or sigrok begin with it"

/* Returns false at the end of the file, or at an error. */
static bool next_word(struct recording *rec)
{
	return rec_read_word(rec, BLANKS, BLANKS);
}

static bool word_is(const struct recording *rec, const char *word)
{
	return !strcmp(rec->word, word);
}

/* Joins the words before $end with single spaces. What does not fit is dropped. */
static bool read_section(struct recording *rec, char text[SECTION_SIZE])
{
	unsigned long first_line = rec->line;
	size_t len = 0;

	text[0] = '\0';
	while (next_word(rec)) {
		if (word_is(rec, "$end"))
			return true;
		if (len < SECTION_SIZE)
			len += snprintf(text + len, SECTION_SIZE - len, "%s%s", len ? " " : "",
					rec->word);
	}
	return rec_refuse(rec, "the file is cut off: the section from line %lu has no $end",
			  first_line);
}

/* sigrok writes "Acquisition with 4/8 channels at 24 MHz", and others "sampled at 24 MHz". */
static void take_comment(struct recording *rec, char *text)
{
	char *found = strstr(text, " channels at ") ?: strstr(text, "sampled at ");
	char *unit = found ? strstr(found, "Hz") : NULL;

	if (!unit)
		return;

	*unit = '\0';
	rec->sample_hz = recording_parse_rate(strstr(found, " at ") + strlen(" at "));
}

static bool take_timescale(struct recording *rec, const char *text)
{
	static const char *const units[] = { "fs", "ps", "ns", "us", "ms", "s" };
	long long unit_fs = 1;
	char *unit;
	long count = strtol(text, &unit, 10);

	unit += *unit == ' ';
	for (size_t i = 0; i < ARRAY_SIZE(units); i++, unit_fs *= 1000) {
		if (count >= 1 && count <= 1000 && !strcmp(unit, units[i])) {
			rec->tick_fs = count * unit_fs;
			return true;
		}
	}
	return rec_refuse(rec, "\"%.40s\" is not a timescale", text);
}

static int find_id(const struct recording *rec, const char *id)
{
	for (unsigned int i = 0; i < rec->nr_channels; i++)
		if (rec->channels[i].id[0] == id[0] && !strcmp(rec->channels[i].id, id))
			return i;
	return -1;
}

/* A type, a width, an id, and a name that may have spaces. */
static bool take_variable(struct recording *rec, char *text)
{
	const char *type = strsep(&text, " ");
	const char *width = strsep(&text, " ");
	const char *id = strsep(&text, " ");
	struct channel *channel;

	if (!text || strlen(id) >= REC_NAME_SIZE || width[strspn(width, "0123456789")])
		return rec_refuse(rec, "$var is not followed by a type, a width, an id and a name");

	channel = rec_add_channel(rec, text);
	if (!channel)
		return false;

	snprintf(channel->id, REC_NAME_SIZE, "%s", id);
	channel->one_bit = !strcmp(width, "1") && strcmp(type, "real");
	channel->source = find_id(rec, id);
	return true;
}

static bool read_declaration(struct recording *rec)
{
	char text[SECTION_SIZE];

	if (word_is(rec, "$timescale"))
		return read_section(rec, text) && take_timescale(rec, text);
	if (word_is(rec, "$var"))
		return read_section(rec, text) && take_variable(rec, text);

	/* sigrok-cli puts this line before a file that it converts. */
	if (word_is(rec, "META")) {
		if (next_word(rec) && word_is(rec, "samplerate:") && next_word(rec))
			rec->sample_hz = recording_parse_rate(rec->word);
		return !*rec->error;
	}
	if (rec->word[0] != '$' || word_is(rec, "$end"))
		return rec_refuse(rec, "\"%.40s\" does not belong in the header of a VCD file%s",
				  rec->word, rec->line > 1 ? "" : NOR_CSV);
	if (!read_section(rec, text))
		return false;

	take_comment(rec, text);
	return true;
}

bool vcd_read_header(struct recording *rec)
{
	char text[SECTION_SIZE];

	if (!next_word(rec))
		return rec_refuse(rec, "the file is empty");

	while (!word_is(rec, "$enddefinitions"))
		if (!read_declaration(rec) || !next_word(rec))
			return rec_refuse(rec, "the file is cut off before $enddefinitions");

	if (!rec->tick_fs)
		return rec_refuse(rec, "the header has no $timescale");
	if (!rec->nr_channels)
		return rec_refuse(rec, "the header has no $var");
	return read_section(rec, text);
}

static bool take_time(struct recording *rec)
{
	const char *digits = rec->word + 1;
	char *end;
	long long ticks = strtoll(digits, &end, 10);

	if (end == digits || *end)
		return rec_refuse(rec, "\"%.40s\" is not a time", rec->word);
	if (ticks == LLONG_MAX || ticks == LLONG_MIN)
		return rec_refuse(rec, "the time %.40s is over 63 bits", digits);
	return rec_set_time(rec, (long double)ticks * rec->tick_fs / REC_FS_PER_NS, digits);
}

/* Returns whether a channel of one bit has got a known level. */
static bool take_value(struct recording *rec, char value, const char *id)
{
	int channel = find_id(rec, id);

	if (channel < 0)
		return rec_refuse(rec, "no $var has the id \"%.40s\"", id);

	rec->channel = channel;
	rec->level = value == '1';
	return rec->channels[channel].one_bit && (value == '0' || value == '1');
}

static bool read_change(struct recording *rec)
{
	char last = rec->word[strlen(rec->word) - 1];
	char text[SECTION_SIZE];

	if (strchr("01xXzZ", rec->word[0]))
		return take_value(rec, rec->word[0], rec->word + 1);

	if (strchr("bBrR", rec->word[0])) {
		if (next_word(rec))
			return take_value(rec, last, rec->word);
		rec_refuse(rec, "the file is cut off between a value and its id");
	} else if (word_is(rec, "$comment")) {
		read_section(rec, text);
	} else if (!word_is(rec, "$end") && strncmp(rec->word, "$dump", strlen("$dump"))) {
		rec_refuse(rec, "\"%.40s\" is neither a time nor a value", rec->word);
	}
	return false;
}

enum recording_event vcd_next(struct recording *rec)
{
	while (!*rec->error && next_word(rec)) {
		if (rec->word[0] == '#')
			return take_time(rec) ? REC_TIME : REC_END;
		if (read_change(rec))
			return REC_CHANGE;
	}
	return REC_END;
}
