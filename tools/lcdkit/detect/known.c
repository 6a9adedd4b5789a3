// SPDX-License-Identifier: GPL-2.0-only
/* What detect says about an address at which the kernel already has a device. */

#include <stdio.h>

#include "../i2c/bus.h"
#include "../i2c/setup.h"
#include "../i2c/wiring.h"
#include "../../lib/tree.h"
#include "../../lib/util.h"
#include "detect.h"

static void report_wiring(const struct display *display, const struct kind *kind)
{
	struct setup setup;
	struct wiring wiring = check_display_wiring(display, kind, &setup);
	const char *option = "--backlight high";

	switch (wiring.verdict) {
	case WIRING_UNKNOWN:
		printf("  Pinout     not checked: %s.\n"
		       "             It is right if 'lcdkit card' shows text.\n", wiring.why);
		return;
	case WIRING_RIGHT:
		puts("  Pinout     right: the LCD answers through it");
		return;
	case WRONG_CHIP:
		printf("  Chip       WRONG: it is not the expected %s\n", kind->expander);
		tally.faults++;
		return;
	case WRONG_PINOUT:
		printf("  Pinout     WRONG: the LCD answers through the pinout %s\n",
		       wiring.pinout->name);
		option = format("--pinout %s", wiring.pinout->name);
		setup_use_pinout(&setup, wiring.pinout);
		break;
	case WRONG_POLARITY:
		puts("  Backlight  WRONG: " POLARITY_FAULT);
		setup.values[ACTIVE_LOW] = NULL;
		break;
	}

	if (node_of(display->device))
		print_descriptions(&setup);
	else
		printf("  Detach it, and attach it again with %s.\n", option);
	tally.faults++;
}

static void report_display(int bus, int address, const struct display *display)
{
	const struct kind *kind = kind_of_type(attribute(display->device, "name"));
	const char *what = format("already set up as %s, a %dx%d", display->file, display->columns,
				  display->rows);
	enum answer answer = display_ask(display);

	if (answer == SILENT) {
		heading(bus, address, format("%s, but it does not answer", what));
		puts("  Check its supply and its wires, and that this is its address.");
		if (kind && kind->weak_acknowledge)
			puts(WEAK_ACKNOWLEDGE_ADVICE);
		tally.faults++;
	} else if (answer == NOT_ASKED) {
		heading(bus, address, format("%s, but it cannot be asked to answer: %m%s", what,
					     root_hint()));
		tally.faults++;
	} else {
		heading(bus, address, format("%s, and it answers", what));
		tally.displays++;
		if (kind && kind->expander)
			report_wiring(display, kind);
	}
}

/* The node of a display that uses this expander's GPIOs. */
static const char *node_behind(const char *device)
{
	char **node;

	for (node = all_nodes(); *node; node++)
		if (exists("%s/data-gpios", *node) && kind_of_node(*node) && node_enabled(*node) &&
		    streq(expander_of(*node), device))
			return *node;

	return NULL;
}

static void report_taken(int bus, int address, const char *device, const char *what)
{
	heading(bus, address, format("%s; skipped", what));
	tally.taken++;

	if (node_of(device))
		printf("  If it is your display, remove the node %s from the device tree.\n",
		       node_name(node_of(device)));
	else if (!exists("%s/firmware_node", device))
		printf("  If that device is left over from new_device, remove it as root:\n"
		       "    echo %#x >%s/delete_device\n", address, bus_dir(bus));
}

bool report_known(int bus, int address)
{
	const char *device = format(I2C_DEVICES "/%s", client_name(bus, address));
	const char *driver = resolve("%s/driver", device), *name = attribute(device, "name"), *node;
	const struct display *display;

	if (!*name)
		return false;

	node = node_behind(device);
	display = display_on(node ? device_of(node, PLATFORM_DEVICES) ?: "" : device);
	if (display) {
		report_display(bus, address, display);
	} else if (node) {
		heading(bus, address, format("the expander of the display %s", node_name(node)));
		puts("  lcdkit's driver is not bound to that display; 'lcdkit doctor' says why.");
		tally.faults++;
	} else if (address_is_searched(address) && driver) {
		report_taken(bus, address, device,
			     format("the driver %s uses it", last_part(driver)));
	} else if (address_is_searched(address) && !kind_of_type(name)) {
		report_taken(bus, address, device, format("the kernel knows it as %s", name));
	} else {
		return false;
	}

	return true;
}
