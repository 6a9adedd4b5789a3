/* SPDX-License-Identifier: GPL-2.0-only */
/* The displays that attach has written down, one to a file. */
#ifndef SAVED_H
#define SAVED_H

#include "../display.h"
#include "setup.h"

/* The udev rule looks for these directories, which exist only while they have a file. */
#define SAVED		"/etc/lcdkit"
/* A suspend unplugs most USB adapters, so their displays are remembered until the next boot. */
#define REMEMBERED	"/run/lcdkit"

/**
 * struct saved - one file
 * @name: the file's, less ".conf"
 * @path: of the file
 * @remembered: it is in %REMEMBERED
 * @fault: why the file cannot be used, or NULL; if set, the members below are not valid
 * @place: of the display's bus
 * @setup: its bus is what bus_at() gives
 * @number: the N of its /dev/lcdN when it was saved, or -1 if the file does not say
 * @typed: the file's lines
 * @next: in the order of their numbers, and then of their names
 */
struct saved {
	const char *name;
	const char *path;
	bool remembered;
	const char *fault;
	const char *place;
	struct setup setup;
	long number;
	struct typed typed[SETTING_COUNT];
	struct saved *next;
};

struct saved *all_saved(void);
/* Those, and the remembered ones, which take the place of any saved for the same device. */
struct saved *all_to_restore(void);
/* The saved one for the I2C device with this name, such as "1-0027", or NULL. */
struct saved *saved_as(const char *client);
/* The display that is at its address now, or NULL. */
struct display *saved_display(const struct saved *saved);

/* Put the file and the line of a setting before @fault, if the file gives that setting. */
const char *blame(const struct saved *saved, enum setting_id id, const char *fault);

/* Replaces what was saved for that bus and address. Returns the path, or NULL with errno set. */
const char *save(const struct setup *setup, const struct display *display);
/* The same for %REMEMBERED. */
const char *remember(const struct setup *setup, const struct display *display);
/* Returns 0, or -1 with errno set. */
int forget(const struct saved *saved);
/* Forget what is remembered under an I2C device's or a file's @name, or with @label if any. */
void forget_remembered(const char *name, const char *label);

/* Whether udev runs, and has the rule that brings saved displays back. */
bool udev_restores(void);

#endif
