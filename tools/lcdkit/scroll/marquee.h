/* SPDX-License-Identifier: GPL-2.0-only */
/* A text that moves through one row of a display. */
#ifndef MARQUEE_H
#define MARQUEE_H

#include "../display.h"
#include "lines.h"

#define FRAME_MAX	(4 * COLUMNS_MAX + 32)

/**
 * struct marquee - the text, and how far it has moved
 * @display: the display to show it on
 * @row: the row, from 1
 * @text: the text, which a gap follows
 * @from: the cell of the text or the gap that is at the left edge
 */
struct marquee {
	const struct display *display;
	int row;
	const struct line *text;
	size_t from;
};

/* Move on by one cell. Returns true if that has completed a round. */
bool marquee_step(struct marquee *marquee);
/* Fill @frame, of FRAME_MAX bytes, with the write that shows the text from cell @from on. */
void marquee_frame(const struct marquee *marquee, size_t from, char *frame);
bool marquee_fits(const struct marquee *marquee);

#endif
