// SPDX-License-Identifier: GPL-2.0-only
/* lcdkit-pattern: a test pattern for a display, with a mark under each finger. */

#include <err.h>
#include <fnmatch.h>
#include <getopt.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../lib/tree.h"
#include "../lib/util.h"
#include "check.h"
#include "wait.h"

#define EXIT_USAGE	2
#define MAX_SECONDS	1000000
#define CHECK_SECONDS	20

static const char usage[] =
	"Usage: lcdkit-pattern [OPTION]...\n"
	"Show a test pattern, and a mark under each finger, until interrupted.\n"
	"\n"
	"  -c, --check        find the right settings for a WF0675, from a few touches\n"
	"  -d, --device PATH  the DRM card (default: the first with a DSI panel)\n"
	"  -m, --mode WxH     the mode (default: the preferred one)\n"
	"  -t, --touch PATH   the input device, or 'none' (default: the first touchscreen)\n"
	"  -s, --seconds N    end after this long; with --check, wait this long for each\n"
	"                     touch (default: 20)\n"
	"  -h, --help         show this help\n";

struct options {
	bool check;
	const char *device;
	const char *mode;
	const char *touch;
	unsigned int seconds;
};

static sig_atomic_t status;

static unsigned int parse_seconds(const char *text)
{
	char *end;
	long seconds = strtol(text, &end, 10);

	if (*end || seconds < 1 || seconds > MAX_SECONDS)
		errx(EXIT_USAGE, "--seconds must be from 1 to %d, not '%s'", MAX_SECONDS, text);

	return seconds;
}

static const char *parse_mode(const char *text)
{
	if (fnmatch("[1-9]*x[1-9]*", text, 0))
		errx(EXIT_USAGE, "--mode must be like 480x1280, not '%s'", text);

	return text;
}

