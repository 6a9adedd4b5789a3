// SPDX-License-Identifier: GPL-2.0-only
/*
 * Noticing that the panel has failed, and restarting it.
 *
 * While DRM has the panel enabled, a watchdog checks TE, or else the power mode.
 * A false alarm would make a healthy panel blink, so the watchdog trusts only a
 * signal that has been good, and acts only on several bad checks in a row.
 *
 * The init code cannot be sent during video. So a restart has DRM switch the whole
 * pipeline off and on again, with the mode and the framebuffer that it has.
 */

#include <linux/cleanup.h>
#include <linux/gpio/consumer.h>
#include <linux/interrupt.h>
#include <linux/module.h>
#include <linux/sysfs.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_crtc.h>
#include <drm/drm_drv.h>
#include <drm/drm_file.h>

#include "fl7703.h"

#define FL7703_CHECK_MS		200
#define FL7703_GOOD_CHECKS	2	/* in a row, before a signal is trusted */
#define FL7703_BAD_CHECKS	3	/* in a row, before it counts as lost */
#define FL7703_TE_PULSES	6	/* in one check, to tell TE from noise */
#define FL7703_RETRY_MIN_MS	1000
#define FL7703_RETRY_MAX_MS	60000
#define FL7703_STABLE_MS	10000	/* after a restart, before the back-off is reset */

/* Booster on, awake, normal mode and display on */
#define FL7703_POWER_MODE_OK	0x9c

static unsigned int check_ms;
module_param(check_ms, uint, 0644);
MODULE_PARM_DESC(check_ms, "Without TE, read the power mode this often, in ms (default: 0, never)");

static bool fl7703_elapsed(unsigned long since, unsigned int ms)
{
	return jiffies - since >= msecs_to_jiffies(ms);
}

static void fl7703_update_state(struct fl7703 *ctx)
{
	static const char off[] = "off", on[] = "on", failed[] = "failed";
	const char *state = !ctx->enabled ? off : ctx->fault ? failed : on;

	if (ctx->restarting || state == ctx->state)
		return;

	WRITE_ONCE(ctx->state, state);
	sysfs_notify(&ctx->panel.dev->kobj, NULL, "state");
}

/* Record a fault. Returns true if it should be logged: it is new, and not rate-limited. */
static bool fl7703_set_fault(struct fl7703 *ctx, enum fl7703_fault fault)
{
	if (ctx->fault)
		return false;

	ctx->fault = fault;

	return __ratelimit(&ctx->log_limit);
}

static void fl7703_clear_fault(struct fl7703 *ctx)
{
	ctx->fault = FL7703_NO_FAULT;
	WRITE_ONCE(ctx->recoveries, ctx->recoveries + 1);
	if (__ratelimit(&ctx->log_limit))
		dev_info(ctx->panel.dev, "the panel works again\n");
}

void fl7703_start_done(struct fl7703 *ctx, int error)
{
	if (error && fl7703_set_fault(ctx, FL7703_START_FAILED))
		dev_warn(ctx->panel.dev, "failed to start (%d); will keep trying\n", error);
	if (!error && ctx->fault == FL7703_START_FAILED)
		fl7703_clear_fault(ctx);
}

/* Queue the next check on a freezable workqueue, so that it cannot overlap a suspend. */
static void fl7703_queue_watchdog(struct fl7703 *ctx)
{
	mod_delayed_work(system_freezable_wq, &ctx->watchdog, msecs_to_jiffies(FL7703_CHECK_MS));
}

void fl7703_set_enabled(struct fl7703 *ctx, bool enabled)
{
	ctx->enabled = enabled;
	fl7703_update_state(ctx);
	if (!enabled && !ctx->restarting) {
		/* Blanking ends a fault, so that the next start is judged afresh. */
		ctx->fault = FL7703_NO_FAULT;
		ctx->retry_ms = 0;
	}
	if (!enabled)
		return;

	ctx->restart_due = false;
	ctx->te_signal.bad = 0;
	ctx->mode_signal.bad = 0;
	atomic_set(&ctx->te_pulses, 0);
	fl7703_queue_watchdog(ctx);
}

/*
 * Remember the connector, which a panel is given only in get_modes(). A reference
 * to its DRM device would keep that alive after its driver has gone, so hold only
 * the device's node in sysfs, which shows whether it is still there.
 */
void fl7703_keep_connector(struct fl7703 *ctx, struct drm_connector *connector)
{
	guard(mutex)(&ctx->lock);
	if (ctx->stopped)
		return;

	put_device(ctx->card);
	ctx->card = get_device(connector->dev->primary->kdev);
	ctx->connector = connector;
}

