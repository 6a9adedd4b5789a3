// SPDX-License-Identifier: GPL-2.0-only
/* The panel's modes, from the device tree or the datasheet. */

#include <linux/cleanup.h>
#include <linux/media-bus-format.h>
#include <linux/of.h>

#include <drm/drm_device.h>

#include "fl7703.h"

static const char *const fl7703_timing_names[FL7703_TIMING_VALUES] = {
	[FL7703_CLOCK] = "clock-frequency",
	[FL7703_HACTIVE] = "hactive",
	[FL7703_HFRONT] = "hfront-porch",
	[FL7703_HSYNC] = "hsync-len",
	[FL7703_HBACK] = "hback-porch",
	[FL7703_VACTIVE] = "vactive",
	[FL7703_VFRONT] = "vfront-porch",
	[FL7703_VSYNC] = "vsync-len",
	[FL7703_VBACK] = "vback-porch",
};

static unsigned int fl7703_pixels_to_mm(struct fl7703 *ctx, u16 pixels)
{
	return DIV_ROUND_CLOSEST_ULL((u64)pixels * ctx->desc->pitch_nm, 1000000);
}

/*
 * Pass the rotation on for a host that has not asked for it. DRM takes a new property
 * only until it has registered the device. After that, only the console can be turned.
 */
static void fl7703_set_orientation(struct fl7703 *ctx, struct drm_connector *connector)
{
	struct drm_display_info *info = &connector->display_info;

	if (!connector->dev->registered) {
		drm_connector_set_panel_orientation(connector, ctx->orientation);
	} else if (info->panel_orientation == DRM_MODE_PANEL_ORIENTATION_UNKNOWN &&
		   ctx->orientation > DRM_MODE_PANEL_ORIENTATION_NORMAL) {
		info->panel_orientation = ctx->orientation;
		dev_warn(ctx->panel.dev,
			 "this host hides the rotation from programs; add panel_orientation to video=%s\n",
			 connector->name);
	}
}

/*
 * Make video= on the kernel's command line name one of our modes. For any other size
 * or rate DRM would make a mode up, and the panel would stay dark.
 */
static void fl7703_correct_cmdline(struct fl7703 *ctx, struct drm_connector *connector)
{
	struct drm_cmdline_mode *cmdline = &connector->cmdline_mode;
	const struct drm_display_mode *mode = ctx->modes;
	bool rate_is_ours = false;
	unsigned int i;

	for (i = 0; i < ctx->num_modes && !rate_is_ours; i++) {
		if (ctx->modes[i].hdisplay != cmdline->xres)
			continue;
		mode = &ctx->modes[i];
		rate_is_ours = drm_mode_vrefresh(mode) == cmdline->refresh;
	}

	cmdline->xres = mode->hdisplay;
	cmdline->yres = mode->vdisplay;
	cmdline->refresh_specified = rate_is_ours;

	/* Drop rotate= if the panel's mounting is known, because DRM would add the two. */
	if (connector->display_info.panel_orientation > DRM_MODE_PANEL_ORIENTATION_NORMAL) {
		cmdline->rotation_reflection &= ~DRM_MODE_ROTATE_MASK;
		cmdline->rotation_reflection |= DRM_MODE_ROTATE_0;
	}
}

