// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>

#include "fit.h"

/* The glass shows the left, the middle or the right columns. */
#define FIRST_STEP	((FULL_COLUMNS - GLASS_COLUMNS) / 2)
/*
 * In pixels, of which 8 make a millimetre: how far one touch may miss, and how far
 * all may miss to the same side. That is a third of the way to another answer.
 */
#define MAX_MISS	40
#define MAX_BIAS	(FIRST_STEP / 3)

const struct point targets[NUM_TARGETS] = { { 180, 240 }, { 420, 400 }, { 300, 1040 } };

static struct point on_glass(const struct fit *fit, struct point touch)
{
	struct point point = fit->swapped ? (struct point){ touch.y, touch.x } : touch;

	if (fit->mirror_x)
		point.x = GLASS_COLUMNS - 1 - point.x;
	if (fit->mirror_y)
		point.y = GLASS_ROWS - 1 - point.y;

	return point;
}

static bool explains(const struct fit *fit, const struct point touches[NUM_TARGETS])
{
	int bias = 0;

	for (int i = 0; i < NUM_TARGETS; i++) {
		struct point point = on_glass(fit, touches[i]);
		int miss = point.x + fit->first - targets[i].x;

		if (abs(miss) > MAX_MISS || abs(point.y - targets[i].y) > MAX_MISS)
			return false;
		bias += miss;
	}

	return abs(bias) <= MAX_BIAS * NUM_TARGETS;
}

bool fit_touches(const struct point touches[NUM_TARGETS], struct fit *fit)
{
	for (int first = 0; first + GLASS_COLUMNS <= FULL_COLUMNS; first += FIRST_STEP) {
		for (int way = 0; way < 8; way++) {
			*fit = (struct fit){ first, way & 4, way & 2, way & 1 };
			if (explains(fit, touches))
				return true;
		}
	}

	return false;
}

/* Cut the glass into four by four. The two middle cells of a side stand for its edge. */
bool fit_edge(const struct fit *fit, struct point touch, enum edge *edge)
{
	struct point point = on_glass(fit, touch);
	bool at_side = abs(point.x - GLASS_COLUMNS / 2) > GLASS_COLUMNS / 4;
	bool at_end = abs(point.y - GLASS_ROWS / 2) > GLASS_ROWS / 4;

	if (at_side)
		*edge = point.x < GLASS_COLUMNS / 2 ? EDGE_LEFT : EDGE_RIGHT;
	else
		*edge = point.y < GLASS_ROWS / 2 ? EDGE_TOP : EDGE_BOTTOM;

	return at_side != at_end;
}

/*
 * A program stretches the range from min to size over the whole mode, so the range
 * must take in the hidden columns too. The kernel inverts by counting down from size.
 */
struct touch_properties fit_properties(const struct fit *fit, int width)
{
	struct touch_properties properties = { .swapped = fit->swapped };
	int size = fit->mirror_x ? GLASS_COLUMNS + fit->first : width - fit->first;

	properties.axis[fit->swapped] = (struct touch_axis){ size - width, size, fit->mirror_x };
	properties.axis[!fit->swapped] = (struct touch_axis){ 0, GLASS_ROWS, fit->mirror_y };

	return properties;
}
