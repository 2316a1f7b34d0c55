// SPDX-License-Identifier: GPL-2.0
/*
 * Draws segment glass as the device tree describes it: a line of icons, then a
 * line for each field. The sizes make the strokes fall on a terminal's grid.
 */

#include "ccb.h"

#define MARGIN		20	/* room for the slant */
#define LINE_WIDTH	1440
#define LINE_GAP	40	/* at least, below each line */
#define LAST_LINE_Y	6000	/* no line begins below this */
#define MAX_DIGITS	128	/* of one field */
#define SLANT_PERCENT	9
#define ICON_LINE	80
#define ICON_LETTER	40
#define ICON_MAX_NAME	20
#define GRID_CELL	40
#define GRID_GROUP	10	/* pins under one heading */
#define GRID_GROUPS	3	/* in a line */

struct digit_size {
	int pitch, width, height, stroke, line_pitch;
};

static const struct digit_size sizes[] = {
	{ 240, 170, 270, 30, 320 },
	{ 180, 140, 220, 20, 280 },
	{ 120, 90, 150, 10, 200 },
};

/* From one point of a digit's 3 by 3 grid to another, which is not above it. */
struct stroke {
	u8 x0, y0, x1, y1;
};

static const struct stroke seven[] = {
	{ 0, 0, 2, 0 }, { 2, 0, 2, 1 }, { 2, 1, 2, 2 }, { 0, 2, 2, 2 }, { 0, 1, 0, 2 },
	{ 0, 0, 0, 1 }, { 0, 1, 2, 1 },
};

static const struct stroke fourteen[] = {
	{ 0, 0, 2, 0 }, { 2, 0, 2, 1 }, { 2, 1, 2, 2 }, { 0, 2, 2, 2 }, { 0, 1, 0, 2 },
	{ 0, 0, 0, 1 }, { 0, 1, 1, 1 }, { 1, 1, 2, 1 }, { 0, 0, 1, 1 }, { 1, 0, 1, 1 },
	{ 2, 0, 1, 1 }, { 1, 1, 0, 2 }, { 1, 1, 1, 2 }, { 1, 1, 2, 2 },
};

/* Shapes are placed relative to x and y. */
struct pen {
	const struct ccb *c;
	struct model_text *out;
	int x, y;
	bool lit;
};

static bool is_enabled(const struct model_node *node)
{
	const char *status = fact_string(node, "status");

	return !*status || !strcmp(status, "okay") || !strcmp(status, "ok");
}

static const struct model_node *find_icons(const struct ccb *c)
{
	const struct model_node *leds = fact_child(c->m.node, "leds");

	return is_enabled(leds) ? leds : NULL;
}

static bool is_field(const struct model_node *node)
{
	return !strncmp(node_name(node), "field-", strlen("field-")) && is_enabled(node);
}

/* By name, because applying an overlay may reverse the order of its nodes. */
static const struct model_node *next_by_name(const struct model_node *parent,
					     const struct model_node *prev)
{
	const struct model_node *node = NULL, *next = NULL;

	while (parent && (node = node_next_child(parent, node)))
		if ((!prev || strcmp(node_name(node), node_name(prev)) > 0) &&
		    (!next || strcmp(node_name(node), node_name(next)) < 0))
			next = node;
	return next;
}

static void mark_pins(struct ccb *c, const struct model_node *parent, const char *name)
{
	const struct model_node *node = NULL;

	while (parent && (node = node_next_child(parent, node))) {
		for (unsigned int i = 0; i < fact_cells(node, name); i += 2) {
			u32 pin = fact_cell(node, name, i, 0);

			if (pin && pin <= c->part->segment_pins)
				c->board.on_glass[pin] = true;
		}
	}
}

void ccb_find_glass(struct ccb *c)
{
	const struct model_node *node = NULL;

	mark_pins(c, find_icons(c), "segments");
	while ((node = node_next_child(c->m.node, node))) {
		if (!is_field(node))
			continue;
		mark_pins(c, node, "segments");
		mark_pins(c, node, "point");
		mark_pins(c, node, "colon");
	}
}

