/* SPDX-License-Identifier: GPL-2.0-only */
/* Prints the settings of an I2C display for config.txt and for a device tree. */
#ifndef SETUP_H
#define SETUP_H

#include "settings.h"

/* The name of its I2C device, such as "1-0027". */
const char *setup_name(const struct setup *setup);

/* Print the line for config.txt and the node for a device tree, which its bus must be in. */
void print_descriptions(const struct setup *setup);
/* Print every way to keep the display across reboots. */
void print_setup(const struct setup *setup);

#endif
