// SPDX-License-Identifier: GPL-2.0-only
/*
 * Map the screen's characters to the controller's codes. A character that the ROM lacks claims a
 * custom character slot that the user is not showing. A slot that is on the glass is never
 * redefined, because its cells would briefly show the wrong character. So reusing a slot takes
 * two frames: one takes it off the glass, and the next fills it.
 */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "repertoire.h"
#include "update.h"

#define ALL_SLOTS	GENMASK(LCDKIT_SLOTS - 1, 0)

/**
 * struct claim - a character that wants a slot
 * @c: the character; the font has none past U+FFFF
 * @cells: how many cells it would serve
 * @need: an enum lcdkit_need, while the claims are weighed
 * @code: the code for its cells, once the slots are assigned
 */
struct claim {
	u16 c;
	u8 cells;
	union {
		u8 need;
		u8 code;
	};
};

/**
 * struct claims - the claims of one screen
 * @count: how many there are
 * @all: in the order of their first places
 * @places: where the frame's code is, for now, an index into @all
 * @granted: a bit for each of @all that is to have a slot
 */
struct claims {
	unsigned int count;
	struct claim all[LCDKIT_MAX_CELLS];
	DECLARE_BITMAP(places, LCDKIT_PLACES);
	DECLARE_BITMAP(granted, LCDKIT_MAX_CELLS);
};

/* Return the bit of the slot that @code shows, or 0. Codes 8 to 15 repeat the slots. */
static u8 slot_bit(u8 code)
{
	return code < 2 * LCDKIT_SLOTS ? BIT(code % LCDKIT_SLOTS) : 0;
}

/* Return the one of @slots that holds our glyph for @c, or -ENOENT. */
static int find_slot(const struct lcdkit_frame *frame, unsigned long slots, u32 c)
{
	unsigned long slot;

	for_each_set_bit(slot, &slots, LCDKIT_SLOTS)
		if (frame->drawn[slot] == c)
			return slot;

	return -ENOENT;
}

static struct claim *find_claim(struct claims *claims, u32 c)
{
	unsigned int i;

	for (i = 0; i < claims->count; i++)
		if (claims->all[i].c == c)
			return &claims->all[i];

	return NULL;
}

static unsigned int add_claim(struct claims *claims, u32 c)
{
	struct claim *claim = find_claim(claims, c);

	if (!claim) {
		claim = &claims->all[claims->count++];
		claim->c = c;
	}
	claim->cells++;

	return claim - claims->all;
}

/*
 * Fill in the ROM codes, and add a claim for each other character. A user's custom character
 * stays blank while its slot is one of @ours. Returns the slots that the user is showing.
 */
static u8 render_cells(enum lcdkit_rom rom, const struct lcdkit_screen *screen,
		       struct lcdkit_frame *frame, struct claims *claims, u8 ours)
{
	unsigned int place;
	u8 users = 0;
	int code;
	u32 c;

	for_each_set_bit(place, frame->visible, LCDKIT_PLACES) {
		c = lcdkit_best(rom, lcdkit_screen_char(screen, place));
		code = lcdkit_rom_code(rom, c);
		if (code < 0) {
			frame->codes[place] = add_claim(claims, c);
			__set_bit(place, claims->places);
			continue;
		}

		users |= slot_bit(code);
		frame->codes[place] = slot_bit(code) & ours ? lcdkit_rom_code(rom, ' ') : code;
	}

	return users;
}

/*
 * Rank a claim by its need, and then by its cells. A glyph that is already on the glass counts
 * one and a half cells more, so that a change of one cell never moves a slot.
 */
static unsigned int weight(const struct claim *claim, const struct lcdkit_frame *old)
{
	bool showing = find_slot(old, old->shown, claim->c) >= 0;

	return claim->need << 16 | (2 * claim->cells + 3 * showing);
}

/* Set each claim's need. Lower it for a letter that another claim can stand in for. */
static void weigh_claims(enum lcdkit_rom rom, struct claims *claims,
			 const struct lcdkit_frame *old)
{
	struct claim *end = claims->all + claims->count, *claim, *other;

	for (claim = claims->all; claim < end; claim++) {
		claim->need = lcdkit_need(rom, claim->c);
		if (claim->need == LCDKIT_NEED_LETTER &&
		    find_claim(claims, lcdkit_similar(claim->c)))
			claim->need = LCDKIT_NEED_COSMETIC;
	}

	for (claim = claims->all; claim < end; claim++) {
		if (claim->need != LCDKIT_NEED_LETTER)
			continue;

		other = find_claim(claims, lcdkit_other_case(claim->c));
		if (other && other->need == LCDKIT_NEED_LETTER &&
		    weight(other, old) <= weight(claim, old)) {
			other->need = LCDKIT_NEED_COSMETIC;
			claim->cells += other->cells;
		}
	}
}

