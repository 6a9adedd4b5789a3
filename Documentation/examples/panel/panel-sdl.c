// SPDX-License-Identifier: GPL-2.0-only
/* Shows a picture on a panel that is mounted sideways, and prints each touch. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include <SDL.h>

/* The size of the picture, as the viewer sees it */
#define WIDTH	1280
#define HEIGHT	480

static void show(SDL_Renderer *renderer, SDL_Texture *picture, int angle)
{
	/* SDL turns a rectangle about its centre, so put that at the panel's centre. */
	SDL_Rect place = { (HEIGHT - WIDTH) / 2, (WIDTH - HEIGHT) / 2, WIDTH, HEIGHT };

	SDL_RenderClear(renderer);
	SDL_RenderCopyEx(renderer, picture, NULL, &place, angle, NULL, SDL_FLIP_NONE);
	SDL_RenderPresent(renderer);
}

/* A finger's x and y run from 0 to 1 along the panel's own rows and columns. */
static void report(const SDL_TouchFingerEvent *finger, int angle)
{
	float x = angle == 90 ? finger->y : 1 - finger->y;
	float y = angle == 90 ? 1 - finger->x : finger->x;

	printf("touch %.0f %.0f\n", x * (WIDTH - 1), y * (HEIGHT - 1));
	fflush(stdout);
}

int main(int argc, char **argv)
{
	int angle = argc == 3 ? atoi(argv[1]) : 0;
	SDL_Renderer *renderer;
	SDL_Texture *picture;
	SDL_Surface *file;
	SDL_Window *window;
	SDL_Event event;

	if (angle != 90 && angle != 270)
		errx(EXIT_FAILURE, "usage: panel-sdl 90|270 PICTURE.bmp");

	file = SDL_LoadBMP(argv[2]);
	if (!file || SDL_Init(SDL_INIT_VIDEO) ||
	    SDL_CreateWindowAndRenderer(HEIGHT, WIDTH, SDL_WINDOW_FULLSCREEN_DESKTOP,
					&window, &renderer))
		errx(EXIT_FAILURE, "%s", SDL_GetError());

	picture = SDL_CreateTextureFromSurface(renderer, file);
	if (!picture)
		errx(EXIT_FAILURE, "%s", SDL_GetError());

	SDL_ShowCursor(SDL_DISABLE);
	show(renderer, picture, angle);
	while (SDL_WaitEvent(&event) && event.type != SDL_QUIT) {
		if (event.type == SDL_FINGERDOWN)
			report(&event.tfinger, angle);
		else if (event.type == SDL_WINDOWEVENT)
			show(renderer, picture, angle);
	}
	SDL_Quit();

	return EXIT_SUCCESS;
}
