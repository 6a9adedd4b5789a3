// SPDX-License-Identifier: GPL-2.0-only
/*
 * Adafruit's RGB plate: a display, five keys and three LEDs on one MCP23017. Port B is a
 * backpack, with the blue LED as its backlight, and port A has the rest. The keys and the
 * LEDs never use the bus themselves, but ask the display's work item to call us.
 */

#include <linux/array_size.h>
#include <linux/bitops.h>
#include <linux/i2c.h>
#include <linux/input.h>
#include <linux/leds.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/property.h>

#include "expander.h"

/* The registers with BANK set. Only in that layout can a message repeat one register. */
#define MCP23017_IODIRA		0x00
#define MCP23017_IPOLA		0x01
#define MCP23017_IOCON		0x05
#define   IOCON_BANK		BIT(7)
#define   IOCON_SEQOP		BIT(5)	/* disables address auto-increment */
#define   IOCON_STREAMING	(IOCON_BANK | IOCON_SEQOP)
#define MCP23017_GPPUA		0x06
#define MCP23017_GPIOA		0x09
#define MCP23017_IODIRB		0x10
#define MCP23017_GPIOB		0x19
/* In the power-on layout, IOCON is here, and 0x05 is GPINTENB. */
#define MCP23017_BANK0_IOCON	0x0a

/* Port A. A pressed key reads low, and a light is on while its pin is low. */
#define PORT_A_KEYS		GENMASK(4, 0)
#define PORT_A_SPARE		BIT(5)	/* a separate backlight, if there is one */
#define PORT_A_RED		BIT(6)
#define PORT_A_GREEN		BIT(7)

/* Longer than a key bounces. Each poll takes 0.4 ms of a 100 kHz bus. */
#define POLL_MS			25
/* Release the keys after this many failed polls in a row. */
#define POLL_FAILURES_MAX	4

enum { RED, GREEN, BLUE, COLOURS };

static const char *const plate_led_names[COLOURS] = { "lcd:red", "lcd:green", "lcd:blue" };
static const u16 plate_key_codes[] = { KEY_ENTER, KEY_RIGHT, KEY_DOWN, KEY_UP, KEY_LEFT };

struct lcdkit_plate;

struct plate_led {
	struct led_classdev cdev;
	struct lcdkit_plate *plate;
};

/**
 * struct lcdkit_plate - a plate
 * @exp: port B
 * @ops: a backpack's methods, and ours
 * @separate_backlight: the LEDs are beside the screen, and are not its backlight
 * @leds: red, green and blue
 * @colours: a bit for each LED that the user has switched on; changed atomically
 * @keys: the input device
 * @lit: the lights of port A that are on. Only the work uses this and the members below.
 * @pressed: the keys as last reported
 * @failures: how many polls in a row have failed
 */
struct lcdkit_plate {
	struct lcdkit_expander exp;
	struct lcdkit_bus_ops ops;
	bool separate_backlight;
	struct plate_led leds[COLOURS];
	unsigned long colours;
	struct input_dev *keys;
	u8 lit;
	u8 pressed;
	unsigned int failures;
};

static struct lcdkit_plate *to_plate(struct lcdkit_bus *bus)
{
	return container_of(bus, struct lcdkit_plate, exp.bus);
}

/* The inputs of port A. The spare pin stays one, as the user may have wired it to something. */
static u8 plate_inputs(const struct lcdkit_plate *plate)
{
	return PORT_A_KEYS | (plate->separate_backlight ? 0 : PORT_A_SPARE);
}

/* Select the power-on layout. If the chip has it already, this only clears GPINTENB. */
static void plate_leave_bank(struct lcdkit_i2c *i2c)
{
	lcdkit_i2c_write_register(i2c, MCP23017_IOCON, 0);
}

