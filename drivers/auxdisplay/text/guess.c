// SPDX-License-Identifier: GPL-2.0-only
/*
 * A write can end in bytes that are either ROM codes or the start of a UTF-8 character, and the
 * next write may never come. We guess that they are ROM codes and show them, but keep what is
 * needed to undo that.
 */

#include "parser.h"

static u32 *guessed_cell(const struct lcdkit_guess *guess, struct lcdkit_screen *screen,
			 unsigned int i)
{
	return &screen->cells[lcdkit_place(&screen->geometry, guess->x + i, guess->y)];
}

/* Whether the cursor is still just after the guess. Another file may have moved it. */
bool lcdkit_guess_has_cursor(const struct lcdkit_guess *guess, const struct lcdkit_screen *screen)
{
	return screen->x == guess->x + guess->count && screen->y == guess->y;
}

static void begin_guess(struct lcdkit_guess *guess, struct lcdkit_terminal *term)
{
	struct lcdkit_screen *screen = term->screen;

	guess->active = true;
	guess->parked = screen->parked;
	guess->wrapped = term->wrap && screen->x >= screen->geometry.columns;
	if (guess->wrapped)
		lcdkit_screen_newline(screen, term->scroll);
	if (screen->x < screen->geometry.columns)
		lcdkit_screen_finish_scroll(screen);
	guess->x = screen->x;
	guess->y = screen->y;
	guess->count = 0;
}

/* Show the bytes that the decoder holds, as far as the row goes. */
void lcdkit_guess_show(struct lcdkit_guess *guess, struct lcdkit_terminal *term)
{
	struct lcdkit_screen *screen = term->screen;
	u8 byte;

	if (!guess->active)
		begin_guess(guess, term);

	while (guess->count < term->decoder.count && lcdkit_guess_has_cursor(guess, screen) &&
	       screen->x < screen->geometry.columns) {
		byte = term->decoder.held[guess->count];
		guess->covered[guess->count] = *guessed_cell(guess, screen, guess->count);
		lcdkit_screen_put(screen, LCDKIT_ROM_CODE(byte) | LCDKIT_GUESSED);
		guess->count++;
	}
}

/*
 * Put the cells and the cursor back as they were before the guess. Returns false,
 * and changes neither, if another file has written over it.
 */
bool lcdkit_guess_take_back(struct lcdkit_guess *guess, struct lcdkit_screen *screen)
{
	unsigned int i, rows = screen->geometry.rows;

	guess->active = false;
	for (i = 0; i < guess->count; i++)
		if (!(*guessed_cell(guess, screen, i) & LCDKIT_GUESSED))
			return false;

	for (i = 0; i < guess->count; i++)
		*guessed_cell(guess, screen, i) = guess->covered[i];
	screen->x = guess->wrapped ? screen->geometry.columns : guess->x;
	screen->y = guess->wrapped ? (guess->y + rows - 1) % rows : guess->y;
	screen->parked = guess->parked;

	return true;
}
