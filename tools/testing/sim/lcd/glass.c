// SPDX-License-Identifier: GPL-2.0-only
/* What one sees on a module, worked out from its controllers' state. */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/seq_file.h>
#include <linux/string.h>

#include "lcd.h"

#define DARK	(-1)

/* The address that cell number @cell shows, or DARK. */
static int cell_address(struct lcd_module *module, unsigned int cell, struct lcd_controller **owner)
{
	unsigned int length = module->columns * module->rows / module->strips;
	u32 start = module->strip_starts[cell / length];
	struct lcd_controller *lcd = &module->controllers[start >> 8 & 1];
	unsigned int line = start >> 6 & 3, segment = (start & 0x3f) + cell % length;
	const struct lcd_dialect *dialect = module->sheet->dialect;
	struct lcd_layout layout = lcd_controller_layout(lcd);

	*owner = lcd;
	if (!module->powered || !lcd->display_on || lcd->in_test ||
	    (dialect && !dialect->legible(lcd)) || line >= layout.lines || segment >= layout.length)
		return DARK;

	if (lcd->lines_swapped)
		line = layout.lines - 1 - line;

	return line * layout.stride + (segment + lcd->shift) % layout.length;
}

static u8 cell_code(struct lcd_module *module, unsigned int cell, struct lcd_controller **owner)
{
	int address = cell_address(module, cell, owner);

	return address == DARK ? 0x20 : (*owner)->ddram[address];
}

/* The same, but an OLED that is still warming up shows nothing. */
static u8 lit_code(struct lcd_module *module, unsigned int cell, struct lcd_controller **owner)
{
	u8 code = cell_code(module, cell, owner);

	return lcdsim_now() < (*owner)->lit_from ? 0x20 : code;
}

static bool shows_slot(struct lcd_controller *lcd, unsigned int slot)
{
	struct lcd_module *module = lcd->module;
	struct lcd_controller *owner;
	unsigned int cell;

	for (cell = 0; cell < module->columns * module->rows; cell++)
		if ((cell_code(module, cell, &owner) & ~0x08) == slot && owner == lcd)
			return true;

	return false;
}

/* Count each row of a custom character that has changed while it was in view. */
static void watch_glyphs(struct lcd_controller *lcd, u8 *seen)
{
	unsigned int i;

	if (!memcmp(seen, lcd->cgram, sizeof(lcd->cgram)))
		return;

	for (i = 0; i < sizeof(lcd->cgram); i++) {
		if (((seen[i] ^ lcd->cgram[i]) & 0x1f) && shows_slot(lcd, i / 8))
			lcd->module->changes++;
		seen[i] = lcd->cgram[i];
	}
}

/* Count each cell that looks otherwise than it did, for however short a time. */
void lcd_glass_watch(struct lcd_module *module)
{
	bool other_rom = module->controllers[0].rom != module->seen_rom;
	struct lcd_controller *lcd;
	unsigned int cell;
	u8 code;

	for (cell = 0; cell < module->columns * module->rows; cell++) {
		code = cell_code(module, cell, &lcd);
		module->changes += code != module->seen[cell] || (other_rom && code >= 0x80);
		module->seen[cell] = code;
	}
	module->seen_rom = module->controllers[0].rom;
	watch_glyphs(&module->controllers[0], module->seen_cgram[0]);
	watch_glyphs(&module->controllers[1], module->seen_cgram[1]);
}

