// SPDX-License-Identifier: GPL-2.0-only
/*
 * Adafruit's RGB plate: an MCP23017 that also has five keys and the backlight's three LEDs.
 * With "separate-backlight" it is SainSmart's clone, whose LEDs are beside the screen.
 */

#include <linux/array_size.h>
#include <linux/bits.h>
#include <linux/cleanup.h>
#include <linux/container_of.h>
#include <linux/errno.h>
#include <linux/property.h>
#include <linux/reboot.h>
#include <linux/string.h>

#include "expander.h"

/* From GPA0 on. Each goes to ground, and has no resistor. */
static const char *const keys[] = { "select", "right", "down", "up", "left" };

/* Red, green and blue are on GPA6, GPA7 and GPB0, and light when those are low. */
#define FIRST_LED_PIN	6
/* So does the clone's backlight. */
#define BACKLIGHT_PIN	5

struct lcd_plate {
	struct lcd_mcp mcp;
	struct lcdsim_control keys;
	u16 backlight_pins;
};

static struct lcd_plate *to_plate(struct lcd_module *module)
{
	return container_of(module, struct lcd_plate, mcp.expander.module);
}

/* The names of the keys that are held down, or none. */
static int press_keys(struct lcdsim_control *control, char *names)
{
	struct lcd_plate *plate = container_of(control, struct lcd_plate, keys);
	const char *name;
	u16 pressed = 0;
	int key;

	while ((name = strsep(&names, " ")) && *name) {
		key = match_string(keys, ARRAY_SIZE(keys), name);
		if (key < 0)
			return key;
		pressed |= BIT(key);
	}

	guard(spinlock_irqsave)(&lcdsim_lock);
	plate->mcp.grounded = pressed;
	if (pressed & lcd_mcp_driven(&plate->mcp, true))
		lcdsim_violation(&plate->mcp.expander.module.chip, "a key shorts an output");

	return 0;
}

static u8 plate_led(struct lcd_module *module, unsigned int colour)
{
	u16 low = lcd_mcp_driven(&to_plate(module)->mcp, false);

	return low & BIT(FIRST_LED_PIN + colour) ? 255 : 0;
}

static bool plate_backlight(struct lcd_module *module)
{
	return lcd_mcp_driven(&to_plate(module)->mcp, false) & to_plate(module)->backlight_pins;
}

static int report_layout(struct sys_off_data *data)
{
	struct lcd_plate *plate = data->cb_data;

	pr_info("%pd is left with BANK=%d\n", plate->mcp.expander.module.chip.dir,
		!lcd_mcp_paired(&plate->mcp));

	return NOTIFY_DONE;
}

static int plate_connect(struct lcd_module *module, struct device *dev)
{
	struct lcd_plate *plate = to_plate(module);

	if (device_property_present(dev, "separate-backlight"))
		plate->backlight_pins = BIT(BACKLIGHT_PIN);
	else
		plate->backlight_pins = GENMASK(FIRST_LED_PIN + 2, FIRST_LED_PIN);
	module->led = plate_led;
	plate->keys.run = press_keys;
	lcdsim_control_create(&plate->keys, "keys", module->chip.dir);

	return lcd_mcp_connect(&plate->mcp, dev, 2) ?:
	       devm_register_sys_off_handler(dev, SYS_OFF_MODE_POWER_OFF_PREPARE,
					     SYS_OFF_PRIO_DEFAULT, report_layout, plate);
}

const struct lcd_interface lcd_on_plate = {
	.size = sizeof(struct lcd_plate),
	.connect = plate_connect,
	.power_on = lcd_mcp_power_on,
	.backlight = plate_backlight,
	.parallel = true,
};
