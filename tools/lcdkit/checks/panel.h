/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of check_panel(). */
#ifndef CHECKS_PANEL_H
#define CHECKS_PANEL_H

#include "../wf0675.h"
#include "checks.h"

/* panel-timing.c: returns the width of the preferred mode. */
int check_timings(const char *node, int lanes);

/* panel-touch.c: each call takes the next GT911 in the device tree. */
void check_touch(int width);
/* Of a GPIO that has a line's number and then flags. */
bool gpio_active_low(const char *node, const char *property);

#endif
