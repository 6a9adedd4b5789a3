// SPDX-License-Identifier: GPL-2.0-only
/* The host's D-PHY: turns requests into timed line states. */

#include <linux/bitrev.h>
#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/time64.h>

#include "dphy-tx.h"
#include "lcdsim.h"

#define LANE_0			BIT(0)
#define PSEC_PER_MICROSECOND	1000000ULL
#define TURNAROUND_TIMEOUT_US	1000

static unsigned long data_lanes(const struct dphy_tx *tx)
{
	return GENMASK(tx->config.lanes - 1, 0);
}

static void drive(struct dphy_tx *tx, unsigned long lanes, enum dphy_level level, u64 ps)
{
	dphy_rx_drive(tx->rx, lanes, level, ps);
	tx->spent_ps += ps;
}

static void step(struct dphy_tx *tx, unsigned long lanes, enum dphy_level level)
{
	drive(tx, lanes, level, tx->config.lpx);
}

static void clock_start(struct dphy_tx *tx)
{
	const struct phy_configure_opts_mipi_dphy *config = &tx->config;

	if (tx->clock_running)
		return;

	step(tx, DPHY_CLOCK, DPHY_LP01);
	drive(tx, DPHY_CLOCK, DPHY_LP00, config->clk_prepare);
	drive(tx, DPHY_CLOCK, DPHY_HS0, config->clk_zero);
	drive(tx, DPHY_CLOCK, DPHY_HS,
	      config->clk_pre * DIV64_U64_ROUND_UP(PSEC_PER_SEC, config->hs_clk_rate));
	tx->clock_running = true;
}

static void clock_stop(struct dphy_tx *tx)
{
	if (!tx->clock_running)
		return;

	drive(tx, DPHY_CLOCK, DPHY_HS, tx->config.clk_post);
	drive(tx, DPHY_CLOCK, DPHY_HS0, tx->config.clk_trail);
	drive(tx, DPHY_CLOCK, DPHY_LP11, tx->config.hs_exit);
	tx->clock_running = false;
}

/* Spaced one-hot, from bit 7 down: a mark for the bit, then a space. */
static void escape_bits(struct dphy_tx *tx, unsigned long lanes, u8 bits)
{
	int i;

	for (i = BITS_PER_BYTE - 1; i >= 0; i--) {
		step(tx, lanes, bits & BIT(i) ? DPHY_LP10 : DPHY_LP01);
		step(tx, lanes, DPHY_LP00);
	}
}

static void escape(struct dphy_tx *tx, unsigned long lanes, u8 command)
{
	step(tx, lanes, DPHY_LP10);
	step(tx, lanes, DPHY_LP00);
	step(tx, lanes, DPHY_LP01);
	step(tx, lanes, DPHY_LP00);
	escape_bits(tx, lanes, command);
}

void dphy_tx_power_on(struct dphy_tx *tx)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	dphy_rx_set_rate(tx->rx, tx->config.hs_clk_rate);
	drive(tx, data_lanes(tx) | DPHY_CLOCK, DPHY_LP11, tx->config.init * PSEC_PER_MICROSECOND);
}

void dphy_tx_power_off(struct dphy_tx *tx)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	clock_stop(tx);
	drive(tx, data_lanes(tx) | DPHY_CLOCK, DPHY_OFF, 0);
}

void dphy_tx_start_clock(struct dphy_tx *tx)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	clock_start(tx);
}

void dphy_tx_ulps(struct dphy_tx *tx, bool on)
{
	unsigned long all = data_lanes(tx) | DPHY_CLOCK;

	guard(spinlock_irqsave)(&lcdsim_lock);
	if (on) {
		clock_stop(tx);
		escape(tx, data_lanes(tx), DPHY_ESC_ULPS);
		step(tx, DPHY_CLOCK, DPHY_LP10);
		step(tx, DPHY_CLOCK, DPHY_LP00);
	} else {
		drive(tx, all, DPHY_LP10, tx->config.wakeup * PSEC_PER_MICROSECOND);
		step(tx, all, DPHY_LP11);
	}
}

void dphy_tx_wait(struct dphy_tx *tx)
{
	unsigned long us = DIV_ROUND_UP_ULL(tx->spent_ps, PSEC_PER_MICROSECOND);

	tx->spent_ps = 0;
	if (us)
		usleep_range(us, us);
}

void dphy_tx_level(struct dphy_tx *tx, enum dphy_level level)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	step(tx, LANE_0, level);
}

void dphy_tx_escape(struct dphy_tx *tx, u8 command)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	escape(tx, LANE_0, command);
}

void dphy_tx_escape_data(struct dphy_tx *tx, const u8 *data, size_t len)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	while (len--)
		escape_bits(tx, LANE_0, bitrev8(*data++));
}

void dphy_tx_escape_end(struct dphy_tx *tx)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	step(tx, LANE_0, DPHY_LP10);
	step(tx, LANE_0, DPHY_LP11);
}

int dphy_tx_turnaround(struct dphy_tx *tx, struct dphy_reply *reply, bool take_back)
{
	bool answered;

	guard(spinlock_irqsave)(&lcdsim_lock);
	step(tx, LANE_0, DPHY_LP10);
	step(tx, LANE_0, DPHY_LP00);
	step(tx, LANE_0, DPHY_LP10);
	drive(tx, LANE_0, DPHY_LP00, tx->config.ta_go);

	answered = dphy_rx_reply(tx->rx, reply);
	if (answered) {
		tx->spent_ps += 2 * tx->config.ta_get +
				(1 + reply->len) * 2 * BITS_PER_BYTE * tx->config.lpx;
		dphy_rx_hand_back(tx->rx, take_back);
	} else {
		tx->spent_ps += TURNAROUND_TIMEOUT_US * PSEC_PER_MICROSECOND;
	}
	step(tx, LANE_0, DPHY_LP11);

	return answered ? 0 : -ETIMEDOUT;
}

void dphy_tx_burst(struct dphy_tx *tx)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	clock_start(tx);
	step(tx, data_lanes(tx), DPHY_LP01);
	drive(tx, data_lanes(tx), DPHY_LP00, tx->config.hs_prepare);
	drive(tx, data_lanes(tx), DPHY_HS0, tx->config.hs_zero);
	drive(tx, data_lanes(tx), DPHY_HS, 0);
}

/* Costs no time: for video, that is the business of the CRTC's timer. */
void dphy_tx_burst_data(struct dphy_tx *tx, const u8 *data, size_t len)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	dphy_rx_burst(tx->rx, data, len);
}

void dphy_tx_burst_end(struct dphy_tx *tx)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	drive(tx, data_lanes(tx), DPHY_HS0, tx->config.hs_trail);
	drive(tx, data_lanes(tx), DPHY_LP11, tx->config.hs_exit);
	if (!tx->continuous)
		clock_stop(tx);
}

void dphy_tx_repeat(struct dphy_tx *tx, bool on)
{
	guard(spinlock_irqsave)(&lcdsim_lock);
	dphy_rx_repeat(tx->rx, on);
}
