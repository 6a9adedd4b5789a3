/* SPDX-License-Identifier: GPL-2.0-only */
/* The description of an I2C display, and the ways to write it down. */
#ifndef SETUP_H
#define SETUP_H

#include "../kinds.h"

enum property_id {
	WIDTH, HEIGHT, PIN_MAP, ACTIVE_LOW, ROM, ENCODING, LABEL, SPLIT_ROW, BUFFER_WIDTH,
	INSTRUCTION_US, CLEAR_US, REFRESH_MS, CONTRAST, FIVE_VOLT, FOLLOWER, BOOT_TEXT,
	SHUTDOWN_TEXT, PROPERTY_COUNT
};

/**
 * struct property - one thing that can be said about a display
 * @name: in the device tree, and in configfs
 * @form: of its value
 * @parameter: of the Raspberry Pi overlays, if they have one
 * @option: of attach, if one gives just this
 */
struct property {
	const char *name;
	enum { NUMBERS, STRING, FLAG } form;
	const char *parameter;
	const char *option;
};

extern const struct property properties[PROPERTY_COUNT];

/* @values are as configfs takes them, and NULL for the driver's default. */
struct setup {
	const struct kind *kind;
	int bus, address;
	const char *values[PROPERTY_COUNT];
};

/* The name of its I2C device, such as "1-0027". */
const char *setup_name(const struct setup *setup);

void setup_size(struct setup *setup, const char *size);
void setup_pins(struct setup *setup, const unsigned char *pins);
/* These two are for backpacks. The pinout's name means nothing. */
struct pinout setup_pinout(const struct setup *setup);
bool setup_can_be_probed(const struct setup *setup);

/* What selects a bus of the device tree in config.txt, or NULL for the default bus. */
const char *bus_parameter(int bus);
/* Print the line for config.txt and the node for a device tree, which its bus must be in. */
void print_descriptions(const struct setup *setup);
/* Print every way to make the display last. */
void print_setup(const struct setup *setup);

#endif
