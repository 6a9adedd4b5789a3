// SPDX-License-Identifier: GPL-2.0-only
/* Character LCDs behind a PCF8574, which has no registers: each byte is the port. */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "expander.h"

/*
 * Report a reset if a pin that we set low, such as E, reads high. Ignore the pins
 * that we set high, because the board may pull them down.
 */
static int pcf8574_was_reset(struct lcdkit_expander *exp)
{
	int port = lcdkit_i2c_read(&exp->i2c);

	return port < 0 ? port : !!(port & ~(exp->port | exp->pins[PIN_BACKLIGHT]));
}

static const struct lcdkit_expander_type pcf8574 = {
	.name = "a PCF8574",
	.rated_hz = I2C_MAX_STANDARD_MODE_FREQ,
	.pin_map = { 0, 1, 2, 4, 5, 6, 7, 3 },
	.write_hides_reset = true,
	.was_reset = pcf8574_was_reset,
};

static int lcdkit_pcf8574_probe(struct i2c_client *client)
{
	return lcdkit_expander_probe(client, &pcf8574);
}

static const struct of_device_id lcdkit_pcf8574_of_match[] = {
	{ .compatible = "hd44780-pcf8574", .data = &lcdkit_chips[LCDKIT_HD44780U] },
	{ .compatible = "ws0010-pcf8574", .data = &lcdkit_chips[LCDKIT_WS0010] },
	{ }
};
MODULE_DEVICE_TABLE(of, lcdkit_pcf8574_of_match);

/* The names for new_device. They imply a size, as there is no tree to give one. */
static const struct i2c_device_id lcdkit_pcf8574_ids[] = {
	{ "hd44780-pcf8574", (kernel_ulong_t)&lcdkit_chips[LCDKIT_LCD1602] },
	{ "lcd1602-pcf8574", (kernel_ulong_t)&lcdkit_chips[LCDKIT_LCD1602] },
	{ "lcd2004-pcf8574", (kernel_ulong_t)&lcdkit_chips[LCDKIT_LCD2004] },
	{ "lcd4004-pcf8574", (kernel_ulong_t)&lcdkit_chips[LCDKIT_LCD4004] },
	{ "ws0010-pcf8574", (kernel_ulong_t)&lcdkit_chips[LCDKIT_WS0010_1602] },
	{ }
};
MODULE_DEVICE_TABLE(i2c, lcdkit_pcf8574_ids);

static struct i2c_driver lcdkit_pcf8574_driver = {
	.probe = lcdkit_pcf8574_probe,
	.shutdown = lcdkit_i2c_shutdown,
	.id_table = lcdkit_pcf8574_ids,
	.driver = {
		.name = "lcdkit-pcf8574",
		.of_match_table = lcdkit_pcf8574_of_match,
		.pm = pm_sleep_ptr(&lcdkit_pm_ops),
	},
};
module_i2c_driver(lcdkit_pcf8574_driver);

MODULE_DESCRIPTION("HD44780-class character LCDs behind a PCF8574 backpack");
MODULE_LICENSE("GPL");
