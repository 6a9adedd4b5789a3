/* SPDX-License-Identifier: GPL-2.0-only */
/* Rows that a clear emptied, and that keep their old text in view for now. */
#ifndef _LCDKIT_HOLD_H
#define _LCDKIT_HOLD_H

#include <linux/bits.h>

#include "screen.h"

#define LCDKIT_ALL_ROWS		((1U << LCDKIT_MAX_ROWS) - 1)

/* What a change of the screen does to what is in view. */
#define LCDKIT_DRAWS		BIT(0)	/* puts a character in a cell */
#define LCDKIT_ERASES		BIT(1)	/* blanks a cell, or changes anything but cells */

/**
 * struct lcdkit_hold - what is in view of a screen; all zero at first
 * @rows: a bit for each row that is held
 * @begun: a bit for each held row whose text has been partly rewritten
 * @cells: the characters in view, row after row
 * @glyphs: the custom characters, from when no row was held
 * @defined: a bit for each of them
 * @modes: the screen's modes at the last lcdkit_hold_follow()
 * @backlight: its backlight then
 * @shift: its shift then
 * @cursor: its cursor's place then
 */
struct lcdkit_hold {
	unsigned int rows;
	unsigned int begun;
	u32 cells[LCDKIT_MAX_CELLS];
	u8 glyphs[LCDKIT_SLOTS][LCDKIT_GLYPH_ROWS];
	u8 defined;
	struct lcdkit_modes modes;
	bool backlight;
	unsigned int shift;
	unsigned int cursor;
};

unsigned int lcdkit_hold_follow(struct lcdkit_hold *hold, struct lcdkit_screen *screen,
				unsigned int release);
void lcdkit_hold_view(const struct lcdkit_hold *hold, const struct lcdkit_screen *screen,
		      struct lcdkit_screen *view);

#endif
