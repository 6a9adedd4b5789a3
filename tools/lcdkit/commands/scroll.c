// SPDX-License-Identifier: GPL-2.0-only
/* lcdkit scroll */

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "../command.h"
#include "../display.h"

/* The cells between the text's end and its next start. */
#define GAP		3

/* With more accents than fit in this, the rest go into the next step. */
#define STEP_BYTES_MAX	16

/* Combining accents, the kana's voicing marks, zero-width signs and variation selectors. */
static bool takes_no_cell(const unsigned char *c)
{
	return (c[0] == 0xcc && c[1] >= 0x80) || (c[0] == 0xcd && c[1] >= 0x80 && c[1] < 0xb0) ||
	       (c[0] == 0xe3 && c[1] == 0x82 && (c[2] == 0x99 || c[2] == 0x9a)) ||
	       (c[0] == 0xe2 && c[1] == 0x80 && c[2] >= 0x8b && c[2] <= 0x8f) ||
	       (c[0] == 0xef && c[1] == 0xb8 && c[2] >= 0x80 && c[2] <= 0x8f);
}

/* A byte that is not UTF-8 is a ROM code, and a character of its own. */
static size_t character_size(const unsigned char *c)
{
	size_t size = c[0] < 0xc2 ? 1 : c[0] < 0xe0 ? 2 : c[0] < 0xf0 ? 3 : 4, i;

	for (i = 1; i < size; i++)
		if ((c[i] & 0xc0) != 0x80)
			return 1;

	return size;
}

/* The bytes that move on together: a character, and the marks on it. */
static size_t step_size(const char *text)
{
	const unsigned char *c = (const unsigned char *)text;
	size_t size = character_size(c);

	while (takes_no_cell(c + size) && size + character_size(c + size) <= STEP_BYTES_MAX)
		size += character_size(c + size);

	return size;
}

/* The gap is wider after a short text, which would otherwise show twice. */
static const char *with_gap(const char *text, int columns)
{
	const char *c;

	for (c = text; *c; c += step_size(c))
		columns--;

	return format("%s%*s", text, columns > GAP ? columns : GAP, "");
}

/*
 * One write, which puts the cursor back, so that other programs notice nothing.
 * The display is open only meanwhile, in case they need it to themselves. The
 * driver cuts what is too much, where a character takes several cells.
 */
static void draw(const struct display *display, int flags, int row, const char *text,
		 const char *from)
{
	char frame[COLUMNS_MAX * STEP_BYTES_MAX + 32], *end = frame;
	int column, error;
	size_t size;

	end += sprintf(end, "\033%%G\033[Lw\0337\033[%dH", row);
	for (column = 0; column < display->columns; column++) {
		size = step_size(from);
		end = mempcpy(end, from, size);
		from = from[size] ? from + size : text;
	}
	end = stpcpy(end, "\033[K\0338");

	error = display_write(display, flags, frame, end - frame);
	if (error && error != EBUSY)
		display_error(display, error);
}

static int run(int argc, char **argv)
{
	static const struct option options[] = {
		HELP_OPTION, DISPLAY_OPTION,
		{ "interval", required_argument, NULL, 'i' },
		{ "count", required_argument, NULL, 'n' },
		{ }
	};
	const char *name = NULL, *text, *from;
	const struct display *display;
	long ms = 300, count = 0;
	struct timespec interval;
	sigset_t stops;
	int option, row;

	while ((option = next_option(argc, argv, options)) != -1) {
		if (option == 'd')
			name = optarg;
		else if (option == 'i')
			ms = number_argument("--interval", optarg, 20, 60000);
		else
			count = number_argument("--count", optarg, 1, 1000000);
	}
	expect_arguments(argc, argv, 2, 2);
	if (strpbrk(argv[optind + 1], "\b\n\f\r\033"))
		usage_error("the text has a newline, an escape or the like; it must be one line");

	display = find_display(name);
	row = number_argument("the row", argv[optind], 1, display->rows);
	interval = (struct timespec) { ms / 1000, ms % 1000 * 1000000 };

	text = with_gap(argv[optind + 1], display->columns);

	sigemptyset(&stops);
	sigaddset(&stops, SIGINT);
	sigaddset(&stops, SIGTERM);
	sigprocmask(SIG_BLOCK, &stops, NULL);

	for (from = text; ; from += step_size(from)) {
		if (!*from && count && !--count)
			break;
		if (!*from)
			from = text;

		draw(display, O_NONBLOCK, row, text, from);
		if (sigtimedwait(&stops, NULL, &interval) > 0)
			break;
	}
	/* Only the last step waits for the glass. */
	draw(display, 0, row, text, text);

	return EXIT_SUCCESS;
}

const struct command scroll_command = {
	.name = "scroll",
	.arguments = "[OPTION]... ROW TEXT",
	.summary = "Run a marquee in one row, and leave the others alone",
	.help = "Rows count from 1. It runs until it is interrupted, and leaves the text's start.\n"
		"\n"
		DISPLAY_HELP
		"  -i, --interval MS   the time for each step; by default 300\n"
		"  -n, --count N       end after N rounds\n",
	.run = run,
};
