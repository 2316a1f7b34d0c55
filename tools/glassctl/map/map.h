/* SPDX-License-Identifier: GPL-2.0 */
#ifndef GLASSCTL_MAP_H
#define GLASSCTL_MAP_H

#include "display.h"
#include "keypad.h"
#include "util.h"

/*
 * All that "glassctl map" knows follows from the answers given so far, and so
 * does its next question. To undo or to resume is to play the answers again.
 */

#define MAP_FIELDS_MAX		16
#define MAP_DIGITS_MAX		64
#define MAP_NAME_MAX		24
#define ICON_SEGMENTS_MAX	16

/* What a digit has: up to 14 strokes in the binding's order, then these */
enum { PART_POINT = 14, PART_COLON, PART_COLON_2, NUM_PARTS };

enum question_kind {
	ASK_DIGITS,		/* how many the next field has */
	ASK_STROKES,
	ASK_FIELD_NAME,
	ASK_SEGMENT,		/* what one segment is */
	ASK_GROUP,		/* whether any of several shows */
	ASK_KEY_NAME,
	ASK_KEY_PRESS,
	ASK_CONFIRM,
	ASK_NOTHING,
};

struct question {
	enum question_kind kind;
	int first, count;	/* of the segments to light */
};

struct map_field {
	const char *name;
	int first, digits;	/* digits are counted through all fields */
	int strokes;
};

struct map_segment {
	bool known;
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
	int seen_before;	/* a group that ends here had something that showed */

	int keys[KEY_ROWS][KEY_COLUMNS];
	int named_key;		/* that is yet to be pressed */
	bool keys_done, confirmed;
};

/* answers.c */
void map_reset(struct map *map);
struct question map_question(const struct map *map);
char *question_id(const struct map *map, struct question question);
const char *map_answer(struct map *map, const char *answer);
int map_find_part(const struct map *map, int digit, int part);
const char *part_name(const struct map_field *field, int part);
char *default_field_name(const struct map *map);

/* prompts.c */
void map_ask(const struct map *map, const struct display *display, struct question question,
	     bool explain);

/* overlay.c */
char *map_overlay(const struct map *map, const struct display *display);

/* board.c */
struct board {
	const char *chip_name;
	struct names copies;	/* nodes that the new overlay must bring along */
};

void print_reference(FILE *out, const char *node);
void print_properties(FILE *out, struct board *board, const char *node, int depth,
		      bool (*wanted)(const char *property));
void print_copies(FILE *out, struct board *board);

#endif
