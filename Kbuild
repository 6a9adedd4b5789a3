# SPDX-License-Identifier: GPL-2.0-only

obj-m += drivers/auxdisplay/ drivers/gpu/drm/panel/

# The virtual board's build adds its models and the tests.
obj-m += $(LCDKIT_EXTRA_DIRS)
