// SPDX-License-Identifier: GPL-2.0
/* Runs --scroll. The driver moves the text of a segment field; all other glass is redrawn. */

#include <stdlib.h>

#include "files.h"
#include "screen.h"
#include "timing.h"

/* A new text stands this long, so that its start can be read. */
#define REST_US		1000000

static const struct field *field_of(const struct marquee *marquee, int row)
{
	const struct screen *screen = marquee->screen;

	return screen->display->fields ? &screen->display->fields[screen->first_row + row] : NULL;
}

/* @speed is in characters a second. */
void marquee_start(struct marquee *marquee, struct screen *screen, int speed, int rounds)
{
	*marquee = (struct marquee){ .screen = screen, .speed = speed, .rounds = rounds };
	catch_stop_signals();

	marquee->old_step_ms = zalloc(screen->rows * sizeof(int));
	for (int i = 0; i < screen->rows && field_of(marquee, i); i++) {
		const char *dir = field_of(marquee, i)->dir;

		marquee->old_step_ms[i] = attr_int(dir, "scroll_step_ms", 0);
		attr_write(dir, "scroll_step_ms", "%d", 1000 / speed);
	}
}

static int period_of(const struct marquee *marquee, const struct page *page, int row)
{
	const struct field *field = field_of(marquee, row);
	int length;

	if (!field)
		return screen_period(marquee->screen, page->row[row]);
	length = field_length(field, page->row[row]);
	return length > field->digits ? length + 1 : 0;
}

/* A text of the same length, such as a clock's, keeps its place. The marquee owns @page. */
void marquee_set_page(struct marquee *marquee, struct page page)
{
	const struct font *font = marquee->screen->font;
	long period = 0;

	for (int i = 0; i < page.count; i++)
		period = max(period, period_of(marquee, &page, i));
	page_free(&marquee->page);
	marquee->page = page;

	marquee->interval = 1000000 / marquee->speed;
	if (font)
		marquee->interval = marquee->interval * CELL_HEIGHT / (CELL_WIDTH * font->size);
	if (period != marquee->period) {
		marquee->period = period;
		marquee->step = 0;
		marquee->deadline = now_us() + (field_of(marquee, 0) ? marquee->interval :
						min(REST_US, 3 * REST_US / marquee->speed));
	}
	screen_scroll(marquee->screen, &marquee->page, marquee->step, true);
}

/* Returns true when @fd has input, and false when it is time to stop. @fd may be -1. */
bool marquee_run(struct marquee *marquee, int fd)
{
	bool counting = fd < 0 && marquee->rounds;

	while (marquee->period || !counting) {
		bool due = marquee->period && now_us() >= marquee->deadline;

		if (due) {
			marquee->deadline = next_deadline(marquee->deadline, marquee->interval);
			screen_scroll(marquee->screen, &marquee->page, ++marquee->step, false);
			if (counting && marquee->step % marquee->period == 0 && !--marquee->rounds)
				break;
		}
		if (wait_until(marquee->period ? marquee->deadline : NEVER, fd))
			return true;
		if (stop_requested())
			break;
	}
	return false;
}

/* Leaves the start of the text on the glass. */
void marquee_stop(struct marquee *marquee)
{
	struct screen *screen = marquee->screen;
	struct page *page = &marquee->page;

	for (int i = 0; i < screen->rows && field_of(marquee, i); i++) {
		const struct field *field = field_of(marquee, i);

		if (i < page->count && period_of(marquee, page, i)) {
			page->row[i][field_fit(field, page->row[i])] = 0;
			field_write(field, page->row[i]);
		}
		attr_write(field->dir, "scroll_step_ms", "%d", marquee->old_step_ms[i]);
	}
	if (marquee->period)
		screen_scroll(screen, page, 0, false);
	exit_if_stopped();
}