/* If true, the connector is valid while we hold the lock: DRM disables us before freeing it. */
static bool fl7703_can_restart(struct fl7703 *ctx)
{
	return ctx->enabled && ctx->card && device_is_registered(ctx->card);
}

static int fl7703_reset_crtc(struct fl7703 *ctx, struct drm_device *drm,
			     struct drm_modeset_acquire_ctx *locks)
{
	struct drm_crtc *crtc = NULL;
	int ret;

	ret = drm_modeset_lock(&drm->mode_config.connection_mutex, locks);
	if (ret)
		return ret;

	/* Check again, because DRM may have blanked or started the panel while we waited. */
	scoped_guard(mutex, &ctx->lock) {
		if (!fl7703_can_restart(ctx) || ctx->connector->dev != drm)
			return -EBUSY;
		if (!ctx->restart_due)
			return ctx->powered ? 0 : -EIO;
		crtc = ctx->connector->state->crtc;
	}

	/* Give up if the CRTC is off. A nonblocking commit may not have reached the panel yet. */
	ret = crtc ? drm_modeset_lock(&crtc->mutex, locks) : -EBUSY;
	if (ret || !crtc->state->active)
		return ret ?: -EBUSY;

	scoped_guard(mutex, &ctx->lock)
		ctx->restarting = true;

	ret = drm_atomic_helper_reset_crtc(crtc, locks);

	guard(mutex)(&ctx->lock);
	ctx->restarting = false;
	fl7703_update_state(ctx);

	return ret ?: ctx->powered ? 0 : -EIO;
}

/* Returns -EBUSY if DRM has the panel switched off, and -EIO if it does not start. */
static int fl7703_restart(struct fl7703 *ctx)
{
	struct drm_modeset_acquire_ctx locks;
	struct drm_device *drm = NULL;
	int ret;

	scoped_guard(mutex, &ctx->lock) {
		if (!fl7703_can_restart(ctx))
			return -EBUSY;
		ctx->restart_due = true;
		drm = ctx->connector->dev;
		drm_dev_get(drm);
	}

	drm_modeset_acquire_init(&locks, 0);
	while ((ret = fl7703_reset_crtc(ctx, drm, &locks)) == -EDEADLK)
		drm_modeset_backoff(&locks);
	drm_modeset_drop_locks(&locks);
	drm_modeset_acquire_fini(&locks);
	drm_dev_put(drm);

	return ret;
}

static bool fl7703_is_trusted(const struct fl7703_signal *signal)
{
	return signal->good == FL7703_GOOD_CHECKS;
}

static void fl7703_record(struct fl7703 *ctx, struct fl7703_signal *signal, const char *name,
			  bool good)
{
	signal->bad = good ? 0 : min(signal->bad + 1, FL7703_BAD_CHECKS);
	if (fl7703_is_trusted(signal))
		return;

	signal->good = good ? signal->good + 1 : 0;
	if (signal->bad == FL7703_BAD_CHECKS && !signal->reported) {
		dev_warn(ctx->panel.dev, "%s has never been good, so it is not watched\n", name);
		signal->reported = true;
	}
}

/*
 * Read the power mode every @period_ms, and at every check while the result is in
 * doubt. Stop if it has never been good, since a failed read can upset the host.
 */
static void fl7703_check_power_mode(struct fl7703 *ctx, unsigned int period_ms)
{
	struct fl7703_signal *signal = &ctx->mode_signal;
	bool trusted = fl7703_is_trusted(signal);
	bool lost = signal->bad == FL7703_BAD_CHECKS;
	bool in_doubt = !lost && (!trusted || signal->bad || ctx->fault);
	u8 mode = 0;

	if (!ctx->dsi->attached || (signal->reported && !trusted))
		return;
	if (!in_doubt && !fl7703_elapsed(ctx->last_read, period_ms))
		return;

	/* Read directly: mipi_dsi_dcs_get_power_mode() treats vc4's result of 0 as an error. */
	ctx->last_read = jiffies;
	fl7703_record(ctx, signal, "the power mode",
		      mipi_dsi_dcs_read(ctx->dsi, MIPI_DCS_GET_POWER_MODE, &mode, 1) >= 0 &&
		      mode == FL7703_POWER_MODE_OK);
}

