// SPDX-License-Identifier: GPL-2.0-only
/*
 * Shows what is on the glass of the virtual board's LCDs: as text, as a PPM
 * picture, or live at the top of the terminal. It reads only the models.
 * "height" tells how many lines the live view takes, and -d adds to that view
 * the dots of one model's custom characters.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "picture.h"
#include "terminal.h"

#define USAGE		"usage: lcdsim-show text|picture MODEL, or [-d MODEL] watch|height MODEL..."
#define MODELS_MAX	8
#define WATCH_US	50000
/* Draw now and then without a change, in case somebody cleared the terminal. */
#define REDRAW_ROUNDS	5

static struct lcd lcds[MODELS_MAX];

/* The live view. Under the LCDs come the custom characters of @magnified, if there is one. */
static char *view(char **names, int count, const char *magnified)
{
	char *frame;
	size_t size;
	FILE *out;
	int i;

	for (i = 0; i < count; i++)
		read_lcd(names[i], &lcds[i]);

	out = open_memstream(&frame, &size);
	/* Save the cursor, leave the shell's part of the screen, and cut what is too wide. */
	fputs("\0337\033[?6l\033[?7l\033[H", out);
	print_lcds(lcds, count, true, out);
	for (i = 0; magnified && i < count; i++)
		if (!strcmp(magnified, names[i]))
			print_custom_characters(&lcds[i], true, out);
	fputs("\033[?7h\0338", out);
	fclose(out);

	return frame;
}

static void watch(char **names, int count, const char *magnified)
{
	char *shown = NULL, *frame;
	unsigned int round;

	for (round = 0; ; round++) {
		frame = view(names, count, magnified);

		/* In one write, so that the shell's output cannot come in between. */
		if ((round % REDRAW_ROUNDS == 0 || strcmp(frame, shown)) &&
		    write(STDOUT_FILENO, frame, strlen(frame)) < 0)
			err(1, "write");
		free(shown);
		shown = frame;
		usleep(WATCH_US);
	}
}

static int count_lines(const char *text)
{
	int lines = 0;

	for (; *text; text++)
		lines += *text == '\n';

	return lines;
}

int main(int argc, char **argv)
{
	const char *magnified = NULL, *verb;
	int option, count;

	while ((option = getopt(argc, argv, "d:")) == 'd')
		magnified = optarg;
	count = argc - optind - 1;
	if (option != -1 || count < 1 || count > MODELS_MAX)
		errx(2, USAGE);
	verb = argv[optind];
	argv += optind + 1;

	if (!strcmp(verb, "watch")) {
		watch(argv, count, magnified);
	} else if (!strcmp(verb, "height")) {
		printf("%d\n", count_lines(view(argv, count, magnified)));
	} else if (!strcmp(verb, "picture") && count == 1) {
		read_lcd(*argv, lcds);
		write_picture(lcds);
	} else if (!strcmp(verb, "text") && count == 1) {
		read_lcd(*argv, lcds);
		print_lcds(lcds, 1, false, stdout);
		print_custom_characters(lcds, false, stdout);
	} else {
		errx(2, USAGE);
	}

	return 0;
}
