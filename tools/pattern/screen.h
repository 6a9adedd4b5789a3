/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PATTERN_SCREEN_H
#define PATTERN_SCREEN_H

#include <xf86drmMode.h>

#include "draw.h"

struct screen {
	int fd;
	char path[64];
	drmModeConnector *connector;
	const char *panel;	/* the device's directory, if it is a WF0675 */
	const drmModeModeInfo *mode;
	enum edge up;
	uint32_t framebuffer;
	struct canvas canvas;
};

/*
 * Find a connected DSI panel, or else any display, and choose its mode.
 * @path and @mode may be NULL. These say why they fail, and exit.
 */
void screen_open(struct screen *screen, const char *path, const char *mode);
/* Make a new canvas, for screen_show() to show in this mode. */
void screen_set_mode(struct screen *screen, const drmModeModeInfo *mode);
void screen_show(struct screen *screen);
void screen_flush(struct screen *screen);

/* The directory in sysfs of an open device file. */
const char *sysfs_dir(int fd);

#endif
