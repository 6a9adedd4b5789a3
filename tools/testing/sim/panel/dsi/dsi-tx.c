// SPDX-License-Identifier: GPL-2.0-only
/* The host's packet layer: messages and frames become DSI packets. */

#include <linux/export.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/units.h>

#include <video/mipi_display.h>

#include "dsi-host.h"

#define LONG_OVERHEAD	(DSI_HEADER_SIZE + DSI_CHECKSUM_SIZE)

static void override(unsigned int *time, u32 value)
{
	if (value)
		*time = value;
}

int dsi_tx_power_on(struct dsi_host *host, unsigned long pixel_hz, unsigned int lanes)
{
	struct phy_configure_opts_mipi_dphy *phy = &host->phy.config;
	const struct dsi_host_config *config = &host->config;
	int ret;

	/* A boot loader may have left it on. */
	dsi_tx_power_off(host);

	lanes = config->lanes ?: lanes;
	if (config->mbps)
		pixel_hz = div_u64((u64)config->mbps * MEGA * lanes, DSI_PIXEL_BITS);

	ret = phy_mipi_dphy_get_default_config(pixel_hz, DSI_PIXEL_BITS, lanes, phy);
	if (!ret)
		ret = phy_mipi_dphy_config_validate(phy);
	if (ret)
		return ret;

	override(&phy->lpx, DPHY_NS(config->lpx_ns));
	override(&phy->clk_prepare, DPHY_NS(config->clk_prepare_ns));
	override(&phy->hs_prepare, DPHY_NS(config->hs_prepare_ns));
	override(&phy->hs_zero, DPHY_NS(config->hs_zero_ns));
	override(&phy->hs_trail, DPHY_NS(config->hs_trail_ns));
	override(&phy->hs_exit, DPHY_NS(config->hs_exit_ns));

	host->phy.continuous = !config->discontinuous_clock &&
		!(host->device && host->device->mode_flags & MIPI_DSI_CLOCK_NON_CONTINUOUS);
	dphy_tx_power_on(&host->phy);
	if (host->phy.continuous && !config->mute_in_video)
		dphy_tx_start_clock(&host->phy);
	dphy_tx_wait(&host->phy);
	host->powered = true;

	return 0;
}
EXPORT_SYMBOL_GPL(dsi_tx_power_on);

void dsi_tx_power_off(struct dsi_host *host)
{
	lockdep_assert_held(&host->lock);

	if (host->powered)
		dphy_tx_power_off(&host->phy);
	host->powered = false;
}
EXPORT_SYMBOL_GPL(dsi_tx_power_off);

/* Each put_*() writes a packet at @wire, and returns its end. */
static u8 *put_short(u8 *wire, u8 id, u16 value)
{
	wire[0] = id;
	wire[1] = value;
	wire[2] = value >> 8;
	wire[3] = dsi_ecc(wire);

	return wire + DSI_HEADER_SIZE;
}

static u8 *put_checksum(u8 *payload, size_t len)
{
	u16 checksum = dsi_checksum(payload, len);

	payload[len] = checksum;
	payload[len + 1] = checksum >> 8;

	return payload + len + DSI_CHECKSUM_SIZE;
}

static u8 *put_long(u8 *wire, u8 id, const u8 *data, size_t len)
{
	return put_checksum(memcpy(put_short(wire, id, len), data, len), len);
}

/* Fill the line that starts at @line up to byte @end. */
static u8 *put_blanking(u8 *wire, u8 *line, unsigned int end)
{
	size_t len = line + end - wire - LONG_OVERHEAD;

	return put_checksum(memset(put_short(wire, MIPI_DSI_BLANKING_PACKET, len), 0, len), len);
}

bool dsi_tx_mode_fits(const struct drm_display_mode *mode)
{
	return mode->vsync_end > mode->vsync_start && mode->vtotal > mode->vsync_end;
}

bool dsi_tx_line_fits(const struct dsi_line *line, unsigned int pixels)
{
	/* Each porch must hold a blanking packet, and the overhead of its neighbour. */
	u32 least = 2 * LONG_OVERHEAD;

	return line->sync >= least && line->back >= least &&
	       line->total >= line->sync + line->back + pixels * DSI_PIXEL_SIZE + least &&
	       line->total <= DSI_MAX_PAYLOAD;
}
EXPORT_SYMBOL_GPL(dsi_tx_line_fits);

