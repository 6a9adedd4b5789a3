// SPDX-License-Identifier: GPL-2.0-only
/*
 * The FL7703's video input. It measures the timing from the packets themselves,
 * and gives the glass its part of each line.
 */

#include <linux/device.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/units.h>
#include <linux/vmalloc.h>

#include <video/mipi_display.h>

#include "fl7703-video.h"

/* In the device tree, each names a property with the least and the most allowed. */
const char *const fl7703_measure_names[VIDEO_NUM_MEASURES] = {
	[VIDEO_MBPS] = "lane-mbps",
	[VIDEO_HACTIVE] = "hactive",
	[VIDEO_HFRONT] = "hfront-porch",
	[VIDEO_HSYNC] = "hsync-len",
	[VIDEO_HBACK] = "hback-porch",
	[VIDEO_HTOTAL] = "htotal",
	[VIDEO_VACTIVE] = "vactive",
	[VIDEO_VFRONT] = "vfront-porch",
	[VIDEO_VSYNC] = "vsync-len",
	[VIDEO_VBACK] = "vback-porch",
	[VIDEO_HZ] = "refresh-hz",
};

static void video_row(struct fl7703_video *video, const struct dsi_packet *packet)
{
	size_t hidden = min_t(size_t, video->glass.first_column * DSI_PIXEL_SIZE, packet->len);
	size_t pitch = video->columns * DSI_PIXEL_SIZE;
	u32 *measured = video->measured;
	u32 row = measured[VIDEO_VACTIVE]++;

	if (row == 0)
		measured[VIDEO_VBACK] = video->lines - 1 - measured[VIDEO_VSYNC];
	measured[VIDEO_HBACK] = video->line_bytes / DSI_PIXEL_SIZE - measured[VIDEO_HSYNC];
	measured[VIDEO_HACTIVE] = packet->len / DSI_PIXEL_SIZE;

	if (row < video->rows)
		memcpy_and_pad(video->pixels + row * pitch, pitch, packet->data + hidden,
			       packet->len - hidden, 0);
}

void fl7703_video_packet(struct fl7703_video *video, const struct dsi_packet *packet)
{
	if (packet->type == MIPI_DSI_V_SYNC_START) {
		memset(video->measured, 0, sizeof(video->measured));
		video->in_frame = packet->hs;
		video->lines = 0;
	}
	if (!video->in_frame)
		return;

	switch (packet->type) {
	case MIPI_DSI_V_SYNC_END:
		video->measured[VIDEO_VSYNC] = video->lines;
		fallthrough;
	case MIPI_DSI_V_SYNC_START:
	case MIPI_DSI_H_SYNC_START:
		video->lines++;
		video->line_bytes = 0;
		break;
	case MIPI_DSI_H_SYNC_END:
		video->measured[VIDEO_HSYNC] = video->line_bytes / DSI_PIXEL_SIZE;
		break;
	case MIPI_DSI_PACKED_PIXEL_STREAM_24:
		video_row(video, packet);
		break;
	}
	video->line_bytes += packet->size;
}

static void video_measure(struct fl7703_video *video)
{
	u64 frame_bits = (u64)video->line_bytes * BITS_PER_BYTE * video->lines;
	const struct dphy_rx *phy = video->phy;
	u32 *measured = video->measured;

	measured[VIDEO_MBPS] = DIV_ROUND_CLOSEST_ULL(phy->rate, MEGA);
	measured[VIDEO_HZ] = DIV64_U64_ROUND_CLOSEST(phy->rate * dphy_rx_lanes(phy), frame_bits);
	measured[VIDEO_HTOTAL] = video->line_bytes / DSI_PIXEL_SIZE;
	measured[VIDEO_HFRONT] = measured[VIDEO_HTOTAL] - measured[VIDEO_HSYNC] -
				 measured[VIDEO_HBACK] - measured[VIDEO_HACTIVE];
	measured[VIDEO_VFRONT] = video->lines - measured[VIDEO_VSYNC] -
				 measured[VIDEO_VBACK] - measured[VIDEO_VACTIVE];
}

