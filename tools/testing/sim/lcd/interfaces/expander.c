// SPDX-License-Identifier: GPL-2.0-only
/* The wires from a port expander's pins to a module's. */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/property.h>

#include "expander.h"

/* DB0 to DB3 are open, and the controller pulls them up. */
static struct lcd_levels levels_of(const struct lcd_expander *expander, u16 high)
{
	struct lcd_levels levels = {
		.rs = high & expander->rs,
		.rw = high & expander->rw,
		.e = { high & expander->e[0], high & expander->e[1] },
		.data = 0x0f,
	};
	unsigned int i;

	for (i = 0; i < 4; i++)
		if (high & expander->data[i])
			levels.data |= 0x10 << i;

	return levels;
}

void lcd_expander_power_on(struct lcd_expander *expander, u16 high)
{
	expander->module.port = (struct lcd_port) { .levels = levels_of(expander, high) };
}

void lcd_expander_set(struct lcd_expander *expander, u16 high, u64 now)
{
	struct lcd_levels levels = levels_of(expander, high);

	lcd_port_set(&expander->module, &levels, now);
}

/* The pins that go to these of DB0 to DB7. */
u16 lcd_expander_data_pins(const struct lcd_expander *expander, u8 lines)
{
	unsigned int i;
	u16 pins = 0;

	for (i = 0; i < 4; i++)
		if (lines & 0x10 << i)
			pins |= expander->data[i];

	return pins;
}

static u16 read_pin(struct device *dev, const char *property)
{
	u32 pin;

	return device_property_read_u32(dev, property, &pin) ? 0 : BIT(pin % 16);
}

/* DB4 to DB7 are on "data-pins", or else on four in a row from "d4-pin". */
int lcd_expander_connect(struct lcd_expander *expander, struct device *dev)
{
	bool listed;
	u32 pins[4];
	int i;

	listed = !device_property_read_u32_array(dev, "data-pins", pins, 4);
	for (i = 0; i < 4; i++)
		expander->data[i] = listed ? BIT(pins[i] % 16) : read_pin(dev, "d4-pin") << i;

	expander->rs = read_pin(dev, "rs-pin");
	expander->e[0] = read_pin(dev, "e-pin");
	expander->e[1] = read_pin(dev, "e2-pin");
	if (!expander->e[1] && !device_property_present(dev, "rw-grounded"))
		expander->rw = read_pin(dev, "rw-pin");
	expander->backlight = read_pin(dev, "backlight-pin");
	expander->backlight_low = device_property_present(dev, "backlight-low");

	if (device_property_read_u32(dev, "address", &expander->address) || !expander->rs ||
	    !expander->e[0] || !expander->data[0])
		return dev_err_probe(dev, -EINVAL, "the address or a pin is missing\n");

	return devm_lcdsim_i2c_connect(dev, &expander->target);
}
