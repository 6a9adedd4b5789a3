// SPDX-License-Identifier: GPL-2.0-only
/* lcdkit scroll: the timing, and the ways to end. The text is handled in scroll/. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "../command.h"
#include "../scroll/lines.h"
#include "../scroll/marquee.h"

static struct marquee marquee;
static struct lines lines;
static long interval_ms = 300, count;
static bool still;

static sig_atomic_t stop_signal;

static void note_signal(int number)
{
	stop_signal = number;
}

/* They come only while it waits. Sets @waiting to the mask for that. */
static void catch_signals(sigset_t *waiting)
{
	static const int numbers[] = { SIGINT, SIGTERM };
	sigset_t stops;
	size_t i;

	sigemptyset(&stops);
	for (i = 0; i < ARRAY_SIZE(numbers); i++)
		sigaddset(&stops, numbers[i]);
	sigprocmask(SIG_BLOCK, &stops, waiting);

	/* A shell script's background jobs are meant to ignore Ctrl-C. */
	for (i = 0; i < ARRAY_SIZE(numbers); i++)
		if (signal(numbers[i], note_signal) == SIG_IGN)
			signal(numbers[i], SIG_IGN);
}

static long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return now.tv_sec * 1000LL + now.tv_nsec / 1000000;
}

/* Wait until the time @end, or for a signal. Returns true if a new text comes first. */
static bool await_text(long long end, const sigset_t *waiting)
{
	struct pollfd input = { .events = POLLIN };
	struct timespec left;
	long long ms;

	while ((ms = end - now_ms()) > 0) {
		/* The ppoll() below lets no signal through while there is input. */
		ppoll(NULL, 0, &(struct timespec) { }, waiting);
		if (stop_signal)
			break;

		input.fd = lines.ended ? -1 : STDIN_FILENO;
		left = (struct timespec) { ms / 1000, ms % 1000 * 1000000 };
		if (ppoll(&input, 1, &left, waiting) > 0 && read_lines(&lines))
			return true;
	}

	return false;
}

/* Exits unless the text's start shows. */
static void show_start(const char *before)
{
	char frame[FRAME_MAX];

	marquee_frame(&marquee, marquee.text, frame);
	display_show(marquee.display, format("%s%s", before, frame));
}

/*
 * The display is open only meanwhile, in case another program needs sole use. Returns
 * false while one has that.
 */
static bool draw(const char *from)
{
	char frame[FRAME_MAX];
	int error;

	marquee_frame(&marquee, from, frame);
	error = display_write(marquee.display, O_NONBLOCK, frame);
	if (error && error != EBUSY)
		errx(EXIT_FAILURE, "%s", display_trouble(marquee.display, error));

	return !error;
}

static void keep_scrolling(const sigset_t *waiting)
{
	bool drawn, measured = false, standing = false;
	long rounds = 0;

	while (!stop_signal && (!count || rounds < count)) {
		drawn = draw(standing ? marquee.text : marquee.from);
		if (drawn && !measured) {
			standing = still && marquee_fits(&marquee);
			measured = true;
		}

		if (await_text(now_ms() + interval_ms, waiting)) {
			marquee_start(&marquee, lines.latest);
			measured = false;
		} else if (drawn && marquee_step(&marquee) && lines.ended) {
			rounds++;
		}
	}
}

/* Without --, getopt_long() takes a text that starts with a minus sign for options. */
static void prepare_hint(int argc, char **argv)
{
	int i;

	for (i = 1; i < argc; i++)
		if (streq(argv[i], "--"))
			return;

	if (argc > 2 && *argv[argc - 1] == '-')
		usage_hint = format("If '%s' is the text to show, put -- before it.",
				    argv[argc - 1]);
}

/* Returns the text, or NULL if it is to come from standard input. */
static const char *read_arguments(int argc, char **argv)
{
	static const struct option options[] = {
		HELP_OPTION, DISPLAY_OPTION,
		{ "interval", required_argument, NULL, 'i' },
		{ "count", required_argument, NULL, 'n' },
		{ "still", no_argument, NULL, 's' },
		{ }
	};
	const char *name = NULL, *text;
	int option;

	prepare_hint(argc, argv);
	while ((option = next_option(argc, argv, options)) != -1) {
		if (option == 'd')
			name = optarg;
		else if (option == 'i')
			interval_ms = number_argument("--interval", optarg, 20, 60000);
		else if (option == 'n')
			count = number_argument("--count", optarg, 1, 1000000);
		else
			still = true;
	}
	expect_arguments(argc, argv, 1, 2);

	text = argv[optind + 1];
	if (text && strpbrk(text, "\b\n\f\r\033"))
		usage_error("the text must be one line, with no escape sequence or backspace");

	number_argument("the row", argv[optind], 1, ROWS_MAX);
	marquee.display = find_display(name);
	marquee.row = number_argument("the row", argv[optind], 1, marquee.display->rows);

	return text;
}

static int run(int argc, char **argv)
{
	const char *text = read_arguments(argc, argv);
	sigset_t waiting;

	lines.ended = text;
	while (!text) {
		if (lines.ended)
			errx(EXIT_FAILURE, "standard input has ended without any text");
		poll(&(struct pollfd) { .fd = STDIN_FILENO, .events = POLLIN }, 1, -1);
		text = read_lines(&lines) ? lines.latest : NULL;
	}

	catch_signals(&waiting);
	marquee_start(&marquee, text);
	show_start(display_reveal(marquee.display));
	keep_scrolling(&waiting);

	if (!stop_signal) {
		show_start("");
		return EXIT_SUCCESS;
	}

	/* A shell stops its loop only if the signal itself has ended the command. */
	draw(marquee.text);
	signal(stop_signal, SIG_DFL);
	sigprocmask(SIG_SETMASK, &waiting, NULL);
	raise(stop_signal);

	return EXIT_FAILURE;
}

const struct command scroll_command = {
	.name = "scroll",
	.arguments = "[OPTION]... ROW [TEXT]",
	.summary = "Scroll a text through one row, and leave the other rows alone",
	.help = "Rows count from 1. Without TEXT, it reads standard input, where each line\n"
		"replaces the one before. It runs until it is interrupted, and then shows the\n"
		"start of the text. Put -- before a TEXT that starts with a minus sign.\n"
		"\n"
		DISPLAY_HELP
		"  -i, --interval MS   the time for each step (default: 300)\n"
		"  -n, --count N       stop after N rounds; without TEXT, count once the input ends\n"
		"  -s, --still         do not move a text that fits in the row\n",
	.run = run,
};
