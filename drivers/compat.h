/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The drivers are written for the newest kernel. This header comes before each
 * of their source files, and gives an older kernel the interfaces that it lacks.
 * compat.mk defines the HAVE_ macros, and finds a missing header in compat/.
 */

#ifndef LCDKIT_COMPAT_H
#define LCDKIT_COMPAT_H

/* A source file's own definition comes too late for the headers below. */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

/*
 * Before Linux 6.3, probe() has another type. So a driver fills in a structure of
 * ours, which is copied into the kernel's when it registers.
 */
#if defined(HAVE_I2C_PROBE_WITH_ID) && IS_ENABLED(CONFIG_I2C)
#include <linux/i2c.h>

struct compat_i2c_driver {
	int (*probe)(struct i2c_client *client);
	void (*remove)(struct i2c_client *client);
	void (*shutdown)(struct i2c_client *client);
	struct device_driver driver;
	const struct i2c_device_id *id_table;
	struct i2c_driver old;
};

static inline struct i2c_driver *compat_old_i2c_driver(struct compat_i2c_driver *drv)
{
	drv->old.probe_new = drv->probe;
	drv->old.remove = drv->remove;
	drv->old.shutdown = drv->shutdown;
	drv->old.driver = drv->driver;
	drv->old.id_table = drv->id_table;

	return &drv->old;
}

#undef i2c_add_driver
#define i2c_add_driver(drv)	i2c_register_driver(THIS_MODULE, compat_old_i2c_driver(drv))
#define i2c_del_driver(drv)	i2c_del_driver(&(drv)->old)
#define i2c_driver		compat_i2c_driver
#endif

#ifndef HAVE_HRTIMER_SETUP
#define hrtimer_setup(timer, callback, clock, mode) ({	\
	struct hrtimer *__timer = (timer);		\
							\
	hrtimer_init(__timer, clock, mode);		\
	__timer->function = (callback);			\
})
#endif

#ifndef HAVE_BACKLIGHT_POWER
#define BACKLIGHT_POWER_ON	0	/* FB_BLANK_UNBLANK */
#endif

#if !defined(HAVE_DRM_RESET_CRTC) && IS_ENABLED(CONFIG_DRM_PANEL)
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

#if !defined(HAVE_DRM_PANEL_ALLOC) && IS_ENABLED(CONFIG_DRM_PANEL)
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

#endif /* LCDKIT_COMPAT_H */
