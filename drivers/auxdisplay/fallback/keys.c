// SPDX-License-Identifier: GPL-2.0-only
/*
 * The keys of Adafruit's RGB plate, for a kernel that lacks gpio-keys-polled, as
 * Raspberry Pi's does. Programs see the same device and key codes with either driver.
 */

#include <linux/bitops.h>
#include <linux/gpio/consumer.h>
#include <linux/input.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#define PLATE_KEYS	5

struct lcdkit_keys {
	struct gpio_desc *lines[PLATE_KEYS];
	u32 codes[PLATE_KEYS];
	unsigned int count;
};

/* Report the keys. They need no debouncing, as polls are far apart. */
static void lcdkit_keys_poll(struct input_dev *input)
{
	struct lcdkit_keys *keys = input_get_drvdata(input);
	unsigned long pressed = 0;
	unsigned int i;

	/*
	 * Release all keys if the plate does not answer; the display's driver logs that.
	 * In Linux 6.1 the expander's driver hides the error, and all five read as pressed.
	 */
	if (gpiod_get_array_value_cansleep(keys->count, keys->lines, NULL, &pressed) ||
	    hweight_long(pressed) == PLATE_KEYS)
		pressed = 0;

	for (i = 0; i < keys->count; i++)
		input_report_key(input, keys->codes[i], test_bit(i, &pressed));
	input_sync(input);
}

static int lcdkit_keys_add(struct device *dev, struct input_dev *input, struct fwnode_handle *key)
{
	struct lcdkit_keys *keys = input_get_drvdata(input);
	const char *label = NULL;
	struct gpio_desc *line;
	u32 code;

	if (keys->count == PLATE_KEYS)
		return dev_err_probe(dev, -EINVAL, "there are more than %d keys\n", PLATE_KEYS);

	if (fwnode_property_read_u32(key, "linux,code", &code) || code > KEY_MAX)
		return dev_err_probe(dev, -EINVAL, "%pfwP needs a key's code in linux,code\n", key);

	fwnode_property_read_string(key, "label", &label);
	line = devm_fwnode_gpiod_get(dev, key, NULL, GPIOD_IN, label);
	if (IS_ERR(line))
		return dev_err_probe(dev, PTR_ERR(line), "cannot get the GPIO of %pfwP\n", key);

	keys->lines[keys->count] = line;
	keys->codes[keys->count++] = code;
	input_set_capability(input, EV_KEY, code);

	return 0;
}

static int lcdkit_keys_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct fwnode_handle *key;
	struct lcdkit_keys *keys;
	struct input_dev *input;
	u32 interval_ms;
	int ret;

	if (device_property_read_u32(dev, "poll-interval", &interval_ms) || !interval_ms)
		return dev_err_probe(dev, -EINVAL, "poll-interval must be 1 or more\n");

	keys = devm_kzalloc(dev, sizeof(*keys), GFP_KERNEL);
	input = devm_input_allocate_device(dev);
	if (!keys || !input)
		return -ENOMEM;

	input->name = pdev->name;
	input->id.bustype = BUS_HOST;
	input_set_drvdata(input, keys);

	device_for_each_child_node(dev, key) {
		ret = lcdkit_keys_add(dev, input, key);
		if (ret) {
			fwnode_handle_put(key);
			return ret;
		}
	}

	ret = input_setup_polling(input, lcdkit_keys_poll);
	if (ret)
		return ret;
	input_set_poll_interval(input, interval_ms);

	return input_register_device(input);
}

/* Match only the plate's node, as this driver covers just a part of the binding. */
static const struct of_device_id lcdkit_keys_of_match[] = {
	{ .compatible = "gpio-keys-polled", .name = "lcd-plate-keys" },
	{ }
};
MODULE_DEVICE_TABLE(of, lcdkit_keys_of_match);

static struct platform_driver lcdkit_keys_driver = {
	.probe = lcdkit_keys_probe,
	.driver = {
		.name = "lcdkit-keys",
		.of_match_table = lcdkit_keys_of_match,
	},
};
module_platform_driver(lcdkit_keys_driver);

MODULE_DESCRIPTION("The keys of Adafruit's RGB LCD plate");
MODULE_LICENSE("GPL");
