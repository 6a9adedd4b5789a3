# SPDX-License-Identifier: GPL-2.0-only

$(call program,lcdkit-selftest,$(wildcard testing/selftests/drivers/lcdkit/*.[ch]))
