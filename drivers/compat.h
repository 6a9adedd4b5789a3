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

/* Newer kernels bring this in through their headers for locks. */
#include <linux/cleanup.h>

#if IS_ENABLED(CONFIG_I2C)
#include "compat/i2c.h"
#endif

#if IS_ENABLED(CONFIG_DRM_PANEL) && IS_ENABLED(CONFIG_DRM_MIPI_DSI)
#include "compat/drm.h"
#endif

/* Before Linux 6.1, a task tells the freezer by a call that it may be frozen in its sleep. */
#ifndef HAVE_TASK_FREEZABLE
#include <linux/freezer.h>

#define TASK_FREEZABLE	0x40000000

#define wait_event_state(queue, condition, state) ({					\
	unsigned int __state = (state) & ~TASK_FREEZABLE;				\
	bool __freezable = (state) & TASK_FREEZABLE;					\
											\
	might_sleep();									\
	___wait_event(queue, condition, __state, 0, 0,					\
		      __freezable ? freezable_schedule() : schedule());			\
})
#endif

/* Before Linux 5.19 a module cannot call this, and by default the wait ends with the boot. */
#ifndef HAVE_CHECK_STATE
#include <linux/device.h>

#define driver_deferred_probe_check_state(dev) \
	(system_state < SYSTEM_RUNNING ? -EPROBE_DEFER : -ETIMEDOUT)
#endif

#ifndef HAVE_PM_SLEEP_PTR
#define pm_sleep_ptr(pointer)	(IS_ENABLED(CONFIG_PM_SLEEP) ? (pointer) : NULL)
#endif

#ifndef HAVE_SYSTEM_SLEEP_PM_OPS
#define SYSTEM_SLEEP_PM_OPS(down, up)				\
	.suspend = (down), .freeze = (down), .poweroff = (down),	\
	.resume = (up), .thaw = (up), .restore = (up),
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

#endif /* LCDKIT_COMPAT_H */
