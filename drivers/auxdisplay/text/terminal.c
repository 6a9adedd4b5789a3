// SPDX-License-Identifier: GPL-2.0-only
/* The terminal sequences that mean something on an LCD. Any other does nothing. */

#include <linux/minmax.h>

#include "terminal.h"

#define MODE_COLUMNS	3	/* DECCOLM */
#define MODE_CURSOR	25	/* DECTCEM */
#define MODE_CLUSTERS	2027	/* off: count each code point with wcwidth() */

enum erase_extent {
	ERASE_AFTER,
	ERASE_BEFORE,
	ERASE_ALL,
};

/* Put @c in the next cell, after wrapping to the next row if need be. */
void lcdkit_print(struct lcdkit_terminal *term, u32 c)
{
	struct lcdkit_screen *screen = term->screen;

	if (term->wrap && screen->x >= screen->geometry.columns)
		lcdkit_screen_newline(screen, term->scroll);

	term->last = lcdkit_screen_put(screen, c) ? c : 0;
}

/* Move the cursor, but keep it on the screen as a terminal does. */
static void move_to(struct lcdkit_screen *screen, int x, int y)
{
	lcdkit_screen_move(screen, clamp(x, 0, screen->geometry.columns - 1), max(y, 0));
}

static void move_by(struct lcdkit_screen *screen, int right, int down)
{
	int x = min(screen->x, screen->geometry.columns - 1U);

	lcdkit_screen_finish_scroll(screen);
	move_to(screen, x + right, screen->y + down);
}

static void move_down_or_scroll(struct lcdkit_terminal *term)
{
	struct lcdkit_screen *screen = term->screen;

	lcdkit_screen_finish_scroll(screen);
	if (term->scroll)
		screen->y++;
	else
		move_by(screen, 0, 1);
}

static void save_cursor(struct lcdkit_screen *screen)
{
	lcdkit_screen_finish_scroll(screen);
	screen->saved_x = screen->x;
	screen->saved_y = screen->y;
}

static void restore_cursor(struct lcdkit_screen *screen)
{
	lcdkit_screen_move(screen, screen->saved_x, screen->saved_y);
	screen->parked = screen->x == screen->geometry.columns;
}

static void erase_in_row(struct lcdkit_screen *screen, unsigned int extent,
			 void (*erase)(struct lcdkit_screen *screen, unsigned int y,
				       unsigned int from, unsigned int to))
{
	if (extent > ERASE_ALL)
		return;

	lcdkit_screen_finish_scroll(screen);
	erase(screen, screen->y, extent == ERASE_AFTER ? screen->x : 0,
	      extent == ERASE_BEFORE ? screen->x + 1 : screen->geometry.columns);
}

static void erase_in_screen(struct lcdkit_screen *screen, unsigned int extent)
{
	unsigned int y;

	/* ESC[2J also homes the cursor. That follows mainline, and not a terminal. */
	if (extent == ERASE_ALL)
		lcdkit_screen_clear(screen);
	if (extent >= ERASE_ALL)
		return;

	erase_in_row(screen, extent, lcdkit_screen_vacate);
	for (y = 0; y < screen->geometry.rows; y++)
		if (extent == ERASE_AFTER ? y > screen->y : y < screen->y)
			lcdkit_screen_vacate(screen, y, 0, screen->geometry.columns);
}

/* Set or reset DEC private modes. Autowrap is ignored, or reset(1) would turn wrapping on. */
static void set_private_modes(struct lcdkit_terminal *term, bool on)
{
	struct lcdkit_sequence *sequence = &term->sequence;
	struct lcdkit_screen *screen = term->screen;
	unsigned int i;

	for (i = 0; i <= sequence->last_param; i++) {
		if (sequence->params[i] == MODE_CURSOR) {
			screen->modes.cursor = on;
			screen->modes.blink &= on;
		} else if (sequence->params[i] == MODE_COLUMNS) {
			/* Clear the screen, as a VT100 does. reset(1) relies on that. */
			lcdkit_screen_clear(screen);
		} else if (sequence->params[i] == MODE_CLUSTERS) {
			/* Leave raw encoding too, because curses sends text and never ROM codes. */
			term->wcwidth = !on;
			if (!on && term->decoder.encoding == LCDKIT_RAW)
				term->decoder.encoding = LCDKIT_UTF8;
		}
	}
}

static void repeat(struct lcdkit_terminal *term, int count)
{
	for (count = min(count, LCDKIT_MAX_CELLS); count && term->last; count--)
		lcdkit_print(term, term->last);
}

void lcdkit_run_csi(struct lcdkit_terminal *term, char final)
{
	struct lcdkit_screen *screen = term->screen;
	const u16 *params = term->sequence.params;
	int count = params[0] ?: 1;

	if (term->sequence.marker) {
		if (final == 'h' || final == 'l')
			set_private_modes(term, final == 'h');
		return;
	}

	switch (final) {
	case 'A':
		move_by(screen, 0, -count);
		break;
	case 'B':
	case 'e':
		move_by(screen, 0, count);
		break;
	case 'C':
	case 'a':
		move_by(screen, count, 0);
		break;
	case 'D':
		move_by(screen, -count, 0);
		break;
	case 'E':
		move_by(screen, -LCDKIT_RAM_CELLS, count);
		break;
	case 'F':
		move_by(screen, -LCDKIT_RAM_CELLS, -count);
		break;
	case 'G':
	case '`':
		lcdkit_screen_finish_scroll(screen);
		move_to(screen, count - 1, screen->y);
		break;
	case 'H':
	case 'f':
		move_to(screen, params[1] - 1, count - 1);
		break;
	case 'd':
		move_to(screen, screen->x, count - 1);
		break;
	case 'J':
		erase_in_screen(screen, params[0]);
		break;
	case 'K':
		erase_in_row(screen, params[0], lcdkit_screen_erase);
		break;
	case 'X':
		lcdkit_screen_finish_scroll(screen);
		lcdkit_screen_erase(screen, screen->y, screen->x, screen->x + count);
		break;
	case 'b':
		repeat(term, count);
		break;
	case 's':
		save_cursor(screen);
		break;
	case 'u':
		restore_cursor(screen);
		break;
	}
}

void lcdkit_run_escape(struct lcdkit_terminal *term, char final)
{
	struct lcdkit_screen *screen = term->screen;

	if (term->sequence.marker) {
		if (term->sequence.marker == '%' && (final == '@' || final == 'G'))
			term->decoder.encoding = final == '@' ? LCDKIT_RAW : LCDKIT_UTF8;
		return;
	}

	switch (final) {
	case '7':
		save_cursor(screen);
		break;
	case '8':
		restore_cursor(screen);
		break;
	case 'E':
		move_by(screen, -LCDKIT_RAM_CELLS, 0);
		fallthrough;
	case 'D':
		move_down_or_scroll(term);
		break;
	case 'M':
		move_by(screen, 0, -1);
		break;
	case 'c':
		lcdkit_screen_wipe(screen);
		screen->restart = true;
		term->wcwidth = false;
		break;
	}
}
