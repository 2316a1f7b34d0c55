/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASSCTL_MAP_H
#define GLASSCTL_MAP_H

#include "display.h"
#include "keypad.h"
#include "util.h"

/*
 * All that "glassctl map" knows follows from the answers given so far, and so
 * does its next question. Undo and resume work by replaying the answers.
 */

#define MAP_FIELDS_MAX		16
#define MAP_DIGITS_MAX		64
#define MAP_NAME_MAX		24
#define ICON_SEGMENTS_MAX	16

/* The parts of a digit: up to 14 strokes in the binding's order, then its marks */
enum { PART_G1 = 6, PART_G2, PART_POINT = 14, PART_COLON, PART_COLON_2, NUM_PARTS };

#define PART(n)		(1U << (n))
#define STROKE_PARTS	(PART(PART_POINT) - 1)
#define COLON_PARTS	(PART(PART_COLON) | PART(PART_COLON_2))

enum question_kind {
	ASK_DIGITS,		/* how many the next field has */
	ASK_STROKES,
	ASK_FIELD_NAME,
	ASK_SEGMENT,		/* what one segment is */
	ASK_GROUP,		/* whether any of several shows */
	ASK_GUESS,		/* whether a guess looks right */
	ASK_KEY_PRESS,
	ASK_KEY_NAME,
	ASK_CONFIRM,
	ASK_NOTHING,
};

/* The guess that a segment is certain parts of a digit */
struct claim {
	int segment;
	int digit;
	unsigned int parts;
};

struct claims {
	struct claim *claim;
	int count;
};

struct question {
	enum question_kind kind;
	int first, last;	/* the unknown segments in this range are asked about */
	struct claims guess;
};

struct map_field {
	const char *name;
	int first, digits;	/* digits are counted through all fields */
	int strokes;
	int guess_limit;	/* in digits, after a larger guess has failed; or 0 */
	int failures;		/* of guesses, since the last success */
};

struct map_segment {
	bool known;
	bool no_guess;		/* "redo" has asked for it */
	int digit;
	unsigned int parts;	/* of that digit, a bit each; 0 if it is none */
	const char *icon;
};

struct map {
	struct names names;	/* of the available segments, such as S7.COM1 */
	bool has_keys;

	struct map_field fields[MAP_FIELDS_MAX + 1];
	int num_fields, num_digits;
	bool fields_done;

	struct map_segment *segments;
	int blanks;		/* how many in a row have shown nothing */
	int seen_before;	/* a group that ends before this had something that showed */
	struct claims rejected;

	int keys[KEY_ROWS][KEY_COLUMNS];
	int ks, ki;		/* of a key that is yet to be named, or 0 */
	int named_key;		/* from an answer file that names keys before they are pressed */
	bool keys_done, confirmed;

	bool replaying;
	const char *echo;	/* how the last answer was read, or NULL */
};

/*
 * Functions that take an answer take it in lower case. They return NULL, or the
 * reason why it is refused and has changed nothing.
 *
 * Each of these files uses only those that come before it.
 */

/* state.c */
void map_reset(struct map *map);
struct map_field *field_of(const struct map *map, int digit);
struct map_field *find_field(const struct map *map, const char *name);
int map_find_part(const struct map *map, int digit, int part);
unsigned int known_parts(const struct map *map, int digit);
struct names icon_names(const struct map *map);
void segment_pins(const struct map *map, int segment, int *pin, int *common);
void claims_add(struct claims *claims, struct claim claim);

/* words.c */
char *tidy(const char *line);
bool is_yes(const char *answer);
bool is_no(const char *answer);
const char *part_name(const struct map_field *field, int part);
char *parts_name(const struct map *map, int digit, unsigned int parts);
char *describe_segment(const struct map *map, const struct map_segment *segment);
char *describe_digits(const bool *listed, int count);
const char *check_field_name(const char *name);
const char *parse_parts(const struct map *map, const char *answer, struct map_segment *segment);
const char *parse_icon(const struct map *map, const char *answer, const char **name);

/* guess.c */
struct claims map_guess(const struct map *map);
const char *answer_guess(struct map *map, const struct claims *guess, const char *answer);

/* keys.c */
const char *answer_key_press(struct map *map, const char *answer);
const char *answer_key_name(struct map *map, const char *answer);
const char *answer_key_name_first(struct map *map, const char *answer);

/* mend.c */
bool is_mending(const char *answer);
const char *map_mend(struct map *map, const char *answer);

/* question.c */
struct question map_question(const struct map *map);

/* answers.c */
char *default_field_name(const struct map *map);
const char *map_answer(struct map *map, const struct question *question, const char *answer);

/* journal.c */
struct journal {
	const char *path;
	struct names lines;	/* each is a question's id, a space and the answer */
};

char *question_id(const struct map *map, const struct question *question);
bool journal_load(struct journal *journal);
void journal_save(const struct journal *journal);
void journal_replay(const struct journal *journal, struct map *map);

/* picture.c */
unsigned int numeral_shape(const struct map_field *field, int number);
void light_parts(const struct map *map, int digit, unsigned int parts, struct names *lit);
char *light_landmarks(const struct map *map, struct names *lit);
void draw_guess(const struct map *map, const struct claims *guess, struct names *lit);

/* prompts.c */
char *read_answer(void);
void map_explain(const struct map *map, enum question_kind kind);
void map_ask(const struct map *map, const struct display *display,
	     const struct question *question, bool landmarks);

/* check.c */
bool play_check(const struct map *map, const struct display *display);
char *step_check(const struct map *map, const struct display *display);

/* board.c */
struct board {
	const char *chip_name;
	struct names copies;	/* nodes that the new overlay must bring along */
};

void print_reference(FILE *out, const char *node);
void print_properties(FILE *out, struct board *board, const char *node, int depth,
		      bool (*wanted)(const char *property));
void print_copies(FILE *out, struct board *board);

/* overlay.c */
char *map_overlay(const struct map *map, const struct display *display);

#endif
