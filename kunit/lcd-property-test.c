// SPDX-License-Identifier: GPL-2.0-only
/* What must hold for any stream, tried on seeded random ones. */

#include <linux/prandom.h>

#include "lcd-test.h"

#define SEEDS		240
#define STREAM_MAX	400

/* Whole sequences, and the parts that make broken ones. */
static const char *const fragments[] = {
	"text", "0123456789abcdefghij", " ", "\n", "\r", "\r\n", "\b", "\t", "\f", "\x01", "\x0f",
	"\033", "\033[", "\033[L", "\033]", "\a", ";", "1", "12", "x", "y", "G", "m", "H", "K", "J",
	"\033[LC", "\033[Lc", "\033[LB", "\033[Ld", "\033[LD", "\033[LL", "\033[LR", "\033[Ln",
	"\033[LN", "\033[LF", "\033[Lf", "\033[LW", "\033[LS", "\033[Ll", "\033[Lr", "\033[Lk",
	"\033[Lx7y1;", "\033[Lx39y3;", "\033[LG31f0a041b;", "\033[LG7ff;", "\033[3;9H", "\033[5b",
	"\0337", "\0338", "\033D", "\033c", "\033%@", "\033%G", "\xff\xfe", "\xdf", "\xe2\x82",
	"\xcc\x81", "e", "°", "àáâãèé", "êëìíî",
	"▁▂▃▄▅▆▇", "ガ", "…", "😀", "\\~|", "\x07",
	"Жжидкий", "ДЛЯ для", "ψυχή",
};

static u32 below(struct rnd_state *random, u32 limit)
{
	return prandom_u32_state(random) % limit;
}

static void make_stream(struct rnd_state *random, u8 *stream, size_t size)
{
	const char *fragment;
	size_t length = 0;

	while (length < size) {
		fragment = fragments[below(random, ARRAY_SIZE(fragments))];
		if (!below(random, 16))
			stream[length++] = below(random, 256);
		while (*fragment && length < size)
			stream[length++] = *fragment++;
	}
}

static void cutting_a_stream_never_matters(struct kunit *test)
{
	struct display *whole = new_display(test, 0), *cut = new_display(test, 0);
	u8 stream[STREAM_MAX];
	struct rnd_state random;
	size_t length, done, step;
	unsigned int seed;

	for (seed = 0; seed < SEEDS; seed++) {
		prandom_seed_state(&random, seed);
		display_init(whole, seed % SHAPES, LCDKIT_ROM_A00);
		display_init(cut, seed % SHAPES, LCDKIT_ROM_A00);
		length = 1 + below(&random, STREAM_MAX);
		make_stream(&random, stream, length);

		display_write(whole, stream, length);
		for (done = 0; done < length; done += step) {
			step = min_t(size_t, below(&random, 5), length - done);
			display_write(cut, stream + done, step);
		}

		KUNIT_ASSERT_EQ_MSG(test, memcmp(&whole->screen, &cut->screen, sizeof(cut->screen)),
				    0, "seed %u", seed);
	}
}

/* A guess may bring a scroll forward, so both streams end in a character. */
static void a_guess_leaves_no_trace(struct kunit *test)
{
	struct display *whole = new_display(test, 0), *cut = new_display(test, 0);
	static const char *const starts[] = { "", "\033[LW", "\033[LS", "\033[LW\033[LS" };
	static const char *const pieces[] = {
		"abcde", "\n", "\r", "°", "→", "…", "😀", "e\xcc\x81", "\xe4", "\xe2\xb1",
	};
	struct rnd_state random;
	unsigned int seed, i;
	const char *text;

	for (seed = 0; seed < SEEDS; seed++) {
		prandom_seed_state(&random, seed);
		display_init(whole, seed % SHAPES, LCDKIT_ROM_A00);
		display_init(cut, seed % SHAPES, LCDKIT_ROM_A00);
		text = starts[seed / SHAPES % ARRAY_SIZE(starts)];

		for (i = 0; i < 80; i++, text = pieces[below(&random, ARRAY_SIZE(pieces))]) {
			for (write_text(whole, text); *text; text++) {
				display_write(cut, text, 1);
				lcdkit_parse_pause(&cut->parser);
			}
		}
		write_text(whole, ".");
		write_text(cut, ".");
		KUNIT_ASSERT_STREQ_MSG(test, screen_of(test, cut), screen_of(test, whole),
				       "seed %u", seed);
	}
}

