// SPDX-License-Identifier: GPL-2.0-only
/*
 * MIPI DSI panels built on the Forcelead FL7703, such as the Winstar WF0675.
 *
 * The panel is started in prepare(), because some hosts cannot send once video
 * runs. Display off and sleep in may still meet running video, so powering off
 * does not rely on them. Nothing relies on a read, which some hosts cannot do.
 */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/media-bus-format.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/of.h>
#include <linux/of_graph.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/string.h>

#include <drm/drm_connector.h>
#include <drm/drm_mipi_dsi.h>
#include <drm/drm_modes.h>
#include <drm/drm_of.h>
#include <drm/drm_panel.h>

#include "panel-forcelead-fl7703.h"

#define FL7703_SUPPLY_MS	10	/* tRESW is 10 us; the rest lets VCC settle */
#define FL7703_RESET_MS		120	/* tREST, for a panel that was awake */
#define FL7703_SLEEP_OUT_MS	250
#define FL7703_DISPLAY_ON_MS	50
#define FL7703_SLEEP_IN_MS	120

static bool read_id;
module_param(read_id, bool, 0644);
MODULE_PARM_DESC(read_id, "Read the panel's ID at each power-on, and log it (default: off)");

struct fl7703 {
	struct drm_panel panel;
	struct mipi_dsi_device *dsi;
	const struct fl7703_desc *desc;
	struct regulator *vcc;
	struct gpio_desc *reset;
	enum drm_panel_orientation orientation;
	bool holds_module;

	const struct drm_display_mode *modes;
	unsigned int num_modes;

	struct mutex lock;	/* guards @powered, and the sequences that change it */
	bool powered;
};

static struct fl7703 *to_fl7703(struct drm_panel *panel)
{
	return container_of(panel, struct fl7703, panel);
}

/* msleep() can overshoot by an eighth, and the user is waiting for a picture. */
static void fl7703_wait(unsigned int ms)
{
	usleep_range(ms * USEC_PER_MSEC, (ms + 1) * USEC_PER_MSEC);
}

/*
 * A panel that is reset while awake needs its supply until it has blanked
 * itself. Assume the worst: a host can drop the sleep in and report success.
 */
static void fl7703_power_off(struct fl7703 *ctx)
{
	gpiod_set_value_cansleep(ctx->reset, 1);
	fl7703_wait(FL7703_RESET_MS);
	regulator_disable(ctx->vcc);
}

static int fl7703_wake(struct fl7703 *ctx)
{
	struct mipi_dsi_multi_context dsi_ctx = { .dsi = ctx->dsi };
	const struct fl7703_desc *desc = ctx->desc;
	u8 set_dsi[FL7703_SETDSI_LEN];
	unsigned int i;

	for (i = 0; i < desc->num_init; i++) {
		const u8 *data = desc->init[i].data;

		if (data[0] == FL7703_SETDSI) {
			data = memcpy(set_dsi, data, sizeof(set_dsi));
			set_dsi[1] = FL7703_SETDSI_LANES(ctx->dsi->lanes);
		}
		mipi_dsi_dcs_write_buffer_multi(&dsi_ctx, data, desc->init[i].len);
	}

	mipi_dsi_dcs_exit_sleep_mode_multi(&dsi_ctx);
	if (!dsi_ctx.accum_err)
		fl7703_wait(FL7703_SLEEP_OUT_MS);
	mipi_dsi_dcs_set_display_on_multi(&dsi_ctx);

	return dsi_ctx.accum_err;
}

static void fl7703_log_id(struct fl7703 *ctx)
{
	u8 id[3] = { };
	unsigned int i;
	ssize_t ret;

	for (i = 0; i < sizeof(id); i++) {
		/* vc4 returns 0, and not the length, for a read that was answered. */
		ret = mipi_dsi_dcs_read(ctx->dsi, FL7703_RDID1 + i, &id[i], 1);
		if (ret < 0) {
			dev_warn(ctx->panel.dev, "ID: no answer (%zd)\n", ret);
			return;
		}
	}

	dev_info(ctx->panel.dev, "ID: %3ph\n", id);
}

