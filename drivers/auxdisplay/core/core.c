// SPDX-License-Identifier: GPL-2.0-only
/* Registration, removal and system sleep of a character LCD. */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/idr.h>
#include <linux/module.h>
#include <linux/pm.h>
#include <linux/regulator/consumer.h>
#include <linux/slab.h>

#include "core.h"

/* The default of hold_ms. Liquid crystal takes longer than this to fade. */
#define HOLD_MS		100
/* The default of flash_ms, as in mainline's charlcd. */
#define FLASH_MS	4000
#define LOG_PER_MINUTE	5

static DEFINE_IDA(lcdkit_indices);

static void lcdkit_drop(void *lcd)
{
	lcdkit_put(lcd);
}

/*
 * Start the backlight as mainline's charlcd does: by default it flashes, and then rests off.
 * Many trees for that driver light it by giving its line the wrong polarity.
 */
static void lcdkit_light_as_mainline(struct lcdkit_screen *screen)
{
	screen->backlight = IS_ENABLED(CONFIG_CHARLCD_BL_ON);
	screen->flash = !IS_ENABLED(CONFIG_CHARLCD_BL_OFF);
}

static struct lcdkit *devm_lcdkit_alloc(struct device *dev, struct lcdkit_bus *bus,
					const struct lcdkit_config *config)
{
	struct lcdkit *lcd;

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return NULL;

	kref_init(&lcd->ref);
	lcd->dev = dev;
	lcd->bus = bus;
	lcd->config = *config;
	lcd->label = "";
	lcd->encoding = config->chip.as_mainline ? LCDKIT_RAW : LCDKIT_UTF8;
	lcd->single_open = config->chip.as_mainline;
	lcd->refresh_ms = bus->spare_enable && bus->controllers > 1 ? LCDKIT_REFRESH_LONG_MS :
								      LCDKIT_REFRESH_MS;
	lcd->contrast = config->chip.contrast.usual;
	lcd->hold_ms = HOLD_MS;
	lcd->flash_ms = FLASH_MS;
	ratelimit_state_init(&lcd->log_limit, 60 * HZ, LOG_PER_MINUTE);
	ratelimit_set_flags(&lcd->log_limit, RATELIMIT_MSG_ON_RELEASE);
	ratelimit_state_init(&lcd->fault_limit, 60 * HZ, LOG_PER_MINUTE);
	ratelimit_set_flags(&lcd->fault_limit, RATELIMIT_MSG_ON_RELEASE);
	spin_lock_init(&lcd->open_lock);
	mutex_init(&lcd->lock);
	lcdkit_screen_init(&lcd->screen, &config->geometry);
	if (config->chip.as_mainline && bus->has_backlight)
		lcdkit_light_as_mainline(&lcd->screen);
	lcdkit_schedule_init(lcd);

	return devm_add_action_or_reset(dev, lcdkit_drop, lcd) ? NULL : lcd;
}

/* Switch the supply off after a failed probe. On unbinding, the last update has done so. */
static void lcdkit_disconnect(void *lcd)
{
	lcdkit_power_off(lcd);
}

/* Switch the supply on before claiming the lines, which would otherwise back-power the chip. */
static int lcdkit_connect(struct lcdkit *lcd)
{
	struct lcdkit_bus *bus = lcd->bus;
	int ret;

	ret = lcdkit_power_on(lcd);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot enable vdd-supply\n");

	ret = bus->ops->claim ? bus->ops->claim(bus, lcd->dev) : 0;
	if (ret) {
		if (lcd->supply)
			regulator_disable(lcd->supply);
		return ret;
	}
	lcd->config.op_us = bus->op_us;

	return devm_add_action_or_reset(lcd->dev, lcdkit_disconnect, lcd);
}

static int lcdkit_add_node(struct lcdkit *lcd, unsigned int least)
{
	int ret;

	lcd->index = ida_alloc_min(&lcdkit_indices, least, GFP_KERNEL);
	if (lcd->index < 0)
		return lcd->index;

	snprintf(lcd->name, sizeof(lcd->name), lcd->index ? "lcd%d" : "lcd", lcd->index);
	lcd->misc = (struct miscdevice) {
		.minor = lcd->index ? MISC_DYNAMIC_MINOR : LCD_MINOR,
		.name = lcd->name,
		.fops = &lcdkit_fops,
		.parent = lcd->dev,
		.groups = lcdkit_groups,
	};

	ret = misc_register(&lcd->misc);
	if (ret)
		ida_free(&lcdkit_indices, lcd->index);

	return ret;
}

