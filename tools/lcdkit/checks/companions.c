// SPDX-License-Identifier: GPL-2.0-only
/* The devices that our overlays add beside a display. Most have drivers of the kernel's own. */

#include <stdlib.h>
#include <unistd.h>

#include "../i2c/bus.h"
#include "../../lib/tree.h"
#include "checks.h"

/**
 * struct companion - one compatible
 * @compatible: in the device tree
 * @what: its name in doctor's output
 * @driver: the name of the kernel's driver
 * @module: the name of that driver's module
 * @option: the Kconfig option that builds the module
 * @fallback: our driver and module for a kernel without that option, or NULL
 */
static const struct companion {
	const char *compatible;
	const char *what;
	const char *driver;
	const char *module;
	const char *option;
	const char *fallback;
} companions[] = {
	{ "microchip,mcp23017", "expander", "mcp230xx", "pinctrl-mcp23s08_i2c", "PINCTRL_MCP23S08",
	  NULL },
	{ "nxp,pcf8574", "expander", "pcf857x", "gpio-pcf857x", "GPIO_PCF857X", NULL },
	{ "nxp,pca9633", "LEDs", "leds-pca963x", "leds-pca963x", "LEDS_PCA963X", NULL },
	{ "led-backlight", "backlight", "led-backlight", "led_bl", "BACKLIGHT_LED",
	  "lcdkit-white" },
	{ "pwm-backlight", "backlight", "pwm-backlight", "pwm_bl", "BACKLIGHT_PWM", NULL },
	{ "gpio-backlight", "backlight", "gpio-backlight", "gpio_backlight", "BACKLIGHT_GPIO",
	  NULL },
};

/* Whether @node is a part of the display, and not one of the board's other lights or expanders. */
static bool belongs_to(const char *node, const char *display)
{
	/* The controller of an RGB backlight is next to the display on its bus. */
	if (node_compatible(node, "nxp,pca9633"))
		return exists("%s/reg", display) && streq(node_parent(node), node_parent(display));

	return streq(node, node_link(display, "enable-gpios", 0)) ||
	       streq(node, node_link(display, "backlight", 0));
}

void check_leds(const char *device)
{
	char **leds = matches(format("%s/leds", device), "*"), **led;

	for (led = leds; *led; led++)
		if (atoi(attribute(*led, "brightness")))
			return;
	if (!*leds)
		return;

	caution("LEDs", "every colour of the backlight is switched off");
	cure("write %s to /sys/class/leds/%s/brightness", attribute(*leds, "max_brightness"),
	     last_part(*leds));
}

/* Whether a read from an I2C device fails. It is false if that cannot be tried. */
static bool is_silent(const char *device)
{
	int fd = open_client(last_part(device));
	bool silent = fd >= 0 && receive_byte(fd) < 0;

	close(fd);

	return silent;
}

static void check_companion(const char *node, const struct companion *companion,
			    const char *display)
{
	const char *device = device_of_node(node), *fallback = companion->fallback;
	const char *bound = device ? resolve("%s/driver", device) : NULL;

	if (bound) {
		pass(companion->what, "%s is bound to %s", last_part(bound), last_part(device));
		/* Check the LEDs, unless a backlight that the display names switches them. */
		if (!exists("%s/backlight", display))
			check_leds(device);
	} else if (device && node_compatible(node, "nxp,pca9633") && is_silent(device)) {
		failure(companion->what, "nothing answers at %#llx, the RGB backlight's address",
			node_cell(node, "reg", 0));
		cure("set rgb_addr, or reg in its node: most are at 0x62 or 0x60; or drop rgb");
	} else if (!device || driver_available(device, companion->driver, companion->module)) {
		check_node(node, companion->driver, companion->module);
	} else if (driver_available(device, fallback, fallback)) {
		check_node(node, fallback, fallback);
	} else {
		failure(companion->what, "%s needs the module %s, which this kernel lacks",
			node_name(node), companion->module);
		cure("use a kernel with CONFIG_%s%s", companion->option,
		     fallback ? format(", or build lcdkit's %s for this one", fallback) : "");
	}
}

void check_companions(const char *display)
{
	char **node;
	size_t i;

	for (node = all_nodes(); *node; node++) {
		if (!exists("%s/compatible", *node))
			continue;

		for (i = 0; i < ARRAY_SIZE(companions); i++)
			if (node_compatible(*node, companions[i].compatible) &&
			    node_enabled(*node) && belongs_to(*node, display))
				check_companion(*node, &companions[i], display);
	}
}
