// SPDX-License-Identifier: GPL-2.0-only
/* A module behind an MCP23008 or MCP23017. Their interrupt pins go nowhere. */

#include <linux/container_of.h>
#include <linux/string.h>

#include "expander.h"

enum { IODIR, IPOL, GPINTEN, DEFVAL, INTCON, IOCON, GPPU, INTF, INTCAP, GPIO, OLAT, REGISTERS };

#define IOCON_BANK	0x80
#define IOCON_SEQOP	0x20

#define to_mcp(pointer, member) container_of(pointer, struct lcd_mcp, expander.member)

/* The outputs that are at this level. */
u16 lcd_mcp_driven(const struct lcd_mcp *mcp, bool level)
{
	return ~mcp->registers[IODIR] & (level ? mcp->registers[OLAT] : ~mcp->registers[OLAT]);
}

/* The LCD pulls up all of its inputs but E. A pin that nothing pulls drifts low. */
static u16 high_pins(const struct lcd_mcp *mcp)
{
	const struct lcd_expander *expander = &mcp->expander;
	u16 pulled_up = mcp->registers[GPPU] | expander->rs | expander->rw |
			lcd_expander_data_pins(expander, 0xff);

	return (lcd_mcp_driven(mcp, true) | (mcp->registers[IODIR] & pulled_up)) & ~mcp->grounded;
}

static void update_pins(struct lcd_mcp *mcp, u64 now)
{
	struct lcd_expander *expander = &mcp->expander;
	u16 high = high_pins(mcp);

	if ((high & expander->rw) && (high & expander->e[0]) &&
	    (~mcp->registers[IODIR] & lcd_expander_data_pins(expander, 0xff)))
		lcdsim_violation(&expander->module.chip, "the LCD and the port both drive data");

	lcd_expander_set(expander, high, now);
}

/* With BANK at 0 an MCP23017 has each register of port B after its twin of port A. */
bool lcd_mcp_paired(const struct lcd_mcp *mcp)
{
	return mcp->ports == 2 && !(mcp->registers[IOCON] & IOCON_BANK);
}

/* Find the register at the pointer, if there is one. */
static bool locate(const struct lcd_mcp *mcp, unsigned int *index, unsigned int *port)
{
	*index = lcd_mcp_paired(mcp) ? mcp->pointer / 2 : mcp->pointer % 16;
	*port = lcd_mcp_paired(mcp) ? mcp->pointer % 2 : mcp->pointer / 16;

	return *index < REGISTERS && *port < mcp->ports;
}

static void advance(struct lcd_mcp *mcp)
{
	unsigned int index, port;

	if (mcp->registers[IOCON] & IOCON_SEQOP) {
		mcp->pointer ^= lcd_mcp_paired(mcp);
		return;
	}

	mcp->pointer++;
	if (!locate(mcp, &index, &port))
		mcp->pointer = mcp->ports == 2 && !lcd_mcp_paired(mcp) && !port ? 0x10 : 0x00;
}

static bool mcp_start(struct lcdsim_i2c_target *target, u8 address, bool read, u64 now)
{
	struct lcd_mcp *mcp = to_mcp(target, target);

	mcp->pointer_next = true;
	if (address != mcp->expander.address)
		return false;

	lcd_module_count_message(&mcp->expander.module, now);

	return mcp->expander.module.powered;
}

static void write_register(struct lcd_mcp *mcp, unsigned int index, unsigned int port, u8 byte)
{
	u16 *reg = &mcp->registers[index == GPIO ? OLAT : index];

	if (index == IOCON)
		*reg = (byte & (mcp->ports == 2 ? 0xfe : 0x3e)) * 0x0101;
	else if (index != INTF && index != INTCAP)
		*reg = (*reg & ~(0xff << 8 * port)) | byte << 8 * port;
}

static bool mcp_write(struct lcdsim_i2c_target *target, u8 byte, u64 now)
{
	struct lcd_mcp *mcp = to_mcp(target, target);
	unsigned int index, port;

	if (mcp->pointer_next) {
		mcp->pointer = byte;
		mcp->pointer_next = false;
		return true;
	}

	if (locate(mcp, &index, &port))
		write_register(mcp, index, port, byte);
	else
		lcdsim_violation(&mcp->expander.module.chip, "there is no register 0x%02x",
				 mcp->pointer);
	update_pins(mcp, now);
	advance(mcp);

	return true;
}

static u8 mcp_read(struct lcdsim_i2c_target *target, u64 now)
{
	struct lcd_mcp *mcp = to_mcp(target, target);
	u8 lcd_low = ~lcd_port_output(&mcp->expander.module, now);
	u16 *registers = mcp->registers;
	unsigned int index, port;
	u8 byte = 0;

	registers[GPIO] = high_pins(mcp) & ~lcd_expander_data_pins(&mcp->expander, lcd_low);
	registers[GPIO] ^= registers[IPOL] & registers[IODIR];
	if (locate(mcp, &index, &port))
		byte = registers[index] >> 8 * port;
	advance(mcp);

	return byte;
}

/* Every pin starts as an input. */
void lcd_mcp_power_on(struct lcd_module *module, u64 now)
{
	struct lcd_mcp *mcp = to_mcp(module, module);

	memset(mcp->registers, 0, sizeof(mcp->registers));
	mcp->registers[IODIR] = 0xffff;
	mcp->pointer = 0;
	lcd_expander_power_on(&mcp->expander, high_pins(mcp));
}

int lcd_mcp_connect(struct lcd_mcp *mcp, struct device *dev, unsigned int ports)
{
	mcp->ports = ports;
	mcp->expander.target.start = mcp_start;
	mcp->expander.target.write = mcp_write;
	mcp->expander.target.read = mcp_read;

	return lcd_expander_connect(&mcp->expander, dev);
}

static int mcp23008_connect(struct lcd_module *module, struct device *dev)
{
	return lcd_mcp_connect(to_mcp(module, module), dev, 1);
}

static bool mcp23008_backlight(struct lcd_module *module)
{
	struct lcd_mcp *mcp = to_mcp(module, module);

	return lcd_mcp_driven(mcp, !mcp->expander.backlight_low) & mcp->expander.backlight;
}

const struct lcd_interface lcd_on_mcp23008 = {
	.size = sizeof(struct lcd_mcp),
	.connect = mcp23008_connect,
	.power_on = lcd_mcp_power_on,
	.backlight = mcp23008_backlight,
	.parallel = true,
};
