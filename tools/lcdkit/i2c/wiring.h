/* SPDX-License-Identifier: GPL-2.0-only */
/* Checks that a backpack is wired as its settings say. attach, detect and doctor use these. */
#ifndef WIRING_H
#define WIRING_H

#include "../display.h"
#include "expander.h"
#include "settings.h"

#define POLARITY_FAULT	"the backlight is set up as active low, but is on while high"

/* For a display that has no driver yet. */
struct wiring check_setup_wiring(const struct setup *setup);
/* For a display that has its driver. It keeps its text. Fills @setup with its size and place. */
struct wiring check_display_wiring(const struct display *display, const struct kind *kind,
				   struct setup *setup);

#endif
