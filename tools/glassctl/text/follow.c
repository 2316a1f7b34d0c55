// SPDX-License-Identifier: GPL-2.0
/* Keeps the last lines of standard input, for --follow, in a fixed amount of memory */

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "screen.h"

struct line {
	char bytes[FOLLOW_LINE_MAX];
	size_t size;
};

struct follower {
	struct encoding encoding;	/* its unit is 0 until enough has been read */
	char input[65536];
	size_t pending;			/* bytes of input[] that are not yet in a line */

	struct line lines[FOLLOW_LINES];	/* a ring */
	int newest, count;
	bool open;			/* the newest line has not ended */
	bool rewrite;			/* it has had a carriage return */

	bool at_end, warned_long, warned_legacy;
};

struct follower *follower_new(void)
{
	return zalloc(sizeof(struct follower));
}

static void add_unit(struct follower *follower, const char *unit)
{
	uint32_t c = get_unit((const uint8_t *)unit, &follower->encoding);
	int size = follower->encoding.unit;
	struct line *line;

	if (c == '\r') {
		follower->rewrite = true;
		return;
	}
	if (!follower->open) {
		follower->newest = (follower->newest + 1) % FOLLOW_LINES;
		follower->count = min(follower->count + 1, FOLLOW_LINES);
	}

	line = &follower->lines[follower->newest];
	if (!follower->open || (follower->rewrite && c != '\n'))
		line->size = 0;
	follower->open = c != '\n';
	follower->rewrite = false;
	if (c == '\n')
		return;

	if (line->size + size <= sizeof(line->bytes)) {
		memcpy(line->bytes + line->size, unit, size);
		line->size += size;
	} else if (!follower->warned_long) {
		notice("a line is cut off at the limit of %d bytes", FOLLOW_LINE_MAX);
		follower->warned_long = true;
	}
}

/* Takes what has arrived. Returns false at the end of the input. */
bool follower_read(struct follower *follower)
{
	struct encoding *encoding = &follower->encoding;
	size_t at = 0, size = follower->pending;
	char *input = follower->input;
	ssize_t got;

	got = read(STDIN_FILENO, input + size, sizeof(follower->input) - size);
	if (got < 0 && errno != EAGAIN)
		die_errno("read", "standard input");
	follower->at_end = !got;
	size += max(got, 0);

	if (!encoding->unit && (follower->at_end || !may_become_bom(input, size))) {
		*encoding = detect_encoding(input, size);
		at = encoding->bom_size;
	}
	for (; encoding->unit && at + encoding->unit <= size; at += encoding->unit)
		add_unit(follower, input + at);

	follower->pending = size - at;
	memmove(input, input + at, follower->pending);
	return !follower->at_end;
}

static wchar_t *line_text(struct follower *follower, const struct line *line, bool unfinished)
{
	const struct encoding *encoding = &follower->encoding;
	size_t size = line->size;
	wchar_t *decoded, *text;
	bool legacy;

	if (unfinished || size == sizeof(line->bytes))
		size = whole_characters(line->bytes, size, encoding);
	decoded = decode_as(line->bytes, size, encoding, &legacy);
	if (legacy && !follower->warned_legacy)
		notice(LEGACY_WARNING);
	follower->warned_legacy |= legacy;

	text = clean(decoded);
	free(decoded);
	return text;
}

/* At most the last @lines, cleaned, and each with its newline. NULL if there is none yet. */
wchar_t *follower_text(struct follower *follower, int lines)
{
	wchar_t *text, *end;

	lines = min(lines, follower->count);
	if (!lines)
		return NULL;

	text = zalloc((lines * (FOLLOW_LINE_MAX + 1) + 1) * sizeof(*text));
	end = text;
	for (int age = lines - 1; age >= 0; age--) {
		int i = (follower->newest + FOLLOW_LINES - age) % FOLLOW_LINES;
		wchar_t *line = line_text(follower, &follower->lines[i],
					  !age && follower->open && !follower->at_end);

		end = wcpcpy(wcpcpy(end, line), L"\n");
		free(line);
	}
	return text;
}
