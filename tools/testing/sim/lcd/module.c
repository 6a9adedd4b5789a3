// SPDX-License-Identifier: GPL-2.0-only
/* A character LCD module on the board: its description, its power and its faults. */

#include <linux/cleanup.h>
#include <linux/debugfs.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/reboot.h>
#include <linux/string.h>

#include "lcd.h"

static void power_on(struct lcd_module *module, u64 now)
{
	lcd_controller_reset(&module->controllers[0], now);
	lcd_controller_reset(&module->controllers[1], now);
	module->power_ups++;
	if (module->interface->power_on)
		module->interface->power_on(module, now);
}

static void update_power(struct lcd_module *module, u64 now)
{
	bool was = module->powered;

	module->powered = !module->unplugged && lcdsim_pin_level(&module->supply);
	if (module->powered && !was)
		power_on(module, now);
	lcd_glass_watch(module);
}

void lcd_module_count_message(struct lcd_module *module, u64 now)
{
	if (module->messages_to_brown_out && !--module->messages_to_brown_out) {
		power_on(module, now);
		update_power(module, now);
	}
}

static void supply_changed(struct lcdsim_pin *pin, u64 now)
{
	struct lcd_module *module = pin->data;
	const struct lcd_levels *levels = &module->port.levels;

	if (module->interface == &lcd_on_gpio && module->powered && !lcdsim_pin_level(pin) &&
	    (levels->rs || levels->e[0] || levels->data >> 4))
		lcdsim_violation(&module->chip, "an input is high while the supply is off");

	update_power(module, now);
}

/* If @command is @name and a number above 0, store that number. */
static bool arm(const char *command, const char *name, u32 *countdown)
{
	size_t length = str_has_prefix(command, name);
	u32 count;

	if (!length || command[length] != ' ' || kstrtou32(command + length + 1, 10, &count) ||
	    !count)
		return false;

	*countdown = count;

	return true;
}

/*
 * "unplug", "plug", "brown-out", "controller-reset" (a brown-out that a backpack's
 * expander survives), "stray-pulse" now, "stray-pulse <n>" after n more real ones,
 * or "brown-out <n>" just before the nth message from now to a module on I2C.
 */
static int inject_fault(struct lcdsim_control *control, char *command)
{
	struct lcd_module *module = container_of(control, struct lcd_module, fault);
	bool parallel = module->interface->parallel, on_i2c = module->interface != &lcd_on_gpio;
	u64 now = lcdsim_now();

	guard(spinlock_irqsave)(&lcdsim_lock);
	if (!strcmp(command, "unplug") || !strcmp(command, "plug"))
		module->unplugged = command[0] == 'u';
	else if (!strcmp(command, "brown-out"))
		power_on(module, now);
	else if (!strcmp(command, "controller-reset"))
		lcd_controller_reset(&module->controllers[0], now);
	else if (parallel && !strcmp(command, "stray-pulse"))
		lcd_port_stray_pulse(module, now);
	else if (!(parallel && arm(command, "stray-pulse", &module->pulses_to_stray)) &&
		 !(on_i2c && arm(command, "brown-out", &module->messages_to_brown_out)))
		return -EINVAL;

	update_power(module, now);

	return 0;
}

/* Nobody can read debugfs once the devices are shut down, so tell the log. */
static int report_at_power_off(struct sys_off_data *data)
{
	struct lcd_module *module = data->cb_data;

	pr_info("%pd at power-off: %*pE\n", module->chip.dir, module->columns * module->rows,
		module->seen);

	return NOTIFY_DONE;
}

static int read_glass(struct lcd_module *module, struct device *dev)
{
	int strips = device_property_count_u32(dev, "strip-starts");
	u32 size[2];

	if (device_property_read_u32_array(dev, "size", size, 2) || !size[0] || !size[1] ||
	    size[0] * size[1] > LCD_CELLS_MAX)
		return dev_err_probe(dev, -EINVAL, "size must be <columns rows>\n");

	if (strips < 1 || strips > ARRAY_SIZE(module->strip_starts) || size[0] * size[1] % strips)
		return dev_err_probe(dev, -EINVAL, "strip-starts must have 1 to 4 addresses\n");

	module->columns = size[0];
	module->rows = size[1];
	module->strips = strips;

	return device_property_read_u32_array(dev, "strip-starts", module->strip_starts, strips);
}

