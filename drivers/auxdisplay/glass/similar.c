// SPDX-License-Identifier: GPL-2.0-only
/* What can stand in for a character. */

#include <linux/array_size.h>
#include <linux/string.h>

#include "repertoire.h"

#define ROW_LETTERS	16
#define ROW(c)		(((c) - 0x0390) / ROW_LETTERS)

/* Each character, and a substitute that still reads as it. No chain of these is a loop. */
static const u16 substitutes[][2] = {
	/* Greek */
	{ 0x0386, 0x00c1 }, { 0x0388, 0x00c9 }, { 0x038a, 0x00cd }, { 0x038c, 0x00d3 },
	{ 0x038e, 0x00dd }, { 0x03aa, 0x00cf }, { 0x03ab, 0x0178 }, { 0x03cc, 0x00f3 },
	{ 0x03c2, 0x03c3 }, { 0x03d1, 0x03b8 }, { 0x03d5, 0x03c6 },
	/* Cyrillic */
	{ 0x0400, 0x00c8 }, { 0x0450, 0x00e8 }, { 0x0401, 0x00cb }, { 0x0451, 0x00eb },
	{ 0x0407, 0x00cf }, { 0x0457, 0x00ef }, { 0x0490, 0x0413 }, { 0x0491, 0x0433 },
	{ 0x0429, 0x0428 }, { 0x0449, 0x0448 }, { 0x042a, 0x042c }, { 0x044a, 0x044c },
	/* Punctuation that stands alone in Unicode; the runs are in a table below */
	{ 0x00a0, ' ' }, { 0x00a8, '"' }, { 0x00ab, '"' }, { 0x00b4, '\'' },
	{ 0x00b8, ',' }, { 0x00bb, '"' }, { 0x037e, ';' }, { 0x0384, '\'' },
	{ 0x058a, '-' }, { 0x05be, '-' }, { 0x060c, ',' }, { 0x061b, ';' },
	{ 0x066a, '%' }, { 0x1400, '=' }, { 0x1680, ' ' }, { 0x1806, '-' },
	{ 0x1fef, '`' }, { 0x2021, 0x2020 }, { 0x2023, 0x25b6 }, { 0x2027, 0x00b7 },
	{ 0x2028, ' ' }, { 0x2029, ' ' }, { 0x202f, ' ' }, { 0x203e, 0x00af },
	{ 0x205f, ' ' }, { 0x2212, '-' }, { 0x3000, ' ' }, { 0x3003, '"' },
	{ 0x3030, '~' }, { 0x30a0, '=' }, { 0xfb29, '+' },
	/* Signs */
	{ 0x00b5, 0x03bc }, { 0x2126, 0x03a9 }, { 0x212a, 'K' }, { 0x212b, 0x00c5 },
	{ 0x2211, 0x03a3 }, { 0x2206, 0x0394 }, { 0x2208, 0x03b5 }, { 0x03f5, 0x03b5 },
	{ 0x00ba, 0x00b0 }, { 0x02da, 0x00b0 }, { 0x2218, 0x00b0 }, { 0x2022, 0x00b7 },
	{ 0x2219, 0x00b7 }, { 0x22c5, 0x00b7 }, { 0x30fb, 0x00b7 }, { 0x0387, 0x00b7 },
	{ 0xff65, 0x00b7 }, { 0xff61, '.' }, { 0xff64, ',' }, { 0xff62, '[' },
	{ 0xff63, ']' }, { 0xff70, '-' }, { 0xff9f, 0x00b0 }, { 0x3002, 0xff61 },
	{ 0x3001, 0xff64 }, { 0x300c, 0xff62 }, { 0x300d, 0xff63 }, { 0x30fc, 0xff70 },
	{ 0x00d7, 'x' }, { 0x2217, '*' }, { 0x2215, '/' }, { 0x223c, '~' },
	{ 0xffe5, 0x00a5 }, { 0x00a9, 'c' }, { 0x00ae, 'R' }, { 0x00aa, 'a' },
	{ 0x2266, 0x2264 }, { 0x2267, 0x2265 }, { 0x2261, '=' }, { 0x00a6, '|' },
	/* Arrows */
	{ 0x25ba, 0x25b6 }, { 0x25b8, 0x25b6 }, { 0x25b7, 0x25b6 }, { 0x25c4, 0x25c0 },
	{ 0x25c2, 0x25c0 }, { 0x25c1, 0x25c0 }, { 0x25b4, 0x25b2 }, { 0x25b3, 0x25b2 },
	{ 0x25be, 0x25bc }, { 0x25bd, 0x25bc }, { 0x25b6, 0x2192 }, { 0x21d2, 0x2192 },
	{ 0x27f6, 0x2192 }, { 0x2794, 0x2192 }, { 0x27a1, 0x2192 }, { 0x25c0, 0x2190 },
	{ 0x21d0, 0x2190 }, { 0x27f5, 0x2190 }, { 0x2b05, 0x2190 }, { 0x25b2, 0x2191 },
	{ 0x2b06, 0x2191 }, { 0x21d1, 0x2191 }, { 0x25bc, 0x2193 }, { 0x2b07, 0x2193 },
	{ 0x21d3, 0x2193 }, { 0x21d4, 0x2194 }, { 0x21b5, 0x21b2 }, { 0x23ce, 0x21b2 },
	/* Check marks, notes and shapes */
	{ 0x2714, 0x2713 }, { 0x2611, 0x2713 }, { 0x2705, 0x2713 }, { 0x2715, 0x00d7 },
	{ 0x2716, 0x00d7 }, { 0x2717, 0x00d7 }, { 0x2718, 0x00d7 }, { 0x2612, 0x00d7 },
	{ 0x274c, 0x00d7 }, { 0x274e, 0x00d7 }, { 0x266b, 0x266c }, { 0x266c, 0x266a },
	{ 0x2669, 0x266a }, { 0x266f, '#' }, { 0x266d, 'b' }, { 0x2764, 0x2665 },
	{ 0x2661, 0x2665 }, { 0x25c6, 0x2666 }, { 0x25c7, 0x2666 }, { 0x2662, 0x2666 },
	{ 0x2664, 0x2660 }, { 0x2667, 0x2663 }, { 0x2606, 0x2605 }, { 0x2b50, 0x2605 },
	{ 0x2610, 0x25a1 }, { 0x2b1c, 0x25a1 }, { 0x25ef, 0x25cb }, { 0x25e6, 0x25cb },
	{ 0x26aa, 0x25cb }, { 0x2b24, 0x25cf }, { 0x26ab, 0x25cf }, { 0x25a0, 0x2588 },
	{ 0x2b1b, 0x2588 }, { 0x26a0, '!' }, { 0x2757, '!' },
	/* A player's signs, and the weather */
	{ 0x23f4, 0x25c0 }, { 0x23f5, 0x25b6 }, { 0x23f6, 0x25b2 }, { 0x23f7, 0x25bc },
	{ 0x23fa, 0x25cf }, { 0x263c, 0x2600 }, { 0x26c5, 0x2601 }, { 0x26c8, 0x2602 },
	{ 0x2614, 0x2602 }, { 0x2745, 0x2744 }, { 0x2746, 0x2744 },
	/* Eighths of a block, rounded to five dots */
	{ 0x2589, 0x258a }, { 0x258b, 0x258c }, { 0x258e, 0x258f },
	/* Corners, which one ROM has */
	{ 0x250f, 0x250c }, { 0x2554, 0x250c }, { 0x256d, 0x250c }, { 0x2513, 0x2510 },
	{ 0x2557, 0x2510 }, { 0x256e, 0x2510 }, { 0x2517, 0x2514 }, { 0x255a, 0x2514 },
	{ 0x2570, 0x2514 }, { 0x251b, 0x2518 }, { 0x255d, 0x2518 }, { 0x256f, 0x2518 },
	/* Latin letters */
	{ 0x00d8, 'O' }, { 0x00f8, 'o' }, { 0x0110, 0x00d0 }, { 0x00d0, 'D' },
	{ 0x00f0, 'd' }, { 0x0111, 'd' }, { 0x0141, 'L' }, { 0x013f, 'L' },
	{ 0x0142, 'l' }, { 0x0140, 'l' }, { 0x0131, 'i' }, { 0x0126, 'H' },
	{ 0x0127, 'h' }, { 0x0166, 'T' }, { 0x0167, 't' }, { 0x014a, 'N' },
	{ 0x014b, 'n' }, { 0x0149, 'n' }, { 0x0138, 0x043a }, { 0x017f, 's' },
	{ 0x0192, 'f' }, { 0x018f, 'E' }, { 0x0259, 'e' }, { 0x1e9e, 0x00df },
};

