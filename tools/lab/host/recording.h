/* SPDX-License-Identifier: GPL-2.0 */
/* Reads a logic analyser's export, which may be malformed, in constant memory. */
#ifndef LAB_RECORDING_H
#define LAB_RECORDING_H

#include "portable.h"

#define REC_MAX_CHANNELS	256
#define REC_NAME_SIZE		64
#define REC_WORD_SIZE		1024
#define REC_MAX_NS		(1LL << 58)	/* nine years */
#define REC_FS_PER_NS		1000000

struct channel {
	char id[REC_NAME_SIZE];
	char name[REC_NAME_SIZE];
	bool one_bit;
	/* The first channel with this id, under which its changes are reported */
	unsigned int source;
};

/**
 * struct recording - a file that is being read
 * @in: the file
 * @encoding: what its byte-order mark says
 * @ahead: its next character
 * @line: where the last word began
 * @newlines: how many have been read
 * @word: the last word
 * @error: why reading has stopped, at @line; empty if all is well
 * @tick_fs: the unit of its times, in femtoseconds
 * @sample_hz: the analyser's rate, or 0 if the file does not say
 * @channels: its signals
 * @nr_channels: how many there are
 * @has_time: whether a time has been read
 * @ns: the last time, which may be negative before a trigger
 * @channel: which channel has changed
 * @level: its new level
 * @is_csv: the format, if it is not VCD
 * @csv: the column that comes next, each channel's last value, where times of day
 *	start, and for sigrok's table the number of rows so far
 */
struct recording {
	FILE *in;
	enum { REC_BYTES, REC_UTF16_LE, REC_UTF16_BE } encoding;
	int ahead;
	unsigned long line, newlines;
	char word[REC_WORD_SIZE];
	char error[160];
	long long tick_fs;
	double sample_hz;
	struct channel channels[REC_MAX_CHANNELS];
	unsigned int nr_channels;
	bool has_time;
	long long ns;
	unsigned int channel;
	bool level;
	bool is_csv;
	struct {
		unsigned int column;
		char values[REC_MAX_CHANNELS];
		long long first_minute;
		bool row_per_sample;
		long long samples;
	} csv;
};

enum recording_event {
	REC_END,	/* of the file, or at an error */
	REC_TIME,
	REC_CHANGE,
};

/* Reads the header. Returns whether that went well. */
bool recording_open(struct recording *rec, FILE *in);
/* Skips unknown levels, analog values and buses. */
enum recording_event recording_next(struct recording *rec);
/* Understands "24 MHz", "500k" and "1000000". Returns 0 for anything else. */
double recording_parse_rate(const char *text);

/* The rest is for the formats. What returns false has set the error, or met the file's end. */

/* Keeps the first error. Returns false, for the caller to pass on. */
__printf(2, 3) bool rec_refuse(struct recording *rec, const char *fmt, ...);
/* Skips the characters in @skip, then reads up to one in @ends, which is left ahead. */
bool rec_read_word(struct recording *rec, const char *skip, const char *ends);
/* Takes the character that is ahead. */
int rec_getc(struct recording *rec);
/* Returns NULL if there are too many. */
struct channel *rec_add_channel(struct recording *rec, const char *name);
/* @text is the time as the file has it. */
bool rec_set_time(struct recording *rec, long double ns, const char *text);

bool csv_read_header(struct recording *rec);
enum recording_event csv_next(struct recording *rec);
bool vcd_read_header(struct recording *rec);
enum recording_event vcd_next(struct recording *rec);

#endif
