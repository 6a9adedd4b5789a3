// SPDX-License-Identifier: GPL-2.0-only
/* A DSI host that can take on the habits of real ones. */

#include <linux/backlight.h>
#include <linux/cleanup.h>
#include <linux/mod_devicetable.h>
#include <linux/of.h>
#include <linux/of_device.h>
#include <linux/of_graph.h>
#include <linux/platform_device.h>
#include <linux/units.h>

#include <drm/drm_panel.h>
#include <video/mipi_display.h>

#include "dsi-host.h"

#define AT(member)	offsetof(struct dsi_host_config, member)

static const struct setting dsi_host_settings[] = {
	{ "power-first", AT(power_first), .max = 1 },
	{ "power-late", AT(power_late), .max = 1 },
	{ "mute-in-video", AT(mute_in_video), .max = 1 },
	{ "twice", AT(twice), .max = 1 },
	{ "no-teardown", AT(no_teardown), .max = 1 },
	{ "no-read", AT(no_read), .max = 1 },
	{ "stuck-by-read", AT(stuck_by_read), .max = 1 },
	{ "stays-on", AT(stays_on), .max = 1 },
	{ "late-off", AT(late_off), .max = 1 },
	{ "keeps-panel", AT(keeps_panel), .max = 1 },
	{ "needs-port", AT(needs_port), .max = 1 },
	{ "rp1", AT(rp1), .max = 1 },
	{ "max-lanes", AT(max_lanes), 4, 1, DPHY_MAX_LANES },
	{ "discontinuous-clock", AT(discontinuous_clock), .max = 1 },
	{ "console", AT(console), .max = 1 },
	{ "lanes", AT(lanes), .max = DPHY_MAX_LANES },
	{ "mbps", AT(mbps), .max = 2500 },
	{ "lpx-ns", AT(lpx_ns), .max = 10000 },
	{ "clk-prepare-ns", AT(clk_prepare_ns), .max = 10000 },
	{ "hs-prepare-ns", AT(hs_prepare_ns), .max = 10000 },
	{ "hs-zero-ns", AT(hs_zero_ns), .max = 10000 },
	{ "hs-trail-ns", AT(hs_trail_ns), .max = 10000 },
	{ "hs-exit-ns", AT(hs_exit_ns), .max = 10000 },
	{ "keep-lane-turned", AT(keep_lane_turned), .max = 1 },
	{ }
};

static struct dsi_host *to_dsi_host(struct mipi_dsi_host *base)
{
	return container_of(base, struct dsi_host, base);
}

/* The RP1's PLL multiplies 50 MHz by an even number, and divides it by 2 to 10. */
static u32 rp1_nearest_rate(s64 wanted)
{
	s64 best = 0, rate;
	u32 n;

	for (n = 2; n <= 10; n++) {
		rate = div_u64(DIV_ROUND_CLOSEST_ULL(wanted * n, 100 * MEGA) * 100 * MEGA, n);
		if (abs(rate - wanted) < abs(best - wanted))
			best = rate;
	}

	return best;
}

static struct dsi_line host_line(const struct dsi_host *host, const struct drm_display_mode *mode)
{
	u32 lanes = host->device->lanes;
	struct dsi_line line = {
		.lane_hz = div_u64((u64)mode->clock * KILO * DSI_PIXEL_BITS, lanes),
		.sync = (mode->hsync_end - mode->hsync_start) * DSI_PIXEL_SIZE,
		.back = (mode->htotal - mode->hsync_end) * DSI_PIXEL_SIZE,
		.total = mode->htotal * DSI_PIXEL_SIZE,
		.burst = host->device->mode_flags & MIPI_DSI_MODE_VIDEO_BURST,
	};

	/* Its pixel clock follows the lanes, and each time is cut to whole byte clocks. */
	if (host->config.rp1) {
		line.lane_hz = rp1_nearest_rate(line.lane_hz);
		line.sync = rounddown(line.sync, lanes);
		line.back = rounddown(line.back, lanes);
		line.total = rounddown(line.total, lanes);
	}

	return line;
}

bool dsi_host_adjust_mode(struct dsi_host *host, struct drm_display_mode *mode)
{
	struct dsi_line line = host_line(host, mode);

	return dsi_tx_line_fits(&line, mode->hdisplay);
}

static void host_power_on(struct dsi_host *host)
{
	unsigned int lanes = host->device->lanes;
	int ret;

	guard(mutex)(&host->lock);
	host->line = host_line(host, &host->mode);
	ret = dsi_tx_power_on(host, div_u64((u64)host->line.lane_hz * lanes, DSI_PIXEL_BITS),
			      lanes);
	if (ret)
		dev_err(host->base.dev, "no D-PHY timing for this mode: %d\n", ret);
}

static void host_power_off(struct dsi_host *host)
{
	guard(mutex)(&host->lock);
	dsi_tx_power_off(host);
	host->stuck = false;
}

