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
/* Whether the display at the address was attached with exactly these settings. */
bool is_attached_as(const struct setup *setup);

/*
 * The driver binds whether or not anything answers. On a failure nothing is left, and
 * @refused tells whether the driver found fault with the settings.
 */
const char *add_client(const struct setup *setup, struct display **display, bool *refused);
const char *remove_client(const char *name);

#endif
