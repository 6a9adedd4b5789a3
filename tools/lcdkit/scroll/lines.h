/* SPDX-License-Identifier: GPL-2.0-only */
/* The lines that come on standard input, of which only the latest counts. */
#ifndef LINES_H
#define LINES_H

#include <stdbool.h>
#include <stddef.h>

#define LINE_BYTES_MAX	4096

/**
 * struct lines - the state of the input
 * @latest: the last whole line, without colours and other controls
 * @any: @latest holds a line, which may be empty
 * @ended: no more will come
 * @too_long: a line has been cut, and the user has been told
 * @escape: how far an escape sequence has got
 * @length: of @partial
 * @partial: the line that is not complete yet
 */
struct lines {
	char latest[LINE_BYTES_MAX + 1];
	bool any, ended, too_long;
	enum { OUTSIDE, AFTER_ESCAPE, IN_SEQUENCE } escape;
	size_t length;
	char partial[LINE_BYTES_MAX + 1];
};

/* Read once. Returns whether @lines->latest has changed. */
bool read_lines(struct lines *lines);

#endif
