// SPDX-License-Identifier: GPL-2.0-only

#include <ctype.h>
#include <fnmatch.h>
#include <string.h>

#include "../../lib/tree.h"
#include "../../lib/util.h"
#include "bus.h"
#include "place.h"

#define DEVICES	"/sys/devices"

/* @dir or the nearest directory above it that has a file called @name, or NULL. */
static const char *above(const char *dir, const char *name)
{
	while (*dir && !exists("%s/%s", dir, name))
		dir = node_parent(dir);

	return *dir ? dir : NULL;
}

/* Identify an adapter by its serial number, or if it has none by its port. */
static const char *usb_identity(const char *usb)
{
	const char *serial = attribute(usb, "serial"), *hub = usb;

	if (*serial)
		return format("with serial number %s", serial);

	/* The USB buses' numbers can change too, so name the host controller. */
	while (exists("%s/../idVendor", hub))
		hub = node_parent(hub);

	return format("in port %s of %s", attribute(usb, "devpath"), last_part(node_parent(hub)));
}

/* Describe a USB adapter without its name, into which several drivers put changing numbers. */
static const char *usb_place(const char *dir, const char *usb)
{
	const char *interface = above(dir, "bInterfaceNumber");
	char **siblings = buses_in(node_parent(dir));
	int index = 0;

	while (siblings[index] && !streq(siblings[index], dir))
		index++;

	return format("USB adapter %s:%s %s, interface %s, channel %d", attribute(usb, "idVendor"),
		      attribute(usb, "idProduct"), usb_identity(usb),
		      interface ? attribute(interface, "bInterfaceNumber") : "00", index);
}

static const char *place_of(const char *dir)
{
	const char *parent = node_parent(dir), *name = attribute(dir, "name");
	const char *usb = above(dir, "idVendor"), *channel = strstr(name, "(chan_id ");
	const char *mux;

	/* Describe a multiplexer's channel without the number of the bus above it. */
	if (channel && starts_with(last_part(parent), "i2c-") && !node_of(dir)) {
		mux = last_part(resolve("%s/mux_device", dir) ?: "");
		return format("%s, multiplexer %s %s", place_of(parent),
			      strchr(mux, '-') ? strchr(mux, '-') + 1 : mux, channel);
	}
	if (usb)
		return usb_place(dir, usb);
	if (node_of(dir))
		return format("device tree node %s", node_name(node_of(dir)));

	return format("'%s' of %s", name,
		      starts_with(parent, DEVICES "/") ? parent + strlen(DEVICES "/") : parent);
}

const char *bus_place(int bus)
{
	return place_of(resolve("%s", bus_dir(bus)) ?: bus_dir(bus));
}

bool bus_is_on_usb(int bus)
{
	return above(resolve("%s", bus_dir(bus)) ?: "", "idVendor");
}

/* In lower case and without spaces, as someone may have typed it again. */
static const char *simplified(const char *place)
{
	char *text = format("%s", place), *to = text;

	for (; *place; place++)
		if (!isspace((unsigned char)*place))
			*to++ = tolower((unsigned char)*place);
	*to = 0;

	return text;
}

static bool is_number(const char *place, long *bus)
{
	return !parse_number("", without_bus_prefix(place), 0, BUS_LAST, bus);
}

bool place_is_valid(const char *place)
{
	const char *text = simplified(place);
	long bus;

	return is_number(place, &bus) || starts_with(text, "devicetreenode/") ||
	       !fnmatch("usbadapter????:????*,interface*,channel[0-9]*", text, 0) ||
	       !fnmatch("'*'of?*", text, 0);
}

static int search(const char *place, bool exactly)
{
	int found = NO_BUS;
	const char *other;
	char **dir;

	for (dir = all_buses(); *dir; dir++) {
		other = bus_place(bus_number(*dir));
		if (exactly ? streq(other, place) : streq(simplified(other), simplified(place)))
			found = found == NO_BUS ? bus_number(*dir) : SEVERAL_BUSES;
	}

	return found;
}

int bus_at(const char *place)
{
	long bus;

	if (is_number(place, &bus))
		return exists("%s", bus_dir(bus)) ? bus : NO_BUS;

	bus = search(place, true);

	return bus == NO_BUS ? search(place, false) : bus;
}
