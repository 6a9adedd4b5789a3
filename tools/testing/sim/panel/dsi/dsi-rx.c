// SPDX-License-Identifier: GPL-2.0-only
/* Finds DSI packets in the receiver's bytes, checks them, and answers turnarounds. */

#include <linux/kernel.h>
#include <linux/string.h>

#include <drm/drm_mipi_dsi.h>
#include <video/mipi_display.h>

#include "dsi-rx.h"

#define DATA_TYPE_MASK		GENMASK(5, 0)

/* The bits of an "acknowledge and error report" packet */
#define REPORT_SOT_SYNC		BIT(1)
#define REPORT_EOT_SYNC		BIT(2)
#define REPORT_ESCAPE_ENTRY	BIT(3)
#define REPORT_TIMEOUT		BIT(5)
#define REPORT_FALSE_CONTROL	BIT(6)
#define REPORT_ECC_SINGLE	BIT(8)
#define REPORT_ECC_MULTI	BIT(9)
#define REPORT_CHECKSUM		BIT(10)
#define REPORT_DATA_TYPE	BIT(11)
#define REPORT_CHANNEL		BIT(12)
#define REPORT_LENGTH		BIT(13)

static struct dsi_rx *to_dsi_rx(struct dphy_protocol *protocol)
{
	return container_of(protocol, struct dsi_rx, protocol);
}

static void rx_next_packet(struct dsi_rx *rx)
{
	rx->have = 0;
	rx->need = DSI_HEADER_SIZE;
}

static void rx_report(struct dsi_rx *rx, u16 bit, const char *what)
{
	lcdsim_violation(&rx->phy->chip, "%s, in packet %*ph", what,
			 (int)min_t(size_t, rx->have, DSI_HEADER_SIZE), rx->wire);
	rx->report |= bit;
	if (bit != REPORT_ECC_SINGLE)
		rx->ops->lost(rx);
}

static void rx_dispatch(struct dsi_rx *rx, struct dsi_packet *packet)
{
	switch (packet->type) {
	case MIPI_DSI_DCS_SHORT_WRITE:
	case MIPI_DSI_GENERIC_SHORT_WRITE_1_PARAM:
		packet->len = 1;
		fallthrough;
	case MIPI_DSI_DCS_SHORT_WRITE_PARAM:
	case MIPI_DSI_GENERIC_SHORT_WRITE_2_PARAM:
	case MIPI_DSI_DCS_LONG_WRITE:
	case MIPI_DSI_GENERIC_LONG_WRITE:
		if (packet->len)
			rx->ops->command(rx, packet);
		break;
	case MIPI_DSI_DCS_READ:
		rx->answer = rx->ops->read(rx, packet->data[0]);
		rx->has_answer = true;
		break;
	case MIPI_DSI_V_SYNC_START:
	case MIPI_DSI_V_SYNC_END:
	case MIPI_DSI_H_SYNC_START:
	case MIPI_DSI_H_SYNC_END:
	case MIPI_DSI_BLANKING_PACKET:
	case MIPI_DSI_PACKED_PIXEL_STREAM_24:
		rx->ops->video(rx, packet);
		break;
	case MIPI_DSI_END_OF_TRANSMISSION:
	case MIPI_DSI_SET_MAXIMUM_RETURN_PACKET_SIZE:
	case MIPI_DSI_NULL_PACKET:
		break;
	default:
		rx_report(rx, REPORT_DATA_TYPE, "unknown data type");
	}
}

static void rx_finish_packet(struct dsi_rx *rx, bool hs)
{
	struct dsi_packet packet = {
		.type = rx->wire[0] & DATA_TYPE_MASK,
		.data = rx->wire + 1,
		.len = 2,
		.wire = rx->wire,
		.size = rx->have,
		.hs = hs,
	};
	const u8 *checksum = rx->wire + rx->have - DSI_CHECKSUM_SIZE;
	bool is_long = rx->have > DSI_HEADER_SIZE;

	if (is_long) {
		packet.data = rx->wire + DSI_HEADER_SIZE;
		packet.len = checksum - packet.data;
	}

	if (is_long && dsi_checksum(packet.data, packet.len) != (checksum[0] | checksum[1] << 8))
		rx_report(rx, REPORT_CHECKSUM, "wrong checksum");
	else if (rx->wire[0] != packet.type)
		rx_report(rx, REPORT_CHANNEL, "virtual channel other than 0");
	else
		rx_dispatch(rx, &packet);

	rx_next_packet(rx);
}

