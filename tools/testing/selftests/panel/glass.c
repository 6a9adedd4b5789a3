// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: lcdsim-glass QUESTION... <PICTURE.ppm
 *
 * Answers on one line. "X,Y" gives that pixel's colour as RRGGBB. "RRGGBB" gives
 * the box around all pixels of that colour as "LEFT,TOP-RIGHT,BOTTOM", or "none".
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct picture {
	int width;
	int height;
	unsigned char *pixels;
};

static void load(struct picture *picture)
{
	size_t count;

	if (scanf("P6 %5d %5d 255", &picture->width, &picture->height) != 2 || getchar() != '\n' ||
	    picture->width < 1 || picture->height < 1)
		errx(EXIT_FAILURE, "the input is not a PPM picture");

	count = (size_t)picture->width * picture->height;
	picture->pixels = calloc(count, 3);
	if (!picture->pixels || fread(picture->pixels, 3, count, stdin) != count)
		errx(EXIT_FAILURE, "cannot read the whole picture");
}

static unsigned int colour_at(const struct picture *picture, int x, int y)
{
	const unsigned char *rgb = picture->pixels + 3 * ((size_t)y * picture->width + x);

	return rgb[0] << 16 | rgb[1] << 8 | rgb[2];
}

static void print_box(const struct picture *picture, unsigned int colour)
{
	int left = picture->width, right = -1, top = -1, bottom = -1;

	for (int y = 0; y < picture->height; y++) {
		for (int x = 0; x < picture->width; x++) {
			if (colour_at(picture, x, y) != colour)
				continue;
			left = x < left ? x : left;
			right = x > right ? x : right;
			top = top < 0 ? y : top;
			bottom = y;
		}
	}

	if (top < 0)
		printf("none");
	else
		printf("%d,%d-%d,%d", left, top, right, bottom);
}

int main(int argc, char **argv)
{
	struct picture picture;
	int x, y;

	load(&picture);
	for (int i = 1; i < argc; i++) {
		if (sscanf(argv[i], "%d,%d", &x, &y) == 2 &&
		    x >= 0 && x < picture.width && y >= 0 && y < picture.height)
			printf("%06x", colour_at(&picture, x, y));
		else if (strlen(argv[i]) == 6 && strspn(argv[i], "0123456789abcdef") == 6)
			print_box(&picture, strtoul(argv[i], NULL, 16));
		else
			errx(EXIT_FAILURE, "'%s' is neither a pixel nor a colour", argv[i]);
		putchar(i + 1 < argc ? ' ' : '\n');
	}
	free(picture.pixels);

	return EXIT_SUCCESS;
}
