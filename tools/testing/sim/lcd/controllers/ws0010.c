// SPDX-License-Identifier: GPL-2.0-only
/*
 * The WS0010 has four fonts, a converter for the OLED's supply, and a way of its
 * own to get its nibbles back into step.
 */

#include <linux/bitops.h>

#include "../lcd.h"

#define ZEROS_TO_SYNCHRONISE	5

/* After five nibbles of zero, the next is the lower half of an instruction. */
static void ws0010_nibble(struct lcd_controller *lcd, bool rs, u8 nibble)
{
	lcd->ws0010.zeros = rs || nibble ? 0 : lcd->ws0010.zeros + 1;
	if (lcd->ws0010.zeros < ZEROS_TO_SYNCHRONISE)
		return;

	lcd->mid_byte = true;
	lcd->upper_nibble = 0;
	lcd->ws0010.synchronised = true;
}

static bool ws0010_legible(const struct lcd_controller *lcd)
{
	return lcd->ws0010.converter && !lcd->ws0010.graphics;
}

/*
 * Users report that initialising it while it runs swaps its rows at random, until
 * the power is cycled. Here that happens every time, unless the display is off.
 */
static void initialise(struct lcd_controller *lcd, u8 code)
{
	if (lcd->display_on && ws0010_legible(lcd)) {
		lcdsim_violation(&lcd->module->chip, "it was initialised while lit");
		lcd->lines_swapped = true;
	}
	lcd->four_bit = !(code & 0x10);
}

/*
 * Users find that the HD44780's way back, through 8-bit mode, does not always work.
 * No source says why. Here it never does: DL stays 0 unless the zeros came first.
 */
static void set_function(struct lcd_controller *lcd, u8 code)
{
	static const char *const fonts[] = { "a00", "western-1", "cyrillic", "european" };

	if (!lcd->four_bit || lcd->ws0010.synchronised)
		initialise(lcd, code);
	lcd->ws0010.synchronised = false;
	lcd->two_lines = code & 0x08;
	lcd->large_font = code & 0x04;
	lcd->rom = fonts[code & 0x03];
}

static bool ws0010_take(struct lcd_controller *lcd, bool rs, u8 code, u64 now)
{
	if (rs)
		return lcd->ws0010.graphics;

	if (fls(code) == 6) {
		set_function(lcd, code);
		return true;
	}
	if ((code & 0xf3) == 0x13) {
		lcd->ws0010.graphics = code & 0x08;
		lcd->ws0010.converter = code & 0x04;
		return true;
	}

	return false;
}

static struct lcd_layout ws0010_layout(const struct lcd_controller *lcd)
{
	unsigned int lines = 1 + lcd->two_lines;

	return (struct lcd_layout) { .lines = lines, .length = 128 / lines, .stride = 128 / lines };
}

const struct lcd_dialect lcd_ws0010 = {
	.nibble = ws0010_nibble,
	.take = ws0010_take,
	.layout = ws0010_layout,
	.legible = ws0010_legible,
};