static int read_controller(struct lcd_module *module, struct device *dev)
{
	const char *name = "hd44780";

	device_property_read_string(dev, "controller", &name);
	module->sheet = lcd_find_datasheet(name);
	if (!module->sheet)
		return dev_err_probe(dev, -EINVAL, "no controller is called %s\n", name);

	module->oscillator_khz = module->sheet->slowest_khz;
	module->clear_code = 0x20;
	module->rom = module->sheet->rom;
	module->colour = "green";
	device_property_read_u32(dev, "oscillator-khz", &module->oscillator_khz);
	device_property_read_u32(dev, "clear-us", &module->clear_us);
	device_property_read_u32(dev, "home-us", &module->home_us);
	device_property_read_u32(dev, "first-clear-us", &module->first_clear_us);
	device_property_read_u32(dev, "clear-code", &module->clear_code);
	device_property_read_string(dev, "rom", &module->rom);
	device_property_read_string(dev, "colour", &module->colour);
	module->clear_keeps_counter = device_property_present(dev, "clear-keeps-counter");
	module->five_volt = device_property_present(dev, "five-volt");
	module->controllers[0] = (struct lcd_controller) { .module = module, .rom = module->rom };
	module->controllers[1] = module->controllers[0];

	return 0;
}

static int lcd_probe(struct platform_device *pdev)
{
	const struct lcd_interface *interface = device_get_match_data(&pdev->dev);
	struct device *dev = &pdev->dev;
	struct lcd_module *module;
	int ret;

	module = devm_kzalloc(dev, interface->size, GFP_KERNEL);
	if (!module)
		return -ENOMEM;

	module->interface = interface;
	module->supply.changed = supply_changed;
	module->supply.data = module;
	module->supply.pull_up = !device_property_present(dev, "supply-wires");

	ret = read_glass(module, dev) ?: read_controller(module, dev) ?:
	      devm_lcdsim_chip_init(dev, &module->chip) ?: interface->connect(module, dev);
	if (ret)
		return ret;

	ret = devm_lcdsim_pin_connect(dev, &module->supply, "supply-wires", 0);
	if (ret && ret != -ENOENT)
		return ret;

	scoped_guard(spinlock_irqsave, &lcdsim_lock)
		update_power(module, lcdsim_now());

	module->fault.run = inject_fault;
	lcdsim_control_create(&module->fault, "fault", module->chip.dir);
	debugfs_create_u32("pulses-to-stray", 0400, module->chip.dir, &module->pulses_to_stray);
	lcd_glass_add_files(module);

	return devm_register_sys_off_handler(dev, SYS_OFF_MODE_POWER_OFF_PREPARE,
					     SYS_OFF_PRIO_DEFAULT, report_at_power_off, module);
}

static const struct of_device_id lcd_of_match[] = {
	{ .compatible = "lcdsim,lcd-gpio", .data = &lcd_on_gpio },
	{ .compatible = "lcdsim,lcd-pcf8574", .data = &lcd_on_pcf8574 },
	{ .compatible = "lcdsim,lcd-mcp23008", .data = &lcd_on_mcp23008 },
	{ .compatible = "lcdsim,lcd-plate", .data = &lcd_on_plate },
	{ .compatible = "lcdsim,lcd-native-i2c", .data = &lcd_on_native_i2c },
	{ }
};

static struct platform_driver lcd_driver = {
	.probe = lcd_probe,
	.driver = {
		.name = "lcdsim-lcd",
		.of_match_table = lcd_of_match,
	},
};
module_platform_driver(lcd_driver);

MODULE_DESCRIPTION("Models of HD44780-class LCD modules");
MODULE_LICENSE("GPL");
