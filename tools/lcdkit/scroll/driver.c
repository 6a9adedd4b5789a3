// SPDX-License-Identifier: GPL-2.0-only
/*
 * The driver's parser, built into the command so that both read a text in the same way. Its
 * terminal is replaced by one that obeys no sequence, because a text must not erase itself.
 */

#include "../../lib/kernel-compat.h"

#include "../../../drivers/auxdisplay/text/accents.c"
#include "../../../drivers/auxdisplay/text/encoding.c"
#include "../../../drivers/auxdisplay/text/guess.c"
#include "../../../drivers/auxdisplay/text/parser.c"
#include "../../../drivers/auxdisplay/text/screen.c"
#include "../../../drivers/auxdisplay/text/unicode.c"

void lcdkit_print(struct lcdkit_terminal *term, u32 c)
{
	term->last = lcdkit_screen_put(term->screen, c) ? c : 0;
}

void lcdkit_run_escape(struct lcdkit_terminal *term, char final)
{
}

void lcdkit_run_csi(struct lcdkit_terminal *term, char final)
{
}

/* Returns whether the command is complete. Those that take numbers end with a semicolon. */
bool lcdkit_run_command(struct lcdkit_terminal *term)
{
	return !strchr("xyG", *term->sequence.command) || strchr(term->sequence.command, ';');
}
