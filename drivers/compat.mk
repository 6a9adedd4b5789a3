# SPDX-License-Identifier: GPL-2.0-only
#
# Finds out what the kernel has, and puts compat.h before every source file.

include $(lcdkit-top)/drivers/probe.mk

lcdkit-features := \
	$(call lcdkit-probe,I2C_PROBE_WITH_ID, linux/i2c.h, \*probe\b.*i2c_device_id) \
	$(call lcdkit-probe,HRTIMER_SETUP, linux/hrtimer.h, void hrtimer_setup\b) \
	$(call lcdkit-probe,BACKLIGHT_POWER, linux/backlight.h, define BACKLIGHT_POWER_ON) \
	$(call lcdkit-probe,DRM_RESET_CRTC, drm/drm_atomic_helper.h, drm_atomic_helper_reset_crtc) \
	$(call lcdkit-probe,DRM_PANEL_ALLOC, drm/drm_panel.h, define devm_drm_panel_alloc) \
	$(call lcdkit-probe,PREPARE_PREV_FIRST, drm/drm_panel.h, bool prepare_prev_first) \
	$(call lcdkit-probe,DRM_OF_ORIENTATION, drm/drm_of.h, drm_of_get_panel_orientation)

subdir-ccflags-y += $(lcdkit-features) -include $(lcdkit-top)/drivers/compat.h \
		    -idirafter $(lcdkit-top)/drivers/compat
