// SPDX-License-Identifier: GPL-2.0-only
/* lcdkit card */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../command.h"
#include "../display.h"

/* Two codes that show as different characters in each ROM. */
#define ROM_CODES	"\xe0\xe4"
#define SAMPLE		"ROM:" ROM_CODES

static const struct {
	const char *name;
	const char *shows[2];
	const char *in_words;
} roms[] = {
	{ "a00", { "α", "μ" }, "alpha, mu" },
	{ "a02", { "à", "ä" }, "a with a grave, a with two dots" },
	{ "cyrillic", { "Д", "ф" }, "Cyrillic De, ef" },
	{ "european", { "β", "ζ" }, "beta, zeta" },
	{ "st7032", { "á", "¢" }, "a with an acute, cent" },
	{ "us2066-a", { "↓", "Ó" }, "an arrow, O with an acute" },
	{ "ascii", { "?", "?" }, "anything else" },
};

/* The first row is a ruler, and the others run from their number to a #. */
static void compose_row(const struct display *display, int y, char *row)
{
	int columns = display->columns, x, size = strlen(SAMPLE);

	for (x = 0; x < columns; x++)
		row[x] = y ? ' ' : '0' + (x + 1) % 10;
	if (y) {
		row[columns - 1] = '#';
		row[0] = '1' + y;
	}

	if (y == 1 || display->rows == 1)
		memcpy(row + (y && columns >= size + 4 ? 2 : 0), SAMPLE,
		       size < columns ? size : columns);
}

static void print_edge(int columns)
{
	printf("  +");
	while (columns--)
		putchar('-');
	puts("+");
}

static void print_card(const struct display *display, char card[][COLUMNS_MAX])
{
	const char *name = attribute(display->sysfs, "rom");
	size_t rom = 0;
	int x, y;

	while (rom < ARRAY_SIZE(roms) - 1 && !streq(roms[rom].name, name))
		rom++;

	printf("%s is set up as a %dx%d with ROM %s. If that is right, the screen shows:\n\n",
	       display->file, display->columns, display->rows, name);
	print_edge(display->columns);
	for (y = 0; y < display->rows; y++) {
		printf("  |");
		for (x = 0; x < display->columns; x++) {
			if (card[y][x] & 0x80)
				fputs(roms[rom].shows[card[y][x] == ROM_CODES[1]], stdout);
			else
				putchar(card[y][x]);
		}
		puts("|");
	}
	print_edge(display->columns);
}

static void print_key(const struct display *display)
{
	size_t i;

	printf("\n%s: the top row counts the columns, and each other row starts with its number.\n"
	       "If the card is cut off, the last column and row that you see are the true size.\n"
	       "If the screen is larger than the card, add the blank columns and rows.\n",
	       paint(BOLD, "Size"));
	if (display->rows == 1)
		puts("If only the right half is blank, attach the display with --split-row.");

	printf("\n%s: find the two characters after \"ROM:\" in this list.\n", paint(BOLD, "ROM"));
	for (i = 0; i < ARRAY_SIZE(roms); i++)
		printf("  %s%s  %-10s%s\n", roms[i].shows[0], roms[i].shows[1], roms[i].name,
		       roms[i].in_words);

	/* List the swaps that leave enough of the instructions intact to show a card. */
	printf("\n%s: with eight data lines, these signs show that two are swapped.\n"
	       "  The top row begins 18945    DB1 and DB3\n"
	       "  The top row begins 12389    DB2 and DB3\n"
	       "  The top row begins abcde    DB4 and DB6\n"
	       "  The top row begins QRSTU    DB5 and DB6\n"
	       "  ROM: has become bOM:        DB4 and DB5\n"
	       "  The top row alone is blank  DB6 and DB7\n"
	       "Other swaps, and all swaps among four lines, leave the screen blank or garbled.\n"
	       "If that happens with a backpack, try another pinout.\n", paint(BOLD, "Data lines"));
}

static int run(int argc, char **argv)
{
	static const struct option options[] = { HELP_OPTION, DISPLAY_OPTION, { } };
	char rows[ROWS_MAX][COLUMNS_MAX], data[sizeof(rows) + 64], *end = data;
	const struct display *display;
	const char *name = NULL;
	int y;

	while (next_option(argc, argv, options) != -1)
		name = optarg;
	expect_arguments(argc, argv, 0, 0);
	display = find_display(name);

	/* Reinitialise the controller, select ROM codes, light the backlight, hide the cursor. */
	end = stpcpy(end, "\033[LI\033%@\033[L+\033[Lc\033[Lb");
	for (y = 0; y < display->rows; y++) {
		compose_row(display, y, rows[y]);
		end += sprintf(end, "\033[%dH%.*s", y + 1, display->columns, rows[y]);
	}
	/* The next text starts at the top left. */
	strcpy(end, "\033[H");
	display_show(display, data);

	print_card(display, rows);
	print_key(display);

	return EXIT_SUCCESS;
}

const struct command card_command = {
	.name = "card",
	.arguments = "[OPTION]...",
	.summary = "Show a test card that reveals the size, the ROM and swapped wires",
	.help = "It reinitialises the controller first, which cures a garbled screen.\n"
		"\n"
		DISPLAY_HELP,
	.run = run,
};