static int fl7703_prepare(struct drm_panel *panel)
{
	struct fl7703 *ctx = to_fl7703(panel);
	int ret;

	guard(mutex)(&ctx->lock);
	if (ctx->powered)
		return 0;

	ret = regulator_enable(ctx->vcc);
	if (ret) {
		dev_err(panel->dev, "failed to enable vcc: %d\n", ret);
		return ret;
	}

	fl7703_wait(FL7703_SUPPLY_MS);
	gpiod_set_value_cansleep(ctx->reset, 0);
	fl7703_wait(FL7703_RESET_MS);

	ret = fl7703_wake(ctx);

	/* This comes last, as a read that fails can leave the host unable to send. */
	if (READ_ONCE(read_id))
		fl7703_log_id(ctx);

	if (ret) {
		fl7703_power_off(ctx);
		return ret;
	}

	ctx->powered = true;

	return 0;
}

static int fl7703_enable(struct drm_panel *panel)
{
	struct fl7703 *ctx = to_fl7703(panel);

	/* Hosts carry on after prepare() has failed. Keep the backlight off. */
	guard(mutex)(&ctx->lock);
	if (!ctx->powered)
		return -EIO;

	/* Waiting here lets the first frames arrive before the backlight is lit. */
	fl7703_wait(FL7703_DISPLAY_ON_MS);

	return 0;
}

static int fl7703_unprepare(struct drm_panel *panel)
{
	struct fl7703 *ctx = to_fl7703(panel);
	struct mipi_dsi_multi_context dsi_ctx = { .dsi = ctx->dsi };

	guard(mutex)(&ctx->lock);
	if (!ctx->powered)
		return 0;

	if (ctx->dsi->attached) {
		mipi_dsi_dcs_set_display_off_multi(&dsi_ctx);
		mipi_dsi_dcs_enter_sleep_mode_multi(&dsi_ctx);
		if (!dsi_ctx.accum_err)
			fl7703_wait(FL7703_SLEEP_IN_MS);
	}

	fl7703_power_off(ctx);
	ctx->powered = false;

	/* The panel is off. After an error, the core would skip the next prepare(). */
	return 0;
}

static unsigned int fl7703_pixels_to_mm(struct fl7703 *ctx, u16 pixels)
{
	return DIV_ROUND_CLOSEST_ULL((u64)pixels * ctx->desc->pitch_nm, 1000000);
}

static int fl7703_get_modes(struct drm_panel *panel, struct drm_connector *connector)
{
	static const u32 bus_format = MEDIA_BUS_FMT_RGB888_1X24;
	struct drm_display_info *info = &connector->display_info;
	struct fl7703 *ctx = to_fl7703(panel);
	struct drm_display_mode *mode;
	unsigned int i;

	for (i = 0; i < ctx->num_modes; i++) {
		mode = drm_mode_duplicate(connector->dev, &ctx->modes[i]);
		if (!mode)
			break;

		/* Columns beyond the glass count too, or the DPI would be wrong. */
		mode->width_mm = fl7703_pixels_to_mm(ctx, mode->hdisplay);
		mode->height_mm = fl7703_pixels_to_mm(ctx, mode->vdisplay);
		mode->type = DRM_MODE_TYPE_DRIVER;
		if (i == 0) {
			mode->type |= DRM_MODE_TYPE_PREFERRED;
			info->width_mm = mode->width_mm;
			info->height_mm = mode->height_mm;
		}
		drm_mode_set_name(mode);
		drm_mode_probed_add(connector, mode);
	}

	info->bpc = 8;
	drm_display_info_set_bus_formats(info, &bus_format, 1);

	return i;
}

static enum drm_panel_orientation fl7703_get_orientation(struct drm_panel *panel)
{
	return to_fl7703(panel)->orientation;
}

static const struct drm_panel_funcs fl7703_funcs = {
	.prepare = fl7703_prepare,
	.enable = fl7703_enable,
	.unprepare = fl7703_unprepare,
	.get_modes = fl7703_get_modes,
	.get_orientation = fl7703_get_orientation,
};

