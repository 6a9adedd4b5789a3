// SPDX-License-Identifier: GPL-2.0-only

#include <stdlib.h>

#include "fit.h"

/* The glass shows the left, the middle or the right columns. */
#define FIRST_STEP	((FULL_COLUMNS - GLASS_COLUMNS) / 2)
/* How far a tap may miss, in pixels: 10 mm. */
#define MAX_MISS	80

/*
 * The first ring is always on the glass. The other two are in columns that may be hidden,
 * so the row that the user taps tells which columns are visible. The column of the tap
 * could not tell that: a steady miss to one side looks just like a shifted picture.
 */
const struct point rings[NUM_RINGS][2] = {
	{ { 300, 160 }, { 300, 160 } },
	{ { 30, 480 }, { 510, 800 } },
	{ { 90, 1100 }, { 570, 320 } },
};

bool is_near(struct point a, struct point b)
{
	return abs(a.x - b.x) <= MAX_MISS && abs(a.y - b.y) <= MAX_MISS;
}

struct point fit_point(const struct fit *fit, struct point tap)
{
	struct point point = fit->swapped ? (struct point){ tap.y, tap.x } : tap;

	if (fit->mirror_x)
		point.x = GLASS_COLUMNS - 1 - point.x;
	if (fit->mirror_y)
		point.y = GLASS_ROWS - 1 - point.y;
	point.x += fit->first;

	return point;
}

static bool explains(const struct fit *fit, const struct point *taps, int count)
{
	for (int i = 0; i < count; i++) {
		struct point visible = rings[i][rings[i][0].x < fit->first];

		if (!is_near(fit_point(fit, taps[i]), visible))
			return false;
	}

	return true;
}

bool fit_taps(const struct point *taps, int count, int width, struct fit *fit)
{
	for (int first = 0; first + GLASS_COLUMNS <= width; first += FIRST_STEP) {
		for (int way = 0; way < 8; way++) {
			*fit = (struct fit){ first, way & 4, way & 2, way & 1 };
			if (explains(fit, taps, count))
				return true;
		}
	}

	return false;
}

/*
 * Make the range from min to size cover the hidden columns too, because programs stretch
 * it over the whole mode. The kernel inverts an axis by counting down from size.
 */
struct touch_properties fit_properties(const struct fit *fit, int width)
{
	struct touch_properties properties = { .swapped = fit->swapped };
	int size = fit->mirror_x ? GLASS_COLUMNS + fit->first : width - fit->first;

	properties.axis[fit->swapped] = (struct touch_axis){ size - width, size, fit->mirror_x };
	properties.axis[!fit->swapped] = (struct touch_axis){ 0, GLASS_ROWS, fit->mirror_y };

	return properties;
}
