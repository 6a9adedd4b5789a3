/* SPDX-License-Identifier: GPL-2.0-only */
/* The displays that lcdkit drives, and the backpacks that they come on. */
#ifndef KINDS_H
#define KINDS_H

#include <stdbool.h>

/**
 * struct kind - one compatible
 * @name: for attach, if it is on I2C
 * @compatible: in the device tree
 * @driver: the name of its driver, and of that one's module
 * @overlay: its name for config.txt, with any parameter that selects this kind
 * @type: its name for the kernel's I2C core
 * @size: its default size, such as "16x2"
 * @address: the usual one
 * @rated_khz: the fastest bus that its datasheet allows
 * @expander: the chip on its backpack, if it has one whose pinout can differ
 * @dual_supply: it must be told if it runs on 5 V
 * @weak_acknowledge: it may fail to pull SDA down against strong pull-ups
 */
struct kind {
	const char *name;
	const char *compatible;
	const char *driver;
	const char *overlay;
	const char *type;
	const char *size;
	int address;
	int rated_khz;
	const char *expander;
	bool dual_supply;
	bool weak_acknowledge;
};

#define WEAK_ACKNOWLEDGE_ADVICE \
	"An ST7032i or ST7036i is often too weak to answer against the 1.8 kOhm pull-up\n" \
	"resistors on a Raspberry Pi's GPIO 2 and 3. The manual's page on wiring shows how\n" \
	"to use other pins, or a repeater."

/* In the order of the pin-map property. */
enum pin { PIN_RS, PIN_RW, PIN_E, PIN_D4, PIN_D5, PIN_D6, PIN_D7, PIN_BACKLIGHT, PIN_COUNT };

/* Where RW is tied to ground, its entry in @pins is the pin that is left over. */
struct pinout {
	const char *name;
	const char *expander;
	unsigned char pins[PIN_COUNT];
	bool active_low;
};

/* Each ends with an empty row. An expander's first pinout is its driver's default. */
extern const struct kind kinds[];
extern const struct pinout pinouts[];

const struct kind *find_kind(const char *name);
/* The kind that a device tree node describes, or NULL. */
const struct kind *kind_of_node(const char *node);
/* From the name that an I2C device has in sysfs. */
const struct kind *kind_of_type(const char *type);
/* With a NULL @name, the default. */
const struct pinout *find_pinout(const char *expander, const char *name);
/* The names of @expander's pinouts, separated by commas; NULL if @expander is NULL. */
const char *pinout_names(const char *expander);

#endif
