/* SPDX-License-Identifier: GPL-2.0-only */
/* A stable description of an I2C bus, which identifies it even if its number changes. */
#ifndef PLACE_H
#define PLACE_H

#include <stdbool.h>

const char *bus_place(int bus);
bool bus_is_on_usb(int bus);
/* Whether it has the form of what bus_place() gives, or of a bus's number. */
bool place_is_valid(const char *place);

#define NO_BUS		-1
#define SEVERAL_BUSES	-2

/* The number that the bus at @place has now, or one of the above. */
int bus_at(const char *place);

#endif
