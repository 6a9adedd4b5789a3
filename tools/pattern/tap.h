/* SPDX-License-Identifier: GPL-2.0-only */
/* Taps on a touchscreen, in the sensor's own coordinates. */
#ifndef PATTERN_TAP_H
#define PATTERN_TAP_H

#include "../lib/wf0675.h"
#include "draw.h"
#include "touch.h"

/**
 * struct tap_reader - a source of taps
 * @touch: the device
 * @properties: what the kernel does to its coordinates
 * @touched: a finger has been on the glass at some time
 * @held: one was on it at the last reading
 */
struct tap_reader {
	struct touch *touch;
	struct touch_properties properties;
	bool touched;
	bool held;
};

/* Returns false if @deadline passes first. */
bool wait_for_tap(struct tap_reader *reader, long long deadline, struct point *point);

#endif