/* Calls @check after each of many small writes. */
static void after_each_write(struct kunit *test,
			     void (*check)(struct kunit *test, struct display *display, u32 seed))
{
	struct display *display = new_display(test, 0);
	struct rnd_state random;
	unsigned int seed, i;
	u8 stream[24];

	for (seed = 0; seed < SEEDS; seed++) {
		prandom_seed_state(&random, seed);
		display_init(display, seed % SHAPES, seed / SHAPES % LCDKIT_ROMS);
		for (i = 0; i < 20; i++) {
			make_stream(&random, stream, sizeof(stream));
			display_write(display, stream, sizeof(stream));
			check(test, display, seed);
		}
	}
}

static void check_difference(struct kunit *test, struct display *display, u32 seed)
{
	const char *what;

	display_update(display, LCDKIT_TRUST);
	what = display_mismatch(display);
	KUNIT_ASSERT_NULL_MSG(test, what, "seed %u: %s is wrong", seed, what);
}

static void the_difference_gives_the_new_frame(struct kunit *test)
{
	after_each_write(test, check_difference);
}

static void check_settling(struct kunit *test, struct display *display, u32 seed)
{
	if (display_update(display, LCDKIT_TRUST))
		KUNIT_ASSERT_FALSE_MSG(test, display_update(display, LCDKIT_TRUST),
				       "seed %u", seed);

	display_update(display, LCDKIT_TRUST);
	KUNIT_ASSERT_EQ_MSG(test, display->batch.count, 0, "seed %u", seed);
}

static void two_updates_settle_the_glass(struct kunit *test)
{
	after_each_write(test, check_settling);
}

static void check_slots(struct kunit *test, struct display *display, u32 seed)
{
	const struct lcdkit_frame *old = &display->shown, *new = &display->next;
	unsigned int slot;

	lcdkit_render(&display->config, &display->screen, old, &display->next);
	for (slot = 0; slot < LCDKIT_SLOTS; slot++)
		if (old->shown & BIT(slot))
			KUNIT_ASSERT_EQ_MSG(test, new->drawn[slot], old->drawn[slot],
					    "seed %u", seed);
	display_update(display, LCDKIT_TRUST);
}

static void no_slot_in_use_is_drawn_into(struct kunit *test)
{
	after_each_write(test, check_slots);
}

static void check_definitions(struct kunit *test, struct display *display, u32 seed)
{
	const struct lcdkit_screen *screen = &display->screen;
	const struct lcdkit_frame *frame = &display->shown;
	unsigned int place, slot;
	u32 code;

	if (display_update(display, LCDKIT_TRUST))
		display_update(display, LCDKIT_TRUST);

	for_each_set_bit(place, frame->visible, LCDKIT_PLACES) {
		code = lcdkit_screen_char(screen, place) - LCDKIT_ROM_CODE(0);
		if (code >= 2 * LCDKIT_SLOTS)
			continue;

		slot = code % LCDKIT_SLOTS;
		KUNIT_ASSERT_EQ_MSG(test, frame->codes[place], code, "seed %u", seed);
		KUNIT_ASSERT_EQ_MSG(test, memcmp(frame->glyphs[slot], screen->glyphs[slot], 8), 0,
				    "seed %u", seed);
	}
}

static void a_code_of_the_user_shows_its_definition(struct kunit *test)
{
	after_each_write(test, check_definitions);
}

static struct kunit_case property_cases[] = {
	KUNIT_CASE(cutting_a_stream_never_matters),
	KUNIT_CASE(a_guess_leaves_no_trace),
	KUNIT_CASE(the_difference_gives_the_new_frame),
	KUNIT_CASE(two_updates_settle_the_glass),
	KUNIT_CASE(no_slot_in_use_is_drawn_into),
	KUNIT_CASE(a_code_of_the_user_shows_its_definition),
	{ }
};

static struct kunit_suite property_suite = {
	.name = "lcdkit-properties",
	.test_cases = property_cases,
};

kunit_test_suite(property_suite);
