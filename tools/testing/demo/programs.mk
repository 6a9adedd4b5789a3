# SPDX-License-Identifier: GPL-2.0-only

$(call program,lcdsim-show,$(wildcard testing/demo/*.[ch]))
