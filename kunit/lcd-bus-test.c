// SPDX-License-Identifier: GPL-2.0-only
/* Each bus's encoding, for GPIO lines and into an I2C adapter that only records. */

#include <kunit/test.h>
#include <linux/i2c.h>
#include <linux/module.h>

/* A copy of each I2C driver, which is never registered. */
#undef module_i2c_driver
#define module_i2c_driver(driver) static const void *const driver##_unused __used = &(driver)
#undef MODULE_DEVICE_TABLE
#define MODULE_DEVICE_TABLE(...)
#undef MODULE_DESCRIPTION
#define MODULE_DESCRIPTION(...)

#include "../drivers/auxdisplay/bus/native.c"
#include "../drivers/auxdisplay/bus/parallel.h"
#include "../drivers/auxdisplay/bus/pca9633.c"
#include "../drivers/auxdisplay/bus/pcf8574.c"

#define AT_100_KHZ	90000
#define AT_200_KHZ	45000
#define AT_400_KHZ	22500

/* The address of cell 5, and "ABC". */
static const struct lcdkit_op sample[] = {
	{ 0x85, 0, 1 },
	{ 0x41, LCDKIT_OP_DATA, 1 }, { 0x42, LCDKIT_OP_DATA, 1 }, { 0x43, LCDKIT_OP_DATA, 1 },
};

struct recorder {
	struct i2c_adapter adapter;
	struct i2c_client client;
	struct lcdkit_expander pcf;
	struct lcdkit_native amc;
	unsigned int messages_left;
	char text[256];
};

static int record(struct i2c_adapter *adapter, struct i2c_msg *messages, int count)
{
	struct recorder *recorder = container_of(adapter, struct recorder, adapter);
	size_t length = strlen(recorder->text);

	if (!recorder->messages_left--)
		return -ENXIO;

	snprintf(recorder->text + length, sizeof(recorder->text) - length, "[%*ph]",
		 messages->len, messages->buf);

	return count;
}

static u32 plain_i2c(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C;
}

static const struct i2c_algorithm recorder_algorithm = {
	.master_xfer = record,
	.functionality = plain_i2c,
};

static int recorder_init(struct kunit *test)
{
	struct recorder *recorder = kunit_kzalloc(test, sizeof(*recorder), GFP_KERNEL);
	unsigned int signal;

	if (!recorder)
		return -ENOMEM;

	strscpy(recorder->adapter.name, "recorder", sizeof(recorder->adapter.name));
	recorder->adapter.algo = &recorder_algorithm;
	recorder->client.adapter = &recorder->adapter;
	recorder->messages_left = UINT_MAX;

	for (signal = 0; signal < PIN_COUNT; signal++)
		recorder->pcf.pins[signal] = BIT(pcf8574.pin_map[signal]);
	recorder->pcf.port_known = true;
	recorder->pcf.bus.instruction_us = 62;
	recorder->amc.bus.instruction_us = 54;
	recorder->pcf.type = &pcf8574;
	recorder->pcf.bus.controllers = 1;
	recorder->pcf.backlight_pin = recorder->pcf.pins[PIN_BACKLIGHT];

	test->priv = recorder;

	return i2c_add_adapter(&recorder->adapter);
}

static void recorder_exit(struct kunit *test)
{
	struct recorder *recorder = test->priv;

	i2c_del_adapter(&recorder->adapter);
}

static void set_bus(struct recorder *recorder, unsigned int byte_ns, unsigned int room)
{
	recorder->text[0] = '\0';
	recorder->pcf.i2c.client = &recorder->client;
	recorder->pcf.i2c.functions = plain_i2c(&recorder->adapter);
	recorder->pcf.i2c.byte_ns = byte_ns;
	recorder->pcf.i2c.room = room;
	recorder->amc.i2c = recorder->pcf.i2c;
}

static const char *backpack(struct kunit *test, unsigned int byte_ns, unsigned int room)
{
	struct recorder *recorder = test->priv;

	set_bus(recorder, byte_ns, room);
	KUNIT_EXPECT_EQ(test, lcdkit_expander_ops.write(&recorder->pcf.bus, sample, 3), 0);

	return recorder->text;
}