/* Sets pen->lit from a pair of S and COM. Returns whether the glass has that segment. */
static bool pick(struct pen *pen, const struct model_node *node, const char *name,
		 unsigned int pair)
{
	u32 pin = fact_cell(node, name, 2 * pair, 0);

	pen->lit = ccb_is_lit(pen->c, pin, fact_cell(node, name, 2 * pair + 1, 0));
	return pin;
}

static void fill(struct pen *pen, const int *xy, unsigned int count)
{
	model_print(pen->out, "polygon %u", pen->lit);
	for (unsigned int i = 0; i < count; i += 2)
		model_print(pen->out, " %d %d", pen->x + xy[i], pen->y + xy[i + 1]);
	model_print(pen->out, "\n");
}

/* A bar with pointed ends, either level or upright. */
static void bar(struct pen *pen, int x0, int y0, int x1, int y1, int half)
{
	int dx = y0 == y1 ? half : 0, dy = half - dx;
	const int xy[] = {
		x0, y0, x0 + half, y0 + dy - dx, x1 - dx + dy, y1 - half,
		x1, y1, x1 - half, y1 - dy + dx, x0 + dx - dy, y0 + half,
	};

	fill(pen, xy, ARRAY_SIZE(xy));
}

/* A band that runs into two opposite corners of a box. */
static void diagonal(struct pen *pen, int x0, int y0, int x1, int y1, int stroke)
{
	int dx = (x0 < x1 ? stroke : -stroke) * 2 / 5, dy = stroke;
	const int xy[] = { x0, y0, x0 + dx, y0, x1, y1 - dy, x1, y1, x1 - dx, y1, x0, y0 + dy };

	fill(pen, xy, ARRAY_SIZE(xy));
}

static void spot(struct pen *pen, int x, int y, int size)
{
	int cut = size / 5, far = size - cut;
	const int xy[] = {
		x + cut, y, x + far, y, x + size, y + cut, x + size, y + far,
		x + far, y + size, x + cut, y + size, x, y + far, x, y + cut,
	};

	fill(pen, xy, ARRAY_SIZE(xy));
}

static void draw_stroke(struct pen *pen, const struct stroke *s, const struct digit_size *size)
{
	int half = size->stroke / 2, gap = size->stroke / 10 + 1, clear = half + gap;
	int across = size->width / 2 - half, down = size->height / 2 - half;
	int x0 = half + s->x0 * across, y0 = half + s->y0 * down;
	int x1 = half + s->x1 * across, y1 = half + s->y1 * down;
	int inward = x0 < x1 ? clear : -clear;

	if (y0 == y1)
		bar(pen, x0 + gap, y0, x1 - gap, y1, half);
	else if (x0 != x1)
		diagonal(pen, x0 + inward, y0 + clear, x1 - inward, y1 - clear, size->stroke);
	else if (s->x0 == 1)
		bar(pen, x0, y0 + (s->y0 ? gap : clear), x1, y1 - (s->y0 ? clear : gap), half);
	else
		bar(pen, x0, y0 + gap, x1, y1 - gap, half);
}

static void draw_digit(struct pen *pen, const struct model_node *digit,
		       const struct digit_size *size)
{
	bool starburst = fact_cells(digit, "segments") > 2 * ARRAY_SIZE(seven);
	unsigned int count = starburst ? ARRAY_SIZE(fourteen) : ARRAY_SIZE(seven);
	int beside = (size->width + size->pitch - size->stroke) / 2;
	int quarter = (size->height - size->stroke) / 4;

	model_print(pen->out, "slant %d %d\n", SLANT_PERCENT, pen->y + size->height / 2);
	for (unsigned int i = 0; i < count; i++)
		if (pick(pen, digit, "segments", i))
			draw_stroke(pen, starburst ? &fourteen[i] : &seven[i], size);

	if (pick(pen, digit, "point", 0))
		spot(pen, beside, size->height - size->stroke, size->stroke);
	if (pick(pen, digit, "colon", 0))
		spot(pen, beside, quarter + size->stroke / 3, size->stroke);
	if (pick(pen, digit, "colon", fact_cells(digit, "colon") > 2))
		spot(pen, beside, 3 * quarter - size->stroke / 3, size->stroke);
}