static void parse_options(struct options *options, int argc, char **argv)
{
	static const struct option names[] = {
		{ "check", no_argument, NULL, 'c' },
		{ "device", required_argument, NULL, 'd' },
		{ "mode", required_argument, NULL, 'm' },
		{ "touch", required_argument, NULL, 't' },
		{ "seconds", required_argument, NULL, 's' },
		{ "help", no_argument, NULL, 'h' },
		{ 0 }
	};
	int option;

	while ((option = getopt_long(argc, argv, "cd:m:t:s:h", names, NULL)) != -1) {
		switch (option) {
		case 'c':
			options->check = true;
			break;
		case 'd':
			options->device = optarg;
			break;
		case 'm':
			options->mode = parse_mode(optarg);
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
	if (options->check && options->mode)
		errx(EXIT_USAGE, "--check tries both modes, so it takes no --mode");
	if (options->check && streq(options->touch, "none"))
		errx(EXIT_USAGE, "--check needs touch, so it cannot have --touch none");
}

/* Find the panel's own touchscreen, as there may be others. Returns NULL without one. */
static const char *find_gt911(void)
{
	for (char **event = matches("/sys/class/input", "event*"); *event; event++) {
		const char *node = node_of(format("%s/device/device", *event));

		if (node && node_compatible(node, TOUCH_COMPATIBLE))
			return format("/dev/input/%s", last_part(*event));
	}

	return NULL;
}

static void open_touch(struct touch *touch, const char *path)
{
	touch->fd = -1;
	if (streq(path, "none"))
		return;

	if (!touch_open(touch, path ?: find_gt911()) && path)
		errx(EXIT_FAILURE, "%s cannot be used as a touchscreen", path);
}

static void describe_touch(const struct touch *touch, const char *path,
			   const drmModeModeInfo *mode)
{
	int width, height;

	if (touch->fd < 0) {
		if (!path)
			puts("touch: none found");
		return;
	}

	width = touch->x.maximum - touch->x.minimum + 1;
	height = touch->y.maximum - touch->y.minimum + 1;
	printf("touch: %s, %dx%d, %d fingers\n", touch->path, width, height, touch->slots);
	if (width != mode->hdisplay || height != mode->vdisplay)
		puts("touch: its size is not the mode's; if marks miss, run with --check");
}

/* Stretch the device's range over the whole mode, as a compositor does. */
static int to_pixel(int value, const struct input_absinfo *axis, int pixels)
{
	return (long long)(value - axis->minimum) * pixels / (axis->maximum - axis->minimum + 1);
}

/* Move the marks to where the fingers are. Returns false if the touchscreen has gone. */
static bool update_marks(struct screen *screen, const struct canvas *pattern,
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

	return touch->fd >= 0;
}

/* Exit normally on SIGTERM. SIGINT is left to kill us, so that a shell's loop stops too. */
static void terminate(int signal)
{
	_exit(status);
}

static void show_pattern(struct screen *screen, struct touch *touch, unsigned int seconds)
{
	struct finger marks[MAX_FINGERS] = { 0 };
	struct canvas pattern;
	long long deadline;
	size_t size;

	/* Draw into a copy, from which marks are erased: reading a framebuffer can be slow. */
	screen_set_mode(screen, screen->mode);
	pattern = screen->canvas;
	size = sizeof(*pattern.pixels) * pattern.stride * pattern.height;
	pattern.pixels = calloc(1, size);
	if (!pattern.pixels)
		err(EXIT_FAILURE, "no memory for the pattern");
	draw_pattern(&pattern, screen->up);
	memcpy(screen->canvas.pixels, pattern.pixels, size);

	signal(SIGTERM, terminate);
	screen_show(screen);
	printf("display: %s, %s at %u Hz\n", screen->path, screen->mode->name,
	       screen->mode->vrefresh);

	deadline = seconds ? now_ms() + seconds * 1000LL : 0;
	while (wait_for_input(touch->fd, deadline))
		if (!update_marks(screen, &pattern, touch, marks))
			status = EXIT_FAILURE;
	free(pattern.pixels);
}

/* The touchscreen's properties in the tree, with the sensor's sizes where it gives none. */
static struct touch_properties present_properties(const struct touch *touch)
{
	const char *node = node_of(format("%s/device/device", sysfs_dir(touch->fd)));
	struct touch_properties properties = { 0 };

	if (node)
		properties = touch_properties(node);

	for (int i = 0; i < 2; i++)
		if (!properties.axis[i].size)
			properties.axis[i].size = 1 + properties.axis[i].min +
				(i == properties.swapped ? touch->x.maximum - touch->x.minimum :
							   touch->y.maximum - touch->y.minimum);

	return properties;
}

static int run_check(struct screen *screen, struct touch *touch, unsigned int seconds)
{
	struct tap_reader reader = { .touch = touch };
	struct findings findings = { 0 };

	if (touch->fd < 0)
		errx(EXIT_FAILURE, "the check needs a touchscreen; try 'lcdkit doctor'");
	if (!screen->panel || screen->mode->vdisplay != GLASS_ROWS)
		errx(EXIT_FAILURE, "%s has no WF0675 in a mode of %d rows; try 'lcdkit doctor'",
		     screen->path, GLASS_ROWS);

	reader.properties = present_properties(touch);
	guided_check(screen, &reader, seconds, &findings);
	print_findings(&findings, screen, &reader);

	return findings.verdict == CONFIRMED ? EXIT_SUCCESS : EXIT_FAILURE;
}

int main(int argc, char **argv)
{
	struct options options = { 0 };
	struct screen screen;
	struct touch touch;

	setvbuf(stdout, NULL, _IOLBF, 0);
	parse_options(&options, argc, argv);
	screen_open(&screen, options.device, options.mode);
	open_touch(&touch, options.touch);

	if (options.check) {
		status = run_check(&screen, &touch, options.seconds ?: CHECK_SECONDS);
	} else {
		describe_touch(&touch, options.touch, screen.mode);
		show_pattern(&screen, &touch, options.seconds);
	}

	if (ferror(stdout))
		errx(EXIT_FAILURE, "the output could not be written");

	return status;
}
