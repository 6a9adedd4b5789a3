// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780 and its relatives, from the fall of E inwards. */

#include <linux/bitops.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "../lcd.h"

/* The display shift wraps at a multiple of the length of every line. */
#define SHIFTS	640

/* The internal reset clears the display, and leaves rubbish in the CGRAM. */
void lcd_controller_reset(struct lcd_controller *lcd, u64 now)
{
	struct lcd_module *module = lcd->module;
	const struct lcd_dialect *dialect = module->sheet->dialect;
	unsigned int i;

	memset(lcd, 0, sizeof(*lcd));
	lcd->module = module;
	lcd->busy_until = now + module->sheet->power_up_ms * NSEC_PER_MSEC;
	memset(lcd->ddram, 0x20, sizeof(lcd->ddram));
	for (i = 0; i < sizeof(lcd->cgram); i++)
		lcd->cgram[i] = 0x5b * i + 0x35;
	lcd->rom = module->rom;
	lcd->glyphs = 8;
	if (dialect && dialect->reset)
		dialect->reset(lcd);
}

struct lcd_layout lcd_usual_layout(const struct lcd_controller *lcd)
{
	unsigned int lines = 1 + lcd->two_lines;

	return (struct lcd_layout) { .lines = lines, .length = 80 / lines, .stride = 128 / lines };
}

struct lcd_layout lcd_controller_layout(const struct lcd_controller *lcd)
{
	const struct lcd_dialect *dialect = lcd->module->sheet->dialect;

	return dialect ? dialect->layout(lcd) : lcd_usual_layout(lcd);
}

/* The end of each line leads to the start of the next. */
static void step_counter(struct lcd_controller *lcd, bool down)
{
	struct lcd_layout layout = lcd_controller_layout(lcd);
	unsigned int line = lcd->counter / layout.stride, last = layout.length - 1;

	if (lcd->in_cgram || lcd->counter % layout.stride != (down ? 0 : last))
		lcd->counter = (lcd->counter + (down ? -1 : 1)) & (lcd->in_cgram ? 0x3f : 0x7f);
	else if (down)
		lcd->counter = (line + layout.lines - 1) % layout.lines * layout.stride + last;
	else
		lcd->counter = (line + 1) % layout.lines * layout.stride;
}

static void shift_display(struct lcd_controller *lcd, bool right)
{
	lcd->shift = (lcd->shift + (right ? SHIFTS - 1 : 1)) % SHIFTS;
}

static void write_ram(struct lcd_controller *lcd, u8 value)
{
	if (lcd->in_cgram) {
		lcd->cgram[lcd->counter] = value;
	} else {
		lcd->ddram[lcd->counter] = value;
		if (lcd->shift_on_write)
			shift_display(lcd, lcd->decrement);
	}
	step_counter(lcd, lcd->decrement);
}

static void set_function(struct lcd_controller *lcd, u8 code)
{
	bool four_bit = !(code & 0x10) && !lcd->module->sheet->ignores_dl;

	if (!lcd->module->interface->parallel && four_bit) {
		lcdsim_violation(&lcd->module->chip, "DL is 0 on the I2C interface");
		return;
	}

	/* "Can not be executed afterwards unless the interface data length change." */
	if (lcd->function_locked && four_bit == lcd->four_bit)
		return;

	lcd->function_locked = false;
	lcd->four_bit = four_bit;
	lcd->two_lines = code & 0x08;
	lcd->large_font = (code & 0x04) && !lcd->module->sheet->nju6423b;
}

static void go_home(struct lcd_controller *lcd)
{
	lcd->in_cgram = false;
	lcd->counter = 0;
	lcd->shift = 0;
}

static void clear_display(struct lcd_controller *lcd)
{
	u8 counter = lcd->counter;

	memset(lcd->ddram, lcd->module->clear_code, sizeof(lcd->ddram));
	lcd->decrement = false;
	go_home(lcd);
	if (lcd->module->clear_keeps_counter)
		lcd->counter = counter;
	lcd->module->clears++;
}

