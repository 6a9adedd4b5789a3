/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of compat.h for DRM's panels and DSI. */

#include <drm/drm_mipi_dsi.h>

/* A kernel that keeps no record of this expects a panel to stay attached until it detaches. */
#ifndef HAVE_DSI_ATTACHED
#define attached host
#endif

/* Before Linux 6.0, remove() returns an error number. */
#ifdef HAVE_DSI_REMOVE_INT
struct compat_dsi_driver {
	struct device_driver driver;
	int (*probe)(struct mipi_dsi_device *dsi);
	void (*remove)(struct mipi_dsi_device *dsi);
	void (*shutdown)(struct mipi_dsi_device *dsi);
	struct mipi_dsi_driver old;
};

static inline int compat_dsi_remove(struct mipi_dsi_device *dsi)
{
	container_of(dsi->dev.driver, struct compat_dsi_driver, old.driver)->remove(dsi);

	return 0;
}

static inline struct mipi_dsi_driver *compat_old_dsi_driver(struct compat_dsi_driver *drv)
{
	drv->old.driver = drv->driver;
	drv->old.probe = drv->probe;
	drv->old.remove = drv->remove ? compat_dsi_remove : NULL;
	drv->old.shutdown = drv->shutdown;

	return &drv->old;
}

#undef mipi_dsi_driver_register
#define mipi_dsi_driver_register(drv) \
	mipi_dsi_driver_register_full(compat_old_dsi_driver(drv), THIS_MODULE)
#define mipi_dsi_driver_unregister(drv)	mipi_dsi_driver_unregister(&(drv)->old)
#define mipi_dsi_driver			compat_dsi_driver
#endif

#ifndef HAVE_DRM_RESET_CRTC
#include <drm/drm_atomic.h>

/* DRM disables and enables a CRTC whose connectors have changed, so claim that they have. */
static inline int drm_atomic_helper_reset_crtc(struct drm_crtc *crtc,
					       struct drm_modeset_acquire_ctx *locks)
{
	struct drm_atomic_state *commit = drm_atomic_state_alloc(crtc->dev);
	struct drm_crtc_state *next;
	int ret;

	if (!commit)
		return -ENOMEM;

	commit->acquire_ctx = locks;
	next = drm_atomic_get_crtc_state(commit, crtc);
	ret = PTR_ERR_OR_ZERO(next);
	if (!ret) {
		next->connectors_changed = true;
		ret = drm_atomic_commit(commit);
	}
	drm_atomic_state_put(commit);

	return ret;
}
#endif

#ifndef HAVE_DRM_PANEL_ALLOC
#include <linux/device.h>
#include <drm/drm_panel.h>

static inline void *compat_panel_alloc(struct device *dev, size_t size, size_t offset,
				       const struct drm_panel_funcs *funcs, int connector_type)
{
	void *container = devm_kzalloc(dev, size, GFP_KERNEL);

	if (!container)
		return ERR_PTR(-ENOMEM);

	drm_panel_init(container + offset, dev, funcs, connector_type);

	return container;
}

#define devm_drm_panel_alloc(dev, type, member, funcs, connector_type) \
	compat_panel_alloc(dev, sizeof(type), offsetof(type, member), funcs, connector_type)
#endif

#ifndef HAVE_DRM_OF_ORIENTATION
#define drm_of_get_panel_orientation of_drm_get_panel_orientation
#endif
