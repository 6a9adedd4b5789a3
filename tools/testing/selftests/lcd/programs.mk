# SPDX-License-Identifier: GPL-2.0-only

lcd_tests := testing/selftests/lcd
lcd_util := $(lcd_tests)/util.c $(lcd_tests)/util.h

$(foreach name,client device/fail-probe device/writers recovery/soak text/differential,\
	$(call program,lcd-$(notdir $(name)),$(lcd_tests)/$(name).c $(lcd_util)))
