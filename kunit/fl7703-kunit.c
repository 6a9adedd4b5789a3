// SPDX-License-Identifier: GPL-2.0-only
/* The WF0675's tables in the panel driver, against figures from its datasheet. */

#include <kunit/test.h>
#include <linux/crc32.h>
#include <linux/module.h>

#include "../drivers/gpu/drm/panel/panel-forcelead-fl7703.h"

static void wf0675_packets_have_the_declared_lengths(struct kunit *test)
{
	/* The two arguments of each DSI_CMD in the datasheet */
	static const u8 declared[][2] = {
		{ 0x04, 0xb9 }, { 0x04, 0xb2 }, { 0x0b, 0xb3 }, { 0x02, 0xb4 }, { 0x03, 0xb5 },
		{ 0x03, 0xb6 }, { 0x05, 0xb8 }, { 0x1c, 0xba }, { 0x02, 0xbc }, { 0x06, 0xbf },
		{ 0x0a, 0xc0 }, { 0x12, 0xc1 }, { 0x0d, 0xc7 }, { 0x05, 0xc8 }, { 0x02, 0xcc },
		{ 0x23, 0xe0 }, { 0x08, 0xe1 }, { 0x0f, 0xe3 }, { 0x40, 0xe9 }, { 0x3e, 0xea },
		{ 0x04, 0xef },
	};
	unsigned int i;

	KUNIT_ASSERT_EQ(test, wf0675_desc.num_init, ARRAY_SIZE(declared));
	for (i = 0; i < ARRAY_SIZE(declared); i++) {
		KUNIT_EXPECT_EQ_MSG(test, wf0675_desc.init[i].len, declared[i][0], "packet %u", i);
		KUNIT_EXPECT_EQ_MSG(test, wf0675_desc.init[i].data[0], declared[i][1],
				    "packet %u", i);
	}
}

static void wf0675_bytes_are_the_datasheets(struct kunit *test)
{
	u32 crc = ~0;
	unsigned int i;

	for (i = 0; i < wf0675_desc.num_init; i++)
		crc = crc32_le(crc, wf0675_desc.init[i].data, wf0675_desc.init[i].len);

	/* The CRC-32 of all commands and parameters before sleep out, as printed there */
	KUNIT_EXPECT_EQ(test, ~crc, 0xf2d7dac4);
}

static void wf0675_init_sets_the_lanes_that_are_asked_for(struct kunit *test)
{
	const struct fl7703_packet *packet = wf0675_desc.init;
	const struct fl7703_packet *end = packet + wf0675_desc.num_init;

	while (packet < end && packet->data[0] != FL7703_SETDSI)
		packet++;

	KUNIT_ASSERT_TRUE(test, packet < end);
	KUNIT_EXPECT_EQ(test, packet->data[1], FL7703_SETDSI_LANES(wf0675_desc.lanes));
	KUNIT_EXPECT_EQ(test, packet->len, FL7703_SETDSI_LEN);
}

static void expect_within(struct kunit *test, enum fl7703_quantity quantity, int value)
{
	KUNIT_EXPECT_GE_MSG(test, value, wf0675_desc.limits[quantity].min, "limit %d", quantity);
	KUNIT_EXPECT_LE_MSG(test, value, wf0675_desc.limits[quantity].max, "limit %d", quantity);
}

static void wf0675_first_mode_is_within_the_limits(struct kunit *test)
{
	const struct drm_display_mode *mode = &wf0675_desc.modes[0];

	expect_within(test, FL7703_CLOCK_KHZ, mode->clock);
	expect_within(test, FL7703_HACTIVE, mode->hdisplay);
	expect_within(test, FL7703_HFRONT_PORCH, mode->hsync_start - mode->hdisplay);
	expect_within(test, FL7703_HSYNC_LEN, mode->hsync_end - mode->hsync_start);
	expect_within(test, FL7703_HBACK_PORCH, mode->htotal - mode->hsync_end);
	expect_within(test, FL7703_VACTIVE, mode->vdisplay);
	expect_within(test, FL7703_VFRONT_PORCH, mode->vsync_start - mode->vdisplay);
	expect_within(test, FL7703_VSYNC_LEN, mode->vsync_end - mode->vsync_start);
	expect_within(test, FL7703_VBACK_PORCH, mode->vtotal - mode->vsync_end);
	expect_within(test, FL7703_REFRESH_HZ, drm_mode_vrefresh(mode));
}

static void wf0675_modes_differ_only_in_width(struct kunit *test)
{
	struct drm_display_mode narrow = wf0675_desc.modes[0];

	KUNIT_ASSERT_EQ(test, wf0675_desc.num_modes, 2);
	narrow.hdisplay = wf0675_desc.columns;
	KUNIT_EXPECT_TRUE(test, drm_mode_equal(&narrow, &wf0675_desc.modes[1]));
}

static int lane_kbps(int clock_khz)
{
	return clock_khz * 24 / wf0675_desc.lanes;
}

static void wf0675_clocks_give_the_datasheets_lane_rates(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, lane_kbps(wf0675_desc.modes[0].clock) / 1000, 397);
	KUNIT_EXPECT_GE(test, lane_kbps(wf0675_desc.limits[FL7703_CLOCK_KHZ].min), 302000);
	KUNIT_EXPECT_LE(test, lane_kbps(wf0675_desc.limits[FL7703_CLOCK_KHZ].max), 434000);
}

static void wf0675_pitch_gives_the_active_area(struct kunit *test)
{
	/* 60.19 mm by 160.512 mm */
	KUNIT_EXPECT_EQ(test, wf0675_desc.columns * wf0675_desc.pitch_nm / 10000, 6019);
	KUNIT_EXPECT_EQ(test, wf0675_desc.modes[0].vdisplay * wf0675_desc.pitch_nm / 1000, 160512);
}

static struct kunit_case fl7703_cases[] = {
	KUNIT_CASE(wf0675_packets_have_the_declared_lengths),
	KUNIT_CASE(wf0675_bytes_are_the_datasheets),
	KUNIT_CASE(wf0675_init_sets_the_lanes_that_are_asked_for),
	KUNIT_CASE(wf0675_first_mode_is_within_the_limits),
	KUNIT_CASE(wf0675_modes_differ_only_in_width),
	KUNIT_CASE(wf0675_clocks_give_the_datasheets_lane_rates),
	KUNIT_CASE(wf0675_pitch_gives_the_active_area),
	{ }
};

static struct kunit_suite fl7703_suite = {
	.name = "fl7703",
	.test_cases = fl7703_cases,
};

kunit_test_suite(fl7703_suite);

MODULE_DESCRIPTION("KUnit tests of the FL7703 panel driver's tables");
MODULE_LICENSE("GPL");
