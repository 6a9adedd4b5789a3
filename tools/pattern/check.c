// SPDX-License-Identifier: GPL-2.0-only
/* The guided check: its screens, and their order. */

#include <stdio.h>

#include "check.h"
#include "wait.h"

#define ATTEMPTS	4
#define TOP_INSET	50
/* The steps after the rings: which edge is uppermost, and whether all is right. */
#define NUM_QUESTIONS	2

enum answer { NO_ANSWER = -1, ANSWER_YES, ANSWER_NO };

struct guide {
	struct screen *screen;
	struct tap_reader *reader;
	unsigned int seconds;
	int steps;
	const drmModeModeInfo *shown;
	struct point last_tap;	/* the one that ended the step before */
};

static const struct point nowhere = { -GLASS_ROWS, -GLASS_ROWS };

/* Show a page in a trial's mode, with the step's number. Returns the deadline for a tap. */
static long long show(struct guide *guide, const struct trial *trial, struct page page, int step,
		      const char *prompt)
{
	char progress[32];

	if (guide->shown != &trial->mode) {
		guide->shown = &trial->mode;
		screen_set_mode(guide->screen, &trial->mode);
		screen_show(guide->screen);
	}
	snprintf(progress, sizeof(progress), "STEP %d OF %d", step, guide->steps);
	page.lines[2] = progress;
	draw_page(&guide->screen->canvas, &page);
	screen_flush(guide->screen);
	printf("Step %d of %d, at %s: %s\n", step, guide->steps, trial->mode.name, prompt);

	return now_ms() + guide->seconds * 1000LL;
}

/* Wait for a tap. Ignore a repeat of the last one, as consecutive targets never overlap. */
static bool next_tap(struct guide *guide, long long deadline, struct point *tap)
{
	while (wait_for_tap(guide->reader, deadline, tap))
		if (!is_near(*tap, guide->last_tap))
			return true;
	guide->last_tap = nowhere;

	return false;
}

static enum outcome show_rings(struct guide *guide, struct trial *trial, int step, bool again)
{
	struct page page = {
		.lines = { "TOUCH THE RING", again ? "ONCE MORE" : "" },
		.up = guide->screen->up,
		/* Assume the middle columns, so that the text is on the glass in any case. */
		.first = (FULL_COLUMNS - GLASS_COLUMNS) / 2,
		.count = 2,
	};

	for (trial->count = 0; trial->count < NUM_RINGS; step++) {
		struct point *tap = &trial->taps[trial->count];

		for (int i = 0; i < page.count; i++)
			page.targets[i].at = rings[trial->count][i];
		if (!next_tap(guide, show(guide, trial, page, step, "touch the ring."), tap))
			return UNTOUCHED;

		guide->last_tap = *tap;
		if (!fit_taps(trial->taps, ++trial->count, trial->mode.hdisplay, &trial->fit))
			return UNEXPLAINED;
	}

	return FITTED;
}

static void try_mode(struct guide *guide, struct trial *trial, int step)
{
	trial->outcome = show_rings(guide, trial, step, false);
	for (int i = 1; i < ATTEMPTS && trial->outcome == UNEXPLAINED; i++) {
		puts("That touch was too far from the ring. Try once more.");
		guide->last_tap = nowhere;
		trial->outcome = show_rings(guide, trial, step, true);
	}
}

/* Returns the index of the button that is tapped, or NO_ANSWER. */
static int ask(struct guide *guide, const struct trial *trial, struct page page, int step,
	       const char *prompt)
{
	long long deadline;
	struct point tap;

	page.first = trial->fit.first;
	for (int i = 0; i < page.count; i++)
		page.targets[i].at.x += page.first;

	deadline = show(guide, trial, page, step, prompt);
	while (next_tap(guide, deadline, &tap)) {
		for (int i = 0; i < page.count; i++) {
			if (is_near(fit_point(&trial->fit, tap), page.targets[i].at)) {
				guide->last_tap = tap;
				return i;
			}
		}
		puts("That touch was not on a button.");
	}

	return NO_ANSWER;
}

static struct page yes_or(const char *no, const char *line1, const char *line2, enum edge up)
{
	return (struct page){
		.lines = { line1, line2 },
		.up = up,
		.targets = {
			[ANSWER_YES] = { { GLASS_COLUMNS / 2, GLASS_ROWS / 4 }, "YES", up },
			[ANSWER_NO] = { { GLASS_COLUMNS / 2, GLASS_ROWS * 3 / 4 }, no, up },
		},
		.count = 2,
	};
}

