// SPDX-License-Identifier: GPL-2.0
/*
 * The file of answers. Each line says which question it answers, and a guess is
 * written out in full, so the file does not depend on how questions are chosen.
 */

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "files.h"
#include "map.h"
#include "text/unicode.h"

static const char *const ids[ASK_NOTHING] = {
	[ASK_DIGITS] = "digits", [ASK_STROKES] = "segments", [ASK_FIELD_NAME] = "name",
	[ASK_KEY_PRESS] = "pressed", [ASK_KEY_NAME] = "called", [ASK_CONFIRM] = "right",
};

/* One word: "digits", "S1.COM1", "S1.COM1-S2.COM4" or "S1.COM1=3a,S1.COM2=3b" */
char *question_id(const struct map *map, const struct question *question)
{
	char *const *name = map->names.name;
	struct names claims = {};

	switch (question->kind) {
	case ASK_SEGMENT:
		return format("%s", name[question->first]);
	case ASK_GROUP:
		return format("%s-%s", name[question->first], name[question->last]);
	case ASK_GUESS:
		for (int i = 0; i < question->guess.count; i++) {
			const struct claim *claim = &question->guess.claim[i];

			names_add(&claims, format("%s=%s", name[claim->segment],
						  parts_name(map, claim->digit, claim->parts)));
		}
		return names_join(&claims, ",");
	default:
		return format("%s", ids[question->kind]);
	}
}

/* The index of a segment that is still unknown, or -1 */
static int find_unknown(const struct map *map, const char *name)
{
	for (int i = 0; i < map->names.count; i++)
		if (!strcasecmp(map->names.name[i], name))
			return map->segments[i].known ? -1 : i;
	return -1;
}

static bool parse_claim(const struct map *map, const char *word, struct claims *guess)
{
	struct names sides = names_split(word, "=");
	struct map_segment meaning = {};
	struct claim claim;

	if (sides.count != 2 || parse_parts(map, sides.name[1], &meaning))
		return false;

	claim = (struct claim){ find_unknown(map, sides.name[0]), meaning.digit, meaning.parts };
	if (claim.segment < 0 || known_parts(map, claim.digit) & claim.parts)
		return false;
	for (int i = 0; i < guess->count; i++)
		if (guess->claim[i].segment == claim.segment ||
		    (guess->claim[i].digit == claim.digit && guess->claim[i].parts & claim.parts))
			return false;

	claims_add(guess, claim);
	return true;
}

/* Reads the id of a question about segments. */
static bool parse_id(const struct map *map, const char *id, struct question *question)
{
	bool is_guess = strchr(id, '=');
	struct names words = names_split(id, is_guess ? "," : "-");

	if (is_guess) {
		question->kind = ASK_GUESS;
		for (int i = 0; i < words.count; i++)
			if (!parse_claim(map, words.name[i], &question->guess))
				return false;
		return true;
	}

	if (words.count < 1 || words.count > 2)
		return false;
	question->kind = words.count == 1 ? ASK_SEGMENT : ASK_GROUP;
	question->first = find_unknown(map, words.name[0]);
	question->last = find_unknown(map, words.name[words.count - 1]);
	return question->first >= 0 && question->last >= question->first;
}

static const char *replay_line(struct map *map, const char *line)
{
	char *id = tidy(line), *answer = strchrnul(id, ' ');
	struct question question = {};

	if (*answer)
		*answer++ = '\0';
	if (is_mending(answer))
		return map_mend(map, answer);

	if (map->fields_done && parse_id(map, id, &question))
		return map_answer(map, &question, answer);
	if (map->fields_done && strstr(id, ".com"))
		return "It has no such segment, or an earlier line has answered for it.";

	/* The keys may have been answered before the segments that a new overlay has freed. */
	if (map->fields_done && map->has_keys && !map->keys_done) {
		if (!strcmp(id, "key"))
			return answer_key_name_first(map, answer);
		question.kind = map->ks ? ASK_KEY_NAME : ASK_KEY_PRESS;
	} else {
		question = map_question(map);
	}
	if (question.kind == ASK_NOTHING || strcmp(id, ids[question.kind] ?: ""))
		return "That question cannot be asked at this point.";
	return map_answer(map, &question, answer);
}

void journal_replay(const struct journal *journal, struct map *map)
{
	map_reset(map);
	map->replaying = true;
	for (int i = 0; i < journal->lines.count; i++) {
		const char *line = journal->lines.name[i], *error = replay_line(map, line);

		if (error)
			die("line %d of %s does not fit this display: %.60s\n%s\n"
			    "Boot with the overlay that it was started with, or delete it to start again.",
			    i + 1, journal->path, line, error);
	}
	map->replaying = false;
}

void journal_save(const struct journal *journal)
{
	char *lines = names_join(&journal->lines, "\n");
	char *content = format("%s\n", lines);

	replace_file(journal->path, content);
	free(content);
	free(lines);
}

/* Returns whether the file exists. An editor may have changed its encoding and line endings. */
bool journal_load(struct journal *journal)
{
	size_t size;
	const char *saved = read_file(journal->path, &size);
	struct names lines;

	if (!saved && errno == ENOENT)
		return false;
	if (!saved)
		die_errno("read", journal->path);

	lines = names_split(to_utf8(saved, size), "\r\n");
	for (int i = 0; i < lines.count; i++)
		if (*tidy(lines.name[i]))
			names_add(&journal->lines, lines.name[i]);
	return true;
}