/* The table is for lines of the greatest width, sent with sync pulses on four lanes. */
static void video_limits(const struct fl7703_video *video, enum fl7703_measure i, u32 *limits)
{
	bool burst = !video->measured[VIDEO_HSYNC];
	bool two_lanes = dphy_rx_lanes(video->phy) == 2;
	u32 widest = video->limits[VIDEO_HACTIVE][1];
	u32 more[2] = { };

	if (two_lanes && i == VIDEO_MBPS) {
		memcpy(limits, video->two_lane_mbps, sizeof(video->two_lane_mbps));
		return;
	}

	/*
	 * In a burst no pulse has an end, and the time that it saves is not a porch.
	 * On two lanes a line takes as long as ever, but in fewer and slower clocks.
	 */
	if ((burst && (i == VIDEO_HSYNC || i == VIDEO_VSYNC || i == VIDEO_HFRONT)) ||
	    (two_lanes && i == VIDEO_HTOTAL)) {
		limits[0] = 0;
		limits[1] = U32_MAX;
		return;
	}

	if (burst && i == VIDEO_HBACK)
		memcpy(more, video->limits[VIDEO_HSYNC], sizeof(more));
	else if (burst && i == VIDEO_VBACK)
		memcpy(more, video->limits[VIDEO_VSYNC], sizeof(more));
	else if (i == VIDEO_HFRONT && widest != U32_MAX && !two_lanes)
		more[0] = widest - video->measured[VIDEO_HACTIVE];

	limits[0] = video->limits[i][0] + more[0];
	limits[1] = min_t(u64, (u64)video->limits[i][1] + max(more[0], more[1]), U32_MAX);
}

static bool video_is_good(const struct fl7703_video *video, unsigned int set_lanes)
{
	unsigned int lanes = dphy_rx_lanes(video->phy), i;

	if (set_lanes && set_lanes != lanes) {
		lcdsim_violation(video->chip, "video on %u lanes, but set for %u",
				 lanes, set_lanes);
		return false;
	}

	for (i = 0; i < VIDEO_NUM_MEASURES; i++) {
		u32 limits[2];

		video_limits(video, i, limits);
		if (video->measured[i] < limits[0] || video->measured[i] > limits[1]) {
			lcdsim_violation(video->chip, "%s is %u, outside %u to %u",
					 fl7703_measure_names[i], video->measured[i],
					 limits[0], limits[1]);
			return false;
		}
	}

	return true;
}

/* Not a violation: the driver cannot know of it. */
static bool video_is_refused(const struct fl7703_video *video)
{
	return video->glass.full_lines_only &&
	       video->measured[VIDEO_HACTIVE] < video->limits[VIDEO_HACTIVE][1];
}

void fl7703_video_repeat(struct fl7703_video *video, bool on, unsigned int lanes)
{
	video->locked = false;
	if (on && video->in_frame) {
		video_measure(video);
		video->locked = video_is_good(video, lanes) && !video_is_refused(video);
		video->frames += video->locked;
	}
	video->in_frame = false;
}

static void video_free(void *pixels)
{
	vfree(pixels);
}

int fl7703_video_init(struct fl7703_video *video, struct device *dev, struct lcdsim_chip *chip,
		      const struct dphy_rx *phy)
{
	unsigned int i;

	video->chip = chip;
	video->phy = phy;
	for (i = 0; i < VIDEO_NUM_MEASURES; i++)
		if (device_property_read_u32_array(dev, fl7703_measure_names[i],
						   video->limits[i], 2))
			video->limits[i][1] = U32_MAX;
	device_property_read_u32_array(dev, "two-lane-mbps", video->two_lane_mbps, 2);

	if (device_property_read_u32(dev, "columns", &video->columns) ||
	    device_property_read_u32(dev, "rows", &video->rows))
		return dev_err_probe(dev, -EINVAL, "columns or rows is missing\n");

	video->pixels = vzalloc(array3_size(video->columns, video->rows, DSI_PIXEL_SIZE));
	if (!video->pixels)
		return -ENOMEM;

	return devm_add_action_or_reset(dev, video_free, video->pixels);
}
