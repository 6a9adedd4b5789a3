################################################################################
#
# lcdkit
#
################################################################################

# SPDX-License-Identifier: GPL-2.0-only

LCDKIT_SITE = $(abspath $(BR2_EXTERNAL_LCDKIT_PATH)/../../..)
LCDKIT_SITE_METHOD = local
LCDKIT_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS = --exclude /out --exclude '*.o' --exclude '*.ko'
LCDKIT_LICENSE = GPL-2.0
LCDKIT_LICENSE_FILES = COPYING
LCDKIT_PARTS = rules command
LCDKIT_KERNEL_OPTIONS = GPIOLIB I2C I2C_CHARDEV CONFIGFS_FS INPUT INPUT_EVDEV \
	NEW_LEDS LEDS_CLASS LEDS_PCA963X BACKLIGHT_CLASS_DEVICE PWM BACKLIGHT_PWM

define LCDKIT_USERS
	- - lcd -1 * - - -
endef

ifeq ($(BR2_PACKAGE_LCDKIT_PANEL),y)
LCDKIT_KERNEL_OPTIONS += DRM BACKLIGHT_GPIO REGULATOR REGULATOR_FIXED_VOLTAGE \
	FW_LOADER INPUT_TOUCHSCREEN TOUCHSCREEN_GOODIX
ifeq ($(BR2_PACKAGE_LIBDRM),y)
LCDKIT_DEPENDENCIES += host-pkgconf libdrm
LCDKIT_PARTS += pattern
endif
else
LCDKIT_MODULE_MAKE_OPTS = CONFIG_DRM_PANEL_FORCELEAD_FL7703=n
endif

ifeq ($(BR2_PACKAGE_LCDKIT_SELFTEST),y)
LCDKIT_PARTS += selftest
endif

ifeq ($(BR2_PACKAGE_LCDPROC),y)
LCDKIT_PARTS += lcdproc
endif

ifeq ($(BR2_PACKAGE_PYTHON3),y)
LCDKIT_PARTS += python
endif

# Installing ncurses deletes every other terminfo entry, so it must come first.
ifeq ($(BR2_PACKAGE_NCURSES),y)
LCDKIT_DEPENDENCIES += host-ncurses ncurses
LCDKIT_PARTS += terminfo
endif

define LCDKIT_LINUX_CONFIG_FIXUPS
	$(foreach option,$(LCDKIT_KERNEL_OPTIONS),
		$(call KCONFIG_ENABLE_OPT,CONFIG_$(option)))
endef

define LCDKIT_INSTALL_TARGET_CMDS
	$(TARGET_MAKE_ENV) $(TARGET_CONFIGURE_OPTS) DESTDIR=$(TARGET_DIR) PREFIX=/usr \
		LCDPROC_DIR=/usr/lib/lcdproc \
		PYTHON_DIR=/usr/lib/python$(PYTHON3_VERSION_MAJOR)/site-packages \
		$(@D)/tools/packaging/install.sh install $(LCDKIT_PARTS)
endef

ifeq ($(BR2_PACKAGE_LCDKIT_LOAD_MODULES),y)
define LCDKIT_INSTALL_INIT_SYSV
	$(INSTALL) -D -m 0755 $(LCDKIT_PKGDIR)/S12lcdkit $(TARGET_DIR)/etc/init.d/S12lcdkit
endef
endif

# Keep lcdkit-host off: Buildroot enables every unit that no preset names.
define LCDKIT_INSTALL_INIT_SYSTEMD
	mkdir -p $(TARGET_DIR)/usr/lib/systemd/system-preset
	echo 'disable lcdkit-host.service' \
		>$(TARGET_DIR)/usr/lib/systemd/system-preset/50-lcdkit.preset
endef

ifeq ($(BR2_PACKAGE_RPI_FIRMWARE),y)
LCDKIT_DEPENDENCIES += host-dtc rpi-firmware
LCDKIT_INSTALL_IMAGES = YES

define LCDKIT_INSTALL_IMAGES_CMDS
	$(HOST_MAKE_ENV) $(@D)/tools/dt/build.sh raspberrypi $(BINARIES_DIR)/rpi-firmware/overlays
endef
endif

$(eval $(kernel-module))
$(eval $(generic-package))
