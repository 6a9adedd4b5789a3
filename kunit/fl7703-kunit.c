// SPDX-License-Identifier: GPL-2.0-only
/* The panel driver's check of a file with an init code. */

#include <kunit/test.h>
#include <linux/module.h>

#include "../drivers/gpu/drm/panel/fl7703-init-code.c"

#define HEADER		"MIPI DBI\0\0\0\0\0\0\0\1"
#define UNLOCK		"\xb9\3\xf1\x12\x87"
#define LANES		UNLOCK "\xba\1\x33"
#define SECOND		"\0\1\xfa\0\1\xfa\x11\0\x11\0"
#define CHECK(text)	(fl7703_check_file(text, sizeof(text) - 1) ?: "good")

static void init_code_is_refused_with_the_cause(struct kunit *test)
{
	const char *const cases[][2] = {
		{ CHECK(HEADER LANES), "good" },
		{ CHECK(HEADER LANES SECOND SECOND SECOND SECOND SECOND), "good" },
		{ CHECK(HEADER LANES SECOND SECOND SECOND SECOND SECOND "\0\1\1"), "5 s" },
		{ CHECK(""), "no MIPI DBI header" },
		{ CHECK("DSI_CMD(0x04,0xB9);"), "no MIPI DBI header" },
		{ CHECK("MIPI DBI\0\0\0\0\0\0\0\2" LANES), "version" },
		{ CHECK(HEADER "\xba\1\x33"), "lacks command B9" },
		{ CHECK(HEADER "\xba\1\x33" UNLOCK), "lacks command BA" },
		{ CHECK(HEADER UNLOCK "\xba\0"), "lacks command BA" },
		{ CHECK(HEADER LANES "\0\0"), "zeros" },
		{ CHECK(HEADER LANES "\x11"), "ends in the middle" },
		{ CHECK(HEADER LANES "\xb9\3\xf1\x12"), "ends in the middle" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++)
		KUNIT_EXPECT_TRUE_MSG(test, strstr(cases[i][0], cases[i][1]), "case %u %s", i,
				      cases[i][0]);
}

static void init_code_has_a_size_limit(struct kunit *test)
{
	static u8 file[4098] = HEADER LANES;

	/* Fill the rest with command 6, which has six parameters each time. */
	memset(file + sizeof(HEADER LANES) - 1, 6, sizeof(file) - sizeof(HEADER LANES));
	KUNIT_EXPECT_NULL(test, fl7703_check_file(file, 4096));
	KUNIT_EXPECT_STREQ(test, fl7703_check_file(file, 4098) ?: "", "is larger than 4096 bytes");
}

static struct kunit_case fl7703_cases[] = {
	KUNIT_CASE(init_code_is_refused_with_the_cause),
	KUNIT_CASE(init_code_has_a_size_limit),
	{ }
};

static struct kunit_suite fl7703_suite = {
	.name = "fl7703",
	.test_cases = fl7703_cases,
};

kunit_test_suite(fl7703_suite);

MODULE_DESCRIPTION("KUnit tests of the FL7703 panel driver's check of an init code");
MODULE_LICENSE("GPL");