/* Show the last text and remove the device file. Files that stay open get ENODEV. */
static void lcdkit_unregister(void *data)
{
	struct lcdkit *lcd = data;

	lcdkit_stop(lcd, LCDKIT_UNBINDING);
	if (IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		backlight_device_unregister(lcd->backlight);
	misc_deregister(&lcd->misc);
	ida_free(&lcdkit_indices, lcd->index);
}

static int lcdkit_publish(struct lcdkit *lcd)
{
	int ret = lcdkit_add_node(lcd, 0);

	/* Use the next name if another driver, such as mainline's, has /dev/lcd. */
	if ((ret == -EBUSY || ret == -EEXIST) && !lcd->index)
		ret = lcdkit_add_node(lcd, 1);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot add the device file\n");

	return devm_add_action_or_reset(lcd->dev, lcdkit_unregister, lcd);
}

/**
 * devm_lcdkit_register() - register a character LCD
 * @dev: the bus's device, whose properties describe the display
 * @bus: how to reach it; must last until @dev is unbound
 * @chip: its row of lcdkit_chips[]
 *
 * Return: 0, or an error number, whose cause has been logged.
 */
int devm_lcdkit_register(struct device *dev, struct lcdkit_bus *bus,
			 const struct lcdkit_chip *chip)
{
	struct lcdkit_config config = { };
	struct regulator *supply;
	const char *boot_text;
	struct lcdkit *lcd;
	int ret;

	if (!chip)
		return dev_err_probe(dev, -ENODEV, "compatible names no chip that we know\n");

	ret = lcdkit_read_properties(dev, bus, chip, &config);
	if (ret)
		return ret;
	bus->controllers = config.geometry.controllers;
	bus->instruction_us = config.chip.instruction_us;
	bus->clear_us = config.chip.clear_us;
	bus->op_us = config.chip.instruction_us;

	supply = devm_regulator_get_optional(dev, "vdd");
	if (IS_ERR(supply) && PTR_ERR(supply) != -ENODEV)
		return dev_err_probe(dev, PTR_ERR(supply), "cannot get vdd-supply\n");

	lcd = devm_lcdkit_alloc(dev, bus, &config);
	if (!lcd)
		return -ENOMEM;

	lcd->supply = IS_ERR(supply) ? NULL : supply;
	dev_set_drvdata(dev, lcd);

	ret = lcdkit_read_settings(lcd, &boot_text) ?: lcdkit_dimmer_find(lcd);
	if (ret)
		return ret;

	ret = lcdkit_connect(lcd);
	if (ret)
		return ret;

	ret = lcdkit_publish(lcd);
	if (ret)
		return ret;

	ret = lcdkit_backlight_register(lcd);
	if (ret)
		return dev_err_probe(dev, ret, "cannot add the backlight\n");

	lcdkit_say_hello(lcd, boot_text);
	lcdkit_start(lcd);

	return 0;
}
EXPORT_SYMBOL_GPL(devm_lcdkit_register);

/* Show the shutdown text, if any, and stop updating. The display stays on. */
void lcdkit_shutdown(struct device *dev)
{
	struct lcdkit *lcd = dev_get_drvdata(dev);

	lcdkit_say_goodbye(lcd);
	lcdkit_stop(lcd, LCDKIT_HALTING);
}
EXPORT_SYMBOL_GPL(lcdkit_shutdown);

/* This never fails: a display that does not answer must not keep the system awake. */
static int lcdkit_suspend(struct device *dev)
{
	lcdkit_stop(dev_get_drvdata(dev), LCDKIT_SUSPENDING);

	return 0;
}

static int lcdkit_resume(struct device *dev)
{
	lcdkit_start(dev_get_drvdata(dev));

	return 0;
}

const struct dev_pm_ops lcdkit_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(lcdkit_suspend, lcdkit_resume)
};
EXPORT_SYMBOL_GPL(lcdkit_pm_ops);

MODULE_DESCRIPTION("Core for HD44780-class character LCDs");
MODULE_LICENSE("GPL");
