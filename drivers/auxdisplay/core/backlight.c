// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight. If the bus can switch one, we register a class device for it. If the
 * tree names a backlight (the "dimmer"), we switch that, and leave its brightness alone.
 */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/property.h>

#include "core.h"

int lcdkit_backlight_find(struct lcdkit *lcd)
{
	struct device *dev = lcd->dev;

	if (!device_property_present(dev, "backlight"))
		return 0;

	if (IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		lcd->dimmer = devm_of_find_backlight(dev);
	if (IS_ERR_OR_NULL(lcd->dimmer))
		return dev_err_probe(dev, PTR_ERR(lcd->dimmer) ?: -EINVAL,
				     "cannot get the device that backlight names\n");

	return 0;
}

/* Read the properties directly: backlight_get_brightness() follows framebuffer blanking. */
static int lcdkit_backlight_update(struct backlight_device *backlight)
{
	struct lcdkit *lcd = bl_get_data(backlight);

	guard(mutex)(&lcd->lock);
	lcd->screen.backlight = READ_ONCE(backlight->props.brightness);
	lcd->blanked = backlight->props.power != BACKLIGHT_POWER_ON;
	lcdkit_changed(lcd, 0);

	return 0;
}

static const struct backlight_ops lcdkit_backlight_ops = {
	.update_status = lcdkit_backlight_update,
};

int lcdkit_backlight_register(struct lcdkit *lcd)
{
	const struct backlight_properties props = {
		.type = BACKLIGHT_RAW,
		.brightness = 1,
		.max_brightness = 1,
	};
	struct backlight_device *backlight;

	if (!IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE) || !lcd->bus->has_backlight)
		return 0;

	backlight = backlight_device_register(lcd->name, lcd->dev, lcd, &lcdkit_backlight_ops,
					      &props);
	if (IS_ERR(backlight))
		return PTR_ERR(backlight);

	guard(mutex)(&lcd->lock);
	lcd->backlight = backlight;
	WRITE_ONCE(backlight->props.brightness, lcd->screen.backlight);

	return 0;
}

/* Switch the dimmer, but never undo what the user has written to its bl_power. */
static int lcdkit_switch_dimmer(struct lcdkit *lcd, bool on)
{
	enum lcdkit_dimmer_state was = lcd->dimmer_state;
	struct backlight_device *dimmer = lcd->dimmer;

	if (on) {
		lcd->dimmer_state = LCDKIT_DIMMER_ON;
		if (was == LCDKIT_DIMMER_UNKNOWN || was == LCDKIT_DIMMER_OFF)
			return backlight_enable(dimmer);
		if (was == LCDKIT_DIMMER_OFF_TWICE)
			dimmer->props.state &= ~BL_CORE_FBBLANK;
	} else if (was == LCDKIT_DIMMER_ON && dimmer->props.power != BACKLIGHT_POWER_ON) {
		lcd->dimmer_state = LCDKIT_DIMMER_OFF_TWICE;
		dimmer->props.state |= BL_CORE_FBBLANK;
	} else if (was == LCDKIT_DIMMER_UNKNOWN || was == LCDKIT_DIMMER_ON) {
		lcd->dimmer_state = LCDKIT_DIMMER_OFF;
		return backlight_disable(dimmer);
	}

	return backlight_update_status(dimmer);
}

/* Switch the backlight. A dimmer's error is only logged, so that the display stays online. */
int lcdkit_switch_backlight(struct lcdkit *lcd, bool on)
{
	int ret = lcd->dimmer ? lcdkit_switch_dimmer(lcd, on) : 0;

	if (ret && on != lcd->backlight_on && __ratelimit(&lcd->log_limit))
		dev_warn(lcd->dev, "%s: cannot switch the backlight (%pe)\n", lcd->name,
			 ERR_PTR(ret));

	if (!lcd->bus->has_backlight || !lcd->powered)
		return 0;

	return lcd->bus->ops->set_backlight(lcd->bus, on);
}
