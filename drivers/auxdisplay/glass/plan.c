// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780 instructions that take a display from one frame to the next. */

#include <linux/bitmap.h>
#include <linux/bug.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "update.h"

/* See &lcdkit_protocol.parks_counter. Every layout has this address. */
#define PARKING_ADDRESS	1

/**
 * struct plan - the state while a batch is built
 * @config: the display
 * @old: the frame that its RAM holds, or NULL if that is unknown
 * @switched: the frame whose display and cursor modes it has, or NULL
 * @new: the frame that it is to hold
 * @batch: the instructions so far
 * @controllers: those that the next instruction is for
 * @cleared: the batch has a clear, so every cell is a space whatever @old says
 */
struct plan {
	const struct lcdkit_config *config;
	const struct lcdkit_frame *old;
	const struct lcdkit_frame *switched;
	const struct lcdkit_frame *new;
	struct lcdkit_batch *batch;
	u8 controllers;
	bool cleared;
};

static void emit(struct plan *plan, u8 value, u8 flags, unsigned int wait_us)
{
	struct lcdkit_batch *batch = plan->batch;

	if (WARN_ON_ONCE(batch->count == LCDKIT_BATCH_MAX))
		return;

	batch->ops[batch->count++] = (struct lcdkit_op) {
		.value = value,
		.flags = flags,
		.controllers = plan->controllers,
		.wait_us = wait_us,
	};
}

static void emit_slow(struct plan *plan, u8 instruction, unsigned int wait_us)
{
	/*
	 * Send an address that ends in a non-zero nibble first. If the nibbles are out of step,
	 * this instruction's leading zero could otherwise complete 0x00, the chip's test mode.
	 */
	if (plan->config->chip.zero_is_test && instruction < 0x10)
		emit(plan, HD44780_SET_DDRAM | 1, 0, 0);

	emit(plan, instruction, 0, wait_us);
}

static void emit_instruction(struct plan *plan, u8 instruction)
{
	emit_slow(plan, instruction, 0);
}

static u8 modes_of(const struct plan *plan, const struct lcdkit_frame *frame)
{
	const struct lcdkit_chip *chip = &plan->config->chip;

	return (frame->modes.two_lines ? FUNCTION_TWO_LINES : 0) |
	       (frame->modes.large_font ? FUNCTION_LARGE_FONT : 0) |
	       chip->protocol->rom_bits[chip->rom];
}

/* Emit a chip's list of steps. If @cold, its supplies may have been off, so let them settle. */
static void plan_steps(struct plan *plan, const struct lcdkit_step *step, bool cold)
{
	const struct lcdkit_config *config = plan->config;
	u8 modes = modes_of(plan, plan->new), contrast = plan->new->contrast;
	const u8 arguments[] = {
		[WITH_MODES] = modes,
		[WITH_FUNCTION] = modes | (config->bus_width == 8 ? FUNCTION_8_BIT : 0),
		[WITH_MODES_ABOVE] = modes << 4,
		[WITH_CONTRAST] = contrast,
		[WITH_CONTRAST_LOW] = contrast & 0x0f,
		[WITH_CONTRAST_HIGH] = contrast >> 4,
		[WITH_FOLLOWER] = config->chip.follower.usual,
	};
	u8 unmet = (config->bus_width == 8 ? IF_4_BIT : IF_8_BIT) |
		   (config->five_volt ? IF_3V3 : IF_5V) |
		   (config->geometry.rows > 2 ? IF_FEW_ROWS : IF_MANY_ROWS);
	unsigned int settle_us = cold ? config->chip.protocol->settle_us : 0;

	do {
		if (!(step->when & unmet))
			emit(plan, step->value | arguments[step->with], step->flags,
			     step->when & THEN_SETTLE ? settle_us : step->wait_us);
	} while (!(step++->when & LAST_STEP));
}

/* Emit a clear, and wait as long as after power-up, in case of an undetected brown-out. */
static void plan_clear(struct plan *plan)
{
	const struct lcdkit_chip *chip = &plan->config->chip;

	emit_slow(plan, HD44780_CLEAR, max(chip->clear_us, chip->first_clear_us));
}

static void wait_at_least(struct lcdkit_op *op, unsigned int us)
{
	if (op->wait_us < us)
		op->wait_us = us;
}

static enum lcdkit_remedy remedy_for(const struct lcdkit_protocol *protocol,
				     enum lcdkit_repair repair)
{
	switch (repair) {
	case LCDKIT_INITIALISE:
		return REMEDY_START;
	case LCDKIT_RECOVER:
		return protocol->on_recovery;
	case LCDKIT_RESTART:
		return protocol->on_restart;
	default:
		return protocol->on_refresh;
	}
}

