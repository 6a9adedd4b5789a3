/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PATTERN_SCREEN_H
#define PATTERN_SCREEN_H

#include <xf86drmMode.h>

#include "draw.h"

struct screen {
	int fd;
	char path[64];
	drmModeConnector *connector;
	drmModeModeInfo *mode;
	enum edge up;
	uint32_t framebuffer;
	struct canvas canvas;
};

/*
 * Find a connected DSI panel, or else any display, and make a canvas for it.
 * @path and @mode may be NULL. These say why they fail, and exit.
 */
void screen_open(struct screen *screen, const char *path, const char *mode);
void screen_show(struct screen *screen);
void screen_flush(struct screen *screen);

#endif
