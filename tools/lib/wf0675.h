/* SPDX-License-Identifier: GPL-2.0-only */
/* What the running system shows of a WF0675, for lcdkit doctor and lcdkit-pattern. */
#ifndef WF0675_H
#define WF0675_H

#include <stdbool.h>

#define PANEL_COMPATIBLE	"winstar,wf0675atyab6mng0"
#define TOUCH_COMPATIBLE	"goodix,gt911"
#define READ_ID			"/sys/module/panel_forcelead_fl7703/parameters/read_id"

#define GLASS_COLUMNS		480
#define GLASS_ROWS		1280
/* The length of a line in the datasheet's mode */
#define FULL_COLUMNS		600

/* The touchscreen-* properties for one of the sensor's axes. A missing number is 0. */
struct touch_axis {
	int min;
	int size;
	bool inverted;
};

/* The kernel inverts the sensor's x and y first, and swaps them afterwards. */
struct touch_properties {
	struct touch_axis axis[2];
	bool swapped;
};

struct touch_properties touch_properties(const char *node);

/* The first enabled node with @compatible that comes after @after, which may be NULL. */
const char *next_enabled_node(const char *compatible, const char *after);

/* The directory of a panel's DRM connector, or NULL. */
const char *panel_connector(const char *device);

#endif
