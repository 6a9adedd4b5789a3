// SPDX-License-Identifier: GPL-2.0-only
/* lcdkit-pattern: a test pattern for a display, with a mark under each finger. */

#include <err.h>
#include <errno.h>
#include <getopt.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/signalfd.h>
#include <unistd.h>

#include "screen.h"
#include "touch.h"

#define EXIT_USAGE	2
#define MAX_SECONDS	1000000

static const char usage[] =
	"Usage: lcdkit-pattern [OPTION]...\n"
	"Show a test pattern, and a mark under each finger, until interrupted.\n"
	"\n"
	"  -d, --device PATH  the DRM card (default: the first with a DSI panel)\n"
	"  -m, --mode WxH     the mode (default: the preferred one)\n"
	"  -t, --touch PATH   the input device, or 'none' (default: the first touchscreen)\n"
	"  -s, --seconds N    end after this long\n"
	"  -h, --help         show this help\n";

struct options {
	const char *device;
	const char *mode;
	const char *touch;
	unsigned int seconds;
};

static unsigned int parse_seconds(const char *text)
{
	char *end;
	long seconds = strtol(text, &end, 10);

	if (*end || seconds < 1 || seconds > MAX_SECONDS)
		errx(EXIT_USAGE, "--seconds must be from 1 to %d, not '%s'", MAX_SECONDS, text);

	return seconds;
}

static void parse_options(struct options *options, int argc, char **argv)
{
	static const struct option names[] = {
		{ "device", required_argument, NULL, 'd' },
		{ "mode", required_argument, NULL, 'm' },
		{ "touch", required_argument, NULL, 't' },
		{ "seconds", required_argument, NULL, 's' },
		{ "help", no_argument, NULL, 'h' },
		{ 0 }
	};
	int option;

	while ((option = getopt_long(argc, argv, "d:m:t:s:h", names, NULL)) != -1) {
		switch (option) {
		case 'd':
			options->device = optarg;
			break;
		case 'm':
			options->mode = optarg;
			break;
		case 't':
			options->touch = optarg;
			break;
		case 's':
			options->seconds = parse_seconds(optarg);
			break;
		case 'h':
			fputs(usage, stdout);
			exit(EXIT_SUCCESS);
		default:
			fputs(usage, stderr);
			exit(EXIT_USAGE);
		}
	}
	if (optind < argc)
		errx(EXIT_USAGE, "unexpected argument '%s'; try --help", argv[optind]);
}

static void open_touch(struct touch *touch, const char *path, const struct canvas *canvas)
{
	int width, height;

	touch->fd = -1;
	if (path && !strcmp(path, "none"))
		return;

	if (!touch_open(touch, path)) {
		if (path)
			errx(EXIT_FAILURE, "%s cannot be used as a touchscreen", path);
		puts("touch: none found");
		return;
	}

	width = touch->x.maximum - touch->x.minimum + 1;
	height = touch->y.maximum - touch->y.minimum + 1;
	printf("touch: %s, %dx%d, %d fingers\n", touch->path, width, height, touch->slots);
	if (width != canvas->width || height != canvas->height)
		puts("touch: its size is not the mode's; if marks miss, see touchscreen-size-x");
}

/* Stretch the device's range over the whole mode, as a compositor does. */
static int to_pixel(int value, const struct input_absinfo *axis, int pixels)
{
	return (long long)(value - axis->minimum) * pixels / (axis->maximum - axis->minimum + 1);
}

static void update_marks(struct screen *screen, const struct canvas *pattern,
			 struct touch *touch, struct finger marks[MAX_FINGERS])
{
	struct canvas *canvas = &screen->canvas;
	struct finger fingers[MAX_FINGERS];

	if (!touch_read(touch, fingers)) {
		warnx("%s has gone", touch->path);
		close(touch->fd);
		touch->fd = -1;
	}

	for (int i = 0; i < MAX_FINGERS; i++)
		if (marks[i].down)
			erase_mark(canvas, pattern, marks[i].x, marks[i].y);

	for (int i = 0; i < MAX_FINGERS; i++) {
		struct finger mark = {
			.down = fingers[i].down,
			.x = to_pixel(fingers[i].x, &touch->x, canvas->width),
			.y = to_pixel(fingers[i].y, &touch->y, canvas->height),
		};

		if (mark.down)
			draw_mark(canvas, i, mark.x, mark.y);
		if (mark.down != marks[i].down)
			printf("finger %d %s at %d,%d\n", i, mark.down ? "down" : "up",
			       mark.x, mark.y);
		marks[i] = mark;
	}
	screen_flush(screen);
}

/* A descriptor that becomes readable when it is time to end. */
static int watch_signals(void)
{
	sigset_t signals;
	int fd;

	sigemptyset(&signals);
	sigaddset(&signals, SIGINT);
	sigaddset(&signals, SIGTERM);
	sigaddset(&signals, SIGALRM);
	sigprocmask(SIG_BLOCK, &signals, NULL);

	fd = signalfd(-1, &signals, SFD_CLOEXEC);
	if (fd < 0)
		err(EXIT_FAILURE, "signalfd");

	return fd;
}

int main(int argc, char **argv)
{
	struct finger marks[MAX_FINGERS] = { 0 };
	struct options options = { 0 };
	struct pollfd waits[2];
	struct canvas pattern;
	struct screen screen;
	struct touch touch;
	size_t size;

	setvbuf(stdout, NULL, _IOLBF, 0);
	parse_options(&options, argc, argv);
	screen_open(&screen, options.device, options.mode);
	open_touch(&touch, options.touch, &screen.canvas);

	/* Keep a copy: reading a framebuffer back can be very slow. */
	pattern = screen.canvas;
	size = sizeof(*pattern.pixels) * pattern.stride * pattern.height;
	pattern.pixels = calloc(1, size);
	if (!pattern.pixels)
		err(EXIT_FAILURE, "no memory for the pattern");
	draw_pattern(&pattern, screen.up);
	memcpy(screen.canvas.pixels, pattern.pixels, size);

	waits[0] = (struct pollfd){ .fd = watch_signals(), .events = POLLIN };
	screen_show(&screen);
	printf("display: %s, %s at %u Hz\n", screen.path, screen.mode->name, screen.mode->vrefresh);
	alarm(options.seconds);

	while (!waits[0].revents) {
		waits[1] = (struct pollfd){ .fd = touch.fd, .events = POLLIN };
		if (poll(waits, 2, -1) < 0 && errno != EINTR)
			err(EXIT_FAILURE, "poll");
		if (waits[1].revents)
			update_marks(&screen, &pattern, &touch, marks);
	}
	free(pattern.pixels);

	return EXIT_SUCCESS;
}
