// SPDX-License-Identifier: GPL-2.0-only
/* Prints the fingers that evdev holds to be down, as "SLOT=X,Y ...", or "none". */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "touch.h"

int main(void)
{
	struct finger fingers[MAX_FINGERS];
	struct touch touch;
	int count = 0;

	if (!touch_open(&touch, NULL) || !touch_read(&touch, fingers))
		errx(EXIT_FAILURE, "there is no touchscreen");

	for (int i = 0; i < MAX_FINGERS; i++)
		if (fingers[i].down)
			printf("%s%d=%d,%d", count++ ? " " : "", i, fingers[i].x, fingers[i].y);
	puts(count ? "" : "none");

	return EXIT_SUCCESS;
}
