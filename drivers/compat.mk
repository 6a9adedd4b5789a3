# SPDX-License-Identifier: GPL-2.0-only
#
# Finds out what the kernel has, and puts compat.h before every source file.
# Stable series and vendors backport interfaces, so a version number tells nothing.

# $(call lcdkit-probe,feature,header,regex) defines HAVE_<feature> on a match.
lcdkit-probe = $(shell grep -qsE '$(strip $(3))' $(srctree)/include/$(strip $(2)) && \
		       echo -DHAVE_$(1))

lcdkit-features := \
	$(call lcdkit-probe,PREPARE_PREV_FIRST, drm/drm_panel.h, bool prepare_prev_first)

subdir-ccflags-y += $(lcdkit-features) -include $(lcdkit-top)/drivers/compat.h
