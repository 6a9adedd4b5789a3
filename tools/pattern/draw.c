// SPDX-License-Identifier: GPL-2.0-only
/* The pictures. They are in the panel's own rows and columns, however that is mounted. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/wf0675.h"
#include "draw.h"

#define ARRAY_SIZE(a)	((int)(sizeof(a) / sizeof((a)[0])))

#define BLACK		0x000000
#define WHITE		0xffffff
#define TEXT		0xe0e0e0
#define RULER		0xffd040
#define ARROW		0x40c080
#define ORANGE		0xff8000
#define BUTTON		0xffe080
#define BACKDROP	0x203050

#define GLYPH_WIDTH	5
#define GLYPH_HEIGHT	7
#define MARGIN		12
#define RULER_STEP	40
#define MARK_RADIUS	32
/* A ring fits into 60 columns, so that the glass shows all of it or none. */
#define RING_RADIUS	28
#define LINE_PITCH	36
#define FRAME_WIDTH	8

static const uint8_t glyphs[][GLYPH_HEIGHT] = {
	['0'] = { 0x0e, 0x11, 0x11, 0x11, 0x11, 0x11, 0x0e },
	['1'] = { 0x04, 0x0c, 0x14, 0x04, 0x04, 0x04, 0x1f },
	['2'] = { 0x0e, 0x11, 0x01, 0x06, 0x08, 0x10, 0x1f },
	['3'] = { 0x1e, 0x01, 0x01, 0x0e, 0x01, 0x01, 0x1e },
	['4'] = { 0x11, 0x11, 0x11, 0x1f, 0x01, 0x01, 0x01 },
	['5'] = { 0x1f, 0x10, 0x10, 0x1e, 0x01, 0x01, 0x1e },
	['6'] = { 0x0e, 0x10, 0x10, 0x1e, 0x11, 0x11, 0x0e },
	['7'] = { 0x1f, 0x01, 0x02, 0x02, 0x04, 0x04, 0x04 },
	['8'] = { 0x0e, 0x11, 0x11, 0x0e, 0x11, 0x11, 0x0e },
	['9'] = { 0x0e, 0x11, 0x11, 0x0f, 0x01, 0x01, 0x0e },
	['?'] = { 0x0e, 0x11, 0x01, 0x02, 0x04, 0x00, 0x04 },
	['A'] = { 0x0e, 0x11, 0x11, 0x1f, 0x11, 0x11, 0x11 },
	['B'] = { 0x1e, 0x11, 0x11, 0x1e, 0x11, 0x11, 0x1e },
	['C'] = { 0x0f, 0x10, 0x10, 0x10, 0x10, 0x10, 0x0f },
	['D'] = { 0x1e, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1e },
	['E'] = { 0x1f, 0x10, 0x10, 0x1e, 0x10, 0x10, 0x1f },
	['F'] = { 0x1f, 0x10, 0x10, 0x1e, 0x10, 0x10, 0x10 },
	['G'] = { 0x0f, 0x10, 0x10, 0x13, 0x11, 0x11, 0x0f },
	['H'] = { 0x11, 0x11, 0x11, 0x1f, 0x11, 0x11, 0x11 },
	['I'] = { 0x1f, 0x04, 0x04, 0x04, 0x04, 0x04, 0x1f },
	['L'] = { 0x10, 0x10, 0x10, 0x10, 0x10, 0x10, 0x1f },
	['M'] = { 0x11, 0x1b, 0x15, 0x11, 0x11, 0x11, 0x11 },
	['N'] = { 0x11, 0x19, 0x19, 0x15, 0x13, 0x13, 0x11 },
	['O'] = { 0x0e, 0x11, 0x11, 0x11, 0x11, 0x11, 0x0e },
	['P'] = { 0x1e, 0x11, 0x11, 0x1e, 0x10, 0x10, 0x10 },
	['R'] = { 0x1e, 0x11, 0x11, 0x1e, 0x12, 0x11, 0x11 },
	['S'] = { 0x0f, 0x10, 0x10, 0x0e, 0x01, 0x01, 0x1e },
	['T'] = { 0x1f, 0x04, 0x04, 0x04, 0x04, 0x04, 0x04 },
	['U'] = { 0x11, 0x11, 0x11, 0x11, 0x11, 0x11, 0x0e },
	['W'] = { 0x11, 0x11, 0x11, 0x15, 0x15, 0x1b, 0x11 },
	['Y'] = { 0x11, 0x11, 0x0a, 0x04, 0x04, 0x04, 0x04 },
	['x'] = { 0x00, 0x00, 0x11, 0x0a, 0x04, 0x0a, 0x11 },
};

