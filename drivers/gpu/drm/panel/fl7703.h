/* SPDX-License-Identifier: GPL-2.0-only */
/* MIPI DSI panels built on the Forcelead FL7703, such as the Winstar WF0675. */
#ifndef _FL7703_H
#define _FL7703_H

#include <linux/atomic.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/ratelimit.h>
#include <linux/workqueue.h>

#include <drm/drm_connector.h>
#include <drm/drm_mipi_dsi.h>
#include <drm/drm_modes.h>
#include <drm/drm_panel.h>

#include "fl7703-init-code.h"

#define FL7703_REASON_SIZE	160

enum {
	FL7703_CLOCK,
	FL7703_HACTIVE, FL7703_HFRONT, FL7703_HSYNC, FL7703_HBACK,
	FL7703_VACTIVE, FL7703_VFRONT, FL7703_VSYNC, FL7703_VBACK,
	FL7703_TIMING_VALUES
};

/* What its datasheet says of a panel. */
struct fl7703_desc {
	unsigned int lanes;
	unsigned int columns;	/* visible ones; the controller may drive more */
	unsigned int pitch_nm;
	struct {
		u32 min, typical, max;
	} timing[FL7703_TIMING_VALUES];
	const u8 *init;
	size_t init_size;
};

enum fl7703_fault {
	FL7703_NO_FAULT,
	FL7703_BAD_TREE,	/* nothing clears this, and nothing is sent */
	FL7703_START_FAILED,	/* a start that succeeds clears this */
	FL7703_SIGNAL_LOST,	/* a sign of life clears this */
};

/* What a read of the power mode, or a look at TE, says of the controller. */
enum fl7703_sign {
	FL7703_UNASKED,
	FL7703_RUNNING,
	FL7703_ASLEEP,		/* it has been reset, or has missed its start */
	FL7703_SILENT,		/* it is dead, or else the signal does not reach us */
};

enum fl7703_trust {
	FL7703_UNTRIED,
	FL7703_WORKS,
	FL7703_USELESS,
};

enum fl7703_watch_state {
	FL7703_OFF,		/* DRM wants no picture */
	FL7703_STARTED,		/* there has been no sign of life since video began */
	FL7703_ALIVE,		/* there has been one, and the checks go on */
	FL7703_UNWATCHED,	/* there is no signal to check */
	FL7703_WAITING,		/* for a restart */
};

struct fl7703_watchdog {
	struct delayed_work work;
	struct notifier_block period_changed;
	atomic_t te_pulses;

	enum fl7703_watch_state state;
	enum fl7703_trust te;
	enum fl7703_trust start_reads;	/* of the power mode, before video */
	enum fl7703_trust video_reads;	/* the same, during video */
	u8 misses;			/* bad checks in a row */
	u8 silent_starts;		/* in a row, that answered but gave no signal */
	unsigned long started_at;	/* in jiffies, as is @restart_at */
	unsigned long restart_at;
	unsigned int retry_ms;
};

struct fl7703 {
	struct drm_panel panel;
	const struct fl7703_desc *desc;
	struct mipi_dsi_device *dsi;
	struct regulator *vcc;
	struct gpio_desc *reset;
	struct gpio_desc *te;
	struct backlight_device *backlight;
	enum drm_panel_orientation orientation;
	bool starts_late;	/* the host can send only in enable() and disable() */
	const char *firmware_name;
	struct drm_display_mode *modes;	/* the preferred one comes first */
	unsigned int num_modes;

	/* Guards all below, and the DSI link. DRM's modeset locks are taken before it. */
	struct mutex lock;
	bool powered;		/* and the whole init code was sent */
	bool backlight_enabled;
	bool restart_due;
	bool restarting;
	bool system_asleep;	/* from before any device suspends until all have resumed */
	/*
	 * For good, by removal or a system shutdown. DRM may keep the panel after its
	 * device has gone, so a callback then uses nothing that the pointers above lead to.
	 */
	bool stopped;

	const u8 *init;		/* NULL until the file that the tree names has been read */
	size_t init_size;
	enum fl7703_sign answer;	/* at the last start */
	int id;				/* as read at this start, or an error number */

	struct drm_connector *connector;
	struct device *card;	/* @connector is valid only while this is registered */

	struct fl7703_watchdog watchdog;
	enum fl7703_fault fault;
	char reason[FL7703_REASON_SIZE];
	struct ratelimit_state log_limit;
	unsigned int recoveries;
	const char *state;
	const char *watch;

	u8 file[FL7703_FILE_MAX];
};

static inline struct fl7703 *to_fl7703(struct drm_panel *panel)
{
	return container_of(panel, struct fl7703, panel);
}

static inline bool fl7703_is_enabled(const struct fl7703 *ctx)
{
	return ctx->watchdog.state != FL7703_OFF;
}

/* fl7703-wf0675.c */
extern const struct fl7703_desc wf0675_desc;

/* fl7703-modes.c */
int fl7703_parse_modes(struct fl7703 *ctx);
int fl7703_typical_modes(struct fl7703 *ctx);
int fl7703_get_modes(struct drm_panel *panel, struct drm_connector *connector);

/* fl7703-power.c */
int fl7703_prepare(struct drm_panel *panel);
int fl7703_enable(struct drm_panel *panel);
int fl7703_disable(struct drm_panel *panel);
int fl7703_unprepare(struct drm_panel *panel);
/* These need the lock. */
void fl7703_load_init_code(struct fl7703 *ctx);
enum fl7703_sign fl7703_read_power_mode(struct fl7703 *ctx, enum fl7703_trust *trust);

/* fl7703-watchdog.c */
int fl7703_watchdog_init(struct fl7703 *ctx);
void fl7703_watchdog_stop(struct fl7703 *ctx);
/* These need the lock. */
bool fl7703_should_ask(const struct fl7703 *ctx);
void fl7703_watchdog_enable(struct fl7703 *ctx);
void fl7703_watchdog_disable(struct fl7703 *ctx);

/* fl7703-restart.c */
int fl7703_restart(struct fl7703 *ctx);
/* This needs the lock. */
void fl7703_keep_connector(struct fl7703 *ctx, struct drm_connector *connector);

/* fl7703-status.c */
extern const struct attribute_group *fl7703_groups[];
void fl7703_status_init(struct fl7703 *ctx);
__printf(3, 4) int fl7703_bad_tree(struct fl7703 *ctx, int error, const char *fmt, ...);
/* These need the lock. */
__printf(3, 4) void fl7703_set_fault(struct fl7703 *ctx, enum fl7703_fault fault,
				     const char *fmt, ...);
void fl7703_recovered(struct fl7703 *ctx);
void fl7703_update_state(struct fl7703 *ctx);

#endif
