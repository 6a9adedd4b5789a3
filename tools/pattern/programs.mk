# SPDX-License-Identifier: GPL-2.0-only

PKG_CONFIG ?= pkg-config

$(call program,lcdkit-pattern,\
	$(wildcard pattern/*.[ch] $(patsubst %,lcdkit/%.[ch],tree util wf0675)),\
	$(shell $(PKG_CONFIG) --cflags --libs libdrm))