static void fl7703_check_limits(struct fl7703 *ctx, const struct device_node *np,
				const struct drm_display_mode *mode)
{
	const struct fl7703_range *limits = ctx->desc->limits;
	/* A mode as wide as the glass has the rest of the line in its front porch. */
	int hactive = mode->hdisplay == ctx->desc->columns ?
		      limits[FL7703_HACTIVE].min : mode->hdisplay;
	int extra = hactive - mode->hdisplay;
	const struct {
		const char *name;
		int value;
		int offset;
	} given[FL7703_NUM_QUANTITIES] = {
		[FL7703_CLOCK_KHZ] = { "clock-frequency in kHz", mode->clock },
		[FL7703_HACTIVE] = { "hactive", mode->hdisplay, -extra },
		[FL7703_HFRONT_PORCH] = { "hfront-porch", mode->hsync_start - mode->hdisplay,
					  extra },
		[FL7703_HSYNC_LEN] = { "hsync-len", mode->hsync_end - mode->hsync_start },
		[FL7703_HBACK_PORCH] = { "hback-porch", mode->htotal - mode->hsync_end },
		[FL7703_VACTIVE] = { "vactive", mode->vdisplay },
		[FL7703_VFRONT_PORCH] = { "vfront-porch", mode->vsync_start - mode->vdisplay },
		[FL7703_VSYNC_LEN] = { "vsync-len", mode->vsync_end - mode->vsync_start },
		[FL7703_VBACK_PORCH] = { "vback-porch", mode->vtotal - mode->vsync_end },
		[FL7703_REFRESH_HZ] = { "the refresh rate in Hz", drm_mode_vrefresh(mode) },
	};
	unsigned int i;

	for (i = 0; i < FL7703_NUM_QUANTITIES; i++) {
		int min = limits[i].min + given[i].offset;
		int max = limits[i].max + given[i].offset;

		/* Two lanes can carry only a slower clock, and so a shorter line. */
		if (ctx->dsi->lanes != ctx->desc->lanes &&
		    (i == FL7703_CLOCK_KHZ || i == FL7703_HFRONT_PORCH))
			continue;

		if (given[i].value < min || given[i].value > max)
			dev_warn(ctx->panel.dev,
				 "%pOFn: %s is %d, outside the datasheet's %d to %d\n",
				 np, given[i].name, given[i].value, min, max);
	}
}

/*
 * of_get_display_timing() comes with VIDEOMODE_HELPERS, which has no prompt and
 * which many kernels with a DSI host lack.
 */
static int fl7703_parse_timing(struct fl7703 *ctx, const struct device_node *np,
			       struct drm_display_mode *mode)
{
	u32 hz, hfront, hsync, hback, hactive, vfront, vsync, vback, vactive, high;
	const struct {
		const char *name;
		u32 *value;
	} props[] = {
		{ "clock-frequency", &hz },
		{ "hactive", &hactive }, { "hfront-porch", &hfront },
		{ "hsync-len", &hsync }, { "hback-porch", &hback },
		{ "vactive", &vactive }, { "vfront-porch", &vfront },
		{ "vsync-len", &vsync }, { "vback-porch", &vback },
	};
	struct device *dev = ctx->panel.dev;
	int i, count;

	/* Each is one value, or a typical one between the least and the most. */
	for (i = 0; i < ARRAY_SIZE(props); i++) {
		count = of_property_count_u32_elems(np, props[i].name);
		if (count != 1 && count != 3)
			return dev_err_probe(dev, -EINVAL,
					     "%pOFn is incomplete: %s needs one or three cells\n",
					     np, props[i].name);
		of_property_read_u32_index(np, props[i].name, count / 2, props[i].value);
	}

