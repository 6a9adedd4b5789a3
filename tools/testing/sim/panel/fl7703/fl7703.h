/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * An FL7703 controller with its glass. The device tree gives what the module's
 * datasheet says of it. All under lcdsim_lock.
 */
#ifndef _LCDSIM_FL7703_H
#define _LCDSIM_FL7703_H

#include <linux/bitmap.h>
#include <linux/hrtimer.h>

#include "../dsi/dsi-rx.h"
#include "fl7703-video.h"

#define FL7703_LOG_SIZE		16384

struct fl7703_model {
	struct lcdsim_chip chip;
	struct dsi_rx rx;
	struct fl7703_video video;
	struct lcdsim_pin vcc_pin;
	struct lcdsim_pin reset_pin;
	struct lcdsim_pin backlight_pin;
	struct lcdsim_pin te_pin;
	struct hrtimer te_timer;

	/* Packets, each after a byte with its length. Without any, all are right. */
	u8 *init_code;
	u8 *init_end;
	u8 id[3];
	u32 sleep_out_wait_ms;
	u32 display_on_wait_ms;
	u32 backlight_wait_ms;

	bool powered;
	bool reset_high;
	bool backlight;
	bool running;		/* powered, and properly reset */
	bool hung;		/* deaf and dark, until the next reset */
	bool brown_out;		/* and no reset helps */
	bool misses_start;
	bool te_cut;
	bool unlocked;
	bool tear_on;
	bool awake;
	bool configured;
	bool display_on;
	bool picture;
	u8 lanes;
	DECLARE_BITMAP(programmed, 256);

	u64 reset_fell_at;
	u64 reset_rose_at;
	u64 ready_at;
	u64 woke_at;
	u64 display_on_at;
	u64 discharged_at;	/* from when the supply may go */

	struct settings settings;
	struct lcdsim_control fault_control;
	struct lcdsim_control log_control;
	char log[FL7703_LOG_SIZE];
	size_t log_len;
};

/* fl7703-debugfs.c */
__printf(2, 3) void fl7703_log(struct fl7703_model *lcd, const char *fmt, ...);
void fl7703_log_packet(struct fl7703_model *lcd, const struct dsi_packet *packet);
const char *fl7703_state(const struct fl7703_model *lcd);
void fl7703_debugfs_create(struct fl7703_model *lcd, struct device *dev);

extern struct platform_driver fl7703_model_driver;

#endif
