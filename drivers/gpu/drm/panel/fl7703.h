/* SPDX-License-Identifier: GPL-2.0-only */
/* MIPI DSI panels built on the Forcelead FL7703, such as the Winstar WF0675. */
#ifndef _FL7703_H
#define _FL7703_H

#include <linux/atomic.h>
#include <linux/mutex.h>
#include <linux/ratelimit.h>
#include <linux/workqueue.h>

#include <drm/drm_connector.h>
#include <drm/drm_mipi_dsi.h>
#include <drm/drm_modes.h>
#include <drm/drm_panel.h>

#include "fl7703-init-code.h"

#define WF0675_LANES	4

enum fl7703_fault {
	FL7703_NO_FAULT,
	FL7703_START_FAILED,	/* a start that succeeds clears this */
	FL7703_SIGNAL_LOST,	/* only the signal's return clears this */
};

/* The history of a signal that shows whether the controller runs: TE, or the power mode. */
struct fl7703_signal {
	u8 good;		/* consecutive good checks; latches at FL7703_GOOD_CHECKS */
	u8 bad;			/* consecutive bad checks since the panel was enabled */
	bool reported;		/* the log says that it has never been good */
};

struct fl7703 {
	struct drm_panel panel;
	struct mipi_dsi_device *dsi;
	struct regulator *vcc;
	struct gpio_desc *reset;
	struct gpio_desc *te;
	struct backlight_device *backlight;
	enum drm_panel_orientation orientation;
	bool holds_module;

	const u8 *init;
	size_t init_size;
	struct drm_display_mode *modes;	/* the preferred one comes first */
	unsigned int num_modes;

	struct delayed_work watchdog;
	struct ratelimit_state log_limit;
	atomic_t te_pulses;

	/* Guards all below, and the DSI link. DRM's modeset locks are taken before it. */
	struct mutex lock;
	bool powered;		/* and the whole init code was sent */
	bool enabled;		/* DRM wants a picture */
	bool backlight_enabled;
	bool restart_due;
	bool restarting;
	bool stopped;		/* for good, by removal or a system shutdown */
	int id;			/* as read at this start, or an error number */

	struct drm_connector *connector;
	struct device *card;	/* @connector is valid only while this is registered */

	enum fl7703_fault fault;
	struct fl7703_signal te_signal;
	struct fl7703_signal mode_signal;
	unsigned long last_read;	/* in jiffies, as is @last_restart */
	unsigned long last_restart;
	unsigned int retry_ms;
	unsigned int recoveries;
	const char *state;
};

static inline struct fl7703 *to_fl7703(struct drm_panel *panel)
{
	return container_of(panel, struct fl7703, panel);
}

/* fl7703-wf0675.c */
extern const u8 wf0675_init[];
extern const size_t wf0675_init_size;

/* fl7703-modes.c */
int fl7703_parse_modes(struct fl7703 *ctx);
int fl7703_get_modes(struct drm_panel *panel, struct drm_connector *connector);

/* fl7703-power.c */
int fl7703_prepare(struct drm_panel *panel);
int fl7703_enable(struct drm_panel *panel);
int fl7703_disable(struct drm_panel *panel);
int fl7703_unprepare(struct drm_panel *panel);

/* fl7703-recovery.c */
extern const struct attribute_group *fl7703_groups[];
int fl7703_recovery_init(struct fl7703 *ctx);
void fl7703_recovery_stop(struct fl7703 *ctx);
void fl7703_keep_connector(struct fl7703 *ctx, struct drm_connector *connector);
/* These need the lock. */
void fl7703_start_done(struct fl7703 *ctx, int error);
void fl7703_set_enabled(struct fl7703 *ctx, bool enabled);

#endif