	mode->clock = hz / 1000;
	mode->hdisplay = hactive;
	mode->hsync_start = mode->hdisplay + hfront;
	mode->hsync_end = mode->hsync_start + hsync;
	mode->htotal = mode->hsync_end + hback;
	mode->vdisplay = vactive;
	mode->vsync_start = mode->vdisplay + vfront;
	mode->vsync_end = mode->vsync_start + vsync;
	mode->vtotal = mode->vsync_end + vback;
	if (!mode->clock || !mode->hdisplay || !mode->vdisplay)
		return dev_err_probe(dev, -EINVAL,
				     "%pOFn: clock-frequency, hactive or vactive is 0\n", np);

	if (!of_property_read_u32(np, "hsync-active", &high))
		mode->flags |= high ? DRM_MODE_FLAG_PHSYNC : DRM_MODE_FLAG_NHSYNC;
	if (!of_property_read_u32(np, "vsync-active", &high))
		mode->flags |= high ? DRM_MODE_FLAG_PVSYNC : DRM_MODE_FLAG_NVSYNC;

	fl7703_check_limits(ctx, np, mode);

	return 0;
}

static int fl7703_parse_timings(struct fl7703 *ctx, const struct device_node *timings,
				struct drm_display_mode *modes)
{
	struct device_node *np;
	unsigned int count = 0;
	u32 native = 0;
	int ret;

	of_property_read_u32(timings, "native-mode", &native);
	for_each_child_of_node(timings, np) {
		ret = fl7703_parse_timing(ctx, np, &modes[count]);
		if (ret) {
			of_node_put(np);
			return ret;
		}
		if (native && np->phandle == native)
			swap(modes[0], modes[count]);
		count++;
	}

	return 0;
}

/* panel-timing comes before display-timings, and that before the datasheet's modes. */
static int fl7703_parse_modes(struct fl7703 *ctx)
{
	struct device *dev = ctx->panel.dev;
	struct device_node *one, *several;
	struct drm_display_mode *modes;
	int ret = 0;

	one = of_get_child_by_name(dev->of_node, "panel-timing");
	several = of_get_child_by_name(dev->of_node, "display-timings");
	ctx->num_modes = one ? 1 : several ? of_get_child_count(several) : 0;

	if (ctx->num_modes) {
		modes = devm_kcalloc(dev, ctx->num_modes, sizeof(*modes), GFP_KERNEL);
		if (!modes)
			ret = -ENOMEM;
		else if (one)
			ret = fl7703_parse_timing(ctx, one, modes);
		else
			ret = fl7703_parse_timings(ctx, several, modes);
		ctx->modes = modes;
	} else if (several) {
		ret = dev_err_probe(dev, -EINVAL, "display-timings is empty\n");
	} else if (ctx->dsi->lanes != ctx->desc->lanes) {
		ret = dev_err_probe(dev, -EINVAL,
				    "data-lanes lists %u, but the panel needs %u unless it has a panel-timing\n",
				    ctx->dsi->lanes, ctx->desc->lanes);
	} else {
		ctx->modes = ctx->desc->modes;
		ctx->num_modes = ctx->desc->num_modes;
	}

	of_node_put(one);
	of_node_put(several);

	return ret;
}

/* Either end of the link may say how many lanes the board has. */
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
		lanes = ctx->desc->lanes;
	if (lanes != ctx->desc->lanes && lanes != 2)
		return dev_err_probe(dev, -EINVAL, "data-lanes lists %d, but the panel needs %u\n",
				     lanes, ctx->desc->lanes);

	ctx->dsi->lanes = lanes;

	return 0;
}

static int fl7703_get_resources(struct fl7703 *ctx)
{
	struct device *dev = ctx->panel.dev;
	int ret;

	ctx->vcc = devm_regulator_get(dev, "vcc");
	if (IS_ERR(ctx->vcc))
		return dev_err_probe(dev, PTR_ERR(ctx->vcc), "failed to get vcc-supply\n");

	ret = drm_panel_of_backlight(&ctx->panel);
	if (ret)
		return dev_err_probe(dev, ret, "failed to get backlight\n");

	/* The boot loader may have left the panel lit. Start from dark, and in reset. */
	backlight_disable(ctx->panel.backlight);

	ctx->reset = devm_gpiod_get(dev, "reset", GPIOD_OUT_HIGH);
	if (IS_ERR(ctx->reset))
		return dev_err_probe(dev, PTR_ERR(ctx->reset), "failed to get reset-gpios\n");

	return 0;
}

