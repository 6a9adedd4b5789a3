/* SPDX-License-Identifier: GPL-2.0-only */
/* The PCA9633 that drives the RGB backlight of some modules with an AiP31068. */
#ifndef _LCDKIT_PCA9633_H
#define _LCDKIT_PCA9633_H

#include "i2c.h"

bool lcdkit_has_pca9633(struct lcdkit_i2c *display);
int lcdkit_pca9633_was_reset(struct lcdkit_i2c *display);
int lcdkit_pca9633_restore(struct lcdkit_i2c *display);

#endif
