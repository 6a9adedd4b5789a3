/* SPDX-License-Identifier: GPL-2.0-only */
/* The guided check of a WF0675. */
#ifndef PATTERN_CHECK_H
#define PATTERN_CHECK_H

#include "fit.h"
#include "screen.h"
#include "tap.h"

enum outcome { NOT_TRIED, UNTOUCHED, UNEXPLAINED, FITTED };
enum verdict { UNFINISHED, REJECTED, CONFIRMED };

/* One mode, and the result of showing the rings in it. */
struct trial {
	drmModeModeInfo mode;
	enum outcome outcome;
	struct point taps[NUM_RINGS];
	int count;
	struct fit fit;
};

/**
 * struct findings - what the check has found
 * @full: the trial with 600 columns
 * @narrow: the trial with 480
 * @best: the one to use, or NULL if the check cannot tell
 * @up: the edge that is uppermost
 * @verdict: the user's answer to the last screen, which is drawn with @best and @up
 */
struct findings {
	struct trial full;
	struct trial narrow;
	const struct trial *best;
	enum edge up;
	enum verdict verdict;
};

/* check.c: waits @seconds for each tap. */
void guided_check(struct screen *screen, struct tap_reader *reader, unsigned int seconds,
		  struct findings *findings);

/* advice.c */
void print_findings(const struct findings *findings, const struct screen *screen,
		    const struct tap_reader *reader);

#endif
