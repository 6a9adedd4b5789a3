/* SPDX-License-Identifier: GPL-2.0-only */
/* The host's D-PHY. Its owner serialises the calls, and does not hold lcdsim_lock. */
#ifndef _LCDSIM_DPHY_TX_H
#define _LCDSIM_DPHY_TX_H

#include <linux/phy/phy.h>

#include "dphy.h"

/**
 * struct dphy_tx - a transmitter
 * @rx: the other end of the wires
 * @config: lanes, rate and times, from the kernel's D-PHY helpers
 * @continuous: the clock runs on between bursts
 * @clock_running: it is running now
 * @spent_ps: time on the wires that dphy_tx_wait() has yet to sleep for
 */
struct dphy_tx {
	struct dphy_rx *rx;
	struct phy_configure_opts_mipi_dphy config;
	bool continuous;
	bool clock_running;
	u64 spent_ps;
};

void dphy_tx_power_on(struct dphy_tx *tx);
void dphy_tx_power_off(struct dphy_tx *tx);
void dphy_tx_start_clock(struct dphy_tx *tx);
void dphy_tx_ulps(struct dphy_tx *tx, bool on);
void dphy_tx_wait(struct dphy_tx *tx);

/* These use lane 0. */
void dphy_tx_level(struct dphy_tx *tx, enum dphy_level level);
void dphy_tx_escape(struct dphy_tx *tx, u8 command);
void dphy_tx_escape_data(struct dphy_tx *tx, const u8 *data, size_t len);
void dphy_tx_escape_end(struct dphy_tx *tx);
int dphy_tx_turnaround(struct dphy_tx *tx, struct dphy_reply *reply, bool take_back);

void dphy_tx_burst(struct dphy_tx *tx);
void dphy_tx_burst_data(struct dphy_tx *tx, const u8 *data, size_t len);
void dphy_tx_burst_end(struct dphy_tx *tx);
void dphy_tx_repeat(struct dphy_tx *tx, bool on);

#endif
