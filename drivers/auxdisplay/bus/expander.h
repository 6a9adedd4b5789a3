/* SPDX-License-Identifier: GPL-2.0-only */
/* What the backpacks share: an I2C port expander on a module's four-bit bus. */
#ifndef _LCDKIT_EXPANDER_H
#define _LCDKIT_EXPANDER_H

#include "../lcdkit.h"
#include "i2c.h"

/* In the order of the pin-map property. */
enum lcdkit_signal {
	PIN_RS, PIN_RW, PIN_E, PIN_D4, PIN_D5, PIN_D6, PIN_D7, PIN_BACKLIGHT, PIN_COUNT
};

struct lcdkit_expander;

/**
 * struct lcdkit_expander_type - a kind of port expander
 * @name: for the log
 * @rated_hz: its maximum bus rate
 * @pin_map: the default, which is that of the most common board
 * @backlight_active_low: on every board with this expander
 * @port_register: the byte that begins each message of port values, or 0 for none
 * @write_hides_reset: see &lcdkit_bus.write_hides_reset
 * @set_up: Optional. Configure the expander, from any state, to output @port.
 * @was_reset: 1 if it does not read back as it was left, 0 if it does, or an error
 */
struct lcdkit_expander_type {
	const char *name;
	u32 rated_hz;
	u32 pin_map[PIN_COUNT];
	bool backlight_active_low;
	u8 port_register;
	bool write_hides_reset;
	void (*set_up)(struct lcdkit_expander *exp, u8 port);
	int (*was_reset)(struct lcdkit_expander *exp);
};

/**
 * struct lcdkit_expander - a backpack
 * @bus: for the core
 * @i2c: the message being built
 * @type: its expander
 * @pins: the port's bit for each signal
 * @backlight_active_low: the backlight is on while its pin is low
 * @backlight_pin: the backlight's bit, or 0, which is ORed into each byte
 * @port: the last byte that was sent, without @backlight_pin
 * @port_known: false after power-up or an error, when E may be high
 */
struct lcdkit_expander {
	struct lcdkit_bus bus;
	struct lcdkit_i2c i2c;
	const struct lcdkit_expander_type *type;
	u8 pins[PIN_COUNT];
	bool backlight_active_low;
	u8 backlight_pin;
	u8 port;
	bool port_known;
};

extern const struct lcdkit_bus_ops lcdkit_expander_ops;

int lcdkit_expander_init(struct lcdkit_expander *exp, struct i2c_client *client,
			 const struct lcdkit_expander_type *type);
int lcdkit_expander_probe(struct i2c_client *client, const struct lcdkit_expander_type *type);

#endif