/* Set the levels before the directions, so that E does not pulse and no light flashes. */
static void plate_set_up(struct lcdkit_expander *exp, u8 port)
{
	struct lcdkit_plate *plate = to_plate(&exp->bus);
	struct lcdkit_i2c *i2c = &exp->i2c;

	plate_leave_bank(i2c);
	lcdkit_i2c_write_register(i2c, MCP23017_BANK0_IOCON, IOCON_STREAMING);
	lcdkit_i2c_write_register(i2c, MCP23017_IPOLA, 0);
	lcdkit_i2c_write_register(i2c, MCP23017_GPPUA, PORT_A_KEYS);
	lcdkit_i2c_write_register(i2c, MCP23017_GPIOA, ~plate->lit);
	lcdkit_i2c_write_register(i2c, MCP23017_IODIRA, plate_inputs(plate));
	lcdkit_i2c_write_register(i2c, MCP23017_GPIOB, port);
	lcdkit_i2c_write_register(i2c, MCP23017_IODIRB, 0);
}

/*
 * Check two registers. After a reset, our port values auto-increment through all of them.
 * They may set one by chance, but not both, as these differ in the bit of the blue LED.
 */
static int plate_was_reset(struct lcdkit_expander *exp)
{
	return lcdkit_i2c_differs(&exp->i2c, MCP23017_IOCON, IOCON_STREAMING) ?:
	       lcdkit_i2c_differs(&exp->i2c, MCP23017_IODIRA, plate_inputs(to_plate(&exp->bus)));
}

static const struct lcdkit_expander_type plate_port_b = {
	.name = "an MCP23017",
	.rated_hz = 1700000,
	.pin_map = { 7, 6, 5, 4, 3, 2, 1, 0 },
	.backlight_active_low = true,
	.port_register = MCP23017_GPIOB,
	.set_up = plate_set_up,
	.was_reset = plate_was_reset,
};

/* Switch the backlight, and show the user's colours unless they are a backlight that is off. */
static int plate_set_backlight(struct lcdkit_bus *bus, bool on)
{
	struct lcdkit_plate *plate = to_plate(bus);
	unsigned long colours = on || plate->separate_backlight ? READ_ONCE(plate->colours) : 0;

	plate->lit = (on ? PORT_A_SPARE : 0) | (colours & BIT(RED) ? PORT_A_RED : 0) |
		     (colours & BIT(GREEN) ? PORT_A_GREEN : 0);
	lcdkit_i2c_write_register(&plate->exp.i2c, MCP23017_GPIOA, ~plate->lit);

	return lcdkit_expander_ops.set_backlight(bus, colours & BIT(BLUE));
}

/*
 * Return the keys that are down, or an error. Believe a change only if the chip is still
 * set up afterwards, because after a reset the port's address belongs to another register.
 */
static int plate_read_keys(struct lcdkit_plate *plate)
{
	int port = lcdkit_i2c_read_register(&plate->exp.i2c, MCP23017_GPIOA);
	u8 pressed = ~port & PORT_A_KEYS;

	if (port < 0)
		return port;
	if (pressed != plate->pressed && plate_was_reset(&plate->exp))
		return -EIO;

	return pressed;
}

/* Report the keys. A held key stays down through a short fault, or it would count twice. */
static int plate_poll(struct lcdkit_bus *bus, bool away)
{
	struct lcdkit_plate *plate = to_plate(bus);
	int keys = away ? -EIO : plate_read_keys(plate);
	unsigned int i;

	if (keys >= 0) {
		plate->failures = 0;
		plate->pressed = keys;
	} else if (++plate->failures == POLL_FAILURES_MAX) {
		plate->pressed = 0;
	}

	for (i = 0; i < ARRAY_SIZE(plate_key_codes); i++)
		input_report_key(plate->keys, plate_key_codes[i], plate->pressed & BIT(i));
	input_sync(plate->keys);

	return min(keys, 0);
}

/* Go back to the power-on layout, which other software expects. The pins keep their levels. */
static void plate_release(struct lcdkit_bus *bus)
{
	struct lcdkit_plate *plate = to_plate(bus);

	plate_leave_bank(&plate->exp.i2c);
	lcdkit_i2c_finish(&plate->exp.i2c);
	plate->pressed = 0;
}

static int plate_keys_open(struct input_dev *keys)
{
	lcdkit_set_polling(keys->dev.parent, POLL_MS);

	return 0;
}

static void plate_keys_close(struct input_dev *keys)
{
	lcdkit_set_polling(keys->dev.parent, 0);
}

