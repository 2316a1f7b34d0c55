// SPDX-License-Identifier: GPL-2.0

#include <kunit/test.h>
#include <linux/errno.h>
#include <linux/module.h>
#include <linux/prandom.h>
#include <linux/string.h>

#include "terminal.h"

#define ROWS	3
#define COLUMNS	10
#define RING	12

#define FULL	"0123456789"

struct fixture {
	struct lcdtext_screen screen;
	struct lcdtext_terminal term;
	struct lcdtext_picture picture;
};

static int ascii_font(u32 ucs)
{
	return ucs >= ' ' && ucs <= '~' ? (int)ucs : -ENOENT;
}

static int terminal_test_init(struct kunit *test)
{
	static const struct lcdtext_layout layout = {
		.rows = ROWS, .columns = COLUMNS, .stored_rows = ROWS, .ring = RING,
	};
	struct fixture *f = kunit_kzalloc(test, sizeof(*f), GFP_KERNEL);

	if (!f)
		return -ENOMEM;

	lcdtext_screen_init(&f->screen, &layout, ascii_font);
	lcdtext_terminal_init(&f->term, &f->screen);
	test->priv = f;
	return 0;
}

static void print(struct fixture *f, const char *bytes)
{
	while (*bytes)
		lcdtext_terminal_write(&f->term, *bytes++);

	lcdtext_screen_render(&f->screen, &f->picture);
	lcdtext_terminal_render_cursor(&f->term, &f->picture);
}

/* @expected has the rows, hidden columns included, without trailing spaces and joined by '|'. */
static void expect_screen(struct kunit *test, const char *expected)
{
	struct fixture *f = test->priv;
	char text[ROWS * (RING + 1)];
	unsigned int length = 0;

	for (unsigned int y = 0; y < ROWS; y++) {
		for (unsigned int x = 0; x < RING; x++)
			text[length++] = f->picture.cells[y][x];
		while (length && text[length - 1] == ' ')
			length--;
		text[length++] = y < ROWS - 1 ? '|' : '\0';
	}

	KUNIT_EXPECT_STREQ(test, (char *)text, expected);
}

#define ABC	"a\r\nb\r\nc"

