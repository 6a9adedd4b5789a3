// SPDX-License-Identifier: GPL-2.0-only
/* The panel's modes, from the device tree or the datasheet. */

#include <linux/media-bus-format.h>
#include <linux/of.h>

#include "fl7703.h"

#define WF0675_COLUMNS		480	/* of the 600 that the controller drives */
#define WF0675_PITCH_NM		125400

enum { CLOCK, HACTIVE, HFRONT, HSYNC, HBACK, VACTIVE, VFRONT, VSYNC, VBACK, NUM_VALUES };

/* The datasheet's "MIPI Timing Table", with the names of a timing node's properties */
static const struct {
	const char *name;
	u32 min, typical, max;
} wf0675_timing[NUM_VALUES] = {
	/* The minimum is raised from the table's 50 MHz, to reach 302 Mbit/s per lane. */
	[CLOCK] = { "clock-frequency", 50334000, 66226000, 72000000 },
	[HACTIVE] = { "hactive", 600, 600, 600 },
	[HFRONT] = { "hfront-porch", 32, 100, 120 },
	[HSYNC] = { "hsync-len", 8, 50, 60 },
	[HBACK] = { "hback-porch", 32, 90, 100 },
	[VACTIVE] = { "vactive", 1280, 1280, 1280 },
	[VFRONT] = { "vfront-porch", 4, 16, 20 },
	[VSYNC] = { "vsync-len", 2, 4, 4 },
	[VBACK] = { "vback-porch", 4, 14, 22 },
};

static unsigned int fl7703_pixels_to_mm(u16 pixels)
{
	return DIV_ROUND_CLOSEST_ULL((u64)pixels * WF0675_PITCH_NM, 1000000);
}

int fl7703_get_modes(struct drm_panel *panel, struct drm_connector *connector)
{
	static const u32 bus_format = MEDIA_BUS_FMT_RGB888_1X24;
	struct drm_display_info *info = &connector->display_info;
	struct fl7703 *ctx = to_fl7703(panel);
	struct drm_display_mode *mode;
	unsigned int i;

	fl7703_keep_connector(ctx, connector);

	for (i = 0; i < ctx->num_modes; i++) {
		mode = drm_mode_duplicate(connector->dev, &ctx->modes[i]);
		if (!mode)
			break;

		/* Count the columns beyond the glass too, or the DPI would be wrong. */
		mode->width_mm = fl7703_pixels_to_mm(mode->hdisplay);
		mode->height_mm = fl7703_pixels_to_mm(mode->vdisplay);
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
	mode->clock = values[CLOCK] / 1000;
	mode->hdisplay = values[HACTIVE];
	mode->hsync_start = mode->hdisplay + values[HFRONT];
	mode->hsync_end = mode->hsync_start + values[HSYNC];
	mode->htotal = mode->hsync_end + values[HBACK];
	mode->vdisplay = values[VACTIVE];
	mode->vsync_start = mode->vdisplay + values[VFRONT];
	mode->vsync_end = mode->vsync_start + values[VSYNC];
	mode->vtotal = mode->vsync_end + values[VBACK];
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
	struct device *dev = ctx->panel.dev;
	u32 values[NUM_VALUES], high;
	int i;

	for (i = 0; i < NUM_VALUES; i++) {
		const char *name = wf0675_timing[i].name;
		int count = of_property_count_u32_elems(np, name), shift = 0;

		/* Each property is one cell or <min typ max>. Take the typical value. */
		if (count != 1 && count != 3)
			return dev_err_probe(dev, -EINVAL,
					     "%pOFn is incomplete: %s needs one or three cells\n",
					     np, name);
		of_property_read_u32_index(np, name, count / 2, &values[i]);

		/* For a 480-column mode, move 120 from hactive's limits to the front porch's. */
		if ((i == HACTIVE || i == HFRONT) && values[HACTIVE] == WF0675_COLUMNS)
			shift = wf0675_timing[HACTIVE].typical - WF0675_COLUMNS;
		if (i == HACTIVE)
			shift = -shift;

		/* Two lanes need a slower clock and a shorter line, so skip those limits. */
		if (ctx->dsi->lanes == WF0675_LANES || (i != CLOCK && i != HFRONT))
			fl7703_check_limit(ctx, np, name, values[i], wf0675_timing[i].min + shift,
					   wf0675_timing[i].max + shift);
	}

	fl7703_set_mode(mode, values);
	if (!mode->clock || !mode->hdisplay || !mode->vdisplay)
		return dev_err_probe(dev, -EINVAL,
				     "%pOFn: clock-frequency, hactive or vactive is 0\n", np);
	fl7703_check_limit(ctx, np, "the refresh rate in Hz", drm_mode_vrefresh(mode), 58, 62);

	if (!of_property_read_u32(np, "hsync-active", &high))
		mode->flags |= high ? DRM_MODE_FLAG_PHSYNC : DRM_MODE_FLAG_NHSYNC;
	if (!of_property_read_u32(np, "vsync-active", &high))
		mode->flags |= high ? DRM_MODE_FLAG_PVSYNC : DRM_MODE_FLAG_NVSYNC;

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

/* Fill in the datasheet's typical mode, and then the same line with 480 columns. */
static int fl7703_typical_modes(struct fl7703 *ctx, struct drm_display_mode *modes)
{
	u32 values[NUM_VALUES];
	int i;

	if (ctx->dsi->lanes != WF0675_LANES)
		return dev_err_probe(ctx->panel.dev, -EINVAL,
				     "data-lanes lists %u, but the panel needs %u unless it has a panel-timing\n",
				     ctx->dsi->lanes, WF0675_LANES);

	for (i = 0; i < NUM_VALUES; i++)
		values[i] = wf0675_timing[i].typical;
	fl7703_set_mode(&modes[0], values);
	fl7703_set_mode(&modes[1], values);
	modes[1].hdisplay = WF0675_COLUMNS;

	return 0;
}

/* Take the modes from panel-timing, or else display-timings, or else the datasheet. */
int fl7703_parse_modes(struct fl7703 *ctx)
{
	struct device *dev = ctx->panel.dev;
	struct device_node *one, *several;
	int ret;

	one = of_get_child_by_name(dev->of_node, "panel-timing");
	several = of_get_child_by_name(dev->of_node, "display-timings");
	ctx->num_modes = one ? 1 : several ? of_get_child_count(several) : 2;
	ctx->modes = devm_kcalloc(dev, ctx->num_modes, sizeof(*ctx->modes), GFP_KERNEL);

	if (!ctx->num_modes)
		ret = dev_err_probe(dev, -EINVAL, "display-timings is empty\n");
	else if (!ctx->modes)
		ret = -ENOMEM;
	else if (one)
		ret = fl7703_parse_timing(ctx, one, ctx->modes);
	else if (several)
		ret = fl7703_parse_timings(ctx, several, ctx->modes);
	else
		ret = fl7703_typical_modes(ctx, ctx->modes);

	of_node_put(one);
	of_node_put(several);

	return ret;
}