/*
 * Choose 480 columns if its rings were tapped. Silence could mean that the user was away,
 * so choose 600 only after the user has twice said that a ring was missing at 480.
 */
static const struct trial *choose_width(struct guide *guide, struct findings *findings)
{
	struct page page = yes_or("RETRY", "WAS THE LAST RING", "MISSING OR TORN?",
				  guide->screen->up);
	struct trial *full = &findings->full, *narrow = &findings->narrow;
	int step = guide->steps - NUM_QUESTIONS - NUM_RINGS + 1, missing = 0, answer;

	for (int i = 0; i < ATTEMPTS; i++) {
		try_mode(guide, narrow, step);
		if (narrow->outcome == FITTED)
			return narrow;
		if (narrow->outcome != UNTOUCHED || full->outcome != FITTED)
			break;

		answer = ask(guide, full, page, step + narrow->count,
			     "was the last ring missing or torn? If you did not look, touch RETRY.");
		if (answer == NO_ANSWER)
			break;
		if (answer == ANSWER_YES && ++missing == 2)
			return full;
		puts("Trying 480 columns again, to be sure.");
	}

	return NULL;
}

static int ask_for_top(struct guide *guide, const struct trial *trial)
{
	const int middle = GLASS_COLUMNS / 2, centre = GLASS_ROWS / 2;
	struct page page = {
		.lines = { "TOUCH THE TOP", "EDGE" },
		.up = guide->screen->up,
		.targets = {
			{ { middle, TOP_INSET }, "TOP", EDGE_TOP },
			{ { GLASS_COLUMNS - TOP_INSET, centre }, "TOP", EDGE_RIGHT },
			{ { middle, GLASS_ROWS - TOP_INSET }, "TOP", EDGE_BOTTOM },
			{ { TOP_INSET, centre }, "TOP", EDGE_LEFT },
		},
		.count = 4,
	};

	return ask(guide, trial, page, guide->steps - 1, "touch TOP at the uppermost edge.");
}

/* Ask which edge is uppermost, and then have the user confirm a page drawn with the result. */
static enum verdict confirm(struct guide *guide, struct findings *findings)
{
	int answer = ask_for_top(guide, findings->best);
	struct page page;

	if (answer == NO_ANSWER)
		return UNFINISHED;

	findings->up = answer;
	page = yes_or("NO", "IS THIS UPRIGHT AND", "THE FRAME WHOLE?", findings->up);
	page.framed = true;
	answer = ask(guide, findings->best, page, guide->steps,
		     "is the text upright, with a green frame on all four sides?");

	/* Ask for a second YES in another place, so that one stray touch cannot confirm. */
	if (answer == ANSWER_YES) {
		page.lines[0] = "TOUCH YES AGAIN";
		page.lines[1] = "TO CONFIRM";
		page.targets[ANSWER_YES].at.y = 2 * TOP_INSET;
		answer = ask(guide, findings->best, page, guide->steps, "touch YES again.");
	}
	if (answer == NO_ANSWER)
		return UNFINISHED;

	return answer == ANSWER_YES ? CONFIRMED : REJECTED;
}

void guided_check(struct screen *screen, struct tap_reader *reader, unsigned int seconds,
		  struct findings *findings)
{
	struct guide guide = { screen, reader, seconds, NUM_RINGS + NUM_QUESTIONS, NULL, nowhere };

	printf("Touch the middle of each ring with one finger. If you see no ring, or a torn\n"
	       "picture, touch nothing: the check goes on by itself after %u seconds.\n\n",
	       seconds);
	if (mode_of_width(screen->connector, FULL_COLUMNS, &findings->full.mode)) {
		guide.steps += NUM_RINGS;
		try_mode(&guide, &findings->full, 1);
	}
	if (mode_of_width(screen->connector, GLASS_COLUMNS, &findings->narrow.mode))
		findings->best = choose_width(&guide, findings);
	if (!findings->best)
		return;

	/* After a NO, ask once more, since the user may only have touched the wrong edge. */
	findings->verdict = confirm(&guide, findings);
	if (findings->verdict == REJECTED)
		findings->verdict = confirm(&guide, findings);
}
