# SPDX-License-Identifier: GPL-2.0-only

$(call program,lcd-bench,bench/lcd.c selftests/lcd/util.c selftests/lcd/util.h)
