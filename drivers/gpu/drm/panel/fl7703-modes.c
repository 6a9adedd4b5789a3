// SPDX-License-Identifier: GPL-2.0-only
/* The panel's modes, from the device tree or the datasheet. */

#include <linux/media-bus-format.h>
#include <linux/of.h>

#include "fl7703.h"

static unsigned int fl7703_pixels_to_mm(struct fl7703 *ctx, u16 pixels)
{
	return DIV_ROUND_CLOSEST_ULL((u64)pixels * ctx->desc->pitch_nm, 1000000);
}

int fl7703_add_modes(struct fl7703 *ctx, struct drm_connector *connector)
{
	static const u32 bus_format = MEDIA_BUS_FMT_RGB888_1X24;
	struct drm_display_info *info = &connector->display_info;
	struct drm_display_mode *mode;
	unsigned int i;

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

		/* Skip these two on two lanes, which need a slower clock and a shorter line. */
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
 * Read one timing node. We cannot use of_get_display_timing(), because it comes with
 * VIDEOMODE_HELPERS, which has no prompt and which many kernels with a DSI host lack.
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
int fl7703_parse_modes(struct fl7703 *ctx)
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
