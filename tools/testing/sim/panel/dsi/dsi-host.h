/* SPDX-License-Identifier: GPL-2.0-only */
/* The virtual DSI host, and the KMS device that it makes for its panel. */
#ifndef _LCDSIM_DSI_HOST_H
#define _LCDSIM_DSI_HOST_H

#include <linux/mutex.h>
#include <linux/notifier.h>

#include <drm/drm_mipi_dsi.h>
#include <drm/drm_modes.h>

#include "../dphy/dphy-tx.h"
#include "dsi-code.h"
#include "../settings.h"

#define DSI_MAX_WIDTH		800
#define DSI_MAX_HEIGHT		1440

/**
 * struct dsi_host_config - how the host behaves; set it while the panel is off
 * @power_first: the link is up before prepare(), asked for or not (sun6i, and
 *	dw-mipi-dsi in 6.1). Otherwise only for a panel that sets prepare_prev_first,
 *	and sending before then is an error (vc4, samsung-dsim).
 * @power_late: the link is up only after prepare(), asked for or not (NXP's driver)
 * @mute_in_video: drops packets while video runs, and reports success. It
 *	enables the panel before video starts, and sends only DCS types (sun6i).
 * @twice: calls prepare() and unprepare() twice each, past the core's guard
 *	against that, which 6.1 lacks (its dw-mipi-dsi unprepares twice)
 * @no_teardown: leaves the panel on at detach and at shutdown (sun6i and
 *	dw-mipi-dsi at detach)
 * @no_read: refuses reads (tc358768)
 * @stuck_by_read: after a read that fails, fails every packet until it is powered off
 * @stays_on: leaves the pipeline running at a suspend, which takes it a second (vc4)
 * @late_off: switches off in a nonblocking commit, which takes half a second to begin
 * @keeps_panel: calls the panel while it is being removed, as a program may make DRM do
 * @needs_port: refuses a panel that its own node has no port for (vc4, RP1)
 * @rp1: has the clocks of the Raspberry Pi 5's RP1, and reports no failed write
 * @max_lanes: refuses a panel that asks for more
 * @discontinuous_clock: stops the clock between bursts, whatever the panel asks
 * @console: has a framebuffer console
 * @lanes: drives this many, whatever the panel asks. This and the rest are
 *	faults, and 0 leaves the right value.
 * @mbps: the lane rate
 * @lpx_ns: tLPX
 * @clk_prepare_ns: tCLK-PREPARE
 * @hs_prepare_ns: tHS-PREPARE
 * @hs_zero_ns: tHS-ZERO
 * @hs_trail_ns: tHS-TRAIL
 * @hs_exit_ns: tHS-EXIT
 * @keep_lane_turned: does not take lane 0 back after a reply
 */
struct dsi_host_config {
	u32 power_first;
	u32 power_late;
	u32 mute_in_video;
	u32 twice;
	u32 no_teardown;
	u32 no_read;
	u32 stuck_by_read;
	u32 stays_on;
	u32 late_off;
	u32 keeps_panel;
	u32 needs_port;
	u32 rp1;
	u32 max_lanes;
	u32 discontinuous_clock;
	u32 console;

	u32 lanes;
	u32 mbps;
	u32 lpx_ns;
	u32 clk_prepare_ns;
	u32 hs_prepare_ns;
	u32 hs_zero_ns;
	u32 hs_trail_ns;
	u32 hs_exit_ns;
	u32 keep_lane_turned;
};

/**
 * struct dsi_line - a line of video on the link; lengths are in bytes, of all lanes
 * @lane_hz: the bit rate of each lane
 * @sync: the sync pulse
 * @back: the back porch
 * @total: the whole line
 * @burst: burst mode, in which no packet marks the end of a sync pulse
 */
struct dsi_line {
	u32 lane_hz;
	u32 sync;
	u32 back;
	u32 total;
	bool burst;
};

enum dsi_fault {
	DSI_FAULT_NONE,
	DSI_FAULT_LOST,		/* not sent, and an error */
	DSI_FAULT_LOST_ACK,	/* sent, and an error all the same */
	DSI_FAULT_DROPPED,	/* not sent, and no error */
	DSI_FAULT_ALTERED,	/* its last byte is changed, under a good checksum */
};

struct dsi_host {
	struct mipi_dsi_host base;
	struct lcdsim_chip chip;
	struct settings settings;
	struct dsi_host_config config;
	struct lcdsim_control script;
	struct lcdsim_control fault_control;

	/* Set from attach to detach, which is as long as @kms lives. */
	struct mipi_dsi_device *device;
	struct drm_panel *panel;
	struct platform_device *kms;

	struct mutex lock;	/* guards the link, and all below */
	struct dphy_tx phy;
	bool powered;
	bool stuck;
	bool suspended;
	const u8 *frame;	/* while video runs */
	struct drm_display_mode mode;
	struct dsi_line line;
	u8 wire[2 * DSI_MAX_PACKET];
	struct dphy_reply reply;
	enum dsi_fault fault;
	u32 fault_skip;
	u32 fault_count;
	u32 reads;
};

/* dsi-host.c, for the KMS device */
bool dsi_host_adjust_mode(struct dsi_host *host, struct drm_display_mode *mode);
void dsi_host_enable(struct dsi_host *host, const struct drm_display_mode *mode, const u8 *frame);
void dsi_host_disable(struct dsi_host *host);
void dsi_host_frame_changed(struct dsi_host *host);

/* dsi-tx.c, under the host's lock */
int dsi_tx_power_on(struct dsi_host *host, unsigned long pixel_hz, unsigned int lanes);
void dsi_tx_power_off(struct dsi_host *host);
bool dsi_tx_mode_fits(const struct drm_display_mode *mode);
bool dsi_tx_line_fits(const struct dsi_line *line, unsigned int pixels);
void dsi_tx_frame(struct dsi_host *host);
void dsi_tx_video(struct dsi_host *host, const u8 *frame);
void dsi_tx_bytes(struct dsi_host *host, const u8 *wire, size_t size, bool hs);
ssize_t dsi_tx_message(struct dsi_host *host, const struct mipi_dsi_msg *msg, bool alter);

/* dsi-script.c */
void dsi_script_create(struct dsi_host *host);

extern struct notifier_block dsi_host_tree_watch;
extern struct platform_driver dsi_host_driver;
extern struct platform_driver dsi_nxp_driver;
extern struct platform_driver dsi_kms_driver;

#endif
