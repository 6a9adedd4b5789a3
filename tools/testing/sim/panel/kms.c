// SPDX-License-Identifier: GPL-2.0-only
/*
 * The display controller in front of the DSI host: one plane, one CRTC and one
 * connector, for as long as a panel is attached. Sending 60 frames a second would
 * be slow, so it reads the framebuffer at each commit, and when a test looks.
 */

#include <linux/cleanup.h>
#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/platform_device.h>
#include <linux/vmalloc.h>

#include <drm/drm_atomic.h>
#include <drm/drm_atomic_helper.h>
#include <drm/drm_damage_helper.h>
#include <drm/drm_fourcc.h>
#include <drm/drm_framebuffer.h>
#include <drm/drm_gem_atomic_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_modeset_helper.h>
#include <drm/drm_panel.h>
#include <drm/drm_probe_helper.h>
#include <drm/drm_vblank.h>

#include "dsi/dsi-host.h"
#include "kms.h"

/* Xorg needs room for a turned picture, which is wider than any mode. */
#define KMS_MAX_FB_SIZE	4096

struct dsi_kms {
	struct drm_device drm;
	struct dsi_host *host;
	struct kms_pipe pipe;

	struct mutex scan_lock;	/* guards @shown, and writing to @frame */
	const struct drm_plane_state *shown;
	u8 *frame;		/* RGB888, with no gap between rows */
	struct notifier_block source;

	struct hrtimer vblank;
	u64 frame_ns;
	bool vblank_wanted;
};

static struct dsi_kms *to_kms(struct drm_device *drm)
{
	return container_of(drm, struct dsi_kms, drm);
}

int kms_plane_check(struct drm_plane *plane, struct drm_atomic_state *state)
{
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(state, plane);
	struct drm_crtc_state *crtc = NULL;

	if (new->crtc)
		crtc = drm_atomic_get_new_crtc_state(state, new->crtc);

	return drm_atomic_helper_check_plane_state(new, crtc, DRM_PLANE_NO_SCALING,
						   DRM_PLANE_NO_SCALING, false, false);
}

static __no_sanitize_address bool convert_row(u8 *rgb, const __le32 *xrgb, unsigned int width)
{
	bool changed = false;

	for (; width--; rgb += DSI_PIXEL_SIZE) {
		u32 pixel = le32_to_cpu(*xrgb++) & GENMASK(23, 0);

		changed |= pixel != (rgb[0] << 16 | rgb[1] << 8 | rgb[2]);
		rgb[0] = pixel >> 16;
		rgb[1] = pixel >> 8;
		rgb[2] = pixel;
	}

	return changed;
}

/* Returns whether the frame has changed. */
static bool read_frame(struct dsi_kms *kms, const struct iosys_map *data)
{
	const struct drm_plane_state *state = kms->shown;
	unsigned int width = drm_rect_width(&state->dst), pitch = state->fb->pitches[0], y;
	const void *source = data->vaddr + (state->src.y1 >> 16) * pitch +
			     (state->src.x1 >> 16) * sizeof(__le32);
	bool changed = false;

	for (y = 0; y < drm_rect_height(&state->dst); y++)
		changed |= convert_row(kms->frame + y * width * DSI_PIXEL_SIZE,
				       source + y * pitch, width);

	return changed;
}

static void send_frame(struct dsi_kms *kms)
{
	int index;

	if (drm_dev_enter(&kms->drm, &index)) {
		dsi_host_frame_changed(kms->host);
		drm_dev_exit(index);
	}
}

/* Someone looks at the panel: send what has been drawn in place since the last commit. */
static int rescan(struct notifier_block *block, unsigned long action, void *unused)
{
	struct iosys_map map[DRM_FORMAT_MAX_PLANES], data[DRM_FORMAT_MAX_PLANES];
	struct dsi_kms *kms = container_of(block, struct dsi_kms, source);

	/* If a new frame is on its way, there is no need for another. */
	if (!mutex_trylock(&kms->scan_lock))
		return NOTIFY_DONE;

	if (kms->shown && !drm_gem_fb_vmap(kms->shown->fb, map, data)) {
		if (read_frame(kms, data))
			send_frame(kms);
		drm_gem_fb_vunmap(kms->shown->fb, map);
	}
	mutex_unlock(&kms->scan_lock);

	return NOTIFY_OK;
}

