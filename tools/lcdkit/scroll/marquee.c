// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>

#include "../../lib/kernel-compat.h"
#include "../../../drivers/auxdisplay/text/charset.h"
#include "marquee.h"

/* The cells between the text's end and its next start. */
#define GAP		3

/* The text and its gap. They fill at least the row, or a short text would show twice. */
static size_t round_length(const struct marquee *marquee)
{
	return max(marquee->text->length + GAP, marquee->display->columns);
}

static u32 cell_at(const struct marquee *marquee, size_t i)
{
	return i < marquee->text->length ? marquee->text->cells[i] : ' ';
}

bool marquee_step(struct marquee *marquee)
{
	marquee->from = (marquee->from + 1) % round_length(marquee);

	return !marquee->from;
}

/* The frame saves and restores the cursor, which other programs share. */
void marquee_frame(const struct marquee *marquee, size_t from, char *frame)
{
	int x;

	frame += sprintf(frame, "\033%%G\0337\033[%dH", marquee->row);
	for (x = 0; x < marquee->display->columns; x++)
		frame += lcdkit_encode_utf8(cell_at(marquee, (from + x) % round_length(marquee)),
					    frame);
	strcpy(frame, "\0338");
}

/* Whether only spaces lie beyond the end of the row. */
bool marquee_fits(const struct marquee *marquee)
{
	size_t i = marquee->display->columns;

	while (i < marquee->text->length && cell_at(marquee, i) == ' ')
		i++;

	return i >= marquee->text->length;
}