/* Each character, and the ASCII that hints at it when it has no substitute. */
static const u16 hints[][2] = {
	/* ASCII that a ROM may lack */
	{ '\\', '/' }, { '`', '\'' }, { '{', '(' }, { '|', 'I' },
	{ '}', ')' }, { '~', '-' },
	/* Letters */
	{ 0x00c6, 'A' }, { 0x00e6, 'a' }, { 0x0152, 'O' }, { 0x0153, 'o' },
	{ 0x00de, 'P' }, { 0x00fe, 'p' }, { 0x00df, 's' },
	/* Money */
	{ 0x20ac, 'E' }, { 0x00a3, 'L' }, { 0x00a5, 'Y' }, { 0x5186, 'Y' },
	{ 0x00a2, 'c' }, { 0x00a4, '*' }, { 0x20b4, 'h' }, { 0x20ba, 'L' },
	{ 0x20bd, 'P' },
	/* Signs */
	{ 0x00b0, 'o' }, { 0x25cb, 'o' }, { 0x00b7, '.' }, { 0x00a1, '!' },
	{ 0x00a7, 'S' }, { 0x00b6, 'P' }, { 0x00b1, '+' }, { 0x2020, '+' },
	{ 0x00f7, ':' }, { 0x00ac, '-' }, { 0x00af, '-' }, { 0x2264, '<' },
	{ 0x2265, '>' }, { 0x2260, '#' }, { 0x2248, '~' }, { 0x221a, 'V' },
	{ 0x221e, '8' }, { 0x2030, '%' }, { 0x00b9, '1' }, { 0x00b2, '2' },
	{ 0x00b3, '3' },
	/* Arrows and shapes */
	{ 0x2192, '>' }, { 0x2190, '<' }, { 0x21b2, '<' }, { 0x2191, '^' },
	{ 0x2196, '^' }, { 0x2197, '^' }, { 0x2193, 'v' }, { 0x2198, 'v' },
	{ 0x2199, 'v' }, { 0x2713, 'v' }, { 0x2194, '-' }, { 0x2195, '|' },
	{ 0x25a1, 'O' }, { 0x25cf, '*' }, { 0x2605, '*' }, { 0x2660, '*' },
	{ 0x2663, '*' }, { 0x2665, '*' }, { 0x2666, '*' }, { 0x266a, '*' },
	{ 0x237e, '*' }, { 0x22ef, '.' }, { 0x23cf, '^' }, { 0x23e9, '>' },
	{ 0x23ea, '<' }, { 0x23ed, '>' }, { 0x23ee, '<' }, { 0x23ef, '>' },
	{ 0x23f8, '"' }, { 0x23f9, '#' }, { 0x2600, 'O' }, { 0x2601, '=' },
	{ 0x2602, 'T' }, { 0x2744, '*' },
};

