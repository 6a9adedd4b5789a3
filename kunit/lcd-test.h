/* SPDX-License-Identifier: GPL-2.0-only */
/* For the suites about the LCD core. */
#ifndef _LCD_TEST_H
#define _LCD_TEST_H

#include <kunit/test.h>

#include "lcd-display.h"

static inline struct display *new_display(struct kunit *test, enum shape shape)
{
	struct display *display = kunit_kmalloc(test, sizeof(*display), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, display);
	display_init(display, shape, LCDKIT_ROM_A00);

	return display;
}

static inline void write_text(struct display *display, const char *text)
{
	display_write(display, text, strlen(text));
}

/* The screen as text, with a | in place of each row's last spaces and newline. */
static inline const char *screen_of(struct kunit *test, const struct display *display)
{
	char *text = kunit_kzalloc(test, LCDKIT_TEXT_MAX + 1, GFP_KERNEL), *in, *out;

	KUNIT_ASSERT_NOT_NULL(test, text);
	lcdkit_screen_text(&display->screen, display->config.chip.rom, text);
	for (in = text, out = text; *in; in++) {
		while (*in == '\n' && out > text && out[-1] == ' ')
			out--;
		*out++ = *in == '\n' ? '|' : *in;
	}
	*out = '\0';

	return text;
}

#endif
