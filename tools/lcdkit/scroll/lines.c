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
static bool in_line, have_line, told_of_cut;

static void begin_line(void)
{
	static const struct lcdkit_geometry row = {
		.columns = ROW_CELLS, .rows = 1, .buffer_width = ROW_CELLS, .controllers = 1,
	};

	if (in_line)
		return;

	lcdkit_screen_init(&screen, &row);
	parser = (struct lcdkit_parser) { .term.screen = &screen, .term.decoder.started = true };
	partial.length = 0;
	in_line = true;
}

/* Move the first @count cells of the screen to the end of the line. */
static void take_cells(unsigned int count)
{
	unsigned int x;

	for (x = 0; x < count && partial.length < LINE_CELLS_MAX; x++)
		partial.cells[partial.length++] = screen.cells[x] ?: ' ';
	if (x < count && !told_of_cut)
		warnx("a line has more than %d characters; the rest is cut", LINE_CELLS_MAX);
	told_of_cut |= x < count;

	for (x = 0; x < ROW_CELLS; x++)
		screen.cells[x] = x + count < ROW_CELLS ? screen.cells[x + count] : LCDKIT_VACANT;
	screen.x -= count;
}

static void add_byte(u8 byte)
{
	begin_line();
	lcdkit_parse(&parser, &byte, 1);
	if (screen.x > PIECE_CELLS)
		take_cells(PIECE_CELLS);
}

/* Returns whether the line differs from the one before. */
static bool end_line(void)
{
	size_t end = ROW_CELLS, size;
	bool changed;

	begin_line();
	lcdkit_parse_end(&parser);
	/* Drop the blanks after the cursor. ESC[K fills the row with them. */
	while (end > screen.x && (screen.cells[end - 1] ?: ' ') == ' ')
		end--;
	take_cells(end);

	size = offsetof(struct line, cells) + partial.length * sizeof(*partial.cells);
	changed = !have_line || memcmp(&latest_line, &partial, size);
	memcpy(&latest_line, &partial, size);
	have_line = true;
	in_line = false;

	return changed;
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

	for (i = 0; i < size; i++) {
		if (block[i] == '\n')
			changed |= end_line();
		else
			add_byte(block[i]);
	}

	/* Show a last line that has no newline, unless it is only a sequence such as ESC[m. */
	*ended = !size;
	if (*ended && in_line && (screen.drawn || parser.term.decoder.count))
		changed = end_line();

	return changed;
}
