/* SPDX-License-Identifier: GPL-2.0-only */
/* The checks of lcdkit doctor. None of them changes a setting or a text. */
#ifndef CHECKS_H
#define CHECKS_H

#include "../display.h"
#include "../kinds.h"
#include "../../lib/util.h"

/* Each prints one line about @what. Use caution() for a state that may be intentional. */
PRINTF(2, 3) void pass(const char *what, const char *fmt, ...);
PRINTF(2, 3) void caution(const char *what, const char *fmt, ...);
PRINTF(2, 3) void failure(const char *what, const char *fmt, ...);
PRINTF(2, 3) void unchecked(const char *what, const char *fmt, ...);
/* Follows each warning and failure. */
PRINTF(1, 2) void cure(const char *fmt, ...);
PRINTF(1, 2) void section(const char *fmt, ...);
/* Prints the last line, and returns the exit status. */
int verdict(void);

/* system.c */
bool module_installed(const char *module);
void check_system(void);

/* overlays.c */
void check_overlays(void);

/* binding.c: these return the device's directory if it has a driver, or else NULL. */
const char *check_node(const char *node, const char *driver, const char *module);
const char *check_driver(const char *device, const char *driver, const char *module);
/* The device that the kernel has made of a node, or NULL. */
const char *device_of_node(const char *node);
/* Whether @driver, which may be NULL, is loaded or its module is installed. */
bool driver_available(const char *device, const char *driver, const char *module);

/* companions.c: the lights and expanders that come with the display at @node. */
void check_companions(const char *node);
/* Warn if @device has LEDs, and all are off. */
void check_leds(const char *device);

/* saved.c: returns how many saved displays are not attached. */
int check_saved(void);

/* access.c */
void check_access(const struct display *display);

/* lcd.c and panel.c */
void check_lcd(const char *device, const struct kind *kind);
void check_panel(const char *node, const struct kind *kind);

#endif
