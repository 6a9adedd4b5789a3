// SPDX-License-Identifier: GPL-2.0-only
/*
 * Usage: lcdsim-clumsy-users SEED COUNT
 *
 * Runs the guided check with COUNT users of each kind, on each possible panel. This file
 * takes the place of the screen, the touchscreen and the clock, so it needs no board.
 * It fails if any result is wrong, or if too few users of a kind get one.
 */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "wait.h"

#define SECONDS		20
#define THUMB		4

/**
 * struct habits - a kind of user. Distances are in pixels, and chances in percent.
 * @name: for the report
 * @served: the share of these users who must get a result
 * @bias: all of one user's taps miss in the same way, by up to this much
 * @scatter: each tap misses by up to this much more
 * @twice: the chance of tapping the same place again
 * @away: the chance of leaving for up to a minute, at each screen
 * @thumb: the chance of putting a thumb down or lifting it, at each screen
 * @stray: the chance of touching a random place, with a finger or a palm
 * @careless: answers YES to the last screen without reading it
 */
static const struct habits {
	const char *name;
	int served, bias, scatter, twice, away, thumb, stray;
	bool careless;
} kinds[] = {
	{ "careful", 100, .scatter = 10 },
	{ "aims to one side", 100, .bias = 70, .scatter = 10, .careless = true },
	{ "aims badly", 80, .bias = 60, .scatter = 60, .careless = true },
	{ "taps twice", 100, .scatter = 20, .twice = 50, .careless = true },
	{ "is called away", 40, .scatter = 20, .away = 10, .careless = true },
	{ "rests a thumb", 100, .scatter = 20, .thumb = 30, .careless = true },
	{ "brushes the glass", 70, .scatter = 20, .stray = 10 },
	{ "does it all", 60, 50, 30, 20, 5, 20, 5, false },
};

static struct world {
	struct fit fit;
	bool full_lines_only;
	enum edge up;

	const struct habits *habits;
	struct point bias;
	long long now, back_at;
	int width;
	bool saw_no_ring;

	struct finger fingers[MAX_FINGERS];
	struct event { long long at; int slot; struct finger finger; } events[64];
	unsigned int head, tail;
	struct page page;
	bool page_is_new;
} world;

static int between(int low, int high)
{
	return low + rand() % (high - low + 1);
}

static bool chance(int percent)
{
	return between(1, 100) <= percent;
}

static int clamp(int value, int size)
{
	return value < 0 ? 0 : value < size ? value : size - 1;
}

/* Queue a change of one finger, at this point of the glass, @delay ms after the last. */
static void move(int delay, int slot, bool down, struct point at)
{
	long long after = world.head == world.tail ? world.now :
			  world.events[(world.tail - 1) % 64].at;
	int x = clamp(world.fit.mirror_x ? GLASS_COLUMNS - 1 - at.x : at.x, GLASS_COLUMNS);
	int y = clamp(world.fit.mirror_y ? GLASS_ROWS - 1 - at.y : at.y, GLASS_ROWS);

	world.events[world.tail++ % 64] = (struct event){
		after + delay, slot, { down, world.fit.swapped ? y : x, world.fit.swapped ? x : y }
	};
}

static void tap(int delay, struct point at, int scatter)
{
	at.x += between(-scatter, scatter);
	at.y += between(-scatter, scatter);
	move(delay, 0, true, at);
	move(between(30, 400), 0, false, at);
}

static struct point anywhere(void)
{
	return (struct point){ between(0, GLASS_COLUMNS - 1), between(0, GLASS_ROWS - 1) };
}

static bool is_visible(int column)
{
	return column >= world.fit.first && column < world.fit.first + GLASS_COLUMNS &&
	       column < world.width && (world.width == FULL_COLUMNS || !world.full_lines_only);
}

/* What a user who sees only the glass wants to tap, or NULL. */
static const struct target *choose(const struct page *page)
{
	const struct target *targets = page->targets;

	if (!targets[0].label) {
		world.saw_no_ring = !is_visible(targets[0].at.x) && !is_visible(targets[1].at.x);
		return world.saw_no_ring ? NULL : &targets[!is_visible(targets[0].at.x)];
	}
	if (!is_visible(targets[0].at.x))
		return NULL;
	if (page->framed)
		return &targets[!world.habits->careless &&
				(page->up != world.up || page->first != world.fit.first)];
	if (!strcmp(targets[0].label, "TOP"))
		return &targets[world.up];

	return &targets[!world.saw_no_ring];
}

