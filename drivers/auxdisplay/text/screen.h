/* SPDX-License-Identifier: GPL-2.0-only */
/* The screen in memory: what the display should show. No I/O, and no locking. */
#ifndef _LCDKIT_SCREEN_H
#define _LCDKIT_SCREEN_H

#include <linux/types.h>

/* A 40x4 has two controllers. */
#define LCDKIT_BANKS		2

/* A controller's display RAM: one line of 80 cells, or two of 40. */
#define LCDKIT_ADDRESSES	128
#define LCDKIT_RAM_CELLS	80
#define LCDKIT_LINE_CELLS	40
#define LCDKIT_SECOND_LINE	0x40

/* A "place" is an address, plus LCDKIT_ADDRESSES on the second controller. */
#define LCDKIT_PLACES		(LCDKIT_BANKS * LCDKIT_ADDRESSES)
#define LCDKIT_NOWHERE		LCDKIT_PLACES

#define LCDKIT_MAX_ROWS		4
#define LCDKIT_MAX_CELLS	(LCDKIT_BANKS * LCDKIT_RAM_CELLS)

/* A cell that a clear emptied, and nothing has written since. It reads as a space. */
#define LCDKIT_VACANT		0

/* Marks a cell whose ROM code may yet turn out to be part of a UTF-8 character. */
#define LCDKIT_GUESSED		0x80000000

#define LCDKIT_SLOTS		8
#define LCDKIT_GLYPH_ROWS	8

/**
 * struct lcdkit_geometry - how the glass is wired to the controllers
 * @columns: the width in cells
 * @rows: the height
 * @buffer_width: where in their lines the third and fourth rows start, and how
 *	far the cursor can go
 * @controllers: with two, each has two rows
 * @split_row: the right half of the only row is wired to the second line, which
 *	makes no difference to the screen
 */
struct lcdkit_geometry {
	u8 columns;
	u8 rows;
	u8 buffer_width;
	u8 controllers;
	bool split_row;
};

/**
 * struct lcdkit_modes - a display's on/off settings
 * @display: the display is on
 * @cursor: an underline marks the cursor
 * @blink: a blinking block marks it
 * @two_lines: the controller drives its second line
 * @large_font: 5x10 dots, which needs one line
 */
struct lcdkit_modes {
	bool display;
	bool cursor;
	bool blink;
	bool two_lines;
	bool large_font;
};

/**
 * struct lcdkit_screen - what has been written to a display
 * @geometry: its size, which never changes
 * @cells: the character at each place, see charset.h
 * @glyphs: the custom characters that the user defined
 * @defined: a bit for each of them
 * @x: the cursor's column; at or past the width, text is cut
 * @y: its row; this equals the height while a scroll is pending
 * @parked: text has filled the row, so the cursor shows on its last cell
 * @saved_x: the column that ESC 7 saved
 * @saved_y: the row that ESC 7 saved
 * @shift: by how many cells the display is shifted to the left
 * @modes: the display, cursor and font settings
 * @backlight: the backlight is on
 * @flash: a flash of the backlight has been requested
 * @restart: reinitialising the controller has been requested
 * @cleared: the screen has been cleared
 * @drawn: a character has been stored
 *
 * This layer only sets the last four. The core reads and resets them.
 */
struct lcdkit_screen {
	struct lcdkit_geometry geometry;
	u32 cells[LCDKIT_PLACES];
	u8 glyphs[LCDKIT_SLOTS][LCDKIT_GLYPH_ROWS];
	u8 defined;
	unsigned int x;
	unsigned int y;
	bool parked;
	unsigned int saved_x;
	unsigned int saved_y;
	unsigned int shift;
	struct lcdkit_modes modes;
	bool backlight;
	bool flash;
	bool restart;
	bool cleared;
	bool drawn;
};

void lcdkit_screen_init(struct lcdkit_screen *screen, const struct lcdkit_geometry *geometry);
void lcdkit_screen_reset(struct lcdkit_screen *screen);
void lcdkit_screen_wipe(struct lcdkit_screen *screen);
void lcdkit_screen_clear(struct lcdkit_screen *screen);
void lcdkit_screen_finish_scroll(struct lcdkit_screen *screen);
void lcdkit_screen_move(struct lcdkit_screen *screen, unsigned int x, unsigned int y);
void lcdkit_screen_erase(struct lcdkit_screen *screen, unsigned int y,
			 unsigned int from, unsigned int to);
void lcdkit_screen_vacate(struct lcdkit_screen *screen, unsigned int y,
			  unsigned int from, unsigned int to);
void lcdkit_screen_newline(struct lcdkit_screen *screen, bool scroll);
bool lcdkit_screen_put(struct lcdkit_screen *screen, u32 c);
bool lcdkit_screen_amend(struct lcdkit_screen *screen, u32 was, u32 c);
void lcdkit_screen_shift(struct lcdkit_screen *screen, int cells_left);

unsigned int lcdkit_place(const struct lcdkit_geometry *geometry, unsigned int x, unsigned int y);
unsigned int lcdkit_screen_view(const struct lcdkit_screen *screen, unsigned int place);
u32 lcdkit_screen_char(const struct lcdkit_screen *screen, unsigned int place);
unsigned int lcdkit_screen_cursor(const struct lcdkit_screen *screen);

#endif
