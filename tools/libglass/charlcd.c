// SPDX-License-Identifier: GPL-2.0
/* Character glass, through /dev/lcd */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "files.h"
#include "glass.h"
#include "text/unicode.h"

/* /dev/lcd has one writer at a time, and most are gone in a moment. */
#define BUSY_TRIES	20
#define BUSY_PAUSE_US	50000

#define END_ANY_ESCAPE	"\n"
#define CLEAR		"\f"
#define DISPLAY_ON	"\033[LD"
#define ALL_ROWS	"\033[LN"
#define CURSOR_OFF	"\033[Lc\033[Lb"
#define GO_TO_ROW	"\033[Lx0y%d;"

bool charlcd_send(const struct display *display, const char *bytes)
{
	int fd, tries = BUSY_TRIES;
	bool ok;

	while ((fd = open(display->node, O_WRONLY)) < 0) {
		if (errno != EBUSY || !--tries)
			return fail_errno("open", display->node);
		usleep(BUSY_PAUSE_US);
	}
	ok = write_all(fd, display->node, bytes, strlen(bytes));
	close(fd);
	return ok;
}

/* The bytes that leave just these rows on the glass, whatever the last writer did */
char *charlcd_screen(const struct display *display, wchar_t *const *rows, int count)
{
	bool raw = !strcmp(attr_read(display->dir, "charset"), "raw");
	int first_row = attr_int(display->dir, "bank", 0);
	char *bytes;
	FILE *out = open_string(&bytes);

	fputs(END_ANY_ESCAPE CLEAR DISPLAY_ON ALL_ROWS CURSOR_OFF, out);
	for (int y = 0; y < count; y++) {
		fprintf(out, GO_TO_ROW, first_row + y);
		for (const wchar_t *c = rows[y]; *c; c++) {
			/* Of an unknown ROM, only ASCII can be assumed. */
			if (raw)
				fputc(plain_letter(*c) < 0x80 ? plain_letter(*c) : '?', out);
			else
				put_utf8(out, *c);
		}
	}
	fclose(out);
	return bytes;
}
