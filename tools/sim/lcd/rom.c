// SPDX-License-Identifier: GPL-2.0-only
/* What the character ROMs show, as text. A code that we do not know is a ¤. */

#include <linux/seq_file.h>
#include <linux/string.h>

#include "lcd.h"

#define SLOTS	"⓪①②③④⑤⑥⑦⓪①②③④⑤⑥⑦"
#define UNKNOWN	"¤¤¤¤¤¤¤¤¤¤¤¤¤¤¤¤"

/* Sixteen codes to a string. Those that are NULL are ASCII. */
static const char *const rom_a00[16] = {
	[0x0] = SLOTS,
	[0x1] = UNKNOWN,
	[0x5] = "PQRSTUVWXYZ[¥]^_",
	[0x7] = "pqrstuvwxyz{|}→←",
	[0x8] = UNKNOWN,
	[0x9] = UNKNOWN,
	[0xa] = "¤｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
	[0xb] = "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
	[0xc] = "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
	[0xd] = "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°",
	[0xe] = "αäβεμ¤ρ¤√¤¤¤¢¤ñö",
	[0xf] = "¤¤θ∞ΩüΣπ¤¤¤¤¤÷¤█",
};

static const char *const rom_a02[16] = {
	[0x0] = SLOTS,
	[0x1] = "▶◀“”⇑⇓●↲↑↓→←≤≥▲▼",
	[0x7] = "pqrstuvwxyz{|}~¤",
	[0x8] = "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
	[0x9] = "α♪ΓπΣσ♬τ⍾θΩδ∞♥ε∩",
	[0xa] = "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®´",
	[0xb] = "°±²³¤µ¶·ω¹º»¼½¾¿",
	[0xc] = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
	[0xd] = "ÐÑÒÓÔÕÖ×¤ÙÚÛÜÝÞß",
	[0xe] = "àáâãäåæçèéêëìíîï",
	[0xf] = "ðñòóôõö÷øùúûüýþÿ",
};

/* A ROM of which nothing is known but the ASCII that they all have. */
static const char *const rom_unknown[16] = {
	[0x0] = SLOTS,
	[0x1] = UNKNOWN,
	[0x5] = "PQRSTUVWXYZ[¤]^_",
	[0x7] = "pqrstuvwxyz{|}¤¤",
	[0x8 ... 0xf] = UNKNOWN,
};

static size_t utf8_size(const char *text)
{
	size_t size = 1;

	while ((text[size] & 0xc0) == 0x80)
		size++;

	return size;
}

void lcd_rom_print(struct seq_file *s, const char *rom, u8 code)
{
	const char *const *table = rom_unknown;
	const char *text;
	unsigned int i;

	if (!strcmp(rom, "a00"))
		table = rom_a00;
	else if (!strcmp(rom, "a02"))
		table = rom_a02;

	text = table[code >> 4];
	if (!text) {
		seq_putc(s, code);
		return;
	}

	for (i = 0; i < (code & 0x0f); i++)
		text += utf8_size(text);
	seq_write(s, text, utf8_size(text));
}
