/* SPDX-License-Identifier: GPL-2.0-only */
/* The terminal: what characters and whole sequences do to a screen. */
#ifndef _LCDKIT_TERMINAL_H
#define _LCDKIT_TERMINAL_H

#include "charset.h"
#include "screen.h"

/* Longer sequences are dropped. The first limit is mainline's. */
#define LCDKIT_COMMAND_MAX	22	/* characters after ESC [ L */
#define LCDKIT_PARAMS_MAX	16	/* numbers after ESC [ */
#define LCDKIT_STRING_MAX	4096	/* characters in a title or the like */

/* A greater number in a sequence counts as this. */
#define LCDKIT_NUMBER_MAX	9999U

/**
 * struct lcdkit_sequence - the part of an escape sequence that has been read
 * @length: the characters read in the parser's present state
 * @marker: its intermediate or private character, or 0
 * @ignored: it is of a form that we do not support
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
 * struct lcdkit_terminal - the settings with which one stream writes to a screen
 * @screen: the screen, which all streams share
 * @decoder: its encoding
 * @wrap: text goes on in the next row, instead of being cut
 * @scroll: a newline in the last row scrolls, instead of going to the first
 * @wcwidth: each character takes as many cells as wcwidth() gives it, as curses expects
 * @sequence: the escape sequence so far
 * @last: the character last put on the screen, which an accent may join; or 0
 * @complaint: why a sequence was dropped; the core logs and clears it
 */
struct lcdkit_terminal {
	struct lcdkit_screen *screen;
	struct lcdkit_decoder decoder;
	bool wrap;
	bool scroll;
	bool wcwidth;
	struct lcdkit_sequence sequence;
	u32 last;
	const char *complaint;
};

/* terminal.c */
void lcdkit_print(struct lcdkit_terminal *term, u32 c);
void lcdkit_run_escape(struct lcdkit_terminal *term, char final);
void lcdkit_run_csi(struct lcdkit_terminal *term, char final);

/* command.c */
bool lcdkit_run_command(struct lcdkit_terminal *term);

#endif
