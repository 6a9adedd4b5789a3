/* SPDX-License-Identifier: GPL-2.0-only */
/* A peripheral's packet layer, on top of a D-PHY receiver. All under lcdsim_lock. */
#ifndef _LCDSIM_DSI_RX_H
#define _LCDSIM_DSI_RX_H

#include "../dphy/dphy-rx.h"
#include "dsi-code.h"

/**
 * struct dsi_packet - a packet that has passed its checks
 * @type: MIPI_DSI_*
 * @data: the payload, or those of a short packet's two bytes that count
 * @len: the length of @data
 * @wire: all of it, as it came
 * @size: the length of @wire
 * @hs: it came in high-speed mode
 */
struct dsi_packet {
	u8 type;
	const u8 *data;
	size_t len;
	const u8 *wire;
	size_t size;
	bool hs;
};

struct dsi_rx;

/**
 * struct dsi_rx_ops - what the peripheral does
 * @command: takes a DCS or generic write
 * @read: answers a DCS read
 * @video: takes a sync, blanking or pixel packet
 * @repeat: see dphy_rx_repeat()
 * @lost: something was sent and did not arrive
 */
struct dsi_rx_ops {
	void (*command)(struct dsi_rx *rx, const struct dsi_packet *packet);
	u8 (*read)(struct dsi_rx *rx, u8 command);
	void (*video)(struct dsi_rx *rx, const struct dsi_packet *packet);
	void (*repeat)(struct dsi_rx *rx, bool on);
	void (*lost)(struct dsi_rx *rx);
};

struct dsi_rx {
	struct dphy_protocol protocol;
	struct dphy_rx *phy;
	const struct dsi_rx_ops *ops;

	u8 wire[DSI_MAX_PACKET];
	size_t have;
	size_t need;
	bool adrift;		/* packet boundaries are lost until the transmission ends */

	u16 report;		/* errors since the last turnaround */
	bool has_answer;
	u8 answer;
};

void dsi_rx_init(struct dsi_rx *rx, struct dphy_rx *phy, const struct dsi_rx_ops *ops);
void dsi_rx_enable(struct dsi_rx *rx, bool on);

#endif
