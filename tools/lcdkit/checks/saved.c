// SPDX-License-Identifier: GPL-2.0-only
/* Whether the displays that "attach --save" has saved are there, and will come back. */

#include "../i2c/client.h"
#include "../i2c/place.h"
#include "../i2c/saved.h"
#include "checks.h"

/* The settings that the file gives, but that have since been changed in sysfs; or NULL. */
static const char *changed_in_sysfs(const struct setup *setup, const struct display *display)
{
	const char *names = NULL, *value;
	int i;

	for (i = 0; i < PROPERTY_COUNT; i++) {
		if (!setup->values[i] || !settings[i].parameter || settings[i].form == TEXT)
			continue;

		value = attribute(display->sysfs, settings[i].parameter);
		if (*value && !streq(value, setup->values[i]))
			names = join(names, ", ", settings[i].name);
	}

	return names;
}

static void compare(const struct saved *saved, const struct display *display)
{
	const char *differs = attached_otherwise(&saved->setup);
	const char *changed = changed_in_sysfs(&saved->setup, display);

	if (differs) {
		failure("saved", "%s differs from %s in: %s", display->file, saved->path, differs);
		cure("attach it with --save, or run 'lcdkit detach %s' and 'lcdkit restore'",
		     saved->name);
	} else if (changed) {
		caution("saved", "%s has other values in sysfs for: %s", display->file, changed);
		cure("to keep them after a reboot, put them into %s", saved->path);
	} else {
		pass("saved", "%s is %s", saved->name, display->file);
	}
}

int check_saved(void)
{
	const struct saved *saved = all_saved();
	int missing = 0;

	if (!saved)
		return 0;

	section("Saved displays");
	if (!udev_restores()) {
		caution("udev", "it is not running with lcdkit's rule, which brings them back");
		cure("install 60-lcdkit.rules, or run 'lcdkit restore' from a start-up script");
	}

	for (; saved; saved = saved->next) {
		if (saved_display(saved)) {
			compare(saved, saved_display(saved));
			continue;
		}

		missing++;
		if (saved->fault) {
			failure("saved", "%s", saved->fault);
			cure("correct it, or run 'sudo lcdkit detach --forget %s'", saved->name);
		} else if (saved->setup.bus == NO_BUS) {
			failure("saved", "the bus of %s is not there: %s", saved->name,
				saved->place);
			cure("plug it in, or run 'sudo lcdkit detach --forget %s'", saved->name);
		} else {
			failure("saved", "%s is not attached", saved->name);
			cure("run 'sudo lcdkit restore', which says why if it fails");
		}
	}

	return missing;
}
