// SPDX-License-Identifier: GPL-2.0
/* glassctl map: the dialogue, and the file that keeps its answers */

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "files.h"
#include "glass.h"
#include "map.h"
#include "tree.h"
#include "text/unicode.h"

#define DEFAULT_OUTPUT	"my-glass.dts"
#define JOURNAL_ENDING	".answers"
#define ANSWER_MAX	256

struct inquiry {
	const struct display *display;
	const char *output;
	const char *journal;
	struct names lines;	/* of the journal: a question's id, a blank, the answer */
	struct keypad keypad;
	struct map map;
};

/* In lower case, with one blank between words and none around them */
static char *tidy(const char *line)
{
	struct names words = names_split(line, " \t\r");
	char *tidied = names_join(&words, " ");

	for (char *c = tidied; *c; c++)
		*c = tolower((unsigned char)*c);
	return tidied;
}

static void replay(struct inquiry *inquiry)
{
	struct map *map = &inquiry->map;

	map_reset(map);
	for (int i = 0; i < inquiry->lines.count; i++) {
		const char *line = inquiry->lines.name[i];
		const char *id = question_id(map, map_question(map));
		const char *answer = after_prefix(tidy(line), tidy(id));

		if (!answer || (*answer && *answer++ != ' ') || map_answer(map, answer))
			die("line %d of %s does not fit this display: %s\n"
			    "Boot with the overlay that it was started with, or delete it to start again.",
			    i + 1, inquiry->journal, line);
	}
}

static void save(const struct inquiry *inquiry)
{
	char *lines = names_join(&inquiry->lines, "\n");
	char *content = format("%s\n", lines);

	replace_file(inquiry->journal, content);
	free(content);
	free(lines);
}

/* Returns whether there is a journal. It may have been through an editor. */
static bool load(struct inquiry *inquiry)
{
	size_t size;
	const char *saved = read_file(inquiry->journal, &size);
	struct names lines;

	if (!saved && errno == ENOENT)
		return false;
	if (!saved)
		die_errno("read", inquiry->journal);

	lines = names_split(to_utf8(saved, size), "\r\n");
	for (int i = 0; i < lines.count; i++)
		if (*tidy(lines.name[i]))
			names_add(&inquiry->lines, lines.name[i]);
	return true;
}

static void start(struct inquiry *inquiry)
{
	bool saved = load(inquiry), written = !access(inquiry->output, F_OK);

	if (written && !saved)
		die("%s exists; name another file, or delete it", inquiry->output);

	replay(inquiry);

	/* What would stop us at the end should do so before the first question. */
	map_overlay(&inquiry->map, inquiry->display);
	save(inquiry);

	if (saved)
		printf("Going on after the %d answers in %s.\n", inquiry->lines.count,
		       inquiry->journal);
	if (written)
		printf("%s will be written anew, without any changes that you made in it.\n",
		       inquiry->output);
	puts("At any time, \"undo\" takes the last answer back, \"help\" explains, and\n"
	     "\"quit\" or Ctrl-C stops.\n"
	     "Each answer is saved, and the same command goes on from there.");
}

/* Pins that serve as outputs or for keys cannot be tried. */
static void mention_taken_pins(const struct display *display)
{
	int outputs = tree_u32(display->of_node, "rohm,outputs", 0);

	if (outputs)
		printf("S1 to S%d are outputs, and are left out.\n"
		       "If the glass is wired to them, boot with the parameter outputs=0.\n",
		       outputs);
	if (display->input_dir)
		puts("The pins of the keys are left out.\n"
		     "If the glass is wired to some, boot with a lower key-rows.");
}

/* NULL at the end of the input */
static char *read_answer(void)
{
	char bytes[ANSWER_MAX], *answer;
	int c, size = 0;

	while ((c = getchar()) != '\n' && c != EOF)
		if (size < ANSWER_MAX)
			bytes[size++] = c;
	answer = tidy(to_utf8(bytes, size));
	return c == EOF && !*answer ? NULL : answer;
}

