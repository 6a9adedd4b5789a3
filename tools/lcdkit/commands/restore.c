// SPDX-License-Identifier: GPL-2.0-only
/* lcdkit restore */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "../command.h"
#include "../i2c/bus.h"
#include "../i2c/client.h"
#include "../i2c/place.h"
#include "../i2c/saved.h"

/* Returns what is wrong, or NULL. */
static const char *restore(const struct saved *saved)
{
	const struct setup *setup = &saved->setup;
	struct display *display = saved_display(saved);
	const char *trouble;
	bool refused;

	if (setup->bus == NO_BUS)
		return format("its bus is not there: %s", saved->place);
	if (setup->bus == SEVERAL_BUSES)
		return format("more than one bus fits its description: %s", saved->place);

	if (!display || !is_attached_as(setup)) {
		trouble = address_in_use(setup) ?: label_in_use(setup) ?:
			  add_client(setup, &display, &refused);
		if (trouble)
			return trouble;
	}

	if (display_file_fault(display))
		return display_trouble(display, 0);
	/* It stays attached, since the driver keeps trying, and its power may come later. */
	if (display_ask(display) == SILENT)
		return format("it is attached as %s, but does not answer yet", display->file);

	printf("%s is %s.\n", saved->name, display->file);

	return NULL;
}

static int run(int argc, char **argv)
{
	static const struct option options[] = { HELP_OPTION, { } };
	const char *place = NULL, *trouble;
	int status = EXIT_SUCCESS;
	const struct saved *saved;

	next_option(argc, argv, options);
	expect_arguments(argc, argv, 0, 1);
	if (argv[optind])
		place = bus_place(bus_argument(argv[optind]));
	if (geteuid())
		errx(EXIT_FAILURE, "only root may attach a display");

	saved = all_saved();
	if (!saved)
		puts("No display is saved.");

	for (; saved; saved = saved->next) {
		if (place && saved->place && !streq(place, saved->place))
			continue;

		trouble = saved->fault ?: restore(saved);
		if (trouble) {
			warnx("%s: %s", saved->name, trouble);
			status = EXIT_FAILURE;
		}
	}

	return status;
}

const struct command restore_command = {
	.name = "restore",
	.arguments = "[BUS]",
	.summary = "Attach the displays that 'attach --save' has saved",
	.help = "With BUS, it attaches only the displays on that bus. udev runs this whenever an\n"
		"I2C bus appears. On a system without udev, run it from a start-up script.\n",
	.run = run,
};
