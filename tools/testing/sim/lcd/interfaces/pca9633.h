/* SPDX-License-Identifier: GPL-2.0-only */
/* The LED driver behind an RGB backlight. It shares the module's supply and its bus. */
#ifndef _LCDSIM_PCA9633_H
#define _LCDSIM_PCA9633_H

#include "../lcd.h"

struct lcd_pca9633 {
	struct lcd_module *module;
	struct lcdsim_i2c_target target;
	u32 address;
	u8 registers[13];
	u8 control;
	bool control_next;
};

int lcd_pca9633_connect(struct lcd_pca9633 *pca, struct lcd_module *module, struct device *dev);
void lcd_pca9633_reset(struct lcd_pca9633 *pca);
u8 lcd_pca9633_output(const struct lcd_pca9633 *pca, unsigned int led);

#endif