/* Bring everything but the controllers' RAM into a known state. */
static void plan_repair(struct plan *plan, enum lcdkit_repair repair)
{
	const struct lcdkit_chip *chip = &plan->config->chip;
	const struct lcdkit_protocol *protocol = chip->protocol;
	enum lcdkit_remedy remedy = remedy_for(protocol, repair);
	struct lcdkit_batch *batch = plan->batch;
	bool cold = repair >= LCDKIT_RECOVER;

	if (remedy == REMEDY_NONE)
		return;

	/* Wait first: a chip whose nibbles are out of step may be running a spurious clear. */
	batch->lead_us = repair == LCDKIT_INITIALISE ? protocol->power_up_us : chip->clear_us;

	plan_steps(plan, remedy == REMEDY_RESYNC ? protocol->resync : protocol->wake, cold);

	/* Wait after the first step too. It may complete a clear, or meet a chip powering up. */
	if (remedy != REMEDY_RESYNC)
		wait_at_least(batch->ops, chip->clear_us);
	if (repair == LCDKIT_RECOVER)
		wait_at_least(batch->ops, protocol->power_up_us);

	plan_steps(plan, protocol->set_up, cold);
	if (repair == LCDKIT_PREPARE)
		return;

	/*
	 * Undo any shift, with a clear or a return home. All cells are then sent with their
	 * addresses, because not every chip's clear writes spaces and goes home.
	 */
	if (remedy == REMEDY_START) {
		emit_instruction(plan, HD44780_CONTROL);
		plan_clear(plan);
	} else {
		emit_slow(plan, HD44780_HOME, chip->clear_us);
	}
	emit_instruction(plan, HD44780_ENTRY | ENTRY_INCREMENT);
	plan->switched = NULL;
}

static void plan_glyphs(struct plan *plan)
{
	const struct lcdkit_frame *old = plan->old, *new = plan->new;
	unsigned long slot, slots = new->loaded, next = LCDKIT_SLOTS;
	unsigned int row;

	for_each_set_bit(slot, &slots, LCDKIT_SLOTS) {
		if (old && (old->loaded & BIT(slot)) &&
		    !memcmp(old->glyphs[slot], new->glyphs[slot], LCDKIT_GLYPH_ROWS))
			continue;

		if (slot != next)
			emit_instruction(plan, HD44780_SET_CGRAM | slot * LCDKIT_GLYPH_ROWS);
		for (row = 0; row < LCDKIT_GLYPH_ROWS; row++)
			emit(plan, new->glyphs[slot][row], LCDKIT_OP_DATA, 0);
		next = slot + 1;
	}
}

static unsigned int address_of(const struct plan *plan, unsigned int place)
{
	const struct lcdkit_geometry *geometry = &plan->config->geometry;
	unsigned int pitch = plan->config->chip.protocol->row_pitch;
	unsigned int line = place / LCDKIT_SECOND_LINE, x = place % LCDKIT_SECOND_LINE;
	unsigned int half = geometry->columns / 2;

	if (!lcdkit_has_own_rows(plan->config))
		return place % LCDKIT_ADDRESSES;
	if (geometry->split_row)
		return place < half ? place : LCDKIT_SECOND_LINE + place - half;

	return x < geometry->buffer_width ? line * pitch + x :
					    (line + 2) * pitch + x - geometry->buffer_width;
}

/* Where the address counter goes after a write to @place. */
static unsigned int address_after(const struct plan *plan, unsigned int place)
{
	const struct lcdkit_protocol *protocol = plan->config->chip.protocol;
	unsigned int address = address_of(plan, place) + 1;

	if (address != LCDKIT_LINE_CELLS || !plan->new->modes.two_lines || protocol->long_lines ||
	    lcdkit_has_own_rows(plan->config))
		return address;

	return LCDKIT_SECOND_LINE;
}

static bool cell_is_right(const struct plan *plan, unsigned int place)
{
	const struct lcdkit_frame *old = plan->old;
	u8 code = plan->new->codes[place];

	if (plan->cleared)
		return code == ' ';

	return old && test_bit(place, old->visible) && old->codes[place] == code;
}

/* Send the changed cells in address order, so that the counter mostly moves by itself. */
static void plan_cells(struct plan *plan, unsigned int controller)
{
	const struct lcdkit_frame *new = plan->new;
	unsigned int place = controller * LCDKIT_ADDRESSES, end = place + LCDKIT_ADDRESSES;
	unsigned int counter = LCDKIT_NOWHERE, skipped = LCDKIT_NOWHERE, address;

	for_each_set_bit_from(place, new->visible, end) {
		if (cell_is_right(plan, place)) {
			skipped = place;
			continue;
		}

		/* Rewrite a single unchanged cell: that costs no more than an address. */
		address = address_of(plan, place);
		if (skipped != LCDKIT_NOWHERE && address_of(plan, skipped) == counter &&
		    address_after(plan, skipped) == address)
			emit(plan, new->codes[skipped], LCDKIT_OP_DATA, 0);
		else if (counter != address)
			emit_instruction(plan, HD44780_SET_DDRAM | address);

		emit(plan, new->codes[place], LCDKIT_OP_DATA, 0);
		counter = address_after(plan, place);
	}
}

