// SPDX-License-Identifier: GPL-2.0-only
/* Character LCDs behind an MCP23008, as on Adafruit's backpack. */

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>

#include "expander.h"

#define MCP23008_IODIR		0x00
#define   IODIR_ALL_OUTPUTS	0x00
#define MCP23008_IOCON		0x05
#define   IOCON_SEQOP		BIT(5)	/* disables address auto-increment */
#define MCP23008_GPIO		0x09

/* Set the levels before the directions, so that E does not pulse. */
static void mcp23008_set_up(struct lcdkit_expander *exp, u8 port)
{
	lcdkit_i2c_write_register(&exp->i2c, MCP23008_IOCON, IOCON_SEQOP);
	lcdkit_i2c_write_register(&exp->i2c, MCP23008_GPIO, port);
	lcdkit_i2c_write_register(&exp->i2c, MCP23008_IODIR, IODIR_ALL_OUTPUTS);
}

/* Check two registers. After a reset, our writes auto-increment and may set one by chance. */
static int mcp23008_was_reset(struct lcdkit_expander *exp)
{
	return lcdkit_i2c_differs(&exp->i2c, MCP23008_IOCON, IOCON_SEQOP) ?:
	       lcdkit_i2c_differs(&exp->i2c, MCP23008_IODIR, IODIR_ALL_OUTPUTS);
}

static const struct lcdkit_expander_type mcp23008 = {
	.name = "an MCP23008",
	.rated_hz = 1700000,
	.pin_map = { 1, 0, 2, 3, 4, 5, 6, 7 },
	.port_register = MCP23008_GPIO,
	.set_up = mcp23008_set_up,
	.was_reset = mcp23008_was_reset,
};

static int lcdkit_mcp23008_probe(struct i2c_client *client)
{
	return lcdkit_expander_probe(client, &mcp23008);
}

static const struct of_device_id lcdkit_mcp23008_of_match[] = {
	{ .compatible = "hd44780-mcp23008", .data = &lcdkit_chips[LCDKIT_HD44780U] },
	{ }
};
MODULE_DEVICE_TABLE(of, lcdkit_mcp23008_of_match);

/* The names for new_device. They imply a size, as there is no tree to give one. */
static const struct i2c_device_id lcdkit_mcp23008_ids[] = {
	{ "hd44780-mcp23008", (kernel_ulong_t)&lcdkit_chips[LCDKIT_LCD1602] },
	{ "lcd1602-mcp23008", (kernel_ulong_t)&lcdkit_chips[LCDKIT_LCD1602] },
	{ "lcd2004-mcp23008", (kernel_ulong_t)&lcdkit_chips[LCDKIT_LCD2004] },
	{ }
};
MODULE_DEVICE_TABLE(i2c, lcdkit_mcp23008_ids);

static struct i2c_driver lcdkit_mcp23008_driver = {
	.probe = lcdkit_mcp23008_probe,
	.shutdown = lcdkit_i2c_shutdown,
	.id_table = lcdkit_mcp23008_ids,
	.driver = {
		.name = "lcdkit-mcp23008",
		.of_match_table = lcdkit_mcp23008_of_match,
		.pm = pm_sleep_ptr(&lcdkit_pm_ops),
	},
};
module_i2c_driver(lcdkit_mcp23008_driver);

MODULE_DESCRIPTION("HD44780-class character LCDs behind an MCP23008 backpack");
MODULE_LICENSE("GPL");
