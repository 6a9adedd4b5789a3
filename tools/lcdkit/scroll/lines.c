// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <errno.h>
#include <unistd.h>

#include "../../lib/kernel-compat.h"
#include "../../../drivers/auxdisplay/text/parser.h"
#include "lines.h"

/* The parser writes to a screen of one row. A longer line passes through it in pieces. */
#define ROW_CELLS	255
#define PIECE_CELLS	240

struct line latest_line;

static struct line partial;
static struct lcdkit_screen screen;
static struct lcdkit_parser parser;
static bool in_line, after_return, have_line, told_of_cut;

static void begin_line(void)
{
	static const struct lcdkit_geometry row = {
		.columns = ROW_CELLS, .rows = 1, .buffer_width = ROW_CELLS, .controllers = 1,
	};

	if (in_line)
		return;

	lcdkit_screen_init(&screen, &row);
	parser = (struct lcdkit_parser) { .term.screen = &screen };
	partial.length = 0;
	in_line = true;
}

/* Move the first @count cells of the screen to the end of the line. */
static void take_cells(unsigned int count)
{
	unsigned int x;

	for (x = 0; x < count && partial.length < LINE_CELLS_MAX; x++)
		partial.cells[partial.length++] = screen.cells[x];
	if (x < count && !told_of_cut)
		warnx("a line has more than %d characters; the rest is cut", LINE_CELLS_MAX);
	told_of_cut |= x < count;

	for (x = 0; x < ROW_CELLS; x++)
		screen.cells[x] = x + count < ROW_CELLS ? screen.cells[x + count] : LCDKIT_VACANT;
	screen.x -= count;
}

static void add_byte(u8 byte)
{
	/* Show a space for the controls that erase or turn a page. */
	if (byte == '\b' || byte == '\f' || byte == '\v')
		byte = ' ';

	begin_line();
	lcdkit_parse(&parser, &byte, 1);
	if (screen.x > PIECE_CELLS)
		take_cells(PIECE_CELLS);
}

/* Returns whether the line differs from the one before. */
static bool end_line(void)
{
	size_t size;
	bool changed;

	begin_line();
	lcdkit_parse_end(&parser);
	take_cells(screen.x);

	size = offsetof(struct line, cells) + partial.length * sizeof(*partial.cells);
	changed = !have_line || memcmp(&latest_line, &partial, size);
	memcpy(&latest_line, &partial, size);
	have_line = true;
	in_line = false;

	return changed;
}

/* Whether the line so far has more than sequences such as ESC[m. */
static bool has_text(void)
{
	return in_line && (screen.drawn || parser.term.decoder.count);
}

void set_line(const char *text)
{
	while (*text)
		add_byte(*text++);
	end_line();
}

bool read_lines(bool *ended)
{
	u8 block[4096];
	ssize_t size = read(STDIN_FILENO, block, sizeof(block)), i;
	bool changed = false;

	if (size < 0 && errno != EAGAIN)
		err(EXIT_FAILURE, "cannot read standard input");

	/* A line ends with LF, CRLF, or a lone CR, as a program that shows its progress sends. */
	for (i = 0; i < size; i++) {
		if (block[i] != '\n' && block[i] != '\r')
			add_byte(block[i]);
		else if (has_text() || (block[i] == '\n' && !after_return))
			changed |= end_line();
		after_return = block[i] == '\r';
	}

	*ended = !size;
	if (*ended && has_text())
		changed = end_line();

	return changed;
}