static void rx_finish_header(struct dsi_rx *rx)
{
	int wrong_bits = dsi_ecc_correct(rx->wire);
	size_t len = rx->wire[1] | rx->wire[2] << 8;

	if (wrong_bits > 1) {
		rx_report(rx, REPORT_ECC_MULTI, "ECC found several wrong bits");
		rx->adrift = true;
		return;
	}
	if (wrong_bits)
		rx_report(rx, REPORT_ECC_SINGLE, "ECC mended one bit");

	if (!mipi_dsi_packet_format_is_long(rx->wire[0] & DATA_TYPE_MASK))
		return;

	rx->need += len + DSI_CHECKSUM_SIZE;
	if (len > DSI_MAX_PAYLOAD) {
		rx_report(rx, REPORT_LENGTH, "payload too long");
		rx->adrift = true;
	}
}

static void rx_data(struct dphy_protocol *protocol, const u8 *data, size_t len, bool hs)
{
	struct dsi_rx *rx = to_dsi_rx(protocol);
	size_t part;

	for (; len && !rx->adrift; data += part, len -= part) {
		part = min(len, rx->need - rx->have);
		memcpy(rx->wire + rx->have, data, part);
		rx->have += part;

		if (rx->have == DSI_HEADER_SIZE)
			rx_finish_header(rx);
		if (rx->have == rx->need && !rx->adrift)
			rx_finish_packet(rx, hs);
	}
}

static void rx_restart(struct dsi_rx *rx)
{
	rx->adrift = false;
	rx_next_packet(rx);
}

static void rx_end(struct dphy_protocol *protocol)
{
	struct dsi_rx *rx = to_dsi_rx(protocol);

	if (rx->have && !rx->adrift)
		rx_report(rx, REPORT_LENGTH, "transmission ended early");
	rx_restart(rx);
}

static void rx_trigger(struct dphy_protocol *protocol, u8 command)
{
	struct dsi_rx *rx = to_dsi_rx(protocol);

	if (command == DPHY_ESC_RESET) {
		rx->report = 0;
		rx->has_answer = false;
		rx_restart(rx);
	}
}

static void rx_error(struct dphy_protocol *protocol, enum dphy_error error)
{
	static const u16 bits[DPHY_NUM_ERRORS] = {
		[DPHY_ERR_SOT_SYNC] = REPORT_SOT_SYNC,
		[DPHY_ERR_EOT] = REPORT_EOT_SYNC,
		[DPHY_ERR_ESC] = REPORT_ESCAPE_ENTRY,
		[DPHY_ERR_CONTROL] = REPORT_FALSE_CONTROL,
		[DPHY_ERR_TURNAROUND] = REPORT_TIMEOUT,
	};
	struct dsi_rx *rx = to_dsi_rx(protocol);

	rx->report |= bits[error];
	rx_restart(rx);
	rx->ops->lost(rx);
}

static void reply_add(struct dphy_reply *reply, u8 type, u16 value)
{
	u8 *header = reply->data + reply->len;

	header[0] = type;
	header[1] = value;
	header[2] = value >> 8;
	header[3] = dsi_ecc(header);
	reply->len += DSI_HEADER_SIZE;
}

static void rx_turned(struct dphy_protocol *protocol, struct dphy_reply *reply)
{
	struct dsi_rx *rx = to_dsi_rx(protocol);

	reply->len = 0;
	if (rx->has_answer)
		reply_add(reply, MIPI_DSI_RX_DCS_SHORT_READ_RESPONSE_1BYTE, rx->answer);
	if (rx->report)
		reply_add(reply, MIPI_DSI_RX_ACKNOWLEDGE_AND_ERROR_REPORT, rx->report);
	reply->command = reply->len ? DPHY_ESC_LPDT : DPHY_ESC_UNKNOWN_4;

	rx->has_answer = false;
	rx->report = 0;
}

static void rx_repeat(struct dphy_protocol *protocol, bool on)
{
	struct dsi_rx *rx = to_dsi_rx(protocol);

	rx->ops->repeat(rx, on);
}

void dsi_rx_enable(struct dsi_rx *rx, bool on)
{
	rx_trigger(&rx->protocol, DPHY_ESC_RESET);
	dphy_rx_enable(rx->phy, on ? &rx->protocol : NULL);
}

void dsi_rx_init(struct dsi_rx *rx, struct dphy_rx *phy, const struct dsi_rx_ops *ops)
{
	rx->phy = phy;
	rx->ops = ops;
	rx->protocol = (struct dphy_protocol) {
		.data = rx_data,
		.end = rx_end,
		.trigger = rx_trigger,
		.error = rx_error,
		.turned = rx_turned,
		.repeat = rx_repeat,
	};
}
