// SPDX-License-Identifier: GPL-2.0-only
/* The WF0675's touch controller. */

#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../../lib/tree.h"
#include "../i2c/bus.h"
#include "panel.h"

#define FIRMWARE_CONFIG	"/proc/sys/kernel/firmware_config"

/* Read the product ID. That is one transfer, so it cannot split two of goodix's messages. */
static void check_answer(const char *node, const char *device)
{
	unsigned char id_register[] = { 0x81, 0x40 }, id[4];
	int address = node_cell(node, "reg", 0);
	struct i2c_msg messages[] = {
		{ address, 0, sizeof(id_register), id_register },
		{ address, I2C_M_RD, sizeof(id), id },
	};
	struct i2c_rdwr_ioctl_data transfer = { messages, ARRAY_SIZE(messages) };
	int fd = open_client(last_part(device));

	if (fd < 0) {
		unchecked("answer", "%s", bus_trouble());
		return;
	}

	if (ioctl(fd, I2C_RDWR, &transfer) < 0) {
		failure("answer", "the touch controller does not answer now: %m");
		cure("check its cable, its supply and the pull-up on /INT; then write\n"
		     "%17s%s to unbind, and then to bind, in %s", "", last_part(device),
		     resolve("%s/driver", device));
	} else {
		pass("answer", "the touch controller answers now");
	}
	close(fd);
}

/* Compare the touch range with the mode. Programs stretch it to fit, so both must be equal. */
static bool check_range(const struct touch_axis *axis, char name, int sensor, int mode)
{
	int range = (axis->size ?: sensor) - axis->min;

	if (range == mode)
		return true;

	failure("touch range", "%d %s, and the mode %d", range,
		sensor == GLASS_COLUMNS ? "wide" : "high", mode);
	cure("set touchscreen-size-%c to %d, or run 'lcdkit-pattern --check'", name,
	     mode + axis->min);

	return false;
}

static void check_axes(const char *node, int width)
{
	struct touch_properties touch = touch_properties(node);
	int across = touch.swapped, along = !touch.swapped;

	if (check_range(&touch.axis[across], "xy"[across], GLASS_COLUMNS, width) &&
	    check_range(&touch.axis[along], "xy"[along], GLASS_ROWS, GLASS_ROWS))
		pass("touch range", "the same as the mode's");

	if (touch.swapped || touch.axis[0].inverted || touch.axis[1].inverted) {
		caution("touch axes", "swapped or inverted");
		cure("keep that only if 'lcdkit-pattern --check' says so, never for rotation");
	}
}

void check_touch(int width)
{
	static const char *last;
	const char *node = next_enabled_node(TOUCH_COMPATIBLE, last), *device, *module;

	if (!node) {
		caution("touch", "the device tree has no GT911 that is enabled");
		cure("if you want touch, add its node, or drop disable_touch");
		return;
	}
	last = node;

	section("Touch controller %s", node_name(node));
	/* The module was renamed in Linux 5.17. */
	module = module_installed("goodix") ? "goodix" : "goodix_ts";
	device = device_of_node(node);
	if (device && !driver_available(device, "Goodix-TS", module)) {
		failure("driver", "touch needs the module %s, which this kernel lacks", module);
		cure("use a kernel with CONFIG_TOUCHSCREEN_GOODIX");
	} else if (check_node(node, "Goodix-TS", module)) {
		check_answer(node, device);
	}

	if (!node_cells(node, "irq-gpios") || !node_cells(node, "reset-gpios") ||
	    node_gpio_active_low(node, "irq-gpios") || node_gpio_active_low(node, "reset-gpios")) {
		caution("touch pins", "goodix cannot reset the controller and pick its address");
		cure("give both irq-gpios and reset-gpios, active high");
	}
	check_axes(node, width);

	if (streq(attribute(FIRMWARE_CONFIG, "force_sysfs_fallback"), "1") &&
	    !streq(attribute(FIRMWARE_CONFIG, "ignore_sysfs_fallback"), "1")) {
		caution("touch start", "goodix waits a minute for a file that it does not need");
		cure("turn CONFIG_FW_LOADER_USER_HELPER_FALLBACK off");
	}
}
