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
		return saved->remembered ? NULL : format("its bus is not there: %s", saved->place);
	if (setup->bus == SEVERAL_BUSES)
		return format("more than one bus fits its description: %s", saved->place);

	if (!display || attached_otherwise(setup)) {
		trouble = address_in_use(setup) ?: label_in_use(setup) ?:
			  add_client(setup, &display, &refused);
		if (trouble)
			return blame(saved, setting_blamed(trouble), trouble);
	}

	if (display_file_fault(display))
		return display_trouble(display, 0);
	/* Leave a silent display attached: the driver keeps trying, and power may come later. */
	if (display_ask(display) == SILENT)
		return format("it is attached as %s, but does not answer yet", display->file);

	printf("%s is %s.\n", saved->name, display->file);

	trouble = label_fault(setup->values[LABEL]);

	return trouble ? blame(saved, LABEL, format("%s, so it is ignored", trouble)) : NULL;
}

/*
 * The kernel gives each new display the lowest free number, but udev restores the buses in any
 * order. So first attach the displays on other buses that had lower numbers than this one.
 * A failure is left for their own bus's turn to report.
 */
static void restore_lower(const struct saved *files, const struct saved *saved)
{
	if (saved->fault || saved_display(saved))
		return;

	for (; files->number < saved->number; files = files->next)
		if (!files->fault && files->setup.bus != saved->setup.bus && !saved_display(files))
			restore(files);
}

static int run(int argc, char **argv)
{
	static const struct option options[] = { HELP_OPTION, { } };
	int bus = NO_BUS, status = EXIT_SUCCESS;
	const struct saved *files, *saved;
	const char *trouble;

	next_option(argc, argv, options);
	expect_arguments(argc, argv, 0, 1);
	if (argv[optind])
		bus = bus_argument(argv[optind]);
	if (geteuid())
		errx(EXIT_FAILURE, "only root may attach a display");

	lock_clients();
	files = all_to_restore();
	if (!files)
		puts("No display is saved.");

	for (saved = files; saved; saved = saved->next) {
		/* Skip other buses' files, but always report a broken or ambiguous one. */
		if (bus != NO_BUS && saved->setup.bus == bus)
			restore_lower(files, saved);
		else if (bus != NO_BUS && !saved->fault && saved->setup.bus != SEVERAL_BUSES)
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
	.help = "With BUS, it attaches the displays on that bus, and first any others that had\n"
		"lower numbers. udev runs this whenever an I2C bus appears. On a system without\n"
		"udev, run it from a start-up script.\n",
	.run = run,
};
