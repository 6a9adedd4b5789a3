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

static struct marquee marquee = { .text = &latest_line };
static bool input_ended;
static long interval_ms = 300, count;
static bool still;

static sig_atomic_t stop_signal;

static void note_signal(int number)
{
	stop_signal = number;
}

/* Catch and block the signals that stop us. @waiting gets the mask that lets them through. */
static void catch_signals(sigset_t *waiting)
{
	static const int numbers[] = { SIGINT, SIGTERM };
	sigset_t stops;
	size_t i;

	sigemptyset(&stops);
	for (i = 0; i < ARRAY_SIZE(numbers); i++)
		sigaddset(&stops, numbers[i]);
	sigprocmask(SIG_BLOCK, &stops, waiting);

	/* Leave a signal ignored if it was, as Ctrl-C is in a shell script's background jobs. */
	for (i = 0; i < ARRAY_SIZE(numbers); i++)
		if (signal(numbers[i], note_signal) == SIG_IGN)
			signal(numbers[i], SIG_IGN);
}

/* Wait until the time @end, or for a signal. Returns true if a new text comes first. */
static bool await_text(long long end, const sigset_t *waiting)
{
	struct pollfd input = { .events = POLLIN };
	struct timespec left;
	long long ms;

	while ((ms = end - now_ms()) > 0) {
		/* Take pending signals first: the next ppoll() does not while input is ready. */
		ppoll(NULL, 0, &(struct timespec) { }, waiting);
		if (stop_signal)
			break;

		input.fd = input_ended ? -1 : STDIN_FILENO;
		left = (struct timespec) { ms / 1000, ms % 1000 * 1000000 };
		if (ppoll(&input, 1, &left, waiting) > 0 && read_lines(&input_ended))
			return true;
	}

	return false;
}

/* Write @before and the start of the text. Exits if the display does not get them. */
static void show_start(const char *before)
{
	char frame[FRAME_MAX];

	marquee_frame(&marquee, 0, frame);
	display_show(marquee.display, format("%s%s", before, frame));
}

/*
 * Show the text from cell @from on. The display is opened for each frame, so that another
 * program can take sole use. Returns false while one has it.
 */
static bool draw(size_t from)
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
	long rounds = 0;
	bool drawn;

	while (!stop_signal && (!count || rounds < count)) {
		drawn = draw(still && marquee_fits(&marquee) ? 0 : marquee.from);
		if (await_text(now_ms() + interval_ms, waiting))
			marquee.from = 0;
		else if (drawn && marquee_step(&marquee) && input_ended)
			rounds++;
	}
}

/* Suggest -- for a text that starts with a minus sign, which getopt_long() takes for options. */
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

static void await_first_line(void)
{
	do {
		if (input_ended)
			errx(EXIT_FAILURE, "standard input has ended without any text");
		poll(&(struct pollfd) { .fd = STDIN_FILENO, .events = POLLIN }, 1, -1);
	} while (!read_lines(&input_ended));
}

static int run(int argc, char **argv)
{
	const char *text = read_arguments(argc, argv);
	sigset_t waiting;

	input_ended = text;
	if (text)
		set_line(text);
	else
		await_first_line();

	catch_signals(&waiting);
	show_start(display_reveal(marquee.display));
	keep_scrolling(&waiting);

	if (!stop_signal) {
		show_start("");
		return EXIT_SUCCESS;
	}

	/* Die of the signal itself, because only then does a shell stop a loop around us. */
	draw(0);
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
