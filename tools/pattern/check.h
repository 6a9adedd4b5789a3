/* SPDX-License-Identifier: GPL-2.0-only */
/* The guided check of a WF0675. */
#ifndef PATTERN_CHECK_H
#define PATTERN_CHECK_H

#include "fit.h"
#include "screen.h"
#include "touch.h"

enum outcome { NOT_TRIED, UNTOUCHED, UNEXPLAINED, FITTED };

/* One mode, and what came of showing the targets in it. */
struct trial {
	drmModeModeInfo mode;
	enum outcome outcome;
	struct point touches[NUM_TARGETS];
	struct fit fit;
};

/**
 * struct findings - what the check has found
 * @full: the trial with 600 columns
 * @narrow: the trial with 480
 * @best: the one to use, or NULL if neither will do
 * @up: the edge that is uppermost
 * @in_use: the system is already set up that way
 */
struct findings {
	struct trial full;
	struct trial narrow;
	const struct trial *best;
	enum edge up;
	bool in_use;
};

/* check.c: waits @seconds for each touch, and returns the exit status. */
int guided_check(struct screen *screen, struct touch *touch, unsigned int seconds);

/* advice.c */
void advise_settings(const struct findings *findings);
void advise_on_failure(const struct findings *findings);
void print_report(const struct findings *findings, bool complete);

#endif
