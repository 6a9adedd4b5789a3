// SPDX-License-Identifier: GPL-2.0-only
/* lcdkit detect: chooses the buses. The search is in detect/. */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>

#include "../command.h"
#include "../detect/detect.h"
#include "../i2c/bus.h"
#include "../../lib/tree.h"

/* Whether this is a monitor's DDC bus, according to DRM or the device tree. */
static bool leads_to_monitor(const char *bus)
{
	const char *node = node_of(bus);
	char **path;

	for (path = matches("/sys/class/drm", "card*-*"); *path; path++)
		if (streq(resolve("%s/ddc", *path), resolve("%s", bus)))
			return true;

	for (path = all_nodes(); node && *path; path++)
		if (streq(node_link(*path, "ddc", 0) ?: node_link(*path, "ddc-i2c-bus", 0), node))
			return true;

	return false;
}

static void scan_all(bool yes)
{
	char **dir = all_buses();

	if (!*dir)
		errx(EXIT_FAILURE,
		     "there is no I2C bus; on a Raspberry Pi, add dtparam=i2c_arm=on to config.txt");

	for (; *dir; dir++) {
		if (leads_to_monitor(*dir))
			printf("Bus %d belongs to a monitor; to search it, give its number.\n",
			       bus_number(*dir));
		else
			scan_bus(bus_number(*dir), yes, false);
	}
}

static int run(int argc, char **argv)
{
	static const struct option options[] = {
		HELP_OPTION, { "yes", no_argument, NULL, 'y' }, { }
	};
	bool yes = false;

	while (next_option(argc, argv, options) != -1)
		yes = true;
	expect_arguments(argc, argv, 0, 1);

	if (argv[optind])
		scan_bus(bus_argument(argv[optind]), yes, true);
	else
		scan_all(yes);

	if (tally.unprobed)
		puts("Some addresses can be checked only by writing. To allow that, add --yes.");
	else if (!tally.displays && !tally.faults && tally.taken)
		puts("No display answers, but there may be one at an address that was skipped.");
	else if (!tally.displays && !tally.faults)
		puts("No display answers. Check its supply, SDA, SCL and any level shifter.\n"
		     WEAK_ACKNOWLEDGE_ADVICE);

	return tally.displays && !tally.faults ? EXIT_SUCCESS : EXIT_FAILURE;
}

const struct command detect_command = {
	.name = "detect",
	.arguments = "[--yes] [BUS]",
	.summary = "Find displays on I2C, and print how to set them up",
	.help = "It searches the addresses 0x20-0x27 and 0x38-0x3f, on one bus or on all. It asks\n"
		"before it writes to an unknown chip, because an expander may control relays.\n"
		"A display that is already set up is asked to answer, and its pinout is checked.\n"
		"\n"
		"  -y, --yes  write without asking\n",
	.run = run,
};
