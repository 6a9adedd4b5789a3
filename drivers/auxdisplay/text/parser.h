/* SPDX-License-Identifier: GPL-2.0-only */
/* The parser: what is written to one open file, applied to a screen. No I/O. */
#ifndef _LCDKIT_PARSER_H
#define _LCDKIT_PARSER_H

#include "terminal.h"

enum lcdkit_parser_state {
	LCDKIT_IN_TEXT,
	LCDKIT_IN_ESCAPE,	/* after ESC */
	LCDKIT_IN_CSI,		/* after ESC [ */
	LCDKIT_IN_COMMAND,	/* after ESC [ L */
	LCDKIT_IN_OSC,		/* straight after ESC ] */
	LCDKIT_IN_PALETTE,	/* after ESC ] P */
	LCDKIT_IN_STRING,
};

/**
 * struct lcdkit_guess - the start of a UTF-8 character, shown as ROM codes for now
 * @active: a guess is on the screen
 * @wrapped: it began a new row
 * @parked: the screen's flag of that name before the guess
 * @x: the column where it starts
 * @y: its row
 * @count: how many cells it takes
 * @covered: what they held
 */
struct lcdkit_guess {
	bool active;
	bool wrapped;
	bool parked;
	unsigned int x;
	unsigned int y;
	unsigned int count;
	u32 covered[LCDKIT_DECODE_MAX - 1];
};

#define LCDKIT_BLANKS_MAX	256

/**
 * struct lcdkit_blanks - blank lines that may turn out to be the end of a file
 * @full: a newline has left the last row, and no form feed or escape sequence has come since
 * @holding: that is so, and the present line is blank so far
 * @count: of @text
 * @text: the white space that is held back
 */
struct lcdkit_blanks {
	bool full;
	bool holding;
	unsigned int count;
	char text[LCDKIT_BLANKS_MAX];
};

/**
 * struct lcdkit_parser - the state of one stream
 * @term: its screen and settings
 * @state: what is being read
 * @return_from: the column that a carriage return has just left, or 0
 * @after_joiner: the last character of the text was a zero-width joiner
 * @guess: what is shown for an unfinished character
 * @blanks: what is not shown yet
 */
struct lcdkit_parser {
	struct lcdkit_terminal term;
	enum lcdkit_parser_state state;
	unsigned int return_from;
	bool after_joiner;
	struct lcdkit_guess guess;
	struct lcdkit_blanks blanks;
};

/* Start with a zeroed parser, and set its terminal's screen, encoding, wrap and scroll. */
void lcdkit_parse(struct lcdkit_parser *parser, const u8 *bytes, size_t count);
bool lcdkit_parse_pause(struct lcdkit_parser *parser);
void lcdkit_parse_afresh(struct lcdkit_parser *parser);
void lcdkit_parse_end(struct lcdkit_parser *parser);

/* guess.c, for the parser */
void lcdkit_guess_show(struct lcdkit_guess *guess, struct lcdkit_terminal *term);
bool lcdkit_guess_has_cursor(const struct lcdkit_guess *guess, const struct lcdkit_screen *screen);
bool lcdkit_guess_take_back(struct lcdkit_guess *guess, struct lcdkit_screen *screen);

#endif
