/* SPDX-License-Identifier: GPL-2.0 */
/* A parser for the syntax of ECMA-48. It does not know what any sequence means. */
#ifndef LCDTEXT_ECMA48_H
#define LCDTEXT_ECMA48_H

#include <linux/types.h>

#define ECMA48_MAX_PARAMS	16
#define ECMA48_MAX_VALUE	9999

enum ecma48_state {
	ECMA48_GROUND,
	ECMA48_IN_ESCAPE,
	ECMA48_IN_CSI,
	ECMA48_OSC_START,
	ECMA48_IN_OSC,
	ECMA48_IN_PALETTE,
	ECMA48_IN_STRING,
};

/**
 * enum ecma48_token - what a character has completed
 * @ECMA48_NONE: nothing, or something that is to be ignored
 * @ECMA48_GRAPHIC: it is printable
 * @ECMA48_CONTROL: it is a C0 control
 * @ECMA48_ESCAPE: an escape sequence, or a C1 control
 * @ECMA48_CSI: a control sequence
 */
enum ecma48_token {
	ECMA48_NONE,
	ECMA48_GRAPHIC,
	ECMA48_CONTROL,
	ECMA48_ESCAPE,
	ECMA48_CSI,
};

/**
 * struct ecma48_parser - the parser's state; all zero at first
 * @state: what is being parsed
 * @ignore: the sequence is malformed, or has more parts than fit here
 * @prefix: the control sequence's private marker, such as '?', or 0
 * @intermediate: the sequence's intermediate byte, or 0
 * @final: the final byte of the escape or control sequence
 * @count: the number of parameters
 * @params: the parameters; 0 where omitted, and at most ECMA48_MAX_VALUE
 */
struct ecma48_parser {
	enum ecma48_state state;
	bool ignore;
	u8 prefix;
	u8 intermediate;
	u8 final;
	u8 count;
	u16 params[ECMA48_MAX_PARAMS];
};

enum ecma48_token ecma48_parse(struct ecma48_parser *parser, u32 ucs);

#endif
