/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PATTERN_DRAW_H
#define PATTERN_DRAW_H

#include <stdint.h>

/* XRGB8888 */
struct canvas {
	uint32_t *pixels;
	int width;
	int height;
	int stride;	/* in pixels */
};

enum edge { EDGE_TOP, EDGE_RIGHT, EDGE_BOTTOM, EDGE_LEFT };

/* The arrow points at the edge of the panel that is mounted uppermost. */
void draw_pattern(struct canvas *canvas, enum edge up);
void draw_mark(struct canvas *canvas, int finger, int x, int y);
/* Put back what a mark has covered. */
void erase_mark(struct canvas *canvas, const struct canvas *pattern, int x, int y);

#endif
