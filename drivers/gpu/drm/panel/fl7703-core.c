// SPDX-License-Identifier: GPL-2.0-only
/* MIPI DSI panels built on the Forcelead FL7703: probe and removal. */

#include <linux/backlight.h>
#include <linux/firmware.h>
#include <linux/gpio/consumer.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include <drm/drm_of.h>

#include "fl7703.h"

static enum drm_panel_orientation fl7703_get_orientation(struct drm_panel *panel)
{
	return to_fl7703(panel)->orientation;
}

static const struct drm_panel_funcs fl7703_funcs = {
	.prepare = fl7703_prepare,
	.enable = fl7703_enable,
	.disable = fl7703_disable,
	.unprepare = fl7703_unprepare,
	.get_modes = fl7703_get_modes,
	.get_orientation = fl7703_get_orientation,
};

/* Take the number of lanes from either end of the link. */
static int fl7703_parse_lanes(struct fl7703 *ctx)
{
	struct device *dev = ctx->panel.dev;
	struct device_node *endpoint, *remote;
	int ours, hosts, lanes;

	endpoint = of_graph_get_endpoint_by_regs(dev->of_node, 0, -1);
	remote = of_graph_get_remote_endpoint(endpoint);
	ours = of_property_count_u32_elems(endpoint, "data-lanes");
	hosts = of_property_count_u32_elems(remote, "data-lanes");
	of_node_put(endpoint);
	of_node_put(remote);

	if (ours >= 0 && hosts >= 0 && ours != hosts)
		return dev_err_probe(dev, -EINVAL,
				     "data-lanes lists %d at the panel, but %d at the host\n",
				     ours, hosts);

	lanes = max(ours, hosts);
	if (lanes < 0)
		lanes = WF0675_LANES;
	if (lanes != WF0675_LANES && lanes != 2)
		return dev_err_probe(dev, -EINVAL, "data-lanes lists %d, but the panel needs %u\n",
				     lanes, WF0675_LANES);

	ctx->dsi->lanes = lanes;

	return 0;
}

/* Use the init code that firmware-name names, or else the built-in one. */
static int fl7703_get_init_code(struct fl7703 *ctx)
{
	struct device *dev = ctx->panel.dev;
	const struct firmware *file;
	const char *name, *problem;
	int ret;

	ctx->init = wf0675_init;
	ctx->init_size = wf0675_init_size;
	if (!device_property_present(dev, "firmware-name"))
		return 0;

	if (device_property_read_string(dev, "firmware-name", &name))
		return dev_err_probe(dev, -EINVAL, "firmware-name does not name an init code\n");

	ret = request_firmware_direct(&file, name, dev);
	if (ret)
		return dev_err_probe(dev, ret, "init code '%s' %s\n", name,
				     ret == -ENOENT ? "is not in /lib/firmware" : "cannot be read");

	problem = fl7703_check_file(file->data, file->size);
	if (!problem) {
		ctx->init_size = file->size - FL7703_FILE_HEADER;
		ctx->init = devm_kmemdup(dev, file->data + FL7703_FILE_HEADER, ctx->init_size,
					 GFP_KERNEL);
	}
	release_firmware(file);
	if (problem)
		return dev_err_probe(dev, -EINVAL, "init code '%s' %s\n", name, problem);

	return ctx->init ? 0 : -ENOMEM;
}

static int fl7703_get_resources(struct fl7703 *ctx)
{
	struct device *dev = ctx->panel.dev;

	ctx->vcc = devm_regulator_get(dev, "vcc");
	if (IS_ERR(ctx->vcc))
		return dev_err_probe(dev, PTR_ERR(ctx->vcc), "failed to get vcc-supply\n");

	ctx->backlight = devm_of_find_backlight(dev);
	if (IS_ERR(ctx->backlight))
		return dev_err_probe(dev, PTR_ERR(ctx->backlight), "failed to get backlight\n");

	/* The boot loader may have left the panel lit. Start from dark, and in reset. */
	backlight_disable(ctx->backlight);

	ctx->reset = devm_gpiod_get(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(ctx->reset))
		return dev_err_probe(dev, PTR_ERR(ctx->reset), "failed to get reset-gpios\n");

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

/*
 * Whether the host would go on using the panel after it is removed. That is so for
 * the Raspberry Pi's RP1, and for a host with an input as well as an output, which
 * is a bridge in another driver's DRM device.
 */
static bool fl7703_host_keeps_panel(struct mipi_dsi_device *dsi)
{
	struct device_node *host = dsi->host->dev->of_node;

	return of_device_is_compatible(host, "raspberrypi,rp1dsi") ||
	       of_graph_get_endpoint_count(host) > 1;
}

/* Stop recovery and power the panel off, because not every host does so before detaching. */
static void fl7703_shutdown(struct mipi_dsi_device *dsi)
{
	struct fl7703 *ctx = mipi_dsi_get_drvdata(dsi);

	fl7703_recovery_stop(ctx);
	fl7703_disable(&ctx->panel);
	fl7703_unprepare(&ctx->panel);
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

	ctx->dsi = dsi;
	mutex_init(&ctx->lock);
	mipi_dsi_set_drvdata(dsi, ctx);

	ret = drm_of_get_panel_orientation(dev->of_node, &ctx->orientation);
	if (ret)
		return dev_err_probe(dev, ret, "rotation must be 0, 90, 180 or 270\n");

	ret = fl7703_parse_lanes(ctx) ?: fl7703_parse_modes(ctx) ?: fl7703_get_init_code(ctx) ?:
	      fl7703_get_resources(ctx) ?: fl7703_recovery_init(ctx);
	if (ret)
		return ret;

	dsi->mode_flags = fl7703_mode_flags(dev);
	dsi->format = MIPI_DSI_FMT_RGB888;

#ifdef HAVE_PREPARE_PREV_FIRST
	/* Have the host power up first: the lanes must be idle when reset is released. */
	ctx->panel.prepare_prev_first = true;
#endif
	drm_panel_add(&ctx->panel);

	ret = mipi_dsi_attach(dsi);
	if (ret) {
		fl7703_shutdown(dsi);
		drm_panel_remove(&ctx->panel);
		return dev_err_probe(dev, ret, "failed to attach to the DSI host with %u lanes\n",
				     dsi->lanes);
	}

	ctx->holds_module = fl7703_host_keeps_panel(dsi) && try_module_get(THIS_MODULE);

	if (dsi->lanes != WF0675_LANES)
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

	if (ctx->holds_module)
		module_put(THIS_MODULE);
}

static const struct of_device_id fl7703_of_match[] = {
	{ .compatible = "winstar,wf0675atyab6mng0" },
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
		.dev_groups = fl7703_groups,
	},
};
module_mipi_dsi_driver(fl7703_driver);

MODULE_DESCRIPTION("DRM driver for Forcelead FL7703 based MIPI DSI panels");
MODULE_LICENSE("GPL");
