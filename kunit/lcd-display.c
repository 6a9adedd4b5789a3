// SPDX-License-Identifier: GPL-2.0-only

#include <linux/bitmap.h>
#include <linux/string.h>

#include "lcd-display.h"

static const struct lcdkit_geometry shapes[] = {
	[SHAPE_16X2] = { 16, 2, 40, 1 },
	[SHAPE_20X4] = { 20, 4, 20, 1 },
	[SHAPE_40X4] = { 40, 4, 40, 2 },
	[SHAPE_SPLIT_16X1] = { 16, 1, 40, 1, true },
	[SHAPE_80X1] = { 80, 1, 80, 1 },
	[SHAPE_1X1] = { 1, 1, 40, 1 },
};

void display_init(struct display *display, enum shape shape, enum lcdkit_rom rom)
{
	memset(display, 0, sizeof(*display));
	memset(display->replay, 0x55, sizeof(display->replay));
	display->replay[0].in_cgram = false;
	display->replay[1].in_cgram = false;

	display->config.geometry = shapes[shape];
	display->config.chip.protocol = &lcdkit_hd44780;
	display->config.chip.rom = rom;
	display->config.chip.clear_us = 2000;
	display->config.bus_width = 8;
	display->config.op_us = 360;
	display->parser.term.screen = &display->screen;
	lcdkit_screen_init(&display->screen, &display->config.geometry);
	display_update(display, LCDKIT_INITIALISE);
}

void display_write(struct display *display, const void *bytes, size_t count)
{
	lcdkit_parse(&display->parser, bytes, count);
}

static void replay_op(struct replay *lcd, const struct lcdkit_op *op)
{
	if (op->flags & LCDKIT_OP_PULSE)
		return;

	if ((op->flags & LCDKIT_OP_DATA) && lcd->in_cgram) {
		lcd->cgram[lcd->counter++ % 64] = op->value;
	} else if (op->flags & LCDKIT_OP_DATA) {
		lcd->ddram[lcd->counter++ % 128] = op->value;
		if ((lcd->function & 0x08) && lcd->counter == 0x28)
			lcd->counter = 0x40;
	} else if (op->value & 0xc0) {
		lcd->in_cgram = !(op->value & 0x80);
		lcd->counter = op->value & (lcd->in_cgram ? 0x3f : 0x7f);
	} else if (op->value & 0x20) {
		lcd->function = op->value;
	} else if (op->value & 0x08) {
		lcd->control = op->value;
	} else if (op->value < 0x04) {
		if (op->value == 0x01)
			memset(lcd->ddram, ' ', sizeof(lcd->ddram));
		lcd->in_cgram = false;
		lcd->counter = 0;
	}
}

bool display_update(struct display *display, enum lcdkit_repair repair)
{
	unsigned int i, controller;
	bool again;

	again = lcdkit_render(&display->config, &display->screen, &display->shown, &display->next);
	lcdkit_plan(&display->config, &display->shown, &display->next, repair, &display->batch);
	display->shown = display->next;

	for (i = 0; i < display->batch.count; i++)
		for (controller = 0; controller < LCDKIT_MAX_CONTROLLERS; controller++)
			if (display->batch.ops[i].controllers & BIT(controller))
				replay_op(&display->replay[controller], &display->batch.ops[i]);

	return again;
}

static unsigned int address_of(unsigned int cell, bool split)
{
	return split && cell >= 8 ? 0x40 + cell - 8 : cell;
}

static const char *controller_mismatch(const struct lcdkit_frame *frame, const struct replay *lcd,
				       unsigned int first, bool split)
{
	bool has_cursor = frame->cursor - first < LCDKIT_ADDRESSES;
	const struct lcdkit_modes *modes = &frame->modes;
	unsigned int i;

	for (i = 0; i < LCDKIT_ADDRESSES; i++)
		if (test_bit(first + i, frame->visible) &&
		    lcd->ddram[address_of(i, split)] != frame->codes[first + i])
			return "a cell";
	for (i = 0; i < LCDKIT_SLOTS; i++)
		if (((frame->loaded | frame->shown) & BIT(i)) &&
		    memcmp(lcd->cgram + 8 * i, frame->glyphs[i], 8))
			return "a glyph";

	if ((lcd->function & 0x0c) != (modes->two_lines << 3 | modes->large_font << 2))
		return "the function";
	if ((lcd->control & 0x07) !=
	    (modes->display << 2 | (has_cursor ? modes->cursor << 1 | modes->blink : 0)))
		return "the display control";
	if (has_cursor &&
	    (lcd->in_cgram || lcd->counter != address_of(frame->cursor - first, split)))
		return "the cursor";

	return NULL;
}

const char *display_mismatch(const struct display *display)
{
	const struct lcdkit_geometry *geometry = &display->config.geometry;
	const char *what = NULL;
	unsigned int i;

	for (i = 0; !what && i < geometry->controllers; i++)
		what = controller_mismatch(&display->shown, &display->replay[i],
					   i * LCDKIT_ADDRESSES, geometry->split_row);

	return what;
}
