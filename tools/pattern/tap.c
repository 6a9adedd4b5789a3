// SPDX-License-Identifier: GPL-2.0-only
/* Tells a tap from a palm, and from a thumb that rests on the glass. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "tap.h"
#include "wait.h"

/* Contacts that begin within this time of each other are a palm. */
#define PALM_MS		100
#define NO_FINGER	-1

/* Undo the kernel's swap and inversion, so that wrong properties do not matter. */
static struct point as_sensed(const struct touch_properties *properties, struct finger finger)
{
	int at[2];

	at[properties->swapped] = finger.x;
	at[!properties->swapped] = finger.y;
	for (int i = 0; i < 2; i++)
		if (properties->axis[i].inverted)
			at[i] = properties->axis[i].size - 1 - at[i];

	return (struct point){ at[0], at[1] };
}

static void read_fingers(struct tap_reader *reader, struct finger fingers[MAX_FINGERS])
{
	if (!touch_read(reader->touch, fingers))
		errx(EXIT_FAILURE, "%s has gone", reader->touch->path);

	reader->held = false;
	for (int i = 0; i < MAX_FINGERS; i++)
		reader->held |= fingers[i].down;
	reader->touched |= reader->held;
}

/* Follow the finger that came down last, and report the place where it is lifted. */
bool wait_for_tap(struct tap_reader *reader, long long deadline, struct point *point)
{
	struct finger before[MAX_FINGERS], now[MAX_FINGERS];
	long long landed_at = -PALM_MS;
	int newest = NO_FINGER;

	read_fingers(reader, before);
	while (wait_for_input(reader->touch->fd, deadline)) {
		read_fingers(reader, now);
		for (int i = 0; i < MAX_FINGERS; i++) {
			if (now[i].down && !before[i].down) {
				newest = now_ms() - landed_at < PALM_MS ? NO_FINGER : i;
				landed_at = now_ms();
			}
		}
		if (newest != NO_FINGER && !now[newest].down) {
			*point = as_sensed(&reader->properties, before[newest]);
			return true;
		}
		memcpy(before, now, sizeof(before));
	}

	return false;
}