/* Grant the @room claims with the highest weights. A tie goes to the first. */
static void grant_claims(enum lcdkit_rom rom, struct claims *claims,
			 const struct lcdkit_frame *old, unsigned int room)
{
	unsigned int i, best = 0, most;

	if (claims->count > room)
		weigh_claims(rom, claims, old);

	for (room = min(room, claims->count); room; room--) {
		most = 0;
		for (i = 0; i < claims->count; i++) {
			if (!test_bit(i, claims->granted) && weight(&claims->all[i], old) > most) {
				most = weight(&claims->all[i], old);
				best = i;
			}
		}
		__set_bit(best, claims->granted);
	}
}

/*
 * Pick one of @free: an unused slot if possible, and one that the user has defined only as a last
 * resort. Start from slot 7, because users start from 0.
 */
static unsigned int pick_slot(const struct lcdkit_screen *screen,
			      const struct lcdkit_frame *frame, u8 free)
{
	free = (free & ~screen->defined) ?: free;

	return __fls((free & ~frame->loaded) ?: free);
}

/*
 * Give each granted claim one of the @usable slots, and store each slot's character in @assigned.
 * Returns true if a claim has to wait for a slot to leave the glass.
 */
static bool assign_slots(const struct claims *claims, const struct lcdkit_screen *screen,
			 struct lcdkit_frame *frame, u8 usable, u32 *assigned)
{
	u8 free = usable & ~frame->shown;
	unsigned int i;
	int slot;
	u32 c;

	/* First keep the glyphs that are loaded already, so that nothing takes their slots. */
	for_each_set_bit(i, claims->granted, claims->count) {
		slot = find_slot(frame, usable, claims->all[i].c);
		if (slot >= 0) {
			assigned[slot] = claims->all[i].c;
			free &= ~BIT(slot);
		}
	}

	for_each_set_bit(i, claims->granted, claims->count) {
		c = claims->all[i].c;
		if (find_slot(frame, usable, c) >= 0)
			continue;
		if (!free)
			return true;

		slot = pick_slot(screen, frame, free);
		lcdkit_draw(c, frame->glyphs[slot]);
		frame->drawn[slot] = c;
		frame->loaded |= BIT(slot);
		assigned[slot] = c;
		free &= ~BIT(slot);
	}

	return false;
}

static void render_claims(enum lcdkit_rom rom, struct claims *claims, const u32 *assigned,
			  struct lcdkit_frame *frame)
{
	unsigned int i, place;

	for (i = 0; i < claims->count; i++)
		claims->all[i].code = lcdkit_nearest(rom, assigned, claims->all[i].c);

	for_each_set_bit(place, claims->places, LCDKIT_PLACES)
		frame->codes[place] = claims->all[frame->codes[place]].code;
}

static void render_user_glyphs(const struct lcdkit_screen *screen, struct lcdkit_frame *frame,
			       unsigned long slots)
{
	unsigned long slot;

	for_each_set_bit(slot, &slots, LCDKIT_SLOTS) {
		memcpy(frame->glyphs[slot], screen->glyphs[slot], LCDKIT_GLYPH_ROWS);
		frame->drawn[slot] = 0;
	}
	frame->loaded |= slots;
}

static u8 slots_in_use(const u32 *chars)
{
	unsigned int slot;
	u8 slots = 0;

	for (slot = 0; slot < LCDKIT_SLOTS; slot++)
		if (chars[slot])
			slots |= BIT(slot);

	return slots;
}

/**
 * lcdkit_render_codes() - fill in a frame's codes and custom characters
 * @rom: the display's character ROM
 * @screen: what it is to show
 * @old: the frame that is on the glass
 * @new: a copy of @old, with its visible places and its modes up to date
 *
 * Return: true if @new frees slots that it could use once it is on the glass.
 */
bool lcdkit_render_codes(enum lcdkit_rom rom, const struct lcdkit_screen *screen,
			 const struct lcdkit_frame *old, struct lcdkit_frame *new)
{
	u8 ours = old->shown & slots_in_use(old->drawn);
	u8 users, usable, taken, owed;
	u32 assigned[LCDKIT_SLOTS] = { };
	struct claims claims = { };
	bool waiting;

	users = render_cells(rom, screen, new, &claims, ours);

	/* Use no slots with the 5x10 font, which has another layout of them. */
	usable = new->modes.large_font && !new->modes.two_lines ? 0 : ALL_SLOTS & ~users;
	grant_claims(rom, &claims, old, hweight8(usable));
	waiting = assign_slots(&claims, screen, new, usable, assigned);
	render_claims(rom, &claims, assigned, new);

	/* Restore the user's glyph in each free slot that they have defined or are showing. */
	taken = slots_in_use(assigned);
	owed = (screen->defined | users) & ~taken;
	render_user_glyphs(screen, new, owed & ~ours);
	new->shown = taken | (users & ~ours);

	return waiting || (owed & ours);
}
