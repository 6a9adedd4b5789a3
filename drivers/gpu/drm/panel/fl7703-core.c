// SPDX-License-Identifier: GPL-2.0-only
/* MIPI DSI panels built on the Forcelead FL7703: probe and removal. */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/string.h>

#include <drm/drm_of.h>

#include "fl7703.h"

#define NXP_HOST	"imx_sec_dsim_drv"
#define NXP_DISPLAY	"fsl,imx-display-subsystem"

#ifdef HAVE_PANEL_GET_ORIENTATION
static enum drm_panel_orientation fl7703_get_orientation(struct drm_panel *panel)
{
	return to_fl7703(panel)->orientation;
}
#endif

static const struct drm_panel_funcs fl7703_funcs = {
	.prepare = fl7703_prepare,
	.enable = fl7703_enable,
	.disable = fl7703_disable,
	.unprepare = fl7703_unprepare,
	.get_modes = fl7703_get_modes,
#ifdef HAVE_PANEL_GET_ORIENTATION
	.get_orientation = fl7703_get_orientation,
#endif
};

/* Take the number of lanes from either end of the link. */
static int fl7703_parse_lanes(struct fl7703 *ctx)
{
	struct device_node *endpoint, *remote;
	int ours, hosts, lanes;

	endpoint = of_graph_get_endpoint_by_regs(ctx->panel.dev->of_node, 0, -1);
	remote = of_graph_get_remote_endpoint(endpoint);
	ours = of_property_count_u32_elems(endpoint, "data-lanes");
	hosts = of_property_count_u32_elems(remote, "data-lanes");
	of_node_put(endpoint);
	of_node_put(remote);

	if (ours >= 0 && hosts >= 0 && ours != hosts)
		return fl7703_bad_tree(ctx, -EINVAL,
				       "data-lanes lists %d at the panel, but %d at the host",
				       ours, hosts);

	lanes = max(ours, hosts);
	if (lanes == 2)
		ctx->dsi->lanes = lanes;
	else if (lanes >= 0 && lanes != ctx->desc->lanes)
		return fl7703_bad_tree(ctx, -EINVAL, "data-lanes lists %d, but the panel needs %u",
				       lanes, ctx->desc->lanes);

	return 0;
}

static int fl7703_parse_properties(struct fl7703 *ctx)
{
	struct device *dev = ctx->panel.dev;

	if (drm_of_get_panel_orientation(dev->of_node, &ctx->orientation))
		return fl7703_bad_tree(ctx, -EINVAL, "rotation must be 0, 90, 180 or 270");

	if (!device_property_present(dev, "firmware-name")) {
		ctx->init = ctx->desc->init;
		ctx->init_size = ctx->desc->init_size;
	} else if (device_property_read_string(dev, "firmware-name", &ctx->firmware_name)) {
		return fl7703_bad_tree(ctx, -EINVAL, "firmware-name does not name an init code");
	}

	return 0;
}

static int fl7703_get_resources(struct fl7703 *ctx)
{
	struct device *dev = ctx->panel.dev;
	struct backlight_device *backlight;

	backlight = devm_of_find_backlight(dev);
	if (IS_ERR(backlight))
		return fl7703_bad_tree(ctx, PTR_ERR(backlight), "failed to get backlight");

	ctx->backlight = backlight;
	ctx->panel.backlight = backlight;

	ctx->vcc = devm_regulator_get(dev, "vcc");
	if (IS_ERR(ctx->vcc))
		return fl7703_bad_tree(ctx, PTR_ERR(ctx->vcc), "failed to get vcc-supply");

	/* The boot loader may have left the panel lit. Start from dark, and in reset. */
	backlight_disable(backlight);

	ctx->reset = devm_gpiod_get(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(ctx->reset))
		return fl7703_bad_tree(ctx, PTR_ERR(ctx->reset), "failed to get reset-gpios");

	return 0;
}

static unsigned long fl7703_mode_flags(struct device *dev)
{
	unsigned long flags = MIPI_DSI_MODE_VIDEO | MIPI_DSI_MODE_LPM;

	/* Default to sync pulses. Bursts need a slower mode: the lanes have only 9% to spare. */
	if (device_property_read_bool(dev, "winstar,burst-mode"))
		flags |= MIPI_DSI_MODE_VIDEO_BURST;
	else
		flags |= MIPI_DSI_MODE_VIDEO_SYNC_PULSE;

	if (device_property_read_bool(dev, "clock-noncontinuous"))
		flags |= MIPI_DSI_CLOCK_NON_CONTINUOUS;

	return flags;
}

/* Stop recovery and power the panel off, because not every host does so before detaching. */
static void fl7703_shutdown(struct mipi_dsi_device *dsi)
{
	struct fl7703 *ctx = mipi_dsi_get_drvdata(dsi);

	scoped_guard(mutex, &ctx->lock) {
		ctx->stopped = true;
		ctx->panel.backlight = NULL;
		fl7703_keep_connector(ctx, NULL);
	}
	fl7703_watchdog_stop(ctx);
	fl7703_disable(&ctx->panel);
	fl7703_unprepare(&ctx->panel);
}

static int fl7703_attach(struct fl7703 *ctx)
{
	struct device *dev = ctx->panel.dev;
	int ret;

	/*
	 * Pin the module for good. DRM drivers keep pointers to a panel and to its
	 * functions for as long as a program has them open, and take no reference.
	 */
	if (!try_module_get(THIS_MODULE))
		return -ENODEV;

	ret = mipi_dsi_attach(ctx->dsi);
	if (!ret)
		return 0;

	module_put(THIS_MODULE);
	if (ret == -ENODEV && !of_graph_is_present(dev->parent->of_node))
		return dev_err_probe(dev, ret,
				     "failed to attach: the DSI host's node has no port that leads to the panel\n");
	if (ret == -ENODEV && !of_graph_is_present(dev->of_node))
		return dev_err_probe(dev, ret, "failed to attach: the panel's node has no port\n");

	return dev_err_probe(dev, ret, "failed to attach to the DSI host with %u lanes\n",
			     ctx->dsi->lanes);
}

