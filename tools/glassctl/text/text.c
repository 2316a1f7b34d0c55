// SPDX-License-Identifier: GPL-2.0
/* glassctl text */

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "screen.h"
#include "timing.h"

#define TEXT_MAX	(TEXT_MAX_KIB * 1024)

/* In characters a second. Liquid crystal is slow, and smears a faster text. */
#define SPEED_DEFAULT	3
#define SPEED_MAX	100

static wchar_t *read_text(const struct names *words)
{
	wchar_t *text;
	bool legacy;
	size_t size;
	char *bytes;

	if (words->count) {
		bytes = names_join(words, " ");
		size = strlen(bytes);
	} else {
		if (isatty(STDIN_FILENO))
			notice("type the text, then Ctrl-D");
		bytes = zalloc(TEXT_MAX + 1);
		size = fread(bytes, 1, TEXT_MAX + 1, stdin);
		if (ferror(stdin))
			die_errno("read", "standard input");
	}

	if (size > TEXT_MAX)
		die("the text is longer than the limit of %d KiB; --follow has none", TEXT_MAX_KIB);

	text = decode(bytes, size, &legacy);
	if (legacy)
		notice(LEGACY_WARNING);
	return clean(text);
}

/* @marquee is NULL without --scroll. */
static void show(struct screen *screen, struct marquee *marquee, const wchar_t *text, bool follow)
{
	struct page page = compose(screen, text, follow, marquee);

	if (marquee) {
		marquee_set_page(marquee, page);
	} else {
		screen_show(screen, &page);
		page_free(&page);
	}
}

static void follow_input(struct screen *screen, struct marquee *marquee)
{
	struct follower *follower = follower_new();
	int lines = screen->rows;
	bool more = true;

	while (more && !stop_requested()) {
		bool ready = marquee ? marquee_run(marquee, STDIN_FILENO) :
				       wait_until(NEVER, STDIN_FILENO);
		wchar_t *text;

		if (!ready)
			continue;
		more = follower_read(follower);
		text = follower_text(follower, lines);
		if (text)
			show(screen, marquee, text, true);
		free(text);
	}
}

int cmd_text(const struct request *request)
{
	int speed = option_int(request, OPT_SPEED, 1, SPEED_MAX, SPEED_DEFAULT);
	int rounds = option_int(request, OPT_COUNT, 1, INT_MAX, 0);
	bool follow = request->option[OPT_FOLLOW];
	struct marquee storage, *marquee = NULL;
	struct screen screen;
	wchar_t *text = NULL;

	option_needs(request, OPT_SPEED, OPT_SCROLL);
	option_needs(request, OPT_COUNT, OPT_SCROLL);
	if (follow && request->operands.count)
		die_usage("--follow reads standard input, and has no use for \"%s\"",
			  request->operands.name[0]);

	screen_open(&screen, request);
	if (screen.font)
		font_check(screen.font);
	/* Fields are not rows that lines could move through, so a stream takes the first. */
	if (follow && request->display->chip->kind == SEGMENT)
		screen.rows = 1;
	if (!follow)
		text = read_text(&request->operands);

	if (request->option[OPT_SCROLL]) {
		marquee = &storage;
		marquee_start(marquee, &screen, speed, rounds);
	}
	if (follow)
		follow_input(&screen, marquee);
	else
		show(&screen, marquee, text, false);
	if (marquee) {
		marquee_run(marquee, -1);
		marquee_stop(marquee);
	}
	return EXIT_SUCCESS;
}
