# SPDX-License-Identifier: GPL-2.0-only
#
# Stands in for Buildroot, with just enough to run our package's commands into O=.
# LINUX_DIR and BR2_EXTERNAL_LCDKIT_PATH come from the command line, as do options.

TARGET_DIR = $(O)/target
BINARIES_DIR = $(O)/images
TARGET_CONFIGURE_OPTS = CC=gcc PKG_CONFIG=pkg-config
INSTALL = install
LCDKIT_PKGDIR = $(BR2_EXTERNAL_LCDKIT_PATH)/package/lcdkit
KCONFIG_ENABLE_OPT = echo $(1) >>$(O)/fixups

include $(BR2_EXTERNAL_LCDKIT_PATH)/external.mk

kbuild = $(MAKE) -C $(LINUX_DIR) ARCH=um INSTALL_MOD_PATH=$(TARGET_DIR) DEPMOD=true \
	 $(LCDKIT_MODULE_MAKE_OPTS) M=$(@D)/.

$(O)/build/done:
	mkdir -p $(@D)
	rsync -a --exclude .git $(LCDKIT_OVERRIDE_SRCDIR_RSYNC_EXCLUSIONS) $(LCDKIT_SITE)/ $(@D)
	test -f $(@D)/$(LCDKIT_LICENSE_FILES)
	$(LCDKIT_LINUX_CONFIG_FIXUPS)
	$(kbuild) modules
	$(LCDKIT_INSTALL_TARGET_CMDS)
	$(LCDKIT_INSTALL_INIT_SYSV)
	$(kbuild) modules_install
	$(if $(LCDKIT_INSTALL_IMAGES),$(LCDKIT_INSTALL_IMAGES_CMDS))
