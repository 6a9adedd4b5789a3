// SPDX-License-Identifier: GPL-2.0-only
/* A module whose pins go straight to GPIO lines. */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/property.h>

#include "../lcd.h"

struct lcd_gpio {
	struct lcd_module module;
	struct lcdsim_pin data[8], rs, rw, e[2], backlight;
};

static struct lcd_gpio *to_gpio(struct lcd_module *module)
{
	return container_of(module, struct lcd_gpio, module);
}

static struct lcd_levels levels_of(const struct lcd_gpio *gpio)
{
	struct lcd_levels levels = {
		.rs = lcdsim_pin_level(&gpio->rs),
		.rw = lcdsim_pin_level(&gpio->rw),
		.e = { lcdsim_pin_level(&gpio->e[0]), lcdsim_pin_level(&gpio->e[1]) },
	};
	unsigned int i;

	for (i = 0; i < 8; i++)
		levels.data |= lcdsim_pin_level(&gpio->data[i]) << i;

	return levels;
}

static void pin_changed(struct lcdsim_pin *pin, u64 now)
{
	struct lcd_gpio *gpio = pin->data;
	struct lcd_levels levels = levels_of(gpio);

	if (levels.rw && (levels.e[0] || levels.e[1]))
		lcdsim_violation(&gpio->module.chip, "a read drives 5 V into the SoC");

	if (!lcdsim_pin_level(&gpio->module.supply) && lcdsim_pin_driven_by_soc(pin) &&
	    lcdsim_pin_level(pin))
		lcdsim_violation(&gpio->module.chip, "an input rose while the supply is off");

	lcd_port_set(&gpio->module, &levels, now);
}

static int connect_pins(struct lcd_gpio *gpio, struct device *dev, const char *property,
			struct lcdsim_pin *pins, int count)
{
	int i, ret;

	for (i = 0; i < count; i++) {
		pins[i].changed = pin_changed;
		pins[i].data = gpio;
		ret = devm_lcdsim_pin_connect(dev, &pins[i], property, i);
		if (ret && ret != -ENOENT)
			return ret;
	}

	return 0;
}

static int gpio_connect(struct lcd_module *module, struct device *dev)
{
	int i, width = device_property_count_u32(dev, "data-wires") == 2 * 8 ? 8 : 4;
	struct lcd_gpio *gpio = to_gpio(module);

	/* All but E have pull-ups on the chip. An RW without a wire is on ground. */
	for (i = 0; i < 8; i++)
		gpio->data[i].pull_up = true;
	gpio->rs.pull_up = true;
	gpio->rw.pull_up = device_property_present(dev, "rw-wires");
	gpio->backlight.pull_up = !device_property_present(dev, "backlight-wires");

	return connect_pins(gpio, dev, "data-wires", gpio->data + 8 - width, width) ?:
	       connect_pins(gpio, dev, "rs-wires", &gpio->rs, 1) ?:
	       connect_pins(gpio, dev, "rw-wires", &gpio->rw, 1) ?:
	       connect_pins(gpio, dev, "enable-wires", gpio->e, 2) ?:
	       connect_pins(gpio, dev, "backlight-wires", &gpio->backlight, 1);
}

static void gpio_power_on(struct lcd_module *module, u64 now)
{
	module->port.levels = levels_of(to_gpio(module));
}

static bool gpio_backlight(struct lcd_module *module)
{
	return lcdsim_pin_level(&to_gpio(module)->backlight);
}

const struct lcd_interface lcd_on_gpio = {
	.size = sizeof(struct lcd_gpio),
	.connect = gpio_connect,
	.power_on = gpio_power_on,
	.backlight = gpio_backlight,
	.parallel = true,
};
