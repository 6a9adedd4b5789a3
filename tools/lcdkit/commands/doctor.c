// SPDX-License-Identifier: GPL-2.0-only
/* lcdkit doctor: finds what there is to check. The checks are in checks/. */

#include <stdio.h>

#include "../i2c/bus.h"
#include "../checks/checks.h"
#include "../command.h"
#include "../display.h"
#include "../../lib/tree.h"

static int check_tree(void)
{
	const struct kind *kind;
	int count = 0;
	char **node;

	for (node = all_nodes(); *node; node++) {
		kind = kind_of_node(*node);
		if (!kind)
			continue;

		section("%s %s", kind->compatible, node_name(*node));
		if (!node_enabled(*node)) {
			caution("device", "its device tree node is disabled");
			cure("if the display is fitted, set the node's status to \"okay\"");
			continue;
		}

		count++;
		if (starts_with(kind->driver, "panel-"))
			check_panel(*node, kind);
		else
			check_lcd(check_node(*node, kind->driver, kind->driver), kind);
		check_companions(*node);
	}

	return count;
}

/* Check the displays that attach or new_device created, and return how many there are. */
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
		section("%s %s, attached without a device tree", kind->compatible,
			last_part(*device));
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
	count += check_saved();

	if (!count) {
		section("Displays");
		failure("device", "no display is in the device tree, and none is attached");
		cure("run 'lcdkit detect' if it is on I2C; or apply its overlay, and reboot");
	} else if (all_displays()) {
		section("No program can see what a character LCD shows. If the screen is blank,\n"
			"adjust the contrast. If it shows a row of dark blocks, check the wires\n"
			"and the pinout. If it is wrong in another way, run 'lcdkit card'.");
	}

	return verdict();
}

const struct command doctor_command = {
	.name = "doctor",
	.arguments = "",
	.summary = "Check the drivers and each display, and say how to cure each fault",
	.help = "It asks each I2C display to answer, but changes no setting and no text. Some\n"
		"checks need root. The exit status is 1 if a check fails. Please put all of its\n"
		"output into a bug report.\n",
	.run = examine,
};
