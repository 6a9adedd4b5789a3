// SPDX-License-Identifier: GPL-2.0-only
/* The parser: streams, and the screens that they give on a 16x2. */

#include <linux/module.h>

#include "lcd-test.h"

struct example {
	const char *name;
	const char *stream;
	const char *screen;
};

static void example_name(const struct example *example, char *name)
{
	strscpy(name, example->name, KUNIT_PARAM_DESC_SIZE);
}

static void run_example(struct kunit *test)
{
	const struct example *example = test->param_value;
	struct display *display = new_display(test, SHAPE_16X2);

	write_text(display, example->stream);
	lcdkit_parse_end(&display->parser);
	KUNIT_EXPECT_STREQ(test, screen_of(test, display), example->screen);
}

static const struct example controls[] = {
	{ "cut", "0123456789abcdefgh\nx", "0123456789abcdef|x|" },
	{ "newline blanks", "abcdef\033[Hx\n", "x||" },
	{ "newline goes round", "a\nb\nc", "c|b|" },
	{ "last line is empty", "a\nb\n\n", "a|b|" },
	{ "last lines are blank", "a\r\nb\r\n \t \r\n\n\n  ", "a|b|" },
	{ "last line of a long file is empty", "a\nb\nc\n\n", "c|b|" },
	{ "last line is empty in raw", "\033%@a\nb\n\n", "|b|" },
	{ "text after blank lines", "a\nb\n\n c", "| c|" },
	{ "empty line on the screen", "a\nb\033[Hc\n\n", "c||" },
	{ "empty line after a move", "a\nb\n\033[Hc\n\n", "c||" },
	{ "return", "abc\rx", "xbc||" },
	{ "crlf", "abc\r\nd", "abc|d|" },
	{ "crlf after a full row", "0123456789abcdef\r\nb\r\r\n", "0123456789abcdef|b|" },
	{ "crlf blanks the rest", "a longer row\033[Hshort\r\n", "short||" },
	{ "crlf in raw", "\033%@abc\r\nd", "|d|" },
	{ "return, text, newline", "abc\rx\n", "x||" },
	{ "backspace", "abc\b\b", "a||" },
	{ "backspace past the end", "0123456789abcdef\033[Lx18;\b\b\b", "0123456789abcde||" },
	{ "backspace in the first column", "abc\r\b", " bc||" },
	{ "tab", "a\tb", "a b||" },
	{ "form feed", "a\nb\fc", "c||" },
};

KUNIT_ARRAY_PARAM(controls, controls, example_name);

static void parser_control_characters(struct kunit *test)
{
	run_example(test);
}

static const struct example commands[] = {
	{ "go to", "\033[Lx2y1;a", "|  a|" },
	{ "x or y alone", "\033[Lx3;a\033[Ly1;b\033[Lx0;c", "   a|c   b|" },
	{ "left and right", "abc\033[Ll\033[LlX\033[Lr\033[LrY", "aXc Y||" },
	{ "last x counts", "\033[Lx12y1x1;a", "| a|" },
	{ "huge x", "\033[Lx4294967297;a\nb", "|b|" },
	{ "huge y", "\033[Ly4294967296;a", "|a|" },
	{ "no number", "a\033[Lx;b", "ab||" },
	{ "newline ends it", "a\033[Lx5\nb", "a|b|" },
	{ "escape ends it", "a\033[Lx5\033[Lx3;b", "a  b||" },
	{ "kill", "abcdef\033[Lx2;\033[Lk", "ab||" },
	{ "shift", "abc\033[LL", "bc||" },
	{ "shift round", "abc\033[LR", " abc||" },
	{ "reinitialise", "abc\033[LIx", "x||" },
	{ "wrap", "\033[LW0123456789abcdefg", "0123456789abcdef|g|" },
	{ "newline after a full row", "\033[LW0123456789abcdef\ng", "0123456789abcdef|g|" },
	{ "wrap off", "\033[LW\033[Lw0123456789abcdefg", "0123456789abcdef||" },
	{ "erase after a scroll", "\033[LSa\nb\n\033[Kc\n", "b|c|" },
	{ "scroll waits", "\033[LSa\nb\n", "a|b|" },
	{ "scroll", "\033[LSa\nb\nc", "b|c|" },
	{ "empty line scrolls", "\033[LSa\nb\n\nc", "|c|" },
	{ "last empty line does not", "\033[LSa\nb\n\n", "a|b|" },
	{ "home cancels a scroll", "\033[LSa\nb\n\033[Hc", "c|b|" },
	{ "go to cancels a scroll", "\033[LSa\nb\n\033[Ly0;c", "c|b|" },
};

KUNIT_ARRAY_PARAM(commands, commands, example_name);

static void parser_commands(struct kunit *test)
{
	run_example(test);
}

