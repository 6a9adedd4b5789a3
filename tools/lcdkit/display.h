/* SPDX-License-Identifier: GPL-2.0-only */
/* The displays that lcdkit's drivers have bound. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

#define COLUMNS_MAX	80
#define ROWS_MAX	4

/* This socket exists while udev runs. */
#define UDEV_SOCKET	"/run/udev/control"

/**
 * struct display - a character LCD
 * @file: its device file, such as /dev/lcd1
 * @number: the device number that @file should have
 * @sysfs: its directory in /sys/class/misc
 * @device: its parent device's directory, with symbolic links resolved
 * @label: may be empty
 * @columns: its width
 * @rows: its height
 * @next: in the order of their numbers
 */
struct display {
	const char *file;
	dev_t number;
	const char *sysfs;
	const char *device;
	const char *label;
	int columns, rows;
	struct display *next;
};

struct display *all_displays(void);
struct display *display_on(const char *device);

/* By device file, label or device's name, or the first for NULL. */
struct display *lookup_display(const char *name);
/* The same, but it exits if there is none, or more than one. */
struct display *find_display(const char *name);

/* Whether udev would make one link of these two labels. */
bool labels_clash(const char *a, const char *b);

bool display_on_i2c(const struct display *display);
/* The directory of the I2C expander whose GPIOs a device tree node uses, or NULL. */
const char *expander_of(const char *node);
/* Whether the file "modes" in sysfs lists @mode. */
bool display_mode(const struct display *display, const char *mode);

enum answer {
	ANSWERS,
	SILENT,
	NOT_ASKED,	/* errno tells why; the driver has seen nothing wrong so far */
	CANNOT_ANSWER,	/* it is on GPIO, where nothing is read back */
};

/* Force a refresh, to test whether the display answers. Its text does not change. */
enum answer display_ask(const struct display *display);

/* What is wrong with the device file, such as "missing", or NULL; and the commands to mend it. */
const char *display_file_fault(const struct display *display);
const char *display_file_cure(const struct display *display);

/* The escape sequences that switch the display and its second row on. */
const char *display_reveal(const struct display *display);

/*
 * Open, write and close. Returns 0 or an error number, and takes nothing from the pool.
 * Without O_NONBLOCK in @flags, it waits a moment for a program that has sole use.
 */
int display_write(const struct display *display, int flags, const char *text);
const char *display_trouble(const struct display *display, int error);
/* Write, and exit unless the display has the text. */
void display_show(const struct display *display, const char *text);

#endif
