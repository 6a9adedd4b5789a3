/* SPDX-License-Identifier: GPL-2.0-only */
/* A text that moves through one row of a display. */
#ifndef MARQUEE_H
#define MARQUEE_H

#include "../display.h"

/* With more accents than fit in this, the rest go into the next step. */
#define STEP_BYTES_MAX	16
#define FRAME_MAX	(COLUMNS_MAX * STEP_BYTES_MAX + 32)

/**
 * struct marquee - the text, and how far it has moved
 * @display: to show it on
 * @row: from 1
 * @text: with the gap that follows it
 * @length: of the text alone, in bytes
 * @from: the place in @text that is at the left edge
 */
struct marquee {
	const struct display *display;
	int row;
	char *text;
	size_t length;
	const char *from;
};

void marquee_start(struct marquee *marquee, const char *text);
/* Returns true if that has completed a round. */
bool marquee_step(struct marquee *marquee);

/* Make what to write for the text to show from @from on, in FRAME_MAX bytes. */
void marquee_frame(const struct marquee *marquee, const char *from, char *frame);
/* Whether the row has all of the text, once its start has been written. */
bool marquee_fits(const struct marquee *marquee);

#endif
