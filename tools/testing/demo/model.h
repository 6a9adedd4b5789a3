/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef MODEL_H
#define MODEL_H

#include <stdbool.h>
#include <stdint.h>

#define CELL_WIDTH	5
#define CELL_HEIGHT	8

/* Dots are a byte for each row, the top one first; bit 4 is the leftmost. */
static inline bool dot_at(uint64_t dots, int x, int y)
{
	return dots >> (8 * (CELL_HEIGHT - 1 - y) + CELL_WIDTH - 1 - x) & 1;
}

struct cell {
	char text[5];
	uint64_t dots;
	bool custom;
	bool underline;
	bool blink;
};

/* An LCD, as its model tells. */
struct lcd {
	const char *name;
	int columns, rows;
	char colour[16];
	bool backlight;
	int leds;	/* of an RGB backlight: bits 0, 1 and 2 for red, green and blue */
	struct cell cells[4][80];
};

void read_lcd(const char *name, struct lcd *lcd);

#endif