/* Look at the glass, and queue what the hand does next. */
static void act(void)
{
	const struct habits *habits = world.habits;
	const struct target *target;
	struct point at;

	if (world.page_is_new && world.now >= world.back_at && chance(habits->away)) {
		world.back_at = world.now + between(5000, 60000);
		world.saw_no_ring = false;
	}
	world.page_is_new = false;
	if (world.now < world.back_at)
		return;

	if (chance(habits->stray)) {
		move(300, 1, chance(50), anywhere());
		tap(10, anywhere(), 0);
		move(10, 1, false, anywhere());
		return;
	}
	target = choose(&world.page);
	if (!target)
		return;

	if (chance(habits->thumb))
		move(200, THUMB, !world.fingers[THUMB].down, anywhere());
	at = (struct point){ target->at.x - world.fit.first + world.bias.x,
			     target->at.y + world.bias.y };
	tap(between(500, 3000), at, habits->scatter);
	if (chance(habits->twice))
		tap(between(50, 1500), at, habits->scatter);
}

bool wait_for_input(int fd, long long deadline)
{
	for (; world.now < deadline; world.now += 1000) {
		const struct event *event = &world.events[world.head % 64];

		if (world.head == world.tail)
			act();
		if (world.head != world.tail && event->at < deadline) {
			world.now = event->at;
			world.fingers[event->slot] = event->finger;
			world.head++;
			return true;
		}
	}

	return false;
}

long long now_ms(void)
{
	return world.now;
}

bool touch_read(struct touch *touch, struct finger fingers[MAX_FINGERS])
{
	memcpy(fingers, world.fingers, sizeof(world.fingers));

	return true;
}

void draw_page(struct canvas *canvas, const struct page *page)
{
	world.page = *page;
	world.page_is_new = true;
}

void screen_set_mode(struct screen *screen, const drmModeModeInfo *mode)
{
	world.width = mode->hdisplay;
}

void screen_show(struct screen *screen)
{
}

void screen_flush(struct screen *screen)
{
}

/* Returns whether the user got a result. Each number below 192 is another panel. */
static bool run(const struct habits *habits, int panel)
{
	drmModeModeInfo mode = { .hdisplay = FULL_COLUMNS, .hsync_start = 700 };
	drmModeConnector connector = { .count_modes = 1, .modes = &mode };
	struct screen screen = { .connector = &connector };
	struct tap_reader reader = { .touch = &(struct touch){ 0 } };
	struct findings found = { 0 };
	const struct fit *fit;
	bool needs_600;

	world = (struct world){
		.fit = { panel / 64 * 60, panel & 1, panel & 2, panel & 4 },
		.full_lines_only = panel & 8, .up = panel / 16 % 4, .habits = habits,
		.bias.x = between(-habits->bias, habits->bias),
		.bias.y = between(-habits->bias, habits->bias),
	};
	guided_check(&screen, &reader, SECONDS, &found);
	if (found.verdict != CONFIRMED)
		return false;

	fit = &found.best->fit;
	needs_600 = world.fit.first || world.full_lines_only;
	if (found.best != (needs_600 ? &found.full : &found.narrow) ||
	    fit->first != world.fit.first || fit->swapped != world.fit.swapped ||
	    fit->mirror_x != world.fit.mirror_x || fit->mirror_y != world.fit.mirror_y ||
	    found.up != world.up)
		errx(EXIT_FAILURE, "a user who %s got a wrong result on panel %d", habits->name,
		     panel);

	return true;
}

int main(int argc, char **argv)
{
	int users = argc == 3 ? 192 * atoi(argv[2]) : 0, status = EXIT_SUCCESS;

	if (users < 1 || !freopen("/dev/null", "w", stdout))
		errx(EXIT_FAILURE, "usage: lcdsim-clumsy-users SEED COUNT");

	srand(atoi(argv[1]));
	for (size_t kind = 0; kind < sizeof(kinds) / sizeof(*kinds); kind++) {
		int served = 0;

		for (int i = 0; i < users; i++)
			served += run(&kinds[kind], i % 192);
		fprintf(stderr, "%s: %d of %d got a result\n", kinds[kind].name, served, users);
		if (served * 100LL < kinds[kind].served * (long long)users)
			status = EXIT_FAILURE;
	}

	return status;
}
