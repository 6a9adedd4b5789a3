// SPDX-License-Identifier: GPL-2.0-only
/* Whether a Raspberry Pi's firmware has applied the overlays that config.txt names. */

#include <errno.h>
#include <string.h>

#include "../../lib/tree.h"
#include "checks.h"

static bool in_tree(const char *compatible)
{
	char **node;

	for (node = all_nodes(); *node; node++)
		if (node_compatible(*node, compatible))
			return true;

	return false;
}

/* Whether the tree has the overlay's display. An unknown overlay may be the user's, and passes. */
static bool applied(const char *overlay)
{
	const struct kind *kind;
	bool known = false;

	for (kind = kinds; kind->compatible; kind++) {
		if (!kind->overlay || !starts_with(format("%s,", kind->overlay),
						   format("%s,", overlay)))
			continue;
		if (in_tree(kind->compatible))
			return true;
		known = true;
	}

	return !known;
}

/* Only warn of a line under a @filter such as [pi5], which may be meant for another board. */
static void check_overlay(const char *boot, const char *overlay, const char *filter)
{
	if (!exists("%s/overlays/%s.dtbo", boot, overlay)) {
		failure("overlay", "there is no %s/overlays/%s.dtbo", boot, overlay);
		cure("check the name in config.txt, or install lcdkit again");
	} else if (applied(overlay)) {
		pass("overlay", "%s is applied", overlay);
	} else if (filter) {
		caution("overlay", "%s is not applied; in config.txt it comes under %s", overlay,
			filter);
		cure("if it is meant for this board, put [all] before it, and reboot");
	} else {
		failure("overlay", "%s is in config.txt, but not applied", overlay);
		cure("reboot; if that does not help, 'sudo vclog --msg' shows the reason");
	}
}

void check_overlays(void)
{
	const char *boot = exists("/boot/firmware/config.txt") ? "/boot/firmware" : "/boot";
	char *config = read_file(format("%s/config.txt", boot), NULL), *line;
	const char *filter = NULL;
	bool ours = false;
	int number;

	if (!config && errno != ENOENT)
		unchecked("overlay", "config.txt: %m%s", root_hint());

	for (number = 1; (line = strsep(&config, "\n")); number++) {
		line[strcspn(line, "\r")] = 0;
		line += strspn(line, " \t");

		if (*line == '[')
			filter = starts_with(line, "[all]") ? NULL : line;
		if (starts_with(line, "dtoverlay="))
			ours = starts_with(line, "dtoverlay=lcdkit-");
		if (!ours || !starts_with(line, "dt"))
			continue;

		if (strlen(line) > CONFIG_LINE_MAX) {
			failure("overlay", "line %d of config.txt is too long; the limit is %d",
				number, CONFIG_LINE_MAX);
			cure("move some parameters to a new dtparam= line below it");
		}
		if (starts_with(line, "dtoverlay=")) {
			line += strlen("dtoverlay=");
			check_overlay(boot, strsep(&line, ",: \t"), filter);
		}
	}
}
