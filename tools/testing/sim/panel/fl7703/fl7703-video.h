/* SPDX-License-Identifier: GPL-2.0-only */
/* The FL7703's video input, which knows nothing of its commands. All under lcdsim_lock. */
#ifndef _LCDSIM_FL7703_VIDEO_H
#define _LCDSIM_FL7703_VIDEO_H

#include "../dsi/dsi-rx.h"

/* What the controller measures of the video. Horizontal ones are in pixel clocks. */
enum fl7703_measure {
	VIDEO_MBPS,
	VIDEO_HACTIVE,
	VIDEO_HFRONT,
	VIDEO_HSYNC,
	VIDEO_HBACK,
	VIDEO_HTOTAL,
	VIDEO_VACTIVE,
	VIDEO_VFRONT,
	VIDEO_VSYNC,
	VIDEO_VBACK,
	VIDEO_HZ,
	VIDEO_NUM_MEASURES
};

/**
 * struct fl7703_glass - what the datasheet leaves open
 * @first_column: the pixel of a line that the glass's first column shows
 * @full_lines_only: there is no picture from lines shorter than the widest
 */
struct fl7703_glass {
	u32 first_column;
	u32 full_lines_only;
};

struct fl7703_video {
	struct lcdsim_chip *chip;	/* counts the violations */
	const struct dphy_rx *phy;
	u32 limits[VIDEO_NUM_MEASURES][2];
	u32 two_lane_mbps[2];
	struct fl7703_glass glass;
	u32 measured[VIDEO_NUM_MEASURES];
	u32 columns;
	u32 rows;
	u8 *pixels;

	bool in_frame;		/* and all is well since its vertical sync */
	u32 lines;
	u32 line_bytes;
	bool locked;		/* a whole, good frame is being repeated */
	u32 frames;
};

extern const char *const fl7703_measure_names[VIDEO_NUM_MEASURES];

int fl7703_video_init(struct fl7703_video *video, struct device *dev, struct lcdsim_chip *chip,
		      const struct dphy_rx *phy);
void fl7703_video_packet(struct fl7703_video *video, const struct dsi_packet *packet);
/* @lanes is how many the controller is set for, or 0. */
void fl7703_video_repeat(struct fl7703_video *video, bool on, unsigned int lanes);

#endif
