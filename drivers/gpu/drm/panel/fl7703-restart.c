// SPDX-License-Identifier: GPL-2.0-only
/*
 * Restarting the panel under a running program.
 *
 * The init code cannot be sent during video. So a restart has DRM switch the whole
 * pipeline off and on again, with the mode and the framebuffer that it has. That
 * resets the DSI host too.
 */

#include <linux/cleanup.h>

#include <drm/drm_atomic_helper.h>
#include <drm/drm_crtc.h>
#include <drm/drm_drv.h>
#include <drm/drm_file.h>

#include "fl7703.h"

/*
 * Remember the connector, which a panel is given only in get_modes(). A reference
 * to its DRM device would keep that alive after its driver has gone, so hold only
 * the device's node in sysfs, which shows whether it is still there.
 */
void fl7703_keep_connector(struct fl7703 *ctx, struct drm_connector *connector)
{
	put_device(ctx->card);
	ctx->card = connector ? get_device(connector->dev->primary->kdev) : NULL;
	ctx->connector = connector;
}

/* If true, the connector is valid while we hold the lock: DRM disables us before freeing it. */
static bool fl7703_can_restart(struct fl7703 *ctx)
{
	return (fl7703_is_enabled(ctx) || ctx->restarting) && ctx->card &&
	       device_is_registered(ctx->card);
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
int fl7703_restart(struct fl7703 *ctx)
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
