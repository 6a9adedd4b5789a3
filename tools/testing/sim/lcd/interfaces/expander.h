/* SPDX-License-Identifier: GPL-2.0-only */
/* Modules behind a port expander on I2C. A set of its pins is a mask. */
#ifndef _LCDSIM_EXPANDER_H
#define _LCDSIM_EXPANDER_H

#include "../lcd.h"

/* Which pin goes where. A signal that has none is on ground. */
struct lcd_expander {
	struct lcd_module module;
	struct lcdsim_i2c_target target;
	u32 address;
	u16 rs, rw, e[2], data[4], backlight;
	bool backlight_low;
};

int lcd_expander_connect(struct lcd_expander *expander, struct device *dev);
void lcd_expander_power_on(struct lcd_expander *expander, u16 high);
void lcd_expander_set(struct lcd_expander *expander, u16 high, u64 now);
u16 lcd_expander_data_pins(const struct lcd_expander *expander, u8 lines);

/* An MCP23008 or MCP23017. The upper byte of each register is port B's. */
struct lcd_mcp {
	struct lcd_expander expander;
	unsigned int ports;
	u16 registers[11];
	u8 pointer;
	bool pointer_next;
	u16 grounded;		/* by something else on the board */
};

int lcd_mcp_connect(struct lcd_mcp *mcp, struct device *dev, unsigned int ports);
void lcd_mcp_power_on(struct lcd_module *module, u64 now);
bool lcd_mcp_paired(const struct lcd_mcp *mcp);
u16 lcd_mcp_driven(const struct lcd_mcp *mcp, bool level);

#endif
