// SPDX-License-Identifier: GPL-2.0-only
/* lcdkit list */

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../command.h"
#include "../i2c/saved.h"
#include "../../lib/tree.h"

static int label_width = sizeof("LABEL") - 1;

static void fit_label(const char *label)
{
	if (label && (int)strlen(label) > label_width)
		label_width = strlen(label);
}

static void print_row(const char *file, const char *label, const char *size, const char *bus,
		      const char *state)
{
	printf("%-10s  %-*s  %-4s  %-12s  %s\n", file, label_width, label && *label ? label : "-",
	       size, bus, state);
}

static const char *state_of(const struct display *display)
{
	const struct saved *saved = saved_as(last_part(display->device));
	enum answer answer = display_ask(display);

	return format("%s%s%s%s",
		      answer == SILENT ? "away" : answer == ANSWERS ? "online" : "unchecked",
		      display_mode(display, "display") ? "" : ", switched off",
		      display_file_fault(display) ? ", no device file" : "",
		      saved ? format(", saved as %s", saved->name) : "");
}

static void print_display(const struct display *display)
{
	const char *expander = expander_of(node_of(display->device)), *bus = "GPIO";

	if (display_on_i2c(display) || expander)
		bus = format("I2C %s", last_part(expander ?: display->device));

	print_row(display->file, display->label, format("%dx%d", display->columns, display->rows),
		  bus, state_of(display));
}

static void print_saved(const struct saved *saved)
{
	const struct setup *setup = &saved->setup;

	print_row("-", setup->values[LABEL],
		  format("%sx%s", setup->values[WIDTH], setup->values[HEIGHT]),
		  setup->bus < 0 ? "-" : format("I2C %s", setup_name(setup)),
		  format("%s, %s as %s", setup->bus < 0 ? "bus not found" : "detached",
			 saved->remembered ? "remembered" : "saved", saved->name));
}

static int print_table(int argc, char **argv)
{
	static const struct option options[] = { HELP_OPTION, { } };
	const struct display *displays, *display;
	const struct saved *files, *saved;
	int status = EXIT_SUCCESS;

	next_option(argc, argv, options);
	expect_arguments(argc, argv, 0, 0);

	displays = all_displays();
	files = all_to_restore();
	if (!displays && !files) {
		puts("There is no display. To look for one on I2C, run 'lcdkit detect'.");
		return status;
	}

	for (display = displays; display; display = display->next)
		fit_label(display->label);
	for (saved = files; saved; saved = saved->next)
		fit_label(saved->setup.values[LABEL]);

	print_row("DEVICE", "LABEL", "SIZE", "BUS", "STATE");
	for (display = displays; display; display = display->next)
		print_display(display);

	for (saved = files; saved; saved = saved->next) {
		if (saved->fault) {
			warnx("%s", saved->fault);
			status = EXIT_FAILURE;
		} else if (!saved_display(saved)) {
			print_saved(saved);
		}
	}

	return status;
}

const struct command list_command = {
	.name = "list",
	.arguments = "",
	.summary = "List the displays, each with its device file, label, size, bus and state",
	.help = "Each display is asked to answer. The state is online if it does, and away if it\n"
		"does not. It is unchecked if the display is on GPIO, where it cannot answer, or\n"
		"if you lack the permission to ask.\n",
	.run = print_table,
};
