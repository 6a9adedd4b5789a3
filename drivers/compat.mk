# SPDX-License-Identifier: GPL-2.0-only
#
# Finds out what the kernel has, and puts compat.h before every source file.

include $(lcdkit-top)/drivers/probe.mk

lcdkit-features := \
	$(call lcdkit-probe,I2C_PROBE_WITH_ID, linux/i2c.h, \*probe\b.*i2c_device_id) \
	$(call lcdkit-probe,I2C_MATCH_DATA, linux/i2c.h, i2c_get_match_data) \
	$(call lcdkit-probe,I2C_SWNODE, linux/i2c.h, software_node \*swnode) \
	$(call lcdkit-probe,TASK_FREEZABLE, linux/sched.h, define TASK_FREEZABLE) \
	$(call lcdkit-probe-export,CHECK_STATE, base/dd.c, driver_deferred_probe_check_state) \
	$(call lcdkit-probe,PM_SLEEP_PTR, linux/pm.h, define pm_sleep_ptr) \
	$(call lcdkit-probe,SYSTEM_SLEEP_PM_OPS, linux/pm.h, define SYSTEM_SLEEP_PM_OPS) \
	$(call lcdkit-probe,HRTIMER_SETUP, linux/hrtimer.h, void hrtimer_setup\b) \
	$(call lcdkit-probe,BACKLIGHT_POWER, linux/backlight.h, define BACKLIGHT_POWER_ON) \
	$(call lcdkit-probe,DSI_ATTACHED, drm/drm_mipi_dsi.h, bool attached) \
	$(call lcdkit-probe,DSI_REMOVE_INT, drm/drm_mipi_dsi.h, int *.\*remove) \
	$(call lcdkit-probe,DRM_RESET_CRTC, drm/drm_atomic_helper.h, drm_atomic_helper_reset_crtc) \
	$(call lcdkit-probe,DRM_PANEL_ALLOC, drm/drm_panel.h, define devm_drm_panel_alloc) \
	$(call lcdkit-probe,PANEL_GET_ORIENTATION, drm/drm_panel.h, \*get_orientation) \
	$(call lcdkit-probe,PREPARE_PREV_FIRST, drm/drm_panel.h, bool prepare_prev_first) \
	$(call lcdkit-probe,DRM_OF_ORIENTATION, drm/drm_of.h, drm_of_get_panel_orientation)

# Before Linux 5.18 the kernel's language is C89, and before 6.5 declarations must come first.
lcdkit-language := $(if $(filter -std=gnu89,$(KBUILD_CFLAGS)),-std=gnu11) \
		   -Wno-declaration-after-statement

subdir-ccflags-y += $(lcdkit-features) $(lcdkit-language) \
		    -include $(lcdkit-top)/drivers/compat.h -idirafter $(lcdkit-top)/drivers/compat
