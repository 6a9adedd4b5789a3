// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lines.h"

static bool end_line(struct lines *lines)
{
	bool changed;

	lines->partial[lines->length] = 0;
	changed = !lines->any || strcmp(lines->partial, lines->latest);
	strcpy(lines->latest, lines->partial);
	lines->any = true;
	lines->length = 0;
	lines->escape = OUTSIDE;

	return changed;
}

/* The controls that would move the cursor are dropped. Others are custom characters. */
static void add_byte(struct lines *lines, unsigned char byte)
{
	if (byte == '\033') {
		lines->escape = AFTER_ESCAPE;
	} else if (lines->escape == AFTER_ESCAPE && byte == '[') {
		lines->escape = IN_SEQUENCE;
	} else if (lines->escape != OUTSIDE) {
		if (byte >= (lines->escape == IN_SEQUENCE ? '@' : '0'))
			lines->escape = OUTSIDE;
	} else if (lines->length == LINE_BYTES_MAX) {
		if (!lines->too_long)
			warnx("a line has more than %d bytes; the rest is cut", LINE_BYTES_MAX);
		lines->too_long = true;
	} else if (!strchr("\b\f\r", byte)) {
		lines->partial[lines->length++] = byte;
	}
}

bool read_lines(struct lines *lines)
{
	unsigned char block[LINE_BYTES_MAX];
	ssize_t size = read(STDIN_FILENO, block, sizeof(block)), i;
	bool changed = false;

	if (size < 0 && errno != EAGAIN)
		err(EXIT_FAILURE, "cannot read standard input");

	for (i = 0; i < size; i++) {
		if (block[i] == '\n')
			changed |= end_line(lines);
		else
			add_byte(lines, block[i]);
	}

	lines->ended = !size;

	return lines->ended && lines->length ? end_line(lines) : changed;
}