/*
 * Latin for each Greek or Cyrillic letter. @alike looks like the letter or its other case. Where
 * there is none, @sound transliterates it; but if that would be misread as another letter of the
 * same alphabet, @sound has the nearest shape instead.
 */
static const struct {
	char alike[ROW_LETTERS + 1];
	char sound[ROW_LETTERS + 1];
} latin[] = {
	[ROW(0x0390)] = { " AB  EZH IK MN O", "   GD   Q  L  x " },	/* ΐ to Ο */
	[ROW(0x03a0)] = { " P  TY X        ", "n  S  F yO      " },	/* Π to ί */
	[ROW(0x03b0)] = { " aB  eZH ik  v o", "   gd   q  lu x " },	/* ΰ to ο */
	[ROW(0x03c0)] = { " p  tu x w      ", "n ss  f y       " },	/* π to ώ */
	[ROW(0x0400)] = { "     SI J       ", "  D E    LNh   J" },	/* Ѐ to Џ */
	[ROW(0x0410)] = { "A B  E    K MHO ", " b GD JZI  L   n" },	/* А to П */
	[ROW(0x0420)] = { "PCTY X      b   ", "    F ZhW  I EUA" },	/* Р to Я */
	[ROW(0x0430)] = { "a B  e    k MHo ", " b gd jzi  l   n" },	/* а to п */
	[ROW(0x0440)] = { "pcTy x      b   ", "    f zhw  i eua" },	/* р to я */
	[ROW(0x0450)] = { "     si j       ", "  d e    lnh   j" },	/* ѐ to џ */
};

