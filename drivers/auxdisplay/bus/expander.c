// SPDX-License-Identifier: GPL-2.0-only
/*
 * Character LCDs behind a "backpack". Each byte of a message sets all of the expander's
 * pins, so a message carries many E pulses. RW stays low, because some boards tie it to
 * ground, and a read would then be a write. A 40x4 uses the RW pin as its second E.
 */

#include <linux/bitops.h>
#include <linux/export.h>
#include <linux/i2c.h>
#include <linux/property.h>

#include "expander.h"
#include "parallel.h"

#define BUS_WIDTH	4

/* A pulse is two bytes: E high, E low. */
#define PULSE_BYTES	2

/* Pad a wait with at most this many bytes. For a longer one, sleep and free the bus. */
#define PADDING_MAX	6

static struct lcdkit_expander *to_expander(struct lcdkit_bus *bus)
{
	return container_of(bus, struct lcdkit_expander, bus);
}

static void put_port(struct lcdkit_expander *exp, u8 port)
{
	struct lcdkit_i2c *i2c = &exp->i2c;

	if (exp->type->port_register && (!i2c->length || i2c->length == i2c->room))
		lcdkit_i2c_put(i2c, exp->type->port_register);
	lcdkit_i2c_put(i2c, port | exp->backlight_pin);
	exp->port = port;
}

static u8 enables_of(const struct lcdkit_expander *exp, unsigned int controllers)
{
	return (controllers & BIT(0) ? exp->pins[PIN_E] : 0) |
	       (controllers & BIT(1) ? exp->pins[PIN_RW] : 0);
}

static u8 port_of(const struct lcdkit_expander *exp, unsigned long levels)
{
	u8 port = levels & BIT(BUS_WIDTH) ? exp->pins[PIN_RS] : 0;
	unsigned int line;

	for_each_set_bit(line, &levels, BUS_WIDTH)
		port |= exp->pins[PIN_D4 + line];

	return port;
}

/*
 * Wait, with padding or a sleep, until the controller is ready for a pulse with @port.
 * RS must settle before E rises, so a change of it takes a byte in any case.
 */
static void lead_up_to(struct lcdkit_expander *exp, u8 port, bool busy, bool rs_changes)
{
	int padding = 0;

	if (busy)
		padding = lcdkit_i2c_bytes_in(&exp->i2c, exp->bus.instruction_us) - PULSE_BYTES;
	if (padding > PADDING_MAX) {
		lcdkit_i2c_pause(&exp->i2c, exp->bus.instruction_us);
		padding = 0;
	}

	for (padding = max_t(int, padding, rs_changes); padding; padding--)
		put_port(exp, port);
}

static int expander_finish(struct lcdkit_expander *exp)
{
	int ret = lcdkit_i2c_finish(&exp->i2c);

	exp->port_known = !ret;

	return ret;
}

/*
 * Lower E and keep the other pins high: a PCF8574 powers up with every pin high. Then
 * wait as after a Clear, because a pulse that an error left open may be any instruction.
 */
static void end_any_pulse(struct lcdkit_expander *exp)
{
	u8 port = ~(enables_of(exp, BIT(exp->bus.controllers) - 1) | exp->pins[PIN_BACKLIGHT]);

	if (exp->type->set_up)
		exp->type->set_up(exp, port | exp->backlight_pin);
	else
		put_port(exp, port);
	lcdkit_i2c_pause(&exp->i2c, exp->bus.clear_us);
}

static int expander_write(struct lcdkit_bus *bus, const struct lcdkit_op *ops,
			  unsigned int count)
{
	struct lcdkit_expander *exp = to_expander(bus);
	unsigned int i, j, pulses;
	unsigned long levels[2];
	u8 port;

	if (!exp->port_known)
		end_any_pulse(exp);

	for (i = 0; i < count; i++) {
		pulses = lcdkit_parallel_encode(&ops[i], BUS_WIDTH, levels);
		lead_up_to(exp, port_of(exp, levels[0]), i > 0,
			   !i || ((ops[i].flags ^ ops[i - 1].flags) & LCDKIT_OP_DATA));

		for (j = 0; j < pulses; j++) {
			port = port_of(exp, levels[j]);
			put_port(exp, port | enables_of(exp, ops[i].controllers));
			put_port(exp, port);
		}
	}

	return expander_finish(exp);
}

static int expander_check_reset(struct lcdkit_bus *bus)
{
	return to_expander(bus)->type->was_reset(to_expander(bus));
}

