// SPDX-License-Identifier: GPL-2.0-only
/*
 * The screen's characters as the controller's codes. Those that the ROM lacks
 * are drawn into the custom character slots that the user has left free.
 */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "lcdkit-charset.h"
#include "lcdkit-update.h"

#define ALL_SLOTS	GENMASK(LCDKIT_SLOTS - 1, 0)

/* Codes 8 to 15 show the slots once more. */
static u8 slot_bit(u8 code)
{
	return code < 2 * LCDKIT_SLOTS ? BIT(code % LCDKIT_SLOTS) : 0;
}

static int find_slot(const struct lcdkit_frame *frame, u32 c)
{
	int slot;

	for (slot = 0; c && slot < LCDKIT_SLOTS; slot++)
		if (frame->drawn[slot] == c)
			return slot;

	return -ENOENT;
}

static u8 nearest_code(const struct lcdkit_config *config, const struct lcdkit_screen *screen,
		       unsigned int place, u32 *better)
{
	u32 c = screen->cells[lcdkit_screen_view(screen, place)];

	return lcdkit_rom_nearest(config->chip.rom, c, better);
}

/* Everything that needs no drawing. */
static void render_cells(const struct lcdkit_config *config, const struct lcdkit_screen *screen,
			 struct lcdkit_frame *frame)
{
	unsigned int cursor = lcdkit_screen_cursor(screen);
	unsigned int x, y, place, source;
	u32 better;

	bitmap_zero(frame->lit, LCDKIT_PLACES);
	frame->shown = 0;
	frame->cursor = LCDKIT_NOWHERE;

	for (y = 0; y < config->geometry.rows; y++) {
		for (x = 0; x < config->geometry.columns; x++) {
			place = lcdkit_place(&config->geometry, x, y);
			source = lcdkit_screen_view(screen, place);
			if (source == LCDKIT_NOWHERE)
				continue;

			__set_bit(place, frame->lit);
			frame->codes[place] = nearest_code(config, screen, place, &better);
			frame->shown |= slot_bit(frame->codes[place]);
			if (source == cursor && (screen->modes.cursor || screen->modes.blink))
				frame->cursor = place;
		}
	}
}

/* A slot is the user's if they defined it, or merely put its code on the screen. */
static u8 render_user_glyphs(const struct lcdkit_screen *screen, struct lcdkit_frame *frame)
{
	unsigned long slot, slots = screen->defined | frame->shown;

	for_each_set_bit(slot, &slots, LCDKIT_SLOTS) {
		memcpy(frame->glyphs[slot], screen->glyphs[slot], LCDKIT_GLYPH_ROWS);
		frame->drawn[slot] = 0;
	}
	frame->loaded |= slots;

	return slots;
}

/* Users count slots from 0, so we start at the other end; an unused one first. */
static int draw_into(struct lcdkit_frame *frame, u8 free, u32 c)
{
	int slot = __fls((free & ~frame->loaded) ?: free);

	lcdkit_draw(c, frame->glyphs[slot]);
	frame->drawn[slot] = c;
	frame->loaded |= BIT(slot);

	return slot;
}

/*
 * Show the characters that are in a slot already, and draw others into the slots
 * in @free. Returns whether one had to go without.
 */
static bool render_drawn(const struct lcdkit_config *config, const struct lcdkit_screen *screen,
			 struct lcdkit_frame *frame, u8 free)
{
	bool wanting = false;
	unsigned int place;
	u32 better;
	int slot;

	for_each_set_bit(place, frame->lit, LCDKIT_PLACES) {
		nearest_code(config, screen, place, &better);
		slot = find_slot(frame, better);
		if (better && slot < 0 && free)
			slot = draw_into(frame, free, better);

		if (slot >= 0) {
			frame->codes[place] = slot;
			frame->shown |= BIT(slot);
			free &= ~BIT(slot);
		} else if (better) {
			wanting = true;
		}
	}

	return wanting;
}

/**
 * lcdkit_render() - work out what the controllers are to hold
 * @config: the display
 * @screen: what it is to show
 * @old: the frame that is on the glass
 * @new: the result
 *
 * A slot that is on the glass is never drawn into, as its cells would show the
 * wrong character until their turn came.
 *
 * Return: true if @new frees slots that it could use once it is on the glass.
 */
bool lcdkit_render(const struct lcdkit_config *config, const struct lcdkit_screen *screen,
		   const struct lcdkit_frame *old, struct lcdkit_frame *new)
{
	u8 free;

	*new = *old;
	new->modes = screen->modes;
	new->modes.large_font &= !config->chip.no_large_font;

	render_cells(config, screen, new);
	free = ALL_SLOTS & ~render_user_glyphs(screen, new);

	/* The large font reads the slots in another way. */
	if (new->modes.large_font && !new->modes.two_lines)
		return false;

	/* First the slots that stay as they are, so that none of them is taken. */
	if (!render_drawn(config, screen, new, 0))
		return false;

	return render_drawn(config, screen, new, free & ~new->shown & ~old->shown) &&
	       (free & ~new->shown);
}
