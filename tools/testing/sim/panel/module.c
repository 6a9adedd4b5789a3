// SPDX-License-Identifier: GPL-2.0-only
/*
 * The virtual DSI link. Pixels and packets go this way:
 *
 *   kms -> dsi-host -> dsi-tx -> dphy-tx | dphy-rx -> dsi-rx -> fl7703
 */

#include <linux/module.h>
#include <linux/of.h>
#include <linux/platform_device.h>

#include "dphy/dphy-rx.h"
#include "dsi/dsi-host.h"
#include "fl7703/fl7703.h"
#include "kms.h"

/* The receiver that the "dphy" property names. @dev is unbound before it goes. */
struct dphy_rx *dphy_rx_get(struct device *dev)
{
	return lcdsim_supplier(dev, of_parse_phandle(dev->of_node, "dphy", 0), &dphy_rx_driver);
}
EXPORT_SYMBOL_GPL(dphy_rx_get);

static struct platform_driver *const link_drivers[] = {
	&dphy_rx_driver,
	&fl7703_model_driver,
	&dsi_kms_driver,
	&dsi_host_driver,
	&dsi_nxp_driver,
	&pi5_driver,
};

static int __init link_init(void)
{
	int ret;

	dsi_checksum_init();
	ret = platform_register_drivers(link_drivers, ARRAY_SIZE(link_drivers));
	if (ret)
		return ret;

	/* This fails in a kernel without overlays, where there is nothing to follow. */
	of_reconfig_notifier_register(&dsi_host_tree_watch);

	return 0;
}
module_init(link_init);

static void __exit link_exit(void)
{
	of_reconfig_notifier_unregister(&dsi_host_tree_watch);
	platform_unregister_drivers(link_drivers, ARRAY_SIZE(link_drivers));
}
module_exit(link_exit);

MODULE_DESCRIPTION("Virtual DSI host, D-PHY receiver and FL7703 panel");
MODULE_LICENSE("GPL");
