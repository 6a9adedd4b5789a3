// SPDX-License-Identifier: GPL-2.0-only
/* Converts the screen to UTF-8 text for read(). */

#include "repertoire.h"
#include "update.h"

/* Fills at most LCDKIT_TEXT_MAX bytes, and returns how many. */
size_t lcdkit_screen_text(const struct lcdkit_screen *screen, enum lcdkit_rom rom, char *text)
{
	const struct lcdkit_geometry *geometry = &screen->geometry;
	unsigned int x, y;
	size_t length = 0;
	u32 c;

	for (y = 0; y < geometry->rows; y++) {
		for (x = 0; x < geometry->columns; x++) {
			c = lcdkit_screen_char(screen, lcdkit_place(geometry, x, y));
			length += lcdkit_encode_utf8(lcdkit_rom_name(rom, c), text + length);
		}
		text[length++] = '\n';
	}

	return length;
}
