// SPDX-License-Identifier: GPL-2.0-only
/* A module behind a PCF8574, whose port takes each byte at its acknowledge. */

#include <linux/array_size.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/property.h>
#include <linux/string.h>

#include "expander.h"

enum read_back { READ_PINS, READ_ONES, READ_NOISE, READ_NAK };

static const char *const read_backs[] = { "pins", "ones", "noise", "nak" };

struct lcd_pcf8574 {
	struct lcd_expander expander;
	bool backlight_fet;
	enum read_back read_back;
	u32 noise;
	u8 port;
};

#define to_pcf(pointer, member) container_of(pointer, struct lcd_pcf8574, expander.member)

static bool pcf_start(struct lcdsim_i2c_target *target, u8 address, bool read, u64 now)
{
	struct lcd_pcf8574 *pcf = to_pcf(target, target);

	if (address != pcf->expander.address)
		return false;

	lcd_module_count_message(&pcf->expander.module, now);

	return pcf->expander.module.powered && !(read && pcf->read_back == READ_NAK);
}

static bool pcf_write(struct lcdsim_i2c_target *target, u8 byte, u64 now)
{
	struct lcd_pcf8574 *pcf = to_pcf(target, target);

	pcf->port = byte;
	lcd_expander_set(&pcf->expander, byte, now);

	return true;
}

/* A 1 in the port is only a weak pull-up, which the LCD or a transistor's base overcomes. */
static u8 pin_levels(const struct lcd_pcf8574 *pcf, u64 now)
{
	const struct lcd_expander *expander = &pcf->expander;
	u8 pulled_down = lcd_expander_data_pins(expander, ~lcd_port_output(&expander->module, now));

	if (!expander->backlight_low && !pcf->backlight_fet)
		pulled_down |= expander->backlight;

	return pcf->port & ~pulled_down;
}

static u8 pcf_read(struct lcdsim_i2c_target *target, u64 now)
{
	struct lcd_pcf8574 *pcf = to_pcf(target, target);

	switch (pcf->read_back) {
	case READ_ONES:
		return 0xff;
	case READ_NOISE:
		/* The same in every run. */
		pcf->noise = pcf->noise * 1664525 + 1013904223;
		return pcf->noise >> 24;
	default:
		return pin_levels(pcf, now);
	}
}

/* Every pin starts high, E included. */
static void pcf_power_on(struct lcd_module *module, u64 now)
{
	struct lcd_pcf8574 *pcf = to_pcf(module, module);

	pcf->port = 0xff;
	lcd_expander_power_on(&pcf->expander, pcf->port);
}

static bool pcf_backlight(struct lcd_module *module)
{
	struct lcd_pcf8574 *pcf = to_pcf(module, module);

	return !(pcf->port & pcf->expander.backlight) == pcf->expander.backlight_low;
}

static int pcf_connect(struct lcd_module *module, struct device *dev)
{
	struct lcd_pcf8574 *pcf = to_pcf(module, module);
	const char *read_back = "pins";
	int ret;

	device_property_read_string(dev, "read-back", &read_back);
	ret = match_string(read_backs, ARRAY_SIZE(read_backs), read_back);
	if (ret < 0)
		return dev_err_probe(dev, ret, "no read-back is called %s\n", read_back);

	pcf->read_back = ret;
	pcf->backlight_fet = device_property_present(dev, "backlight-fet");
	pcf->expander.target.start = pcf_start;
	pcf->expander.target.write = pcf_write;
	pcf->expander.target.read = pcf_read;

	return lcd_expander_connect(&pcf->expander, dev);
}

const struct lcd_interface lcd_on_pcf8574 = {
	.size = sizeof(struct lcd_pcf8574),
	.connect = pcf_connect,
	.power_on = pcf_power_on,
	.backlight = pcf_backlight,
	.parallel = true,
};
