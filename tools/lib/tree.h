/* SPDX-License-Identifier: GPL-2.0-only */
/* The running device tree. A node is the path of its directory in sysfs. */
#ifndef TREE_H
#define TREE_H

#include <stdbool.h>

#define TREE	"/sys/firmware/devicetree/base"

#define PLATFORM_DEVICES	"/sys/bus/platform/devices"

/* A Raspberry Pi's firmware ignores the rest of a line in config.txt. */
#define CONFIG_LINE_MAX	98

/* Every node, and then NULL. */
char **all_nodes(void);

const char *node_name(const char *node);
const char *node_parent(const char *node);
bool node_enabled(const char *node);
bool node_compatible(const char *node, const char *compatible);

/* How many cells a property has; and one of them, or -1. */
int node_cells(const char *node, const char *property);
long long node_cell(const char *node, const char *property, int index);
/* The node that this cell refers to, or NULL. */
const char *node_link(const char *node, const char *property, int index);
/* For a property with one GPIO, whose last cell has the flags. */
bool node_gpio_active_low(const char *node, const char *property);

/* From a device's directory to its node, and from a node to its device; or NULL. */
const char *node_of(const char *device);
const char *device_of(const char *node, const char *devices);
/* The directory of the backlight that a device's node names, or NULL. */
const char *backlight_of(const char *device);

#endif
