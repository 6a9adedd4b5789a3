// SPDX-License-Identifier: GPL-2.0-only
/*
 * Controllers that speak I2C themselves. A control byte says whether instructions
 * or data follow, and whether it applies to one byte or to the rest of the message.
 * Only the US2066 is ever read: most others cannot answer, and an AiP31068 can hang.
 *
 * The module is named after the first of them, Orient Display's AMC2004AR-I2C.
 */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "../lcdkit.h"
#include "i2c.h"
#include "pca9633.h"

#define CONTROL_MORE	BIT(7)	/* Co: another control byte follows the next byte */
#define CONTROL_DATA	BIT(6)	/* A0 */

/* The address bits, both in Set DDRAM Address and in the status byte. */
#define ADDRESS_COUNTER	GENMASK(6, 0)

/* Bytes per operation in each format. They set the pace, as the chip cannot stretch SCL. */
#define SPACING_BURST	1
#define SPACING_PAIRS	2
#define SPACING_ALONE	3	/* address, control, value */

struct native_chip {
	enum lcdkit_chip_id id;
	u8 first_address;
	u8 last_address;
	bool readable;
};

struct lcdkit_native {
	struct lcdkit_bus bus;
	struct lcdkit_i2c i2c;
	struct lcdkit_op last;	/* the last that was written */
};

static struct lcdkit_native *to_native(struct lcdkit_bus *bus)
{
	return container_of(bus, struct lcdkit_native, bus);
}

static u8 control_of(const struct lcdkit_op *op)
{
	return op->flags & LCDKIT_OP_DATA ? CONTROL_DATA : 0;
}

/* How many operations of the same kind begin at @ops. */
static unsigned int run_length(const struct lcdkit_op *ops, unsigned int count)
{
	unsigned int length = 1;

	while (length < count && control_of(&ops[length]) == control_of(ops))
		length++;

	return length;
}

/* Fill one message, and return how many operations are in it. */
static unsigned int native_fill(struct lcdkit_i2c *i2c, const struct lcdkit_op *ops,
				unsigned int count, unsigned int spacing)
{
	unsigned int done, run;

	for (done = 0; ; done++) {
		run = spacing == SPACING_BURST ? run_length(ops + done, count - done) : 1;

		/* Send a short run as control/value pairs, as a burst must end the message. */
		if (run > 2 || done + run == count || spacing >= SPACING_ALONE ||
		    i2c->room - i2c->length < 2 * SPACING_PAIRS)
			break;

		lcdkit_i2c_put(i2c, CONTROL_MORE | control_of(&ops[done]));
		lcdkit_i2c_put(i2c, ops[done].value);
	}

	lcdkit_i2c_put(i2c, control_of(&ops[done]));
	for (; run && i2c->length < i2c->room; run--)
		lcdkit_i2c_put(i2c, ops[done++].value);

	return done;
}

static int lcdkit_native_write(struct lcdkit_bus *bus, const struct lcdkit_op *ops,
			       unsigned int count)
{
	struct lcdkit_i2c *i2c = &to_native(bus)->i2c;
	unsigned int spacing = lcdkit_i2c_bytes_in(i2c, bus->instruction_us);
	unsigned int done = 0;

	while (done < count) {
		if (done && spacing > SPACING_ALONE)
			lcdkit_i2c_pause(i2c, bus->instruction_us);

		done += native_fill(i2c, ops + done, count - done, spacing);
		lcdkit_i2c_send(i2c);
	}
	to_native(bus)->last = ops[count - 1];

	return lcdkit_i2c_finish(i2c);
}

/*
 * Detect a reset by the address counter: each batch ends by setting it, and a reset zeroes it.
 * It is in the status, which a control byte of 0 selects.
 */
static int lcdkit_native_check_reset(struct lcdkit_bus *bus)
{
	struct lcdkit_native *native = to_native(bus);
	int status = lcdkit_i2c_read_register(&native->i2c, 0);

	return status < 0 ? status : !!((status ^ native->last.value) & ADDRESS_COUNTER);
}

static int lcdkit_native_rearm_check(struct lcdkit_bus *bus)
{
	int ret;

	lcdkit_wait(bus->clear_us);
	ret = lcdkit_native_write(bus, &to_native(bus)->last, 1);
	lcdkit_wait(bus->instruction_us);

	return ret;
}

static int lcdkit_rgb_check_reset(struct lcdkit_bus *bus)
{
	return lcdkit_pca9633_was_reset(&to_native(bus)->i2c);
}

static int lcdkit_rgb_rearm_check(struct lcdkit_bus *bus)
{
	return lcdkit_pca9633_restore(&to_native(bus)->i2c);
}

static int lcdkit_native_claim(struct lcdkit_bus *bus, struct device *dev)
{
	struct lcdkit_i2c *i2c = &to_native(bus)->i2c;

	bus->op_us = lcdkit_i2c_time_us(i2c, lcdkit_i2c_bytes_in(i2c, bus->instruction_us));

	return 0;
}

