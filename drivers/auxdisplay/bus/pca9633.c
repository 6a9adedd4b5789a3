// SPDX-License-Identifier: GPL-2.0-only
/*
 * Watches the PCA9633 beside a display. Its own driver, leds-pca963x, does not notice a
 * loss of power, and leaves it dark. It shares the display's supply and can be read, so
 * its reset also tells us of the display's.
 */

#include <linux/cleanup.h>
#include <linux/i2c.h>
#include <linux/leds.h>
#include <linux/of.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../lcdkit.h"
#include "pca9633.h"

#define PCA9633_MODE1		0x00
#define   MODE1_ALLCALL		BIT(0)	/* set at power-on, and cleared by leds-pca963x */
#define PCA9633_MODE2		0x01
#define   MODE2_INVRT		BIT(4)
#define   MODE2_OUTDRV		BIT(2)
#define   MODE2_OUTNE		BIT(0)	/* as at power-on */

static struct device_node *pca9633_get_node(struct lcdkit_i2c *display)
{
	return of_get_compatible_child(display->client->adapter->dev.of_node, "nxp,pca9633");
}

bool lcdkit_has_pca9633(struct lcdkit_i2c *display)
{
	struct device_node *node = display->client->dev.of_node ? pca9633_get_node(display) : NULL;
	bool available = node && of_device_is_available(node);

	of_node_put(node);

	return available;
}

/*
 * Call @action if the chip's driver is bound, and keep it so meanwhile. Never wait for its
 * lock: unbinding it unbinds a display that uses its LEDs, which waits for our caller.
 */
static int pca9633_call(struct lcdkit_i2c *display, int (*action)(struct i2c_client *client))
{
	struct device_node *node = pca9633_get_node(display);
	struct i2c_client *client = node ? of_find_i2c_device_by_node(node) : NULL;
	int ret = 0;

	of_node_put(node);
	if (!client)
		return 0;

	if (device_trylock(&client->dev)) {
		if (client->dev.driver)
			ret = lcdkit_begin_transfer(display->arbiter) ?:
			      lcdkit_end_transfer(display->arbiter, action(client));
		device_unlock(&client->dev);
	}
	put_device(&client->dev);

	return ret;
}

/* MODE2 as leds-pca963x sets it, less the bit for blinking. */
static u8 pca9633_mode2(struct device *dev)
{
	return MODE2_OUTNE | (device_property_present(dev, "nxp,totem-pole") ? MODE2_OUTDRV : 0) |
	       (device_property_present(dev, "nxp,inverted-out") ? MODE2_INVRT : 0);
}

/* Look at MODE2 too, because the chip's driver rewrites MODE1 when the first LED is lit. */
static int pca9633_is_reset(struct i2c_client *client)
{
	int mode = i2c_smbus_read_byte_data(client, PCA9633_MODE1);

	if (mode < 0 || mode & MODE1_ALLCALL)
		return min(mode, 1);

	mode = i2c_smbus_read_byte_data(client, PCA9633_MODE2);
	if (mode < 0)
		return mode;

	return !!((mode ^ pca9633_mode2(&client->dev)) & (MODE2_OUTDRV | MODE2_INVRT));
}

/* Return 1 after a reset. Hide errors, as a module without the chip still shows its text. */
int lcdkit_pca9633_was_reset(struct lcdkit_i2c *display)
{
	return pca9633_call(display, pca9633_is_reset) > 0;
}

/* Send an LED's brightness again. One that blinks is busy, and mends itself at its next step. */
static int pca9633_restore_led(struct device *child, void *unused)
{
	struct led_classdev *led = dev_get_drvdata(child);
	int ret;

	if (!IS_ENABLED(CONFIG_NEW_LEDS) || !child->class || strcmp(child->class->name, "leds"))
		return 0;

	guard(mutex)(&led->led_access);
	ret = led_set_brightness_sync(led, led->brightness);

	return ret == -EBUSY ? 0 : ret;
}

/* Set the chip up as its driver did. Wake it last, so that a failure still reads as a reset. */
static int pca9633_restore(struct i2c_client *client)
{
	struct device *dev = &client->dev;

	return i2c_smbus_write_byte_data(client, PCA9633_MODE2, pca9633_mode2(dev)) ?:
	       device_for_each_child(dev, NULL, pca9633_restore_led) ?:
	       i2c_smbus_write_byte_data(client, PCA9633_MODE1, 0);
}

int lcdkit_pca9633_restore(struct lcdkit_i2c *display)
{
	return pca9633_call(display, pca9633_restore);
}
