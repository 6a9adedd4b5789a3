# SPDX-License-Identifier: GPL-2.0-only

lcdkit-top := $(abspath $(dir $(lastword $(MAKEFILE_LIST))))

# Outside a kernel tree there is no Kconfig to choose the drivers.
ifneq ($(KBUILD_EXTMOD),)
include $(lcdkit-top)/drivers/config.mk
endif

include $(lcdkit-top)/drivers/compat.mk

obj-$(CONFIG_LCDKIT)				+= drivers/auxdisplay/
obj-$(CONFIG_DRM_PANEL_FORCELEAD_FL7703)	+= drivers/gpu/drm/panel/

# Only a copy inside a kernel's tree has this folder for certain.
ifeq ($(KBUILD_EXTMOD),)
obj-$(CONFIG_LCDKIT_KUNIT_TEST)			+= kunit/
endif

# The virtual board's build adds its models and the tests. It also gets the fallback
# driver, so that the tests can load either that or the kernel's own.
ifneq ($(LCDKIT_EXTRA_DIRS),)
obj-m += $(LCDKIT_EXTRA_DIRS)
export CONFIG_LCDKIT_KUNIT_TEST := m
export CONFIG_LCDKIT_WHITE := m
endif