/* A line of UTF-8 for each row. A custom character is its number in a circle. */
static int glass_show(struct seq_file *s, void *unused)
{
	struct lcd_module *module = s->private;
	struct lcd_controller *lcd;
	unsigned int cell;
	u8 code;

	guard(spinlock_irqsave)(&lcdsim_lock);
	for (cell = 0; cell < module->columns * module->rows; cell++) {
		code = lit_code(module, cell, &lcd);
		if (code < 16 && code % 8 >= lcd->glyphs)
			seq_puts(s, "¤");
		else
			lcd_rom_print(s, lcd->rom, code);
		if ((cell + 1) % module->columns == 0)
			seq_putc(s, '\n');
	}

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(glass);

static void show_codes(struct seq_file *s, struct lcd_module *module)
{
	struct lcd_controller *lcd;
	unsigned int cell;

	for (cell = 0; cell < module->columns * module->rows; cell++)
		seq_printf(s, "%s %02x%s", cell % module->columns ? "" : "row",
			   lit_code(module, cell, &lcd), (cell + 1) % module->columns ? "" : "\n");
}

static void show_cursors(struct seq_file *s, struct lcd_module *module)
{
	struct lcd_controller *lcd;
	unsigned int cell;
	int address;

	for (cell = 0; cell < module->columns * module->rows; cell++) {
		address = cell_address(module, cell, &lcd);
		if (address == lcd->counter && !lcd->in_cgram && (lcd->cursor_on || lcd->blink_on))
			seq_printf(s, "cursor %u %u%s%s\n", cell % module->columns,
				   cell / module->columns, lcd->cursor_on ? " underline" : "",
				   lcd->blink_on ? " blink" : "");
	}
}

/* The second controller's slots are numbered from 8. */
static void show_slots(struct seq_file *s, struct lcd_module *module)
{
	unsigned int slots = module->strip_starts[module->strips - 1] >> 8 ? 16 : 8;
	unsigned int slot, row;

	for (slot = 0; slot < slots; slot++) {
		seq_printf(s, "slot %u ", slot);
		for (row = 0; row < 8; row++)
			seq_printf(s, "%02x",
				   module->controllers[slot / 8].cgram[slot % 8 * 8 + row] & 0x1f);
		seq_putc(s, '\n');
	}
}

static bool backlight_is_on(struct lcd_module *module)
{
	const struct lcd_interface *interface = module->interface;

	if (!module->powered)
		return false;
	if (module->led && !interface->backlight)
		return module->led(module, 0) || module->led(module, 1) || module->led(module, 2);

	return module->sheet->oled || !interface->backlight || interface->backlight(module);
}

/* All that can be seen, and the custom characters, a line for each fact. */
static int state_show(struct seq_file *s, void *unused)
{
	struct lcd_module *module = s->private;
	const struct lcd_dialect *dialect = module->sheet->dialect;
	unsigned int large = dialect && dialect->large_font ? dialect->large_font : 10;
	struct lcd_controller *lcd = &module->controllers[0];

	guard(spinlock_irqsave)(&lcdsim_lock);
	seq_printf(s, "module %u %u %s %s\n", module->columns, module->rows, lcd->rom,
		   module->colour);
	seq_printf(s, "backlight %d\n", backlight_is_on(module));
	seq_printf(s, "font 5x%u\n", lcd->large_font && !lcd->two_lines ? large : 8);
	show_codes(s, module);
	show_slots(s, module);
	show_cursors(s, module);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

/* Red, green and blue. */
static int leds_show(struct seq_file *s, void *unused)
{
	struct lcd_module *module = s->private;
	unsigned int i;

	guard(spinlock_irqsave)(&lcdsim_lock);
	for (i = 0; i < 3; i++)
		seq_printf(s, "%u%c", module->powered ? module->led(module, i) : 0,
			   i < 2 ? ' ' : '\n');

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(leds);

void lcd_glass_add_files(struct lcd_module *module)
{
	const struct lcd_dialect *dialect = module->sheet->dialect;
	struct dentry *dir = module->chip.dir;

	if (dialect && dialect->add_files)
		dialect->add_files(&module->controllers[0], dir);
	if (module->led)
		debugfs_create_file("leds", 0400, dir, module, &leds_fops);
	debugfs_create_file("glass", 0400, dir, module, &glass_fops);
	debugfs_create_file("state", 0400, dir, module, &state_fops);
	debugfs_create_u64("power-ups", 0600, dir, &module->power_ups);
	debugfs_create_u64("instructions", 0600, dir, &module->instructions);
	debugfs_create_u64("clears", 0600, dir, &module->clears);
	debugfs_create_u64("changes", 0600, dir, &module->changes);
	debugfs_create_u64("first-ns", 0400, dir, &module->first_ns);
	debugfs_create_u64("last-ns", 0400, dir, &module->last_ns);
}
