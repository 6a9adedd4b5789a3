// SPDX-License-Identifier: GPL-2.0-only
/* An LCD as a PPM picture, dot for dot. */

#include <stdio.h>
#include <string.h>

#include "picture.h"

#define PITCH	5	/* pixels from dot to dot, the last of them a gap */
#define MARGIN	3	/* dots of glass around the cells */
#define BEZEL	2	/* dots of frame around that */

struct palette {
	const char *name;
	uint32_t glass, off, on;
};

static const struct palette palettes[] = {
	{ "green", 0xa9c93a, 0x9dbb35, 0x1c2a0c },
	{ "amber", 0xf3a72e, 0xe59b2a, 0x33200a },
	{ "blue", 0x1f45d8, 0x1a3abb, 0xeef3ff },
	{ "grey", 0xc3c9bd, 0xb6bcb0, 0x20241f },
};

static uint32_t colour_at(const struct lcd *lcd, const struct palette *palette, int px, int py)
{
	int x = px / PITCH - BEZEL - MARGIN, y = py / PITCH - BEZEL - MARGIN;
	int width = lcd->columns * (CELL_WIDTH + 1) - 1, height = lcd->rows * (CELL_HEIGHT + 1) - 1;
	const struct cell *cell;

	if (x < -MARGIN || y < -MARGIN || x >= width + MARGIN || y >= height + MARGIN)
		return 0x181818;
	if (x < 0 || y < 0 || x >= width || y >= height)
		return palette->glass;

	cell = &lcd->cells[y / (CELL_HEIGHT + 1)][x / (CELL_WIDTH + 1)];
	x %= CELL_WIDTH + 1;
	y %= CELL_HEIGHT + 1;
	if (x == CELL_WIDTH || y == CELL_HEIGHT || px % PITCH == PITCH - 1 ||
	    py % PITCH == PITCH - 1)
		return palette->glass;

	if (dot_at(cell->dots, x, y) || cell->blink || (cell->underline && y == CELL_HEIGHT - 1))
		return palette->on;

	return palette->off;
}

void write_picture(const struct lcd *lcd)
{
	int width = PITCH * (lcd->columns * (CELL_WIDTH + 1) - 1 + 2 * (MARGIN + BEZEL));
	int height = PITCH * (lcd->rows * (CELL_HEIGHT + 1) - 1 + 2 * (MARGIN + BEZEL));
	const struct palette *palette = palettes;
	int x, y, shift, dim = lcd->backlight ? 1 : 3;
	uint32_t colour;
	size_t i;

	for (i = 0; i < sizeof(palettes) / sizeof(palettes[0]); i++)
		if (!strcmp(palettes[i].name, lcd->colour))
			palette = &palettes[i];

	printf("P6\n%d %d\n255\n", width, height);
	for (y = 0; y < height; y++) {
		for (x = 0; x < width; x++) {
			colour = colour_at(lcd, palette, x, y);
			for (shift = 16; shift >= 0; shift -= 8)
				putchar((colour >> shift & 0xff) / dim);
		}
	}
}
