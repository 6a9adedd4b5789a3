# SPDX-License-Identifier: GPL-2.0-only
#
# For a kernel's source, where tools/packaging/in-tree.sh puts this folder.

CFLAGS += -O2 -Wall $(KHDR_INCLUDES)
TEST_GEN_PROGS := lcdkit-selftest

include ../../lib.mk

$(OUTPUT)/lcdkit-selftest: main.c lcd.c panel.c selftest.h
	$(LINK.c) $(filter %.c,$^) -o $@