static const struct lcdkit_bus_ops lcdkit_native_ops = {
	.claim = lcdkit_native_claim,
	.write = lcdkit_native_write,
};

static const struct lcdkit_bus_ops lcdkit_native_readable_ops = {
	.claim = lcdkit_native_claim,
	.write = lcdkit_native_write,
	.check_reset = lcdkit_native_check_reset,
	.rearm_check = lcdkit_native_rearm_check,
};

static const struct lcdkit_bus_ops lcdkit_native_rgb_ops = {
	.claim = lcdkit_native_claim,
	.write = lcdkit_native_write,
	.check_reset = lcdkit_rgb_check_reset,
	.rearm_check = lcdkit_rgb_rearm_check,
};

static int native_check_properties(struct i2c_client *client, const struct native_chip *chip)
{
	struct device *dev = &client->dev;

	if (client->addr < chip->first_address || client->addr > chip->last_address) {
		if (chip->first_address == chip->last_address)
			return dev_err_probe(dev, -EINVAL, "reg is %#x; it must be %#x\n",
					     client->addr, chip->first_address);

		return dev_err_probe(dev, -EINVAL, "reg is %#x; it must be %#x to %#x\n",
				     client->addr, chip->first_address, chip->last_address);
	}

	return lcdkit_refuse_property(dev, "pin-map") ?:
	       lcdkit_refuse_property(dev, "backlight-active-low");
}

static int lcdkit_native_probe(struct i2c_client *client)
{
	const struct native_chip *chip = i2c_get_match_data(client);
	struct device *dev = &client->dev;
	struct lcdkit_native *native;
	int ret;

	if (!chip)
		return dev_err_probe(dev, -ENODEV, "compatible names no chip that we know\n");

	ret = native_check_properties(client, chip);
	if (ret)
		return ret;

	native = devm_kzalloc(dev, sizeof(*native), GFP_KERNEL);
	if (!native)
		return -ENOMEM;

	ret = lcdkit_i2c_init(&native->i2c, client, SPACING_PAIRS);
	if (ret)
		return ret;

	/* Use 8-bit mode, because the datasheets require DL = 1 on I2C. */
	native->bus.width = 8;
	native->bus.controllers = 1;
	native->bus.write_hides_reset = chip->readable;
	if (chip->readable)
		native->bus.ops = &lcdkit_native_readable_ops;
	else if (chip->id == LCDKIT_AIP31068 && lcdkit_has_pca9633(&native->i2c))
		native->bus.ops = &lcdkit_native_rgb_ops;
	else
		native->bus.ops = &lcdkit_native_ops;

	return devm_lcdkit_register(dev, &native->bus, &lcdkit_chips[chip->id]);
}

static const struct native_chip amc2004ar = { LCDKIT_AMC2004AR, 0x3c, 0x3f };
static const struct native_chip aip31068 = { LCDKIT_AIP31068, 0x3e, 0x3e };
static const struct native_chip st7032 = { LCDKIT_ST7032, 0x3e, 0x3e };
static const struct native_chip st7036 = { LCDKIT_ST7036, 0x3c, 0x3f };
static const struct native_chip us2066 = { LCDKIT_US2066, 0x3c, 0x3d, .readable = true };

static const struct of_device_id lcdkit_native_of_match[] = {
	{ .compatible = "orientdisplay,amc2004ar-i2c", .data = &amc2004ar },
	{ .compatible = "i-core,aip31068", .data = &aip31068 },
	{ .compatible = "sitronix,st7032i", .data = &st7032 },
	{ .compatible = "sitronix,st7036i", .data = &st7036 },
	{ .compatible = "wisechip,us2066", .data = &us2066 },
	{ }
};
MODULE_DEVICE_TABLE(of, lcdkit_native_of_match);

static const struct i2c_device_id lcdkit_native_ids[] = {
	{ "amc2004ar-i2c", (kernel_ulong_t)&amc2004ar },
	{ "aip31068", (kernel_ulong_t)&aip31068 },
	{ "st7032i", (kernel_ulong_t)&st7032 },
	{ "st7036i", (kernel_ulong_t)&st7036 },
	{ "us2066", (kernel_ulong_t)&us2066 },
	{ }
};
MODULE_DEVICE_TABLE(i2c, lcdkit_native_ids);

static struct i2c_driver lcdkit_native_driver = {
	.probe = lcdkit_native_probe,
	.shutdown = lcdkit_i2c_shutdown,
	.id_table = lcdkit_native_ids,
	.driver = {
		.name = "lcdkit-amc2004",
		.of_match_table = lcdkit_native_of_match,
		.pm = pm_sleep_ptr(&lcdkit_pm_ops),
	},
};
module_i2c_driver(lcdkit_native_driver);

MODULE_DESCRIPTION("Character LCDs with an I2C interface of their own");
MODULE_LICENSE("GPL");
