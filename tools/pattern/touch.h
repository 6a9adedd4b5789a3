/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PATTERN_TOUCH_H
#define PATTERN_TOUCH_H

#include <stdbool.h>

#include <linux/input.h>

#define MAX_FINGERS	10

struct touch {
	int fd;
	char path[64];
	struct input_absinfo x;
	struct input_absinfo y;
	int slots;
};

struct finger {
	bool down;
	int x;
	int y;
};

/* Open @path, or else the first touchscreen. Returns false if there is none. */
bool touch_open(struct touch *touch, const char *path);
/* Where the fingers are now, in the device's units. False if it has gone. */
bool touch_read(struct touch *touch, struct finger fingers[MAX_FINGERS]);

#endif