/* Check TE if it works, or else the power mode. Returns true if the panel needs a restart. */
static bool fl7703_check(struct fl7703 *ctx)
{
	struct fl7703_signal *signal = &ctx->te_signal;
	unsigned int period_ms = READ_ONCE(check_ms);

	if (!ctx->powered)
		return true;

	if (ctx->te)
		fl7703_record(ctx, signal, "TE", atomic_xchg(&ctx->te_pulses, 0) >=
			      (fl7703_is_trusted(signal) ? 1 : FL7703_TE_PULSES));
	if (period_ms && !signal->good) {
		signal = &ctx->mode_signal;
		fl7703_check_power_mode(ctx, period_ms);
	}

	if (!fl7703_is_trusted(signal)) {
		/* If check_ms was cleared during a fault, let the next good start clear it. */
		if (ctx->fault)
			ctx->fault = FL7703_START_FAILED;
		return ctx->fault;
	}

	if (signal->bad == FL7703_BAD_CHECKS) {
		ctx->id = -ENODATA;
		if (fl7703_set_fault(ctx, FL7703_SIGNAL_LOST))
			dev_warn(ctx->panel.dev, "%s; restarting the panel\n",
				 signal == &ctx->te_signal ? "TE has stopped" : "bad power mode");
	} else if (ctx->fault && !signal->bad) {
		fl7703_clear_fault(ctx);
	}
	fl7703_update_state(ctx);

	return signal->bad == FL7703_BAD_CHECKS;
}

static void fl7703_watchdog(struct work_struct *work)
{
	struct fl7703 *ctx = container_of(work, struct fl7703, watchdog.work);

	scoped_guard(mutex, &ctx->lock) {
		bool failed;

		if (!ctx->enabled || ctx->stopped)
			return;

		failed = fl7703_check(ctx);
		fl7703_queue_watchdog(ctx);
		if (!ctx->fault && fl7703_elapsed(ctx->last_restart, FL7703_STABLE_MS))
			ctx->retry_ms = 0;
		if (!failed || !fl7703_elapsed(ctx->last_restart, ctx->retry_ms))
			return;

		/* Double the interval to the next restart, in case this one does not help. */
		ctx->last_restart = jiffies;
		ctx->retry_ms = clamp_val(2 * ctx->retry_ms, FL7703_RETRY_MIN_MS,
					  FL7703_RETRY_MAX_MS);
	}

	fl7703_restart(ctx);
}

static irqreturn_t fl7703_te_pulse(int irq, void *data)
{
	struct fl7703 *ctx = data;

	atomic_inc(&ctx->te_pulses);

	return IRQ_HANDLED;
}

int fl7703_recovery_init(struct fl7703 *ctx)
{
	struct device *dev = ctx->panel.dev;
	int ret;

	INIT_DELAYED_WORK(&ctx->watchdog, fl7703_watchdog);
	ratelimit_state_init(&ctx->log_limit, 600 * HZ, 10);
	ratelimit_set_flags(&ctx->log_limit, RATELIMIT_MSG_ON_RELEASE);
	ctx->id = -ENODATA;
	fl7703_update_state(ctx);

	ctx->te = devm_gpiod_get_optional(dev, "te", GPIOD_IN);
	if (IS_ERR(ctx->te))
		return dev_err_probe(dev, PTR_ERR(ctx->te), "failed to get te-gpios\n");
	if (!ctx->te)
		return 0;

	ret = gpiod_to_irq(ctx->te);
	if (ret >= 0)
		ret = devm_request_any_context_irq(dev, ret, fl7703_te_pulse, IRQF_TRIGGER_RISING,
						   "fl7703-te", ctx);
	if (ret < 0)
		return dev_err_probe(dev, ret, "te-gpios cannot give an interrupt\n");

	return 0;
}

/* After this, nothing switches the panel on again. */
void fl7703_recovery_stop(struct fl7703 *ctx)
{
	scoped_guard(mutex, &ctx->lock) {
		ctx->stopped = true;
		put_device(ctx->card);
		ctx->card = NULL;
	}
	cancel_delayed_work_sync(&ctx->watchdog);
}

static ssize_t state_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct fl7703 *ctx = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%s\n", READ_ONCE(ctx->state));
}
static DEVICE_ATTR_RO(state);

static ssize_t recoveries_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct fl7703 *ctx = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(ctx->recoveries));
}
static DEVICE_ATTR_RO(recoveries);

static ssize_t id_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct fl7703 *ctx = dev_get_drvdata(dev);

	guard(mutex)(&ctx->lock);

	return ctx->id < 0 ? ctx->id : sysfs_emit(buf, "%06x\n", ctx->id);
}
static DEVICE_ATTR_RO(id);

static ssize_t restart_store(struct device *dev, struct device_attribute *attr, const char *buf,
			     size_t count)
{
	return fl7703_restart(dev_get_drvdata(dev)) ?: count;
}
static DEVICE_ATTR_WO(restart);

static struct attribute *fl7703_attrs[] = {
	&dev_attr_state.attr,
	&dev_attr_recoveries.attr,
	&dev_attr_id.attr,
	&dev_attr_restart.attr,
	NULL
};

static const struct attribute_group fl7703_group = { .attrs = fl7703_attrs };
const struct attribute_group *fl7703_groups[] = { &fl7703_group, NULL };
