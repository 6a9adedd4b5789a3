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
#include "../../lib/tree.h"
#include "checks.h"

#define DEFERRED	"/sys/kernel/debug/devices_deferred"

/*
 * Version 2 of the kernel's request for a GPIO line's state. It is declared here because
 * a toolchain's headers may be older than Linux 5.10, while the kernel may lack version 1.
 */
struct line_info {
	char name[32], consumer[32];
	__u32 offset, num_attrs;
	__u64 flags;
	__u32 unused[44];
};

#define GET_LINE_INFO	_IOWR(0xb4, 0x05, struct line_info)
#define LINE_IS_USED	0x01

/* Sets @faulty if the line is missing or in use. Returns false if that cannot be found out. */
static bool check_line(const char *property, const char *controller, long long offset, bool *faulty)
{
	const char *chip = device_of(controller, "/sys/bus/gpio/devices");
	struct line_info line = { .offset = offset };
	struct gpiochip_info info;
	bool known = true;
	int fd;

	if (!chip)
		return true;

	fd = open(format("/dev/%s", last_part(chip)), O_RDONLY | O_CLOEXEC);
	if (fd < 0)
		return false;

	if (!ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &info) && offset >= info.lines) {
		failure("GPIO", "%s: %s has no line %lld", property, last_part(chip), offset);
		cure("give the GPIO's number on its controller");
		*faulty = true;
	} else if (ioctl(fd, GET_LINE_INFO, &line)) {
		known = false;
	} else if (line.flags & LINE_IS_USED) {
		failure("GPIO", "%s: line %lld of %s is held by %s", property, offset,
			last_part(chip), *line.consumer ? format("'%s'", line.consumer) :
			"the kernel, perhaps for another function of the pin");
		cure("free that GPIO line, or move the wire to another");
		*faulty = true;
	}
	close(fd);

	return known;
}

/* Check that the GPIO lines of a device are free. It has no driver, so it holds none itself. */
static void check_gpios(const char *node)
{
	char **path = matches(node, "*-gpios");
	const char *property, *controller;
	long long cells, offset;
	bool faulty = false;
	int at;

	if (!*path)
		return;

	for (; *path; path++) {
		property = last_part(*path);
		for (at = 0; (controller = node_link(node, property, at)); at += 1 + cells) {
			/* Give up on other layouts, which only the controller's driver knows. */
			cells = node_cell(controller, "#gpio-cells", 0);
			if (cells != 2)
				break;

			offset = node_cell(node, property, at + 1);
			if (check_line(property, controller, offset, &faulty))
				continue;

			unchecked("GPIO", "who holds the GPIO lines: %m%s", root_hint());
			return;
		}
	}
	if (!faulty)
		pass("GPIO", "nothing else holds its GPIO lines");
}

/* Why the device's probe is deferred, or NULL. The list's lines are a name, a tab and a reason. */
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

static bool driver_loaded(const char *device, const char *driver)
{
	return exists("%s/subsystem/drivers/%s", device, driver);
}

bool driver_available(const char *device, const char *driver, const char *module)
{
	return driver && (driver_loaded(device, driver) || module_installed(module));
}

static void explain_unbound(const char *device, const char *driver, const char *module)
{
	const char *name = last_part(device), *waiting, *cause, *remedy;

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

	waiting = deferral(device);
	cause = log_diagnose(name, last_part(resolve("%s/..", device) ?: ""), &remedy);
	if (waiting) {
		failure("driver", "%s is deferred: %s", name, waiting);
		cure("enable the supply, GPIO controller or backlight, and load its driver");
	} else if (cause) {
		failure("driver", "%s refused %s: %s", driver, name, cause);
		cure("%s", remedy);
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