/* Line 0 is the first of the vertical sync. */
static void send_line(struct dsi_host *host, int line)
{
	const struct drm_display_mode *mode = &host->mode;
	int row = line - (mode->vtotal - mode->vsync_start);
	size_t pitch = mode->hdisplay * DSI_PIXEL_SIZE;
	u8 *start = host->wire, *wire = start;
	u8 sync = MIPI_DSI_H_SYNC_START;

	if (line == 0)
		sync = MIPI_DSI_V_SYNC_START;
	else if (line == mode->vsync_end - mode->vsync_start && !host->line.burst)
		sync = MIPI_DSI_V_SYNC_END;

	wire = put_short(wire, sync, 0);
	if (!host->line.burst) {
		wire = put_blanking(wire, start, host->line.sync);
		wire = put_short(wire, MIPI_DSI_H_SYNC_END, 0);
	}
	if (row >= 0 && row < mode->vdisplay) {
		wire = put_blanking(wire, start, host->line.sync + host->line.back);
		wire = put_long(wire, MIPI_DSI_PACKED_PIXEL_STREAM_24, host->frame + row * pitch,
				pitch);
	}
	wire = put_blanking(wire, start, host->line.total);

	dphy_tx_burst_data(&host->phy, start, wire - start);
}

static void end_burst(struct dsi_host *host)
{
	u8 wire[DSI_HEADER_SIZE];

	if (!(host->device && host->device->mode_flags & MIPI_DSI_MODE_NO_EOT_PACKET)) {
		put_short(wire, MIPI_DSI_END_OF_TRANSMISSION, 0x0f0f);
		dphy_tx_burst_data(&host->phy, wire, sizeof(wire));
	}
	dphy_tx_burst_end(&host->phy);
}

static void send_lines(struct dsi_host *host, int first, int end)
{
	dphy_tx_burst(&host->phy);
	while (first < end)
		send_line(host, first++);
	end_burst(host);
}

/* The lanes go to their stop state before the first row, and after the frame. */
void dsi_tx_frame(struct dsi_host *host)
{
	int blank = host->mode.vtotal - host->mode.vsync_start;

	lockdep_assert_held(&host->lock);

	send_lines(host, 0, blank);
	send_lines(host, blank, host->mode.vtotal);
	dphy_tx_repeat(&host->phy, true);
	dphy_tx_wait(&host->phy);
}

/* Start video from @frame, or stop it. */
void dsi_tx_video(struct dsi_host *host, const u8 *frame)
{
	host->frame = host->powered ? frame : NULL;
	if (host->frame)
		dsi_tx_frame(host);
	else
		dphy_tx_repeat(&host->phy, false);
}
EXPORT_SYMBOL_GPL(dsi_tx_video);

void dsi_tx_bytes(struct dsi_host *host, const u8 *wire, size_t size, bool hs)
{
	lockdep_assert_held(&host->lock);

	if (hs) {
		dphy_tx_burst(&host->phy);
		dphy_tx_burst_data(&host->phy, wire, size);
		end_burst(host);
	} else {
		dphy_tx_escape(&host->phy, DPHY_ESC_LPDT);
		dphy_tx_escape_data(&host->phy, wire, size);
		dphy_tx_escape_end(&host->phy);
	}
	dphy_tx_wait(&host->phy);
}

static ssize_t receive(struct dsi_host *host, const struct mipi_dsi_msg *msg)
{
	struct dphy_reply *reply = &host->reply;
	int ret;

	ret = dphy_tx_turnaround(&host->phy, reply, !host->config.keep_lane_turned);
	dphy_tx_wait(&host->phy);
	if (ret)
		return ret;

	if (!msg->rx_len)
		return reply->command == DPHY_ESC_UNKNOWN_4 ? msg->tx_len : -EIO;

	if (reply->len != DSI_HEADER_SIZE || dsi_ecc_correct(reply->data) > 1 ||
	    reply->data[0] != MIPI_DSI_RX_DCS_SHORT_READ_RESPONSE_1BYTE)
		return -EIO;

	*(u8 *)msg->rx_buf = reply->data[1];

	return 1;
}

ssize_t dsi_tx_message(struct dsi_host *host, const struct mipi_dsi_msg *msg, bool alter)
{
	struct mipi_dsi_packet packet;
	u8 *wire = host->wire, *end;
	int ret;

	ret = mipi_dsi_create_packet(&packet, msg);
	if (ret)
		return ret;
	if (packet.payload_length > DSI_MAX_PAYLOAD)
		return -EMSGSIZE;

	if (mipi_dsi_packet_format_is_short(msg->type)) {
		packet.header[msg->tx_len > 1 ? 2 : 1] ^= alter;
		end = put_short(wire, packet.header[0], packet.header[1] | packet.header[2] << 8);
	} else {
		end = put_long(wire, packet.header[0], packet.payload, packet.payload_length);
		if (alter && packet.payload_length) {
			end[-DSI_CHECKSUM_SIZE - 1] ^= 1;
			put_checksum(wire + DSI_HEADER_SIZE, packet.payload_length);
		}
	}
	dsi_tx_bytes(host, wire, end - wire, !(msg->flags & MIPI_DSI_MSG_USE_LPM));

	if (msg->rx_len || msg->flags & MIPI_DSI_MSG_REQ_ACK)
		return receive(host, msg);

	return msg->tx_len;
}
EXPORT_SYMBOL_GPL(dsi_tx_message);
