# SPDX-License-Identifier: GPL-2.0-only
#
# Builds the C programs under tools/ into O=<directory>. Each programs.mk below
# this one declares its own: $(call program,name,sources,flags and libraries)

CFLAGS ?= -O2 -g -Wall -Wextra -Wno-unused-parameter

# DRM's offsets for mmap() need 64 bits on a 32-bit CPU too.
FEATURES := -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64

all:

define program_rule
all: $(O)/$(1)
$(O)/$(1): $(2)
	@mkdir -p $$(@D)
	$$(CC) $(FEATURES) $$(CPPFLAGS) $$(CFLAGS) $$(LDFLAGS) -o $$@ $$(filter %.c,$$^) $(3)
endef
program = $(eval $(call program_rule,$(1),$(2),$(3)))

include $(wildcard */programs.mk testing/*/programs.mk testing/*/*/programs.mk)

.PHONY: all
.DELETE_ON_ERROR:
