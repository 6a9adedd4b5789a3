// SPDX-License-Identifier: GPL-2.0-only
/*
 * For libFuzzer. The first byte picks the display, the second the length of each
 * write, and the rest is the stream.
 */

#include <assert.h>

#include "../../../kunit/lcd-display.h"
#include "../../../drivers/auxdisplay/text/hold.h"

static struct display whole, cut;

/* Two files take turns on one screen, and guess at the end of each write. */
static struct display shared;
static struct lcdkit_parser files[2];
static struct lcdkit_hold hold;

static void check(struct display *display)
{
	const struct lcdkit_geometry *geometry = &display->config.geometry;
	char text[LCDKIT_TEXT_MAX];

	assert(display->screen.y <= geometry->rows);
	assert(lcdkit_screen_text(&display->screen, display->config.chip.rom, text) >=
	       geometry->rows * (geometry->columns + 1U));

	if (display_update(display, LCDKIT_TRUST))
		assert(!display_update(display, LCDKIT_TRUST));
	assert(!display_mismatch(display));

	/* While the text stands still, so do the slots. */
	display_update(display, LCDKIT_TRUST);
	assert(!display->batch.count);
}

static void write_shared(struct lcdkit_parser *file, const u8 *bytes, size_t count)
{
	lcdkit_parse(file, bytes, count);
	lcdkit_parse_pause(file);
	lcdkit_hold_follow(&hold, &shared.screen, 0);
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	size_t done, step;

	if (size < 2)
		return 0;

	display_init(&whole, data[0] % SHAPES, data[0] / SHAPES % LCDKIT_ROMS);
	cut = whole;
	cut.parser.term.screen = &cut.screen;
	shared = whole;
	shared.parser.term.screen = &shared.screen;
	files[0] = shared.parser;
	files[1] = shared.parser;
	memset(&hold, 0, sizeof(hold));

	display_write(&whole, data + 2, size - 2);
	for (done = 2; done < size; done += step) {
		step = min(1 + data[1], size - done);
		display_write(&cut, data + done, step);
		write_shared(&files[done % 3 / 2], data + done, step);
		/* An update costs more than all the rest, so there are only a few. */
		if (done * 4 / size != (done + step) * 4 / size)
			check(&cut);
	}

	lcdkit_parse_end(&whole.parser);
	lcdkit_parse_end(&cut.parser);
	assert(!memcmp(&whole.screen, &cut.screen, sizeof(whole.screen)));
	check(&cut);
	check(&shared);

	return 0;
}
