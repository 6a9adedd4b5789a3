// SPDX-License-Identifier: GPL-2.0-only
/*
 * Bytes to characters and back. The kernel's own UTF-8 helpers want a whole
 * character at once and come only with CONFIG_NLS, so they do not serve here.
 */

#include "charset.h"

/* Windows-1252's characters for 0x80 to 0x9f. Five codes are unassigned, and stay controls. */
static const u16 windows_1252[32] = {
	0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0x008d, 0x017d, 0x008f,
	0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178,
};

static u32 stray_byte(struct lcdkit_decoder *decoder, u8 byte)
{
	decoder->not_utf8 = true;

	return LCDKIT_ROM_CODE(byte);
}

/* Return the held bytes as ROM codes, once they have turned out not to be UTF-8. */
unsigned int lcdkit_decode_flush(struct lcdkit_decoder *decoder, u32 *out)
{
	unsigned int i, count = decoder->count;

	for (i = 0; i < count; i++)
		out[i] = stray_byte(decoder, decoder->held[i]);
	decoder->count = 0;

	return count;
}

/* Return the length of a character that starts with @lead, or 0 if none does. */
static unsigned int utf8_length(u8 lead)
{
	switch (lead) {
	case 0xc2 ... 0xdf:
		return 2;
	case 0xe0 ... 0xef:
		return 3;
	case 0xf0 ... 0xf4:
		return 4;
	default:
		return 0;
	}
}

/*
 * Whether @byte starts a character. In UTF-8, 0xde and 0xdf start only Thaana and N'Ko, but in
 * the usual ROM they are the kana's sound marks, and 0xdf serves as the degree sign.
 */
static bool utf8_starts(const struct lcdkit_decoder *decoder, u8 byte)
{
	return utf8_length(byte) && (decoder->all_scripts || (byte != 0xde && byte != 0xdf));
}

/* Whether @byte continues the held character. Refuses overlong forms and surrogates. */
static bool utf8_continues(const struct lcdkit_decoder *decoder, u8 byte)
{
	u8 lead = decoder->held[0];

	if (byte < 0x80 || byte > 0xbf)
		return false;
	if (decoder->count > 1)
		return true;

	/* Once the stream has had invalid UTF-8, take these as katakana, not Hebrew or Arabic. */
	if (decoder->not_utf8 && !decoder->all_scripts && lead >= 0xd4 && lead <= 0xdd)
		return false;

	return !(lead == 0xe0 && byte < 0xa0) && !(lead == 0xed && byte > 0x9f) &&
	       !(lead == 0xf0 && byte < 0x90) && !(lead == 0xf4 && byte > 0x8f);
}

static unsigned int utf8_append(struct lcdkit_decoder *decoder, u8 byte, u32 *out)
{
	unsigned int i, length = utf8_length(decoder->held[0]);

	decoder->held[decoder->count++] = byte;
	if (decoder->count < length)
		return 0;

	*out = decoder->held[0] & (0x7f >> length);
	for (i = 1; i < length; i++)
		*out = *out << 6 | (decoder->held[i] & 0x3f);
	decoder->count = 0;

	return 1;
}

static unsigned int decode_utf8(struct lcdkit_decoder *decoder, u8 byte, u32 *out)
{
	unsigned int count;

	if (decoder->count && utf8_continues(decoder, byte))
		return utf8_append(decoder, byte, out);

	count = lcdkit_decode_flush(decoder, out);
	if (byte < 0x80)
		out[count++] = byte;
	else if (utf8_starts(decoder, byte))
		decoder->held[decoder->count++] = byte;
	else
		out[count++] = stray_byte(decoder, byte);

	return count;
}

/* Decode one byte. Stores up to LCDKIT_DECODE_MAX characters, and returns how many. */
unsigned int lcdkit_decode(struct lcdkit_decoder *decoder, u8 byte, u32 *out)
{
	if (decoder->encoding == LCDKIT_UTF8)
		return decode_utf8(decoder, byte, out);

	if (decoder->encoding == LCDKIT_LATIN1)
		*out = byte >= 0x80 && byte < 0xa0 ? windows_1252[byte - 0x80] : byte;
	else
		*out = byte < 0x80 ? byte : LCDKIT_ROM_CODE(byte);

	return 1;
}

/* Encode @c in up to four bytes, and return how many. */
unsigned int lcdkit_encode_utf8(u32 c, char *out)
{
	unsigned int i, length = c < 0x800 ? 2 : c < 0x10000 ? 3 : 4;

	if (c < 0x80) {
		*out = c;
		return 1;
	}

	for (i = length - 1; i; i--, c >>= 6)
		out[i] = 0x80 | (c & 0x3f);
	out[0] = (0xf00 >> length) | c;

	return length;
}
