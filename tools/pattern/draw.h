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

struct point {
	int x;
	int y;
};

enum edge { EDGE_TOP, EDGE_RIGHT, EDGE_BOTTOM, EDGE_LEFT };

/* The arrow points at the edge of the panel that is mounted uppermost. */
void draw_pattern(struct canvas *canvas, enum edge up);
void draw_mark(struct canvas *canvas, int finger, int x, int y);
/* Put back what a mark has covered. */
void erase_mark(struct canvas *canvas, const struct canvas *pattern, int x, int y);

/* The guided check's pictures. Their @words are upright if the edge @up is uppermost. */
void draw_target(struct canvas *canvas, struct point target, enum edge up, const char *words);
/* The word TOP at each edge of the @columns that start at @first. */
void draw_tops(struct canvas *canvas, int first, int columns, enum edge up);

#endif
