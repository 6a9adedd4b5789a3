/* SPDX-License-Identifier: GPL-2.0-only */
/* From the screen to a frame, and from two frames to instructions. No I/O. */
#ifndef _LCDKIT_UPDATE_H
#define _LCDKIT_UPDATE_H

#include "../lcdkit.h"
#include "../text/screen.h"
#include "protocol.h"

/* The screen as UTF-8, with a newline after each row. */
#define LCDKIT_TEXT_MAX		(4 * LCDKIT_MAX_CELLS + LCDKIT_MAX_ROWS)

size_t lcdkit_screen_text(const struct lcdkit_screen *screen, enum lcdkit_rom rom, char *text);

/**
 * struct lcdkit_config - all that is fixed about a display
 * @chip: its row of the table, with what the tree says in place of the defaults
 * @geometry: its size and wiring
 * @bus_width: 4 or 8
 * @five_volt: a chip that takes 3.3 V or 5 V runs on 5 V
 * @op_us: how long the bus takes to send an ordinary instruction
 */
struct lcdkit_config {
	struct lcdkit_chip chip;
	struct lcdkit_geometry geometry;
	unsigned int bus_width;
	bool five_volt;
	unsigned int op_us;
};

/* Whether the rows have other addresses in RAM than an HD44780's. */
static inline bool lcdkit_has_own_rows(const struct lcdkit_config *config)
{
	return config->geometry.split_row ||
	       (config->chip.protocol->row_pitch && config->geometry.rows > 2);
}

/**
 * struct lcdkit_frame - what the controllers hold, or are to hold
 * @visible: the places that are on the glass; the others are ignored
 * @codes: the code at each of them
 * @glyphs: the custom characters
 * @drawn: the character that we drew into each slot, or 0
 * @loaded: a bit for each slot whose glyph has been set
 * @shown: a bit for each slot that is on the glass
 * @cursor: the place where the cursor shows, or LCDKIT_NOWHERE
 * @modes: the display, cursor and font settings
 * @contrast: for a chip that has one; the caller sets it after rendering
 */
struct lcdkit_frame {
	DECLARE_BITMAP(visible, LCDKIT_PLACES);
	u8 codes[LCDKIT_PLACES];
	u8 glyphs[LCDKIT_SLOTS][LCDKIT_GLYPH_ROWS];
	u32 drawn[LCDKIT_SLOTS];
	u8 loaded;
	u8 shown;
	unsigned int cursor;
	struct lcdkit_modes modes;
	u8 contrast;
};

bool lcdkit_render_codes(enum lcdkit_rom rom, const struct lcdkit_screen *screen,
			 const struct lcdkit_frame *old, struct lcdkit_frame *new);
bool lcdkit_render(const struct lcdkit_config *config, const struct lcdkit_screen *screen,
		   const struct lcdkit_frame *old, struct lcdkit_frame *new);

/**
 * enum lcdkit_repair - how much an update has to repair, from least to most
 * @LCDKIT_TRUST: the controller holds the old frame, so send the difference
 * @LCDKIT_PREPARE: the same, after switching on what must settle before a refresh
 * @LCDKIT_REFRESH: its state is uncertain, so send everything, without flicker
 * @LCDKIT_RESTART: the same, because a program asked; some chips then need more
 * @LCDKIT_RECOVER: a transfer failed, so assume that the display may just have been plugged in
 * @LCDKIT_INITIALISE: its power has come on, so follow the datasheet
 */
enum lcdkit_repair {
	LCDKIT_TRUST,
	LCDKIT_PREPARE,
	LCDKIT_REFRESH,
	LCDKIT_RESTART,
	LCDKIT_RECOVER,
	LCDKIT_INITIALISE,
};

/* Room for every cell and glyph, and for fewer than 48 addresses and modes. */
#define LCDKIT_BATCH_MAX	(LCDKIT_MAX_CELLS + LCDKIT_SLOTS * LCDKIT_GLYPH_ROWS + 48)

/**
 * struct lcdkit_batch - the instructions of one update
 * @lead_us: how long to wait before the first
 * @rest_us: how long the next batch must wait, on top of the last instruction's wait
 * @count: how many there are
 * @ops: the instructions
 */
struct lcdkit_batch {
	unsigned int lead_us;
	unsigned int rest_us;
	unsigned int count;
	struct lcdkit_op ops[LCDKIT_BATCH_MAX];
};

void lcdkit_plan(const struct lcdkit_config *config, const struct lcdkit_frame *old,
		 const struct lcdkit_frame *new, enum lcdkit_repair repair,
		 struct lcdkit_batch *batch);

#endif
