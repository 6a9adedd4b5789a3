// SPDX-License-Identifier: GPL-2.0-only
/*
 * The US2066 has three sets of instructions: the fundamental one, an extended one
 * while RE is 1, and within that one for the OLED's drive while SD is 1.
 */

#include <linux/bitops.h>
#include <linux/debugfs.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "../lcd.h"

#define SELECT_REGULATOR	0x71
#define SELECT_ROM		0x72
#define SET_CONTRAST		0x81
#define SET_SEG_PINS		0xda
#define SET_FADE		0x23

/* How the glass of Newhaven's CW modules is bonded. */
#define UPRIGHT_SCAN		0x02
#define UPRIGHT_SEG_PINS	0x10

/* Pins give the ROM, the CGRAM's size and the scan at reset. Here none is of any use. */
static void us2066_reset(struct lcd_controller *lcd)
{
	lcd->contrast = 0x7f;
	lcd->glyphs = 0;
	lcd->us2066.regulator = true;
	lcd->us2066.seg_pins = 0x10;
}

static void select_rom(struct lcd_controller *lcd, u8 value)
{
	static const char *const roms[] = { "us2066-a", "us2066-b", "us2066-c", NULL };
	static const u8 glyphs[] = { 8, 8, 6, 0 };

	lcd->us2066.clear_due = true;
	lcd->glyphs = glyphs[value & 3];
	if (roms[value >> 2 & 3])
		lcd->rom = roms[value >> 2 & 3];
	else
		lcdsim_violation(&lcd->module->chip, "0x%02x selects no ROM", value);
}

/*
 * The datasheet wants the display off while a ROM is selected, and a clear afterwards.
 * Its sequences select the regulator only before the display is on. It does not say
 * what happens otherwise, so here nothing does.
 */
static void take_argument(struct lcd_controller *lcd, u8 instruction, u8 value)
{
	if (lcd->display_on && (instruction == SELECT_REGULATOR || instruction == SELECT_ROM))
		lcdsim_violation(&lcd->module->chip, "selection 0x%02x came while lit",
				 instruction);

	switch (instruction) {
	case SELECT_REGULATOR:
		lcd->us2066.regulator = value;
		if (value && value != 0x5c)
			lcdsim_violation(&lcd->module->chip, "0x%02x is no regulator mode", value);
		break;
	case SELECT_ROM:
		select_rom(lcd, value);
		break;
	case SET_CONTRAST:
		lcd->contrast = value;
		break;
	case SET_SEG_PINS:
		lcd->us2066.seg_pins = value & 0x30;
		break;
	case SET_FADE:
		lcd->us2066.fading = value & 0x20;
	}
}

static void run_oled(struct lcd_controller *lcd, bool rs, u8 code)
{
	static const u8 known[] = { SET_CONTRAST, 0xd5, 0xd9, SET_SEG_PINS, 0xdb, 0xdc, SET_FADE };

	if (!rs && (code & 0xfe) == 0x78)
		lcd->us2066.sd = code & 0x01;
	else if (!rs && memchr(known, code, sizeof(known)))
		lcd->us2066.pending = code;
	else
		lcdsim_violation(&lcd->module->chip, "%s 0x%02x is not in the OLED set",
				 rs ? "data" : "instruction", code);
}

/* Only the clear is the same here as in the fundamental set. */
static bool run_extended(struct lcd_controller *lcd, u8 code)
{
	if (code == SELECT_REGULATOR || code == SELECT_ROM) {
		lcd->us2066.pending = code;
	} else if ((code & 0xfe) == 0x78) {
		lcd->us2066.sd = code & 0x01;
	} else if (fls(code) == 3) {
		lcd->us2066.scan = code & 0x03;
	} else if (fls(code) == 4) {
		lcd->us2066.wide_font = code & 0x04;
		lcd->us2066.nw = code & 0x01;
	} else if (fls(code) == 8) {
		lcd->us2066.scroll = code & 0x3f;
	} else if (fls(code) == 2 || fls(code) == 7) {
		lcdsim_violation(&lcd->module->chip, "0x%02x is not in the extended set", code);
	}

	return code != 0x01;
}

/* Bits 2 and 0 have one meaning when RE is set, and another when it is cleared. */
static void set_function(struct lcd_controller *lcd, u8 code)
{
	lcd->two_lines = code & 0x08;
	lcd->us2066.re = code & 0x02;
	if (lcd->us2066.re) {
		lcd->us2066.reverse = code & 0x01;
	} else {
		lcd->us2066.double_height = code & 0x04;
		lcd->us2066.is = code & 0x01;
	}
}

static void switch_on(struct lcd_controller *lcd, u64 now)
{
	if (lcd->us2066.clear_due)
		lcdsim_violation(&lcd->module->chip, "no clear followed the selection of a ROM");
	lcd->us2066.clear_due = false;

	/* tAF, from the first display-on to light. */
	if (!lcd->lit_from)
		lcd->lit_from = now + (lcd->module->five_volt ? 200 : 100) * NSEC_PER_MSEC;
}

static bool us2066_take(struct lcd_controller *lcd, bool rs, u8 code, u64 now)
{
	u8 pending = lcd->us2066.pending;
	unsigned int top = fls(code);

	/* The arguments of the extended set are data, and those of the OLED set are not. */
	lcd->us2066.pending = 0;
	if (pending && rs != lcd->us2066.sd) {
		take_argument(lcd, pending, code);
		return true;
	}
	if (pending)
		lcdsim_violation(&lcd->module->chip, "the argument of 0x%02x must be %s", pending,
				 rs ? "an instruction" : "data");

	if (lcd->us2066.sd) {
		run_oled(lcd, rs, code);
		return true;
	}
	if (rs)
		return false;
	if (top == 1)
		lcd->us2066.clear_due = false;
	if (top == 6) {
		set_function(lcd, code);
		return true;
	}
	if (lcd->us2066.re)
		return run_extended(lcd, code);

	if (top == 4 && (code & 0x04))
		switch_on(lcd, now);

	return lcd->us2066.is && (top == 5 || top == 7);
}

static struct lcd_layout us2066_layout(const struct lcd_controller *lcd)
{
	if (!lcd->us2066.nw)
		return lcd_usual_layout(lcd);

	return (struct lcd_layout) { .lines = 3 + lcd->two_lines, .length = 20, .stride = 0x20 };
}

/* At 3.3 V the logic is fed from outside, and the regulator makes no difference. */
static bool us2066_legible(const struct lcd_controller *lcd)
{
	const struct lcd_us2066 *us = &lcd->us2066;

	return (us->regulator || !lcd->module->five_volt) && us->scan == UPRIGHT_SCAN &&
	       us->seg_pins == UPRIGHT_SEG_PINS && !us->wide_font && !us->double_height &&
	       !us->reverse && !us->fading && !us->scroll;
}

static void us2066_add_files(struct lcd_controller *lcd, struct dentry *dir)
{
	debugfs_create_u8("contrast", 0400, dir, &lcd->contrast);
}

const struct lcd_dialect lcd_us2066 = {
	.reset = us2066_reset,
	.take = us2066_take,
	.layout = us2066_layout,
	.legible = us2066_legible,
	.add_files = us2066_add_files,
};
