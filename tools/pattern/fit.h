/* SPDX-License-Identifier: GPL-2.0-only */
/* From touches on known targets to how the picture and the sensor lie on the glass. */
#ifndef PATTERN_FIT_H
#define PATTERN_FIT_H

#include "../lcdkit/wf0675.h"
#include "draw.h"

#define NUM_TARGETS	3

/**
 * struct fit - the relation between the picture, the glass and the sensor
 * @first: the column of the picture that is at the left edge of the glass
 * @swapped: the sensor's x runs along the long side
 * @mirror_x: the sensor counts across the glass from the right
 * @mirror_y: it counts along the glass from the bottom
 */
struct fit {
	int first;
	bool swapped;
	bool mirror_x;
	bool mirror_y;
};

/* Points of the picture that are on the glass whichever columns it shows. */
extern const struct point targets[NUM_TARGETS];

/* @touches are in the sensor's own units. False if nothing explains them. */
bool fit_touches(const struct point touches[NUM_TARGETS], struct fit *fit);
/* False if the touch is not clearly at one edge. */
bool fit_edge(const struct fit *fit, struct point touch, enum edge *edge);
/* The properties that put a touch under the finger, in a mode of this width. */
struct touch_properties fit_properties(const struct fit *fit, int width);

#endif