static int count_places(const struct model_node *field)
{
	const struct model_node *digit = NULL;
	u32 places = 0;

	while ((digit = node_next_child(field, digit))) {
		u32 place = fact_cell(digit, "reg", 0, MAX_DIGITS);

		if (place < MAX_DIGITS && place >= places)
			places = place + 1;
	}
	return places;
}

/* Draws a field from @left and pen->y, with @in_line digits in each line. */
static void draw_digits(struct pen *pen, const struct model_node *field,
			const struct digit_size *size, int left, int in_line)
{
	const struct model_node *digit = NULL;
	int top = pen->y;

	while ((digit = node_next_child(field, digit))) {
		u32 place = fact_cell(digit, "reg", 0, MAX_DIGITS);

		if (place >= MAX_DIGITS)
			continue;
		pen->x = left + place % in_line * size->pitch;
		pen->y = top + place / in_line * size->line_pitch;
		draw_digit(pen, digit, size);
	}
	pen->y = top;
}

/* The largest size at which so many digits fit on one line, or else the smallest. */
static const struct digit_size *size_for(int places)
{
	const struct digit_size *size = sizes;

	while (places * size->pitch > LINE_WIDTH && size < &sizes[ARRAY_SIZE(sizes) - 1])
		size++;
	return size;
}

static int centred(int places, const struct digit_size *size)
{
	return MARGIN + (LINE_WIDTH - places * size->pitch) / 2;
}

static void draw_field(struct pen *pen, const struct model_node *field)
{
	int places = count_places(field);
	const struct digit_size *size = size_for(places);
	int in_line = places * size->pitch > LINE_WIDTH ? LINE_WIDTH / size->pitch : places;

	if (!places)
		return;

	draw_digits(pen, field, size, centred(in_line, size), in_line);
	pen->y += (places + in_line - 1) / in_line * size->line_pitch;
}

/* Draws all fields on one line, a digit apart, as on a faceplate. Returns whether they fit. */
static bool draw_fields_in_line(struct pen *pen)
{
	const struct model_node *chip = pen->c->m.node, *node = NULL;
	const struct digit_size *size;
	int places = -1, left;

	while ((node = node_next_child(chip, node)))
		if (is_field(node))
			places += count_places(node) + 1;
	size = size_for(places);
	if (places <= 0 || places * size->pitch > LINE_WIDTH)
		return false;

	left = centred(places, size);
	while ((node = next_by_name(chip, node))) {
		if (!is_field(node))
			continue;
		draw_digits(pen, node, size, left, MAX_DIGITS);
		left += (count_places(node) + 1) * size->pitch;
	}
	pen->y += size->line_pitch;
	return true;
}

static const char *icon_name(const struct model_node *icon, int *len)
{
	const char *name = node_name(icon);

	if (!strncmp(name, "led-", strlen("led-")))
		name += strlen("led-");
	*len = strcspn(name, "@\n");
	if (*len > ICON_MAX_NAME)
		*len = ICON_MAX_NAME;
	return name;
}

/* A bullet, the name, and a space. */
static int icon_width(const struct model_node *icon)
{
	int len;

	icon_name(icon, &len);
	return (len + 2) * ICON_LETTER;
}

static void draw_icon(struct pen *pen, const struct model_node *icon)
{
	int len;
	const char *name = icon_name(icon, &len);

	pick(pen, icon, "segments", 0);
	spot(pen, 0, ICON_LETTER / 4, ICON_LETTER / 2);
	model_print(pen->out, "label %u %d %d %d %.*s\n", pen->lit,
		    pen->x + (len + 2) * ICON_LETTER / 2, pen->y + ICON_LETTER / 2,
		    ICON_LETTER - 2, len, name);
}

