// SPDX-License-Identifier: GPL-2.0-only
/* lcdkit detach */

#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../i2c/bus.h"
#include "../command.h"
#include "../display.h"
#include "../kinds.h"
#include "../tree.h"

/* new_device leaves a device behind when its driver refuses it. */
static const char *find_device(const char *name)
{
	const char *device = format(I2C_DEVICES "/%s", name);
	const char *type = attribute(device, "name");

	if (!strchr(name, '/') && (kind_of_type(type) || exists(ATTACHED "/%s/live", name)))
		return device;

	return find_display(name)->device;
}

static const char *address_of(const char *name)
{
	const char *dash = strrchr(name, '-');

	return format("0x%s", dash ? dash + 1 : "");
}

static int run(int argc, char **argv)
{
	static const struct option options[] = { HELP_OPTION, { } };
	const char *device, *name;

	next_option(argc, argv, options);
	expect_arguments(argc, argv, 1, 1);
	device = find_device(argv[optind]);
	name = last_part(device);

	if (exists(ATTACHED "/%s", name)) {
		if (!rmdir(format(ATTACHED "/%s", name)))
			return EXIT_SUCCESS;
	} else if (node_of(device)) {
		errx(EXIT_FAILURE, "%s comes from the device tree, as %s; remove it there",
		     argv[optind], node_name(node_of(device)));
	} else if (!set_attribute(format("%s/..", device), "delete_device", address_of(name))) {
		return EXIT_SUCCESS;
	} else if (errno == ENOENT) {
		errx(EXIT_FAILURE, "%s was made neither by attach nor through new_device", name);
	}

	errx(EXIT_FAILURE, "cannot detach %s: %s%s", name, strerror(errno), root_hint());
}

const struct command detach_command = {
	.name = "detach",
	.arguments = "DISPLAY",
	.summary = "Remove a display that attach or new_device made",
	.help = "DISPLAY is a node, a label, or an I2C device's name such as 1-0027.\n",
	.run = run,
};
