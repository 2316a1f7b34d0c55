// SPDX-License-Identifier: GPL-2.0
/*
 * Reads the table that Saleae's Logic exports, which has a row for each change:
 *
 *	Time [s],Channel 0,Channel 1
 *	-0.000125000,0,1
 *
 * and sigrok's, which has a row for each sample:
 *
 *	; Channels (2/8): D0, D1
 *	; Samplerate: 24 MHz
 *	logic,logic
 *	0,1
 */

#include <math.h>
#include <stdlib.h>
#include <strings.h>
#include <time.h>

#include "recording.h"

#define PADDING		" \t\r\""	/* and the quotes that a spreadsheet adds */
#define SAVE_AS_SR	"give the .sr file, or export it as VCD"
#define AS_EXPORTED	"give the file as it was exported"
#define NS_PER_S	1e9L

static void trim_end(char *text)
{
	for (size_t len = strlen(text); len && strchr(PADDING, text[len - 1]); len--)
		text[len - 1] = '\0';
}

/* Reads up to one of @ends, which is left ahead. */
static bool read_trimmed(struct recording *rec, const char *skip, const char *ends)
{
	if (!rec_read_word(rec, skip, ends))
		return false;

	trim_end(rec->word);
	return true;
}

static bool next_field(struct recording *rec, const char *skip)
{
	return read_trimmed(rec, skip, ",\n");
}

static bool take_sigrok_comment(struct recording *rec)
{
	char *value = strstr(rec->word, ": ");

	if (!value)
		return true;

	value++;
	if (strstr(rec->word, "; Samplerate:") == rec->word)
		rec->sample_hz = recording_parse_rate(value);
	if (strstr(rec->word, "; Channels (") != rec->word)
		return true;

	while (value) {
		char *name = strsep(&value, ",");

		trim_end(name);
		if (!rec_add_channel(rec, name + strspn(name, PADDING)))
			return false;
	}
	return true;
}

/* The comments name the channels. The row after them is only checked for its length. */
static bool read_sigrok_header(struct recording *rec)
{
	unsigned int columns = 1;

	do {
		if (!read_trimmed(rec, PADDING "\n", "\n"))
			return false;
	} while (rec->word[0] == ';' && take_sigrok_comment(rec));

	for (const char *c = rec->word; *c; c++)
		columns += *c == ',';
	if (!rec->nr_channels || !rec->sample_hz)
		return rec_refuse(rec, "this is sigrok's CSV without its channels or rate; %s",
				  SAVE_AS_SR);
	/* Its times are rounded, and its rows may then be thinned out. */
	if (columns != rec->nr_channels)
		return rec_refuse(rec, "this is sigrok's CSV with a time or trigger column; %s",
				  SAVE_AS_SR);

	rec->csv.row_per_sample = true;
	return !*rec->error;
}

static bool read_header(struct recording *rec)
{
	rec->tick_fs = REC_FS_PER_NS;
	if (rec->ahead == ';' || rec->ahead == 'l')
		return read_sigrok_header(rec);

	if (!next_field(rec, PADDING))
		return false;
	if (!strcmp(rec->word, "Time"))
		return rec_refuse(rec, "this looks like sigrok's CSV without its comments; %s",
				  SAVE_AS_SR);
	if (strpbrk(rec->word, ";\t"))
		return rec_refuse(rec, "the columns are not separated by commas; %s", AS_EXPORTED);
	if (strcasecmp(rec->word, "Time [s]") && strcasecmp(rec->word, "Time[s]"))
		return rec_refuse(rec, "\"%.40s\" is not the heading of Saleae's digital export",
				  rec->word);

	while (rec_getc(rec) == ',')
		if (!next_field(rec, PADDING) || !rec_add_channel(rec, rec->word))
			return false;

	return rec->nr_channels || rec_refuse(rec, "the heading names no channel");
}

/* An earlier refusal stands. Without one, the header can only have met the file's end. */
bool csv_read_header(struct recording *rec)
{
	return read_header(rec) || rec_refuse(rec, "the file is cut off in its heading");
}

/* Seconds; or a time of day in ISO 8601, which counts from the first row's minute. */
static bool take_time(struct recording *rec)
{
	long double seconds;
	struct tm tm = {};
	const char *after_minute = strptime(rec->word, "%Y-%m-%dT%H:%M:", &tm);
	const char *digits = after_minute ?: rec->word;
	char *end;

	seconds = strtold(digits, &end);
	if (end == digits || isnan(seconds) || (*end && !(after_minute && strchr("+-Z", *end))))
		return rec_refuse(rec, "\"%.40s\" is not a time", rec->word);

	if (after_minute) {
		if (!rec->has_time)
			rec->csv.first_minute = timegm(&tm);
		seconds += timegm(&tm) - rec->csv.first_minute;
	}
	return rec_set_time(rec, seconds * NS_PER_S, rec->word);
}

/* Returns whether the channel has got a new level. X is a gap in the capture. */
static bool take_level(struct recording *rec, unsigned int channel)
{
	char value = rec->word[0];

	if (strlen(rec->word) != 1 || !strchr("01X", value))
		return rec_refuse(rec, "\"%.40s\" is not a level; export raw, digital data",
				  rec->word);
	if (value == 'X' || value == rec->csv.values[channel])
		return false;

	rec->csv.values[channel] = value;
	rec->channel = channel;
	rec->level = value == '1';
	return true;
}

/* Stands in for the time column that sigrok's table lacks. */
static enum recording_event begin_sample(struct recording *rec)
{
	while (rec->ahead == '\n' || rec->ahead == '\r')
		rec_getc(rec);
	if (rec->ahead == EOF)
		return REC_END;

	rec->csv.column = 1;
	if (!rec_set_time(rec, rec->csv.samples++ * NS_PER_S / rec->sample_hz, "of this row"))
		return REC_END;
	return REC_TIME;
}

enum recording_event csv_next(struct recording *rec)
{
	while (!*rec->error) {
		unsigned int column = rec->csv.column;
		bool last = column == rec->nr_channels;

		if (!column && rec->csv.row_per_sample)
			return begin_sample(rec);
		if (!next_field(rec, column ? PADDING : PADDING "\n"))
			break;

		rec->csv.column = last ? 0 : column + 1;
		if (rec_getc(rec) != (last ? '\n' : ','))
			rec_refuse(rec, "the row does not have the heading's %u columns",
				   rec->nr_channels + !rec->csv.row_per_sample);
		else if (!column)
			return take_time(rec) ? REC_TIME : REC_END;
		else if (take_level(rec, column - 1))
			return REC_CHANGE;
	}
	return REC_END;
}
