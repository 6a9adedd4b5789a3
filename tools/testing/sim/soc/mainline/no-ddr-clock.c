// SPDX-License-Identifier: GPL-2.0-only
/* Rockchip's DDR clock calls Arm firmware. The RK3568 has no such clock. */

#include <linux/err.h>
#include <linux/module.h>

void *rockchip_clk_register_ddrclk(void);

void *rockchip_clk_register_ddrclk(void)
{
	return ERR_PTR(-ENODEV);
}

MODULE_DESCRIPTION("The RK3568's clock driver, as a module");
MODULE_LICENSE("GPL");
