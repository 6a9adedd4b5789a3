// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: lcd-differential COLUMNS ROWS STREAMS
 *
 * Sends seeded random streams to mainline's driver (/dev/lcd, on the model lcd0)
 * and to ours (/dev/lcd1, on lcd1), and compares the two models as it goes.
 * The streams steer clear of the differences that the manual lists, for which
 * the generator has to follow the cursor.
 */

#include <err.h>
#include <fcntl.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../util.h"

#define PIECES_PER_STREAM	10
#define ITEMS_PER_PIECE		12
#define FLASH_OVER_US		5000000

static unsigned int columns, rows, x, y;
static bool one_line, flashed;
static FILE *piece;

static void advance(unsigned int cells)
{
	while (cells-- && x < columns)
		x++;
}

static void add_text(void)
{
	unsigned int length = 1 + below(below(4) ? 6 : columns + 4);
	int c;

	advance(length);
	while (length--) {
		do
			c = below(3) ? ' ' + below(95) : below(256);
		while (c && strchr("\033\b\f\n\r", c));
		fputc(c, piece);
	}
}

/* In one-line mode, mainline's writes to a dark row run over into the first. */
static void leave_one_line(void)
{
	if (one_line)
		fputs("\033[LN", piece);
	one_line = false;
}

static void add_newline(void)
{
	static const char *const cut_short[] = { "", "", "", "\033", "\033[", "\033[Lx1", "\r" };

	leave_one_line();
	fprintf(piece, "%s\n", cut_short[below(ARRAY_SIZE(cut_short))]);
	x = 0;
	y = (y + 1) % rows;
}

static void add_home(void)
{
	static const char *const ways[] = { "\f", "\033[2J", "\033[H", "\033[H", "\033[H\033[LI" };
	unsigned int way = below(ARRAY_SIZE(ways));

	fputs(ways[way], piece);
	one_line &= way != ARRAY_SIZE(ways) - 1;
	x = 0;
	y = 0;
}

static void add_go_to(void)
{
	unsigned int parts = 1 + below(3);

	leave_one_line();
	fputs("\033[L", piece);
	while (parts--) {
		if (below(2)) {
			x = below(below(8) ? columns : 50);
			fprintf(piece, "x%0*u", below(4), x);
		} else {
			y = below(rows);
			fprintf(piece, "y%u", y);
		}
	}
	fputc(';', piece);
}

/* Going back from the end of a row is where mainline loses count. */
static void add_step(void)
{
	unsigned int step = below(4);

	if (step == 0) {
		fputs("\033[Lr", piece);
		advance(1);
	} else if (step == 1) {
		fputc('\r', piece);
		x = 0;
	} else if (x < columns || (x == columns && rows > 2)) {
		fputs(step == 2 ? "\b" : "\033[Ll", piece);
		x -= x > 0;
	}
}

static void add_glyph(unsigned int slot, unsigned int height)
{
	fprintf(piece, "\033[LG%u", slot);
	while (height--)
		fprintf(piece, below(2) ? "%02x" : "%02X", below(256));
	fputc(';', piece);
}

static void add_any_glyph(void)
{
	add_glyph(below(9), below(4) ? 8 : below(9));
}

static void add_switch(void)
{
	static const char letters[] = "DDDDdCCcBBb++-*fFnNLLRRkkk";
	char letter = letters[below(strlen(letters))];

	if (letter == 'n' && y % 2)
		return;

	fprintf(piece, "\033[L%c", letter);
	one_line = letter == 'n' || (one_line && letter != 'N');
	flashed |= letter == '*';
}

static void add_mistake(void)
{
	static const char *const mistakes[] = { "x;", "xy1;", "x1z;", "y1x;" };

	if (below(2)) {
		fprintf(piece, "\033[L%s", mistakes[below(ARRAY_SIZE(mistakes))]);
	} else {
		/* Both drop the first 22 characters, and show the last three. */
		fprintf(piece, "\033[Lx%024u", below(1000));
		advance(3);
	}
}

static void (*const items[])(void) = {
	add_text, add_text, add_text, add_text, add_text, add_newline, add_newline, add_go_to,
	add_go_to, add_step, add_step, add_switch, add_switch, add_switch, add_any_glyph,
	add_mistake, add_home,
};

static void add_start(void)
{
	unsigned int slot;

	fputs("\033[H\033[LI", piece);
	x = 0;
	y = 0;
	one_line = false;
	for (slot = 0; slot < 8; slot++)
		add_glyph(slot, 8);
}

static void compare(unsigned int seed, const char *bytes, size_t size)
{
	char theirs[FILE_MAX], ours[FILE_MAX];
	size_t i;

	if (!strcmp(get_file(SIM, "lcd0/state", theirs), get_file(SIM, "lcd1/state", ours)))
		return;

	printf("stream %u differs after: ", seed);
	for (i = 0; i < size; i++)
		printf(bytes[i] >= ' ' && bytes[i] <= '~' ? "%c" : "\\x%02x", bytes[i] & 0xff);
	printf("\nmainline:\n%slcdkit:\n%s", theirs, ours);
	exit(1);
}

static void run_piece(unsigned int seed, bool first, int mainline, int lcdkit)
{
	unsigned int i;
	char *bytes;
	size_t size;

	piece = open_memstream(&bytes, &size);
	flashed = false;
	if (first)
		add_start();
	for (i = 0; i < ITEMS_PER_PIECE; i++)
		items[below(ARRAY_SIZE(items))]();
	fclose(piece);

	write_all(mainline, bytes, size);
	write_all(lcdkit, bytes, size);
	compare(seed, bytes, size);
	if (flashed) {
		sleep_us(FLASH_OVER_US);
		compare(seed, bytes, size);
	}
	free(bytes);
}

int main(int argc, char **argv)
{
	unsigned int seed, i, streams;
	int mainline, lcdkit;

	if (argc != 4)
		errx(2, "usage: lcd-differential COLUMNS ROWS STREAMS");

	columns = atoi(argv[1]);
	rows = atoi(argv[2]);
	streams = atoi(argv[3]);
	mainline = open_file("/dev", "lcd", O_WRONLY);
	lcdkit = open_file("/dev", "lcd1", O_WRONLY | O_SYNC);
	write_all(lcdkit, "\033%@", 3);

	for (seed = 1; seed <= streams; seed++) {
		srandom(seed);
		for (i = 0; i < PIECES_PER_STREAM; i++)
			run_piece(seed, !i, mainline, lcdkit);
	}

	return 0;
}
