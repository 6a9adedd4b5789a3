# SPDX-License-Identifier: GPL-2.0-only

PKG_CONFIG ?= pkg-config

$(call program,lcdsim-clumsy-users,testing/selftests/programs/clumsy-users.c \
	$(wildcard pattern/*.h) pattern/check.c pattern/fit.c pattern/tap.c,\
	-Ipattern $(shell $(PKG_CONFIG) --cflags libdrm))

# Only the tests of compositors need this one, and they install what it takes.
ifneq ($(shell $(PKG_CONFIG) --exists wayland-client wayland-protocols wayland-scanner && echo y),)
xdg-shell := $(shell $(PKG_CONFIG) --variable=pkgdatadir wayland-protocols)/stable/xdg-shell

$(O)/xdg-shell.h $(O)/xdg-shell.c: $(xdg-shell)/xdg-shell.xml
	@mkdir -p $(@D)
	wayland-scanner $(if $(filter %.h,$@),client-header,private-code) $< $@

$(call program,lcdsim-wayland-map,\
	testing/selftests/programs/wayland-map.c $(O)/xdg-shell.c $(O)/xdg-shell.h,\
	-I$(O) $(shell $(PKG_CONFIG) --cflags --libs wayland-client))
endif