static int expander_rearm_check(struct lcdkit_bus *bus)
{
	struct lcdkit_expander *exp = to_expander(bus);

	end_any_pulse(exp);
	put_port(exp, 0);

	return expander_finish(exp);
}

static void choose_backlight(struct lcdkit_expander *exp, bool on)
{
	exp->backlight_pin = on != exp->backlight_active_low ? exp->pins[PIN_BACKLIGHT] : 0;
}

static int expander_set_backlight(struct lcdkit_bus *bus, bool on)
{
	struct lcdkit_expander *exp = to_expander(bus);

	choose_backlight(exp, on);
	put_port(exp, port_of(exp, BIT(BUS_WIDTH) - 1));

	return expander_finish(exp);
}

static void expander_invalidate(struct lcdkit_bus *bus)
{
	to_expander(bus)->port_known = false;
}

static int expander_claim(struct lcdkit_bus *bus, struct device *dev)
{
	struct lcdkit_i2c *i2c = &to_expander(bus)->i2c;
	unsigned int wait = lcdkit_i2c_bytes_in(i2c, bus->instruction_us);

	bus->op_us = lcdkit_i2c_time_us(i2c, PULSE_BYTES + max_t(unsigned int, wait, PULSE_BYTES));

	return 0;
}

const struct lcdkit_bus_ops lcdkit_expander_ops = {
	.claim = expander_claim,
	.write = expander_write,
	.check_reset = expander_check_reset,
	.rearm_check = expander_rearm_check,
	.invalidate = expander_invalidate,
	.set_backlight = expander_set_backlight,
	.power_down = expander_invalidate,
};
EXPORT_SYMBOL_GPL(lcdkit_expander_ops);

static int read_pin_map(struct device *dev, const u32 *usual, u8 *pins)
{
	unsigned int signal;
	u32 map[PIN_COUNT];
	u8 used = 0;

	memcpy(map, usual, sizeof(map));
	if (device_property_present(dev, "pin-map") &&
	    (device_property_count_u32(dev, "pin-map") != PIN_COUNT ||
	     device_property_read_u32_array(dev, "pin-map", map, PIN_COUNT)))
		return dev_err_probe(dev, -EINVAL,
				     "pin-map must have 8 numbers, for RS, RW, E, D4-D7 and the backlight\n");

	for (signal = 0; signal < PIN_COUNT; signal++) {
		if (map[signal] >= BITS_PER_BYTE || (used & BIT(map[signal])))
			return dev_err_probe(dev, -EINVAL,
					     "entry %u of pin-map is %u; it must have each of 0 to 7 once\n",
					     signal, map[signal]);

		pins[signal] = BIT(map[signal]);
		used |= pins[signal];
	}

	return 0;
}

/* Fill in a zeroed @exp, for a driver that registers the display itself. */
int lcdkit_expander_init(struct lcdkit_expander *exp, struct i2c_client *client,
			 const struct lcdkit_expander_type *type)
{
	struct device *dev = &client->dev;
	int ret;

	ret = read_pin_map(dev, type->pin_map, exp->pins);
	if (ret)
		return ret;

	ret = lcdkit_i2c_init(&exp->i2c, client, type->port_register ? 2 : 1);
	if (ret)
		return ret;

	if (exp->i2c.rate > type->rated_hz)
		dev_notice(dev, "the bus runs at %u kHz, and %s is rated for %u\n",
			   exp->i2c.rate / 1000, type->name, type->rated_hz / 1000);

	exp->type = type;
	exp->backlight_active_low = type->backlight_active_low ||
				    device_property_present(dev, "backlight-active-low");
	choose_backlight(exp, false);
	exp->bus.ops = &lcdkit_expander_ops;
	exp->bus.width = BUS_WIDTH;
	exp->bus.controllers = 1;
	exp->bus.has_backlight = true;
	exp->bus.write_hides_reset = type->write_hides_reset;

	return 0;
}
EXPORT_SYMBOL_GPL(lcdkit_expander_init);

int lcdkit_expander_probe(struct i2c_client *client, const struct lcdkit_expander_type *type)
{
	struct lcdkit_expander *exp;
	int ret;

	exp = devm_kzalloc(&client->dev, sizeof(*exp), GFP_KERNEL);
	if (!exp)
		return -ENOMEM;

	ret = lcdkit_expander_init(exp, client, type);
	if (ret)
		return ret;

	choose_backlight(exp, true);
	exp->bus.spare_enable = true;

	return devm_lcdkit_register(&client->dev, &exp->bus, i2c_get_match_data(client));
}
EXPORT_SYMBOL_GPL(lcdkit_expander_probe);