static void plane_update(struct drm_plane *plane, struct drm_atomic_state *state)
{
	struct drm_plane_state *new = drm_atomic_get_new_plane_state(state, plane);
	struct dsi_kms *kms = to_kms(plane->dev);

	guard(mutex)(&kms->scan_lock);
	kms->shown = new->visible ? new : NULL;
	if (!kms->shown)
		return;

	read_frame(kms, to_drm_shadow_plane_state(new)->data);
	send_frame(kms);
}

static const struct drm_plane_helper_funcs plane_helper_funcs = {
	DRM_GEM_SHADOW_PLANE_HELPER_FUNCS,
	.atomic_check = kms_plane_check,
	.atomic_update = plane_update,
};

static const struct drm_plane_funcs plane_funcs = {
	DRM_GEM_SHADOW_PLANE_FUNCS,
	.update_plane = drm_atomic_helper_update_plane,
	.disable_plane = drm_atomic_helper_disable_plane,
	.destroy = drm_plane_cleanup,
};

static enum hrtimer_restart vblank_tick(struct hrtimer *timer)
{
	struct dsi_kms *kms = container_of(timer, struct dsi_kms, vblank);

	if (!READ_ONCE(kms->vblank_wanted))
		return HRTIMER_NORESTART;

	hrtimer_forward_now(timer, ns_to_ktime(kms->frame_ns));
	drm_crtc_handle_vblank(&kms->pipe.crtc);

	return HRTIMER_RESTART;
}

static int vblank_enable(struct drm_crtc *crtc)
{
	struct dsi_kms *kms = to_kms(crtc->dev);

	if (!kms->frame_ns)
		return -EINVAL;

	WRITE_ONCE(kms->vblank_wanted, true);
	hrtimer_start(&kms->vblank, ns_to_ktime(kms->frame_ns), HRTIMER_MODE_REL);

	return 0;
}

/* The timer takes the locks that are held here, so it must stop by itself. */
static void vblank_disable(struct drm_crtc *crtc)
{
	WRITE_ONCE(to_kms(crtc->dev)->vblank_wanted, false);
}

static enum drm_mode_status crtc_mode_valid(struct drm_crtc *crtc,
					    const struct drm_display_mode *mode)
{
	if (mode->hdisplay > DSI_MAX_WIDTH || mode->vdisplay > DSI_MAX_HEIGHT)
		return MODE_BAD;

	return dsi_tx_mode_fits(mode) ? MODE_OK : MODE_V_ILLEGAL;
}

static bool crtc_mode_fixup(struct drm_crtc *crtc, const struct drm_display_mode *mode,
			    struct drm_display_mode *adjusted)
{
	bool fits = false;
	int index;

	if (drm_dev_enter(crtc->dev, &index)) {
		fits = dsi_host_adjust_mode(to_kms(crtc->dev)->host, adjusted);
		drm_mode_set_crtcinfo(adjusted, 0);
		drm_dev_exit(index);
	}

	return fits;
}

/* With nothing to show, the panel goes off. */
static int crtc_check(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	struct drm_crtc_state *new = drm_atomic_get_new_crtc_state(state, crtc);

	return new->enable && !new->plane_mask ? -EINVAL : 0;
}

static void crtc_enable(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	const struct drm_display_mode *mode = &crtc->state->adjusted_mode;
	struct dsi_kms *kms = to_kms(crtc->dev);

	kms->frame_ns = div_u64((u64)mode->htotal * mode->vtotal * USEC_PER_SEC, mode->clock);
	dsi_host_enable(kms->host, mode, kms->frame);
	drm_crtc_vblank_on(crtc);
}

static void crtc_disable(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	struct dsi_kms *kms = to_kms(crtc->dev);

	if (kms->host->config.late_off)
		msleep(500);
	drm_crtc_vblank_off(crtc);
	hrtimer_cancel(&kms->vblank);
	dsi_host_disable(kms->host);
}