static void host_set_video(struct dsi_host *host, const u8 *frame)
{
	guard(mutex)(&host->lock);
	dsi_tx_video(host, frame);
}

void dsi_host_frame_changed(struct dsi_host *host)
{
	guard(mutex)(&host->lock);
	if (host->frame)
		dsi_tx_frame(host);
}

static bool host_powers_first(struct dsi_host *host)
{
	if (host->config.power_late)
		return false;
#ifdef HAVE_PREPARE_PREV_FIRST
	return host->config.power_first || host->panel->prepare_prev_first;
#else
	return true;
#endif
}

static void host_prepare_panel(struct dsi_host *host)
{
	struct drm_panel *panel = host->panel;

	if (!host->config.twice) {
		drm_panel_prepare(panel);
		return;
	}

	panel->funcs->prepare(panel);
	panel->funcs->prepare(panel);
}

static void host_unprepare_panel(struct dsi_host *host)
{
	if (host->config.twice)
		host->panel->funcs->unprepare(host->panel);
	else
		drm_panel_unprepare(host->panel);
}

/* Like the kernel's panel bridge, this carries on whatever the panel returns. */
void dsi_host_enable(struct dsi_host *host, const struct drm_display_mode *mode, const u8 *frame)
{
	if (!host->panel)
		return;

	scoped_guard(mutex, &host->lock)
		drm_mode_copy(&host->mode, mode);

	if (host_powers_first(host))
		host_power_on(host);
	host_prepare_panel(host);
	if (!host_powers_first(host))
		host_power_on(host);

	if (host->config.mute_in_video)
		drm_panel_enable(host->panel);
	host_set_video(host, frame);
	if (!host->config.mute_in_video)
		drm_panel_enable(host->panel);
}

void dsi_host_disable(struct dsi_host *host)
{
	if (host->panel) {
		drm_panel_disable(host->panel);
		if (!host->config.mute_in_video)
			host_set_video(host, NULL);
		if (!host_powers_first(host))
			host_power_off(host);
		host_unprepare_panel(host);
	}

	host_set_video(host, NULL);
	host_power_off(host);

	if (host->panel && host->config.twice)
		host_unprepare_panel(host);
}

static bool is_dcs(u8 type)
{
	return type == MIPI_DSI_DCS_SHORT_WRITE || type == MIPI_DSI_DCS_SHORT_WRITE_PARAM ||
	       type == MIPI_DSI_DCS_LONG_WRITE || type == MIPI_DSI_DCS_READ;
}

static enum dsi_fault host_take_fault(struct dsi_host *host)
{
	enum dsi_fault fault = host->fault;

	if (host->fault_skip) {
		host->fault_skip--;
		return DSI_FAULT_NONE;
	}
	if (fault && !--host->fault_count)
		host->fault = DSI_FAULT_NONE;

	if (host->config.rp1 && fault == DSI_FAULT_LOST)
		return DSI_FAULT_DROPPED;
	if (host->config.rp1 && fault == DSI_FAULT_LOST_ACK)
		return DSI_FAULT_NONE;

	return fault;
}

static void host_violation(struct dsi_host *host, const char *what)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	lcdsim_violation(&host->chip, "%s", what);
}

static ssize_t host_transfer(struct mipi_dsi_host *base, const struct mipi_dsi_msg *msg)
{
	struct dsi_host *host = to_dsi_host(base);
	enum dsi_fault fault;
	ssize_t ret;

	guard(mutex)(&host->lock);
	if (!host->device || host->suspended)
		host_violation(host, "a packet while the host is detached or suspended");
	if (!host->powered)
		return -EINVAL;
	host->reads += !!msg->rx_len;
	if (msg->rx_len && host->config.no_read)
		return -EOPNOTSUPP;
	if (host->config.mute_in_video && !is_dcs(msg->type))
		return -EINVAL;
	if (host->stuck)
		return -ETIMEDOUT;
	if (host->config.mute_in_video && host->frame)
		return msg->rx_len ? -EIO : msg->tx_len;

	fault = host_take_fault(host);
	if (fault == DSI_FAULT_LOST)
		return -ETIMEDOUT;
	if (fault == DSI_FAULT_DROPPED)
		return msg->tx_len;

	ret = dsi_tx_message(host, msg, fault == DSI_FAULT_ALTERED);
	host->stuck = host->config.stuck_by_read && ret < 0;

	return fault == DSI_FAULT_LOST_ACK ? -ETIMEDOUT : ret;
}

