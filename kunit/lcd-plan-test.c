// SPDX-License-Identifier: GPL-2.0-only
/* The difference between two frames, as instructions. */

#include "lcd-test.h"

#define SPELLING_MAX	2048

/* The next update in hexadecimal: data has a =, and a single pulse a ^. */
static const char *update_of(struct kunit *test, struct display *display,
			     enum lcdkit_repair repair)
{
	char *text = kunit_kzalloc(test, SPELLING_MAX, GFP_KERNEL);
	const struct lcdkit_op *op = display->batch.ops;
	size_t length = 0;

	KUNIT_ASSERT_NOT_NULL(test, text);
	display_update(display, repair);
	for (; op < display->batch.ops + display->batch.count; op++)
		length += scnprintf(text + length, SPELLING_MAX - length, "%s%s%s%02x",
				    length ? " " : "", op->flags & LCDKIT_OP_DATA ? "=" : "",
				    op->flags & LCDKIT_OP_PULSE ? "^" : "", op->value);

	return text;
}

static const char *update_after(struct kunit *test, struct display *display, const char *text)
{
	write_text(display, text);

	return update_of(test, display, LCDKIT_TRUST);
}

static void plan_sends_only_what_changed(struct kunit *test)
{
	struct display *display = new_display(test, SHAPE_20X4);

	KUNIT_EXPECT_STREQ(test, update_after(test, display, "abcdef"),
			   "80 =61 =62 =63 =64 =65 =66");
	KUNIT_EXPECT_STREQ(test, update_after(test, display, "\fabcdef"), "");
	KUNIT_EXPECT_STREQ(test, update_after(test, display, "\fAbcDef"), "80 =41 83 =44");
	KUNIT_EXPECT_STREQ(test, update_after(test, display, "\fabCDef"), "80 =61 =62 =43");
}

static void plan_writes_a_20x4_with_one_address(struct kunit *test)
{
	struct display *display = new_display(test, SHAPE_20X4);

	update_after(test, display, "\033[LWx\033[79b");
	KUNIT_EXPECT_EQ(test, display->batch.count, 81);
}

static void plan_moves_only_a_cursor_that_shows(struct kunit *test)
{
	struct display *display = new_display(test, SHAPE_16X2);

	KUNIT_EXPECT_STREQ(test, update_after(test, display, "\033[Lx3y1;"), "");
	KUNIT_EXPECT_STREQ(test, update_after(test, display, "\033[LC"), "0e c3");
	KUNIT_EXPECT_STREQ(test, update_after(test, display, "\033[Lx16;"), "0c");
}

static void plan_loads_a_glyph_before_its_cell(struct kunit *test)
{
	struct display *display = new_display(test, SHAPE_16X2);

	KUNIT_EXPECT_STREQ(test, update_after(test, display, "▄"),
			   "78 =00 =00 =00 =00 =1f =1f =1f =1f 80 =07");
	KUNIT_EXPECT_STREQ(test, update_after(test, display, "\f"), "80 =20");
	KUNIT_EXPECT_STREQ(test, update_after(test, display, "▄"), "80 =07");
}

static void plan_clears_if_that_is_quicker_and_nothing_stays(struct kunit *test)
{
	struct display *display = new_display(test, SHAPE_16X2);

	update_after(test, display, "abcdefgh");
	KUNIT_EXPECT_STREQ(test, update_after(test, display, "\f"), "01");
	update_after(test, display, "abcdefghijkl");
	KUNIT_EXPECT_STREQ(test, update_after(test, display, "\fX"), "01 80 =58");
	KUNIT_EXPECT_STREQ(test, update_after(test, display, "\f"), "80 =20");
	update_after(test, display, "abcdefghijkl");
	KUNIT_EXPECT_STREQ(test, update_after(test, display, "\fa"),
			   "81 =20 =20 =20 =20 =20 =20 =20 =20 =20 =20 =20");
}

