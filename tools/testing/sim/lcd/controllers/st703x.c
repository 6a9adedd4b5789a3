// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7032 and ST7036 make the glass's voltage themselves. The instructions for
 * that are in a second table, in the places of the shift and the CGRAM address.
 */

#include <linux/bitops.h>
#include <linux/debugfs.h>
#include <linux/time64.h>

#include "../lcd.h"

#define FOLLOWER_SETTLES_NS	(200 * NSEC_PER_MSEC)

/* An ST7036's pin N3, which the module's maker ties. */
static bool has_three_rows(const struct lcd_controller *lcd)
{
	return lcd->module->sheet->st7036 && lcd->module->rows == 3;
}

static void st703x_reset(struct lcd_controller *lcd)
{
	lcd->contrast = 32;
	lcd->st703x.ratio = 2;
	lcd->st703x.fx = has_three_rows(lcd);
}

static void set_function(struct lcd_controller *lcd, u8 code)
{
	bool st7036 = lcd->module->sheet->st7036;
	struct lcdsim_chip *chip = &lcd->module->chip;

	lcd->st703x.table = code & (st7036 ? 0x03 : 0x01);
	if (st7036 ? lcd->st703x.table == 3 : code & 0x02)
		lcdsim_violation(chip, "function set 0x%02x is reserved for test", code);

	if (has_three_rows(lcd) ? !(code & 0x08) : (code & 0x0c) == 0x0c)
		lcdsim_violation(chip, "N and DH of function set 0x%02x are forbidden", code);
}

static void set_bias(struct lcd_controller *lcd, u8 code)
{
	if (!lcd->module->sheet->st7036)
		return;

	lcd->st703x.fx = code & 0x01;
	if ((code & 0x07) != (has_three_rows(lcd) ? 5 : 4))
		lcdsim_violation(&lcd->module->chip, "bias 0x%02x is not for %u rows", code,
				 lcd->module->rows);
}

static void set_power(struct lcd_controller *lcd, u8 code)
{
	lcd->contrast = (code & 0x03) << 4 | (lcd->contrast & 0x0f);
	lcd->st703x.booster = code & 0x04;
	if (lcd->st703x.booster && lcd->module->five_volt)
		lcdsim_violation(&lcd->module->chip, "the booster doubles 5 V, past the 7 V limit");
}

static void set_follower(struct lcd_controller *lcd, u8 code, u64 now)
{
	if ((code & 0x08) && !lcd->st703x.follower)
		lcd->busy_until = now + FOLLOWER_SETTLES_NS;
	lcd->st703x.follower = code & 0x08;
	lcd->st703x.ratio = code & 0x07;
}

static void run_table_1(struct lcd_controller *lcd, u8 code, u64 now)
{
	switch (code >> 4) {
	case 1:
		set_bias(lcd, code);
		break;
	case 4:
		lcd->st703x.in_icons = true;
		break;
	case 5:
		set_power(lcd, code);
		break;
	case 6:
		set_follower(lcd, code, now);
		break;
	case 7:
		lcd->contrast = (lcd->contrast & 0x30) | (code & 0x0f);
	}
}

static bool st703x_take(struct lcd_controller *lcd, bool rs, u8 code, u64 now)
{
	unsigned int top = fls(code);

	/* No module here has icons, so what goes to their RAM is never seen. */
	if (rs)
		return lcd->st703x.in_icons;

	if (top == 6)
		set_function(lcd, code);

	if (lcd->st703x.table && (top == 5 || top == 7)) {
		if (lcd->st703x.table == 1)
			run_table_1(lcd, code, now);
		else if (top == 7)
			lcdsim_violation(&lcd->module->chip, "0x%02x is reserved for test", code);
		return true;
	}

	if (top == 1 || top == 2 || top >= 7)
		lcd->st703x.in_icons = false;

	return false;
}

static struct lcd_layout st703x_layout(const struct lcd_controller *lcd)
{
	if (has_three_rows(lcd))
		return (struct lcd_layout) { .lines = 3, .length = 16, .stride = 0x10 };

	return lcd_usual_layout(lcd);
}

static bool st703x_legible(const struct lcd_controller *lcd)
{
	if (has_three_rows(lcd) ? !lcd->two_lines || !lcd->st703x.fx : lcd->st703x.fx)
		return false;

	return lcd->st703x.follower && lcd->st703x.booster != lcd->module->five_volt &&
	       !(lcd->large_font && lcd->two_lines);
}

static void st703x_add_files(struct lcd_controller *lcd, struct dentry *dir)
{
	debugfs_create_u8("contrast", 0400, dir, &lcd->contrast);
	debugfs_create_u8("follower-ratio", 0400, dir, &lcd->st703x.ratio);
}

const struct lcd_dialect lcd_st703x = {
	.reset = st703x_reset,
	.take = st703x_take,
	.layout = st703x_layout,
	.legible = st703x_legible,
	.add_files = st703x_add_files,
	.large_font = 16,
};