static char *read_key_or_answer(struct keypad *keypad)
{
	struct key_event event;

	while (keypad_wait(keypad, STDIN_FILENO, -1, &event)) {
		if (event.pressed) {
			printf("KS%d KI%d\n", event.ks, event.ki);
			return format("ks%d ki%d", event.ks, event.ki);
		}
	}
	return read_answer();
}

static void undo(struct inquiry *inquiry)
{
	if (!inquiry->lines.count) {
		puts("There is nothing to take back.");
		return;
	}
	printf("Taken back: %s\n", inquiry->lines.name[--inquiry->lines.count]);
	replay(inquiry);
	save(inquiry);
}

static void record(struct inquiry *inquiry, struct question question, const char *answer)
{
	const char *error = map_answer(&inquiry->map, answer);

	if (error) {
		print_wrapped("", error);
		return;
	}

	/* The last "y" is not kept, so that a later run can still change things. */
	if (inquiry->map.confirmed)
		return;
	names_add(&inquiry->lines, format("%s%s%s", question_id(&inquiry->map, question),
					  *answer ? " " : "", answer));
	save(inquiry);
}

/* The first kind of question in the same part of the dialogue */
static enum question_kind part_of(enum question_kind kind)
{
	return kind < ASK_SEGMENT ? ASK_DIGITS : kind < ASK_KEY_NAME ? ASK_SEGMENT :
	       kind < ASK_CONFIRM ? ASK_KEY_NAME : ASK_CONFIRM;
}

/* Returns false if the person stopped before the end. */
static bool converse(struct inquiry *inquiry)
{
	enum question_kind explained = ASK_NOTHING;
	struct question question;

	while ((question = map_question(&inquiry->map)).kind != ASK_NOTHING) {
		bool wants_key = question.kind == ASK_KEY_PRESS;
		const char *answer;

		if (wants_key)
			keypad_drain(&inquiry->keypad);
		map_ask(&inquiry->map, inquiry->display, question,
			explained != part_of(question.kind));
		explained = part_of(question.kind);

		answer = wants_key ? read_key_or_answer(&inquiry->keypad) : read_answer();
		if (!answer || !strcmp(answer, "quit"))
			return false;

		if (!strcmp(answer, "undo"))
			undo(inquiry);
		else if (!strcmp(answer, "help") || !strcmp(answer, "?"))
			explained = ASK_NOTHING;
		else
			record(inquiry, question, answer);
	}
	return true;
}

static void print_next_steps(const struct inquiry *inquiry)
{
	const char *file = base_name(inquiry->output);
	int length = strcspn(file, ".");

	printf("\nWrote %s. To use it:\n\n"
	       "    sudo dtc -@ -q -o /boot/firmware/overlays/%.*s.dtbo %s\n\n"
	       "Then put dtoverlay=%.*s in config.txt, in place of the %s's line,\n"
	       "and reboot.\n",
	       inquiry->output, length, file, inquiry->output, length, file,
	       inquiry->display->chip->title);
}

/* To name the journal is to name its overlay. */
static const char *output_for(const char *name)
{
	if (!ends_with(name, JOURNAL_ENDING))
		return name;
	return format("%.*s", (int)(strlen(name) - strlen(JOURNAL_ENDING)), name);
}

int cmd_map(const struct request *request)
{
	const struct display *display = request->display;
	const struct names *operands = &request->operands;
	const char *output = operands->count ? output_for(operands->name[0]) : DEFAULT_OUTPUT;
	struct inquiry inquiry = {
		.display = display,
		.output = output,
		.journal = format("%s" JOURNAL_ENDING, output),
		.map.names = segments_available(display),
		.map.has_keys = display->input_dir,
	};
	bool finished;

	/* poll() cannot see what stdio has read ahead. */
	setvbuf(stdin, NULL, _IONBF, 0);
	if (inquiry.map.has_keys)
		inquiry.keypad = keypad_open(display, true);

	start(&inquiry);
	clear_display(display);
	mention_taken_pins(display);
	finished = converse(&inquiry);
	if (finished)
		replace_file(output, map_overlay(&inquiry.map, display));
	clear_display(display);

	if (!finished)
		die("stopped; the answers are in %s, and the same command goes on from there",
		    inquiry.journal);
	print_next_steps(&inquiry);
	return EXIT_SUCCESS;
}
