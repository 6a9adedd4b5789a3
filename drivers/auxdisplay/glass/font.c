// SPDX-License-Identifier: GPL-2.0-only
/* Glyphs that are put together: accented letters, blocks and small numbers. */

#include <linux/array_size.h>
#include <linux/string.h>

#include "repertoire.h"

#define ALL_DOTS	0x1f
#define ACCENT_ROWS	2
#define LETTER_ROWS	(LCDKIT_GLYPH_ROWS - ACCENT_ROWS)
#define HALF_ROWS	(LCDKIT_GLYPH_ROWS / 2)

/* Letters that leave two rows for an accent. The last row is for descenders. */
static const struct {
	char c;
	u8 rows[LETTER_ROWS];
} letters[] = {
	{ 'A', { 0x0e, 0x11, 0x1f, 0x11, 0x11 } },
	{ 'C', { 0x0f, 0x10, 0x10, 0x10, 0x0f } },
	{ 'D', { 0x1e, 0x11, 0x11, 0x11, 0x1e } },
	{ 'E', { 0x1f, 0x10, 0x1e, 0x10, 0x1f } },
	{ 'G', { 0x0f, 0x10, 0x13, 0x11, 0x0f } },
	{ 'H', { 0x11, 0x11, 0x1f, 0x11, 0x11 } },
	{ 'I', { 0x0e, 0x04, 0x04, 0x04, 0x0e } },
	{ 'J', { 0x07, 0x02, 0x02, 0x12, 0x0c } },
	{ 'K', { 0x11, 0x12, 0x1c, 0x12, 0x11 } },
	{ 'L', { 0x10, 0x10, 0x10, 0x10, 0x1f } },
	{ 'N', { 0x11, 0x19, 0x15, 0x13, 0x11 } },
	{ 'O', { 0x0e, 0x11, 0x11, 0x11, 0x0e } },
	{ 'R', { 0x1e, 0x11, 0x1e, 0x12, 0x11 } },
	{ 'S', { 0x0f, 0x10, 0x0e, 0x01, 0x1e } },
	{ 'T', { 0x1f, 0x04, 0x04, 0x04, 0x04 } },
	{ 'U', { 0x11, 0x11, 0x11, 0x11, 0x0e } },
	{ 'W', { 0x11, 0x11, 0x15, 0x15, 0x0a } },
	{ 'Y', { 0x11, 0x0a, 0x04, 0x04, 0x04 } },
	{ 'Z', { 0x1f, 0x02, 0x04, 0x08, 0x1f } },
	{ 'a', { 0x0e, 0x01, 0x0f, 0x11, 0x0f } },
	{ 'c', { 0x0e, 0x10, 0x10, 0x11, 0x0e } },
	{ 'e', { 0x0e, 0x11, 0x1f, 0x10, 0x0e } },
	{ 'g', { 0x0f, 0x11, 0x11, 0x0f, 0x01, 0x0e } },
	{ 'h', { 0x10, 0x10, 0x1e, 0x11, 0x11 } },
	{ 'i', { 0x0c, 0x04, 0x04, 0x04, 0x0e } },
	{ 'j', { 0x06, 0x02, 0x02, 0x02, 0x12, 0x0c } },
	{ 'l', { 0x0c, 0x04, 0x04, 0x04, 0x06 } },
	{ 'n', { 0x16, 0x19, 0x11, 0x11, 0x11 } },
	{ 'o', { 0x0e, 0x11, 0x11, 0x11, 0x0e } },
	{ 'r', { 0x16, 0x19, 0x10, 0x10, 0x10 } },
	{ 's', { 0x0e, 0x10, 0x0e, 0x01, 0x1e } },
	{ 't', { 0x08, 0x1c, 0x08, 0x09, 0x06 } },
	{ 'u', { 0x11, 0x11, 0x11, 0x13, 0x0d } },
	{ 'w', { 0x11, 0x11, 0x15, 0x15, 0x0a } },
	{ 'y', { 0x11, 0x11, 0x11, 0x0f, 0x01, 0x0e } },
	{ 'z', { 0x1e, 0x04, 0x08, 0x10, 0x1e } },
};

static const struct {
	u16 c;
	u8 above[ACCENT_ROWS];
	u8 below;
} accents[] = {
	{ 0x0300, { 0x08, 0x04 }, 0x00 },	/* grave */
	{ 0x0301, { 0x02, 0x04 }, 0x00 },	/* acute */
	{ 0x0302, { 0x04, 0x0a }, 0x00 },	/* circumflex */
	{ 0x0303, { 0x0d, 0x12 }, 0x00 },	/* tilde */
	{ 0x0304, { 0x0e, 0x00 }, 0x00 },	/* macron */
	{ 0x0306, { 0x11, 0x0e }, 0x00 },	/* breve */
	{ 0x0307, { 0x04, 0x00 }, 0x00 },	/* dot above */
	{ 0x0308, { 0x0a, 0x00 }, 0x00 },	/* diaeresis */
	{ 0x030a, { 0x0e, 0x0a }, 0x00 },	/* ring */
	{ 0x030b, { 0x09, 0x12 }, 0x00 },	/* double acute */
	{ 0x030c, { 0x0a, 0x04 }, 0x00 },	/* caron */
	{ 0x0323, { 0x00, 0x00 }, 0x04 },	/* dot below */
	{ 0x0326, { 0x00, 0x00 }, 0x08 },	/* comma below */
	{ 0x0327, { 0x00, 0x00 }, 0x0c },	/* cedilla */
	{ 0x0328, { 0x00, 0x00 }, 0x03 },	/* ogonek */
};

