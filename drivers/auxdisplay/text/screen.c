// SPDX-License-Identifier: GPL-2.0-only
/*
 * The screen in memory. It is laid out like the controllers' RAM, because a shift of the display
 * moves cells along the RAM's lines and not along the rows.
 */

#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

unsigned int lcdkit_place(const struct lcdkit_geometry *geometry, unsigned int x, unsigned int y)
{
	unsigned int place = x;

	if (y % 2)
		place += LCDKIT_SECOND_LINE;
	if (y >= 2)
		place += geometry->controllers > 1 ? LCDKIT_ADDRESSES : geometry->buffer_width;

	return place;
}

static bool wired_as_two_lines(const struct lcdkit_geometry *geometry)
{
	return geometry->rows > 1;
}

static u32 *cell_at(struct lcdkit_screen *screen, unsigned int x, unsigned int y)
{
	return &screen->cells[lcdkit_place(&screen->geometry, x, y)];
}

void lcdkit_screen_init(struct lcdkit_screen *screen, const struct lcdkit_geometry *geometry)
{
	memset(screen, 0, sizeof(*screen));
	screen->geometry = *geometry;
	screen->backlight = true;
	lcdkit_screen_reset(screen);
}

/* Reset everything except the backlight and the custom characters. */
void lcdkit_screen_reset(struct lcdkit_screen *screen)
{
	screen->modes = (struct lcdkit_modes) {
		.display = true,
		.two_lines = wired_as_two_lines(&screen->geometry),
	};
	screen->saved_x = 0;
	screen->saved_y = 0;
	lcdkit_screen_clear(screen);
}

/* Reset the screen, and delete the custom characters too. */
void lcdkit_screen_wipe(struct lcdkit_screen *screen)
{
	lcdkit_screen_reset(screen);
	memset(screen->glyphs, 0, sizeof(screen->glyphs));
	screen->defined = 0;
}

void lcdkit_screen_clear(struct lcdkit_screen *screen)
{
	memset32(screen->cells, LCDKIT_VACANT, LCDKIT_PLACES);
	screen->cleared = true;
	screen->shift = 0;
	lcdkit_screen_move(screen, 0, 0);
}

static void fill(struct lcdkit_screen *screen, unsigned int y, unsigned int from, unsigned int to,
		 u32 c)
{
	for (; from < to && from < screen->geometry.columns; from++)
		*cell_at(screen, from, y) = c;
}

/* Blank row @y from column @from up to, but not including, column @to. */
void lcdkit_screen_erase(struct lcdkit_screen *screen, unsigned int y,
			 unsigned int from, unsigned int to)
{
	fill(screen, y, from, to, ' ');
}

/* Like lcdkit_screen_erase(), but as part of a clear, which hold.c may delay. */
void lcdkit_screen_vacate(struct lcdkit_screen *screen, unsigned int y,
			  unsigned int from, unsigned int to)
{
	fill(screen, y, from, to, LCDKIT_VACANT);
	screen->cleared = true;
}

/*
 * Carry out a pending scroll. A scroll is put off until there is something to show on the new
 * row, so that a log's last newline does not leave a row empty.
 */
void lcdkit_screen_finish_scroll(struct lcdkit_screen *screen)
{
	unsigned int x, y;

	if (screen->y < screen->geometry.rows)
		return;

	screen->y--;
	for (y = 0; y < screen->y; y++)
		for (x = 0; x < screen->geometry.columns; x++)
			*cell_at(screen, x, y) = *cell_at(screen, x, y + 1);
	lcdkit_screen_erase(screen, screen->y, 0, screen->geometry.columns);
}

/* Move the cursor. It may go past the end of a row, but not below the last row. */
void lcdkit_screen_move(struct lcdkit_screen *screen, unsigned int x, unsigned int y)
{
	screen->x = x;
	screen->y = min(y, screen->geometry.rows - 1U);
	screen->parked = false;
}

/* Blank the rest of the row, and go to the start of the next. */
void lcdkit_screen_newline(struct lcdkit_screen *screen, bool scroll)
{
	lcdkit_screen_finish_scroll(screen);
	lcdkit_screen_erase(screen, screen->y, screen->x, screen->geometry.columns);
	lcdkit_screen_move(screen, 0, screen->y);
	screen->y++;
	if (!scroll)
		screen->y %= screen->geometry.rows;
}

/* Store @c at the cursor, and advance. Returns false if the row is full. */
bool lcdkit_screen_put(struct lcdkit_screen *screen, u32 c)
{
	if (screen->x >= screen->geometry.columns)
		return false;

	lcdkit_screen_finish_scroll(screen);
	*cell_at(screen, screen->x++, screen->y) = c;
	screen->parked = screen->x == screen->geometry.columns;
	screen->drawn = true;

	return true;
}

/* Replace the character before the cursor, provided that it still is @was. */
bool lcdkit_screen_amend(struct lcdkit_screen *screen, u32 was, u32 c)
{
	u32 *cell;

	if (!screen->x || screen->x > screen->geometry.columns ||
	    screen->y == screen->geometry.rows)
		return false;

	cell = cell_at(screen, screen->x - 1, screen->y);
	if (*cell != was)
		return false;

	*cell = c;

	return true;
}

void lcdkit_screen_shift(struct lcdkit_screen *screen, int cells_left)
{
	screen->shift = (screen->shift + LCDKIT_RAM_CELLS + cells_left) % LCDKIT_RAM_CELLS;
}

/*
 * Return the place of the cell that shows at @place after the shift, or LCDKIT_NOWHERE if its
 * line is off. The controller's own shift is never used, as it cannot be repaired invisibly.
 */
unsigned int lcdkit_screen_view(const struct lcdkit_screen *screen, unsigned int place)
{
	unsigned int address = place % LCDKIT_ADDRESSES;
	unsigned int line = 0;

	if (wired_as_two_lines(&screen->geometry))
		line = address & LCDKIT_SECOND_LINE;

	if (!screen->modes.two_lines)
		return line ? LCDKIT_NOWHERE :
		       place - address + (address + screen->shift) % LCDKIT_RAM_CELLS;

	if (address - line >= LCDKIT_LINE_CELLS)
		return LCDKIT_NOWHERE;

	return place - address + line + (address - line + screen->shift) % LCDKIT_LINE_CELLS;
}

/* The character that shows at @place on the glass. */
u32 lcdkit_screen_char(const struct lcdkit_screen *screen, unsigned int place)
{
	unsigned int source = lcdkit_screen_view(screen, place);

	if (source == LCDKIT_NOWHERE || screen->cells[source] == LCDKIT_VACANT)
		return ' ';

	return screen->cells[source] & ~LCDKIT_GUESSED;
}

/* The place of the cell under the cursor, which may be off the glass. */
unsigned int lcdkit_screen_cursor(const struct lcdkit_screen *screen)
{
	const struct lcdkit_geometry *geometry = &screen->geometry;
	unsigned int end = screen->parked ? geometry->columns : geometry->buffer_width;

	if (screen->y == geometry->rows)
		return LCDKIT_NOWHERE;

	return lcdkit_place(geometry, min(screen->x, end - 1), screen->y);
}
