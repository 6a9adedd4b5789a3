// SPDX-License-Identifier: GPL-2.0-only
/* The class device of a backlight that the bus can switch. */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/device.h>

#include "core.h"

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