static const struct screen_case {
	const char *name;
	const char *bytes;
	const char *screen;
} screen_cases[] = {
	{ "CR LF", "one\r\ntwo\r\n", "one|two|" },
	{ "CR CR LF", "one\r\r\ntwo", "one|two|" },
	{ "LF keeps the column", "a\nb\vc", "a| b|  c" },
	{ "CR", "10%\r100%", "100%||" },
	{ "BS does not erase", "abc\b\bX\r\bY", "YXc||" },
	{ "HT", "a\tb\r\n\t\tc", "a       b|         c|" },
	{ "HT in a full row", FULL "\tx", FULL "|x|" },
	{ "CHT and CBT", "\e[Ia\e[Zb\e[2Zc", "c       b||" },
	{ "FF", ABC "\r\n\fx", "x||" },
	{ "other controls", "a\a\177\001b", "ab||" },

	{ "wrap", FULL "ab", FULL "|ab|" },
	{ "a full row and a newline", FULL "\r\nab", FULL "|ab|" },
	{ "the last cell does not scroll", FULL FULL FULL, FULL "|" FULL "|" FULL },
	{ "wrap scrolls", "a\r\nb\r\n" FULL "x", "b|" FULL "|x" },
	{ "a colour keeps a wrap pending", FULL "\e[mx", FULL "|x|" },
	{ "a move cancels a wrap", FULL "\e[Cx", "012345678x||" },
	{ "BS in a full row", FULL "\bx", "01234567x9||" },
	{ "no wrap", "\e[?7l" FULL "ab\e[K\e[?7h\r\nc", "012345678b|c|" },

	{ "a last newline waits", ABC "\r\n\e[0m", "a|b|c" },
	{ "text completes the scroll", ABC "\r\nd", "b|c|d" },
	{ "a newline completes the scroll", ABC "\r\n\r\n", "b|c|" },
	{ "a move completes the scroll", ABC "\r\n\e[Hx", "x|c|" },
	{ "an erase completes the scroll", ABC "\r\n\e[K", "b|c|" },
	{ "a visible cursor does not wait", "\e[?25h" ABC "\r\n", "b|c|" },
	{ "IND and NEL", ABC "\eDd\eEe", "c| d|e" },
	{ "RI", ABC "\e[H\eMx\e[3H\eMy", "x|y|b" },
	{ "SU", ABC "\e[2S", "c||" },
	{ "SD", ABC "\e[T", "|a|b" },
	{ "SU by too much", ABC "\e[9999S", "||" },
	{ "a region scrolls alone", ABC "\e[2;3r\e[3H\nd", "a|c|d" },
	{ "no scroll below a region", ABC "\e[1;2r\e[3H\nd", "a|b|d" },
	{ "a move stays in a region", "\e[2r\e[3H\e[9Aa", "|a|" },
	{ "a region for 24 rows", ABC "\e[1;24r\e[3H\nd", "b|c|d" },
	{ "an empty region", "a\e[3;2r\e[9;99rb", "ab||" },

	{ "CUP", "\e[2;3Ha\e[Hb\e[;5fc\e[3Hd\e[0;0He", "e   c|  a|d" },
	{ "CUP off the screen", "\e[99999999999;65537Ha", "||         a" },
	{ "relative moves", "\e[2B\e[4Ca\e[A\e[3Db\e[9A\e[9Dc", "c|  b|    a" },
	{ "CNL and CPL", "abc\e[2Ed\e[Fe", "abc|e|d" },
	{ "CHA, HPA, VPA, HPR, VPR", "\e[3Ga\e[5`b\e[2dc\e[a\e[ed", "  a b|     c|       d" },
	{ "save and restore", "a\e7\e[3Hb\e8c\e[3;2H\e[s\e[H\e[ud", "ac||bd" },

	{ "EL 0", "abcde\e[3G\e[Kx", "abx||" },
	{ "EL 1", "abcde\e[3G\e[1K", "   de||" },
	{ "EL 2", "abcde\e[2Kx", "     x||" },
	{ "EL and ED spare a full row", FULL "\e[K\e[J", FULL "||" },
	{ "ED 0", "a\r\nbcd\r\ne\e[2;2H\e[J", "a|b|" },
	{ "ED 1", "a\r\nbcd\r\ne\e[2;2H\e[1J", "|  d|e" },
	{ "ED 2 leaves the cursor", ABC "\e[2Jx", "|| x" },
	{ "ED 3 is for scrollback", ABC "\e[3J", "a|b|c" },
	{ "ECH", "abcde\e[2G\e[2X\r\n" FULL "\e[9G\e[99X", "a  de|01234567|" },
	{ "ICH", FULL "\e[2G\e[2@", "0  1234567||" },
	{ "DCH", FULL "\e[2G\e[2P\r\nabc\e[2G\e[99P", "03456789|a|" },
	{ "insert mode", "ad\b\e[4hbc\e[4le", "abce||" },
	{ "IL", ABC "\e[2;2H\e[Lx", "a|x|b" },
	{ "DL", ABC "\e[H\e[2M", "c||" },
	{ "IL outside a region", ABC "\e[1;2r\e[3H\e[L", "a|b|c" },
	{ "REP", "\e[5ba\e[3b", "aaaa||" },
	{ "RIS", ABC "\e[?7l\e[2r\ec" FULL "x", FULL "|x|" },
	{ "DECSTR", "a\e[4h\e[!p\rb", "b||" },

	{ "colours", "\e[32mOK\e[0m eth0", "OK eth0||" },
	{ "true colour", "a\e[38;2;1;2;3mb\e[38:2::1:2:3mc", "abc||" },
	{ "titles", "a\e]0;tëst\ab\e]2;x\ny\e\\c\e]\ad", "abcd||" },
	{ "control strings", "a\ePq\a#0\e\\b\eXs\e\\c\e^p\e\\d\e_G\e\\e", "abcde||" },
	{ "charsets", "a\e(Bb\e)0c\e%Gd\e$(Ce\e#8f\e(Pg", "abcdefg||" },
	{ "the Linux palette", "a\e]Rb\e]P1aa0000c", "abc||" },
	{ "private sequences", "a\e[?2Jb\e[>4;2mc\e[?ud\e[>7le\e[?4h\rf", "fbcde||" },
	{ "intermediates", "a\e[2 qb\e[1 Ac\e[1$$Hd\e[ 1He", "abcde||" },
	{ "queries and keypad modes", "a\e[6n\e[c\e=\e>b", "ab||" },
	{ "a misplaced private marker", "a\e[1?Hb\e[??7l" FULL, "ab01234567|89|" },
	{ "too many parameters", "a\e[1;1;;;;;;;;;;;;;;;Hb", "ab||" },
	{ "C1 controls", "a\302\2332Hb\302\2350;t\302\234c", "a|bc|" },
	{ "a stray C1 byte", "a\235b", "a?b||" },
	{ "CAN and SUB", "\e[2\030a\e]0;\032b", "ab||" },
	{ "ESC restarts", "\e[2\e[3Ha\eP\e[Hb", "b||a" },
	{ "a control in a sequence", "ab\e[\r1Cc", "ac||" },
	{ "a letter in a sequence", "\e[1éa\eüb", "eaub||" },

	{ "FF ends a sequence", "a\e]0;title\fb\eP\fc\e[\fd", "d||" },
	{ "margins save nothing", "a\e[s\e[3H\e[?69h\e[1;5s\e[;5s\e[ub", "ab||" },

	{ "line drawing in G0", "\e(0lqk_`~0.\e(Bq", "+-+ *.0.q||" },
	{ "line drawing in G1", "\016xq+,-.0\017q\e)B\016q\e)0q", "|-><^v#qq-||" },
	{ "REP repeats a line", "\e(0q\e[2b\e(Bq\e[b", "---qq||" },
	{ "DECRC restores the set", "\e7\e(0\e[2Hq\e8q", "q|-|" },
	{ "FF and the resets end it", "\e(0\e7\ec\e8\016\fq\e(0\e[!pq", "qq||" },
	{ "concealed", "a\e[1;8mb\e[mc\e[8md\e[28me\e[8;0mf", "a c ef||" },
	{ "8 as a colour", "\e[38;5;8ma\e[48;2;8;8;8mb\e[58;5;0;8mc\e[38md", "ab||" },

	{ "invisible characters", "\u2068Ab\u200b\e[ba\u2069", "Abba||" },
	{ "UTF-8 and Latin-1", "é\351\e[m\xe2\x84\x83", "eeoC||" },
	{ "the font's own codes", "\uf041\uf100", "A?||" },
};