static u8 control_of(const struct lcdkit_frame *frame, unsigned int controller)
{
	bool has_cursor = frame->cursor / LCDKIT_ADDRESSES == controller;

	return HD44780_CONTROL |
	       (frame->modes.display ? CONTROL_DISPLAY : 0) |
	       (has_cursor && frame->modes.cursor ? CONTROL_CURSOR : 0) |
	       (has_cursor && frame->modes.blink ? CONTROL_BLINK : 0);
}

/* Send the display control if it has changed, and the address of a visible cursor. */
static void plan_cursor(struct plan *plan, unsigned int controller)
{
	const struct lcdkit_frame *old = plan->switched, *new = plan->new;

	if (!old || control_of(old, controller) != control_of(new, controller))
		emit_instruction(plan, control_of(new, controller));

	if (new->cursor / LCDKIT_ADDRESSES == controller &&
	    (plan->batch->count || old->cursor != new->cursor))
		emit_instruction(plan, HD44780_SET_DDRAM | address_of(plan, new->cursor));
	else if (plan->config->chip.protocol->parks_counter && plan->batch->count)
		emit_instruction(plan, HD44780_SET_DDRAM | PARKING_ADDRESS);
}

/* From instruction @first on, plan the cells and the cursor. Returns their time in us. */
static unsigned int plan_screen(struct plan *plan, unsigned int first, bool clear)
{
	const struct lcdkit_config *config = plan->config;
	struct lcdkit_batch *batch = plan->batch;
	unsigned int i, us = 0;

	batch->count = first;
	batch->rest_us = 0;
	plan->controllers = BIT(config->geometry.controllers) - 1;
	plan->cleared = clear;
	if (clear)
		plan_clear(plan);

	for (i = 0; i < config->geometry.controllers; i++) {
		plan->controllers = BIT(i);
		plan_cells(plan, i);
		plan_cursor(plan, i);
	}

	/* If the clear comes last, leave the rest of its wait to the next batch. */
	if (clear && batch->ops[batch->count - 1].wait_us) {
		batch->rest_us = batch->ops[batch->count - 1].wait_us - config->chip.clear_us;
		batch->ops[batch->count - 1].wait_us = config->chip.clear_us;
	}

	for (i = first; i < batch->count; i++)
		us += config->op_us + batch->ops[i].wait_us;

	return us;
}

static bool anything_stays(const struct plan *plan)
{
	unsigned int place;

	for_each_set_bit(place, plan->new->visible, LCDKIT_PLACES)
		if (plan->new->codes[place] != ' ' && cell_is_right(plan, place))
			return true;

	return false;
}

/**
 * lcdkit_plan() - list the instructions that put a frame on the glass
 * @config: the display
 * @old: the frame that was last sent
 * @new: the frame to show
 * @repair: how far the controllers may have strayed from @old
 * @batch: the result, which is empty if there is nothing to do
 */
void lcdkit_plan(const struct lcdkit_config *config, const struct lcdkit_frame *old,
		 const struct lcdkit_frame *new, enum lcdkit_repair repair,
		 struct lcdkit_batch *batch)
{
	struct plan plan = {
		.config = config,
		.old = old,
		.switched = old,
		.new = new,
		.batch = batch,
		.controllers = BIT(config->geometry.controllers) - 1,
	};
	unsigned int first, us;

	batch->count = 0;
	batch->lead_us = 0;

	/* Send everything after a change of function, as no datasheet says that RAM survives. */
	if (repair < LCDKIT_RESTART && modes_of(&plan, old) != modes_of(&plan, new))
		repair = LCDKIT_RESTART;
	if (repair >= LCDKIT_REFRESH)
		plan.old = NULL;

	if (repair != LCDKIT_TRUST)
		plan_repair(&plan, repair);
	else if (old->contrast != new->contrast)
		plan_steps(&plan, config->chip.protocol->set_up, false);

	plan_glyphs(&plan);
	first = batch->count;
	us = plan_screen(&plan, first, false);
	if (repair >= LCDKIT_RECOVER)
		wait_at_least(&batch->ops[batch->count - 1], config->chip.protocol->lighting_us);

	/*
	 * Start with a clear if that is quicker than spaces, and no text would blink. Like
	 * mainline, this relies on a clear writing spaces, although one datasheet says 0x00.
	 */
	if (plan.old && us > config->chip.clear_us && !anything_stays(&plan) &&
	    plan_screen(&plan, first, true) >= us)
		plan_screen(&plan, first, false);
}