static const char *native(struct kunit *test, unsigned int byte_ns, unsigned int room)
{
	struct recorder *recorder = test->priv;

	set_bus(recorder, byte_ns, room);
	KUNIT_EXPECT_EQ(test, lcdkit_native_write(&recorder->amc.bus, sample, 4), 0);

	return recorder->text;
}

static void gpio_encoding(struct kunit *test)
{
	const struct lcdkit_op pulse = { 0x38, LCDKIT_OP_PULSE };
	const struct lcdkit_op other_lines = { 0xbe };
	unsigned long levels[2];

	KUNIT_EXPECT_EQ(test, lcdkit_parallel_encode(&sample[1], 8, levels), 1);
	KUNIT_EXPECT_EQ(test, levels[0], 0x141);
	KUNIT_EXPECT_EQ(test, lcdkit_parallel_encode(&sample[1], 4, levels), 2);
	KUNIT_EXPECT_EQ(test, levels[0], 0x14);
	KUNIT_EXPECT_EQ(test, levels[1], 0x11);
	KUNIT_EXPECT_EQ(test, lcdkit_parallel_encode(&other_lines, 8, levels), 1);
	KUNIT_EXPECT_EQ(test, levels[0], 0xbe);
	KUNIT_EXPECT_EQ(test, lcdkit_parallel_encode(&other_lines, 4, levels), 2);
	KUNIT_EXPECT_EQ(test, levels[0], 0x0b);
	KUNIT_EXPECT_EQ(test, levels[1], 0x0e);
	KUNIT_EXPECT_EQ(test, lcdkit_parallel_encode(&pulse, 4, levels), 1);
	KUNIT_EXPECT_EQ(test, levels[0], 0x03);
}

static void backpack_sets_rs_before_e(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, backpack(test, AT_100_KHZ, 64),
			   "[88 8c 88 5c 58 49 4d 49 1d 19 4d 49 2d 29]");
}

static void backpack_pads_a_fast_bus(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, backpack(test, AT_400_KHZ, 8),
			   "[88 8c 88 5c 58 49 4d 49][1d 19 49 4d 49 2d 29]");
}

static void backpack_lowers_only_e_after_an_error(struct kunit *test)
{
	struct recorder *recorder = test->priv;

	set_bus(recorder, AT_100_KHZ, 4);
	recorder->messages_left = 1;
	KUNIT_EXPECT_EQ(test, lcdkit_expander_ops.write(&recorder->pcf.bus, sample, 3), -ENXIO);
	KUNIT_EXPECT_STREQ(test, recorder->text, "[88 8c 88 5c]");
	KUNIT_EXPECT_STREQ(test, backpack(test, AT_100_KHZ, 64),
			   "[fb][88 8c 88 5c 58 49 4d 49 1d 19 4d 49 2d 29]");
}

static void native_bursts_on_a_slow_bus(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, native(test, AT_100_KHZ, 64), "[80 85 40 41 42 43]");
	KUNIT_EXPECT_STREQ(test, native(test, AT_100_KHZ, 3), "[00 85][40 41 42][40 43]");
}

static void native_spaces_out_a_fast_bus(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, native(test, AT_200_KHZ, 64), "[80 85 c0 41 c0 42 40 43]");
	KUNIT_EXPECT_STREQ(test, native(test, AT_400_KHZ, 64), "[00 85][40 41][40 42][40 43]");
}

static struct kunit_case bus_cases[] = {
	KUNIT_CASE(gpio_encoding),
	KUNIT_CASE(backpack_sets_rs_before_e),
	KUNIT_CASE(backpack_pads_a_fast_bus),
	KUNIT_CASE(backpack_lowers_only_e_after_an_error),
	KUNIT_CASE(native_bursts_on_a_slow_bus),
	KUNIT_CASE(native_spaces_out_a_fast_bus),
	{ }
};

static struct kunit_suite bus_suite = {
	.name = "lcdkit-buses",
	.init = recorder_init,
	.exit = recorder_exit,
	.test_cases = bus_cases,
};

kunit_test_suite(bus_suite);
