/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PATTERN_SCREEN_H
#define PATTERN_SCREEN_H

#include <stdbool.h>
#include <stdio.h>

#include <xf86drmMode.h>

#include "draw.h"

#define MIN_FRONT_PORCH	32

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

/* Find the panel's mode of this width, or else derive one with the preferred mode's htotal. */
static inline bool mode_of_width(const drmModeConnector *connector, int width,
				 drmModeModeInfo *mode)
{
	for (int i = 0; i < connector->count_modes; i++) {
		*mode = connector->modes[i];
		if (mode->hdisplay == width)
			return true;
	}

	*mode = connector->modes[0];
	mode->hdisplay = width;
	snprintf(mode->name, sizeof(mode->name), "%dx%d", width, mode->vdisplay);

	return mode->hsync_start >= width + MIN_FRONT_PORCH;
}

/* The directory in sysfs of an open device file. */
const char *sysfs_dir(int fd);

#endif
