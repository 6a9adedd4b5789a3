// SPDX-License-Identifier: GPL-2.0-only
/* lcdkit detach */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../command.h"
#include "../i2c/bus.h"
#include "../i2c/client.h"
#include "../i2c/saved.h"
#include "../../lib/tree.h"

/* Whether @name is an I2C device of ours. It may have no display, if its driver has refused it. */
static bool is_client(const char *name)
{
	return !strchr(name, '/') &&
	       (kind_of_type(attribute(format(I2C_DEVICES "/%s", name), "name")) ||
		exists(ATTACHED "/%s/live", name));
}

static const struct saved *find_in(const struct saved *saved, const char *name)
{
	while (saved && !streq(name, saved->name) && !streq(name, saved->setup.values[LABEL]))
		saved = saved->next;

	return saved;
}

static const struct saved *find_saved(const char *name)
{
	return find_in(all_saved(), name) ?: find_in(all_to_restore(), name) ?: saved_as(name);
}

static void remove_display(const char *name, const char *device)
{
	const char *trouble;

	if (node_of(device))
		errx(EXIT_FAILURE,
		     "%s comes from the device tree node %s; remove it there, or from config.txt",
		     name, node_name(node_of(device)));
	if (!is_client(last_part(device)))
		errx(EXIT_FAILURE, "%s is not an I2C display", name);

	trouble = remove_client(last_part(device));
	if (trouble)
		errx(EXIT_FAILURE, "cannot detach %s: %s", last_part(device), trouble);
}

static int detach_or_forget(int argc, char **argv)
{
	static const struct option options[] = {
		HELP_OPTION, { "forget", no_argument, NULL, 'f' }, { }
	};
	const char *name, *device = NULL;
	const struct saved *saved = NULL;
	bool forgetting = false;

	while (next_option(argc, argv, options) != -1)
		forgetting = true;
	expect_arguments(argc, argv, 1, 1);
	name = argv[optind];
	lock_clients();

	if (is_client(name))
		device = format(I2C_DEVICES "/%s", name);
	else if (!lookup_display(name))
		saved = find_saved(name);

	if (!device && !saved)
		device = find_display(name)->device;
	else if (saved && saved_display(saved) && !node_of(saved_display(saved)->device))
		device = saved_display(saved)->device;

	if (device) {
		if (!saved || saved->remembered)
			saved = saved_as(last_part(device));
		remove_display(name, device);
		forget_remembered(last_part(device), NULL);
	} else if (saved->remembered) {
		forgetting = true;
	} else if (!forgetting) {
		errx(EXIT_FAILURE, "%s is saved, but not attached; --forget deletes it", name);
	}

	if (saved && forgetting && forget(saved))
		errx(EXIT_FAILURE, "cannot remove %s: %m%s", saved->path, root_hint());
	if (saved && forgetting)
		forget_remembered(saved->name, saved->setup.values[LABEL]);
	if (saved && !forgetting)
		printf("It is still saved, and comes back at the next boot. To prevent that, run:\n"
		       "  lcdkit detach --forget %s\n", saved->name);

	return EXIT_SUCCESS;
}

const struct command detach_command = {
	.name = "detach",
	.arguments = "[--forget] DISPLAY",
	.summary = "Remove a display that attach or new_device has set up",
	.help = "DISPLAY is a device file, a label, an I2C device's name such as 1-0027, or the\n"
		"name of a saved display. 'lcdkit list' shows them all.\n"
		"\n"
		"  -f, --forget  also delete its saved settings, even if it is not plugged in\n",
	.run = detach_or_forget,
};
