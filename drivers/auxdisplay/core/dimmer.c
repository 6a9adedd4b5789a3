// SPDX-License-Identifier: GPL-2.0-only
/* A backlight that the tree names, the "dimmer". We switch it, and leave its brightness alone. */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/minmax.h>
#include <linux/property.h>

#include "core.h"

/* More than there can be framebuffers: newer kernels count one down that they never counted up. */
#define DIMMER_USES	64

static void lcdkit_dimmer_leave(void *data)
{
	struct backlight_device *dimmer = data;

	guard(mutex)(&dimmer->ops_lock);
	dimmer->use_count = max(dimmer->use_count - DIMMER_USES, 0);
}

int lcdkit_dimmer_find(struct lcdkit *lcd)
{
	struct device *dev = lcd->dev;

	if (!device_property_present(dev, "backlight"))
		return 0;

	if (IS_REACHABLE(CONFIG_BACKLIGHT_CLASS_DEVICE))
		lcd->dimmer = devm_of_find_backlight(dev);
	if (IS_ERR_OR_NULL(lcd->dimmer))
		return dev_err_probe(dev, PTR_ERR(lcd->dimmer) ?: -EINVAL,
				     "cannot get the device that backlight names\n");

	/*
	 * Count the LCD as a screen that uses this backlight. The kernel darkens a backlight
	 * when its last screen is blanked, and would take any monitor for that screen.
	 */
	scoped_guard(mutex, &lcd->dimmer->ops_lock)
		lcd->dimmer->use_count += DIMMER_USES;

	return devm_add_action_or_reset(dev, lcdkit_dimmer_leave, lcd->dimmer);
}

/* Switch the dimmer, but never undo what the user has written to its bl_power. */
int lcdkit_dimmer_switch(struct lcdkit *lcd, bool on)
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