/* Spreads as many icons as fit over one line, and returns the first that did not. */
static const struct model_node *draw_icon_line(struct pen *pen, const struct model_node *leds,
					       const struct model_node *icon)
{
	const struct model_node *end = icon;
	int spare = LINE_WIDTH, count = 0;

	for (; end && icon_width(end) <= spare; end = next_by_name(leds, end), count++)
		spare -= icon_width(end);

	pen->x = MARGIN + spare / count / 20 * 10;
	for (; icon != end; icon = next_by_name(leds, icon)) {
		draw_icon(pen, icon);
		pen->x += icon_width(icon) + spare / count / 20 * 20;
	}
	pen->y += ICON_LINE;
	return end;
}

/* A faceplate has too many icons to show them all, so this lists the lit ones from the left. */
static void draw_lit_icons(struct pen *pen, const struct model_node *leds)
{
	const struct model_node *icon = NULL;

	pen->x = MARGIN;
	while (pen->y < LAST_LINE_Y && (icon = next_by_name(leds, icon))) {
		if (!pick(pen, icon, "segments", 0) || !pen->lit)
			continue;
		if (pen->x + icon_width(icon) > MARGIN + LINE_WIDTH) {
			pen->x = MARGIN;
			pen->y += ICON_LINE;
		}
		draw_icon(pen, icon);
		pen->x += icon_width(icon);
	}
	pen->y += ICON_LINE;
}

static void draw_grid(struct pen *pen)
{
	static const int cell[] = { 0, 0, 30, 0, 30, 30, 0, 30 };
	int commons = pen->c->board.commons <= 5 ? pen->c->board.commons : 5;
	int pins = pen->c->part->segment_pins, top = 0;

	for (int i = 0; i < pins; i++) {
		int group = i / GRID_GROUP;

		top = group / GRID_GROUPS * (commons + 2) * GRID_CELL;
		pen->x = MARGIN + (group % GRID_GROUPS * (GRID_GROUP + 3) + i % GRID_GROUP) *
			 GRID_CELL;
		if (i % GRID_GROUP == 0)
			model_print(pen->out, "label 1 %d %d 24 S%d\n", pen->x + 30, top + 14,
				    i + 1);
		for (int common = 1; common <= commons; common++) {
			pen->y = top + common * GRID_CELL;
			pen->lit = ccb_is_lit(pen->c, i + 1, common);
			fill(pen, cell, ARRAY_SIZE(cell));
		}
	}
	pen->y = top + (commons + 1) * GRID_CELL + LINE_GAP;
}

/* Returns the height. */
static int draw(const struct ccb *c, struct model_text *out)
{
	const struct model_node *leds = find_icons(c);
	const struct model_node *node = next_by_name(leds, NULL);
	bool faceplate = c->part->maker->in_faceplates;
	struct pen pen = { .c = c, .out = out };

	if (faceplate && node)
		draw_lit_icons(&pen, leds);
	while (!faceplate && node && pen.y < LAST_LINE_Y)
		node = draw_icon_line(&pen, leds, node);

	if (faceplate && draw_fields_in_line(&pen))
		return pen.y - LINE_GAP;

	node = NULL;
	while (pen.y < LAST_LINE_Y && (node = next_by_name(c->m.node, node)))
		if (is_field(node))
			draw_field(&pen, node);

	if (!pen.y)
		draw_grid(&pen);
	return pen.y - LINE_GAP;
}

void ccb_picture(struct model *m, struct model_text *out)
{
	const struct ccb *c = to_ccb(m);
	char nothing;
	struct model_text discard = { &nothing, 0, 1 };

	/* The header needs the height, so the first pass only measures. */
	model_print(out, "picture %d %d %s\n", LINE_WIDTH + 2 * MARGIN, draw(c, &discard),
		    c->part->title);
	draw(c, out);
}
