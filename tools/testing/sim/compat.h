/* SPDX-License-Identifier: GPL-2.0-only */
/* Follows drivers/compat.h, with the interfaces that only the models use. */

#ifndef LCDSIM_COMPAT_H
#define LCDSIM_COMPAT_H

#ifdef HAVE_PLATFORM_REMOVE_INT
#include <linux/platform_device.h>

struct compat_platform_driver {
	int (*probe)(struct platform_device *pdev);
	void (*remove)(struct platform_device *pdev);
	void (*shutdown)(struct platform_device *pdev);
	union {
		struct platform_driver old;
		struct {
			u8 before_driver[offsetof(struct platform_driver, driver)];
			struct device_driver driver;	/* is old.driver */
		};
	};
};

static inline struct platform_driver *
compat_old_platform_driver(struct compat_platform_driver *drv)
{
	drv->old.probe = drv->probe;
	drv->old.remove_new = drv->remove;
	drv->old.shutdown = drv->shutdown;

	return &drv->old;
}

#undef platform_driver_register
#define platform_driver_register(drv) \
	__platform_driver_register(compat_old_platform_driver(drv), THIS_MODULE)
#define platform_driver_unregister(drv)	platform_driver_unregister(&(drv)->old)
#define platform_driver			compat_platform_driver

static inline void compat_unregister_drivers(struct platform_driver *const *drivers, size_t count)
{
	while (count--)
		platform_driver_unregister(drivers[count]);
}

static inline int compat_register_drivers(struct platform_driver *const *drivers, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		int ret = platform_driver_register(drivers[i]);

		if (ret) {
			compat_unregister_drivers(drivers, i);
			return ret;
		}
	}

	return 0;
}

#undef platform_register_drivers
#define platform_register_drivers	compat_register_drivers
#define platform_unregister_drivers	compat_unregister_drivers
#endif

#ifndef HAVE_OVERLAY_TARGET_BASE
#include <linux/of.h>

#define of_overlay_fdt_apply(fdt, size, id, ...) of_overlay_fdt_apply(fdt, size, id)
#endif

#ifndef HAVE_SHOW_STORE
#define DEFINE_SHOW_STORE_ATTRIBUTE(name)				\
static int name##_open(struct inode *inode, struct file *file)		\
{									\
	return single_open(file, name##_show, inode->i_private);	\
}									\
									\
static const struct file_operations name##_fops = {			\
	.owner = THIS_MODULE,						\
	.open = name##_open,						\
	.read = seq_read,						\
	.write = name##_write,						\
	.llseek = seq_lseek,						\
	.release = single_release,					\
}
#endif

/* The new name is also a function's, so this one goes from old to new. */
#ifdef HAVE_DRM_ATOMIC_COMMIT
#define drm_atomic_state drm_atomic_commit
#endif

#endif /* LCDSIM_COMPAT_H */