/* The ASCII for runs of punctuation and box drawing, from @first on. A space means none. */
static const struct {
	u32 first;
	const char *ascii;
} punctuation[] = {
	{ 0x02b9, "'\"'''''  <>^v^ '-'`,_,,:     +-    ~\"" }, { 0x0f3a, "()()" },
	{ 0x169b, "><" }, { 0x2010, "------|_''''\"\"\"\"    ." },
	{ 0x2032, "'\"\"'\"\"^<>*" }, { 0x2043, "-/[]       *;   ~ * \"" },
	{ 0x207a, "+-=()" }, { 0x208a, "+-=()" }, { 0x2308, "[][]" }, { 0x2329, "<>" },
	{ 0x2500, "--||--||--||++++++++++++++++++++" },
	{ 0x2520, "++++++++++++++++++++++++++++++++" },
	{ 0x2540, "++++++++++++--||=|++++++++++++++" },
	{ 0x2560, "+++++++++++++++++/\\X-|-|-|-|-|-|" }, { 0x275b, "''\"\",\"" },
	{ 0x2768, "()()<><><>[]{}" }, { 0x27c5, "()" }, { 0x27e6, "[]<><>[]()" },
	{ 0x2983, "{}()()<>[][][]<>()()[]" }, { 0x29d8, "{}{}" }, { 0x29fc, "<>" },
	{ 0x2e17, "=  -       [][]()()" }, { 0x2e3a, "--    = \"" },
	{ 0x2e55, "[][]()()-" }, { 0x3008, "<><>  [][]  [][][][]~\"\"\"" },
	{ 0xfd3e, "()" }, { 0xfe10, ",,.:;!?[]:" },
	{ 0xfe30, ":||__(){}[][]<><>[][]  []----___,,. ;:?!-(){}[]#&*+-<>= \\$%@" },
	{ 0xff5f, "()" }, { 0x10ead, "-" },
};

static u32 find_pair(const u16 (*pairs)[2], unsigned int count, u32 c)
{
	unsigned int i;

	for (i = 0; i < count; i++)
		if (pairs[i][0] == c)
			return pairs[i][1];

	return 0;
}

static u32 find_punctuation(u32 c)
{
	unsigned int i;
	char ascii;

	for (i = 0; i < ARRAY_SIZE(punctuation) && punctuation[i].first <= c; i++) {
		if (c - punctuation[i].first < strlen(punctuation[i].ascii)) {
			ascii = punctuation[i].ascii[c - punctuation[i].first];
			return ascii == ' ' ? 0 : ascii;
		}
	}

	return 0;
}

static u32 find_latin(u32 c, bool alike)
{
	char letter;

	if (ROW(c) >= ARRAY_SIZE(latin))
		return 0;

	letter = (alike ? latin[ROW(c)].alike : latin[ROW(c)].sound)[c % ROW_LETTERS];

	return letter == ' ' ? 0 : letter;
}

/* Return a substitute that still reads as @c, or 0 if there is none. */
u32 lcdkit_similar(u32 c)
{
	u32 accent;

	switch (c) {
	case 0x2000 ... 0x200a:
		return ' ';
	case 0x2080 ... 0x2089:		/* subscripts */
		return c - 0x2080 + '0';
	case 0xff01 ... 0xff5e:		/* full-width ASCII */
		return c - 0xff01 + '!';
	case 0x1f324 ... 0x1f325:	/* sun behind a cloud */
		return 0x2601;
	case 0x1f326 ... 0x1f327:	/* rain */
		return 0x2602;
	case 0x1f328:			/* snow */
		return 0x2744;
	case 0x1f3b5 ... 0x1f3b6:	/* notes */
		return 0x266c;
	case 0x1f514:			/* bell */
		return 0x237e;
	case 0x1f5f8 ... 0x1f5f9:	/* check marks */
		return 0x2713;
	default:
		return find_latin(c, true) ?: find_pair(substitutes, ARRAY_SIZE(substitutes), c) ?:
		       find_punctuation(c) ?: lcdkit_decompose(c, &accent);
	}
}

/* The ASCII to show for @c when nothing is similar, or 0 if there is none. */
u32 lcdkit_last_resort(u32 c)
{
	switch (c) {
	case 0x00bc ... 0x00be:		/* fractions */
	case 0x2150 ... 0x215f:
		return '/';
	case 0x2070:			/* superscripts */
	case 0x2074 ... 0x2079:
		return c - 0x2070 + '0';
	default:
		return find_latin(c, false) ?: find_pair(hints, ARRAY_SIZE(hints), c);
	}
}

/* A Greek or Cyrillic letter in its other case, or 0. */
u32 lcdkit_other_case(u32 c)
{
	switch (c) {
	case 0x0391 ... 0x03a9:
	case 0x0410 ... 0x042f:
		return c + 0x20;
	case 0x03b1 ... 0x03c9:
	case 0x0430 ... 0x044f:
		return c - 0x20;
	case 0x0400 ... 0x040f:
		return c + 0x50;
	case 0x0450 ... 0x045f:
		return c - 0x50;
	default:
		return 0;
	}
}
