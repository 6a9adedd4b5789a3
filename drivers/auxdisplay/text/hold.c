// SPDX-License-Identifier: GPL-2.0-only
/*
 * Erasing is lazy. Most scripts clear the screen and then write much the same
 * again, so a row that a clear emptied stays in view for as long as all that is
 * written to it agrees with what it had. It is then old or new, never a mixture.
 */

#include <linux/bits.h>
#include <linux/string.h>

#include "charset.h"
#include "hold.h"

/* Programs that write ROM codes also use 0xa0 and 0xfe, which the usual ROM leaves empty. */
static bool is_blank(u32 c)
{
	return c == LCDKIT_VACANT || c == ' ' || c == 0xa0 || c == LCDKIT_ROM_CODE(' ') ||
	       c == LCDKIT_ROM_CODE(0xa0) || c == LCDKIT_ROM_CODE(0xfe);
}

/* Whether the row has a letter still to get back, and nothing that it did not have. */
static bool row_waits(const struct lcdkit_screen *screen, unsigned int y, const u32 *old,
		      bool *begun)
{
	bool waits = false;
	unsigned int x;
	u32 c;

	*begun = false;
	for (x = 0; x < screen->geometry.columns; x++) {
		c = screen->cells[lcdkit_place(&screen->geometry, x, y)];
		if (c == LCDKIT_VACANT)
			waits |= old[x] != ' ' && old[x] != LCDKIT_VACANT;
		else if (c == old[x])
			*begun = true;
		else if (!(c & LCDKIT_GUESSED))
			return false;
	}

	return waits;
}

static unsigned int row_shows(struct lcdkit_screen *screen, unsigned int y, u32 *in_view)
{
	unsigned int x, place, effect = 0;
	u32 c;

	for (x = 0; x < screen->geometry.columns; x++) {
		place = lcdkit_place(&screen->geometry, x, y);
		if (screen->cells[place] == LCDKIT_VACANT)
			screen->cells[place] = ' ';

		c = lcdkit_screen_char(screen, place);
		if (c != in_view[x])
			effect |= is_blank(c) && !is_blank(in_view[x]) ? LCDKIT_ERASES :
									 LCDKIT_DRAWS;
		in_view[x] = c;
	}

	return effect;
}

/* Whether anything has changed besides the cells. The cursor may move along with text. */
static bool follow_switches(struct lcdkit_hold *hold, const struct lcdkit_screen *screen,
			    bool drawn)
{
	bool cursor_shows = screen->modes.cursor || screen->modes.blink;
	unsigned int cursor = lcdkit_screen_cursor(screen);
	bool changed = memcmp(&hold->modes, &screen->modes, sizeof(hold->modes)) ||
		       memcmp(hold->glyphs, screen->glyphs, sizeof(hold->glyphs)) ||
		       hold->backlight != screen->backlight || hold->shift != screen->shift ||
		       (cursor_shows && !drawn && hold->cursor != cursor);

	hold->modes = screen->modes;
	hold->backlight = screen->backlight;
	hold->shift = screen->shift;
	hold->cursor = cursor;
	if (!hold->rows) {
		memcpy(hold->glyphs, screen->glyphs, sizeof(hold->glyphs));
		hold->defined = screen->defined;
	}

	return changed;
}

/**
 * lcdkit_hold_follow() - take in a change of the screen
 * @hold: what was in view before it
 * @screen: the vacant cells of the rows that are not held become spaces
 * @release: a bit for each row that is not to wait any longer
 *
 * Return: %LCDKIT_DRAWS and %LCDKIT_ERASES, as they apply.
 */
unsigned int lcdkit_hold_follow(struct lcdkit_hold *hold, struct lcdkit_screen *screen,
				unsigned int release)
{
	u32 *cells = hold->cells;
	unsigned int y, effect = 0;
	bool begun;

	/* A clear undoes any shift, so this one is new, and moves every row. */
	if (screen->shift)
		release = LCDKIT_ALL_ROWS;

	hold->rows = 0;
	hold->begun = 0;
	for (y = 0; y < screen->geometry.rows; y++, cells += screen->geometry.columns) {
		if (!(release & BIT(y)) && row_waits(screen, y, cells, &begun)) {
			hold->rows |= BIT(y);
			hold->begun |= begun << y;
		} else {
			effect |= row_shows(screen, y, cells);
		}
	}

	if (follow_switches(hold, screen, effect & LCDKIT_DRAWS))
		effect |= LCDKIT_ERASES;

	return effect;
}

/* Make @view a copy of @screen in which the held rows have their old text. */
void lcdkit_hold_view(const struct lcdkit_hold *hold, const struct lcdkit_screen *screen,
		      struct lcdkit_screen *view)
{
	const struct lcdkit_geometry *geometry = &screen->geometry;
	unsigned int x, y, slot;

	*view = *screen;
	for (y = 0; y < geometry->rows; y++)
		for (x = 0; (hold->rows & BIT(y)) && x < geometry->columns; x++)
			view->cells[lcdkit_place(geometry, x, y)] =
				hold->cells[y * geometry->columns + x];

	/* A reset takes the custom characters too, and the old text may show them. */
	for (slot = 0; slot < LCDKIT_SLOTS; slot++)
		if (hold->defined & ~screen->defined & BIT(slot))
			memcpy(view->glyphs[slot], hold->glyphs[slot], LCDKIT_GLYPH_ROWS);
	view->defined |= hold->defined;
}
