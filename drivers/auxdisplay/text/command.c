// SPDX-License-Identifier: GPL-2.0-only
/* The commands after ESC [ L: those of mainline's /dev/lcd, and four of our own. */

#include <linux/ctype.h>
#include <linux/hex.h>
#include <linux/minmax.h>

#include "terminal.h"

/* Move the cursor. @text is any run of x<number> and y<number>, and a semicolon. */
static void go_to(struct lcdkit_terminal *term, const char *text)
{
	struct lcdkit_screen *screen = term->screen;
	unsigned int x = screen->x, y = screen->y, *number;

	while (*text != ';') {
		if ((*text != 'x' && *text != 'y') || !isdigit(text[1])) {
			term->complaint = "a position is not like ESC[Lx12y1;";
			return;
		}

		number = *text++ == 'x' ? &x : &y;
		for (*number = 0; isdigit(*text); text++)
			*number = min(*number * 10 + *text - '0', LCDKIT_NUMBER_MAX);
	}

	if (y == screen->y)
		lcdkit_screen_finish_scroll(screen);
	lcdkit_screen_move(screen, x, y);
}

/* Define a custom character from its slot and two hex digits a row. Omitted rows are kept. */
static void define_glyph(struct lcdkit_terminal *term, const char *text)
{
	struct lcdkit_screen *screen = term->screen;
	unsigned int slot = *text++ - '0', digits = 0;
	u8 row = 0;

	if (slot >= LCDKIT_SLOTS) {
		term->complaint = "the slot after ESC[LG is not 0 to 7";
		return;
	}

	for (; *text && digits < 2 * LCDKIT_GLYPH_ROWS; text++) {
		if (!isxdigit(*text))
			continue;

		row = row << 4 | hex_to_bin(*text);
		if (digits++ % 2)
			screen->glyphs[slot][digits / 2 - 1] = row;
	}

	screen->defined |= BIT(slot);
	screen->parked = false;
}

/* ESC[LI: reinitialise. As in mainline, this turns the cursor on and the backlight off. */
static void reinitialise(struct lcdkit_screen *screen)
{
	lcdkit_screen_reset(screen);
	screen->modes.cursor = true;
	screen->modes.blink = true;
	screen->backlight = false;
	screen->restart = true;
}

/* Return the setting that @letter turns on as a capital and off in lower case, or NULL. */
static bool *find_switch(struct lcdkit_terminal *term, char letter)
{
	struct lcdkit_modes *modes = &term->screen->modes;

	switch (tolower(letter)) {
	case 'b':
		return &modes->blink;
	case 'c':
		return &modes->cursor;
	case 'd':
		return &modes->display;
	case 'f':
		return &modes->large_font;
	case 'n':
		return &modes->two_lines;
	case 's':
		return &term->scroll;
	case 'w':
		return &term->wrap;
	default:
		return NULL;
	}
}

static void run_letter(struct lcdkit_terminal *term, char letter)
{
	struct lcdkit_screen *screen = term->screen;
	bool *on = find_switch(term, letter);

	if (on) {
		*on = isupper(letter);
		return;
	}

	switch (letter) {
	case '+':
	case '-':
		screen->backlight = letter == '+';
		break;
	case '*':
		screen->flash = true;
		break;
	case 'l':
		if (screen->x)
			screen->x--;
		screen->parked = false;
		break;
	case 'r':
		if (screen->x < screen->geometry.columns)
			screen->x++;
		break;
	case 'L':
	case 'R':
		lcdkit_screen_shift(screen, letter == 'L' ? 1 : -1);
		break;
	case 'k':
		lcdkit_screen_finish_scroll(screen);
		lcdkit_screen_erase(screen, screen->y, screen->x, screen->geometry.columns);
		screen->parked = false;
		break;
	case 'I':
		reinitialise(screen);
		break;
	default:
		term->complaint = "the letter after ESC[L is not a command";
	}
}

/* Run the command read so far. Returns false if it is not complete yet. */
bool lcdkit_run_command(struct lcdkit_terminal *term)
{
	const char *text = term->sequence.command;

	if (*text != 'x' && *text != 'y' && *text != 'G')
		run_letter(term, *text);
	else if (text[term->sequence.length - 1] != ';')
		return false;
	else if (*text == 'G')
		define_glyph(term, text + 1);
	else
		go_to(term, text);

	return true;
}