static void crtc_flush(struct drm_crtc *crtc, struct drm_atomic_state *state)
{
	struct drm_pending_vblank_event *event = crtc->state->event;

	if (!event)
		return;

	crtc->state->event = NULL;
	spin_lock_irq(&crtc->dev->event_lock);
	if (drm_crtc_vblank_get(crtc))
		drm_crtc_send_vblank_event(crtc, event);
	else
		drm_crtc_arm_vblank_event(crtc, event);
	spin_unlock_irq(&crtc->dev->event_lock);
}

static const struct drm_crtc_helper_funcs crtc_helper_funcs = {
	.mode_valid = crtc_mode_valid,
	.mode_fixup = crtc_mode_fixup,
	.atomic_check = crtc_check,
	.atomic_enable = crtc_enable,
	.atomic_disable = crtc_disable,
	.atomic_flush = crtc_flush,
};

static const struct drm_crtc_funcs crtc_funcs = {
	.reset = drm_atomic_helper_crtc_reset,
	.destroy = drm_crtc_cleanup,
	.set_config = drm_atomic_helper_set_config,
	.page_flip = drm_atomic_helper_page_flip,
	.atomic_duplicate_state = drm_atomic_helper_crtc_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_crtc_destroy_state,
	.enable_vblank = vblank_enable,
	.disable_vblank = vblank_disable,
};

static const struct drm_encoder_funcs encoder_funcs = {
	.destroy = drm_encoder_cleanup,
};

static int connector_get_modes(struct drm_connector *connector)
{
	int index, count = 0;

	if (drm_dev_enter(connector->dev, &index)) {
		count = drm_panel_get_modes(to_kms(connector->dev)->host->panel, connector);
		drm_dev_exit(index);
	}

	return count;
}

static const struct drm_connector_helper_funcs connector_helper_funcs = {
	.get_modes = connector_get_modes,
};

static const struct drm_connector_funcs connector_funcs = {
	.reset = drm_atomic_helper_connector_reset,
	.destroy = drm_connector_cleanup,
	.fill_modes = drm_helper_probe_single_connector_modes,
	.atomic_duplicate_state = drm_atomic_helper_connector_duplicate_state,
	.atomic_destroy_state = drm_atomic_helper_connector_destroy_state,
};

static int kms_commit(struct drm_device *drm, struct drm_atomic_state *state, bool nonblock)
{
	struct drm_crtc *crtc = drm_crtc_from_index(drm, 0);
	struct drm_crtc_state *new = drm_atomic_get_new_crtc_state(state, crtc);

	/* The HDMI card beside a Pi 5's panel has no DSI host. */
	if (new && new->active_changed && !new->active &&
	    crtc->helper_private == &crtc_helper_funcs)
		nonblock |= to_kms(drm)->host->config.late_off;

	return drm_atomic_helper_commit(drm, state, nonblock);
}

static const struct drm_mode_config_funcs mode_config_funcs = {
	.fb_create = drm_gem_fb_create_with_dirty,
	.atomic_check = drm_atomic_helper_check,
	.atomic_commit = kms_commit,
};

int kms_pipe_init(struct drm_device *drm, struct kms_pipe *pipe, int connector_type)
{
	static const u32 format = DRM_FORMAT_XRGB8888;
	bool dsi = connector_type == DRM_MODE_CONNECTOR_DSI;
	int ret;

	ret = drmm_mode_config_init(drm) ?:
	      drm_universal_plane_init(drm, &pipe->plane, 0, &plane_funcs, &format, 1, NULL,
				       DRM_PLANE_TYPE_PRIMARY, NULL) ?:
	      drm_crtc_init_with_planes(drm, &pipe->crtc, &pipe->plane, NULL, &crtc_funcs, NULL) ?:
	      drm_encoder_init(drm, &pipe->encoder, &encoder_funcs,
			       dsi ? DRM_MODE_ENCODER_DSI : DRM_MODE_ENCODER_TMDS, NULL) ?:
	      drm_connector_init(drm, &pipe->connector, &connector_funcs, connector_type);
	if (ret)
		return ret;

	drm->mode_config.funcs = &mode_config_funcs;
	drm->mode_config.max_width = KMS_MAX_FB_SIZE;
	drm->mode_config.max_height = KMS_MAX_FB_SIZE;
	drm->mode_config.preferred_depth = 24;
	pipe->encoder.possible_crtcs = drm_crtc_mask(&pipe->crtc);

	return drm_connector_attach_encoder(&pipe->connector, &pipe->encoder);
}

