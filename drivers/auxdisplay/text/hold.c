// SPDX-License-Identifier: GPL-2.0-only
/*
 * Delay a clear, to avoid flicker. Most scripts clear the screen and then write much the same
 * text again. So a cleared row keeps its old text in view for as long as its new text matches
 * that. A row shows either the old text or the new, never a mixture.
 */

#include <linux/bits.h>
#include <linux/string.h>

#include "charset.h"
#include "hold.h"

/* 0xa0 and 0xfe count as blank, because the usual ROM leaves those codes empty. */
static bool is_blank(u32 c)
{
	return c == LCDKIT_VACANT || c == ' ' || c == 0xa0 || c == LCDKIT_ROM_CODE(' ') ||
	       c == LCDKIT_ROM_CODE(0xa0) || c == LCDKIT_ROM_CODE(0xfe);
}

/* True while the row's new text matches @old, but is not yet complete. */
static bool row_is_held(const struct lcdkit_screen *screen, unsigned int y, const u32 *old,
			bool *begun)
{
	bool incomplete = false;
	unsigned int x;
	u32 c;

	*begun = false;
	for (x = 0; x < screen->geometry.columns; x++) {
		c = screen->cells[lcdkit_place(&screen->geometry, x, y)];
		if (c == LCDKIT_VACANT)
			incomplete |= old[x] != ' ' && old[x] != LCDKIT_VACANT;
		else if (c == old[x])
			*begun = true;
		else if (!(c & LCDKIT_GUESSED))
			return false;
	}

	return incomplete;
}

/* Copy row @y to @in_view. Returns LCDKIT_DRAWS and LCDKIT_ERASES, as they apply. */
static unsigned int show_row(struct lcdkit_screen *screen, unsigned int y, u32 *in_view)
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

/*
 * Record the modes, glyphs and cursor, and return whether any has changed. A cursor that only
 * moved along with new text does not count.
 */
static bool record_modes(struct lcdkit_hold *hold, const struct lcdkit_screen *screen, bool drawn)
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
 * lcdkit_hold_follow() - update what is in view after a change of the screen
 * @hold: what was in view before it
 * @screen: the vacant cells of the rows that are not held become spaces
 * @release: a bit for each row that must not be held any longer
 *
 * Return: %LCDKIT_DRAWS and %LCDKIT_ERASES, as they apply.
 */
unsigned int lcdkit_hold_follow(struct lcdkit_hold *hold, struct lcdkit_screen *screen,
				unsigned int release)
{
	u32 *cells = hold->cells;
	unsigned int y, effect = 0;
	bool begun;

	/* Release all rows if the screen has been shifted since the clear. */
	if (screen->shift)
		release = LCDKIT_ALL_ROWS;

	hold->rows = 0;
	hold->begun = 0;
	for (y = 0; y < screen->geometry.rows; y++, cells += screen->geometry.columns) {
		if (!(release & BIT(y)) && row_is_held(screen, y, cells, &begun)) {
			hold->rows |= BIT(y);
			hold->begun |= begun << y;
		} else {
			effect |= show_row(screen, y, cells);
		}
	}

	if (record_modes(hold, screen, effect & LCDKIT_DRAWS))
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

	/* Keep the glyphs that a reset has deleted, as the old text may show them. */
	for (slot = 0; slot < LCDKIT_SLOTS; slot++)
		if (hold->defined & ~screen->defined & BIT(slot))
			memcpy(view->glyphs[slot], hold->glyphs[slot], LCDKIT_GLYPH_ROWS);
	view->defined |= hold->defined;
}
