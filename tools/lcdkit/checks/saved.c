// SPDX-License-Identifier: GPL-2.0-only
/* Whether the displays that "attach --save" has saved are there, and will come back. */

#include "../i2c/place.h"
#include "../i2c/saved.h"
#include "checks.h"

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
			pass("saved", "%s is %s", saved->name, saved_display(saved)->file);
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
