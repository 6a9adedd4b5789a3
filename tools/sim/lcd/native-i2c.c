// SPDX-License-Identifier: GPL-2.0-only
/* The AMC2004AR's own I2C interface. It is write-only, and never stretches the clock. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/property.h>

#include "lcd.h"

struct lcd_native {
	struct lcd_module module;
	struct lcdsim_i2c_target target;
	u32 address;
	bool control_next;
	bool co;
	bool a0;
};

static bool native_start(struct lcdsim_i2c_target *target, u8 address, bool read, u64 now)
{
	struct lcd_native *native = container_of(target, struct lcd_native, target);

	if (!native->module.powered || address != native->address || read)
		return false;

	if (lcdsim_i2c_rate(target) > 400000) {
		lcdsim_violation(&native->module.chip, "SCL is faster than 400 kHz");
		return false;
	}
	native->control_next = true;

	return true;
}

static bool native_write(struct lcdsim_i2c_target *target, u8 byte, u64 now)
{
	struct lcd_native *native = container_of(target, struct lcd_native, target);

	if (!native->control_next) {
		lcd_controller_pulse(&native->module.controllers[0], native->a0, false, byte, now);
		native->control_next = native->co;
		return true;
	}

	if (byte & 0x3f)
		lcdsim_violation(&native->module.chip, "0x%02x is not a control byte", byte);
	native->co = byte & 0x80;
	native->a0 = byte & 0x40;
	native->control_next = false;

	return true;
}

static int native_connect(struct lcd_module *module, struct device *dev)
{
	struct lcd_native *native = container_of(module, struct lcd_native, module);
	int ret;

	ret = device_property_read_u32(dev, "address", &native->address);
	if (ret)
		return dev_err_probe(dev, ret, "address is missing\n");

	native->target.start = native_start;
	native->target.write = native_write;

	return devm_lcdsim_i2c_connect(dev, &native->target);
}

const struct lcd_interface lcd_on_native_i2c = {
	.size = sizeof(struct lcd_native),
	.connect = native_connect,
};
