// SPDX-License-Identifier: GPL-2.0-only

#include <stdint.h>
#include <string.h>

#include "tree.h"
#include "util.h"
#include "wf0675.h"

static int signed_cell(const char *node, const char *property)
{
	return node_cells(node, property) ? (int32_t)node_cell(node, property, 0) : 0;
}

struct touch_properties touch_properties(const char *node)
{
	struct touch_properties found = { .swapped = exists("%s/touchscreen-swapped-x-y", node) };

	for (int i = 0; i < 2; i++) {
		found.axis[i].min = signed_cell(node, format("touchscreen-min-%c", "xy"[i]));
		found.axis[i].size = signed_cell(node, format("touchscreen-size-%c", "xy"[i]));
		found.axis[i].inverted = exists("%s/touchscreen-inverted-%c", node, "xy"[i]);
	}

	return found;
}

const char *next_enabled_node(const char *compatible, const char *after)
{
	for (char **node = all_nodes(); *node; node++) {
		if (!after && node_compatible(*node, compatible) && node_enabled(*node))
			return *node;
		if (streq(*node, after))
			after = NULL;
	}

	return NULL;
}

/* Only a Pi 5 has two DSI ports for this panel, and there each host has a card of its own. */
const char *panel_connector(const char *device)
{
	char **connectors = matches("/sys/class/drm", "card*-DSI-*");
	const char *host = resolve("%s/..", device);

	for (char **connector = connectors; *connector; connector++)
		if (streq(resolve("%s/device/device", *connector), host))
			return *connector;

	return *connectors;
}
