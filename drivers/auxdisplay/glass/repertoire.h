/* SPDX-License-Identifier: GPL-2.0-only */
/* What the glass can show of a character: a ROM's cell, a glyph, or a stand-in. */
#ifndef _LCDKIT_REPERTOIRE_H
#define _LCDKIT_REPERTOIRE_H

#include "../lcdkit.h"
#include "../text/charset.h"
#include "../text/screen.h"

/* rom.c */
int lcdkit_rom_code(enum lcdkit_rom rom, u32 c);
u32 lcdkit_rom_name(enum lcdkit_rom rom, u32 c);

/* glyphs.c */
const u8 *lcdkit_glyph(u32 c);

/* font.c */
bool lcdkit_draw(u32 c, u8 *rows);

/* similar.c */
u32 lcdkit_similar(u32 c);
u32 lcdkit_last_resort(u32 c);
u32 lcdkit_other_case(u32 c);

/* nearest.c */

/**
 * enum lcdkit_need - how much is lost if a character's glyph gets no slot
 * @LCDKIT_NEED_SLIGHT: a row or a column of dots
 * @LCDKIT_NEED_COSMETIC: an accent or a letter's case, say; it still reads right
 * @LCDKIT_NEED_SIGN: a symbol, which is replaced by a rough ASCII equivalent
 * @LCDKIT_NEED_LETTER: a letter, which is transliterated
 * @LCDKIT_NEED_ASCII: an ASCII character, which programs expect every display to have
 */
enum lcdkit_need {
	LCDKIT_NEED_SLIGHT,
	LCDKIT_NEED_COSMETIC,
	LCDKIT_NEED_SIGN,
	LCDKIT_NEED_LETTER,
	LCDKIT_NEED_ASCII,
};

u32 lcdkit_best(enum lcdkit_rom rom, u32 c);
enum lcdkit_need lcdkit_need(enum lcdkit_rom rom, u32 c);
u8 lcdkit_nearest(enum lcdkit_rom rom, const u32 *slots, u32 c);

#endif
