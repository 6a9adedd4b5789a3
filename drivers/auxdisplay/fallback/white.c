// SPDX-License-Identifier: GPL-2.0-only
/*
 * A display's red, green and blue LEDs as one backlight, for a kernel that lacks
 * led-backlight, as Raspberry Pi's does. Its name and range are the same with either driver.
 */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/leds.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/platform_device.h>

#define COLOURS	3

static int lcdkit_white_update(struct backlight_device *backlight)
{
	struct led_classdev **leds = bl_get_data(backlight);
	unsigned int i;

	for (i = 0; i < COLOURS; i++)
		led_set_brightness(leds[i], backlight_get_brightness(backlight));

	return 0;
}

static const struct backlight_ops lcdkit_white_ops = {
	.update_status = lcdkit_white_update,
};

static void lcdkit_white_release(void *data)
{
	struct led_classdev *led = data;

	led_set_brightness(led, 0);

	guard(mutex)(&led->led_access);
	led_sysfs_enable(led);
}

/* Claim the LED for the backlight, and disable writes to its own sysfs files. */
static int lcdkit_white_claim(struct device *dev, struct led_classdev *led)
{
	/* Add a device link, so that we are unbound before the LED goes away. */
	if (!device_link_add(dev, led->dev->parent, DL_FLAG_AUTOREMOVE_CONSUMER))
		return dev_err_probe(dev, -EINVAL, "cannot link to %s\n", dev_name(led->dev));

	scoped_guard(mutex, &led->led_access)
		led_sysfs_disable(led);

	return devm_add_action_or_reset(dev, lcdkit_white_release, led);
}

static int lcdkit_white_probe(struct platform_device *pdev)
{
	struct backlight_properties props = { .type = BACKLIGHT_RAW, .max_brightness = INT_MAX };
	struct backlight_device *backlight;
	struct device *dev = &pdev->dev;
	struct led_classdev **leds;
	unsigned int i;
	int ret;

	leds = devm_kcalloc(dev, COLOURS, sizeof(*leds), GFP_KERNEL);
	if (!leds)
		return -ENOMEM;

	for (i = 0; i < COLOURS; i++) {
		leds[i] = devm_of_led_get(dev, i);
		if (IS_ERR(leds[i]))
			return dev_err_probe(dev, PTR_ERR(leds[i]),
					     "cannot get entry %u of leds\n", i);

		ret = lcdkit_white_claim(dev, leds[i]);
		if (ret)
			return ret;

		props.max_brightness = min_t(int, props.max_brightness, leds[i]->max_brightness);
	}

	props.brightness = props.max_brightness;
	backlight = devm_backlight_device_register(dev, dev_name(dev), dev, leds,
						   &lcdkit_white_ops, &props);
	if (IS_ERR(backlight))
		return PTR_ERR(backlight);

	return backlight_update_status(backlight);
}

/* Match only our overlays' node, as this driver covers just a part of the binding. */
static const struct of_device_id lcdkit_white_of_match[] = {
	{ .compatible = "led-backlight", .name = "lcd-white-backlight" },
	{ }
};
MODULE_DEVICE_TABLE(of, lcdkit_white_of_match);

static struct platform_driver lcdkit_white_driver = {
	.probe = lcdkit_white_probe,
	.driver = {
		.name = "lcdkit-white",
		.of_match_table = lcdkit_white_of_match,
	},
};
module_platform_driver(lcdkit_white_driver);

MODULE_DESCRIPTION("A character LCD's RGB LEDs as one white backlight");
MODULE_LICENSE("GPL");