static bool inside(const struct canvas *canvas, int x, int y)
{
	return x >= 0 && x < canvas->width && y >= 0 && y < canvas->height;
}

static void fill(struct canvas *canvas, int left, int top, int width, int height, uint32_t colour)
{
	for (int y = top; y < top + height; y++)
		for (int x = left; x < left + width; x++)
			if (inside(canvas, x, y))
				canvas->pixels[y * canvas->stride + x] = colour;
}

static int text_width(const char *text, int scale)
{
	return ((int)strlen(text) * (GLYPH_WIDTH + 1) - 1) * scale;
}

/* The point that is @right and @down from @origin, for a reader who has @up uppermost. */
static struct point turn(struct point origin, int right, int down, enum edge up)
{
	static const int cosine[] = { 1, 0, -1, 0 }, sine[] = { 0, 1, 0, -1 };

	return (struct point){ origin.x + right * cosine[up] - down * sine[up],
			       origin.y + right * sine[up] + down * cosine[up] };
}

static void draw_turned_text(struct canvas *canvas, struct point corner, enum edge up, int scale,
			     uint32_t colour, const char *text)
{
	for (int down = 0; down < GLYPH_HEIGHT * scale; down++) {
		for (int right = 0; right < text_width(text, scale); right++) {
			int letter = text[right / scale / (GLYPH_WIDTH + 1)];
			int column = right / scale % (GLYPH_WIDTH + 1);
			struct point at = turn(corner, right, down, up);

			if (glyphs[letter][down / scale] << 1 >> (GLYPH_WIDTH - column) & 1)
				fill(canvas, at.x, at.y, 1, 1, colour);
		}
	}
}

static void draw_text(struct canvas *canvas, int x, int y, int scale, uint32_t colour,
		      const char *text)
{
	draw_turned_text(canvas, (struct point){ x, y }, EDGE_TOP, scale, colour, text);
}

static void draw_label(struct canvas *canvas, struct point centre, enum edge up, int scale,
		       uint32_t colour, const char *text)
{
	draw_turned_text(canvas, turn(centre, -text_width(text, scale) / 2,
				      -GLYPH_HEIGHT * scale / 2, up), up, scale, colour, text);
}

/* Draw a ruler. The tick for n is on the n-th column, with its number to the left. */
static void draw_ruler(struct canvas *canvas, int y)
{
	char number[12];

	for (int n = 10; n <= canvas->width; n += 10) {
		int step = n / RULER_STEP, length = 12;

		if (n % RULER_STEP == 0) {
			length = step % 2 ? 40 : 64;
			snprintf(number, sizeof(number), "%d", n);
			draw_text(canvas, n - 4 - text_width(number, 2), y + length - 14, 2,
				  RULER, number);
		}
		fill(canvas, n - 1, y, 1, length, RULER);
	}
	fill(canvas, 0, y, canvas->width, 1, RULER);
}

static void draw_bars(struct canvas *canvas, int y, int height)
{
	static const uint32_t colours[] = {
		WHITE, 0xffff00, 0x00ffff, 0x00ff00, 0xff00ff, 0xff0000, 0x0000ff, BLACK,
	};

	for (int x = 0; x < canvas->width; x++) {
		fill(canvas, x, y, 1, height, colours[x * ARRAY_SIZE(colours) / canvas->width]);
		fill(canvas, x, y + height, 1, height / 4, x * 256 / canvas->width * 0x010101);
	}
}

static void draw_arrow(struct canvas *canvas, int x, int y, int size, enum edge up)
{
	for (int along = -size; along <= size; along++) {
		int half = along < 0 ? size + along : size / 3;
		int offset = up == EDGE_TOP || up == EDGE_LEFT ? along : -along;

		if (up == EDGE_TOP || up == EDGE_BOTTOM)
			fill(canvas, x - half, y + offset, 2 * half + 1, 1, ARROW);
		else
			fill(canvas, x + offset, y - half, 1, 2 * half + 1, ARROW);
	}
}

