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
	[0xe] = "αäβεμσρ¤√¤¤¤¢¤ñö",
	[0xf] = "¤¤θ∞ΩüΣπ¤¤千万円÷¤█",
};

static const char *const rom_a02[16] = {
	[0x0] = SLOTS,
	[0x1] = "▶◀“”⇑⇓●↲↑↓→←≤≥▲▼",
	[0x7] = "pqrstuvwxyz{|}~¤",
	[0x8] = "БДЖЗИЙЛПУЦЧШЩЪЫЭ",
	[0x9] = "α♪ΓπΣσ♬τ⍾θΩδ∞♥ε∩",
	[0xa] = "‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘",
	[0xb] = "°±²³¤µ¶·ω¹º»¼½¾¿",
	[0xc] = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ",
	[0xd] = "ÐÑÒÓÔÕÖ×¤ÙÚÛÜÝÞß",
	[0xe] = "àáâãäåæçèéêëìíîï",
	[0xf] = "ðñòóôõö÷øùúûüýþÿ",
};

static const char *const rom_cyrillic[16] = {
	[0x0] = SLOTS,
	[0x1] = UNKNOWN,
	[0x5] = "PQRSTUVWXYZ[¢]^_",
	[0x7] = "pqrstuvwxyz¤¤¤↲¤",
	[0x8 ... 0x9] = UNKNOWN,
	[0xa] = "БГЁЖЗИЙЛПУФЧШЪЫЭ",
	[0xb] = "ЮЯбвгёжзийклмнпт",
	[0xc] = "чшъыьэюя¤¤¤”№¿ƒ£",
	[0xd] = "¤¤¤¤¤×¤¤¤↑↓¤¤¤¤·",
	[0xe] = "ДЦЩдфцщ´¨˜éçĳ¤¤○",
	[0xf] = "¼⅓½¾¤¤¤¤¤¤¤¤¤§¶█",
};

static const char *const rom_european[16] = {
	[0x0] = SLOTS,
	[0x1] = "±≡⎲⎳¤¤¤¤⎰⎱≈∫¤¤²³",
	[0x7] = "pqrstuvwxyz{|}~¤",
	[0x8] = "ÇüéâäàåçêëèïîìÄ¤",
	[0x9] = "ÉæÆôöòûùÿÖÜñÑªº¿",
	[0xa] = "áíóú¢£¥¤ƒ¡ÃãÕõØø",
	[0xb] = "˙¨°`´½¼×÷≤≥«»≠√¤",
	[0xc] = "⌠⌡∞◸↲↑↓→←┌┐└┘¤®©",
	[0xd] = "™†§¶Γ¤ΘΛΞΠΣΥΦΨΩα",
	[0xe] = "βγδεζηθικλμνξπρσ",
	[0xf] = "τυχψω▼▶◀¤↤¤¤¤¤¤¤",
};

static const char *const rom_st7032[16] = {
	[0x0] = SLOTS,
	[0x1] = "™†§¶ΓΔΘΛΞΠΣϒΦΨΩα",
	[0x5] = "PQRSTUVWXYZ[¤]^_",
	[0x7] = "pqrstuvwxyz{|}→←",
	[0x8] = "ÇüéâäàåçêëèïîìÄÅ",
	[0x9] = "ÉæÆôöòûùÿ¤ÜñÑªº¿",
	[0xa] = " ｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ",
	[0xb] = "ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
	[0xc] = "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ",
	[0xd] = "ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ°",
	[0xe] = "áíóú¢£¥¤¤¤ÃãÕõØø",
	[0xf] = "˙¨˚`´½¼×÷≦≧≪≫≠√‾",
};

static const char *const rom_us2066_a[16] = {
	[0x0] = SLOTS,
	[0x1] = "▶◀⇑⇓¤¤↖↗↙↘▲▼↲^ˇ█",
	[0x2] = " !\"#¤%&'()*+,-./",
	[0x4] = "¡ABCDEFGHIJKLMNO",
	[0x5] = "PQRSTUVWXYZÄÖÑÜ§",
	[0x6] = "¿abcdefghijklmno",
	[0x7] = "pqrstuvwxyzäöñüà",
	[0x8] = "°¹²³⁴⁵⁶⁷⁸⁹½¼±≥≤μ",
	[0x9] = "♪♫¤♥◆¤｢｣“”()αεδ∞",
	[0xa] = "@£$¥èéùìòÇ¤Øø¤¤¤",
	[0xb] = "Δ¢ΦτλΩπ¤ΣΘΞ●Ææ¤É",
	[0xc] = "ΓΛΠΥ_ÈÊêçğŞşİı~◇",
	[0xd] = "¤¤¤¤¤ƒ█▉▋▍▏¤□·↑→",
	[0xe] = "↓←ÁÍÓÚÝáíóúýÔôŮů",
	[0xf] = "ČĚŘŠŽčěřšž[\\]{¤}",
};

/* A ROM of which nothing is known but the ASCII that most have. */
static const char *const rom_unknown[16] = {
	[0x0] = SLOTS,
	[0x1] = UNKNOWN,
	[0x5] = "PQRSTUVWXYZ[¤]^_",
	[0x7] = "pqrstuvwxyz{|}¤¤",
	[0x8 ... 0xf] = UNKNOWN,
};

static const struct {
	const char *name;
	const char *const *table;
} roms[] = {
	{ "a00", rom_a00 },
	{ "a02", rom_a02 },
	{ "cyrillic", rom_cyrillic },
	{ "european", rom_european },
	{ "st7032", rom_st7032 },
	{ "us2066-a", rom_us2066_a },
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

	for (i = 0; i < ARRAY_SIZE(roms); i++)
		if (!strcmp(rom, roms[i].name))
			table = roms[i].table;

	text = table[code >> 4];
	if (!text) {
		seq_putc(s, code);
		return;
	}

	for (i = 0; i < (code & 0x0f); i++)
		text += utf8_size(text);
	seq_write(s, text, utf8_size(text));
}
