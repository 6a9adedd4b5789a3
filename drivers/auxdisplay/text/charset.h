/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A character is a Unicode code point. U+F000 to U+F0FF stand for the controller's ROM codes,
 * just as they stand for font positions on the Linux console.
 */
#ifndef _LCDKIT_CHARSET_H
#define _LCDKIT_CHARSET_H

#include <linux/bits.h>
#include <linux/types.h>

#define LCDKIT_ROM_CODE(code)	(0xf000 + (code))

static inline bool lcdkit_is_rom_code(u32 c)
{
	return c >= LCDKIT_ROM_CODE(0x00) && c <= LCDKIT_ROM_CODE(0xff);
}

/* encoding.c */

enum lcdkit_encoding {
	LCDKIT_UTF8,
	LCDKIT_RAW,
	LCDKIT_LATIN1,
};

/* The most characters that lcdkit_decode() returns for one byte. */
#define LCDKIT_DECODE_MAX	4

/**
 * struct lcdkit_decoder - turns a stream of bytes into characters
 * @encoding: may be changed between characters
 * @all_scripts: take no valid UTF-8 for ROM codes
 * @not_utf8: a byte was not valid UTF-8, and was taken as a ROM code
 * @count: how many bytes are held
 * @held: the bytes of an unfinished character
 */
struct lcdkit_decoder {
	enum lcdkit_encoding encoding;
	bool all_scripts;
	bool not_utf8;
	u8 count;
	u8 held[4];
};

unsigned int lcdkit_decode(struct lcdkit_decoder *decoder, u8 byte, u32 *out);
unsigned int lcdkit_decode_flush(struct lcdkit_decoder *decoder, u32 *out);
unsigned int lcdkit_encode_utf8(u32 c, char *out);

/* unicode.c */

/* The most cells that one character can take. */
#define LCDKIT_SPELL_MAX	3

unsigned int lcdkit_spell(u32 c, u32 *cells);
unsigned int lcdkit_spell_to_wcwidth(u32 c, u32 *cells);

/* accents.c */

static inline bool lcdkit_is_accent(u32 c)
{
	return c >= 0x0300 && c <= 0x036f;
}

u32 lcdkit_compose(u32 letter, u32 accent);
u32 lcdkit_decompose(u32 c, u32 *accent);

#endif
