# SPDX-License-Identifier: GPL-2.0-only

include $(BR2_EXTERNAL_LCDKIT_PATH)/package/lcdkit/lcdkit.mk
