// SPDX-License-Identifier: GPL-2.0-only
/* lcdkit doctor: finds what there is to check. The checks are in checks/. */

#include <stdio.h>

#include "../i2c/bus.h"
#include "../checks/checks.h"
#include "../command.h"
#include "../display.h"
#include "../tree.h"

/* Of the compatibles that a node lists, the first counts. */
static const struct kind *kind_of(const char *node)
{
	const char *first = attribute(node, "compatible");
	const struct kind *kind, *found = NULL;

	for (kind = kinds; *first && kind->compatible; kind++)
		if (streq(first, kind->compatible) ||
		    (!found && node_compatible(node, kind->compatible)))
			found = kind;

	return found;
}

static int check_tree(void)
{
	const struct kind *kind;
	int count = 0;
	char **node;

	for (node = all_nodes(); *node; node++) {
		kind = kind_of(*node);
		if (!kind)
			continue;

		section("%s %s", kind->compatible, node_name(*node));
		if (!node_enabled(*node)) {
			caution("device", "the node is disabled");
			cure("if the display is fitted, set its status to \"okay\"");
			continue;
		}

		count++;
		if (starts_with(kind->driver, "panel-"))
			check_panel(*node, kind);
		else
			check_lcd(check_node(*node, kind->driver, kind->driver), kind);
	}

	return count;
}

/* Those that attach or new_device made. */
static int check_attached(void)
{
	const struct kind *kind;
	char **device;
	int count = 0;

	for (device = matches(I2C_DEVICES, "[0-9]*"); *device; device++) {
		kind = kind_of_type(attribute(*device, "name"));
		if (!kind || node_of(*device))
			continue;

		count++;
		section("%s %s, attached by hand", kind->compatible, last_part(*device));
		check_lcd(check_driver(*device, kind->driver, kind->driver), kind);
	}

	return count;
}

static int examine(int argc, char **argv)
{
	static const struct option options[] = { HELP_OPTION, { } };
	int count;

	next_option(argc, argv, options);
	expect_arguments(argc, argv, 0, 0);

	check_system();
	check_overlays();
	count = check_tree();
	count += check_attached();

	if (!count) {
		section("Displays");
		failure("device", "none is in the device tree, and none is attached");
		cure("run 'lcdkit detect' for one on I2C; or apply its overlay, and reboot");
	} else if (all_displays()) {
		section("No program can see the glass. If it is blank, turn the contrast. If it\n"
			"has a row of dark blocks, check the wires and the pinout. If it is wrong\n"
			"in another way, run 'lcdkit card'.");
	}

	return verdict();
}

const struct command doctor_command = {
	.name = "doctor",
	.arguments = "",
	.summary = "Check the drivers and each display, and name the cure for each fault",
	.help = "It changes nothing, and its output is fit for a bug report. Some checks need\n"
		"root. The status is 1 if a check fails.\n",
	.run = examine,
};
