/* SPDX-License-Identifier: GPL-2.0-only */
/* The parser: what is written to one open file, applied to a screen. No I/O. */
#ifndef _LCDKIT_PARSER_H
#define _LCDKIT_PARSER_H

#include "lcdkit-charset.h"
#include "lcdkit-screen.h"

/* Longer sequences are dropped. The first limit is mainline's. */
#define LCDKIT_COMMAND_MAX	22	/* characters after ESC [ L */
#define LCDKIT_PARAMS_MAX	16	/* numbers after ESC [ */
#define LCDKIT_STRING_MAX	4096	/* characters in a title or the like */

/* A greater number in a sequence counts as this. */
#define LCDKIT_NUMBER_MAX	9999U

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
 * struct lcdkit_sequence - as much of an escape sequence as has come
 * @length: how many characters, since the state began
 * @marker: its intermediate or private character, or 0
 * @ignored: it has a form that nothing of ours has
 * @last_param: the index of the number being read
 * @params: its numbers; one that is left out is 0
 * @command: what follows ESC [ L
 */
struct lcdkit_sequence {
	unsigned int length;
	char marker;
	bool ignored;
	unsigned int last_param;
	u16 params[LCDKIT_PARAMS_MAX];
	char command[LCDKIT_COMMAND_MAX + 1];
};

/**
 * struct lcdkit_parser - the state of one stream
 * @screen: where it goes
 * @decoder: its encoding
 * @wrap: text goes on in the next row, in place of being cut
 * @scroll: a newline in the last row scrolls, in place of going to the first
 * @state: what is being read
 * @sequence: the escape sequence so far
 * @last: the character last put on the screen, for an accent to join; or 0
 * @return_from: the column that a carriage return has just left, or 0
 * @complaint: why a sequence was dropped; the owner reports and clears it
 */
struct lcdkit_parser {
	struct lcdkit_screen *screen;
	struct lcdkit_decoder decoder;
	bool wrap;
	bool scroll;
	enum lcdkit_parser_state state;
	struct lcdkit_sequence sequence;
	u32 last;
	unsigned int return_from;
	const char *complaint;
};

/* A new parser is all zero but for its screen, encoding, wrap and scroll. */
void lcdkit_parse(struct lcdkit_parser *parser, const u8 *bytes, size_t count);
void lcdkit_parse_end(struct lcdkit_parser *parser);

/* Between the parser and the files that give the sequences their meaning. */
void lcdkit_print(struct lcdkit_parser *parser, u32 c);
bool lcdkit_run_command(struct lcdkit_parser *parser);
void lcdkit_run_escape(struct lcdkit_parser *parser, char final);
void lcdkit_run_csi(struct lcdkit_parser *parser, char final);

#endif