static void draw_corners(struct canvas *canvas)
{
	const int scale = 5;
	int right = canvas->width - MARGIN - text_width("TR", scale);
	int bottom = canvas->height - MARGIN - GLYPH_HEIGHT * scale;

	draw_text(canvas, MARGIN, MARGIN, scale, TEXT, "TL");
	draw_text(canvas, right, MARGIN, scale, TEXT, "TR");
	draw_text(canvas, MARGIN, bottom, scale, TEXT, "BL");
	draw_text(canvas, right, bottom, scale, TEXT, "BR");
}

static void draw_frame(struct canvas *canvas, int left, int width, int line, uint32_t colour)
{
	fill(canvas, left, 0, width, line, colour);
	fill(canvas, left, canvas->height - line, width, line, colour);
	fill(canvas, left, 0, line, canvas->height, colour);
	fill(canvas, left + width - line, 0, line, canvas->height, colour);
}

void draw_pattern(struct canvas *canvas, enum edge up)
{
	int width = canvas->width, height = canvas->height;
	char size[24];

	fill(canvas, 0, 0, width, height, BLACK);
	draw_ruler(canvas, height / 16);
	draw_bars(canvas, height * 3 / 16, height / 4);

	snprintf(size, sizeof(size), "%dx%d", width, height);
	draw_text(canvas, (width - text_width(size, 5)) / 2, height * 9 / 16, 5, TEXT, size);
	draw_arrow(canvas, width / 2, height * 3 / 4, height / 20, up);
	draw_corners(canvas);
	draw_frame(canvas, 0, width, 1, WHITE);
}

/* Draw a ring with a cross through it, which can be seen around a fingertip. */
static void draw_ring(struct canvas *canvas, int x, int y, int radius, uint32_t colour)
{
	const int outer = radius * radius, inner = outer / 2;

	for (int dy = -radius; dy <= radius; dy++) {
		for (int dx = -radius; dx <= radius; dx++) {
			int distance = dx * dx + dy * dy;

			if (!dx || !dy || (distance >= inner && distance <= outer))
				fill(canvas, x + dx, y + dy, 1, 1, colour);
		}
	}
}

void draw_mark(struct canvas *canvas, int finger, int x, int y)
{
	static const uint32_t colours[] = { ORANGE, 0x0090ff, 0xff4090, 0x90e000, 0xa060ff };

	draw_ring(canvas, x, y, MARK_RADIUS, colours[finger % ARRAY_SIZE(colours)]);
}

void erase_mark(struct canvas *canvas, const struct canvas *pattern, int x, int y)
{
	for (int row = y - MARK_RADIUS; row <= y + MARK_RADIUS; row++)
		for (int column = x - MARK_RADIUS; column <= x + MARK_RADIUS; column++)
			if (inside(canvas, column, row))
				canvas->pixels[row * canvas->stride + column] =
					pattern->pixels[row * pattern->stride + column];
}

static void draw_button(struct canvas *canvas, const struct target *button)
{
	const int scale = 4;
	struct point half = turn((struct point){ 0, 0 },
				 text_width(button->label, scale) / 2 + 2 * MARGIN,
				 GLYPH_HEIGHT * scale / 2 + 2 * MARGIN, button->up);

	fill(canvas, button->at.x - abs(half.x), button->at.y - abs(half.y),
	     2 * abs(half.x), 2 * abs(half.y), BUTTON);
	draw_label(canvas, button->at, button->up, scale, BLACK, button->label);
}

void draw_page(struct canvas *canvas, const struct page *page)
{
	struct point centre = { page->first + GLASS_COLUMNS / 2, GLASS_ROWS / 2 };

	fill(canvas, 0, 0, canvas->width, canvas->height, BACKDROP);
	for (int i = 0; i < ARRAY_SIZE(page->lines); i++)
		draw_label(canvas, turn(centre, 0, (i - 1) * LINE_PITCH, page->up), page->up, 3,
			   TEXT, page->lines[i]);
	if (page->framed)
		draw_frame(canvas, page->first, GLASS_COLUMNS, FRAME_WIDTH, ARROW);

	for (int i = 0; i < page->count; i++) {
		const struct target *target = &page->targets[i];

		if (target->label)
			draw_button(canvas, target);
		else
			draw_ring(canvas, target->at.x, target->at.y, RING_RADIUS, ORANGE);
	}
}
