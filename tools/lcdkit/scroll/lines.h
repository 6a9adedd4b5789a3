/* SPDX-License-Identifier: GPL-2.0-only */
/* The text to scroll, as the cells that the driver's own parser makes of it. */
#ifndef LINES_H
#define LINES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The longest line. This is the kernel's limit for one command-line argument. */
#define LINE_CELLS_MAX	131072

struct line {
	size_t length;
	uint32_t cells[LINE_CELLS_MAX];
};

extern struct line latest_line;

void set_line(const char *text);
/* Read standard input once, and set @ended at its end. Returns whether there is a new line. */
bool read_lines(bool *ended);

#endif
