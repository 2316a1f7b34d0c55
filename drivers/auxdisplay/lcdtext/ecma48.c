// SPDX-License-Identifier: GPL-2.0
/*
 * Splits a stream of characters into text, controls and sequences, by section 5
 * of ECMA-48. Control strings are skipped, so input of any length needs no buffer.
 */

#include <linux/ctype.h>
#include <linux/minmax.h>

#include "ecma48.h"

#define BEL		0x07
#define CAN		0x18
#define SUB		0x1a
#define ESC		0x1b
#define DEL		0x7f
#define C1_FIRST	0x80
#define C1_LAST		0x9f

#define PALETTE_DIGITS	7

static bool ecma48_is_intermediate(u8 c)
{
	return c >= ' ' && c <= '/';
}

static void ecma48_start(struct ecma48_parser *parser)
{
	*parser = (struct ecma48_parser) { .state = ECMA48_IN_ESCAPE };
}

static enum ecma48_token ecma48_finish(struct ecma48_parser *parser, u8 c, enum ecma48_token token)
{
	parser->state = ECMA48_GROUND;
	parser->final = c;

	return parser->ignore ? ECMA48_NONE : token;
}

static enum ecma48_token ecma48_parse_escape(struct ecma48_parser *parser, u8 c)
{
	if (ecma48_is_intermediate(c)) {
		parser->ignore = parser->intermediate;
		parser->intermediate = c;
		return ECMA48_NONE;
	}

	if (parser->intermediate)
		return ecma48_finish(parser, c, ECMA48_ESCAPE);

	switch (c) {
	case '[':
		parser->state = ECMA48_IN_CSI;
		return ECMA48_NONE;
	case ']':
		parser->state = ECMA48_OSC_START;
		return ECMA48_NONE;
	case 'P':	/* DCS */
	case 'X':	/* SOS */
	case '^':	/* PM */
	case '_':	/* APC */
		parser->state = ECMA48_IN_STRING;
		return ECMA48_NONE;
	default:
		return ecma48_finish(parser, c, ECMA48_ESCAPE);
	}
}

static void ecma48_parse_param(struct ecma48_parser *parser, u8 c)
{
	u16 *param;

	if (c >= '<' && !parser->count && !parser->prefix) {
		parser->prefix = c;
		return;
	}

	if (!parser->count)
		parser->count = 1;
	param = &parser->params[parser->count - 1];

	if (isdigit(c))
		*param = min(*param * 10 + c - '0', ECMA48_MAX_VALUE);
	else if (c == ';' && parser->count < ECMA48_MAX_PARAMS)
		parser->count++;
	else
		parser->ignore = true;
}

static enum ecma48_token ecma48_parse_csi(struct ecma48_parser *parser, u8 c)
{
	if (c >= '@')
		return ecma48_finish(parser, c, ECMA48_CSI);

	if (parser->intermediate)
		parser->ignore = true;
	else if (ecma48_is_intermediate(c))
		parser->intermediate = c;
	else
		ecma48_parse_param(parser, c);

	return ECMA48_NONE;
}

/*
 * ST needs no case here, as its ESC ends the string. xterm also ends an OSC with BEL.
 * The Linux console's "OSC R" and "OSC P nrrggbb" have no terminator at all.
 */
static void ecma48_parse_osc(struct ecma48_parser *parser, u32 ucs)
{
	bool start = parser->state == ECMA48_OSC_START;

	if (ucs == BEL || (start && ucs == 'R'))
		parser->state = ECMA48_GROUND;
	else if (start)
		parser->state = ucs == 'P' ? ECMA48_IN_PALETTE : ECMA48_IN_OSC;
	else if (parser->state == ECMA48_IN_PALETTE && ++parser->count == PALETTE_DIGITS)
		parser->state = ECMA48_GROUND;
}

enum ecma48_token ecma48_parse(struct ecma48_parser *parser, u32 ucs)
{
	/* These act the same in every state. */
	switch (ucs) {
	case ESC:
		ecma48_start(parser);
		return ECMA48_NONE;
	case C1_FIRST ... C1_LAST:
		ecma48_start(parser);
		return ecma48_parse_escape(parser, ucs - C1_FIRST + '@');
	case CAN:
	case SUB:
		parser->state = ECMA48_GROUND;
		return ECMA48_NONE;
	case '\f':	/* unlike on a VT100, as a new screen must always show */
		parser->state = ECMA48_GROUND;
		return ECMA48_CONTROL;
	case DEL:
		return ECMA48_NONE;
	}

	switch (parser->state) {
	case ECMA48_OSC_START:
	case ECMA48_IN_OSC:
	case ECMA48_IN_PALETTE:
		ecma48_parse_osc(parser, ucs);
		return ECMA48_NONE;
	case ECMA48_IN_STRING:
		return ECMA48_NONE;
	default:
		break;
	}

	/* As on a VT100, a control inside a sequence acts and the sequence goes on. */
	if (ucs < ' ')
		return ECMA48_CONTROL;

	/* A character that no sequence can contain cancels it, and is printed. */
	if (parser->state == ECMA48_GROUND || ucs > DEL) {
		parser->state = ECMA48_GROUND;
		return ECMA48_GRAPHIC;
	}

	if (parser->state == ECMA48_IN_ESCAPE)
		return ecma48_parse_escape(parser, ucs);

	return ecma48_parse_csi(parser, ucs);
}
