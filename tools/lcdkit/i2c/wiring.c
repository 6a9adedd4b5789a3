// SPDX-License-Identifier: GPL-2.0-only

#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../lib/tree.h"
#include "../../lib/util.h"
#include "bus.h"
#include "setup.h"
#include "wiring.h"

#define CONTROLLER_CELLS	80

static struct wiring not_checked(const char *why)
{
	return (struct wiring) { .verdict = WIRING_UNKNOWN, .why = why };
}

/* Never probe a 40x4, whose RW pin is its second E, or a WS0010, which a stray pulse upsets. */
static bool can_be_probed(const struct setup *setup)
{
	return setup->kind->expander && !streq(setup->kind->name, "ws0010") &&
	       atoi(setup->values[WIDTH]) * atoi(setup->values[HEIGHT]) <= CONTROLLER_CELLS;
}

struct wiring check_setup_wiring(const struct setup *setup)
{
	char *list = format("%s", setup->values[PIN_MAP] ?: "");
	struct wiring wiring;
	struct pinout pinout;
	int fd, i;

	if (!can_be_probed(setup))
		return not_checked("this kind of display cannot be read");
	fd = open_client(setup_name(setup));
	if (fd < 0)
		return not_checked(bus_trouble());

	pinout = *find_pinout(setup->kind->expander, NULL);
	pinout.active_low = setup->values[ACTIVE_LOW];
	for (i = 0; *list && i < PIN_COUNT; i++)
		pinout.pins[i] = strtoul(list, &list, 0) % PIN_COUNT;

	wiring = check_backpack(fd, &pinout);
	close(fd);

	return wiring;
}

/* Read back what the driver was told, from the device tree or from configfs. */
static void read_setup(const struct display *display, struct setup *setup)
{
	const char *node = node_of(display->device), *name = last_part(display->device);
	const char *dir = format(ATTACHED "/%s", name), *pins = NULL, *low;
	int i;

	if (node) {
		for (i = 0; i < node_cells(node, settings[PIN_MAP].name); i++)
			pins = join(pins, " ",
				    format("%lld", node_cell(node, settings[PIN_MAP].name, i)));
		low = exists("%s/%s", node, settings[ACTIVE_LOW].name) ? "1" : NULL;
	} else {
		pins = attribute(dir, settings[PIN_MAP].name);
		read_flag("", attribute(dir, settings[ACTIVE_LOW].name), &low);
	}

	setup->bus = atoi(name);
	setup->address = parse_address(strrchr(name, '-') + 1);
	setup->values[WIDTH] = format("%d", display->columns);
	setup->values[HEIGHT] = format("%d", display->rows);
	setup->values[PIN_MAP] = pins && *pins ? pins : NULL;
	setup->values[ACTIVE_LOW] = low;
}

/*
 * Keep the driver off the bus during the check: O_EXCL stops other programs' writes, and
 * refresh_ms = 0 stops the driver's own. Signals are blocked so that refresh_ms is put back.
 */
struct wiring check_display_wiring(const struct display *display, const struct kind *kind,
				   struct setup *setup)
{
	struct wiring wiring = not_checked("only root can check it");
	const char *period;
	sigset_t all, before;
	int fd;

	*setup = (struct setup) { .kind = kind };
	read_setup(display, setup);
	if (!can_be_probed(setup))
		return check_setup_wiring(setup);

	fd = display_file_fault(display) ? -1 : open(display->file, O_RDONLY | O_EXCL | O_CLOEXEC);
	if (fd < 0)
		return not_checked("a program has the display open, or you may not open it");

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &before);
	period = attribute(display->sysfs, "refresh_ms");
	if (!set_attribute(display->sysfs, "refresh_ms", "0")) {
		fsync(fd);
		wiring = check_setup_wiring(setup);
		set_attribute(display->sysfs, "refresh", "1");
		set_attribute(display->sysfs, "refresh_ms", period);
	}
	sigprocmask(SIG_SETMASK, &before, NULL);
	close(fd);

	return wiring;
}