static void plan_starts_as_the_datasheet_says(struct kunit *test)
{
	struct display *display = new_display(test, SHAPE_1X1);

	display->config.bus_width = 4;
	KUNIT_EXPECT_STREQ(test, update_of(test, display, LCDKIT_INITIALISE),
			   "^30 ^30 ^30 ^20 20 08 01 06 80 =20 0c");
	KUNIT_EXPECT_GE(test, display->batch.lead_us, 40000);
	KUNIT_EXPECT_GE(test, (u32)display->batch.ops[0].wait_us, 4100);
	KUNIT_EXPECT_GE(test, (u32)display->batch.ops[1].wait_us, 100);
	KUNIT_EXPECT_EQ(test, (u32)display->batch.ops[6].wait_us, display->config.chip.clear_us);
}

static void plan_repairs_without_clear_or_display_off(struct kunit *test)
{
	struct display *display = new_display(test, SHAPE_1X1);

	display->config.bus_width = 4;
	KUNIT_EXPECT_STREQ(test, update_of(test, display, LCDKIT_REFRESH),
			   "^80 ^30 ^80 ^20 20 02 06 80 =20 0c");
	KUNIT_EXPECT_STREQ(test, update_of(test, display, LCDKIT_RESTART),
			   "^80 ^30 ^80 ^20 20 02 06 80 =20 0c");
	KUNIT_EXPECT_STREQ(test, update_of(test, display, LCDKIT_RECOVER),
			   "^30 ^30 ^30 ^20 20 02 06 80 =20 0c");
}

static void plan_sets_a_ws0010_up_only_in_the_dark(struct kunit *test)
{
	struct display *display = new_display(test, SHAPE_1X1);
	enum lcdkit_repair repair;

	display->config.chip.protocol = &lcdkit_ws0010;
	update_after(test, display, "▄");
	KUNIT_EXPECT_STREQ(test, update_of(test, display, LCDKIT_REFRESH),
			   "78 =00 =00 =00 =00 =1f =1f =1f =1f 80 =07");

	display_init(display, SHAPE_1X1, LCDKIT_ROM_A00);
	display->config.chip.protocol = &lcdkit_ws0010;
	for (repair = LCDKIT_RESTART; repair <= LCDKIT_INITIALISE; repair++)
		KUNIT_EXPECT_STREQ(test, update_of(test, display, repair),
				   "^08 ^30 30 17 08 01 06 80 =20 0c");

	write_text(display, "\033[LC");
	KUNIT_EXPECT_STREQ(test, update_of(test, display, LCDKIT_REFRESH), "80 =20 0e 80");
}

static void plan_fits_the_longest_update(struct kunit *test)
{
	struct display *display = new_display(test, SHAPE_40X4);

	display->config.chip.protocol = &lcdkit_nju6423b;
	display->config.chip.zero_is_test = true;
	write_text(display, "\033[LCàáâãèéêë");
	display_update(display, LCDKIT_INITIALISE);
	KUNIT_EXPECT_LT(test, display->batch.count, LCDKIT_BATCH_MAX);
	KUNIT_EXPECT_NULL(test, display_mismatch(display));

	display->config.chip.protocol = &lcdkit_ws0010;
	display->config.chip.zero_is_test = false;
	display->config.bus_width = 4;
	display_update(display, LCDKIT_INITIALISE);
	KUNIT_EXPECT_LT(test, display->batch.count, LCDKIT_BATCH_MAX);
}

static struct kunit_case plan_cases[] = {
	KUNIT_CASE(plan_sends_only_what_changed),
	KUNIT_CASE(plan_writes_a_20x4_with_one_address),
	KUNIT_CASE(plan_moves_only_a_cursor_that_shows),
	KUNIT_CASE(plan_loads_a_glyph_before_its_cell),
	KUNIT_CASE(plan_clears_if_that_is_quicker_and_nothing_stays),
	KUNIT_CASE(plan_starts_as_the_datasheet_says),
	KUNIT_CASE(plan_repairs_without_clear_or_display_off),
	KUNIT_CASE(plan_sets_a_ws0010_up_only_in_the_dark),
	KUNIT_CASE(plan_fits_the_longest_update),
	{ }
};

static struct kunit_suite plan_suite = {
	.name = "lcdkit-plan",
	.test_cases = plan_cases,
};

kunit_test_suite(plan_suite);