static const struct example terminal[] = {
	{ "position", "\033[2;3Ha\033[;2fb", " b|  a|" },
	{ "position is clamped", "\033[99;99Ha", "|               a|" },
	{ "moves", "\033[B\033[3Ca\033[A\033[2Db", "  b|   a|" },
	{ "back from a full row", "0123456789abcdef\033[Dx", "0123456789abcdxf||" },
	{ "column and row", "\033[4Ga\033[2db", "   a|    b|" },
	{ "next and previous line", "ab\033[Ec\033[Fd", "db|c|" },
	{ "index", "a\033Db\033Mc\033Ed", "a c|db|" },
	{ "erase after", "abcd\nefgh\033[1;3H\033[J", "ab||" },
	{ "erase before", "abcd\nefgh\033[2;2H\033[1J", "|  gh|" },
	{ "erase all goes home", "abcd\033[2Jx", "x||" },
	{ "erase history", "abcd\033[3J", "abcd||" },
	{ "erase row", "abcd\033[2Kx", "    x||" },
	{ "erase characters", "abcd\033[2G\033[2X", "a  d||" },
	{ "repeat", "ab\033[3b", "abbbb||" },
	{ "save and restore", "a\033[s\nb\033[uc\0337\033[2;5H\0338d", "acd|b|" },
	{ "too many numbers", "a\033[2;2;;;;;;;;;;;;;;;Hb", "ab||" },
	{ "private", "a\033[?2Jb\033[=2Jc", "abc||" },
	{ "cancelled", "a\033[2\030J", "aJ||" },
	{ "text ends it", "a\033[2°", "a°||" },
	{ "string", "a\033]2;x\033[1mb", "ab||" },
	{ "strings", "a\033]0;tï\ab\033]8;;x\033\\c\033kx\033\\d\033Pq\033\\e", "abcde||" },
	{ "colours", "a\033[38;2;255;128;0;48;2;0;0;255;1;3;4;5;7;9;21mb\033[38:5:1mc", "abc||" },
	{ "other modes", "a\033(Bb\033)0c\033[?1049hd\033[>4;2me\033[2 qf\033#8g", "abcdefg||" },
	{ "newline ends a string", "a\033]2;x\nb", "a|b|" },
};

KUNIT_ARRAY_PARAM(terminal, terminal, example_name);

static void parser_terminal_sequences(struct kunit *test)
{
	run_example(test);
}

static const struct example encodings[] = {
	{ "every length", "a°→😀", "a°→😀||" },
	{ "accent", "e\xcc\x81", "é||" },
	{ "accent after a colour", "e\033[m\xcc\x81", "é||" },
	{ "two accents", "e\u0323\u0302カ\u3099", "\u1ec7ｶﾞ||" },
	{ "accent in the last cell", "\033[Lx15;o\u0308a\u0301", "               ö||" },
	{ "accent alone", "\xcc\x81x", "x||" },
	{ "unknown pair", "q\xcc\x81", "q||" },
	{ "two flags", "🇩🇪🇫🇷x", "🏳🏳x||" },
	{ "joiner after a letter", "a\u200d😀😀", "a😀😀||" },
	{ "overlong", "\xc1\xb1", "ﾁｱ||" },
	{ "overlong of three", "\xe0\x80\xb1", "α\xef\x82\x80ｱ||" },
	{ "surrogate", "\xed\xb1\xb2", "\xef\x83\xadｱｲ||" },
	{ "past Unicode", "\xf4\xb1\xb1\xb1", "Ωｱｱｱ||" },
	{ "cut short", "\xe2\xb1x\xdf", "βｱx°||" },
	{ "degree and code", "18\xdf\xa5z", "18°･z||" },
	{ "voiced kana", "\xca\xde\xbd", "ﾊﾞｽ||" },
	{ "kana after a code", "\xb6\xd7\xb0", "ｶﾗｰ||" },
	{ "Hebrew", "\xd7\xa9", "\xd7\xa9||" },
	{ "mark", "\xef\xbb\xbfx", "x||" },
	{ "bar graph", "\xff\xfe\xff 40%", "█\xef\x83\xbe█ 40%||" },
	{ "empty bar graph", "\xfe\xff 4", "\xef\x83\xbe█ 4||" },
	{ "lone ff", "\xff", "█||" },
};

KUNIT_ARRAY_PARAM(encodings, encodings, example_name);

static void parser_encodings(struct kunit *test)
{
	run_example(test);
}

static struct kunit_case parser_cases[] = {
	KUNIT_CASE_PARAM(parser_control_characters, controls_gen_params),
	KUNIT_CASE_PARAM(parser_commands, commands_gen_params),
	KUNIT_CASE_PARAM(parser_terminal_sequences, terminal_gen_params),
	KUNIT_CASE_PARAM(parser_encodings, encodings_gen_params),
	{ }
};

static struct kunit_suite parser_suite = {
	.name = "lcdkit-parser",
	.test_cases = parser_cases,
};

kunit_test_suite(parser_suite);

MODULE_DESCRIPTION("KUnit tests for lcdkit's character LCD drivers");
MODULE_LICENSE("GPL");
