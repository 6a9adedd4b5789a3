/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of check_panel(). */
#ifndef CHECKS_PANEL_H
#define CHECKS_PANEL_H

#include "../../lib/wf0675.h"
#include "checks.h"

/* panel-timing.c: returns the mode's width. @connector is NULL unless it is switched on. */
int check_timings(const char *node, int lanes, const char *connector);

/* panel-touch.c: each call takes the next GT911 in the device tree. */
void check_touch(int width);

#endif