static int host_attach(struct mipi_dsi_host *base, struct mipi_dsi_device *device)
{
	const unsigned long kinds = MIPI_DSI_MODE_VIDEO_SYNC_PULSE | MIPI_DSI_MODE_VIDEO_BURST;
	struct dsi_host *host = to_dsi_host(base);
	struct platform_device *kms;
	struct drm_panel *panel;

	if (host->device)
		return -EBUSY;
	if (!device->lanes || device->lanes > host->config.max_lanes)
		return dev_err_probe(base->dev, -EINVAL, "has %u lanes\n", host->config.max_lanes);
	if (device->format != MIPI_DSI_FMT_RGB888 || !(device->mode_flags & MIPI_DSI_MODE_VIDEO) ||
	    !(device->mode_flags & kinds))
		return dev_err_probe(base->dev, -EINVAL,
				     "sends only RGB888 video, with sync pulses or in bursts\n");

	if (host->config.needs_port && !of_graph_is_present(base->dev->of_node))
		return -ENODEV;

	panel = of_drm_find_panel(device->dev.of_node);
	if (IS_ERR(panel))
		return PTR_ERR(panel);

	/* Raspberry Pi's kernel names the backlight's display from this pointer. */
	if (panel->backlight)
		dev_info(base->dev, "has the display of %s\n", dev_name(&panel->backlight->dev));

	host->device = device;
	host->panel = panel;
	kms = platform_device_register_data(base->dev, dsi_kms_driver.driver.name,
					    PLATFORM_DEVID_AUTO, NULL, 0);
	if (IS_ERR(kms)) {
		host->device = NULL;
		return PTR_ERR(kms);
	}
	host->kms = kms;

	return 0;
}

static int host_detach(struct mipi_dsi_host *base, struct mipi_dsi_device *device)
{
	struct dsi_host *host = to_dsi_host(base);

	/* The modes and the backlight are about to be freed, though the panel may not be. */
	if (host->config.keeps_panel &&
	    (host->panel->backlight || drm_panel_get_modes(host->panel, NULL) > 0))
		host_violation(host, "a panel that was removed still has modes or a backlight");

	if (host->config.no_teardown)
		host->panel = NULL;
	platform_device_unregister(host->kms);
	host->panel = NULL;
	host->device = NULL;

	return 0;
}

static const struct mipi_dsi_host_ops host_ops = {
	.attach = host_attach,
	.detach = host_detach,
	.transfer = host_transfer,
};

static void host_add_panel(struct mipi_dsi_host *base, struct device_node *node)
{
	struct mipi_dsi_device_info info = { .node = node };

	if (of_property_read_u32(node, "reg", &info.channel))
		return;

	of_node_get(node);
	if (IS_ERR(mipi_dsi_device_register_full(base, &info)))
		of_node_put(node);
}

/* The DSI bus, unlike I2C and SPI, does not follow overlays by itself. */
static int host_tree_changed(struct notifier_block *block, unsigned long action, void *arg)
{
	struct of_reconfig_data *data = arg;
	struct mipi_dsi_host *base = of_find_mipi_dsi_host_by_node(data->dn->parent);
	int change = of_reconfig_get_state_change(action, data);
	struct mipi_dsi_device *device;

	if (!base || base->ops != &host_ops)
		return NOTIFY_DONE;

	device = of_find_mipi_dsi_device_by_node(data->dn);
	if (device) {
		if (change == OF_RECONFIG_CHANGE_REMOVE)
			mipi_dsi_device_unregister(device);
		put_device(&device->dev);
	} else if (change == OF_RECONFIG_CHANGE_ADD) {
		host_add_panel(base, data->dn);
	}

	return NOTIFY_OK;
}

struct notifier_block dsi_host_tree_watch = {
	.notifier_call = host_tree_changed,
};

static void host_unregister(void *base)
{
	struct dsi_host *host = to_dsi_host(base);

	/* The core takes every child for a DSI device, so the KMS device goes first. */
	if (host->device)
		mipi_dsi_detach(host->device);
	mipi_dsi_host_unregister(base);
}

static int host_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct dsi_host *host;
	int ret;

	host = devm_kzalloc(dev, sizeof(*host), GFP_KERNEL);
	if (!host)
		return -ENOMEM;

	host->phy.rx = dphy_rx_get(dev);
	if (IS_ERR(host->phy.rx))
		return PTR_ERR(host->phy.rx);

	ret = devm_lcdsim_chip_init(dev, &host->chip);
	if (ret)
		return ret;

	mutex_init(&host->lock);
	settings_create(&host->settings, dev, host->chip.dir, dsi_host_settings, &host->config);
	dsi_script_create(host);
	platform_set_drvdata(pdev, host);

	host->base.dev = dev;
	host->base.ops = &host_ops;
	ret = mipi_dsi_host_register(&host->base);
	if (ret)
		return ret;

	return devm_add_action_or_reset(dev, host_unregister, &host->base);
}

static const struct of_device_id host_of_match[] = {
	{ .compatible = "lcdsim,dsi" },
	{ }
};

struct platform_driver dsi_host_driver = {
	.probe = host_probe,
	.driver = {
		.name = "lcdsim-dsi",
		.of_match_table = host_of_match,
	},
};

/* The same under the name of NXP's driver, for a test to choose with driver_override. */
struct platform_driver dsi_nxp_driver = {
	.probe = host_probe,
	.driver.name = "imx_sec_dsim_drv",
};
