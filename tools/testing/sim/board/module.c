// SPDX-License-Identifier: GPL-2.0-only
/* Puts the virtual board together from its parts. */

#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/reboot.h>

#include "board.h"

static int now_get(void *unused, u64 *now)
{
	*now = lcdsim_now();

	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(now_fops, now_get, NULL, "%llu\n");

static struct platform_driver *const lcdsim_drivers[] = {
	&lcdsim_gpio_driver,
	&lcdsim_i2c_driver,
};

/* A kernel that has no way to power off halts instead, and tells no model. */
static void power_off(void)
{
}

static int __init lcdsim_init(void)
{
	int ret;

	lcdsim_root = debugfs_create_dir("lcdsim", NULL);
	debugfs_create_file_unsafe("now", 0400, lcdsim_root, NULL, &now_fops);
	lcdsim_overlay_init(lcdsim_root);

	ret = platform_register_drivers(lcdsim_drivers, ARRAY_SIZE(lcdsim_drivers));
	if (ret) {
		debugfs_remove(lcdsim_root);
		return ret;
	}

	if (IS_ENABLED(CONFIG_UML))
		register_platform_power_off(power_off);

	return 0;
}
module_init(lcdsim_init);

static void __exit lcdsim_exit(void)
{
	unregister_platform_power_off(power_off);
	platform_unregister_drivers(lcdsim_drivers, ARRAY_SIZE(lcdsim_drivers));
	debugfs_remove(lcdsim_root);
}
module_exit(lcdsim_exit);

MODULE_DESCRIPTION("lcdkit's virtual board");
MODULE_LICENSE("GPL");
