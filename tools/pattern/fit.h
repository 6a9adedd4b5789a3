/* SPDX-License-Identifier: GPL-2.0-only */
/* Works out from taps on rings how the picture and the sensor lie on the glass. */
#ifndef PATTERN_FIT_H
#define PATTERN_FIT_H

#include "../lib/wf0675.h"
#include "draw.h"

#define NUM_RINGS	3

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

/* Each ring is drawn in two places, of which the glass shows only one. */
extern const struct point rings[NUM_RINGS][2];

/* Whether two points are within the aiming error of a finger. */
bool is_near(struct point a, struct point b);
/* The point of the picture that is under a tap. */
struct point fit_point(const struct fit *fit, struct point tap);
/* Find the fit for taps on the first @count rings, in a mode of this width. False if none. */
bool fit_taps(const struct point *taps, int count, int width, struct fit *fit);
/* The properties that put a touch under the finger, in a mode of this width. */
struct touch_properties fit_properties(const struct fit *fit, int width);

#endif