KUNIT_ARRAY_PARAM_DESC(screen, screen_cases, name);

static void terminal_test_screen(struct kunit *test)
{
	const struct screen_case *c = test->param_value;

	print(test->priv, c->bytes);
	expect_screen(test, c->screen);
}

static void terminal_test_cursor(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->screen.unshifted.cursor = true;
	print(f, "\e[?12h\n" FULL);
	KUNIT_EXPECT_FALSE(test, f->picture.cursor || f->picture.blink);

	print(f, "\e[?1;25h");
	KUNIT_EXPECT_TRUE(test, f->picture.cursor && f->picture.blink);
	KUNIT_EXPECT_EQ(test, f->picture.cursor_row, 1);
	KUNIT_EXPECT_EQ(test, f->picture.cursor_column, COLUMNS - 1);

	print(f, "\e[?12l");
	KUNIT_EXPECT_TRUE(test, f->picture.cursor && !f->picture.blink);

	print(f, "\ec");
	KUNIT_EXPECT_FALSE(test, f->picture.cursor);
}

static void terminal_test_hidden_columns(struct kunit *test)
{
	struct fixture *f = test->priv;

	f->screen.width = RING;
	print(f, "\e[?7l" FULL "ab\e[?7hc");
	expect_screen(test, FULL "ab|c|");

	lcdtext_screen_shift(&f->screen, true);
	print(f, "\e[H\e[Jd");
	expect_screen(test, "d||");
}

