# SPDX-License-Identifier: GPL-2.0-only

PKG_CONFIG ?= pkg-config

$(call program,lcdkit-pattern,\
	$(wildcard pattern/*.[ch] lib/*.[ch]),\
	$(shell $(PKG_CONFIG) --cflags --libs libdrm))
