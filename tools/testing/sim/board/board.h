/* SPDX-License-Identifier: GPL-2.0-only */
/* Shared by the parts of the board module. */
#ifndef _LCDSIM_BOARD_H
#define _LCDSIM_BOARD_H

#include <linux/platform_device.h>

#include "lcdsim.h"

/* core.c, which uses none of the others */
extern struct dentry *lcdsim_root;
struct dentry *devm_lcdsim_dir(struct device *dev);

/* gpio.c, i2c.c and overlay.c, for module.c */
extern struct platform_driver lcdsim_gpio_driver;
extern struct platform_driver lcdsim_i2c_driver;
void lcdsim_overlay_init(struct dentry *root);

#endif
