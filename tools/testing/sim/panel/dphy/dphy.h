/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The wires of a D-PHY link: what a transmitter can do to a receiver. Each call
 * is made under lcdsim_lock, and brings its own duration in ps.
 */
#ifndef _LCDSIM_DPHY_H
#define _LCDSIM_DPHY_H

#include <linux/bits.h>
#include <linux/types.h>

#define DPHY_MAX_LANES		8
#define DPHY_CLOCK_LANE		DPHY_MAX_LANES
#define DPHY_CLOCK		BIT(DPHY_CLOCK_LANE)

#define DPHY_NS(ns)		((u64)(ns) * 1000)

enum dphy_level {
	DPHY_OFF,	/* not driven */
	DPHY_LP00,
	DPHY_LP01,
	DPHY_LP10,
	DPHY_LP11,
	DPHY_HS0,	/* high speed and steady: before and after a burst */
	DPHY_HS,	/* the running clock, or a data lane's leader and bytes */
	DPHY_NUM_LEVELS
};

/* Escape mode's entry commands, with the first bit on the wire as bit 7 */
#define DPHY_ESC_LPDT		0xe1
#define DPHY_ESC_ULPS		0x1e
#define DPHY_ESC_RESET		0x62
#define DPHY_ESC_HS_TEST	0x5d
#define DPHY_ESC_UNKNOWN_4	0x21	/* DSI's acknowledge */
#define DPHY_ESC_UNKNOWN_5	0xa0

/* What comes back after a turnaround: a trigger, or DPHY_ESC_LPDT and data. */
struct dphy_reply {
	u8 command;
	u8 len;
	u8 data[8];
};

struct device;
struct dphy_rx;
struct notifier_block;

struct dphy_rx *dphy_rx_get(struct device *dev);

void dphy_rx_set_rate(struct dphy_rx *rx, u64 bits_per_second);
void dphy_rx_drive(struct dphy_rx *rx, unsigned long lanes, enum dphy_level level, u64 ps);
/* The bytes of a burst, dealt out in turn to the lanes that were driven to DPHY_HS. */
void dphy_rx_burst(struct dphy_rx *rx, const u8 *data, size_t len);

/* After a turnaround request: false if the receiver did not take the lane. */
bool dphy_rx_reply(struct dphy_rx *rx, struct dphy_reply *reply);
void dphy_rx_hand_back(struct dphy_rx *rx, bool acknowledged);

/*
 * No wire does this. It stands for sending the last frame over and over, which
 * would cost a second of CPU time for each second of video.
 */
void dphy_rx_repeat(struct dphy_rx *rx, bool on);

/*
 * A source of video is called when someone looks at the glass, so that it can send
 * what its framebuffer holds by then. Neither it nor these run under lcdsim_lock.
 */
void dphy_rx_add_source(struct dphy_rx *rx, struct notifier_block *source);
void dphy_rx_remove_source(struct dphy_rx *rx, struct notifier_block *source);

#endif