static unsigned long fl7703_mode_flags(struct device *dev)
{
	unsigned long flags = MIPI_DSI_MODE_VIDEO | MIPI_DSI_MODE_LPM;

	/* Bursts need a slow mode: the lane rate may be only 9% above the typical one. */
	if (device_property_read_bool(dev, "winstar,burst-mode"))
		flags |= MIPI_DSI_MODE_VIDEO_BURST;
	else
		flags |= MIPI_DSI_MODE_VIDEO_SYNC_PULSE;

	if (device_property_read_bool(dev, "clock-noncontinuous"))
		flags |= MIPI_DSI_CLOCK_NON_CONTINUOUS;

	return flags;
}

/*
 * A host with an input as well as an output is a bridge in another driver's DRM
 * device. That device is not told when the panel goes, and uses it after it is freed.
 */
static bool fl7703_host_is_bridge(struct mipi_dsi_device *dsi)
{
	return of_graph_get_endpoint_count(dsi->host->dev->of_node) > 1;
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
	ctx->desc = device_get_match_data(dev);
	mutex_init(&ctx->lock);
	mipi_dsi_set_drvdata(dsi, ctx);

	ret = fl7703_parse_lanes(ctx);
	if (ret)
		return ret;

	ret = drm_of_get_panel_orientation(dev->of_node, &ctx->orientation);
	if (ret)
		return dev_err_probe(dev, ret, "rotation must be 0, 90, 180 or 270\n");

	ret = fl7703_parse_modes(ctx);
	if (ret)
		return ret;

	ret = fl7703_get_resources(ctx);
	if (ret)
		return ret;

	dsi->mode_flags = fl7703_mode_flags(dev);
	dsi->format = MIPI_DSI_FMT_RGB888;

#ifdef HAVE_PREPARE_PREV_FIRST
	/* The data lanes must be in their stop state before reset is released. */
	ctx->panel.prepare_prev_first = true;
#endif
	drm_panel_add(&ctx->panel);

	ret = mipi_dsi_attach(dsi);
	if (ret) {
		drm_panel_remove(&ctx->panel);
		return dev_err_probe(dev, ret, "failed to attach to the DSI host with %u lanes\n",
				     dsi->lanes);
	}

	ctx->holds_module = fl7703_host_is_bridge(dsi) && try_module_get(THIS_MODULE);

	if (dsi->lanes != ctx->desc->lanes)
		dev_warn(dev, "two lanes at %d Mbit/s are outside the datasheet, and untried\n",
			 DIV_ROUND_CLOSEST(ctx->modes[0].clock * 24 / 2, 1000));

	return 0;
}

/* Not every host turns its panel off before it lets go, or before power fails. */
static void fl7703_shutdown(struct mipi_dsi_device *dsi)
{
	struct fl7703 *ctx = mipi_dsi_get_drvdata(dsi);

	backlight_disable(ctx->panel.backlight);
	fl7703_unprepare(&ctx->panel);
}

static void fl7703_remove(struct mipi_dsi_device *dsi)
{
	struct fl7703 *ctx = mipi_dsi_get_drvdata(dsi);

	/* A host that is itself being removed has detached us already. */
	if (dsi->attached) {
		fl7703_shutdown(dsi);
		mipi_dsi_detach(dsi);
	}
	drm_panel_remove(&ctx->panel);

	/* Until it let go, the host could leave the panel on or turn it on again. */
	fl7703_shutdown(dsi);

	if (ctx->holds_module)
		module_put(THIS_MODULE);
}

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
	},
};
module_mipi_dsi_driver(fl7703_driver);

MODULE_DESCRIPTION("DRM driver for Forcelead FL7703 based MIPI DSI panels");
MODULE_LICENSE("GPL");