int fl7703_get_modes(struct drm_panel *panel, struct drm_connector *connector)
{
	static const u32 bus_format = MEDIA_BUS_FMT_RGB888_1X24;
	struct drm_display_info *info = &connector->display_info;
	struct fl7703 *ctx = to_fl7703(panel);
	struct drm_display_mode *mode;
	unsigned int i;

	guard(mutex)(&ctx->lock);
	if (ctx->stopped)
		return 0;

	fl7703_keep_connector(ctx, connector);
	fl7703_set_orientation(ctx, connector);
	fl7703_correct_cmdline(ctx, connector);

	for (i = 0; i < ctx->num_modes; i++) {
		mode = drm_mode_duplicate(connector->dev, &ctx->modes[i]);
		if (!mode)
			break;

		/* Count the columns beyond the glass too, or the DPI would be wrong. */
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

static void fl7703_set_mode(struct drm_display_mode *mode, const u32 *values)
{
	mode->clock = values[FL7703_CLOCK] / 1000;
	mode->hdisplay = values[FL7703_HACTIVE];
	mode->hsync_start = mode->hdisplay + values[FL7703_HFRONT];
	mode->hsync_end = mode->hsync_start + values[FL7703_HSYNC];
	mode->htotal = mode->hsync_end + values[FL7703_HBACK];
	mode->vdisplay = values[FL7703_VACTIVE];
	mode->vsync_start = mode->vdisplay + values[FL7703_VFRONT];
	mode->vsync_end = mode->vsync_start + values[FL7703_VSYNC];
	mode->vtotal = mode->vsync_end + values[FL7703_VBACK];
}

static void fl7703_check_limit(struct fl7703 *ctx, const struct device_node *np, const char *name,
			       u32 value, u32 min, u32 max)
{
	if (value < min || value > max)
		dev_warn(ctx->panel.dev, "%pOFn: %s is %u, outside the datasheet's %u to %u\n",
			 np, name, value, min, max);
}

/*
 * Read one timing node. We cannot use of_get_display_timing(), because it comes with
 * VIDEOMODE_HELPERS, which has no prompt and which many kernels with a DSI host lack.
 */
static int fl7703_parse_timing(struct fl7703 *ctx, const struct device_node *np,
			       struct drm_display_mode *mode)
{
	const struct fl7703_desc *desc = ctx->desc;
	u32 values[FL7703_TIMING_VALUES], high;
	int i;

	for (i = 0; i < FL7703_TIMING_VALUES; i++) {
		const char *name = fl7703_timing_names[i];
		int count = of_property_count_u32_elems(np, name), shift = 0;

		/* Each property is one cell or <min typ max>. Take the typical value. */
		if (count != 1 && count != 3)
			return fl7703_bad_tree(ctx, -EINVAL,
					       "%pOFn is incomplete: %s needs one or three cells",
					       np, name);
		of_property_read_u32_index(np, name, count / 2, &values[i]);

		/* A mode with only the visible columns has the others in its front porch. */
		if ((i == FL7703_HACTIVE || i == FL7703_HFRONT) &&
		    values[FL7703_HACTIVE] == desc->columns)
			shift = desc->timing[FL7703_HACTIVE].typical - desc->columns;
		if (i == FL7703_HACTIVE)
			shift = -shift;

		/* Two lanes need a slower clock and a shorter line, so skip those limits. */
		if (ctx->dsi->lanes == desc->lanes || (i != FL7703_CLOCK && i != FL7703_HFRONT))
			fl7703_check_limit(ctx, np, name, values[i], desc->timing[i].min + shift,
					   desc->timing[i].max + shift);
	}

	fl7703_set_mode(mode, values);
	if (!mode->clock || !mode->hdisplay || !mode->vdisplay)
		return fl7703_bad_tree(ctx, -EINVAL,
				       "%pOFn: clock-frequency, hactive or vactive is 0", np);
	fl7703_check_limit(ctx, np, "the refresh rate in Hz", drm_mode_vrefresh(mode), 58, 62);

	if (!of_property_read_u32(np, "hsync-active", &high))
		mode->flags |= high ? DRM_MODE_FLAG_PHSYNC : DRM_MODE_FLAG_NHSYNC;
	if (!of_property_read_u32(np, "vsync-active", &high))
		mode->flags |= high ? DRM_MODE_FLAG_PVSYNC : DRM_MODE_FLAG_NVSYNC;

	return 0;
}

static int fl7703_alloc_modes(struct fl7703 *ctx, unsigned int count)
{
	ctx->num_modes = count;
	ctx->modes = devm_kcalloc(ctx->panel.dev, count, sizeof(*ctx->modes), GFP_KERNEL);

	return ctx->modes ? 0 : -ENOMEM;
}

static int fl7703_parse_timings(struct fl7703 *ctx, const struct device_node *timings)
{
	struct drm_display_mode *modes = ctx->modes;
	struct device_node *np;
	unsigned int count = 0;
	u32 native = 0;
	int ret;

	if (!ctx->num_modes)
		return fl7703_bad_tree(ctx, -EINVAL, "display-timings is empty");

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

/* Offer the datasheet's typical line: first with the visible columns, and then with all. */
int fl7703_typical_modes(struct fl7703 *ctx)
{
	u32 values[FL7703_TIMING_VALUES];
	int i;

	if (fl7703_alloc_modes(ctx, 2))
		return -ENOMEM;

	for (i = 0; i < FL7703_TIMING_VALUES; i++)
		values[i] = ctx->desc->timing[i].typical;
	fl7703_set_mode(&ctx->modes[0], values);
	fl7703_set_mode(&ctx->modes[1], values);
	ctx->modes[0].hdisplay = ctx->desc->columns;

	return 0;
}

/* Take the modes from panel-timing, or else display-timings, or else the datasheet. */
int fl7703_parse_modes(struct fl7703 *ctx)
{
	struct device_node *np = ctx->panel.dev->of_node;
	struct device_node *one = of_get_child_by_name(np, "panel-timing");
	struct device_node *several = of_get_child_by_name(np, "display-timings");
	int ret;

	if (one)
		ret = fl7703_alloc_modes(ctx, 1) ?: fl7703_parse_timing(ctx, one, ctx->modes);
	else if (several)
		ret = fl7703_alloc_modes(ctx, of_get_child_count(several)) ?:
		      fl7703_parse_timings(ctx, several);
	else if (ctx->dsi->lanes == ctx->desc->lanes)
		ret = fl7703_typical_modes(ctx);
	else
		ret = fl7703_bad_tree(ctx, -EINVAL,
				      "data-lanes lists %u, but the panel needs %u unless it has a panel-timing",
				      ctx->dsi->lanes, ctx->desc->lanes);

	of_node_put(one);
	of_node_put(several);

	return ret;
}