static int plate_add_keys(struct input_dev *keys)
{
	unsigned int i;

	keys->name = "lcd-plate-keys";
	keys->id.bustype = BUS_I2C;
	keys->open = plate_keys_open;
	keys->close = plate_keys_close;
	for (i = 0; i < ARRAY_SIZE(plate_key_codes); i++)
		input_set_capability(keys, EV_KEY, plate_key_codes[i]);

	return input_register_device(keys);
}

static int plate_led_set(struct led_classdev *cdev, enum led_brightness brightness)
{
	struct plate_led *led = container_of(cdev, struct plate_led, cdev);
	struct lcdkit_plate *plate = led->plate;

	assign_bit(led - plate->leds, &plate->colours, brightness);
	lcdkit_backlight_changed(&plate->exp.i2c.client->dev);

	return 0;
}

static int plate_add_leds(struct lcdkit_plate *plate, struct device *dev)
{
	unsigned int i;
	int ret = 0;

	for (i = 0; i < COLOURS && !ret; i++) {
		struct led_classdev *cdev = &plate->leds[i].cdev;

		plate->leds[i].plate = plate;
		cdev->name = plate_led_names[i];
		cdev->brightness = test_bit(i, &plate->colours);
		cdev->max_brightness = 1;
		cdev->brightness_set_blocking = plate_led_set;
		cdev->flags = LED_CORE_SUSPENDRESUME | LED_RETAIN_AT_SHUTDOWN;
		ret = devm_led_classdev_register(dev, cdev);
	}

	return ret;
}

static int lcdkit_plate_probe(struct i2c_client *client)
{
	struct device *dev = &client->dev;
	struct lcdkit_plate *plate;
	int ret;

	plate = devm_kzalloc(dev, sizeof(*plate), GFP_KERNEL);
	if (!plate)
		return -ENOMEM;

	/* Allocate the keys before the display, so that they are freed after its work has ended. */
	plate->keys = devm_input_allocate_device(dev);
	if (!plate->keys)
		return -ENOMEM;

	ret = lcdkit_refuse_property(dev, "pin-map") ?:
	      lcdkit_refuse_property(dev, "backlight-active-low") ?:
	      lcdkit_expander_init(&plate->exp, client, &plate_port_b);
	if (ret)
		return ret;

	plate->separate_backlight = device_property_present(dev, "separate-backlight");
	plate->colours = plate->separate_backlight ? 0 : BIT(COLOURS) - 1;
	plate->ops = lcdkit_expander_ops;
	plate->ops.set_backlight = plate_set_backlight;
	plate->ops.poll = plate_poll;
	plate->ops.release = plate_release;
	plate->exp.bus.ops = &plate->ops;

	ret = devm_lcdkit_register(dev, &plate->exp.bus, &lcdkit_chips[LCDKIT_LCD1602]);
	if (ret)
		return ret;

	ret = plate_add_leds(plate, dev) ?: plate_add_keys(plate->keys);
	if (ret)
		return dev_err_probe(dev, ret, "cannot add the LEDs and the keys\n");

	return 0;
}

static const struct of_device_id lcdkit_plate_of_match[] = {
	{ .compatible = "adafruit,rgb-lcd-plate" },
	{ }
};
MODULE_DEVICE_TABLE(of, lcdkit_plate_of_match);

static const struct i2c_device_id lcdkit_plate_ids[] = {
	{ "rgb-lcd-plate" },
	{ }
};
MODULE_DEVICE_TABLE(i2c, lcdkit_plate_ids);

static struct i2c_driver lcdkit_plate_driver = {
	.probe = lcdkit_plate_probe,
	.shutdown = lcdkit_i2c_shutdown,
	.id_table = lcdkit_plate_ids,
	.driver = {
		.name = "lcdkit-plate",
		.of_match_table = lcdkit_plate_of_match,
		.pm = pm_sleep_ptr(&lcdkit_pm_ops),
	},
};
module_i2c_driver(lcdkit_plate_driver);

MODULE_DESCRIPTION("Adafruit's RGB LCD plate, with its keys and LEDs");
MODULE_LICENSE("GPL");
