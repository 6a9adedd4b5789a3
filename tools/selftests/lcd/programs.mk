# SPDX-License-Identifier: GPL-2.0-only

lcd_tests := selftests/lcd
lcd_util := $(lcd_tests)/util.c $(lcd_tests)/util.h

$(foreach name,client differential fail-probe soak writers,\
	$(call program,lcd-$(name),$(lcd_tests)/$(name).c $(lcd_util)))
