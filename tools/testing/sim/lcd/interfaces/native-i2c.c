// SPDX-License-Identifier: GPL-2.0-only
/* A controller's own I2C interface, which never stretches the clock. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/property.h>

#include "pca9633.h"

struct lcd_native {
	struct lcd_module module;
	struct lcdsim_i2c_target target;
	u32 address;
	enum lcd_i2c_read reads;
	bool control_next;
	bool co;
	bool a0;
	struct lcd_pca9633 rgb;
};

static bool native_start(struct lcdsim_i2c_target *target, u8 address, bool read, u64 now)
{
	struct lcd_native *native = container_of(target, struct lcd_native, target);
	struct lcd_controller *lcd = &native->module.controllers[0];
	enum lcd_i2c_read reads = native->reads;

	if (address != native->address)
		return false;

	lcd_module_count_message(&native->module, now);
	if (!native->module.powered || lcd->hung || (read && reads == LCD_READ_NAKS))
		return false;

	if (read && reads == LCD_READ_HANGS) {
		lcdsim_violation(&native->module.chip, "a read hangs it until the power is cycled");
		lcd->hung = true;
	}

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
	struct lcd_controller *lcd = &native->module.controllers[0];

	if (!native->control_next) {
		if (lcd_controller_pulse(lcd, native->a0, false, byte, now))
			lcd_glass_watch(&native->module);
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

static u8 native_read(struct lcdsim_i2c_target *target, u64 now)
{
	struct lcd_native *native = container_of(target, struct lcd_native, target);
	struct lcd_controller *lcd = &native->module.controllers[0];
	u8 byte = lcd_controller_output(lcd, native->a0, now);

	if (lcd->hung)
		return 0xff;
	if (native->reads == LCD_READ_ZEROS)
		return 0x00;

	lcd_controller_pulse(lcd, native->a0, true, byte, now);

	return byte;
}

/* The Grove's and the modules like it have blue on LED0, green on LED1 and red on LED2. */
static u8 native_led(struct lcd_module *module, unsigned int colour)
{
	struct lcd_native *native = container_of(module, struct lcd_native, module);

	return lcd_pca9633_output(&native->rgb, 2 - colour);
}

static void native_power_on(struct lcd_module *module, u64 now)
{
	lcd_pca9633_reset(&container_of(module, struct lcd_native, module)->rgb);
}

static int native_connect(struct lcd_module *module, struct device *dev)
{
	struct lcd_native *native = container_of(module, struct lcd_native, module);
	int ret;

	ret = device_property_read_u32(dev, "address", &native->address);
	if (ret)
		return dev_err_probe(dev, ret, "address is missing\n");

	native->reads = module->sheet->i2c_read;
	if (device_property_match_string(dev, "read-back", "nak") >= 0)
		native->reads = LCD_READ_NAKS;
	if (device_property_match_string(dev, "read-back", "zeros") >= 0)
		native->reads = LCD_READ_ZEROS;

	native->target.start = native_start;
	native->target.write = native_write;
	native->target.read = native_read;

	if (!device_property_read_u32(dev, "rgb-address", &native->rgb.address)) {
		module->led = native_led;
		ret = lcd_pca9633_connect(&native->rgb, module, dev);
		if (ret)
			return ret;
	}

	return devm_lcdsim_i2c_connect(dev, &native->target);
}

const struct lcd_interface lcd_on_native_i2c = {
	.size = sizeof(struct lcd_native),
	.connect = native_connect,
	.power_on = native_power_on,
};
