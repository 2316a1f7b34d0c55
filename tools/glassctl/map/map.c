// SPDX-License-Identifier: GPL-2.0
/* glassctl map: the dialogue */

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "files.h"
#include "glass.h"
#include "map.h"
#include "tree.h"

#define DEFAULT_OUTPUT	"my-glass.dts"
#define JOURNAL_ENDING	".answers"

struct dialogue {
	const struct display *display;
	const char *output;
	struct journal journal;
	struct keypad keypad;
	struct map map;
	bool landmarks;
};

static void start(struct dialogue *dialogue)
{
	struct journal *journal = &dialogue->journal;
	bool saved = journal_load(journal), written = !access(dialogue->output, F_OK);

	if (written && !saved)
		die("%s exists; name another file, or delete it", dialogue->output);

	journal_replay(journal, &dialogue->map);

	/* An error in making the overlay should come before the first question. */
	map_overlay(&dialogue->map, dialogue->display);
	journal_save(journal);

	if (saved)
		printf("Going on after the %d answers in %s.\n", journal->lines.count,
		       journal->path);
	if (written)
		printf("%s will be written anew, without any changes that you made in it.\n",
		       dialogue->output);
	puts("At any time, \"undo\" takes the last answer back, \"help\" explains, and\n"
	     "\"quit\" or Ctrl-C stops.\n"
	     "Each answer is saved, and the same command goes on from there.");
}

/* Pins that serve as outputs or for keys cannot be tried. */
static void mention_taken_pins(const struct display *display)
{
	int outputs = tree_u32(display->of_node, format("%s,outputs", display->chip->vendor), 0);

	if (attr_exists(display->of_node, "rohm,example-board") && (outputs || display->input_dir))
		printf("The overlay still has outputs or keys of the example board, which can\n"
		       "harm other glass. Boot with dtoverlay=%s,all-segments.\n",
		       display->chip->name);
	if (outputs)
		printf("S1 to S%d are outputs, and are left out.\n"
		       "If the glass is wired to them, boot with the parameter outputs=0.\n",
		       outputs);
	if (display->input_dir)
		puts("The pins of the keys are left out.\n"
		     "If the glass is wired to some, boot with a lower key-rows.");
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

static void undo(struct dialogue *dialogue)
{
	struct names *lines = &dialogue->journal.lines;
	const char *line;

	if (!lines->count) {
		puts("There is nothing to take back.");
		return;
	}
	line = lines->name[--lines->count];
	printf("Taken back: %s\n", strchr(line, '=') ? format("guess%s", strchrnul(line, ' ')) :
						      line);
	journal_replay(&dialogue->journal, &dialogue->map);
	journal_save(&dialogue->journal);
}

static void record(struct dialogue *dialogue, const struct question *question, const char *answer)
{
	const char *id = question_id(&dialogue->map, question);
	const char *error = map_answer(&dialogue->map, question, answer);

	if (error) {
		print_wrapped("", error);
		return;
	}
	if (dialogue->map.echo)
		print_wrapped("  = ", dialogue->map.echo);

	/* The last "y" is not kept, so that a later run can still change things. */
	if (dialogue->map.confirmed)
		return;
	names_add(&dialogue->journal.lines, format("%s%s%s", id, *answer ? " " : "", answer));
	journal_save(&dialogue->journal);
}

/* The first kind of question in the same stage of the dialogue */
static enum question_kind stage_of(enum question_kind kind)
{
	if (kind < ASK_SEGMENT)
		return ASK_DIGITS;
	if (kind < ASK_KEY_PRESS)
		return ASK_SEGMENT;
	return kind < ASK_CONFIRM ? ASK_KEY_PRESS : ASK_CONFIRM;
}

/* Runs the last check, at once if @play. An answer may come during its pictures. */
static const char *ask_last_question(struct dialogue *dialogue, const struct question *question,
				     bool play)
{
	for (;;) {
		const char *answer = "";

		if (play && !play_check(&dialogue->map, dialogue->display))
			answer = read_answer();
		if (!answer || *answer)
			return answer;

		map_ask(&dialogue->map, dialogue->display, question, false);
		answer = read_answer();
		play = answer && !strcmp(answer, "check");
		if (play)
			continue;
		if (!answer || strcmp(answer, "step"))
			return answer;

		answer = step_check(&dialogue->map, dialogue->display);
		if (!answer || *answer)
			return answer;
	}
}

static const char *ask(struct dialogue *dialogue, const struct question *question)
{
	bool wants_key = question->kind == ASK_KEY_PRESS;

	if (wants_key)
		keypad_drain(&dialogue->keypad);
	map_ask(&dialogue->map, dialogue->display, question, dialogue->landmarks);
	return wants_key ? read_key_or_answer(&dialogue->keypad) : read_answer();
}

/* Returns false if the user stopped before the end. */
static bool converse(struct dialogue *dialogue)
{
	enum question_kind explained = ASK_NOTHING;
	bool play = isatty(STDIN_FILENO);
	struct question question;

	while ((question = map_question(&dialogue->map)).kind != ASK_NOTHING) {
		const char *answer;

		if (explained != stage_of(question.kind))
			map_explain(&dialogue->map, stage_of(question.kind));
		explained = stage_of(question.kind);

		if (question.kind == ASK_CONFIRM) {
			answer = ask_last_question(dialogue, &question, play);
			play = false;
		} else {
			answer = ask(dialogue, &question);
		}
		if (!answer || !strcmp(answer, "quit"))
			return false;

		if (!strcmp(answer, "undo"))
			undo(dialogue);
		else if (!strcmp(answer, "help") || !strcmp(answer, "?"))
			explained = ASK_NOTHING;
		else if (!strcmp(answer, "landmarks"))
			dialogue->landmarks = !dialogue->landmarks;
		else
			record(dialogue, &question, answer);
		free(question.guess.claim);
	}
	return true;
}

static void print_next_steps(const struct dialogue *dialogue)
{
	const char *file = base_name(dialogue->output);
	int length = strcspn(file, ".");

	printf("\nWrote %s. To use it:\n\n"
	       "    sudo dtc -@ -q -o /boot/firmware/overlays/%.*s.dtbo %s\n\n"
	       "Then put dtoverlay=%.*s in config.txt, in place of the %s's line,\n"
	       "and reboot.\n",
	       dialogue->output, length, file, dialogue->output, length, file,
	       dialogue->display->chip->title);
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
	struct dialogue dialogue = {
		.display = display,
		.output = output,
		.journal.path = format("%s" JOURNAL_ENDING, output),
		.map.names = segments_available(display),
		.map.has_keys = display->input_dir,
		.landmarks = true,
	};
	bool finished;

	/* poll() cannot see what stdio has read ahead. */
	setvbuf(stdin, NULL, _IONBF, 0);
	if (dialogue.map.has_keys)
		dialogue.keypad = keypad_open(display, true);

	start(&dialogue);
	clear_display(display);
	mention_taken_pins(display);
	finished = converse(&dialogue);
	if (finished)
		replace_file(output, map_overlay(&dialogue.map, display));
	clear_display(display);

	if (!finished)
		die("stopped; the answers are in %s, and the same command goes on from there",
		    dialogue.journal.path);
	print_next_steps(&dialogue);
	return EXIT_SUCCESS;
}
