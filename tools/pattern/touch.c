// SPDX-License-Identifier: GPL-2.0-only
/* A multi-touch screen, through evdev. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "touch.h"

struct slot_values {
	uint32_t code;
	int32_t values[MAX_FINGERS];
};

static bool is_touchscreen(struct touch *touch)
{
	unsigned long properties = 0;
	struct input_absinfo slot;

	if (ioctl(touch->fd, EVIOCGPROP(sizeof(properties)), &properties) < 0 ||
	    ioctl(touch->fd, EVIOCGABS(ABS_MT_SLOT), &slot) ||
	    ioctl(touch->fd, EVIOCGABS(ABS_MT_POSITION_X), &touch->x) ||
	    ioctl(touch->fd, EVIOCGABS(ABS_MT_POSITION_Y), &touch->y))
		return false;

	touch->slots = slot.maximum < MAX_FINGERS ? slot.maximum + 1 : MAX_FINGERS;

	return properties & 1UL << INPUT_PROP_DIRECT &&
	       touch->x.maximum > touch->x.minimum && touch->y.maximum > touch->y.minimum;
}

static bool try_device(struct touch *touch, const char *path)
{
	snprintf(touch->path, sizeof(touch->path), "%s", path);
	touch->fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (touch->fd < 0) {
		warn("%s", path);
		return false;
	}
	if (is_touchscreen(touch))
		return true;

	close(touch->fd);
	touch->fd = -1;

	return false;
}

bool touch_open(struct touch *touch, const char *path)
{
	bool found = false;
	glob_t devices;

	touch->fd = -1;
	if (path)
		return try_device(touch, path);
	if (glob("/dev/input/event*", 0, NULL, &devices))
		return false;

	for (size_t i = 0; !found && i < devices.gl_pathc; i++)
		found = try_device(touch, devices.gl_pathv[i]);
	globfree(&devices);

	return found;
}

/* Discard the events and ask for the present state, which is right even after an overrun. */
bool touch_read(struct touch *touch, struct finger fingers[MAX_FINGERS])
{
	struct slot_values id = { .code = ABS_MT_TRACKING_ID };
	struct slot_values x = { .code = ABS_MT_POSITION_X };
	struct slot_values y = { .code = ABS_MT_POSITION_Y };
	struct input_event events[64];
	bool present;

	while (read(touch->fd, events, sizeof(events)) > 0)
		;

	present = errno == EAGAIN &&
		  !ioctl(touch->fd, EVIOCGMTSLOTS(sizeof(id)), &id) &&
		  !ioctl(touch->fd, EVIOCGMTSLOTS(sizeof(x)), &x) &&
		  !ioctl(touch->fd, EVIOCGMTSLOTS(sizeof(y)), &y);

	for (int i = 0; i < MAX_FINGERS; i++) {
		fingers[i].down = present && i < touch->slots && id.values[i] >= 0;
		fingers[i].x = x.values[i];
		fingers[i].y = y.values[i];
	}

	return present;
}
