# SPDX-License-Identifier: GPL-2.0-only

# The command is built with the LCD driver's text/, and the panel driver's check of an init code.
# lib/kernel-compat.h stands in for the kernel's internal headers, so those are empty files here.
LCDKIT_STUBS := $(foreach name,array_size bits bsearch ctype hex minmax stringify,\
	$(O)/.include/linux/$(name).h) $(O)/.include/video/mipi_display.h
LCDKIT_SOURCES := $(wildcard lcdkit/*.[ch] lcdkit/*/*.[ch] lib/*.[ch]) ../dkms.conf $(LCDKIT_STUBS)
LCDKIT_FLAGS := -DVERSION='$(shell sed -n 's/^PACKAGE_VERSION=//p' ../dkms.conf)' \
	-idirafter $(O)/.include

$(call program,lcdkit,$(LCDKIT_SOURCES),$(LCDKIT_FLAGS))

# Make these anew, and with them the command, when the drivers' files that it includes change.
$(LCDKIT_STUBS): $(wildcard ../drivers/auxdisplay/text/*.[ch] \
	../drivers/gpu/drm/panel/fl7703-init-code.[ch])
	@mkdir -p $(@D) && touch $@
