// SPDX-License-Identifier: GPL-2.0-only
/* From a node to a device to a driver, and why one of those steps was not taken. */

#include <errno.h>
#include <fcntl.h>
#include <linux/gpio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../i2c/bus.h"
#include "../log.h"
#include "../tree.h"
#include "checks.h"

#define DEFERRED	"/sys/kernel/debug/devices_deferred"
#define LANES_CURE	"use a port with four lanes, or see 'Two lanes' in the manual's page on the panel"

/* What the drivers log, and what to do if there is more to say than that. */
static const struct {
	const char *cause;
	const char *cure;
} cures[] = {
	{ "data-lanes lists", LANES_CURE },
	{ "failed to attach", LANES_CURE },
	{ "I2C communication failure",
	  "check its wires and its bus, and give irq-gpios and reset-gpios, active high" },
	{ "the adapter cannot", "use another I2C adapter" },
	{ "cannot get entry", "give it a GPIO that exists and is free" },
	{ "", "correct that in the device tree, or in the overlay's parameters" },
};

/* Returns false if the line could not be looked at. */
static bool check_line(const char *property, const char *controller, long long offset, bool *held)
{
	const char *chip = device_of(controller, "/sys/bus/gpio/devices");
	struct gpio_v2_line_info info = { .offset = offset };
	int fd;

	if (!chip)
		return true;

	fd = open(format("/dev/%s", last_part(chip)), O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return false;

	if (ioctl(fd, GPIO_V2_GET_LINEINFO_IOCTL, &info)) {
		if (errno == EINVAL) {
			failure("GPIO", "%s: %s has no line %lld", property, last_part(chip),
				offset);
			cure("give the GPIO's number on its controller");
			*held = true;
		}
	} else if (info.flags & GPIO_V2_LINE_FLAG_USED) {
		failure("GPIO", "%s: line %lld of %s is held by %s", property, offset,
			last_part(chip), *info.consumer ? format("'%s'", info.consumer) :
			"the kernel, perhaps for another function of the pin");
		cure("free that GPIO line, or move the wire to another");
		*held = true;
	}
	close(fd);

	return true;
}

/* For a device with no driver, which therefore holds none of its lines itself. */
static void check_gpios(const char *node)
{
	char **path = matches(node, "*-gpios");
	const char *property, *controller;
	long long cells, offset;
	bool held = false;
	int at;

	if (!*path)
		return;

	for (; *path; path++) {
		property = last_part(*path);
		for (at = 0; (controller = node_link(node, property, at)); at += 1 + cells) {
			/* With more cells, only the controller's driver knows the line. */
			cells = node_cell(controller, "#gpio-cells", 0);
			if (cells != 2)
				break;

			offset = node_cell(node, property, at + 1);
			if (check_line(property, controller, offset, &held))
				continue;

			unchecked("GPIO", "who holds the GPIO lines: %m%s", root_hint());
			return;
		}
	}
	if (!held)
		pass("GPIO", "nothing else holds its GPIO lines");
}

/* Each line is a device's name, a tab, and the reason if the kernel has one. */
static const char *deferral(const char *device)
{
	char *list = read_file(DEFERRED, NULL), *line;

	if (!list)
		unchecked("deferral", "%s", errno == ENOENT ? "debugfs is not mounted" :
			  format(DEFERRED ": %m%s", root_hint()));

	while ((line = strsep(&list, "\n")))
		if (streq(strsep(&line, "\t"), last_part(device)))
			return line && *line ? line : "no reason given";

	if (streq(attribute(device, "waiting_for_supplier"), "1"))
		return "it waits for another device's driver";

	return NULL;
}

bool driver_loaded(const char *device, const char *driver)
{
	return exists("%s/subsystem/drivers/%s", device, driver);
}

static void explain_unbound(const char *device, const char *driver, const char *module)
{
	const char *name = last_part(device), *cause;
	size_t i;

	if (!driver_loaded(device, driver)) {
		if (module_installed(module)) {
			failure("driver", "%s is not loaded", module);
			cure("sudo modprobe %s; to load it at each boot, list it in /etc/modules",
			     module);
		} else {
			failure("driver", "%s is not installed for this kernel", module);
			cure("build it; if make says 'not building', enable the option it names");
		}
		return;
	}

	cause = deferral(device);
	if (cause) {
		failure("driver", "%s is deferred: %s", name, cause);
		cure("enable the supply, GPIO controller or backlight, and load its driver");
	} else if (log_cause(name)) {
		/* goodix says more after the line that matters. */
		cause = log_find(name, "I2C communication failure") ?: log_cause(name);
		for (i = 0; !strstr(cause, cures[i].cause); i++)
			;
		failure("driver", "%s refused %s: %s", driver, name, cause);
		cure("%s", cures[i].cure);
	} else {
		failure("driver", "%s is not bound to %s, and the log does not say why", driver,
			name);
		cure("to see why, run as root: echo %s >%s/bind; dmesg", name,
		     resolve("%s/subsystem/drivers/%s", device, driver));
	}

	if (node_of(device))
		check_gpios(node_of(device));
}

const char *check_driver(const char *device, const char *driver, const char *module)
{
	const char *bound = resolve("%s/driver", device);

	if (!bound) {
		explain_unbound(device, driver, module);
		return NULL;
	}

	if (streq(last_part(bound), driver)) {
		pass("driver", "%s is bound to %s", driver, last_part(device));
	} else {
		caution("driver", "%s is bound to %s, in place of %s", last_part(bound),
			last_part(device), driver);
		cure("to use %s, give the node a compatible that only that driver has", driver);
	}

	return device;
}

const char *device_of_node(const char *node)
{
	return device_of(node, I2C_DEVICES) ?: device_of(node, PLATFORM_DEVICES) ?:
	       device_of(node, "/sys/bus/mipi-dsi/devices");
}

const char *check_node(const char *node, const char *driver, const char *module)
{
	const char *parent = node_parent(node), *adapter = device_of(parent, I2C_DEVICES), *other;
	const char *device = device_of_node(node);

	if (device)
		return check_driver(device, driver, module);

	other = adapter ? format(I2C_DEVICES "/%s-%04llx", strrchr(adapter, '-') + 1,
				 node_cell(node, "reg", 0)) : NULL;
	if (!node_enabled(parent)) {
		failure("device", "its bus, %s, is disabled", node_name(parent));
		cure("set that node's status to \"okay\"");
	} else if (other && exists("%s", other)) {
		failure("device", "its address is taken, by %s at %s", attribute(other, "name"),
			last_part(other));
		cure("give each device on the bus an address of its own");
	} else {
		failure("device", "the driver of %s has made no device for this node",
			node_name(parent));
		cure("load that driver, and check the node's reg; a Pi's DSI needs vc4-kms-v3d");
	}

	return NULL;
}
