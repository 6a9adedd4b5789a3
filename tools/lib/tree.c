// SPDX-License-Identifier: GPL-2.0-only

#include <endian.h>
#include <ftw.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "tree.h"
#include "util.h"

/* The list is read once and kept, so it is not in the pool. */
static char **nodes;
static size_t node_count;

static void add_node(char *node)
{
	nodes = checked_memory(realloc(nodes, (node_count + 1) * sizeof(*nodes)));
	nodes[node_count++] = node;
}

static int visit(const char *path, const struct stat *status, int type, struct FTW *place)
{
	if (type == FTW_D)
		add_node(checked_memory(strdup(path)));

	return 0;
}

char **all_nodes(void)
{
	if (!nodes) {
		nftw(TREE, visit, 16, FTW_PHYS);
		add_node(NULL);
	}

	return nodes;
}

const char *node_name(const char *node)
{
	return starts_with(node, TREE) ? node + strlen(TREE) : node;
}

const char *node_parent(const char *node)
{
	return format("%.*s", (int)(last_part(node) - node - 1), node);
}

bool node_enabled(const char *node)
{
	const char *status = attribute(node, "status");

	return !*status || starts_with(status, "ok");
}

bool node_compatible(const char *node, const char *compatible)
{
	size_t size, at;
	char *list = read_file(format("%s/compatible", node), &size);

	for (at = 0; list && at < size; at += strlen(list + at) + 1)
		if (streq(list + at, compatible))
			return true;

	return false;
}

int node_cells(const char *node, const char *property)
{
	size_t size = 0;

	read_file(format("%s/%s", node, property), &size);

	return size / sizeof(uint32_t);
}

long long node_cell(const char *node, const char *property, int index)
{
	size_t size = 0;
	uint32_t *cells = (uint32_t *)read_file(format("%s/%s", node, property), &size);

	if ((size_t)index >= size / sizeof(*cells))
		return -1;

	return be32toh(cells[index]);
}

const char *node_link(const char *node, const char *property, int index)
{
	long long phandle = node_cell(node, property, index);
	char **other;

	for (other = all_nodes(); phandle > 0 && *other; other++)
		if (node_cell(*other, "phandle", 0) == phandle)
			return *other;

	return NULL;
}

bool node_gpio_active_low(const char *node, const char *property)
{
	int cells = node_cells(node, property);

	return cells && node_cell(node, property, cells - 1) & 1;
}

const char *node_of(const char *device)
{
	return resolve("%s/of_node", device);
}

const char *backlight_of(const char *device)
{
	const char *node = node_of(device);

	node = node ? node_link(node, "backlight", 0) : NULL;
	for (char **light = matches("/sys/class/backlight", "*"); node && *light; light++)
		if (streq(node_of(format("%s/device", *light)), node))
			return *light;

	return NULL;
}

const char *device_of(const char *node, const char *devices)
{
	char **device;

	for (device = matches(devices, "*"); *device; device++)
		if (streq(node_of(*device), node))
			return *device;

	return NULL;
}
