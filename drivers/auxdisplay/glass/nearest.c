// SPDX-License-Identifier: GPL-2.0-only
/* Finds the closest match for a character in the ROM and the custom character slots. */

#include <linux/bitops.h>

#include "repertoire.h"

#define LOWEST_BLOCK	0x2581
#define FULL_BLOCK	0x2588
#define DARK_SHADE	0x2593

static bool is_block(u32 c)
{
	return c >= 0x2580 && c <= 0x259f;
}

/* Latin, Greek or Cyrillic, and not ASCII. */
static bool is_letter(u32 c)
{
	return (c >= 0x00c0 && c <= 0x04ff && c != 0x00d7 && c != 0x00f7) ||
	       (c >= 0x1e00 && c <= 0x1eff);
}

static bool in_rom(enum lcdkit_rom rom, u32 c)
{
	return lcdkit_rom_code(rom, c) >= 0;
}

/* Return the next fallback for @c. The chain ends at a question mark, which every ROM has. */
static u32 next_best(u32 c)
{
	return lcdkit_similar(c) ?: lcdkit_last_resort(c) ?: '?';
}

/* Return @c or its first fallback that the ROM or the font has. */
u32 lcdkit_best(enum lcdkit_rom rom, u32 c)
{
	while (!in_rom(rom, c) && !lcdkit_draw(c, NULL))
		c = next_best(c);

	return c;
}

/* Rate how much @c needs a slot. The font has @c, and the ROM does not. */
enum lcdkit_need lcdkit_need(enum lcdkit_rom rom, u32 c)
{
	u32 like;

	switch (c) {
	case ' ' ... '~':
		return LCDKIT_NEED_ASCII;
	case 0x2581:			/* within a dot of a ROM's cell or a space */
	case 0x2587:
	case 0x258a:
		return LCDKIT_NEED_SLIGHT;
	case 0x2582 ... 0x2583:
	case 0x2585 ... 0x2586:
	case 0x258d ... 0x258f:
		return LCDKIT_NEED_COSMETIC;
	}

	for (like = c; like; like = lcdkit_similar(like))
		if (in_rom(rom, like) || in_rom(rom, lcdkit_other_case(like)))
			return LCDKIT_NEED_COSMETIC;

	return is_letter(c) ? LCDKIT_NEED_LETTER : LCDKIT_NEED_SIGN;
}

static int find_code(enum lcdkit_rom rom, const u32 *slots, u32 c)
{
	int slot;

	for (slot = 0; c && slot < LCDKIT_SLOTS; slot++)
		if (slots[slot] == c)
			return slot;

	return lcdkit_rom_code(rom, c);
}

/* If @other differs from @c in fewer than @fewest dots, update @fewest and return true. */
static bool is_nearer(u32 c, u32 other, unsigned int *fewest)
{
	u8 rows[LCDKIT_GLYPH_ROWS], other_rows[LCDKIT_GLYPH_ROWS] = { };
	unsigned int row, dots = 0;

	lcdkit_draw(c, rows);
	lcdkit_draw(other, other_rows);
	for (row = 0; row < LCDKIT_GLYPH_ROWS; row++)
		dots += hweight8(rows[row] ^ other_rows[row]);
	if (dots >= *fewest)
		return false;

	*fewest = dots;

	return true;
}

static u8 nearest_block(enum lcdkit_rom rom, const u32 *slots, u32 c)
{
	unsigned int slot, fewest = ~0U;
	u32 nearest = ' ';

	is_nearer(c, ' ', &fewest);
	for (slot = 0; slot < LCDKIT_SLOTS; slot++)
		if (is_block(slots[slot]) && is_nearer(c, slots[slot], &fewest))
			nearest = slots[slot];

	/* Also try _ for the lowest block, and # for a dark one. */
	if (is_nearer(c, LOWEST_BLOCK, &fewest))
		nearest = '_';
	if (in_rom(rom, FULL_BLOCK)) {
		if (is_nearer(c, FULL_BLOCK, &fewest))
			nearest = FULL_BLOCK;
	} else if (is_nearer(c, DARK_SHADE, &fewest)) {
		nearest = '#';
	}

	return find_code(rom, slots, nearest);
}

/**
 * lcdkit_nearest() - the code that comes nearest to a character
 * @rom: the display's character ROM
 * @slots: the character that each slot shows, or 0
 * @c: the character, as returned by lcdkit_best()
 *
 * Return: the code of @c, else of its other case, else of a stand-in.
 */
u8 lcdkit_nearest(enum lcdkit_rom rom, const u32 *slots, u32 c)
{
	int code;

	for (;; c = next_best(c)) {
		code = find_code(rom, slots, c);
		if (code < 0)
			code = find_code(rom, slots, lcdkit_other_case(c));
		if (code >= 0)
			return code;
		if (is_block(c))
			return nearest_block(rom, slots, c);
	}
}
