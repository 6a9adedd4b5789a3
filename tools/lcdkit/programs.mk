# SPDX-License-Identifier: GPL-2.0-only

# The command is built with the driver's text/. lib/kernel-compat.h stands in for the kernel's
# internal headers, so those are empty files here.
LCDKIT_STUBS := $(foreach name,array_size bits bsearch ctype hex minmax stringify,\
	$(O)/.include/linux/$(name).h)
LCDKIT_SOURCES := $(wildcard lcdkit/*.[ch] lcdkit/*/*.[ch] lib/*.[ch]) ../dkms.conf $(LCDKIT_STUBS)
LCDKIT_SOURCES := $(filter-out lcdkit/util.c lcdkit/tree.c,$(LCDKIT_SOURCES))
LCDKIT_FLAGS := -DVERSION='$(shell sed -n 's/^PACKAGE_VERSION=//p' ../dkms.conf)' \
	-idirafter $(O)/.include

$(call program,lcdkit,$(LCDKIT_SOURCES),$(LCDKIT_FLAGS))

# scroll/driver.c includes text/, so make these anew, and with them the command, when it changes.
$(LCDKIT_STUBS): $(wildcard ../drivers/auxdisplay/text/*.[ch])
	@mkdir -p $(@D) && touch $@
