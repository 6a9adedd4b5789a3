/* SPDX-License-Identifier: GPL-2.0-only */
/* A D-PHY receiver after Efinix's "MIPI D-PHY RX Controller Core User Guide", v2.0. */
#ifndef _LCDSIM_DPHY_RX_H
#define _LCDSIM_DPHY_RX_H

#include <linux/notifier.h>

#include "dphy.h"
#include "../settings.h"

/* The core's parameters, as in the guide's table 6. Times are in ns. */
struct dphy_rx_config {
	u32 lanes;
	u32 byte_clock_mhz;
	u32 core_clock_mhz;
	u32 continuous;
	u32 bidir;
	u32 lpx;
	u32 clk_term_en;
	u32 d_term_en;
	u32 hs_settle;
	u32 hs_prepare_zero;
	u32 hs_exit;
	u32 wakeup;
};

enum dphy_state {
	LANE_INVALID,		/* only as a gap in the table of transitions */
	LANE_WAIT_STOP,
	LANE_STOP,
	LANE_HS_REQUEST,
	LANE_HS_PREPARE,
	LANE_HS_ZERO,
	LANE_HS_ACTIVE,
	LANE_HS_TRAIL,
	LANE_LP_REQUEST,
	LANE_LP_YIELD,
	LANE_TURN_REQUEST,
	LANE_TURNED,
	LANE_ESC_REQUEST,
	LANE_ESC_SPACE,
	LANE_ESC_MARK,
	LANE_ULPS,
	LANE_ULPS_EXIT,
	LANE_NUM_STATES
};

enum dphy_error {
	DPHY_ERR_SOT_SYNC,
	DPHY_ERR_EOT,
	DPHY_ERR_ESC,
	DPHY_ERR_CONTROL,
	DPHY_ERR_TURNAROUND,
	DPHY_NUM_ERRORS
};

struct dphy_lane {
	enum dphy_state state;
	enum dphy_level level;
	u64 prepare_ps;
	u8 command;		/* of this escape mode; 0 until it has come */
	u8 shift;
	u8 bits;
};

/**
 * struct dphy_protocol - the layer above the PHY protocol interface
 * @data: RxDataHS or RxDataEsc is valid
 * @end: RxActiveHS or RxLPDTEsc has fallen
 * @trigger: RxTriggerEsc has risen
 * @error: an error signal has
 * @turned: lane 0 is ours, to send a reply on
 * @repeat: see dphy_rx_repeat(); also off when the byte clock is lost
 */
struct dphy_protocol {
	void (*data)(struct dphy_protocol *protocol, const u8 *data, size_t len, bool hs);
	void (*end)(struct dphy_protocol *protocol);
	void (*trigger)(struct dphy_protocol *protocol, u8 command);
	void (*error)(struct dphy_protocol *protocol, enum dphy_error error);
	void (*turned)(struct dphy_protocol *protocol, struct dphy_reply *reply);
	void (*repeat)(struct dphy_protocol *protocol, bool on);
};

/* All under lcdsim_lock. */
struct dphy_rx {
	struct lcdsim_chip chip;
	struct settings settings;
	struct dphy_rx_config config;
	struct dphy_protocol *protocol;		/* NULL while in reset */
	u32 lanes_wanted;			/* by the protocol; 0 for all */
	struct blocking_notifier_head sources;	/* has a lock of its own */

	struct dphy_lane lanes[DPHY_MAX_LANES + 1];
	u64 rate;
	bool clock_lost;
	u64 clock_alone_ps;	/* since the clock started or the last burst ended */
	bool after_burst;

	bool burst;
	unsigned int burst_lanes;
	size_t burst_bytes;

	/* For each error, the lanes that have had it since their last request */
	unsigned long errors[DPHY_NUM_ERRORS];
};

/* Release reset_n and deliver to @protocol; or, given NULL, assert it. */
void dphy_rx_enable(struct dphy_rx *rx, struct dphy_protocol *protocol);
/* How many data lanes it listens to. */
unsigned int dphy_rx_lanes(const struct dphy_rx *rx);
bool dphy_rx_lanes_stopped(const struct dphy_rx *rx);
/* Have the repeated frame sent afresh. This sleeps, so it is not under lcdsim_lock. */
void dphy_rx_ask_for_frame(struct dphy_rx *rx);

extern const char *const dphy_error_names[DPHY_NUM_ERRORS];
extern struct platform_driver dphy_rx_driver;

#endif
