# SPDX-License-Identifier: GPL-2.0-only
#
# Stands in for the Kconfig files in a build outside the kernel tree: each driver
# is a module if the kernel has what it needs. CONFIG_<driver>=n leaves one out.
# dkms.conf reads lcdkit-modules.

# Kbuild reads this file once more to link, and to clean.
lcdkit-say = $(if $(filter %/Makefile.build,$(MAKEFILE_LIST)),$(info lcdkit: $(1)))
lcdkit-lacks = $(strip $(foreach need,$(1),$(if $(filter y m,$(CONFIG_$(need))),,CONFIG_$(need))))

# $(call lcdkit-driver,symbol,module,the symbols that it needs)
define lcdkit-driver
ifeq ($(call lcdkit-lacks,$(3)),)
export CONFIG_$(1) := m
lcdkit-modules += $(2)
else ifneq ($(CONFIG_$(1)),n)
$$(call lcdkit-say,not building $(2): the kernel lacks $(call lcdkit-lacks,$(3)))
endif
endef

$(eval $(call lcdkit-driver,LCDKIT,lcdkit))
$(eval $(call lcdkit-driver,LCDKIT_GPIO,lcdkit-gpio,GPIOLIB))
$(eval $(call lcdkit-driver,LCDKIT_PCF8574,lcdkit-pcf8574,I2C))
$(eval $(call lcdkit-driver,LCDKIT_MCP23008,lcdkit-mcp23008,I2C))
$(eval $(call lcdkit-driver,LCDKIT_PLATE,lcdkit-plate,I2C INPUT LEDS_CLASS))
$(eval $(call lcdkit-driver,LCDKIT_AMC2004,lcdkit-amc2004,I2C))
$(eval $(call lcdkit-driver,LCDKIT_CONFIGFS,lcdkit-configfs,I2C CONFIGFS_FS))
$(eval $(call lcdkit-driver,DRM_PANEL_FORCELEAD_FL7703,panel-forcelead-fl7703,\
	OF DRM DRM_KMS_HELPER DRM_PANEL DRM_MIPI_DSI BACKLIGHT_CLASS_DEVICE))

ifneq ($(filter m,$(foreach bus,PCF8574 MCP23008 PLATE AMC2004,$(CONFIG_LCDKIT_$(bus)))),)
$(eval $(call lcdkit-driver,LCDKIT_I2C,lcdkit-i2c))
endif

# This is only for a kernel that lacks its own driver for the device.
ifeq ($(CONFIG_BACKLIGHT_LED),)
$(eval $(call lcdkit-driver,LCDKIT_WHITE,lcdkit-white,OF LEDS_CLASS BACKLIGHT_CLASS_DEVICE))
endif
