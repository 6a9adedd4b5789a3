/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef _LCDSIM_SETTINGS_H
#define _LCDSIM_SETTINGS_H

#include "lcdsim.h"

/**
 * struct setting - a number that a test can change
 * @name: in debugfs and in the device tree
 * @offset: of its u32
 * @initial: its value unless the tree has another
 * @min: the least that it may be
 * @max: the most
 * @power_of_two: it must be one
 */
struct setting {
	const char *name;
	size_t offset;
	u32 initial;
	u32 min;
	u32 max;
	bool power_of_two;
};

/*
 * The file "settings" lists them, and takes words of the form "name=number",
 * "name" for name=1, and "defaults". The values are under lcdsim_lock.
 */
struct settings {
	const struct setting *table;	/* ends with an empty entry */
	void *values;
	struct device *dev;
};

void settings_create(struct settings *settings, struct device *dev, struct dentry *dir,
		     const struct setting *table, void *values);

#endif