/* Returns how long it takes at the typical oscillator, in ns. */
static u32 run_instruction(struct lcd_controller *lcd, u8 code)
{
	const struct lcd_datasheet *sheet = lcd->module->sheet;

	switch (fls(code)) {
	case 0:
		if (sheet->nju6423b) {
			lcdsim_violation(&lcd->module->chip, "instruction 0x00: factory test");
			lcd->in_test = true;
		}
		break;
	case 1:
		clear_display(lcd);
		return sheet->clear_ns;
	case 2:
		go_home(lcd);
		return sheet->home_ns;
	case 3:
		lcd->decrement = !(code & 0x02);
		lcd->shift_on_write = code & 0x01;
		break;
	case 4:
		lcd->display_on = code & 0x04;
		lcd->cursor_on = code & 0x02;
		lcd->blink_on = code & 0x01;
		break;
	case 5:
		if (code & 0x08)
			shift_display(lcd, code & 0x04);
		else
			step_counter(lcd, !(code & 0x04));
		return sheet->shift_ns;
	case 6:
		set_function(lcd, code);
		break;
	default:
		lcd->in_cgram = !(code & 0x80);
		lcd->counter = code & (lcd->in_cgram ? 0x3f : 0x7f);
	}

	return sheet->instruction_ns;
}

static void run_byte(struct lcd_controller *lcd, bool rs, u8 value, u64 now)
{
	struct lcd_module *module = lcd->module;
	const struct lcd_datasheet *sheet = module->sheet;
	u32 ns = rs ? sheet->data_ns : sheet->instruction_ns;
	bool taken = sheet->dialect && sheet->dialect->take(lcd, rs, value, now);

	if (sheet->nju6423b && (rs || fls(value) != 6))
		lcd->function_locked = true;

	if (!taken && rs)
		write_ram(lcd, value);
	else if (!taken)
		ns = run_instruction(lcd, value);

	ns = ns * sheet->typical_khz / module->oscillator_khz;
	if (!rs && fls(value) == 1)
		ns = max(ns, module->clear_us * 1000);
	if (!rs && fls(value) == 2)
		ns = max(ns, module->home_us * 1000);
	if (!rs && value == 0x01 && !lcd->cleared) {
		ns = max3(ns, sheet->first_clear_ms * 1000000, module->first_clear_us * 1000);
		lcd->cleared = true;
	}
	lcd->busy_until = max(lcd->busy_until, now + ns);

	if (!module->instructions++)
		module->first_ns = now;
	module->last_ns = lcd->busy_until;
}

/* In 4-bit mode only the upper half of @lines counts. */
static bool take_lines(struct lcd_controller *lcd, bool rs, bool read, u8 lines, u64 now)
{
	bool early = !read && now < lcd->busy_until;

	if (early)
		lcdsim_violation(&lcd->module->chip, "%s 0x%02x came %llu ns too early, while busy",
				 rs ? "data" : "instruction", lines, lcd->busy_until - now);

	if (lcd->four_bit) {
		lcd->mid_byte = !lcd->mid_byte;
		if (lcd->mid_byte) {
			lcd->upper_nibble = lines & 0xf0;
			lcd->upper_early = early;
			return false;
		}
		early |= lcd->upper_early;
		lines = lcd->upper_nibble | lines >> 4;
	}

	if (read && rs)
		step_counter(lcd, lcd->decrement);
	else if (!read && !early)
		run_byte(lcd, rs, lines, now);

	return !read && !early;
}

/*
 * E has fallen. A busy controller loses the byte, but goes on counting nibbles.
 * Returns whether it has carried out a write, which may have changed what shows.
 */
bool lcd_controller_pulse(struct lcd_controller *lcd, bool rs, bool read, u8 lines, u64 now)
{
	const struct lcd_dialect *dialect = lcd->module->sheet->dialect;
	bool written;

	if (!lcd->module->powered || lcd->in_test)
		return false;

	written = take_lines(lcd, rs, read, lines, now);
	if (!read && lcd->four_bit && dialect && dialect->nibble)
		dialect->nibble(lcd, rs, lines >> 4);

	return written;
}

/* What it puts on the data lines while E is high in a read. */
u8 lcd_controller_output(const struct lcd_controller *lcd, bool rs, u64 now)
{
	u8 value = (now < lcd->busy_until) << 7 | lcd->counter;

	if (rs)
		value = lcd->in_cgram ? lcd->cgram[lcd->counter & 0x3f] : lcd->ddram[lcd->counter];

	return lcd->mid_byte ? value << 4 : value;
}
