// SPDX-License-Identifier: GPL-2.0-only
/* What detect says about an address at which the kernel already has a device. */

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../display.h"
#include "../i2c/bus.h"
#include "../i2c/setup.h"
#include "../tree.h"
#include "../util.h"
#include "detect.h"

/* Its place, its size and its pinout. */
static struct setup setup_of(const struct display *display, const struct kind *kind)
{
	const char *node = node_of(display->device), *pins = "";
	struct setup setup = { .kind = kind };
	int i;

	for (i = 0; node && i < node_cells(node, "pin-map"); i++)
		pins = format("%s %lld", pins, node_cell(node, "pin-map", i));
	if (!node)
		pins = attribute(format(ATTACHED "/%s", last_part(display->device)), "pin-map");

	setup.bus = atoi(last_part(display->device));
	setup.address = parse_address(strrchr(display->device, '-') + 1);
	setup.values[PIN_MAP] = pins;
	setup_size(&setup, format("%dx%d", display->columns, display->rows));

	return setup;
}

/*
 * The driver must keep off the bus meanwhile. Sole use stops other programs' writes, and
 * refresh_ms stops its own. Returns why that cannot be done, or NULL.
 */
static const char *probe_aside(const struct display *display, int chip, const struct pinout *pinout,
			       struct finding *found)
{
	const char *period = attribute(display->sysfs, "refresh_ms"), *trouble = NULL;
	int fd = display_file_fault(display) ? -1 :
		 open(display->file, O_RDONLY | O_EXCL | O_CLOEXEC);
	sigset_t all, before;

	if (fd < 0)
		return "a program has the display open, or you may not open it";

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	if (set_attribute(display->sysfs, "refresh_ms", "0")) {
		trouble = "only root can check it";
	} else {
		fsync(fd);
		*found = check_backpack(chip, pinout);
		set_attribute(display->sysfs, "refresh", "1");
		set_attribute(display->sysfs, "refresh_ms", period);
	}
	sigprocmask(SIG_SETMASK, &before, NULL);
	close(fd);

	return trouble;
}

static void check_pinout(const struct display *display, const struct kind *kind)
{
	struct setup setup = setup_of(display, kind);
	struct pinout pinout = setup_pinout(&setup);
	const char *trouble = "this kind of display cannot be read";
	struct finding found = { };
	int chip;

	if (streq(kind->expander, "PCF8574") && setup_can_be_probed(&setup)) {
		chip = open_client(last_part(display->device));
		trouble = chip < 0 ? bus_trouble() : probe_aside(display, chip, &pinout, &found);
		close(chip);
	}
	if (!trouble && found.chip == FAILED)
		trouble = "a transfer failed";
	if (!trouble && found.chip == PCF8574 && !found.pinout_known)
		trouble = "no LCD answered, so its RW may be grounded";

	if (trouble) {
		printf("  Pinout     not checked: %s.\n"
		       "             It is right if 'lcdkit card' shows text.\n", trouble);
	} else if (found.chip != PCF8574) {
		puts("  Chip       WRONG: it is set up as a PCF8574, but does not behave like one");
		tally.faults++;
	} else if (found.pinout == &pinout) {
		puts("  Pinout     right: the LCD answers through it");
	} else {
		printf("  Pinout     WRONG: the LCD answers through the pinout %s\n",
		       found.pinout->name);
		setup_pins(&setup, found.pinout->pins);
		setup.values[ACTIVE_LOW] = found.pinout->active_low ? "1" : NULL;
		if (node_of(display->device))
			print_descriptions(&setup);
		else
			printf("  Detach it, and attach it again with --pinout %s.\n",
			       found.pinout->name);
		tally.faults++;
	}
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
			check_pinout(display, kind);
	}
}

/* The node of a display that uses this expander's GPIOs, such as that of Adafruit's plate. */
static const char *node_behind(const char *device)
{
	char **node;

	for (node = all_nodes(); *node; node++)
		if (exists("%s/data-gpios", *node) && kind_of_node(*node) && node_enabled(*node) &&
		    streq(expander_of(*node), device))
			return *node;

	return NULL;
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
		heading(bus, address, format("the driver %s uses it; skipped", last_part(driver)));
	} else if (address_is_searched(address) && !kind_of_type(name)) {
		heading(bus, address, format("the kernel knows it as %s; skipped", name));
	} else {
		return false;
	}

	return true;
}