static const u8 *find_letter(u32 c)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(letters); i++)
		if (letters[i].c == c)
			return letters[i].rows;

	return NULL;
}

static bool draw_accented(u32 c, u8 *rows)
{
	/* The rows that stretch a capital to full height when its accent is below it. */
	static const u8 stretch[] = { 0, 1, 1, 2, 3, 3, 4 };
	u32 accent, base = lcdkit_decompose(c, &accent);
	const u8 *letter = find_letter(base);
	unsigned int i, row;

	for (i = 0; letter && i < ARRAY_SIZE(accents); i++) {
		if (accents[i].c != accent)
			continue;

		memcpy(rows, accents[i].above, ACCENT_ROWS);
		memcpy(rows + ACCENT_ROWS, letter, LETTER_ROWS);
		if (accents[i].below && base <= 'Z')
			for (row = 0; row < ARRAY_SIZE(stretch); row++)
				rows[row] = letter[stretch[row]];
		rows[LCDKIT_GLYPH_ROWS - 1] |= accents[i].below;

		return true;
	}

	return false;
}

static bool draw_block(u32 c, u8 *rows)
{
	/* The dots of the upper half, and of the lower. */
	static const u8 quadrants[][2] = {
		{ 0x00, 0x1c }, { 0x00, 0x07 }, { 0x1c, 0x00 }, { 0x1c, 0x1f }, { 0x1c, 0x07 },
		{ 0x1f, 0x1c }, { 0x1f, 0x07 }, { 0x07, 0x00 }, { 0x07, 0x1c }, { 0x07, 0x1f },
	};
	unsigned int height;

	switch (c) {
	case 0x2581 ... 0x2588:		/* lower one eighth to full */
		height = c - 0x2580;
		memset(rows, 0, LCDKIT_GLYPH_ROWS);
		memset(rows + LCDKIT_GLYPH_ROWS - height, ALL_DOTS, height);
		return true;
	case 0x2596 ... 0x259f:
		memset(rows, quadrants[c - 0x2596][0], HALF_ROWS);
		memset(rows + HALF_ROWS, quadrants[c - 0x2596][1], HALF_ROWS);
		return true;
	default:
		return false;
	}
}

/* Draw a small digit at the top left, and one at the bottom right. A space means none. */
static bool draw_digits(char upper, char lower, u8 *rows)
{
	static const u8 digits[10][HALF_ROWS] = {
		{ 2, 5, 5, 2 }, { 4, 4, 4, 4 }, { 6, 1, 2, 7 }, { 7, 3, 1, 7 }, { 5, 5, 7, 1 },
		{ 7, 6, 1, 6 }, { 4, 7, 5, 7 }, { 7, 1, 2, 2 }, { 7, 2, 5, 7 }, { 7, 5, 7, 1 },
	};
	unsigned int row;

	for (row = 0; row < HALF_ROWS; row++) {
		rows[row] = upper == ' ' ? 0 : digits[upper - '0'][row] << 2;
		rows[HALF_ROWS + row] = lower == ' ' ? 0 : digits[lower - '0'][row];
	}

	return true;
}

static bool draw_number(u32 c, u8 *rows)
{
	switch (c) {
	case 0x2150 ... 0x2151:		/* ⅐ ⅑ */
		return draw_digits('1', "79"[c - 0x2150], rows);
	case 0x2154 ... 0x215e:		/* ⅔ to ⅞ */
		return draw_digits("21234151357"[c - 0x2154], "35555668888"[c - 0x2154], rows);
	case 0x2070:			/* superscripts */
	case 0x2074 ... 0x2079:
		return draw_digits('0' + c - 0x2070, ' ', rows);
	case 0x2080 ... 0x2089:		/* subscripts */
		return draw_digits(' ', '0' + c - 0x2080, rows);
	default:
		return false;
	}
}

/* Return whether the font has @c, and store its dots unless @rows is NULL. */
bool lcdkit_draw(u32 c, u8 *rows)
{
	const u8 *glyph = lcdkit_glyph(c);
	u8 unwanted[LCDKIT_GLYPH_ROWS];

	if (!rows)
		rows = unwanted;
	if (glyph)
		memcpy(rows, glyph, LCDKIT_GLYPH_ROWS);

	return glyph || draw_block(c, rows) || draw_number(c, rows) || draw_accented(c, rows);
}
