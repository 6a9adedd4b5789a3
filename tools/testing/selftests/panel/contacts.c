// SPDX-License-Identifier: GPL-2.0-only
/*
 * For each line on standard input, prints the fingers that evdev holds to be
 * down, as "SLOT=X,Y ...", or "none".
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "touch.h"

static void print_contacts(struct touch *touch)
{
	struct finger fingers[MAX_FINGERS];
	int count = 0;

	if (!touch_read(touch, fingers))
		errx(EXIT_FAILURE, "the touchscreen has gone");

	for (int i = 0; i < MAX_FINGERS; i++)
		if (fingers[i].down)
			printf("%s%d=%d,%d", count++ ? " " : "", i, fingers[i].x, fingers[i].y);
	puts(count ? "" : "none");
	fflush(stdout);
}

int main(void)
{
	struct touch touch;
	int byte;

	if (!touch_open(&touch, NULL))
		errx(EXIT_FAILURE, "there is no touchscreen");

	while ((byte = getchar()) != EOF)
		if (byte == '\n')
			print_contacts(&touch);

	return EXIT_SUCCESS;
}
