// SPDX-License-Identifier: GPL-2.0-only
/* From the screen to a frame: which places show, the cursor and the modes. */

#include <linux/bitmap.h>

#include "update.h"

static void render_places(const struct lcdkit_config *config, const struct lcdkit_screen *screen,
			  struct lcdkit_frame *frame)
{
	unsigned int cursor = lcdkit_screen_cursor(screen);
	unsigned int x, y, place, source;

	bitmap_zero(frame->visible, LCDKIT_PLACES);
	frame->cursor = LCDKIT_NOWHERE;

	for (y = 0; y < config->geometry.rows; y++) {
		for (x = 0; x < config->geometry.columns; x++) {
			place = lcdkit_place(&config->geometry, x, y);
			source = lcdkit_screen_view(screen, place);

			/* If the second line cannot be turned off, blank it with spaces. */
			if (source != LCDKIT_NOWHERE || lcdkit_has_own_rows(config))
				__set_bit(place, frame->visible);
			if (source != LCDKIT_NOWHERE && source == cursor &&
			    (screen->modes.cursor || screen->modes.blink))
				frame->cursor = place;
		}
	}
}

/**
 * lcdkit_render() - work out what the controllers are to hold
 * @config: the display
 * @screen: what it is to show
 * @old: the frame that is on the glass
 * @new: the result
 *
 * Return: true if a second frame is needed, to fill the slots that this one frees.
 */
bool lcdkit_render(const struct lcdkit_config *config, const struct lcdkit_screen *screen,
		   const struct lcdkit_frame *old, struct lcdkit_frame *new)
{
	*new = *old;
	new->modes = screen->modes;
	new->modes.large_font &= !config->chip.no_large_font;
	new->modes.two_lines |= lcdkit_has_own_rows(config);
	render_places(config, screen, new);

	return lcdkit_render_codes(config->chip.rom, screen, old, new);
}