static void kms_release(struct drm_device *drm)
{
	vfree(to_kms(drm)->frame);
}

DEFINE_DRM_GEM_FOPS(kms_fops);

static const struct drm_driver kms_driver = { KMS_DRIVER("lcdsim"), .release = kms_release };
static const struct drm_driver rp1_driver = { KMS_DRIVER("drm-rp1-dsi"), .release = kms_release };

static void kms_unplug(void *drm)
{
	struct dsi_kms *kms = to_kms(drm);

	dphy_rx_remove_source(kms->host->phy.rx, &kms->source);
	drm_dev_unplug(drm);
	drm_atomic_helper_shutdown(drm);
}

static int kms_probe(struct platform_device *pdev)
{
	struct drm_device *drm;
	struct dsi_kms *kms;
	int ret;

	kms = devm_drm_dev_alloc(&pdev->dev, pi5_names ? &rp1_driver : &kms_driver,
				 struct dsi_kms, drm);
	if (IS_ERR(kms))
		return PTR_ERR(kms);

	drm = &kms->drm;
	kms->host = dev_get_drvdata(pdev->dev.parent);
	kms->frame = vzalloc(DSI_MAX_WIDTH * DSI_MAX_HEIGHT * DSI_PIXEL_SIZE);
	if (!kms->frame)
		return -ENOMEM;

	mutex_init(&kms->scan_lock);
	hrtimer_setup(&kms->vblank, vblank_tick, CLOCK_MONOTONIC, HRTIMER_MODE_REL);

	ret = kms_pipe_init(drm, &kms->pipe, DRM_MODE_CONNECTOR_DSI) ?:
	      drm_connector_set_orientation_from_panel(&kms->pipe.connector, kms->host->panel) ?:
	      drm_vblank_init(drm, 1);
	if (ret)
		return ret;

	drm_plane_helper_add(&kms->pipe.plane, &plane_helper_funcs);
	drm_crtc_helper_add(&kms->pipe.crtc, &crtc_helper_funcs);
	drm_connector_helper_add(&kms->pipe.connector, &connector_helper_funcs);
	drm_mode_config_reset(drm);
	platform_set_drvdata(pdev, drm);

	ret = drm_dev_register(drm, 0);
	if (ret)
		return ret;

	kms->source.notifier_call = rescan;
	dphy_rx_add_source(kms->host->phy.rx, &kms->source);

	if (kms->host->config.console)
		kms_fbdev_setup(drm);

	return devm_add_action_or_reset(&pdev->dev, kms_unplug, drm);
}

static void kms_shutdown(struct platform_device *pdev)
{
	struct drm_device *drm = platform_get_drvdata(pdev);

	if (!to_kms(drm)->host->config.no_teardown)
		drm_atomic_helper_shutdown(drm);
}

static int kms_suspend(struct device *dev)
{
	struct dsi_kms *kms = to_kms(dev_get_drvdata(dev));

	if (!kms->host->config.stays_on)
		return drm_mode_config_helper_suspend(&kms->drm);

	kms->host->suspended = true;
	msleep(1000);

	return 0;
}

static int kms_resume(struct device *dev)
{
	struct dsi_kms *kms = to_kms(dev_get_drvdata(dev));

	kms->host->suspended = false;

	return kms->host->config.stays_on ? 0 : drm_mode_config_helper_resume(&kms->drm);
}

static DEFINE_SIMPLE_DEV_PM_OPS(kms_pm_ops, kms_suspend, kms_resume);

struct platform_driver dsi_kms_driver = {
	.probe = kms_probe,
	.shutdown = kms_shutdown,
	.driver = {
		.name = "lcdsim-kms",
		.pm = pm_sleep_ptr(&kms_pm_ops),
	},
};
