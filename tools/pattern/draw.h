/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef PATTERN_DRAW_H
#define PATTERN_DRAW_H

#include <stdbool.h>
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

/* Something to tap: a button that is upright if the edge @up is uppermost, or a ring. */
struct target {
	struct point at;
	const char *label;	/* NULL for a ring */
	enum edge up;
};

/* One screen of the guided check. */
struct page {
	const char *lines[3];
	enum edge up;
	int first;		/* the first visible column, which the text is centred by */
	bool framed;
	struct target targets[4];
	int count;
};

/* The arrow points at the edge of the panel that is mounted uppermost. */
void draw_pattern(struct canvas *canvas, enum edge up);
void draw_mark(struct canvas *canvas, int finger, int x, int y);
/* Put back what a mark has covered. */
void erase_mark(struct canvas *canvas, const struct canvas *pattern, int x, int y);

void draw_page(struct canvas *canvas, const struct page *page);

#endif