static int fl7703_probe(struct mipi_dsi_device *dsi)
{
	struct device *dev = &dsi->dev;
	struct fl7703 *ctx;
	int ret;

	ctx = devm_drm_panel_alloc(dev, struct fl7703, panel, &fl7703_funcs,
				   DRM_MODE_CONNECTOR_DSI);
	if (IS_ERR(ctx))
		return PTR_ERR(ctx);

	ctx->desc = device_get_match_data(dev);
	ctx->dsi = dsi;
	mutex_init(&ctx->lock);
	fl7703_status_init(ctx);
	mipi_dsi_set_drvdata(dsi, ctx);

	dsi->lanes = ctx->desc->lanes;
	dsi->mode_flags = fl7703_mode_flags(dev);
	dsi->format = MIPI_DSI_FMT_RGB888;
	/* NXP's own driver for the i.MX 8M has mainline's compatible, so go by its name. */
	ctx->starts_late = !strcmp(dev_driver_string(dsi->host->dev), NXP_HOST);

	/*
	 * Bind even if the device tree is wrong, and leave the panel off. A DRM driver such
	 * as vc4 waits for every output, so a failed probe would darken HDMI too.
	 */
	ret = fl7703_get_resources(ctx) ?: fl7703_parse_lanes(ctx) ?: fl7703_parse_modes(ctx) ?:
	      fl7703_parse_properties(ctx);
	if (ctx->fault && ret != -EPROBE_DEFER)
		ret = fl7703_typical_modes(ctx);
	ret = ret ?: fl7703_watchdog_init(ctx);
	if (ret)
		return ret;

	scoped_guard(mutex, &ctx->lock)
		fl7703_load_init_code(ctx);

#ifdef HAVE_PREPARE_PREV_FIRST
	/* Have the host power up first: the lanes must be idle when reset is released. */
	ctx->panel.prepare_prev_first = true;
#endif
	drm_panel_add(&ctx->panel);

	ret = fl7703_attach(ctx);
	if (ret) {
		fl7703_shutdown(dsi);
		drm_panel_remove(&ctx->panel);
		return ret;
	}

	if (dsi->lanes != ctx->desc->lanes)
		dev_warn(dev, "two lanes at %d Mbit/s are outside the datasheet, and untried\n",
			 DIV_ROUND_CLOSEST(ctx->modes[0].clock * 24 / 2, 1000));

	return 0;
}

static void fl7703_remove(struct mipi_dsi_device *dsi)
{
	struct fl7703 *ctx = mipi_dsi_get_drvdata(dsi);

	fl7703_shutdown(dsi);

	/* Detach, unless the host has already done that during its own removal. */
	if (dsi->attached)
		mipi_dsi_detach(dsi);
	drm_panel_remove(&ctx->panel);
}

static int fl7703_pm_prepare(struct device *dev)
{
	struct fl7703 *ctx = dev_get_drvdata(dev);

	guard(mutex)(&ctx->lock);
	ctx->system_asleep = true;

	return 0;
}

static void fl7703_pm_complete(struct device *dev)
{
	struct fl7703 *ctx = dev_get_drvdata(dev);

	guard(mutex)(&ctx->lock);
	ctx->system_asleep = false;
}

static const struct dev_pm_ops fl7703_pm_ops = {
	.prepare = fl7703_pm_prepare,
	.complete = fl7703_pm_complete,
};

static const struct of_device_id fl7703_of_match[] = {
	{ .compatible = "winstar,wf0675atyab6mng0", .data = &wf0675_desc },
	{ }
};
MODULE_DEVICE_TABLE(of, fl7703_of_match);

static struct mipi_dsi_driver fl7703_driver = {
	.probe = fl7703_probe,
	.remove = fl7703_remove,
	.shutdown = fl7703_shutdown,
	.driver = {
		.name = "panel-forcelead-fl7703",
		.of_match_table = fl7703_of_match,
		.pm = &fl7703_pm_ops,
		.dev_groups = fl7703_groups,
		/* DRM would go on using an unbound panel. */
		.suppress_bind_attrs = true,
	},
};

/*
 * If the panel's driver is missing, NXP's host removes the panel's device again and defers.
 * So load for NXP's display instead, and then probe its parts again, as nothing else would.
 */
MODULE_ALIAS("of:N*T*C" NXP_DISPLAY);

static int __init fl7703_probe_again(struct device *dev, void *unused)
{
	struct device_node *np = dev->of_node;

	if (!of_graph_is_present(np) && !of_node_name_eq(np, "port") &&
	    !of_device_is_compatible(np, NXP_DISPLAY))
		return 0;

	if (!dev->driver && device_attach(dev) < 0)
		dev_dbg(dev, "still has no driver\n");

	return 0;
}

static int __init fl7703_init(void)
{
	int ret = mipi_dsi_driver_register(&fl7703_driver);

	if (!ret && driver_find(NXP_HOST, &platform_bus_type))
		bus_for_each_dev(&platform_bus_type, NULL, NULL, fl7703_probe_again);

	return ret;
}
module_init(fl7703_init);

static void __exit fl7703_exit(void)
{
	mipi_dsi_driver_unregister(&fl7703_driver);
}
module_exit(fl7703_exit);

MODULE_DESCRIPTION("DRM driver for Forcelead FL7703 based MIPI DSI panels");
MODULE_LICENSE("GPL");
