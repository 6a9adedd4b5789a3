# SPDX-License-Identifier: GPL-2.0-only

$(call program,lcd-bench,testing/bench/lcd.c testing/selftests/lcd/util.c \
	testing/selftests/lcd/util.h)