static void terminal_test_glyphs(struct kunit *test)
{
	struct fixture *f = test->priv;

	print(f, "\e[8;1;1;1;1;1;1;1;1z\e[1;2z\e[3;1;2;;4;5;6;7;31z\uf003");
	KUNIT_EXPECT_EQ(test, f->picture.defined_glyphs, BIT(3));
	KUNIT_EXPECT_MEMEQ(test, &f->picture.glyphs[3][0], &"\1\2\0\4\5\6\7\37"[0], 8);
	expect_screen(test, "\3||");
}

static void terminal_test_long_sequences(struct kunit *test)
{
	static const char * const parts[][3] = {
		{ "\e[", "9", "m" }, { "\e[", ";", "m" }, { "\e[", " ", "m" }, { "\e", "(", "B" },
		{ "\e]", "x", "\a" }, { "\eP", "x", "\e\\" },
	};
	struct fixture *f = test->priv;

	for (unsigned int i = 0; i < ARRAY_SIZE(parts); i++) {
		print(f, parts[i][0]);
		for (unsigned int n = 0; n < 70000; n++)
			lcdtext_terminal_write(&f->term, *parts[i][1]);
		print(f, parts[i][2]);
		print(f, "a");
	}

	expect_screen(test, "aaaaaa||");
}

/* Random pieces of sequences reach far more of the code than random bytes would. */
static void terminal_test_junk(struct kunit *test)
{
	static const char pieces[] = "0123479;;?!ABCDEFGHIJKLMPSTXZ@`abdefhlrsuz8\r\n\t\b\303\251";
	struct fixture *f = test->priv;
	struct rnd_state random;

	f->screen.width = RING;
	prandom_seed_state(&random, 1);

	for (unsigned int n = 0; n < 30000; n++) {
		u32 number = prandom_u32_state(&random);

		if (number % 4 == 0)
			lcdtext_terminal_write(&f->term, '\e');
		if (number % 4 == 0 && number % 5)
			lcdtext_terminal_write(&f->term, '[');
		lcdtext_terminal_write(&f->term, pieces[(number >> 8) % strlen(pieces)]);

		if (f->term.x < 0 || f->term.x > RING || f->term.y < 0 || f->term.y >= ROWS ||
		    f->screen.unshifted.cells[ROWS][0] != ' ')
			KUNIT_FAIL_AND_ABORT(test, "left the screen at step %u", n);
	}

	print(f, "\ecok");
	expect_screen(test, "ok||");
}

static struct kunit_case terminal_test_cases[] = {
	KUNIT_CASE_PARAM(terminal_test_screen, screen_gen_params),
	KUNIT_CASE(terminal_test_cursor),
	KUNIT_CASE(terminal_test_hidden_columns),
	KUNIT_CASE(terminal_test_glyphs),
	KUNIT_CASE(terminal_test_long_sequences),
	KUNIT_CASE(terminal_test_junk),
	{ }
};

static struct kunit_suite terminal_test_suite = {
	.name = "lcdtext-terminal",
	.init = terminal_test_init,
	.test_cases = terminal_test_cases,
};

kunit_test_suite(terminal_test_suite);

MODULE_IMPORT_NS("EXPORTED_FOR_KUNIT_TESTING");
MODULE_DESCRIPTION("KUnit tests for the terminal of character LCDs");
MODULE_LICENSE("GPL");
