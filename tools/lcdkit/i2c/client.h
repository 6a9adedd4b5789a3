/* SPDX-License-Identifier: GPL-2.0-only */
/* Adding an I2C display to the running kernel, through configfs, and removing it. */
#ifndef CLIENT_H
#define CLIENT_H

#include <stdbool.h>

#include "../display.h"
#include "setup.h"

/* Those that return a string return what is wrong, or NULL. */

/* Whether another display, attached or saved, has the label. */
const char *label_in_use(const struct setup *setup);
/* Whether the kernel already has a device at the address. */
const char *address_in_use(const struct setup *setup);
/* In which settings the display at the address differs from @setup. */
const char *attached_otherwise(const struct setup *setup);

/* Wait until no other lcdkit is adding, saving or removing a display. It holds until exit. */
void lock_clients(void);

/*
 * The driver binds whether or not anything answers. On a failure nothing is left, and
 * @refused tells whether the driver refused the display.
 */
const char *add_client(const struct setup *setup, struct display **display, bool *refused);
const char *remove_client(const char *name);

#endif
