// SPDX-License-Identifier: GPL-2.0-only
/* The guided check: what it shows, and the touches that it waits for. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "../lcdkit/tree.h"
#include "../lcdkit/util.h"
#include "check.h"
#include "wait.h"

#define ATTEMPTS	2
#define MIN_FRONT_PORCH	32

struct guide {
	struct screen *screen;
	struct touch *touch;
	struct touch_properties properties;
	unsigned int seconds;
};

/* The properties in force, with the sensor's own sizes where the tree gives none. */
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

/* Undo what the kernel has done to a touch, so that wrong properties do not matter. */
static struct point as_sensed(const struct touch_properties *properties, struct finger finger)
{
	int at[2];

	at[properties->swapped] = finger.x;
	at[!properties->swapped] = finger.y;
	for (int i = 0; i < 2; i++)
		if (properties->axis[i].inverted)
			at[i] = properties->axis[i].size - 1 - at[i];

	return (struct point){ at[0], at[1] };
}

/* Returns how many fingers are down. If any is, @point is set to where one of them is. */
static int read_fingers(struct guide *guide, struct point *point)
{
	struct finger fingers[MAX_FINGERS];
	int count = 0;

	if (!touch_read(guide->touch, fingers))
		errx(EXIT_FAILURE, "%s has gone", guide->touch->path);

	for (int i = 0; i < MAX_FINGERS; i++) {
		if (fingers[i].down) {
			*point = as_sensed(&guide->properties, fingers[i]);
			count++;
		}
	}

	return count;
}

/* A tap is one finger alone that comes down from now on. It counts where it is lifted. */
static bool wait_for_tap(struct guide *guide, long long deadline, struct point *point)
{
	bool spoilt = read_fingers(guide, point), down = false;

	while (wait_for_input(guide->touch->fd, deadline)) {
		int count = read_fingers(guide, point);

		if (!count && down && !spoilt)
			return true;
		spoilt = count > 1 || (count && spoilt);
		down = count;
	}

	return false;
}

/* The panel's mode of this width; or else its preferred one, with the same line. */
static bool find_mode(const drmModeConnector *connector, int width, drmModeModeInfo *mode)
{
	for (int i = 0; i < connector->count_modes; i++) {
		*mode = connector->modes[i];
		if (mode->hdisplay == width)
			return true;
	}

	*mode = connector->modes[0];
	mode->hdisplay = width;
	snprintf(mode->name, sizeof(mode->name), "%dx%d", width, mode->vdisplay);

	return mode->hsync_start >= width + MIN_FRONT_PORCH;
}

static enum outcome show_targets(struct guide *guide, struct trial *trial, const char *words)
{
	struct screen *screen = guide->screen;

	for (int i = 0; i < NUM_TARGETS; i++) {
		draw_target(&screen->canvas, targets[i], screen->up, words);
		screen_flush(screen);
		printf("%s: touch ring %d of %d\n", trial->mode.name, i + 1, NUM_TARGETS);
		if (!wait_for_tap(guide, deadline_in(guide->seconds), &trial->touches[i]))
			return UNTOUCHED;
	}

	return fit_touches(trial->touches, &trial->fit) ? FITTED : UNEXPLAINED;
}

static void try_width(struct guide *guide, struct trial *trial, int width)
{
	if (!find_mode(guide->screen->connector, width, &trial->mode))
		return;

	screen_set_mode(guide->screen, &trial->mode);
	screen_show(guide->screen);

	trial->outcome = show_targets(guide, trial, "TOUCH THE RING");
	for (int i = 1; i < ATTEMPTS && trial->outcome == UNEXPLAINED; i++) {
		puts("Those touches were too far from the rings. Try once more.");
		trial->outcome = show_targets(guide, trial, "ONCE MORE");
	}
}

static bool ask_for_top(struct guide *guide, const struct trial *trial, enum edge *up)
{
	struct screen *screen = guide->screen;
	long long deadline;
	struct point touch;

	if (screen->mode != &trial->mode) {
		screen_set_mode(screen, &trial->mode);
		screen_show(screen);
	}
	draw_tops(&screen->canvas, trial->fit.first, GLASS_COLUMNS, screen->up);
	screen_flush(screen);

	puts("Touch the word TOP at the edge that is uppermost.");
	deadline = deadline_in(guide->seconds);
	while (wait_for_tap(guide, deadline, &touch)) {
		if (fit_edge(&trial->fit, touch, up))
			return true;
		puts("That was not the middle of an edge. Touch the word TOP.");
	}

	return false;
}

static bool same_axis(const struct touch_axis *a, const struct touch_axis *b)
{
	return a->min == b->min && a->size == b->size && a->inverted == b->inverted;
}

static bool is_in_use(const struct guide *guide, const struct findings *findings)
{
	int width = findings->best->mode.hdisplay;
	struct touch_properties wanted = fit_properties(&findings->best->fit, width);

	return guide->screen->connector->modes[0].hdisplay == width &&
	       guide->screen->up == findings->up && guide->properties.swapped == wanted.swapped &&
	       same_axis(&guide->properties.axis[0], &wanted.axis[0]) &&
	       same_axis(&guide->properties.axis[1], &wanted.axis[1]);
}

int guided_check(struct screen *screen, struct touch *touch, unsigned int seconds)
{
	struct guide guide = { screen, touch, present_properties(touch), seconds };
	struct findings findings = { 0 };
	bool complete;

	if (!screen->panel || screen->mode->vdisplay != GLASS_ROWS)
		errx(EXIT_FAILURE, "%s has no WF0675 in a mode of %d rows; try 'lcdkit doctor'",
		     screen->path, GLASS_ROWS);

	printf("Touch the middle of each ring with one finger. If you see no ring, or a torn\n"
	       "picture, touch nothing: the check goes on by itself after %u seconds.\n\n",
	       seconds);
	try_width(&guide, &findings.full, FULL_COLUMNS);
	try_width(&guide, &findings.narrow, GLASS_COLUMNS);

	if (findings.narrow.outcome == FITTED && !findings.narrow.fit.first)
		findings.best = &findings.narrow;
	else if (findings.full.outcome == FITTED)
		findings.best = &findings.full;

	complete = findings.best && ask_for_top(&guide, findings.best, &findings.up);
	if (complete) {
		findings.in_use = is_in_use(&guide, &findings);
		advise_settings(&findings);
	} else {
		advise_on_failure(&findings);
	}
	print_report(&findings, complete);

	return complete ? EXIT_SUCCESS : EXIT_FAILURE;
}
